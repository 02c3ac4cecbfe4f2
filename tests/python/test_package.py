"""The Python package in tools/python."""
import os
import shutil
import subprocess
import sys
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from program import PATIENCE, PROGRAM, SOURCE, Host, environment

PACKAGE = SOURCE / "tools" / "python"
sys.path.insert(0, str(PACKAGE))

import dwinemu  # noqa: E402


@pytest.fixture(autouse=True)
def program(monkeypatch):
    monkeypatch.setenv("DWINEMU", str(PROGRAM))


@pytest.fixture
def panel():
    with dwinemu.Emulator() as started:
        yield started


def test_bytes_variables_and_time(panel):
    panel.send(b"\x5a\xa5\x04\x83\x50\x00\x01")
    panel.expect("5A A5 ?? 83")
    assert panel.receive() == bytes.fromhex("5000 01 00D7")
    panel.discard(uart=4)
    panel.write(0x5000, -5, 7)
    panel.expect_vp(0x5001, 7)
    assert panel.read(0x5000, 2) == [0xFFFB, 7]
    panel.wait(600)
    panel.expect_silence(0.5)
    assert panel.status()["time_ms"] == 600500


def test_touch_and_the_screen(panel):
    panel.write_text(0x5010, 'é "\\')
    panel.expect_text('é "\\')
    assert 'é "\\' in [each.text for each in panel.texts()]
    panel.press(700, 200)
    panel.move(701, 200)
    panel.release()
    panel.expect_no_text("22.0")
    panel.tap(560, 180)
    panel.type("19")
    panel.tap(vp=0x5002, value=0)
    assert panel.read(0x5001, 2) == [190, 0]
    panel.tap(goto=1)
    panel.expect_page(1)
    panel.show_page(2)
    assert panel.page() == 2 and 0x5030 in [each.get("vp") for each in panel.controls()]
    panel.expect_pixel(5, 5, panel.pixel(5, 5))
    panel.expect_backlight(100)
    panel.screenshot("a b.png")
    panel.expect_screen(Path("a b.png"), region=(0, 0, 99, 99), ignore=[(1, 1, 2, 2)], tolerance=1)


def test_the_machine(panel):
    Path("t.dwin").write_text("write 5000 1")
    panel.include("t.dwin")
    panel.save_state("s")
    panel.power_cycle()
    panel.load_state("s")
    assert panel.read(0x5000) == [1]
    panel.set("crc", True)
    panel.send("5A A5 06 83 5000 01 0000")
    panel.expect_diagnostic("crc-mismatch")
    assert ("crc-mismatch", "warning", 1) in [(each.name, each.severity, each.times) for each in panel.diagnostics()]


def test_failures_and_mistakes_differ(panel):
    with pytest.raises(AssertionError, match='(?s)expected the text "x".*21.5'):
        panel.expect_text("x")
    with pytest.raises(dwinemu.CommandError, match="keypad"):
        panel.key(1)
    with dwinemu.Panel(panel.control) as second:
        assert second.command("page") == (["0"], 0)


def test_the_test_may_be_the_host():
    with dwinemu.Emulator(panel="t5l", serial="pty", settings={"ack": False}, timeout=PATIENCE) as panel:
        with Host(panel.port) as host:
            host.send("5A A5 05 82 5000 0001")
            panel.expect_host("82 5000")
            panel.expect_silence(0)


def test_a_failure_to_start_or_a_dead_host_is_explained():
    with pytest.raises(dwinemu.Stopped, match="absent"):
        dwinemu.Emulator("absent")
    with pytest.raises(dwinemu.Stopped, match="DWINEMU"):
        dwinemu.Emulator(program="./absent")
    with pytest.raises(dwinemu.Stopped, match="(?s)oops.*exited with status 3"):
        with dwinemu.Emulator(host=["sh", "-c", "echo oops; exit 3"]) as panel:
            panel.wait(3600)


def test_strict_fails_at_the_close():
    with pytest.raises(dwinemu.ExpectationFailed, match="unknown-command"):
        with dwinemu.Emulator(strict=True) as panel:
            panel.send("5A A5 02 99 00")
    assert not os.path.exists(os.path.dirname(panel.control))


def test_many_run_at_once():
    def own_number(number):
        with dwinemu.Emulator(serial="pty") as panel:
            panel.write(0x5000, number)
            return panel.read(0x5000)[0]

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(own_number, range(8))) == list(range(8))


def test_its_wheel_gives_pytest_the_fixture():
    pytest.importorskip("wheel")
    shutil.copytree(PACKAGE, "source")
    subprocess.run([sys.executable, "-c", "from setuptools import build_meta; build_meta.build_wheel('..')"],
                   cwd="source", check=True, capture_output=True)
    zipfile.ZipFile(next(Path().glob("dwinemu-*.whl"))).extractall("site")
    assert Path("site/dwinemu/py.typed").exists()
    Path("test_it.py").write_text("def test_good(start_panel):\n    start_panel().expect_screen('new.png')\n"
                                  "def test_bad(start_panel):\n    start_panel().expect_page(1)\n")
    result = subprocess.run([sys.executable, "-m", "pytest", "test_it.py", "--dwinemu-artifacts=out",
                             "--dwinemu-update-screens"], env=environment(PYTHONPATH="site"), capture_output=True,
                            text=True, timeout=PATIENCE)
    assert "1 failed, 1 passed" in result.stdout and "control: " in result.stdout
    assert Path("new.png").exists() and Path("out/test_it.py-test_bad/screen-1.png").exists()
