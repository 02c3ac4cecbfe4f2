"""The control socket, and dwinemu ctl."""
import json
import os
import socket
import stat
from pathlib import Path

import pytest

from program import Client, Host, run


def serve(start, *arguments, path="control", **options):
    panel = start("--headless", "--control", path, *(arguments or ("--serial", "none")), **options)
    return panel, panel.port("control")


def ctl(*words, **options):
    return run("ctl", "control", *words, **options)


def test_answers_are_json_with_lines_and_values(start):
    serve(start)
    with Client() as client:
        assert client.ask("read 5000 2") == {"ok": True, "status": 0, "output": ["0x00D7 0x00DC"], "value": [215, 220]}
        assert client.ask("# nothing\r") == {"ok": True, "status": 0, "output": []}
        assert client.do("page 1", "page") == 1
        assert client.do("status")["panel"] == "t5l"
        assert {"text", "x", "y", "width", "height"} == set(client.do("texts")[0])
        failed = client.ask("expect-page 2")
        assert (failed["ok"], failed["status"]) == (False, 1) and "is on page 1" in failed["error"]


@pytest.mark.parametrize("request_, cause", [
    (b"jump", "no command"), (b"read \xff\xfe", "address"), (b"page\0", "zero byte"), (b"{", "not JSON"),
    (b'{"command": 1}', "needs a"), (b"send " + b"00" * 3000000, "too long"), (b"include -", "No such file"),
], ids=range(7))
def test_a_bad_request_is_answered_and_the_next_is_served(start, request_, cause):
    serve(start)
    with Client() as client:
        client.socket.sendall(request_ + b"\n")
        answer = client.answer()
        assert answer["status"] == 2 and cause in answer["error"]
        assert client.do("page") == 0


def test_only_the_owner_can_open_it_and_it_is_removed(start):
    panel, _ = serve(start, umask=0)
    assert stat.S_IMODE(os.stat("control").st_mode) == 0o600
    ctl("expect-page", "2", status=1)
    ctl("quit")
    assert not os.path.lexists("control") and panel.wait() == 0


def test_a_script_that_quit_cuts_short_has_not_passed(start):
    Path("t.dwin").write_text("page\nwait 1h\n")
    panel, _ = serve(start, "--clock", "real", "--script", "t.dwin", "--script", "t.dwin", "--junit", "junit.xml")
    assert panel.read_line() == "0"
    ctl("quit")
    assert panel.wait() == 1 and "t.dwin:2: the run was ended before the script had finished" in panel.messages()
    assert "0 of 2 scripts passed" in panel.messages() and 'failures="1"' in Path("junit.xml").read_text()


def test_only_a_stale_socket_is_replaced(start):
    with socket.socket(socket.AF_UNIX) as stale:
        stale.bind("control")
    serve(start)
    Path("file").write_text("kept")
    for name in ("control", "file"):
        assert "exists or is in use" in run("--headless", "--control", name, status=2).stderr
    assert ctl("page").stdout == "0\n" and Path("file").read_text() == "kept"


def test_a_long_path_works(start):
    folder = Path("a" * 100, "b" * 100)
    folder.mkdir(parents=True)
    serve(start, path=folder / "control")
    assert run("ctl", folder / "control", "page").stdout == "0\n"


def test_one_client_waits_while_another_acts(start):
    serve(start, "--serial", "none", "--clock", "real")
    with Client() as waiting, Client() as acting:
        waiting.do("timeout 1h")
        waiting.say('expect-text "33.3"')
        acting.do("write 5000 333")
        assert waiting.answer()["ok"]
        waiting.say("expect 5A A5 06")
        acting.do("page", "send 5A A5 04 83 5000 01")
        assert waiting.answer()["ok"]


def test_a_client_that_does_not_read_holds_nobody_up_and_loses_nothing(start):
    serve(start)
    with Client() as slow, Client() as other:
        slow.socket.sendall(b"read 6000 4000\n" * 100 + b"pa")
        assert other.do("page") == 0
        slow.say("ge")
        assert [len(slow.answer()["output"][0]) for _ in range(101)] == [4000 * 7 - 1] * 100 + [1]


def test_clients_that_leave_in_mid_wait_free_their_places(start):
    serve(start, "--serial", "none", "--clock", "real")
    for _ in range(300):
        with Client() as client:
            client.do("page")
            client.say("wait 1h")
    assert ctl("page").stdout == "0\n"


def test_a_client_may_close_its_half_first_and_omit_the_last_line_feed(start):
    serve(start)
    with Client() as client:
        client.socket.sendall(b"tap goto=1\npage")
        client.socket.shutdown(socket.SHUT_WR)
        assert [json.loads(line).get("value") for line in client.answers] == [None, 1]


def test_the_virtual_clock_moves_only_for_commands_and_lets_a_live_host_answer(start):
    serve(start, "--serial", "pty:link", "--clock", "virtual")
    with Host("link") as host, Client() as client, Client() as other:
        assert client.do("wait 2h", "status")["time_ms"] == 7200000
        client.do("timeout 1h")
        client.say('expect-text "25.0"')
        assert other.do("status")["time_ms"] == 7200000
        host.send("5A A5 05 82 5000 00FA")
        assert client.answer()["ok"]
        before = client.do("status")["time_ms"]
        assert before < 7200100
        client.do("timeout 10ms")
        assert client.ask("expect-page 1")["status"] == 1
        assert client.do("status")["time_ms"] == before + 10


def test_ctl_restores_the_quotes_that_the_shell_took(start):
    serve(start)
    ctl("write", "5010", 'say "hi" #1')
    ctl("expect-text", 'say "hi" #1')
    ctl("expect-text", "21.5")
    ctl("expect-text", '"21.5"')
    ctl('expect-text "21.5"')
    ctl("write", "5000", "-5", "0x10")
    assert ctl("read", "5000", "2").stdout == "0xFFFB 0x0010\n"
    assert "0xFFFF" in ctl("write", "5000", "FFFF", status=2).stderr


def test_ctl_takes_paths_from_its_own_folder(start):
    serve(start)
    os.mkdir("elsewhere")
    run("ctl", "../control", "screenshot", "my screen.png", cwd="elsewhere")
    assert os.listdir("elsewhere") == ["my screen.png"]


def test_ctl_reads_commands_until_one_fails(start):
    serve(start)
    assert ctl("-", stdin="\ufeffpage\r\nexpect-page 1\npage\n", status=1).stdout == "0\n"


def test_ctl_explains_itself():
    assert "needs a socket and a command" in run("ctl", "control", status=2).stderr
    assert "cannot reach a panel" in ctl("page", status=2).stderr
