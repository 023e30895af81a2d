"""krovak:fieldbook"""

from __future__ import annotations

from collections import ChainMap
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber

from ....core.errors import KrovakError, many_errors
from ....core.gc_pause import gc_paused
from ....core.i18n import tr
from ....core.job.determinations import GIVEN
from ....core.points.numbers import number_key
from ....core.points.register import PointRegister
from ....core.survey.book_preparation import settle_target_heights, with_short_numbers
from ....core.survey.observations import Book
from ....core.survey.stored_points import known_in, stored_points
from ....core.text import listed
from ...running import parameters as p
from ...running import routing
from ...running.algorithm import About, Algorithm, Group, Results
from ...running.run import Run
from ...surveying.book_input import (
    await_missing_points,
    book_of,
    book_parameters,
    crs_of_stored,
    levelled_heights,
    named_orientations,
    orientations_parameter,
    scale_in,
    settle_numbers,
)
from ...surveying.chosen_rules import ChosenRules, limit_parameters, rule_parameters
from ...surveying.in_job import detail_points, job_parameters, store_points
from ...surveying.point_layers import point_source, read_known
from ...surveying.work_plane import WorkPlane, scale_parameter
from .book_results import describe_book, report_solution, store_remeasured
from .protocol import SurveyProtocol, result_definitions

if TYPE_CHECKING:
    from ....core.survey.stations.book_solution import BookSolution


class FieldBook(Algorithm):
    """Computes a whole book by the polar method, from a layer's, the job's or its own known
    points."""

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
            "total station, polar, mapa2, gsi, sdr, job, nikon, raw, rw5, topcon, gts, south, "
            "zeiss, trimble, m5, zápisník, "
            "polární metoda, rajón, volné stanovisko, polárna metóda, voľné stanovisko",
        )

    def definitions(self) -> list[Any]:
        return [
            *book_parameters(),
            *job_parameters(),
            *point_source(
                "CONTROL",
                tr("Known points"),
                tr("Without them, the job's points serve, or else those stored in the book."),
                True,
            ),
            orientations_parameter(),
            scale_parameter(),
            *p.advanced(*rule_parameters(), *limit_parameters()),
            *routing.route_parameters(),
            *result_definitions(),
            QgsProcessingOutputNumber("FAILURE_COUNT", tr("Stations or points not computed")),
        ]

    @gc_paused()
    def compute(self, run: Run) -> Results:
        from ....core.survey.stations.book_solution import solve_book

        protocol = SurveyProtocol(run, tr("Protocol of a field book"))
        book = book_of(run)
        if not book.observation_count:
            return {**_stored_only(run, book, protocol), "FAILURE_COUNT": 0}
        describe_book(protocol, book)
        protocol.add_findings(settle_target_heights(book))
        chosen = ChosenRules(run)
        is_trusted = not run.values.given("CONTROL") and not _meets_the_job(run, book)
        control, plane = (
            _stored_control(run, book, protocol) if is_trusted else read_known(run, "CONTROL")
        )
        control = settle_numbers(run, book, control)
        solution = solve_book(
            book.setups,
            control,
            chosen.rules,
            scale_in(plane, control),
            run.log.progress,
            is_trusted,
            named_orientations(run, book, control),
            detail_points(run),
            levelled_heights(run, (s.station for s in book.setups if s.station not in control)),
        )
        if not solution.stations:
            raise many_errors(
                [
                    tr("No station of {origin} can be solved.", origin=book.name),
                    *book.warnings,
                    *(failure.text for failure in solution.failures),
                ]
            )
        await_missing_points(run, book, control, (station.setup for station in solution.stations))
        protocol.key_values((tr("Coordinate system"), plane.title))
        given = list(solution.given.values())
        protocol.points(tr("Given points"), given)
        new = report_solution(protocol, solution, chosen)
        _tell_of_unused(protocol, book, solution)
        if is_trusted:
            store_points(run, given, plane.crs, GIVEN)
        store_remeasured(run, solution)
        run.log.info(
            tr(
                "Stations solved: {solved} of {count}. New points: {points}.",
                solved=len(solution.stations),
                count=len(book.setups),
                points=len(new),
            )
        )
        return {**protocol.conclude(plane, given, new), "FAILURE_COUNT": len(solution.failures)}


def _meets_the_job(run: Run, book: Book) -> bool:
    """Return whether the job has known points for the book, other than the book's own stored
    ones."""
    if run.job is None or not run.job.points:
        return False
    if not stored_points(book):
        return True
    others = [row.point for row in run.job.points if row.source != run.job.source]
    known, _ = with_short_numbers(PointRegister(others, numbering=run.numbering), book)
    return any(
        number in known
        for setup in book.setups
        for number in (setup.station, *(seen.target for seen in setup.observations))
    )


def _stored_control(
    run: Run, book: Book, protocol: SurveyProtocol
) -> tuple[PointRegister, WorkPlane]:
    if not stored_points(book) and run.job:
        raise KrovakError(
            tr("The job has no known points for {origin}. Add their list.", origin=book.name)
        )
    if not stored_points(book):
        raise KrovakError(
            tr("{origin} holds no coordinates. Set CONTROL to the known points.", origin=book.name)
        )
    known, findings = known_in([book])
    protocol.add_findings(findings)
    return known, WorkPlane(run, crs_of_stored(stored_points(book)))


def _tell_of_unused(protocol: SurveyProtocol, book: Book, solution: BookSolution) -> None:
    used = ChainMap[str, Any](solution.given, solution.results.groups)
    if unused := [point.number for point in book.points if number_key(point.number) not in used]:
        protocol.note(
            tr(
                "The book also stores points that it does not sight. “Load field book as a table” "
                "gives them: {numbers}",
                numbers=listed(unused),
            )
        )


def _stored_only(run: Run, book: Book, protocol: SurveyProtocol) -> Results:
    points = stored_points(book)
    if not points:
        raise many_errors(
            [
                tr("{origin} holds neither observations nor coordinates.", origin=book.name),
                *book.skipped,
            ]
        )
    if run.job:
        run.job.source = book.name
    protocol.warning(
        tr(
            "The book holds no observations. These are its stored coordinates, neither computed "
            "nor checked."
        )
    )
    return protocol.conclude(WorkPlane(run, crs_of_stored(points)), [], points, GIVEN)
