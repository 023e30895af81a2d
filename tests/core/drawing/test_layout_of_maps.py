"""Scenes on pages: their scale and paper, their labels, their details and the user's moves."""

import random
from cmath import rect

import numpy as np
import pytest

from krovak_toolbox.core.drawing.choices import DrawingChoices, LabelMove, moves_text, read_moves
from krovak_toolbox.core.drawing.geometry import PaperBox
from krovak_toolbox.core.drawing.layout import lay_out
from krovak_toolbox.core.drawing.page import Inscription, PaperPage
from krovak_toolbox.core.drawing.paging import nearest_gaps
from krovak_toolbox.core.drawing.scene import (
    OF_AREA,
    OF_LINE,
    OF_POINT,
    DrawnLine,
    Hatching,
    LabelWord,
    MapLabel,
    MapScene,
)
from krovak_toolbox.core.errors import KrovakError
from label_overlaps import overlaps
from paper_pages import even_width

HERE = 1_050_000 + 740_000j
SQUARE = [0, 30, 30 + 30j, 30j, 0]


def label(key, kind, places):
    return MapLabel(key, kind, (LabelWord(key),), 2.5, [[HERE + z for z in places]])


def scene_of(places, *more):
    labels = [label(f"p{at}", OF_POINT, [z]) for at, z in enumerate(dict.fromkeys(places))]
    labels += [label(f"l{at}", OF_LINE, pair) for at, pair in enumerate(zip(places, places[1:]))]
    course = [HERE + z for z in places]
    return MapScene("plan", [DrawnLine(course)], labels=[*labels, *more], focus=[course])


def drawn(scene, moved="", box=None, **choices):
    return lay_out(scene, DrawingChoices(moved=read_moves(moved), **choices), even_width, box)


def texts_of(page):
    return [text.text for text in page.texts]


def test_the_check_of_overlaps_sees_turned_texts():
    level = Inscription(20 + 20j, "123456", 3)
    assert overlaps(PaperPage(99, 99, [], [level, Inscription(24 + 25j, "123456", 3, angle=-1.5)]))
    assert not overlaps(PaperPage(99, 99, [], [level, Inscription(24 + 25j, "123456", 3, angle=1)]))


@pytest.mark.parametrize("seed", range(3))
def test_a_tangle_keeps_every_label_and_none_overlaps(seed):
    draw, places = random.Random(seed), [0j]
    for _ in range(22):
        places.append(places[-1] + rect(draw.choice([0.03, 0.4, 2, 6, 15]), draw.uniform(0, 7)))
    scene = scene_of(places)
    drawing = drawn(scene, scale=[0, 1000, 5000][seed])
    assert {placed.key for placed in drawing.labels} >= {each.key for each in scene.labels}
    assert [overlaps(page) for page in drawing.pages if overlaps(page)] == drawing.findings == []
    assert any(text.startswith("Detail A") for page in drawing.pages for text in texts_of(page))


def test_the_map_is_true_to_scale_with_north_up():
    drawing = drawn(scene_of([0, -20, -20 - 10j]), scale=200)
    start, north, east = drawing.pages[0].strokes[0].spots
    assert (north - start, east - north) == pytest.approx((-100j, 50))


@pytest.mark.parametrize(
    ("reach", "size", "scale"),
    [(20, (210, 297), 250), (100j, (297, 210), 500), (200, (210, 297), 1000)],
)
def test_the_paper_turns_with_the_map(reach, size, scale):
    drawing = drawn(scene_of([0, reach]))
    assert ([(page.width, page.height) for page in drawing.pages], drawing.scale) == ([size], scale)


def test_a_long_line_gets_an_overview_and_only_pages_that_hold_it():
    places = [*(50 * step for step in range(8)), *(350 + 50j * step for step in range(1, 8))]
    drawing = drawn(scene_of(places), scale=500, paper="A4")
    assert "Přehled kladu listů" in texts_of(drawing.pages[0])
    assert len(drawing.pages) in (7, 8)
    assert {placed.page for placed in drawing.labels} == set(range(1, len(drawing.pages)))
    frames = {placed.view for placed in drawing.labels}
    for place in np.linspace(0, 350, 200):
        assert any(view.frame.holds(view.spot(HERE + place)) for view in frames)
    assert drawing.findings == []


def test_a_box_holds_the_map_or_else_its_overview():
    box = PaperBox(12 + 12j, 198 + 150j)
    small, large = (drawn(scene_of([0, reach]), box=box) for reach in (40, 900))
    assert (len(small.pages), "Přehled kladu listů" in texts_of(large.pages[0])) == (1, True)
    for page in (small.pages[0], large.pages[0]):
        assert (page.width, page.height) == (210, 297)
        assert all(box.grown(0.01).holds(z) for stroke in page.strokes for z in stroke.spots)


