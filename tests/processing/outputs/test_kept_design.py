"""What krovak:reproject keeps of a layer besides its rows, and what it says of the rest."""

import re
import shutil
import sqlite3
from contextlib import closing

import pytest
from osgeo import gdal
from osgeo_utils.samples import validate_gpkg
from qgis.core import QgsFeature, QgsField, QgsGeometry, QgsRectangle, QgsVectorLayer

from faults import fault
from krovak_toolbox.processing.fast_geopackage import column_writer, plain_file, temporary_copy
from krovak_toolbox.processing.layers.fields import make_fields
from qgis_support import Log, layer, point_layer, records, refusal, run, values
from sample_runs import vector_file
from support import CZECH_PLACE


@pytest.fixture
def town(tmp_path):
    """With an alias in its saved style."""
    path = shutil.copyfile(fault("town.gpkg"), tmp_path / "town.gpkg")
    ((style,),) = rows(path, "SELECT styleQML FROM layer_styles")
    entry = re.search('<alias [^>]*field="druh"[^>]*>', style)[0]
    named = entry.replace('name=""', 'name="Druh stromu"')
    change(path, f"UPDATE layer_styles SET styleQML = replace(styleQML, '{entry}', '{named}')")
    return path


def rows(path, sql):
    with closing(sqlite3.connect(path)) as database:
        return database.execute(sql).fetchall()


def change(path, *statements):
    dataset = gdal.OpenEx(str(path), gdal.OF_UPDATE)
    for statement in statements:
        dataset.ExecuteSQL(statement)


def look(shown):
    """A layer's aliases, lists of values and symbols."""
    widgets = [field.editorWidgetSetup().config().get("map") for field in shown.fields()]
    return [field.alias() for field in shown.fields()], widgets, shown.renderer().dump()


@pytest.mark.parametrize("place", ["", "|layername=stromy", "existing|layername=stromy"])
def test_a_table_is_the_same_in_the_new_system(place, town, tmp_path):
    path, log = tmp_path / "new.gpkg", Log()
    if place.startswith("existing"):
        vector_file(path, ["POINT (1 2)"], name="other")
    output = str(path) + place.removeprefix("existing")
    new = QgsVectorLayer(
        run("reproject", log, INPUT=f"{town}|layername=stromy", OUTPUT=output)["OUTPUT"]
    )
    old = QgsVectorLayer(f"{town}|layername=stromy")
    assert records(new) == records(old)
    assert [feature.id() for feature in new.getFeatures()] == [3, 7, 20]
    assert any(old.attributeAliases().values()) and look(new) == look(old)
    files = [gdal.OpenEx(str(file)) for file in (town, path)]
    tables = files[0].GetLayer("stromy"), files[1].GetLayer("stromy" if place else "new")
    before, after = (
        [
            (f.name, f.IsNullable(), f.IsUnique(), f.GetDefault(), f.GetDomainName())
            for f in t.schema
        ]
        for t in tables
    )
    assert after == before
    assert tables[1].GetFIDColumn() == "id_stromu"
    assert tables[1].GetGeometryColumn() == ("geom" if place else "tvar")
    assert files[1].GetFieldDomain("druh").GetEnumeration() == {"1": "lípa", "2": "dub"}
    assert len(list(new.getFeatures(QgsRectangle(new.extent()).buffered(1)))) == 3
    assert not log.warnings
    validate_gpkg.check(str(path))


@pytest.mark.parametrize("by_columns", [True, False])
def test_both_ways_of_writing_keep_the_design(by_columns, town, tmp_path, monkeypatch):
    change(
        town,
        "DELETE FROM gpkg_data_columns",
        "UPDATE stromy SET tvar = NULL WHERE id_stromu = 7",
        "ALTER TABLE stromy DROP COLUMN foto",
    )
    added, add = [], column_writer.ColumnWriter.add
    monkeypatch.setattr(plain_file, "LEAST_FEATURES", 1 if by_columns else 100)
    monkeypatch.setattr(column_writer.ColumnWriter, "add", lambda *a: added.append(add(*a)))
    old, path = QgsVectorLayer(f"{town}|layername=stromy"), tmp_path / "new.gpkg"
    new = QgsVectorLayer(run("reproject", INPUT=old, OUTPUT=str(path))["OUTPUT"])
    assert bool(added) == by_columns
    assert (records(new), look(new)) == (records(old), look(old))
    assert rows(path, "SELECT rowid, tvar IS NULL FROM new") == [(3, 0), (7, 1), (20, 0)]
    assert rows(path, "SELECT id FROM rtree_new_tvar ORDER BY id") == [(3,), (20,)]
    assert new.primaryKeyAttributes() == [0]
    added = QgsFeature(new.fields())
    added.setGeometry(QgsGeometry.fromWkt("POINT (-745000 -1045000)"))
    added["kod"] = "S3"
    assert not new.dataProvider().addFeatures([added])[0]
    added["kod"] = "S21"
    assert new.dataProvider().addFeatures([added])[0]
    assert rows(path, "SELECT max(id) FROM rtree_new_tvar") == [(21,)]


def test_a_large_temporary_layer_keeps_the_key_and_the_look(town, monkeypatch):
    change(town, "DELETE FROM gpkg_data_columns", "ALTER TABLE stromy DROP COLUMN foto")
    for module in (plain_file, temporary_copy):
        monkeypatch.setattr(module, "LEAST_FEATURES", 1)
    old = QgsVectorLayer(f"{town}|layername=stromy")
    new = run("reproject", INPUT=old)["OUTPUT"]
    assert (new.providerType(), new.primaryKeyAttributes()) == ("ogr", [0])
    assert (records(new), look(new)) == (records(old), look(old))
    assert new.defaultValueDefinition(2).expression() == "'x'"


