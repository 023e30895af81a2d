"""Gauss-Newton rounds over the normal equations, and the cofactors of their result."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ...arrays import Flags, Floats, Integers, Pair
from ...errors import KrovakError
from ...i18n import tr
from ...text import listed
from .datum import Datum
from .normals import Normals

_SETTLED, _ROUNDS = 1e-6, 60  # metres; a gross blunder slows the rounds down
_ROUGHLY_SETTLED, _ROBUST_ROUNDS = 0.005, 25
_ORDINARY = 3.0  # deviations; a robust round trusts a larger misclosure the less, the larger it is


class Undetermined(Exception):  # noqa: N818 - a finding, on which the caller goes on
    """Names the slots that the measures do not determine, for the caller to leave out."""

    def __init__(self, slots: Integers) -> None:
        self.slots = slots


class Solver:
    """Moves its `state` to the solution. The cofactors are variances for the measures' own
    deviations, and belong to the last round."""

    def __init__(self, normals: Normals, start: Floats) -> None:
        self.normals = normals
        self.equations = normals.equations
        self.state = start.copy()
        self._linearise()
        self.datum = Datum(normals, self.state, self.slopes)
        self.freedom = int(normals.used.sum()) - len(normals.unknowns) + self.datum.defect
        self.moving: Flags = normals.is_coordinate

    def converge(self) -> bool:
        """Iterate until no coordinate moves by a micrometre, and return whether that happened."""
        return any(self._round(np.ones(len(self.slopes))) < _SETTLED for _ in range(_ROUNDS))

    def approach(self) -> None:
        """Iterate towards the least sum of absolute residuals, which a blunder hardly moves."""
        for _ in range(_ROBUST_ROUNDS):
            sizes = np.abs(self._misclosures) / self.equations.sigmas
            if self._round(np.sqrt(_ORDINARY / np.maximum(sizes, _ORDINARY))) < _ROUGHLY_SETTLED:
                return

    @property
    def residuals(self) -> Floats:
        """The adjusted values less the observed ones."""
        return -self._misclosures

    def cofactors(self, rows: Integers, columns: Integers) -> Floats:
        """Return the cofactors of pairs of unknowns that share a measure, in the datum."""
        crossed, inner = self._datum_terms
        basis = self._basis
        mixed = basis[rows] * crossed[columns] + crossed[rows] * basis[columns]
        own = (basis[rows] @ inner) * basis[columns]
        return self._any_cofactors(rows, columns) + (own - mixed).sum(axis=-1)

    def variances(self) -> Pair:
        """Return the variances of the adjusted measures, and of the weighted residuals.

        No datum changes them.
        """
        return self.normals.variances(self.slopes, self._any_cofactors)

    def response(self, forces: Floats) -> Floats:
        """Return A Q times a vector over the unknowns."""
        return self.normals.changes(self.slopes, self._factor.solve(forces))

    def _any_cofactors(self, rows: Integers, columns: Integers) -> Floats:
        return self._inverse[self.normals.pattern.places(rows, columns)]

    @cached_property
    def _inverse(self) -> Floats:
        return self._factor.selected_inverse()

    @cached_property
    def _datum_terms(self) -> Pair:
        crossed = self._factor.solve(self._fit.T) if self.datum.defect else self._fit.T
        return crossed, self._fit @ crossed

    def _round(self, trust: Floats) -> float:
        """Make one step, and return its largest move."""
        normals = self.normals
        slopes = self.slopes * trust[:, None]
        self._factor = normals.factor(slopes, self.datum.held)
        if self._factor.loose:
            adrift = self.datum.adrift(self._factor.null_vector(), self.state)
            raise Undetermined(normals.unknowns[adrift])
        step = self._factor.solve(
            normals.gathered(slopes, normals.weighted(self._misclosures * trust))
        )
        self._basis = self.datum.basis(self.state)
        self._fit = self.datum.fit(self._basis)
        earlier = np.nan_to_num((self.state - self.equations.given)[normals.unknowns])
        step -= self._basis @ (self._fit @ (step + earlier))
        self.state[normals.unknowns] += step
        moves = np.where(normals.is_coordinate, np.abs(step), 0)
        self.moving = moves >= moves.max(initial=0) / 10
        self._linearise()
        return float(moves.max(initial=0))

    def _linearise(self) -> None:
        misclosures, slopes = self.equations.linearised(self.state)
        used = self.normals.used
        self._misclosures = np.where(used, misclosures, 0)
        self.slopes = np.where(used[:, None], slopes, 0)
        broken = np.flatnonzero(~np.isfinite(self.slopes.sum(axis=1) + self._misclosures))
        if len(broken):
            measures = self.equations.network.measures
            raise KrovakError(
                tr(
                    "These observations join points that lie at one place: {observations}. Check "
                    "the numbers and the coordinates.",
                    observations=listed([measures[row].title for row in broken[:6]], 5),
                )
            )
