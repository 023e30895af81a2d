"""Cut and fill against solids in closed form, the reference set, and their own sums."""

import os

import numpy as np
import pytest

from krovak_toolbox.core.errors import Cancelled
from krovak_toolbox.core.terrain.volumes.earthwork import GroundChange, StateComparison
from krovak_toolbox.core.terrain.volumes.outlines import ring_area
from made_solids import CORNER, lattice, model_of, prisms, pyramid, reference_model
from support import needs_reference

SEEDS = range(int(os.environ.get("KROVAK_VOLUME_SEEDS", 4)))


def volumes(new, old, region=None):
    work = StateComparison(new, old).within(region)
    return work.cut.volume, work.fill.volume


def near(value, within=0.0001):
    return pytest.approx(value, abs=within)


def slope(x, y):
    return 300 + 0.1 * x - 0.04 * y


def rough(random, cells):
    def heights(x, y):  # whole decimetres put many vertices exactly on the other surface
        return np.round(random.normal(300, 0.3, x.shape), 1)

    return lattice(heights, cells, random=random if random.random() < 0.6 else None)


def test_a_pyramid_cut_by_a_level():
    model, volume = pyramid(4, 20, 6)
    assert volumes(model, 300.0) == near((0, 1600)) and volume == near(1600)
    assert volumes(model, 303.0) == near((800 * 3 - (1600 - 200), 200))


def test_two_planes_that_cross_give_two_wedges():
    work = StateComparison(lattice(lambda x, y: 297 + x / 10, 3), lattice(300, 7)).within(None)
    assert (work.cut.volume, work.fill.volume) == near((30 * 3 * 50, 70 * 7 * 50))
    assert (work.cut.area, work.fill.area, work.not_covered) == near((3000, 7000, 0))
    assert (work.cut.depth, work.fill.depth) == near((3, 7))
    assert sum(map(ring_area, work.cut.rings)) == near(3000, 0.001)


def test_crossing_edges_count_though_all_vertices_agree():
    a, b, c, d = (0, 0, 301), (10, 0, 300), (10, 10, 301), (0, 10, 300)
    ridge, valley = model_of([(a, b, c), (a, c, d)]), model_of([(a, b, d), (b, c, d)])
    assert volumes(ridge, valley) == near((0, 100 / 3))


@pytest.mark.parametrize("height", [5, -5])
def test_a_heap_or_a_pit_on_a_slope_takes_its_base_from_its_outline(height):
    model, volume = pyramid(200, 30, height, slope)
    assert volumes(model, None) == near((max(-volume, 0), max(volume, 0)), 0.001)


def test_a_hole_in_a_heap_is_no_part_of_its_outline():
    whole = lattice(lambda x, y: 300 + 2.0 * ((abs(x - 50) < 40) & (abs(y - 50) < 40)), 5)
    middles = whole.corners().mean(axis=1) - (CORNER.real + 50, CORNER.imag + 50, 0)
    holed = whole.only(np.abs(middles[:, :2]).max(axis=1) > 10)
    work = StateComparison(holed, None).within(None)
    assert (work.fill.volume, work.not_covered) == near((prisms(holed), 400))


def test_one_plane_in_two_triangulations_is_unchanged():
    random = np.random.default_rng(1)
    new, old = (lattice(slope, cells, random=random) for cells in (4, 5))
    work = StateComparison(new, old).within(None)
    assert (work.cut.volume, work.fill.volume, work.compared) == near((0, 0, 10_000))
    assert (work.cut.rings, work.fill.rings, work.cut.area, work.fill.area) == ([], [], 0, 0)


@pytest.mark.parametrize("cells", [(1, 4), (4, 1)])
def test_what_each_state_does_not_cover_is_counted(cells):
    comparison = StateComparison(lattice(301, cells[0]), lattice(300, cells[1], 50, 80 + 0j))
    work = comparison.within(None)
    assert (work.fill.volume, work.whole, work.not_covered) == near((1000, 11_500, 10_500))
    assert (work.without_new, work.without_old) == near((1500, 9000))
    work = comparison.within(lattice(0, 1, 40, 70 + 20j))
    assert (work.fill.volume, work.without_new, work.without_old) == near((600, 400, 700))
    places = CORNER + np.array([90 + 30j, 75 + 30j, 10 + 10j])
    found = [work.has_at(change, places.real, places.imag).tolist() for change in GroundChange]
    assert found == [[False] * 3, [True, False, False], [False, True, False]]


@pytest.mark.parametrize("seed", SEEDS)
def test_fill_less_cut_is_the_difference_of_the_prisms(seed):
    random = np.random.default_rng(seed)
    new, old = (rough(random, random.choice([2, 4, 8, 11])) for _ in range(2))
    work = StateComparison(new, old).within(None)
    assert work.fill.volume - work.cut.volume == near(prisms(new) - prisms(old), 1e-6)
    assert volumes(old, new) == near((work.fill.volume, work.cut.volume), 1e-6)
    assert work.compared == near(10_000)
    for mass in (work.cut, work.fill):
        assert sum(map(ring_area, mass.rings)) == near(mass.area, 0.001)


@pytest.mark.parametrize("seed", SEEDS)
def test_areas_that_tile_the_model_add_up_to_the_whole(seed):
    random = np.random.default_rng(seed)
    comparison = StateComparison(rough(random, 8), rough(random, 5) if seed % 2 else 300.0)
    thin = pyramid(150, 90, 1, middle=complex(*random.uniform(40, 60, 2)))[0]
    tiles = thin if seed % 3 else lattice(0, 4)
    owner = random.permutation(len(tiles.areas)) % 3
    parts = [comparison.within(tiles.only(owner == at)) for at in range(3)]
    whole = comparison.within(None)
    assert sum(part.cut.volume for part in parts) == near(whole.cut.volume, 1e-6)
    assert sum(part.fill.volume for part in parts) == near(whole.fill.volume, 1e-6)
    assert sum(part.compared for part in parts) == near(10_000)


def test_a_line_without_a_change_does_not_part_the_fill():
    work = StateComparison(lattice(lambda x, y: 300 + abs(x - 50), 2), 300.0).within(None)
    middle = np.array([CORNER + 50 + 50j])
    assert len(work.fill.rings) == 1 and work.has_at(GroundChange.FILL, middle.real, middle.imag)


def test_progress_goes_forward_and_can_cancel():
    def until_half(done):
        shown.append(done)
        if done > 0.4:
            raise Cancelled

    shown = []
    with pytest.raises(Cancelled):
        StateComparison(lattice(slope, 46), 300.0).within(None, until_half)
    assert shown == sorted(shown) and shown[0] == 0


@needs_reference
def test_the_reference_volumes():
    bottom, top, rock = map(reference_model, ("y10_bottom", "y10_top", "rockbed"))
    work = StateComparison(top, bottom).within(None)
    assert (work.cut.volume, work.fill.volume) == near((0.033, 55.268), 0.001)
    assert work.compared == near(49.896 + 233.837, 0.002)
    assert volumes(rock, 18.0) == near((1498.219, 1864.668), 0.001)
