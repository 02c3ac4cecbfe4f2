"""Runs the commands of the docs as a reader would: in a copy of the example, with dwinemu installed."""
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from program import BUILD, DEMO, PATIENCE, PROGRAM, SOURCE, environment


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", (SOURCE / "docs" / page).read_text(), re.MULTILINE | re.DOTALL)


def add_command(name, text):
    path = Path("tools", name)
    path.parent.mkdir(exist_ok=True)
    path.write_text(f'#!/bin/sh\nexec {text} "$@"\n')
    path.chmod(0o755)


def install_library():
    """Returns the variables that find it."""
    subprocess.run(["cmake", "--install", BUILD, "--prefix", "prefix"], check=True, capture_output=True)
    # A library that was built with sanitizers needs them in the program too.
    cache = (BUILD / "CMakeCache.txt").read_text()
    if sanitizers := re.search(r"^DWINEMU_SANITIZE:\w+=(.+)", cache, re.MULTILINE):
        add_command("cc", f"{shutil.which('cc')} -fsanitize={sanitizers[1]}")
    packages = next(Path("prefix").resolve().rglob("dwinemu.pc")).parent
    return {"PKG_CONFIG_PATH": str(packages), "LD_LIBRARY_PATH": str(packages.parent)}


def follow(commands, **variables):
    shutil.copytree(SOURCE / "docs" / "example", ".", dirs_exist_ok=True)
    add_command("dwinemu", PROGRAM)
    add_command("pytest", f"{sys.executable} -m pytest -p dwinemu.pytest_plugin")
    variables = environment(PATH=f"{Path('tools').resolve()}:{os.environ['PATH']}", PROJECT=str(DEMO),
                            PYTHONPATH=str(SOURCE / "tools" / "python"), PYTEST_DISABLE_PLUGIN_AUTOLOAD="1",
                            **variables)
    assert commands
    result = subprocess.run(["sh", "-ex", "-c", "".join(commands)], env=variables, stdin=subprocess.DEVNULL,
                            capture_output=True, text=True, timeout=2 * PATIENCE)
    assert result.returncode == 0, result.stdout + result.stderr
