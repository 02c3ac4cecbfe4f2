"""screenshot, expect-screen and --update-screens."""
import os
from pathlib import Path

import pytest
from PIL import Image

from program import run, script

RED = (255, 0, 0)


@pytest.fixture
def reference():
    """The demo's screen, but 5 off in the green of the pixel at 100,50."""
    script("screenshot true.png")
    picture = Image.open("true.png").convert("RGB")
    red, green, blue = picture.getpixel((100, 50))
    picture.putpixel((100, 50), (red, green + 5 if green < 128 else green - 5, blue))
    picture.save("ref.png")
    return picture


@pytest.mark.parametrize("options, status", [
    ("", 1), ("tolerance=4", 1), ("tolerance=5", 0),
    ("region=0,0,101,51", 1), ("region=0,0,100,480", 0), ("region=0,51,800,429", 0),
    ("ignore=0,0,9,9 ignore=100,50,1,1", 0), ("ignore=0,0,100,480", 1), ("region=0,0,801,1", 2),
])
def test_what_is_compared(reference, options, status):
    script(f"expect-screen ref.png {options}", status=status)


def test_a_failure_shows_the_difference(reference):
    assert "1 pixel differs by up to 5, within 100,50,1,1" in script("expect-screen ref.png", status=1).stderr
    assert Path("ref.actual.png").read_bytes() == Path("true.png").read_bytes()
    difference = Image.open("ref.diff.png").convert("RGB")
    assert difference.getpixel((100, 50)) == RED and list(difference.getdata()).count(RED) == 1


def test_with_artifacts_the_evidence_goes_there(reference):
    script("expect-screen ref.png", "--artifacts", "out", status=1)
    assert {"stdin.ref.actual.png", "stdin.ref.diff.png"} < set(os.listdir("out")) and not Path("ref.diff.png").exists()


def test_a_reference_may_be_of_the_region_alone_and_have_alpha(reference):
    reference.crop((200, 100, 300, 160)).convert("RGBA").save("part.png")
    script("expect-screen part.png region=200,100,100,60")
    assert "which is 100x60, but the screen is 800x480" in script("expect-screen part.png", status=1).stderr


def test_it_waits_for_the_screen(reference):
    script("page 1\nset power-cut 1s\nexpect-screen true.png")


def test_a_missing_or_damaged_reference_is_named():
    Path("bad.png").write_text("not a picture")
    for name in ("absent.png", "bad.png"):
        messages = script(f"expect-screen {name}", status=2).stderr
        assert name in messages and "--update-screens" in messages


def test_updating_writes_only_what_differs(reference):
    before = Path("ref.png").read_bytes()
    script("expect-screen ref.png tolerance=5\nexpect-screen new/one.png", "--update-screens")
    assert Path("ref.png").read_bytes() == before
    script("expect-screen ref.png", "--update-screens")
    assert Path("ref.png").read_bytes() == Path("new/one.png").read_bytes() == Path("true.png").read_bytes()


def test_updating_works_against_a_live_host():
    Path("t.dwin").write_text("timeout 1h\nexpect-host FA\nexpect-screen live.png")
    run("--headless", "--script", "t.dwin", "--update-screens", "--", "sh", "-c",
        r"printf '\132\245\005\202\120\000\000\372' > {port}; exec sleep 1000")
    script("write 5000 250\nexpect-screen live.png")
