"""Profiles and sections against the model's own heights, and their sheets."""

from itertools import combinations

import numpy as np
import pytest

from krovak_toolbox.core.alignment.sections import at_chainages
from krovak_toolbox.core.drawing.page import BROWN, PAPER_SIZES
from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.terrain.profiles.along_axis import AT_EDGE, AT_STAKE, section_places
from krovak_toolbox.core.terrain.profiles.axis_ground import AxisGround
from krovak_toolbox.core.terrain.profiles.panel import SheetDetails, kilometres
from krovak_toolbox.core.terrain.profiles.profile_sheets import ProfileSheets
from krovak_toolbox.core.terrain.profiles.section_sheets import SectionSheets
from made_axes import ROAD, START, axis_of, polyline
from made_solids import CORNER, lattice, model_of

A3 = SheetDetails(PAPER_SIZES["A3"], lambda text, size, _: 0.55 * size * len(text))


def line(*places):
    """An axis through places east and north of the models' corner."""
    return polyline(*(complex(-z.imag, -z.real) for z in map(complex, places)))


def cut(model, axis, interval=20, width=10):
    return AxisGround.of(model, axis, section_places(axis, interval, False), width)


def heights(model, places):
    return model.heights_at(-places.imag, -places.real, 0.0001)


def test_a_profile_has_each_edge_each_interval_and_each_vertex():
    assert complex(-START.imag, -START.real) == CORNER
    ground = cut(lattice(lambda x, y: 300 + x / 10, 2), line(5 + 30j, 70 + 30j, 70 + 40j))
    trace = ground.profile.ground
    assert trace.along == pytest.approx([0, 20, 25, 40, 45, 60, 65, 75])
    assert trace.h == pytest.approx([300.5, 302.5, 303, 304.5, 305, 306.5, 307, 307])
    assert trace.along[trace.cause == AT_EDGE] == pytest.approx([25, 45])
    assert [section.chainage for section in ground.sections] == pytest.approx([0, 20, 40, 60, 75])
    assert ground.findings() == []


def test_an_offset_is_positive_to_the_right_and_a_kink_is_halved():
    model = lattice(lambda x, y: 300 + y / 10)
    first, kink, _ = cut(model, line(60 + 20j, 80 + 20j, 80 + 40j)).sections
    assert first.ground.along == pytest.approx([-10, 0, 10])
    assert first.ground.h == pytest.approx([303, 302, 301])
    assert kink.ground.h == pytest.approx(302 - np.array([-1, 0, 1]) / 2**0.5)


def test_a_line_along_edges_and_the_outline_has_each_point_once():
    model = lattice(lambda x, y: 300 + x / 10, 4)
    for north in (0j, 50j):
        trace = cut(model, line(north, 100 + north), 50).profile.ground
        assert trace.along == pytest.approx([0, 25, 50, 75, 100]) and set(trace.part) == {1}


def test_a_hole_is_a_gap_and_is_named():
    whole = lattice(300, 5)
    east = whole.corners().mean(axis=1)[:, 0] - CORNER.real
    ground = cut(whole.only(np.abs(east - 50) > 10), line(-10 + 5j, 90 + 5j))
    assert np.ravel(ground.profile.ground.gaps(0, 100)) == pytest.approx([0, 10, 50, 70])
    gaps, short, empty = (finding.text for finding in ground.findings())
    assert gaps.endswith("0.000 – 10.000, 50.000 – 70.000")
    assert short.endswith("20.000, 40.000, 80.000, 100.000") and empty.endswith("0.000, 60.000")
    page = ProfileSheets(ground.profile, ground.sections, A3, (1000, 100)).pages()[0]
    assert sum(stroke.colour == BROWN for stroke in page.strokes) == 2


def test_a_vertical_step_has_both_heights_in_order():
    low = [(0, 0, 300), (10, -10, 300), (10, 10, 300)]
    model = model_of([low, [(20, 0, 302), (10, -10, 302), (10, 10, 302)]])
    assert cut(model, line(1, 19)).profile.ground.h.tolist() == [300, 300, 302, 302]
    assert cut(model, line(19, 1)).profile.ground.h.tolist() == [302, 302, 300, 300]


