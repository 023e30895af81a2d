"""A large temporary layer is a file, and must serve a script as the one in memory does."""

from pathlib import Path

import pytest
from osgeo import ogr
from qgis.core import (
    QgsFeature,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)

from column_runs import COUNT, PLAIN, made, switched
from mishaps import files_stop_at
from qgis_support import Log, processing, records, refusal, run

DEGREES = {"TARGET_CRS": "EPSG:4258"}


def seen(layer):
    fields = [(field.name(), field.type(), field.alias()) for field in layer.fields()]
    shapes = [bytes(feature.geometry().asWkb()) for feature in layer.getFeatures()]
    described = layer.crs(), layer.wkbType(), layer.name(), layer.featureCount()
    return fields, records(layer), shapes, described, layer.renderer().type(), layer.labelsEnabled()


def both_ways(name, source, **given):
    layer = run(name, INPUT=source, **given)["OUTPUT"]
    with switched(False):
        in_memory = run(name, INPUT=source, **given)["OUTPUT"]
    assert in_memory.providerType() == "memory"
    assert seen(layer) == seen(in_memory)
    assert layer.isTemporary()
    return layer


def temporary_files():
    return set(Path(QgsProcessingUtils.tempFolder()).rglob("*.gpkg"))


@pytest.mark.parametrize("tag", ["", " ZM"])
@pytest.mark.parametrize("kind", PLAIN)
def test_it_has_the_same_fields_and_features(kind, tag, tmp_path, written):
    layer = both_ways("reproject", made(tmp_path / "in.gpkg", kind, tag), **DEGREES)
    assert (layer.providerType(), written) == ("ogr", [COUNT])


@pytest.mark.parametrize("options", [[], ["FID=id", "GEOMETRY_NAME=shape"], ["FID=reason"]])
def test_new_fields_the_style_and_any_key(options, tmp_path, written):
    source = made(tmp_path / "in.gpkg", "Polygon", options=options)
    assert both_ways("parcelareas", source, REGISTERED_FIELD="f1").labelsEnabled()
    assert written == [COUNT]


@pytest.mark.parametrize("ending", [".shp", ".fgb"])
def test_rows_without_a_key_get_none(ending, tmp_path):
    layer = both_ways("reproject", made(tmp_path / f"in{ending}", "Point"), **DEGREES)
    assert (layer.providerType(), layer.fields()[0].name()) == ("memory", "f0")


@pytest.mark.parametrize("output", ["memory:", "memory:named"])
def test_memory_is_memory(output, tmp_path):
    layer = both_ways("assignsheets", made(tmp_path / "in.gpkg", "Point"), OUTPUT=output)
    assert layer.providerType() == "memory"


def test_it_is_loaded_under_its_title_and_can_be_edited(tmp_path):
    source = made(tmp_path / "in.gpkg", "Point", "", {(ogr.OFTString, 0): ["a"]})
    processing.runAndLoadResults(
        "krovak:assignsheets", {"INPUT": source, "OUTPUT": "TEMPORARY_OUTPUT"}
    )
    (layer,) = QgsProject.instance().mapLayers().values()
    assert (layer.providerType(), layer.name().endswith("With sheets")) == ("ogr", True)
    assert layer.startEditing()
    assert layer.addFeature(QgsFeature(layer.fields()))
    assert layer.changeAttributeValue(1, 1, "typed")
    assert layer.commitChanges()
    assert (layer.featureCount(), records(layer)[0]["f0"]) == (COUNT + 1, "typed")
    QgsProject.instance().clear()


def test_a_model_passes_it_on(tmp_path, written):
    model, source = QgsProcessingModelAlgorithm("m", "m"), QgsProcessingModelChildParameterSource
    steps = {
        "krovak:assignsheets": source.fromStaticValue(made(tmp_path / "in.gpkg", "Point")),
        "native:centroids": source.fromChildOutput("assignsheets", "OUTPUT"),
    }
    for name, given in steps.items():
        child, step = QgsProcessingModelChildAlgorithm(name), name.partition(":")[2]
        child.setChildId(step)
        child.addParameterSources("INPUT", [given])
        output = QgsProcessingModelOutput(step)
        output.setChildOutputName("OUTPUT")
        child.setModelOutputs({step: output})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    names = [output.name() for output in model.destinationParameterDefinitions()]
    results = processing.run(model, dict.fromkeys(names, "TEMPORARY_OUTPUT"))
    first, second = (results[name] for name in names)
    assert isinstance(first, QgsVectorLayer)
    assert (records(first), written) == (records(second), [COUNT])


def test_a_failed_or_cancelled_run_leaves_nothing(tmp_path):
    source, before = made(tmp_path / "in.gpkg", "Point", odd=["POINT (1 2)"]), temporary_files()
    context = QgsProcessingContext()
    assert "1 of 301" in refusal("reproject", context=context, INPUT=source, **DEGREES)
    run("assignsheets", Log(cancel_at=30), context, INPUT=source)
    layers = context.temporaryLayerStore().mapLayers().values()
    assert {layer.source() for layer in layers} == {source}
    assert temporary_files() == before


@pytest.mark.parametrize("size", [100, 150_000])
def test_on_a_full_disk_it_stays_in_memory(size, tmp_path):
    source, before = made(tmp_path / "in.gpkg", "Polygon", count=2000), temporary_files()
    with files_stop_at(size):
        layer = run("assignsheets", INPUT=source)["OUTPUT"]
    assert (layer.providerType(), layer.featureCount()) == ("memory", 2000)
    assert temporary_files() == before
