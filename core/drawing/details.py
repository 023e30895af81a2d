"""Enlarged details of the places that are too crowded to be read at the map's scale."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import count, product
from string import ascii_uppercase

import numpy as np

from ..arrays import Floats
from .geometry import PaperBox
from .paging import nearest_gaps
from .scene import OF_POINT, MapLabel
from .viewport import Viewport

HEAD = 5.5  # millimetres above a detail, for its caption
_SIDES = (48.0, 64.0, 88.0)
_RIM = 11.0  # millimetres round the crowded things, for their labels
_TOO_NEAR, _TOO_SMALL = 0.75, 1.8  # millimetres between points, and across a line or an area
_LINKED, _WIDEST = 7.0, 20.0  # millimetres of the map between and across the things of one detail
_CLEAR = 7.0  # millimetres between the nearest points of a detail
_SCALES = (5000, 2000, 1000, 500, 250, 200, 100, 50, 25, 20, 10, 5)


@dataclass(frozen=True)
class MapDetail:
    """A square of `side` millimetres about the place `centre`, at 1:`scale`.

    `keys` are the labels that stand in it instead of in the map. Their things lie within `reach`
    metres of the centre.
    """

    centre: complex
    scale: int
    side: float
    reach: float
    keys: frozenset[str]

    @property
    def size(self) -> complex:
        """The room that it takes on the paper, with its caption."""
        return complex(self.side, self.side + HEAD)

    def view_in(self, box: PaperBox) -> Viewport:
        """Return its view, where it and its caption fill this box."""
        return Viewport(PaperBox(box.low + 1j * HEAD, box.high), self.centre, self.scale)


def detail_letters(taken: Collection[str]) -> Iterator[str]:
    """Yield A to Z, then AA and so on, without those that the map uses for something else."""
    for length in count(1):
        words = map("".join, product(ascii_uppercase, repeat=length))
        yield from (word for word in words if word not in taken)


def crowded_labels(labels: Sequence[MapLabel], scale: int) -> list[MapLabel]:
    """Return the required labels whose things cannot be told apart, or seen, at a scale."""
    required, metres = [label for label in labels if label.is_required], scale / 1000
    points = list({label.places[0] for label in required if label.kind == OF_POINT})
    gaps = dict(zip(points, nearest_gaps(np.array(points, complex)).tolist()))
    return [
        label
        for label in required
        if (
            gaps[label.places[0]] < _TOO_NEAR * metres
            if label.kind == OF_POINT
            else bool(label.lines) and _extent(label.places) < _TOO_SMALL * metres
        )
    ]


def details_of(labels: Sequence[MapLabel], scale: int) -> list[MapDetail]:
    """Gather crowded labels into details. A label whose thing is too large for one is left out."""
    metres = scale / 1000
    groups: list[tuple[PaperBox, list[MapLabel]]] = []
    for label in (label for label in labels if _extent(label.places) <= _WIDEST * metres):
        own, members, others = PaperBox.around(label.places), [label], []
        for box, earlier in groups:
            is_near = box.grown(_LINKED * metres).touches(own)
            if is_near and _extent([*box, *own]) <= _WIDEST * metres:
                own, members = PaperBox.around([*box, *own]), [*earlier, *members]
            else:
                others.append((box, earlier))
        groups = [*others, (own, members)]
    return [_detail(box, members, scale) for box, members in groups]


def _detail(box: PaperBox, labels: list[MapLabel], map_scale: int) -> MapDetail:
    """Take the smallest square, and the least enlargement, that part the nearest points well."""
    ends = {z for label in labels for line in label.lines for z in (line[0], line[-1])}
    gap = float(nearest_gaps(np.array(list(ends), complex)).min(initial=np.inf))
    larger = [scale for scale in _SCALES if 2 * scale <= map_scale]
    for side in _SIDES:
        fitting = [s for s in larger if 1000 * _extent(box) / s <= side - 2 * _RIM] or larger[:1]
        clear = [s for s in fitting if 1000 * gap / s >= _CLEAR and 4 * s <= map_scale]
        if clear and len(labels) <= side**2 / 300:
            break
    scale = clear[0] if clear else fitting[-1]
    return MapDetail(
        box.middle, scale, side, abs(box.size) / 2, frozenset(label.key for label in labels)
    )


def free_box(
    size: complex, frame: PaperBox, kept: Floats, ink: Floats, taken: Sequence[PaperBox]
) -> PaperBox | None:
    """Return a box at the edge of a frame that stays clear of the `kept` spots and of the boxes
    that are `taken`, and hides the fewest spots of `ink`. Without one, return None."""
    spare = frame.size - size
    if min(spare.real, spare.imag) < 0:
        return None
    shares = np.linspace(0, 1, 13).tolist()
    offers = []
    for right, down in product(shares, shares):
        if {right, down} & {0.0, 1.0}:
            low = frame.low + complex(right * spare.real, down * spare.imag)
            box = PaperBox(low, low + size)
            is_apart = not any(map(box.grown(1).touches, taken))
            if is_apart and not box.grown(12).holds(kept).any():
                is_corner = {right, down} <= {0.0, 1.0}
                offers.append((int(box.holds(ink).sum()) - 5 * is_corner, box))
    return min(offers, key=lambda offer: offer[0])[1] if offers else None


def _extent(places: Sequence[complex]) -> float:
    size = PaperBox.around(places).size
    return max(size.real, size.imag)
