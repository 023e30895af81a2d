"""The normal equations of the measures in use. Neither they nor the design matrix are ever whole.

Measures that are correlated form a *group*, and any other is a group by itself. Groups of one
shape are a *batch* of small dense matrices.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from ...arrays import Flags, Floats, Integers, Pair
from ..network import Role
from .equations import Equations
from .sparse import Factor, Pattern

Cofactors = Callable[[Integers, Integers], Floats]


@dataclass
class _Batch:
    """`rows` are measures and `columns` unknowns, by group. The design matrices take the
    derivatives at `source` to their own `destination`, both flat."""

    rows: Integers
    columns: Integers
    weights: Floats
    source: Integers
    destination: Integers

    def design(self, slopes: Floats) -> Floats:
        shape = (*self.rows.shape, self.columns.shape[1])
        values = slopes.ravel()[self.source]
        return _sums(self.destination, values, int(np.prod(shape))).reshape(shape)

    def pairs(self) -> tuple[Integers, Integers]:
        first, second = np.triu_indices(self.columns.shape[1])
        return self.columns[:, first], self.columns[:, second]


class Normals:
    """The normal equations of the `used` measures, whose `unknowns` are slots.

    Vectors over the measures have a zero for those not in use.
    """

    def __init__(self, equations: Equations, used: Flags, check: Callable[[], None]) -> None:
        self.equations = equations
        self.used = used
        is_unknown = equations.slots_used(used) & equations.has_role(Role.ADJUSTED, Role.DATUM)
        self.unknowns = np.flatnonzero(is_unknown)
        self.column_of = np.where(is_unknown, np.cumsum(is_unknown) - 1, -1)
        self._columns = np.where(used[:, None], self.column_of[equations.slots], -1)
        self._batches = list(self._batched())
        self.is_coordinate = self.unknowns < equations.first_circle
        is_y = self.is_coordinate & (self.unknowns % 3 == 1)
        nodes = np.unique(self.unknowns - is_y, return_inverse=True)[1]
        pairs = zip(*(batch.pairs() for batch in self._batches))
        rows, columns = (np.concatenate([indexes.ravel() for indexes in side]) for side in pairs)
        self.pattern = Pattern(nodes, rows, columns, check)
        self._places = self.pattern.places(rows, columns)

    def factor(self, slopes: Floats, held: Integers) -> Factor:
        """Build A'PA from the derivatives and factor it, with the `held` unknowns kept still."""
        values = []
        for batch in self._batches:
            design = batch.design(slopes)
            first, second = np.triu_indices(design.shape[2])
            values.append((design.swapaxes(1, 2) @ (batch.weights @ design))[:, first, second])
        flat = np.concatenate([products.ravel() for products in values])
        return Factor(self.pattern, _sums(self._places, flat, self.pattern.length), held)

    def weighted(self, values: Floats) -> Floats:
        """Return P times a vector over the measures."""
        result = np.zeros(len(values))
        for batch in self._batches:
            result[batch.rows] = (batch.weights * values[batch.rows][:, None, :]).sum(axis=2)
        return result

    def gathered(self, slopes: Floats, values: Floats) -> Floats:
        """Return the transpose of A times a vector over the measures."""
        known = self._columns >= 0
        terms = (slopes * values[:, None])[known]
        return _sums(self._columns[known], terms, len(self.unknowns))

    def changes(self, slopes: Floats, step: Floats) -> Floats:
        """Return A times a vector over the unknowns."""
        return (slopes * np.append(step, 0)[self._columns]).sum(axis=1)  # -1 takes the 0

    def variances(self, slopes: Floats, cofactors: Cofactors) -> Pair:
        """Return the variances of the adjusted measures, and of the weighted residuals Pv."""
        adjusted, weighted = np.zeros((2, len(slopes)))
        for batch in self._batches:
            design = batch.design(slopes)
            spread = design @ cofactors(batch.columns[:, :, None], batch.columns[:, None, :])
            adjusted[batch.rows] = (spread * design).sum(axis=2)
            explained = ((batch.weights @ spread) * (batch.weights @ design)).sum(axis=2)
            weighted[batch.rows] = batch.weights.diagonal(axis1=1, axis2=2) - explained
        return adjusted, weighted

    def _batched(self) -> Iterator[_Batch]:
        rows, sigmas = np.flatnonzero(self.used), self.equations.sigmas
        group_of, place = np.arange(len(sigmas), dtype=np.int64), np.zeros(len(sigmas), np.int64)
        inverses = {}
        for correlation in self.equations.network.correlations:
            kept = self.used[correlation.members]
            members = np.asarray(correlation.members)[kept]
            if len(members) > 1:
                group_of[members], place[members] = members[0], np.arange(len(members))
                inverses[members[0]] = np.linalg.inv(correlation.matrix[np.ix_(kept, kept)])
        source = np.flatnonzero(self._columns >= 0)
        row_of = source // self._columns.shape[1]
        size = max(len(self.unknowns), 1)
        keys, key_of = np.unique(
            group_of[row_of] * size + self._columns.ravel()[source], return_inverse=True
        )
        heights = np.bincount(group_of[rows], minlength=len(sigmas))
        widths = np.bincount(keys // size, minlength=len(sigmas))
        first_key = np.cumsum(widths) - widths
        for height, width in sorted(set(zip(heights[heights > 0], widths[heights > 0]))):
            is_in = (heights == height) & (widths == width)
            groups, number = np.flatnonzero(is_in), np.cumsum(is_in) - 1
            members = np.zeros((len(groups), height), int)
            own = rows[is_in[group_of[rows]]]
            members[number[group_of[own]], place[own]] = own
            weights = np.array([inverses[group] for group in groups]) if height > 1 else 1.0
            entries = is_in[group_of[row_of]]
            group, line = group_of[row_of[entries]], place[row_of[entries]]
            yield _Batch(
                members,
                keys[first_key[groups][:, None] + np.arange(width)] % size,
                weights / (sigmas[members][:, :, None] * sigmas[members][:, None, :]),
                source[entries],
                (number[group] * height + line) * width + key_of[entries] - first_key[group],
            )


def _sums(places: Integers, values: Floats, length: int) -> Floats:
    """Sum values by place. Of nothing, as where all is fixed, `bincount` gives whole numbers."""
    return np.bincount(places, values, length).astype(float, copy=False)
