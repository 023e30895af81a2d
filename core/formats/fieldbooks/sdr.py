"""Sokkia SDR33 and SDR2x: records of fixed width that start with a type and a source code."""

from __future__ import annotations

import re
from collections.abc import Sequence
from math import pi, tau

from ...i18n import tr
from ...survey.observations import Observation
from ...survey.plane import Point
from .source import DEGREES, FOOT, GONS, MILS, Source, stored_point

NAME = "Sokkia SDR"
_ANGLE_UNITS = {"1": DEGREES, "2": GONS, "3": MILS}
# Collimation, atmosphere, the scale of stored coordinates, job, set and note.
_REMARKS = ("04", "05", "06", "10", "12", "13")
_RAW = ("F1", "F2", "MD", "TP", "NM", "KI")
_FROM_HORIZON = re.compile(r".{49}[123]2(?: |$)")


def recognises(lines: Sequence[str]) -> bool:
    return any(re.match(r"\s*00[A-Z]{2}SDR", line) for line in lines[:20])


def read(source: Source) -> None:
    reader = _Reader(source)
    for line in source:
        reader.read(line.strip())


class _Reader:
    def __init__(self, source: Source) -> None:
        self._source = source
        self._name_width, self._width, self._metres = 16, 16, 1.0
        self._north_first = self._anticlockwise = self._from_horizon = False
        self._target_height: float | None = None

    def read(self, line: str) -> None:
        actions = {
            "00": self._header,
            "01": self._instrument,
            "02": self._station,
            "03": self._target,
        }
        actions.update({"07": self._back_sight, "08": self._position, "09": self._observation})
        if line.isdigit() or line[0] in ";#":  # a checksum ends the file
            return
        if not re.match("[0-9]{2}[A-Z][A-Z0-9]", line):
            raise self._source.error(tr("It is not an SDR record."))
        if line[:2] in actions and (line[:2] != "09" or line[2:4] in _RAW):
            actions[line[:2]](line)
        elif line[:2] not in _REMARKS:
            self._source.skip(tr("The record type {type} is not supported.", type=line[:4]))

    def _fields(
        self, line: str, names: int, numbers: int
    ) -> tuple[list[str], list[float | None], str | None]:
        start, end = (
            4 + names * self._name_width,
            4 + names * self._name_width + numbers * self._width,
        )
        texts = [
            line[at : at + self._name_width].strip() for at in range(4, start, self._name_width)
        ]
        values = [
            self._source.optional(line[at : at + self._width])
            for at in range(start, end, self._width)
        ]
        return (
            [text.lstrip("0") or text[:1] if text.isdigit() else text for text in texts],
            values,
            line[end:].strip() or None,
        )

    def _in_metres(self, value: float | None) -> float | None:
        return value and value * self._metres

    def _header(self, line: str) -> None:
        found = re.search(r"([123])([12])[0-9][0-9]([12])([12])$", line)
        if not found:
            raise self._source.error(tr("These units are not known."))
        self._name_width, self._width = (16, 16) if line[4:9] == "SDR33" else (4, 10)
        self._source.unit, self._metres = _ANGLE_UNITS[found[1]], FOOT if found[2] == "2" else 1.0
        self._north_first, self._anticlockwise = found[3] == "1", found[4] == "2"

    def _instrument(self, line: str) -> None:
        self._from_horizon = bool(_FROM_HORIZON.match(line))

    def _point(self, number: str, values: Sequence[float | None], code: str | None) -> Point | None:
        first, second, height = map(self._in_metres, values[:3])
        if first is None or second is None:
            return None
        east, north = (second, first) if self._north_first else (first, second)
        return stored_point(number, east, north, height, code)

    def _station(self, line: str) -> None:
        (name,), values, code = self._fields(line, 1, 4)
        setup = self._source.start(name, self._in_metres(values[3]))
        setup.stored, setup.code = self._point(setup.station, values, code), code

    def _target(self, line: str) -> None:
        self._target_height = self._in_metres(self._fields(line, 0, 1)[1][0])

    def _position(self, line: str) -> None:
        (name,), values, code = self._fields(line, 1, 3)
        if point := self._point(name, values, code):
            self._source.book.points.append(point)
        else:
            self._source.skip(tr("The point has neither a measurement nor both coordinates."))

    def _back_sight(self, line: str) -> None:
        (station, target), (_, direction), _ = self._fields(line, 2, 2)
        if target:
            self._add(
                station, Observation(self._source.line, target, is_orientation=True), direction
            )
        else:
            self._source.skip(tr("A bearing without a point cannot orient a station."))

    def _observation(self, line: str) -> None:
        source = self._source
        (station, target), (slope, vertical, direction), code = self._fields(line, 2, 3)
        zenith = source.angle(vertical, True)
        if zenith is not None and self._from_horizon:
            zenith = (pi / 2 - zenith) % tau
        seen = Observation(source.line, target, None, zenith, source.length(self._in_metres(slope)))
        seen.target_height, seen.code = self._target_height, code
        self._add(station, seen, direction)

    def _add(self, station: str, seen: Observation, direction: float | None) -> None:
        source = self._source
        if not source.book.setups or source.book.setups[-1].station != station:
            source.start(station)
        angle = source.angle(direction)
        seen.direction = -angle % tau if angle is not None and self._anticlockwise else angle
        source.add(seen)
