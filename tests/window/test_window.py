"""The real window, on a virtual display, under real clicks."""
import subprocess

from program import PATIENCE, Host


def xdotool(display, *arguments):
    return subprocess.run(["xdotool", *map(str, arguments)], env=display, check=True, capture_output=True, text=True,
                          timeout=PATIENCE).stdout.strip()


def test_a_click_reaches_the_host(start, display):
    panel = start(env=display)
    with Host(panel.port()) as host:
        window = xdotool(display, "search", "--sync", "--onlyvisible", "--pid", panel.process.pid).split()[0]
        xdotool(display, "mousemove", "--window", window, 700, 200, "click", 1)
        host.expect("5A A5 06 83 5001 01 00E1")
    assert panel.stop() == 0
