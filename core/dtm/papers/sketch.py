"""The survey sketch: the present map in black, and what is new in red (annex 4, points 4 and 5)."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import replace

from ...drawing.cells import PT, Beside, Piece, TextCell, Words
from ...drawing.choices import DrawingChoices
from ...drawing.geometry import PaperBox
from ...drawing.layout import MapDrawing, lay_out
from ...drawing.page import BLACK, BLUE, PAPER_SIZES, RED, PaperPage, Stroke, TextWidth
from ...drawing.scene import (
    OF_POINT,
    DrawnLine,
    DrawnMark,
    LabelWord,
    MapLabel,
    MapPen,
    MapScene,
    MapSign,
    circle_of,
)
from .. import records as r
from ..records import DtmRecord
from .forms import DtmSubmission, sketch_head
from .identical import number_of
from .listing import listed_points

_GREY = "#808080"
_OLD, _NEW = MapPen(BLACK, 0.18, weight=2), MapPen(RED, 0.35)
_GONE = MapPen(_GREY, 0.25, (1.2, 0.8), weight=2)
_NETWORK = MapPen(_GREY, 0.13, weight=1)
_NUMBER_SIZE, _NAME_SIZE = 2.2, 2.0
_SIDE, _KEY_HEIGHT, _KEY_CELL = 12.0, 10.0, 46.5  # millimetres
_LEAST_CONTEXT = 5.0  # metres around the change


def _dot(colour: str, radius: float) -> MapSign:
    return MapSign((Stroke(circle_of(radius), 0, colour, fill=colour),), radius * (1 + 1j))


def _ring(colour: str, radius: float) -> MapSign:
    return MapSign((Stroke(circle_of(radius), 0.18, colour),), radius * (1 + 1j))


def _cross(colour: str, arm: complex) -> MapSign:
    strokes = tuple(Stroke((-way, way), 0.18, colour) for way in (arm, 1j * arm))
    return MapSign(strokes, abs(arm) * (1 + 1j))


_IDENTICAL, _DELETED = _ring(BLUE, 1.0), _cross(_GREY, 0.6 + 0.6j)
_KEY: tuple[tuple[MapPen | MapSign, str], ...] = (
    (_OLD, "dosavadní stav ZPS"),
    (_NEW, "nový nebo změněný stav"),
    (_GONE, "rušená linie"),
    (_NETWORK, "dosavadní DI a TI"),
    (_dot(RED, 0.4), "nový podrobný bod"),
    (_IDENTICAL, "identický bod"),
    (_cross(RED, 0.8), "definiční, výškový bod"),
    (_DELETED, "rušený bod"),
)


def sketch_of(
    submission: DtmSubmission,
    choices: DrawingChoices,
    measure: TextWidth,
    progress: Callable[[float], None] = lambda _: None,
) -> MapDrawing:
    """Return the sketch. Its first page has a head and a key, and the map if that fits there."""
    width, height = PAPER_SIZES["A4"]
    room, head = width - 2 * _SIDE, sketch_head(submission)
    top = _SIDE + head.height(room, measure)
    foot = height - _SIDE - _KEY_HEIGHT
    box = PaperBox(complex(_SIDE, top + 2), complex(width - _SIDE, foot - 2))
    drawing = lay_out(_scene(submission), choices, measure, box, progress)
    head.draw(drawing.pages[0], _SIDE * (1 + 1j), complex(room, top - _SIDE), measure)
    _draw_key(drawing.pages[0], complex(_SIDE, foot), measure)
    return drawing


def _scene(submission: DtmSubmission) -> MapScene:
    scene, changes = MapScene("sketch", focus_pen=_NEW), submission.change.records
    named = {record.dtm_id for record in changes if record.operation != r.INSERT} - {""}
    former = {record.dtm_id: record for record in submission.state if record.dtm_id in named}
    new = [record for record in changes if record.operation != r.DELETE]
    gone = [former.get(rec.dtm_id, rec) for rec in changes if rec.operation != r.INSERT]
    for record in submission.state:
        if record.dtm_id not in named:
            _draw(scene, record, _OLD if record.section == r.BASE_MAP else _NETWORK)
    staying = {place for record in new for course in _courses(record) for place in course}
    for record in gone:
        if record.form != r.POINT:
            _draw(scene, record, _GONE)
        elif (place := r.place_of(record.parts[0][0])) not in staying:
            scene.marks.append(DrawnMark(place, _DELETED))
    for record in new:
        _draw(scene, record, _NEW)
    # Points above each other share one label, which else could not be told apart.
    numbers: dict[complex, list[DtmRecord]] = {}
    for point in listed_points(changes):
        numbers.setdefault(r.place_of(point.parts[0][0]), []).append(point)
    scene.labels[:0] = [_numbers_label(place, points) for place, points in numbers.items()]
    shown = [*new, *gone] or submission.change.outlines
    scene.focus = [course for record in shown for course in _courses(record)]
    around = PaperBox.around([z for course in scene.focus for z in course])
    scene.context = list(around.grown(_LEAST_CONTEXT).outline)
    return scene


def _courses(record: DtmRecord) -> list[list[complex]]:
    return [list(map(r.place_of, part)) for part in record.parts]


def _draw(scene: MapScene, record: DtmRecord, pen: MapPen) -> None:
    is_new, colour = pen is _NEW, pen.colour
    for course in _courses(record):
        if record.form != r.POINT:
            # The polygons of the base map only repeat its boundaries.
            if len(set(course)) > 1 and (record.is_surveyed or record.section != r.BASE_MAP):
                scene.lines.append(DrawnLine(course, pen))
        elif record.code == r.DETAIL_POINT:
            scene.marks.append(DrawnMark(course[0], _dot(colour, 0.4 if is_new else 0.25)))
        elif record.code == r.IDENTICAL_POINT:
            scene.marks += [DrawnMark(course[0], _IDENTICAL)] if is_new else []
        else:
            is_crossed = record.suffix == r.DEFINITION_POINT or record.code == r.SPOT_HEIGHT
            sign = _cross(colour, 0.8) if is_crossed else _ring(colour, 0.7)
            scene.marks.append(DrawnMark(course[0], sign))
            scene.labels += _name_labels(record, course, colour, len(scene.labels))


def _name_labels(
    record: DtmRecord, course: list[complex], colour: str, count: int
) -> Iterable[MapLabel]:
    if record.section == r.BASE_MAP:
        text = record.attributes.get(r.TERRAIN_HEIGHT, "").replace(".", ",") or record.name
        words = (LabelWord(text.split(",")[0] if text == record.name else text, colour),)
        key = f"object {record.dtm_id or count}"
        yield MapLabel(key, OF_POINT, words, _NAME_SIZE, [course], colour == RED, radius=0.9)


def _numbers_label(place: complex, points: list[DtmRecord]) -> MapLabel:
    is_identical = any(point.code == r.IDENTICAL_POINT for point in points)
    text = ", ".join(dict.fromkeys(map(number_of, points)))
    label = MapLabel(f"point {text}", OF_POINT, (LabelWord(text, RED),), _NUMBER_SIZE, [[place]])
    return replace(label, words=(LabelWord(text, BLUE),), radius=1.1) if is_identical else label


def _draw_key(page: PaperPage, corner: complex, measure: TextWidth) -> None:
    cells: list[Piece] = [
        Beside((11, _KEY_CELL - 11), [TextCell(), TextCell(Words(text, 7 * PT))], 0)
        for _, text in _KEY
    ]
    rows = [Beside((1, 1, 1, 1), cells[at : at + 4], 0) for at in (0, 4)]
    for at, row in enumerate(rows):
        top = corner + 0.5j * at * _KEY_HEIGHT
        row.draw(page, top, complex(4 * _KEY_CELL, _KEY_HEIGHT / 2), measure)
    for at, (look, _) in enumerate(_KEY):
        middle = corner + complex(at % 4 * _KEY_CELL + 6, (at // 4 + 0.5) * _KEY_HEIGHT / 2)
        if isinstance(look, MapPen):
            ends = (middle - 4, middle + 4)
            page.strokes.append(Stroke(ends, look.width, look.colour, look.dashes))
        else:
            page.strokes += look.at(middle).strokes
