"""Nikon RAW, as Nikon, Spectra and Trimble M3 instruments write it: a tag and its fields."""

from __future__ import annotations

import re
from collections.abc import Sequence
from math import pi, tau
from typing import TypeVar

from ...i18n import tr, tr_later
from ...survey.observations import Observation
from ...text import fold, tidy
from ...units import DEGREES, FOOT, GONS, MILS, SEXAGESIMAL, US_FOOT
from ..text.cells import by_mark
from .source import BookSource, zenith_of

NAME = "Nikon RAW"
_Choice = TypeVar("_Choice")
_COORDINATES = ("MP", "UP", "CC", "RE", "MC")
_SIGHTS = {"SS": 2, "F1": 2, "F2": 2, "CP": 3, "SO": 3}  # the field of the target height
_TAGS = "|".join(("CO", "ST", *_COORDINATES, *_SIGHTS))
_RECORD = re.compile(rf'\s*"?\*?({_TAGS})"?[,;\t]', re.I)
_NO_RECORD = re.compile(r'[\s,;"]*$|\s*([;#]|"?sep=)')
_SETTING = re.compile(r"(dist units|angle units|zero va|zero azimuth|coord order) ?: ?([^,]*).*")
_ANGLE_UNITS = {"gons?|grads?": GONS, "d+mmss|dms": SEXAGESIMAL, "dec.*": DEGREES, "mil.*": MILS}
_LENGTH_UNITS = {"met.*": 1.0, r".*\bus\b.*": US_FOOT, ".*f(ee|oo)?t.*": FOOT}
_VERTICAL_ZEROS = {"zenith": "zenith", "horizon.*": "horizon", "compass": "compass"}
_ORDERS = {"ne[zh]": True, "en[zh]": False}  # whether north comes first
# Remarks on what was changed in the field. The records hold the result, but the user should know.
_OF_A_CHANGE = re.compile("bs check|reset|changed|updated|remote bm|o/s")


def recognises(lines: Sequence[str]) -> bool:
    """Return whether most lines are Nikon's records, with a remark or a station among them."""
    records = (_RECORD.match(line) for line in lines if not _NO_RECORD.match(line))
    tags = [match and match[1].upper() for match in records]
    return 2 * sum(map(bool, tags)) > len(tags) and ("CO" in tags or "ST" in tags)


def read(source: BookSource) -> None:
    """Read the records into the book, in the units that its remarks set."""
    reader = _NikonReader(source)
    for line in source:
        if not _NO_RECORD.match(line):
            reader.read(_fields(line))
    reader.release_resection()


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

    def _remark(self, text: str) -> None:
        source = self._source
        if match := _SETTING.fullmatch(text):
            self._setting(match[1], match[2])
        elif "start of resection" in text:
            for seen in self._resection or ():
                source.reject(seen, tr_later("Of a resection that was begun anew, and not used."))
            self._resection = self._resection or []
        elif _OF_A_CHANGE.search(text):
            source.note(
                tr_later("A remark on an offset or a change in the field. Records are as read.")
            )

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
        elif value != "north":
            self._from_north = False
            self._source.skip(tr("Azimuths that do not start at north orient no station."))

    def _require(self, fields: list[str], count: int) -> None:
        if len(fields) < count:
            raise self._source.error(
                tr(
                    "The record has {count} fields and needs {least}. The file may be cut short.",
                    count=len(fields),
                    least=count,
                )
            )

    def _point(self, fields: list[str]) -> None:
        source = self._source
        self._require(fields, 6)
        first, second, height = (source.optional(field, self._metres) for field in fields[3:6])
        if first is None or second is None:
            return source.skip(tr("The point has neither a measurement nor both coordinates."))
        if self._north_first is None:
            raise source.error(
                tr("The order of its coordinates is unknown. Add the line “CO,Coord Order: NEZ”.")
            )
        east, north = (second, first) if self._north_first else (first, second)
        return source.book.points.append(
            source.point(fields[1], east, north, height, _code(fields[6:]))
        )

    def _station(self, fields: list[str]) -> None:
        source = self._source
        self._require(fields, 8)
        source.start(fields[1], source.optional(fields[5], self._metres))
        if self._resection:
            self.release_resection()
            source.restart()
        self._resection = None
        azimuth, reading = (source.angle(source.optional(field)) for field in fields[6:8])
        if reading is not None:
            source.orient(fields[3], reading, azimuth if self._from_north else None)
        if fields[3]:
            source.add(Observation(source.line, fields[3], reading, is_orientation=True))

    def _sight(self, fields: list[str], starred: bool) -> None:
        source = self._source
        tag = fields[0]
        at = _SIGHTS[tag]
        self._require(fields, at + 4)
        height, slope = (source.optional(field, self._metres) for field in fields[at : at + 2])
        seen = Observation(
            source.line,
            fields[1] or (fields[2] if tag == "SO" else ""),
            source.angle(source.optional(fields[at + 2])),
            self._zenith(source.angle(source.optional(fields[at + 3]), True), tag == "F2"),
            source.length(slope),
            target_height=height,
            is_orientation=False if tag == "SO" else None,
            code=_code(fields[at + 5 :]),
        )
        if starred:
            source.reject(
                seen, tr_later("Marked with *, as if replaced in the field, and not used.")
            )
        if tag not in ("F1", "F2"):
            self.release_resection()
            source.add(seen)
        elif not seen.target:
            source.note(tr_later("A pointing to a back-sight without a number gives no point."))
        elif self._resection is None:
            source.add(seen)
        else:
            self._resection.append(seen)

    def _zenith(self, angle: float | None, face_two: bool) -> float | None:
        """“Compass” counts from the horizon upwards in both faces."""
        if angle is None or self._vertical_zero == "zenith":
            return angle
        if self._vertical_zero == "compass" and face_two:
            return (1.5 * pi + angle) % tau
        return zenith_of(angle)


def _code(fields: list[str]) -> str | None:
    return ",".join(fields).strip(",") or None
