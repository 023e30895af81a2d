import numpy as np
import pytest
from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextScope,
    QgsLayoutExporter,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from qgis_support import Log, layer, rectangle, refusal, run
from sample_runs import vector_file


@pytest.fixture
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()


def index(tmp_path, names="Praha 7-1\nPraha 6-1", **more):
    return run("sheetsbyname", NAMES=names, OUTPUT=str(tmp_path / "index.gpkg"), **more)["OUTPUT"]


def texts(layout, page):
    layout.atlas().beginRender()
    assert layout.atlas().seekTo(page)
    ids = ("sheet", "north", "east", "south", "west", "scale")
    return [layout.itemById(id).currentText() for id in ids]


def test_a_page_for_each_sheet_also_after_saving(project, tmp_path):
    result = run("sheetatlas", INPUT=index(tmp_path), NAME="Klad")
    assert (result["LAYOUT"], result["PAGE_COUNT"]) == ("Klad", 2)
    assert project.write(str(tmp_path / "project.qgz"))
    assert project.read(str(tmp_path / "project.qgz"))
    layout = project.layoutManager().layoutByName("Klad")
    around = ["Praha 6-0", "Praha 5-1", "Praha 6-2", "Praha 7-1"]
    assert texts(layout, 1) == ["Praha 6-1", *around, "1:15 000"]
    box = layout.itemById("map").extent()
    edges = box.xMinimum(), box.xMaximum(), box.yMinimum(), box.yMaximum()
    assert edges == pytest.approx((-742500, -740000, -1044000, -1042000), abs=0.01)
    image = QgsLayoutExporter(layout).renderPageToImage(0, dpi=40)
    assert len({image.pixel(x, image.height() // 2) for x in range(image.width())}) > 2


def test_the_grid_is_labelled_with_positive_y_and_x(project, tmp_path):
    name = run("sheetatlas", INPUT=index(tmp_path))["LAYOUT"]
    grid = project.layoutManager().layoutByName(name).itemById("map").grid()
    for axis, number, label in (("x", -742500.0, "Y 742 500"), ("y", -1043000.0, "X 1 043 000")):
        scope, context = QgsExpressionContextScope(), QgsExpressionContext()
        scope.setVariable("grid_axis", axis)
        scope.setVariable("grid_number", number)
        context.appendScope(scope)
        assert QgsExpression(grid.annotationExpression()).evaluate(context) == label


def test_paper_scale_and_names(project, tmp_path):
    path = index(tmp_path, "Praha 7-1/42")
    first = run("sheetatlas", INPUT=path, PAPER="A1", SCALE=1000, NAME="A")["LAYOUT"]
    assert run("sheetatlas", INPUT=path, NAME="A")["LAYOUT"] == "A 2"
    layout = project.layoutManager().layoutByName(first)
    assert texts(layout, 0)[-1] == "1:1 000"
    assert layout.atlas().currentFilename() == "Praha 7-1_42"
    assert "takes it at 1:4000" in refusal("sheetatlas", INPUT=path, SCALE=1000)


def test_a_temporary_index_gets_a_warning(project):
    temporary, log = project.addMapLayer(run("sheetsbyname", NAMES="12-24-16")["OUTPUT"]), Log()
    run("sheetatlas", log, INPUT=temporary)
    assert "is a temporary layer" in log.warnings[0]
    assert len(project.mapLayers()) == 1


def test_what_is_no_index_in_s_jtsk_is_refused(project, tmp_path):
    assert "TARGET_CRS" in refusal("sheetatlas", INPUT=index(tmp_path, "M-33-65"))
    assert "is no index" in refusal("sheetatlas", INPUT=layer([rectangle(-745000, -1045000, 9, 9)]))
    assert (project.layoutManager().layouts(), project.mapLayers()) == ([], {})


def pixels(layout, id, page):
    """The colours within an item's box on a page, as [row, column, blue green red]."""
    layout.atlas().beginRender()
    layout.atlas().seekTo(page)
    image = QgsLayoutExporter(layout).renderPageToImage(0, dpi=50.8)  # two pixels to a millimetre
    data = np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint8)
    box = layout.itemById(id).sceneBoundingRect()
    left, top, right, bottom = (round(2 * edge) for edge in box.getCoords())
    return data.reshape(image.height(), -1, 4)[top:bottom, left:right, :3].astype(int)


def test_the_panel_follows_the_page_also_after_saving(project, tmp_path):
    path = vector_file(tmp_path / "a.gpkg", [rectangle(-744000, -1043000, 200, 200)])
    shown = project.addMapLayer(QgsVectorLayer(path, "Parcely"))
    shown.renderer().symbol().setColor(QColor("#0000ff"))
    log = Log()
    run("sheetatlas", log, INPUT=index(tmp_path), NAME="Klad")
    assert not log.warnings
    assert project.write(str(tmp_path / "a.qgz")) and project.read(str(tmp_path / "a.qgz"))
    layout = project.layoutManager().layoutByName("Klad")
    for page, has_parcel in enumerate((True, False)):
        overview = pixels(layout, "overview", page)
        marked = np.nonzero(overview[..., 2] - overview[..., 0] > 50)[1]
        assert (marked.mean() > overview.shape[1] / 2) == (page == 1)
        assert (pixels(layout, "legend", page) == (255, 0, 0)).all(axis=2).any() == has_parcel
        assert layout.itemById("page").currentText() == f"Page {page + 1} of 2"
    arrow = layout.itemById("north arrow")
    assert arrow.pictureRotation() == 0 and pixels(layout, "north arrow", 0).min() < 50
    layout.itemById("map").setMapRotation(30)
    assert arrow.pictureRotation() == 30


def test_a_legend_that_may_not_fit_is_told(project, tmp_path):
    for number in range(40):
        project.addMapLayer(layer(["POINT (-744000 -1043000)"])).setName(f"Vrstva {number}")
    log = Log()
    run("sheetatlas", log, INPUT=index(tmp_path))
    assert "legend" in log.warnings[0]
