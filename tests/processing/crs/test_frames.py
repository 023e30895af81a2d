import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
)

from qgis_support import Log, coordinates, point_layer, refusal, run
from reprojecting import HEIGHTS, K1, K1_JTSK, reprojected
from support import columns, ground_distance, needs_shared


@pytest.mark.parametrize(
    ("crs", "expected"),
    [
        ("EPSG:5514", K1_JTSK[:2]),
        ("EPSG:5221", K1_JTSK[:2]),
        ("ESRI:102067", K1_JTSK[:2]),
        ("EPSG:5513", (1048448.752, 774041.354)),
        ("EPSG:2065", (1048448.752, 774041.354)),
        ("EPSG:5516", (-5774041.357, -6048448.769)),
        ("EPSG:5515", (6048448.769, 5774041.357)),
    ],
)
def test_czech_crs_both_ways(crs, expected):
    result = reprojected(point_layer([K1], "EPSG:4937"), crs, **HEIGHTS)
    assert result.crs().authid() == crs
    assert coordinates(result, z=True)[0] == pytest.approx((*expected, 54.368), abs=0.001)
    for position in [expected, expected[::-1]][: 1 + (expected[0] > 0)]:
        given = point_layer([(*position, 54.368)], crs)
        back = coordinates(reprojected(given, "EPSG:4937", SOURCE_HEIGHT="Bpv"), z=True)[0]
        assert ground_distance(*back[:2], 14, 50) < 0.001
        assert back[2] == pytest.approx(100, abs=0.001)


@needs_shared
def test_slovak_crs_match_the_service():
    lon, lat, y, x = columns("points/sk_service_forward.csv", "lon", "lat", "Y_jtsk03", "X_jtsk03")
    source = point_layer(list(zip(lon, lat)), "EPSG:4258")
    for crs, expected in (("EPSG:8353", (-y, -x)), ("EPSG:8352", (x, y))):
        assert np.abs(coordinates(reprojected(source, crs)).T - expected).max() < 0.001


def test_an_unnamed_krovak_takes_the_official_route_whatever_its_towgs84():
    source = point_layer([K1_JTSK[:2]])
    source.setCrs(
        QgsCoordinateReferenceSystem.fromProj(
            "+proj=krovak +lat_0=49.5 +lon_0=24.83333333333333 +alpha=30.28813972222222 "
            "+k=0.9999 +x_0=0 +y_0=0 +ellps=bessel +towgs84=589,76,481,0,0,0,0 +units=m"
        )
    )
    result = reprojected(source, "EPSG:4258", ASSUMED_HEIGHT=54)
    assert ground_distance(*coordinates(result)[0], 14, 50) < 0.001


@pytest.mark.parametrize(
    "crs", ["EPSG:4326", "EPSG:3857", "EPSG:32633", "EPSG:25833", "EPSG:3035", "EPSG:31287"]
)
def test_foreign_crs_go_through_etrs89(crs):
    source = point_layer([(16.0, 48.9)], "EPSG:4258")
    foreign = run("native:reprojectlayer", INPUT=source, TARGET_CRS=crs)["OUTPUT"]
    official, log = reprojected(source, "EPSG:5514"), Log()
    assert coordinates(reprojected(foreign, "EPSG:5514", log)) == pytest.approx(
        coordinates(official), abs=0.002
    )
    there = reprojected(official, crs)
    assert coordinates(there) == pytest.approx(
        coordinates(foreign), abs=1e-8 if "4326" in crs else 0.002
    )
    assert ("WGS 84 is taken as ETRS89" in log) == (crs[5:] in ("4326", "3857", "32633"))


@pytest.mark.parametrize("crs", ["EPSG:3835", "EPSG:28403"])
def test_s42_has_its_datum_shift(crs):
    named = "PROJ:+proj=tmerc +lon_0=15 +x_0=3500000 +ellps=krass +towgs84=26,-121,-78,0,0,0,0"
    source = point_layer([(14, 50)], "EPSG:4326")
    expected = run("native:reprojectlayer", INPUT=source, TARGET_CRS=named)["OUTPUT"]
    assert coordinates(reprojected(source, crs)) == pytest.approx(coordinates(expected), abs=0.005)


def test_bessel_and_geocentric_coordinates_are_reached():
    ferro = reprojected(point_layer([(-748446.86, -1040369.15)]), "EPSG:4818")
    expected = (14 + 20 / 60 + 21.2257 / 3600 + 17 + 40 / 60, 50 + 6 / 60 + 17.5012 / 3600)
    assert coordinates(ferro)[0] == pytest.approx(expected, abs=1e-4 / 3600)
    geocentric = reprojected(point_layer([K1], "EPSG:4937"), "EPSG:4936")
    assert np.linalg.norm(coordinates(geocentric, z=True)) == pytest.approx(6365731.5, abs=1)
    result = reprojected(geocentric, "EPSG:5514", TARGET_HEIGHT="Bpv")
    assert coordinates(result, z=True)[0] == pytest.approx(K1_JTSK, abs=0.001)


def test_an_unknown_datum_is_refused_unless_approximate():
    source, log = point_layer([(-245000, -88000)], "EPSG:8044"), Log()
    assert "hundreds of metres" in refusal("reproject", INPUT=source, TARGET_CRS="EPSG:5514")
    reprojected(source, "EPSG:5514", log, APPROXIMATE=True)
    assert any("hundreds of metres" in line for line in log.warnings)
