"""Lays a scene out on its pages: the overview, the maps and their details."""

from __future__ import annotations

from cmath import phase
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice
from math import ceil, degrees

import numpy as np

from ..findings import Finding, Location
from ..i18n import tr
from ..text import listed
from .choices import DrawingChoices, LabelMove
from .details import MapDetail, crowded_labels, detail_letters, details_of, free_box
from .geometry import PaperBox, TurnedBox, lines_touch
from .labelling import Labeller
from .obstacles import Obstacles
from .page import CENTRE, RIGHT, WHITE, Inscription, PaperPage, Stroke, TextWidth
from .paging import MapPage, Pager, frame_in, frame_of, sizes_of
from .scene import (
    OF_AREA,
    OF_LINE,
    OF_POINT,
    DrawnLine,
    LabelWord,
    MapLabel,
    MapPen,
    MapScene,
    circle_of,
)
from .viewport import Linework, SceneIndex, Viewport

_WITH_OVERVIEW = 3  # pages
_CAPTION, _LETTER = 2.6, 4.0
_ARROW = 20.0
_DETAIL_PEN, _FAINT = (
    MapPen(width=0.1, dashes=(0.8, 0.5), weight=2),
    MapPen("#808080", 0.1, weight=0),
)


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
    layout = _Layout(scene, choices, width, sheets, pager.focus)
    if not boxed and (box or len(sheets) >= _WITH_OVERVIEW):
        layout.add_overview(box)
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
        focus: np.ndarray,
    ) -> None:
        self._scene, self._width, self._sheets, self._focus = scene, width, sheets, focus
        self._index = SceneIndex(scene)
        self._moves = {key: move for (n, key), move in choices.moved.items() if n == scene.name}
        self.drawing = MapDrawing(scene.name, sheets[0].view.scale)
        self._crowded = crowded_labels(scene.labels, self.drawing.scale)
        self._letters = detail_letters({label.text for label in scene.labels})
        self._left: list[tuple[MapDetail, str, int]] = []

    def add_overview(self, box: PaperBox | None) -> None:
        """Add a page that shows where each sheet lies."""
        grounds = [sheet.view.ground for sheet in self._sheets]
        whole = PaperBox.around([corner for ground in grounds for corner in ground])
        size = sizes_of("A4")[not box and whole.size.imag > whole.size.real]
        frame = frame_in(box) if box else frame_of(size)
        room = frame.grown(-8).size
        least = 1000 * max(whole.size.imag / room.real, whole.size.real / room.imag)
        step = 500 if least > 1000 else 50
        view = Viewport(frame, whole.middle, step * ceil(least / step))
        scene = MapScene("", [DrawnLine(line.places, _FAINT) for line in self._scene.lines])
        scene.lines += [DrawnLine(line, self._scene.focus_pen) for line in self._scene.focus]
        scene.lines += [DrawnLine(ground.outline, MapPen(width=0.25)) for ground in grounds]
        labels = [
            MapLabel(
                "", OF_AREA, (LabelWord(str(number)),), _LETTER, [ground.outline], least_size=3
            )
            for number, ground in enumerate(grounds, 1)
        ]
        page = self._new_page(size)
        work = SceneIndex(scene).linework(view)
        self._paint(
            work, self._label(view, work, labels, [_arrow_boxes(frame)[0]]), view, is_listed=False
        )
        self._furnish(page, view, _arrow_boxes(frame)[0], self._scene.captions.overview)

    def add_sheet(self, at: int) -> None:
        """Add a page of the map, with those of its details that find room on it."""
        sheet, captions = self._sheets[at], self._scene.captions
        view, page = sheet.view, self._new_page(sheet.size)
        shown = self._index.labels.shown_in(view)
        crowded = [label for label in self._crowded if self._home(label) == at]
        elsewhere = {label.key for label in self._crowded} - {label.key for label in crowded}
        shown = [label for label in shown if label.key not in elsewhere]
        work, kept = self._index.linework(view), view.spots(self._focus)
        arrow = min(_arrow_boxes(view.frame), key=lambda box: box.grown(8).holds(kept).any())
        letters: list[str] = []
        for is_last in (False, True):
            details = details_of(crowded, view.scale)
            letters += islice(self._letters, max(len(details) - len(letters), 0))
            boxes = self._boxes_for(details, view, work, arrow)
            marked, labels = _with_details(work, shown, view, list(zip(details, letters)))
            labeller = self._label(view, marked, labels, [arrow, *filter(None, boxes)])
            troubled = [placed.label for placed in labeller.placed if placed.is_troubled]
            troubled = [*troubled, *labeller.unplaced]
            troubled = [t for t in troubled if t in shown and self._home(t) == at]
            if is_last or not details_of(troubled, view.scale):
                break
            crowded += troubled
        self._paint(marked, labeller, view)
        count = len(self._sheets)
        title = captions.sheet.format(number=at + 1, count=count) if count > 1 else ""
        self._furnish(page, view, arrow, title)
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
        self._paint(work, self._label(view, work, labels, []), view)
        words = [captions.detail.format(letter=letter), remark, f"(1:{detail.scale})"]
        title = " ".join(filter(None, words))
        page.texts.append(Inscription(box.low + 1.5 + 3.9j, title, _CAPTION, is_bold=True))
        page.strokes.append(Stroke(view.frame.outline[:2], 0.1))

    def _new_page(self, size: complex) -> PaperPage:
        self.drawing.pages.append(PaperPage(size.real, size.imag))
        return self.drawing.pages[-1]

    def _label(
        self, view: Viewport, work: Linework, labels: list[MapLabel], barred: Sequence[PaperBox]
    ) -> Labeller:
        points = view.spots([label.places[0] for label in labels if label.kind == OF_POINT])
        obstacles = Obstacles(view.frame, work.lines, work.marks, points)
        for box in barred:
            obstacles.bar(TurnedBox(box.middle, box.size / 2))
        labeller = Labeller(view, obstacles, self._width)
        labeller.place(labels, self._moves)
        return labeller

    def _paint(
        self, work: Linework, labeller: Labeller, view: Viewport, is_listed: bool = True
    ) -> None:
        at, page = len(self.drawing.pages) - 1, self.drawing.pages[-1]
        page.strokes += work.hatches
        ends = np.array([stroke.spots for stroke in work.hatches], complex).reshape(-1, 2)
        way = (ends[:, 1] - ends[:, 0]) / 2
        for box in (placed.box for placed in labeller.placed if work.hatches):
            if lines_touch(ends[:, 0] + way - box.middle, way, box.half, np.array(box.along)).any():
                page.strokes.append(Stroke(box.outline, 0, WHITE, fill=WHITE))
        page.strokes += work.strokes
        for placed in labeller.placed:
            page.strokes += placed.strokes
            page.texts += placed.texts
            label, box = placed.label, placed.box
            if is_listed:
                is_of_area = label.kind == OF_AREA
                self.drawing.labels.append(
                    PlacedLabel(
                        label.key,
                        label.text,
                        at,
                        box,
                        placed.anchor,
                        view,
                        is_of_area,
                        placed.is_moved,
                    )
                )

    def _furnish(self, page: PaperPage, view: Viewport, arrow: PaperBox, title: str) -> None:
        """Add the north arrow, and the line under the map."""
        captions, frame = self._scene.captions, view.frame
        foot = complex(arrow.middle.real, arrow.high.imag - 1)
        tip = foot - 1j * _ARROW
        page.strokes += [
            Stroke(arrow.outline, 0, WHITE, fill=WHITE),
            Stroke([foot, tip]),
            Stroke([tip - 1.4 + 3.5j, tip, tip + 1.4 + 3.5j]),
        ]
        base = frame.high + 3.3j
        page.texts += [
            Inscription(tip - 1.5j, captions.north, _LETTER, align=CENTRE),
            Inscription(base, captions.scale.format(scale=view.scale), _CAPTION, align=RIGHT),
        ]
        if title:
            page.texts.append(Inscription(base - frame.size.real, title, _CAPTION, is_bold=True))


