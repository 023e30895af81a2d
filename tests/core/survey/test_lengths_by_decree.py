"""Annex 10.2 g), h) and i) of decree 31/1995 Sb."""

import pytest

from krovak_toolbox.core.plane.places import Point
from krovak_toolbox.core.rules.checks import USUAL_LIMITS, longest_ray
from krovak_toolbox.core.rules.decrees import CZ_2013
from krovak_toolbox.core.survey.calculations import CALCULATIONS, Answer
from krovak_toolbox.core.survey.measuring_lines import orthogonal

A, B, C = Point("A", 0, 0), Point("B", 0, 30), Point("C", 0, 15)


@pytest.mark.parametrize(("far", "limit"), [([20, 60, 30], 80), ([900], 1000), ([], 1000)])
def test_a_ray_may_be_a_third_longer_than_the_furthest_orientation(far, limit):
    assert longest_ray(far) == pytest.approx(limit)


@pytest.mark.parametrize(
    ("given", "start"),
    [
        ([(A, 0j), (B, 30 + 0j)], 0),
        ([(A, 0j), (B, 0j)], 0),
        ([(B, 30 + 0j), (A, 0j)], 0),
        ([(C, 15 + 0j), (A, 0j), (B, 30 + 0j)], 0),
        ([(A, 100 + 2j), (B, 130 + 2j)], 100),
    ],
)
def test_a_line_may_be_extended_by_a_third_at_either_end(given, start):
    new = [(str(along), complex(start + along)) for along in (-10.01, -10, 0, 12, 40, 40.01)]
    found = [check for check in orthogonal(given, new, 1).checks if "extension" in check.subject]
    assert [(round(check.value, 2), check.ok) for check in found] == [
        (10.01, False),
        (10, True),
        (10, True),
        (10.01, False),
    ]


@pytest.mark.parametrize(("length", "ok"), [(40, True), (40.01, False)])
def test_the_calculator_has_the_same_limits(length, ok):
    solve = {calculation.name: calculation.solve for calculation in CALCULATIONS}
    for name, values in (("polar", (0, 1.0, length)), ("orthogonal", (None, length, 0))):
        answer = Answer(USUAL_LIMITS, is_local=True, rules=CZ_2013)
        solve[name](answer, "1", A, B, *values)
        assert [check.ok for check in answer.checks] == [ok]
