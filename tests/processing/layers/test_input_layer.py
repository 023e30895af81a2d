"""Layers as people have them: half edited, and with coordinates that are no numbers."""

import math
import re
import warnings
from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsFeatureRequest,
    QgsGeometry,
    QgsPoint,
    QgsPointXY,
    QgsProcessingException,
    QgsVectorLayer,
    QgsVectorLayerUtils,
)

from krovak_toolbox.processing.layers.fields import with_nulls
from mishaps import table
from qgis_support import NAMES, Log, algorithm, every_output, layer, records, rectangle, run, values
from sample_runs import sample_runs, vector_file


def sources(name):
    described = algorithm(name)
    return [p.name() for p in described.parameterDefinitions() if p.type() == "source"]


READING_LAYERS = [name for name in NAMES if sources(name)]


@pytest.mark.parametrize("output", ["memory:", "out.gpkg", "out.shp", "table"])
def test_drawn_and_split_parcels_need_no_saving(output, tmp_path):
    squares = [rectangle(-745000 + 20 * n, -1045000, 20, 10) for n in range(2)]
    parcels = QgsVectorLayer(vector_file(tmp_path / "in.gpkg", squares, parcel=["1", "2"]))
    parcels.startEditing()
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", DeprecationWarning)  # 3.22 has no other form that works
        parcels.splitFeatures([QgsPointXY(-744995, -1045001), QgsPointXY(-744995, -1044989)])
    drawn = QgsGeometry.fromWkt(rectangle(-745000, -1045100, 7, 1))
    parcels.addFeature(QgsVectorLayerUtils.createFeature(parcels, drawn))
    parcels.addFeature(parcels.getFeature(2))  # pasted, with the key of the original
    output = {"memory:": output, "table": table(tmp_path / "in.gpkg", "areas")}.get(
        output, str(tmp_path / output)
    )
    written = run("parcelareas", INPUT=parcels, OUTPUT=output)["OUTPUT"]
    rows = records(QgsVectorLayer(written) if isinstance(written, str) else written)
    found = {int(row["fid"]): row["area_m2"] for row in rows}
    assert parcels.isModified()
    assert (sorted(found), found[1] + found[3]) == ([1, 2, 3, 4, 5], 200)
    assert [found[key] for key in (2, 4, 5)] == [200, 7, 200]


def copies(name, samples):
    """The sample's layers, each in turn opened for editing."""
    for parameter in sources(name):
        if parameter in samples[name]:
            opened = QgsVectorLayer(samples[name][parameter])
            opened.startEditing()
            yield parameter, opened


@pytest.mark.parametrize("name", READING_LAYERS)
def test_every_algorithm_takes_a_feature_that_is_not_saved(name, profile, tmp_path):
    samples = sample_runs(tmp_path)
    for parameter, edited in copies(name, samples):
        first = next(edited.getFeatures())
        own = {i: v for i, v in enumerate(first.attributes()) if edited.fields()[i].name() != "fid"}
        edited.deleteFeature(first.id())
        edited.addFeature(QgsVectorLayerUtils.createFeature(edited, first.geometry(), own))
        given = {**samples[name], **every_output(name), parameter: edited}
        assert set(every_output(name)) <= set(run(name, **given))


@pytest.mark.parametrize("place", [(math.nan, -1045000), (-745000, math.nan), (math.inf, 0)])
@pytest.mark.parametrize("name", READING_LAYERS)
def test_a_coordinate_that_is_no_number_is_named_and_never_written(name, place, profile, tmp_path):
    samples = sample_runs(tmp_path)
    for parameter, opened in copies(name, samples):
        broken, log = opened.materialize(QgsFeatureRequest()), Log()
        last = list(broken.getFeatures())[-1]
        shape = last.geometry()
        shape.moveVertex(QgsPoint(*place), min(1, shape.constGet().nCoordinates() - 1))
        broken.dataProvider().changeGeometryValues({last.id(): shape})
        try:
            results = run(name, log, **{**samples[name], **every_output(name), parameter: broken})
        except QgsProcessingException as error:
            assert "Traceback" not in str(error)
            continue
        assert log.warnings or name == "pointnumbers"  # which does not look at the geometry
        paths = [Path(value) for value in results.values() if isinstance(value, str)]
        of_folders = [
            f for path in paths for kind in ("vfk", "txt") for f in path.glob(f"*.{kind}")
        ]
        for path in (*(path for path in paths if not path.is_dir()), *of_folders):
            with open(path, encoding="latin-1") as file:
                assert not re.search(r"\b(nan|inf)\b", re.sub(r"position \(.*?\)", "", file.read()))
        if name == "exportpoints":
            assert run("importpoints", INPUT=results["OUTPUT"])["IMPORTED_COUNT"] == 3


def test_an_area_over_32_bits(monkeypatch):
    class Windows(np.ndarray):
        """numpy 1 there takes `int` for 32 bits."""

        def astype(self, kind):
            return super().astype(np.int32 if kind is int else kind)

    where = np.where
    monkeypatch.setattr(np, "where", lambda *given: where(*given).view(Windows))
    assert with_nulls(np.array([1e10, np.nan]), int) == [10**10, None]
    monkeypatch.undo()
    region = layer([rectangle(-800_000, -1_100_000, 100_000, 100_000)])
    assert values(run("parcelareas", INPUT=region)["OUTPUT"], "area_m2") == [10**10]
