import numpy as np
import pytest

from krovak_toolbox.core.rules.accuracy import judge_lengths, judge_points
from krovak_toolbox.core.rules.decrees import CZ_2002, CZ_2013, SK_2009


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


def test_a_set_needs_its_share_of_small_errors():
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
