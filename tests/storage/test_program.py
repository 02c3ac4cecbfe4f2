"""--state, as a user meets it."""
from pathlib import Path

from program import Host, eventually, read_exactly, script

PANEL = ("--panel", "t5l", "--state", "flash")
READ_DATABASE = "send 5A A5 0B 82 0008 5A 000000 2000 0002\nwait 100ms\nread 2000 2\n"


def database_is_idle(host):
    host.send("5A A5 04 83 0008 01")
    return read_exactly(host.descriptor, 9)[7] == 0


def test_a_write_survives_kill_and_the_folder_has_one_user(start):
    panel = start("run", *PANEL, "--headless", "--set", "ack=off")
    with Host(panel.port()) as host:
        host.send("5A A5 07 82 1000 1234 5678  5A A5 0B 82 0008 A5 000000 1000 0002")
        eventually(lambda: database_is_idle(host))
        assert "another running panel" in script("", *PANEL, status=2).stderr
        panel.process.kill()
        panel.wait()
    assert script(READ_DATABASE, *PANEL).stdout == "0x1234 0x5678\n"


def test_each_script_finds_what_the_last_one_wrote():
    Path("write.dwin").write_text("write 1000 1 2\nsend 5A A5 0B 82 0008 A5 000000 1000 0002\nwait 100ms\n")
    assert script(READ_DATABASE, *PANEL, "--script", "write.dwin").stdout.endswith("0x0001 0x0002\n")
