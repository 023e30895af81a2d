"""The limits of field work, and a value set against one.

The limits of a figure's shape are the Czech decree's. The Slovak decree 461/2009 Z. z. has none in
its §§ 55 to 59 on surveying, so under it they are only our own guards.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from math import sqrt
from operator import attrgetter

from ..errors import KrovakError
from ..findings import Finding, Severity, at_lines
from ..i18n import tr, tr_later
from ..plane.formatting import gon, metres
from ..units import GON
from .decrees import AT_THE_LIMIT, Rules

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
    value must reach that too. `lines` are those of the book that it rests on.

    `is_of_shape` marks a limit of annex 10.2, which `under_rules` may turn into a mere guard.
    """

    subject: str
    value: float
    limit: float
    is_angle: bool = False
    least: float = 0.0
    lines: tuple[int, ...] = field(default=(), compare=False)
    is_of_shape: bool = False
    is_guard: bool = False

    @property
    def ok(self) -> bool:
        """Whether the value is within its limits. One that equals a limit passes."""
        return self.least - AT_THE_LIMIT <= abs(self.value) <= self.limit + AT_THE_LIMIT

    @property
    def is_fault(self) -> bool:
        """Whether the value is over a limit that binds. One beyond a guard is only warned of."""
        return not (self.ok or self.is_guard)


def under_rules(checks: Iterable[Check], rules: Rules) -> list[Check]:
    """Return the checks as these rules have them: where no law limits a shape, it is a guard."""
    if rules.is_czech:
        return list(checks)
    return [replace(check, is_guard=True) if check.is_of_shape else check for check in checks]


def intersection_check(number: str, angle: float) -> Check:
    """Return the check that two rays meet at an angle which the decree allows."""
    least, most = INTERSECTION_ANGLES
    subject = tr("Point {number}: intersection angle", number=number)
    return Check(subject, angle, most, True, least, is_of_shape=True)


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
    return Check(subject, length, most, is_of_shape=True)


def extension_check(number: str, beyond: float, line: float) -> Check:
    """Return the check of a point that lies `beyond` an end of a taped line of this length."""
    subject = tr("Point {number}: extension of the line", number=number)
    return Check(subject, beyond, EXTENSION_SHARE * line, is_of_shape=True)


def offset_check(number: str, offset: float, most: float) -> Check:
    """Return the check of an offset against `most` metres, or the decree's longest if that is
    less."""
    subject = tr("Point {number}: offset", number=number)
    return Check(subject, offset, min(most, LONGEST_OFFSET), is_of_shape=True)


def verdict(ok: bool | None) -> str:
    """Return the word that a protocol's table has for a check, or nothing if none was made."""
    return "" if ok is None else tr("within") if ok else tr("OVER")


def verdict_of(check: Check) -> str:
    """Return the word for a check in a protocol's table, which is milder beyond a guard."""
    return tr("warning") if check.is_guard and not check.ok else verdict(check.ok)


def against_limit(check: Check) -> tuple[str, str, str]:
    """Return a check's value, its limit and their unit as a protocol shows them."""
    if not check.is_angle:
        return metres(check.value), metres(check.limit), "m"
    least = f"{gon(check.least)} – " if check.least else ""
    return gon(check.value, True).lstrip("+"), least + gon(check.limit), "gon"


def exceeded(check: Check) -> str:
    """Return the sentence that tells of a failed check."""
    value, limit, unit = against_limit(check)
    values = {"subject": check.subject, "value": value, "limit": limit, "unit": unit}
    if check.is_guard:
        return tr(
            "{subject}: {value} {unit}, against this program's own guard of {limit} {unit}. That "
            "is no legal limit, but check the measures.",
            **values,
        )
    return tr("Limit exceeded. {subject}: {value} {unit}, limit {limit} {unit}.", **values)


def failures_of(checks: Iterable[Check], file: str = "") -> list[Finding]:
    """Return a fault for each check that is over its limit, at its lines of that file, and then a
    warning for each that is beyond a guard."""
    return [
        Finding(
            Severity.WARNING if check.is_guard else Severity.FAULT,
            exceeded(check),
            location=at_lines(check.lines, file),
        )
        for check in sorted((check for check in checks if not check.ok), key=attrgetter("is_guard"))
    ]


def limits_note(limits: FieldLimits) -> str:
    """Return the limits in a few words, for the head or the foot of a protocol."""
    return tr(
        "orientations {angle:g} gon, distances {a:g} √s + {b:g} m",
        angle=limits.orientation_gon,
        a=limits.per_root,
        b=limits.constant,
    )


def sources_note(rules: Rules, limits: FieldLimits) -> str:
    """Return the sentences under a table of checks, which say whose each limit is."""
    if rules.is_czech:
        return tr(
            "Limits of lengths of rays and offsets and of intersection angles: {decree}. "
            "The others are settings, not legal limits: {limits}.",
            decree=tr(DECREE),
            limits=limits_note(limits),
        )
    return tr(
        "The limits of the lengths of rays, offsets, extensions and traverses and of intersection "
        "angles are this program's own guards. A repeated determination is tested by {rules}. "
        "The others are settings, not legal limits: {limits}.",
        rules=rules.name,
        limits=limits_note(limits),
    )
