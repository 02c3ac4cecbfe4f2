"""The script commands as methods. Durations are in seconds; bytes are `bytes`, or hex text as in a script."""
from __future__ import annotations

import os
from typing import Any, Iterable, NamedTuple, Union

from .connection import Connection, PathLike

# pytest then shows the line of the test, not ours.
__tracebackhide__ = True

Bytes = Union[bytes, bytearray, str]
Area = tuple[int, int, int, int]


class Text(NamedTuple):
    text: str
    x: int
    y: int
    width: int
    height: int


class Diagnostic(NamedTuple):
    name: str
    severity: str
    message: str
    times: int


def _quoted(text: PathLike) -> str:
    special = '"\\\x7f'
    return '"' + "".join(f"\\u{ord(c):04X}" if c < " " or c in special else c for c in os.fspath(text)) + '"'


def _hex(data: Bytes) -> str:
    return data if isinstance(data, str) else data.hex(" ")


def _duration(seconds: float) -> str:
    return f"{seconds:.9f}s"


def _key(name: str, value: int | Area | None) -> str | None:
    if value is None:
        return None
    return f"{name}={value if isinstance(value, int) else ','.join(map(str, value))}"


def setting_text(value: object) -> str:
    return ("on" if value else "off") if isinstance(value, bool) else str(value)


class Panel(Connection):
    """A running panel. Each `expect...` waits until it holds, or raises ExpectationFailed at the timeout."""

    def _run(self, *words: object) -> Any:
        return self.command(" ".join(str(word) for word in words if word is not None)).value

    # Bytes and time

    def send(self, data: Bytes, *, uart: int | None = None) -> None:
        self._run("send", _key("uart", uart), _hex(data))

    def expect(self, data: Bytes, *, uart: int | None = None) -> None:
        self._run("expect", _key("uart", uart), _hex(data))

    def expect_silence(self, seconds: float, *, uart: int | None = None) -> None:
        self._run("expect-silence", _key("uart", uart), _duration(seconds))

    def expect_host(self, data: Bytes, *, uart: int | None = None) -> None:
        self._run("expect-host", _key("uart", uart), _hex(data))

    def receive(self, *, uart: int | None = None) -> bytes:
        return bytes.fromhex(self._run("receive", _key("uart", uart)))

    def discard(self, *, uart: int | None = None) -> None:
        self._run("discard", _key("uart", uart))

    def wait(self, seconds: float) -> None:
        self._run("wait", _duration(seconds))

    def set_timeout(self, seconds: float) -> None:
        self._run("timeout", _duration(seconds))

    # Variables

    def write(self, vp: int, *words: int) -> None:
        self._run("write", hex(vp), *map(int, words))

    def write_text(self, vp: int, text: str) -> None:
        self._run("write", hex(vp), _quoted(text))

    def read(self, vp: int, count: int = 1) -> list[int]:
        return list(self._run("read", hex(vp), count))

    def expect_vp(self, vp: int, *words: int) -> None:
        self._run("expect-vp", hex(vp), *map(int, words))

    # Touch

    def tap(self, x: int | None = None, y: int | None = None, *, vp: int | None = None, value: int | None = None,
            goto: int | None = None) -> None:
        """Taps a point, the control that changes `vp` (to `value`), or the one that leads to page `goto`."""
        self._run("tap", x, y, None if vp is None else f"vp={vp:#x}", _key("value", value), _key("goto", goto))

    def press(self, x: int, y: int) -> None:
        self._run("press", x, y)

    def move(self, x: int, y: int) -> None:
        self._run("move", x, y)

    def release(self) -> None:
        self._run("release")

    def type(self, text: str) -> None:
        self._run("type", _quoted(text))

    def key(self, code: int) -> None:
        self._run("key", code)

    # The screen

    def page(self) -> int:
        return int(self._run("page"))

    def show_page(self, page: int) -> None:
        self._run("page", page)

    def expect_page(self, page: int) -> None:
        self._run("expect-page", page)

    def texts(self) -> list[Text]:
        return [Text(*(each[field] for field in Text._fields)) for each in self._run("texts")]

    def expect_text(self, text: str) -> None:
        self._run("expect-text", _quoted(text))

    def expect_no_text(self, text: str) -> None:
        self._run("expect-no-text", _quoted(text))

    def controls(self) -> list[dict[str, Any]]:
        return list(self._run("controls"))

    def pixel(self, x: int, y: int) -> int:
        return int(self._run("pixel", x, y))

    def expect_pixel(self, x: int, y: int, colour: int) -> None:
        self._run("expect-pixel", x, y, colour)

    def screenshot(self, path: PathLike) -> None:
        self._run("screenshot", _quoted(path))

    def expect_screen(self, path: PathLike, *, region: Area | None = None, ignore: Iterable[Area] = (),
                      tolerance: int = 0) -> None:
        """Areas are (x, y, width, height)."""
        self._run("expect-screen", _quoted(path), _key("region", region), *(_key("ignore", area) for area in ignore),
                  _key("tolerance", tolerance))

    def expect_backlight(self, percent: int) -> None:
        self._run("expect-backlight", percent)

    # The machine

    def expect_sound(self, clip: int | None = None) -> None:
        self._run("expect-sound", clip)

    def expect_diagnostic(self, name: str) -> None:
        self._run("expect-diagnostic", name)

    def diagnostics(self) -> list[Diagnostic]:
        return [Diagnostic(each["name"], each["severity"], each["message"], each["count"])
                for each in self._run("diagnostics")]

    def status(self) -> dict[str, Any]:
        return dict(self._run("status"))

    def set(self, key: str, value: object) -> None:
        self._run("set", key, _quoted(setting_text(value)))

    def power_cycle(self) -> None:
        self._run("power-cycle")

    def save_state(self, path: PathLike) -> None:
        self._run("save-state", _quoted(path))

    def load_state(self, path: PathLike) -> None:
        self._run("load-state", _quoted(path))

    def include(self, script: PathLike) -> None:
        self._run("include", _quoted(script))
