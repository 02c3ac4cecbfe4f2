"""What the tests of the program share: running it, its pty, the sample projects and a display."""
import os
import subprocess
import sys
from pathlib import Path

import pytest

sys.path.insert(0, str(Path(__file__).parent / "support"))

from program import Running, environment  # noqa: E402

SKIPPED = 77


def pytest_sessionfinish(session, exitstatus):
    """Lets ctest show a skip, which it would otherwise count as a pass."""
    if exitstatus == 0 and session.config.pluginmanager.get_plugin("terminalreporter").stats.get("skipped"):
        session.exitstatus = SKIPPED


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def start():
    """Starts the program in the background; whatever is still running is stopped after the test."""
    started = []

    def start_one(*arguments, **options):
        started.append(Running(arguments, **options))
        return started[-1]

    yield start_one
    for running in started:
        running.stop()


@pytest.fixture(scope="session")
def display():
    """The environment for programs that are to use a virtual X display of their own."""
    reader, writer = os.pipe()
    command = ["Xvfb", "-displayfd", str(writer), "-screen", "0", "1920x1200x24", "-nolisten", "tcp", "-noreset"]
    server = subprocess.Popen(command, pass_fds=[writer], stderr=subprocess.DEVNULL)
    os.close(writer)
    with os.fdopen(reader) as announcement:
        number = announcement.readline().strip()
    assert number, "Xvfb did not start"
    # SDL and X keep allocations until the process ends.
    yield environment(DISPLAY=f":{number}", SDL_AUDIODRIVER="dummy", ASAN_OPTIONS="detect_leaks=0")
    server.terminate()
    server.wait()
