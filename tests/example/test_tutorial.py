"""The commands in the docs work."""
import shlex
import sys
from pathlib import Path

from program import SOURCE
from tutorial import blocks, follow, install_library


def test_testing_firmware():
    Path("test_page.py").write_text(blocks("testing.md", "python")[0])
    commands = [block for block in blocks("testing.md", "sh") if "qemu" not in block]
    follow([*commands, "pytest test_page.py"], **install_library())
    assert Path("screens/heating.png").exists() and 'failures="0"' in Path("junit.xml").read_text()


def test_the_c_on_the_page_is_that_of_the_example():
    for function in blocks("testing.md", "c")[0].split("\n\n"):
        assert function in (SOURCE / "docs/example/test_thermostat.c").read_text()


def test_control_and_serial_ports():
    python = f"{sys.executable} -c {shlex.quote(blocks('control.md', 'python')[0])}"
    # ctl waits only a second for the socket, which a busy machine can miss.
    shell = blocks("control.md", "sh")[0].replace("&\n", "&\nuntil [ -S panel.sock ]; do sleep 0.01; done\n")
    follow([shell, *blocks("serial-ports.md", "sh"), python])
    assert Path("settings.png").exists()
