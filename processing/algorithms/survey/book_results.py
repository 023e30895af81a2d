"""A solved book in its protocol: failures, stations and repeated determinations."""

from __future__ import annotations

import numpy as np

from ....core.i18n import tr
from ....core.survey import checks as limits
from ....core.survey.accuracy import judge_points
from ....core.survey.book_solution import Solution
from ....core.survey.checks import Check
from ....core.survey.determinations import DISTINCT, Determinations
from ....core.survey.free_station import WEAK
from ....core.survey.plane import Point
from ....core.text import listed
from ...reports.document import metres
from ...surveying.chosen_rules import ChosenRules
from .protocol import Protocol


def report_solution(protocol: Protocol, solution: Solution, chosen: ChosenRules) -> list[Point]:
    """Returns the new points."""
    for failure in solution.failures:
        protocol.alert(failure)
    for station in solution.stations:
        protocol.station(station)
    protocol.checks += solution.checks
    _weak_stations(protocol, solution)
    limit = _position_limit(chosen)
    for given, found, name in solution.control_checks:
        subject = tr(
            "Point {number} from {station}: against the given one",
            number=given.number,
            station=name,
        )
        protocol.checks.append(Check(subject, abs(found.z - given.z), limit))
    _repeated(
        protocol,
        [group for group in solution.results.all() if len(group.points) > 1],
        limit,
        chosen,
    )
    split = [
        groups[0].points[0].number for groups in solution.results.groups.values() if len(groups) > 1
    ]
    if split:
        protocol.alert(
            tr(
                "Numbers whose determinations lie over {metres:g} m apart. They are not averaged, "
                "and each is in the output: {numbers}",
                metres=DISTINCT,
                numbers=listed(split, 200),
            )
        )
    _against_instrument(protocol, solution)
    return [group.mean() for group in solution.results.all()]


def _position_limit(chosen: ChosenRules) -> float:
    """The position difference at which the rules' test against an existing point fails."""
    one, m_xy = np.ones(1), np.array([chosen.rules.error_of(chosen.default_code)])
    verdict = judge_points(chosen.rules, one, 0 * one, m_xy, existing=True)
    return float(verdict.limit[0] / verdict.error[0])


def _weak_stations(protocol: Protocol, solution: Solution) -> None:
    stations = solution.stations
    if few := [
        s.setup.station for s in stations if 0 < len(s.orientations) < limits.LEAST_ORIENTATIONS
    ]:
        protocol.warning(
            tr(
                "Stations with one orientation, where the decree asks for two: {names}",
                names=listed(few),
            )
        )
    if unchecked := [s.setup.station for s in stations if s.free and s.free.error is None]:
        protocol.warning(
            tr(
                "Free stations without a spare observation, which nothing checks: {names}",
                names=listed(unchecked),
            )
        )
    if weak := [s.setup.station for s in stations if s.free and s.free.weakness > WEAK]:
        protocol.warning(
            tr(
                "Free stations of poor geometry, such as near the danger circle: {names}",
                names=listed(weak),
            )
        )
    if on_the_point := [
        s.setup.station
        for s in stations
        if not s.free and s.setup.instrument_height == 0 and any(q.h for _, q in s.details)
    ]:
        protocol.warning(
            tr("An instrument height of 0 is suspect: {names}.", names=listed(on_the_point))
        )
    if unknown := [
        sight.target for s in stations for sight, _ in s.details if sight.is_orientation
    ]:
        protocol.warning(
            tr(
                "Orientations without coordinates were computed as new points. Check their "
                "numbers: {numbers}",
                numbers=listed(list(dict.fromkeys(unknown))),
            )
        )
    for station in stations:
        lengths = [
            abs(one.height_residual or 0) - limits.distance_limit(one.length)
            for one in station.orientations
        ]
        if max(lengths, default=0) > 0:
            protocol.warning(
                tr(
                    "Station {name}: the heights of its orientations disagree with it (see dH). "
                    "Check the instrument and target heights.",
                    name=station.setup.station,
                )
            )


def _repeated(
    protocol: Protocol, groups: list[Determinations], limit: float, chosen: ChosenRules
) -> None:
    if not groups:
        return
    rows = []
    for group in groups:
        mean, worst = group.mean(), group.worst_difference()
        heights = [point.h for point in group.points if point.h is not None]
        protocol.checks.append(
            Check(
                tr("Point {number}: repeated determination", number=mean.number), abs(worst), limit
            )
        )
        spread = max(heights) - min(heights) if len(heights) > 1 else None
        if (spread or 0) > limit:
            protocol.warning(
                tr(
                    "Point {number}: its heights differ by {metres:.3f} m.",
                    number=mean.number,
                    metres=spread,
                )
            )
        rows.append(
            (
                mean.number,
                listed(group.stations, 6),
                *map(metres, (worst.imag, worst.real, abs(worst), spread, mean.y, mean.x)),
            )
        )
    protocol.heading(tr("Repeated determinations"))
    protocol.paragraph(
        tr(
            "The one furthest from the mean of the others is shown. Limit: {rules}.",
            rules=chosen.rules.citation,
        )
    )
    protocol.table(
        (
            tr("Point"),
            tr("Stations"),
            "dY (m)",
            "dX (m)",
            tr("Position difference (m)"),
            "dH (m)",
            tr("Mean Y (m)"),
            tr("Mean X (m)"),
        ),
        rows,
    )


def _against_instrument(protocol: Protocol, solution: Solution) -> None:
    apart = [
        abs(sight.stored.z - point.z)
        for station in solution.stations
        for sight, point in station.details
        if sight.stored
    ]
    if apart:
        protocol.note(
            tr(
                "The instrument stored coordinates for {count} points. Ours differ from them by at "
                "most {metres:.3f} m.",
                count=len(apart),
                metres=max(apart),
            )
        )
