"""The checks of a fitted local key, as findings for its protocol."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..arrays import Floats
from ..findings import NOWHERE, Finding, Location
from ..geodesy import key_blunders
from ..geodesy.local_key import SPATIAL, Key
from ..i18n import tr, tr_later
from ..text import listed
from .redundancy import Redundancy, by_two_points

_NO_SPARE = tr_later(
    "The key has no spare point, so nothing checks it. Add an identical point to {names}."
)


@dataclass(frozen=True)
class KeyChecks:
    """The findings about a key. `suspects` are the indexes of the points that are likely wrong."""

    findings: list[Finding]
    suspects: list[int]


def key_redundancy(key: Key, numbers: list[str]) -> Redundancy:
    """Return what checks a key that was fitted on the points of these numbers."""
    if key.spare < 1:
        return Redundancy(listed(numbers), 0, alarm=_NO_SPARE)
    if len(numbers) == 2:
        return Redundancy(tr("Key"), key.spare, by_two_points(listed(numbers)))
    return Redundancy(tr("Key"), key.spare, tr("the residuals of its identical points"))


def check_key(
    key: Key, source: Floats, target: Floats, numbers: list[str], allowed_error: float
) -> KeyChecks:
    """Test a key for swapped axes, swapped numbers, blunders and a point that nothing checks.

    `source` and `target` are the identical points that it was fitted on. `allowed_error` is the
    standard error in metres that the rules allow. With a key in the plane, a finding about a point
    lies at that point in the target system.
    """
    findings = []
    if key_blunders.looks_mirrored(key.kind, source, target):
        text = tr("The points fit far better mirrored. Y and X are probably swapped in one layer.")
        findings.append(Finding.fault(text))
    blunders = _blunders(key, source, target, numbers)
    findings += blunders.findings
    if (key.standard_error or 0) > allowed_error:
        text = tr(
            "The key's standard error, {error:.3f} m, is over the {allowed:g} m that the rules "
            "allow. Check the points, or set QUALITY to their code.",
            error=key.standard_error,
            allowed=allowed_error,
        )
        findings.append(Finding.fault(text))
    elif not blunders.suspects:
        index, shift = key_blunders.largest_influence(key.kind, source, target) or (0, 0.0)
        if shift > allowed_error:
            text = tr(
                "The others hardly check point {number}: without it, the key moves {metres:.3f} m "
                "there. Add an identical point near it.",
                number=numbers[index],
                metres=shift,
            )
            findings.append(Finding.warning(text, numbers[index], _location(key, target[index])))
    return KeyChecks(findings, blunders.suspects)


def _blunders(key: Key, source: Floats, target: Floats, numbers: list[str]) -> KeyChecks:
    """Name a pair of swapped numbers, or else up to two likely blunders."""
    if swapped := key_blunders.swapped_pair(key.kind, source, target):
        first, second, error = swapped
        text = tr(
            "The numbers of points {first} and {second} are probably swapped in one layer: "
            "exchanged, they give a standard error of {error:.3f} m. Mend them, or set EXCLUDE.",
            first=numbers[first],
            second=numbers[second],
            error=error,
        )
        fault = Finding.fault(text, numbers[first], _location(key, target[first]))
        fault = replace(fault, other_locations=(_location(key, target[second]),))
        return KeyChecks([fault], [first, second])
    misses = key_blunders.likely_blunders(key.kind, source, target)
    faults = []
    for index, miss in misses.items():
        text = tr(
            "Point {number} is a likely blunder: a key from the others misses it by {miss:.3f} m. "
            "Check it, or set EXCLUDE.",
            number=numbers[index],
            miss=miss,
        )
        faults.append(Finding.fault(text, numbers[index], _location(key, target[index])))
    return KeyChecks(faults, list(misses))


def _location(key: Key, point: Floats) -> Location:
    return NOWHERE if key.kind == SPATIAL else Location(place=complex(point[1], point[0]))
