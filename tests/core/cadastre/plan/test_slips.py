import numpy as np
import pytest

from made_parcels import line, parcel
from made_vfk import box
from random_cuts import KINDS, planned

PARCELS = [
    parcel("1", [(0, 0), (60, 3.17), (60, 41.3), (-2.71, 38.05)]),
    parcel("2", [(60, 3.17), (61, 3.2), (61, 41.4), (60, 41.3)]),
]


@pytest.mark.parametrize("kind", KINDS)
def test_random_slips_are_named_and_random_contacts_hold(kind):
    random = np.random.default_rng(6)
    verdicts = [kind(random, PARCELS[0], PARCELS) for _ in range(30)]
    assert False not in verdicts and verdicts.count(True) >= 10


def test_a_thin_tail_of_a_large_piece_is_named_and_a_sharp_corner_is_not():
    old = [parcel("1", box(0, 0, 30, 20))]
    tail = line((0, 0.04), (15, 0.04), (30, 10))
    assert "only 0.04 m wide" in planned(old, tail.edges)[1]
    assert "wide" not in planned(old, line((0, 0), (30, 1)).edges)[1]


def test_two_new_points_side_by_side_are_named():
    cuts = line((10, 0), (5, 20)), line((10.02, 0), (25, 20))
    said = planned([parcel("1", box(0, 0, 30, 20))], *(cut.edges for cut in cuts))[1]
    assert said.count("only 0.02 m from the point at Y 745010.00") == 1


def test_a_narrow_parcel_may_be_cut_by_a_line_of_its_own():
    assert "Only the last" not in planned(PARCELS, line((60, 20), (61, 20)).edges)[1]
