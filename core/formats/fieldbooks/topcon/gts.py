"""Topcon GTS-210 to GTS-230 and GPT, also called GTS-6: one stream of fields that start with “_”.

The stream has no lines of its own, so each station and each point counts as one.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from math import cos, sin

from ....i18n import tr, tr_later
from ....survey.observations import Observation
from ....units import FOOT, GONS, MILS, SEXAGESIMAL
from ..source import BookSource, zenith_of
from ..stored_places import warn_of_feet
from .frames import checksum, stream_of

NAME = "Topcon GTS"
_TELLING = re.compile(r"_\+.{0,24}?_ (?:[?RWU][-+][0-9]{8}|<[0-9]{7}|x[-+][0-9]{8})")
_RECORD = re.compile(r"(?=_['+])")
_STATION = re.compile(r"_'(.*?)(?:_\((.*?))?(?:_\)([^_]*))?_?")
_SIGHT = re.compile(r"_\+(.*?)_ ?([^_*,][^_]*)(?:_\*(.*?))?(?:_,([^_]*))?_?")
_POINT = re.compile(r"_\+(.*?)_ ?x([-+][0-9]+)_ ?y([-+][0-9]+)_ ?z([-+][0-9]+)(?:_\*(.*?))?_?")
_ANGLES = r"(?P<vertical>[0-9]{7,8})(?P<hz>[-+][0-9]{7,8})"
_LENGTH = r"\+(?P<length>[0-9]{8,9})(?P<metric>[mf])"
_REST = r"[-+t*0-9]*"  # the signal, the corrections that were applied, and the checksum
_MEASURES = {
    **dict.fromkeys(
        "?R", re.compile(rf".{_LENGTH}{_ANGLES}(?P<unit>[dgm])(?P<other>[-+][0-9]{{8,9}}){_REST}")
    ),
    "W": re.compile(rf".{_LENGTH}{_ANGLES}(?P<unit>[dgm]){_REST}"),
    "<": re.compile(rf".{_ANGLES}[-+][0-9*]{{4}}(?P<unit>[dgm])[0-9]*"),
}
_UNITS = {"d": (SEXAGESIMAL, 3), "g": (GONS, 3), "m": (MILS, 4)}  # with their whole digits
_WHOLE_METRES = 5  # digits
_CHECK = re.compile(r"(?:[t*][0-9*]{2}[-+][0-9]{2}[-+][0-9]{2}|^<.*[dgm])(?!000)[0-9]{3}$")
# The instrument's own reduction may hold a scale factor and the Earth's curvature.
_SAME_METRES, _SAME_SHARE = 0.01, 0.002


def recognises(lines: Sequence[str]) -> bool:
    """Return whether one of the first lines has a point's number with its measurement."""
    return any(map(_TELLING.search, lines[:120]))


def read(source: BookSource) -> None:
    """Read the records into the book, and leave out a pointing that fails its own checks."""
    before, *records = _RECORD.split(stream_of(source))
    if before.strip():
        source.line, source.text = 1, before
        source.skip(tr("It stands before or after the records, and is not used."))
    source.lines = [record.strip() for record in records]
    source.book.notes.append(
        tr("In this format, each station and each point is counted as one line.")
    )
    reader = _GtsReader(source)
    for line, record in enumerate(source.lines, 1):
        source.go_to(line)
        reader.read(record)
    reader.conclude()
    source.doubt_zeros()


def _decimal(digits: str, whole: int) -> float:
    return int(digits) / 10 ** (len(digits.lstrip("+-")) - whole)


