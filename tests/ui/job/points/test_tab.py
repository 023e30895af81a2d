import pytest
from qgis.core import QgsFeature, QgsPointXY, QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication

from job_world import Job
from krovak_toolbox.core.job.point_list import COLUMNS
from krovak_toolbox.ui.job.points import tab as tab_module
from released_files import unpacked
from small_window import settle


def shown(dock):
    dock.tabs.setCurrentWidget(dock.points)
    QApplication.setActiveWindow(dock.window())
    settle()
    return dock.points


@pytest.fixture
def tab(job, desktop):
    return shown(desktop.dock)


def numbers(tab, ids=None):
    return [tab.model.list.points[row].point for row in (tab.model.order if ids is None else ids)]


def cell(tab, number, column="point"):
    return tab.model.index(numbers(tab).index(number), COLUMNS.index(column))


def select(tab, *chosen):
    for at, number in enumerate(chosen):
        tab.table.scrollTo(cell(tab, number))
        keys = Qt.KeyboardModifier.ControlModifier if at else Qt.KeyboardModifier.NoModifier
        place = tab.table.visualRect(cell(tab, number)).center()
        QTest.mouseClick(tab.table.viewport(), Qt.MouseButton.LeftButton, keys, place)


def type_over(tab, number, column, text, key=Qt.Key.Key_Return):
    index = cell(tab, number, column)
    tab.table.setFocus()
    tab.table.setCurrentIndex(index)
    tab.table.edit(index)
    tab.table.indexWidget(index).setText(text)
    QTest.keyClick(tab.table.indexWidget(index), key)
    settle()  # the cell is stored
    settle()  # and opened again if it was refused


def test_it_lists_what_the_job_has_and_sorts_and_filters(job, tab):
    assert numbers(tab) == sorted(job.points(), key=int)
    for point in tab.model.list.points.values():
        assert (point.y, point.x, point.h) == pytest.approx(job.places()[point.point], abs=1e-6)
    texts = [cell(tab, "1", name).data() for name in ("h_source", "origin", "source")]
    assert texts == ["trigonometric height", "new", "Compute a field book: field_book.zap"]
    tab.table.sortByColumn(0, Qt.SortOrder.DescendingOrder)
    QTest.keyClicks(tab.filter, "given\r")
    assert (numbers(tab), "3 of 13" in tab.count.text()) == (["4003", "4002", "4001"], True)


def test_nothing_is_read_while_it_is_hidden(job, desktop, monkeypatch):
    reads, read = [], tab_module.listed_points
    monkeypatch.setattr(tab_module, "listed_points", lambda *a: reads.append(a[1]) or read(*a))
    job.add("77 742500 1042000")
    assert reads == []
    tab = shown(desktop.dock)
    type_over(tab, "77", "h", "1")
    assert reads == [None, [tab.model.point_at(cell(tab, "77").row()).id]]


@pytest.mark.parametrize(
    ("column", "text", "stored"),
    [
        ("y", "742 400,125", 742400.125),
        ("x", "1042000.5", 1042000.5),
        ("h", "230,5", 230.5),
        ("quality", "4", 4),
        ("note", "<b>roh</b> '); --", "<b>roh</b> '); --"),
    ],
)
def test_a_typed_value_is_a_step_to_undo_and_to_redo(job, desktop, tab, column, text, stored):
    before, former = job.state(), cell(tab, "2", column).data()
    type_over(tab, "2", column, text)
    after, now = job.state(), cell(tab, "2", column).data()
    assert (job.points()["2"][column], "Edited point" in job.protocol()) == (stored, True)
    desktop.dock.undo.trigger()
    assert (job.state(), cell(tab, "2", column).data()) == (before, former)
    assert "Edited\xa0point" in desktop.dock.redo.toolTip()
    desktop.dock.redo.trigger()
    assert (job.state(), cell(tab, "2", column).data()) == (after, now)
    assert (now != former, desktop.dock.redo.isEnabled()) == (True, False)


@pytest.mark.parametrize(
    ("column", "text", "cause"),
    [
        ("y", "<i>7", "“<i>7” is not a number"),
        ("y", "", "needs its Y"),
        ("y", "-742400", "lie in it"),
        ("x", "104200.0", "lie in it"),
        ("quality", "9", "up to 8"),
        ("point", "0003", "two points"),
        ("point", "a b", "one word"),
        ("point", "", "one word"),
    ],
)
def test_a_bad_value_is_explained_and_stays_in_its_cell(job, tab, column, text, cause):
    before = job.state()
    type_over(tab, "2", column, text)
    assert (job.state(), cause in tab.message.text()) == (before, True)
    assert tab.table.indexWidget(cell(tab, "2", column)).text() == text


def test_a_cell_that_was_only_opened_keeps_its_hidden_digits(job, tab):
    before = job.state()
    type_over(tab, "2", "y", cell(tab, "2", "y").data())
    assert job.state() == before


def test_tab_goes_on_in_the_same_point_though_that_has_moved_in_the_list(job, tab):
    type_over(tab, "2", "point", "5000", Qt.Key.Key_Tab)
    assert (numbers(tab)[-1], tab.table.currentIndex()) == ("5000", cell(tab, "5000", "y"))


