"""Carlson and TDS RW5, the records of a total station: a type, and fields that start with a tag."""

from __future__ import annotations

import re
from collections.abc import Sequence
from math import pi, sqrt, tau

from ...i18n import tr, tr_later
from ...plane.places import Point, bearing
from ...survey.observations import Observation, Setup
from ...text import tidy
from ...units import GONS, SEXAGESIMAL
from ..rw5_records import BEGIN_MARK, LINE_MARK, METRES, RECORD_TYPE, SIGHTS, record_of, with_mark
from .source import BookSource, zenith_of

NAME = "RW5"
_TELLING = re.compile(r"\s*(JB,NM|MO,AD|OC,OP|BK,OP|LS,H[IR]|SP,PN|GPS,PN|(SS|TR),OP.*,FP)")
_ANGLE_UNITS = {"0": SEXAGESIMAL, "1": GONS}
_RECORD = re.compile(rf"\s*({RECORD_TYPE.pattern})\s*,")
_HEADER = re.compile(r"\s*JB,")
_REMARK = re.compile(r"\s*(--|[;#])")
# Angles right and left, deflections right and left, an azimuth and a bearing in its quadrant.
_DIRECTIONS = ("AR", "AL", "DR", "DL", "AZ", "BR")
_READ_OF_A_SIGHT = {"OP", "FP", *_DIRECTIONS, "ZE", "VA", "CE", "SD", "HD", "--"}
_QUADRANT = re.compile(r"([NS]) ?([0-9.]+) ?([EW])")


def recognises(lines: Sequence[str]) -> bool:
    """Return whether the lines have at least two kinds of RW5 record."""
    return len({match[1][:2] for match in map(_TELLING.match, lines) if match}) > 1


def read(source: BookSource) -> None:
    """Read a total station's records into the book. A rover's are named as skipped."""
    reader = _Rw5BookReader(source)
    for line in source.records(_is_record, _HEADER.match, _REMARK.match):
        reader.read(tidy(line))


def _is_record(line: str) -> bool:
    return bool(_RECORD.match(line) or LINE_MARK.match(line))


class _UnclearSightError(Exception):
    """Says why a sight is left out."""


class _Rw5BookReader:
    def __init__(self, source: BookSource) -> None:
        self._source = source
        self._metres = 1.0
        self._from_north = True
        self._instrument_height: float | None = None
        self._target_height: float | None = None
        self._fields: dict[str, str] = {}
        self._places: dict[str, Point] = {}
        # Of the last back-sight: its set-up, its reading and its azimuth.
        self._back: tuple[Setup | None, float | None, float | None] = None, None, None
        self._on_azimuths: Setup | None = None  # one without a back-sight, whose circle they are
        self._begins = False  # whether the next sight begins a line
        self._last: Observation | None = None
        source.says_zenith = True

    def read(self, line: str) -> None:
        if mark := LINE_MARK.match(line):
            if mark[1] == BEGIN_MARK:
                self._begins = True
            elif self._last:
                self._last.code = with_mark(self._last.code, mark[1])
            return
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
        self._places[number] = Point(number, east, north)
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
        azimuth = self._angle("BS") if self._from_north else None
        if reading is not None:
            source.orient(target, reading, azimuth)
        setup = source.book.setups[-1]
        if azimuth is None and {setup.station, target} <= self._places.keys():
            azimuth = bearing(self._places[setup.station], self._places[target])
        self._back, self._on_azimuths = (setup, reading, azimuth), None
        if target:
            source.add(Observation(source.line, target, reading, is_orientation=True))

    def _sight(self) -> None:
        source = self._source
        if unread := sorted(self._fields.keys() - _READ_OF_A_SIGHT):
            return source.skip(tr("The label {label} is not supported.", label=", ".join(unread)))
        source.stand_on(self._fields.get("OP", ""))
        tag = next((tag for tag in _DIRECTIONS if self._fields.get(tag)), "AR")
        elevation = self._angle("VA")
        seen = Observation(
            source.line,
            self._fields.get("FP", ""),
            None,
            self._angle("ZE") if elevation is None else zenith_of(elevation),
            source.length(self._length("SD")),
            source.length(self._length("HD")),
            target_height=self._target_height,
            code=self._fields["--"] or None,
        )
        try:
            if seen.zenith is None and (rise := self._length("CE")) is not None:
                self._take_rise(seen, rise)
            self._take_direction(seen, tag)
        except _UnclearSightError as cause:
            return source.skip(str(cause))
        if self._begins:
            seen.code = with_mark(seen.code, BEGIN_MARK)
        self._begins, self._last = False, seen
        source.add(seen)
        source.instrument_height = self._instrument_height
        return source.hold_heights(seen, target_too=False)

    def _take_rise(self, seen: Observation, rise: float) -> None:
        """It may run from mark to mark or along the sight, which is the same at equal heights."""
        is_clear = self._instrument_height == self._target_height
        if seen.slope and not seen.horizontal:
            if not is_clear or abs(rise) >= seen.slope:
                raise _UnclearSightError(
                    tr("Its slope distance cannot be reduced by this change of elevation.")
                )
            seen.horizontal = sqrt(seen.slope**2 - rise**2)
        seen.slope = None
        if is_clear:
            seen.rise = rise
        else:
            self._source.warn(
                tr_later(
                    "The point gets no height. The book does not say whether its change of "
                    "elevation includes the heights of the instrument and the target."
                )
            )

    def _take_direction(self, seen: Observation, tag: str) -> None:
        """Turn any kind of horizontal angle into a reading of the set-up's circle."""
        source = self._source
        setup = source.book.setups[-1]
        angle = self._bearing() if tag == "BR" else self._angle(tag)
        if angle is None:
            return
        reading, azimuth = self._back[1:] if self._back[0] is setup else (None, None)
        is_azimuth = tag in ("AZ", "BR")
        if tag not in ("AR", "AL") and (seen.zenith or 0) > pi:
            raise _UnclearSightError(tr("In face II, only an angle right or left is read."))
        if tag in ("AR", "AL"):
            if setup is self._on_azimuths:
                source.restart()
            seen.direction = angle if tag == "AR" else -angle % tau
        elif not is_azimuth and reading is not None:  # from the back-sight's line, prolonged
            seen.direction = (reading + pi + (angle if tag == "DR" else -angle)) % tau
        elif is_azimuth and self._from_north and reading is not None and azimuth is not None:
            seen.direction = (angle - azimuth + reading) % tau
        elif is_azimuth and self._from_north and setup is self._on_azimuths:
            seen.direction = angle
        elif is_azimuth and self._from_north and not (setup.observations or setup.back_sight):
            seen.direction, self._on_azimuths = angle, setup
            source.key_azimuth(seen, angle)
        else:
            raise _UnclearSightError(
                tr("Its direction ({label}) cannot be tied to a back-sight.", label=tag)
            )

    def _bearing(self) -> float:
        """Return the azimuth of a bearing such as S45.3000W."""
        match = _QUADRANT.fullmatch(self._fields["BR"].upper())
        angle = self._source.angle(self._source.number(match[2])) if match else None
        if not match or angle is None or angle > pi / 2 + 1e-9:
            raise _UnclearSightError(tr("A bearing is read only in the form N45.3000E."))
        from_north = angle if match[1] == "N" else pi - angle
        return (from_north if match[3] == "E" else -from_north) % tau
