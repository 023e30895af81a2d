"""S-42: the international series (Ratiborský, Geodezie 20, tables 1.5 to 1.7).

The lattice is in minutes of arc, east of Greenwich and north of the equator.
"""

from __future__ import annotations

import re

from ..geodesy.area import Box
from ..i18n import tr
from .naming import WrongPart, by_rows, numbered_child, quartered, quarters, roman, within
from .series import Family, Plane, Series, Sheet, Suffix, Whole

_BANDS = "LMN"  # with zones 32 to 35: as far as the datum shift is of any use
_FIRST_BAND, _FIRST_ZONE = 11, 31  # the row of L, and the zone that starts at Greenwich

_PLANE = Plane(
    "EPSG:4178",
    lambda lon, lat: (lon * 60, lat * 60),
    lambda u, v: (u / 60, v / 60),
    u_runs_east=True,
    v_runs_south=False,
    metres=1500,
    edge_steps=(1.875, 1.25),  # a chord of that length is 0.1 m off its parallel
)
_MILLION = Series(
    "S-42",
    1000000,
    _PLANE,
    Box(6 * 60, 44 * 60, 30 * 60, 56 * 60),
    6 * 60,
    4 * 60,
    {"sheet": Whole(lambda column, row: f"{_BANDS[row - _FIRST_BAND]}-{column + _FIRST_ZONE}")},
)
_S500K = _MILLION.divided(500000, 2, 2, sheet=quarters("-", "ABCD"))
_S200K = _MILLION.divided(200000, 6, 6, sheet=Suffix(lambda i, j: f"-{roman(6 * j + i + 1)}"))
_S100K = _MILLION.divided(100000, 12, 12, sheet=by_rows(12, "-{}"))
_S50K = _S100K.divided(50000, 2, 2, sheet=quarters("-", "ABCD"))
_S25K = _S50K.divided(25000, 2, 2, sheet=quarters("-", "abcd"))
_S10K = _S25K.divided(10000, 2, 2, sheet=quarters("-"))
_S5000 = _S100K.divided(5000, 16, 16, sheet=by_rows(16, "-({})"))
_S2000 = _S5000.divided(2000, 2, 2, sheet=quarters("-"))
_S1000 = _S2000.divided(1000, 2, 2, sheet=quarters())
_S500 = _S1000.divided(500, 2, 2, sheet=quarters())


def _read(name: str, _: Series | None) -> list[Sheet]:
    match = re.fullmatch(r"([A-Z])-?0?(\d\d)(?:(?:-|(?=\d+-?[A-D]))(.+))?", name.replace(" ", "-"))
    if not match:
        return []
    band, zone, rest = match.groups()
    if band not in _BANDS:
        raise WrongPart(tr("Its band is {part}, but must be L, M or N.", part=band))
    column = within(zone, 32, 35, tr("zone")) - _FIRST_ZONE
    sheet = Sheet(_MILLION, column, _FIRST_BAND + _BANDS.index(band))
    return [_divide(sheet, rest) if rest else sheet]


def _divide(sheet: Sheet, rest: str) -> Sheet:
    if re.fullmatch("[IVXL]+", rest):
        return numbered_child(sheet, _S200K, rest)
    if re.fullmatch("[A-Z]", rest):
        return quartered(sheet, (_S500K,), rest, "ABCD")
    if match := re.fullmatch(r"(\d+)(?:-?([A-Z])(?:-?([A-Z])(?:-?(\d+))?)?)?", rest):
        number, first, second, digit = match.groups("")
        sheet = numbered_child(sheet, _S100K, number)
        return quartered(quartered(sheet, (_S50K, _S25K), first + second, "ABCD"), (_S10K,), digit)
    if match := re.fullmatch(r"(\d+)(?:-|-?\()(\d+)(?:\)?|(?:\)-?|-)(\d+))", rest):
        number, part, digits = match.groups("")
        sheet = numbered_child(numbered_child(sheet, _S100K, number), _S5000, part)
        return quartered(sheet, (_S2000, _S1000, _S500), digits)
    raise WrongPart(tr("“{part}” is not a division of {sheet}.", part=rest, sheet=sheet.name))


FAMILY = Family(
    (_MILLION, _S500K, _S200K, _S100K, _S50K, _S25K, _S10K, _S5000, _S2000, _S1000, _S500), _read
)
