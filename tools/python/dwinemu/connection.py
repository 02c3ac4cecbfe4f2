"""The control protocol: a command goes out, and its answer comes back."""
from __future__ import annotations

import json
import os
import socket
from typing import Any, NamedTuple, TypeVar, Union

PathLike = Union[str, "os.PathLike[str]"]
Self = TypeVar("Self", bound="Connection")

_FAILED = 1
_LONGEST_ADDRESS = 107


class Error(Exception):
    """Whatever this package raises."""


class ExpectationFailed(Error, AssertionError):
    """An expectation did not come to hold."""


class CommandError(Error):
    """A command is wrong, or cannot be carried out."""


class Stopped(Error):
    """The emulator did not start, or has ended, as it does when its host exits."""


class Answer(NamedTuple):
    output: list[str]
    """The lines that a script would print."""
    value: Any
    """The same as data, or None."""


def _connect(channel: socket.socket, path: str) -> None:
    if len(os.fsencode(path)) <= _LONGEST_ADDRESS:
        channel.connect(path)
        return
    folder = os.open(os.path.dirname(path), os.O_RDONLY)
    try:
        channel.connect(f"/proc/self/fd/{folder}/{os.path.basename(path)}")
    finally:
        os.close(folder)


class Connection:
    """A client of `dwinemu --control SOCKET`, for one thread at a time. A panel takes many."""

    def __init__(self, control: PathLike) -> None:
        self.control = os.path.abspath(control)
        self._socket = socket.socket(socket.AF_UNIX)
        try:
            _connect(self._socket, self.control)
        except OSError as error:
            self._socket.close()
            raise Stopped(f"cannot reach a panel at {self.control}: {error}") from None
        self._answers = self._socket.makefile("rb")
        self._unanswered = 0

    def __enter__(self: Self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        self._answers.close()
        self._socket.close()

    def command(self, line: str) -> Answer:
        """Runs one line of the script language. Its paths are relative to the working folder."""
        __tracebackhide__ = True
        answer = self._exchange({"command": line, "folder": os.getcwd()})
        if not answer["ok"]:
            raise (ExpectationFailed if answer["status"] == _FAILED else CommandError)(answer["error"])
        return Answer(answer["output"], answer.get("value"))

    def _exchange(self, request: dict[str, str]) -> Any:
        __tracebackhide__ = True
        line = b""
        try:
            self._socket.sendall(json.dumps(request).encode() + b"\n")
            self._unanswered += 1
            # A command that an exception interrupted is still answered, and that answer comes first.
            while self._unanswered > 0:
                line = self._answers.readline()
                self._unanswered -= 1
        except OSError:
            line = b""
        if not line.endswith(b"\n"):
            raise Stopped(self._why_stopped())
        return json.loads(line)

    def _why_stopped(self) -> str:
        return "the emulator has stopped"
