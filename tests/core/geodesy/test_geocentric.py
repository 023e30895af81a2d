import numpy as np
import pytest

from krovak_toolbox.core.geodesy import System
from krovak_toolbox.core.geodesy.geocentric import from_geocentric, to_geocentric


@pytest.mark.parametrize(
    ("system", "east", "north", "tolerance"),
    [
        (System.ETRS89, 14.4, 50.1, 1e-10),
        (System.JTSK, -744233.46, -1042459.18, 1e-4),
        (System.JTSK05, -5744233.46, -6042459.18, 1e-4),
    ],
)
def test_prague_goes_there_and_back(system, east, north, tolerance):
    geocentric = to_geocentric(system, *np.array([[east], [north], [300.0]]))
    assert np.ravel(geocentric) == pytest.approx((3971e3, 1020e3, 4870e3), abs=3e3)
    back = np.ravel(from_geocentric(system, *geocentric))
    assert back[:2] == pytest.approx((east, north), abs=tolerance)
    assert back[2] == pytest.approx(300, abs=1e-5)


def test_a_point_beyond_the_projection_is_nan():
    assert np.isnan(to_geocentric(System.JTSK, *np.ones((3, 1)))).all()
