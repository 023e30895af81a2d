"""ZM: the base map, whose 1:200000 sheets are trapezoids in a fan round one apex.

The apex and the first angle were fitted on Czech sheets. The rule meets the Slovak official
index within 0.02 m.
"""

from __future__ import annotations

import re
from math import atan, hypot, radians

import numpy as np

from ..arrays import Floats, Pair
from ..geodesy.area import Box
from ..geodesy.axes import to_east_north, to_yx
from ..i18n import tr
from .naming import by_rows, numbered_child, quartered, quarters, within
from .series import Family, Plane, Series, Sheet, Whole

_HEIGHT, _TOP, _WIDENING = 76_000, 94_000, 1200
_SIDE = hypot(_HEIGHT, _WIDENING / 2)
_FAN = 2 * atan(_WIDENING / 2 / _HEIGHT)
_FIRST_ANGLE = radians(10.1402373)
_APEX_Y, _APEX_X = -57_479.61, -4_966_689.62
_UNITS = 40  # to a 1:200000 sheet, so that every finer one is a whole number of them


def _to_lattice(east: Floats, north: Floats) -> Pair:
    y, x = to_yx(east, north)
    dy, dx = y - _APEX_Y, x - _APEX_X
    column = np.floor((_FIRST_ANGLE - np.arctan2(dy, dx)) / _FAN)
    middle = _FIRST_ANGLE - (column + 0.5) * _FAN
    sine, cosine = np.sin(middle), np.cos(middle)
    v = (dy * sine + dx * cosine) / _HEIGHT - _TOP / _WIDENING
    u = column + 0.5 + (dx * sine - dy * cosine) / (_TOP + _WIDENING * v)
    return u * _UNITS, v * _UNITS


def _from_lattice(u: Floats, v: Floats) -> Pair:
    column, part = np.divmod(u / _UNITS, 1)
    radius = _SIDE * (_TOP / _WIDENING + v / _UNITS)
    west, east = _FIRST_ANGLE - column * _FAN, _FIRST_ANGLE - (column + 1) * _FAN
    y = _APEX_Y + radius * ((1 - part) * np.sin(west) + part * np.sin(east))
    x = _APEX_X + radius * ((1 - part) * np.cos(west) + part * np.cos(east))
    return to_east_north(y, x)


_PLANE = Plane("EPSG:5514", _to_lattice, _from_lattice, True, True, metres=2000, straight=False)
_BOUNDS = Box(1 * _UNITS, 0, 9 * _UNITS, 5 * _UNITS)
_ZM200 = Series(
    "ZM", 200000, _PLANE, _BOUNDS, _UNITS, _UNITS, {"sheet": Whole(lambda c, r: f"{r}{c}")}
)
_ZM100 = _ZM200.divided(100000, 2, 2, sheet=quarters("-"))
_ZM50 = _ZM100.divided(50000, 2, 2, sheet=quarters())
_ZM25 = _ZM50.divided(25000, 2, 2, sheet=quarters())
_ZM10 = _ZM50.divided(10000, 5, 5, sheet=by_rows(5, "-{:02}"))
_SHAPES = (
    r"(\d?)(\d)(?:[- ](\d{1,4}))?()",
    r"(\d?)(\d)[- ](\d\d)[- ](\d{1,3})",
    r"(\d)(\d)(\d\d)(\d\d)",
)


def _read(name: str, _: Series | None) -> list[Sheet]:
    match = next(filter(None, (re.fullmatch(shape, name) for shape in _SHAPES)), None)
    if not match:
        return []
    row, column, digits, number = match.groups()
    sheet = Sheet(_ZM200, within(column, 1, 8, tr("column")), within(row or "0", 0, 4, tr("row")))
    sheet = quartered(sheet, (_ZM100, _ZM50, _ZM25), digits or "")
    return [numbered_child(sheet, _ZM10, number) if number else sheet]


FAMILY = Family((_ZM200, _ZM100, _ZM50, _ZM25, _ZM10), _read)
