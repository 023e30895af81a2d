import re
from collections import defaultdict

import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, edit

from job_world import Job
from qgis_support import Log, layer, point_layer, records, rectangle, refusal, run, values
from samples_cadastre import EAST, NORTH, garden, imported, lines
from support import EXAMPLES, REFERENCE, needs_reference, rows

ACROSS = [(10, 0), (10, 20)]
ALL = {"PARTS": "TEMPORARY_OUTPUT", "POINTS": "TEMPORARY_OUTPUT"}


def example(**changed):
    old = imported()
    given = {"PARCELS": old["PARCELS"], "SOILS": old["SOILS"], "CONTROL": old["POINTS"], **ALL}
    given.update(LINES=str(EXAMPLES / "new_boundaries.geojson"), RECORD="57-12/2026")
    return run("geometricplan", **{**given, **changed})


def areas(found):
    return {row["parcel"]: row["area_final"] for row in records(found["OUTPUT"])}


def sheets(path):
    book = gdal.OpenEx(str(path), gdal.OF_VECTOR)
    return {
        sheet.GetName(): [list(row.items().values()) for row in sheet]
        for sheet in map(book.GetLayer, range(book.GetLayerCount()))
    }


def test_the_example_gives_the_decrees_files(tmp_path):
    found = example(PAPERS=str(tmp_path / "papers"), REPORT=str(tmp_path / "plan.html"))
    assert (found["PASSED"], found["DIFFERENCE"]) == (True, 0)
    assert areas(found) == {"214/2": 910, "214/3": 833, "215": 1465, "220/1": 3020, "220/2": 560}
    assert found["PAPERS"] == str(tmp_path / "papers")
    plan, workbook, *_, computation = sorted((tmp_path / "papers").iterdir())
    names = [plan.name, workbook.name, computation.name]
    assert names == ["999901_GP_00057.pdf", "999901_GP_00057.xlsx", "999901_ZPMZ_00057_vymery.pdf"]
    assert plan.read_bytes()[:4] == computation.read_bytes()[:4] == b"%PDF"
    book = sheets(workbook)
    assert list(book) == ["Výkaz", "Výměry", "Souřadnice", "BPEJ"]
    assert [book["Výkaz"][-1][at] for at in (0, 1, 4)] == ["Celkem", 6788, 6788]
    assert sum(row[2] for row in book["BPEJ"]) == 6788
    numbers = [str(row[0]) for row in book["Souřadnice"]]
    older = [int(number[2:]) for number in numbers if number.startswith("1-")]
    assert "1-9" in numbers[: len(older)] and older == sorted(older)
    page = (tmp_path / "plan.html").read_text(encoding="utf-8")
    assert "67\u00a088" in page and "Měřítko 1:500" in page


@pytest.mark.parametrize(("length", "scale"), [(140, 1000), (900, 500)])
def test_the_sketch_has_the_whole_parcel_while_the_change_is_legible(tmp_path, length, scale):
    old, page = layer([rectangle(EAST, NORTH, length, 20)], parcel=["7"]), tmp_path / "plan.html"
    run("geometricplan", PARCELS=old, LINES=lines(ACROSS), REPORT=str(page))
    assert f"Měřítko 1:{scale} " in page.read_text(encoding="utf-8")


def test_the_sketch_is_to_scale_with_the_new_line_in_red(tmp_path):
    run("geometricplan", PARCELS=garden(), LINES=lines(ACROSS), REPORT=str(tmp_path / "a.html"))
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    drawn = defaultdict(list)
    for *ends, colour in re.findall(r'points="(\S+),(\S+) (\S+),(\S+)" \S+ stroke="(\S+)"', page):
        a, b, c, d = map(float, ends)
        drawn[colour].append(abs(complex(a - c, b - d)))
    assert "Měřítko 1:250" in page
    north_arrow = 20
    lengths = max(drawn["#ff0000"]), sum(drawn["#000000"]) - north_arrow
    assert lengths == pytest.approx((80, 400))


def test_edited_parts_give_the_next_run_its_numbers():
    first = example()
    parts = first["PARTS"]
    assert areas(example(EDITED=parts)) == areas(first)
    with edit(parts):
        for part in parts.getFeatures("parcel = '220/2'"):
            parts.changeAttributeValue(part.id(), 0, "st. 97")
    again = records(example(EDITED=parts, NUMBERS="220/1 = 220\n\na = z")["OUTPUT"])
    assert [(row["parcel"], row["land_kind"], row["bpej"]) for row in again[-1:]] == [
        ("st. 97", 13, None)
    ]
    assert "line 2: No parcel or part is called “7/9”" in refusal(
        "geometricplan", PARCELS=garden(), LINES=lines(ACROSS), NUMBERS="\n7/9 = 8"
    )


