import numpy as np
import pytest
from osgeo import osr

from krovak_toolbox.core.geodesy import krovak, modified_krovak, steps
from krovak_toolbox.core.geodesy.ellipsoid import GRS80
from krovak_toolbox.core.geodesy.grid import Grid
from support import columns, ground_distance, needs_shared

RANDOM = np.random.default_rng(1)
LON, LAT = RANDOM.uniform(9.01, 25.99, 3000), RANDOM.uniform(46.01, 52.99, 3000)
KROVAK = "+proj=krovak +lat_0=49.5 +lon_0=24.83333333333333 +k=0.9999 +ellps=bessel"


def by_proj(source, target, *axes):
    systems = [osr.SpatialReference(), osr.SpatialReference()]
    for system, definition in zip(systems, (source, target)):
        system.ImportFromProj4(definition)
    moved = osr.CoordinateTransformation(*systems).TransformPoints(np.column_stack(axes).tolist())
    return np.array(moved).T


def test_krovak_is_projs_to_a_hundredth_of_a_millimetre():
    east, north, _ = by_proj("+proj=longlat +ellps=bessel", KROVAK, LON, LAT)
    y, x = krovak.forward(np.radians(LON), np.radians(LAT))
    assert np.hypot(y + east, x + north).max() < 1e-5
    assert ground_distance(*np.degrees(krovak.inverse(-east, -north)), LON, LAT).max() < 1e-5


def test_scale_and_convergence_are_projs():
    step = 0.002
    south, north = (
        by_proj("+proj=longlat +ellps=bessel", KROVAK, LON, LAT + d) for d in (-step, step)
    )
    geocentric = [
        by_proj("+proj=longlat +ellps=bessel", "+proj=geocent +ellps=bessel", LON, LAT + d)
        for d in (-step, step)
    ]
    meridian = north - south
    scale = np.hypot(*meridian[:2]) / np.linalg.norm(geocentric[1] - geocentric[0], axis=0)
    y, x = krovak.forward(np.radians(LON), np.radians(LAT))
    assert np.abs(krovak.scale_factor(y, x) - scale).max() < 1e-8
    assert np.abs(krovak.convergence(y, x) - np.arctan2(*meridian[:2])).max() < 1e-8


def test_the_textbooks_examples_come_out():
    lon, lat = np.degrees(krovak.inverse(np.array([748446.86]), np.array([1040369.15])))[:, 0]
    assert lat == pytest.approx(50 + 6 / 60 + 17.5012 / 3600, abs=1e-4 / 3600)
    assert lon == pytest.approx(14 + 20 / 60 + 21.2257 / 3600, abs=1e-4 / 3600)
    y, x = 1_279_000 * np.sin([0.6]), 1_279_000 * np.cos([0.6])
    assert krovak.scale_factor(y, x)[0] == pytest.approx(0.99990447, abs=2e-8)


@needs_shared
def test_both_projections_meet_the_epsg_guidance_note():
    name = "points/projection_only.csv"
    position = np.radians(columns(name, "lon_bessel", "lat_bessel"))
    for projection, suffix in ((krovak, "krovak"), (modified_krovak, "modified")):
        expected = columns(name, f"Y_{suffix}", f"X_{suffix}")
        assert np.abs(np.array(projection.forward(*position)) - expected).max() < 0.011


def test_far_places_are_nan():
    assert np.isnan(krovak.forward(np.radians([2.0, 15.0]), np.radians([49.0, 60.0]))).all()
    assert np.isnan(krovak.inverse(np.array([0.0, -7e5, 12e5]), np.array([0.0, -1e6, 6e5]))).all()


def test_geocentric_is_projs():
    lon, lat = RANDOM.uniform(-180, 180, 500), np.linspace(-90, 90, 500)
    height = RANDOM.uniform(-500, 9000, 500)
    expected = by_proj("+proj=longlat +ellps=GRS80", "+proj=geocent +ellps=GRS80", lon, lat, height)
    assert (
        np.abs(GRS80.to_geocentric(np.radians(lon), np.radians(lat), height) - expected).max()
        < 1e-6
    )
    _, back_lat, back_height = GRS80.from_geocentric(*expected)
    assert np.abs(np.degrees(back_lat) - lat).max() < 1e-10
    assert np.abs(back_height - height).max() < 1e-5


@pytest.mark.parametrize("name", [name for name in dir(steps) if "_TO_" in name])
def test_the_fast_datum_shift_is_the_exact_one(name):
    given = np.radians(LON), np.radians(LAT), RANDOM.uniform(0, 3000, len(LON))
    shift = getattr(steps, name)
    fast, exact = np.degrees(shift.in_region(*given)), np.degrees(shift.anywhere(*given))
    assert ground_distance(*fast, *exact).max() < 1e-4


def test_interpolation_is_exact_for_its_degree_and_nan_without_its_nodes():
    east, north = np.meshgrid(np.arange(8.0), 7 - np.arange(8.0))
    values = np.dstack([east * north / 50, (east**3 - north**3 * east) / 3000]).astype("float32")
    grid = Grid(0, 7, 1, 1, values)
    e, n = RANDOM.uniform(1, 6, (2, 200))
    assert np.abs(grid.bilinear(e, n)[0] - e * n / 50).max() < 1e-6
    assert np.abs(grid.bicubic(e, n)[1] - (e**3 - n**3 * e) / 3000).max() < 1e-6
    rim, outside = (np.array([0.5, 6.5, 3]), np.array([3, 3, 0.5])), np.array([-0.1, 7.1, np.nan])
    assert np.isnan(grid.bicubic(*rim)).all()
    assert not np.isnan(grid.bilinear(*rim)).any()
    assert np.isnan(grid.bilinear(outside, np.full(3, 3.0))).all()
