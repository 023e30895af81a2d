from datetime import date

import numpy as np
import pytest
from osgeo import osr

from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.geodesy import EpochShift
from krovak_toolbox.core.geodesy.ellipsoid import GRS80
from krovak_toolbox.core.geodesy.epochs import decimal_year
from support import ground_distance, needs_reference, rows

GEOCENTRIC = {"ITRF2020": 9988, "ITRF2014": 7789, "ITRF2008": 5332, "ITRF2000": 4919}


def places(count=200):
    random = np.random.default_rng(18)
    return (random.uniform(*span, count) for span in ((12, 23), (47, 51), (0, 2700)))


@needs_reference
def test_the_examples_of_euref_both_ways():
    for row in rows("epochs/to_etrf2000.csv"):
        itrf, etrf = ([float(row[axis + end]) for axis in "xyz"] for end in ("", "_etrf2000"))
        for back, given, expected in ((False, itrf, etrf), (True, etrf, itrf)):
            found = EpochShift(row["frame"], float(row["epoch"]), back).geocentric(*given)
            assert np.ravel(found) == pytest.approx(expected, abs=1e-4, rel=0)


@pytest.mark.parametrize("frame", GEOCENTRIC)
@pytest.mark.parametrize("epoch", [1995.0, 2026.5])
def test_proj_agrees(frame, epoch):
    source, target = osr.SpatialReference(), osr.SpatialReference()
    source.ImportFromEPSG(GEOCENTRIC[frame])
    target.ImportFromEPSG(7930)
    lon, lat, height = places(20)
    given = GRS80.to_geocentric(np.radians(lon), np.radians(lat), height)
    proj = osr.CoordinateTransformation(source, target)
    expected = [proj.TransformPoint(*place, epoch)[:3] for place in zip(*given)]
    assert np.abs(np.transpose(EpochShift(frame, epoch).geocentric(*given)) - expected).max() < 1e-4


def test_degrees_move_south_west_and_come_back():
    lon, lat, height = EpochShift("ITRF2020", 2026.0).geographic(17, 49.5, 300)
    assert (lon - 17) * 72_440 == pytest.approx(-0.747, abs=0.001)
    assert (lat - 49.5) * 111_220 == pytest.approx(-0.625, abs=0.001)
    assert height - 300 == pytest.approx(-0.012, abs=0.001)
    assert EpochShift("ITRF2020", 2026.0).size == pytest.approx(0.974, abs=0.001)
    given = tuple(places())
    there = EpochShift("ITRF2014", 2030.0).geographic(*given)
    back = EpochShift("ITRF2014", 2030.0, back=True).geographic(*there)
    assert ground_distance(*back[:2], *given[:2]).max() < 1e-5
    assert np.abs(back[2] - given[2]).max() < 1e-5


def test_a_latitude_beyond_the_pole_is_not_folded_into_a_place():
    assert np.isnan(EpochShift("ITRF2020", 2026.0).geographic(197, 130.5)[1])


@pytest.mark.parametrize(
    ("frame", "epoch", "cause"),
    [
        ("ITRF2005", 2020, "These can: ITRF2020"),
        ("ITRF2020", 26.5, "not a year"),
        ("ITRF2020", float("nan"), "not a year"),
    ],
)
def test_refusals(frame, epoch, cause):
    with pytest.raises(KrovakError, match=cause):
        EpochShift(frame, epoch)


def test_decimal_years():
    assert [decimal_year(date(2024, *day)) for day in ((1, 1), (7, 2))] == [2024.0, 2024.5]


def test_wgs84_is_taken_as_the_latest_itrf():
    assert EpochShift("WGS 84", 2026.5) == EpochShift("ITRF2020", 2026.5)
