"""A solved book in its protocol: failures, stations and repeated determinations."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Mapping

from ....core.i18n import tr
from ....core.plane.formatting import metres
from ....core.plane.places import Point
from ....core.points.determinations import DISTINCT, Determinations
from ....core.points.numbers import number_key
from ....core.rules.accuracy import position_limit
from ....core.rules.checks import Check
from ....core.survey import redundancy
from ....core.survey.observations import Book
from ....core.survey.redundancy import Redundancy
from ....core.survey.stations.book_solution import BookSolution
from ....core.text import listed
from ...reports.measures import write_measures
from ...surveying.chosen_rules import ChosenRules
from .protocol import SurveyProtocol
from .station_doubts import (
    suggest_orientations,
    warn_of_free_stations,
    warn_of_heights,
    warn_of_odd_orientations,
)

_Lines = Mapping[str, tuple[int, ...]]  # of the book, by the keys of detail points


def describe_book(protocol: SurveyProtocol, book: Book) -> None:
    protocol.book = book.name
    protocol.key_values(
        (tr("Field book"), f"{book.name} ({tr(book.format)}, {tr(book.angle_unit)})"),
        (tr("Observations"), book.observation_count),
    )
    write_measures(protocol, book)


def flag_unsolved(protocol: SurveyProtocol, book: Book, solution: BookSolution) -> None:
    solved = {id(station.setup) for station in solution.stations}
    for setup in book.setups:
        if id(setup) not in solved:
            lines = (seen.line for seen in setup.observations)
            protocol.flag(lines, tr("Station {name} cannot be solved.", name=setup.station))


def report_solution(
    protocol: SurveyProtocol,
    solution: BookSolution,
    chosen: ChosenRules,
    course: Collection[str] = (),
) -> list[Point]:
    """Returns the new points. The stations whose keys are in `course` are those of a traverse,
    which has an account of its own."""
    for failure in solution.failures:
        protocol.alert(failure)
    for station in solution.stations:
        protocol.station(station)
    lines: dict[str, tuple[int, ...]] = defaultdict(tuple)
    for sight, _ in (detail for station in solution.stations for detail in station.details):
        lines[sight.key] += sight.lines
    protocol.checks += solution.checks
    protocol.accounts += _accounts(solution, course)
    warn_of_odd_orientations(protocol, solution.stations)
    suggest_orientations(protocol, solution.stations)
    warn_of_free_stations(protocol, solution.stations, chosen.allowed_error)
    warn_of_heights(protocol, solution.stations)
    _unknown_orientations(protocol, solution)
    _control_checks(protocol, solution, chosen, lines)
    limit = position_limit(chosen.rules, chosen.default_code, existing=True)
    _repeated(
        protocol,
        [group for group in solution.results.all() if len(group.points) > 1],
        limit,
        chosen,
        lines,
    )
    split = [
        groups[0].points[0].number for groups in solution.results.groups.values() if len(groups) > 1
    ]
    for number in split:
        cause = tr(
            "The determinations of this number lie over {metres:g} m apart.", metres=DISTINCT
        )
        protocol.flag(lines[number_key(number)], cause)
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


def _control_checks(
    protocol: SurveyProtocol, solution: BookSolution, chosen: ChosenRules, lines: _Lines
) -> None:
    limits = {code: position_limit(chosen.rules, code, True) for code in chosen.rules.m_xy}
    for given, found, name in solution.control_checks:
        subject = tr(
            "Point {number} from {station}: against the given one",
            number=given.number,
            station=name,
        )
        limit = limits.get(given.quality or 0, limits[chosen.default_code])
        protocol.checks.append(
            Check(
                subject,
                abs(found.place - given.place),
                limit,
                lines=lines[number_key(found.number)],
            )
        )
    if solution.control_checks:
        numbers = dict.fromkeys(given.number for given, *_ in solution.control_checks)
        protocol.note(
            tr(
                "Known points that served as checks, not as orientations: {numbers}",
                numbers=listed(list(numbers), 50),
            )
        )


def _unknown_orientations(protocol: SurveyProtocol, solution: BookSolution) -> None:
    unknown = {
        sight.target: None
        for station in solution.stations
        for sight, _ in station.details
        if sight.is_orientation and not station.by_azimuth and sight.key not in solution.given
    }
    if unknown:
        protocol.warning(
            tr(
                "Orientations without coordinates were computed as new points. Check their "
                "numbers: {numbers}",
                numbers=listed(list(unknown)),
            )
        )


def _accounts(solution: BookSolution, course: Collection[str]) -> list[Redundancy]:
    fixed = {id(station.point) for station in solution.stations if station.free}
    crossed = {account.name for account in solution.accounts}
    polar = [
        group
        for group in solution.results.all()
        if id(group.points[0]) not in fixed and group.points[0].number not in crossed
    ]
    once = sum(len(group.points) == 1 for group in polar)
    spare = sum(2 * len(group.points) - 2 for group in polar)
    stations = (s for s in solution.stations if number_key(s.setup.station) not in course)
    found = [*map(redundancy.of_station, stations), *solution.accounts]
    if once:
        found.append(Redundancy(tr("Polar points measured once ({count})", count=once), 0))
    if spare:
        name = tr("Polar points measured more than once ({count})", count=len(polar) - once)
        found.append(Redundancy(name, spare, tr("repeated determinations")))
    return found


def _repeated(
    protocol: SurveyProtocol,
    groups: list[Determinations],
    limit: float,
    chosen: ChosenRules,
    lines: _Lines,
) -> None:
    if not groups:
        return
    rows = []
    for group in groups:
        mean, worst = group.mean(), group.worst_difference()
        heights = [point.h for point in group.points if point.h is not None]
        protocol.checks.append(
            Check(
                tr("Point {number}: repeated determination", number=mean.number),
                abs(worst),
                limit,
                lines=lines[number_key(mean.number)],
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


def _against_instrument(protocol: SurveyProtocol, solution: BookSolution) -> None:
    apart = [
        abs(sight.stored.place - point.place)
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
