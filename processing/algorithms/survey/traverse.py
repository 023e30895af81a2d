"""krovak:traverse"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber

from ....core.errors import KrovakError
from ....core.i18n import decimal, label, tr
from ....core.plane.formatting import gon, metres
from ....core.points.numbers import number_key, typed_numbers
from ....core.survey.book_preparation import settle_target_heights
from ....core.units import GON
from ...running import parameters as p
from ...running import routing
from ...running.algorithm import About, Algorithm, Group, Results
from ...running.run import Run
from ...surveying.book_input import (
    book_of,
    book_parameters,
    levelled_heights,
    named_orientations,
    orientations_parameter,
    scale_in,
    settle_numbers,
)
from ...surveying.chosen_rules import ChosenRules, limit_parameters, rule_parameters
from ...surveying.in_job import detail_points, job_parameters
from ...surveying.point_layers import known_points, read_known
from ...surveying.work_plane import scale_parameter
from .book_results import describe_book, report_solution, store_remeasured
from .protocol import SurveyProtocol, result_definitions

if TYPE_CHECKING:
    from ....core.survey.traverses.book_traverse import BookTraverse
    from ....core.survey.traverses.checks import TraverseLimits


class Traverse(Algorithm):
    """Computes a traverse through a field book, and then the detail points from its stations."""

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
        from ....core.survey.redundancy import of_station
        from ....core.survey.stations.book_solution import solve_book
        from ....core.survey.stations.findings import odd_orientations
        from ....core.survey.traverses import book_traverse

        limits = _limits(run)
        protocol = SurveyProtocol(run, tr("Protocol of a traverse"))
        book, chosen = book_of(run), ChosenRules(run)
        control, plane = read_known(run, "CONTROL")
        describe_book(protocol, book)
        protocol.add_findings(settle_target_heights(book))
        control = settle_numbers(run, book, control)
        named = named_orientations(run, book, control)
        course = typed_numbers(run.values.text("ROUTE")) or book_traverse.usual_course(
            book, control
        )
        traverse = book_traverse.compute(
            book.setups, course, control, chosen.rules, scale_in(plane, control), named
        )
        new = [point for point in traverse.points if point.number not in control]
        given = [
            *(point for point in traverse.points if point.number in control),
            *(used.point for station in traverse.oriented for used in station.orientations),
        ]
        given = list(dict.fromkeys(given))
        protocol.key_values((tr("Coordinate system"), plane.title))
        protocol.points(tr("Given points"), given)
        _describe(protocol, traverse, limits)
        if run.values.flag("DETAILS"):
            book_traverse.orient_along(book.setups, course)
            stations = (*course, *(setup.station for setup in book.setups))
            heights = levelled_heights(
                run, (number for number in stations if number not in control)
            )
            levelled = [
                replace(point, h=heights.get(number_key(point.number), point.h)) for point in new
            ]
            known = control.with_points([*control.points, *levelled])
            keys = set(map(number_key, course))
            solution = solve_book(
                book.setups,
                known,
                chosen.rules,
                scale_in(plane, known),
                run.log.progress,
                orientations=named and named | keys,
                details=detail_points(run),
                set_heights=heights,
            )
            given += [point for point in solution.given.values() if point.number in control]
            new += report_solution(protocol, solution, chosen, keys)
            store_remeasured(run, solution)
        else:
            for station in traverse.oriented:
                protocol.station(station)
            protocol.add_findings(odd_orientations(traverse.oriented))
        protocol.redundancy += [
            of_station(station) for station in traverse.oriented if station.by_azimuth
        ]
        protocol.checks = list(dict.fromkeys(protocol.checks))
        angle, closure = traverse.adjusted.angle_closure, traverse.adjusted.closure
        closures = {
            "ANGLE_CLOSURE": angle and angle / GON,
            "POSITION_CLOSURE": None if closure is None else abs(closure),
        }
        given = list(dict.fromkeys(given))
        return {**protocol.conclude(plane, given, new), **closures}


def _limits(run: Run) -> TraverseLimits:
    from ....core.survey.traverses.checks import TraverseLimits

    names = "ANGLE_LIMIT", "POSITION_LIMIT", "POSITION_CONSTANT"
    for name in names:
        if run.values.number(name) < 0:
            raise KrovakError(tr("{name} must be positive.", name=label(name)))
    return TraverseLimits(*map(run.values.number, names))


def _describe(protocol: SurveyProtocol, traverse: BookTraverse, limits: TraverseLimits) -> None:
    from ....core.survey.traverses.checks import closure_checks, traverse_checks, traverse_findings

    adjusted, length = traverse.adjusted, sum(traverse.lengths)
    protocol.heading(tr("Traverse"))
    protocol.note(
        tr(
            "Traverse {course}: {kind}.",
            course=" – ".join(point.number for point in traverse.points),
            kind=traverse.kind,
        )
    )
    closure = adjusted.closure
    protocol.key_values(
        (tr("Length (m)"), metres(length)),
        (tr("Scale factor"), decimal(traverse.scale, ".8f")),
        (tr("Angular closure (gon)"), gon(adjusted.angle_closure, True)),
        (
            tr("Closure in Y and X (m)"),
            None
            if closure is None
            else f"{metres(closure.imag, True)}; {metres(closure.real, True)}",
        ),
        (tr("Height closure (m)"), metres(traverse.height_closure, True)),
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
                traverse.points,
                traverse.angles,
                [*adjusted.bearings, None],
                [*traverse.lengths, None],
            )
        ),
    )
    protocol.sights += [(a, b, False) for a, b in zip(traverse.points, traverse.points[1:])]
    protocol.checks += closure_checks(traverse, limits) + traverse.checks
    protocol.paragraph(tr("The limits of the closures are the user's settings, not legal limits."))
    protocol.redundancy.append(traverse_checks(traverse))
    protocol.add_findings(traverse_findings(traverse, limits, protocol.rules))
