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
from support import columns, ground_distance, needs_shared

K1, K1_JTSK = (14, 50, 100), (-774041.354, -1048448.752, 54.368)
HEIGHTS = {"SOURCE_HEIGHT": "ETRS89", "TARGET_HEIGHT": "Bpv"}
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


def reprojected(source, target, log=None, **more):
    return run("reproject", log, INPUT=source, TARGET_CRS=target, **more)["OUTPUT"]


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


@pytest.mark.parametrize(
    ("crs", "expected"),
    [
        ("EPSG:5514", K1_JTSK[:2]),
        ("EPSG:5221", K1_JTSK[:2]),
        ("ESRI:102067", K1_JTSK[:2]),
        ("EPSG:5513", (1048448.752, 774041.354)),
        ("EPSG:2065", (1048448.752, 774041.354)),
        ("EPSG:5516", (-5774041.357, -6048448.769)),
        ("EPSG:5515", (6048448.769, 5774041.357)),
    ],
)
def test_czech_crs_both_ways(crs, expected):
    result = reprojected(point_layer([K1], "EPSG:4937"), crs, **HEIGHTS)
    assert result.crs().authid() == crs
    assert coordinates(result, z=True)[0] == pytest.approx((*expected, 54.368), abs=0.001)
    for position in [expected, expected[::-1]][: 1 + (expected[0] > 0)]:
        given = point_layer([(*position, 54.368)], crs)
        back = coordinates(reprojected(given, "EPSG:4937", SOURCE_HEIGHT="Bpv"), z=True)[0]
        assert ground_distance(*back[:2], 14, 50) < 0.001
        assert back[2] == pytest.approx(100, abs=0.001)


@needs_shared
def test_slovak_crs():
    lon, lat, y, x = columns("points/sk_service_forward.csv", "lon", "lat", "Y_jtsk03", "X_jtsk03")
    source = point_layer(list(zip(lon, lat)), "EPSG:4258")
    for crs, expected in (("EPSG:8353", (-y, -x)), ("EPSG:8352", (x, y))):
        assert np.abs(coordinates(reprojected(source, crs)).T - expected).max() < 0.001


def test_an_unnamed_krovak_takes_the_official_route_whatever_its_towgs84():
    source = point_layer([K1_JTSK[:2]])
    source.setCrs(
        QgsCoordinateReferenceSystem.fromProj(
            "+proj=krovak +lat_0=49.5 +lon_0=24.83333333333333 +alpha=30.28813972222222 "
            "+k=0.9999 +x_0=0 +y_0=0 +ellps=bessel +towgs84=589,76,481,0,0,0,0 +units=m"
        )
    )
    result = reprojected(source, "EPSG:4258", ASSUMED_HEIGHT=54)
    assert ground_distance(*coordinates(result)[0], 14, 50) < 0.001


@pytest.mark.parametrize(
    "crs", ["EPSG:4326", "EPSG:3857", "EPSG:32633", "EPSG:25833", "EPSG:3035", "EPSG:31287"]
)
def test_foreign_crs_go_through_etrs89(crs):
    source = point_layer([(16.0, 48.9)], "EPSG:4258")
    foreign = run("native:reprojectlayer", INPUT=source, TARGET_CRS=crs)["OUTPUT"]
    official, log = reprojected(source, "EPSG:5514"), Log()
    assert coordinates(reprojected(foreign, "EPSG:5514", log)) == pytest.approx(
        coordinates(official), abs=0.002
    )
    there = reprojected(official, crs)
    assert coordinates(there) == pytest.approx(
        coordinates(foreign), abs=1e-8 if "4326" in crs else 0.002
    )
    assert ("WGS 84 is taken as ETRS89" in log) == (crs[5:] in ("4326", "3857", "32633"))


@pytest.mark.parametrize("crs", ["EPSG:3835", "EPSG:28403"])
def test_s42_has_its_datum_shift(crs):
    named = "PROJ:+proj=tmerc +lon_0=15 +x_0=3500000 +ellps=krass +towgs84=26,-121,-78,0,0,0,0"
    source = point_layer([(14, 50)], "EPSG:4326")
    expected = run("native:reprojectlayer", INPUT=source, TARGET_CRS=named)["OUTPUT"]
    assert coordinates(reprojected(source, crs)) == pytest.approx(coordinates(expected), abs=0.005)


def test_bessel_and_geocentric():
    ferro = reprojected(point_layer([(-748446.86, -1040369.15)]), "EPSG:4818")
    expected = (14 + 20 / 60 + 21.2257 / 3600 + 17 + 40 / 60, 50 + 6 / 60 + 17.5012 / 3600)
    assert coordinates(ferro)[0] == pytest.approx(expected, abs=1e-4 / 3600)
    geocentric = reprojected(point_layer([K1], "EPSG:4937"), "EPSG:4936")
    assert np.linalg.norm(coordinates(geocentric, z=True)) == pytest.approx(6365731.5, abs=1)
    result = reprojected(geocentric, "EPSG:5514", TARGET_HEIGHT="Bpv")
    assert coordinates(result, z=True)[0] == pytest.approx(K1_JTSK, abs=0.001)


def test_an_unknown_datum_is_refused_unless_approximate():
    source, log = point_layer([(-245000, -88000)], "EPSG:8044"), Log()
    assert "hundreds of metres" in refusal("reproject", INPUT=source, TARGET_CRS="EPSG:5514")
    reprojected(source, "EPSG:5514", log, APPROXIMATE=True)
    assert any("hundreds of metres" in line for line in log.warnings)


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


def test_missing_truncated_and_wrong_grids(no_grids):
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


def test_selection_and_source_crs():
    project, context = QgsProject(), QgsProcessingContext()
    context.setProject(project)
    source = project.addMapLayer(point_layer([(14, 50), (15, 50)], "", n=[1, 2]))
    source.selectByIds([2])
    selected = QgsProcessingFeatureSourceDefinition(source.id(), True)
    result = reprojected(selected, "EPSG:5514", context=context, SOURCE_CRS="EPSG:4258")
    assert values(result, "n") == [2]


def test_in_a_model():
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
