"""Running the built program as a user would."""
import json
import os
import select
import socket
import subprocess
import tempfile
import time
from pathlib import Path

import pytest

SOURCE = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("DWINEMU_BUILD", SOURCE / "build"))
SAMPLES = Path(os.environ.get("DWINEMU_SAMPLES", SOURCE.parent / "shared"))
PROGRAM = BUILD / "dwinemu"
DEMO = BUILD / "demo" / "DWIN_SET"

# Only a broken program takes this long, however busy the machine.
PATIENCE = 60


def environment(**more):
    hidden = ("DISPLAY", "WAYLAND_DISPLAY", "SDL_VIDEODRIVER")
    return {**{key: value for key, value in os.environ.items() if key not in hidden}, **more}


def sample(relative):
    if not (SAMPLES / relative).exists():
        pytest.skip(f"there is no {SAMPLES / relative}")
    return SAMPLES / relative


def run(*arguments, status=0, stdin="", **options):
    """Runs the program to its end, and checks its exit status."""
    options.setdefault("env", environment())
    result = subprocess.run([PROGRAM, *map(str, arguments)], input=stdin, capture_output=True, encoding="utf-8",
                            timeout=PATIENCE, **options)
    assert result.returncode == status, result.stderr
    return result


def script(text, *arguments, status=0):
    """Runs a script headless; on the demo, unless the arguments name a project or a panel."""
    return run("run", *arguments, "--headless", "--script", "-", stdin=text, status=status)


def eventually(condition):
    """Waits until the condition gives something true, and returns that."""
    deadline = time.monotonic() + PATIENCE
    while not (result := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.01)
    return result


def read_exactly(descriptor, size):
    data = b""
    while len(data) < size:
        assert select.select([descriptor], [], [], PATIENCE)[0], f"only {data.hex(' ')} came"
        more = os.read(descriptor, size - len(data))
        assert more, f"it ended after {data.hex(' ')}"
        data += more
    return data


class Running:
    """The program in the background."""

    def __init__(self, arguments, **options):
        options.setdefault("env", environment())
        options.setdefault("stdin", subprocess.DEVNULL)
        self.log = tempfile.NamedTemporaryFile()
        self.process = subprocess.Popen([PROGRAM, *map(str, arguments)], stdout=subprocess.PIPE, stderr=self.log,
                                        **options)

    def read_line(self):
        line = b""
        while not line.endswith(b"\n"):
            try:
                line += read_exactly(self.process.stdout.fileno(), 1)
            except AssertionError:
                pytest.fail(f"no line came; standard error has: {self.messages()}")
        return line.decode().rstrip("\n")

    def port(self, label="serial"):
        """Waits for the line that says that a port is ready, and returns the port."""
        while not (line := self.read_line()).startswith(f"{label}: "):
            pass
        return line.split(": ", 1)[1]

    def messages(self):
        return Path(self.log.name).read_text()

    def wait(self):
        return self.process.wait(PATIENCE)

    def stop(self):
        if self.process.poll() is None:
            self.process.terminate()
        return self.wait()


class Host:
    """A host that opens a pty and changes none of its settings."""

    def __init__(self, path):
        self.descriptor = os.open(path, os.O_RDWR | os.O_NOCTTY)

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        os.close(self.descriptor)

    def send(self, hex_text):
        data = bytes.fromhex(hex_text)
        while data:
            data = data[os.write(self.descriptor, data):]

    def expect(self, hex_text):
        expected = bytes.fromhex(hex_text)
        assert read_exactly(self.descriptor, len(expected)).hex(" ") == expected.hex(" ")


class Client:
    """A client of the control socket that speaks the protocol itself."""

    def __init__(self, path="control"):
        self.socket = socket.socket(socket.AF_UNIX)
        self.socket.settimeout(PATIENCE)
        self.socket.connect(path)
        self.answers = self.socket.makefile("rb")

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        self.answers.close()
        self.socket.close()

    def say(self, line):
        self.socket.sendall(line.encode() + b"\n")

    def answer(self):
        return json.loads(self.answers.readline())

    def ask(self, line):
        self.say(line)
        return self.answer()

    def do(self, *lines):
        """Each must succeed. Returns the value of the last."""
        for line in lines:
            answer = self.ask(line)
            assert answer["ok"], answer["error"]
        return answer.get("value")
