"""--record, and the replay of what it writes."""
import os
from pathlib import Path

import pytest
import serial

from program import SOURCE, Client, Host, run, script


def replay(path, checks):
    return script(f'include "{path}"\n{checks}')


@pytest.mark.parametrize("timing", ["ideal", "real"])
def test_a_live_run_replays_to_the_same_pixels(start, timing):
    panel = start("--headless", "--control", "control", "--record", "out/run.dwin", "--set", f"timing={timing}")
    with Host(panel.port()) as host, Client() as client:
        client.do("timeout 60s", "wait 300ms")
        host.send("5A A5 05 82 5000 00FA")
        client.do('expect-text "25.0"', 'write 5010 "caf\\u00E9 #1"', "page 2", "page 0", "tap vp=5001 value=225",
                  "press 560 180", "move 561 181", "release", "screenshot live.png")
        rtc = client.do("status")["rtc"]
        client.do("quit")
    panel.wait()
    result = replay("out/run.dwin", "timeout 0s\nexpect-screen live.png\nexpect-vp 5000 250 225\nstatus")
    assert f'"timing": "{timing}"' in result.stdout and rtc[:4] in result.stdout


def test_the_replay_keeps_the_time_to_the_nanosecond():
    original = script("wait 1.000000007s\npage 1\nsend 5A A5 04 83 0014 01\nwait 3ns\nsave-state a", "--record", "r")
    assert original.stdout == ""
    replay("r", "save-state b")
    assert Path("a").read_bytes() == Path("b").read_bytes()


def test_a_state_that_was_loaded_travels_with_the_recording():
    script("write 5000 111\nwait 1h\nsave-state start")
    script("load-state start\nwait 1s\nwrite 5001 222", "--record", "out/run.dwin")
    os.unlink("start")
    os.rename("out", "moved")
    assert '"time_ms": 3601' in replay("moved/run.dwin", "expect-vp 5000 111 222\nstatus").stdout


def test_a_host_at_the_wrong_rate_is_unheard_in_the_replay_too(start):
    panel = start("--headless", "--control", "control", "--record", "r", "--set", "timing=real")
    with serial.Serial(panel.port(), 9600) as host, Client() as client:
        client.do("timeout 60s", "wait 300ms")
        host.write(bytes.fromhex("5A A5 05 82 5000 00FA"))
        client.do("expect-diagnostic baud-mismatch")
    panel.stop()
    replay("r", "wait 1s\nexpect-diagnostic baud-mismatch\nexpect-vp 5000 215")


def test_a_recording_of_format_1_still_replays():
    result = replay(SOURCE / "tests/program/recording-1.dwin", 'expect-vp 5000 250 225\nexpect-text "Hi"\nstatus')
    assert '"rtc": "2026-03-04T05:06:08"' in result.stdout


def test_a_recording_never_takes_the_place_of_its_script():
    Path("t.dwin").write_text("page\n")
    run("--headless", "--script", "t.dwin", "--record", "./t.dwin", status=2)
    run("--headless", "--script", "t.dwin", "--script", "t.dwin", "--record", "r", status=2)
    assert "cannot record" in run("--headless", "--script", "t.dwin", "--record", "t.dwin/r", status=2).stderr
    assert Path("t.dwin").read_text() == "page\n"
