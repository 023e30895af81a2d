"""krovak:geometricplan on the office's export, alone and as a step of a job."""

import pytest

from change_meaning import point_name, read
from job_world import Job
from made_changes import ORIGIN, MadeExport
from qgis_support import Log, layer, numbered, records, refusal, run
from support import EXAMPLES

Y, X = ORIGIN.imag, ORIGIN.real
ENDS = {"1": (Y + 0.05, X + 10), "2": (Y + 20, X + 10)}


@pytest.fixture
def export(tmp_path):
    (tmp_path / "export.vfk").write_text(MadeExport().text(), encoding="utf-8")
    return str(tmp_path / "export.vfk")


def wkt(kind, *places):
    return (
        f"{kind}{', '.join(f'{-Y - z.imag} {-X - z.real}' for z in places)}{')' * kind.count('(')}"
    )


def areas(found):
    return {row["parcel"]: row["area_final"] for row in records(found["OUTPUT"])}


def test_the_protocol_says_how_far_a_point_was_moved(export, tmp_path):
    log, change, report = Log(), tmp_path / "change.vfk", tmp_path / "plan.html"
    given = {"EXPORT": export, "NEW_POINTS": numbered(ENDS), "JOINS": "1 2"}
    found = run("geometricplan", log, CHANGE_VFK=str(change), REPORT=str(report), **given)
    assert areas(found) == {"10/1": 400, "10/2": 200} and found["CHANGE_VFK"] == str(change)
    assert "Point 1 was moved by 0.05 m" in report.read_text(encoding="utf-8")
    checked = run("checkchange", INPUT=str(change), EXPORT=export)
    assert checked["ERROR_COUNT"] == 0


def test_a_selection_of_parcels_merges(export):
    parcels = run("importvfk", INPUT=export, PARCELS="TEMPORARY_OUTPUT")["PARCELS"]
    parcels.setSubsetString("parcel IN ('10', '11')")
    assert areas(run("geometricplan", EXPORT=export, PARCELS=parcels)) == {"11": 1300}


def test_the_whole_layer_beside_its_export_merges_no_two_owners():
    export = str(EXAMPLES / "export.vfk")
    parcels = run("importvfk", INPUT=export, PARCELS="TEMPORARY_OUTPUT")["PARCELS"]
    assert "Nothing says what" in refusal("geometricplan", EXPORT=export, PARCELS=parcels)


def test_an_old_corner_may_be_written_as_the_export_has_it():
    found = run("stakeboundary", EXPORT=str(EXAMPLES / "export.vfk"), NUMBERS="120005 00120006")
    assert [row["point"] for row in records(found["OUTPUT"])] == [
        "999901000120005",
        "999901000120006",
    ]


def test_empty_details_are_named_by_their_titles(export, tmp_path):
    log = Log()
    run("geometricplan", log, EXPORT=export, MERGED="10 11", PAPERS=str(tmp_path / "papers"))
    assert "Cadastral office for" in log


@pytest.mark.parametrize("has_export", [True, False])
def test_an_easement_is_no_merger(export, has_export):
    parcels = run("importvfk", INPUT=export, PARCELS="TEMPORARY_OUTPUT")["PARCELS"]
    found = run(
        "geometricplan",
        EASEMENTS=layer([wkt("LINESTRING (", 20 + 3j, 44 + 3j)]),
        EASEMENT_WIDTH=1,
        BURDENED="TEMPORARY_OUTPUT",
        **({"EXPORT": export} if has_export else {"PARCELS": parcels}),
    )
    parts = {row["parcel"]: row["area_exact"] for row in records(found["BURDENED"])}
    assert parts == pytest.approx({"10": 20, "11": 28}) and not areas(found)


def test_a_refusal_writes_nothing_and_keeps_the_earlier_files(export, tmp_path):
    change, folder = tmp_path / "change.vfk", tmp_path / "papers"
    change.write_text("earlier")
    squares = [wkt("POLYGON ((", z, z + 5, z + 5 + 5j, z + 5j, z) for z in (5 + 5j, 8 + 8j)]
    given = {"EXPORT": export, "CHANGE_VFK": str(change), "PAPERS": str(folder)}
    assert "overlap at Y 7450" in refusal("geometricplan", EASEMENTS=layer(squares), **given)
    unreserved = {"NEW_POINTS": numbered(ENDS), "JOINS": "1 2", "NUMBERS": "10/2 = 10/9"}
    assert "does not pass its check" in refusal("geometricplan", **unreserved, **given)
    assert change.read_text() == "earlier" and not list(folder.glob("*"))


