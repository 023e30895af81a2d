"""The Drawing tab, in the small window."""

import pytest
from qgis.core import QgsPointXY, QgsProject, QgsRectangle
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest

from job_world import Job
from krovak_toolbox.ui import last_values
from qgis_support import algorithm, values
from small_window import finish
from support import EXAMPLES

LIST = """1 742000.00 1042000.00 200.00 3
2 742010.00 1042000.02 200.10 3
3 742010.00 1042010.00 200.20 3
4 742000.00 1042010.00 200.30 3 sachta
"""


def layer(table="drawing_lines"):
    layers = QgsProject.instance().mapLayers().values()
    (found,) = (each for each in layers if each.source().endswith(table))
    return found


@pytest.fixture
def tab(desktop, window, tmp_path):
    job = Job.new(tmp_path / "job.gpkg")
    job.add(LIST)
    window.resize(1300, 700)
    assert desktop.dock.open(job.path)
    desktop.dock.tabs.show_drawing()
    QTest.qWait(20)
    return desktop.dock.tabs.drawing


def test_a_typed_building_is_previewed_drawn_changed_and_undone(tab, desktop):
    editor, dock = tab.editor, desktop.dock
    editor.shape.setCurrentIndex(editor.shape.findText("Squared building"))
    QTest.keyClicks(editor.numbers, "1..5")
    assert "Points that are not in job: 5" in editor.answer.text() and not editor.add.isEnabled()
    QTest.keyClicks(editor.numbers, "\b4")
    assert "39.98 m" in editor.answer.text() and "0.008 m" in editor.answer.text()
    assert editor.preview.bands[0].numberOfVertices() == 5
    QTest.keyClick(editor.numbers, Qt.Key.Key_Return)
    finish(dock)
    assert (values(layer(), "points"), editor.numbers.text()) == (["1 2 3 4 1"], "")
    assert tab.lines.item(0).text() == "budova squared: 1..4"
    tab.lines.item(0).setText("plot: 1 2")
    QTest.qWait(10)
    finish(dock)
    assert values(layer(), "code") == ["plot"]
    tab.lines.setCurrentRow(0)
    tab.remove.click()
    finish(dock)
    assert (layer().featureCount(), tab.lines.count()) == (0, 0)
    dock.undo.trigger()
    assert (values(layer(), "code"), tab.lines.count()) == (["plot"], 1)
    path = dock.job.path
    dock.job.close()
    assert dock.open(path) and values(layer("drawing_symbols"), "point") == ["4"]


def test_points_are_clicked(tab, desktop):
    canvas = tab.editor.tool.canvas()
    canvas.setLayers([desktop.dock.job.point_layer])
    canvas.setExtent(QgsRectangle(-742015, -1042015, -741995, -1041995))
    tab.editor.pick.click()
    keys = Qt.KeyboardModifier
    for y, x, key in (
        (0, 0, keys.NoModifier),
        (10, 0, keys.ShiftModifier),
        (10, 10, keys.NoModifier),
    ):
        spot = canvas.getCoordinateTransform().transform(QgsPointXY(-742000 - y, -1042000 - x))
        pixel = QPoint(round(spot.x()), round(spot.y()))
        QTest.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, key, pixel)
    assert tab.editor.numbers.text() == "1 (2) 3"
    desktop.dock.tabs.setCurrentIndex(0)
    assert tab.editor.preview.bands == [] and canvas.mapTool() is not tab.editor.tool


def test_the_table_is_saved_edited_and_used_and_the_scale_changed(tab, desktop, tmp_path):
    path = tmp_path / "firm.csv"
    tab.save_table(str(path))
    path.write_bytes(path.read_bytes().replace(b"sachta SA manhole;", b"poklop sachta;"))
    tab.use_table(str(path))
    finish(desktop.dock)
    assert values(layer("drawing_symbols"), "code") == ["poklop"]
    assert tab.editor.feature.findData("poklop") >= 0
    tab.scale.setCurrentIndex(tab.scale.findData(200))
    tab.scale.activated.emit(0)
    finish(desktop.dock)
    assert layer("drawing_symbols").renderer().referenceScale() == 200


def test_the_dialog_forgets_what_would_spoil_the_next_job():
    tool = algorithm("drawfromcodes")
    spoiling = {"LINES": "1 2", "REPLACE_LINES": True, "DISCARD_EDITS": True}
    last_values.remember(tool, {**spoiling, "MAP_SCALE": 200})
    assert last_values.recalled(tool) == {"MAP_SCALE": 200}
    last_values.remember(tool, {})


def test_contours_are_one_choice_and_make_their_model_only_once(tab, desktop):
    for action, heights in zip(tab.contours.menu().actions(), ([200.1], [])):
        action.trigger()
        finish(desktop.dock)
        assert values(layer("terrain_contours"), "h")[:1] == pytest.approx(heights)
        assert layer("terrain_triangles").featureCount() == 1
    assert "no contour" in tab.remarks.toPlainText()
    assert Job(desktop.dock.job.path).sql("SELECT count(*) FROM steps") == [(4,)]


def test_the_examples_model_loses_its_false_rim(tab, desktop, tmp_path):
    job = Job.new(tmp_path / "example.gpkg")
    job.run("importpoints", INPUT=str(EXAMPLES / "coded_survey.txt"))
    assert desktop.dock.open(job.path)
    tab.draw_contours(0.5)
    finish(desktop.dock)
    assert tab.remarks.toPlainText().startswith("Longest outer side (m): 1")
    assert "outside" not in tab.remarks.toPlainText() and layer("terrain_contours").featureCount()
