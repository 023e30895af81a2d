from pathlib import Path

import pytest
from osgeo import ogr

from faults import fault, logged
from job_world import Job
from made_levels import RUN, dini, gsi
from qgis_support import Log, layer, numbered, point_layer, records, refusal, run, values
from support import EXAMPLES, REFERENCE, needs_reference, rows

EXAMPLE = str(EXAMPLES / "levelling.txt")


@pytest.fixture
def saved(tmp_path):
    def save(lines):
        (tmp_path / "day.dat").write_text("\r\n".join(lines), encoding="cp1250")
        return str(tmp_path / "day.dat")

    return save


def test_the_example_is_closed_balanced_and_written_as_a_book():
    log = Log()
    results = run("levelling", log, INPUT=EXAMPLE, REPORT="TEMPORARY_OUTPUT")
    found = {row["point"]: row for row in records(results["OUTPUT"])}
    assert list(found) == ["Ab-12", "1", "S1", "R1", "2", "Ab-13"]
    assert [row["sight"] for row in found.values()][:3] == ["start", "foresight", "intermediate"]
    assert (found["R1"]["h_measured"], found["Ab-13"]["h"]) == (225.398, 224.16)
    assert found["R1"]["h"] == pytest.approx(225.398 + 0.006 * 160 / 310)
    assert (results["OVER_COUNT"], results["M0"], log.warnings) == (0, None, [])
    book = Path(results["REPORT"]).read_text(encoding="utf-8")
    assert all(f">{text}<" in book for text in ("-6.00", "22.27", "within", "1.870", "225.401"))
    strict = run("levelling", log, INPUT=EXAMPLE, LIMIT_FACTOR=5, LIMIT_CONSTANT=2)
    assert (strict["OVER_COUNT"], values(strict["OUTPUT"], "ok")[-1]) == (1, False)
    assert "over the limit of 4.78 mm" in log


def test_readings_may_be_typed_or_come_in_a_spreadsheet(tmp_path):
    table = [["Bod", "Vzad", "Vpřed", "Výška"], ["<b>", "1,5", "", "200"], ["B", "", "1,2", ""]]
    book = ogr.GetDriverByName("XLSX").CreateDataSource(str(tmp_path / "book.xlsx"))
    sheet = book.CreateLayer("a", geom_type=ogr.wkbNone)
    for heading in table[0]:
        sheet.CreateField(ogr.FieldDefn(heading))
    for cells in table[1:]:
        feature = ogr.Feature(sheet.GetLayerDefn())
        for index, cell in enumerate(cells):
            feature.SetField(index, cell)
        sheet.CreateFeature(feature)
    del sheet, book
    typed = {"READINGS": "\n".join(map("\t".join, table))}
    for given in (typed, {"INPUT": str(tmp_path / "book.xlsx")}):
        results = run("levelling", log := Log(), REPORT="TEMPORARY_OUTPUT", **given)
        assert values(results["OUTPUT"], "h") == [200, 200.3]
        assert "no closure checks: 1." in log
        assert "<b>" not in Path(results["REPORT"]).read_text(encoding="utf-8")


def test_known_heights_come_from_points_a_table_or_the_job(saved, tmp_path):
    job = str(Job.new(tmp_path / "job.gpkg").path)
    (tmp_path / "list").write_text("A 745000 1045000 300.000\nB 745100 1045000 300.504")
    run("importpoints", INPUT=str(tmp_path / "list"), JOB=job)
    named, heights = {"point": ["A", "B"]}, [300.0, 300.504]
    for known in (
        {"CONTROL": numbered({"A": (745000, 1045000, 300), "B": (745100, 1045000, 300.504)})},
        {"CONTROL": point_layer([(1, 2, h) for h in heights], "", **named)},
        {"CONTROL": layer([None, None], kind="None", h=heights, **named)},
        {"JOB": job},
    ):
        found = run("levelling", INPUT=saved(dini(start=0)), SHARE="by set-ups", **known)["OUTPUT"]
        assert values(found, "h")[2:] == pytest.approx([300.301333, 300.802667, 300.504], abs=1e-6)
    run("jobprotocol", JOB=job, OUTPUT=str(tmp_path / "all.html"))
    assert "Levelling book – day.dat" in (tmp_path / "all.html").read_text(encoding="utf-8")


def test_a_network_names_its_blunder(saved):
    sides = [("A", "B", 1), ("B", "C", 1), ("C", "A", -2), ("A", "D", 3), ("D", "B", -2.05)]
    sides += [("D", "C", -1), ("B", "A", -1.001)]
    lines = [line for a, b, rise in sides for line in gsi([(a, 4.0, b, 4 - rise, 50.0)], start=0)]
    given = {"CONTROL": numbered({"A": (745000, 1045000, 200)}), "REPORT": "TEMPORARY_OUTPUT"}
    results = run("levelling", log := Log(), INPUT=saved(lines), ADJUST=True, **given)
    assert "Suspect: height difference D → B" in log.warnings[0]
    assert results["DEGREES_OF_FREEDOM"] == 4
    found = records(results["OUTPUT"])
    assert len({(row["point"], row["h"], row["sigma_h"]) for row in found}) == 4
    assert [row["run"] for row in found if row["ok"] is False] == [5]
    run("levelling", log, INPUT=saved(gsi(end=100.51)), ADJUST=True)
    assert "nothing was adjusted" in log


