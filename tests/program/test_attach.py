"""attach, with a tool that insists on modem lines."""
import sys

from program import run

TOOL = """
import os, sys, serial
port = serial.Serial(sys.argv[1], 115200, timeout=60)
port.dtr = False
assert port.cts and port.dsr and os.environ["DWINEMU_PORT"] == sys.argv[1]
port.write(bytes.fromhex("5AA5 04 83 0014 01"))
print(port.read(9).hex())
sys.exit(7)
"""


def test_a_tool_gets_modem_lines_and_its_status_comes_back(start):
    port = start("--panel", "t5l", "--headless", "--serial", "pty:panel").port()
    assert run("attach", port, "--", sys.executable, "-c", TOOL, "{port}", status=7).stdout == "5aa506830014010000\n"


def test_the_port_may_be_part_of_an_argument():
    assert run("attach", "/dev/null", "--", "echo", "--port={port}", "{other}").stdout == "--port=/dev/null {other}\n"


def test_bad_usage_names_its_cause():
    assert "start the panel first" in run("attach", "nowhere", "--", "true", status=2).stderr
    assert "needs a port and a tool" in run("attach", "/dev/null", status=2).stderr
    assert "no-such-tool: No such file" in run("attach", "/dev/null", "--", "no-such-tool", status=2).stderr
