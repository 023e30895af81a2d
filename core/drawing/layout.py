"""Lays a scene out on its pages: the overview, the maps and their details."""

from __future__ import annotations

from cmath import phase
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from itertools import islice
from math import degrees

import numpy as np

from ..findings import Finding, Location
from ..i18n import tr
from ..text import listed
from .choices import DrawingChoices, LabelMove
from .details import MapDetail, crowded_labels, detail_letters, details_of, free_box
from .geometry import PaperBox, TurnedBox
from .labelling import Labeller
from .page import WHITE, Inscription, PaperPage, Stroke, TextWidth
from .page_parts import CAPTION, LETTER, add_view, arrow_box, furnish, labelled, overview_page
from .paging import MapPage, Pager, frame_of, sizes_of
from .scene import (
    OF_AREA,
    OF_LINE,
    OF_POINT,
    LabelWord,
    MapLabel,
    MapPen,
    MapScene,
    circle_of,
)
from .viewport import Linework, SceneIndex, Viewport

_WITH_OVERVIEW = 3  # pages
_TRIES, _THICKET = 3, 4  # to gather crowded labels; leaders close together that get a detail
_DETAIL_PEN = MapPen(width=0.1, dashes=(0.8, 0.5), weight=2)


@dataclass(frozen=True)
class PlacedLabel:
    """A label as it stands on the page with the index `page`. `anchor` is its thing's spot."""

    key: str
    text: str
    page: int
    box: TurnedBox
    anchor: complex
    view: Viewport
    is_of_area: bool
    is_moved: bool

    def move_to(self, middle: complex) -> LabelMove:
        """Return what to store, so that the label's middle comes to this spot of its page."""
        to = self.view.place(middle) if self.is_of_area else middle - self.anchor
        return LabelMove(to, self.is_of_area, degrees(phase(self.box.along)))


@dataclass
class MapDrawing:
    """The pages of the scene called `name`, at 1:`scale` apart from its overview and details."""

    name: str
    scale: int
    pages: list[PaperPage] = field(default_factory=list)
    labels: list[PlacedLabel] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)


def lay_out(
    scene: MapScene,
    choices: DrawingChoices,
    width: TextWidth,
    box: PaperBox | None = None,
    progress: Callable[[float], None] = lambda _: None,
) -> MapDrawing:
    """Return the pages of a scene, on which no two labels overlap. `progress` may raise.

    With a `box`, the first page is an upright A4 with nothing outside that box. If the map does
    not fit there, the box has the overview of the pages that follow.
    """
    pager = Pager(scene, choices)
    boxed = pager.in_box(box) if box else None
    sheets = [boxed] if boxed else pager.pages()
    layout = _Layout(scene, choices, width, sheets, pager)
    if not boxed and (box or len(sheets) >= _WITH_OVERVIEW):
        layout.drawing.pages.append(overview_page(scene, sheets, box, width))
    for at in range(len(sheets)):
        progress(at / len(sheets))
        layout.add_sheet(at)
    layout.add_left_details(progress)
    layout.drawing.findings += layout.findings()
    return layout.drawing


