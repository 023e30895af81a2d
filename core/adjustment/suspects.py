"""Baarda's data snooping. The worst measure is set aside in thought, and the rest are tested
again, so that one blunder does not make suspects of its neighbours."""

from __future__ import annotations

from dataclasses import dataclass
from math import sqrt

import numpy as np

from ..arrays import Floats
from . import distributions
from .solving.solver import Solver

MOST_SUSPECTS = 20
_RISK, _FALSE_SUSPECTS = 0.001, 0.1  # for one measure, and at most in a whole clean network
_LEAST_REDUNDANCY = 0.002
_INSEPARABLE = 0.99  # the correlation of two tests that cannot tell their measures apart


@dataclass(frozen=True)
class Suspect:
    """A measure that probably has a blunder, by its index in the network.

    `blunder` is by how much the measure is too large, and `score` is that in its own deviations. A
    blunder in one of the `rivals` would look the same.
    """

    index: int
    blunder: float
    score: float
    rivals: tuple[int, ...] = ()


def gross_suspects(blunders: dict[int, float], sigmas: Floats) -> list[Suspect]:
    """Make suspects of blunders whose sizes are known already, the worst first."""
    suspects = (Suspect(row, size, abs(size) / sigmas[row]) for row, size in blunders.items())
    return sorted(suspects, key=lambda suspect: -suspect.score)[:MOST_SUSPECTS]


def find_suspects(solver: Solver, variances: Floats) -> list[Suspect]:
    """Return up to 20 suspects, the worst first. `variances` are the weighted residuals'."""
    normals, sigmas = solver.normals, solver.equations.sigmas
    weighted = normals.weighted(solver.residuals)
    variances = variances.copy()
    squares = float(weighted @ solver.residuals)
    level = 1 - min(_RISK, _FALSE_SUSPECTS / normals.used.sum()) / 2
    suspects: list[Suspect] = []
    taken: list[Floats] = []
    for freedom in range(solver.freedom, max(solver.freedom - MOST_SUSPECTS, 0), -1):
        is_checked = variances * sigmas**2 > _LEAST_REDUNDANCY
        deviations = np.sqrt(np.where(is_checked, variances, np.inf))
        scores = np.abs(weighted) / deviations
        row = int(np.argmax(scores))
        squares -= scores[row] ** 2
        if not _stands_out(scores[row], squares, freedom - 1, level):
            break
        column = _covariances(solver, row) - sum(earlier * earlier[row] for earlier in taken)
        taken.append(column / deviations[row])
        alike = np.flatnonzero(np.abs(taken[-1]) / deviations > _INSEPARABLE)
        rivals = tuple(alike[alike != row].tolist())
        suspects.append(Suspect(row, -weighted[row] / variances[row], scores[row], rivals))
        weighted -= taken[-1] * weighted[row] / deviations[row]
        variances -= taken[-1] ** 2
    return suspects


def _stands_out(score: float, squares: float, freedom: int, level: float) -> bool:
    """Test a score against the stated accuracy, and against that which the others show."""
    if score > distributions.normal(level):
        return True
    if freedom < 1 or score < distributions.normal(0.975):
        return False
    return score > distributions.student(freedom, level) * sqrt(max(squares, 0) / freedom)


def _covariances(solver: Solver, row: int) -> Floats:
    """Return the covariances of one weighted residual with all: a column of P - P A Q A' P."""
    normals = solver.normals
    unit = np.zeros(len(solver.slopes))
    unit[row] = 1
    response = solver.response(normals.gathered(solver.slopes, normals.weighted(unit)))
    return normals.weighted(unit - response)
