"""Scripts that drive the pins and the CAN bus of a running program."""
import shutil
from pathlib import Path

import pytest

from program import BUILD, script


def play(firmware, text):
    image = BUILD / "firmware" / f"{firmware}.bin"
    if not image.exists():
        pytest.skip("sdcc is not installed")
    Path("DWIN_SET").mkdir()
    shutil.copy(image, "DWIN_SET/T5L51.bin")
    script(text, "DWIN_SET", "--panel", "t5l")


def test_pins():
    play("pins", "pin P1.0 0\nexpect-vp 1000 0xFE\nexpect-pin P2.1 0\nwrite 1001 2\nexpect-pin P2.1 1\n")


def test_can():
    play("can", "can 123 10 20\nexpect-can 123 11 20\ncan 4000001 remote\nexpect-can 4000001 remote\n")
