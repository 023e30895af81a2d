"""ZTM: the Czech base topographic map since 2023."""

from __future__ import annotations

import re

from ..arrays import Floats, Pair
from ..geodesy.area import Box
from ..geodesy.axes import to_east_north, to_yx
from ..geodesy.systems import Country
from ..i18n import tr
from .naming import by_rows, numbered_child, quartered, quarters, within
from .series import Family, Plane, Series, Sheet, Whole

_WEST_Y, _NORTH_X = 925_000, 920_000
_WIDTH, _HEIGHT = 50_000, 40_000
_COLUMNS, _ROWS = 10, 8  # as many as Czechia takes


def _to_lattice(east: Floats, north: Floats) -> Pair:
    y, x = to_yx(east, north)
    return _WEST_Y - y, x - _NORTH_X


def _from_lattice(u: Floats, v: Floats) -> Pair:
    return to_east_north(_WEST_Y - u, v + _NORTH_X)


_ZTM100 = Series(
    "ZTM",
    100000,
    Plane("EPSG:5514", _to_lattice, _from_lattice, u_runs_east=True, v_runs_south=True),
    Box(0, 0, _COLUMNS * _WIDTH, _ROWS * _HEIGHT),
    _WIDTH,
    _HEIGHT,
    {"sheet": Whole(lambda column, row: f"{row + 1:02}{column + 1:02}")},
    countries=(Country.CZ,),
)
_ZTM50 = _ZTM100.divided(50000, 2, 2, sheet=quarters("-", "ABCD"))
_ZTM10 = _ZTM50.divided(10000, 5, 5, sheet=by_rows(5, "-{:02}"))


def _read(name: str, _: Series | None) -> list[Sheet]:
    match = re.fullmatch(r"(\d?\d)(\d\d)(?:[- ]?([A-Z])(?:[- ]?(\d{1,3}))?)?", name)
    if not match:
        return []
    row, column, letter, number = match.groups()
    place = within(column, 1, _COLUMNS, tr("column")) - 1, within(row, 1, _ROWS, tr("row")) - 1
    sheet = quartered(Sheet(_ZTM100, *place), (_ZTM50,), letter or "", "ABCD")
    return [numbered_child(sheet, _ZTM10, number) if number else sheet]


FAMILY = Family((_ZTM100, _ZTM50, _ZTM10), _read)
