import re
from collections import defaultdict

import pytest
from osgeo import ogr
from qgis.core import QgsExpression, QgsGeometry, QgsVectorLayer, QgsVectorLayerUtils

import made_dtm
from dtm_samples import DTM, SCHEMAS, sample
from kinds_of_files import zipped
from qgis_support import Log, refusal, run
from samples_dtm import DETAILS, imported, sql
from support import EXAMPLES, needs_reference, rows

TABLES = ("points", "lines", "definition_points", "areas")


@pytest.fixture
def state(tmp_path):
    return made_dtm.write_state(tmp_path / "state.jvf.xml")


def rewrite(path, old, new):
    path.write_text(path.read_text(encoding="utf-8").replace(old, new, 1), encoding="utf-8")


def features(path):
    dataset = ogr.Open(str(path))
    return [feature for table in TABLES for feature in dataset.GetLayerByName(table)]


@needs_reference
def test_the_layers_of_every_sample_give_the_reference_counts(tmp_path):
    expected = defaultdict(dict)
    for row in rows("dtm/counts.csv"):
        size = pytest.approx(float(row["length_2d"] or row["area"] or 0), abs=0.01)
        key = (row["code"], row["name"], row["operation"], row["geometry"] == "03")
        expected[row["file"]][key] = (int(row["records"]), size)
    for name, counts in expected.items():
        path, found = tmp_path / f"{name}.gpkg", defaultdict(list)
        result = run("importdtm", INPUT=str(sample(name, tmp_path)), OUTPUT=str(path))
        for row in features(path):
            shape = QgsGeometry.fromWkt(row.geometry().ExportToIsoWkt())
            key = (row["code"], row["type"], row["operation"], shape.area() > 0)
            found[key].append(shape.area() or shape.length())
        assert {key: (len(sizes), sum(sizes)) for key, sizes in found.items()} == counts
        assert result["RECORD_COUNT"] == sum(count for count, _ in counts.values())
        assert "odstraněno".encode() not in path.read_bytes()


@needs_reference
def test_the_rejected_submission_gives_the_counts_of_the_region(tmp_path):
    log = (DTM / "v143_change_rejected_log.txt").read_text(encoding="utf-8")
    theirs = {name: counts for name, *counts in re.findall(r"(.+)\ti:(\d+) u:(\d+) d:(\d+)", log)}
    ours = defaultdict(str)
    for row in features(imported(DTM / "v143_change_rejected.jvf.xml", tmp_path)):
        ours[row["type"]] += row["operation"]
    assert len(theirs) == 18
    assert {name: [str(done.count(op)) for op in "iud"] for name, done in ours.items()} == theirs


def test_the_tables_have_no_names_of_people(state, tmp_path):
    packed = zipped(tmp_path / "download.zip", a_xml=state.read_bytes())
    result = run("importdtm", INPUT=str(packed), OUTPUT=str(tmp_path / "map.gpkg"))
    assert (result["RECORD_COUNT"], result["VERSION"]) == (12, "1.4.3")
    dataset = ogr.Open(result["OUTPUT"])
    own = {"krovak_dtm", "krovak_dtm_download"}  # which only a newer GDAL lists
    assert {layer.GetName() for layer in dataset} - own == {*TABLES, "outlines", "layer_styles"}
    assert not [f for layer in dataset for f in layer.schema if "Osoba" in f.GetName()]
    assert made_dtm.PERSON.encode() not in (tmp_path / "map.gpkg").read_bytes()
    lines = dataset.GetLayerByName("lines")
    assert lines.GetExtent() == (-742000, -741980, -1044000, -1043980)
    lines.SetSpatialFilterRect(-741981, -1043990, -741979, -1043989)
    assert [(row["dtm_id"], row["level"], row["DruhPlotu"]) for row in lines] == [
        ("52000000000000010", 0, 2)
    ]


def test_the_form_offers_the_official_values_and_fills_the_usual_ones(state, tmp_path):
    layer = QgsVectorLayer(f"{imported(state, tmp_path)}|layername=lines")
    fields = layer.fields()

    def offered(name):
        return layer.editorWidgetSetup(fields.lookupField(name)).config()["map"]

    assert {"2 – drátěný": "2"} in offered("DruhPlotu")
    assert {"plot (162)": made_dtm.FENCE} in offered("code")
    code = {fields.lookupField("code"): made_dtm.FENCE}
    new = QgsVectorLayerUtils.createFeature(layer, QgsGeometry(), code)
    assert [new[name] for name in ("type", "operation", "level")] == ["plot", "i", 0]
    context = layer.createExpressionContext()
    context.setFeature(new)
    shown = [
        field.name()
        for box in layer.editFormConfig().tabs()
        if QgsExpression(box.visibilityExpression().data().expression() or "1").evaluate(context)
        for field in box.children()
    ]
    assert "DruhPlotu" in shown and not {"TypZdi", "dtm_id"} & set(shown)


def test_an_unknown_type_and_attribute_are_kept_and_a_bad_number_is_told(state, tmp_path):
    rewrite(state, made_dtm.FENCE, "0100009999")
    rewrite(state, "<atr:DruhPlotu>2</atr:DruhPlotu>", "<Nova>a'b</Nova><DruhPlotu>x</DruhPlotu>")
    log = Log()
    path = imported(state, tmp_path, log=log)
    found = sql(path, "SELECT Nova, DruhPlotu FROM lines WHERE code = '0100009999'")
    assert found == [["a'b", None], [None, 2]]
    assert log.warnings == [
        "state.jvf.xml, line 15: DruhPlotu is not a whole number, and is left empty."
    ]


@needs_reference
def test_the_users_schemas_replace_the_lists(state, tmp_path):
    path = imported(state, tmp_path, SCHEMA=str(DTM / SCHEMAS["1.5.0.2"]))
    assert b"GNSS" in path.read_bytes()


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("</Data>", "", "damaged or cut short"),
        ("<atr:CisloBodu>", "<GEOM>1</GEOM><atr:CisloBodu>", "“GEOM” cannot become a field"),
    ],
)
def test_a_refused_file_leaves_the_former_output(state, tmp_path, old, new, message):
    before = imported(state, tmp_path).read_bytes()
    rewrite(state, old, new)
    assert message in refusal("importdtm", INPUT=str(state), OUTPUT=str(tmp_path / "map.gpkg"))
    assert (tmp_path / "map.gpkg").read_bytes() == before
    assert {path.name for path in tmp_path.iterdir()} == {"map.gpkg", state.name}


def test_each_file_is_sent_to_its_own_tool(state):
    assert "krovak:importalignment" in refusal("importdtm", INPUT=str(EXAMPLES / "road.xml"))
    assert "krovak:importdtm" in refusal("importvfk", INPUT=str(state))
    assert "krovak:importdtm" in refusal("exportdtm", INPUT=str(state), **DETAILS)
