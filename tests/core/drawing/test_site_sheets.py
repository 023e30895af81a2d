"""The sheets of a site plan, and the survey on a measuring sketch."""

import random
from itertools import combinations

import numpy as np
import pytest

from krovak_toolbox.core.drawing.choices import DrawingChoices
from krovak_toolbox.core.drawing.page import PAPER_SIZES, RED
from krovak_toolbox.core.drawing.paging import sizes_of
from krovak_toolbox.core.drawing.scene import MapScene
from krovak_toolbox.core.drawing.site_plan import sketch
from krovak_toolbox.core.drawing.site_plan.sheets import SheetParts, legible_scale, plan_sheets
from krovak_toolbox.core.drawing.site_plan.sketch import SketchedNetwork, SketchedPoint
from krovak_toolbox.core.errors import KrovakError
from paper_pages import even_width, misplaced

HOME = 1045000 + 745000j


@pytest.mark.parametrize("size", [size for paper in PAPER_SIZES for size in sizes_of(paper)])
@pytest.mark.parametrize("entries", [0, 30, 500])
def test_no_part_of_a_sheet_covers_another(size, entries):
    border, *parts = vars(SheetParts.of(size, entries, True)).values()
    assert all(border.holds(corner) for part in parts for corner in part)
    assert min(min(part.size.real, part.size.imag) for part in parts) > 10
    assert not any(a.grown(-0.01).touches(b) for a, b in combinations(parts, 2))


def test_denser_points_get_a_larger_scale():
    scales = [legible_scale([step * n for n in range(9)]) for step in (1, 2.1, 4.1, 9)]
    assert scales == [200, 250, 500, 1000]


def test_the_smallest_paper_is_filled_at_the_largest_scale():
    def chosen(length, **choices):
        (page,) = plan_sheets([[HOME, HOME + length]], [], DrawingChoices(**choices), 5)
        return page.size, page.view.scale

    assert [chosen(20), chosen(70), chosen(250j)] == [
        (210 + 297j, 200),
        (210 + 297j, 500),
        (420 + 297j, 1000),
    ]
    assert chosen(250j, scale=500) == (841 + 594j, 500)
    assert chosen(20, paper="A2")[0] in sizes_of("A2")


@pytest.mark.parametrize("seed", range(6))
def test_every_line_gets_onto_a_sheet(seed):
    chance = random.Random(seed)
    steps = [complex(chance.uniform(-20, 45), chance.uniform(-30, 30)) for _ in range(12)]
    line = HOME + np.cumsum(steps)
    pages = plan_sheets([line.tolist()], [], DrawingChoices(250, "A3"), 12)
    places = np.linspace(line[:-1], line[1:], 40).ravel()
    shown = [page.view.frame.holds(page.view.spots(places)) for page in pages]
    assert len(pages) > 1 and np.any(shown, axis=0).all() and np.any(shown, axis=1).all()


def test_a_stray_point_of_a_line_is_refused_quickly():
    with pytest.raises(KrovakError, match="more than 50 pages"):
        plan_sheets([[HOME, 0j]], [], DrawingChoices(paper="A4"), 5)


def test_the_sketch_numbers_every_point_and_points_at_a_far_one():
    chance = random.Random(2)
    places = {str(n): complex(chance.uniform(0, 40), chance.uniform(0, 40)) for n in range(1, 61)}
    points = {n: SketchedPoint(n, HOME + z, sketch.DETAIL) for n, z in places.items()}
    points["4001"] = SketchedPoint("4001", HOME, sketch.AUXILIARY)
    points["501"] = SketchedPoint("501", HOME + 40j, sketch.CONTROL)
    points["202"] = SketchedPoint("202", HOME - 900, sketch.CONTROL)
    sights = [("501", "4001"), ("4001", "501"), ("501", "202"), ("501", "7"), ("4001", "7")]
    network = SketchedNetwork(points, [*sights, ("4001", "8"), ("4001", "8")])
    (page,) = plan_sheets([[z] for z in network.focus], [], DrawingChoices(500), 6)
    drawn = sketch.sketched_sheet(network, MapScene(""), page.view, [], even_width)
    drawn.page.width, drawn.page.height = page.size.real, page.size.imag
    assert sorted(text.text for text in drawn.page.texts) == sorted(points)
    assert misplaced(drawn.page) == [] and network.measured_twice == {"7"}
    dashed = [len(s.dashes) for s in drawn.page.strokes if s.dashes and s.colour == RED]
    assert sorted(dashed) == [2, 4]
    assert list(network.legend()) == ["control", "auxiliary", "detail", "twice", "side", "ray"]
