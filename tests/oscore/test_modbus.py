"""The example Modbus RTU master, polling a device in another process over a pty."""
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from program import BUILD, DEMO, script

IMAGE = BUILD / "firmware" / "modbus_master.bin"

DEVICE = """
import os, sys
port = os.open(sys.argv[1], os.O_RDWR | os.O_NOCTTY)
heard = b""
while byte := os.read(port, 1):
    heard = (heard + byte)[-8:]
    if heard == bytes.fromhex("01 03 0000 0001 840A"):
        os.write(port, bytes.fromhex("01 03 02 0141 79E4"))
"""


@pytest.fixture
def project():
    if not IMAGE.exists():
        pytest.skip("sdcc is not installed")
    shutil.copytree(DEMO, "DWIN_SET")
    shutil.copy(IMAGE, "DWIN_SET/T5L51.bin")
    return "DWIN_SET"


def test_the_value_of_another_process_shows_on_the_screen(start, project):
    Path("test.dwin").write_text('timeout 60s\nexpect-text "32.1"\n')
    panel = start("run", project, "--headless", "--strict", "--uart", "4=pty", "--script", "test.dwin")
    with subprocess.Popen([sys.executable, "-c", DEVICE, panel.port("uart4")], stderr=subprocess.DEVNULL) as device:
        try:
            assert panel.wait() == 0, panel.messages()
        finally:
            device.kill()


def test_a_script_can_play_the_device(project):
    script("""
        expect uart=4 01 03 0000 0001 840A
        send uart=4 01 03 02 0141 79E4
        expect-text "32.1"
        expect uart=4 01 03 0000 0001 840A
        send uart=4 01 03 02 0142 79E4  # a bad CRC
        expect-vp 7000 1
        expect-vp 5000 321
    """, project, "--strict")
