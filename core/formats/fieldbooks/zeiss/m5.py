"""M5 of total stations: Zeiss Elta, and Trimble 3300, 3600 and M3.

Its headings depend on the language, so the labels and the codes tell what a record is. A stationing
is the reference points A, B and so on, the station S, and the turn Om that orients the circle.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import takewhile
from math import atan

from ....i18n import tr, tr_later
from ....plane.places import Point
from ....survey.observations import Observation, Setup
from ....units import DEGREES, FOOT, GONS, MILS, SEXAGESIMAL
from ...text.lines import without_marks
from ..source import BookSource, zenith_of
from ..stored_places import (
    forget_unset_stations,
    settle_axes,
    warn_of_feet,
)
from .records import START, M5Record, records_of
from .stationing import Stationing

NAME = "Zeiss/Trimble M5"
_OF_A_STATION = re.compile(r"\|(?:Hz|SD|[XYNEyxne]) +-?[0-9]")
_OF_A_LEVEL = re.compile(r"\|(?:R[bfz]?|L[rvz]?) +-?[0-9]")
_ANGLE_UNITS = {"dms": SEXAGESIMAL, "deg": DEGREES, "mil": MILS}
_ANGLE_UNITS |= dict.fromkeys(("gon", "grd", "grad"), GONS)
_LENGTH_UNITS = {"m": 1.0, "ft": FOOT}
_VERTICALS = ("V1", "V2", "V3", "V4")
_OF_A_SIGHT = {"Hz", "SD", "D", "HD", "E", "h", "Z", "th", "ih", *_VERTICALS}
_ECCENTRIC = {"Tv", "Th", "Tl", "Tr", "Ts"}
# The atmosphere, constants and adjustments that the instrument has applied, and its header.
_HARMLESS = {"T_", "T", "P", "PC", "A", "i", "c", "SZ", "SK", *_VERTICALS}
_RESIDUALS = {"vy", "vx", "vz", "vn", "ve", "dy", "dx", "dz", "dn", "de", "dl", "dc", "dq", "dr"}
_STATION, _REFERENCES, _DESIGNED = "S", frozenset("ABCDEFGHIJ"), ("!", "%")
_SWITCHES = ("COM-ON", "COM-OFF", "START", "END")
_STATIONING = re.compile(r"[KU]N.?STAT|RESECT|OR.COOR")


def recognises(lines: Sequence[str]) -> bool:
    """Return whether the lines have M5 records of directions or coordinates, and of no staff."""
    records = [line for line in lines if "|" in line and START.match(without_marks(line))]
    return any(map(_OF_A_STATION.search, records)) and not any(map(_OF_A_LEVEL.search, records))


def read(source: BookSource) -> None:
    """Read the records into the book. Each value names its own unit."""
    reader = _M5Reader(source)
    for record in records_of(source):
        source.go_to(record.line)
        reader.read(record)
    reader.conclude()


class _M5Reader:
    def __init__(self, source: BookSource) -> None:
        self._source = source
        self._record = M5Record(0, False, "")
        self._heights: dict[str, float | None] = {"th": None, "ih": None}
        self._heading = ""
        self._stationing: Stationing | None = Stationing()  # while its records may still come
        self._stationings: list[Stationing] = []
        self._last: Observation | None = None  # the sight that coordinates may be the result of
        self._has_details = self._is_turned = self._is_eccentric = False
        self._x_is_north, self._is_order_stated = True, False
        source.says_zenith = True

    def read(self, record: M5Record) -> None:
        self._record, labels = record, record.values.keys()
        for label in labels & self._heights.keys():
            self._heights[label] = self._length(label)
        if not record.is_point:
            self._setting()
        elif record.code in _DESIGNED or (labels and labels <= _RESIDUALS):
            self._source.note(
                tr_later("A value to set out or a residual, which is no measurement.")
            )
        elif "Hz" in labels:
            self._sight()
        elif labels >= {"X", "Y"} or labels >= {"N", "E"}:
            self._place()
        elif labels == {"Z"} and record.code == _STATION:
            self._station_height()
        elif labels & {"y", "n"} and self._is_result():
            self._source.note(tr_later("Coordinates that count from the station are not used."))
        elif labels - self._heights.keys():
            self._unsupported(labels - self._heights.keys())

    def conclude(self) -> None:
        self._end_stationing()
        source = self._source
        for stationing in self._stationings:
            stationing.turn_references(source)
        settle_axes(source, self._is_order_stated)
        for stationing in self._stationings:
            stationing.check_circle(source)
        forget_unset_stations(source)
        source.part_by_height()
        source.doubt_zeros()

    def _unsupported(self, labels: set[str]) -> None:
        self._source.skip(
            tr("The label {label} is not supported.", label=", ".join(sorted(labels)))
        )

    def _length(self, *labels: str) -> float | None:
        values = self._record.values
        text, unit = next((values[label] for label in labels if label in values), ("", "m"))
        if unit not in _LENGTH_UNITS:
            raise self._source.error(tr("These units are not known."))
        if unit == "ft":
            warn_of_feet(self._source)
        return self._source.optional(text, _LENGTH_UNITS[unit])

    def _angle(self, label: str) -> float:
        text, unit = self._record.values[label]
        if unit == "%" and label == "V4":
            return atan(self._source.number(text) / 100)
        if unit not in _ANGLE_UNITS:
            raise self._source.error(tr("These units are not known."))
        self._source.unit = _ANGLE_UNITS[unit]
        return self._source.angle(self._source.number(text)) or 0.0

    def _setting(self) -> None:
        source, values = self._source, self._record.values
        text = self._record.text.strip()
        if not values and text and text not in _SWITCHES:
            self._end_stationing()
            self._heading, self._stationing = text, None if text == "POLAR" else Stationing()
        if "Om" in values:
            self._orientation()
        if "m" in values and source.number(values["m"][0]) != 1:
            source.warn(
                tr_later(
                    "The instrument had a scale other than 1, which its distances may hold. Check "
                    "a known distance, and SCALE."
                )
            )
        if "05" in values:
            self._x_is_north, self._is_order_stated = values["05"][0] != "2", True
        self._is_turned |= "Hz" in values and "c" not in values
        self._is_eccentric |= not _ECCENTRIC.isdisjoint(values)
        known = {"Om", "m", "Hz", *self._heights, *_HARMLESS, *_ECCENTRIC}
        if unknown := {label for label in values if not (label in known or label.isdigit())}:
            self._unsupported(unknown)

    def _orientation(self) -> None:
        stationing = self._stationing
        if stationing is None:  # the circle was turned with no reference point in the book
            self._is_turned = True
            return
        stationing.turn = self._angle("Om")
        if stationing.setup:
            self._end_stationing()

    def _end_stationing(self) -> None:
        """Reference points without a station are those of another program, such as a line's."""
        stationing, self._stationing = self._stationing, None
        if stationing is None or stationing.setup:
            return
        if _STATIONING.match(self._heading) or stationing.turn is not None:
            self._begin(stationing, "")
            return
        for seen in stationing.references:
            if seen.direction is not None:
                self._add(seen)
            elif seen.stored:
                self._source.book.points.append(seen.stored)

    def _begin(self, stationing: Stationing, station: str) -> Setup:
        setup = self._source.start(station, self._heights["ih"])
        stationing.settle_on(setup, self._source)
        self._stationings.append(stationing)
        self._has_details = self._is_turned = False
        return setup

    def _is_result(self) -> bool:
        last, record = self._last, self._record
        return bool(last and (last.target, last.code or "") == (record.number, record.code))

    def _reference(self) -> Observation | None:
        """Return the reference point that the record is of. Outside a stationing, A is a code."""
        record, stationing = self._record, self._stationing
        if stationing is None or stationing.setup or record.code not in _REFERENCES:
            return None
        return stationing.reference(record)

    def _sight(self) -> None:
        source, record = self._source, self._record
        if not (record.number or (self._stationing and record.code in _REFERENCES)):
            return source.skip(tr("The point number is missing."))
        reference = self._reference()
        seen = reference or Observation(record.line, record.number, code=record.code or None)
        seen.line, seen.direction = record.line, self._angle("Hz")
        seen.slope = source.length(self._length("SD", "D"))
        seen.horizontal = source.length(self._length("HD", "E"))
        seen.target_height = self._heights["th"]
        self._vertical(seen)
        if record.has_error:
            source.reject(seen, tr_later("The instrument marked it as faulty, so it is not used."))
        elif self._is_eccentric or record.values.keys() - _OF_A_SIGHT:
            source.reject(
                seen, tr_later("It has an offset that cannot be applied, so it is not used.")
            )
        self._is_eccentric, self._last = False, None if reference else seen
        if not reference:
            self._end_stationing()
            self._add(seen)
            self._rise(seen)
        return None

    def _vertical(self, seen: Observation) -> None:
        label = next((label for label in _VERTICALS if label in self._record.values), None)
        if label == "V1":
            seen.zenith = self._angle(label)
        elif label:
            seen.zenith = zenith_of(self._angle(label))
            self._source.warn(
                tr_later("The vertical angle is not a zenith angle, and was read from the horizon.")
            )

    def _rise(self, seen: Observation) -> None:
        """Take the rise from Z, or from h where it cannot matter whether that holds ih and th."""
        stored, (th, ih) = self._source.book.setups[-1].stored, self._heights.values()
        height, rise = self._length("Z"), self._length("h")
        if seen.zenith is not None or (height, rise) == (None, None):
            return
        if height is not None and stored and stored.h is not None and None not in (th, ih):
            seen.rise = height - stored.h - (ih or 0) + (th or 0)
        elif rise is not None and th == ih:
            seen.rise = rise
        else:
            self._source.warn(
                tr_later("The book does not say what this height counts from, so it is not used.")
            )

    def _add(self, seen: Observation) -> None:
        """Add a detail sight. Heights and a zero that were set since the last one take effect."""
        source, height = self._source, self._heights["ih"]
        setup = source.book.setups[-1] if source.book.setups else None
        if setup and self._has_details and self._is_turned and source.instrument_height != height:
            source.move_on()
        elif setup and self._is_turned and setup.observations:
            source.instrument_height = height
            source.restart()
        elif setup and not self._has_details and setup.instrument_height != height:
            setup.instrument_height = height
            for earlier in setup.observations:  # the heights were typed only after them
                earlier.target_height = None
        source.add(seen)
        source.instrument_height = height
        source.hold_heights(seen, target_too=False)
        self._has_details, self._is_turned = True, False

    def _place(self) -> None:
        source, record = self._source, self._record
        has_letters = "N" in record.values
        labels = "EN" if has_letters else "YX" if self._x_is_north else "XY"
        self._is_order_stated |= has_letters
        east, north, height = map(self._length, (*labels, "Z"))
        if east is None or north is None or record.has_error:
            return source.skip(tr("The point has neither a measurement nor both coordinates."))
        point = source.point(record.number, east, north, height, record.code or None)
        if self._last and self._is_result():
            self._last.stored = point
        elif reference := self._reference():
            reference.stored = replace(point, note=None)
        elif record.code == _STATION:
            self._station(point)
        elif record.number:
            self._end_stationing()
            source.book.points.append(point)
        else:
            source.skip(tr("The point number is missing."))
        self._last = None
        return None

    def _station(self, point: Point) -> None:
        source = self._source
        if self._stationing is None or self._stationing.setup:
            self._stationing = Stationing()
        if not self._stationing.references:
            earlier = source.book.setups[-1].observations if source.book.setups else []
            for seen in takewhile(lambda seen: seen.code in _REFERENCES, reversed(earlier)):
                source.reject(
                    seen,
                    tr_later("It may be a back-sight of the next station, so it is not used."),
                )
        setup = self._begin(self._stationing, point.number)
        setup.stored = replace(point, number=setup.station, note=None)
        if self._stationing.turn is not None:
            self._stationing = None

    def _station_height(self) -> None:
        setup = self._source.book.setups[-1] if self._source.book.setups else None
        if setup and setup.stored and not self._has_details:
            setup.stored = replace(setup.stored, h=self._length("Z"))
        else:
            self._source.skip(
                tr("This height of the station does not precede its sights, and is not used.")
            )