def test_the_list_and_the_map_select_together(job, desktop, window, tab):
    layer = desktop.dock.job.point_layer
    select(tab, "2", "4001")
    assert sorted(feature["point"] for feature in layer.selectedFeatures()) == ["2", "4001"]
    layer.selectByExpression("point IN ('3', '5', '4002')")
    settle()
    assert numbers(tab, tab.table.selected_ids()) == ["3", "5", "4002"]
    select(tab, "7")
    tab.zoom.trigger()
    y, x, _ = job.places()["7"]
    extent = window.mapCanvas().extent()
    assert (extent.center().distance(QgsPointXY(-y, -x)) < 0.01, extent.width() < 200) == (
        True,
        True,
    )


def test_selected_points_that_the_filter_hides_are_not_deleted(job, desktop, tab):
    desktop.dock.job.point_layer.selectAll()
    settle()
    QTest.keyClicks(tab.filter, "1..3\r")
    before = job.places()
    QTest.keyClick(tab.table, Qt.Key.Key_Delete)
    assert (before.keys() - job.places().keys(), numbers(tab)) == ({"1", "2", "3"}, [])
    desktop.dock.undo.trigger()
    assert (job.places(), numbers(tab)) == (before, ["1", "2", "3"])


def test_a_refresh_keeps_the_cell_the_scroll_the_selection_and_what_is_being_typed(job, tab):
    job.add("\n".join(f"{number} 742500 {1042000 + number}" for number in range(100, 400)))
    select(tab, "300", "302")
    tab.table.edit(cell(tab, "302", "h"))
    tab.table.indexWidget(cell(tab, "302", "h")).setText("22")
    top = numbers(tab)[tab.table.rowAt(0)]
    job.add("50 742400 1042000")
    settle()
    assert (numbers(tab)[tab.table.rowAt(0)], tab.table.currentIndex()) == (top, cell(tab, "302"))
    assert numbers(tab, tab.table.selected_ids()) == ["300", "302"]
    QTest.keyClicks(tab.table.indexWidget(cell(tab, "302", "h")), "5\r")
    settle()
    assert (job.places()["302"][2], numbers(tab)[tab.table.rowAt(0)]) == (225, top)


def test_a_range_keeps_its_gaps_and_a_selection_is_counted_through(job, tab):
    places = job.places()
    select(tab, "5", "2")
    tab.renumber.trigger()
    QTest.keyClicks(tab.dialog.first, "4003\r")
    assert ("two points: 4003" in tab.dialog.outcome.text(), job.places()) == (True, places)
    tab.dialog.first.setText("V1")
    assert tab.dialog.outcome.text() == "2 → V1, 5 → V2"
    QTest.keyClick(tab.dialog.first, Qt.Key.Key_Return)
    assert numbers(tab, tab.table.selected_ids()) == ["V1", "V2"]
    tab.renumber.trigger()
    tab.dialog.old.setText("1..4")
    QTest.keyClicks(tab.dialog.first, "101\r")
    news = {"2": "V1", "5": "V2", "1": "101", "3": "103", "4": "104"}
    assert job.places() == {news.get(number, number): place for number, place in places.items()}


def test_points_are_marked_and_copied(job, tab):
    select(tab, "1", "4001")
    tab.mark_given.trigger()
    assert [job.points()[number]["origin"] for number in ("1", "4001")] == ["given"] * 2
    tab.mark_new.trigger()
    QTest.keyClick(tab.table, Qt.Key.Key_C, Qt.KeyboardModifier.ControlModifier)
    rows = [line.split("\t") for line in QApplication.clipboard().text().splitlines()]
    assert [(row[0], row[7]) for row in rows] == [("1", "new"), ("4001", "new")]
    assert "Points marked as new" in job.protocol()


def can_edit(tab):
    select(tab, "1")
    states = {action.isEnabled() for action in (tab.delete, tab.renumber, tab.mark_new)}
    (state,) = states | {bool(cell(tab, "1", "y").flags() & Qt.ItemFlag.ItemIsEditable)}
    assert tab.copy.isEnabled()
    return state


def test_it_only_shows_while_the_layer_is_edited_and_then_follows(job, desktop, tab):
    layer = desktop.dock.job.point_layer
    layer.startEditing()
    layer.addFeature(QgsFeature(layer.fields()))
    point = tab.model.point_at(cell(tab, "2").row()).id
    layer.changeAttributeValue(point, layer.fields().lookupField("note"), "a\x1fb")
    layer.selectAll()
    assert not can_edit(tab)
    assert layer.commitChanges()
    assert (can_edit(tab), cell(tab, "2", "note").data()) == (True, "a b")
    assert "without a number or a place: 1" in tab.count.text()


def test_a_read_only_job_is_only_shown(job, desktop, tab):
    QgsProject.instance().clear()
    assert numbers(tab) == []
    job.path.chmod(0o444)
    desktop.dock.open(job.path)
    assert (can_edit(tab), "read-only" in desktop.dock.status.text()) == (False, True)


def test_a_job_of_format_1_is_listed_untouched_and_migrated_by_its_first_edit(desktop, tmp_path):
    job = Job(unpacked("job.gpkg", tmp_path))
    desktop.dock.open(job.path)
    tab = shown(desktop.dock)
    assert (len(numbers(tab)), list(tmp_path.glob("*format-1*"))) == (16, [])
    select(tab, "2")
    assert [f["point"] for f in desktop.dock.job.point_layer.selectedFeatures()] == ["2"]
    type_over(tab, "2", "h", "200")
    assert (job.places()["2"][2], cell(tab, "2", "h_source").data()) == (200, "entered")
    assert "job.format-1.gpkg" in tab.message.text()
