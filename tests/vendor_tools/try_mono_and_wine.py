"""attach under Mono and Wine. These are too large to ask of every test run; docs/vendor-tools.md says how to run it."""
import subprocess
from pathlib import Path

from program import PROGRAM, environment

HERE = Path(__file__).parent
REPLY = "5aa506830014010000"


def attempt(*command, **variables):
    return subprocess.run(command, env=environment(**variables), capture_output=True, text=True, timeout=600)


def test_a_dotnet_serial_port_opens_only_when_attached(start):
    port = start("--panel", "t5l", "--headless").port()
    subprocess.run(["mcs", HERE / "SerialTool.cs", "-out:tool.exe"], check=True)
    assert "IOException" in attempt("mono", "tool.exe", port).stderr
    assert attempt(PROGRAM, "attach", port, "--", "mono", "tool.exe", "{port}").stdout == REPLY


def test_a_win32_program_finds_a_com_port_with_modem_lines(start, tmp_path):
    port = start("--panel", "t5l", "--headless", "--serial", "pty:panel").port()
    subprocess.run(["x86_64-w64-mingw32-gcc", HERE / "win32" / "serial_tool.c", "-o", "tool.exe"], check=True)
    wine = {"WINEPREFIX": str(tmp_path / "wine"), "WINEDEBUG": "-all", "WINEDLLOVERRIDES": "mscoree,mshtml="}
    result = attempt(PROGRAM, "attach", port, "--com", "12", "--", "wine", "tool.exe", "{port}", **wine)
    assert result.stdout == REPLY, result.stderr
    attempt("wineserver", "--wait", **wine)
    assert "GetCommModemStatus failed" in attempt("wine", "tool.exe", "COM12", **wine).stderr
    attempt("wineserver", "--wait", **wine)
