"""What replacing a file does to the files round it, and to the layers that show it."""

import os
import stat

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsProperty,
    QgsRemappingSinkDefinition,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from mishaps import table
from qgis_support import Log, algorithm, layer, point_layer, processing, refusal, run, values
from sample_runs import raster_file, vector_file

MIXED = ["LINESTRING (14 50, 15 50)", "LINESTRING (14 50, 2.3 48.9)", "LINESTRING (2 48, 3 48)"]


@pytest.fixture
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()


def loaded(project, name, output, **parameters):
    """QGIS adds no second layer for a file that the project shows already."""
    processing.runAndLoadResults(f"krovak:{name}", {"OUTPUT": output, **parameters}, Log())
    (only,) = project.mapLayers().values()
    return only


@pytest.mark.parametrize("extension", ["gpkg", "shp", "geojson"])
def test_a_failed_run_leaves_the_folder_as_it_was(tmp_path, extension):
    output = str(tmp_path / f"out.{extension}")
    bad = {"INPUT": layer(MIXED, "EPSG:4258"), "TARGET_CRS": "EPSG:5514", "OUTPUT": output}
    message = refusal("reproject", **bad)
    assert "2 of 3" in message
    assert "feature 2" in message
    assert not list(tmp_path.iterdir())
    run("reproject", **{**bad, "INPUT": layer(MIXED[:1], "EPSG:4258")})
    before = {path.name: path.read_bytes() for path in tmp_path.iterdir()}
    refusal("reproject", **bad)
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == before
    assert "overwrite an input" in refusal("reproject", **{**bad, "INPUT": output})


def test_a_cancelled_run_leaves_no_file(tmp_path):
    source, output = point_layer([(14, 50)] * 5000, "EPSG:4258"), str(tmp_path / "out.gpkg")
    assert "OUTPUT" not in run("reproject", Log(cancel_at=20), INPUT=source, OUTPUT=output)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("ending", [*QgsVectorFileWriter.supportedFormatExtensions(), "SHP", "v2"])
@pytest.mark.parametrize("count", [0, 3])
def test_every_format_of_qgis_is_written_twice_or_refused_in_words(ending, count, tmp_path):
    source = point_layer([(14, 50)] * 3, "EPSG:4326", remark=["a", None, None])
    source.setSubsetString("TRUE" if count else "FALSE")
    given = {"INPUT": source, "TARGET_CRS": "EPSG:4326", "OUTPUT": str(tmp_path / f"out.{ending}")}
    if ending in ("000", "dgn", "dxf", "gpx", "xtf"):  # QGIS writes no field of ours to these
        assert "GeoPackage holds the most" in refusal("reproject", **given)
        assert not list(tmp_path.iterdir())
        return
    written = run("reproject", **given)["OUTPUT"]
    assert os.path.exists(written)
    if ending == "xml":  # it writes a folder beside it, which might be the user's own
        assert "not a file" in refusal("reproject", **given) or not count
    else:
        assert run("reproject", **given)["OUTPUT"] == written


@pytest.mark.parametrize("name", ["a.tif", "a.tiff"])
def test_a_replaced_raster_loses_the_old_pyramids_and_statistics(name, tmp_path):
    path = raster_file(tmp_path / name, 5514, (0, 0), 1, np.ones((64, 64)))
    gdal.Open(path).BuildOverviews("NEAREST", [2])
    for side in (f"{name}.aux.xml", "a.tfw", "a.qml"):
        (tmp_path / side).write_text("old")
    run("gridraster", GRID="Length distortion", SPACING=20_000, OUTPUT=path)
    assert sorted(os.listdir(tmp_path)) == ["a.qml", name]


def test_a_world_file_stays_with_a_namesake(tmp_path):
    raster_file(tmp_path / "a.tif", 5514, (0, 0), 1, np.ones((4, 4)))
    (tmp_path / "a.tfw").write_text("of a.tif")
    run("gridraster", GRID="Length distortion", SPACING=20_000, OUTPUT=str(tmp_path / "a.tiff"))
    assert sorted(os.listdir(tmp_path)) == ["a.tfw", "a.tif", "a.tiff"]


