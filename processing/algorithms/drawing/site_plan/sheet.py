"""One page of a site plan's layout, and the items on it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from math import floor, log10

from qgis.core import (
    QgsFillSymbol,
    QgsLayoutItemLabel,
    QgsLayoutItemMap,
    QgsLayoutItemPage,
    QgsLayoutItemPolygon,
    QgsLayoutItemPolyline,
    QgsLayoutMeasurement,
    QgsLayoutSize,
    QgsLineSymbol,
    QgsMapLayer,
    QgsPrintLayout,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QPointF, Qt
from qgis.PyQt.QtGui import QPolygonF

from .....core.arrays import Floats
from .....core.drawing.cells import PT, Words
from .....core.drawing.geometry import PaperBox
from .....core.drawing.page import BLACK, CAPITAL, PaperPage, Stroke
from .....core.drawing.page_parts import arrow_box
from .....core.drawing.paging import MapPage
from .....core.drawing.site_plan.sheets import SheetParts, crosses_among, grid_gap
from .....core.drawing.site_plan.words import TitleBlock, TitleCell
from .....core.geodesy.axes import to_east_north
from ....crs.frames import Crs
from ....reports import layout_items as items
from ....reports.map_figure import page_as_svg
from ....reports.painted import text_width

FONT = "Arial"  # as `text_width` measures
_GRID_LETTERS = 1.9  # millimetres
_CAPTION, _VALUE, _STRESSED, _LEAST = 1.9, 2.9, 3.6, 1.5  # sizes of fonts in millimetres
_PAD, _LEADING = 1.0, 1.2


class LayoutSheet:
    """Adds the page with the index `at`, of so many `sheets`, and then one part after another."""

    def __init__(
        self, layout: QgsPrintLayout, at: int, page: MapPage, entries: int, sheets: int
    ) -> None:
        self._layout, self._view, self._number = layout, page.view, f"{at + 1}/{sheets}"
        self._size = page.size
        self.parts = SheetParts.of(page.size, entries, sheets > 1)
        pages = layout.pageCollection()
        if at:
            pages.addPage(QgsLayoutItemPage(layout))
        pages.page(at).setPageSize(QgsLayoutSize(page.size.real, page.size.imag))
        pages.reflow()
        self._top = 1j * pages.page(at).pos().y()
        self.map = QgsLayoutItemMap(layout)
        self._map_id = f"map {at + 1}" if at else "map"
        self._add_stroke("border", Stroke(self.parts.border.outline, 0.5)).setLocked(True)

    def box(self, box: PaperBox) -> items.ItemBox:
        """Return a box of this page as the layout measures it."""
        low = box.low + self._top
        return low.real, low.imag, box.size.real, box.size.imag

    def add_map(self, crs: Crs, layers: Sequence[QgsMapLayer], styles: dict[str, str]) -> None:
        """Add the map of these layers, from the top down, with its grid and its scale bar."""
        map, view = self.map, self._view
        items.place(self._layout, map, self._map_id, self.box(view.frame))
        map.setCrs(crs)
        first, second = (to_east_north(place.imag, place.real) for place in view.ground)
        map.setExtent(QgsRectangle(*second, *first))
        map.setLayers(layers)
        map.setKeepLayerSet(True)
        if styles:
            map.setLayerStyleOverrides(styles)
            map.setKeepLayerStyles(True)
        map.setFrameEnabled(True)
        map.setFrameStrokeWidth(QgsLayoutMeasurement(0.25))
        if not self._top:
            self._layout.setReferenceMap(map)
        digits = items.text_format(_GRID_LETTERS / CAPITAL / PT, family=FONT)
        items.add_grid(map, grid_gap(view.scale), digits)
        left, top, *_ = self.box(self.parts.bar)
        longest = 0.04 * view.scale
        power = 10 ** floor(log10(longest))
        segment = max(step * power for step in (1, 2, 5) if step * power <= longest)
        items.add_scale_bar(map, segment, left, top + 1.5, digits)

    def add_north(self, kept: Floats, colour: str, is_local: bool) -> PaperBox:
        """Add the arrow in a corner that is free of the `kept` places, and return its box.

        A local system has no north, so its arrow is named after its axis.
        """
        box = arrow_box(self._view.frame.grown(-3), self._view.spots(kept))
        letter = PaperBox(box.low - 1, complex(box.high.real + 1, box.low.imag + 6))
        arrow = PaperBox(box.low + 6j - 1, box.high + 1)
        for item in (
            items.add_arrow(self.map, self.box(arrow), colour),
            self.add_text("north", "-X" if is_local else "S", letter, 4.5, True, colour),
        ):
            self.map.addLabelBlockingItem(item)
        return box.grown(1)

    def spare_crosses(self, kept: Floats) -> list[PaperBox]:
        """Keep labels off the crosses of the grid among the `kept` places, and return their boxes.

        QGIS has labels avoid only items, so each gets an empty one.
        """
        boxes = crosses_among(self._view, kept)
        for box in boxes:
            self.map.addLabelBlockingItem(self.add_text("no labels on the cross", " ", box, _LEAST))
        return boxes

    def add_diagram(self, caption: str, svg: str) -> None:
        """Add the picture of how the sheets lie."""
        box = self.parts.diagram
        head = PaperBox(box.low, complex(box.high.real, box.low.imag + 6))
        self._left(self.add_text("diagram caption", caption, head, 3.2, True))
        items.add_picture(self._layout, "diagram", svg, self.box(PaperBox(box.low + 6j, box.high)))

    def add_title(self, title: TitleBlock) -> None:
        """Add the title block. Each value is a label of its own, also while it is empty."""
        own = {"scale": items.scale_text(self.map), "sheet": self._number}
        for cell in title.cells(self.parts.title):
            caption = Words(
                cell.caption, _CAPTION if cell.key != "formula" else 2.4, is_one_line=True
            )
            size = caption.fitted(cell.box.size.real - 3 * _PAD, text_width)[1]
            label = self.add_text(
                f"{cell.key} caption", items.literal(cell.caption), cell.box, size
            )
            self._left(label).setFrameEnabled(True)
            label.setFrameStrokeWidth(QgsLayoutMeasurement(0.15))
            if cell.key != "formula":
                label.setVAlign(Qt.AlignmentFlag.AlignTop)
                label.setMarginY(0.3)
                box = PaperBox(cell.box.low + 1j * _LEADING * _CAPTION, cell.box.high)
                text, size = _fitted(cell, box)
                text = own.get(cell.key) or items.literal(text)
                self._left(self.add_text(cell.key, text, box, size, cell.is_stressed))
        self._add_stroke("title block", Stroke(self.parts.title.outline, 0.5)).setLocked(True)

    def add_drawn(self, id: str, page: PaperPage) -> None:
        """Add strokes and level texts as items, which the user can move one by one."""
        for stroke in page.strokes:
            self._add_stroke(id, stroke)
        for text in page.texts:
            wide = text_width(text.text, text.size, text.is_bold)
            middle = text.spot + complex((0.5 - text.align) * wide, -CAPITAL * text.size / 2)
            box = PaperBox.about(middle, complex(1.1 * wide + 1, 1.5 * text.size))
            words = items.literal(text.text)
            label = self.add_text(f"{id} {words}", words, box, text.size, text.is_bold, text.colour)
            if self._view.frame.holds(middle):
                self.map.addLabelBlockingItem(label)

    def add_as_picture(self, id: str, page: PaperPage) -> None:
        """Add strokes and texts as one item. A layout of thousands would take minutes to make."""
        whole = replace(page, width=self._size.real, height=self._size.imag)
        svg = page_as_svg(whole, 'xmlns="http://www.w3.org/2000/svg"')
        items.add_picture(self._layout, id, svg, self.box(PaperBox(0j, self._size))).setLocked(True)

    def add_text(
        self,
        id: str,
        text: str,
        box: PaperBox,
        size: float,
        bold: bool = False,
        colour: str = BLACK,
    ) -> QgsLayoutItemLabel:
        """Put a text in the middle of a box. `size` is that of its font in millimetres."""
        label = items.add_label(
            self._layout, id, text, self.box(box), size / PT, bold, FONT, colour
        )
        label.setMargin(0)
        return label

    def _left(self, label: QgsLayoutItemLabel) -> QgsLayoutItemLabel:
        label.setHAlign(Qt.AlignmentFlag.AlignLeft)
        label.setMarginX(_PAD)
        return label

    def _add_stroke(self, id: str, stroke: Stroke) -> QgsLayoutItemPolyline | QgsLayoutItemPolygon:
        spots = (spot + self._top for spot in stroke.spots)
        nodes = QPolygonF([QPointF(spot.real, spot.imag) for spot in spots])
        pen = {"outline_color": stroke.colour, "outline_width": str(stroke.width)}
        if stroke.fill:
            item = QgsLayoutItemPolygon(nodes, self._layout)
            item.setSymbol(QgsFillSymbol.createSimple({"color": stroke.fill, **pen}))
        else:
            if stroke.dashes:
                dashes = ";".join(map(str, stroke.dashes))
                pen |= {"use_custom_dash": "1", "customdash": dashes, "capstyle": "flat"}
            item = QgsLayoutItemPolyline(nodes, self._layout)
            item.setSymbol(QgsLineSymbol.createSimple({"joinstyle": "miter", **pen}))
        item.setId(id)
        self._layout.addLayoutItem(item)
        return item


def _fitted(cell: TitleCell, box: PaperBox) -> tuple[str, float]:
    """Return a value in lines, and the largest size of letters at which they fit the box."""
    size = _STRESSED if cell.is_stressed else _VALUE
    while True:
        words = Words(cell.value, size, is_bold=cell.is_stressed)
        lines, size = words.fitted(0.97 * box.size.real - 2 * _PAD, text_width)
        if len(lines) * _LEADING * size <= box.size.imag or size <= _LEAST:
            return "\n".join(lines), size
        size -= 0.1
