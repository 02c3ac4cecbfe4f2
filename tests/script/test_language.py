"""The script language, and each command but those for pictures."""
import json
import os
from pathlib import Path

import pytest

from program import BUILD, run, script

ASK_ROOM = "5A A5 04 83 5000 01"
BAD_COMMAND = "send 5A A5 02 99 00"


def answers(text, *arguments):
    return script(text, *arguments).stdout.splitlines()


def time_after(text):
    return json.loads(answers(text + "\nstatus")[-1])["time_ms"]


@pytest.mark.parametrize("spelling", ["5A A5 04 83 50 00 01", "5aa504835000 01", "0x5A, 0xA5,0x4, 0x83,0x50,0x00, 0x1",
                                      "5A\u00a0A5\t04 83 5000 01 # the room"])
def test_bytes_are_taken_as_manuals_print_them(spelling):
    script(f"SEND {spelling}\nExpect 5A A5 ?? 83 5000 01 00D7\nexpect-silence 1h")


@pytest.mark.parametrize("encoding, line_end", [("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("utf-8", "\r")])
def test_a_script_may_be_saved_by_any_editor(encoding, line_end):
    Path("t.dwin").write_bytes(f'write 5010 "é"{line_end}expect-text "é"{line_end}page'.encode(encoding))
    assert run("--headless", "--script", "t.dwin").stdout == "0\n"


@pytest.mark.parametrize("encoding, text", [("cp1252", "café"), ("gbk", "温度"), ("shift_jis", "表示")])
def test_a_legacy_code_page_matters_only_in_a_string(encoding, text):
    Path("t.dwin").write_bytes(f'# {text}\r\nwrite 5010 "a"  # "{text}\r\npage\r\n'.encode(encoding))
    assert run("--headless", "--script", "t.dwin").stdout == "0\n"
    Path("t.dwin").write_bytes(f'page\r\nwrite 5010 "{text}"\r\n'.encode(encoding))
    result = run("--headless", "--script", "t.dwin", status=2)
    assert result.stdout == "" and "t.dwin:2: " in result.stderr and "save the script as UTF-8" in result.stderr


@pytest.mark.parametrize("line, cause", [
    ("jump", 'no command "jump"'), ("write 5000 0064", "0x0064"), ("write 5000 65536", "out of range"),
    ("wait 5", "unit"), ("send 5A A", "not bytes"), ("send", "missing"), ("read 1234567", "address"),
    ('expect-text "open', "closing quote"), ("expect-text 21.5", "double quotes"), ("page 1 2", "more than it takes"),
    ("expect-pixel 1 1 #FF0000", "colour is missing"), ("send-file absent", "absent"), ("include absent", "absent"),
    ("send-file .", "Is a directory"),
    ("expect-diagnostic oops", "no diagnostic"), ("set speed 1", "no setting"), ("set crc maybe", "off|on"),
    ("set ignore oops", "no diagnostic"), ("set prefer a.icl", "at the start"), ("set lose-bytes 101%", "chance"),
    ("send uart=7 00", "no UART7"), ("expect-screen a.png region=1,2,3", "X,Y,W,H"), ("pin 1.0", "P1.0"),
    ("can 20000000", "identifier"), ("can 1 00 11 22 33 44 55 66 77 88", "8 bytes"),
])
def test_a_mistake_is_found_before_anything_runs(line, cause):
    result = script(f"page\n{line}", status=2)
    assert result.stdout == "" and "stdin:2: " in result.stderr and cause in result.stderr


@pytest.mark.parametrize("lines, explanation", [
    (f"send {ASK_ROOM}\nexpect 5A A5 ?? 82", "expected 5A A5 ?? 82, but the panel sent 5A A5 06 83 50 00 01 00 D7"),
    ("\nexpect 5A", "expected 5A, but the panel sent nothing"),
    (f"send {ASK_ROOM}\nexpect-silence 1s", "expected silence, but the panel sent 5A A5 06"),
    ("\nexpect-vp 5000 -1", "expected 0x5000 to hold 0xFFFF (-1), but it holds 0x00D7 (215)"),
    ("\nexpect-page 1", "expected page 1, but the panel is on page 0"),
    ('\nexpect-text "99"', 'expected the text "99"'),
    ('\nexpect-no-text "21"', 'expected no text "21"'),
    ("\nexpect-pixel 0 0 0x123456", "expected 0x123456 at 0,0, but the pixel is 0x"),
    ("\nexpect-backlight 7", "expected the backlight at 7%, but it is at 100%"),
    ("\nexpect-sound 9", "expected "),
    (f"{BAD_COMMAND}\nexpect-diagnostic crc-mismatch", "expected the diagnostic crc-mismatch"),
    ("pin P1.0 0\nexpect-pin P1.0 1", "expected P1.0 at 1, but it is at 0"),
    ("\nexpect-can 123 01 ??", "expected the CAN frame 0x123 01 ??, but the panel sent none"),
    ("\ntap goto=77", ""), ("\npage 77", ""), ('\ntype "1"', ""),
])
def test_a_failure_says_where_what_and_what_is_on_the_screen(lines, explanation):
    result = script(lines + "\npage", status=1)
    assert f"stdin:2: {explanation}" in result.stderr and '"21.5"' in result.stderr and result.stdout == ""


def test_paths_are_relative_to_the_script_that_names_them():
    os.makedirs("a/b c")
    Path("a/t.dwin").write_text('include "b c/inner.dwin"\nexpect 5A A5 06 83\nexpect-page 3')
    Path("a/b c/inner.dwin").write_text("send-file frame.bin\nscreenshot shot.png")
    Path("a/b c/frame.bin").write_bytes(bytes.fromhex(ASK_ROOM))
    assert "a/t.dwin:3: " in run("--headless", "--script", "a/t.dwin", status=1).stderr
    assert Path("a/b c/shot.png").exists()


def test_time_passes_only_as_commands_wait():
    assert time_after("wait 2h\nwait 1.5s\nexpect-silence 20ms") == 7201520
    assert json.loads(answers("wait 61s\nstatus")[0])["rtc"] == "2026-01-01T00:01:01"


def test_a_wait_past_the_end_of_the_clock_is_refused():
    assert "stdin:3: " in script("wait 50000d\n" * 3, "--panel", "t5l", status=2).stderr


def test_an_expectation_waits_for_as_long_as_the_timeout():
    late = f"set reply-delay 3s\nsend {ASK_ROOM}\n"
    script(late + "expect 5A", status=1)
    assert time_after(late + "timeout 1min\nexpect 5A") == 3000


def test_what_the_panel_sent_can_be_printed_or_forgotten():
    assert answers(f"send {ASK_ROOM}\ndiscard\nreceive\nsend {ASK_ROOM}\nreceive\nexpect-silence 1s") == [
        "", "5A A5 06 83 50 00 01 00 D7"]


def test_variables_take_words_and_text():
    assert answers('write 0x6000 100 -1 0xA\nread 6000 3\nwrite 5010 "é\\x41"\nread 5010 2\nexpect-text "éA"') == [
        "0x0064 0xFFFF 0x000A", "0xE941 0xFFFF"]


def test_the_screen_can_be_printed():
    assert any(line.endswith(' "21.5"') for line in answers("texts"))
    assert any("vp=0x5001" in line for line in answers("controls"))
    script("expect-pixel 5 5 " + answers("pixel 5 5")[0])
    assert answers("page 2\npage\nrequest-page 1\nread 14\npage") == ["2", "0x0002", "1"]


def test_taps_find_their_controls_by_meaning():
    script("tap 700 200\nexpect 5A A5 06 83 5001 01 00E1\ntap vp=5002 value=2\nexpect-vp 5002 2\n"
           "tap goto=1\nexpect-page 1\ntap vp=5021\nexpect-vp 5021 1")


def test_typing_uses_the_open_keypad():
    script('tap 560 180\ntype "18.5"\nexpect-vp 5001 185')


def test_an_open_keypad_is_listed_in_place_of_the_buttons_under_it():
    touches = [line for line in answers("tap 560 180\ncontrols") if line.startswith("touch")]
    assert len(touches) == 14 and all(" key=" in line for line in touches)


def test_a_read_after_a_touch_sees_what_the_touch_did():
    assert answers("press 700 200\nmove 701 200\nrelease\nread 5001") == ["0x00E1"]


def test_a_power_cycle_loses_ram_and_a_state_brings_it_back():
    script("write 5000 7\nsave-state s\npower-cycle\nexpect-vp 5000 215\nload-state s\nexpect-vp 5000 7")
    assert "another project" in script("load-state s", "--panel", "t5l", status=2).stderr


def test_a_sound_or_a_diagnostic_is_used_up():
    for cause, expectation in (("write A0 10", "expect-sound"), (BAD_COMMAND, "expect-diagnostic unknown-command")):
        script(f"{cause}\nwait 1min\n{expectation}")
        assert "stdin:3: " in script(f"{cause}\n{expectation}\n{expectation}", status=1).stderr
    assert any(line.startswith("warning: [unknown-command] ") for line in answers(f"{BAD_COMMAND}\ndiagnostics"))


def test_pins_are_driven_and_let_go():
    assert answers("set undriven-pins high\npin P1.0 0\npin p1.0\npin P1.0 z\nexpect-pin P1.0 1") == ["0"]
    script("can 123 01 02\ncan 18FF0001\ncan 7 extended remote")
    for line in ("pin P1.0", "can 1"):
        script(line, "--panel", "mini", status=2)


def test_can_frames_go_both_ways():
    firmware = BUILD / "firmware" / "can.bin"
    if not firmware.exists():
        pytest.skip("there is no sdcc to build the firmware")
    os.mkdir("card")
    Path("card/T5L51.bin").write_bytes(firmware.read_bytes())
    panel = ("card", "--panel", "t5l")
    # It sends each frame back, with one added to its first byte.
    script("wait 5ms\ncan 123 10 20\nexpect-can 123 11 ??\ncan 4ABCDEF 01\nexpect-can 0x4ABCDEF extended 02\n"
           "can 100 remote\nexpect-can 100 remote", *panel)
    result = script("wait 5ms\ncan 123 10\nexpect-can 123 10", *panel, status=1)
    assert "expected the CAN frame 0x123 10, but the panel sent 0x123 11" in result.stderr


def test_an_empty_script_is_pointed_out():
    assert "tests nothing" in script("# to do").stderr


def test_keys_need_a_keypad():
    script("key 1", "--panel", "mini")
    assert "no keypad" in script("key 1", status=2).stderr


def test_quit_ends_the_script_with_success():
    assert answers("page\nquit\nexpect-page 9") == ["0"]
