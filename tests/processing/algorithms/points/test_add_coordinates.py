import subprocess

import numpy as np
import pytest

from krovak_toolbox.core.formats.positions import read_position
from krovak_toolbox.processing.crs.notations import NOTATIONS
from qgis_support import Log, coordinates, point_layer, records, refusal, run, values

RANDOM = np.random.default_rng(13)


def geoconvert(lines, *options):
    done = subprocess.run(
        ["GeoConvert", *options], input="\n".join(lines), capture_output=True, text=True, check=True
    )
    return done.stdout.splitlines()


def test_mgrs_equals_geoconvert_worldwide_and_reads_back():
    boxes = [
        (-180, 180, -90, 90, 7000),
        (0, 13, 55, 65, 1000),
        (-1, 43, 71, 85, 1000),
        (-180, 180, 83, 90, 500),
        (-180, 180, -90, -79, 500),
    ]
    places = [
        p
        for w, e, s, n, count in boxes
        for p in zip(RANDOM.uniform(w, e, count), RANDOM.uniform(s, n, count))
    ]
    places += [
        (0, 90),
        (0, -90),
        (15, 50),
        (180, 10),
        (3, 56),
        (9, 72),
        (12, 0),
        (12, 84),
        (12, -80),
    ]
    found = values(
        run("addcoordinates", INPUT=point_layer(places, "EPSG:4326"), COORDINATES=["MGRS"])[
            "OUTPUT"
        ],
        "mgrs",
    )
    assert found == geoconvert([f"{lat:.14f} {lon:.14f}" for lon, lat in places], "-m")
    for text, expected in zip(found, geoconvert(found, "-u", "-p", "1")):
        position = read_position(text)
        assert [position.east, position.north] == list(map(float, expected.split()[1:])), text


def test_every_notation_is_added_and_reads_back():
    source = point_layer(
        [(14, 50, 100), (19.139241439, 48.734072842, 384.234), (2.3, 48.9, 50)],
        "EPSG:4258",
        y=[1, 2, 3],
    )
    log = Log()
    first = records(run("addcoordinates", log, INPUT=source)["OUTPUT"])[0]
    assert list(first) == ["y_old", "y", "x", "lat", "lon", "mgrs", "scale_factor", "convergence"]
    assert "y 1, x 1" in log
    czech, slovak, far = records(
        run("addcoordinates", INPUT=source, COORDINATES=list(NOTATIONS), SOURCE_HEIGHT="ETRS89")[
            "OUTPUT"
        ]
    )
    expected = {
        "y": 774041.354,
        "x_jtsk05": 6048448.769,
        "h_bpv": 54.368,
        "y_jtsk03": None,
        "h_evrf2007": None,
    }
    assert {name: czech[name] for name in expected} == pytest.approx(expected, abs=0.001)
    assert (slovak["y_jtsk03"], slovak["h_bpv"], slovak["y_jtsk05"]) == pytest.approx(
        (418268.966, 340.8, None), abs=0.001
    )
    assert (far["y"], far["utm_zone"], far["x_s42"]) == (None, "31U", None)
    assert abs(czech["h_egm96"] - czech["h_bpv"]) < 1
    assert czech["correction"] == pytest.approx(
        (czech["scale_factor"] - 1 - 54.4 / 6.38e6) * 1e5, abs=0.02
    )
    for text in (
        "{y} {x}",
        "{y_jtsk05} {x_jtsk05}",
        "{lat_dms} {lon_dms}",
        "{geo_x} {geo_y} {geo_z}",
        "Bessel {lat_bessel} {lon_bessel}",
        "{utm_zone} {utm_e} {utm_n}",
        "{x_s42} {y_s42}",
    ):
        at = read_position(text.format(**czech))
        place = point_layer([(at.east, at.north, at.z or 0)], at.crs)
        back = run("reproject", INPUT=place, TARGET_CRS="EPSG:4258", ASSUMED_HEIGHT=54)["OUTPUT"]
        assert coordinates(back)[0] == pytest.approx((14, 50), abs=3e-8), text
    assert "need heights" in refusal("addcoordinates", INPUT=source, COORDINATES=["heights"])
