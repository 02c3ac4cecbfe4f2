"""The real window, on a virtual display, under real clicks and keys."""
import json
import shutil
import struct
import threading
from pathlib import Path

import pytest
from PIL import Image

from desktop import AMBER, BLUE, GREEN, GROUND, INSPECTOR_WIDTH, RAISED, RED, STATUS_HEIGHT, Window, count_colour
from program import DEMO, Host, eventually, read_exactly, script

ROOM, TARGET, STATUS, PAGE = 0x5000, 0x5001, 0x5010, 0x0014
PLUS, TARGET_NUMBER = (700, 200), (600, 200)
TARGET_IS_22_5 = "5A A5 06 83 5001 01 00E1"
SCREEN, STATUS_LINE = (0, 0, 800, 480), (0, 480, 800, 480 + STATUS_HEIGHT)
PROBLEM_MARKS = (800, 40, 830, 440)
LIST = (800, 82, 800 + INSPECTOR_WIDTH, 440)  # the inspector, between its field and its buttons


@pytest.fixture
def open_window(start, display):
    """Each window must end well when it is told to, which the sanitizers' findings would prevent."""
    windows = []

    def open_one(*arguments, **variables):
        windows.append(Window(start(*arguments, env={**display, **variables}), display))
        return windows[-1]

    yield open_one
    for window in windows:
        assert window.running.stop() == 0, window.running.messages()


@pytest.fixture
def window(open_window):
    return open_window()


@pytest.fixture
def host(window):
    with Host(window.port) as attached:
        yield attached


@pytest.fixture
def card():
    return Path(shutil.copytree(DEMO, "thermostat/DWIN_SET"))


def read(host, vp):
    host.send(f"5A A5 04 83 {vp:04X} 01")
    host.expect(f"5A A5 06 83 {vp:04X} 01")
    return int.from_bytes(read_exactly(host.descriptor, 2), "big")


def write(host, vp, words):
    host.send(f"5A A5 {3 + len(bytes.fromhex(words)):02X} 82 {vp:04X} {words}")
    host.expect("5A A5 03 82 4F 4B")


def screen_after(commands="", *arguments):
    """What a headless run shows."""
    script(f"{commands}\nscreenshot expected.png", *arguments)
    return Image.open("expected.png").convert("RGB")


def only_file(pattern):
    return eventually(lambda: list(Path().glob(pattern)))[0]


# --- The screen


def test_it_opens_at_one_to_one_and_a_click_reaches_the_host(window, host):
    assert window.title() == "Demo - dwinemu"
    window.wait_for_size(800, 480 + STATUS_HEIGHT)
    window.wait_for_picture(screen_after())
    window.click(*PLUS)
    host.expect(TARGET_IS_22_5)
    window.wait_for_colour(GREEN, STATUS_LINE)
    window.keys("ctrl+q")
    assert window.running.wait() == 0


def test_closing_the_window_fails_a_script_that_has_not_finished(start, display):
    Path("t.dwin").write_text("wait 1h")
    window = Window(start("--script", "t.dwin", env=display), display)
    window.keys("ctrl+q")
    assert window.running.wait() == 1 and "before the script had finished" in window.running.messages()


