import re
from xml.etree import ElementTree

import pytest

from faults import fault, imported
from job_world import Job
from qgis_support import Log, point_layer, records, refusal, run
from support import EXAMPLES

HOUSE = "house_as_staked.txt"


def places(layer):
    return [row[name] for row in records(layer) for name in ("y", "x", "h")]


@pytest.mark.parametrize("ending", [".gsi", ".SDR"])
@pytest.mark.parametrize("name", ["exportpoints", "convertpoints"])
def test_an_instruments_file_is_read_back_to_the_millimetre(tmp_path, name, ending):
    path, log, source = tmp_path / f"house{ending}", Log(), imported(HOUSE)
    run(name, log, INPUT=source if name == "exportpoints" else fault(HOUSE), OUTPUT=str(path))
    assert "Y as the easting and X as the northing" in log
    assert "1042000.003     742530.004" in path.read_text() or (
        "81..10+0000000742530004 82..10+0000001042000003" in path.read_text()
    )
    job = Job.new(tmp_path / "job.gpkg")
    job.run("loadfieldbook", FIELD_BOOK=str(path))
    assert list(job.points()) == ["101", "102", "103", "104"]
    assert places(job.layer()) == pytest.approx(places(source), abs=1e-6)


@pytest.mark.parametrize(
    ("crs", "place", "text", "code"),
    [
        ("EPSG:5514", (-742530.004, -1042000.003), "-1042000.003 -742530.004", ["5514"]),
        ("EPSG:5513", (1042000.003, 742530.004), "-1042000.003 -742530.004", []),
        ("EPSG:25833", (458000.001, 5548000.002), "5548000.002 458000.001", ["25833"]),
        ("", (-10, -20), "-20.000 -10.000", []),
    ],
)
def test_landxml_has_the_northing_and_the_easting(tmp_path, crs, place, text, code):
    path, log = tmp_path / "a.xml", Log()
    source = point_layer([place], crs, point=["1"])
    run("exportpoints", log, INPUT=source, OUTPUT=str(path), DECIMALS=2)
    root = ElementTree.parse(path)
    assert root.findtext(".//{*}CgPoint") == text
    assert [node.get("epsgCode") for node in root.iterfind("{*}CoordinateSystem")] == code
    assert "do not apply" in log
    assert "have no height" in log


@pytest.mark.parametrize("ending", [".rw5", ".jxl", ".RAW", ".job", ".are", ".dat"])
def test_another_instruments_ending_is_refused(tmp_path, ending):
    path = str(tmp_path / f"a{ending}")
    assert "are not written" in refusal("exportpoints", INPUT=imported(HOUSE), OUTPUT=path)
    assert "are not written" in refusal("convertpoints", INPUT=fault(HOUSE), OUTPUT=path)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("crs", ["EPSG:4258", "EPSG:4936", "EPSG:2263"])
def test_an_instrument_gets_only_metres_in_a_plane(tmp_path, crs):
    source = point_layer([(14, 50)], crs, point=["1"])
    assert "in metres" in refusal("exportpoints", INPUT=source, OUTPUT=str(tmp_path / "a.gsi"))


def test_design_points_have_millimetres_and_no_quality_code(tmp_path):
    job = Job.computed(tmp_path / "job.gpkg")
    axis = run("importalignment", INPUT=str(EXAMPLES / "road.xml"), AXIS="TEMPORARY_OUTPUT")
    job.run("pointsfromchainage", AXIS=axis["AXIS"], INTERVAL=100, FIRST=901)

    def exported(name, **more):
        log, path = Log(), tmp_path / name
        run("exportpoints", log, INPUT=job.layer(), QUALITY=3, OUTPUT=str(path), **more)
        assert log.warnings == []
        return path.read_text(encoding="cp1250")

    text, start = exported("a.txt"), job.points()["901"]
    y, x = f"{start['y']:.3f}", f"{start['x']:.3f}"
    assert re.search(rf"^901 +{y} +{x} +- +ZU$", text, re.MULTILINE)
    assert re.search(r"^1( +\d+\.\d\d){3} 3\b", text, re.MULTILINE)
    back = {
        r["point"]: r for r in records(run("importpoints", INPUT=str(tmp_path / "a.txt"))["OUTPUT"])
    }
    assert list(back) == list(job.points())
    assert [back["901"][name] for name in ("h", "quality", "note")] == [None, None, "ZU"]
    assert f"901;{y};{x};;;ZU".replace(".", ",") in exported("a.csv")
    assert f"\n-{y}\n" in exported("a.dxf")
    assert re.search(r"^901( +\d+\.\d\d){2} ", exported("b.txt", DECIMALS=2), re.MULTILINE)


def test_a_list_of_design_points_alone_is_read_back(tmp_path):
    job, path = Job.new(tmp_path / "job.gpkg"), str(tmp_path / "a.txt")
    axis = run("importalignment", INPUT=str(EXAMPLES / "road.xml"), AXIS="TEMPORARY_OUTPUT")
    job.run("pointsfromchainage", AXIS=axis["AXIS"])
    run("exportpoints", INPUT=job.layer(), OUTPUT=path)
    back = records(run("importpoints", INPUT=path)["OUTPUT"])
    for row, stored in zip(back, records(job.layer())):
        assert (row["y"], row["x"]) == pytest.approx((stored["y"], stored["x"]), abs=5.1e-4)
        assert (row["h"], row["quality"], row["note"]) == (None, None, stored["note"])
    assert len(back) == len(job.points())