def test_the_foot_and_the_top_of_a_wall_both_get_their_heights():
    model = lattice(lambda x, y: 300 + 2.0 * (x > 0.5), 1, 1)
    corners = model.corners() - (CORNER.real, CORNER.imag, 0)
    low, high = (corners * (8, 30, 0) + place for place in ((-8, 0, 300), (0.02, 0, 302)))
    wall = model_of(np.concatenate((low, corners * (0.02, 30, 1), high)))
    ground = cut(wall, line(-3 + 10j, -3 + 11j), width=5)
    texts = [text.text for text in SectionSheets(ground.sections, 5, A3, 100).pages("a")[0].texts]
    assert {"3.00", "3.02"} <= set(texts)


@pytest.mark.parametrize("seed", range(3))
def test_lines_between_the_points_are_the_ground_on_curves_too(seed):
    random = np.random.default_rng(seed)
    model = lattice(lambda x, y: random.normal(300, 4, x.shape), 30, 1400, -700 - 700j, random)
    axis = axis_of(ROAD, 1234.5, [(1400, 1500)], heading=random.uniform(0, 6))
    ground = cut(model, axis, 50, 30)
    profile, along = ground.profile, random.uniform(0, axis.length, 500)
    true = heights(model, axis.elements.places(*profile.located(along)))
    assert np.interp(along, profile.ground.along, profile.ground.h) == pytest.approx(true, abs=2e-4)
    assert profile.ground.h == pytest.approx(heights(model, profile.places()), abs=2e-5)
    stakes = profile.chainages(profile.ground.along[profile.ground.cause == AT_STAKE])
    assert {1234.5, 1250, 1314.5, 1350, 1500, 1900} <= set(np.round(stakes, 4))
    for section in ground.sections[::4]:
        offsets = random.uniform(-30, 30, 20)
        true = heights(model, section.centre + section.right * offsets)
        assert np.interp(offsets, section.ground.along, section.ground.h) == pytest.approx(true)


def test_too_many_sections_are_refused():
    axis = line(0, 100)
    with pytest.raises(KrovakError, match="20001 cross-sections"):
        AxisGround.of(lattice(300), axis, at_chainages(axis, np.linspace(0, 100, 20_001))[0], 5)


def test_chainage_is_written_in_kilometres():
    assert [kilometres(value) for value in (1234.567, -75.93)] == ["1.234 57", "-0.075 93"]


def test_sheets_are_to_scale():
    ground = cut(lattice(lambda x, y: 300 + x / 20 + y / 10), line(20 + 50j, 80 + 50j))
    profile = ProfileSheets(ground.profile, ground.sections, A3, (500, 100)).pages()[0]
    sections = SectionSheets(ground.sections, 10, A3, 200).pages("a")[0]
    for page, way in ((profile, 120 - 30j), (sections, 100 + 10j)):
        spots = next(stroke.spots for stroke in page.strokes if stroke.colour == BROWN)
        assert spots[-1] - spots[0] == pytest.approx(way)
    assert {"1:500/100", "304.00", "306.00", "0.060 00"} <= {text.text for text in profile.texts}
    datum = next(stroke.spots[0] for stroke in profile.strokes if stroke.width == 0.35)
    start = next(stroke.spots[0] for stroke in profile.strokes if stroke.colour == BROWN)
    assert datum.imag - start.imag == pytest.approx(20)


@pytest.mark.parametrize(("grade", "scales"), [(0.12, (100, 100)), (1.5, (500, 200))])
def test_steep_ground_stays_on_the_paper_and_no_heights_collide(grade, scales):
    random = np.random.default_rng(5)
    model = lattice(lambda x, y: grade * (x + y) + random.normal(300, 0.2, x.shape), 40, 500)
    ground = cut(model, line(20 + 20j, 480 + 23j), 100, 12)
    along = ProfileSheets(ground.profile, ground.sections, A3, (1000, 100))
    across = SectionSheets(ground.sections, 12, A3, 100)
    assert (along.height_scale, across.scale) == scales
    assert sum(text.text.startswith("datum") for text in along.pages()[0].texts) >= 2
    for page in along.pages() + across.pages("a"):
        spots = np.concatenate([stroke.spots for stroke in page.strokes])
        assert spots.real.min() >= 20 and spots.real.max() <= page.width - 10
        assert spots.imag.min() >= 10 and spots.imag.max() <= page.height - 10
        upright = [text.spot for text in page.texts if text.angle and not text.align]
        assert min(abs(a - b) for a, b in combinations(upright, 2)) > 2.8
