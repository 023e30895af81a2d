"""Setting out a boundary and testing identical points, from the export to the papers."""

import os
import re
from io import BytesIO
from random import Random
from zipfile import ZipFile

import pytest
from qgis.core import QgsGeometry, QgsPointXY

import real_plans
from job_world import Job
from krovak_toolbox.core.formats.cadastre.vfk.rows import change_from
from krovak_toolbox.core.plane.places import Point
from krovak_toolbox.processing.jobs import review
from krovak_toolbox.processing.jobs.access import reading
from krovak_toolbox.processing.jobs.records import input_of, steps_of
from krovak_toolbox.processing.plans import geometries
from krovak_toolbox.processing.plans.change_files import checked
from krovak_toolbox.processing.plans.order import numbering_of
from krovak_toolbox.processing.plans.staking import draft_staking
from made_changes import MadeExport
from paper_texts import check_czech_and_small, texts_in
from qgis_support import Log, numbered, records, refusal, run, values
from support import EXAMPLES, REFERENCE, needs_reference

# As the real protocol of the setting out lists them.
MEETING = {
    "675-442": "743/1, 744/2, 839",
    "675-456": "743/1, 839",
    "675-457": "743/1, 839",
    "675-458": "743/1, 743/4, 744/2",
    "675-468": "743/1, 840/1",
    "675-469": "743/1, 840/1",
    "675-472": "743/1, 743/5, 840/1",
    "675-473": "743/1, 743/4, 743/5",
    "728-735": "743/1, 838/2, 839, 840/1",
}
RANDOM = int(os.environ.get("KROVAK_RANDOM_STAKINGS", "2"))
PARTS = ("popispole.pdf", "prot.pdf", "ss.txt", "vfk.vfk", "vytyc.pdf", "zap.pdf")
MARKS = "4001 745000.02 1045000\n4002 745000 1045030.03\n4003 745020 1045000\n4004 745020 1045030"


@pytest.fixture
def export(tmp_path):
    path = tmp_path / "export.vfk"
    path.write_text(MadeExport().text(), encoding="utf-8")
    return str(path)


@pytest.fixture
def job(tmp_path):
    return Job.new(tmp_path / "job.gpkg", CADASTRAL_AREA="999901", RECORD="57-1/2026")


def real_protocol():
    return (REFERENCE / "changes/mukarov/protocol.txt").read_text(encoding="utf-8")


def listed_after(heading):
    block = real_protocol().partition(heading)[2].strip().partition("\n\n")[0]
    return {n: (float(y), float(x)) for n, y, x in map(str.split, block.splitlines())}


def stale(job):
    with reading(job.path) as tables:
        return review.stale_steps(tables)


@needs_reference
def test_mukarov_is_set_out_as_its_real_papers_say(tmp_path):
    folder, file, log = tmp_path / "papers", tmp_path / "corners.txt", Log()
    results = run(
        "stakeboundary",
        log,
        EXPORT=str(REFERENCE / real_plans.MUKAROV),
        NUMBERS=" ".join(MEETING),
        RECORD="876-1064/2017",
        MEASURED=numbered(listed_after("1. měření")),
        LENGTHS="675-457 675-442 = 16.15\n675-456 675-457 = 26.95\n675-472 675-473 = 34.75",
        MARKS="barva\n675-469 675-473 = kolík\n675-458 = sloupek plotu",
        INSTRUMENT=str(file),
        PAPERS=str(folder),
    )
    rows = records(results["OUTPUT"])
    assert [row["parcels"] for row in rows] == list(MEETING.values())
    assert (results["PASSED"], results["OVER_LIMIT_COUNT"]) == (True, 0)
    assert (round(rows[6]["error"], 2), rows[6]["measured_point"]) == (0.08, "7")  # its Sxy
    sent = [tuple(map(float, line.split()[1:3])) for line in file.read_text().splitlines()]
    assert sent == list(listed_after("Vytyčení metodou GNSS RTK-VRS VRSNOW").values())
    names = [f"700321_ZPMZ_00876_{part}" for part in PARTS]
    assert ZipFile(folder / "700321_ZPMZ_00876.zip").namelist() == names
    texts = texts_in(folder)
    assert "bod č. 728-735 na hranici mezi pozemky p. č. 743/1, 838/2, 839, 840/1" in texts["vytyc"]
    assert "675-473 721627.57 1056231.12 8 721627.56 1056231.10 kolík" in texts["vytyc"]
    assert "743/1, 743/4, 743/5, 744/2, 838/2, 839, 840/1" in texts["popispole"]
    assert "006750457 006750442 16.14 16.15 -0.01" in texts["prot"]
    check_czech_and_small(folder)
    change = change_from((folder / names[3]).read_bytes(), "change.vfk")
    assert [row.place for row in change.rows("SOBR")] == [complex(r["x"], r["y"]) for r in rows]
    assert not re.search("rodné|průkaz", " ".join(texts.values()), re.I)


