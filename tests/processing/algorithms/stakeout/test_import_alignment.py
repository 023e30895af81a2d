import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsVectorLayer

from job_world import Job
from made_axes import ROAD, START, alignment_xml, axis_of, chained, landxml
from plane_places import places
from qgis_support import Log, coordinates, records, refusal, run, values
from support import EXAMPLES, REFERENCE, needs_reference

BOTH = {"AXIS": "TEMPORARY_OUTPUT", "REPORT": "TEMPORARY_OUTPUT"}


@pytest.fixture
def saved(tmp_path):
    def save(*alignments, head=""):
        (tmp_path / "road.xml").write_text(landxml(*alignments, head=head), encoding="utf-8")
        return str(tmp_path / "road.xml")

    return save


def test_the_example_gives_its_points_and_a_smooth_axis():
    log = Log()
    results = run("importalignment", log, INPUT=str(EXAMPLES / "road.xml"), INTERVAL=200, **BOTH)
    rows = records(results["OUTPUT"])
    assert " ".join(row["point"] for row in rows) == (
        "ZU TP1 PK1 1 KP1 PT1 2 TT1 TP2 PK2 3 KP2 PT2 4 KU"
    )
    assert (rows[7]["chainage"], rows[7]["note"]) == (1000, "Chainage break: 410.000 = 1000.000")
    assert (rows[-1]["y"], rows[-1]["x"]) == pytest.approx((741900, 1042020), abs=1e-4)
    assert (results["FAULTS"], log.warnings, results["AXIS"].crs().authid()) == (0, [], "EPSG:5514")


def test_the_axis_is_drawn_in_true_arcs_within_a_tenth_of_a_millimetre(saved):
    found = run("importalignment", INPUT=saved(alignment_xml(chained(ROAD))), **BOTH)["AXIS"]
    exact = axis_of(ROAD).elements
    assert values(found, "kind")[:3] == ["straight", "clothoid", "arc"]
    assert values(found, "parameter")[1] == pytest.approx((250 * 60) ** 0.5)
    assert values(found, "r_end")[5:7] == pytest.approx([None, -180])
    for index, feature in enumerate(found.getFeatures()):
        shape = feature.geometry()
        assert ("CircularString" in shape.asWkt()) == (feature["kind"] != "straight")
        assert shape.length() == pytest.approx(exact.length[index], abs=1e-5)
        fine = QgsGeometry(shape.constGet().segmentize(1e-4))
        for z in exact.places(np.full(23, index), np.linspace(0, exact.length[index], 23)):
            assert fine.distance(QgsGeometry.fromWkt(f"POINT ({-z.imag} {-z.real})")) < 1e-4


def test_faults_are_told_and_a_name_stays_text(saved):
    first, second = chained([(50, 0, 0), (50, 0, 0)])
    broken = alignment_xml(
        [first, second._replace(start=second.start + 0.05, heading=0.71)], "&lt;b>"
    )
    log = Log()
    results = run("importalignment", log, INPUT=saved(broken, alignment_xml(chained(ROAD))), **BOTH)
    assert log.warnings == ["<b>, 50.000: A gap of 0.050 m.", "<b>, 50.000: A kink of +0.6366 gon."]
    with open(results["REPORT"], encoding="utf-8") as report:
        assert "<b>" not in report.read()
    numbers = values(results["OUTPUT"], "point")
    assert (results["FAULTS"], len(set(numbers)), numbers[-1]) == (2, len(numbers), "KU/2")


@pytest.mark.parametrize(
    ("start", "given", "declared", "expected", "warning"),
    [
        (START, "EPSG:8353", "", "EPSG:8353", ""),
        (START, "EPSG:5513", "", "EPSG:5514", ""),
        (START, None, "8353", "EPSG:8353", ""),
        (START, None, "32633", "EPSG:5514", "say otherwise"),
        (START + 5e6 + 5e6j, None, "", "EPSG:5516", ""),
        (-5548000 - 458000j, "EPSG:32633", "", "EPSG:32633", ""),
        (-5548000 - 458000j, None, "32633", "EPSG:32633", ""),
        (-5548000 - 458000j, None, "", "", "no CRS"),
        (-5548000 - 458000j, "EPSG:5514", "", "EPSG:5514", "outside"),
    ],
)
def test_the_crs_is_the_users_the_files_or_that_of_the_ranges(
    saved, start, given, declared, expected, warning
):
    head, log = f'<CoordinateSystem epsgCode="{declared}"/>', Log()
    path = saved(alignment_xml(chained(ROAD, start)), head=head)
    results = run("importalignment", log, INPUT=path, CRS=given, **BOTH)
    assert results["OUTPUT"].crs().authid() == expected
    assert coordinates(results["OUTPUT"])[0] == pytest.approx([-start.imag, -start.real], abs=1e-6)
    assert [warning in text for text in log.warnings] == [True] * bool(warning)
    back = run("chainage", INPUT=results["OUTPUT"], AXIS=results["AXIS"])["OUTPUT"]
    assert values(back, "chainage") == pytest.approx(values(back, "chainage_old"), abs=1e-4)


def test_the_points_join_a_job(tmp_path):
    job = str(Job.new(tmp_path / "job.gpkg").path)
    found = run("importalignment", INPUT=str(EXAMPLES / "road.xml"), JOB=job, PREFIX="O")["OUTPUT"]
    stored = QgsVectorLayer(f"{job}|layername=points")
    assert values(stored, "point") == values(found, "point")
    assert np.abs(places(stored) - places(found)).max() < 1e-3


def test_what_cannot_be_imported_is_refused(saved):
    path = saved(alignment_xml(chained(ROAD)))
    assert "projected CRS" in refusal("importalignment", INPUT=path, CRS="EPSG:4326")
    assert "the limit is" in refusal("importalignment", INPUT=path, INTERVAL=1e-4)
    assert "one of: road" in refusal("importalignment", INPUT=path, ALIGNMENT="x")
    assert "not LandXML" in refusal("importalignment", INPUT=str(EXAMPLES / "README.md"))


@needs_reference
@pytest.mark.parametrize(("name", "crs"), [("STN02.xml", None), ("BC001_provi.xml", "EPSG:2056")])
def test_real_axes_give_their_own_points_back(name, crs):
    path = str(REFERENCE / "alignment" / name)
    results = run("importalignment", INPUT=path, CRS=crs, AXIS="TEMPORARY_OUTPUT")
    back = run("chainage", INPUT=results["OUTPUT"], AXIS=results["AXIS"])["OUTPUT"]
    assert values(back, "chainage") == pytest.approx(values(back, "chainage_old"), abs=1e-4)
    assert np.abs(values(back, "offset")).max() < 1e-4
