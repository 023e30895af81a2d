"""The test by which a survey is tied to the cadastral map (§ 75 of decree 357/2013 Sb.)."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..arrays import floats
from ..errors import KrovakError
from ..findings import Finding, Location
from ..i18n import tr
from ..plane.formatting import rounded
from ..plane.places import Point, distance
from ..points.numbers import Numbering, split
from ..points.register import PointRegister
from ..rules.accuracy import judge_points
from ..rules.decrees import AT_THE_LIMIT, CZ_2013
from ..survey.staked.matching import MOST_NUMBERS
from ..text import listed, quoted, tidy
from .parcels import BEST_CODE, worst_quality
from .plan.forms import unmistakable_number
from .plan.model import CheckLength, MapTie, PointCheck
from .plan.plan_register import PlanRegister
from .plan.task import TapedLength
from .plan.typed import TypedLine, at_line
from .plan.verdicts import check_lengths

_RADIUS_SHARE = 0.75  # of the longest join, § 75(4)
_NEIGHBOURS = 2  # to which each point's distance is checked, § 81(4)
_NOT_DETAIL = ("auxiliary", "control", "trigonometric", "densification", "associated")


def check_points(pairs: Sequence[tuple[Point, Point]]) -> list[PointCheck]:
    """Test each measured point against its old one, by the old one's quality code (13.8)."""
    offsets = np.array([measured.place - old.place for old, measured in pairs], complex)
    codes = (worst_quality([old.quality or BEST_CODE]) for old, _ in pairs)
    errors = floats([CZ_2013.error_of(code) for code in codes])
    if not pairs:
        return []
    test = judge_points(CZ_2013, offsets.imag, offsets.real, errors, existing=True)
    values = zip(pairs, test.error.tolist(), test.limit.tolist())
    return [PointCheck(old, measured, error, limit) for (old, measured), error, limit in values]


def point_faults(checks: Sequence[PointCheck]) -> Iterator[Finding]:
    """Name each point over its limit, and a large set with too few small errors (13.8)."""
    for check in (check for check in checks if not check.is_within):
        text = tr(
            "The point {measured} was measured {apart:.2f} m from {old}. That is a coordinate "
            "error of {error:.2f} m, and the quality code {code} allows {limit:.2f} m.",
            measured=check.measured.number,
            apart=abs(check.offset),
            old=check.old.number,
            error=check.error,
            code=check.old.quality or BEST_CODE,
            limit=check.limit,
        )
        yield Finding.fault(text, check.old.number, Location(place=check.old.place))
    if (share := small_share(checks)) and share[0] < share[1]:
        yield Finding.fault(
            tr(
                "Only {found:.0f} % of the points are within half their limit, and the decree "
                "asks for {required:.0f} %. Look for an error that they have in common.",
                found=100 * share[0],
                required=100 * share[1],
            )
        )


def small_share(checks: Sequence[PointCheck]) -> tuple[float, float] | None:
    """Return the share of errors under m_xy and the least allowed, if the set is large enough."""
    rule = CZ_2013.points.share
    if rule is None or len(checks) <= rule.above:
        return None
    return sum(c.error < c.limit / 2 - AT_THE_LIMIT for c in checks) / len(checks), rule.fraction


def read_pair(
    line: TypedLine, register: PlanRegister, surveyed: PointRegister
) -> tuple[Point, Point]:
    """Read `675-442 = 4001`: a point of the map, and the one that was measured on it.

    One that was measured under the old point's own number is found among the `surveyed`.
    """
    with at_line(line):
        numbers = [tidy(part) for part in line.text.split("=")]
        if len(numbers) != 2 or not all(numbers):
            raise KrovakError(
                tr("Write the point of the map, = and the measured point, as in 675-442 = 4001.")
            )
        old = register.find(numbers[0])
        measured = surveyed.get(numbers[1]) or register.find(numbers[1])
        is_copy = not register.is_measured(measured) and measured.place == old.place
        is_of_map = register.has_map and numbers[1] not in surveyed
        if (
            register.is_measured(old)
            or is_copy
            or (is_of_map and not register.is_measured(measured))
        ):
            raise KrovakError(
                tr(
                    "{old} must be a point of the map, and {new} one that you have measured.",
                    old=quoted(numbers[0]),
                    new=quoted(numbers[1]),
                )
            )
        return old, measured


