"""TCP, serial devices and standard input and output."""
import os
import socket
import subprocess
import termios
from pathlib import Path

import pytest

from program import PATIENCE, PROGRAM, Client, environment, eventually, read_exactly, run

BLANK = ("--panel", "t5l", "--headless")
ASK = bytes.fromhex("5A A5 04 83 5000 01")
ACK = bytes.fromhex("5A A5 03 82 4F 4B")


def write(value):
    return bytes.fromhex(f"5A A5 05 82 5000 {value:04X}")


def holds(value):
    return bytes.fromhex(f"5A A5 06 83 5000 01 {value:04X}")


def take_turn(descriptor, turn):
    """Finds what the last peer left in the panel, and leaves the next number."""
    os.write(descriptor, ASK + write(turn + 1))
    assert read_exactly(descriptor, 15) == holds(turn) + ACK


def dial(address):
    host, port = address.rsplit(":", 1)
    return socket.create_connection((host, int(port)), PATIENCE)


def test_listening_is_on_loopback_and_serves_one_peer_after_another(start):
    address = start(*BLANK, "--serial", "listen:0").port()
    assert address.startswith("127.0.0.1:")
    for turn in range(20):
        with dial(address) as peer:
            take_turn(peer.fileno(), turn)


def test_a_second_peer_waits_for_the_first(start):
    address = start(*BLANK, "--serial", "listen:127.0.0.1:0").port()
    with dial(address) as first, dial(address) as second:
        second.sendall(ASK)
        take_turn(first.fileno(), 0)
        first.close()
        assert read_exactly(second.fileno(), 9) == holds(1)


def test_all_that_a_peer_sent_counts_although_it_left_without_reading(start):
    panel = start(*BLANK, "--serial", "listen:0", "--control", "control")
    with dial(panel.port()) as peer:
        peer.sendall(write(1) * 3000 + write(2))
    with Client() as client:
        client.do("timeout 60s", "expect-vp 5000 2")


def test_a_peer_that_has_said_all_gets_its_answer_and_then_the_end(start):
    with dial(start(*BLANK, "--serial", "listen:0").port()) as peer:
        peer.sendall(ASK)
        peer.shutdown(socket.SHUT_WR)
        assert peer.makefile("rb").read() == holds(0)


def test_a_port_in_use_is_refused(start):
    address = start(*BLANK, "--serial", "listen:0").port()
    assert "cannot listen" in run(*BLANK, "--serial", f"listen:{address}", status=2).stderr


def test_connecting_waits_for_its_peer_and_comes_back(start):
    with socket.socket() as server:
        server.settimeout(PATIENCE)
        server.bind(("127.0.0.1", 0))
        address = "127.0.0.1:%d" % server.getsockname()[1]
        panel = start(*BLANK, "--serial", f"connect:{address}")
        assert panel.port() == address
        eventually(lambda: "will keep trying" in panel.messages())
        server.listen()
        for turn in range(3):
            with server.accept()[0] as peer:
                take_turn(peer.fileno(), turn)


def plug_in():
    board, adapter = os.openpty()
    os.symlink(os.ttyname(adapter), "adapter")
    os.close(adapter)
    return board


def test_a_device_follows_the_baud_rate_and_may_be_unplugged(start):
    board = plug_in()
    panel = start(*BLANK, "--serial", "./adapter", "--set", "baud=9600", "--control", "control")
    assert panel.port() == "./adapter"
    assert termios.tcgetattr(board)[4] == termios.B9600
    take_turn(board, 0)
    with Client() as client:
        client.do("set baud 57600")
    eventually(lambda: termios.tcgetattr(board)[4] == termios.B57600)
    os.unlink("adapter")
    os.close(board)
    eventually(lambda: "has gone" in panel.messages())
    board = plug_in()
    eventually(lambda: "is back" in panel.messages())
    take_turn(board, 1)
    os.close(board)


def test_stdio_is_a_filter_that_loses_nothing():
    count = 20000
    ask_much = bytes.fromhex("5A A5 04 83 6000 40")
    result = subprocess.run([PROGRAM, *BLANK, "--serial", "stdio"], input=ask_much * count, capture_output=True,
                            env=environment(), timeout=PATIENCE, check=True)
    assert result.stdout == (bytes.fromhex("5A A5 84 83 6000 40") + bytes(128)) * count
    assert b"serial: stdio" in result.stderr


def test_with_stdio_a_script_prints_to_standard_error_and_decides_the_end():
    Path("t.dwin").write_text("wait 100ms\npage\n")
    result = run(*BLANK, "--serial", "stdio", "--script", "t.dwin")
    assert result.stdout == "" and result.stderr.splitlines()[-1] == "0"


def test_another_uart_has_its_own_port(start):
    panel = start(*BLANK, "--serial", "none", "--uart", "4=listen:0", "--control", "control")
    with dial(panel.port("uart4")) as peer, Client() as client:
        peer.sendall(b"\x12\x34")
        client.do("timeout 60s", "expect-host uart=4 12 34")


@pytest.mark.parametrize("arguments, cause", [
    (["--serial", "tty"], "is not a port"),
    (["--serial", "./absent"], "cannot open the serial device"),
    (["--serial", "./file"], "is not a serial device"),
    (["--serial", "listen:70000"], "[HOST:]PORT"),
    (["--serial", "connect:1234"], "HOST:PORT"),
    (["--serial", "stdio", "--script", "-"], "--script -"),
    (["--serial", "stdio", "--uart", "4=stdio"], "only one"),
    (["--serial", "stdio", "--", "true"], "host command"),
    (["--uart", "7=pty"], "no UART7"),
    (["--clock", "virtual"], "--control"),
])
def test_a_port_that_cannot_be_used_is_explained(arguments, cause):
    Path("file").write_text("kept")
    assert cause in run(*BLANK, *arguments, status=2).stderr
    assert Path("file").read_text() == "kept"
