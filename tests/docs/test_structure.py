"""The rules of the tree that no compiler checks, and that the docs name only what exists."""
import re

from program import SOURCE, run

ROOMS = ["render", "assets", "core", "emulator"]
PAGES = [SOURCE / "README.md", *(SOURCE / "docs").rglob("*.md")]


def includes(room):
    for path in (SOURCE / room).rglob("*.[ch]"):
        for included in re.findall(r'#include ["<](.*)[">]', path.read_text()):
            yield path, included


def test_no_include_runs_upwards():
    for level, room in enumerate(ROOMS):
        above = (*ROOMS[level + 1:], "tests", "docs")
        assert [(path, name) for path, name in includes(room) if name.split("/")[0] in above] == []


def test_the_library_is_portable_outside_its_posix_files():
    system = re.compile(r"unistd|fcntl|dirent|pthread|signal|^time|^sys/")
    found = [(path, name) for room in ROOMS[:3] for path, name in includes(room)
             if system.search(name) and not path.stem.endswith("_posix")]
    assert found == []


def test_links_lead_somewhere():
    for page in PAGES:
        for target in re.findall(r"\]\((?!http)([^)#]+)", page.read_text()):
            assert (page.parent / target).exists(), f"{page.name} links to {target}"


def test_paths_in_the_docs_exist():
    for page in PAGES:
        for path in re.findall(r"`((?:render|assets|core|emulator|tools|tests)/[\w/.-]+)`", page.read_text()):
            assert (SOURCE / path).exists(), f"{page.name} names {path}"


def test_each_guess_is_where_the_docs_say():
    for row in re.findall(r"^\|.*\|.*\|(.*)\|$", (SOURCE / "docs" / "fidelity.md").read_text(), re.M):
        files = [SOURCE / name for name in re.findall(r"`(\w+/[\w/]+\.[ch])`", row)]
        for name in re.findall(r"`(\w+)`", row):
            assert any(name in file.read_text() for file in files), f"{name} is not in {files}"


def test_the_readme_lists_every_page():
    readme = (SOURCE / "README.md").read_text()
    assert [page.name for page in (SOURCE / "docs").glob("*.md") if f"docs/{page.name}" not in readme] == []


def test_the_man_page_has_every_command_and_option():
    manual = (SOURCE / "tools" / "install" / "dwinemu.1").read_text().replace("\\-", "-")
    commands = re.findall(r"^dwinemu (\w+) ", run("--help").stdout, re.M)[1:]
    options = {option for name in commands for option in re.findall(r"^  (-[\w-]+)", run(name, "--help").stdout, re.M)}
    assert len(commands) == 7 and "--serial" in options
    assert [word for word in (*commands, *options) if word not in manual] == []
