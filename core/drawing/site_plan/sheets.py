"""Chooses the scale and the paper of a site plan, and says where each part of a sheet lies."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import ceil

import numpy as np

from ...arrays import Floats
from ...errors import KrovakError
from ...i18n import tr
from ..choices import DrawingChoices
from ..geometry import PaperBox
from ..page import PAPER_SIZES
from ..paging import MapPage, Pager, nearest_gaps, sizes_of
from ..scene import Course, MapScene
from ..viewport import Viewport

PLAN_SCALES = (200, 250, 500, 1000)
MOST_SHEETS = 50
TITLE_BLOCK = complex(96, 68)
LEGEND_COLUMN, LEGEND_ROW, LEGEND_HEAD = 47.0, 5.6, 9.0

_MARGIN, _FOR_GRID, _GAP = 8.0, 5.0, 3.0  # round the paper, round the map, and between the parts
_AROUND = 12.0  # millimetres of map round the drawing, for its labels
_BAR, _DIAGRAM = 11.0, 44.0  # their heights
_APART, _CROWDED_SHARE = 8.0, 0.25  # millimetres for a height's label, and points that may lack it
_SPREAD_SCALE = 500  # no larger one is chosen for a drawing that needs several sheets
_GRID, _CROSS, _LABEL_REACH = 100.0, 4 + 4j, 25.0  # millimetres
_ROWS_OF_AREA = 101
_FEW_SHEETS = 4  # more are not worth a smaller paper


@dataclass(frozen=True)
class SheetParts:
    """The boxes of a sheet. The `diagram` of sheets has no size where there is only one."""

    border: PaperBox
    frame: PaperBox
    legend: PaperBox
    diagram: PaperBox
    bar: PaperBox
    title: PaperBox

    @classmethod
    def of(cls, size: complex, entries: int, has_diagram: bool) -> SheetParts:
        """Lay out a paper for a legend of so many `entries`. The title block is at the lower right.

        A lying paper has a panel on its right, and an upright one has a band at its foot. A legend
        that is too long for the panel stands beside it.
        """
        border = PaperBox(0j, size).grown(-_MARGIN)
        title = PaperBox(border.high - TITLE_BLOCK, border.high)
        bar = PaperBox(title.low - 1j * _BAR, title.low + TITLE_BLOCK.real)
        diagram = PaperBox(bar.low - 1j * _DIAGRAM * has_diagram, bar.high - 1j * _BAR)
        if size.real > size.imag:
            drawn = PaperBox(border.low, complex(title.low.real, border.high.imag))
            legend = PaperBox(
                complex(title.low.real, border.low.imag + _GAP),
                complex(border.high.real, diagram.low.imag),
            )
            if LEGEND_HEAD + LEGEND_ROW * ceil(entries / 2) > legend.size.imag:
                rows = (border.size.imag - LEGEND_HEAD - _GAP) // LEGEND_ROW
                wide = LEGEND_COLUMN * min(ceil(entries / rows), 2) + 2 * _GAP
                legend = PaperBox(legend.low - wide, drawn.high)
                drawn = PaperBox(drawn.low, drawn.high - wide)
        else:
            columns = (title.low.real - border.low.real - _GAP) // LEGEND_COLUMN
            needed = min(LEGEND_HEAD + LEGEND_ROW * ceil(entries / columns), 0.4 * size.imag)
            top = min(diagram.low.imag, border.high.imag - needed - _GAP)
            drawn = PaperBox(border.low, complex(border.high.real, top))
            legend = PaperBox(
                complex(border.low.real + _GAP, top), complex(title.low.real, border.high.imag)
            )
        return cls(border, drawn.grown(-_FOR_GRID), legend, diagram, bar, title)


def legible_scale(points: Sequence[complex]) -> int:
    """Return the smallest of a plan's scales at which most points have room for a label."""
    gaps = nearest_gaps(np.unique(np.array(points, complex)))
    for scale in PLAN_SCALES[:0:-1]:
        if (1000 * gaps / scale < _APART).sum() <= _CROWDED_SHARE * len(gaps):
            return scale
    return PLAN_SCALES[0]


def grid_gap(scale: int) -> int:
    """Return the whole metres between the crosses of the grid."""
    return ceil(_GRID * scale / 1000)


