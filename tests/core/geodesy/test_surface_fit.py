"""A fit in place of a smooth conversion."""

import numpy as np
import pytest

from krovak_toolbox.core.geodesy import krovak
from krovak_toolbox.core.geodesy.surface_fit import FEWEST, through_fit


def degrees(y, x):
    return tuple(np.degrees(krovak.inverse(y, x)))


@pytest.mark.parametrize("size", [(0, 0), (0, 500), (50, 50), (2500, 2000), (90_000, 60_000)])
def test_a_projection_is_asked_for_a_few_points_and_held_to_a_hundredth_of_a_millimetre(size):
    y, x = (np.random.default_rng(1).random((20_000, 2)) * size + (700_000, 1_045_000)).T
    asked = []
    fitted = through_fit(lambda y, x: asked.append(len(y)) or degrees(y, x), y, x)
    assert np.abs(np.subtract(fitted, degrees(y, x))).max() < 1e-10
    assert sum(asked) < 500


@pytest.mark.parametrize(
    "convert",
    [lambda x, y: (x + (x > 5000) * 1e-4, y), lambda x, y: (np.where(x > 9000, np.nan, x), y)],
)
def test_a_step_or_a_failure_leaves_it_to_the_conversion(convert):
    x, y = np.random.default_rng(2).random((2, FEWEST)) * 10_000
    assert np.array_equal(through_fit(convert, x, y), convert(x, y), equal_nan=True)