def test_a_label_without_any_room_is_a_fault():
    drawing = drawn(scene_of(SQUARE, label("9" * 300, OF_AREA, SQUARE)))
    assert [(f.severity.name, "999" in f.text) for f in drawing.findings] == [("FAULT", True)]


def test_the_label_of_an_area_without_an_outline_does_not_slip_over_a_boundary():
    scene = scene_of(SQUARE, MapLabel("7", OF_AREA, (LabelWord("7"),), 3, place=HERE + 15 + 9j))
    scene.lines += [DrawnLine([HERE + side, HERE + 30 + side]) for side in (8.8j, 9.2j)]
    (placed,) = (each for each in drawn(scene, scale=500).labels if each.key == "7")
    assert abs(placed.box.nearest(placed.anchor) - placed.anchor) > 2.5  # and so on a leader


def test_a_hatching_leaves_out_a_hole():
    scene, hole = scene_of(SQUARE), [10 + 10j + z / 3 for z in SQUARE]
    scene.hatchings.append(
        Hatching([[HERE + z for z in ring] for ring in (SQUARE, hole)], "#00ff00")
    )
    strokes = [s.spots for s in drawn(scene, scale=500).pages[0].strokes if s.colour == "#00ff00"]
    assert 0.8 * sum(abs(end - start) for start, end in strokes) == pytest.approx(3200, rel=0.01)


@pytest.mark.parametrize("scale", [250, 500])
def test_moves_hold_on_the_ground_or_beside_their_point(scale):
    moved = "labels 1\nplan: land = at 740008.00 1050022.00\nplan: p1 = by -14 9 turn 30"
    drawing = drawn(scene_of(SQUARE, label("land", OF_AREA, SQUARE)), moved, scale=scale)
    placed = {each.key: each for each in drawing.labels}
    land, point = placed["land"], placed["p1"]
    assert land.view.place(land.box.middle) == pytest.approx(HERE + 22 + 8j, abs=1e-6)
    assert point.box.middle - point.anchor == pytest.approx(-14 + 9j)
    again = {("plan", each.key): each.move_to(each.box.middle) for each in (land, point)}
    assert read_moves(moves_text(again)) == read_moves(moved)
    assert overlaps(drawing.pages[0]) == drawing.findings == []


def test_a_move_that_cannot_be_followed_is_told():
    moved = "plan: gone = by 1 1\nplan: p0 = by 900 0\nsketch: other = by 1 1"
    gone, refused = (finding.text for finding in drawn(scene_of(SQUARE), moved).findings)
    assert ("plan: gone." in gone, "plan: p0." in refused) == (True, True)


def test_the_first_version_of_moved_labels_is_read_as_people_save_it():
    stored = (
        "labels 1\nplan: parcel st. 8/1 = at 721602.50 1056268.00\n"
        "sketch: length 4 to 675-8 = by 4.0 -2.5 turn -30.0"
    )
    moves = {
        ("plan", "parcel st. 8/1"): LabelMove(1056268 + 721602.5j, True),
        ("sketch", "length 4 to 675-8"): LabelMove(4 - 2.5j, False, -30),
    }
    assert (read_moves(stored), moves_text(moves), moves_text({})) == (moves, stored, "")
    untidy = "\ufeff" + stored.replace("\n", " \r\n\r\n").replace(" = ", "\t=").replace(".5", ",5")
    assert read_moves(untidy) == moves


@pytest.mark.parametrize(
    ("refused", "said"),
    [
        (lambda: read_moves("labels 1\n\nplan: point 5 = by 1 nan"), "Line 3 .*by 1 nan"),
        (lambda: read_moves("labels 2"), "newer version"),
        (lambda: DrawingChoices(scale=5), "1:5 cannot be drawn"),
        (lambda: DrawingChoices(paper="A0"), "A0"),
        (lambda: drawn(scene_of([0, 3000]), scale=50, paper="A4"), "more than 200 pages"),
    ],
)
def test_bad_choices_are_refused(refused, said):
    with pytest.raises(KrovakError, match=said):
        refused()


@pytest.mark.parametrize("stretch", [1, 40, 40j])
def test_the_nearest_gaps_are_those_of_all_pairs(stretch):
    x, y = np.random.default_rng(1).random((2, 60))
    places = x * stretch + 1j * y * stretch / abs(stretch)
    apart = abs(places[:, None] - places) + np.diag(np.full(60, np.inf))
    assert nearest_gaps(places) == pytest.approx(apart.min(axis=1))
