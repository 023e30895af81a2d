"""What the drawing of a plan, its sketch and the map of a setting out show."""

from dataclasses import replace

import pytest

from krovak_toolbox.core.cadastre.drawings.cadastral_scene import SketchedSurvey
from krovak_toolbox.core.cadastre.drawings.drawn import (
    plan_drawing,
    sketch_drawing,
    staking_drawing,
)
from krovak_toolbox.core.cadastre.drawings.surroundings import surroundings_from
from krovak_toolbox.core.cadastre.geometry.edges import arc
from krovak_toolbox.core.cadastre.geometry.overlay import NewLine
from krovak_toolbox.core.cadastre.plan.computation import Task, make_plan
from krovak_toolbox.core.cadastre.plan.model import CheckLength
from krovak_toolbox.core.drawing.choices import DrawingChoices
from krovak_toolbox.core.drawing.geometry import PaperBox
from krovak_toolbox.core.drawing.page import BLACK, BLUE, RED
from krovak_toolbox.core.plane.places import Point
from made_parcels import line, parcel, place
from paper_pages import even_width

AT_500 = DrawingChoices(500)
ACROSS = line((10, 0), (10, 20))


def plot(number="7", start=0, length=30, **facts):
    end = start + length
    return parcel(number, [(start, 0), (end, 0), (end, 20), (start, 20)], **facts)


def corners(length=30):
    ring = [(0, 0), (length, 0), (length, 20), (0, 20)]
    return [
        Point(f"5-{at}", place(*z).imag, place(*z).real, None, 3) for at, z in enumerate(ring, 1)
    ]


def colours(drawing):
    return {text.text: text.colour for page in drawing.pages for text in page.texts}


def red_lengths(drawing):
    strokes = (s.spots for s in drawing.pages[0].strokes if s.colour == RED and len(s.spots) == 2)
    return sorted(round(abs(end - start), 1) for start, end in strokes)


def test_a_division_has_its_new_state_in_red_and_the_old_number_struck():
    plan = make_plan(Task([plot(land_kind=6), plot("st. 9", 30)], [ACROSS]))
    drawing = plan_drawing(plan, None, AT_500, even_width)
    wanted = {"7": BLACK, "7/1": RED, "7/2": RED, "9": BLACK, "1": BLACK, "(20.00)": BLACK}
    assert colours(drawing).items() >= wanted.items()
    assert {round(even_width("7", 3.4), 1), 40.0} <= set(red_lengths(drawing))
    assert [finding.text[-10:] for finding in drawing.findings] == ["ovoc. sad."]


def test_a_merger_strikes_the_line_twice():
    drawing = plan_drawing(make_plan(Task([plot(), plot("8", 30)])), None, AT_500, even_width)
    assert red_lengths(drawing).count(2.0) == 2


def test_an_arc_is_drawn_as_one_and_has_its_own_length():
    bow = NewLine("bow", arc(place(10, 0), place(20, 10), place(10, 20)))
    drawing = plan_drawing(make_plan(Task([plot()], [bow])), None, AT_500, even_width)
    spots = max((s.spots for s in drawing.pages[0].strokes if s.colour == RED), key=len)
    centre = (spots[0] + spots[-1]) / 2
    assert [abs(spot - centre) for spot in spots] == pytest.approx([20] * len(spots), abs=0.01)
    assert "(31.42)" in colours(drawing)


def test_a_far_point_of_the_list_is_named_along_its_side():
    plan = make_plan(Task([plot(length=900)], [ACROSS], corners(900)))
    drawing = plan_drawing(plan, None, DrawingChoices(), even_width)
    assert {"5-1", "k bodu 5-2 (890.00)"} <= set(colours(drawing))
    assert (len(drawing.pages), drawing.findings) == (1, [])


def test_the_sketch_adds_old_corners_measured_lengths_and_the_network():
    old, peg = corners(), Point.at("1", place(10, 0), note="Dřevěný KOLÍK")
    plan = make_plan(Task([plot()], [ACROSS], [peg]))
    start, end = (corner.point for corner in plan.corners[:2])
    plan = replace(
        plan, lengths=[CheckLength(start, end, 20.03, 1), CheckLength(*old[::2], 36.1, 1)]
    )
    station, far = Point.at("4001", place(20, 30)), Point.at("501", place(20, 530))
    survey = SketchedSurvey([far], sights=[(station, far)], staked=[(station, peg)])
    shown = colours(
        sketch_drawing(plan, surroundings_from([plot()], old), AT_500, even_width, survey)
    )
    assert {"5-1", "5-2", "5-3", "5-4", " k.", "20.03", "36.10", "(10.00)"} <= set(shown)
    assert [shown[text] for text in ("4001", "501", " (500 m)")] == [BLUE] * 3
    assert "36.10" not in colours(plan_drawing(plan, None, AT_500, even_width))


def test_a_setting_out_has_its_points_and_the_sides_between_them():
    points, box = corners()[:3], PaperBox(12 + 12j, 198 + 170j)
    around, taped = surroundings_from([plot(), plot("8", 30)]), CheckLength(*points[:2], 29.98, 1)
    drawing = staking_drawing(points, around, DrawingChoices(), even_width, box, [taped])
    assert {"5-1", "5-2", "5-3", "7", "8", "29.98", "(20.00)"} <= set(colours(drawing))
    assert sum(stroke.fill == RED for stroke in drawing.pages[0].strokes) == 3
