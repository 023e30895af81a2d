"""Where a sheet lies on a page of an atlas, and at which scale. The paper is in millimetres."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import count

PAPERS = {"A4": (297, 210), "A3": (420, 297), "A2": (594, 420), "A1": (841, 594), "A0": (1189, 841)}
_SIDE, _TOP, _BOTTOM = 20, 30, 30  # round the map
_ROUND_SCALES = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5)


@dataclass(frozen=True)
class AtlasPage:
    """A `paper` that takes sheets up to `sheet` metres wide and high, at 1 to `scale`."""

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
    def frame(self) -> tuple[float, float, float, float]:
        """The map's left, top, width and height in millimetres."""
        width, height = (1000 * metres / self.scale for metres in self.sheet)
        top = _TOP + (self.paper[1] - _TOP - _BOTTOM - height) / 2
        return (self.paper[0] - width) / 2, top, width, height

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
