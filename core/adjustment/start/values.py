"""Start values for the coordinates that a network does not give."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from math import cos, nan, sin, tan
from statistics import median

from .. import kinds
from ..network import Network
from .figures import Figures, pair
from .plane import grown

_STEEPEST = 0.01  # the sine of a zenith angle that still gives a rise from a horizontal length


def start_places(
    network: Network, check: Callable[[], None], settles: bool = False
) -> dict[str, list[float]]:
    """Return the x, y and z of each point, given or found, and NaN where it is neither."""
    given = {name: [point.x, point.y, point.z] for name, point in network.points.items()}
    for measure in network.measures:
        if measure.kind in kinds.COORDINATE and measure.target in given:
            axis = kinds.COORDINATE.index(measure.kind)
            if given[measure.target][axis] is None:
                given[measure.target][axis] = measure.value
    turn = network.frame.turn
    figures = Figures(network)
    known = {
        name: complex(x, turn * y)
        for name, (x, y, _) in given.items()
        if x is not None and y is not None
    }
    places = grown(figures, known, check, settles)
    heights = {name: z for name, (_, _, z) in given.items() if z is not None}
    _carry_heights(_rises(network, figures, places), heights)
    starts = {}
    for name, (x, y, _) in given.items():
        place = places.get(name, complex(nan if x is None else x, nan if y is None else turn * y))
        starts[name] = [place.real, turn * place.imag, heights.get(name, nan)]
    return starts


def _rises(
    network: Network, figures: Figures, places: dict[str, complex]
) -> dict[str, list[tuple[str, float]]]:
    rises = defaultdict(list)
    for measure in network.measures:
        station, target = measure.station, measure.target
        if measure.kind in (kinds.HEIGHT_DIFFERENCE, kinds.VECTOR[2]):
            rise = measure.value
        elif measure.kind is not kinds.ZENITH:
            continue
        elif slope := figures.slopes.get(pair(station, target)):
            rise = slope * cos(measure.value) - measure.lift
        elif station in places and target in places and sin(measure.value) > _STEEPEST:
            rise = abs(places[target] - places[station]) / tan(measure.value) - measure.lift
        else:
            continue
        rises[station].append((target, rise))
        rises[target].append((station, -rise))
    return rises


def _carry_heights(rises: dict[str, list[tuple[str, float]]], heights: dict[str, float]) -> None:
    fresh = dict(heights)
    while fresh:
        offers = defaultdict(list)
        for name, height in fresh.items():
            for other, rise in rises.get(name, ()):
                if other not in heights:
                    offers[other].append(height + rise)
        fresh = {name: median(values) for name, values in offers.items()}
        heights.update(fresh)