@pytest.mark.parametrize("name", ["TEMPORARY_OUTPUT", "new.geojson"])
def test_a_path_brings_its_saved_style_to_any_output(name, town, tmp_path):
    output = str(tmp_path / name) if "." in name else name
    new = run("reproject", INPUT=f"{town}|layername=stromy", OUTPUT=output)["OUTPUT"]
    new = QgsVectorLayer(new) if "." in name else new
    old = QgsVectorLayer(f"{town}|layername=stromy")
    assert new.renderer().dump() == old.renderer().dump()
    assert new.attributeAliases()["druh"] == old.attributeAliases()["druh"]
    assert new.defaultValueDefinition(2).expression() == ("" if "." in name else "'x'")


def test_a_projects_own_look_is_kept_and_its_virtual_field_is_not_doubled(tmp_path):
    old = point_layer([CZECH_PLACE], name=["a"])
    run("reproject", INPUT=old, OUTPUT=str(tmp_path / "plain.gpkg"))
    assert rows(tmp_path / "plain.gpkg", "SELECT table_name FROM gpkg_contents") == [("plain",)]
    old.setFieldAlias(0, "Název")
    old.addExpressionField("upper(name)", QgsField(make_fields({"loud": str})[0]))
    new = QgsVectorLayer(run("reproject", INPUT=old, OUTPUT=str(tmp_path / "a.gpkg"))["OUTPUT"])
    assert new.attributeAliases() == {"fid": "", "name": "Název", "loud": ""}
    assert new.renderer().dump() == old.renderer().dump()


def test_a_style_that_the_user_has_saved_for_the_output_stays(town, tmp_path):
    (tmp_path / "new.qml").write_text("mine")
    run("reproject", INPUT=f"{town}|layername=stromy", OUTPUT=str(tmp_path / "new.geojson"))
    assert (tmp_path / "new.qml").read_text() == "mine"
    other = shutil.copyfile(town, tmp_path / "other.gpkg")
    change(other, "UPDATE layer_styles SET styleName = 'mine'")
    change(other, "UPDATE gpkg_data_column_constraints SET description = 'jiný'")
    run("reproject", INPUT=f"{town}|layername=stromy", OUTPUT=f"{other}|layername=stromy")
    assert rows(other, "SELECT styleName FROM layer_styles") == [("mine",)]
    lists = "gpkg_data_columns JOIN gpkg_data_column_constraints c USING (constraint_name)"
    assert rows(other, f"SELECT c.description FROM {lists}") == [("lípa",), ("dub",)]


def test_checks_and_indexes_follow_and_what_cannot_is_told(town, tmp_path):
    change(
        town,
        "ALTER TABLE plochy ADD COLUMN a INTEGER DEFAULT 1 CHECK (a > 0)",
        "ALTER TABLE plochy ADD COLUMN b INTEGER REFERENCES stromy (id_stromu)",
        "CREATE UNIQUE INDEX pair ON plochy (a, b)",
    )
    path, log = tmp_path / "new.gpkg", Log()
    run("reproject", log, INPUT=f"{town}|layername=plochy", OUTPUT=str(path))
    schema = " ".join(sql for (sql,) in rows(path, "SELECT sql FROM sqlite_master WHERE sql <> ''"))
    assert "CHECK (a > 0)" in schema and 'ON "new" ("a", "b")' in schema
    assert "links to other tables were left out" in log
    run("reproject", log, INPUT=f"{town}|layername=plochy", OUTPUT=f"{path}|layername=more")
    assert "only in a GeoPackage of its own" in log
    change(town, "ALTER TABLE plochy ADD COLUMN c INTEGER CHECK (ST_SRID(geom) = 4258)")
    result = run(
        "reproject", log, INPUT=f"{town}|layername=plochy", OUTPUT=str(tmp_path / "c.gpkg")
    )
    assert "constraints and defaults were left out" in log
    assert values(QgsVectorLayer(result["OUTPUT"]), "a") == [1]


def test_the_other_layers_of_a_file_are_named(town):
    log = Log()
    run("reproject", log, INPUT=str(town))
    (warning,) = log.warnings
    assert "layer stromy was taken" in warning and "plochy, kontroly." in warning
    log = Log()
    run("reproject", log, INPUT=f"{town}|layername=plochy")
    assert "stromy, kontroly." in log and not log.warnings


def test_a_plain_table_is_copied_unless_it_holds_coordinates(town, tmp_path):
    path, log = tmp_path / "new.gpkg", Log()
    run("reproject", log, INPUT=f"{town}|layername=kontroly", OUTPUT=str(path))
    assert rows(path, "SELECT * FROM new") == rows(town, "SELECT * FROM kontroly")
    assert "copied as it is" in log.warnings[0]
    assert "convertpoints" in refusal("reproject", INPUT=fault("addresses.csv"))
    assert "convertpoints" in refusal("reproject", INPUT=layer([None], kind="None", X=[1], Y=[2]))


def test_the_loss_of_a_drawings_look_is_told(tmp_path):
    log, ends = Log(), {"SOURCE_CRS": "EPSG:5514", "TARGET_CRS": "EPSG:25833"}
    run("reproject", log, INPUT=fault("drawing.dxf"), OUTPUT=str(tmp_path / "new.dxf"), **ends)
    assert any(
        "texts become points" in text and "reprojectdataset" in text for text in log.warnings
    )


def test_s_jtsk_is_offered_for_a_layer_without_a_crs():
    for place, code in ((CZECH_PLACE, "EPSG:5514"), ((744233, 1042459), "EPSG:5513")):
        assert refusal("reproject", INPUT=point_layer([place], "")).endswith(f"to {code}.")
    assert "can only be" not in refusal("reproject", INPUT=point_layer([(1000, 5000)], ""))
