"""Chooses the scale and the paper of a map, and spreads a long one over several pages."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from math import ceil

import numpy as np

from ..arrays import Floats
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
_CROWDED_SHARE, _FOR_A_DETAIL = 0.25, 0.4  # of the points; metres
# What a page is worth in A4 pages. Several pages cost one more, since the map is cut.
_PRICES = {"A4": 1.0, "A3": 1.7, "A2": 3.0, "A1": 5.5}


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
    """Finds the pages of a scene. What the user chose is kept, and the rest is chosen."""

    def __init__(self, scene: MapScene, choices: DrawingChoices) -> None:
        self._choices = choices
        required = [label for label in scene.labels if label.is_required]
        lines = [*scene.focus, *(label.places for label in required if label.kind != OF_AREA)]
        self.focus = _sampled(lines or [scene.context or [0j]])
        self._whole = np.concatenate([self.focus, np.array(scene.context, complex)])
        points = {label.places[0] for label in required if label.kind == OF_POINT}
        gaps = nearest_gaps(np.array(list(points), complex))
        sides = [length_along(label.places) for label in required if label.kind == OF_LINE]
        gaps = np.append(gaps, np.array(sides) * _APART / _LEGIBLE_SIDE)
        self._gaps = gaps[gaps > _FOR_A_DETAIL]

    def in_box(self, box: PaperBox) -> MapPage | None:
        """Return the map in a box of an upright A4 page, if it fits there legibly."""
        return self._single([(sizes_of("A4")[0], frame_in(box))], _APART_IF_LONG)

    def pages(self, paper: str = "") -> list[MapPage]:
        """Return one page, or several that overlap and each hold a piece of the focus."""
        paper = paper or self._choices.paper
        offers = []
        for name in [paper] if paper else _PRICES:
            page = self._single([(size, frame_of(size)) for size in sizes_of(name)], _APART)
            if page:
                offers.append((_PRICES[name], [page]))
                break
        long_scale = min(max(self._legible(_APART_IF_LONG), _USUAL), _USUAL_SMALLEST)
        scale = self._choices.scale or long_scale
        for name in [paper] if paper else _PRICES:
            if not offers or _PRICES[name] + 1 < min(price for price, _ in offers):
                pages = self._spread(name, scale)
                if len(pages) <= MOST_PAGES:
                    offers.append((_PRICES[name] * len(pages) + 1, pages))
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
        allowed = _CROWDED_SHARE * len(self._gaps)
        fitting = (s for s in SCALES if (1000 * self._gaps / s < apart).sum() <= allowed)
        return max(fitting, default=SCALES[0])

    def _tries(self, apart: float) -> Iterator[tuple[int, Floats, float]]:
        """Yield scales, what must fit at each and with which margin, the best first."""
        legible = self._legible(apart)
        scales = [scale for scale in SCALES if scale <= legible]
        if self._choices.scale:
            scales = [self._choices.scale]
        for scale in scales:
            if scale <= _USUAL_SMALLEST or self._choices.scale:
                is_large = scale < min(_USUAL, legible)
                yield scale, self._whole, 1.5 * _SURROUNDINGS if is_large else 4
        for scale in [scale for scale in scales if scale >= _USUAL] or scales:
            yield scale, self.focus, _SURROUNDINGS

    def _single(self, frames: list[tuple[complex, PaperBox]], apart: float) -> MapPage | None:
        for scale, places, margin in self._tries(apart):
            factor = 1000j / scale
            focus = PaperBox.around(self.focus * factor).grown(_SURROUNDINGS)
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

    def _spread(self, paper: str, scale: int) -> list[MapPage]:
        """Cover the focus from one end, each time with the page that takes the most of the rest."""
        factor = 1000j / scale
        left = self.focus * factor
        left = left[np.argsort(left.real if _is_wide(left) else left.imag)]
        pages: list[MapPage] = []
        shares = (0.0, 0.25, 0.5, 0.75, 1.0)
        while left.size and len(pages) <= MOST_PAGES:
            offers = []
            for size in sizes_of(paper):
                room = frame_of(size).grown(-_SURROUNDINGS).size
                near = np.flatnonzero(PaperBox.about(left[0], 2 * room).grown(1).holds(left))
                for right, down in product(shares, shares):
                    low = left[0] - complex(right * room.real, down * room.imag)
                    taken = near[PaperBox(low, low + room).grown(0.01).holds(left[near])]
                    offers.append((size, taken))
            size, taken = max(offers, key=lambda offer: len(offer[1]))
            middle = PaperBox.around(left[taken]).middle
            pages.append(MapPage(size, Viewport(frame_of(size), middle / factor, scale)))
            left = left[~PaperBox.about(middle, frame_of(size).size).grown(-_EDGE).holds(left)]
        return pages if left.size else self._without_spare(pages)

    def _without_spare(self, pages: list[MapPage]) -> list[MapPage]:
        """Leave out the pages that show nothing of the focus which the others do not show."""
        shown = [p.view.frame.grown(-_EDGE).holds(p.view.spots(self.focus)) for p in pages]
        times, kept = np.sum(shown, axis=0), []
        for page, own in zip(pages, shown):
            if (times[own] > 1).all():
                times -= own
            else:
                kept.append(page)
        return kept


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