def test_a_replaced_shapefile_keeps_no_old_index_or_crs(tmp_path):
    vector_file(tmp_path / "a.shp", ["POINT (1 2)"])
    for old in list(tmp_path.iterdir()):
        old.rename(old.with_suffix(old.suffix.upper()))
    (tmp_path / "a.qix").write_text("old")
    (tmp_path / "list").write_text("1 10.00 20.00")
    run("importpoints", INPUT=str(tmp_path / "list"), OUTPUT=str(tmp_path / "a.shp"))
    assert set(os.listdir(tmp_path)) - {"a.cpg"} == {"a.shp", "a.shx", "a.dbf", "list"}


def test_a_link_and_the_rights_of_a_file_are_kept(tmp_path):
    real, link = tmp_path / "real.gpkg", tmp_path / "link.gpkg"
    os.chmod(vector_file(real, ["POINT (1 2)"]), 0o640)
    link.symlink_to(real)
    assert run("sheetsbyname", NAMES="PRAH71", OUTPUT=str(link))["OUTPUT"] == str(link)
    assert (link.is_symlink(), stat.S_IMODE(real.stat().st_mode)) == (True, 0o640)
    assert values(QgsVectorLayer(str(real)), "sheet") == ["Praha 7-1"]


@pytest.mark.parametrize("name", ["a.gpkg", "a.shp", "a.geojson", "table"])
def test_a_second_run_loads_and_shows_the_new_data(name, project, tmp_path):
    output = table(tmp_path / "b.gpkg", "b") if name == "table" else str(tmp_path / name)
    first = loaded(project, "sheetsbyname", output, NAMES="PRAH71")
    assert values(first, "sheet") == ["Praha 7-1"]
    assert first.labelsEnabled()
    first.setOpacity(0.37)
    second = loaded(project, "sheetsbyname", output, NAMES="M-33-65", TARGET_CRS="EPSG:4326")
    assert (values(second, "sheet"), second.crs().authid()) == (["M-33-65"], "EPSG:4326")
    assert ("code" in second.fields().names(), second.opacity()) == (False, 0.37)
    assert second.extent().center().x() == pytest.approx(14.25, abs=0.01)


def test_a_saved_style_wins_over_ours(project, tmp_path):
    output = table(tmp_path / "a.gpkg", "sheets")
    first = loaded(project, "sheetsbyname", output, NAMES="PRAH71")
    first.setLabelsEnabled(False)
    first.saveStyleToDatabase("mine", "", True, "")
    project.clear()
    assert not loaded(project, "sheetsbyname", output, NAMES="PRAH72").labelsEnabled()


def test_a_failed_run_leaves_nothing_to_load(project):
    context = QgsProcessingContext()
    output = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project)
    given = {"INPUT": layer(MIXED, "EPSG:4258"), "OUTPUT": output}
    assert not algorithm("reproject").run(given, context, Log())[1]
    assert (context.layersToLoadOnCompletion(), context.temporaryLayerStore().count()) == ({}, 0)


def test_features_are_appended_only_when_the_run_has_succeeded(tmp_path):
    path = vector_file(tmp_path / "a.gpkg", ["POINT (1 2)"], name="a", text=["old"])
    output, mapping = QgsProcessingOutputLayerDefinition(path), QgsRemappingSinkDefinition()
    mapping.addMappedField("text", QgsProperty.fromField("given"))
    output.setRemappingDefinition(mapping)
    places = [(14, 50)] * 100
    bad = point_layer([*places, (2, 48)], "EPSG:4258", given=["new"] * 101)
    refusal("reproject", INPUT=bad, OUTPUT=output)
    assert values(QgsVectorLayer(path), "text") == ["old"]
    run("reproject", INPUT=point_layer(places, "EPSG:4258", given=["new"] * 100), OUTPUT=output)
    assert values(QgsVectorLayer(path), "text") == ["old"] + ["new"] * 100
