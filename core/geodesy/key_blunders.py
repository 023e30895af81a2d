"""Blunders among the identical points of a key. Points go by their index."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations
from math import comb, exp, lgamma, sqrt

import numpy as np

from ..arrays import Floats
from ..errors import KrovakError
from .local_key import Key, fit

_LEAST_BLUNDER = 0.01  # metres
_FALSE_ALARMS = {1: 0.01, 2: 0.002}  # of a search for so many points, in clean data
_SUSPECTS = {1: 50, 2: 12}
_SWAP_GAIN = 5.0  # times that a swap must better the standard error


@dataclass(frozen=True)
class _TrialKey:
    """A key without some points: its squared residuals, and how far it misses those points."""

    left_out: tuple[int, ...]
    squares: float
    spare: int
    misses: list[float]


def swapped_pair(kind: str, source: Floats, target: Floats) -> tuple[int, int, float] | None:
    """Return two points whose numbers fit far better exchanged, or None.

    The third value is the standard error in metres after the exchange.
    """
    key = fit(kind, source, target)
    if (key.standard_error or 0) < _SWAP_GAIN * _LEAST_BLUNDER:
        return None
    trials = []
    for first, second in combinations(sorted(_suspects(key, _SUSPECTS[2])), 2):
        swapped = target.copy()
        swapped[[first, second]] = target[[second, first]]
        trials.append((fit(kind, source, swapped).standard_error or 0.0, first, second))
    error, first, second = min(trials)
    return (first, second, error) if _SWAP_GAIN * error < (key.standard_error or 0) else None


def likely_blunders(kind: str, source: Floats, target: Floats) -> dict[int, float]:
    """Return the one or two points without which the others fit far better than chance allows.

    Each comes with the metres by which a key from the others misses it. Pairs are tried as well as
    single points, since one blunder hides another. Clean data give an empty result.
    """
    key = fit(kind, source, target)
    squares = float(np.square(target - key.apply(source)).sum())
    axes = source.shape[1]
    single, pair = (
        min(_trials(key, source, target, count), key=lambda trial: trial.squares, default=None)
        for count in (1, 2)
    )
    blunder = single if single and _is_blunder(single, squares, len(source), axes) else None
    if pair and blunder:
        is_second = set(blunder.left_out) < set(pair.left_out) and min(pair.misses) > _LEAST_BLUNDER
        if is_second and _chance(pair, blunder.squares, axes) * len(source) < _FALSE_ALARMS[2]:
            blunder = pair
    elif pair and _is_blunder(pair, squares, len(source), axes):
        blunder = pair
    return dict(zip(blunder.left_out, blunder.misses)) if blunder else {}


def largest_influence(kind: str, source: Floats, target: Floats) -> tuple[int, float] | None:
    """Return the point that pulls the key furthest towards itself, and by how many metres.

    An error of a point that the others hardly check shows here, and not in its residual. The result
    is None if no point can be left out.
    """
    key = fit(kind, source, target)
    residuals = np.linalg.norm(target - key.apply(source), axis=1)
    furthest = np.argsort(-np.linalg.norm(source - source.mean(axis=0), axis=1))[: _SUSPECTS[1]]
    trials = (_without(kind, source, target, (index,)) for index in furthest.tolist())
    pulls = [
        (trial.left_out[0], trial.misses[0] - residuals[trial.left_out[0]])
        for trial in trials
        if trial
    ]
    return max(pulls, key=lambda pull: pull[1], default=None)


def looks_mirrored(kind: str, source: Floats, target: Floats) -> bool:
    """Tell whether the points would fit far better with the source's axes swapped."""
    plain, swapped = (fit(kind, side, target).standard_error for side in (source, source[:, ::-1]))
    return plain is not None and swapped is not None and plain > max(10 * swapped, 0.1)


def _suspects(key: Key, count: int) -> Sequence[int]:
    sizes = np.zeros(0) if key.residuals is None else np.square(key.residuals).sum(axis=1)
    return np.argsort(-sizes)[:count].tolist()


def _trials(key: Key, source: Floats, target: Floats, count: int) -> Iterator[_TrialKey]:
    if key.spare > count * source.shape[1]:
        for left_out in combinations(_suspects(key, _SUSPECTS[count]), count):
            if trial := _without(key.kind, source, target, left_out):
                yield trial


def _without(
    kind: str, source: Floats, target: Floats, left_out: tuple[int, ...]
) -> _TrialKey | None:
    others = ~np.isin(np.arange(len(source)), left_out)
    try:
        key = fit(kind, source[others], target[others])
    except KrovakError:
        return None  # the others alone fix no key, so they cannot judge these points
    squares = np.square(key.apply(source) - target).sum(axis=1)
    misses = [sqrt(squares[index]) for index in left_out]
    return _TrialKey(left_out, float(squares[others].sum()), key.spare, misses)


def _is_blunder(trial: _TrialKey, squares: float, points: int, axes: int) -> bool:
    count = len(trial.left_out)
    return (
        min(trial.misses) > _LEAST_BLUNDER
        and comb(points, count) * _chance(trial, squares, count * axes) < _FALSE_ALARMS[count]
    )


def _chance(trial: _TrialKey, squares: float, coordinates: int) -> float:
    """Return the probability that clean data fit so much better without so many coordinates.

    This is the F test, by a bound of the beta distribution that is exact for two coordinates.
    """
    a, b = trial.spare / 2, coordinates / 2
    share = trial.squares / squares if squares else 1.0
    return float(share**a * exp(lgamma(a + b) - lgamma(a + 1) - lgamma(b)))
