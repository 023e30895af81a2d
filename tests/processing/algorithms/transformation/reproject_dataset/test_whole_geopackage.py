"""krovak:reprojectdataset on a GeoPackage"""

import shutil
import sqlite3
import struct
from contextlib import closing

import numpy as np
import pytest
from osgeo import gdal, ogr
from osgeo_utils.samples import validate_gpkg
from qgis.core import QgsProcessingContext, QgsProject, QgsVectorLayer

from dataset_runs import assert_moved, converted, expected, fates, tree, vertices
from job_world import Job
from mishaps import files_stop_at, follow_windows
from qgis_support import Log, refusal, run
from reprojecting import HEIGHTS, K1, K1_JTSK
from sample_runs import raster_file, vector_file
from support import DATA, on_official_grids

IN_UTM = "POINT (458000 5548000)"


@pytest.fixture
def town(tmp_path):
    (tmp_path / "in").mkdir()
    return shutil.copy(DATA / "datasets" / "town.gpkg", tmp_path / "in")


def ask(path, sql):
    with closing(sqlite3.connect(path)) as database:
        return database.execute(sql).fetchall()


def change(path, *statements):
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE)
    for statement in statements:
        dataset.ExecuteSQL(statement)


def all_but_geometries(path):
    schema = ask(path, "SELECT type, name, sql FROM sqlite_master ORDER BY name")
    spatial = ("tvar", "geom", "srs_id", "min_x", "min_y", "max_x", "max_y")
    rows = {}
    for kind, name, _ in schema:
        if kind == "table" and not name.startswith(("rtree", "gpkg_spatial")):
            kept = [c[1] for c in ask(path, f'PRAGMA table_info("{name}")') if c[1] not in spatial]
            rows[name] = ask(path, f'SELECT {", ".join(kept)} FROM "{name}"')
    return schema, rows, ask(path, "PRAGMA application_id"), ask(path, "PRAGMA user_version")


def assert_sound(path, has_empty=False):
    """Valid, and with an index and extents that hold each geometry."""
    faults = validate_gpkg.check(str(path), abort_at_first_error=False, extra_checks=True)
    # The validator of GDAL 3.6 looks for the flag of an empty geometry in the wrong bit.
    assert [text for _, text in faults if not (has_empty and "empty_flag" in text)] == []
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
    for (index,) in ask(path, "SELECT name FROM sqlite_master WHERE sql LIKE '%USING rtree%'"):
        assert ask(path, f"SELECT rtreecheck('{index}')") == [("ok",)]
        layer = dataset.GetLayer(index[6:].rpartition("_")[0])
        shapes = ((row.GetFID(), row.GetGeometryRef()) for row in layer)
        boxes = {key: shape.GetEnvelope() for key, shape in shapes if shape and not shape.IsEmpty()}
        stored = {key: box for key, *box in ask(path, f'SELECT * FROM "{index}"')}
        assert stored.keys() == boxes.keys()
        if boxes:
            sides = np.array(list(boxes.values()))
            np.testing.assert_allclose([stored[key] for key in boxes], sides, rtol=3e-7)
            whole = sides[:, 0].min(), sides[:, 1].max(), sides[:, 2].min(), sides[:, 3].max()
            assert layer.GetExtent() == pytest.approx(whole, abs=1e-6)


def test_the_town_is_the_same_in_all_but_its_geometries(town, tmp_path, monkeypatch):
    follow_windows(monkeypatch)
    before, log, new = tree(tmp_path / "in"), Log(), tmp_path / "new.gpkg"
    results = converted(town, new, log)
    assert (results["LAYER_COUNT"], results["OUTPUT"], log.warnings) == (2, str(new), [])
    assert tree(tmp_path / "in") == before
    assert sorted(file.name for file in tmp_path.iterdir()) == ["in", "new.gpkg"]
    assert all_but_geometries(new) == all_but_geometries(town)
    assert_sound(new)
    for name in ("stromy", "plochy"):
        assert_moved(town, new, "EPSG:4258", name=name)
        assert QgsVectorLayer(f"{new}|layername={name}").crs().authid() == "EPSG:5514"
    assert fates(results)["town.gpkg", "kontroly"] == "copied"


