from concurrent.futures import ThreadPoolExecutor

import pytest
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsMapRendererParallelJob,
    QgsMapSettings,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize

from faults import fault
from krovak_toolbox.processing.crs.frames import Crs
from krovak_toolbox.processing.layers import styles
from krovak_toolbox.processing.layers.fields import is_null
from krovak_toolbox.ui.expressions import FUNCTIONS
from qgis_support import coordinates, layer, point_layer, rectangle, run, values


def evaluate(text, source=None):
    expression, context = QgsExpression(text), QgsExpressionContext()
    if source:
        context.appendScope(QgsExpressionContextUtils.layerScope(source))
        context.setFeature(next(source.getFeatures()))
    value = expression.evaluate(context)
    assert not expression.hasParserError()
    return expression.evalErrorString() or (None if is_null(value) else value)


def test_degrees_under_the_name_of_s_jtsk_have_no_area():
    parcel = QgsVectorLayer(fault("area_etrs89.geojson"))
    assert evaluate("krovak_area($geometry)", parcel) == pytest.approx(15914, abs=1)
    assert evaluate("krovak_area($geometry, 'EPSG:5514')", parcel) is None
    assert evaluate("krovak_area($geometry)", layer([rectangle(744000, 1042000, 4, 5)])) == 20


def test_each_function_gives_the_algorithms_value():
    k1 = point_layer([(14, 50, 100)], "EPSG:4258")
    assert evaluate("krovak_y($geometry)", k1) == pytest.approx(774041.354, abs=0.006)
    assert evaluate("krovak_x(make_point(14, 50), 'EPSG:4258')") == pytest.approx(
        1048448.752, abs=0.006
    )
    assert evaluate("x(krovak_transform($geometry, 'EPSG:5516'))", k1) == pytest.approx(
        -5774041.357, abs=0.006
    )
    assert evaluate("x(krovak_transform($geometry, 'EPSG:5516')) * 0 + x($geometry)", k1) == 14
    assert evaluate("krovak_bpv($geometry, z($geometry))", k1) == pytest.approx(54.368, abs=0.001)
    added = run("addcoordinates", INPUT=k1)["OUTPUT"]
    for function, field in (
        ("scale", "scale_factor"),
        ("convergence", "convergence"),
        ("mgrs", "mgrs"),
    ):
        assert evaluate(f"krovak_{function}($geometry)", k1) == values(added, field)[0]
    parcel = layer([rectangle(-744001.11, -1042002.22, 2.5, 5)])
    assert evaluate("krovak_area($geometry)", parcel) == 13
    assert evaluate("krovak_sheet($geometry, 'SM 1:5000')", parcel) == "Praha 7-0; Praha 7-1"


@pytest.mark.parametrize("function", FUNCTIONS, ids=lambda function: function.name)
def test_null_gives_null_and_each_has_help(function):
    assert evaluate(function.call.replace("$geometry", "NULL")) is None
    assert evaluate(function.call, layer([None], kind="PointZ")) is None
    assert (
        function.syntax
        in QgsExpression.Functions()[QgsExpression.functionIndex(function.name)].helpText()
    )


def test_a_far_place_is_null_and_a_bad_argument_an_error():
    assert evaluate("krovak_y(make_point(2, 49), 'EPSG:4258')") is None
    assert "CRS" in evaluate("krovak_y(make_point(14, 50))")
    assert "geometry" in evaluate("krovak_y(5, 'EPSG:4258')")
    assert "no series" in evaluate("krovak_sheet(make_point(14, 50), 'SM 5', 'EPSG:4258')")


def test_many_threads_at_once_get_the_same_values():
    texts = [
        f"krovak_mgrs(make_point({14 + n / 30}, 49), 'EPSG:4326') || "
        f"krovak_sheet(make_point({14 + n / 30}, 49), 'ZM 1:10000', 'EPSG:4326')"
        for n in range(200)
    ]
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(evaluate, texts)) == list(map(evaluate, texts))


def test_a_rule_with_a_function_draws_in_rendering_threads():
    layers = [
        point_layer([(14 + n / 100, 50 + k / 100) for n in range(20)], "EPSG:4258")
        for k in range(4)
    ]
    settings = QgsMapSettings()
    for one in layers:
        styles.by_rules(one, [("", "krovak_y($geometry) > 0", one.renderer().symbol().clone())])
    settings.setLayers(layers)
    settings.setOutputSize(QSize(200, 200))
    settings.setExtent(settings.fullExtent())
    job = QgsMapRendererParallelJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    assert (
        sum(image.pixel(x, y) != image.pixel(0, 0) for x in range(200) for y in range(200)) > 1000
    )


@pytest.mark.parametrize(
    ("crs", "place"), [("EPSG:4937", (14.4, 50.1, 1600)), ("EPSG:4936", (3970e3, 1020e3, 4870e3))]
)
def test_a_3d_crs_gives_its_height_to_the_route(crs, place):
    source = point_layer([place], crs)
    y = -coordinates(run("reproject", INPUT=source)["OUTPUT"])[0, 0]
    assert evaluate("krovak_y($geometry)", source) == pytest.approx(y, abs=1e-4)
    assert evaluate("-x(krovak_transform($geometry, 'EPSG:5514'))", source) == pytest.approx(
        y, abs=1e-4
    )


@pytest.mark.parametrize("shape", ["POLYGON ((0 0, 1 0, 0 0))", "LINESTRING (14 50)"])
@pytest.mark.parametrize("name", ["y", "scale", "area"])
def test_a_degenerate_geometry_gives_null(shape, name):
    assert evaluate(f"krovak_{name}($geometry)", layer([shape], "EPSG:4258")) is None


@pytest.mark.parametrize("ends", [(4230, 4258, 1), (4258, 4230, -1)])
def test_the_projects_own_datum_shift_serves_in_either_direction(ends):
    project, context = QgsProject.instance(), QgsCoordinateTransformContext()
    shift = f"+proj=pipeline +step +proj=affine +xoff={ends[2]}"
    context.addCoordinateOperation(Crs(f"EPSG:{ends[0]}"), Crs(f"EPSG:{ends[1]}"), shift)
    project.setTransformContext(context)
    found = evaluate("krovak_y(make_point(13, 50), 'EPSG:4230')")
    project.clear()
    assert found == pytest.approx(774041.354, abs=0.006)
