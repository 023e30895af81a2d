import gzip

import pytest
from osgeo import gdal
from qgis.core import QgsLineString, QgsProject, QgsSettings, QgsVectorLayer

import made_dtm
from dtm_samples import CHANGES, DTM, SCHEMAS, STATES, meaning, sample, schema_faults
from krovak_toolbox.core.dtm.catalogue import catalogue_for
from krovak_toolbox.core.dtm.records import POINT_METHOD
from krovak_toolbox.core.dtm.rows import SUFFIXES
from krovak_toolbox.core.formats.jvf.reader import read_jvf
from krovak_toolbox.processing.surveying import remembered_details
from made_dtm import FENCE
from qgis_support import Log, algorithm, numbered, refusal, run
from samples_dtm import DETAILS, draw, draw_all, imported, sql
from support import DATA, needs_reference


@pytest.fixture
def state(tmp_path):
    return made_dtm.write_state(tmp_path / "state.jvf.xml", 1, "1.5.0.2")


@pytest.fixture
def layers(state, tmp_path):
    return imported(state, tmp_path)


def exported(path, log=None, **more):
    """Return the three counts and the change that was written."""
    output = path.with_name("change.jvf.xml")
    result = run("exportdtm", log, **{**DETAILS, "INPUT": str(path), "OUTPUT": str(output), **more})
    return (result["INSERTED"], result["UPDATED"], result["DELETED"]), read_jvf(output)


def refused(path, **more):
    return refusal("exportdtm", **{**DETAILS, "INPUT": str(path), **more})


@needs_reference
@pytest.mark.parametrize("name", CHANGES)
def test_a_real_change_comes_back_the_same_and_valid(name, tmp_path):
    original, (_, again) = read_jvf(DTM / name), exported(imported(DTM / name, tmp_path))
    assert meaning(again.records) == meaning(original.records)
    assert meaning(again.outlines) == meaning(original.outlines)
    assert schema_faults("1.4.3", tmp_path, tmp_path / "change.jvf.xml") == ""


@needs_reference
@pytest.mark.parametrize("name", [*STATES, "v1502_areas_official.jvf.xml", "ukazka_ZPS.xml"])
def test_a_real_state_without_edits_gives_an_empty_change(name, tmp_path):
    log = Log()
    counts, change = exported(imported(sample(name, tmp_path), tmp_path), log)
    assert counts == (0, 0, 0) and change.version == read_jvf(sample(name, tmp_path)).version
    assert "do not differ" in log.warnings[-2] and "not written" not in str(log.warnings)


@needs_reference
def test_every_type_can_be_drawn_in_both_versions(tmp_path):
    for version in SCHEMAS:
        path = imported(made_dtm.write_state(tmp_path / "a.xml", 1, version), tmp_path)
        catalogue, east, drawn = catalogue_for(version), 40, []
        for table, suffix in (("points", "01"), ("lines", "02"), ("definition_points", "04")):
            for kind in catalogue.base_types(suffix):
                east += 1
                holds = {name: catalogue.attribute(name) for name in kind.own_attributes}
                values = {n: max(h.values) for n, h in holds.items() if h.values}
                values |= {n: 1 for n, h in holds.items() if h.kind != "text" and not h.values}
                shape = [(east, 0, 250), (east, 5, 250)][: 1 + (table == "lines")]
                drawn.append((table, shape, {"code": kind.code, **values}))
        draw_all(path, drawn)
        draw(path, "outlines", [(0, 0), (9, 0), (9, 9), (0, 0)], type="OblastiKompletniZPS")
        assert len({record[:2] for record in exported(path)[1].records}) == len(drawn)
        assert schema_faults(version, tmp_path, tmp_path / "change.jvf.xml") == ""