def test_triggers_do_not_fire_and_views_follow(town, tmp_path):
    view = (
        "INSERT INTO gpkg_contents (table_name,data_type,srs_id) VALUES ('{0}', 'features', 4258)",
        "INSERT INTO gpkg_geometry_columns VALUES ('{0}', 'geom', 'POINT', 4258, 0, 0)",
    )
    change(
        town,
        "CREATE TRIGGER t AFTER UPDATE ON stromy BEGIN INSERT INTO kontroly VALUES (NULL, 9); END",
        "CREATE VIEW plain AS SELECT id_stromu AS fid, tvar AS geom FROM stromy",
        "CREATE VIEW asked AS SELECT id_stromu fid, tvar geom FROM stromy WHERE ST_MinX(tvar)",
        "CREATE VIEW made AS SELECT id_stromu AS fid, AsGPB(MakePoint(14, 50)) AS geom FROM stromy",
        *(sql.format(name) for name in ("plain", "asked", "made") for sql in view),
    )
    new, log = tmp_path / "new.gpkg", Log()
    assert converted(town, new, log)["LAYER_COUNT"] == 2
    assert all_but_geometries(new) == all_but_geometries(town)
    systems = dict(ask(new, "SELECT table_name, srs_id FROM gpkg_geometry_columns"))
    assert [systems[name] for name in ("plain", "asked", "made")] == [5514, 5514, 4258]
    assert ["(made)" in warning for warning in log.warnings] == [True]
    extents = ask(new, "SELECT min_x FROM gpkg_contents WHERE table_name IN ('plain', 'stromy')")
    assert extents[0] == extents[1]


def test_every_kind_of_geometry_in_several_crss(tmp_path):
    old, new = tmp_path / "old.gpkg", tmp_path / "new.gpkg"
    ring = "458000 5548000, 458060 5548080, 458100 5548000, 458040 5547940, 458000 5548000"
    vector_file(old, [f"CURVEPOLYGON (CIRCULARSTRING ({ring}))"], 25833, "arcs")
    vector_file(old, ["LINESTRING ZM (14 50 300 7, 14.1 50 310 8)"], 4258, "zm")
    vector_file(old, ["POINT EMPTY", IN_UTM, "POINT EMPTY", IN_UTM], 32633, "a b")
    vector_file(old, ["GEOMETRYCOLLECTION (POINT (19 48.7), LINESTRING EMPTY)"], 4258, "mixed")
    vector_file(old, ["POINT (-745000 -1045000)"], 5514, "done")
    vector_file(old, ["POLYGON EMPTY"], 4258, "empty")
    places = np.random.default_rng(1).uniform((14, 49.5), (15, 50), (3000, 2))
    vector_file(old, [f"POINT ({x} {y})" for x, y in places], 4258, "many")
    change(old, 'UPDATE "a b" SET geom = NULL WHERE fid = 4', "DELETE FROM many WHERE fid % 7 = 0")
    heights = {"SOURCE_HEIGHT": "ETRS89", "TARGET_HEIGHT": "Bpv"}
    assert converted(old, new, **heights)["LAYER_COUNT"] == 7
    assert_sound(new, has_empty=True)
    for name, code in (("arcs", 25833), ("a b", 32633), ("mixed", 4258), ("many", 4258)):
        assert_moved(old, new, f"EPSG:{code}", name=name)
    wanted = expected(vertices(old, "zm"), "EPSG:4258", **heights)
    assert vertices(new, "zm") == pytest.approx(wanted, abs=1e-6)
    ((blob,),) = ask(new, "SELECT geom FROM zm")
    assert struct.unpack("<2d", blob[40:56]) == pytest.approx(wanted[:, 2])
    assert struct.unpack("<d", blob[-8:]) == (8,)
    assert ask(new, 'SELECT geom ISNULL FROM "a b"') == [(0,), (0,), (0,), (1,)]
    assert ask(new, "SELECT geom FROM done") == ask(old, "SELECT geom FROM done")


@on_official_grids
def test_it_agrees_with_the_czech_service(tmp_path):
    old = vector_file(tmp_path / "old.gpkg", ["POINT Z ({} {} {})".format(*K1)], 4258)
    new = converted(old, tmp_path / "new.gpkg", **HEIGHTS)["OUTPUT"]
    assert vertices(new)[0] == pytest.approx(K1_JTSK, abs=0.001)


