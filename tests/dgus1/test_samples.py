"""Real DGUS I projects, with what their hosts sent and with a finger on their keypads."""
import pytest
from program import run, sample, script


@pytest.mark.parametrize("project, panel, recording", [
    ("cushion", "dgus1", "cushion-run"),
    *[("i3plus", panel, f"i3plusplus-{name}")
      for panel in ("dgus1", "mini") for name in ("boot", "printing", "sd", "statistics", "temperature")]])
def test_a_recording_passes_without_warnings(project, panel, recording):
    run("run", sample(f"projects/dgus1-{project}"), "--panel", panel, "--headless", "--strict",
        "--script", sample(f"traffic/dgus1/{recording}.dwin"))


def test_number_entry():
    script("""tap goto=2
              discard
              tap vp=002E
              type "542"
              expect 5A A5 06 83 002E 01 021E
              expect-text "542"
              """, sample("projects/dgus1-cushion"), "--strict")


def test_clock_entry_and_another_header():
    script("""page 115
              tap 200 70
              type "310228123456"
              expect-text "2031-02-28 12:34:5"
              discard
              send A5 5A 03 81 20 03
              expect A5 5A 06 81 20 03 31 02 28
              """, sample("projects/dgus1-coin"), "--strict")
