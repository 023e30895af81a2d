"""Carlson and TDS RW5, the records of a total station: a type, and fields that start with a tag."""

from __future__ import annotations

import re
from collections.abc import Sequence
from math import tau

from ...i18n import tr
from ...plane.places import Point
from ...survey.observations import Observation
from ...text import tidy
from ...units import GONS, SEXAGESIMAL
from ..rw5_records import METRES, RECORD_TYPE, SIGHTS, record_of
from .source import BookSource, zenith_of

NAME = "RW5"
_TELLING = re.compile(r"\s*(JB,NM|MO,AD|OC,OP|BK,OP|LS,H[IR]|SP,PN|GPS,PN|(SS|TR),OP.*,FP)")
_ANGLE_UNITS = {"0": SEXAGESIMAL, "1": GONS}
_READ_OF_A_SIGHT = {"OP", "FP", "AR", "AL", "ZE", "VA", "SD", "HD", "--"}


def recognises(lines: Sequence[str]) -> bool:
    """Return whether the lines have at least two kinds of RW5 record."""
    return len({match[1][:2] for match in map(_TELLING.match, lines) if match}) > 1


def read(source: BookSource) -> None:
    """Read a total station's records into the book. A rover's are named as skipped."""
    reader = _Rw5BookReader(source)
    for line in map(tidy, source):
        if not line.startswith(("--", ";", "#")):
            reader.read(line)


class _Rw5BookReader:
    def __init__(self, source: BookSource) -> None:
        self._source = source
        self._metres = 1.0
        self._from_north = True
        self._instrument_height: float | None = None
        self._target_height: float | None = None
        self._fields: dict[str, str] = {}
        source.says_zenith = True

    def read(self, line: str) -> None:
        kind, self._fields = record_of(line)
        actions = {
            "MO": self._mode,
            "OC": self._station,
            "BK": self._back_sight,
            "LS": self._heights,
            "SP": self._position,
            **dict.fromkeys(SIGHTS, self._sight),
        }
        if kind in actions:
            actions[kind]()
        elif not RECORD_TYPE.fullmatch(kind):
            raise self._source.error(tr("It is not an RW5 record."))
        elif kind == "GPS":
            self._source.skip(
                tr("A rover measured it. Run “Import GNSS measurements” (krovak:importgnss).")
            )
        elif kind != "JB":
            self._source.skip(tr("The record type {type} is not supported.", type=kind))

    def _length(self, tag: str) -> float | None:
        return self._source.optional(self._fields.get(tag, ""), self._metres)

    def _angle(self, tag: str) -> float | None:
        return self._source.angle(self._source.optional(self._fields.get(tag, "")), tag == "ZE")

    def _point(self, number: str) -> Point | None:
        east, north, height = map(self._length, ("E", "N", "EL"))
        if east is None or north is None:
            return None
        return self._source.point(number, east, north, height, self._fields["--"] or None)

    def _mode(self) -> None:
        length, angle = self._fields.get("UN"), self._fields.get("AU", "0")
        if length not in METRES or angle not in _ANGLE_UNITS:
            raise self._source.error(tr("These units are not known."))
        self._metres, self._source.unit = METRES[length], _ANGLE_UNITS[angle]
        self._from_north = self._fields.get("AD", "0") == "0"
        if not self._from_north:
            self._source.skip(tr("Azimuths that do not start at north orient no station."))
        if self._length("EO"):
            self._source.skip(
                tr(
                    "Its EDM offset, reflector offset or prism constant is not applied. Check a "
                    "known distance."
                )
            )

    def _station(self) -> None:
        setup = self._source.start(self._fields.get("OP", ""))
        setup.stored, setup.code = self._point(setup.station), self._fields["--"] or None

    def _heights(self) -> None:
        instrument, target = self._length("HI"), self._length("HR")
        self._instrument_height = self._instrument_height if instrument is None else instrument
        self._target_height = self._target_height if target is None else target

    def _position(self) -> None:
        if point := self._point(self._fields.get("PN", "")):
            self._source.book.points.append(point)
        else:
            self._source.skip(tr("The point has neither a measurement nor both coordinates."))

    def _back_sight(self) -> None:
        source = self._source
        target = self._fields.get("BP", "")
        reading = self._angle("BC")
        source.stand_on(self._fields.get("OP", ""))
        if reading is not None:
            source.orient(target, reading, self._angle("BS") if self._from_north else None)
        if target:
            source.add(Observation(source.line, target, reading, is_orientation=True))

    def _sight(self) -> None:
        source = self._source
        if unread := sorted(self._fields.keys() - _READ_OF_A_SIGHT):
            return source.skip(tr("The label {label} is not supported.", label=", ".join(unread)))
        source.stand_on(self._fields.get("OP", ""))
        left, elevation = self._angle("AL"), self._angle("VA")
        seen = Observation(
            source.line,
            self._fields.get("FP", ""),
            self._angle("AR") if left is None else -left % tau,
            self._angle("ZE") if elevation is None else zenith_of(elevation),
            source.length(self._length("SD")),
            source.length(self._length("HD")),
            target_height=self._target_height,
            code=self._fields["--"] or None,
        )
        source.add(seen)
        source.instrument_height = self._instrument_height
        return source.hold_heights(seen, target_too=False)