def crosses_among(view: Viewport, places: Floats) -> list[PaperBox]:
    """Return the boxes of those crosses of the grid that are near enough for a place's label."""
    gap = grid_gap(view.scale)
    nearest = np.round(places / gap) * gap
    near = np.unique(nearest[abs(nearest - places) * 1000 / view.scale < _LABEL_REACH])
    spots = view.spots(near)
    return [PaperBox.about(spot, _CROSS) for spot in spots[view.frame.holds(spots)].tolist()]


def area_course(corners: Sequence[complex]) -> list[Course]:
    """Return a focus that fills the box round some corners, so that its sheets leave no hole."""
    box = PaperBox.around(corners)
    rows = box.low + 1j * np.linspace(0, box.size.imag, _ROWS_OF_AREA)
    return [[start, start + box.size.real] for start in rows.tolist()]


def plan_sheets(
    focus: Sequence[Course], points: Sequence[complex], choices: DrawingChoices, entries: int
) -> list[MapPage]:
    """Return the sheets that show every line of the `focus`, beside a legend of so many `entries`.

    One sheet is the smallest that holds it while the `points` stay legible, and its scale is then
    the largest that fits. Several overlap, and lie in rows unless fewer can follow the drawing.
    """
    ground = PaperBox.around([place for line in focus for place in line])
    legible = legible_scale(points)
    smallest = choices.scale or max(legible, _SPREAD_SCALE)
    papers = [choices.paper] if choices.paper else list(PAPER_SIZES)
    for least in [choices.scale] if choices.scale else [legible, smallest]:
        scales = [choices.scale] if choices.scale else [s for s in PLAN_SCALES if s <= least]
        for paper in papers:
            for sheet in _single(ground, paper, scales, entries):
                return [sheet]
    pager = Pager(
        MapScene("", focus=list(focus)),
        choices,
        lambda size: SheetParts.of(size, entries, True).frame,
    )
    for paper in papers[1:] or papers:  # A4 has too little room beside a diagram
        most = MOST_SHEETS if paper == papers[-1] else _FEW_SHEETS
        rows = (_in_rows(pager.focus, size, smallest, entries, most) for size in sizes_of(paper))
        sheets = min([*rows, pager.spread(paper, smallest, most)], key=len)
        if len(sheets) <= most:
            return sheets
    raise KrovakError(
        tr(
            "At 1:{scale} the drawing would take more than {most} pages. Choose a smaller "
            "scale or a larger paper, and check that no point lies far from the others.",
            scale=smallest,
            most=MOST_SHEETS,
        )
    )


def _in_rows(focus: Floats, size: complex, scale: int, entries: int, most: int) -> list[MapPage]:
    """Return the sheets of a regular grid that hold any of the focus, up to one over `most`."""
    frame, spots = SheetParts.of(size, entries, True).frame, focus * 1000j / scale
    whole, room = PaperBox.around(spots), frame.grown(-_AROUND).size
    indexes, starts = [], []
    for part in (np.imag, np.real):
        count = max(ceil(part(whole.size) / part(room)), 1)
        starts.append(part(whole.middle) - count * part(room) / 2)
        indexes.append(((part(spots) - starts[-1]) // part(room)).clip(0, count - 1))
    rows, columns = np.unique(indexes, axis=1)[:, : most + 1] + 0.5
    middles = starts[1] + columns * room.real + 1j * (starts[0] + rows * room.imag)
    return [MapPage(size, Viewport(frame, z * scale / 1000j, scale)) for z in middles.tolist()]


def _single(ground: PaperBox, paper: str, scales: list[int], entries: int) -> Iterator[MapPage]:
    for scale in scales:
        needed = PaperBox.around([corner * 1000j / scale for corner in ground]).grown(_AROUND).size
        frames = {size: SheetParts.of(size, entries, False).frame for size in sizes_of(paper)}
        spare = {
            size: min((frame.size - needed).real, (frame.size - needed).imag)
            for size, frame in frames.items()
        }
        size = max(spare, key=spare.__getitem__)
        if spare[size] >= 0:
            yield MapPage(size, Viewport(frames[size], ground.middle, scale))