class _GtsReader:
    def __init__(self, source: BookSource) -> None:
        self._source = source
        self._metres: dict[int, float] = {}  # in the unit of each line that has a distance
        self._reduced: list[tuple[Observation, float]] = []  # with the instrument's second length

    def read(self, record: str) -> None:
        source = self._source
        if match := _STATION.fullmatch(record):
            setup = source.start(match[1].strip(), source.optional(match[3] or ""))
            setup.code = (match[2] or "").strip() or None
        elif match := _POINT.fullmatch(record):
            north, east, height = (int(cell) / 1000 for cell in match.group(2, 3, 4))
            code = (match[5] or "").strip() or None
            source.book.points.append(
                source.point(match[1].strip(), east, north, height or None, code)
            )
        elif match := _SIGHT.fullmatch(record):
            self._sight(*(cell.strip() for cell in match.groups("")))
        else:
            raise self._damaged()

    def conclude(self) -> None:
        """Let the instrument's own reductions tell where its vertical angles start."""
        source = self._source
        self._convert_heights()
        zeniths = sum(_fits(seen, other, seen.zenith or 0) for seen, other in self._reduced)
        elevations = sum(
            _fits(seen, other, zenith_of(seen.zenith or 0)) for seen, other in self._reduced
        )
        source.says_zenith = zeniths != elevations
        if elevations > zeniths:
            for seen in (seen for setup in source.book.setups for seen in setup.observations):
                seen.zenith = zenith_of(seen.zenith or 0)
            source.book.warnings.append(
                tr(
                    "The vertical angles lie near 0, so they were read as elevation angles from "
                    "the horizon, not as zenith angles."
                )
            )
        for seen, other in self._reduced:
            if not (seen.is_rejected or _fits(seen, other, seen.zenith or 0)):
                source.reject(
                    seen,
                    tr_later("Its two lengths do not fit its vertical angle, so it is not used."),
                )

    def _damaged(self) -> Exception:
        return self._source.error(
            tr("This Topcon record is damaged or cut short. Transfer the book again.")
        )

    def _sight(self, target: str, measure: str, code: str, height: str) -> None:
        source = self._source
        if measure[:1].isalpha() and measure[0] not in _MEASURES:
            return source.skip(tr("The record type {type} is not supported.", type=measure[0]))
        match = _MEASURES[measure[0]].fullmatch(measure) if measure[:1] in _MEASURES else None
        if not match:
            raise self._damaged()
        fields = match.groupdict()
        source.unit, whole = _UNITS[fields["unit"]]
        metres = FOOT if fields.get("metric") == "f" else 1.0
        if "metric" in fields:
            self._metres[source.line] = metres
        seen = Observation(
            source.line,
            target,
            source.angle(_decimal(fields["hz"], whole)),
            source.angle(_decimal(fields["vertical"], whole), True),
            target_height=source.optional(height),
            code=code or None,
        )
        length, other = (
            _decimal(fields.get(name, "0"), _WHOLE_METRES) * metres for name in ("length", "other")
        )
        if measure[0] == "R":
            seen.horizontal = source.length(length)
        else:
            seen.slope = source.length(length)
            seen.horizontal = source.length(abs(other)) if length else None
        if length and "other" in fields:
            self._reduced.append((seen, other))
        if _CHECK.search(measure) and measure[-3:] != checksum(measure[:-3]):
            source.reject(
                seen,
                tr_later("Its checksum does not fit, so it is damaged or edited, and not used."),
            )
        return source.add(seen)

    def _convert_heights(self) -> None:
        """Only a distance names its unit, which holds for the heights of its set-up too."""
        metres = next(iter(self._metres.values()), 1.0)
        for setup in self._source.book.setups:
            own = (self._metres.get(seen.line) for seen in setup.observations)
            metres = next(filter(None, own), metres)
            setup.instrument_height = setup.instrument_height and setup.instrument_height * metres
            for seen in setup.observations:
                metres = self._metres.get(seen.line, metres)
                seen.target_height = seen.target_height and seen.target_height * metres
        if FOOT in self._metres.values():
            warn_of_feet(self._source)


def _fits(seen: Observation, other: float, zenith: float) -> bool:
    """Return whether the angle gives the instrument's horizontal distance, or else its rise."""
    length, level = seen.slope or seen.horizontal or 0, abs(sin(zenith))
    miss = length * level - other if seen.slope else length * cos(zenith) - other * level
    return abs(miss) < _SAME_METRES + _SAME_SHARE * length
