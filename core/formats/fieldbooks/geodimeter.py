"""Geodimeter JOB and ARE: one `label=value` a line."""

from __future__ import annotations

import re
from collections.abc import Sequence
from math import pi, tau

from ...i18n import tr
from ...survey.observations import Observation
from ...text import tidy
from ...units import DEGREES, FOOT, GONS, MILS, SEXAGESIMAL
from ..text.lines import has_mostly
from .source import BookSource

NAME = "Geodimeter"
_RECORD = re.compile(r"([0-9]{1,3}) ?= ?(.*)")
_STATION, _INSTRUMENT_HEIGHT, _CODE, _TARGET, _UNITS, _REFERENCE = 2, 3, 4, 5, 23, 62
_ANGLES = {7: False, 8: True, 17: False, 18: True, 21: False, 24: False, 25: True}  # is it a zenith
_LENGTHS = {_INSTRUMENT_HEIGHT, 6, 9, 10, 11, 37, 38, 39}
# Information, a standard deviation, the job, date, time, operator, project, instrument,
# temperature and pressure.
_REMARKS = {0, 46, 50, 51, 52, 53, 54, 55, 56, 74}
_ANGLE_UNITS = {"1": GONS, "2": SEXAGESIMAL, "3": DEGREES, "4": MILS}


def recognises(lines: Sequence[str]) -> bool:
    """Return whether most lines are label=value."""
    return has_mostly(_is_record, lines)


def _is_record(line: str) -> bool:
    return "=" in line and bool(_RECORD.match(tidy(line)))


def read(source: BookSource) -> None:
    """Read the stations, pointings and points into the book. An unknown label is named as
    skipped."""
    record = _LabelledValues(source, 0, "")
    metres = 1.0
    for line in source.records(_is_record):
        match = _RECORD.fullmatch(tidy(re.sub(r"(?<=[0-9])\t.*", "", line.strip())))  # a remark
        if not match:
            if line.lstrip()[0] in ";#":
                continue
            raise source.error(tr("It should be label=value, as in 5=4001."))
        label, value = int(match[1]), match[2]
        if label in (_STATION, _TARGET, _REFERENCE):
            record.close()
            record = _LabelledValues(source, label, value, record.next_height)
        elif label == _UNITS:
            if not re.fullmatch("[0-9][0-9][12][1-4]", value):
                raise source.error(tr("These units are not known."))
            source.unit = _ANGLE_UNITS[value[3]]
            metres = FOOT if value[2] == "2" else 1.0
        elif label == _CODE:
            record.code = value or None
        elif label in _ANGLES:
            record.put(label, source.angle(source.optional(value), _ANGLES[label]))
        elif label in _LENGTHS:
            record.put(label, source.optional(value, metres))
        elif label not in _REMARKS:
            source.skip(tr("The label {label} is not supported.", label=label))
    record.close()
    source.doubt_zeros()


class _LabelledValues:
    """The values from one station or point number to the next."""

    def __init__(
        self, source: BookSource, label: int, number: str, height: float | None = None
    ) -> None:
        """`height` is the instrument's, if it was changed just before this record."""
        self._source = source
        self._label, self._number = label, number
        self._line = source.line
        self._values: dict[int, float] = {}
        self.code: str | None = None
        self.next_height: float | None = None
        self._next_target_height: float | None = None
        if label == _STATION:
            source.start(number, height)
        elif height is not None:
            source.instrument_height = height

    def put(self, label: int, value: float | None) -> None:
        source = self._source
        if value is None:
            return
        if label == _INSTRUMENT_HEIGHT:
            is_set = bool(source.book.setups) and source.instrument_height is not None
            if not self._label or (is_set and self._values.keys() & _ANGLES):
                self.next_height = value
            else:
                source.instrument_height = value
        elif not self._label or (self._label == _STATION and label in (*_ANGLES, 9, 10, 11)):
            source.skip(tr("It belongs to no point."))
        elif label == 6 and self._values.keys() & _ANGLES and 6 in self._values:
            self._next_target_height = value
        elif label in self._values and label != 6:
            raise source.error(
                tr("The point has this value already. A line with its number (5=) may be missing.")
            )
        else:
            self._values[label] = (source.length(value) or 0.0) if label in (9, 11) else value

    def close(self) -> None:
        source, values = self._source, self._values
        stored = None
        if 37 in values and 38 in values:
            stored = source.point(self._number, values[38], values[37], values.get(39), self.code)
        if self._label == _STATION:
            setup = source.book.setups[-1]
            source.target_height = values.get(6)
            setup.code, setup.stored = self.code, stored
            setup.instrument_height = source.instrument_height
        elif self._label:
            line = source.line
            source.go_to(self._line)
            observations = self._observations()
            if self._label == _REFERENCE and 21 in values and source.book.setups:
                self._orient(values[21])
            elif 21 in values:
                source.set_circles.add(self._line)
            for observation in observations:
                observation.stored = stored
                source.add(observation)
                source.hold_heights(observation)
            if not observations and stored:
                source.book.points.append(stored)
            elif not observations:
                source.skip(tr("The point has neither a measurement nor both coordinates."))
            source.go_to(line)
            if self._next_target_height is not None:
                source.target_height = self._next_target_height

    def _orient(self, reading: float) -> None:
        """Label 21 sets the circle, and to an azimuth if the station has coordinates."""
        source, setup = self._source, self._source.book.setups[-1]
        if setup.back_sight or not setup.observations:
            source.orient(self._number, reading, reading if setup.stored else None)
        else:
            source.set_circles.add(self._line)

    def _observations(self) -> list[Observation]:
        """Return a pointing for each face. Face I is 24 and 25, or else 7 and 8, and face II is 17
        and 18. The reference angle 21 serves where neither has a direction."""
        get = self._values.get
        faces = [(get(24, get(7)), get(25, get(8))), (get(17), get(18))]
        if (
            faces[1][0] is not None and faces[1][1] is None
        ):  # turned here, as no zenith angle shows its face
            faces[1] = ((faces[1][0] + pi) % tau, None)
        if faces[0][0] is None and faces[1][0] is None:
            faces[0] = (get(21), faces[0][1])
        faces = [face for face in faces if face != (None, None)]
        if not faces and (get(9) or get(11)):
            faces = [(None, None)]
        marked = True if self._label == _REFERENCE else None
        return [
            Observation(
                self._line,
                self._number,
                *face,
                get(9) or None,
                get(11) or None,
                get(10),
                get(6),
                is_orientation=marked,
                code=self.code,
            )
            for face in faces
        ]
