"""Sokkia SDR33 and SDR2x: records of fixed width that start with a type and a source code."""

from __future__ import annotations

import re
from collections.abc import Sequence
from math import pi, tau

from ...i18n import tr, tr_later
from ...plane.places import Point
from ...survey.observations import Observation, Setup
from ...units import DEGREES, FOOT, GONS, MILS
from ..text.lines import without_marks
from .reorientation import starts_on_another_zero
from .source import BookSource, zenith_of

NAME = "Sokkia SDR"
_ANGLE_UNITS = {"1": DEGREES, "2": GONS, "3": MILS}
_HEADER = re.compile(r"\s*00[A-Z]{2}SDR")
_RECORD = re.compile(r"\s*(DD[0-9]{2}|[0-9]{2}[A-Z][A-Z0-9]|[0-9]+\s*$)")  # or a checksum
_HARMLESS = ("05", "06", "13")  # the atmosphere, the scale of stored coordinates, and notes
_RAW = ("F1", "F2", "MD", "TP", "NM", "KI")
_VERTICAL_OPTION, _ATMOSPHERE_OPTION = 50, 22  # columns from 0, of the records 01 and 10


def recognises(lines: Sequence[str]) -> bool:
    """Return whether one of the lines is an SDR header."""
    return any(_HEADER.match(without_marks(line)) for line in lines if "SDR" in line)


def read(source: BookSource) -> None:
    """Read the records into the book, in the units and the order of axes that its header sets."""
    reader = _SdrReader(source)
    for line in source.records(reader.is_record, _HEADER.match):
        reader.read(line.strip())
    reader.conclude()


