"""Nikon RAW, as Nikon, Spectra and Trimble M3 instruments write it: a tag and its fields."""

from __future__ import annotations

import re
from collections.abc import Sequence
from math import pi, tau
from typing import TypeVar

from ...i18n import tr, tr_later
from ...points.numbers import number_key
from ...survey.observations import BackSight, Observation
from ...text import fold, tidy
from ...units import DEGREES, FOOT, GONS, MILS, SEXAGESIMAL, US_FOOT
from ..text.cells import by_mark
from ..text.lines import has_mostly, without_marks
from .nikon_faces import turn_faces
from .source import BookSource, code_in, zenith_of

NAME = "Nikon RAW"
_Choice = TypeVar("_Choice")
_COORDINATES = ("MP", "UP", "CC", "RE", "MC")
_SIGHTS = {"SS": 2, "F1": 2, "F2": 2, "CP": 3, "SO": 3}  # the field of the target height
_TAGS = "|".join(("CO", "ST", *_COORDINATES, *_SIGHTS))
_RECORD = re.compile(rf'\s*"?\*?({_TAGS})"?[,;\t]', re.I)
_ANY_RECORD = re.compile(rf'\s*"?\*?((?i:{_TAGS})|[A-Z][A-Z0-9])\s*"?[,;\t]')
_HEADER = re.compile(r"\W*CO\W+(?!HA)\w+ raw data", re.I)
_NO_RECORD = re.compile(r'[\s,;"]*$|\s*([;#]|"?sep=)')
_SETTING = re.compile(
    r"(dist units|angle units|zero va|zero azimuth|coord order|ha raw data) ?: ?([^,]*).*"
)
# The remarks by which a Trimble M3 marks a set-up, as it may write no station record.
_CIRCLE_SET = re.compile(r"ti (?:hold|hz ?= ?0)\b(?:.*\bhz ?([0-9][0-9.,]*))?")
_HEIGHT_SET = re.compile(r"ti input\b.*\bih ?(-?[0-9][0-9.,]*)")
_ANGLE_UNITS = {"gons?|grads?": GONS, "d+mmss|dms": SEXAGESIMAL, "dec.*": DEGREES, "mil.*": MILS}
_LENGTH_UNITS = {"met.*": 1.0, r".*\bus\b.*": US_FOOT, ".*f(ee|oo)?t.*": FOOT}
_VERTICAL_ZEROS = {"zenith": "zenith", "horizon.*": "horizon", "compass": "compass"}
_ORDERS = {"ne[zh]": True, "en[zh]": False}  # whether north comes first
# Remarks on what was changed in the field. The records hold the result, but the user should know.
_OF_A_CHANGE = re.compile("bs check|reset|changed|updated|remote bm|o/s")


def recognises(lines: Sequence[str]) -> bool:
    """Return whether most lines are Nikon's records, with a remark or a station among them."""
    if not has_mostly(_RECORD.match, lines):
        return False
    records = (_RECORD.match(without_marks(line)) for line in lines)
    return any(match and match[1].upper() in ("CO", "ST") for match in records)


def read(source: BookSource) -> None:
    """Read the records into the book, in the units that its remarks set."""
    reader = _NikonReader(source)
    for line in source.records(_ANY_RECORD.match, _HEADER.match, _NO_RECORD.match):
        reader.read(_fields(line))
    reader.release_resection()
    reader.close_setup()
    source.part_by_height()
    source.doubt_zeros()


def _fields(line: str) -> list[str]:
    """Cut a record, which a spreadsheet may have saved with quotes and another separator."""
    mark = re.search(r"[,;\t]|$", line.strip())
    return [tidy(field) for field in by_mark((mark and mark[0]) or ",", line.strip())]


