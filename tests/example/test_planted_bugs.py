"""Each bug that extra.cmake plants in the example fails a test, with a message that points at it."""
import subprocess
from pathlib import Path

import pytest

from program import BUILD, DEMO, PATIENCE, SOURCE, run

EXAMPLE = SOURCE / "docs" / "example"


@pytest.mark.parametrize("bug, clue", [("wrong_vp", "0x5100"), ("wrong_scale", 'shows "1.9"'),
                                       ("unterminated", 'shows "Idleing to 22.0"'), ("early", "[sent-while-booting]")])
def test_the_c_test_finds(bug, clue):
    result = subprocess.run([BUILD / "example" / bug / "test_thermostat", DEMO], capture_output=True, text=True,
                            timeout=PATIENCE)
    assert result.returncode != 0 and clue in result.stderr


@pytest.mark.parametrize("bug, clues", [("wrong_vp", ['expected the text "19.5"', "0x5100 <- 195"]),
                                        ("wrong_scale", ['expected the text "19.5"', '"1.9"', "0x5000 <- 19"]),
                                        ("unterminated", ['expected no text "to 22.5"', '"Idleing to 22.5"'])])
def test_the_script_finds(bug, clues):
    # The status is written last, so the lines that look at something else need not wait.
    text = (EXAMPLE / "thermostat.dwin").read_text()
    for line in ('expect-text "19.5"', 'expect-no-text "to 22.5"'):
        text = text.replace(line, f"timeout 0s\n{line}\ntimeout 20s")
    Path("t.dwin").write_text(text)
    result = run("--headless", "--script", "t.dwin", "--", BUILD / "example" / bug / "thermostat", "{port}", status=1)
    assert [clue for clue in clues if clue not in result.stderr] == []
