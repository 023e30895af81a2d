"""The adjustment of one network, from its start values to its statistics."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from math import tau

import numpy as np

from ..arrays import Flags, Floats, Integers
from ..errors import KrovakError
from ..gc_pause import gc_paused
from ..i18n import tr
from ..text import listed
from .network import CC, Network, Progress, Role, check_size
from .results import AdjustedPoint, Adjustment, Cause, Circle, Ellipse
from .selection import Selection
from .solving.equations import STATION, Equations
from .solving.normals import Normals
from .solving.solver import Solver, Undetermined
from .start.values import start_places
from .suspects import find_suspects, gross_suspects

_WORST_DEVIATION = 10.0  # metres, a priori; Gama's limit for a determined point
_GROSS_METRES, _GROSS_DEVIATIONS = 1.0, 100.0
_ASTRAY = 5.0  # metres; a start that misses by more may lead to a false solution
_MOST_RETRIED = 50_000  # measures in all the starts that go without one of them


@gc_paused()
def adjust(network: Network, progress: Progress = lambda _: None) -> Adjustment:
    """Adjust a network by least squares, leaving out what its measures do not determine.

    A network in pieces, too little datum, or no convergence raises `KrovakError`.
    """
    check_size(network.name, len(network.points), len(network.measures))
    if not network.measures:
        raise KrovakError(tr("{origin} holds no observations.", origin=network.name))
    return _Adjusting(Equations(network), progress).result()


def nothing_determined(names: list[str]) -> KrovakError:
    """Return the error for a network none of whose points can be determined."""
    return KrovakError(
        tr(
            "No point can be determined: {numbers}. The network has too little datum or too few "
            "observations. Fix two known points, or give approximate coordinates in a .gkf.",
            numbers=listed(names),
        )
    )


class _Adjusting:
    def __init__(self, equations: Equations, progress: Progress) -> None:
        self._equations = equations
        self._network = equations.network
        self._progress = progress
        self._done = 0.0
        self._selection = Selection(equations)
        self._gross: dict[int, float] = {}
        self._over: dict[int, float] = {}

    def result(self) -> Adjustment:
        self._selection.check_whole()
        self._state = self._start()
        given = self._equations.given
        # As in Gama, a datum point without coordinates counts from its start.
        is_unset = np.isnan(given) & self._equations.has_role(Role.DATUM)
        given[is_unset] = self._state[is_unset]
        while True:
            try:
                self._done = 0.2
                solver = self._converged(self._screened())
                self._done = 0.7
                self._check_determined(solver)
                return self._statistics(solver)
            except Undetermined as undetermined:
                before = self._selection.used.sum()
                self._selection.lose(undetermined.slots, Cause.UNDETERMINED)
                if self._selection.used.sum() == before:
                    raise self._no_convergence(np.arange(len(self._state))) from None

    def _check(self) -> None:
        self._progress(self._done)

    def _start(self) -> Floats:
        """Approximate coordinates may be stale or swapped. Then those that we find compete."""
        equations, selection = self._equations, self._selection
        state = self._completed(self._network, selection.used)
        is_lacking = np.isnan(state) & equations.slots_used(selection.used)
        selection.lose(np.flatnonzero(is_lacking), Cause.NO_START)
        state = equations.oriented(state, selection.used)
        is_guess = equations.places(equations.has_role(Role.ADJUSTED) & ~np.isnan(equations.given))
        if is_guess.any() and self._far_misses(state):
            state = min(state, self._own_start(state, selection.used), key=self._far_misses)
        rivals = self._rival_starts(state)
        astray = partial(self._far_misses, metres=_ASTRAY)
        while astray(state) > 1 and (rival := next(rivals, None)) is not None:
            state = min(state, rival, key=astray)
        return state

    def _rival_starts(self, state: Floats) -> Iterator[Floats]:
        """A point that was placed by a gross blunder fits it, and has good measures blamed. So
        each measure in turn is done without, first those at the points that fit worst."""
        equations, used = self._equations, self._selection.used
        yield self._own_start(state, used, settles=True)
        is_astray = used & (equations.misses(state) > _ASTRAY)
        blame = np.bincount(equations.ends[is_astray].ravel(), minlength=equations.origin + 1)
        blame[equations.origin] = 0
        rows = np.flatnonzero(used & ~is_astray)
        order = np.argsort(-blame[equations.ends[rows]].max(axis=1), kind="stable")
        for row in rows[order][: _MOST_RETRIED // used.sum()]:
            yield self._own_start(state, used & (np.arange(len(used)) != row))

    def _own_start(self, state: Floats, used: Flags, settles: bool = False) -> Floats:
        """Find a start from these measures alone, and keep `state` where they give nothing."""
        own = self._completed(self._network.without_guesses(), used, settles)
        return self._equations.oriented(np.where(np.isnan(own), state, own), self._selection.used)

    def _completed(self, network: Network, used: Flags, settles: bool = False) -> Floats:
        equations = self._equations
        state = equations.state_of(network)
        if np.isnan(state[equations.slots_used(used)]).any():
            guides = used | self._selection.lacking_only_heights
            part = network.with_measures(np.flatnonzero(guides).tolist())
            starts = start_places(part, self._check, settles)
            equations.places(state)[:-1] = [starts.get(n, [np.nan] * 3) for n in equations.names]
        # A fixed point without coordinates must not be fixed where a sight happens to end.
        return np.where(equations.has_role(Role.FIXED), equations.given, state)

    def _far_misses(self, state: Floats, metres: float = _GROSS_METRES) -> int:
        return int(np.sum(self._equations.misses(state)[self._selection.used] > metres))

    def _solver(self, used: Flags) -> Solver:
        if not used.any():
            raise nothing_determined(list(self._selection.lost_points()) or self._equations.names)
        return Solver(Normals(self._equations, used, self._check), self._state)

    def _screened(self) -> Solver:
        """A poor start would condemn good measures, so it is bettered before they are judged.
        Those that are over the tolerance then are tested again on the result of the rest."""
        equations, used = self._equations, self._selection.used
        solver = self._solver(used)
        # As in Gama, an angle that is rougher than sigma0 may miss by that much more.
        leeway = np.where(equations.is_angle, equations.sigmas / CC / self._network.sigma0, 1)
        tolerances = self._network.tolerance * np.maximum(leeway, 1)
        self._gross = {}
        if not (equations.misses(solver.state) > np.minimum(tolerances, _GROSS_METRES))[used].any():
            return solver
        try:
            solver.approach()
        except Undetermined:
            self._solver(used).converge()  # raises it too, unless the low trust was the cause
        self._state = solver.state.copy()
        misses = np.where(used, equations.misses(solver.state), 0)
        sizes = -solver.residuals
        is_gross = (misses > _GROSS_METRES) & (np.abs(sizes) > _GROSS_DEVIATIONS * equations.sigmas)
        is_over = misses > tolerances
        self._gross = {at: sizes[at] for at in np.flatnonzero(is_gross & ~is_over).tolist()}
        if not is_over.any():
            return solver
        with suppress(Undetermined, KrovakError):  # the adjustment proper will tell
            rest = self._solver(used & ~is_over)
            if rest.converge():
                is_over &= equations.misses(rest.state) > tolerances
                sizes = equations.linearised(rest.state)[0]
        self._selection.leave_out(is_over, Cause.OVER_TOLERANCE)
        self._over.update((at, sizes[at]) for at in np.flatnonzero(is_over).tolist())
        return self._solver(self._selection.used)

    def _converged(self, solver: Solver) -> Solver:
        try:
            if solver.converge():
                return solver
        except Undetermined:
            if not self._gross:
                raise
        raise self._no_convergence(solver.normals.unknowns[solver.moving])

    def _no_convergence(self, slots: Integers) -> KrovakError:
        misses = np.where(self._selection.used, self._equations.misses(self._state), 0)
        worst = [
            f"{self._network.measures[row].title}: {misses[row]:.3f} m"
            for row in np.argsort(-misses)[:3]
            if misses[row] >= misses.max() / 10
        ]
        return KrovakError(
            tr(
                "The adjustment does not converge: the points {numbers} keep moving. Check their "
                "numbers and approximate coordinates, and the observations that fit worst: "
                "{observations}.",
                numbers=listed(self._equations.names_of(slots)),
                observations="; ".join(worst),
            )
        )

    def _check_determined(self, solver: Solver) -> None:
        """The worst go first, as in a free network they spoil the others' deviations."""
        columns = np.flatnonzero(solver.normals.is_coordinate)
        variances = solver.cofactors(columns, columns)
        is_weak = variances > max(_WORST_DEVIATION**2, variances.max(initial=0) / 4)
        if is_weak.any():
            raise Undetermined(solver.normals.unknowns[columns[is_weak]])

    def _statistics(self, solver: Solver) -> Adjustment:
        used = self._selection.used
        adjusted, weighted = solver.variances()
        suspects = gross_suspects(self._over | self._gross, self._equations.sigmas)
        # A gross blunder that stays in bends the network too much for any other test.
        suspects += [] if self._gross else find_suspects(solver, weighted)
        result = Adjustment(
            self._network,
            len(solver.normals.unknowns),
            solver.datum.defect,
            solver.freedom,
            float(solver.residuals @ solver.normals.weighted(solver.residuals)),
            np.where(used, solver.residuals, np.nan),
            np.where(used, np.clip(adjusted / self._equations.sigmas**2, 0, 1), np.nan),
            suspects,
            dict(sorted(self._selection.left_out.items())),
            self._selection.lost_points(),
        )
        result.points = _points(solver, result.scale)
        result.circles = _circles(solver, result.scale)
        return result


