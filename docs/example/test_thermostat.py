"""The firmware as a process, driven from pytest."""
import os

import pytest

FIRMWARE = os.environ.get("FIRMWARE", "./thermostat")


@pytest.fixture
def panel(start_panel):
    panel = start_panel(host=[FIRMWARE, "{port}"], settings={"timing": "real"}, strict=True, timeout=20)
    panel.expect_text("Heating to 22.0")
    return panel


def test_it_shows_the_room(panel):
    assert "19.5" in [each.text for each in panel.texts()]


@pytest.mark.parametrize("mode, status", [(0, "Off"), (2, "Idle")])
def test_other_modes_stop_the_heating(panel, mode, status):
    panel.tap(vp=0x5002, value=mode)
    panel.expect_text(status)
    assert status in [each.text for each in panel.texts()]
    assert panel.read(0x5003) == [0]
