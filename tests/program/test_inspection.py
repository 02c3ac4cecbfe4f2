"""info, pages, check and decode."""
import json
import shutil
from html.parser import HTMLParser
import subprocess
from pathlib import Path

import pytest
from PIL import Image

from program import DEMO, PROGRAM, run, script


def test_info_lists_the_flash_the_controls_and_the_variables():
    project = json.loads(run("info", DEMO, "--json").stdout)
    assert (project["panel"], project["width"], project["height"]) == ("t5l", 800, 480)
    assert project["settings"]["baud"] == 115200
    for file in project["flash"]:
        size = (DEMO / file["file"]).stat().st_size
        assert (file["size"], file["last_slot"] - file["first_slot"]) == (size, (size - 1) // 0x40000)
    assert any(control.get("text") == "21.5" and control["vp"] == 0x5000 for control in project["pages"][0]["controls"])
    uses = next(variable["uses"] for variable in project["variables"] if variable["vp"] == 0x5001)
    assert {"page": 0, "role": "touch", "kind": "drag"} in uses
    assert "0x5001   1 word " in run("info", DEMO).stdout


def test_info_puts_the_font_of_a_t5uic1_in_no_slot():
    Path("0T5UIC1.HZK").write_bytes(bytes(4096))
    assert "font flash" in run("info", ".", "--panel", "t5uic1").stdout


def test_pages_are_what_the_panel_shows():
    run("pages", DEMO, "-o", "out/pages")
    script("page 1\nscreenshot shot.png", DEMO)
    assert Image.open("out/pages/1.png").tobytes() == Image.open("shot.png").tobytes()
    assert 'href="#page1"' in Path("out/pages/index.html").read_text()


def test_a_name_is_not_markup_in_the_index():
    shutil.copytree(DEMO, "<script>\"&")
    run("pages", "<script>\"&", "-o", "out")
    tags = []
    parser = HTMLParser()
    parser.handle_starttag = lambda tag, attributes: tags.append(tag)
    parser.feed(Path("out/index.html").read_text())
    assert "img" in tags and "script" not in tags


def test_check_fails_only_on_an_error():
    assert run("check", DEMO).stdout == "0 errors, 0 warnings\n"
    shutil.copytree(DEMO, "card")
    next(Path("card").glob("14*")).write_bytes(b"")
    assert "error: [file-damaged] 14" in run("check", "card", status=1).stderr
    report = json.loads(run("check", "card", "--json", status=1).stdout)
    assert report["errors"] >= 1
    assert ("file-damaged", "error") in [(found["name"], found["severity"]) for found in report["diagnostics"]]


@pytest.mark.parametrize("arguments, cause", [
    (["check"], "needs a project"),
    (["info", "nowhere"], "nowhere: No such file"),
    (["pages", DEMO], "-o DIR"),
    (["pages", DEMO, "-o", "/dev/null/pages"], "cannot make this folder"),
    (["decode", "nowhere"], "--panel"),
    (["decode", "nowhere", "--panel", "t5l"], "nowhere: No such file"),
    (["info", DEMO, "--headless"], "not an option of this command"),
])
def test_bad_usage_names_its_cause(arguments, cause):
    assert cause in run(*arguments, status=2).stderr


FRAMES = ["5A A5 05 82 10 10 00 D7", "5A A5 04 83 10 10 01"]
RAW = bytes.fromhex(" ".join(FRAMES))
CAPTURES = {
    "raw": RAW,
    "plain": "\n".join(FRAMES).encode(),
    "run together": RAW.hex().encode(),
    "C array": ("{" + ", ".join(f"0x{byte:X}" for byte in RAW) + "}; // 15 bytes").encode(),
    "escapes": "".join(f"\\x{byte:02x}" for byte in RAW).encode(),
    "dashes": "\r\n".join(frame.replace(" ", "-") for frame in FRAMES).encode(),
    "colons": "\n".join(frame.replace(" ", ":") for frame in FRAMES).encode(),
    "stamped": "\n".join(f"2026-01-31T12:34:56.789 TX: {frame}" for frame in FRAMES).encode(),
    "arduino": "\n".join(f"12:34:56.789 -> {frame}" for frame in FRAMES).encode(),
    "chinese monitor": "\r\n".join(f"[12:34:56.789]发→◇{frame} □" for frame in FRAMES).encode("gbk"),
    "utf-16": "\r\n".join(f"Sent (16 bytes): {frame}" for frame in FRAMES).encode("utf-16"),
    "log": ("COM3 opened at 9600, 8N1\n" + "".join(f"COM3 115200: sent 12 bytes: {f}\n" for f in FRAMES)).encode(),
    "utf-16 without a mark": "\r\n".join(FRAMES).encode("utf-16-be"),
    "script": f"# 12 34\nwait 20ms\nsend {FRAMES[0]}  # 56\nsend {FRAMES[1]}\n".encode(),
    "trace": "\n".join(f"   0.020000 > {frame}     0x1010 <- 215" for frame in FRAMES).encode(),
    "xxd": b"00000000: 5aa5 0582 1010 00d7  ab......\n00000008: 5aa5 0483 1010 01    Z......\n",
    "hexdump": b"00000000  5a a5 05 82 10 10 00 d7  5a a5 04 83 10 10 01     |Z.12....Z......|\n0000000f\n",
}


@pytest.mark.parametrize("form", CAPTURES)
def test_decode_reads_captures_as_people_have_them(form):
    Path("capture").write_bytes(CAPTURES[form])
    lines = run("decode", "capture", "--panel", "t5l").stdout.splitlines()
    assert [line.split("  ")[0] for line in lines] == FRAMES
    assert "0x1010 <- 215" in lines[0]


def test_raw_frames_are_not_taken_for_utf16():
    frame = "AA 56 00 41 00 41 00 42 00 43 CC 33 C3 3C"
    Path("capture").write_bytes(bytes.fromhex(frame))
    assert run("decode", "capture", "--panel", "ta").stdout.startswith(frame)


@pytest.mark.parametrize("arguments", [["info", DEMO], ["info", DEMO, "--json"], ["--headless", "--script", "t.dwin"]])
def test_answers_that_find_the_disk_full_are_no_success(arguments):
    Path("t.dwin").write_text("page")
    with open("/dev/full", "w") as full:
        result = subprocess.run([PROGRAM, *arguments], stdout=full, stderr=subprocess.PIPE, text=True)
    assert result.returncode == 2 and "the disk is full" in result.stderr


def test_a_trace_gets_its_folder_and_must_be_written_whole():
    script("send 5A A5 04 83 5000 01", "--trace=logs/trace.txt")
    assert "> 5A A5 04 83 50 00 01" in Path("logs/trace.txt").read_text()
    assert "/dev/full: " in script("send 5A A5 04 83 5000 01", "--trace=/dev/full", status=2).stderr


def test_decode_reports_an_unfinished_frame():
    result = run("decode", "-", "--panel", "t5l", stdin="5A A5 05 82 10")
    assert "unfinished" in result.stdout and "[frame-length]" in result.stderr