def test_the_other_byte_order(tmp_path):
    old = vector_file(tmp_path / "old.gpkg", [IN_UTM], 25833)
    blob = b"GP\0\2" + struct.pack(">i4d", 25833, 458e3, 458e3, 5548e3, 5548e3)
    blob += ogr.CreateGeometryFromWkt(IN_UTM).ExportToWkb(ogr.wkbXDR)
    change(old, f"UPDATE data SET geom = X'{blob.hex()}'")
    converted(old, tmp_path / "new.gpkg")
    assert_sound(tmp_path / "new.gpkg")
    assert_moved(old, tmp_path / "new.gpkg", "EPSG:25833")


@pytest.mark.parametrize(
    ("target", "more"),
    [("EPSG:4937", {}), ("EPSG:9000", {"EPOCH": 2026.5}), ("ESRI:102067", {}), ("EPSG:8353", {})],
)
def test_other_targets_are_stored_as_gdal_reads_them(target, more, tmp_path):
    old = vector_file(tmp_path / "old.gpkg", ["POINT (19 48.7)"], 4258)
    new = converted(old, tmp_path / "new.gpkg", TARGET_CRS=target, **more)["OUTPUT"]
    assert_sound(new)
    assert vertices(new)[:, :2] == pytest.approx(
        expected([(19, 48.7)], "EPSG:4258", target, **more)
    )
    crs = QgsVectorLayer(new).crs()
    assert crs.authid() in (target, target.replace("ESRI:102067", "EPSG:5514"))
    assert crs.coordinateEpoch() == pytest.approx(more.get("EPOCH", np.nan), nan_ok=True)


def test_the_source_crs_serves_tables_without_one_and_else_replaces_all(town, tmp_path):
    new, log = tmp_path / "new.gpkg", Log()
    vector_file(tmp_path / "in" / "town.gpkg", [IN_UTM], 25833, "bare")
    change(town, "UPDATE gpkg_geometry_columns SET srs_id = -1 WHERE table_name = 'bare'")
    assert fates(converted(town, new, log))["town.gpkg", "bare"] == "copied, not converted"
    assert "town.gpkg (bare) names no CRS" in log.warnings[0]
    converted(town, new, SOURCE_CRS="EPSG:25833")
    assert_moved(town, new, "EPSG:25833", name="bare")
    assert_moved(town, new, "EPSG:4258", name="stromy")
    wrong = vector_file(tmp_path / "wrong.gpkg", [IN_UTM], 5514)
    converted(wrong, new, log, SOURCE_CRS="EPSG:25833")
    assert_moved(wrong, new, "EPSG:25833")
    assert "says that it is in EPSG:5514" in log.warnings[-1]


def test_tiles_projects_and_sizes_in_map_units_are_named(town, tmp_path):
    terrain = raster_file(tmp_path / "a.tif", 4258, (14, 50), 1e-4, np.full((9, 9), 300.0))
    options = ["APPEND_SUBDATASET=YES", "RASTER_TABLE=teren"]
    gdal.Translate(town, terrain, format="GPKG", creationOptions=options)
    change(
        town,
        "CREATE TABLE qgis_projects (name TEXT, metadata BLOB, content BLOB)",
        "INSERT INTO qgis_projects VALUES ('a', '', '')",
        """UPDATE layer_styles SET styleQML = replace(styleQML, '"MM"', '"MapUnit"')""",
    )
    log = Log()
    converted(town, tmp_path / "new.gpkg", log)
    named = sorted(warning.split()[1] for warning in log.warnings)
    assert named == ["(layer_styles):", "(qgis_projects):", "(teren):"]
    assert gdal.Open(str(tmp_path / "new.gpkg")).GetSpatialRef().GetAuthorityCode(None) == "4258"


def test_rows_that_are_only_in_the_journal_come_along_and_it_stays(town, tmp_path):
    crashed = tmp_path / "pád #1 50%"
    with closing(sqlite3.connect(town, isolation_level=None)) as writer:
        writer.execute("PRAGMA journal_mode = WAL")
        writer.execute("INSERT INTO kontroly VALUES (77, 1)")
        shutil.copytree(tmp_path / "in", crashed)
    before = tree(crashed)
    new = converted(crashed / "town.gpkg", tmp_path / "new.gpkg")["OUTPUT"]
    assert ask(new, "SELECT fid FROM kontroly WHERE fid = 77") == [(77,)]
    assert_sound(new)
    assert all(tree(crashed)[name] == before[name] for name in ("town.gpkg", "town.gpkg-wal"))


