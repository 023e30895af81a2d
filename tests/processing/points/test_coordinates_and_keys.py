import json
import subprocess

import numpy as np
import pytest

from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.formats.positions import read_position
from krovak_toolbox.core.geodesy.helmert import Helmert
from krovak_toolbox.core.geodesy.local_key import Key, likely_blunder
from krovak_toolbox.core.survey.point_numbers import compose, split
from krovak_toolbox.processing.crs.notations import NOTATIONS
from qgis_support import Log, coordinates, layer, point_layer, records, refusal, run, values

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


def test_default_fields_and_all_the_others():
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


@pytest.mark.parametrize(
    "text",
    [
        "748446,86 1040369,15",
        "Y=748 446,86; X=1 040 369,15",
        "-748446.86,-1040369.15",
        "1040369.15 748446.86 362.4",
        "Y 748446.86 X 1040369.15",
        "S-JTSK Y X 748446.86 1040369.15",
    ],
)
def test_typed_sjtsk(text):
    position = read_position(text)
    assert (position.crs, position.east, position.north) == ("EPSG:5514", -748446.86, -1040369.15)


@pytest.mark.parametrize(
    "text",
    [
        "50.1040833N, 14.3381389E",
        "14,3381389 50,1040833",
        "50 6 14.7 14 20 17.3",
        "WGS84 50.1040833 14.3381389 250",
        "N 50°06.245' E 014°20.288333'",
        "50°6'14,7\" s. š., 14°20'17,3\" v. d.",
    ],
)
def test_typed_degrees(text):
    position = read_position(text)
    assert (position.east, position.north) == pytest.approx((14.3381389, 50.1040833), abs=1e-7)


@pytest.mark.parametrize(
    "text", ["", "Praha 7-1", "748446 104036", "50°61' 14°", "33UVX5266650392", "61UVR55", "91 181"]
)
def test_texts_that_are_no_position(text):
    with pytest.raises(KrovakError):
        read_position(text)


@pytest.mark.parametrize("form", ["{y} {x}", "{x} {y}", "-{x} -{y}", "{y} -{x}", "-{y} -{x}"])
def test_repair_axes(form):
    wkt = "LINESTRING Z ({} 7, {} 8)".format(
        *(form.format(y=y, x=x) for y, x in ((745000.5, 1045000), (745010, 1045020)))
    )
    result = run("repairaxes", INPUT=layer([wkt, None], ""))["OUTPUT"]
    assert coordinates(result, z=True).tolist() == [
        [-745000.5, -1045000, 7],
        [-745010, -1045020, 8],
    ]
    assert (result.crs().authid(), result.featureCount()) == ("EPSG:5514", 2)
    assert "feature 2" in refusal("repairaxes", INPUT=layer([wkt, "LINESTRING Z (0 0 0, 1 1 1)"]))


def test_point_numbers():
    kinds = {
        "000914240420": ("42", "trigonometric"),
        "000914240421": ("42.1", "associated"),
        "000000914242010": ("201", "densification"),
        "144000000501": ("501", "control"),
        "144000004001": ("4001", "auxiliary"),
        "144000020001": ("1", "detail"),
        "610372001230045": ("45", "detail"),
    }
    for number, (own, kind) in kinds.items():
        parts = split(number)
        assert (parts.own, parts.kind) == (own, kind)
        group = (
            {"sheet": parts.sheet} if parts.sheet else {"area": parts.area, "record": parts.record}
        )
        assert compose(own, digits=len(number), **group) == number
    source = point_layer([(0, 0)] * 2, point=["4001", "2/8A"])
    assert values(
        run("pointnumbers", INPUT=source, CADASTRAL_AREA="610372", RECORD=12)["OUTPUT"],
        "point_full",
    ) == ["610372000124001", None]
    assert "No number" in refusal(
        "pointnumbers", INPUT=source, CADASTRAL_AREA="610372", DIGITS="12"
    )


LOCAL = RANDOM.uniform(0, 900, (8, 2))
NAMES = [str(n) for n in range(8)]
KEYS = {
    "congruent": (
        Key.from_similarity(745000, 1045000, 1, 4.2),
        f"745000 1045000 1 {4.2 * 200 / np.pi}",
    ),
    "similarity": (
        Key.from_similarity(745000, 1045000, 0.98, -0.1),
        f"745000; 1045000; 0,98; {-20 / np.pi}",
    ),
    "affine": (
        Key("affine", np.array([745e3, 1045e3]), np.array([[1.01, 0.2], [-0.1, 0.97]])),
        "745000 1045000 1.01 0.2 -0.1 0.97",
    ),
}


