import shutil

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProject,
)

import made_grids
from krovak_toolbox.core.geodesy import System, Transformation
from krovak_toolbox.processing.crs.reprojector import Reprojector
from qgis_support import Log, coordinates, layer, point_layer, records, refusal, run, values
from reprojecting import HEIGHTS, K1, K1_JTSK, reprojected

RING = "14 50{z}, 14.01 50{z}, 14.01 50.01{z}, 14 50{z}"


HOLE = "14.008 50.001{z}, 14.009 50.001{z}, 14.009 50.002{z}, 14.008 50.001{z}"


ARC = "CIRCULARSTRING{d} (14 50{z}, 14.005 50.003{z}, 14.01 50{z})"


COMPOUND = f"COMPOUNDCURVE{{d}} ({ARC}, (14.01 50{{z}}, 14 50{{z}}))"


SHAPES = [
    "POINT{d} (14 50{z})",
    "MULTIPOINT{d} ((14 50{z}), (19 48.7{z}))",
    f"LINESTRING{{d}} ({RING})",
    f"MULTILINESTRING{{d}} (({RING}), ({HOLE}))",
    f"POLYGON{{d}} (({RING}), ({HOLE}))",
    f"MULTIPOLYGON{{d}} ((({RING}), ({HOLE})), (({HOLE})))",
    f"TRIANGLE{{d}} (({RING}))",
    ARC,
    COMPOUND,
    f"CURVEPOLYGON{{d}} ({COMPOUND}, ({HOLE}))",
    f"MULTICURVE{{d}} ({ARC}, ({RING}))",
    f"MULTISURFACE{{d}} (CURVEPOLYGON{{d}} ({COMPOUND}), POLYGON{{d}} (({HOLE})))",
    f"GEOMETRYCOLLECTION{{d}} (POINT{{d}} (14 50{{z}}), POLYGON{{d}} (({RING})), {ARC})",
    "POINT EMPTY",
    "POLYGON EMPTY",
    "GEOMETRYCOLLECTION EMPTY",
    "",
]


@pytest.mark.parametrize(("d", "z"), [("", ""), (" Z", " 300"), (" M", " 7"), (" ZM", " 300 7")])
def test_every_geometry_keeps_its_shape(d, z):
    wkts = [shape.format(d=d, z=z) for shape in SHAPES]
    before, after = ([QgsGeometry.fromWkt(wkt) for wkt in wkts] for _ in range(2))
    crs = QgsCoordinateReferenceSystem("EPSG:4258"), QgsCoordinateReferenceSystem("EPSG:5514")
    assert Reprojector(*crs, QgsCoordinateTransformContext()).geometries(after) == {}
    for wkt, given, moved in zip(wkts, before, after):
        old, new = list(given.vertices()), list(moved.vertices())
        assert (given.wkbType(), given.isEmpty()) == (moved.wkbType(), moved.isEmpty())
        assert str([(v.z(), v.m()) for v in old]) == str([(v.z(), v.m()) for v in new])
        if given.isEmpty():
            continue
        route = Transformation(System.ETRS89, System.JTSK)
        expected = route.apply([v.x() for v in old], [v.y() for v in old])
        assert [(v.x(), v.y()) for v in new] == list(zip(expected.east, expected.north))
        source = layer([wkt, None, wkt], "EPSG:4258", name=["č", "missing", None])
        if not source.isSpatial():
            continue  # a type that this QGIS's memory layers cannot hold
        result = reprojected(source, "EPSG:5514")
        assert records(result) == records(source)
        assert [f.geometry().asWkt() for f in result.getFeatures()] == [
            moved.asWkt(),
            "",
            moved.asWkt(),
        ]


def test_the_log_names_route_grid_accuracy_and_border():
    log = Log()
    reprojected(point_layer([(14, 50), (17.23, 48.84)], "EPSG:4258"), "EPSG:5514", log)
    for part in ("Czechia", "Slovakia", "Helmert", "v1710.tif", "0.036 m", "400 m", "border: 1."):
        assert part in log


MIXED = ["LINESTRING (14 50, 15 50)", "LINESTRING (14 50, 2.3 48.9)", "LINESTRING (2 48, 3 48)"]


