"""The bytes of a point in Leica's GSI-16, in Sokkia's SDR33 and in LandXML 1.2.

A point's y is the file's easting and its x the northing, in metres. Its number and its note must
fit the format already.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from datetime import datetime
from html import escape

from ...plane.places import Point
from ...plane.rounding import fixed

FIELD_WIDTH = 16  # of every field in GSI-16 and SDR33
DECIMALS = 3
_MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")
# Gons, metres, hPa, Celsius, north before east, and angles to the right. Readers differ on whether
# the other order of the axes applies to the records, so only this one is safe.
_SDR_UNITS = "213111"
_SDR_JOB = "121111"  # long point names, with heights, and no corrections of distances


def gsi_lines(points: Iterable[Point]) -> Iterator[str]:
    """Yield a block for each point: the words 11, 81, 82, and 83 and 71 where it has a height and
    a note. Blocks are counted in four digits, which start again after 9999."""
    for index, point in enumerate(points):
        words = [f"*11{index % 9999 + 1:04}+{point.number:0>{FIELD_WIDTH}}"]
        for word, value in ((81, point.y), (82, point.x), (83, point.h)):
            if digits := fixed(value, DECIMALS, sign=True).replace(".", ""):
                words.append(f"{word}..10{digits.zfill(FIELD_WIDTH + 1)}")  # keyed in, millimetres
        if point.note:
            words.append(f"71....+{point.note:0>{FIELD_WIDTH}}")
        yield " ".join(words) + " "


def sdr_lines(points: Iterable[Point], job: str, time: datetime) -> Iterator[str]:
    """Yield the header, the job, and a record 08 for each point. A missing height is blank."""
    stamp = f"{time:%d}-{_MONTHS[time.month - 1]}-{time:%y %H:%M}"
    yield f"00NM{_fields('SDR33 V04-04.02')}0000{_fields(stamp)}{_SDR_UNITS}"
    yield f"10NM{_fields(job)}{_SDR_JOB}"
    for point in points:
        values = (fixed(value, DECIMALS) for value in (point.x, point.y, point.h))
        yield f"08KI{point.number:>{FIELD_WIDTH}}{_fields(*values, point.note or '')}"


def _fields(*texts: str) -> str:
    return "".join(text.ljust(FIELD_WIDTH) for text in texts)


def landxml_lines(points: Iterable[Point], epsg: str, time: datetime) -> Iterator[str]:
    """Yield a file of CgPoints, each with its northing, its easting and any height. `epsg` is the
    code of their system, or empty."""
    from ..landxml.writing import opening_lines  # not needed as QGIS starts

    yield from opening_lines(epsg, time)
    yield "  <CgPoints>"
    for point in points:
        values = " ".join(fixed(value, DECIMALS) for value in (point.x, point.y, point.h)).strip()
        # Controllers read the code, and design programs the description.
        note = f' code="{escape(point.note)}" desc="{escape(point.note)}"' if point.note else ""
        yield f'    <CgPoint name="{escape(point.number)}"{note}>{values}</CgPoint>'
    yield "  </CgPoints>"
    yield "</LandXML>"
