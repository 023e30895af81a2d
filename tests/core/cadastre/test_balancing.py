import numpy as np
import pytest

from krovak_toolbox.core.cadastre.balancing import balance
from krovak_toolbox.core.errors import KrovakError


def test_shares_are_proportional_and_add_up():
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
