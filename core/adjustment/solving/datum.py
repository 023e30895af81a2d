"""The datum of a free network: the motions of the whole that no measure notices, and the
S-transformation that fits the result on to the datum points."""

from __future__ import annotations

import numpy as np

from ...arrays import Flags, Floats, Integers
from ...errors import KrovakError
from ...i18n import tr
from ...text import listed
from ..network import Role
from .equations import STATION, TARGET
from .normals import Normals

# Of motions of unit size. Rounding leaves 1e-15, and a sight of 1 m in 100 km gives 1e-5.
_UNNOTICED = 1e-9
_STILL = 1e-6  # of the largest move
_TRIED_SIGHTS = 50


class Datum:
    """The motions that a network is free to make. Their number is its `defect`.

    `held` are unknowns that, kept still, take the defect away.
    """

    def __init__(self, normals: Normals, state: Floats, slopes: Floats) -> None:
        self._normals = normals
        equations = normals.equations
        is_used = equations.slots_used(normals.used)
        places = np.where(equations.places(is_used), equations.places(state), 0)
        counts = equations.places(is_used).sum(axis=0)
        self._centre = places.sum(axis=0) / np.maximum(counts, 1)
        self._is_used = equations.places(is_used)
        self._extent = max(np.abs(places - self._centre)[self._is_used].max(), 1.0)
        motions = self._motions(state)
        moving = _split(motions[: equations.first_circle][self._is_used.ravel()])[0]
        self._mix = moving @ _split(motions[is_used & equations.has_role(Role.FIXED)] @ moving)[1]
        if self._mix.size:
            used = normals.used
            allowed = motions @ self._mix
            noticed = np.einsum("ij,ijk->ik", slopes[used], allowed[equations.slots[used]])
            sizes = np.linalg.norm(slopes[used, :9], axis=1)
            self._mix = self._mix @ _split(noticed / np.maximum(sizes, 1e-30)[:, None])[1]
        self.defect = self._mix.shape[1]
        self.held = self._far_apart(np.where(normals.is_coordinate[:, None], self.basis(state), 0))
        self._marked = equations.has_role(Role.DATUM)[normals.unknowns]

    def basis(self, state: Floats) -> Floats:
        """Return the matrix G, with a column for each motion and a row for each unknown."""
        return self._motions(state)[self._normals.unknowns] @ self._mix

    def fit(self, basis: Floats) -> Floats:
        """Return the matrix that takes moves of the unknowns to the datum's nearest motion."""
        weights = np.zeros(basis.shape[::-1])
        if self.defect:
            self._check(basis)
            weights[:, self._marked] = np.linalg.pinv(basis[self._marked])
        return weights

    def adrift(self, null_vector: Floats, state: Floats) -> Flags:
        """Mark the unknowns that this motion takes away from the largest part that stays rigid."""
        normals = self._normals
        basis = self.basis(state)
        moves = [null_vector]
        if self.defect:
            rows = np.flatnonzero(normals.used)
            for row in rows[:: max(len(rows) // _TRIED_SIGHTS, 1)]:
                ends = normals.equations.ends[row, [STATION, TARGET]]
                at = normals.column_of[(3 * ends[:, None] + np.arange(3)).ravel()]
                at = at[at >= 0]
                moves.append(null_vector - basis @ np.linalg.pinv(basis[at]) @ null_vector[at])
        least = _STILL * np.abs(null_vector[normals.is_coordinate]).max()
        return min(((np.abs(move) > least) & normals.is_coordinate for move in moves), key=np.sum)

    def _check(self, basis: Floats) -> None:
        unheld = basis @ _split(basis[self._marked])[1]
        if unheld.size:
            moves = np.where(self._normals.is_coordinate, np.abs(unheld).max(axis=1), 0)
            slots = self._normals.unknowns[moves > _STILL * moves.max()]
            cause = tr(
                "The network has too little datum, so nothing holds the points {numbers} in "
                "place. A position needs two known points, or one and an azimuth, and heights "
                "need one.",
                numbers=listed(self._normals.equations.names_of(slots)),
            )
            if self._marked.any():  # it is free already
                raise KrovakError(f"{cause} {tr('Add further points to the datum.')}")
            raise KrovakError(f"{cause} {tr('Fix them, or set DATUM to “free”.')}")

    def _motions(self, state: Floats) -> Floats:
        """Three shifts, three turns, and the scales of position and height, by slot."""
        equations = self._normals.equations
        places = np.where(self._is_used, equations.places(state) - self._centre, 0)
        x, y, z = places.T / self._extent
        ones, zeros = np.ones_like(x), np.zeros_like(x)
        by_axis = np.array(
            [
                (ones, zeros, zeros, -y, zeros, z, x, zeros),
                (zeros, ones, zeros, x, -z, zeros, y, zeros),
                (zeros, zeros, ones, zeros, y, -x, zeros, z),
            ]
        )
        circles = np.zeros((len(equations.circles), 8))
        circles[:, 3] = equations.network.frame.turn / self._extent
        return np.vstack((by_axis.transpose(2, 0, 1).reshape(-1, 8), circles))

    def _far_apart(self, basis: Floats) -> Integers:
        held = []
        for _ in range(self.defect):
            held.append(int(np.argmax((basis**2).sum(axis=1))))
            row = basis[held[-1]] / np.linalg.norm(basis[held[-1]])
            basis = basis - np.outer(basis @ row, row)
        return np.array(held, int)


def _split(matrix: Floats) -> tuple[Floats, Floats]:
    """Bases of the combinations of its columns that are something, and that are nothing."""
    size = matrix.shape[1]
    if not matrix.size:
        return np.zeros((size, 0)), np.eye(size)
    _, values, axes = np.linalg.svd(np.linalg.qr(matrix, mode="r"))
    rank = int(np.sum(values > _UNNOTICED))
    return axes[:rank].T, axes[rank:].T
