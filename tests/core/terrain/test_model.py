"""A model gives the heights of its planes, and knows where it covers the ground twice."""

import numpy as np
import pytest

from krovak_toolbox.core.terrain.box_tree import BoxTree
from krovak_toolbox.core.terrain.model import TerrainModel

ORIGIN = np.array([-745000.0, -1045000.0, 0])


def squares(size):
    """The corners of a sloping grid, of which half run clockwise."""
    cells = np.array([(x, y) for x in range(size) for y in range(size)], float)[:, None]
    halves = [cells + half for half in ([(0, 0), (1, 0), (1, 1)], [(0, 0), (0, 1), (1, 1)])]
    plan = np.concatenate(halves)
    return np.dstack((plan, 200 + plan @ (0.3, -0.4))) + ORIGIN


def test_heights_are_those_of_the_plane_and_nan_outside():
    model, kept = TerrainModel.of_corners(squares(6))
    assert kept.all()
    assert (len(model.h), model.areas.sum(), (model.twins < 0).sum()) == (49, 36, 24)
    assert model.slope_areas().sum() == pytest.approx(36 * 1.25**0.5)
    assert np.allclose(model.gradients(), [[0.3], [-0.4]])
    x, y = np.random.default_rng(1).integers(-8, 56, (2, 500)) / 8
    is_on = (np.minimum(x, y) >= 0) & (np.maximum(x, y) <= 6)
    expected = np.where(is_on, 200 + 0.3 * x - 0.4 * y, np.nan)
    heights = model.heights_at(x + ORIGIN[0], y + ORIGIN[1])
    np.testing.assert_allclose(heights, expected, atol=1e-9, rtol=0)
    assert np.isnan(model.heights_at([np.nan], [np.inf])).all()


@pytest.mark.parametrize("extra", [[(2, 2), (3, 2), (3, 3)], [(2.5, 2.1), (2.6, 2.1), (2.6, 2.2)]])
def test_a_triangle_on_top_of_others_is_found(extra):
    corners = squares(6)
    assert TerrainModel.of_corners(corners)[0].overlap() is None
    extra = np.column_stack((extra, 200 + np.array(extra) @ (0.3, -0.4))) + ORIGIN
    assert TerrainModel.of_corners(np.vstack((corners, [extra])))[0].overlap() == (14, 72)


def test_a_corner_raised_in_one_triangle_is_a_tear():
    corners = squares(3)
    assert not len(TerrainModel.of_corners(corners)[0].torn_vertices())
    corners[4, 0, 2] += 1
    model = TerrainModel.of_corners(corners)[0]
    assert model.east[model.torn_vertices()].tolist() == [corners[4, 0, 0]]
    assert model.overlap() is None


@pytest.mark.parametrize("count", [0, 1, 2, 77])
def test_the_tree_finds_just_the_boxes_that_meet(count):
    lows = np.random.default_rng(count).integers(0, 20, (2, count + 30)).astype(float)
    ours, theirs = np.split(np.vstack((lows, lows + 2)), [count], axis=1)
    found = {pair for block in BoxTree(ours).pairs(theirs) for pair in zip(*block)}
    meets = (np.abs(theirs[:2, :, None] - ours[:2, None]) <= 2).all(axis=0)
    assert found == set(zip(*meets.nonzero()))
