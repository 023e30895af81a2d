"""The zones of UTM and UPS, and the lettering of MGRS. PROJ does the projections themselves.

A zone is its EPSG code: 326zz or 327zz for UTM north or south, 5041 or 5042 for UPS.
"""

from __future__ import annotations

import re
from math import floor

import numpy as np

from ..arrays import Floats, Integers
from ..errors import KrovakError
from ..i18n import tr

UPS_NORTH, UPS_SOUTH = 5041, 5042
_NORTH, _SOUTH = 32600, 32700
_SQUARE, _CYCLE, _POLE = 100_000, 2_000_000, 2_000_000
_BANDS = "CDEFGHJKLMNPQRSTUVWX"
_COLUMNS = ("ABCDEFGH", "JKLMNPQR", "STUVWXYZ")
_ROWS = "ABCDEFGHJKLMNPQRSTUV"
_POLAR_ROWS = "ABCDEFGHJKLMNPQRSTUVWXYZ"
# For each polar band: its zone, its column letters, and the squares where columns and rows start.
_POLAR = {
    "A": (UPS_SOUTH, "JKLPQRSTUXYZ", 8, 8),
    "B": (UPS_SOUTH, "ABCFGHJKLPQR", 20, 8),
    "Y": (UPS_NORTH, "RSTUXYZ", 13, 13),
    "Z": (UPS_NORTH, "ABCFGHJ", 20, 13),
}
_SHAPE = re.compile(r"([0-9]{0,2})([A-Z])([A-Z])([A-Z])((?:[0-9][0-9]){0,8})")


def zones(lon: Floats, lat: Floats) -> Integers:
    """Return the zone of each position in degrees, with the wider zones of Norway and Svalbard."""
    lon = np.where((lon >= -180) & (lon < 180), lon, (lon + 180) % 360 - 180)
    zone = np.floor(lon / 6).astype(np.int64) + 31
    zone[(lat >= 56) & (lat < 64) & (lon >= 3) & (lon < 6)] = 32
    svalbard = (lat >= 72) & (lon >= 0) & (lon < 42)
    zone[svalbard] = 31 + 2 * np.floor((lon[svalbard] + 3) / 12)
    utm = zone + np.where(lat >= 0, _NORTH, _SOUTH)
    return np.where(lat >= 84, UPS_NORTH, np.where(lat < -80, UPS_SOUTH, utm))


def zone_name(zone: int, lat: float, east: float) -> str:
    """Return a zone's number and band, such as 33U, or the band alone at a pole.

    `lat` is degrees, and `east` is metres in that zone.
    """
    if zone in (UPS_NORTH, UPS_SOUTH):
        return ("YZ" if zone == UPS_NORTH else "AB")[east >= _POLE]
    return f"{zone % 100:02}{_BANDS[min(floor(lat / 8) + 10, len(_BANDS) - 1)]}"


def reference(zone: int, lat: float, east: float, north: float) -> str:
    """Return the MGRS reference of a point at `east` and `north` metres and `lat` degrees.

    It is cut to 1 m and not rounded, since a reference names the square that holds the point.
    """
    # A micrometre keeps a point on the central meridian or a pole from slipping a square west.
    east = east + 1e-6
    if zone // 100 * 100 != _SOUTH:
        north = north + 1e-6
    name = zone_name(zone, lat, east)
    (column, metres_east), (row, metres_north) = (divmod(floor(v), _SQUARE) for v in (east, north))
    if name in _POLAR:
        _, letters, first_column, first_row = _POLAR[name]
        square = letters[column - first_column] + _POLAR_ROWS[row - first_row]
    else:
        square = _COLUMNS[(zone % 100 - 1) % 3][column - 1] + _ROWS[(row + _row_shift(zone)) % 20]
    return f"{name}{square}{metres_east:05}{metres_north:05}"


def utm_zone(number: int, northern: bool) -> int:
    """Return the EPSG code of a UTM zone. A number outside 1 to 60 is refused."""
    if not 1 <= number <= 60:
        raise KrovakError(tr("The UTM zone is {zone}, but must be 1 to 60.", zone=number))
    return number + (_NORTH if northern else _SOUTH)


def band_northing(band: str) -> float | None:
    """Return the rough northing of a latitude band's middle in metres, or None for no band."""
    if band not in _BANDS:
        return None
    return (8 * (_BANDS.index(band) - 10) + (6 if band == "X" else 4)) * 111_000 % 10_000_000


def read_reference(text: str) -> tuple[int, float, float] | None:
    """Return the zone of an MGRS reference, and east and north of its square's middle in metres.

    A text of another shape gives None. Letters that name no square are refused.
    """
    match = _SHAPE.fullmatch(text.upper().replace(" ", ""))
    if not match or not (match[1] or match[5]):
        return None
    number, band, column, row, digits = match.groups()
    half = len(digits) // 2
    east, north = (
        (int(part or 0) + 0.5) * _SQUARE / 10**half for part in (digits[:half], digits[half:])
    )
    middle = band_northing(band)
    if not number and band in _POLAR:
        zone, letters, first_column, first_row = _POLAR[band]
        if column in letters and row in _POLAR_ROWS[: 2 * (20 - first_row)]:
            column_index, row_index = (
                letters.index(column) + first_column,
                _POLAR_ROWS.index(row) + first_row,
            )
            return zone, east + _SQUARE * column_index, north + _SQUARE * row_index
    elif number and middle is not None and row in _ROWS:
        zone = utm_zone(int(number), band >= "N")
        letters = _COLUMNS[(int(number) - 1) % 3]
        north += _SQUARE * (_ROWS.index(row) - _row_shift(zone))
        north += _CYCLE * round((middle - north) / _CYCLE)
        if column in letters and abs(north - middle) < (7.6 if band == "X" else 5.4) * _SQUARE:
            return zone, east + _SQUARE * (letters.index(column) + 1), north
    elif not number:
        return None
    raise KrovakError(
        tr(
            "MGRS has no square {square} in {zone}. Check the letters.",
            square=column + row,
            zone=number + band,
        )
    )


def _row_shift(zone: int) -> int:
    return 5 if zone % 2 == 0 else 0
