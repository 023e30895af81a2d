"""Least squares on a figure that is still growing. In a large and sparse one, each point passes
its error on enlarged, and the far ones would end kilometres off."""

from __future__ import annotations

from collections.abc import Callable, Collection
from contextlib import suppress

import numpy as np

from ...errors import KrovakError
from .. import kinds
from ..network import Measure, Network, NetworkPoint, Role
from ..solving.equations import Equations
from ..solving.normals import Normals
from ..solving.solver import Solver, Undetermined
from .figures import Fan

# Radians and metres. The last keeps in its place a point that the others leave loose.
_DIRECTION, _LENGTH, _PLACE = 1e-4, 0.02, 100.0


def settled(
    places: dict[str, complex],
    held: Collection[str],
    fans: list[Fan],
    lengths: dict[str, dict[str, float]],
    check: Callable[[], None],
) -> dict[str, complex]:
    """Return the places after a rough adjustment, or unchanged if it fails. The `held` stay."""
    network = Network("")
    for name, place in places.items():
        role = Role.FIXED if name in held else Role.ADJUSTED
        network.points[name] = NetworkPoint(place.real, place.imag, position=role)
        network.measures += [
            Measure(kind, "", name, value, _PLACE)
            for kind, value in zip(kinds.COORDINATE, (place.real, place.imag))
        ]
        network.measures += [
            Measure(kinds.DISTANCE, name, other, length, _LENGTH)
            for other, length in lengths[name].items()
            if name < other and other in places
        ]
    network.measures += [
        Measure(kinds.DIRECTION, fan.station, target, direction, _DIRECTION, circle=circle)
        for circle, fan in enumerate(fans)
        for target, direction in fan.directions.items()
        if fan.station in places and target in places
    ]
    equations = Equations(network)
    used = np.ones(len(network.measures), bool)
    with suppress(Undetermined, KrovakError):  # the adjustment proper will tell
        solver = Solver(Normals(equations, used, check), equations.oriented(equations.given, used))
        solver.approach()
        moved = equations.places(solver.state).tolist()
        return {name: complex(x, y) for name, (x, y, _) in zip(equations.names, moved)}
    return places
