"""What is doubtful about a fitted key."""

from __future__ import annotations

from collections.abc import Sequence

from .....core.arrays import Floats
from .....core.geodesy import key_blunders
from .....core.geodesy.local_key import Key
from .....core.i18n import tr, tr_later
from .....core.survey.redundancy import Redundancy, by_two_points
from .....core.text import listed
from ....reports.document import Report

_NO_SPARE = tr_later(
    "The key has no spare point, so nothing checks it. Add an identical point to {names}."
)


def account_of(key: Key, numbers: list[str]) -> Redundancy:
    if key.spare < 1:
        return Redundancy(listed(numbers), 0, alarm=_NO_SPARE)
    if len(numbers) == 2:
        return Redundancy(tr("Key"), key.spare, by_two_points(listed(numbers)))
    return Redundancy(tr("Key"), key.spare, tr("the residuals of its identical points"))


def warn_of_key(
    report: Report, key: Key, source: Floats, target: Floats, numbers: list[str], allowed: float
) -> Sequence[int]:
    """`allowed` is the standard error that the rules allow. Returns the suspect points."""
    if key_blunders.looks_mirrored(key.kind, source, target):
        report.alert(
            tr("The points fit far better mirrored. Y and X are probably swapped in one layer.")
        )
    suspects = _blunders(report, key.kind, source, target, numbers)
    if (key.standard_error or 0) > allowed:
        report.alert(
            tr(
                "The key's standard error, {error:.3f} m, is over the {allowed:g} m that the rules "
                "allow. Check the points, or set QUALITY to their code.",
                error=key.standard_error,
                allowed=allowed,
            )
        )
        return suspects
    sway = None if suspects else key_blunders.sway(key.kind, source, target)
    if sway and sway[1] > allowed:
        report.warning(
            tr(
                "The others hardly check point {number}: without it, the key moves {metres:.3f} m "
                "there. Add an identical point near it.",
                number=numbers[sway[0]],
                metres=sway[1],
            )
        )
    return suspects


def _blunders(
    report: Report, kind: str, source: Floats, target: Floats, numbers: list[str]
) -> Sequence[int]:
    if swapped := key_blunders.swapped_pair(kind, source, target):
        first, second, error = swapped
        report.alert(
            tr(
                "The numbers of points {first} and {second} are probably swapped in one layer: "
                "exchanged, they give a standard error of {error:.3f} m. Mend them, or set "
                "EXCLUDE.",
                first=numbers[first],
                second=numbers[second],
                error=error,
            )
        )
        return first, second
    blunders = key_blunders.likely_blunders(kind, source, target)
    for index, miss in blunders.items():
        report.alert(
            tr(
                "Point {number} is a likely blunder: a key from the others misses it by {miss:.3f} "
                "m. Check it, or set EXCLUDE.",
                number=numbers[index],
                miss=miss,
            )
        )
    return list(blunders)
