from cmath import rect
from math import pi

import numpy as np
import pytest

from krovak_toolbox.core.cadastre.dividing import Divider, division_warnings
from krovak_toolbox.core.cadastre.geometry.edges import arc, straight, to_centimetres
from krovak_toolbox.core.cadastre.geometry.shapes import length_of, turned
from krovak_toolbox.core.errors import KrovakError
from made_parcels import geos, parcel, place, polygon, star
from made_vfk import box

FORK = [(0, 0), (50, 0), (50, 40), (30, 40), (30, 10), (10, 10), (10, 40), (0, 40)]


def ends(division):
    return {z for edge in division.lines for z in edge[:2]}


def test_the_area_lies_first_on_the_side_of_the_given_line():
    divider = Divider(polygon(box(0, 0, 30, 20)), 150)
    for line in ((place(0, -4), place(9, -4)), (place(9, 0), place(0, 0))):
        near, far = divider.parallel_to(*line)
        assert ends(near) == {place(0, 5), place(30, 5)}
        assert ends(far) == {place(0, 15), place(30, 15)}
        assert (near.area, near.remainder) == pytest.approx((150, 450))


def test_a_line_goes_through_a_corner_a_side_or_the_inside():
    divider = Divider(polygon(box(0, 0, 30, 20)), 150)
    assert list(map(ends, divider.through(place(0, 0)))) == [
        {place(0, 0), place(15, 20)},
        {place(0, 0), place(30, 10)},
    ]
    assert ends(divider.through(place(7.5, 0))[0]) == {place(7.5, 0), place(7.5, 20)}
    with pytest.raises(KrovakError, match=r"cuts off 2[0-9]+ to 3[0-9]+ m²"):
        divider.through(place(14, 10))
    with pytest.raises(KrovakError, match=r"under the parcel's 600.00"):
        Divider(polygon(box(0, 0, 30, 20)), 600)


@pytest.mark.parametrize("area", [42, 42.002, 557.998, 558])
def test_the_least_and_the_greatest_area_through_a_point_are_found(area):
    shape = polygon(box(0, 0, 30, 20))
    assert Divider(shape, area).through(place(7, 3))[0].area == pytest.approx(area, abs=0.1)
    with pytest.raises(KrovakError, match="cuts off 42 to 558 m²"):
        Divider(shape, 41.9).through(place(7, 3))


def test_the_arms_of_a_concave_parcel_are_cut_together_or_alone():
    top = place(0, 50), place(9, 50)
    both = Divider(polygon(FORK), 300).parallel_to(*top)[0]
    assert (both.pieces, len(both.lines), both.area) == (2, 2, pytest.approx(300))
    alone = Divider(polygon(FORK), 300, one_piece=True).parallel_to(*top)[0]
    assert (alone.pieces, ends(alone)) == (1, {place(30, 25), place(50, 25)})


def test_an_arc_is_cut_as_an_arc():
    disc = [turned(arc(place(-50, 0), place(50, 0), place(-50, 0)), True)]
    cap = 2500 * np.arccos(0.6) - 1200
    division = Divider(disc, cap).parallel_to(place(0, 60), place(9, 60))[0]
    assert ends(division) == {place(-40, 30), place(40, 30)}
    assert division.area == pytest.approx(cap, abs=1e-6)


@pytest.mark.parametrize("seed", range(24))
def test_the_area_is_met_within_what_rounding_allows(seed):
    random = np.random.default_rng(seed)
    shape = polygon(*star(random, int(random.integers(6, 25)), hole=seed % 2))
    whole, one_piece = geos([shape]), seed % 3 == 0
    area = whole.Area() * random.uniform(0.05, 0.45 if one_piece else 0.95)
    divider = Divider(shape, area, one_piece)
    if seed % 4 < 2:
        found = divider.parallel_to(place(0, 0), place(0, 0) + rect(9, random.uniform(0, pi)))
    else:
        found = divider.through(place(0, 0) + rect(120, random.uniform(0, 2 * pi)))
    for division in found:
        allowed = 0.0071 * (length_of(division.lines) + 2 * 180)  # the two sides that it bends
        assert division.area == pytest.approx(area, abs=allowed)
        assert all(to_centimetres(z) == z for z in ends(division))
        if one_piece:
            assert division.pieces == 1
            continue
        start, end = division.lines[0].start, division.lines[-1].end
        far = 500 * (end - start) / abs(end - start)
        corners = [start - far, end + far, end + far + 1j * far, start - far + 1j * far]
        half = geos([[straight([*corners, corners[0]])]])
        assert whole.Intersection(half).Area() == pytest.approx(area, abs=0.0071 * 180)


def test_a_parcel_that_differs_from_the_register_is_named_at_its_line():
    old = parcel("7", [(0, 0), (30, 0), (30, 20), (0, 20)], off=5)
    division = Divider(old.shape[0], 200).parallel_to(place(0, 0), place(0, 20))[0]
    (warning,) = division_warnings(old, division)
    assert (warning.subject, warning.location.place) == ("7", place(10, 10))
    assert "605 m² in the register and 600 m²" in warning.text
