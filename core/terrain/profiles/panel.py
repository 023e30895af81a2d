"""The ground above its datum line, with upright lines that carry its heights.

Both the long profile and the cross-sections are drawn of such panels. Sizes are in millimetres.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from math import floor, pi

import numpy as np

from ...arrays import Floats, Integers
from ...drawing.cells import Beside, Framed, Stacked, TextCell, Words
from ...drawing.page import BROWN, CENTRE, LEFT, RIGHT, Inscription, PaperPage, Stroke, TextWidth
from ...errors import KrovakError
from ...i18n import tr
from ...plane.formatting import rounded
from .along_axis import AT_STAKE, GroundTrace

MOST_SHEETS = 500
MARGIN, BINDING, BLOCK_HEIGHT = 10.0, 20.0, 26.0
SMALL, USUAL, LARGE = 2.3, 2.8, 4.0  # sizes of fonts
CLEARANCE = 14.0  # between the datum and the lowest ground, where the heights are written
THIN, GREY, CHAIN_LINE = 0.13, "#707070", (6.0, 1.0, 0.4, 1.0)
SPACING = 2.9  # between two upright texts

_BLOCK_WIDTH = 180.0
_BEND = 11.5  # above the datum, and over the heights
_LEAST_BREAK, _SHARP_BREAK = 0.005, 0.08  # metres by which a point stands off the line


@dataclass(frozen=True)
class SheetDetails:
    """What all sheets of a drawing share: the upright size of the paper, the font's widths, and
    the names and values that the title block states."""

    paper: tuple[float, float]
    measure: TextWidth
    job: str = ""
    facts: Sequence[tuple[str, str]] = ()


@dataclass(frozen=True)
class GroundPanel:
    """Puts distances and heights on paper. The distance 0 on the datum lies at `origin`, and the
    scales are millimetres to a metre."""

    origin: complex
    datum: float
    across: float
    up: float

    def spots(self, along: Floats, h: Floats | float) -> Floats:
        """Return where these distances and heights are drawn."""
        return self.origin + along * self.across - 1j * (h - self.datum) * self.up

    def draw(self, page: PaperPage, ground: GroundTrace, rows: Integers, slots: Floats) -> None:
        """Draw the ground with its gaps, and an upright line and a height for some of its points.

        The line bends above the height to reach the distance of its slot on the datum.
        """
        spots, feet = self.spots(ground.along, ground.h), self.spots(slots, self.datum)
        for row, foot in zip(rows.tolist(), feet.tolist()):
            top = complex(spots[row])
            bend = [foot - _BEND * 1j, complex(top.real, foot.imag - CLEARANCE + 0.5)]
            line = [foot, *(bend if abs(top.real - foot.real) > 0.001 else ()), top]
            is_stake = ground.cause[row] == AT_STAKE
            page.strokes.append(Stroke(line, 0.18) if is_stake else Stroke(line, THIN, GREY))
            upright(page, foot - 1j, rounded(float(ground.h[row]), 2))
        for part in np.split(spots, np.flatnonzero(np.diff(ground.part)) + 1):
            if len(part) > 1:
                page.strokes.append(Stroke(part.tolist(), 0.5, BROWN))


def datum_under(lowest: float, up: float) -> float:
    """Return a round height that leaves room for the texts below the lowest ground."""
    step = 0.5 if up > 20 else 1.0 if up > 4 else 5.0 if up > 0.9 else 10.0
    return step * floor((lowest - CLEARANCE / up) / step)


def mark_datum(page: PaperPage, tip: complex, datum: float, align: float = RIGHT) -> None:
    """Stand the sign of a level on its tip, with the datum's height to its left or right."""
    page.strokes.append(Stroke([tip, tip - 1.3 - 2.2j, tip + 1.3 - 2.2j, tip]))
    spot = tip + (-2 if align == RIGHT else 2) - 0.7j
    page.texts.append(Inscription(spot, rounded(datum, 2), USUAL, align=align, is_bold=True))


def upright(page: PaperPage, foot: complex, text: str, align: float = LEFT) -> None:
    """Write a text that reads upwards, just left of the upright line through `foot`."""
    page.texts.append(Inscription(foot - 0.5, text, SMALL, align=align, angle=-pi / 2))


