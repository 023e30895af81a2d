"""What the surveyor must be told of an adjustment: its suspects, its omissions and its tests."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterator
from math import hypot

import numpy as np

from ..findings import Finding, Location, Severity, at_lines
from ..i18n import tr
from ..plane.formatting import gon, metres, rounded
from ..rules.checks import Check
from ..text import listed
from .network import Measure, Role
from .parts import AdjustedNetwork
from .results import Adjustment, Cause
from .suspects import MOST_SUSPECTS

_MOST_NAMES = 200
_FAR_MOVE, _FAR_FROM_GIVEN = 0.1, 5.0  # metres


def suspect_findings(adjustment: Adjustment, file: str) -> Iterator[Finding]:
    """Yield a fault for each suspect, with its rivals as the other locations.

    `file` holds the lines of the measures that name no book of their own.
    """

    def location(measure: Measure) -> Location:
        return at_lines(measure.lines, measure.book or file)

    for suspect in adjustment.suspects:
        measure, *rivals = (
            adjustment.network.measures[at] for at in (suspect.index, *suspect.rivals)
        )
        text = _suspicion(measure, suspect.blunder, rivals, suspect.index in adjustment.left_out)
        others = tuple(map(location, rivals))
        yield Finding(Severity.FAULT, text, measure.target, location(measure), others)


def network_findings(outcome: AdjustedNetwork, known: Collection[str]) -> Iterator[Finding]:
    """Yield all but the suspects: the `known` points that moved, the omissions and the tests."""
    yield from _moved_datum(outcome, known)
    yield from _far_from_given(outcome)
    yield from _omissions(outcome)
    for title, part in outcome.parts.items():
        yield from m0_findings(part, tr(title))
        yield from _unchecked(part, tr(title))


def m0_findings(adjustment: Adjustment, title: str) -> Iterator[Finding]:
    """Yield the verdict of the test of m0, or a warning that there is nothing to test."""
    if adjustment.ratio_limits is None:
        text = tr(
            "{part}: there is no redundancy, so no test applies and no blunder can show.",
            part=title,
        )
        if not adjustment.is_a_priori:
            text += " " + tr("The deviations of 0 mean nothing.")
        yield Finding.warning(text)
        return
    low, high = adjustment.ratio_limits
    figures = tr(
        "{part}: m0 is {ratio} times the a-priori one, and the test allows {low} to {high}.",
        part=title,
        ratio=rounded(adjustment.ratio, 2),
        low=rounded(low, 2),
        high=rounded(high, 2),
    )
    if adjustment.ratio > high:
        advice = tr("There is a blunder, a wrong known point, or less accuracy than was stated.")
        yield Finding.fault(f"{figures} {advice}")
    elif adjustment.ratio < low:
        yield Finding.warning(f"{figures} {tr('The observations agree better than was stated.')}")
    else:
        yield Finding.passed(figures)
    if len(adjustment.suspects) >= MOST_SUSPECTS:
        yield Finding.warning(
            tr("The search stops at {count} suspects. Mend these first.", count=MOST_SUSPECTS)
        )


def accuracy_checks(outcome: AdjustedNetwork, limit: float) -> list[Check]:
    """Return a check of each point's mean coordinate error against a limit in metres."""
    return [
        Check(tr("Point {number}: mean coordinate error", number=name), point.sigma_xy, limit)
        for name, point in outcome.points.items()
        if point.sigma_xy is not None
    ]


def blunder_text(measure: Measure, blunder: float) -> str:
    """Write the size of a blunder with its sign, in gon or in metres."""
    return f"{gon(blunder, True)} gon" if measure.kind.is_angle else f"{metres(blunder, True)} m"


