"""Sheets of cross-sections, which follow each other down the columns."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...drawing.page import RIGHT, Inscription, PaperPage, Stroke
from ...i18n import tr
from ...plane.formatting import rounded
from ..model import Progress
from .along_axis import AT_STAKE, GroundSection
from .panel import (
    BINDING,
    BLOCK_HEIGHT,
    CHAIN_LINE,
    GREY,
    LARGE,
    MARGIN,
    SMALL,
    SPACING,
    THIN,
    GroundPanel,
    SheetDetails,
    centred,
    check_sheet_count,
    datum_under,
    frame_sheets,
    kilometres,
    lettered_points,
    mark_datum,
    smaller_scales,
    upright,
)

# Millimetres round the ground of a section: for its title, its offsets, and its rows' names.
_ABOVE, _BELOW, _LEFT, _RIGHT = 17.0, 13.0, 42.0, 6.0


class SectionSheets:
    """Lays out the sections that have ground, on paper turned the way that takes fewer sheets.

    `scale` is the first from the wanted one on at which each section fits a sheet.
    """

    def __init__(
        self, sections: Sequence[GroundSection], width: float, details: SheetDetails, scale: int
    ) -> None:
        self._sections = [section for section in sections if len(section.ground) > 1]
        self._width, self._details = width, details
        short, long = details.paper
        for smaller in smaller_scales(scale):
            self.scale, self._size = smaller, 1000 / smaller
            turned = [(self._corners(*size), size) for size in ((long, short), (short, long))]
            if fitting := [(corners, size) for corners, size in turned if corners is not None]:
                self._places, self._paper = min(fitting, key=lambda way: _page_count(way[0]))
                break
        check_sheet_count(_page_count(self._places))

    def pages(self, axis: str, progress: Progress = lambda _: None) -> list[PaperPage]:
        """Return the sheets, whose title blocks name the `axis`."""
        pages = [PaperPage(*self._paper) for _ in range(_page_count(self._places))]
        for section, (number, corner) in zip(self._sections, self._places):
            progress(number / len(pages))
            self._draw(pages[number], corner, section)
        title = tr("Cross-sections of the axis {name}", name=axis)
        frame_sheets(pages, self._details, title, f"1:{self.scale}")
        return pages

    def _datum_and_height(self, section: GroundSection) -> tuple[float, float]:
        datum = datum_under(float(section.ground.h.min()), self._size)
        return datum, (float(section.ground.h.max()) - datum) * self._size

    def _corners(self, width: float, height: float) -> list[tuple[int, complex]] | None:
        """Return each section's page and upper left corner, or None if one is too big."""
        wide = _LEFT + max(2 * self._width * self._size, 30) + _RIGHT
        room = complex(width - BINDING - MARGIN, height - 2 * MARGIN - BLOCK_HEIGHT)
        columns, column, top, corners = int(room.real // wide), 0, 0.0, []
        for section in self._sections:
            tall = _ABOVE + self._datum_and_height(section)[1] + _BELOW
            if not columns or tall > room.imag:
                return None
            if top + tall > room.imag:
                column, top = column + 1, 0.0
            left = (column % columns + 0.5) * room.real / columns - wide / 2
            corners.append((column // columns, complex(BINDING + left, MARGIN + top)))
            top += tall
        return corners

    def _draw(self, page: PaperPage, corner: complex, section: GroundSection) -> None:
        ground, half = section.ground, self._width * self._size
        datum, height = self._datum_and_height(section)
        foot = corner + complex(_LEFT + half, _ABOVE + height)
        panel, top = GroundPanel(foot, datum, self._size, self._size), foot - 1j * (height + 3)
        stakes = np.flatnonzero(ground.cause == AT_STAKE)
        first = stakes[np.argsort(np.abs(ground.along[stakes]))]
        rows, slots = lettered_points(ground, first, SPACING / self._size)
        panel.draw(page, ground, rows, slots)
        left, right = corner.real + 3 + 1j * foot.imag, foot + half + 2
        page.strokes += [
            Stroke((foot + 1j * (_BELOW - 2), top), 0.25, dashes=CHAIN_LINE),
            Stroke((left, right), 0.35),
        ]
        for offset, slot in zip(ground.along[rows].tolist(), slots.tolist()):
            spot = foot + slot * self._size
            page.strokes.append(Stroke((spot, spot + 2j), THIN, GREY))
            upright(page, spot + 1j, rounded(offset, 2), RIGHT)
        mark_datum(page, foot - half - 5, datum)
        names = (
            (-6.5, tr("Ground heights (m)")),
            (-0.9, tr("Datum (m)")),
            (5, tr("Distance from the axis (m)")),
        )
        page.texts += [Inscription(left + 1j * below, name, SMALL) for below, name in names]
        title = tr(
            "Section {number}, km {chainage}",
            number=section.number,
            chainage=kilometres(section.chainage),
        )
        centred(page, top - 2j, f"{title} ({section.name})" if section.name else title, LARGE)


def _page_count(corners: list[tuple[int, complex]]) -> int:
    return corners[-1][0] + 1 if corners else 0