def fitted(source, target, tmp_path, log=None, crs=("", "EPSG:5514"), **more):
    layers = [
        point_layer(side, system, point=NAMES[: len(side)])
        for side, system in zip((source, target), crs)
    ]
    options = {"KEY": str(tmp_path / "key.json"), "REPORT": str(tmp_path / "key.html"), **more}
    return run("fitkey", log, SOURCE=layers[0], TARGET=layers[1], **options)


@pytest.mark.parametrize("kind", KEYS)
def test_a_known_key_is_recovered_and_equals_the_typed_one(kind, tmp_path):
    key, typed = KEYS[kind]
    results = fitted(-LOCAL, -key.apply(LOCAL), tmp_path, KIND=kind)
    assert results["STANDARD_ERROR"] < 1e-8
    others, log = np.array([LOCAL.mean(axis=0), (5000, 5000)]), Log()
    for given in ({"KEY": results["KEY"]}, {"PARAMETERS": typed}):
        moved = run("applykey", log, INPUT=point_layer(-others, ""), **given)["OUTPUT"]
        assert coordinates(moved) == pytest.approx(-key.apply(others), abs=1e-4)
        assert moved.crs().authid() == "EPSG:5514"
    assert log.warnings[0].endswith(": 1 (2).")


def test_a_spatial_key_finds_the_czech_parameters(tmp_path):
    places = np.column_stack(
        [RANDOM.uniform(*span, 8) for span in ((13, 17), (49, 50.5), (200, 900))]
    )
    typed = "-572.203 -85.328 -461.934 4.97311727 1.52900087 5.24832714 -3.5393"
    source = point_layer(places, "EPSG:4937")
    target = coordinates(
        run("applykey", INPUT=source, PARAMETERS=typed, TARGET_CRS="EPSG:5516")["OUTPUT"], z=True
    )
    official = run("reproject", INPUT=source, TARGET_CRS="EPSG:5516")["OUTPUT"]
    assert target[:, :2] == pytest.approx(coordinates(official), abs=2e-4)
    results = fitted(places, target, tmp_path, crs=("EPSG:4937", "EPSG:5516"), KIND="spatial")
    again = run("applykey", INPUT=source, KEY=results["KEY"])["OUTPUT"]
    assert coordinates(again, z=True) == pytest.approx(target, abs=1e-4)
    key = Helmert(1, 2, 3, 5e4, -9e4, 3e5, 12, exact=True)
    assert list(vars(Key.from_helmert(key).helmert()).values())[:7] == pytest.approx(
        [1, 2, 3, 5e4, -9e4, 3e5, 12]
    )


def test_jung_blunders_and_refusals(tmp_path):
    target, log = KEYS["similarity"][0].apply(LOCAL) + RANDOM.normal(0, 0.02, LOCAL.shape), Log()
    target[5] += 0.6
    results = fitted(-LOCAL, -target, tmp_path, log)
    assert "Point 5 is a likely blunder" in log
    moved = run("applykey", INPUT=point_layer(-LOCAL, ""), KEY=results["KEY"], JUNG=True)["OUTPUT"]
    assert coordinates(moved) == pytest.approx(-target, abs=1e-8)
    assert fitted(-LOCAL, -target, tmp_path, EXCLUDE="5")["STANDARD_ERROR"] < 0.04
    alarms = sum(
        bool(likely_blunder("affine", LOCAL, LOCAL + RANDOM.normal(0, 0.1, LOCAL.shape)))
        for _ in range(200)
    )
    assert alarms < 12
    fitted(-LOCAL[:, ::-1], -target, tmp_path, log)
    assert "mirrored" in log
    line = np.array([(0, 0), (10, 10), (30, 30.001)])
    with pytest.raises(Exception, match="collinear"):
        fitted(line, line, tmp_path, KIND="affine")
    with pytest.raises(Exception, match="at least 2"):
        fitted(line[:1], line[:1], tmp_path)


def test_a_key_of_version_1_opens(tmp_path):
    stored = {
        "format": "krovak-local-key",
        "version": 1,
        "kind": "affine",
        "source_crs": "",
        "target_crs": "EPSG:5514",
        "shift": [745000, 1045000],
        "matrix": [[1, 0], [0, 2]],
        "identical": None,
        "residuals": None,
        "hull": None,
    }
    path, source = tmp_path / "key.json", point_layer([(-1, -2)], "")
    path.write_text(json.dumps(stored))
    assert coordinates(run("applykey", INPUT=source, KEY=str(path))["OUTPUT"]).tolist() == [
        [-745001, -1045004]
    ]
    path.write_text(json.dumps({**stored, "version": 2}))
    assert "newer plugin" in refusal("applykey", INPUT=source, KEY=str(path))


@pytest.mark.parametrize("text", ["lon=8.54 lat=47.37", "B=47.37 L=8.54", "47.37 8.54"])
def test_labels_tell_the_order_abroad(text):
    assert (read_position(text).east, read_position(text).north) == (8.54, 47.37)