def kilometres(chainage: float) -> str:
    """Return a chainage as drawings give it, in kilometres to the centimetre: 1.234 56."""
    text = rounded(chainage / 1000, 5)
    return f"{text[:-2]} {text[-2:]}"


def spaced(wanted: Floats, spacing: float) -> Integers:
    """Return the indexes of the distances that keep a spacing from all that were taken before."""
    is_free, taken = np.ones(len(wanted), bool), []
    while is_free.any():
        taken.append(int(is_free.argmax()))
        is_free &= np.abs(wanted - wanted[taken[-1]]) >= spacing
    return np.array(taken, np.intp)


def lettered_points(
    ground: GroundTrace, first: Integers, spacing: float
) -> tuple[Integers, Floats]:
    """Choose the points that get a height, and for each a slot `spacing` metres from all others.

    Those of `first` come first, then the ends of the parts, and then the sharpest breaks. Only a
    sharp break, such as the foot of a wall, may have its slot aside.
    """
    along, is_end = ground.along, ground.is_end
    wanted = np.concatenate((first, np.flatnonzero(is_end)))
    wanted, slots = wanted[spaced(along[wanted], spacing)], np.full(len(ground), np.nan)
    slots[wanted] = along[wanted]
    while True:
        low = np.maximum.accumulate(np.nan_to_num(slots + spacing, nan=along[0]))
        high = np.minimum.accumulate(np.nan_to_num(slots - spacing, nan=along[-1])[::-1])[::-1]
        known, nearest = is_end | ~np.isnan(slots), np.clip(along, low, high)
        miss = np.abs(ground.h - np.interp(along, along[known], ground.h[known]))
        miss[(low > high) | (miss < np.where(nearest == along, _LEAST_BREAK, _SHARP_BREAK))] = 0
        if not miss.any():
            rows = np.flatnonzero(~np.isnan(slots))
            return rows, slots[rows]
        slots[miss.argmax()] = nearest[miss.argmax()]


def smaller_scales(scale: int) -> list[int]:
    """Return a scale, and then the usual ones that are smaller."""
    usual = (step * 10**power for power in range(1, 10) for step in (1, 2, 5))
    return [scale, *(other for other in usual if other > scale)]


def check_sheet_count(count: float) -> None:
    """Refuse a drawing of too many sheets."""
    if count > MOST_SHEETS:
        raise KrovakError(
            tr(
                "The drawing would have over {limit} sheets. Choose a smaller scale or a larger "
                "PAPER_SIZE, or widen INTERVAL.",
                limit=MOST_SHEETS,
            )
        )


def frame_sheets(pages: Sequence[PaperPage], details: SheetDetails, title: str, scale: str) -> None:
    """Give each page its frame, and a title block in the lower right corner."""

    def cell(name: str, value: str) -> TextCell:
        return TextCell(Words(name, 2.0, colour=GREY), Words(value, USUAL, is_one_line=True))

    heading = TextCell(
        Words(details.job[:150], USUAL, is_one_line=True),
        Words(title[:150], 5.0, is_bold=True, is_one_line=True),
        pad=2,
    )
    facts = [cell(name, value[:50] or " ") for name, value in details.facts]
    for number, page in enumerate(pages, 1):
        own = [cell(tr("Scale"), scale), cell(tr("Sheet"), f"{number} / {len(pages)}")]
        rows = [Beside((4, 1.2, 0.8), [heading, *own]), Beside([1] * len(facts), facts)]
        low, high = complex(BINDING, MARGIN), complex(page.width - MARGIN, page.height - MARGIN)
        extent = complex(_BLOCK_WIDTH, BLOCK_HEIGHT - 4)
        block = Framed(Stacked(rows if facts else rows[:1], growing=0))
        block.draw(page, high - extent, extent, details.measure)
        corners = [low, complex(high.real, low.imag), high, complex(low.real, high.imag), low]
        page.strokes.append(Stroke(corners, 0.5))


def centred(page: PaperPage, spot: complex, text: str, size: float = SMALL) -> None:
    """Write a level text with its middle over a spot."""
    page.texts.append(Inscription(spot, text, size, align=CENTRE, is_bold=size >= LARGE))
