"""Which points to set out, their elements and their accuracy (Geodezie 20, section 4.1)."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from math import tau

import numpy as np

from ..arrays import Floats
from ..findings import Finding, Location
from ..i18n import tr
from ..plane.places import Point, bearing, unit
from ..points.numbers import in_digits
from ..points.register import PointRegister
from ..rules.checks import LONGEST_RAY

_DASHED_RANGE = re.compile("([0-9]{1,15})-([0-9]{1,15})")
_DOTTED_RANGE = re.compile(r"([0-9-]{1,17})\.\.([0-9-]{1,17})")


@dataclass(frozen=True)
class Instrument:
    """The standard errors of a distance, in metres and in metres per metre, and of an angle."""

    constant: float
    relative: float
    angle: float

    def error_over(self, length: Floats) -> Floats:
        """Return the standard error of a point that is set out by an angle and this length."""
        return np.hypot(self.constant + self.relative * length, length * self.angle)


def on_ground(station: Point, orientation: Point, places: Floats, scale: float) -> Floats:
    """Return each place as a distance along the line to the orientation, plus i times that to
    its right, with the scale taken out."""
    return (places - station.place) / unit(bearing(station, orientation)) / scale


def polar_elements(local: Floats, instrument: Instrument) -> dict[str, Floats]:
    """Return the direction, the distance and the standard error of the places of `on_ground`."""
    length = np.abs(local)
    return {
        "direction": np.angle(local) % tau,
        "distance": length,
        "sigma": instrument.error_over(length),
    }


def orthogonal_elements(local: Floats, instrument: Instrument) -> dict[str, Floats]:
    """Return the chainage, the offset and the standard error of the places of `on_ground`."""
    errors = (instrument.error_over(np.abs(part)) for part in (local.real, local.imag))
    return {"along": local.real, "across": local.imag, "sigma": np.hypot(*errors)}


def distance_warnings(points: Sequence[Point], local: Floats) -> list[Finding]:
    """Warn at the furthest point if it is too far to be set out from this station."""
    furthest = int(np.argmax(np.abs(local)))
    if not abs(local[furthest]) > LONGEST_RAY:
        return []
    text = tr("Some points are over 1000 m from the station. Check the station and its CRS.")
    return [Finding.warning(text, points[furthest].number, Location(place=points[furthest].place))]


def spelled_out(word: str, known: PointRegister) -> tuple[list[str], list[Finding]]:
    """Return the numbers that a typed word stands for: itself, or the known ones of a range.

    A range is `101-125` or `101..125`, between two known points. A dash also parts a record from
    an own number. Where it can mean both, rising numbers are a range, unless a point is written
    just so, and a warning says which was taken.
    """
    ends = _DOTTED_RANGE.fullmatch(word) or _DASHED_RANGE.fullmatch(word)
    if not ends or not all(end in known and known.key(end).isdecimal() for end in ends.groups()):
        return [word], []
    findings = []
    if word in known:
        is_written_so = any(point.number == word for point in known.points)
        if is_written_so or int(ends[1]) >= int(ends[2]):
            text = tr(
                "{word} was read as one point. For a range, write {first}..{last}.",
                word=word,
                first=ends[1],
                last=ends[2],
            )
            return [word], [Finding.warning(text, word)]
        text = tr(
            "{word} was read as a range. For the one point, write {number}.",
            word=word,
            number=in_digits(word),
        )
        findings.append(Finding.warning(text))
    numbers, lacking = _between(known.key(ends[1]), known.key(ends[2]), known)
    if lacking > 0:
        text = tr("Numbers of {range} that no point has: {count}.", range=word, count=lacking)
        findings.append(Finding.warning(text))
    return numbers, findings


def _between(first_key: str, last_key: str, known: PointRegister) -> tuple[list[str], int]:
    """Return the known numbers from one key to another, and how many between them are lacking."""
    leaves_the_record = max(len(first_key), len(last_key)) > 6

    def rank(key: str) -> int:
        is_short = leaves_the_record and len(key) <= 4
        return int(known.numbering.of_own(int(key)) if is_short else key)

    first, last = rank(first_key), rank(last_key)
    low, high = sorted((first, last))
    keys = (key for key in map(known.key, known.numbers()) if key.isdecimal() and len(key) <= 15)
    within = sorted(
        (key for key in keys if low <= rank(key) <= high), key=rank, reverse=last < first
    )
    return within, high - low + 1 - len(within)