class _Layout:
    def __init__(
        self,
        scene: MapScene,
        choices: DrawingChoices,
        width: TextWidth,
        sheets: list[MapPage],
        pager: Pager,
    ) -> None:
        self._scene, self._width, self._sheets = scene, width, sheets
        self._focus, self._change = pager.focus, pager.change
        self._index = SceneIndex(scene)
        self._moves = {key: move for (n, key), move in choices.moved.items() if n == scene.name}
        self.drawing = MapDrawing(scene.name, sheets[0].view.scale)
        self._crowded = crowded_labels(scene.labels, self.drawing.scale)
        self._letters = detail_letters({label.text for label in scene.labels})
        self._left: list[tuple[MapDetail, str, int]] = []

    def add_sheet(self, at: int) -> None:
        """Add a page of the map, with those of its details that find room on it."""
        sheet, captions = self._sheets[at], self._scene.captions
        view, page = sheet.view, self._new_page(sheet.size)
        crowded = [label for label in self._crowded if self._home(label) == at]
        elsewhere = {label.key for label in self._crowded} - {label.key for label in crowded}
        shown = [label for label in self._index.labels.shown_in(view) if label.key not in elsewhere]
        work, arrow = self._index.linework(view), arrow_box(view.frame, view.spots(self._focus))
        letters: list[str] = []
        details = details_of(crowded, view.scale)
        # The details are settled without the moves, so that no label changes its view by a drag.
        for tries_left in range(_TRIES, -1, -1):
            letters += islice(self._letters, max(len(details) - len(letters), 0))
            boxes = self._boxes_for(details, view, work, arrow)
            marked, labels = _with_details(work, shown, view, list(zip(details, letters)))
            barred = [arrow, *filter(None, boxes)]
            labeller = labelled(view, marked, labels, barred, self._width, self._change)
            wider = self._widened(details, shown, labeller, at) if tries_left else details
            if _keys_of(wider) <= _keys_of(details):
                break
            details = wider
        if self._moves:
            labeller = labelled(
                view, marked, labels, barred, self._width, self._change, self._moves
            )
        self._add_view(marked, labeller, view)
        count = len(self._sheets)
        title = captions.sheet.format(number=at + 1, count=count) if count > 1 else ""
        furnish(page, view, arrow, captions, title)
        for detail, letter, box in zip(details, letters, boxes):
            if box:
                self._add_detail(detail, letter, box)
            else:
                self._left.append((detail, letter, at))

    def add_left_details(self, progress: Callable[[float], None]) -> None:
        """Add A4 pages with the details that had no room beside their maps."""
        size = sizes_of("A4")[0]
        frame = frame_of(size)
        corner, bottom = frame.high, frame.high.imag
        for detail, letter, at in self._left:
            progress(1.0)
            if (corner + detail.size).real > frame.high.real:
                corner = complex(frame.low.real, bottom + 4)
            if (corner + detail.size).imag > frame.high.imag:
                self._new_page(size)
                corner, bottom = frame.low, 0
            of_sheet = self._scene.captions.of_sheet.format(number=at + 1)
            box = PaperBox(corner, corner + detail.size)
            self._add_detail(detail, letter, box, of_sheet if len(self._sheets) > 1 else "")
            corner, bottom = corner + detail.side + 4, max(bottom, box.high.imag)

    def findings(self) -> Iterator[Finding]:
        """Yield the required labels that are missing, and the moves that were not followed."""
        placed = {label.key for label in self.drawing.labels}
        missing = [t for t in self._scene.labels if t.is_required and t.key not in placed]
        if missing:
            text = tr(
                "These labels found no room in the drawing: {labels}. Choose a larger scale or a "
                "larger paper.",
                labels=listed([label.text for label in missing]),
            )
            yield Finding.fault(text, location=Location(place=missing[0].places[0]))
        known = placed | {label.key for label in self._scene.labels}
        if gone := [f"{self._scene.name}: {key}" for key in self._moves if key not in known]:
            yield Finding.warning(
                tr(
                    "These labels were moved, but are no longer in the drawing: {labels}. Their "
                    "moves are not used.",
                    labels=listed(gone),
                )
            )
        followed = {label.key for label in self.drawing.labels if label.is_moved}
        if refused := [key for key in self._moves if key in known and key not in followed]:
            yield Finding.warning(
                tr(
                    "These labels were moved off the map or onto another moved label, so their "
                    "moves are not used: {labels}. Move them again.",
                    labels=listed([f"{self._scene.name}: {key}" for key in refused]),
                )
            )

    def _home(self, label: MapLabel) -> int:
        """Return the sheet in which a label's thing lies deepest."""
        if len(self._sheets) == 1:
            return 0
        middle = PaperBox.around(label.places).middle
        depths = [float(s.view.frame.depth_of(s.view.spot(middle))) for s in self._sheets]
        return depths.index(max(depths))

    def _widened(
        self, details: list[MapDetail], shown: list[MapLabel], labeller: Labeller, at: int
    ) -> list[MapDetail]:
        """Return details that also take the labels that fared badly, and thickets of leaders."""
        needy = _keys_of(details) | {label.key for label in labeller.unplaced}
        needy |= {placed.label.key for placed in labeller.placed if placed.is_troubled}
        led = {t.label.key for t in labeller.placed if t.has_leader and t.label.kind != OF_AREA}
        labels = [t for keys in (needy, led - needy) for t in shown if t.key in keys]
        return [
            detail
            for detail in details_of([t for t in labels if self._home(t) == at], self.drawing.scale)
            if len(detail.keys) >= _THICKET or not needy.isdisjoint(detail.keys)
        ]

    def _boxes_for(
        self, details: list[MapDetail], view: Viewport, work: Linework, arrow: PaperBox
    ) -> list[PaperBox | None]:
        if not details:
            return []
        # A detail must not hide the small areas that have to be named either.
        areas = [
            t for t in self._index.labels.shown_in(view) if t.is_required and t.kind == OF_AREA
        ]
        middles = [PaperBox.around(label.places).middle for label in areas]
        kept = view.spots(np.append(self._focus, middles))
        kept = kept[view.frame.holds(kept)]
        ink = np.array([spot for spots, _ in work.lines for spot in spots], complex)
        boxes: list[PaperBox | None] = []
        for detail in details:
            taken = [arrow, *filter(None, boxes)]
            boxes.append(free_box(detail.size, view.frame, kept, ink, taken))
        return boxes

    def _add_detail(self, detail: MapDetail, letter: str, box: PaperBox, remark: str = "") -> None:
        page, view, captions = self.drawing.pages[-1], detail.view_in(box), self._scene.captions
        inner = view.frame.grown(-3)
        labels = [
            replace(label, is_required=label.key in detail.keys or label.kind == OF_POINT)
            for label in self._index.labels.shown_in(view)
            if label.kind == OF_AREA or inner.holds(view.spots(label.places)).all()
            if label.is_required or label.kind != OF_LINE
        ]
        page.strokes.append(Stroke(box.outline, 0.25, fill=WHITE))
        work = self._index.linework(view)
        labeller = labelled(view, work, labels, [], self._width, moves=self._moves)
        self._add_view(work, labeller, view)
        words = [captions.detail.format(letter=letter), remark, f"(1:{detail.scale})"]
        title = " ".join(filter(None, words))
        page.texts.append(Inscription(box.low + 1.5 + 3.9j, title, CAPTION, is_bold=True))
        page.strokes.append(Stroke(view.frame.outline[:2], 0.1))

    def _new_page(self, size: complex) -> PaperPage:
        self.drawing.pages.append(PaperPage(size.real, size.imag))
        return self.drawing.pages[-1]

    def _add_view(self, work: Linework, labeller: Labeller, view: Viewport) -> None:
        at = len(self.drawing.pages) - 1
        add_view(self.drawing.pages[at], work, labeller)
        self.drawing.labels += [
            PlacedLabel(
                t.label.key,
                t.label.text,
                at,
                t.box,
                t.anchor,
                view,
                t.label.kind == OF_AREA,
                t.is_moved,
            )
            for t in labeller.placed
        ]


def _keys_of(details: list[MapDetail]) -> set[str]:
    return {key for detail in details for key in detail.keys}


def _with_details(
    work: Linework, labels: list[MapLabel], view: Viewport, details: list[tuple[MapDetail, str]]
) -> tuple[Linework, list[MapLabel]]:
    """Return a view with a lettered ring for each detail, and without the labels of those."""
    gone = {key for detail, _ in details for key in detail.keys}
    labels = [label for label in labels if label.key not in gone]
    work = replace(work, strokes=[*work.strokes], lines=[*work.lines])
    for detail, letter in details:
        radius = 1000 * detail.reach / view.scale + 1.8
        ring = circle_of(radius, view.spot(detail.centre))
        work.strokes.append(Stroke(ring, _DETAIL_PEN.width, dashes=_DETAIL_PEN.dashes))
        work.lines.append((ring, _DETAIL_PEN.weight))
        words = (LabelWord(letter),)
        labels.insert(
            0,
            MapLabel(f"detail {letter}", OF_POINT, words, LETTER, [[detail.centre]], radius=radius),
        )
    return work, labels
