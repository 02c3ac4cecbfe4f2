#!/usr/bin/env python3
"""Measures the 8051: against s51 on the same image, and against real time. It needs sdcc and s51.

All times are CPU time, and each figure is the best of several runs.
"""
import json
import re
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
WORK = SOURCE / "tools" / "benchmark" / "firmware" / "work.c"
RUNS = 3
S51_INSTRUCTIONS = 3_000_000


def timed(command: list[str], stdin: str) -> tuple[float, str]:
    """Returns the least CPU time that the command took, and its output."""
    times = []
    for _ in range(RUNS):
        before = resource.getrusage(resource.RUSAGE_CHILDREN)
        output = subprocess.run(command, input=stdin, capture_output=True, text=True, check=True).stdout
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
        times.append(after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime)
    return min(times), output


def build(folder: Path, source: Path, preamble: str = "") -> Path:
    folder.mkdir()
    (folder / "main.c").write_text(f'{preamble}\n#include "{source}"\n')
    subprocess.run([SOURCE / "tools" / "firmware" / "build", folder / "T5L51.bin", folder / "main.c"], check=True)
    return folder


def emulate(program: str, project: Path, seconds: int) -> tuple[float, int]:
    """Returns the CPU time that so many of the panel's seconds take, and the instructions in them."""
    command = [program, "run", str(project), "--panel", "t5l", "--headless", "--script", "-"]
    time, output = timed(command, f"wait {seconds}s\nstatus\n")
    return time, json.loads(output)["cpu"]["instructions"]


def intel_hex(image: bytes) -> str:
    records = [bytes([len(image[at:at + 32]), at >> 8, at & 0xFF, 0]) + image[at:at + 32]
               for at in range(0, len(image), 32)]
    return "".join(f":{record.hex()}{-sum(record) & 0xFF:02x}\n" for record in records).upper() + ":00000001FF\n"


def s51_rate(project: Path) -> float:
    """Instructions a second, without the time that it takes to start."""
    path = project / "image.ihx"
    path.write_text(intel_hex((project / "T5L51.bin").read_bytes()))
    command = ["s51", "-t", "8052", "-b", str(path)]
    idle, _ = timed(command, "quit\n")
    time, output = timed(command, f"step {S51_INSTRUCTIONS}\nstate\nquit\n")
    return int(re.findall(r"Inst= (\d+)", output)[0]) / (time - idle)


def measure(program: str) -> dict[str, float]:
    with tempfile.TemporaryDirectory() as scratch:
        plain = build(Path(scratch, "plain"), WORK)
        ticking = build(Path(scratch, "ticking"), WORK, "#define TICK_HZ 1000000")
        modbus = build(Path(scratch, "modbus"), SOURCE / "tools" / "firmware" / "modbus_master.c")
        time, instructions = emulate(program, plain, 2)
        theirs = s51_rate(plain)
        return {
            "million instructions a second": instructions / time / 1e6,
            "million instructions a second in s51": theirs / 1e6,
            "times the rate of s51": instructions / time / theirs,
            "times real time, busy": 2 / time,
            "times real time, busy with a million interrupts a second": 2 / emulate(program, ticking, 2)[0],
            "times real time, the Modbus master": 60 / emulate(program, modbus, 60)[0],
        }


if __name__ == "__main__":
    for name, figure in measure(sys.argv[1] if len(sys.argv) > 1 else str(SOURCE / "build" / "dwinemu")).items():
        print(f"{figure:8.1f} {name}")
