"""Chooses the scale and the paper of a map, and spreads a long one over several pages."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import product
from math import ceil

import numpy as np

from ..arrays import Floats, Integers
from ..errors import KrovakError
from ..i18n import tr
from .choices import DrawingChoices
from .geometry import PaperBox, length_along, sides_of
from .page import PAPER_SIZES
from .scene import OF_AREA, OF_LINE, OF_POINT, Course, MapScene
from .viewport import Viewport

MOST_PAGES = 200
SCALES = (250, 500, 1000, 2000)
_USUAL, _USUAL_SMALLEST = 500, 1000
_MARGIN, _FOOT = 10.0, 4.0  # of the paper, and under the map for its caption
_SURROUNDINGS, _EDGE = 16.0, 10.0  # millimetres of map round the focus, as wished and at least
_APART, _APART_IF_LONG = 4.0, 1.9  # millimetres between numbered points that read well
_LEGIBLE_SIDE = 9.0  # millimetres of a line that its label can stand along
_CROWDED_SHARE, _FEW = 0.25, 0.03  # of the points, that may be nearer; at a small scale
_FOR_A_DETAIL, _LONG = 0.4, 500.0  # metres between points that no scale parts; of a long map
_MOST_TINY = 12  # such points that are left to details, without a say in the scale
_ROUND_POINTS = 5.0  # millimetres of map round a point that is numbered but does not change
# What a page is worth in A4 pages. Several pages cost one more, since the map is cut.
_PRICES = {"A4": 1.0, "A3": 1.7, "A2": 3.0, "A1": 5.5}
_MANY, _OF_MANY = 4, 0.5  # pages, past which each costs so much more to leaf through


@dataclass(frozen=True)
class MapPage:
    """A page of some `size`, which is its width plus i times its height, and its view."""

    size: complex
    view: Viewport


def frame_in(box: PaperBox) -> PaperBox:
    """Return what is left of a box for the map, above the line of its caption."""
    return PaperBox(box.low, box.high - 1j * _FOOT)


def frame_of(size: complex) -> PaperBox:
    """Return the frame of the map on a whole page."""
    return frame_in(PaperBox(0j, size).grown(-_MARGIN))


def sizes_of(paper: str) -> tuple[complex, complex]:
    """Return the sizes of a paper, upright and lying."""
    short, long = PAPER_SIZES[paper]
    return complex(short, long), complex(long, short)


def nearest_gaps(places: Floats) -> Floats:
    """Return how far each of some places is from the nearest other. One alone has infinity."""
    order = np.argsort(places.real if _is_wide(places) else places.imag)
    line, gaps = places[order], np.full(len(places), np.inf)
    along = line.real if _is_wide(places) else line.imag
    for step in range(1, len(line)):
        least = along[step:] - along[:-step]
        if (least >= np.maximum(gaps[step:], gaps[:-step])).all():
            break
        apart = abs(line[step:] - line[:-step])
        gaps[step:] = np.minimum(gaps[step:], apart)
        gaps[:-step] = np.minimum(gaps[:-step], apart)
    return gaps[np.argsort(order)]


def _is_wide(places: Floats) -> bool:
    return not places.size or bool(np.ptp(places.real) > np.ptp(places.imag))


class Pager:
    """Finds the pages of a scene. What the user chose is kept, and the rest is chosen.

    `framed` gives the frame of the map on a page of some size.
    """

    def __init__(
        self,
        scene: MapScene,
        choices: DrawingChoices,
        framed: Callable[[complex], PaperBox] = frame_of,
    ) -> None:
        self._choices, self._framed = choices, framed
        required = [label for label in scene.labels if label.is_required]
        lines = [*scene.focus, *(label.places for label in required if label.kind != OF_AREA)]
        self.focus = _sampled(lines or [scene.context or [0j]])
        self.change = _sampled(scene.focus) if scene.focus else self.focus
        self._whole = np.concatenate([self.focus, np.array(scene.context, complex)])
        points = {label.places[0] for label in required if label.kind == OF_POINT}
        gaps = nearest_gaps(np.array(list(points), complex))
        sides = [length_along(label.places) for label in required if label.kind == OF_LINE]
        gaps = np.append(gaps, np.array(sides) * _APART / _LEGIBLE_SIDE)
        is_tiny = gaps <= _FOR_A_DETAIL
        self._gaps = gaps[~is_tiny] if is_tiny.sum() <= _MOST_TINY else gaps

    def in_box(self, box: PaperBox) -> MapPage | None:
        """Return the map in a box of an upright A4 page, if it fits there legibly."""
        frames = [(sizes_of("A4")[0], frame_in(box))]
        return self._single(frames, _APART) or self._single(frames, _APART_IF_LONG)

    def pages(self) -> list[MapPage]:
        """Return one page, or several that overlap and each hold a piece of the focus."""
        paper = self._choices.paper
        offers = []
        for name in [paper] if paper else _PRICES:
            page = self._single([(size, self._framed(size)) for size in sizes_of(name)], _APART)
            if page:
                offers.append((_PRICES[name], [page]))
                break
        is_long = abs(PaperBox.around(self.change).size) > _LONG
        legible = self._legible(_APART_IF_LONG if is_long else _APART)
        scale = self._choices.scale or min(max(legible, _USUAL), _USUAL_SMALLEST)
        for name in [paper] if paper else _PRICES:
            if not offers or _PRICES[name] + 1 < min(price for price, _ in offers):
                pages = self.spread(name, scale)
                if len(pages) <= MOST_PAGES:
                    burden = 1 + _OF_MANY * max(len(pages) - _MANY, 0)
                    offers.append((_PRICES[name] * len(pages) + burden, pages))
        if not offers:
            raise KrovakError(
                tr(
                    "At 1:{scale} the drawing would take more than {most} pages. Choose a smaller "
                    "scale or a larger paper, and check that no point lies far from the others.",
                    scale=scale,
                    most=MOST_PAGES,
                )
            )
        return min(offers, key=lambda offer: offer[0])[1]

    def _legible(self, apart: float) -> int:
        """Return the smallest scale at which most numbered points are so many millimetres apart."""
        for scale in SCALES[:0:-1]:
            is_strict = scale > _USUAL and apart == _APART
            allowed = (_FEW if is_strict else _CROWDED_SHARE) * len(self._gaps)
            if (1000 * self._gaps / scale < apart).sum() <= allowed:
                return scale
        return SCALES[0]

    def _tries(self, apart: float) -> Iterator[tuple[int, Floats, float]]:
        """Yield scales, what must fit at each and with which margin, the best first."""
        legible = self._legible(apart)
        scales = [scale for scale in SCALES if scale <= legible]
        if self._choices.scale:
            scales = [self._choices.scale]
        for scale in scales:
            if scale <= _USUAL_SMALLEST or self._choices.scale:
                is_large = scale < min(_USUAL, legible)
                yield scale, self._whole, 1.5 * _SURROUNDINGS if is_large else _ROUND_POINTS
        for scale in [scale for scale in scales if scale >= _USUAL] or scales:
            yield scale, self.focus, _ROUND_POINTS

    def _single(self, frames: list[tuple[complex, PaperBox]], apart: float) -> MapPage | None:
        for scale, places, margin in self._tries(apart):
            factor = 1000j / scale
            focus = PaperBox.around(self.change * factor).grown(_SURROUNDINGS)
            shown = PaperBox.around(places * factor).grown(margin)
            needed = PaperBox.around([*shown, *focus])
            size, frame = max(frames, key=lambda pair: _spare(pair[1], needed))
            if _spare(frame, needed) >= 0:
                # The rest of the room goes towards the context, but the focus stays central.
                slack = (frame.size - needed.size) / 2
                pull = PaperBox.around(self._whole * factor).middle - needed.middle
                right = np.clip(pull.real, -slack.real / 2, slack.real / 2)
                down = np.clip(pull.imag, -slack.imag / 2, slack.imag / 2)
                centre = (needed.middle + complex(right, down)) / factor
                return MapPage(size, Viewport(frame, centre, scale))
        return None

    def spread(self, paper: str, scale: int, most: int = MOST_PAGES) -> list[MapPage]:
        """Cover the focus from one end, each time with the page that takes the most of the rest.

        It stops at one page over the `most`.
        """
        factor = 1000j / scale
        frames = {size: self._framed(size) for size in sizes_of(paper)}
        left = self.focus * factor
        left = left[np.argsort(left.real if _is_wide(left) else left.imag)]
        pages: list[MapPage] = []
        change = PaperBox.around(self.change * factor)
        while left.size and len(pages) <= most:
            # A change that one page can hold is not cut.
            offers = [] if pages else list(_offers(frames, change, left))
            offers = offers or list(_offers(frames, PaperBox(left[0], left[0]), left))
            size, taken = max(offers, key=lambda offer: len(offer[1]))
            middle = PaperBox.around(left[taken]).middle
            pages.append(MapPage(size, Viewport(frames[size], middle / factor, scale)))
            left = left[~PaperBox.about(middle, frames[size].size).grown(-_EDGE).holds(left)]
        return pages if left.size else self._without_spare(pages)

    def _without_spare(self, pages: list[MapPage]) -> list[MapPage]:
        """Leave out the pages that show nothing of the focus which the others do not show."""
        shown = [p.view.frame.grown(-_EDGE).holds(p.view.spots(self.focus)) for p in pages]
        times = np.sum(shown, axis=0)
        kept: list[MapPage] = []
        for page, own in zip(pages, shown):
            if kept and (times[own] > 1).all():
                times -= own
            else:
                kept.append(page)
        return kept


def _offers(
    frames: dict[complex, PaperBox], held: PaperBox, spots: Floats
) -> Iterator[tuple[complex, Integers]]:
    """Yield the ways to lay a page over a box: its size, and which of the spots it then takes."""
    shares = (0.0, 0.25, 0.5, 0.75, 1.0)
    for size, frame in frames.items():
        room = frame.grown(-_SURROUNDINGS).size
        slack = room - held.size
        if min(slack.real, slack.imag) >= 0:
            near = np.flatnonzero(PaperBox.about(held.middle, 2 * room).grown(1).holds(spots))
            for right, down in product(shares, shares):
                low = held.low - complex(right * slack.real, down * slack.imag)
                yield size, near[PaperBox(low, low + room).grown(0.01).holds(spots[near])]


def _spare(frame: PaperBox, needed: PaperBox) -> float:
    spare = frame.size - needed.size
    return min(spare.real, spare.imag)


def _sampled(lines: list[Course]) -> Floats:
    """Return the places of lines, with one at least every two metres along all but absurd ones."""
    found = [np.array([z for line in lines for z in line], complex)]
    for start, end in zip(*sides_of(lines)):
        count = min(ceil(abs(end - start) / 2), 5000)
        found.append(start + (end - start) * np.arange(1, count) / count)
    return np.unique(np.concatenate(found))