def test_a_job_keeps_the_points_and_the_papers(tmp_path):
    job = str(tmp_path / "job.gpkg")
    run("newjob", OUTPUT=job, CADASTRAL_AREA="999901", RECORD="57-12/2026", AUTHOR="<A>")
    run("importvfk", INPUT=str(EXAMPLES / "cadastre.vfk"), JOB=job)
    first, second = (example(JOB=job, CONTROL=None, RECORD=None)["POINTS"] for _ in range(2))
    assert records(first) == records(second) == records(example()["POINTS"])
    assert values(first, "point")[0] == "999901000570001"
    run("parcelareas", INPUT=imported()["PARCELS"], JOB=job)
    run("jobprotocol", JOB=job, OUTPUT=str(tmp_path / "protocol.html"))
    page = (tmp_path / "protocol.html").read_text(encoding="utf-8")
    assert "Výkaz dosavadního" in page and "Protocol of parcel areas" in page and "<A>" not in page


def test_an_area_over_its_limit_is_not_balanced_and_is_stated(tmp_path):
    log, old = Log(), garden(registered=640, area_code=0, quality=6, title_sheet="=1+1")
    report = tmp_path / "tables.xlsx"
    found = run("geometricplan", log, PARCELS=old, LINES=lines(ACROSS), REPORT=str(report))
    assert (found["PASSED"], found["DIFFERENCE"]) == (False, -40)
    assert "over the limit of 10.59" in log
    statement = sheets(report)["Výkaz"]
    assert "o -40 m²; početní odchylka překračuje" in statement[-1][0]
    assert statement[0][9] == "'=1+1"


def test_surveyed_coordinates_stand_beside_those_of_the_map(tmp_path):
    facts = {"point": ["12-3"], "quality": [8], "y_surveyed": [745e3], "x_surveyed": [1045000.4]}
    known = point_layer([(EAST, NORTH)], **facts)
    report = tmp_path / "a.xlsx"
    run("geometricplan", PARCELS=garden(), LINES=lines(ACROSS), CONTROL=known, REPORT=str(report))
    assert ["12-3", 745e3, 1045e3, 8, 745e3, 1045000.4, None] in sheets(report)["Souřadnice"]


def test_parcels_merge_without_lines_and_an_outline_may_be_a_polygon():
    old = layer(
        [rectangle(EAST + 10 * n, NORTH, 10, 20 + n) for n in (0, 1, 5)], parcel=list("123")
    )
    log = Log()
    assert areas(run("geometricplan", log, PARCELS=old)) == {"2": 410}
    assert "stay as they are: 3" in log and "without a registered area: 1, 2" in log
    no_lines = layer([], kind="LineString")
    assert areas(run("geometricplan", PARCELS=old, LINES=no_lines)) == {"2": 410}
    house = layer([rectangle(EAST + 5, NORTH + 5, 8, 10)])
    found = run("geometricplan", PARCELS=old, LINES=house, **ALL)
    assert areas(found) == {"1/1": 150, "1/2": 80, "2": 180}
    assert values(found["PARTS"], "letter") == [None, "a", "b", None]


@pytest.mark.parametrize(("given", "code"), [(12345, "012345"), ("../Jáma", "000000")])
def test_the_files_are_named_by_six_digits_whatever_the_field_holds(tmp_path, given, code):
    old, folder = garden(cadastre=given), tmp_path / "papers"
    run("geometricplan", PARCELS=old, LINES=lines(ACROSS), RECORD="5", PAPERS=str(folder))
    assert [path.name[:7] for path in folder.iterdir()] == [f"{code}_"] * 7


def test_soil_that_is_missing_or_doubled_is_named():
    given = {"PARCELS": garden(land_kind=5), "LINES": lines(ACROSS)}
    log, half = Log(), rectangle(EAST, NORTH, 30, 15)
    found = run("geometricplan", log, SOILS=layer([half], bpej=[100]), **given)
    assert values(found["OUTPUT"], "bpej") == ["00100:300", "00100:150"]
    assert "7/1: 100 m² lie in no soil unit" in log
    assert "overlap" in refusal("geometricplan", SOILS=layer([half] * 2, bpej=["1", "2"]), **given)
    assert "no field “bpej”" in refusal("geometricplan", SOILS=layer([half]), **given)


