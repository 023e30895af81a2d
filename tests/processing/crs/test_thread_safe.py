"""Run as the desktop runs it: in a pool thread, which then retires."""

import gc
import re

import pytest
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsExpression,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingUtils,
    QgsProject,
    QgsTask,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QThreadPool
from qgis.PyQt.QtTest import QTest

import translations
from column_runs import COUNT
from column_runs import made as made_file
from krovak_toolbox.core.sheets import Catalogue
from mishaps import is_held
from qgis_support import NAMES, Log, algorithm, every_output, point_layer, run
from sample_runs import sample_runs, vector_file
from small_window import settle

Crs = QgsCoordinateReferenceSystem
CODES = (5514, 4258, 4326, 8353, 5516, 32633, 25833, 3035, 4178, 3835, 3836)
USED = {*(f"EPSG:{code}" for code in CODES), *(s.plane.crs for s in Catalogue().all.values())}


@pytest.fixture
def fresh(profile, tmp_path):
    """The samples, in a QGIS that has not built any CRS yet."""
    samples = sample_runs(tmp_path)
    QgsProject.instance().clear()  # which also empties the expressions' cache
    Crs.invalidateCache()
    QgsCoordinateTransform.invalidateCache()
    yield samples
    QgsProject.instance().clear()


def finish(task):
    """Returns when the task has ended and its thread is gone."""
    manager, ended = QgsApplication.taskManager(), []
    for signal in (task.taskCompleted, task.taskTerminated):
        signal.connect(lambda: ended.append(True))
    manager.addTask(task)
    for _ in range(30_000):
        if not ended:
            QTest.qWait(2)
    assert ended
    pools = [QThreadPool.globalInstance(), getattr(manager, "threadPool", lambda: None)()]
    for pool in filter(None, pools):
        pool.waitForDone()  # which ends its threads, as half a minute of rest does


def in_background(instance, parameters):
    context, log, outcome = QgsProcessingContext(), Log(), []
    context.setProject(QgsProject.instance())
    if instance.flags() & QgsProcessingAlgorithm.Flag.FlagNoThreading:
        outcome += instance.run(parameters, context, log)[::-1]
    else:
        task = QgsProcessingAlgRunnerTask(instance, parameters, context, log)
        task.executed.connect(lambda *given: outcome.extend(given))
        finish(task)
    assert outcome[0], str(log)
    return outcome[1], context


def lost(*layers):
    every = [*(layer.crs() for layer in layers), *map(Crs, USED)]
    return [c.authid() for c in every if c.isValid() and not c.toWkt(Crs.WktVariant.WKT_PREFERRED)]


def layers_in(results, context):
    texts = [value for value in results.values() if isinstance(value, str)]
    found = (QgsProcessingUtils.mapLayerFromString(text, context, False) for text in texts)
    return [layer for layer in found if isinstance(layer, QgsMapLayer)]


@pytest.mark.parametrize("name", NAMES)
def test_no_crs_dies_with_the_thread_of_a_run(name, fresh):
    for _ in range(2):
        results, context = in_background(algorithm(name), {**fresh[name], **every_output(name)})
        assert set(every_output(name)) <= set(results)
        assert lost(*layers_in(results, context)) == []
    inputs = [v for v in fresh[name].values() if str(v).endswith((".gpkg", ".shp", ".geojson"))]
    assert lost(*map(QgsVectorLayer, inputs)) == []


def test_a_large_temporary_layer_outlives_the_thread(fresh, tmp_path, monkeypatch):
    for module in ("plain_file", "temporary_copy"):
        monkeypatch.setattr(f"krovak_toolbox.processing.fast_geopackage.{module}.LEAST_FEATURES", 1)
    given = {"INPUT": made_file(tmp_path / "large.gpkg", "Point"), "TARGET_CRS": "EPSG:3035"}
    results, context = in_background(algorithm("reproject"), given | {"OUTPUT": "TEMPORARY_OUTPUT"})
    layer = context.takeResultLayer(results["OUTPUT"])
    assert (layer.providerType(), len(list(layer.getFeatures()))) == ("ogr", COUNT)
    assert layer.thread() == QgsApplication.instance().thread()
    assert lost(layer, QgsVectorLayer(layer.source())) == []


