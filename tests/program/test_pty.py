"""The pty, as a host program meets it."""
import fcntl
import os
import select
import signal
import struct
import termios
from pathlib import Path

import pytest
import serial

from program import Host, eventually, run

ACK = "5A A5 03 82 4F 4B"
TIOCGEXCL = 0x80045440


def blank(start, *arguments):
    return start("--panel", "t5l", "--headless", *arguments)


def wait_until_asleep(panel):
    """The program blocks only once it has dealt with all that has happened."""
    eventually(lambda: Path(f"/proc/{panel.process.pid}/stat").read_text().rsplit(") ", 1)[1][0] == "S")


def test_every_byte_value_passes_unchanged_with_no_echo(start):
    with Host(blank(start).port()) as host:
        for first in (0, 128):
            data = bytes(range(first, first + 128)).hex()
            host.send(f"5A A5 83 82 5000 {data}  5A A5 04 83 5000 40")
            host.expect(f"{ACK} 5A A5 84 83 5000 40 {data}")


def test_a_later_host_does_not_get_what_an_earlier_one_left_unread(start):
    panel = blank(start)
    port = panel.port()
    for value in range(20):
        with Host(port) as host:
            host.send(f"5A A5 05 82 5000 {value:04X}")
            eventually(lambda: select.select([host.descriptor], [], [], 0)[0])
        wait_until_asleep(panel)
        with Host(port) as host:
            host.send("5A A5 04 83 5000 01")
            host.expect(f"5A A5 06 83 5000 01 {value:04X}")


def test_a_host_that_reconnects_at_once_always_gets_its_reply(start):
    port = blank(start).port()
    for _ in range(300):
        with Host(port) as host:
            host.send("5A A5 04 83 0014 01")
            host.expect("5A A5 06 83 0014 01 0000")


def test_one_of_two_hosts_may_leave(start):
    port = blank(start).port()
    with Host(port) as listener:
        with Host(port), Host(port):
            pass
        listener.send("5A A5 04 83 0014 01")
        listener.expect("5A A5 06 83 0014 01 0000")


def test_a_host_that_does_not_read_holds_nothing_up_and_loses_nothing(start):
    with Host(blank(start).port()) as host:
        host.send("5A A5 05 82 5000 1234" * 20000 + "5A A5 04 83 5000 01")
        host.expect(ACK * 20000 + "5A A5 06 83 5000 01 1234")


def test_it_sleeps_after_the_host_has_gone(start):
    panel = blank(start)
    with Host(panel.port()) as host:
        host.send("5A A5 04 83 0014 01")
    wait_until_asleep(panel)


def test_an_exclusive_lock_ends_with_its_host(start):
    panel = blank(start)
    port = panel.port()
    with Host(port) as host:
        fcntl.ioctl(host.descriptor, termios.TIOCEXCL)
    wait_until_asleep(panel)
    with Host(port) as host:
        assert struct.unpack("i", fcntl.ioctl(host.descriptor, TIOCGEXCL, bytes(4))) == (0,)


@pytest.mark.parametrize("baud, warns", [(115200, False), (38400, True), (250000, True)])
def test_a_wrong_baud_rate_is_named(start, baud, warns):
    panel = blank(start)
    with serial.Serial(panel.port(), baud, timeout=60) as port:
        port.write(bytes.fromhex("5A A5 05 82 5000 0001"))
        assert port.read(6) == bytes.fromhex(ACK)
    assert (f"[baud-mismatch] the host sends at {baud}" in panel.messages()) == warns


def test_a_host_that_sets_no_rate_is_not_blamed(start):
    panel = blank(start)
    with Host(panel.port()) as host:
        host.send("5A A5 05 82 5000 0001")
        host.expect(ACK)
    assert "baud-mismatch" not in panel.messages()


@pytest.mark.parametrize("stopper", [signal.SIGINT, signal.SIGTERM])
def test_a_link_lasts_as_long_as_the_run(start, stopper):
    panel = blank(start, "--serial", "pty:panel")
    assert panel.port() == "panel"
    assert os.readlink("panel").startswith("/dev/pts/")
    panel.process.send_signal(stopper)
    assert panel.wait() == 0
    assert not os.path.lexists("panel")


def test_a_link_replaces_only_a_stale_link(start):
    os.symlink("/dev/pts/999999", "panel")
    blank(start, "--serial", "pty:panel").port()
    Path("file").write_text("precious")
    os.symlink("nowhere", "other")
    for taken in ("panel", "file", "other"):
        assert "not a stale link" in run("--panel", "t5l", "--headless", "--serial", f"pty:{taken}", status=2).stderr
    assert Path("file").read_text() == "precious"
    assert os.path.exists("panel")


def test_the_line_that_the_demo_prints_changes_the_temperature(start):
    panel = start("--headless", "--serial", "pty:panel")
    port = panel.port()
    line = eventually(lambda: [line for line in panel.messages().splitlines() if "printf" in line])[0]
    assert os.system(line) == 0
    wait_until_asleep(panel)
    with Host(port) as host:
        eventually(lambda: host.send("5A A5 04 83 5000 01") or os.read(host.descriptor, 64).endswith(b"\x00\xFA"))