def test_a_change_file_needs_an_export(export, tmp_path):
    parcels = run("importvfk", INPUT=export, PARCELS="TEMPORARY_OUTPUT")["PARCELS"]
    given = {"MERGED": "10 11", "CHANGE_VFK": str(tmp_path / "change.vfk")}
    assert "Set EXPORT" in refusal("geometricplan", PARCELS=parcels, **given)
    assert "Set EXPORT" in refusal("geometricplan", **given)


def test_a_change_file_is_no_export(export, tmp_path):
    change = tmp_path / "change.vfk"
    run(
        "geometricplan",
        EXPORT=export,
        NEW_POINTS=numbered(ENDS),
        JOINS="1 2",
        CHANGE_VFK=str(change),
    )
    change.write_bytes(b'&HVERZE;"6.0"\r\n' + change.read_bytes())
    assert "proposed change" in refusal("geometricplan", EXPORT=str(change), MERGED="10 11")


def test_the_plan_follows_a_corrected_and_a_renumbered_point(export, tmp_path):
    job = Job.new(tmp_path / "job.gpkg", CADASTRAL_AREA="999901", RECORD="57-1/2026")
    job.run("importvfk", INPUT=export)
    job.add("".join(f"{name} {y:.2f} {x:.2f}\n" for name, (y, x) in ENDS.items()))
    job.run("geometricplan", EXPORT=export, JOINS="1 2", LENGTHS="1 2 = 20")
    assert areas(job.results) == {"10/1": 400, "10/2": 200}
    (tmp_path / "export.vfk").unlink()
    job.run("renumberpoints", NUMBERS="2 = 20")
    job.add(f"20 {Y + 20:.2f} {X + 12:.2f}\n", ON_DUPLICATE="replace")
    job.run("recomputejob")
    assert (job.results["RECOMPUTED_COUNT"], job.results["FAILURE_COUNT"]) == (1, 0)
    assert "220" in job.protocol() and job.places()["1"][:2] == ENDS["1"]


def test_a_second_plan_of_the_record_keeps_the_numbers_of_its_crossings(export, tmp_path):
    job = Job.new(tmp_path / "job.gpkg", CADASTRAL_AREA="999901", RECORD="57")
    given = {"EASEMENTS": layer([wkt("LINESTRING (", 20 + 3j, 44 + 3j)]), "EXPORT": export}
    numbers = []
    for width in (1, 1.5):
        job.run("geometricplan", EASEMENT_WIDTH=width, CHANGE_VFK=str(tmp_path / "c.vfk"), **given)
        numbers.append(list(map(point_name, read(tmp_path / "c.vfk").rows("SOBR"))))
    assert numbers == [[f"57-{own}" for own in range(1, 7)]] * 2 and len(job.points()) == 6


def test_a_job_lends_the_export_that_it_keeps(tmp_path):
    job = Job.new(tmp_path / "job.gpkg", CADASTRAL_AREA="999901", RECORD="57")
    assert "that keeps one" in job.refusal("stakeboundary", NUMBERS="12-5")
    job.run("importvfk", INPUT=str(EXAMPLES / "export.vfk"))
    job.run("importpoints", INPUT=str(EXAMPLES / "export_points.txt"))
    job.run("geometricplan", JOINS="1 2 3", CHANGE_VFK=str(tmp_path / "change.vfk"))
    assert areas(job.results) == {"214/2": 881, "214/3": 855}
    job.run("stakeboundary", NUMBERS="12-5 12-6")
    first, second = records(job.results["OUTPUT"])
    job.add("".join(f"{n} {p['y'] + 0.03} {p['x']}\n" for n, p in ((4001, first), (4002, second))))
    job.run("identicalpoints", IDENTICAL="12-5 = 4001\n12-6 = 4002")
    assert job.results["OVER_LIMIT_COUNT"] == 0
    y, x, _ = job.places()["2"]
    job.add(f"2 {y + 1} {x}\n", ON_DUPLICATE="replace")
    job.run("recomputejob")
    assert job.results["RECOMPUTED_COUNT"] and not job.results["FAILURE_COUNT"]


@pytest.mark.parametrize("name", ["LINES", "EASEMENTS"])
def test_a_line_that_misses_a_measured_point_by_a_hair_keeps_its_number(export, name):
    corners = [5 + 5j, 12.0049 + 5j, 12 + 9j, 5 + 9j]
    measured = {str(at): (Y + z.imag, X + z.real) for at, z in enumerate(corners, 11)}
    measured["12"] = (Y + 5, X + 12.005)
    drawn = {name: layer([wkt("POLYGON ((", *corners, corners[0])])}
    given = {"EXPORT": export, "NEW_POINTS": numbered(measured), "POINTS": "TEMPORARY_OUTPUT"}
    points = records(run("geometricplan", **given, **drawn)["POINTS"])
    assert {row["point"] for row in points if row["state"] == "new"} == set(measured)