def test_edits_with_the_tools_of_qgis(layers):
    layer, log = QgsVectorLayer(f"{layers}|layername=lines"), Log()
    QgsProject.instance().addMapLayer(layer)
    try:
        layer.startEditing()
        knife = QgsLineString([-741981, -741979], [-1043996, -1043996])
        assert layer.splitFeatures(knife, False, False)[0] == 0
        layer.changeAttributeValue(1, layer.fields().lookupField("DruhPlotu"), 3)
        assert "has unsaved edits" in refused(layers)
        assert layer.commitChanges()
        counts, change = exported(layers, log)
    finally:
        QgsProject.instance().removeMapLayer(layer)
    assert counts == (2, 2, 0) and change.version == "1.5.0.2"
    assert change.submission["NazevZakazky"] == DETAILS["JOB_NAME"]
    assert change.submission["DatumOvereni"] == "2026-05-06"
    assert len(log.warnings) == 1 and "No portal has yet accepted" in log.warnings[0]
    assert "trial check" in algorithm("exportdtm").shortHelpString()


def test_a_flat_line_takes_heights_and_numbers_from_a_layer_or_a_job(layers, tmp_path):
    draw(layers, "lines", [(20, 20), (0, 20)], code="162")
    assert "lines, feature 4: The vertex at Y 742000.00 X 1043980.00" in refused(layers)
    job, log = run("newjob", NAME="Zahrada", OUTPUT=str(tmp_path / "job.gpkg"))["OUTPUT"], Log()
    (tmp_path / "list.txt").write_text("17 742000.00 1043980.00 251.07\n")
    run("importpoints", INPUT=str(tmp_path / "list.txt"), JOB=job)
    for given in ({"POINTS": numbered({"17": (742000, 1043980, 251.07)})}, {"JOB": job}):
        counts, change = exported(layers, log, **given)
        assert counts == (2, 0, 0) and change.records[1].attributes["CisloBodu"] == "17"
        assert change.records[0].parts[0] == (
            (-741980, -1043980, 251.4),
            (-742000, -1043980, 251.07),
        )
    assert "DruhPlotu, which got the value 99 (nezjištěno): 1. The decree" in str(log.warnings)
    assert exported(layers, JOB=job, JOB_NAME="")[1].submission["NazevZakazky"] == "Zahrada"


def test_copied_layers_need_the_state(layers, state, tmp_path):
    sql(layers, "DELETE FROM lines WHERE fid = 1")
    copy = tmp_path / "copy.gpkg"
    gdal.VectorTranslate(str(copy), str(layers), layers=list(SUFFIXES))
    assert "keeps no download" in refused(copy)
    assert exported(copy, STATE=str(state))[0] == exported(layers, STATE=str(state))[0] == (0, 0, 3)
    assert "holds changes, not a state" in refused(copy, STATE=str(tmp_path / "change.jvf.xml"))


@pytest.mark.parametrize(
    ("statement", "message"),
    [
        ("ALTER TABLE lines RENAME COLUMN DruhPlotu TO druh", "has no “lines.DruhPlotu”"),
        ("DROP TABLE points", "has no “points”"),
        ("UPDATE krovak_dtm SET value = '2' WHERE key = 'version'", "from a newer release"),
        ("UPDATE krovak_dtm SET value = '1.6' WHERE key = 'jvf_version'", "the ZIP of them from"),
        ("UPDATE krovak_dtm_download SET records = X'00'", "it is damaged"),
        ("UPDATE lines SET geom = NULL WHERE fid = 2", "lines, feature 2: It has no geometry"),
        ("UPDATE lines SET DruhPlotu = 'x' WHERE fid = 2", "DruhPlotu must be a whole number"),
    ],
)
def test_a_spoilt_file_is_refused(layers, statement, message):
    sql(layers, statement)
    assert message in refused(layers)


