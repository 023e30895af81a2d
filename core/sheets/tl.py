"""TL: triangulation sheets, named by their south-west corner in kilometres.

Ratiborský, Geodezie 20, sections 1.2.2 and 1.2.4.
"""

from __future__ import annotations

import re

from ..geodesy.area import Box
from ..i18n import tr
from .naming import JTSK_PLANE, WrongPart, from_roman, roman
from .series import Family, Series, Sheet, Whole

# ZZ of the 50 km sheets by (column, row). It is known for these two rows and one more sheet only.
_ZZ = {(17 - step, 20): 11 + step for step in range(8)}
_ZZ |= {(17 - step, 21): 19 + step for step in range(9)}
_ZZ[15, 23] = 40
_BY_ZZ = {number: place for place, number in _ZZ.items()}


def _corner(width_km: float, height_km: float, decimals: int) -> Whole:
    def label(column: int, row: int) -> str:
        y, x = (column + 1) * width_km, (row + 1) * height_km
        return f"{y:.{decimals}f}-{x:.{decimals}f}".replace(".", ",")

    return Whole(label)


def _zztt(column: int, row: int) -> str | None:
    zz = _ZZ.get((column // 5, row // 5))
    return f"{zz}{5 * (column % 5) + row % 5 + 1:02}" if zz else None


_TL100 = Series(
    "TL",
    100000,
    JTSK_PLANE,
    Box(150_000, 900_000, 950_000, 1_350_000),
    50_000,
    50_000,
    {"sheet": Whole(lambda column, row: f"{roman(50 * column + 50)}-{roman(50 * row + 50)}")},
)
_TL20 = _TL100.divided(20000, 5, 5, sheet=_corner(10, 10, 0), number=Whole(_zztt))
_TL2 = _TL20.divided(2000, 8, 10, sheet=_corner(1.25, 1, 2))
_TL1 = _TL2.divided(1000, 2, 2, sheet=_corner(0.625, 0.5, 3))
_TL05 = _TL1.divided(500, 2, 2, sheet=_corner(0.3125, 0.25, 4))
_SERIES = (_TL100, _TL20, _TL2, _TL1, _TL05)
_BY_DECIMALS = (_TL20, _TL2, _TL2, _TL1, _TL05)


def _read(name: str, chosen: Series | None) -> list[Sheet]:
    if match := re.fullmatch(r"([CDLM]+)[- ]([CDLM]+)", name):
        return [_at_corner(_TL100, from_roman(match[1]), from_roman(match[2]))]
    if match := re.fullmatch(r"(\d\d)(\d\d)", name):
        if int(match[1]) not in _BY_ZZ or not 1 <= int(match[2]) <= 25:
            return []
        column, row = _BY_ZZ[int(match[1])]
        across, down = divmod(int(match[2]) - 1, 5)
        return [Sheet(_TL20, 5 * column + across, 5 * row + down)]
    match = re.fullmatch(r"(0?\d{3}(?:[.,](\d{1,4}))?)[- ](\d{3,4}(?:[.,](\d{1,4}))?)", name)
    if not match:
        return []
    series = _BY_DECIMALS[max(len(match[2] or ""), len(match[4] or ""))]
    if chosen in _SERIES[2:] and chosen and series is not _TL20:
        series = chosen  # trailing zeros may have been dropped or added
    return [_at_corner(series, *(float(match[part].replace(",", ".")) for part in (1, 3)))]


def _at_corner(series: Series, y_km: float, x_km: float) -> Sheet:
    place = []
    for axis, km, size, span in (
        ("Y", y_km, series.width, series.columns),
        ("X", x_km, series.height, series.rows),
    ):
        index = 1000 * km / size - 1
        if index != round(index) or round(index) not in span:
            raise WrongPart(
                tr(
                    "Its {axis} is {km:.10g} km, but corners at 1:{scale} are multiples of "
                    "{step:g} km from {low:.10g} to {high:g}.",
                    axis=axis,
                    km=km,
                    scale=series.scale,
                    step=size / 1000,
                    low=(span.start + 1) * size / 1000,
                    high=span.stop * size / 1000,
                )
            )
        place.append(round(index))
    return Sheet(series, *place)


FAMILY = Family(_SERIES, _read)
