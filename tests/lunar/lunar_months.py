"""Writes the months of the package lunardate from 2000-01-01 on: year, month, leap, first day, last day."""
import struct
import sys
from typing import Iterator


def months() -> Iterator[bytes]:
    try:
        from lunardate import LunarDate, yearInfos  # type: ignore
    except ImportError:
        return  # the test skips
    start = LunarDate.fromSolarDate(2000, 1, 1)
    for year in range(start.year, 2100):
        for month, days, leap in LunarDate._enumMonth(yearInfos[year - 1900]):
            if (year, month) >= (start.year, start.month):
                first = start.day if (year, month) == (start.year, start.month) else 1
                yield struct.pack(">HBBBB", year, month, leap, first, days)


with open(sys.argv[1], "wb") as output:
    output.writelines(months())
