"""Where new lines touch each other and the old boundaries, as they were drawn.

Rounding moves two lines apart by up to 14 mm. What touched before it must touch after it, so those
places are found first.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence

from .edges import SNAP, Edge
from .noding import neighbours


def contacts(
    drawn: Sequence[Edge], old: Sequence[Edge], check_cancelled: Callable[[], None]
) -> dict[Edge, list[complex]]:
    """Return for each `drawn` edge the places between its ends where another edge touches it."""
    found: dict[Edge, list[complex]] = defaultdict(list)
    is_drawn = set(drawn).__contains__
    for pair in neighbours(list(dict.fromkeys([*drawn, *old])), check_cancelled):
        if not any(map(is_drawn, pair)):
            continue
        first, second = sorted(pair, key=is_drawn)
        grazes = list(_grazes(first, second))
        for edge, other in ((first, second), (second, first)):
            if is_drawn(edge):
                found[edge] += [z for z in (*other[:2], *grazes) if _is_within(edge, z)]
    return found


def _is_within(edge: Edge, place: complex) -> bool:
    is_at_end = min(abs(place - end) for end in edge[:2]) <= 2 * SNAP
    return not is_at_end and edge.distance(place) <= SNAP


def _grazes(first: Edge, second: Edge) -> Iterator[complex]:
    """Yield the places on `first` where the two edges, one of them an arc, run side by side."""
    bent, other = (first, second) if second.through is None else (second, first)
    if bent.through is None:
        return
    centre = bent.centre
    across = 1j * (other.end - other.start) if other.through is None else other.centre - centre
    if abs(across) < SNAP:
        return
    reach = abs(bent.start - centre) * across / abs(across)
    for place in (centre + reach, centre - reach):
        if not (_is_within(bent, place) and _is_within(other, place)):
            continue
        # Edges that stay together from here to an end of one of them touch at that end instead.
        ways = ((place, end, (place + end) / 2) for end in (*bent[:2], *other[:2]))
        if not any(all(e.distance(z) <= 2 * SNAP for e in (bent, other) for z in w) for w in ways):
            yield first.at(first.share(place))
