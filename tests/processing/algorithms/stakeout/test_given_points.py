import numpy as np
import pytest
from qgis.core import QgsVectorLayer

from job_world import Job
from plane_places import ORIGIN, at, places
from qgis_support import Log, layer, numbered, records, refusal, run, values

KNOWN = {"4001": -200, "4002": -120, "VB": 0, "11": 90j, "12": 150j, "14": 300j, "M": -50 + 30j}
KNOWN = {number: ORIGIN + complex(place) for number, place in KNOWN.items()}
TANGENTS = {"START": "4001", "VERTEX": "VB", "END": "14"}


def control():
    return numbered({number: (z.imag, z.real) for number, z in KNOWN.items()})


def by_number(given):
    return {"BY_NUMBER": " ".join(given.values())}


def in_table(job, table, field):
    return values(QgsVectorLayer(f"{job}|layername={table}"), field)


@pytest.fixture
def job(tmp_path):
    path = str(Job.new(tmp_path / "job.gpkg").path)
    (tmp_path / "list").write_text("\n".join(f"{n} {z.imag} {z.real}" for n, z in KNOWN.items()))
    run("importpoints", INPUT=str(tmp_path / "list"), JOB=path)
    return path


@pytest.mark.parametrize(
    ("name", "given"),
    [
        ("circularcurve", TANGENTS),
        ("curvefromstart", TANGENTS),
        ("curvethroughpoints", {"START": "4002", "MIDDLE": "M", "END": "12"}),
        ("curvefromtangents", {"A": "4001", "B": "4002", "C": "11", "D": "12"}),
    ],
)
def test_numbers_give_the_curve_that_clicks_give(name, given):
    clicks = {parameter: at(KNOWN[number]) for parameter, number in given.items()}
    expected, first = places(run(name, **clicks)["OUTPUT"]), next(iter(given))
    mixed = {**clicks, first: None, "BY_NUMBER": f" 0{given[first]}"}
    for typed in (by_number(given), mixed):
        assert (
            np.abs(places(run(name, CONTROL=control(), **typed)["OUTPUT"]) - expected).max() < 1e-9
        )


def test_a_tangent_polygon_is_typed_as_numbers():
    corners = ", ".join(f"{-KNOWN[n].imag} {-KNOWN[n].real}" for n in ("4001", "VB", "14"))
    drawn = run("alignment", INPUT=layer([f"LINESTRING ({corners})"]), RADIUS=100)
    typed = run("alignment", NUMBERS="4001, VB 14", CONTROL=control(), RADIUS=100)
    assert records(typed["OUTPUT"]) == records(drawn["OUTPUT"])
    assert "three vertices" in refusal("alignment", NUMBERS="4001 VB", CONTROL=control())


def test_a_jobs_points_are_set_out_by_number(job):
    log, given = Log(), by_number({"STATION": "VB", "ORIENTATION": "4001"})
    found = run("stakeout", log, JOB=job, NUMBERS="M 14–11", SCALE=1, **given)["OUTPUT"]
    assert values(found, "point") == ["M", "14", "12", "11"]
    assert values(found, "direction")[1:] == pytest.approx([300] * 3)
    assert values(found, "distance")[1:] == pytest.approx([300, 150, 90])
    assert "14-11 that no point has: 1." in log
    assert len(in_table(job, "points", "point")) == len(KNOWN)
    run("stakeout", JOB=job, INPUT=numbered({"R1": (745010, 1045010)}), **given)
    assert in_table(job, "points", "point")[-1] == "R1"


def test_a_curves_points_and_the_reports_join_the_job(job, tmp_path):
    found = run("circularcurve", JOB=job, PREFIX="O-", INTERVAL=100, **by_number(TANGENTS))
    numbers = values(found["OUTPUT"], "point")
    assert numbers == ["O-TK", "O-1", "O-KK", "O-2", "O-3", "O-KT"]
    assert set(in_table(job, "points", "point")) == {*KNOWN, *numbers}
    run("linethroughobstacle", JOB=job, MEASURES="P - 30\n2 300 40\nK")
    run("jobprotocol", JOB=job, OUTPUT=str(tmp_path / "all.html"))
    protocol = (tmp_path / "all.html").read_text(encoding="utf-8")
    assert "O-KK" in protocol
    assert "Line through an obstacle" in protocol


@pytest.mark.parametrize(
    ("changed", "expected"),
    [
        ({"BY_NUMBER": "7 M"}, "no point 7"),
        ({"NUMBERS": "11 7 12-99"}, "does not have: 7, 12-99."),
        ({"NUMBERS": ";"}, "does not have"),
        ({"STATION": at(ORIGIN)}, "and has 2. Not clicked: ORIENTATION"),
        ({"BY_NUMBER": "VB"}, "and has 1."),
        ({"NUMBERS": ""}, "Set one of INPUT"),
        ({"CONTROL": None}, "Set CONTROL"),
    ],
)
def test_a_missing_or_doubled_point_is_refused(changed, expected):
    given = {"CONTROL": control(), "NUMBERS": "11", "BY_NUMBER": "VB M"}
    assert expected in refusal("stakeout", **{**given, **changed})


SPELLINGS = ("15", "247-15", "002470015", "610372002470015")


@pytest.mark.parametrize("stored", SPELLINGS)
def test_every_spelling_names_one_point_of_a_job(tmp_path, stored):
    job = Job.new(tmp_path / "job.gpkg", CADASTRAL_AREA="610372", RECORD="247")
    numbers = (stored, "16", "17", "4001")
    job.add("\n".join(f"{n} {745000 + 10 * at} 1045000" for at, n in enumerate(numbers)))
    for typed in SPELLINGS:
        job.run("stakeout", BY_NUMBER=f"{typed} 4001", NUMBERS=f"{typed}..17 {typed}", SCALE=1)
        assert values(job.results["OUTPUT"], "distance") == pytest.approx([0, 10, 20, 0])
