"""Gusterberg and St. Stephen: the stable cadastre (Ratiborský, Geodezie 20, section 1.2.1).

Sheets are exact in an east-north Cassini plane, which has no published key to S-JTSK.
"""

from __future__ import annotations

import re
from dataclasses import replace

from ..geodesy.area import Box
from ..geodesy.systems import Country
from ..i18n import tr
from ..units import FATHOM
from .naming import WrongPart, by_rows, numbered_child, roman, within
from .series import Family, Plane, Series, Sheet, Suffix, Whole

_MILE = 4000  # fathoms
_FERRO = 17 + 40 / 60

_SECTION = r"(?:-(?:SEKCE-?)?(?:(?P<number>\d+)|(?P<across>[A-Z])[-/]?(?P<down>[A-Z]))"
_IN_FATHOMS = re.compile(
    r"(?:(?P<system>[A-Z]+)(?:2880|1440|720)-)?(?P<side>V-?S|Z-?S|O-?C|W-?C)-?"
    rf"(?P<column>[IVXL]+)-?(?P<row>\d+){_SECTION}(?:-(?:LIST-?)?(?P<i>\d)/(?P<j>\d))?)?"
)
_METRIC = re.compile(r"([SJ])-?([VZ])-?([IVXL]+)-?(\d+)(?:-(?:SEKCE-?)?(\d+)/(\d+))?")


def _from_origin(index: int) -> int:
    """Return the number of a column or a row. They count from 1 on both sides of an axis."""
    return index + 1 if index >= 0 else -index


def _index(count: int, positive: bool) -> int:
    return count - 1 if positive else -count


class _System:
    """One system's series. Its lands reach `miles` west, south, east and north of the origin."""

    def __init__(self, name: str, lat: float, lon_ferro: float, *miles: int) -> None:
        self.name, self.miles = name, miles
        west, south, east, north = miles
        crs = (
            f"PROJ:+proj=cass +lat_0={lat:.12f} +lon_0={lon_ferro - _FERRO:.12f} +a=6376045 +rf=310"
        )
        metres = Plane(crs, lambda e, n: (e, n), lambda u, v: (u, v), True, False)
        fathoms = replace(
            metres,
            to_lattice=lambda e, n: (e / FATHOM, n / FATHOM),
            from_lattice=lambda u, v: (u * FATHOM, v * FATHOM),
        )
        box = Box(-west * _MILE, -south * _MILE, east * _MILE, north * _MILE)
        self.mile = self._group(fathoms, box, _MILE, _MILE, Whole(self._mile_name))
        self.s2880 = self.mile.divided(2880, 4, 5, sheet=by_rows(4, "-{:02}"))
        self.s1440 = self.s2880.divided(
            1440, 2, 2, sheet=Suffix(lambda i, j: f" list {2 - i}/{3 + j}")
        )
        self.s720 = self.s2880.divided(
            720, 4, 4, sheet=Suffix(lambda i, j: f" list {4 - i}/{5 + j}")
        )
        box = Box(-west * 8000, -south * 10_000, east * 8000, north * 10_000)
        self.metric = self._group(metres, box, 8000, 10_000, Whole(_metric_name))
        self.s2500 = self.metric.divided(2500, 5, 8, sheet=Whole(_metric_section_name))

    def family(self) -> Family:
        return Family((self.s2880, self.s1440, self.s720, self.s2500), self._read)

    def _group(self, plane: Plane, box: Box, width: int, height: int, name: Whole) -> Series:
        return Series(
            self.name, 0, plane, box, width, height, {"sheet": name}, None, (Country.CZ,), True
        )

    def _mile_name(self, column: int, row: int) -> str:
        side = "V.S." if column >= 0 else "Z.S."
        return f"{side}{roman(_from_origin(column))}-{self.miles[3] - row}"

    def _column(self, numeral: str, eastern: bool) -> int:
        return _index(within(numeral, 1, self.miles[2 if eastern else 0], tr("column")), eastern)

    def _read(self, name: str, _: Series | None) -> list[Sheet]:
        name = re.sub(r"[-., ]+", "-", name).strip("-")
        if match := _METRIC.fullmatch(name):
            return [self._metric_sheet(*match.groups(""))]
        match = _IN_FATHOMS.fullmatch(name)
        if not match or (
            match["system"] and (match["system"] == "GUST") != (self.name == "Gusterberg")
        ):
            return []
        row = within(match["row"], 1, self.miles[1] + self.miles[3], tr("row"))
        column = self._column(match["column"], match["side"][0] in "VO")
        sheet = Sheet(self.mile, column, self.miles[3] - row)
        if match["number"]:
            sheet = numbered_child(sheet, self.s2880, match["number"])
        elif match["across"]:
            across, down = "DCBA".find(match["across"]), "EFGHI".find(match["down"])
            if min(across, down) < 0:
                part = (match["across"] + match["down"]).lower()
                raise WrongPart(
                    tr("Its section is {part}, but must be a to d, then e to i.", part=part)
                )
            sheet = sheet.child(self.s2880, across, down)
        if match["i"]:
            j = within(match["j"], 3, 8, tr("row within the section"))
            series, size = (self.s1440, 2) if j <= 4 else (self.s720, 4)
            i = within(match["i"], 1, size, tr("column within the section"))
            sheet = sheet.child(series, size - i, j - size - 1)
        return [sheet]

    def _metric_sheet(self, half: str, side: str, column: str, row: str, i: str, j: str) -> Sheet:
        northern, eastern = half == "S", side == "V"
        count = within(row, 1, self.miles[3 if northern else 1], tr("row"))
        sheet = Sheet(self.metric, self._column(column, eastern), _index(count, northern))
        if not i:
            return sheet
        across = within(i, 1, 5, tr("column within the section"))
        down = within(j, 1, 8, tr("row within the section"))
        return sheet.child(
            self.s2500, across - 1 if eastern else 5 - across, 8 - down if northern else down - 1
        )


def _metric_name(column: int, row: int) -> str:
    quadrant = ("S" if row >= 0 else "J") + ("V" if column >= 0 else "Z")
    return f"{quadrant}-{roman(_from_origin(column))}-{_from_origin(row)}"


def _metric_section_name(column: int, row: int) -> str:
    across, down = (_from_origin(column) - 1) % 5 + 1, (_from_origin(row) - 1) % 8 + 1
    return f"{_metric_name(column // 5, row // 8)}-sekce {across}/{down}"


# The origins are those of EPSG:8044 and EPSG:8045.
GUSTERBERG = _System("Gusterberg", 48.0384638888889, 31.8041805555556, 25, 17, 30, 45).family()
ST_STEPHEN = _System("St. Stephen", 48.2087611111111, 34.0409222222222, 20, 17, 32, 33).family()