@needs_reference
@pytest.mark.parametrize("name", [real_plans.JAMA, real_plans.HRBOV, real_plans.SALADIN])
def test_random_parcels_name_those_that_touch_them_and_pass_the_check(name):
    export, random = real_plans.export_of(name), Random(4)
    numbering = numbering_of(real_plans.FREE_RECORD, "", export)
    parcels = [p for p in export.office.parcels if p.shape and p.number]
    shapes = [(parcel, geometries.polygon(parcel.shape)) for parcel in parcels]
    for parcel in random.sample([p for p in parcels if p.cadastre == numbering.area], RANDOM):
        settings = {"NUMBERS": f"parcel: {parcel.number}", "NEW_PLACES": True}
        corners = draft_staking(export, numbering, settings, None)[0].corners
        measured = [Point.at(c.number, c.target + 0.03) for c in corners]
        staking, _ = draft_staking(export, numbering, settings, None, measured)
        assert (len(staking.checks), staking.over_limit_count) == (len(corners), 0)
        checked(staking.change(export.office), export, "", {}, lambda: None)
        for corner in corners[:5]:
            spot = QgsGeometry.fromPointXY(QgsPointXY(-corner.point.y, -corner.point.x))
            near = {other.id for other, shape in shapes if shape.distance(spot) < 0.007}
            assert near == {other.id for other in corner.parcels if other.shape}, corner.number


def test_a_job_keeps_the_export_without_its_owners(job, tmp_path):
    made = MadeExport()
    made.put("OPSUB", ID=1, RODNE_CISLO="8501011234")
    (tmp_path / "owners.vfk").write_text(made.text(), encoding="utf-8")
    job.run("stakeboundary", EXPORT=str(tmp_path / "owners.vfk"), NUMBERS="1-2")
    with reading(job.path) as tables:
        kept = input_of(tables, steps_of(tables)[-1].facts.inputs["EXPORT"][1])
    rows = ZipFile(BytesIO(kept)).read("1.vfk")
    assert (b"&DSOBR" in rows, b"8501011234" in rows) == (True, False)


def test_a_job_gives_its_measurements_and_the_step_follows_them(job, export):
    given = {"EXPORT": export, "NUMBERS": "parcel: 10"}
    assert "no check measurement" in job.run("stakeboundary", **given)
    assert (job.results["PASSED"], job.points()) == (False, {})
    job.add(MARKS)
    job.run("stakeboundary", **given)
    assert (job.results["PASSED"], stale(job)) == (True, [])
    job.add("4001 745000.90 1045000", ON_DUPLICATE="replace")
    assert len(stale(job)) == 1
    job.run("recomputejob")
    assert (stale(job), "4001 was measured 0.90 m from 1-2" in job.protocol()) == ([], True)


@pytest.mark.parametrize("repeat", ["keep", "replace", "average"])
def test_a_measurement_under_the_number_of_a_copy_is_judged_as_it_came(job, export, repeat):
    job.add("1-2 745000 1045000\n1-3 745000 1045030")
    job.add("1-2 745000.30 1045000", ON_DUPLICATE=repeat)
    job.run("stakeboundary", EXPORT=export, NUMBERS="1-2 1-3")
    assert values(job.results["OUTPUT"], "dy") == [pytest.approx(0.3), None]


def test_a_book_joins_the_record_and_a_mark_over_its_limit_is_owned_up_to(tmp_path):
    job = Job.computed(tmp_path / "job.gpkg", CADASTRAL_AREA="999901", RECORD="57-1/2026")
    given = {"EXPORT": str(EXAMPLES / "export.vfk"), "PAPERS": str(tmp_path / "papers")}
    job.run("stakeboundary", NUMBERS="214/2", PAIRS="12-4 = 1", STATIONS="4001 4002", **given)
    texts = texts_in(tmp_path / "papers")
    assert (job.results["OVER_LIMIT_COUNT"], "nevyhovuje" in texts["prot"]) == (1, True)
    assert "4002 742425.50 1042010.51" in texts["prot"]
    assert "stanovisko 4001, orientace 4002" in texts["prot"]
    assert ("Stanovisko 4001" in texts["zap"], "4002" in texts["vytyc"]) == (True, True)
    assert "Mezní odchylka byla překročena" in " ".join(texts["vytyc"].split())
    check_czech_and_small(tmp_path / "papers")


def test_a_layer_of_the_maps_own_points_checks_nothing(export):
    log, copies = Log(), numbered({"999901000010002": (745000, 1045000)})
    found = run("stakeboundary", log, EXPORT=export, NUMBERS="1-2", MEASURED=copies)
    assert (found["PASSED"], "taken for copies" in " ".join(log.warnings)) == (False, True)