def _arrow_boxes(frame: PaperBox) -> list[PaperBox]:
    """Return the corners of a frame where the north arrow may stand, the upper right first."""
    size = complex(6, _ARROW + 7)
    spare = frame.size - size
    lows = (spare.real, 0, spare, 1j * spare.imag)
    return [PaperBox(frame.low + low, frame.low + low + size) for low in lows]


def _with_details(
    work: Linework, labels: list[MapLabel], view: Viewport, details: list[tuple[MapDetail, str]]
) -> tuple[Linework, list[MapLabel]]:
    """Return a view with a lettered ring for each detail, and without the labels of those."""
    gone = {key for detail, _ in details for key in detail.keys}
    labels = [label for label in labels if label.key not in gone]
    work = replace(work, strokes=[*work.strokes], lines=[*work.lines])
    for detail, letter in details:
        radius = max(0.4 * detail.side * detail.scale / view.scale, 2)
        ring = circle_of(radius, view.spot(detail.centre))
        work.strokes.append(Stroke(ring, _DETAIL_PEN.width, dashes=_DETAIL_PEN.dashes))
        work.lines.append((ring, _DETAIL_PEN.weight))
        words = (LabelWord(letter),)
        labels.insert(
            0,
            MapLabel(
                f"detail {letter}", OF_POINT, words, _LETTER, [[detail.centre]], radius=radius
            ),
        )
    return work, labels
