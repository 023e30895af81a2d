"""A large plain file goes to a GeoPackage as columns, and must come out as features would."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from itertools import product

import numpy as np
import pytest
from osgeo import ogr
from osgeo_utils.samples import validate_gpkg
from qgis.core import (
    QgsApplication,
    QgsFeatureRequest,
    QgsField,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)

import host
from column_runs import CELLS, COUNT, PLAIN, SHAPES, ProcessingConfig, contents, made, switched
from krovak_toolbox.processing.fast_geopackage import plain_file, rtree
from krovak_toolbox.processing.fast_geopackage.arrow_fields import ENDINGS
from krovak_toolbox.processing.layers.fields import make_fields
from krovak_toolbox.processing.running import fast_path
from mishaps import die, files_stop_at, is_killed
from qgis_support import Log, refusal, run, values

RUNS = {
    "reproject": {"SOURCE_CRS": "EPSG:5514", "TARGET_CRS": "EPSG:4258"},
    "assignsheets": {},
    "parcelareas": {"REGISTERED_FIELD": "f1", "NAME_FIELD": "f0"},
}


def both_ways(name, source, folder, **more):
    """Run it with the switch on and off, compare the results, and return the first file."""
    found, logs = [], [Log(), Log()]
    for way, log in zip(("columns", "features"), logs):
        (folder / way).mkdir()
        given = {**RUNS[name], "OUTPUT": str(folder / way / "out.gpkg"), **more}
        with switched(way == "columns"):
            run(name, log, INPUT=source, **given)
        found.append(contents(folder / way / "out.gpkg"))
    for by_columns, by_features in zip(found[0][:-1], found[1]):
        assert by_columns == by_features
    assert found[0][-1].expected == found[1][-1]
    assert logs[0].warnings == logs[1].warnings
    return folder / "columns" / "out.gpkg"


# QGIS itself cannot read a collection with Z alone in 3.22, nor write one in 3.44.
TYPES = sorted(set(product(SHAPES, ("", " Z", " M", " ZM"))) - {("GeometryCollection", " Z")})


@pytest.mark.parametrize(("kind", "tag"), TYPES)
def test_both_paths_give_the_same(kind, tag, tmp_path, written):
    path = both_ways("reproject", made(tmp_path / "in.gpkg", kind, tag), tmp_path)
    assert written == [COUNT] * (kind in PLAIN)
    given = list(QgsVectorLayer(str(tmp_path / "in.gpkg")).getFeatures())
    assert [bool(shape) for shape in contents(path)[2]] == [row.hasGeometry() for row in given]
    if written:
        assert validate_gpkg.check(str(path), abort_at_first_error=False) == []


@pytest.mark.parametrize("ending", [".gpkg", ".shp", ".fgb"])
@pytest.mark.parametrize("name", RUNS)
def test_every_algorithm_and_format(name, ending, tmp_path, written):
    crossed = "POLYGON ((-745000 -1045000, -744990 -1044990, -744990 -1045000, -745000 -1044990, "
    crossed += "-745000 -1045000))"
    options = ["ENCODING=UTF-8"] * (ending == ".shp")
    source = made(tmp_path / f"in{ending}", "Polygon", odd=[crossed], options=options)
    both_ways(name, source, tmp_path)
    assert written == [COUNT + 1]


@pytest.mark.parametrize(
    "odd",
    [
        "POLYGON EMPTY",
        "POLYGON ((-745000 -1045000, -744990 -1045000, -744990 -1044990))",
        "POLYGON Z ((-745000 -1045000 1, -744990 -1045000 1, -744990 -1044990 1, "
        "-745000 -1045000 1))",
    ],
)
def test_an_odd_row_starts_the_run_again(odd, tmp_path, written):
    both_ways("reproject", made(tmp_path / "in.gpkg", "Polygon", odd=[odd]), tmp_path)
    assert written == []


@pytest.mark.parametrize(
    "cells",
    [
        {(ogr.OFTDateTime, 0): ["2026/12/20 10:11:12.5+01"]},
        {(ogr.OFTReal, ogr.OFSTFloat32): [0.1]},
        {(ogr.OFTBinary, 0): ["00"]},
    ],
)
def test_an_odd_field_takes_features(cells, tmp_path, written):
    both_ways("reproject", made(tmp_path / "in.gpkg", "Point", "", cells), tmp_path)
    assert written == []


@pytest.mark.parametrize("ending", ENDINGS.values())
@pytest.mark.parametrize("kind", CELLS)
def test_every_kind_of_field_by_whichever_path(kind, ending, tmp_path):
    source = made(tmp_path / f"in{ending}", "Point", "", {kind: CELLS[kind]})
    both_ways("reproject", source, tmp_path)


@pytest.mark.parametrize("has_gaps", [False, True])
def test_only_a_table_without_gaps_is_left_to_gdals_quick_reader(
    has_gaps, tmp_path, written, monkeypatch
):
    asked, read_plainly = [], plain_file.read_plainly
    monkeypatch.setattr(plain_file, "read_plainly", lambda it: asked.append(it) or read_plainly(it))
    both_ways("parcelareas", made(tmp_path / "in.gpkg", "Polygon", has_gaps=has_gaps), tmp_path)
    assert (set(asked[1:]), written) == ({has_gaps}, [COUNT])


@pytest.mark.parametrize("kind", CELLS)
def test_every_kind_of_field_in_a_table_without_gaps(kind, tmp_path):
    source = made(tmp_path / "in.gpkg", "Point", "", {kind: CELLS[kind]}, has_gaps=False)
    both_ways("reproject", source, tmp_path)


def test_a_feature_beyond_the_route(tmp_path):
    source = made(tmp_path / "in.gpkg", "Point", odd=["POINT (1 2)"])
    given = {"INPUT": source, "OUTPUT": str(tmp_path / "out.gpkg"), **RUNS["reproject"]}
    assert f"1 of 301. The first is feature {2**33 + 901}" in refusal("reproject", **given)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["in.gpkg"]
    both_ways("reproject", source, tmp_path, REJECTED="TEMPORARY_OUTPUT")


def test_only_the_bare_file_goes_as_columns(tmp_path, written):
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(made(tmp_path / "in.gpkg", "Point")))

    def output(source=layer):
        path = run("assignsheets", INPUT=source, OUTPUT=str(tmp_path / "out.gpkg"))["OUTPUT"]
        return QgsVectorLayer(path).materialize(QgsFeatureRequest())

    layer.selectByIds([1, 4])
    assert output(QgsProcessingFeatureSourceDefinition(layer.id(), True)).featureCount() == 2
    assert output(QgsProcessingFeatureSourceDefinition(layer.id(), False, 20)).featureCount() == 20
    layer.setSubsetString("fid < 100")
    assert output().featureCount() == 33
    layer.setSubsetString("")
    layer.startEditing()
    layer.changeAttributeValue(1, 1, "unsaved")
    assert values(output(), "f0")[0] == "unsaved"
    layer.rollBack()
    added = layer.addExpressionField("7", QgsField(make_fields({"seven": int})[0]))
    assert values(output(), "seven")[0] == 7
    layer.removeExpressionField(added)
    assert (written, output().featureCount(), written[:]) == ([COUNT], COUNT, [COUNT])
    QgsProject.instance().clear()


@pytest.mark.parametrize("count", [20, 52, 3000])
@pytest.mark.parametrize("as_table", [False, True])
def test_the_index_finds_and_follows_features(count, as_table, tmp_path, written):
    path = tmp_path / "out.gpkg"
    output = f"ogr:dbname='{path}' table=\"out\" (geom)" if as_table else str(path)
    source = made(tmp_path / "in.gpkg", "LineString", count=count)
    layer = QgsVectorLayer(run("assignsheets", INPUT=source, OUTPUT=output)["OUTPUT"])
    assert written == [count]
    assert layer.dataProvider().deleteFeatures([1, 4, 10])
    boxes = {f.id(): f.geometry().boundingBox() for f in layer.getFeatures() if f.hasGeometry()}
    assert layer.featureCount() == count - 3
    for box in list(boxes.values())[:: count // 20]:
        around = QgsRectangle(box).buffered(900)
        found = {feature.id() for feature in layer.getFeatures(QgsFeatureRequest(around))}
        assert {id for id, other in boxes.items() if around.contains(other)} <= found
        assert found <= {id for id, other in boxes.items() if around.buffered(1).intersects(other)}
    del layer
    contents(path)


@pytest.mark.parametrize("is_on", [True, False])
def test_the_package_runs_only_while_it_is_switched_on(is_on, tmp_path):
    source, modules = made(tmp_path / "in.gpkg", "Point"), set()
    with switched(is_on):
        sys.setprofile(lambda frame, *_: modules.add(frame.f_globals.get("__name__", "")))
        try:
            path = run("assignsheets", INPUT=source, OUTPUT=str(tmp_path / "out.gpkg"))["OUTPUT"]
        finally:
            sys.setprofile(None)
    assert any(name.startswith(plain_file.__package__) for name in modules) == is_on
    assert QgsVectorLayer(path).featureCount() == COUNT


def test_the_switch_is_among_the_options_and_a_worker_follows_it(monkeypatch):
    (setting,) = ProcessingConfig.getSettings()["Křovák Toolbox"]
    assert setting.qname == "Processing/Configuration/KROVAK_FAST_GEOPACKAGE"
    assert setting.default is True
    with switched(False), ThreadPoolExecutor(1) as worker, monkeypatch.context() as patch:
        QgsApplication.processingRegistry().providerById("krovak").refreshAlgorithms()  # as OK does
        patch.delattr(fast_path, "QgsSettings")
        assert worker.submit(fast_path.read_switch).result() is False


@pytest.mark.parametrize("is_on", [True, False])
def test_qgis_process_follows_the_switch(is_on, tmp_path):
    """Only the fast path has to start again for an empty polygon, and the log says so."""
    environment, plugins = host.profile_environment(tmp_path / "profile")
    (plugins / "krovak_toolbox").symlink_to(host.ROOT)

    def qgis_process(*arguments):
        command = [host.qgis_process(), *arguments]
        return subprocess.run(command, env=environment, capture_output=True, text=True, check=True)

    qgis_process("plugins", "enable", "krovak_toolbox")
    for settings in () if is_on else plugins.parents[1].glob("*/*.ini"):
        with settings.open("a") as file:
            file.write("\n[Processing]\nConfiguration\\KROVAK_FAST_GEOPACKAGE=false\n")
    source = made(tmp_path / "in.gpkg", "Polygon", odd=["POLYGON EMPTY"], count=2000)
    path = tmp_path / "out.gpkg"
    done = qgis_process("run", "krovak:assignsheets", f"--INPUT={source}", f"--OUTPUT={path}")
    assert ("Starting again" in done.stdout) == is_on
    assert QgsVectorLayer(str(path)).featureCount() == 2001


def test_cancelling_keeps_the_old_file(tmp_path):
    path = tmp_path / "out.gpkg"
    path.write_bytes(b"old")
    source = made(tmp_path / "in.gpkg", "Point")
    run("assignsheets", Log(cancel_at=30), INPUT=source, OUTPUT=str(path))
    assert (path.read_bytes(), len(list(tmp_path.iterdir()))) == (b"old", 2)


def test_a_shapefile_is_read_in_the_encoding_that_the_user_set(tmp_path, written):
    cells = {(ogr.OFTString, 0): ["Šťáva"]}
    source = made(tmp_path / "in.shp", "Point", "", cells, options=["ENCODING=UTF-8"])
    layer = QgsVectorLayer(source)
    layer.setProviderEncoding("windows-1250")
    path = both_ways("assignsheets", layer, tmp_path)
    assert set(values(QgsVectorLayer(str(path)), "f0")) == {"Šťáva".encode().decode("cp1250"), None}
    assert written == [COUNT]


def test_a_full_disk_or_a_kill_keeps_the_old_file(tmp_path, monkeypatch, written):
    source, path = made(tmp_path / "in.gpkg", "Polygon", count=3000), tmp_path / "out" / "a.gpkg"
    given = {"INPUT": source, "OUTPUT": str(path)}
    run("assignsheets", **given)
    before = path.read_bytes()
    for size in np.linspace(0, len(before) - 20, 12).astype(int).tolist():
        with files_stop_at(size):
            assert f"{path} could not be written" in refusal("assignsheets", **given)
        assert (path.read_bytes(), list(path.parent.iterdir())) == (before, [path])
    assert written == [3000]
    monkeypatch.setattr(rtree.PackedTree, "finish", die)
    assert is_killed(lambda: run("assignsheets", **given))
    assert path.read_bytes() == before
