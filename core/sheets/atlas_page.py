"""Where a sheet lies on a page of an atlas, and at which scale. The paper is in millimetres."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import count

PAPERS = {"A4": (297, 210), "A3": (420, 297), "A2": (594, 420), "A1": (841, 594), "A0": (1189, 841)}
_SIDE, _TOP, _BOTTOM = 20, 30, 30  # round the map
# The panel is a share of the paper's longer side, but never under what its legend needs.
_PANEL_SHARE, _LEAST_PANEL = 0.14, 55
_EDGE, _GAP, _ARROW, _LINE = 10, 4, 20, 5  # within the panel, and beside the paper's edge
_ROUND_SCALES = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5)

PaperBox = tuple[float, float, float, float]  # left, top, width and height


@dataclass(frozen=True)
class AtlasPage:
    """A `paper` that takes sheets up to `sheet` metres wide and high, at 1 to `scale`.

    A panel with the overview, the north arrow and the legend runs along the right side of a
    landscape paper, and along the bottom of a portrait one.
    """

    paper: tuple[float, float]
    sheet: tuple[float, float]
    scale: float

    @classmethod
    def fitting(cls, paper: str, sheet: tuple[float, float]) -> AtlasPage:
        """Return the page turned as suits the sheet, at the largest round scale that fits."""
        size = PAPERS[paper] if sheet[0] >= sheet[1] else PAPERS[paper][::-1]
        scales = (step * 10**power for power in count(1) for step in _ROUND_SCALES)
        return next(
            page for scale in scales if (page := cls((size[0], size[1]), sheet, scale)).fits
        )

    @property
    def frame(self) -> PaperBox:
        """The map's left, top, width and height. It is in the middle, if the panel leaves room."""
        width, height = (1000 * metres / self.scale for metres in self.sheet)
        across, down = self._beside_panel
        left = min((self.paper[0] - width) / 2, across - _SIDE - width)
        top = min(_TOP + (self.paper[1] - _TOP - _BOTTOM - height) / 2, down - _BOTTOM - height)
        return left, top, width, height

    @property
    def panel(self) -> tuple[PaperBox, PaperBox, PaperBox]:
        """The boxes of the overview, the north arrow and the legend."""
        (width, height), (left, top) = self.paper, self._beside_panel
        if width > height:
            side = width - left - _EDGE
            arrow = _EDGE + side + _GAP
            legend = arrow + _ARROW + _GAP
            return (
                (left, _EDGE, side, side),
                (left, arrow, side, _ARROW),
                (left, legend, side, height - _EDGE - _LINE - legend),
            )
        side = height - top - _EDGE - _LINE
        arrow = _EDGE + side + _GAP
        legend = arrow + 1.5 * _ARROW + _GAP
        return (
            (_EDGE, top, side, side),
            (arrow, top, 1.5 * _ARROW, _ARROW),
            (legend, top, width - _EDGE - legend, side),
        )

    @property
    def page_number(self) -> PaperBox:
        """The box of the page's number, in the lower right corner."""
        width = _LEAST_PANEL - _EDGE
        return self.paper[0] - _EDGE - width, self.paper[1] - _EDGE - _LINE, width, _LINE

    @property
    def _beside_panel(self) -> tuple[float, float]:
        width, height = self.paper
        panel = max(_PANEL_SHARE * max(self.paper), _LEAST_PANEL)
        return (width - panel, height) if width > height else (width, height - panel)

    @property
    def fits(self) -> bool:
        """Whether the map leaves its margins free for the labels."""
        left, top, *_ = self.frame
        return left >= _SIDE - 1e-6 and top >= _TOP - 1e-6

    def round_length(self, millimetres: float) -> float:
        """Return the least of 1, 2, 5, 10 m and so on that is this long on the paper."""
        lengths = (step * 10**power for power in count() for step in (1, 2, 5))
        return float(
            next(length for length in lengths if 1000 * length / self.scale >= millimetres)
        )
