"""Whether a network's own coordinates agree with the sense that it states for its angles.

On two fixed points, the mirror image of a network fits its measures as well as the network does.
"""

from __future__ import annotations

from cmath import phase
from collections.abc import Iterator
from itertools import islice

from ..findings import Finding
from ..i18n import tr
from ..plane.places import signed
from . import kinds
from .network import Measure, Network

_MOST_ANGLES = 1000
_TELLING = 0.05  # radians; a smaller miss may come from rough coordinates
_TIMES_BETTER = 4


def handedness_findings(network: Network) -> Iterator[Finding]:
    """Yield a fault if most angles between points with coordinates fit only their mirror image."""
    mirrored = others = 0
    for measured, computed in islice(_angles(network), _MOST_ANGLES):
        stated, opposite = (abs(signed(measured - sign * computed)) for sign in (1, -1))
        if stated > max(_TELLING, _TIMES_BETTER * opposite):
            mirrored += 1
        elif opposite > _TELLING:
            others += 1
    if mirrored > others:
        text = tr(
            "The coordinates in {origin} fit the mirror image of its angles, so the results are "
            "probably mirrored. Check “axes-xy” and “angles”, and that x and y are not swapped.",
            origin=network.name,
        )
        yield Finding.fault(text)


def _angles(network: Network) -> Iterator[tuple[float, float]]:
    """Yield angles as measured, and as the given coordinates have them in the stated sense."""
    turn = network.frame.turn
    places = {
        name: complex(point.x, turn * point.y)
        for name, point in network.points.items()
        if point.x is not None and point.y is not None
    }
    earlier: dict[int, Measure] = {}
    for measure in network.measures:
        if measure.station not in places or measure.target not in places:
            continue
        back, angle = measure.back_sight, measure.value
        if measure.kind is kinds.DIRECTION:
            if last := earlier.get(measure.circle):
                back, angle = last.target, angle - last.value
            earlier[measure.circle] = measure
        if back in places:
            here = places[measure.station]
            yield angle, phase(places[measure.target] - here) - phase(places[back] - here)
