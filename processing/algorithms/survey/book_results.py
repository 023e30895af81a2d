"""A solved field book in its protocol and in the job."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import TYPE_CHECKING

from ....core.gc_pause import gc_paused
from ....core.i18n import tr
from ....core.plane.formatting import metres
from ....core.plane.places import Point
from ....core.rules.applied import AppliedRules
from ....core.survey.observations import Book
from ....core.text import listed
from ...reports.measures import write_measures
from ...running.run import Run
from .protocol import SurveyProtocol

if TYPE_CHECKING:
    from ....core.survey.stations.book_solution import BookSolution
    from ....core.survey.stations.review import RepeatedPoint


@gc_paused()
def describe_book(protocol: SurveyProtocol, book: Book) -> None:
    """Open the protocol with the book's name and its measured values."""
    protocol.book = book.name
    protocol.key_values(
        (tr("Field book"), f"{book.name} ({tr(book.format)}, {tr(book.angle_unit)})"),
        (tr("Observations"), book.observation_count),
    )
    write_measures(protocol, book)


@gc_paused()
def report_solution(
    protocol: SurveyProtocol,
    solution: BookSolution,
    rules: AppliedRules,
    traverse: Collection[str] = (),
) -> list[Point]:
    """Write the stations and the review of a solved book, and return its new points.

    `traverse` has the keys of the stations that a traverse has checked already.
    """
    from ....core.survey.stations.review import BookReview

    review = BookReview(solution, rules, traverse)
    protocol.add_findings(review.findings())
    for station in solution.stations:
        protocol.station(station)
    protocol.checks += review.checks()
    protocol.redundancy += review.redundancy()
    if numbers := review.check_points():
        protocol.note(
            tr(
                "Known points that served as checks, not as orientations: {numbers}",
                numbers=listed(numbers, 50),
            )
        )
    if review.repeated:
        _write_repeated(protocol, review.repeated, rules)
    if differences := review.differences_from_instrument():
        protocol.note(
            tr(
                "The instrument stored coordinates for {count} points. Ours differ from them by at "
                "most {metres:.3f} m.",
                count=len(differences),
                metres=max(differences),
            )
        )
    return review.new_points


def store_remeasured(run: Run, solution: BookSolution) -> None:
    """Give the job the book's new determinations of its own points."""
    from ....core.survey.stations.review import remeasured_points

    if run.job and solution.control_checks and not run.values.given("CONTROL"):
        run.job.add(remeasured_points(solution, run.job.known()))


def _write_repeated(
    protocol: SurveyProtocol, points: Sequence[RepeatedPoint], rules: AppliedRules
) -> None:
    protocol.heading(tr("Repeated determinations"))
    protocol.paragraph(
        tr(
            "The one furthest from the mean of the others is shown. Limit: {rules}.",
            rules=rules.rules.citation,
        )
    )
    headers = (
        tr("Point"),
        tr("Stations"),
        "dY (m)",
        "dX (m)",
        tr("Position difference (m)"),
        "dH (m)",
        tr("Mean Y (m)"),
        tr("Mean X (m)"),
    )
    protocol.table(headers, map(_repeated_row, points))


def _repeated_row(point: RepeatedPoint) -> tuple[str, ...]:
    mean, shift, rise = point.mean, point.comparison.shift, point.comparison.rise
    lengths = shift.imag, shift.real, abs(shift), rise and abs(rise), mean.y, mean.x
    return mean.number, listed(point.stations, 6), *map(metres, lengths)
