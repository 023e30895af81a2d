"""krovak:traverse"""

from __future__ import annotations

from math import sqrt
from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ....core.errors import KrovakError
from ....core.i18n import decimal, label, tr
from ....core.plane.formatting import gon, metres
from ....core.points.numbers import number_key
from ....core.points.register import PointRegister
from ....core.rules import checks as limits
from ....core.rules.checks import Check
from ....core.survey.observations import Book
from ....core.survey.redundancy import of_station
from ....core.survey.stations.book_solution import solve_book
from ....core.survey.traverses import book_traverse
from ....core.survey.traverses.book_traverse import BookTraverse
from ....core.survey.traverses.checks import blind_spots, traverse_checks
from ....core.text import listed
from ....core.units import GON
from ...running import parameters as p
from ...running import routing
from ...running.algorithm import About, Algorithm, Group, Results
from ...running.run import Run
from ...surveying.book_input import (
    book_of,
    book_parameters,
    flag_target_heights,
    named_orientations,
    orientations_parameter,
    scale_in,
    settle_numbers,
)
from ...surveying.chosen_rules import ChosenRules, limit_parameters, rule_parameters
from ...surveying.in_job import detail_points, job_parameters
from ...surveying.point_layers import known_points, read_known
from ...surveying.work_plane import scale_parameter
from .book_results import describe_book, flag_unsolved, report_solution
from .protocol import SurveyProtocol, result_definitions
from .remeasured import store_remeasured
from .station_doubts import warn_of_odd_orientations


class Traverse(Algorithm):
    def about(self) -> About:
        return About(
            "traverse",
            Group.SURVEY,
            tr("Traverse"),
            tr(
                "Computes a traverse from a field book, with heights, and tests and shares out "
                "its closures. Whether it is open, closed, or connected with two, one or no "
                "orientations follows from the known points.\n"
                "The limits of the closures are customary values that you can change, not legal "
                "ones."
            ),
            "polygon, closure, polygonový pořad, uzávěr, polygónový ťah, uzáver",
        )

    def definitions(self) -> list[Any]:
        return [
            *book_parameters(),
            *job_parameters(),
            *known_points(),
            p.text(
                "ROUTE",
                tr("Points of the traverse"),
                tr(
                    "Their numbers in order, from a known point. Without them, the stations of the "
                    "book."
                ),
                optional=True,
            ),
            p.flag(
                "DETAILS",
                tr("Compute the detail points too"),
                tr("From the adjusted stations, by the polar method."),
                True,
            ),
            *p.advanced(
                orientations_parameter(),
                scale_parameter(),
                p.number(
                    "ANGLE_LIMIT",
                    tr("Angular limit: k of k √(n + 3) gon"),
                    tr("n is the number of angles."),
                    0.1,
                ),
                p.number(
                    "POSITION_LIMIT",
                    tr("Position limit: a of a √Σs + b m"),
                    tr("Σs is the length of the traverse."),
                    0.005,
                ),
                p.number(
                    "POSITION_CONSTANT",
                    tr("Position limit: b (m)"),
                    tr("The same limit serves the heights."),
                    0.1,
                ),
                *rule_parameters(),
                *limit_parameters(),
            ),
            *routing.route_parameters(),
            *result_definitions(),
            QgsProcessingOutputNumber("ANGLE_CLOSURE", tr("Angular closure (gon)")),
            QgsProcessingOutputNumber("POSITION_CLOSURE", tr("Position closure (m)")),
        ]

    def compute(self, run: Run) -> Results:
        for name in ("ANGLE_LIMIT", "POSITION_LIMIT", "POSITION_CONSTANT"):
            if run.values.number(name) < 0:
                raise KrovakError(tr("{name} must be positive.", name=label(name)))
        protocol = SurveyProtocol(run, tr("Protocol of a traverse"))
        book, chosen = book_of(run, protocol.warning), ChosenRules(run)
        control, plane = read_known(run, "CONTROL")
        describe_book(protocol, book)
        flag_target_heights(book, protocol.warning)
        control = settle_numbers(run, book, control, protocol.warning)
        named = named_orientations(run, book, control)
        course = run.values.text("ROUTE").replace(";", " ").replace(
            ",", " "
        ).split() or _usual_course(book, control)
        found = book_traverse.compute(
            book.setups, course, control, chosen.rules, scale_in(plane, control), named
        )
        new = [point for point in found.points if point.number not in control]
        given = [
            *(q for q in found.points if q.number in control),
            *(o.point for s in found.oriented for o in s.orientations),
        ]
        given = list(dict.fromkeys(given))
        protocol.key_values((tr("Coordinate system"), plane.title))
        protocol.points(tr("Given points"), given)
        _describe(run, protocol, found)
        if run.values.flag("DETAILS"):
            book_traverse.orient_along(book.setups, course)
            known = control.with_points([*control.points, *new])
            keys = set(map(number_key, course))
            solution = solve_book(
                book.setups,
                known,
                chosen.rules,
                scale_in(plane, known),
                run.log.progress,
                orientations=named and named | keys,
                details=detail_points(run),
            )
            new += report_solution(protocol, solution, chosen, keys)
            store_remeasured(run, solution)
            flag_unsolved(protocol, book, solution)
        else:
            for station in found.oriented:
                protocol.station(station)
            warn_of_odd_orientations(protocol, found.oriented)
        protocol.accounts += [of_station(s) for s in found.oriented if s.by_azimuth]
        protocol.checks = list(dict.fromkeys(protocol.checks))
        angle, closure = found.adjusted.angle_closure, found.adjusted.closure
        closures = {
            "ANGLE_CLOSURE": angle and angle / GON,
            "POSITION_CLOSURE": None if closure is None else abs(closure),
        }
        return {**protocol.conclude(plane, given, new), **closures}


