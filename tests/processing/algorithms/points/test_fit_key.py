import numpy as np
import pytest

from krovak_toolbox.core.geodesy.helmert import Helmert
from krovak_toolbox.core.geodesy.key_blunders import likely_blunders
from krovak_toolbox.core.geodesy.local_key import Key
from qgis_support import Log, coordinates, point_layer, run

RANDOM = np.random.default_rng(13)


LOCAL = np.random.default_rng(14).uniform(0, 900, (8, 2))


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


def test_jung_lands_the_points_and_a_blunder_or_a_poor_figure_is_named(tmp_path):
    target, log = KEYS["similarity"][0].apply(LOCAL) + RANDOM.normal(0, 0.02, LOCAL.shape), Log()
    target[5] += 0.6
    results = fitted(-LOCAL, -target, tmp_path, log)
    assert "Point 5 is a likely blunder" in log
    moved = run("applykey", INPUT=point_layer(-LOCAL, ""), KEY=results["KEY"], JUNG=True)["OUTPUT"]
    assert coordinates(moved) == pytest.approx(-target, abs=1e-8)
    assert fitted(-LOCAL, -target, tmp_path, EXCLUDE="5")["STANDARD_ERROR"] < 0.04
    alarms = sum(
        bool(likely_blunders("affine", LOCAL, LOCAL + RANDOM.normal(0, 0.1, LOCAL.shape)))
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