def test_the_details_are_tested_and_default_to_the_remembered_ones(layers):
    message = refused(layers, SURVEYOR="", SURVEY_DATE="31. 2. 2026", AZI="1" * 26)
    assert [line.split()[0] for line in message.splitlines()] == ["SURVEYOR", "SURVEY_DATE", "AZI"]
    remembered_details.remember_details({"firm": "f", "surveyor": "s", "verifier_number": "9"})
    try:
        found = exported(layers, SURVEYOR="", ORGANISATION="", AZI="")[1].submission
    finally:
        QgsSettings().remove(remembered_details.SETTING)
    assert [found[key] for key in ("Zpracovatel", "OrganizaceZpracovatele", "AZI")] == list("sf9")


@needs_reference
def test_the_users_schemas_decide_the_version(tmp_path):
    path, log = imported(made_dtm.write_state(tmp_path / "a.xml"), tmp_path), Log()
    draw(path, "lines", [(20, 20), (0, 0)], code=FENCE)
    assert exported(path, log, SCHEMA=str(DTM / SCHEMAS["1.5.0.2"]))[1].version == "1.5.0.2"
    assert "The change is written as 1.5.0.2" in log.warnings[0]
    assert schema_faults("1.5.0.2", tmp_path, tmp_path / "change.jvf.xml") == ""


def test_a_file_of_the_first_format_is_read(tmp_path):
    path = tmp_path / "map.gpkg"
    path.write_bytes(gzip.decompress((DATA / "dtm-1.gpkg.gz").read_bytes()))
    assert exported(path)[0] == (2, 0, 0)


CODED = """1 741980.00 1043980.00 251.40 PLD Z
2 741990.00 1043977.00 251.20 PLD O
3 742000.00 1043980.00 251.00 PLD K
4 741998.00 1043985.00 250.55 teren
5 741997.00 1043986.00 250.50 strom
"""


def test_the_drawing_of_a_job_or_of_layers_becomes_inserts(layers, tmp_path):
    job, log = run("newjob", OUTPUT=str(tmp_path / "job.gpkg"))["OUTPUT"], Log()
    (tmp_path / "list.txt").write_text(CODED)
    points = run("importpoints", INPUT=str(tmp_path / "list.txt"), JOB=job)["OUTPUT"]
    drawn = run("drawfromcodes", JOB=job, SYMBOLS="TEMPORARY_OUTPUT")
    _, change = exported(layers, log, JOB=job)
    fence, *made, spot = change.records
    assert (fence.attributes["DruhPlotu"], spot.attributes["VyskaNaTerenu"]) == ("1", "250.55")
    centre = complex(-741990, -1043977 - 109 / 6)
    assert all(abs(abs(complex(*v[:2]) - centre) - 109 / 6) < 0.008 for v in fence.vertices)
    assert len(made) == len(fence.spots) - 1 > 8 and "strom (1×)" in log
    surveyed = [p.attributes["CisloBodu"] for p in made if p.attributes[POINT_METHOD] == "1"]
    assert surveyed == ["2", "3"]
    given = {"DRAWN_LINES": drawn["OUTPUT"], "DRAWN_SYMBOLS": drawn["SYMBOLS"], "POINTS": points}
    assert meaning(exported(layers, **given)[1].records) == meaning(change.records)
    assert exported(layers, JOB=job, WITH_DRAWING=False)[0] == (0, 0, 0)
    draw(layers, "points", [(2, 15, 250.55)], code="219")
    assert len(exported(layers, JOB=job)[1].records) == len(change.records)
    for cell, fault in (("168 typzdi = 3 level=1", ""), ("219", "“219”"), ("162 a=1", "a=1")):
        (tmp_path / "codes.csv").write_text(f"codes;kind;DTM\nplot_dreveny;line;{cell}\n")
        given = {"JOB": job, "CODES": str(tmp_path / "codes.csv")}
        if fault:
            assert fault in refused(layers, **given)
        else:
            wall = exported(layers, **given)[1].records[0]
            assert (wall.name, wall.level, wall.attributes["TypZdi"]) == ("zeď", 1, "3")