def test_papers_are_written_again_but_never_over_a_scan_or_a_plan(export, tmp_path):
    given = {"EXPORT": export, "PAPERS": str(tmp_path / "papers"), "NUMBERS": "1-2"}
    own = tmp_path / "papers" / "999901_ZPMZ_00057_vytyc.pdf"
    run("stakeboundary", **given)
    run("stakeboundary", **given | {"NUMBERS": "1-3"})
    assert "bod č. 1-3" in texts_in(own.parent)["vytyc"]
    own.write_bytes(b"%PDF scan")
    run("stakeboundary", **given)
    assert ZipFile(own.with_name("999901_ZPMZ_00057.zip")).read(own.name) == b"%PDF scan"
    own.with_name("999901_GP_00057.pdf").write_bytes(b"%PDF plan")
    assert "is not replaced" in refusal("stakeboundary", **given)
    own.unlink()
    before = {path: path.read_bytes() for path in own.parent.iterdir()}
    run("stakeboundary", **given | {"NUMBERS": "1-4"})
    assert (own.exists(), {path: path.read_bytes() for path in before}) == (True, before)


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"NUMBERS": "1-2\n9-9"}, "line 2"),
        ({"CLIENT": "Novák, 850101/1234"}, "birth number"),
        ({"RADIUS": -1}, "at least 0.01"),
        ({"INSTRUMENT": "corners.rw5"}, "are not written"),
    ],
)
def test_bad_input_writes_nothing(job, export, tmp_path, given, cause):
    file = tmp_path / given.pop("INSTRUMENT", "corners.gsi")
    given = {"EXPORT": export, "NUMBERS": "1-2", "INSTRUMENT": str(file), **given}
    assert (cause in job.refusal("stakeboundary", **given), file.exists()) == (True, False)


def test_the_instrument_gets_short_numbers_and_millimetres(export, tmp_path):
    file = tmp_path / "corners.gsi"
    run("stakeboundary", EXPORT=export, NUMBERS="1-3", INSTRUMENT=str(file))
    assert re.findall(r"\+0*(\S+)", file.read_text()) == ["1-3", "745000000", "1045030000"]


def test_identical_points_name_what_lies_outside_their_circle(job, export):
    job.add(f"{MARKS}\n1 745010 1045010\n2 745010 1045050\n4005 745300 1045000")
    pairs = "1-2 = 4001\n1-3 = 4002\n1-6 = 4003"
    told = job.run("identicalpoints", EXPORT=export, IDENTICAL=pairs, CIRCLE="TEMPORARY_OUTPUT")
    assert (job.results["PASSED"], job.results["OUTSIDE_COUNT"]) == (False, 1)
    assert "brackets: 2 (7.92)" in told
    assert values(job.results["CIRCLE"], "radius") == [pytest.approx(27.06, abs=0.005)]
    job.run("identicalpoints", EXPORT=export, IDENTICAL=pairs, NUMBERS="1")
    assert job.results["PASSED"]
    assert "at least two" in job.refusal("identicalpoints", EXPORT=export, IDENTICAL="1-2 = 4001")


def test_a_layer_can_stand_for_the_export():
    old = numbered({"999901000010002": (745000, 1045000), "999901000010003": (745000, 1045030)})
    new = numbered({"1-2": (745000.1, 1045000), "4002": (745000, 1045030.5)})
    log = Log()
    found = run("identicalpoints", log, CONTROL=old, MEASURED=new, IDENTICAL="1-2=1-2\n1-3=4002")
    assert values(found["OUTPUT"], "ok") == [True, False]
    assert "tested by the code 3" in " ".join(log.warnings)


def test_a_plan_hands_in_its_identical_points(job, export, tmp_path):
    job.add(f"{MARKS}\n1 745000 1045010\n2 745020 1045010\n4005 745000 1045070.04")
    pairs, folder = "1-2 = 4001\n1-4 = 4005\n1-6 = 4003", tmp_path / "papers"
    job.run("geometricplan", EXPORT=export, JOINS="1 2", IDENTICAL=pairs, PAPERS=str(folder))
    texts = texts_in(folder)
    assert (
        "000010004 4 000574005 745000.00 1045070.04 0.00 0.04 0.03 0.52 vyhovuje" in texts["prot"]
    )
    assert ("Kružnice identických bodů" in texts["prot"], "1-4" in texts["nacrt"]) == (True, True)
    change = change_from(next(folder.glob("*.vfk")).read_bytes(), "change.vfk")
    assert 1045070 + 745000j in [row.place for row in change.rows("SOBR")]
    job.add("4005 745000 1045071", ON_DUPLICATE="replace")
    assert len(stale(job)) == 1
    job.run("geometricplan", EXPORT=export, JOINS="1 2", IDENTICAL=pairs)
    assert not job.results["PASSED"]
