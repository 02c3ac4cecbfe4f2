"""The docs list exactly the commands, options and settings that the program has."""
import re

from program import SOURCE, run


def documented(*pages):
    """What the first column of each table has in backquotes."""
    text = "".join((SOURCE / "docs" / page).read_text() for page in pages)
    return {cell.replace("\\|", "|") for cell in re.findall(r"^\| `([^`]+)` \|", text, re.MULTILINE)}


def listed(*arguments):
    return {line for line in run(*arguments).stdout.splitlines() if not line.startswith(" ")}


def test_script_commands():
    assert documented("scripts.md") - {"uart=N"} == listed("help", "script")


def test_settings():
    cells = documented("command-line.md", "serial-ports.md")
    assert {cell for cell in cells if re.match(r"[a-z][a-z-]*=", cell)} == listed("help", "settings")


def test_commands_and_options():
    cells = documented("command-line.md")
    usages = {line for line in listed("--help") if line.startswith("dwinemu ") and "emulates" not in line}
    assert {cell for cell in cells if cell.startswith("dwinemu ")} == usages
    helps = "".join(run(usage.split()[1], "--help").stdout for usage in usages)
    options = set(re.findall(r"^  (-[a-z-]+)", helps, re.MULTILINE))
    assert {re.match("[a-z-]+", cell)[0] for cell in cells if cell.startswith("-")} == options