def test_a_layer_that_is_being_edited(town, tmp_path):
    layer, log = QgsVectorLayer(f"{town}|layername=stromy", "Stromy"), Log()
    QgsProject.instance().addMapLayer(layer)
    layer.startEditing()
    layer.deleteFeature(next(layer.getFeatures()).id())
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    try:
        new = converted(layer.source(), tmp_path / "new.gpkg", log, context=context)["OUTPUT"]
        assert len(vertices(new, "stromy")) == layer.featureCount() + 1
        assert "Stromy has unsaved edits" in log.warnings[0]
        assert layer.commitChanges()
    finally:
        QgsProject.instance().clear()


@pytest.mark.parametrize(
    ("geometry", "told"),
    [("X'4750000100'", "(data), feature 2: its geometry is damaged"), ("", "feature 2: The posi")],
)
def test_a_bad_feature_is_named_and_the_old_output_stays(geometry, told, tmp_path):
    old = vector_file(tmp_path / "old.gpkg", ["POINT (14 50)", "POINT (2 48)"], 4258)
    if geometry:
        change(old, f"UPDATE data SET geom = {geometry} WHERE fid = 2")
    new = vector_file(tmp_path / "new.gpkg", [IN_UTM])
    before = tree(tmp_path)
    assert told in refusal("reprojectdataset", INPUT=old, OUTPUT=new)
    assert tree(tmp_path) == before


def test_refusals(town, tmp_path):
    def told(source, output=tmp_path / "new.gpkg"):
        return refusal("reprojectdataset", INPUT=str(source), OUTPUT=str(output))

    (tmp_path / "text.gpkg").write_text("no database" * 100)
    assert "would overwrite an input" in told(town, town)
    assert "End the name in .gpkg" in told(town, tmp_path / "new.shp")
    assert "cannot be read as a GeoPackage" in told(tmp_path / "text.gpkg")
    assert "A job stays" in told(Job.computed(tmp_path / "job.gpkg").path)
    assert "is no GeoPackage, DXF or folder" in told(vector_file(tmp_path / "a.shp", [IN_UTM]))
    assert "missing.gpkg cannot be used" in told(tmp_path / "missing.gpkg")
    with files_stop_at(20_000):
        assert "could not be written" in told(town)
    assert not list(tmp_path.glob("new*")) + list(tmp_path.glob(".*"))


def test_cancelling_and_a_temporary_output(town, tmp_path):
    assert not run(
        "reprojectdataset", Log(cancel_at=1), INPUT=town, OUTPUT=str(tmp_path / "a.gpkg")
    )
    assert [file.name for file in tmp_path.iterdir()] == ["in"]
    assert run("reprojectdataset", INPUT=town)["OUTPUT"].endswith("town.gpkg")


def test_the_result_gets_its_ending_and_is_never_a_table(town, tmp_path):
    assert converted(town, tmp_path / "stav 1.2")["OUTPUT"] == str(tmp_path / "stav 1.2.gpkg")
    for table in (f"{tmp_path}/a.gpkg|layername=a", f"ogr:dbname='{tmp_path}/a.gpkg' table=\"a\""):
        assert "is a table" in refusal("reprojectdataset", INPUT=town, OUTPUT=table)
    assert sorted(file.name for file in tmp_path.iterdir()) == ["in", "stav 1.2.gpkg"]


def test_sql_that_measures_is_named_when_the_unit_changes(tmp_path):
    path = vector_file(tmp_path / "a.gpkg", [IN_UTM], 25833, "t")
    change(
        path,
        "CREATE VIEW areas AS SELECT fid, ST_Area(geom) AS area FROM t",
        "CREATE VIEW texts AS SELECT length(fid) FROM t",
        "CREATE TRIGGER kept AFTER INSERT ON t BEGIN SELECT st_length (NEW.geom); END",
    )
    for target, named in (("EPSG:4258", {"areas", "kept"}), ("EPSG:5514", set())):
        found = fates(converted(path, tmp_path / "b.gpkg", TARGET_CRS=target))
        assert {name for (_, name), fate in found.items() if "not" in fate} == named
