"""A network in arrays, and its observation equations.

A *state* is one vector: x, y and z of each point, three zeros for the origin, and the orientation
of each circle. A *slot* is a place in it.
"""

from __future__ import annotations

from math import pi, tau

import numpy as np

from ...arrays import Flags, Floats, Integers, Pair
from ..network import Network, NetworkPoint, Role

STATION, TARGET, BACK_SIGHT = range(3)


class Equations:
    """The observation equations of a network's measures.

    `slots` has a row for each measure: x, y and z of its three `ends`, and its orientation. Where
    the measure has no use for one, `touches` is false.
    """

    def __init__(self, network: Network) -> None:
        self.network = network
        kinds, stations, targets, values, sigmas, _, backs, circles, lifts, _ = zip(
            *network.measures
        )
        named = dict.fromkeys((*network.points, *stations, *targets, *backs))
        self.names = [name for name in named if name]
        self.origin = len(self.names)
        index = {name: at for at, name in enumerate([*self.names, ""])}
        self.ends = np.array([[index[n] for n in end] for end in (stations, targets, backs)]).T
        self.values, self.sigmas, self._lifts = map(np.array, (values, sigmas, lifts))
        self.first_circle = 3 * self.origin + 3

        numbers = {kind: at for at, kind in enumerate(dict.fromkeys(kinds))}
        kind_of = np.array([numbers[kind] for kind in kinds])
        self._kinds = {kind: np.flatnonzero(kind_of == at) for kind, at in numbers.items()}
        self.is_angle = np.array([kind.is_angle for kind in numbers])[kind_of]
        needs = np.array([[axis in kind.axes for axis in "xyz"] for kind in numbers])[kind_of]

        has_circle = np.array(circles) >= 0
        self.circles = np.unique(np.array(circles)[has_circle])
        orientations = self.first_circle + np.searchsorted(self.circles, circles)
        coordinates = (3 * self.ends[:, :, None] + np.arange(3)).reshape(-1, 9)
        wanted = ((self.ends != self.origin)[:, :, None] & needs[:, None, :]).reshape(-1, 9)
        self.touches = np.column_stack((wanted, has_circle))
        self.slots = np.where(
            self.touches, np.column_stack((coordinates, orientations)), 3 * self.origin
        )

        points = [network.points.get(name) or NetworkPoint() for name in self.names]
        roles = np.array([(p.position.value, p.position.value, p.height.value) for p in points])
        self.given = self.state_of(network)
        self._roles = np.concatenate(
            (roles.ravel(), [Role.FIXED.value] * 3, [Role.ADJUSTED.value] * len(self.circles))
        )

    def state_of(self, network: Network) -> Floats:
        """Return a network's coordinates as a state, with NaN for those that it does not give."""
        points = (network.points.get(name) or NetworkPoint() for name in self.names)
        places = np.array([(point.x, point.y, point.z) for point in points], float)
        return np.concatenate((places.ravel(), np.zeros(3 + len(self.circles))))

    def has_role(self, *roles: Role) -> Flags:
        """Mark the slots that have one of these roles."""
        return np.isin(self._roles, [role.value for role in roles])

    def places(self, state: Floats) -> Floats:
        """Return a view of a state with a row for each point, the origin included."""
        return state[: self.first_circle].reshape(-1, 3)

    def slots_used(self, used: Flags) -> Flags:
        """Mark the slots that the `used` measures need."""
        is_needed = np.zeros(len(self.given), bool)
        is_needed[self.slots[self.touches & used[:, None]]] = True
        return is_needed

    def needing(self, slots: Flags) -> Flags:
        """Mark the measures that need any of these slots."""
        return (slots[self.slots] & self.touches).any(axis=1)

    def names_of(self, slots: Integers) -> list[str]:
        """Return the names of the points that these slots belong to, each once."""
        return [self.names[at] for at in np.unique(slots[slots < 3 * self.origin] // 3)]

    def linearised(self, state: Floats) -> Pair:
        """Return observed less computed, and the derivatives by `slots`.

        They are NaN where two points coincide.
        """
        computed, slopes = np.empty(len(self.values)), np.zeros(self.slots.shape)
        frame = self.network.frame
        sights = self._sights(state, TARGET)
        back_sights = self._sights(state, BACK_SIGHT)
        with np.errstate(all="ignore"):
            for kind, rows in self._kinds.items():
                computed[rows], slopes[rows, 3:6] = kind.model(sights[rows], frame)
                rows = rows[self.ends[rows, BACK_SIGHT] != self.origin]
                values, back_slopes = kind.model(back_sights[rows], frame)
                computed[rows] -= values
                slopes[rows, 6:9] = -back_slopes
            slopes[:, :3] = -slopes[:, 3:6] - slopes[:, 6:9]
            slopes[:, 9] = -1
            misclosures = self.values - computed + state[self.slots[:, 9]]
            misclosures[self.is_angle] = (misclosures[self.is_angle] + pi) % tau - pi
        return misclosures, np.where(self.touches, slopes, 0)

    def misses(self, state: Floats) -> Floats:
        """Return the misclosures as lengths: an angle's is multiplied by its sight."""
        sights = np.where(self.touches[:, 3:6], self._sights(state, TARGET), 0)
        reach = np.where(self.is_angle, np.linalg.norm(sights, axis=1), 1)
        return np.abs(self.linearised(state)[0]) * reach

    def oriented(self, state: Floats, used: Flags) -> Floats:
        """Turn each circle to the median of its directions, which a blunder does not move."""
        state = state.copy()
        rows = np.flatnonzero(used & self.touches[:, 9])
        state[self.first_circle :] = 0
        circles, turns = self.slots[rows, 9], -self.linearised(state)[0][rows]
        sums = np.zeros(len(state), complex)
        np.add.at(sums, circles, np.exp(1j * turns))
        order = np.lexsort((np.angle(np.exp(1j * turns) * sums[circles].conj()), circles))
        slots, first, counts = np.unique(circles[order], return_index=True, return_counts=True)
        state[slots] = turns[order[first + counts // 2]]
        return state

    def _sights(self, state: Floats, end: int) -> Floats:
        places = self.places(state)
        sights = places[self.ends[:, end]] - places[self.ends[:, STATION]]
        sights[:, 2] += self._lifts
        return sights
