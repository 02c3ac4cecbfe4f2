"""Saved states of format 1 go on loading, with every field that they hold. docs/state.md has the format.

Each sample was saved by the script of its name, on the card that `arguments` builds.
"""
import zlib

import pytest

from program import SOURCE, script

SAMPLES = SOURCE / "tests" / "storage" / "format-1"
NUMBER = "5A10 FFFF 000D 0100 0004 0004 FFFF 0008 0003"
NUMBER_ENTRY = "0000 0000 0000 001F 001F FF00 FF00 FE00 FE 0100 00 03 00 005F 0010 FFFF 00 08 01 01"
CONFIRM_KEY = "0000 0020 0000 003F 001F FF00 FF00 00F1"
DIGIT_KEY = "0000 0040 0000 005F 001F FF00 FF00 0037"
PROGRAM = "75 BC FF  75 90 A5  05 30  80 FC"  # P1MDOUT = FF, P1 = A5, and count for ever


def record(text, size):
    return bytes.fromhex(text).ljust(size, b"\0")


def arguments(panel, folder):
    touch = record(NUMBER_ENTRY, 32) + record("FE", 16) + record("FE", 16)
    touch += record(CONFIRM_KEY, 16) + record(DIGIT_KEY, 16) + b"\xFF\xFF"
    cards = {
        "dgus1": {"13.bin": touch, "14.bin": record(NUMBER, 2048)},
        "t5l": {"T5L51.bin": record("02 0100", 0xFA) + b"DWINT5" + bytes.fromhex(PROGRAM)},
        "t5": {"22.bin": bytes(0x2000) + b"\x12\x34"},
    }
    for name, content in cards[panel].items():
        (folder / name).write_bytes(content)
    return folder, "--panel", panel, "--size", "96x32"


def fields_in(data):
    """None if the bytes are not a run of fields."""
    fields = {}
    while data:
        name, size_at = data[1:1 + data[0]], 1 + data[0]
        end = size_at + 4 + int.from_bytes(data[size_at:size_at + 4], "big")
        if not name or not name.isascii() or end > len(data):
            return None
        fields[name], data = data[size_at + 4:end], data[end:]
    return fields


def lost(old, new, path=""):
    """The fields of `old` that `new` lacks, or holds with another value."""
    if old == new:
        return []
    if new is None or not fields_in(old) or not fields_in(new):
        return [path]
    return [name for key, value in fields_in(old).items()
            for name in lost(value, fields_in(new).get(key), f"{path}/{key.decode()}")]


def unpack(path):
    return zlib.decompress(path.read_bytes()[48:])


@pytest.mark.parametrize("panel, expectations", [
    ("dgus1", 'send 00 01 00 09\nexpect-vp 0200 1 9\nexpect-text "42"\ntap 40 10\nexpect-vp 0100 7\n'),
    ("t5l", "expect-vp 1000 0x1234\nexpect-pin P1.0 1\nexpect-pin P1.1 0\n"),
    ("t5", "expect-backlight 50\nwrite 0008 0x5A00 0x0000 0x2000 2\nexpect-vp 2000 0x1234 0x5678\n"),
])
def test_a_sample_loads_whole(panel, expectations, tmp_path):
    card, sample, again = tmp_path / "card", SAMPLES / f"{panel}.state", tmp_path / "again.state"
    card.mkdir()
    script(f'load-state "{sample}"\nsave-state "{again}"\n{expectations}', *arguments(panel, card))
    assert len(fields_in(unpack(sample))) > 3
    assert lost(unpack(sample), unpack(again)) == []