def test_the_check_sees_a_crs_that_died_and_the_next_run_mends_it(fresh):
    made = []
    task = QgsTask.fromFunction("another tool", lambda _: made.append(Crs("EPSG:5514")))
    finish(task)
    points = point_layer([(-745000, -1045000)], "EPSG:4326")
    points.setCrs(made[0])
    assert "EPSG:5514" in lost(points)
    assert lost(run("addcoordinates", INPUT=points)["OUTPUT"]) == []


def test_a_model_reads_its_steps_parameters_in_the_worker(fresh, tmp_path):
    model, source = QgsProcessingModelAlgorithm("m", "m"), QgsProcessingModelChildParameterSource
    first = {"INPUT": fresh["reproject"]["INPUT"], "TARGET_CRS": "EPSG:3035"}
    steps = {
        "there": {name: source.fromStaticValue(value) for name, value in first.items()},
        "back": {"INPUT": source.fromChildOutput("there", "OUTPUT")},
    }
    for step, sources in steps.items():
        child = QgsProcessingModelChildAlgorithm("krovak:reproject")
        child.setChildId(step)
        for name, value in sources.items():
            child.addParameterSources(name, [value])
        output = QgsProcessingModelOutput(step)
        output.setChildOutputName("OUTPUT")
        child.setModelOutputs({step: output})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    names = {("there" in p.name()): p.name() for p in model.destinationParameterDefinitions()}
    outputs = {names[True]: str(tmp_path / "there.shp"), names[False]: "TEMPORARY_OUTPUT"}
    results, context = in_background(model, outputs)
    layers = [context.getMapLayer(results[names[False]]), QgsVectorLayer(results[names[True]])]
    assert [layer.crs().authid() for layer in layers] == ["EPSG:5514", "EPSG:3035"]
    assert lost(*layers) == []


def test_a_script_and_an_expression_in_a_task(fresh, tmp_path):
    found = []

    def script(_):
        given = {**fresh["reproject"], "OUTPUT": str(tmp_path / "out.gpkg")}
        found.append(run("reproject", context=QgsProcessingContext(), **given))
        found.append(QgsExpression("krovak_mgrs(make_point(14, 50), 'EPSG:4258')").evaluate())

    task = QgsTask.fromFunction("script", script)
    finish(task)
    assert found[1] == QgsExpression("krovak_mgrs(make_point(14, 50), 'EPSG:4258')").evaluate()
    assert lost(QgsVectorLayer(found[0]["OUTPUT"])) == []


def test_only_one_module_builds_a_crs_from_text():
    builds = re.compile(r"\b(Crs|QgsCoordinateReferenceSystem)(\([^)]|\.from)|map\(Crs")
    texts = {path.name: path.read_text(encoding="utf-8") for path in translations.source_files()}
    code = {name: re.sub(r"(?m)^from .*$", "", text) for name, text in texts.items()}
    assert [name for name, text in code.items() if builds.search(text)] == ["thread_safe.py"]


def test_a_failed_run_does_not_hold_its_input(tmp_path):
    path = vector_file(tmp_path / "a.gpkg", ["POINT (745000 1045000)"])
    context, log = QgsProcessingContext(), Log()
    given = {"INPUT": path, "TARGET_CRS": "EPSG:4258", "OUTPUT": "memory:"}
    algorithm("reproject").run(given, context, log)
    assert "cannot be transformed" in str(log)
    del context
    gc.collect()
    settle()
    assert not is_held(path)


def test_a_local_layer_saved_as_a_geopackage_is_still_local(tmp_path):
    (tmp_path / "a.txt").write_text("1 100.00 200.00\n2 110.00 200.00")
    saved = run("importpoints", INPUT=str(tmp_path / "a.txt"), OUTPUT=str(tmp_path / "a.gpkg"))
    run("exportpoints", INPUT=saved["OUTPUT"], OUTPUT=str(tmp_path / "b.txt"))
    assert (tmp_path / "b.txt").read_text().split()[:3] == ["1", "100.00", "200.00"]
