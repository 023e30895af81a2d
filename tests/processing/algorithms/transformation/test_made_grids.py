"""The main job against results in closed form, on the grids that the tests make."""

import os
import subprocess
import sys

import numpy as np
import pytest
from osgeo import osr

import host
import made_grids
from qgis_support import coordinates, layer, point_layer
from reprojecting import reprojected

RANDOM = np.random.default_rng(31)
CZECH = RANDOM.uniform((12.8, 49.2, 200), (17.2, 50.4, 900), (200, 3))
SLOVAK = RANDOM.uniform((18.4, 48.1, 200), (22.2, 48.9, 900), (200, 3))


def by_proj(source, target, places):
    ends = [osr.SpatialReference(), osr.SpatialReference()]
    for end, code in zip(ends, (source, target)):
        end.ImportFromEPSG(code)
        end.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return np.array(osr.CoordinateTransformation(*ends).TransformPoints(places.tolist()))[:, :2]


def moved(places, source, target, **more):
    result = reprojected(point_layer(list(places), source), target, **more)
    return coordinates(result, z=places.shape[1] == 3)


def test_the_czech_shift_is_applied_with_its_sign_both_ways():
    jtsk = moved(CZECH[:, :2], "EPSG:4258", "EPSG:5514")
    newer = jtsk + np.transpose(made_grids.czech_shift(*jtsk.T)) - 5e6
    assert np.abs(newer + 5e6 - jtsk).max() > 0.1
    assert moved(CZECH[:, :2], "EPSG:4258", "EPSG:5516") == pytest.approx(newer, abs=1e-4)
    assert moved(jtsk, "EPSG:5514", "EPSG:5516") == pytest.approx(newer, abs=1e-4)


def test_the_slovak_shift_is_applied_with_its_sign_both_ways():
    newer = moved(SLOVAK[:, :2], "EPSG:4258", "EPSG:8353")
    bessel = by_proj(8353, 8351, newer)
    shift = np.transpose(made_grids.slovak_shift(*bessel.T)[::-1]) / 3600
    jtsk = by_proj(8351, 8353, bessel + shift)
    assert np.abs(jtsk - newer).max() > 0.3
    assert moved(SLOVAK[:, :2], "EPSG:4258", "EPSG:5514") == pytest.approx(jtsk, abs=1e-4)
    assert moved(jtsk, "EPSG:5514", "EPSG:8353") == pytest.approx(newer, abs=1e-4)


@pytest.mark.parametrize(
    ("places", "system", "quasigeoid"),
    [
        (CZECH, "Bpv", made_grids.czech_quasigeoid),
        (SLOVAK, "Bpv", made_grids.slovak_quasigeoid),
        (SLOVAK, "EVRF2007", made_grids.slovak_evrf2007),
    ],
)
def test_a_quasigeoid_is_taken_off_and_put_back(places, system, quasigeoid):
    there = moved(places, "EPSG:4258", "EPSG:5514", SOURCE_HEIGHT="ETRS89", TARGET_HEIGHT=system)
    assert there[:, 2] == pytest.approx(places[:, 2] - quasigeoid(*places.T[:2]), abs=1e-4)
    back = moved(there, "EPSG:5514", "EPSG:4258", SOURCE_HEIGHT=system, TARGET_HEIGHT="ETRS89")
    assert back[:, 2] == pytest.approx(places[:, 2], abs=1e-4)


def test_every_vertex_of_a_ring_moves_as_a_point_does():
    rings = [[*CZECH[at : at + 3, :2].tolist(), CZECH[at, :2].tolist()] for at in range(0, 150, 3)]
    texts = ["(" + ", ".join(f"{lon!r} {lat!r}" for lon, lat in ring) + ")" for ring in rings]
    polygons = layer([f"POLYGON ({a}, {b})" for a, b in zip(texts[::2], texts[1::2])], "EPSG:4258")
    alone = moved(np.concatenate(rings), "EPSG:4258", "EPSG:5514")
    assert np.array_equal(coordinates(reprojected(polygons, "EPSG:5514")), alone)
    assert alone.max() < -400_000


def test_any_other_process_refuses_the_made_grids():
    script = """
import host
host.import_package()
from krovak_toolbox.core.geodesy import System, Transformation
Transformation(System.ETRS89, System.JTSK).apply(14, 50)
"""
    assert os.environ["KROVAK_GRIDS"] == str(made_grids.folder())
    command = [sys.executable, "-c", script]
    done = subprocess.run(command, cwd=host.ROOT / "scripts", capture_output=True, text=True)
    assert "checksum is not that of the official grid" in done.stderr
