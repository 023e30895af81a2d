"""Reads one position from a text in any notation that the plugin writes."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from math import hypot

from ..errors import KrovakError
from ..geodesy import mgrs
from ..geodesy.axes import to_east_north
from ..i18n import tr
from ..text import quoted, read_number, tidy
from .angles import read_angle
from .ranges import is_lat_lon, krovak_crs

__all__ = ["Position", "read_position"]

_LONGEST = 120
_SYSTEMS = {"JTSK03": "EPSG:8353", "BESSEL": "EPSG:4156", "S-42": "EPSG:4178"}
_TOLD_BY_NUMBERS = re.compile(r"(?i)^(?:S?-?JTSK(?:/05)?|ETRS ?(?:89)?|WGS ?-?84|MGRS)(?: DMS)?:? ")
_UTM = re.compile(r"(?:UTM |UPS )?([0-9]{0,2}) ?([A-Z]),? (.+)", re.IGNORECASE)
_LABEL = re.compile(r"\b(?:[XYZHBL] ?[=:]|[XY] (?=-?[0-9])|(?:lat|lon)\w* ?[=:]?) ?", re.IGNORECASE)


@dataclass(frozen=True)
class Position:
    """A place with `east` and `north` as a GIS holds them in `crs`. A geocentric one has `z`
    too."""

    crs: str
    east: float
    north: float
    z: float | None = None


def read_position(text: str) -> Position:
    """Return the position that the text gives, and refuse a text that gives none.

    It reads S-JTSK and S-JTSK/05 in any order and sign, ETRS89 in degrees or DMS, geocentric XYZ,
    UTM (`33U 452666 5550392`), MGRS and Gauss-Krüger S-42. `JTSK03`, `Bessel` or `S-42` before the
    numbers names a system that they cannot show.
    """
    plain = _TOLD_BY_NUMBERS.sub("", tidy(text).strip("()[]"))
    word, _, rest = plain.partition(" ")
    system = _SYSTEMS.get(word.upper().rstrip(":"))
    plain = re.sub(r"^Y,? X:? ", "", rest if system else plain)
    labels = re.findall(r"(?i)\b(lat|lon|[BL](?= ?[=:]))", plain)
    lon_first = labels[0].upper() in ("LON", "L") if labels else None
    if len(plain) <= _LONGEST:
        position = _by_letters(plain) or _by_numbers(_LABEL.sub("", plain), system, lon_first)
        if position:
            return position
    raise KrovakError(
        tr(
            "“{text}” is not a position. Write it as 748446,86 1040369,15 or 50°6'14.7\"N "
            "14°20'17.3\"E or 33UVR5266650392.",
            text=quoted(text),
        )
    )


def _cuts(text: str, count: int) -> Iterator[list[str]]:
    """Yield each way to cut a text in `count` parts at spaces, commas, semicolons or a letter."""
    if count == 1:
        yield [text]
        return
    for gap in re.finditer(r" ?[;,] ?| |(?<=[NS])(?=[0-9])|(?<=[0-9\"'])(?=[EW][0-9])", text):
        for rest in _cuts(text[gap.end() :], count - 1):
            yield [text[: gap.start()], *rest]


def _numbers(text: str, count: int) -> Iterator[list[float]]:
    for parts in _cuts(text, count):
        values = [value for value in map(read_number, parts) if value is not None]
        if len(values) == count:
            yield values


def _by_letters(text: str) -> Position | None:
    """Read MGRS, UTM or UPS, whose letters tell the zone."""
    if square := mgrs.read_reference(text):
        return Position(f"EPSG:{square[0]}", *square[1:])
    match = _UTM.fullmatch(text)
    if not match:
        return None
    number, letter = match[1], match[2].upper()
    for east, north in _numbers(re.sub(r"(?<=[0-9]) ?m?[EN]\b", "", match[3]), 2):
        if not number and letter in "ABYZ" and hypot(east - 2e6, north - 2e6) < 1.2e6:
            return Position(
                f"EPSG:{mgrs.UPS_NORTH if letter > 'B' else mgrs.UPS_SOUTH}", east, north
            )
        middle = mgrs.band_northing(letter)
        if number and middle is not None and 1e5 <= east <= 9e5 and 0 <= north <= 1e7:
            in_band = abs(north - middle) < 7.6e5
            if in_band or letter in "NS":  # N and S may stand for the hemisphere
                zone = mgrs.utm_zone(int(number), letter >= "N" if in_band else letter == "N")
                return Position(f"EPSG:{zone}", east, north)
    return None


def _by_numbers(text: str, system: str | None, lon_first: bool | None) -> Position | None:
    for first, second in (
        *_numbers(text, 2),
        *(three[:2] for three in _numbers(text, 3) if abs(three[2]) < 1e4),
    ):
        low, high = sorted((abs(first), abs(second)))
        if crs := krovak_crs(first, second):
            return Position(system if system == "EPSG:8353" else crs, *to_east_north(low, high))
        if 5.1e6 < high < 5.9e6 and 3.1e6 < low < 4.9e6:
            return Position("EPSG:3835" if low < 4e6 else "EPSG:3836", low, high)
    for x, y, z in _numbers(text, 3):
        if 6.34e6 < hypot(x, y, z) < 6.41e6:
            return Position("EPSG:4936", x, y, z)
    if system == "EPSG:8353":
        return None
    without_height = re.sub(r"(?<=[.,0-9][0-9])[,;]? -?[0-9]{1,4}([.,][0-9]+)?( ?m)?$", "", text)
    position = _by_angles(text, system or "EPSG:4258", lon_first)
    if position is None and len(re.findall(r"[0-9][.,][0-9]", without_height)) == 2:
        return _by_angles(without_height, system or "EPSG:4258", lon_first)
    return position


def _by_angles(text: str, crs: str, lon_first: bool | None) -> Position | None:
    readings = set()
    for first, second in (map(read_angle, parts) for parts in _cuts(text, 2)):
        if not first or not second or (first[1] is not None and first[1] == second[1]):
            continue
        lettered = first[1] is not None or second[1] is not None
        swapped = is_lat_lon(second[0], first[0]) if lon_first is None else lon_first
        swapped = first[1] == 1 or second[1] == 0 if lettered else swapped
        lat, lon = (second[0], first[0]) if swapped else (first[0], second[0])
        if abs(lat) <= 90 and abs(lon) <= 180:
            readings.add((lon, lat))
    near = {reading for reading in readings if is_lat_lon(*reading[::-1])}
    chosen = near or readings
    return Position(crs, *chosen.pop()) if len(chosen) == 1 else None