def test_each_tool_sends_the_others_file_to_it(saved):
    path, control = saved(gsi(RUN)), numbered({"A": (745000, 1045000)})
    for name in ("fieldbook", "loadfieldbook", "adjustnetwork"):
        assert "(krovak:levelling)" in refusal(name, FIELD_BOOK=path, CONTROL=control)
    assert "(krovak:fieldbook)" in refusal("levelling", INPUT=str(EXAMPLES / "field_book.zap"))


def test_known_points_without_heights_are_refused():
    control = numbered({"Ab-12": (745000, 1045000)})
    assert "no numbered height" in refusal("levelling", INPUT=EXAMPLE, CONTROL=control)


@needs_reference
def test_real_double_runs_report_their_contradictions_and_form_a_network():
    path, log = str(REFERENCE / "levelling" / "dna03_bffb.gsi"), Log()
    theirs = [row for row in rows("levelling/heights.csv") if row["file"] == "dna03_bffb.gsi"]
    found = records(run("levelling", log, INPUT=path)["OUTPUT"])
    assert [(row["run"], row["point"]) for row in found] == [
        (int(r["run"]), r["point"]) for r in theirs
    ]
    apart = [abs(a["h_measured"] - float(b["height"])) > 4.1e-5 for a, b in zip(found, theirs)]
    assert {row["run"] for row, is_apart in zip(found, apart) if is_apart} == {8, 11}
    assert "Run 8, line 256" in log
    assert "Run 11, line 534" in log
    assert "before line 530" in log
    assert run("levelling", INPUT=path, ADJUST=True, DEVIATION=0.5)["DEGREES_OF_FREEDOM"] > 5


def test_in_a_job_a_benchmark_has_any_spelling(tmp_path):
    job = Job.new(tmp_path / "job.gpkg", CADASTRAL_AREA="610372", RECORD="247")
    job.add("610372002470015 745000 1045000 300.000\n16 745100 1045000 300.504")
    readings = "point,back,fore\n247-15,1.5,\n002470016,1.5,1\n17,,1"
    job.run("levelling", READINGS=readings)
    assert values(job.results["OUTPUT"], "h") == pytest.approx([300, 300.504, 301.004])


@pytest.mark.parametrize("name", ["check_first_ls15.gsi", "check_first_dna.gsi"])
def test_a_two_peg_test_before_the_run_is_named(name):
    heights, log = logged("levelling", INPUT=fault(name))
    assert [(row["point"], row["h"]) for row in heights][::2] == [("NB1", 250), ("NB2", 250.75)]
    assert "line 1, 2, 3, 4: This check of the line of sight" in log


def test_a_line_that_was_only_begun_keeps_its_start(saved):
    heights, _ = logged("levelling", INPUT=saved([*gsi()[:2], *gsi()]), REPORT="TEMPORARY_OUTPUT")
    assert [row["h"] for row in heights] == [100, 100, 100.8, 100.3, 100.8, 100.5]


def test_a_record_that_the_dini_marks_as_faulty_is_left_out():
    heights, log = logged("levelling", INPUT=fault("dini_error_flag.dat"))
    assert (heights[-1]["point"], heights[-1]["h"]) == ("B", 300.9)
    assert any("line 7" in text and "marks this record as faulty" in text for text in log.warnings)


def test_foresights_written_with_a_minus_fail():
    heights, log = logged("levelling", INPUT=fault("levelling_signs.csv"))
    assert "line 3, 4: Every foresight is negative and no backsight is" in log.warnings[0]
    assert [row["ok"] for row in heights[1:]] == [False, False]
    heights, log = logged("levelling", READINGS="point back fore height\nA 1.5 - 10\nB - -1.2")
    assert heights[-1]["h"] == 12.7 and "line 3: A negative reading was taken" in log


def test_the_decree_limits_a_levelling_there_and_back():
    given = {"INPUT": fault("there_and_back.txt"), "REPORT": "TEMPORARY_OUTPUT"}
    assert run("levelling", log := Log(), **given)["OVER_COUNT"] == 0
    assert "annex 4.9, allows only 6.32 mm" in log.warnings[0]
    results = run("levelling", log := Log(), STABILISED=True, BENCHMARK_ORDER="I", **given)
    assert results["OVER_COUNT"] == 1 and "over the limit of 6.32 mm" in log
    book = Path(results["REPORT"]).read_text(encoding="utf-8")
    assert "annex 4.8" in book and "annex 4.9" in book


@pytest.mark.parametrize("write", [gsi, dini])
def test_a_terminals_lines_and_control_characters_are_passed_over(write, saved):
    sent = ["C:\\>type COM1", "\x02", *write(), "\x0300000", "\x1a"]
    heights, log = logged("levelling", INPUT=saved(sent))
    assert heights[-1]["h"] == 100.5 and "before or after the records" in log