def test_zoom_repeats_pixels_and_resizing_keeps_the_shape(window, host):
    window.keys("ctrl+2")
    window.wait_for_size(1600, 960 + STATUS_HEIGHT)
    window.wait_for_picture(screen_after().resize((1600, 960), Image.NEAREST))
    window.click(2 * PLUS[0], 2 * PLUS[1])
    host.expect(TARGET_IS_22_5)

    # Half size, in the middle of a window that is 300 too wide.
    window.xdotool("windowsize", window.id, 700, 240 + STATUS_HEIGHT)
    half = screen_after("write 5001 225").reduce(2).tobytes()
    window.wait_until(lambda found: all(abs(a - b) <= 2 for a, b in zip(found.tobytes(), half)), (150, 0, 550, 240))
    window.click(150 + PLUS[0] // 2, PLUS[1] // 2)
    host.expect("5A A5 06 83 5001 01 00E6")


def test_a_dense_display_doubles_everything(open_window):
    window = open_window(DWINEMU_SCALE="2")
    window.wait_for_size(1600, 2 * (480 + STATUS_HEIGHT))
    window.wait_for_picture(screen_after().resize((1600, 960), Image.NEAREST))


def test_the_backlight_dims_the_window_but_not_a_screenshot(window, host):
    expected = screen_after()
    write(host, 0x0082, "3232")
    window.wait_for_picture(expected.point(lambda level: level * 54 // 100))
    window.keys("F12")
    window.wait_for_message("Saved")
    assert Image.open(only_file("dwinemu-*.png")).convert("RGB").tobytes() == expected.tobytes()


def test_the_keyboard_types_into_an_open_keypad(window, host):
    window.click(*TARGET_NUMBER)
    window.type("1x7")
    window.keys("BackSpace")
    window.enter("9.5")
    host.expect("5A A5 06 83 5001 01 00C3")


def test_outlines_and_help_come_and_go(window):
    plain = screen_after()
    window.keys("F3")
    window.wait_for_colour(BLUE, SCREEN)
    window.wait_for_colour(AMBER, SCREEN)
    window.move(*PLUS)
    window.wait_until(lambda found: count_colour(found, GROUND) > 5000, SCREEN)
    window.keys("F3")
    window.wait_for_picture(plain)
    window.keys("F1")
    window.wait_until(lambda found: found.getpixel((0, 0)) != plain.getpixel((0, 0)))
    window.keys("Escape")
    window.wait_for_picture(plain)


# --- Time and power


def test_pause_step_and_power_cycle(window, host):
    window.keys("F6")
    eventually(lambda: "paused" in window.title())
    write(host, 0x0084, "5A01 0001")
    assert read(host, PAGE) == 0
    window.keys("F7", "F7")
    eventually(lambda: read(host, PAGE) == 1)
    write(host, ROOM, "0123")
    window.keys("F6", "F8")
    eventually(lambda: "paused" not in window.title() and read(host, ROOM) == 215)


def test_a_recording_replays(window, host):
    window.keys("F9")
    eventually(lambda: "recording" in window.title())
    window.click(*PLUS)
    host.expect(TARGET_IS_22_5)
    window.keys("F9")
    window.wait_for_message("Saved")
    script(f"include {only_file('dwinemu-*.dwin')}\nexpect-vp 5001 225")


# --- The inspector


def test_the_inspector_opens_beside_the_screen(window, host):
    window.keys("F2")
    window.wait_for_size(800 + INSPECTOR_WIDTH, 480 + STATUS_HEIGHT)
    window.wait_for_picture(screen_after())
    window.click(*PLUS)
    host.expect(TARGET_IS_22_5)
    window.keys("F2")
    window.wait_for_size(800, 480 + STATUS_HEIGHT)


def is_blank(picture):
    return picture.getcolors(1) is not None


def test_the_trace_is_filtered_and_held(window, host):
    entries = [(801, 82 + 38 * n, 1280, 82 + 38 * (n + 1)) for n in range(3)]
    window.open_tab("trace")
    write(host, ROOM, "0001")
    window.wait_until(lambda found: not is_blank(found), entries[1])
    window.click(900, 59)
    window.type("-4b")
    window.wait_until(lambda found: not is_blank(found.crop(entries[0])) and is_blank(found.crop(entries[1])))

    window.click(1195, 59)
    window.wait_for_colour(RAISED, (1180, 46, 1215, 72))
    write(host, ROOM, "0002")
    window.wait_for_picture(screen_after("write 5000 2"))
    assert is_blank(window.picture(entries[1]))
    window.click(1195, 59)
    window.wait_until(lambda found: not is_blank(found), entries[1])


def test_variables_are_edited_in_place_and_watched(window, host):
    rows = {vp: (1100, 93 + 26 * n) for n, vp in enumerate([ROOM, TARGET, 0x5002, 0x5003, 0x5004, STATUS])}
    window.open_tab("variables")
    window.click(*rows[ROOM])
    window.enter("-15")
    eventually(lambda: read(host, ROOM) == 0xFFF1)
    window.click(*rows[STATUS])
    window.enter("Hi")
    eventually(lambda: read(host, STATUS) == 0x4869)

    window.click(900, 59)
    window.enter("6000")
    window.click(*rows[ROOM])
    window.enter("12AB")
    window.keys("ctrl+a")
    window.enter("0x12AB")
    eventually(lambda: read(host, 0x6000) == 0x12AB)


def test_a_thumbnail_leads_to_its_page(window, host):
    window.open_tab("pages")
    window.click(1190, 90)
    eventually(lambda: read(host, PAGE) == 2)


def marks_a_problem(picture):
    return count_colour(picture, AMBER) + count_colour(picture, RED) > 0


def test_a_mistake_is_counted_and_listed(window, host):
    write(host, 0x0084, "5A01 0063")
    window.wait_for_message("[page-missing]")
    window.open_tab("problems")
    window.wait_until(marks_a_problem, PROBLEM_MARKS)


def test_a_mistake_that_only_check_finds_is_listed(open_window, card):
    touches = bytearray((card / "13TouchFile.bin").read_bytes())
    touches[10:12] = (99).to_bytes(2, "big")  # the page that the first button leads to
    (card / "13TouchFile.bin").write_bytes(touches)
    window = open_window(card)
    window.open_tab("problems")
    window.wait_until(marks_a_problem, PROBLEM_MARKS)
    assert "page 99" not in window.running.messages()


def test_the_second_cpu_has_a_tab(open_window, card):
    (card / "T5L51.bin").write_bytes(bytes.fromhex("80FE").ljust(0xF8, b"\0") + b"\xFF\xFFDWINT5")  # SJMP $
    window = open_window(card)
    window.open_tab("cpu")
    window.wait_for_colour(BLUE, (800, 46, 1280, 72), tolerance=60)


def test_the_console_runs_commands_and_recalls_them(window, host):
    window.open_tab("console")
    window.enter("tap 700 200")
    host.expect(TARGET_IS_22_5)
    window.enter("nonsense")
    window.wait_for_colour(RED, (800, 40, 1280, 400), tolerance=60)
    window.keys("Up", "Up", "Return")
    host.expect("5A A5 06 83 5001 01 00E6")
    window.type("qu")
    window.keys("Tab", "Return")
    assert window.running.wait() == 0


def test_a_flood_leaves_it_responsive(window, host):
    window.open_tab("console")
    done = threading.Event()
    window.enter("set ack off")

    def flood():
        while not done.is_set():
            host.send("5A A5 05 82 5000 0001 5A A5 05 82 5000 0002" * 200)

    sender = threading.Thread(target=flood)
    sender.start()
    try:
        window.enter("screenshot during.png")
        window.open_tab("trace")
        window.wait_for_colour(BLUE, LIST, tolerance=60)
        only_file("during.png")
    finally:
        done.set()
        sender.join()


@pytest.mark.parametrize("panel", ["t5", "dgus1", "mini", "ta", "t5l-ta", "t5uic1"])
def test_every_panel_has_every_tab(open_window, panel):
    status = json.loads(script("status", "--panel", panel).stdout)
    window = open_window("--panel", panel)
    eventually(lambda: window.size()[0] == status["width"])
    window.click(10, 10)
    window.keys("a", "F3", "alt+1", "alt+2", "alt+3", "alt+4", "alt+6", "alt+5")
    window.enter("screenshot done.png")
    only_file("done.png")


# --- Reloading


def set_initial_target(card, value):
    path, = card.glob("22*")
    content = bytearray(path.read_bytes())
    struct.pack_into(">H", content, 2 * TARGET, value)
    path.write_bytes(content)


def test_an_edit_reloads_it_and_keeps_the_port_the_page_and_the_variables(open_window, card):
    window = open_window("thermostat", "--state", "flash")
    eventually(lambda: window.title() == "thermostat - dwinemu")
    with Host(window.port) as host:
        write(host, ROOM, "0123")
        write(host, 0x0084, "5A01 0002")
        window.wait_for_picture(screen_after("page 2"))
        set_initial_target(card, 300)
        eventually(lambda: read(host, TARGET) == 300)
        assert read(host, ROOM) == 0x123
        eventually(lambda: read(host, PAGE) == 2)
    assert "flash-not-saved" not in window.running.messages()


def test_a_half_written_card_is_waited_out(open_window, card):
    window = open_window(card)
    with Host(window.port) as host:
        write(host, 0x0084, "5A01 0002")
        window.wait_for_picture(screen_after("page 2"))
        shutil.rmtree(card)
        window.wait_for_message("not reloaded")
        shutil.copytree(DEMO, "next")
        for pictures in Path("next").glob("*.icl"):
            pictures.write_bytes(pictures.read_bytes()[:100])
        Path("next").rename(card)
        window.wait_for_message("not reloaded", times=2)
        shutil.copytree(DEMO, card, dirs_exist_ok=True)
        set_initial_target(card, 300)
        eventually(lambda: read(host, TARGET) == 300)
        window.wait_for_picture(screen_after("page 2"))


def test_a_dropped_zip_is_loaded_and_a_dropped_stray_is_not(window, host, card):
    set_initial_target(card, 300)
    write(host, ROOM, "0123")
    Path("stray").mkdir()
    window.drop("stray")
    window.wait_for_message("not loaded")
    assert read(host, ROOM) == 0x123
    window.drop(shutil.make_archive("a\x1b[2J card", "zip", "thermostat"))
    eventually(lambda: window.title() == r"a\x1B[2J card.zip - dwinemu")
    assert (read(host, TARGET), read(host, ROOM)) == (300, 215)
    assert "\x1b" not in window.running.messages()


# --- Sound and downloads

BEEP_FOR_400_MS = (0x00A0, "0032")


def test_a_beep_is_played(open_window):
    window = open_window("--panel", "t5l", SDL_AUDIODRIVER="disk", SDL_DISKAUDIOFILE="sound.raw")
    with Host(window.port) as host:
        assert read(host, PAGE) == 0
        assert not Path("sound.raw").exists()
        write(host, *BEEP_FOR_400_MS)

    def finished_sound():
        content = only_file("sound.raw").read_bytes()
        return content.strip(b"\0") and content.endswith(bytes(1000)) and content

    samples = [sample for sample, in struct.iter_unpack("<h", eventually(finished_sound))]
    cycles = sum(a <= 0 < b for a, b in zip(samples, samples[1:]))
    assert abs(cycles - 2500 * 0.4) <= 1


def test_no_audio_device_is_no_error(open_window):
    window = open_window("--panel", "t5l", SDL_AUDIODRIVER="none-such")
    with Host(window.port) as host:
        write(host, *BEEP_FOR_400_MS)
        window.wait_for_message("no audio device")
        assert read(host, PAGE) == 0


def test_a_download_shows_its_progress(window, host):
    def shows_after_another_block():
        write(host, 0x00AA, "5A02 0180 8000 0000 0000 0000")
        return count_colour(window.picture((160, 480, 300, 480 + STATUS_HEIGHT)), BLUE, tolerance=60) > 0

    window.wait_for_picture(screen_after())
    eventually(shows_after_another_block)
