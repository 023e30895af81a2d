"""What numbers without a CRS can be."""

import numpy as np
import pytest

from krovak_toolbox.core.geodesy.diagnosis import jtsk_code


@pytest.mark.parametrize(
    ("positions", "code"),
    [
        ([(-744233, -1042459), (-418269, -1228643), (-170000, -1215000)], "EPSG:5514"),
        ([(744233, 1042459)], "EPSG:5513"),
        ([(1042459, 744233)], "EPSG:5513"),
        ([(-5744233, -6042459)], "EPSG:5516"),
        ([(-1042459, -744233)], ""),
        ([(-744233, -1042459), (1000, 5000)], ""),
        ([(458000, 5548000)], ""),
        ([(14.4, 50.1)], ""),
        ([(1000, 1_000_000)], ""),
        ([(np.nan, np.nan)], ""),
        ([], ""),
    ],
)
def test_only_numbers_in_the_two_countries_get_a_code(positions, code):
    assert jtsk_code(*np.array(positions, float).reshape(-1, 2).T) == code
