from math import pi, tau

import numpy as np
import pytest

from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.survey import field_areas
from krovak_toolbox.core.survey.accuracy import judge_lengths, judge_points
from krovak_toolbox.core.survey.areas import SQUARE_METRES, polygon_area
from krovak_toolbox.core.survey.balancing import balance
from krovak_toolbox.core.survey.rounding import fixed
from krovak_toolbox.core.survey.rules import CZ_2002, CZ_2013, SK_2009
from krovak_toolbox.core.survey.shrinkage import Shrinkage


def test_textbook_figures():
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


def test_a_half_always_goes_up():
    for cents in np.random.default_rng(1).integers(10**7, 134 * 10**6, 2000).tolist():
        assert fixed(float(f"{cents / 100:.2f}5"), 2) == f"{(cents + 1) / 100:.2f}"
        assert fixed(float(f"{cents / 100:.2f}4999"), 2) == f"{cents / 100:.2f}"
    assert fixed(-0.0004, 3) == "0.000"


def one(value):
    return np.array([value])


@pytest.mark.parametrize(
    ("rules", "existing", "edge"),
    [
        (CZ_2013, False, 0.56),
        (CZ_2013, True, 0.28 * 2**0.5),
        (SK_2009, False, 0.14),
        (SK_2009, True, 0.24),
        (CZ_2002, False, 0.28 * 2**0.5),
    ],
)
def test_position_limits_at_their_edge(rules, existing, edge):
    for offset, ok in ((edge - 1e-4, True), (edge, True), (edge + 1e-4, False)):
        assert (
            judge_points(rules, one(0.6 * offset), one(0.8 * offset), one(0.14), existing).ok[0]
            == ok
        )


@pytest.mark.parametrize(
    ("rules", "edge"), [(CZ_2013, 2 * 2**0.5 * 0.14 * 0.8), (SK_2009, 0.192), (CZ_2002, 0.336)]
)
def test_length_limits_at_their_edge(rules, edge):
    for offset, ok in ((edge - 1e-4, True), (edge + 1e-4, False)):
        assert judge_lengths(rules, one(20.0), one(20 - offset), one(0.14)).ok[0] == ok


def test_shares_of_a_set():
    def points(small, large, rules=CZ_2013, size=0.3):
        dy = np.array([0.01] * small + [size] * large)
        return judge_points(rules, dy, 0 * dy, np.full(len(dy), 0.14), False).passed

    def lengths(small, large, rules):
        taped = np.array([19.99] * small + [19.82] * large)
        return judge_lengths(
            rules, np.full(len(taped), 20.0), taped, np.full(len(taped), 0.14)
        ).passed

    assert [points(0, 20), points(8, 13), points(10, 15)] == [True, False, True]
    assert [
        points(0, 99, CZ_2002, 0.29),
        points(0, 300, CZ_2002, 0.29),
        points(0, 301, CZ_2002, 0.29),
    ] == [False, True, False]
    assert [lengths(0, 20, CZ_2013), lengths(14, 11, CZ_2013), lengths(15, 10, CZ_2013)] == [
        True,
        False,
        True,
    ]
    assert [lengths(2, 3, SK_2009), lengths(3, 2, SK_2009)] == [False, True]


def test_the_worst_code_is_by_error_not_by_number():
    assert [CZ_2013.worst_code(codes) for codes in ([4, 6], [3, 6], [7, 5], [8, 5])] == [4, 6, 5, 8]


def test_balancing():
    random = np.random.default_rng(9)
    for _ in range(300):
        areas = random.integers(1, 900, random.integers(2, 9)).tolist()
        kept = [False, *(random.random(len(areas) - 1) < 0.3)]
        areas[0] += 40
        misclosure = int(random.integers(-30, 31))
        result = balance(areas, sum(areas) + misclosure, 30, kept)
        assert sum(result) == sum(areas) + misclosure
        free = sum(area for area, keeps in zip(areas, kept) if not keeps)
        for area, new, keeps in zip(areas, result, kept):
            assert new == area if keeps else abs(new - area - misclosure * area / free) < 1
    assert balance([1, 1, 3], 3, 5) == [1, 1, 1]
    with pytest.raises(KrovakError, match="over the limit"):
        balance([10, 10], 23, 2)
    with pytest.raises(KrovakError, match="No part"):
        balance([10, 10], 21, 2, [True, True])
