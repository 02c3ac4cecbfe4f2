"""Input past the limits of docs/limits.md meets a clear refusal, within a cap on memory."""
import os
import resource
import struct
import zipfile
import zlib
from pathlib import Path

import pytest

from program import BUILD, run

MB = 1 << 20
CAP = 200 * MB

# The sanitizers reserve terabytes of address space.
IS_SANITIZED = "DWINEMU_SANITIZE:STRING=\n" not in (BUILD / "CMakeCache.txt").read_text()


def capped(*arguments, status=2):
    """Returns what the program said."""
    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (CAP, CAP))

    return run(*arguments, status=status, preexec_fn=None if IS_SANITIZED else cap).stderr


def refusal_of(script):
    Path("t.dwin").write_text(script)
    return capped("--headless", "--script", "t.dwin")


def sparse(path, size):
    Path(path).parent.mkdir(exist_ok=True)
    Path(path).touch()
    os.truncate(path, size)


def write_zip(entries):
    """Each entry is a name, deflated data, a CRC, and the size that it claims."""
    body = directory = b""
    for name, data, crc, size in entries:
        fields = struct.pack("<5H3I2H", 20, 0, zipfile.ZIP_DEFLATED, 0, 0, crc, len(data), size, len(name), 0)
        directory += b"PK\1\2\x14\0" + fields + struct.pack("<3H2I", 0, 0, 0, 0, len(body)) + name.encode()
        body += b"PK\3\4" + fields + name.encode() + data
    end = b"PK\5\6" + struct.pack("<4H2IH", 0, 0, len(entries), len(entries), len(directory), len(body), 0)
    Path("card.zip").write_bytes(body + directory + end)


def deflated_zeros(megabytes):
    """The data and its CRC. A flushed block stands alone, so one serves for all."""
    packer, zeros, crc = zlib.compressobj(wbits=-15), bytes(MB), 0
    block = packer.compress(zeros) + packer.flush(zlib.Z_FULL_FLUSH)
    for _ in range(megabytes):
        crc = zlib.crc32(zeros, crc)
    return block * megabytes + packer.flush(), crc


def test_a_zip_bomb():
    data, crc = deflated_zeros(250)
    write_zip([(f"{number}.icl", data, crc, 250 * MB) for number in range(32, 40)])
    assert "unzips to more than 512 MB" in capped("check", "card.zip")


def test_a_zip_within_the_limit_but_not_the_memory_says_so(monkeypatch):
    monkeypatch.setenv("ASAN_OPTIONS", "allocator_may_return_null=1:max_allocation_size_mb=200")
    write_zip([("32.icl", *deflated_zeros(250), 250 * MB)])
    Path("t.dwin").write_text("save-state state")
    assert "not enough memory to unzip it" in capped("card.zip", "--headless", "--script", "t.dwin", status=0)


def test_a_zip_entry_that_claims_more_than_it_could_hold():
    write_zip([("32.icl", *deflated_zeros(1), 250 * MB)])
    assert "32.icl claims more bytes" in capped("check", "card.zip")


@pytest.mark.parametrize("claim", [100, MB + 100])
def test_a_zip_entry_of_another_size_than_it_claims(claim):
    write_zip([("32.icl", *deflated_zeros(1), claim)])
    Path("t.dwin").write_text("save-state state")
    assert "[file-damaged] 32.icl cannot be read" in capped("card.zip", "--headless", "--script", "t.dwin", status=0)


def test_a_zip_packed_by_another_method():
    with zipfile.ZipFile("card.zip", "w", zipfile.ZIP_BZIP2) as card:
        card.writestr("32.icl", "pictures")
    assert "unpack the zip first" in capped("check", "card.zip")


@pytest.mark.parametrize("count, size, cause", [
    (1, 256 * MB + 1, "at most 256 MB"), (9, 256 * MB, "more than 2048 MB"), (20001, 0, "more than 20000 files"),
])
def test_a_card_that_is_too_large(count, size, cause):
    sparse("card/0.icl", size)
    for number in range(1, count):
        os.link("card/0.icl", f"card/{number}.icl")
    assert cause in capped("check", "card")


def jpeg(width, height):
    def segment(marker, content):
        return struct.pack(">BBH", 0xFF, marker, len(content) + 2) + content

    return (b"\xff\xd8" + segment(0xDB, b"\0" + b"\1" * 64)
            + segment(0xC0, struct.pack(">BHHB3B", 8, height, width, 1, 1, 0x11, 0))
            + segment(0xDA, b"\1\1\0\0\x3f\0") + bytes(16) + b"\xff\xd9")


def bmp(width, height):
    return b"BM" + struct.pack("<IIIIiiHH24x", 70, 0, 54, 40, width, height, 1, 24) + bytes(16)


@pytest.mark.parametrize("panel, name, make", [("t5uic1", "0.jpg", jpeg), ("ta", "0.bmp", bmp)])
@pytest.mark.parametrize("side", [4097, 60000])
def test_a_picture_that_claims_to_be_huge(panel, name, make, side):
    os.mkdir("card")
    Path("card", name).write_bytes(make(side, side))
    Path("t.dwin").write_text("pixel 0 0")
    assert f"{side}x{side}" in capped("card", "--panel", panel, "--headless", "--script", "t.dwin", status=0)


def test_a_screen_that_is_too_large():
    assert "8192" in capped("info", "--panel", "t5l", "--size", "9000x10")


@pytest.mark.parametrize("arguments, cause", [
    (["--headless", "--script", "/dev/zero"], "larger than 128 MB"),
    (["decode", "/dev/zero", "--panel", "t5l"], "larger than 64 MB"),
    (["check", "/dev/zero"], "a folder or a zip"),
])
def test_a_file_that_never_ends(arguments, cause):
    assert cause in capped(*arguments)


@pytest.mark.parametrize("command", ["send-file", "load-state", "expect-screen"])
def test_a_file_too_large_for_a_command(command):
    sparse("large", 256 * MB + 1)
    assert "large: it is larger than 256 MB" in refusal_of(f"{command} large")


def test_files_to_send_are_not_all_held_at_once():
    sparse("large", 100 * MB)
    Path("t.dwin").write_text("quit\n" + "send-file large\n" * 10)
    assert capped("--headless", "--script", "t.dwin", status=0) == ""


def test_a_long_line():
    assert "t.dwin:2: the line is longer than 1048576" in refusal_of("page\nsend " + "00 " * MB)


def test_too_many_commands():
    assert "t.dwin: it has more than 4000000 commands" in refusal_of("page\n" * 4000001)


def test_comments_are_not_counted_as_commands():
    Path("notes").write_text(" #\n\n" * 500001)
    Path("t.dwin").write_text("include notes\npage")
    assert run("--headless", "--script", "t.dwin").stdout == "0\n"


def test_an_include_loop():
    assert "does t.dwin include itself?" in refusal_of("include t.dwin")


@pytest.mark.parametrize("branches, leaf, cause", [
    (2, "page\n" * 1000, "more than 500000 commands"), (2, "#" * (MB // 2), "larger than 128 MB"),
    (3, "", "more than 65536 includes"),
], ids=["commands", "text", "files"])
def test_an_include_tree_that_multiplies(branches, leaf, cause):
    Path("15").write_text(leaf)
    for level in range(15):
        Path(str(level)).write_text(f"include {level + 1}\n" * branches)
    assert cause in refusal_of("include 0")
