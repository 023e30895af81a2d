"""The triangles keep every line, cover their boundary once, and say what had to be decided."""

import os

import numpy as np
import pytest

from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.terrain.contours import contour_lines
from krovak_toolbox.core.terrain.triangulation.building import build_terrain
from krovak_toolbox.core.terrain.triangulation.ground import Ground, GroundLine
from krovak_toolbox.core.terrain.triangulation.predicates import in_circle, side
from made_ground import ORIGIN, awkward, crossing_count, grid, lost_length, not_delaunay, placed

SEEDS = int(os.environ.get("KROVAK_TERRAIN_SEEDS", "6"))
FLAT = placed(grid(5), 300.0)


def line(name, plan, heights=np.nan, is_hole=False):
    return GroundLine(name, placed(plan, heights), is_hole)


def height(built, x, y):
    return built.model.heights_at([x + ORIGIN[0]], [y + ORIGIN[1]])[0]


def told(built):
    return "\n".join(finding.text for finding in built.findings)


@pytest.mark.parametrize("seed", range(SEEDS))
def test_awkward_ground(seed):
    ground, area = awkward(seed)
    built = build_terrain(ground)
    model = built.model
    assert model.areas.sum() == pytest.approx(area, abs=0.001)
    assert model.areas.min() > 0
    assert np.isfinite(model.h).all()
    assert model.overlap() is None
    assert [lost_length(model, each.places) for each in ground.breaklines] == [0] * 12
    assert not_delaunay(model, built.breaks) == []
    assert crossing_count(contour_lines(model, 0.5)) == 0


@pytest.mark.parametrize("size", [1e7, 1e11])
def test_the_signs_are_exact_where_doubles_are_not(size):
    x, y = np.array([0, size + 1, size + 1, 0, 1, -1]), np.array([0, 0, size, size, size, size])
    rows = np.array([[0, 1, 2, d] for d in (3, 4, 5)]).T
    assert np.sign(in_circle(x, y, *rows)).tolist() == [0, 1, -1]
    x, y = np.array([0, size + 1, size]), np.array([0, size, size - 1])
    assert side(x, y, *np.array([[0], [1], [2]])).tolist() == [-1]


def test_a_grid_has_the_same_diagonals_in_any_order_and_whatever_lies_elsewhere():
    def triangles(points):
        return set(map(tuple, build_terrain(Ground(points)).model.corners().sum(axis=1).tolist()))

    assert triangles(FLAT) < triangles(np.vstack((placed([(90, 20)], 300.0), FLAT[::-1])))


@pytest.mark.parametrize(
    ("plan", "words"),
    [
        (np.zeros((0, 2)), "there are 0"),
        ([(0, 0), (1, 1), (1, 1)], "there are 2"),
        (np.linspace((0, 0), (10, 7), 14).round(3), "on one line"),
        ([(0, 0), (5, 5), (9, 9)], "on one line"),
        ([(0, 0), (5, 0), (0, 5), (745000, 1045000)], "1000 km across, and reaches to Y 0.000"),
    ],
)
def test_ground_that_makes_no_model_is_refused(plan, words):
    with pytest.raises(KrovakError, match=words):
        build_terrain(Ground(placed(plan)))


def test_two_heights_give_their_mean_or_the_first():
    points = np.vstack((FLAT, placed([(10, 10), (20, 20)], (300.03, 300.031))))
    built = build_terrain(Ground(points))
    assert (height(built, 10, 10), height(built, 20, 20)) == (pytest.approx(300.015), 300)
    assert len(built.findings) == 1
    assert "(Y 744980.000, X 1044980.000): 13 has 300.000 m and 27 has 300.031 m" in told(built)


@pytest.mark.parametrize(("other", "count"), [(300.03, 0), (300.1, 1)])
def test_crossing_breaklines_meet_at_their_mean(other, count):
    lines = [line("A", [(1, 15), (39, 15)], 300), line("B", [(15, 1), (15, 39)], other)]
    built = build_terrain(Ground(FLAT, breaklines=lines))
    assert height(built, 15, 15) == pytest.approx((300 + other) / 2)
    assert told(built).count("cross at Y 744985.000, X 1044985.000") == count


