"""The fixture `start_panel`. Installing the package makes pytest load this."""
from __future__ import annotations

import contextlib
import re
from pathlib import Path
from typing import Any, Callable, Iterator

import pytest

from .connection import Error
from .emulator import Emulator

_STARTED = pytest.StashKey[list[Emulator]]()


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("dwinemu")
    group.addoption("--dwinemu-artifacts", metavar="DIR", help="where the screen of a failed test goes")
    group.addoption("--dwinemu-update-screens", action="store_true", help="rewrite the pictures of expect_screen")


def _artifacts(item: pytest.Item) -> Path | None:
    folder = item.config.getoption("dwinemu_artifacts")
    return Path(item.config.invocation_params.dir, folder, re.sub(r"[^\w.-]+", "-", item.nodeid)) if folder else None


@pytest.fixture
def start_panel(request: pytest.FixtureRequest) -> Iterator[Callable[..., Emulator]]:
    """A function that takes the arguments of dwinemu.Emulator. What it starts is stopped after the test."""
    started = request.node.stash[_STARTED] = list[Emulator]()
    common = ["--update-screens"] if request.config.getoption("dwinemu_update_screens") else []
    if folder := _artifacts(request.node):
        common += ["--artifacts", str(folder)]
    with contextlib.ExitStack() as stack:

        def start(*arguments: Any, **keywords: Any) -> Emulator:
            keywords["options"] = [*common, *keywords.get("options", ())]
            started.append(stack.enter_context(Emulator(*arguments, **keywords)))
            return started[-1]

        yield start


def pytest_exception_interact(node: object, report: pytest.TestReport) -> None:
    """Adds what each panel printed to a failed test's report, and keeps its screen."""
    if not isinstance(node, pytest.Item) or _STARTED not in node.stash or report.when == "teardown":
        return
    started = node.stash[_STARTED]
    for number, panel in enumerate(started, 1):
        report.sections.append((f"dwinemu {number}", panel.messages()))
        if folder := _artifacts(node):
            with contextlib.suppress(Error):
                panel.screenshot(folder / f"screen-{number}.png")