class _SdrReader:
    def __init__(self, source: BookSource) -> None:
        self._source = source
        self._name_width = self._width = 16
        self._metres = 1.0
        self._north_first = self._anticlockwise = self._from_horizon = False
        self._target_height: float | None = None
        self._instrument_record = ""
        self._collimation = 0.0, 0.0  # vertical and horizontal
        self._azimuths: dict[tuple[str, str], float] = {}  # keyed in, from a station to a point
        self._rejected_left = 0
        self._set_begins = False
        self._corrected: set[int] = set()  # the lines of MC records
        self._actions = {
            "00": self._header,
            "01": self._instrument,
            "02": self._station,
            "03": self._target,
            "04": self._collimate,
            "07": self._back_sight,
            "08": self._position,
            "09": self._observation,
            "10": self._job,
            "11": self._reduced,
            "12": self._set,
        }
        source.says_zenith = True

    def is_record(self, line: str) -> bool:
        """Nothing before the header is one, as its widths and units are not known."""
        return bool((_RECORD if self._source.unit else _HEADER).match(line))

    def read(self, line: str) -> None:
        if line.isdigit() or line[0] in ";#":  # a checksum ends the file
            return
        if re.match("DD[0-9]{2}", line):
            self._source.note(tr_later("Deleted in the instrument, and not used."))
        elif not re.match("[0-9]{2}[A-Z][A-Z0-9]", line):
            raise self._source.error(tr("It is not an SDR record."))
        elif line[:2] in self._actions:
            self._actions[line[:2]](line)
        elif line[:2] not in _HARMLESS:
            self._unsupported(line)

    def conclude(self) -> None:
        for setup in self._source.book.setups:
            self._drop_corrected_copies(setup)

    def _unsupported(self, line: str) -> None:
        self._source.skip(tr("The record type {type} is not supported.", type=line[:4]))

    def _fields(
        self, line: str, names: int, numbers: int
    ) -> tuple[list[str], list[float | None], str | None]:
        start = 4 + names * self._name_width
        end = start + numbers * self._width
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

    def _direction(self, value: float | None) -> float | None:
        angle = self._source.angle(value)
        return -angle % tau if angle is not None and self._anticlockwise else angle

    def _header(self, line: str) -> None:
        match = re.search(r"([123])([12])[0-9][0-9]([123])([12])$", line)
        if not match:
            raise self._source.error(tr("These units are not known."))
        self._name_width, self._width = (16, 16) if line[4:9] == "SDR33" else (4, 10)
        self._source.unit = _ANGLE_UNITS[match[1]]
        self._metres = FOOT if match[2] == "2" else 1.0
        self._north_first, self._anticlockwise = match[3] == "1", match[4] == "2"

    def _job(self, line: str) -> None:
        if line[_ATMOSPHERE_OPTION : _ATMOSPHERE_OPTION + 1] == "2":
            self._source.note(
                tr_later(
                    "The job corrects for the atmosphere. Distances are used as they are recorded."
                )
            )

    def _instrument(self, line: str) -> None:
        # A name longer than its field moves the options to the right.
        moved = re.match(r"[0-9]{0,5}[123][12](?= |$)", line[_VERTICAL_OPTION - 1 :])
        option = _VERTICAL_OPTION + (moved.end() - 2 if moved else 0)
        self._from_horizon = line[option : option + 1] == "2"
        if self._instrument_record not in ("", line[4:_VERTICAL_OPTION]):
            self._collimation = 0.0, 0.0  # it was that of the other instrument
        self._instrument_record = line[4:_VERTICAL_OPTION]
        if re.search("[1-9]", line[option + 1 :]):
            self._source.skip(
                tr(
                    "Its EDM offset, reflector offset or prism constant is not applied. Check a "
                    "known distance."
                )
            )

    def _collimate(self, line: str) -> None:
        vertical, horizontal = map(self._source.angle, self._fields(line, 0, 2)[1])
        self._collimation = vertical or 0.0, horizontal or 0.0
        if any(self._collimation):
            self._source.note(tr_later("This collimation was applied to the readings that follow."))

    def _point(self, number: str, values: Sequence[float | None], code: str | None) -> Point | None:
        first, second, height = map(self._in_metres, values[:3])
        if first is None or second is None:
            return None
        east, north = (second, first) if self._north_first else (first, second)
        return self._source.point(number, east, north, height, code)

    def _station(self, line: str) -> None:
        (name,), values, code = self._fields(line, 1, 4)
        setup = self._source.start(name, self._in_metres(values[3]))
        setup.stored, setup.code = self._point(setup.station, values, code), code
        self._rejected_left = 0

    def _target(self, line: str) -> None:
        self._target_height = self._in_metres(self._fields(line, 0, 1)[1][0])

    def _position(self, line: str) -> None:
        (name,), values, code = self._fields(line, 1, 3)
        point = self._point(name, values, code)
        book = self._source.book
        last = next(iter(book.setups[-1].observations[-1:]), None) if book.setups else None
        if point is None:
            self._source.note(tr_later("A point without coordinates was passed over."))
        elif line[2:4] == "TP" and last and last.target == name and last.slope:
            last.stored = point  # the instrument's result, which is no known point
        else:
            book.points.append(point)

    def _set(self, line: str) -> None:
        """Read the start of a set. After the station come the count of its pointings, its number,
        and 2 if it is bad."""
        rest = line[4 + self._name_width :]
        count = int(rest[:3]) if re.fullmatch(" *[0-9]+", rest[:3]) else 0
        self._rejected_left = (count or len(self._source.lines)) if rest[6:7] == "2" else 0
        self._set_begins = True

    def _reduced(self, line: str) -> None:
        (station, target), (azimuth, *lengths), _ = self._fields(line, 2, 3)
        angle = self._source.angle(azimuth)
        if angle is not None and not any(lengths):
            self._azimuths[station, target] = angle
        else:
            self._unsupported(line)

    def _back_sight(self, line: str) -> None:
        source = self._source
        (station, target), (keyed, read), _ = self._fields(line, 2, 2)
        azimuth, reading = source.angle(keyed), self._direction(read)
        source.stand_on(station)
        if reading is not None:
            source.orient(
                target,
                reading,
                self._azimuths.get((station, target)) if keyed is None else azimuth,
            )
        if target:
            source.add(Observation(source.line, target, reading, is_orientation=True))
        elif reading is None or azimuth is None:
            source.skip(tr("A back-sight without a point or an azimuth cannot orient a station."))

    def _observation(self, line: str) -> None:
        source = self._source
        kind = line[2:4]
        if kind not in (*_RAW, "MC"):
            return self._unsupported(line)
        (station, target), (slope, vertical, direction), code = self._fields(line, 2, 3)
        seen = Observation(source.line, target, self._direction(direction), code=code)
        seen.zenith, seen.slope = (
            source.angle(vertical, True),
            source.length(self._in_metres(slope)),
        )
        source.stand_on(station)
        if kind == "MC":
            self._as_corrected(seen, source.angle(direction))
        else:
            self._as_raw(seen)
        return source.add(seen)

    def _as_raw(self, seen: Observation) -> None:
        source = self._source
        vertical, horizontal = self._collimation
        seen.target_height = self._target_height
        if seen.zenith is not None:
            zenith = zenith_of(seen.zenith) if self._from_horizon else seen.zenith
            seen.zenith = (zenith + vertical) % tau
        if seen.direction is not None:
            face = -1 if (seen.zenith or 0) > pi else 1
            seen.direction = (seen.direction + face * horizontal) % tau
        if self._rejected_left:
            self._rejected_left -= 1
            source.reject(seen, tr_later("Of a set that was rejected in the field, and not used."))
            return
        setup = source.book.setups[-1]
        if self._set_begins and starts_on_another_zero(setup, seen):
            source.restart()
        self._set_begins = False
        azimuth = self._azimuths.get((setup.station, seen.target))
        if azimuth is not None and seen.direction is not None and not setup.back_sight:
            source.key_azimuth(seen, azimuth)

    def _as_corrected(self, seen: Observation, azimuth: float | None) -> None:
        """Take an MC record, which runs from mark to mark and has an azimuth for its direction."""
        setup = self._source.book.setups[-1]
        back = setup.back_sight
        seen.direction, seen.target_height = azimuth, setup.instrument_height
        if azimuth is not None and back and back.azimuth is not None:
            seen.direction = (azimuth + self._source.turn - back.azimuth + back.reading) % tau
        self._corrected.add(seen.line)

    def _drop_corrected_copies(self, setup: Setup) -> None:
        raw = {
            seen.target
            for seen in setup.observations
            if seen.line not in self._corrected and not seen.is_orientation and not seen.is_rejected
        }
        kept = []
        for seen in setup.observations:
            self._source.go_to(seen.line)
            if seen.line in self._corrected and seen.target in raw:
                self._source.note(
                    tr_later("The instrument's mean of pointings that are averaged anew.")
                )
                continue
            if seen.line in self._corrected:
                self._source.note(
                    tr_later(
                        "A corrected observation, read as an azimuth and a line from mark to mark."
                    )
                )
            kept.append(seen)
        setup.observations = kept
