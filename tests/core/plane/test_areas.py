from math import pi, tau

import numpy as np
import pytest

from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.plane import field_areas
from krovak_toolbox.core.plane.areas import SQUARE_METRES, Rings, measure, polygon_area
from krovak_toolbox.core.plane.shrinkage import Shrinkage


def test_areas_shrinkage_and_units_are_the_textbooks():
    assert polygon_area([8, 4, 5, 9, 11], [3, 4, 8, 9, 5]) == pytest.approx(28, abs=1e-12)
    shrinkage = Shrinkage.of_frame(625, 500, (620.8, 620.4, 620.8), (496.5, 496.5, 496.5))
    assert shrinkage.area(10_000) == pytest.approx(10_140.4)
    assert shrinkage.length(100, 1, 0) == pytest.approx(100.704)
    assert shrinkage.length(100, 1, 1) == pytest.approx(100.702)
    assert [SQUARE_METRES[u] for u in ("jitro", "korec", "merice")] == pytest.approx(
        [5754.642, 2877.322, 1918.213], abs=0.002
    )


def test_the_formulas_agree_on_random_polygons():
    random = np.random.default_rng(4)
    for count in [3] * 20 + list(range(4, 40)):
        ring = random.uniform(20, 90, count) * np.exp(
            1j * (np.arange(count) + random.uniform(0, 0.4, count)) * tau / count
        )
        area = polygon_area(ring.imag + 745_000, ring.real + 1_045_000)
        rays, sides = ring - complex(*random.uniform(-200, 200, 2)), np.roll(ring, -1) - ring
        inner = pi - np.angle(np.roll(sides, -1) / sides)
        found = [
            field_areas.polar_area(abs(rays), np.angle(rays)),
            field_areas.sides_and_angles_area(abs(sides[:-1]), inner[:-2]),
            abs(
                sum(
                    np.sign(s.real) * field_areas.trapezoid(z.imag, (z + s).imag, abs(s.real))
                    for z, s in zip(ring, sides)
                )
            ),
        ]
        if count == 3:
            a, b, c = abs(sides)
            found += [
                field_areas.triangle_from_sides(a, b, c),
                field_areas.triangle_from_two_sides(a, b, inner[0]),
                field_areas.triangle_from_angles(b, inner[0], inner[1]),
                field_areas.quadrilateral(a, b * np.sin(inner[0]), 0),
            ]
        assert found == pytest.approx([area] * len(found), abs=1e-6)
    with pytest.raises(KrovakError):
        field_areas.triangle_from_sides(1, 1, 3)


@pytest.mark.parametrize(
    ("corners", "is_simple"),
    [
        (np.exp(2j * np.pi * np.arange(60) / 60) * (10 + np.arange(60) % 2), True),
        (np.exp(-2j * np.pi * np.arange(5) / 5), True),
        (np.array([0, 9, 9 + 8j, 7 + 8j, 7 + 2j, 2 + 2j, 2 + 9j, 9j]), True),
        (np.exp(4j * np.pi * np.arange(5) / 5), False),  # a star that goes round twice
        (np.array([0, 1 + 1j, 1, 1j]), False),
    ],
)
def test_a_ring_passes_for_valid_only_if_it_is_simple(corners, is_simple):
    ring = Rings(corners.real, corners.imag, np.array([len(corners)]), *np.array([[0], [1]]))
    assert measure(ring, 1).plainly_valid[0] == is_simple
