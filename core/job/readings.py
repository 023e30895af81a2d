"""A field book as a job stores it: rows that the user may correct, beside their originals."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby
from operator import itemgetter
from typing import Any

from ..errors import KrovakError
from ..i18n import tr, tr_later
from ..plane.places import Point
from ..survey.observations import BackSight, Book, Observation, Setup
from ..units import GON

ORIENTATION, DETAIL = ROLES = tr_later("orientation"), tr_later("detail")
# These names and their order are part of the job's format.
COLUMNS: dict[str, type] = {
    "use": bool,
    "station": str,
    "inst_h": float,
    "target": str,
    "role": str,
    "hz": float,
    "zenith": float,
    "slope": float,
    "horizontal": float,
    "rise": float,
    "target_h": float,
    "along": float,
    "across": float,
    "code": str,
}
OF_THE_SETUP = ("station", "inst_h")

_ROLES = {True: ORIENTATION, False: DETAIL, None: None}
_MARKS = {role: mark for mark, role in _ROLES.items()}


@dataclass
class Reading:
    """One pointing as a row of the job. `values` and `original` have the keys of `COLUMNS`, with
    angles in gon. `stored` is the instrument's own result."""

    setup: int
    line: int
    values: dict[str, Any]
    original: dict[str, Any]
    stored: list[Any] | None = None
    id: int = 0

    @property
    def changed(self) -> list[str]:
        """The names of the columns that the user has corrected."""
        return [name for name in COLUMNS if self.values[name] != self.original[name]]

    def fault(self) -> str:
        """Return why the corrected row cannot be computed, or nothing if it can."""
        values = self.values
        if not values["station"] or (values["use"] and not values["target"]):
            return tr("A station and a target need their numbers.")
        if any(not 0 <= (values[name] or 0) <= 400 for name in self._edited("hz", "zenith")):
            return tr("An angle must be from 0 to 400 gon.")
        if any((values[name] or 0) < 0 for name in self._edited("slope", "horizontal")):
            return tr("A distance cannot be negative.")
        if values["role"] not in _MARKS:
            return tr("The role must be orientation, detail, rejected or empty.")
        return ""

    def _edited(self, *names: str) -> list[str]:
        return [name for name in names if self.values[name] != self.original[name]]


def readings_of(book: Book) -> list[Reading]:
    """Return the rows of a book that was just read, so with no correction."""
    found = []
    for number, setup in enumerate(book.setups, 1):
        for seen in setup.observations:
            values = {
                "use": not seen.is_rejected,
                "station": setup.station,
                "inst_h": setup.instrument_height,
                "target": seen.target,
                "role": _ROLES[seen.is_orientation],
                "hz": _in_gon(seen.direction),
                "zenith": _in_gon(seen.zenith),
                "slope": seen.slope,
                "horizontal": seen.horizontal,
                "rise": seen.rise,
                "target_h": seen.target_height,
                "along": seen.along or None,
                "across": seen.across or None,
                "code": seen.code or None,
            }
            found.append(
                Reading(number, seen.line, values, dict(values), _stored_point(seen.stored))
            )
    return found


def facts_of(book: Book) -> dict[str, Any]:
    """Return all of a book that its rows do not hold, in the form that the job stores."""
    setups = [
        [
            s.line,
            s.station,
            s.code,
            _stored_point(s.stored),
            s.stored_shift,
            _stored_back_sight(s.back_sight),
        ]
        for s in book.setups
    ]
    return {
        "format": book.format,
        "angle_unit": book.angle_unit,
        "zero_is_no_height": book.zero_is_no_height,
        "skipped": book.skipped,
        "warnings": book.warnings,
        "points": list(map(_stored_point, book.points)),
        "setups": setups,
    }


def book_from(name: str, facts: dict[str, Any], readings: Sequence[Reading]) -> Book:
    """Rebuild a book from its stored facts and its corrected rows. A set-up is split where a
    correction has changed its station or its height."""
    book = Book(name, facts["format"], facts["angle_unit"])
    book.skipped, book.warnings = list(facts["skipped"]), list(facts["warnings"])
    book.points = [_point_from(point) for point in facts["points"]]
    book.zero_is_no_height = facts["zero_is_no_height"]
    by_setup: dict[int, list[Reading]] = {}
    for reading in readings:
        is_placed = 0 < reading.setup <= len(facts["setups"])
        if fault := reading.fault() if is_placed else tr("It belongs to no set-up."):
            raise KrovakError(
                tr("{origin}, line {line}: {cause}", origin=name, line=reading.line, cause=fault)
            )
        by_setup.setdefault(reading.setup, []).append(reading)
    for number, (line, station, code, stored, shift, back) in enumerate(facts["setups"], 1):
        runs = groupby(by_setup.get(number, ()), lambda r: itemgetter(*OF_THE_SETUP)(r.values))
        parts = [(place, list(map(_observation, rows))) for place, rows in runs]
        for (station_now, height), seen in parts or [((station, None), [])]:
            held = _point_from(stored) if stored and station_now == station else None
            book.setups.append(
                Setup(
                    line,
                    station_now,
                    height,
                    seen,
                    code,
                    held,
                    shift,
                    back and _back_sight_from(back),
                )
            )
    return book


def digest_of(book: Book) -> str:
    """Return a short hash of a book as it was read, which shows whether the job has it already."""
    rows = ((reading.line, reading.original) for reading in readings_of(book))
    return _digest([list(map(_stored_point, book.points)), *rows])


def state_of(readings: Iterable[Reading]) -> str:
    """Return a short hash of a book's corrections, which shows whether it was computed with
    them."""
    return _digest(
        [[r.line, *(r.values[name] for name in r.changed), *r.changed] for r in readings]
    )


def _digest(rows: list[Any]) -> str:
    return hashlib.sha256(json.dumps(rows).encode()).hexdigest()[:16]


def _observation(reading: Reading) -> Observation:
    values = reading.values
    return Observation(
        reading.line,
        values["target"] or "",
        direction=None if values["hz"] is None else values["hz"] * GON,
        zenith=None if values["zenith"] is None else values["zenith"] * GON,
        slope=values["slope"] or None,
        horizontal=values["horizontal"] or None,
        rise=values["rise"],
        target_height=values["target_h"],
        along=values["along"] or 0.0,
        across=values["across"] or 0.0,
        is_orientation=_MARKS[values["role"]],
        code=values["code"],
        stored=_point_from(reading.stored) if reading.stored else None,
        is_rejected=not values["use"],
    )


def _in_gon(angle: float | None) -> float | None:
    return None if angle is None else round(angle / GON, 9)


# The order of these two lists is part of the job's format.


def _stored_point(point: Point | None) -> list[Any] | None:
    if point is None:
        return None
    return [point.number, point.y, point.x, point.h, point.quality, point.note]


def _point_from(stored: Sequence[Any]) -> Point:
    number, y, x, h, quality, note = stored
    return Point(number=number, y=y, x=x, h=h, quality=quality, note=note)


def _stored_back_sight(back_sight: BackSight | None) -> list[Any] | None:
    if back_sight is None:
        return None
    return [back_sight.target, back_sight.reading, back_sight.azimuth]


def _back_sight_from(stored: Sequence[Any]) -> BackSight:
    target, reading, azimuth = stored
    return BackSight(target=target, reading=reading, azimuth=azimuth)