def test_a_point_on_a_breakline_keeps_its_height_and_is_named():
    built = build_terrain(Ground(FLAT, breaklines=[line("A", [(5, 10), (15, 10)], 300.1)]))
    assert height(built, 10, 10) == 300
    assert "7 lies on the breakline A" in told(built)


@pytest.mark.parametrize("none", [np.nan, 0])
def test_a_flat_line_takes_heights_from_its_points_then_along_it_then_from_the_ground(none):
    points = np.vstack((FLAT, placed([(5, 5), (35, 5)], (301, 304))))
    drawn = line("A", [(5.0003, 5), (15, 5), (35, 5), (35, 35), (35, 60)], none)
    built = build_terrain(Ground(points, breaklines=[drawn]))
    assert [height(built, *at) for at in ((5, 5), (15, 5), (35, 35))] == [301, 302, 300]
    assert built.model.areas.sum() == pytest.approx(1600)
    assert "no height and no point under them" in told(built)
    assert "reach outside the model: A" in told(built)


def test_a_boundary_without_heights_ends_at_the_last_points():
    plan = [(5, 5), (5, 35), (50, 35), (50, 5)]
    points = placed(grid(5), lambda at: 300 + at @ (0.1, 0.2))
    built = build_terrain(Ground(points, rings=[line("b", plan)]))
    assert built.model.areas.sum() == pytest.approx(35 * 30)
    assert np.allclose(built.model.gradients(), [[0.1], [0.2]])
    assert "300.00 m² within the boundary" in told(built)
    assert built.outside_count == 13
    whole = build_terrain(Ground(points, rings=[line("b", plan, 301)]))
    assert whole.model.areas.sum() == pytest.approx(45 * 30)


def test_polygons_that_touch_or_overlap_are_one_boundary():
    square = np.array([(0, 0), (10, 0), (10, 10), (0, 10)])
    rings = [line("b", square + shift) for shift in ((0, 0), (10, 0), (15, 5), (30, 30))]
    assert build_terrain(Ground(FLAT, rings=rings)).model.areas.sum() == pytest.approx(375)


def test_long_sides_are_peeled_up_to_a_breakline():
    plan = np.array([at for at in grid(5) if min(at) <= 10])
    assert build_terrain(Ground(placed(plan), longest_side=10)).model.areas.sum() == 700
    across = [GroundLine("A", placed([(10, 30), (30, 10)]))]
    assert build_terrain(Ground(placed(plan), str, across, (), 10)).model.areas.sum() == 900
    with pytest.raises(KrovakError, match="MAX_SIDE"):
        build_terrain(Ground(placed(plan), longest_side=1))


def test_only_wrong_heights_stand_out_and_not_a_bank():
    points = placed(np.random.default_rng(3).uniform(0, 100, (400, 2)))
    points = points[np.abs(points[:, 0] - ORIGIN[0] - 51) > 2]
    points[points[:, 0] > ORIGIN[0] + 51, 2] += 2
    foot, top = (placed(np.linspace((x, 0), (x, 100), 41)) for x in (50, 52))
    top[:, 2] += 2
    bank = [GroundLine("foot", foot), GroundLine("top", top)]
    (rim,) = build_terrain(Ground(points, str, bank)).findings
    assert "Set MAX_SIDE to about" in rim.text
    points[77, 2] -= 0.9
    top[7, 2] += 0.7
    built = build_terrain(Ground(points, str, bank))
    suspects = {point.name: point.rise for point in built.standing if point.is_suspect}
    assert suspects == pytest.approx({"77": -0.9, "top": 0.7}, abs=0.2)
    assert len(built.standing) == 10


@pytest.mark.parametrize("blunder", [0, 0.8])
def test_the_corners_of_a_house_on_a_slope_stand_out_only_by_a_blunder(blunder):
    plan = np.random.default_rng(5).uniform(0, 60, (80, 2))
    corners = np.array([(20, 20), (32, 20), (32, 32), (20, 32), (20, 20)])
    points, house = (placed(at, 300 + at.sum(axis=1) / 10) for at in (plan, corners))
    house[2, 2] += blunder
    built = build_terrain(Ground(points, str, [GroundLine("house", house)]))
    rises = [point.rise for point in built.standing if point.is_suspect]
    assert rises == pytest.approx([blunder] if blunder else [], abs=0.2)
