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


def test_the_trace_has_what_a_program_sent_just_before_the_end():
    # MUX_SEL = 40, ADCON = 80, SREL0 = 03E4, SCON0 = 50, SBUF0 = 41, and stay there.
    code = bytes.fromhex("75C940 75D880 75BA03 75AAE4 759850 759941 80FE")
    image = bytes.fromhex("02 0100").ljust(0xFA) + b"DWINT5" + code
    Path("T5L51.bin").write_bytes(image)
    assert "< 41" in script("expect 41", ".", "--panel", "t5l", "--trace").stderr
