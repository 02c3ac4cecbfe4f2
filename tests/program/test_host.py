"""The host command: what it is told, how its end ends the run, and that nothing outlives the run."""
import os
import signal
from pathlib import Path

import pytest

from program import eventually, run, script

WRITE_25_DEGREES = r"printf '\132\245\005\202\120\000\000\372' > {port}"
SLOW = "timeout 1h\nexpect-text \"never\"\n"

# One child ignores SIGTERM, and one leaves the session as a daemon does.
FAMILY = """
(trap '' TERM; sh -c 'echo $PPID >> pids'; exec sleep 1000) &
(setsid sh -c 'echo $$ >> pids; exec sleep 1000' &)
echo $$ >> pids
exec sleep 1000
"""


def pids_of_family():
    return eventually(lambda: Path("pids").exists() and len(pids := Path("pids").read_text().split()) == 3 and pids)


def is_alive(pid):
    return Path(f"/proc/{pid}").exists()


def test_the_host_is_told_its_ports():
    result = run("--headless", "--serial", "pty:main", "--uart", "4=pty:other", "--control", "socket", "--", "sh", "-c",
                 'echo "$0 $1 $DWINEMU_PORT $DWINEMU_UART4 $DWINEMU_CONTROL"; test -c {port}', "-{port}-{port}",
                 "{uart4},{control},{else}")
    assert result.stdout.splitlines() == ["serial: main", "uart4: other", "control: socket",
                                          "-main-main other,socket,{else} main other socket"]
    assert os.listdir() == []


@pytest.mark.parametrize("command, status", [("exit 0", 0), ("exit 1", 1), ("exit 42", 42), ("kill -9 $$", 137),
                                             ("kill -PIPE $$", 141)])
def test_without_a_script_the_run_has_the_status_of_the_host(command, status):
    run("--headless", "--", "sh", "-c", command, status=status)


def test_the_host_has_standard_input():
    assert "hello" in run("--headless", "--", "cat", stdin="hello").stdout


@pytest.mark.parametrize("timing", ["ideal", "real"])
def test_the_last_bytes_of_a_host_are_heard(timing):
    # At 1200 baud, 40 bytes outlast the panel's deafness, and the host is gone long before the frame has arrived.
    host = "head -c 40 /dev/zero > {port}; " + WRITE_25_DEGREES
    result = run("--headless", "--trace", "--set", f"timing={timing}", "--set", "baud=1200", "--", "sh", "-c", host)
    assert "0x5000 <- 250" in result.stderr


def test_a_host_that_cannot_start_is_bad_usage():
    assert 'cannot start the host "./absent"' in run("--headless", "--", "./absent", status=2).stderr
    assert "{port}" in run("--headless", "--serial", "none", "--", "echo", "{port}", status=2).stderr


@pytest.mark.parametrize("command, fate", [("exit 3", "exited with status 3"), ("kill -SEGV $$", "signal 11")])
def test_a_host_that_dies_fails_the_script_at_once(command, fate):
    Path("t.dwin").write_text("wait 1h\n")
    messages = run("--headless", "--script", "t.dwin", "--", "sh", "-c", command, status=1).stderr
    assert "t.dwin:1: the host" in messages and fate in messages


def test_after_a_host_that_succeeds_the_script_goes_on_but_waits_for_nothing_that_cannot_come():
    Path("t.dwin").write_text('timeout 1h\nexpect-host 82 50 ?? 00\nexpect-text "25.0"\nexpect-text "never"\n')
    messages = run("--headless", "--script", "t.dwin", "--", "sh", "-c", WRITE_25_DEGREES, status=1).stderr
    assert "t.dwin:4: expected" in messages and "the host has exited" in messages
    assert "> 5A A5 05 82 50 00 00 FA" in messages


def test_a_script_that_plays_the_host_is_not_the_host():
    assert "but it sent nothing" in script("send 5A A5\nexpect-host 5A", status=1).stderr


def test_each_script_gets_a_fresh_host_which_is_asked_to_stop():
    Path("t.dwin").write_text('timeout 1h\nexpect-text "25.0"\n')
    host = f"trap 'echo stopped >> log; exit 1' TERM; {WRITE_25_DEGREES}; while :; do sleep 0.05; done"
    run("--headless", "--script", "t.dwin", "--script", "t.dwin", "--", "sh", "-c", host)
    assert Path("log").read_text().split() == ["stopped"] * 2


@pytest.mark.parametrize("ending", [signal.SIGTERM, signal.SIGKILL, "group", "quit"])
def test_nothing_outlives_the_run(start, ending):
    Path("t.dwin").write_text(SLOW)
    panel = start("--headless", "--serial", "pty:link", "--control", "control", "--script", "t.dwin", "--", "sh", "-c",
                  FAMILY, start_new_session=True)
    pids = pids_of_family()
    if ending == "quit":
        run("ctl", "control", "quit")
    elif ending == "group":
        os.killpg(panel.process.pid, signal.SIGKILL)
    else:
        panel.process.send_signal(ending)
    panel.wait()

    def is_tidy():
        return not any(map(is_alive, pids)) and not os.path.lexists("link") and not os.path.lexists("control")

    assert eventually(is_tidy) if ending in (signal.SIGKILL, "group") else is_tidy()


def test_a_link_that_was_replaced_is_left_alone(start):
    panel = start("--headless", "--serial", "pty:link")
    panel.port()
    os.unlink("link")
    Path("link").write_text("mine")
    panel.stop()
    assert Path("link").read_text() == "mine"
