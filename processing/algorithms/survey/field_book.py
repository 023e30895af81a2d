"""krovak:fieldbook"""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Sequence
from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ....core.errors import KrovakError, many_errors
from ....core.i18n import tr
from ....core.survey.book_solution import Solution, solve_book
from ....core.survey.observations import Book
from ....core.survey.plane import Point
from ....core.survey.register import Register, number_key
from ....core.survey.sights import mean_of
from ....core.survey.stations import ScaleAt
from ....core.survey.stored_points import known_in, stored_points
from ....core.text import listed
from ...running import parameters as p
from ...running import routing
from ...running.algorithm import About, Algorithm, Group, Results
from ...running.run import Run
from ...surveying.chosen_rules import ChosenRules, rule_parameters
from ...surveying.point_layers import point_source, read_known
from ...surveying.work_plane import WorkPlane, scale_parameter
from .book_input import (
    book_of,
    book_parameters,
    crs_of_stored,
    flag_target_heights,
    named_orientations,
    orientations_parameter,
    settle_numbers,
)
from .book_results import report_solution
from .protocol import Protocol, result_definitions


class FieldBook(Algorithm):
    def about(self) -> About:
        return About(
            "fieldbook",
            Group.SURVEY,
            tr("Compute a field book"),
            tr(
                "Computes a whole total-station book by the polar method: orientations, free "
                "stations, points and heights, with distances reduced to the Křovák plane. A "
                "station may stand on a point computed anywhere in the book.\n"
                "Repeated determinations are compared and averaged. Exceeded limits and stations "
                "that cannot be solved stand at the top of the protocol."
            ),
            "total station, polar, mapa2, gsi, sdr, job, nikon, raw, rw5, zápisník, "
            "polární metoda, volné stanovisko, polárna metóda",
        )

    def definitions(self) -> list[Any]:
        return [
            *book_parameters(),
            *point_source(
                "CONTROL",
                tr("Known points"),
                tr("Without them, the coordinates stored in the book serve."),
                True,
            ),
            orientations_parameter(),
            scale_parameter(),
            *p.advanced(*rule_parameters()),
            *routing.route_parameters(),
            *result_definitions(),
            QgsProcessingOutputNumber("FAILURE_COUNT", tr("Stations or points not computed")),
        ]

    def compute(self, run: Run) -> Results:
        protocol = Protocol(run, tr("Protocol of a field book"))
        book = book_of(run, protocol.warning)
        if not book.observation_count:
            return {**_stored_only(run, book, protocol), "FAILURE_COUNT": 0}
        flag_target_heights(book, protocol.warning)
        chosen = ChosenRules(run)
        control, plane = _control(run, book, protocol, chosen)
        control = settle_numbers(run, book, control, protocol.warning)
        solution = solve_book(
            book.setups,
            control,
            scale_in(plane, control),
            run.log.progress,
            not run.values.given("CONTROL"),
            named_orientations(run, book, control),
        )
        if not solution.stations:
            raise many_errors(
                [
                    tr("No station of {origin} can be solved.", origin=book.name),
                    *book.warnings,
                    *solution.failures,
                ]
            )
        describe_book(protocol, book, plane)
        given = list(solution.given.values())
        protocol.points(tr("Given points"), given)
        new = report_solution(protocol, solution, chosen)
        _tell_of_unused(protocol, book, solution)
        run.log.info(
            tr(
                "Stations solved: {solved} of {count}. New points: {points}.",
                solved=len(solution.stations),
                count=len(book.setups),
                points=len(new),
            )
        )
        return {**protocol.conclude(plane, given, new), "FAILURE_COUNT": len(solution.failures)}


def describe_book(protocol: Protocol, book: Book, plane: WorkPlane) -> None:
    protocol.key_values(
        (tr("Field book"), f"{book.name} ({book.format}, {book.angle_unit})"),
        (tr("Observations"), book.observation_count),
        (tr("Coordinate system"), plane.title),
    )


def scale_in(plane: WorkPlane, control: Register) -> ScaleAt:
    """Where nothing near has a height, that of the known points as a whole serves."""
    usual = mean_of(point.h for point in control.points)

    def scale_at(near: Sequence[Point]) -> float:
        return plane.scale(near, usual if all(point.h is None for point in near) else None)

    return scale_at


def _control(
    run: Run, book: Book, protocol: Protocol, chosen: ChosenRules
) -> tuple[Register, WorkPlane]:
    if run.values.given("CONTROL"):
        return read_known(run, "CONTROL", protocol.warning, chosen)
    if not stored_points(book):
        raise KrovakError(
            tr("{origin} holds no coordinates. Set CONTROL to the known points.", origin=book.name)
        )
    protocol.warning(
        tr("Without CONTROL, the stations and points stored in the instrument are taken as known.")
    )
    known, replaced = known_in(book)
    if replaced:
        protocol.warning(replaced)
    return known, WorkPlane(run, crs_of_stored(stored_points(book)))


def _tell_of_unused(protocol: Protocol, book: Book, solution: Solution) -> None:
    used = ChainMap[str, Any](solution.given, solution.results.groups)
    if unused := [point.number for point in book.points if number_key(point.number) not in used]:
        protocol.note(
            tr(
                "The book also stores points that it does not sight. “Load field book as a table” "
                "gives them: {numbers}",
                numbers=listed(unused),
            )
        )


def _stored_only(run: Run, book: Book, protocol: Protocol) -> Results:
    points = stored_points(book)
    if not points:
        raise many_errors(
            [
                tr("{origin} holds neither observations nor coordinates.", origin=book.name),
                *book.skipped,
            ]
        )
    protocol.warning(
        tr(
            "The book holds no observations. These are its stored coordinates, neither computed "
            "nor checked."
        )
    )
    return protocol.conclude(WorkPlane(run, crs_of_stored(points)), [], points)
