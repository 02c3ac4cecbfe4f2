"""Starting and stopping the program."""
from __future__ import annotations

import contextlib
import os
import shutil
import subprocess
import tempfile
import time
import weakref
from pathlib import Path
from typing import Mapping, Sequence

from .connection import ExpectationFailed, PathLike, Stopped
from .panel import Panel, setting_text

_PATIENCE = 60
_FAILED = 1


def _end(process: subprocess.Popen[bytes]) -> int:
    process.terminate()
    try:
        return process.wait(_PATIENCE)
    except subprocess.TimeoutExpired:
        process.kill()
        return process.wait()


def _clean_up(process: subprocess.Popen[bytes], folder: Path) -> None:
    _end(process)
    shutil.rmtree(folder, ignore_errors=True)


class Emulator(Panel):
    """A headless panel in a process of its own, with a private socket and pty, so that any number can run at once.

    With no `project` and no `panel` it is the demo. `host` is a command to run against it, in which "{port}" is the
    port. With neither `host` nor `serial` it has no port, and its clock is virtual. Under `strict`, closing it fails
    if the panel raised a warning that no expectation used. `options` are further arguments for `dwinemu run`.
    """

    def __init__(self, project: PathLike | None = None, *, panel: str | None = None,
                 host: Sequence[PathLike] = (), serial: str | None = None,
                 settings: Mapping[str, object] | None = None, strict: bool = False, timeout: float | None = None,
                 options: Sequence[PathLike] = (), program: PathLike | None = None) -> None:
        if isinstance(host, str) or isinstance(options, str):
            raise TypeError("host and options are lists of arguments")
        self._folder = Path(tempfile.mkdtemp(prefix="dwinemu-"))
        self._strict = strict
        self._last_messages = ""
        control = self._folder / "control"
        usual = os.environ.get("DWINEMU", "dwinemu")
        command: list[PathLike] = [program or usual, "run", "--headless"]
        command += ["--control", control, "--serial", serial or ("pty" if host else "none")]
        command += [project] if project else []
        command += ["--panel", panel] if panel else []
        command += [f"--set={key}={setting_text(value)}" for key, value in (settings or {}).items()]
        command += ["--strict"] if strict else []
        command += [*options, "--", *host] if host else options
        self._launch(command)
        try:
            self.ports = self._await_ports()
            """By the labels that the program prints: "serial", "uart4" and so on."""
            super().__init__(control)
            if timeout is not None:
                self.set_timeout(timeout)
        except Stopped:
            why = self._why_stopped()
            self._clean_up()
            raise Stopped(why) from None

    @property
    def port(self) -> str:
        """The main port, for a serial library to open."""
        return self.ports["serial"]

    def messages(self) -> str:
        """What the emulator and its host have printed."""
        with contextlib.suppress(FileNotFoundError):
            self._last_messages = (self._folder / "log").read_text(encoding="utf-8", errors="replace")
        return self._last_messages

    def close(self) -> None:
        """Stops the emulator and its host."""
        __tracebackhide__ = True
        if not self._clean_up.alive:
            return
        try:
            with contextlib.suppress(Stopped):
                if not self._unanswered:
                    self.command("quit")
                    self._process.wait(_PATIENCE)
            status = _end(self._process)
            self.messages()
        finally:
            super().close()
            self._clean_up()
        if self._strict and status == _FAILED:
            raise ExpectationFailed(self.messages())

    def _launch(self, command: Sequence[PathLike]) -> None:
        # A file and not a pipe, which a talkative host could fill.
        with open(self._folder / "log", "ab") as log:
            try:
                self._process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=log, stderr=log)
            except OSError as error:
                shutil.rmtree(self._folder)
                raise Stopped(f"cannot run {command[0]}: {error.strerror}; put dwinemu on PATH, or its path in the "
                              "variable DWINEMU") from None
        self._clean_up = weakref.finalize(self, _clean_up, self._process, self._folder)

    def _await_ports(self) -> dict[str, str]:
        deadline = time.monotonic() + _PATIENCE
        while "\ncontrol: " not in "\n" + self.messages():
            if self._process.poll() is not None or time.monotonic() > deadline:
                raise Stopped()
            time.sleep(0.002)
        lines = (line.partition(": ") for line in self.messages().partition("control: /")[0].splitlines())
        return {label: port for label, _, port in lines if label == "serial" or label.startswith("uart")}

    def _why_stopped(self) -> str:
        with contextlib.suppress(subprocess.TimeoutExpired):
            self._process.wait(_PATIENCE)
        return f"the emulator has stopped, with status {self._process.returncode}:\n{self.messages()}"
