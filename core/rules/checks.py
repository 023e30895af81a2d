"""The limits of field work, and a value set against one."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from math import sqrt

from ..errors import KrovakError
from ..findings import Finding, at_lines
from ..i18n import tr, tr_later
from ..plane.formatting import gon, metres
from ..units import GON
from .decrees import AT_THE_LIMIT

DECREE = tr_later("decree 31/1995 Sb., annex 10.2")
INTERSECTION_ANGLES = (30 * GON, 170 * GON)
LONGEST_RAY, LONGEST_OFFSET = 1000.0, 30.0
EXTENSION_SHARE = 1 / 3  # of a measuring line, for a ray by 10.2 h) and for a tape by 10.2 i)
POLAR_OFFSET_SHARE, ORTHOGONAL_OFFSET_SHARE = 0.5, 0.75
LONGEST_TRAVERSE, LONGEST_OPEN_TRAVERSE, MOST_OPEN_BENDS = 2000.0, 250.0, 2

# Ratiborský, Geodezie 20, section 2.6.1.
CONSTRUCTION_CLOSURE, FOURTH_CORNER_CLOSURE = 0.3, 0.1


@dataclass(frozen=True)
class FieldLimits:
    """The limits of an orientation's residual, and of a distance s: `per_root` √s + `constant`
    metres. No decree sets them. The defaults are those of Groma's protocols."""

    orientation_gon: float = 0.08
    per_root: float = 0.012
    constant: float = 0.10

    @property
    def orientation(self) -> float:
        """The limit of an orientation's residual in radians."""
        return self.orientation_gon * GON

    def distance(self, length: float) -> float:
        """Return the limit of a difference over this length, in metres."""
        return self.per_root * sqrt(length) + self.constant

    def check(self) -> None:
        """Refuse limits that are negative, or that nothing could meet."""
        is_positive = self.orientation_gon > 0 and self.distance(1) > 0
        if not (is_positive and min(self.per_root, self.constant) >= 0):
            raise KrovakError(tr("The limits of orientations and distances must be positive."))


USUAL_LIMITS = FieldLimits()


@dataclass(frozen=True)
class Check:
    """A value with its limit, both in radians if `is_angle` and else in metres. With `least`, the
    value must reach that too. `lines` are those of the book that it rests on."""

    subject: str
    value: float
    limit: float
    is_angle: bool = False
    least: float = 0.0
    lines: tuple[int, ...] = field(default=(), compare=False)

    @property
    def ok(self) -> bool:
        """Whether the value is within its limits. One that equals a limit passes."""
        return self.least - AT_THE_LIMIT <= abs(self.value) <= self.limit + AT_THE_LIMIT


def intersection_check(number: str, angle: float) -> Check:
    """Return the check that two rays meet at an angle which the decree allows."""
    least, most = INTERSECTION_ANGLES
    return Check(tr("Point {number}: intersection angle", number=number), angle, most, True, least)


def longest_ray(orientations: Iterable[float]) -> float:
    """Return the limit of a polar ray from a station whose orientations lie so far, in metres.

    The line to the furthest one is taken as the ray's measuring line. The decree's other condition,
    a ray no longer than that orientation, is then met within it.
    """
    return min(LONGEST_RAY, (1 + EXTENSION_SHARE) * max(orientations, default=LONGEST_RAY))


def ray_check(number: str, length: float, most: float) -> Check:
    """Return the check of a polar ray against the limit that `longest_ray` has given."""
    if most < LONGEST_RAY:
        subject = tr("Point {number}: polar ray, by the furthest orientation", number=number)
    else:
        subject = tr("Point {number}: polar ray", number=number)
    return Check(subject, length, most)


def extension_check(number: str, beyond: float, line: float) -> Check:
    """Return the check of a point that lies `beyond` an end of a taped line of this length."""
    subject = tr("Point {number}: extension of the line", number=number)
    return Check(subject, beyond, EXTENSION_SHARE * line)


def offset_check(number: str, offset: float, most: float) -> Check:
    """Return the check of an offset against `most` metres, or the decree's longest if that is
    less."""
    return Check(tr("Point {number}: offset", number=number), offset, min(most, LONGEST_OFFSET))


def verdict(ok: bool | None) -> str:
    """Return the word that a protocol's table has for a check, or nothing if none was made."""
    return "" if ok is None else tr("within") if ok else tr("OVER")


def against_limit(check: Check) -> tuple[str, str, str]:
    """Return a check's value, its limit and their unit as a protocol shows them."""
    if not check.is_angle:
        return metres(check.value), metres(check.limit), "m"
    least = f"{gon(check.least)} – " if check.least else ""
    return gon(check.value, True).lstrip("+"), least + gon(check.limit), "gon"


def exceeded(check: Check) -> str:
    """Return the sentence that tells of a failed check."""
    value, limit, unit = against_limit(check)
    return tr(
        "Limit exceeded. {subject}: {value} {unit}, limit {limit} {unit}.",
        subject=check.subject,
        value=value,
        limit=limit,
        unit=unit,
    )


def failures_of(checks: Iterable[Check], file: str = "") -> list[Finding]:
    """Return a fault for each check that is over its limit, at its lines of that file."""
    return [
        Finding.fault(exceeded(check), location=at_lines(check.lines, file))
        for check in checks
        if not check.ok
    ]


def limits_note(limits: FieldLimits) -> str:
    """Return the limits in a few words, for the head or the foot of a protocol."""
    return tr(
        "orientations {angle:g} gon, distances {a:g} √s + {b:g} m",
        angle=limits.orientation_gon,
        a=limits.per_root,
        b=limits.constant,
    )