def _usual_course(book: Book, control: PointRegister) -> list[str]:
    """The stations in order, and on to a known point that the last one measured to."""
    stations = [setup.station for setup in book.setups]
    course = [
        b
        for a, b in zip([None, *stations], stations)
        if a is None or number_key(a) != number_key(b)
    ]
    if len(course) > 1 and course[-1] not in control:
        sights = (seen for seen in book.setups[-1].observations if seen.slope or seen.horizontal)
        ends = [
            seen.target
            for seen in sights
            if seen.target in control and number_key(seen.target) != number_key(course[-2])
        ]
        course += ends[:1]
    return course


def _describe(run: Run, protocol: SurveyProtocol, found: BookTraverse) -> None:
    adjusted, length = found.adjusted, sum(found.lengths)
    protocol.heading(tr("Traverse"))
    protocol.note(
        tr(
            "Traverse {course}: {kind}.",
            course=" – ".join(q.number for q in found.points),
            kind=found.kind,
        )
    )
    closure = adjusted.closure
    protocol.key_values(
        (tr("Length (m)"), metres(length)),
        (tr("Scale factor"), decimal(found.scale, ".8f")),
        (tr("Angular closure (gon)"), gon(adjusted.angle_closure, True)),
        (
            tr("Closure in Y and X (m)"),
            None
            if closure is None
            else f"{metres(closure.imag, True)}; {metres(closure.real, True)}",
        ),
        (tr("Height closure (m)"), metres(found.height_closure, True)),
    )
    protocol.table(
        (
            tr("Point"),
            tr("Angle (gon)"),
            tr("Bearing (gon)"),
            tr("Distance (m)"),
            "Y (m)",
            "X (m)",
            "H (m)",
        ),
        (
            (
                point.number,
                gon(angle),
                gon(heading),
                *map(metres, (side, point.y, point.x, point.h)),
            )
            for point, angle, heading, side in zip(
                found.points, found.angles, [*adjusted.bearings, None], [*found.lengths, None]
            )
        ),
    )
    protocol.sights += [(a, b, False) for a, b in zip(found.points, found.points[1:])]
    limit = run.values.number("POSITION_LIMIT") * sqrt(length) + run.values.number(
        "POSITION_CONSTANT"
    )
    angle_limit = run.values.number("ANGLE_LIMIT") * sqrt(adjusted.angle_count + 3) * GON
    closures = (
        (tr("Traverse: angular closure"), adjusted.angle_closure, angle_limit, True),
        (tr("Traverse: position closure"), None if closure is None else abs(closure), limit, False),
        (tr("Traverse: height closure"), found.height_closure, limit, False),
        (
            tr("Traverse: length"),
            length,
            limits.LONGEST_OPEN_TRAVERSE if closure is None else limits.LONGEST_TRAVERSE,
            False,
        ),
    )
    protocol.checks += [
        Check(name, value, most, is_angle)
        for name, value, most, is_angle in closures
        if value is not None
    ]
    protocol.checks += found.checks
    protocol.paragraph(tr("The limits of the closures are the user's settings, not legal limits."))
    protocol.accounts.append(traverse_checks(found))
    if spots := blind_spots(found, limit):
        protocol.warning(
            tr(
                "Without an orientation, the closure does not check {parts}: a blunder there would "
                "not show. Measure them twice, or orient an end.",
                parts=listed(spots),
            )
        )
    if closure is None and len(found.lengths) - 1 > limits.MOST_OPEN_BENDS:
        protocol.alert(
            tr("An open traverse may have two bends at most ({decree}).", decree=tr(limits.DECREE))
        )