@pytest.mark.parametrize(("number", "shares"), [("7", "00100:400"), ("st. 7", None)])
def test_a_building_plot_of_an_unknown_kind_has_no_soil_shares(number, shares):
    soils = layer([rectangle(EAST, NORTH, 30, 20)], bpej=["00100"])
    found = run("geometricplan", PARCELS=garden(parcel=number), LINES=lines(ACROSS), SOILS=soils)
    assert values(found["OUTPUT"], "bpej")[0] == shares


def test_a_bad_line_is_named_and_nothing_is_written(tmp_path):
    short = lines(ACROSS, [(20, 0), (20, 19.9)])
    outputs = {"OUTPUT": str(tmp_path / "a.gpkg"), "PAPERS": str(tmp_path)}
    message = refusal("geometricplan", PARCELS=garden(), LINES=short, **outputs)
    assert "feature 2: The line ends at Y 744980.00 X 1044980.10, 0.10 m from" in message
    assert not list(tmp_path.iterdir())
    assert "1 to 89999" in refusal(
        "geometricplan", PARCELS=garden(), LINES=lines(ACROSS), RECORD="x"
    )


@needs_reference
@pytest.mark.parametrize("is_selected", [False, True])
@pytest.mark.parametrize("plan", ["154-25/2018", "134-273/2009", "138-122/2011"])
def test_confirmed_plans_come_out_as_confirmed(plan, is_selected):
    old, drawn = imported(REFERENCE / "vfk" / "jama.zip"), defaultdict(list)
    for row in (row for row in rows("plans/jama_plan_lines.csv") if row["plan"] == plan):
        drawn[row["line"]].append(f"-{row['Y']} -{row['X']}")
    table = [row for row in rows("plans/jama_plans.csv") if row["plan"] == plan]
    given = {"PARCELS": old["PARCELS"], "CONTROL": old["POINTS"], "SOILS": old["SOILS"]}
    if is_selected:
        names = ", ".join(f"'{row['parcel']}'" for row in table if row["state"] == "old")
        chosen = run(
            "native:extractbyexpression", INPUT=old["PARCELS"], EXPRESSION=f"parcel IN ({names})"
        )
        given.update(PARCELS=chosen["OUTPUT"], CONTROL=None)
    given["RECORD"] = plan
    given["LINES"] = layer([f"LINESTRING ({', '.join(one)})" for one in drawn.values()])
    found = run(
        "geometricplan", NUMBERS="1246/4 = st. 127" * plan.startswith("154"), **given, **ALL
    )
    ours = {row["parcel"]: row for row in records(found["OUTPUT"])}
    confirmed = {row["parcel"]: row for row in table if row["state"] == "new"}
    assert ours.keys() == confirmed.keys()
    for number, row in confirmed.items():
        figures = [str(ours[number][field]) for field in ("area_final", "area_code", "land_kind")]
        assert figures == [row["area"], row["area_code"], row["land_kind"]]
        assert sorted((ours[number]["bpej"] or "").split()) == sorted(row["bpej"].split())
    lettered = [row["area_final"] for row in records(found["PARTS"]) if row["letter"]]
    assert lettered == [61, 23] * plan.startswith("138")


@pytest.mark.parametrize("stored", ["15", "247-15", "002470015", "610372002470015"])
def test_new_points_follow_a_known_one_in_any_spelling(tmp_path, stored):
    job = Job.new(tmp_path / "job.gpkg", CADASTRAL_AREA="610372", RECORD="247")
    job.add(f"{stored} {-EAST - 10} {-NORTH}")
    report = tmp_path / "tables.xlsx"
    job.run("geometricplan", PARCELS=garden(), LINES=lines(ACROSS), REPORT=str(report), **ALL)
    assert values(job.results["POINTS"], "point")[1] == "610372002470016"
    assert [str(row[0]) for row in sheets(report)["Souřadnice"][-2:]] == ["15", "16"]
    assert len(job.points()) == 2


def test_a_warning_that_explains_a_refusal_reaches_the_log():
    log = Log()
    with pytest.raises(QgsProcessingException, match="Nothing changes"):
        run("geometricplan", log, PARCELS=garden(), LINES=lines([(500, 0), (530, 0)]))
    assert "30.00 m lie outside the parcels" in log