def detail_points(points: Iterable[Point]) -> list[Point]:
    """Return the points whose numbers do not mark them as auxiliary or as control points."""
    parts = ((point, split(point.number)) for point in points)
    return [point for point, number in parts if not (number and number.kind in _NOT_DETAIL)]


def tie_to_map(
    pairs: Sequence[tuple[Point, Point]], details: Iterable[Point], numbering: Numbering
) -> MapTie:
    """Test the pairs of an old and a measured point, and that the `details` lie in their circle.

    A point that stands in two pairs is refused, and so are fewer than two identical points.
    """

    def short(point: Point) -> Point:
        return replace(point, number=unmistakable_number(point.number, numbering))

    pairs = [(short(old), short(measured)) for old, measured in pairs]
    for side in zip(*pairs):
        if twice := [p.number for p, count in Counter(side).items() if count > 1]:
            raise KrovakError(
                tr(
                    "These points stand in more than one pair of identical points: {numbers}. "
                    "Keep one pair for each.",
                    numbers=listed(twice),
                )
            )
    places = np.array([measured.place for _, measured in pairs])
    if len({old.place for old, _ in pairs}) < 2 or len(set(places.tolist())) < 2:
        raise KrovakError(
            tr(
                "A survey is tied to the map by at least two identical points at different "
                "places, and better by three or more round it. Add a pair."
            )
        )
    first = max(range(len(places)), key=lambda at: np.abs(places - places[at]).max())
    ends = pairs[first][1], pairs[int(np.abs(places - places[first]).argmax())][1]
    own = {measured.number for _, measured in pairs}
    return MapTie(
        check_points(pairs),
        _mutual_lengths(pairs),
        ends,
        _RADIUS_SHARE * distance(*ends),
        [point for point in map(short, details) if point.number not in own],
    )


def judge_tie(tie: MapTie) -> list[Finding]:
    """Return a fault for each point or length over its limit and each point outside the circle."""
    findings = list(point_faults(tie.checks))
    for length in (length for length in tie.lengths if not length.is_within):
        text = tr(
            "The identical points {start} and {end} are {computed:.2f} m apart in the map, and "
            "{measured:.2f} m as measured. The limit of the difference is {limit:.2f} m.",
            start=length.start.number,
            end=length.end.number,
            computed=length.computed,
            measured=length.measured,
            limit=length.limit,
        )
        findings.append(Finding.fault(text, location=Location(place=length.start.place)))
    if outside := [point for point in tie.details if not tie.holds(point)]:
        text = tr(
            "These points lie outside the circle of the identical points (§ 75(4)), by the metres "
            "in brackets: {numbers}. Add an identical point on that side.",
            numbers=listed([_beyond(point, tie) for point in outside], MOST_NUMBERS),
        )
        findings.append(Finding.fault(text, location=Location(place=outside[0].place)))
    if not findings:
        text = tr(
            "The survey is tied to the map. Identical points: {count}.", count=len(tie.checks)
        )
        findings.append(Finding.passed(text))
    if len(tie.checks) <= _NEIGHBOURS:
        text = tr(
            "There are only two identical points, so neither is checked by its distances from two "
            "others (§ 81(4)). Add a third."
        )
        findings.append(Finding.warning(text))
    if not tie.details:
        text = tr("There is no surveyed detail point to test against the circle of § 75(4).")
        findings.append(Finding.warning(text))
    if uncoded := [check.old.number for check in tie.checks if not check.old.quality]:
        text = tr(
            "These points of the map have no quality code, and were tested by the code 3: "
            "{numbers}",
            numbers=listed(uncoded),
        )
        findings.append(Finding.warning(text))
    return findings


def _beyond(point: Point, tie: MapTie) -> str:
    beyond = abs(point.place - tie.centre) - tie.radius
    return f"{point.number} ({rounded(beyond, 2)})"


def _mutual_lengths(pairs: Sequence[tuple[Point, Point]]) -> list[CheckLength]:
    """Compare each point's distances from its nearest neighbours with those in the map."""
    places = np.array([old.place for old, _ in pairs])
    joins = {
        (min(at, other), max(at, other))
        for at, place in enumerate(places)
        for other in np.argsort(np.abs(places - place))[: _NEIGHBOURS + 1].tolist()
        if other != at
    }
    ends = ((pairs[first], pairs[second]) for first, second in sorted(joins))
    return check_lengths([TapedLength("", a[0], b[0], distance(a[1], b[1])) for a, b in ends])
