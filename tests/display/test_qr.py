"""A QR code on the screen is read back by an independent decoder."""
import shutil
import subprocess

import pytest
from PIL import Image
from program import script

# On page 0: VP 0x1000, at 20,20, with modules of 3 pixels.
RECORD = bytes.fromhex("5A25 FFFF 0008 1000 0014 0014 0003")


@pytest.mark.parametrize("length", [1, 154, 155, 458])
def test_zbarimg_gives_the_payload(tmp_path, length):
    if not shutil.which("zbarimg"):
        pytest.skip("zbarimg is not installed")
    card = tmp_path / "DWIN_SET"
    card.mkdir()
    (card / "14.bin").write_bytes(RECORD.ljust(2048, b"\0"))
    Image.new("RGB", (480, 272), "white").save(card / "0.bmp")
    payload = ("WIFI:S:kitchen;T:WPA;P:0123456789;;" * 14)[:length]
    script(f'write 1000 "{payload}"\nscreenshot qr.png', card, "--panel", "t5")
    decoded = subprocess.run(["zbarimg", "--quiet", "--raw", "--nodbus", "qr.png"], capture_output=True, text=True)
    assert decoded.stdout == payload + "\n"
