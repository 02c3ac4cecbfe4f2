"""The example, built for a Cortex-M3, passes its script in QEMU: through the pty as the tutorial has it, and by TCP."""
import shutil

import pytest

from tutorial import blocks, follow


@pytest.mark.parametrize("transport", ["pty", "tcp"])
def test_the_image_in_qemu(transport):
    for tool in ("arm-none-eabi-gcc", "qemu-system-arm"):
        if not shutil.which(tool):
            pytest.skip(f"{tool} is not installed")
    [commands] = [block for block in blocks("testing.md", "sh") if "qemu" in block]
    if transport == "tcp":
        commands = commands.partition("-chardev")[0].replace("--headless", "--headless --serial listen:0")
        commands += "-serial tcp:{port},nodelay=on"
    follow([commands])