def _covariances(solver: Solver, slots: Integers, scale: float) -> Floats:
    """Return a matrix for each row of slots, with zeros for what is no unknown."""
    at = solver.normals.column_of[slots]
    rows, columns = np.broadcast_arrays(at[:, :, None], at[:, None, :])
    known = (rows >= 0) & (columns >= 0)
    result = np.zeros(rows.shape)
    result[known] = scale**2 * solver.cofactors(rows[known], columns[known])
    return result


def _points(solver: Solver, scale: float) -> dict[str, AdjustedPoint]:
    equations = solver.equations
    turn = equations.network.frame.turn
    slots = np.arange(3 * equations.origin).reshape(-1, 3)
    is_unknown = solver.normals.column_of[slots] >= 0
    level = _covariances(solver, slots[:, :2], scale)
    upright = _covariances(solver, slots[:, 2:], scale)
    variances = np.column_stack((level[:, 0, 0], level[:, 1, 1], upright[:, 0, 0]))
    values = np.hstack((solver.state[slots], np.sqrt(np.maximum(variances, 0)))).astype(object)
    values[~np.tile(is_unknown, 2)] = None
    points = {}
    for at in np.flatnonzero(is_unknown.any(axis=1)):
        (xx, xy), (_, yy) = level[at].tolist()
        x, y, z, sigma_x, sigma_y, sigma_z = values[at]
        ellipse = Ellipse.of(xx, yy, xy, turn) if is_unknown[at, :2].all() else None
        points[equations.names[at]] = AdjustedPoint(x, y, z, sigma_x, sigma_y, sigma_z, ellipse)
    return points


def _circles(solver: Solver, scale: float) -> dict[int, Circle]:
    equations = solver.equations
    rows = np.flatnonzero(solver.normals.used & equations.touches[:, 9])
    rows = rows[np.unique(equations.slots[rows, 9], return_index=True)[1]]
    slots = equations.slots[rows][:, [3 * STATION, 3 * STATION + 1, 9]]
    measures = (equations.network.measures[row] for row in rows)
    return {
        measure.circle: Circle(measure.station, solver.state[slot] % tau, covariance)
        for measure, slot, covariance in zip(
            measures, slots[:, 2], _covariances(solver, slots, scale)
        )
    }