def test_rejected_features_stay_whole_and_have_a_reason():
    source = layer(MIXED, "EPSG:4258", reason=["a", "b", "c"])
    results = run("reproject", INPUT=source, TARGET_CRS="EPSG:5514", REJECTED="TEMPORARY_OUTPUT")
    assert (results["TRANSFORMED_COUNT"], results["REJECTED_COUNT"]) == (1, 2)
    assert np.array_equal(coordinates(results["REJECTED"]), coordinates(source)[2:])
    assert values(results["REJECTED"], "reason_old") == ["b", "c"]
    assert "(2.3, 48.9)" in values(results["REJECTED"], "reason")[0]


@pytest.mark.parametrize(
    ("position", "crs", "more", "expected"),
    [
        ((774041, 1048448), "EPSG:5514", {}, "positive or swapped"),
        ((-1048448, -774041), "EPSG:5514", {}, "positive or swapped"),
        ((-1003000, -899000), "EPSG:5514", {"TARGET_CRS": "EPSG:5513"}, "positive or swapped"),
        ((-774041, -1048448), "EPSG:5513", {}, "negative"),
        ((50, 14), "EPSG:4258", {"TARGET_CRS": "EPSG:5514"}, "latitude and longitude swapped"),
        ((-774041, -1048448), "EPSG:4326", {"TARGET_CRS": "EPSG:5514"}, "S-JTSK metres"),
        ((14, 50), "EPSG:5514", {}, "degrees"),
        ((14, 50), "", {}, "has no CRS"),
        ((14, 50), "EPSG:4258", HEIGHTS, "is 2D"),
        ((14, 50, 1), "EPSG:4258", {"TARGET_HEIGHT": "Bpv"}, "SOURCE_HEIGHT"),
        (K1, "EPSG:4258", {**HEIGHTS, "TARGET_HEIGHT": "EVRF2007"}, "EVRF2007"),
        ((17.4, 49.4, 300), "EPSG:4258", {**HEIGHTS, "TARGET_HEIGHT": "EVRF2007"}, "EVRF2007"),
    ],
)
def test_bad_input_says_what_it_looks_like(position, crs, more, expected):
    parameters = {"INPUT": point_layer([position], crs), "TARGET_CRS": "EPSG:4258", **more}
    assert expected in refusal("reproject", **parameters)


def test_a_missing_truncated_or_wrong_grid_is_refused(no_grids):
    source, name = point_layer([K1[:2]], "EPSG:4258"), "cz_cuzk_table_-y-x_3_v1710.tif"
    assert f"{name} is missing" in refusal("reproject", INPUT=source, TARGET_CRS="EPSG:5514")
    log = Log()
    result = reprojected(source, "EPSG:5514", log, APPROXIMATE=True)
    assert coordinates(result)[0] == pytest.approx(K1_JTSK[:2], abs=0.4)
    assert "0.4 m" in log.warnings[0]
    (no_grids / name).write_bytes((made_grids.folder() / name).read_bytes()[:5000])
    assert "damaged" in refusal("reproject", INPUT=source, TARGET_CRS="EPSG:5514")
    shutil.copyfile(made_grids.folder() / "cz_cuzk_CR-2005.tif", no_grids / name)
    assert "installgrids" in refusal("reproject", INPUT=source, TARGET_CRS="EPSG:5514")


def test_a_selection_and_source_crs_are_followed():
    project, context = QgsProject(), QgsProcessingContext()
    context.setProject(project)
    source = project.addMapLayer(point_layer([(14, 50), (15, 50)], "", n=[1, 2]))
    source.selectByIds([2])
    selected = QgsProcessingFeatureSourceDefinition(source.id(), True)
    result = reprojected(selected, "EPSG:5514", context=context, SOURCE_CRS="EPSG:4258")
    assert values(result, "n") == [2]


def test_it_runs_in_a_model():
    model, child = (
        QgsProcessingModelAlgorithm(),
        QgsProcessingModelChildAlgorithm("krovak:reproject"),
    )
    source = point_layer([K1], "EPSG:4258")
    child.setChildId("step")
    for name, value in {"INPUT": source, "TARGET_CRS": "EPSG:5514", **HEIGHTS}.items():
        child.addParameterSources(
            name, [QgsProcessingModelChildParameterSource.fromStaticValue(value)]
        )
    output = QgsProcessingModelOutput("done")
    output.setChildOutputName("OUTPUT")
    child.setModelOutputs({"done": output})
    model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    context, name = QgsProcessingContext(), model.destinationParameterDefinitions()[0].name()
    results, succeeded = model.run({name: "TEMPORARY_OUTPUT"}, context, Log())
    assert succeeded
    assert coordinates(context.getMapLayer(results[name]), z=True)[0] == pytest.approx(
        K1_JTSK, abs=0.001
    )
