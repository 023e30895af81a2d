"""A free network that has no coordinates at all, set in a system of its own."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from math import isnan

from ...findings import Finding
from ...i18n import tr
from .. import kinds
from ..details import without_details
from ..network import Network, Role
from .values import start_places

FIRST_Y, FIRST_X, FIRST_HEIGHT = 1000.0, 5000.0, 100.0
_LENGTHS = (kinds.DISTANCE, kinds.SLOPE, kinds.VECTOR[0])


def in_local_frame(network: Network, check: Callable[[], None]) -> Network:
    """Give a network coordinates of its own, with all but the detail points as its datum.

    Its first length runs along +x, unless bearings were measured.
    """
    trunk = _trunk(network) if network.is_apart else network
    measures = [measure for measure in trunk.measures if measure.station in trunk.points]
    points = dict(trunk.points)
    if first := next((m for m in measures if m.kind in _LENGTHS and m.target in points), None):
        points[first.station] = replace(points[first.station], x=FIRST_X, y=FIRST_Y)
        if not any(measure.kind in (kinds.AZIMUTH, kinds.VECTOR[0]) for measure in measures):
            points[first.target] = replace(points[first.target], x=FIRST_X + first.value, y=FIRST_Y)
    if first := next((measure for measure in measures if "z" in measure.kind.axes), None):
        points[first.station] = replace(points[first.station], z=FIRST_HEIGHT)
    for name, place in start_places(replace(trunk, points=points), check).items():
        x, y, z = (None if isnan(value) else value for value in place)
        points[name] = replace(points[name], x=x, y=y, z=z)
    placed = replace(network, points={**network.points, **points})
    return placed.held_by(points, points, Role.DATUM)


def local_frame_warning() -> Finding:
    """Return the warning that goes with `in_local_frame`."""
    return Finding.warning(
        tr(
            "No point has coordinates, so the network is in a system of its own. Its first "
            "station lies near Y {y:g} m, X {x:g} m and H {h:g} m.",
            y=FIRST_Y,
            x=FIRST_X,
            h=FIRST_HEIGHT,
        )
    )


def _trunk(network: Network) -> Network:
    """A lone station has only detail points, so the first of them gives the frame its axis."""
    trunk, details = without_details(network)
    if not details or any(measure.kind in _LENGTHS for measure in trunk.measures):
        return trunk
    name = next(iter(details))
    points = {**network.points, name: replace(network.points[name], position=Role.DATUM)}
    return without_details(replace(network, points=points))[0]