def _suspicion(measure: Measure, blunder: float, rivals: list[Measure], is_left_out: bool) -> str:
    sentences = [
        tr(
            "Suspect: {observation}, with an estimated error of {size}.",
            observation=measure.title,
            size=blunder_text(measure, blunder),
        ),
        tr("It is over the file's tol-abs, and was left out.")
        if is_left_out
        else tr("It is still in the adjustment."),
    ]
    if rivals:
        others = listed([rival.title for rival in rivals], 4)
        sentences.append(tr("An error in these would look the same: {others}.", others=others))
    return " ".join(sentences)


def _moved_datum(outcome: AdjustedNetwork, known: Collection[str]) -> Iterator[Finding]:
    """A wrong known point of a free network shows in no residual, yet shifts every point."""
    moves = {}
    for name in outcome.points.keys() & known:
        given, now = outcome.network.points[name], outcome.points[name]
        axes = zip((given.x, given.y, given.z), (now.x, now.y, now.z))
        roles = given.position, given.position, given.height
        held = [pair for pair, role in zip(axes, roles) if role is Role.DATUM]
        moves[name] = hypot(*(a - b for a, b in held if a is not None and b is not None))
    if far := [(move, name) for name, move in moves.items() if move > _FAR_MOVE]:
        text = tr(
            "The free network does not fit these known points: {moves}. A wrong one shifts "
            "all results. Check the first, or list the sound ones in FIXED.",
            moves=_largest_first(far),
        )
        yield Finding.fault(text, max(far)[1])


def _far_from_given(outcome: AdjustedNetwork) -> Iterator[Finding]:
    """A mirrored or misnumbered point may fit its observations perfectly."""
    moves = []
    for name, now in outcome.points.items():
        given = outcome.network.points[name]
        axes = (given.x, now.x), (given.y, now.y)
        move = hypot(*(a - b for a, b in axes if a is not None and b is not None))
        if move > _FAR_FROM_GIVEN:
            moves.append((move, name))
    if moves:
        text = tr(
            "These points ended far from the coordinates that the input gives them: {moves}. "
            "Check those coordinates, the point numbers and the sense of the angles.",
            moves=_largest_first(moves),
        )
        yield Finding.warning(text, max(moves)[1])


def _largest_first(moves: list[tuple[float, str]]) -> str:
    return listed([f"{name} ({metres(move)} m)" for move, name in sorted(moves, reverse=True)])


def _omissions(outcome: AdjustedNetwork) -> Iterator[Finding]:
    points: dict[Cause, list[str]] = defaultdict(list)
    for name, cause in outcome.lost_points.items():
        points[cause].append(name)
    for cause, names in points.items():
        text = tr(
            "Undetermined points, left out ({cause}): {numbers}",
            cause=tr(cause.value),
            numbers=listed(names, _MOST_NAMES),
        )
        yield Finding.fault(text, names[0] if len(names) == 1 else "")
    measures: dict[Cause, list[str]] = defaultdict(list)
    for part in outcome.parts.values():
        for index, cause in part.left_out.items():
            measures[cause].append(part.network.measures[index].title)
    for cause, titles in measures.items():
        yield Finding.warning(
            tr(
                "Observations left out ({cause}): {count}. They are: {observations}",
                cause=tr(cause.value),
                count=len(titles),
                observations=listed(titles),
            )
        )
    if outcome.height_failure:
        yield Finding.fault(f"{tr('The heights were not adjusted.')} {outcome.height_failure}")
    elif outcome.without_height:
        yield Finding.warning(
            tr(
                "No height difference ties these points to a known height, so they have none: "
                "{numbers}",
                numbers=listed(outcome.without_height, _MOST_NAMES),
            )
        )


def _unchecked(part: Adjustment, title: str) -> Iterator[Finding]:
    unchecked = [
        part.network.measures[index].title
        for index in np.flatnonzero(np.isnan(part.standardised)).tolist()
        if index not in part.left_out
    ]
    if unchecked and part.ratio:
        yield Finding.warning(
            tr(
                "{part}: observations that no other checks, so that a blunder would not show: "
                "{count}. They are: {observations}",
                part=title,
                count=len(unchecked),
                observations=listed(unchecked, 6),
            )
        )
