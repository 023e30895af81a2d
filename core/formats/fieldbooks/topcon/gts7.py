"""Topcon GTS-7, as TopSURV and South's NTS write it too: a word, and fields parted by commas.

A line that names a point is followed by the lines of its measurement. Some other makers write the
same with the words STA, SA, SC, HVD, NEZ and ENZ.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

from ....i18n import tr, tr_later
from ....plane.places import signed
from ....points.numbers import number_key
from ....survey.observations import Observation, Setup
from ....survey.sights import in_face_one
from ....text import tidy
from ....units import FOOT, GONS, MILS, SEXAGESIMAL
from ...text.cells import by_mark
from ...text.lines import has_mostly
from ..reorientation import starts_on_another_zero
from ..source import BookSource, code_in
from ..stored_places import SAME_SHIFT, forget_unset_stations, settle_axes, warn_of_feet

NAME = "Topcon GTS-7"
_HARMLESS = ("JOB", "DATE", "NAME", "INST", "SCALE", "ATMOS", "TEMP", "NOTE")
_TARGETS = ("BS", "FS", "SS", "RES_OBS", "SA", "SC")
_MEASURES = ("HV", "SD", "HD", "HVD")
_PLACES = ("XYZ", "NEZ", "ENZ")
_OTHERS = ("UNITS", "STN", "STA", "BKB", "CTL", "OFFSET", "PTL_OFF", "MLM")
_WORDS = "|".join((*_HARMLESS, *_TARGETS, *_MEASURES, *_PLACES, *_OTHERS))
_KNOWN = re.compile(rf'\s*"?({_WORDS})"?(?:[\s;]|$)', re.I)
_RECORD = re.compile(r'"?([A-Z][A-Z_0-9]+)"?(?:\s+|;|$)(.*)', re.I)
_PROGRAM = re.compile(r'\s*"?(GTS-\d|TopSURV|TTools|MAGNET)', re.I)
_MEASURED = re.compile(r'\s*"?(HVD?|[SH]D)"?[\s;]+"?-?[0-9.]+[,;\t]', re.I)
_REMARK = re.compile(r'\s*[#;]|[\s,;"]*$')
_ANGLE_UNITS = {"D": SEXAGESIMAL, "G": GONS, "M": MILS}
_LENGTH_UNITS = {"M": 1.0, "F": FOOT}


def recognises(lines: Sequence[str]) -> bool:
    """Return whether most lines are its records, with a point that a measurement follows."""
    words = {match[1].upper() for match in map(_KNOWN.match, lines) if match}
    is_measured = not words.isdisjoint(_TARGETS) and any(map(_MEASURED.match, lines))
    is_set_up = "UNITS" in words and not words.isdisjoint(("STN", *_TARGETS))
    return (is_measured or is_set_up or {"STA", "HVD"} <= words) and has_mostly(_is_record, lines)


def read(source: BookSource) -> None:
    """Read the records into the book, in the units that UNITS sets."""
    reader = _Gts7Reader(source)
    for line in source.records(_is_record, _is_header, _REMARK.match):
        if not _PROGRAM.match(line):
            reader.read(line.replace("\xa0", " ").strip())
    reader.conclude()
    source.doubt_zeros()


def _is_record(line: str) -> bool:
    return bool(_KNOWN.match(line) or _PROGRAM.match(line))


def _is_header(line: str) -> bool:
    return bool(_PROGRAM.match(line)) or line.lstrip().startswith("JOB")


class _Gts7Reader:
    def __init__(self, source: BookSource) -> None:
        self._source = source
        self._metres = 1.0
        self._word = ""
        self._named: Observation | None = None  # the point that the next measurement is of
        self._named_by = ""
        self._measured: list[Observation] = []
        self._back: tuple[Observation, float | None] | None = None  # a BKB, with its azimuth
        self._resection: list[Observation] = []  # its sights come before its station
        self._is_resected = False
        self._is_order_stated = True
        self._actions: dict[str, Callable[[list[str]], None]] = {
            "UNITS": self._units,
            "STN": self._station,
            "STA": self._station,
            "BKB": self._back_bearing,
            "CTL": self._second_code,
            "OFFSET": self._offset,
            "PTL_OFF": self._line_offset,
            **dict.fromkeys(_TARGETS, self._target),
            **dict.fromkeys(_MEASURES, self._measurement),
            **dict.fromkeys(_PLACES, self._place),
        }
        # Where HVD is the measurement, SD names the point.
        if any(line.lstrip().upper().startswith("HVD") for line in source.lines):
            self._actions["SD"] = self._target

    def read(self, line: str) -> None:
        source = self._source
        match = _RECORD.fullmatch(line)
        if not match:
            raise source.error(tr("It is not a GTS-7 record."))
        self._word, rest = match[1].upper(), match[2]
        mark = "," if "," in rest and ";" not in line[: match.start(2)] else ";"
        fields = [tidy(field) for field in by_mark(mark, rest.replace("\t", mark))]
        if self._word in self._actions:
            self._actions[self._word](fields)
        elif self._word not in _HARMLESS:
            if self._word.startswith("ST") and len(fields) > 1:  # what follows is not of the last
                raise source.error(tr("It is not a GTS-7 record."))
            self._name(None)
            source.skip(tr("The record type {type} is not supported.", type=self._word))

    def conclude(self) -> None:
        self._name(None)
        self._orient(None)
        self._drop_resection()
        forget_unset_stations(self._source)
        settle_axes(self._source, self._is_order_stated)

    def _length(self, fields: list[str], at: int) -> float | None:
        return self._source.optional(fields[at], self._metres) if at < len(fields) else None

    def _check_fields(self, fields: list[str], count: int) -> None:
        self._source.require(fields, count)
        if self._word not in ("UNITS", "BKB") and any(fields[count:]):
            raise self._source.error(tr("It is not a GTS-7 record."))

    def _name(self, seen: Observation | None) -> None:
        """Go on to another point. One that was not measured may still have coordinates."""
        last = self._named
        if last and not self._measured:
            if last.stored:
                self._source.book.points.append(last.stored)
            else:
                self._source.warn(
                    tr_later("The point has neither a measurement nor both coordinates."), last.line
                )
        self._named, self._named_by, self._measured = seen, self._word, []

    def _units(self, fields: list[str]) -> None:
        self._check_fields(fields, 2)
        length, angle = (field[:1].upper() for field in fields[:2])
        if length not in _LENGTH_UNITS or angle not in _ANGLE_UNITS:
            raise self._source.error(tr("These units are not known."))
        self._metres, self._source.unit = _LENGTH_UNITS[length], _ANGLE_UNITS[angle]
        if self._metres != 1:
            warn_of_feet(self._source)

    def _station(self, fields: list[str]) -> None:
        source = self._source
        self._name(None)
        self._orient(None)
        setup = source.start(fields[0], self._length(fields, 1))
        setup.code = code_in(fields[2:])
        for seen in self._resection:
            source.add(seen)
        self._is_resected, self._resection = bool(self._resection), []

    def _drop_resection(self) -> None:
        for seen in self._resection:
            self._source.warn(
                tr_later("No station follows this sight of a resection, so it is not used."),
                seen.line,
            )
        self._resection = []

    def _leave_resection(self, first: Observation) -> None:
        """The circle is mostly turned after a resection, unless a sight to its target shows not."""
        if self._is_resected:
            setup, self._is_resected = self._source.book.setups[-1], False
            if not _is_sighted(setup, first) or starts_on_another_zero(setup, first):
                self._source.restart()

    def _back_bearing(self, fields: list[str]) -> None:
        source = self._source
        self._check_fields(fields, 3)
        self._name(None)
        self._orient(None)
        azimuth, reading = (source.angle(source.optional(field)) for field in fields[1:3])
        self._back = Observation(source.line, fields[0], reading, is_orientation=True), azimuth

    def _orient(self, following: Observation | None) -> None:
        """Take a BKB. Makers differ in the order of its two angles, so a pointing decides."""
        source = self._source
        if self._back is None:
            return
        (back, azimuth), self._back = self._back, None
        if not source.book.setups:
            source.stand_on("")
        self._leave_resection(back)
        aimed = following and number_key(following.target) == number_key(back.target)
        shown = in_face_one(following).direction if following and aimed else None
        if shown is not None and azimuth is not None and back.direction is not None:
            fits = [abs(signed(shown - angle)) < SAME_SHIFT for angle in (azimuth, back.direction)]
            if fits == [True, False]:
                back.direction, azimuth = azimuth, None
        if back.direction is not None:
            current, source.line = source.line, back.line
            # Topcon's programs write an azimuth of 0 where they were given none.
            is_unset = not azimuth and back.direction
            source.orient(back.target, back.direction, None if is_unset else azimuth)
            source.line = current
        if back.target:
            source.add(back)

    def _target(self, fields: list[str]) -> None:
        is_orientation = True if self._word in ("BS", "RES_OBS") else None
        seen = Observation(self._source.line, fields[0], is_orientation=is_orientation)
        seen.target_height, seen.code = self._length(fields, 1), code_in(fields[2:])
        self._name(seen)

    def _second_code(self, fields: list[str]) -> None:
        for seen in filter(None, (self._named, *self._measured)):
            seen.code = " ".join(filter(None, (seen.code, code_in(fields)))) or None

    def _measurement(self, fields: list[str]) -> None:
        source = self._source
        self._check_fields(fields, 2 if self._word == "HV" else 3)
        if self._named is None:
            return self._stray()
        seen = replace(self._named, line=source.line)
        seen.direction = source.angle(source.optional(fields[0]))
        if self._word == "HD":
            seen.horizontal = source.length(self._length(fields, 1))
            seen.rise = self._length(fields, 2) if seen.horizontal else None
        else:
            seen.zenith = source.angle(source.optional(fields[1]), True)
            seen.slope = source.length(self._length(fields, 2))
        self._measured.append(seen)
        if self._named_by == "RES_OBS":
            return self._resection.append(seen)
        self._drop_resection()
        self._orient(seen)
        self._leave_resection(seen)
        if seen.is_orientation and source.book.setups:
            self._check_zero(seen)
        return source.add(seen)

    def _check_zero(self, seen: Observation) -> None:
        """A BS without a BKB may be a check, a second face, or a circle that was set anew."""
        source = self._source
        setup, reading = source.book.setups[-1], in_face_one(seen).direction
        if _is_sighted(setup, seen):
            if starts_on_another_zero(setup, seen):
                source.restart()
        elif reading is not None:
            source.orient(seen.target, reading, None)

    def _stray(self) -> None:
        self._source.skip(tr("No point is named before this record, so it is not used."))

    def _place(self, fields: list[str]) -> None:
        source = self._source
        self._check_fields(fields, 3 if len(fields) > 2 else 2)
        east, north, height = (self._length(fields, at) for at in range(3))
        if east is None or north is None:
            return source.skip(tr("The point has neither a measurement nor both coordinates."))
        if self._word == "NEZ":
            east, north = north, east
        self._is_order_stated &= self._word != "XYZ"
        if self._named_by in ("STN", "STA"):
            setup = source.book.setups[-1]
            setup.stored = source.point(setup.station, east, north, height, setup.code)
        elif self._named:
            seen = (self._measured or [self._named])[-1]
            seen.stored = source.point(seen.target, east, north, height, seen.code)
        elif self._back and self._named_by == "BKB":
            self._back[0].stored = source.point(self._back[0].target, east, north, height)
        else:
            self._stray()
        return None

    def _offset(self, fields: list[str]) -> None:
        self._check_fields(fields, 3)
        along, across, up = (self._length(fields, at) or 0.0 for at in range(3))
        if not self._measured:
            return self._stray()
        for seen in self._measured:
            seen.along, seen.across = along, across
            seen.target_height = None if seen.target_height is None else seen.target_height - up
        if along or across or up:
            self._source.warn(
                tr_later(
                    "The offsets were taken as away from the instrument, to the right and upwards. "
                    "Check the point."
                )
            )
        return None

    def _line_offset(self, _: list[str]) -> None:
        if not self._measured:
            self._stray()
        for seen in self._measured:
            self._source.reject(
                seen, tr_later("It has an offset that cannot be applied, so it is not used.")
            )


def _is_sighted(setup: Setup, seen: Observation) -> bool:
    key = number_key(seen.target)
    return any(number_key(earlier.target) == key for earlier in setup.observations)
