"""What a page of a map is put together from: labelled views, the north arrow and an overview."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import product
from math import ceil

import numpy as np

from ..arrays import Floats
from .choices import LabelMove
from .geometry import PaperBox, TurnedBox, lines_touch
from .labelling import Labeller
from .obstacles import Obstacles
from .page import CENTRE, RIGHT, WHITE, Inscription, PaperPage, Stroke, TextWidth
from .paging import MapPage, frame_in, frame_of, sizes_of
from .scene import OF_AREA, OF_POINT, DrawnLine, LabelWord, MapCaptions, MapLabel, MapPen, MapScene
from .viewport import Linework, SceneIndex, Viewport

CAPTION, LETTER = 2.6, 4.0  # sizes of fonts
_ARROW = 20.0
_FAINT, _OF_SHEET = MapPen("#808080", 0.1, weight=0), MapPen(width=0.25)
_NOWHERE = np.zeros(0, complex)


def labelled(
    view: Viewport,
    work: Linework,
    labels: Sequence[MapLabel],
    barred: Sequence[PaperBox],
    width: TextWidth,
    interest: Floats = _NOWHERE,
    moves: Mapping[str, LabelMove] | None = None,
) -> Labeller:
    """Place a view's required labels outside the `barred` boxes. `interest` has places."""
    points = view.spots([label.places[0] for label in labels if label.kind == OF_POINT])
    obstacles = Obstacles(view.frame, work.lines, work.marks, points)
    for box in barred:
        obstacles.bar(TurnedBox(box.middle, box.size / 2))
    labeller = Labeller(view, obstacles, width, view.spots(interest))
    labeller.place(labels, moves or {})
    return labeller


def add_view(page: PaperPage, work: Linework, labeller: Labeller) -> None:
    """Finish the labels of a view, and put it on a page. A label blanks out the hatching under
    it, but never a line."""
    labeller.place_the_rest()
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


def arrow_box(frame: PaperBox, kept: Floats) -> PaperBox:
    """Return the corner of a frame for the north arrow: the upper right, unless that hides some
    of the `kept` spots."""
    size = complex(6, _ARROW + 7)
    spare = frame.size - size
    lows = (frame.low + low for low in (spare.real, 0, spare, 1j * spare.imag))
    boxes = [PaperBox(low, low + size) for low in lows]
    return min(boxes, key=lambda box: int(box.grown(8).holds(kept).sum()))


def furnish(
    page: PaperPage, view: Viewport, arrow: PaperBox, captions: MapCaptions, title: str
) -> None:
    """Add the north arrow, and the line under the map with its title and its scale."""
    foot = complex(arrow.middle.real, arrow.high.imag - 1)
    tip, base = foot - 1j * _ARROW, view.frame.high + 3.3j
    page.strokes += [
        Stroke(arrow.outline, 0, WHITE, fill=WHITE),
        Stroke([foot, tip]),
        Stroke([tip - 1.4 + 3.5j, tip, tip + 1.4 + 3.5j]),
    ]
    page.texts += [
        Inscription(tip - 1.5j, captions.north, LETTER, align=CENTRE),
        Inscription(base, captions.scale.format(scale=view.scale), CAPTION, align=RIGHT),
    ]
    if title:
        page.texts.append(Inscription(base - view.frame.size.real, title, CAPTION, is_bold=True))


def overview_page(
    scene: MapScene, sheets: Sequence[MapPage], box: PaperBox | None, width: TextWidth
) -> PaperPage:
    """Return an A4 page that shows where each sheet lies, on the whole of it or in a box."""
    grounds = [sheet.view.ground for sheet in sheets]
    whole = PaperBox.around([corner for ground in grounds for corner in ground])
    size = sizes_of("A4")[not box and whole.size.imag > whole.size.real]
    frame = frame_in(box) if box else frame_of(size)
    room = frame.grown(-8).size
    least = 1000 * max(whole.size.imag / room.real, whole.size.real / room.imag)
    step = 500 if least > 1000 else 50
    view = Viewport(frame, whole.middle, step * ceil(least / step))
    lines = [DrawnLine(line.places, _FAINT) for line in scene.lines]
    lines += [DrawnLine(line, scene.focus_pen) for line in scene.focus]
    lines += [DrawnLine(ground.outline, _OF_SHEET) for ground in grounds]
    labels = [
        MapLabel(
            "",
            OF_AREA,
            (LabelWord(str(number)),),
            LETTER,
            [ground.outline],
            place=own_place(ground, grounds),
            least_size=CAPTION,
        )
        for number, ground in enumerate(grounds, 1)
    ]
    page, work = PaperPage(size.real, size.imag), SceneIndex(MapScene("", lines)).linework(view)
    arrow = arrow_box(frame, view.spots([z for ground in grounds for z in ground.outline]))
    add_view(page, work, labelled(view, work, labels, [arrow], width))
    furnish(page, view, arrow, scene.captions, scene.captions.overview)
    return page


def own_place(ground: PaperBox, grounds: Sequence[PaperBox]) -> complex:
    """Return a place of a sheet that the fewest other sheets show too."""
    size, shares = ground.size, (0.5, 0.3, 0.7, 0.15, 0.85)
    steps = [complex(a * size.real, b * size.imag) for a, b in product(shares, shares)]
    places = ground.low + np.array(steps)
    times = np.sum([other.grown(0.05 * abs(size)).holds(places) for other in grounds], axis=0)
    return complex(places[times.argmin()])
