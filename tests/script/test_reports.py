"""--strict, --junit and --artifacts."""
import os
import signal
from pathlib import Path
from xml.etree import ElementTree

import pytest
from PIL import Image

from program import run, script

MISTAKE = "send 5A A5 02 99 00\n"


def run_scripts(texts, *arguments, status):
    for name, text in texts.items():
        Path(name).parent.mkdir(exist_ok=True)
        Path(name).write_text(text)
    return run("--headless", *(f"--script={name}" for name in texts), *arguments, status=status)


@pytest.mark.parametrize("text, status", [
    ("tap goto=1", 0),
    (MISTAKE, 1),
    (MISTAKE + "expect-diagnostic unknown-command", 0),
    (MISTAKE + "expect-diagnostic unknown-command\nsend 5A A5 02 98 00", 1),
    ("set ignore unknown-command\n" + MISTAKE, 0),
    (MISTAKE + "set ignore crc-mismatch,unknown-command", 0),
])
def test_strict_fails_on_a_warning_that_the_script_did_not_allow(text, status):
    script(text)
    assert ("--strict allows no warning" in script(text, "--strict", status=status).stderr) == (status == 1)


def test_strict_judges_a_host_without_a_script():
    run("--headless", "--strict", "--", "sh", "-c", r"printf '\132\245\002\231\000' > {port}", status=1)


def test_a_failure_repeats_the_warnings():
    report = script(MISTAKE + "expect-page 1", status=1).stderr.partition("stdin:2:")[2]
    assert "[unknown-command]" in report


def test_junit_has_a_case_for_each_script_and_each_has_a_fresh_panel():
    result = run_scripts({"a.dwin": "write 5000 1", "<b>.dwin": 'write 5010 "<&\\x01>"\nexpect-text "\\uFFFF]]>"',
                          "c.dwin": "pixel 900 0", "d.dwin": "expect-vp 5000 215"}, "--junit", "out/r.xml", status=2)
    assert "2 of 4 scripts passed" in result.stderr
    suite = ElementTree.parse("out/r.xml").find("testsuite")
    assert [suite.get(key) for key in ("tests", "failures", "errors")] == ["4", "1", "1"]
    assert [(case.get("name"), [each.tag for each in case]) for case in suite] == [
        ("a.dwin", []), ("<b>.dwin", ["failure"]), ("c.dwin", ["error"]), ("d.dwin", [])]
    failure = suite.find("*/failure")
    assert failure.get("message").startswith("<b>.dwin:2: expected") and '"21.5"' in failure.text


@pytest.mark.parametrize("text, project", [("jump", []), ("page", ["absent"])])
def test_junit_is_written_when_nothing_could_run(text, project):
    run_scripts({"a.dwin": text}, *project, "--junit", "r.xml", status=2)
    assert ElementTree.parse("r.xml").getroot().get("errors") == "1"


def test_a_script_that_is_cut_short_has_not_passed(start):
    Path("t.dwin").write_text("page\nwait 1h")
    panel = start("--headless", "--clock", "real", "--script", "t.dwin", "--junit", "r.xml")
    panel.read_line()
    assert panel.stop() == -signal.SIGTERM
    assert "t.dwin:2: the run was stopped" in ElementTree.parse("r.xml").find("*/*/failure").get("message")


def test_artifacts_are_kept_for_each_failure_only():
    failing = "send 5A A5 05 82 5000 00FA\nexpect-page 1"
    run_scripts({"ok.dwin": "page", "a/t.dwin": failing, "b/t.dwin": failing}, "--artifacts", "out", status=1)
    assert set(os.listdir("out")) == {f"{name}.{kind}" for name in ("t", "t-2")
                                      for kind in ("screen.png", "trace.txt", "failure.txt")}
    assert Image.open("out/t.screen.png").size == (800, 480)
    assert "0x5000 <- 250" in Path("out/t.trace.txt").read_text()
    assert Path("out/t-2.failure.txt").read_text().startswith("b/t.dwin:2: ")
