"""What stands at the top of a network's protocol: suspects, omissions and the tests."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from math import hypot

from ....core.adjustment.network import Measure, Role
from ....core.adjustment.results import Adjustment, Cause
from ....core.adjustment.suspects import MOST_SUSPECTS
from ....core.findings import at_lines
from ....core.i18n import tr
from ....core.plane.formatting import gon, metres, rounded
from ....core.rules.checks import exceeded
from ....core.text import listed
from ...reports.document import Report
from ...running.run import Run
from .adjust_network.results import NetworkResults, ObservationRow

_MOST_NAMES = 200
_FAR_MOVE = 0.1  # metres


def tell_findings(run: Run, report: Report, view: NetworkResults) -> None:
    def flag(book: str, lines: Iterable[int], cause: str) -> None:
        if run.job and view.survey.books:
            run.job.mark_lines(at_lines(lines, book or view.survey.books[0].name), cause)

    for part in view.outcome.parts.values():
        for suspect in part.suspects:
            measure, *rivals = (
                part.network.measures[at] for at in (suspect.index, *suspect.rivals)
            )
            message = suspicion(measure, suspect.blunder, rivals, suspect.index in part.left_out)
            report.alert(message)
            for one in (measure, *rivals):
                flag(one.book, one.lines, message)
    for book, check in view.survey.checks:
        report.alert(exceeded(check))
        flag(book, check.lines, exceeded(check))
    _tell_moved_datum(report, view)
    _tell_omissions(report, view)
    for title, part in view.outcome.parts.items():
        tell_test(report, tr(title), part)
        _tell_unchecked(report, tr(title), part, view.rows[title])


def size_of(measure: Measure, blunder: float) -> str:
    return f"{gon(blunder, True)} gon" if measure.kind.is_angle else f"{metres(blunder, True)} m"


def suspicion(measure: Measure, blunder: float, rivals: list[Measure], is_left_out: bool) -> str:
    sentences = [
        tr(
            "Suspect: {observation}, with an estimated error of {size}.",
            observation=measure.title,
            size=size_of(measure, blunder),
        ),
        tr("It is over the file's tol-abs, and was left out.")
        if is_left_out
        else tr("It is still in the adjustment."),
    ]
    if rivals:
        others = listed([one.title for one in rivals], 4)
        sentences.append(tr("An error in these would look the same: {others}.", others=others))
    return " ".join(sentences)


def _tell_moved_datum(report: Report, view: NetworkResults) -> None:
    """A wrong known point of a free network shows in no residual, yet shifts every point. Those
    of a .gkf are often mere approximations."""
    moves = {}
    for name in view.survey.given.keys() & view.outcome.points.keys():
        given, now = view.network.points[name], view.outcome.points[name]
        axes = zip((given.x, given.y, given.z), (now.x, now.y, now.z))
        roles = given.position, given.position, given.height
        held = [pair for pair, role in zip(axes, roles) if role is Role.DATUM]
        moves[name] = hypot(*(a - b for a, b in held if a is not None and b is not None))
    if far := sorted(((move, n) for n, move in moves.items() if move > _FAR_MOVE), reverse=True):
        report.alert(
            tr(
                "The free network does not fit these known points: {moves}. A wrong one shifts "
                "all results. Check the first, or list the sound ones in FIXED.",
                moves=listed([f"{name} ({metres(move)} m)" for move, name in far]),
            )
        )


def _tell_omissions(report: Report, view: NetworkResults) -> None:
    outcome = view.outcome
    points: dict[Cause, list[str]] = defaultdict(list)
    for name, cause in outcome.lost_points.items():
        points[cause].append(name)
    for cause, names in points.items():
        report.alert(
            tr(
                "Undetermined points, left out ({cause}): {numbers}",
                cause=tr(cause.value),
                numbers=listed(names, _MOST_NAMES),
            )
        )
    measures: dict[Cause, list[str]] = defaultdict(list)
    for row in (row for rows in view.rows.values() for row in rows):
        if row.cause:
            measures[row.cause].append(row.measure.title)
    for cause, titles in measures.items():
        report.warning(
            tr(
                "Observations left out ({cause}): {count}. They are: {observations}",
                cause=tr(cause.value),
                count=len(titles),
                observations=listed(titles),
            )
        )
    if outcome.height_failure:
        report.alert(f"{tr('The heights were not adjusted.')} {outcome.height_failure}")
    elif outcome.without_height:
        report.warning(
            tr(
                "No height difference ties these points to a known height, so they have none: "
                "{numbers}",
                numbers=listed(outcome.without_height, _MOST_NAMES),
            )
        )


def tell_test(report: Report, title: str, part: Adjustment) -> None:
    if part.ratio_limits is None:
        report.warning(
            tr(
                "{part}: there is no redundancy, so no test applies and no blunder can show.",
                part=title,
            )
            + (" " + tr("The deviations of 0 mean nothing.")) * (not part.is_a_priori)
        )
        return
    low, high = part.ratio_limits
    figures = tr(
        "{part}: m0 is {ratio} times the a-priori one, and the test allows {low} to {high}.",
        part=title,
        ratio=rounded(part.ratio, 2),
        low=rounded(low, 2),
        high=rounded(high, 2),
    )
    if part.ratio > high:
        advice = tr("There is a blunder, a wrong known point, or less accuracy than was stated.")
        report.alert(f"{figures} {advice}")
    elif part.ratio < low:
        report.warning(f"{figures} {tr('The observations agree better than was stated.')}")
    else:
        report.passed(figures)
    if len(part.suspects) >= MOST_SUSPECTS:
        report.warning(
            tr("The search stops at {count} suspects. Mend these first.", count=MOST_SUSPECTS)
        )


def _tell_unchecked(
    report: Report, title: str, part: Adjustment, rows: list[ObservationRow]
) -> None:
    unchecked = [row.measure.title for row in rows if row.standardised is None and not row.cause]
    if unchecked and part.ratio:
        report.warning(
            tr(
                "{part}: observations that no other checks, so that a blunder would not show: "
                "{count}. They are: {observations}",
                part=title,
                count=len(unchecked),
                observations=listed(unchecked, 6),
            )
        )
