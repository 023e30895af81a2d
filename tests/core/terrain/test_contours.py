"""Contours are whole, have the higher ground on their left, and lie at their heights."""

import numpy as np
import pytest

from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.terrain.cells import HeightCells
from krovak_toolbox.core.terrain.contours import contour_lines
from krovak_toolbox.core.terrain.triangulation.building import build_terrain
from krovak_toolbox.core.terrain.triangulation.ground import Ground
from made_ground import awkward, grid, placed


def pyramid(foot, top):
    return build_terrain(Ground(placed([*grid(2), (5, 5)], [*[foot] * 4, top]))).model


def test_a_pyramid_has_closed_squares_and_no_line_at_its_tip():
    lines = contour_lines(pyramid(-0.2, 0.3), 0.1)
    assert lines.h.tolist() == [-0.1, 0, 0.1, 0.2]
    assert (lines.steps.tolist(), lines.lengths.tolist()) == ([-1, 0, 1, 2], [5] * 4)
    rings = lines.places.reshape(4, 5, 3)
    assert (rings[:, 0] == rings[:, -1]).all()
    assert np.abs(np.diff(rings, axis=1)).sum(axis=(1, 2)) == pytest.approx([32, 24, 16, 8])


def test_level_ground_has_none():
    assert len(contour_lines(pyramid(300, 300), 1).places) == 0


def test_the_left_is_uphill_and_lines_end_only_at_the_outline():
    model = build_terrain(Ground(placed(np.random.default_rng(5).uniform(0, 100, (200, 2))))).model
    lines = contour_lines(model, 0.5)
    np.testing.assert_allclose(model.heights_at(*lines.places.T[:2]), lines.places[:, 2], atol=1e-6)
    each = np.split(lines.places[:, :2] @ (1, 1j), np.cumsum(lines.lengths)[:-1])
    left = np.concatenate([line[1:] - np.diff(line) * (0.5 - 1e-4j) for line in each])
    assert (model.heights_at(left.real, left.imag) > np.repeat(lines.h, lines.lengths - 1)).all()
    outline = model.h[np.array(model.sides())[:, model.twins < 0]]
    ends = np.abs(np.diff(np.floor(outline / 0.5), axis=0)).sum()
    assert 2 * sum(line[0] != line[-1] for line in each) == ends


@pytest.mark.parametrize(("top", "interval"), [(1, 0), (1, -1), (1, np.nan), (1e8, 1)])
def test_an_interval_that_gives_no_end_is_refused(top, interval):
    with pytest.raises(KrovakError, match="INTERVAL"):
        contour_lines(pyramid(0, top), interval)


@pytest.mark.parametrize("size", [4, 0.7])
def test_cells_have_the_heights_of_their_centres(size):
    model = build_terrain(awkward(5)[0]).model
    cells = HeightCells.over(model, size)
    row, column = np.mgrid[: cells.rows, : cells.columns] + 0.5
    expected = model.heights_at(cells.west + column * size, cells.top - row * size)
    heights = np.vstack([block for _, block in cells.blocks()])
    np.testing.assert_allclose(heights.ravel(), expected, atol=1e-6, rtol=0)