class _NikonReader:
    def __init__(self, source: BookSource) -> None:
        self._source = source
        self._metres = 1.0
        self._vertical_zero = "zenith"
        self._from_north = True
        self._north_first: bool | None = None
        self._resection: list[Observation] | None = None  # its sights come before its station
        self._from_back_sight = False  # whether directions count from it, and are no azimuths
        self._back: BackSight | None = None  # of the station record that still holds
        self._faces: list[Observation] = []  # the F1 and F2 since then
        self._others: list[Observation] = []
        self._height: float | None = None  # of the instrument
        self._sign_of_setup = 0  # the line of a remark that waits for the next sight
        self._is_circle_set = False

    def read(self, fields: list[str]) -> None:
        source = self._source
        starred = fields[0].startswith("*")
        tag = fields[0] = fields[0].lstrip("*").upper()
        if tag == "CO":
            self._remark(fold(",".join(fields[1:])).strip(" ,"))
        elif tag in _SIGHTS:
            self._sight(fields, starred)
        elif not re.fullmatch("[A-Z][A-Z0-9]", tag):
            raise source.error(tr("It is not a Nikon RAW record."))
        elif tag == "ST":
            self._station(fields)
            if starred:
                source.book.warnings.append(
                    tr("The station on line {line} has a *, but was used.", line=source.line)
                )
        elif tag in _COORDINATES and not starred:
            self._point(fields)
        else:
            source.skip(
                tr("The record type {type} is not supported.", type=f"*{tag}" if starred else tag)
            )

    def release_resection(self) -> None:
        """Add the sights that waited for a resection's station to the current set-up."""
        for seen in self._resection or ():
            self._source.add(seen)
        self._resection = None

    def close_setup(self) -> None:
        """Settle the directions of the F1 and F2 records since the last station record."""
        back, faces, others = self._back, self._faces, self._others
        opens_with_face = faces and not (others and others[0].line < faces[0].line)
        if back and opens_with_face and not (self._from_back_sight and back.reading):
            turn_faces(self._source, back, faces, others)
        self._back, self._faces, self._others = None, [], []

    def _remark(self, text: str) -> None:
        source = self._source
        if match := _SETTING.fullmatch(text):
            self._setting(match[1], match[2])
        elif match := _HEIGHT_SET.match(text):
            height = source.number(match[1]) * self._metres
            if height != self._height:
                self._sign_of_setup = self._sign_of_setup or source.line
            self._height = height
        elif match := _CIRCLE_SET.match(text):
            reading = source.angle(source.optional(match[1] or ""))
            if self._has_left_back_sight() or not (self._back and self._back.reading == reading):
                self._mark_new_circle()
        elif _HEADER.match(f"co,{text}"):  # another job
            self._height = None
            self._mark_new_circle()
        elif "start of resection" in text:
            for seen in self._resection or ():
                source.reject(seen, tr_later("Of a resection that was begun anew, and not used."))
            self._resection = self._resection or []
        elif _OF_A_CHANGE.search(text):
            source.note(
                tr_later("A remark on an offset or a change in the field. Records are as read.")
            )

    def _mark_new_circle(self) -> None:
        self._sign_of_setup = self._sign_of_setup or self._source.line
        self._is_circle_set = True

    def _is_to_back_sight(self, seen: Observation) -> bool:
        return bool(self._back and number_key(seen.target) == number_key(self._back.target))

    def _has_left_back_sight(self) -> bool:
        """Return whether more was measured since the station record than its own orientation."""
        return bool(self._others) or not all(map(self._is_to_back_sight, self._faces))

    def _setting(self, name: str, value: str) -> None:
        def chosen(choices: dict[str, _Choice]) -> _Choice:
            for pattern, choice in choices.items():
                if re.fullmatch(pattern, value):
                    return choice
            raise self._source.error(tr("These units are not known."))

        if name == "dist units":
            self._metres = chosen(_LENGTH_UNITS)
        elif name == "angle units":
            self._source.unit = chosen(_ANGLE_UNITS)
        elif name == "zero va":
            self._vertical_zero = chosen(_VERTICAL_ZEROS)
            self._source.says_zenith = True
        elif name == "coord order":
            self._north_first = chosen(_ORDERS)
        elif name == "ha raw data":
            self._from_back_sight = "bs" in value
        elif value != "north":
            self._from_north = False
            self._source.skip(tr("Azimuths that do not start at north orient no station."))

    def _point(self, fields: list[str]) -> None:
        source = self._source
        self._source.require(fields, 6)
        first, second, height = (source.optional(field, self._metres) for field in fields[3:6])
        if first is None or second is None:
            return source.skip(tr("The point has neither a measurement nor both coordinates."))
        if self._north_first is None:
            raise source.error(
                tr("The order of its coordinates is unknown. Add the line “CO,Coord Order: NEZ”.")
            )
        east, north = (second, first) if self._north_first else (first, second)
        return source.book.points.append(
            source.point(fields[1], east, north, height, code_in(fields[6:]))
        )

    def _station(self, fields: list[str]) -> None:
        source = self._source
        self._source.require(fields, 8)
        self.close_setup()
        self._height = source.optional(fields[5], self._metres)
        self._sign_of_setup, self._is_circle_set = 0, False
        source.start(fields[1], self._height)
        if self._resection:
            self.release_resection()
            source.restart()
        self._resection = None
        azimuth, reading = (source.angle(source.optional(field)) for field in fields[6:8])
        if reading is not None:
            source.orient(fields[3], reading, azimuth if self._from_north else None)
            self._back = BackSight(fields[3], reading)
        if fields[3]:
            source.add(Observation(source.line, fields[3], reading, is_orientation=True))

    def _sight(self, fields: list[str], starred: bool) -> None:
        source = self._source
        tag = fields[0]
        at = _SIGHTS[tag]
        self._source.require(fields, at + 4)
        height, slope = (source.optional(field, self._metres) for field in fields[at : at + 2])
        seen = Observation(
            source.line,
            fields[1] or (fields[2] if tag == "SO" else ""),
            source.angle(source.optional(fields[at + 2])),
            self._zenith(source.angle(source.optional(fields[at + 3]), True), tag == "F2"),
            source.length(slope),
            target_height=height,
            is_orientation=False if tag == "SO" else None,
            code=code_in(fields[at + 5 :]),
        )
        if starred:
            source.reject(
                seen, tr_later("Marked with *, as if replaced in the field, and not used.")
            )
        is_face = tag in ("F1", "F2")
        if not is_face:
            self.release_resection()
        if is_face and not seen.target:
            source.note(tr_later("A pointing to a back-sight without a number gives no point."))
        elif self._resection is not None:
            self._resection.append(seen)
        else:
            self._add(seen)
        if self._resection is None and seen.direction is not None and not starred:
            (self._faces if is_face else self._others).append(seen)

    def _add(self, seen: Observation) -> None:
        source = self._source
        if self._sign_of_setup and source.book.setups:
            source.go_to(self._sign_of_setup)
            self._follow_remarks()
            source.go_to(seen.line)
        self._sign_of_setup, self._is_circle_set = 0, False
        source.add(seen)
        source.instrument_height = self._height
        is_orienting = self._is_to_back_sight(seen) and not self._others
        if not (is_orienting and self._height == source.book.setups[-1].instrument_height):
            source.hold_heights(seen, target_too=False)  # a height typed after that is no move

    def _follow_remarks(self) -> None:
        """Begin the set-up that the remarks since the last sight show, if they show one.

        One known height that follows another is left to `part_by_height`.
        """
        source, back = self._source, self._back
        setup = source.book.setups[-1]
        if not self._is_circle_set and setup.instrument_height is not None:
            return
        if self._has_left_back_sight():
            self.close_setup()
            source.move_on()
        elif self._is_circle_set and back:  # the station holds, but its orientation may not
            self.close_setup()
            source.instrument_height = self._height
            source.restart()

    def _zenith(self, angle: float | None, face_two: bool) -> float | None:
        """“Compass” counts from the horizon upwards in both faces."""
        if angle is None or self._vertical_zero == "zenith":
            return angle
        if self._vertical_zero == "compass" and face_two:
            return (1.5 * pi + angle) % tau
        return zenith_of(angle)
