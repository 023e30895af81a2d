import pytest
from qgis.core import QgsPointXY, QgsProject
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QMessageBox

from days_work import days_job
from job_world import Job
from krovak_toolbox.core.survey.calculations import CALCULATIONS
from krovak_toolbox.processing.crs.frames import Crs
from krovak_toolbox.ui.job import dock as dock_module
from krovak_toolbox.ui.job.book_model import FAULTY, NAMES
from krovak_toolbox.ui.job.run_queue import add_layers, as_layers
from qgis_support import point_layer, run, values
from released_files import unpacked
from small_window import finish, told
from support import EXAMPLES

INTERSECTION = 5


def type_into(calculator, task, *texts):
    calculator.task.setCurrentIndex(task)
    for line, text in zip(calculator.entries, texts):
        line.clear()
        QTest.keyClicks(line, text)


def enter(calculator):
    QTest.keyClick(calculator.entries[0], Qt.Key.Key_Return)


def test_enter_stores_once_under_the_next_free_number_and_undo_takes_it_back(job, desktop):
    calculator, before = desktop.dock.calculator, job.state()
    type_into(calculator, INTERSECTION, "4001", "3", "4002", "4003")
    assert "742406.664" in calculator.answer.text()
    enter(calculator)
    enter(calculator)
    assert ("10" in job.points(), "11" in job.points(), calculator.number.text()) == (
        True,
        False,
        "11",
    )
    assert job.points()["10"]["source"] == "4001, 3, 4002, 4003"
    assert "intersection angle" in job.protocol()
    desktop.dock.undo.trigger()
    assert (job.state(), calculator.number.text()) == (before, "10")


def test_a_taken_number_is_compared_before_it_is_stored(job, desktop):
    calculator = desktop.dock.calculator
    type_into(calculator, 1, "4001", "4002", "395.6943", "311.1461", "53.58")
    calculator.number.clear()
    QTest.keyClicks(calculator.number, "1")
    assert "already, 0.098 m away" in calculator.answer.text()
    before = job.places()["1"]
    calculator.on_duplicate.setCurrentIndex(1)
    enter(calculator)
    assert (job.places()["1"] != before, calculator.number.text()) == (True, "10")


def test_numbers_are_completed_and_an_unknown_one_is_named(job, desktop):
    calculator = desktop.dock.calculator
    type_into(calculator, 0, "40")
    assert calculator.entries[0].completer().model().stringList() == ["4001", "4002", "4003"]
    type_into(calculator, 0, "<i>")
    assert "no point &lt;i&gt;" in calculator.answer.text()
    assert not calculator.store.isEnabled()


def test_a_click_takes_a_vertex_by_the_official_route_whatever_the_map_draws(job, desktop, window):
    canvas, calculator = window.mapCanvas(), desktop.dock.calculator
    layer = QgsProject.instance().addMapLayer(point_layer([(14.4226, 50.0969)], "EPSG:4258"))
    (exact,) = run("reproject", INPUT=layer)["OUTPUT"].getFeatures()
    canvas.setLayers([layer])
    canvas.setDestinationCrs(Crs("EPSG:3857"))
    drawn = canvas.mapSettings().layerToMapCoordinates(layer, QgsPointXY(14.4226, 50.0969))
    canvas.setCenter(drawn)
    calculator.pick.trigger()
    middle = canvas.viewport().rect().center()
    QTest.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, pos=middle + QPoint(3, 3))
    y, x = map(float, calculator.entries[0].text().split(";"))
    place = exact.geometry().asPoint()
    assert (y, x) == pytest.approx((-place.x(), -place.y()), abs=0.0005)
    QTest.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, pos=middle + QPoint(50, 50))
    assert (calculator.entries[1].text(), "no point" in calculator.message.text()) == ("", True)


def test_the_table_stores_corrections_and_refuses_bad_ones(job, desktop, window):
    books, right = desktop.dock.books, job.places()
    model = books.model

    def cell(row, name):
        return model.index(row, NAMES.index(name))

    assert not model.setData(cell(1, "hz"), "abc") and not model.setData(cell(1, "hz"), "401")
    assert "not a number" in told(window) and "400 gon" in told(window)
    assert model.setData(cell(1, "hz"), "54,722") and model.setData(cell(1, "inst_h"), "1.68")
    assert [row.values["inst_h"] for row in model.rows] == [1.68] * 7 + [1.62] * 8
    assert "Press Recompute" in books.status.toPlainText()
    books.recompute.click()
    finish(desktop.dock)
    assert cell(1, "hz").data(Qt.ItemDataRole.BackgroundRole) == FAULTY
    assert "48.7220" in cell(1, "hz").data(Qt.ItemDataRole.ToolTipRole)
    assert "Line 4: Limit exceeded" in books.status.toPlainText()
    books.table.selectRow(1)
    books.restore.trigger()
    model.setData(cell(2, "use"), Qt.CheckState.Unchecked, Qt.ItemDataRole.CheckStateRole)
    books.recompute.click()
    finish(desktop.dock)
    del right["1"]
    assert job.places() == {n: pytest.approx(place, abs=1e-6) for n, place in right.items()}


def test_recomputing_repeats_the_method_and_its_settings(job, desktop):
    job.run("fieldbook", SCALE=1.001)
    scaled = job.places()
    desktop.dock.books.recompute.click()
    finish(desktop.dock)
    assert (job.places(), len(job.state()["steps"])) == (scaled, 4)


def test_details_are_stored_and_bad_ones_refused(job, desktop, window):
    lines = desktop.dock.details.lines
    for name, text in (
        ("author", "A. B."),
        ("orientation_limit", "0,04"),
        ("distance_limit", "-1"),
    ):
        lines[name].selectAll()
        QTest.keyClicks(lines[name], text + "\r")
    assert ("must be positive" in told(window), lines["distance_limit"].text()) == (True, "0.012")
    assert all(text in job.protocol() for text in ("A. B.", "orientations 0.04 gon"))


def test_nothing_is_computed_or_closed_while_the_points_are_being_edited(job, desktop, window):
    dock, before = desktop.dock, job.state()
    dock.job.layers[0].startEditing()
    type_into(dock.calculator, 0, "4001", "1")
    dock.close_job.trigger()
    assert all(
        "being edited" in text
        for text in (dock.calculator.answer.text(), told(window), dock.status.text())
    )
    dock.job.layers[0].rollBack()
    assert ("Bearing" in dock.calculator.answer.text(), job.state()) == (True, before)


def test_the_open_job_follows_the_project_and_is_locked_only_meanwhile(
    job, desktop, window, tmp_path
):
    dock, project, other = desktop.dock, QgsProject.instance(), Job.new(tmp_path / "b.gpkg")
    other.sql("UPDATE job SET value = '999' WHERE key = 'version'")
    assert not dock.open(other.path)
    assert ("newer release" in told(window), dock.job.path) == (True, job.path)
    assert (tmp_path / "a.gpkg.lock").exists()
    project.clear()
    assert (dock.job.path, (tmp_path / "a.gpkg.lock").exists()) == (None, False)
    job.path.chmod(0o444)
    project.addMapLayer(job.layer())
    type_into(dock.calculator, 0, "4001", "1")
    assert ("read-only" in dock.status.text(), "Bearing" in dock.calculator.answer.text()) == (
        True,
        True,
    )


def test_papers_replace_files_only_if_the_user_agrees(job, desktop, tmp_path, monkeypatch):
    dock = desktop.dock
    (tmp_path / "a.dxf").write_text("mine")
    for answer, is_kept in (
        (QMessageBox.StandardButton.No, True),
        (QMessageBox.StandardButton.Yes, False),
    ):
        monkeypatch.setattr(QMessageBox, "question", lambda *_, answer=answer: answer)
        dock.save_papers.trigger()
        dock.papers.only_new.setChecked(True)
        dock.papers.buttons.accepted.emit()
        finish(dock)
        assert ((tmp_path / "a.dxf").read_bytes() == b"mine") == is_kept
    assert len((tmp_path / "a_ss.txt").read_text("cp1250").splitlines()) == 10


def test_unticking_a_suspect_and_recomputing_renews_the_network_on_the_map(desktop, tmp_path):
    dock, project, job = desktop.dock, QgsProject.instance(), Job.new(tmp_path / "a.gpkg")
    job.run("importpoints", INPUT=str(EXAMPLES / "control.txt"))
    dock.open(job.path)
    given = {"JOB": str(job.path), "FIELD_BOOK": str(EXAMPLES / "network.zap")}
    dock.queue.add("adjustnetwork", given | as_layers(["RESIDUALS"]), add_layers)
    finish(dock)

    def grades():
        (lines,) = (one for one in project.mapLayers().values() if one not in dock.job.layers)
        return set(values(lines, "grade"))

    model = dock.books.model
    assert ("suspect" in grades(), list(model.faults)) == (True, ["35"])
    row = next(at for at, one in enumerate(model.rows) if one.line == 35)
    model.setData(model.index(row, 0), Qt.CheckState.Unchecked, Qt.ItemDataRole.CheckStateRole)
    dock.books.recompute.click()
    finish(dock)
    assert ("suspect" in grades(), model.faults) == (False, {})


def test_the_next_point_does_not_inherit_a_measure(job, desktop):
    calculator = desktop.dock.calculator
    type_into(calculator, 1, "4001", "4002", "5", "100", "10")
    enter(calculator)
    assert [line.text() for line in calculator.entries] == ["4001", "4002", "5", "", ""]


def test_a_typed_point_corrects_a_given_one_and_the_papers_tell_what_rests_on_it(job, desktop):
    dock, (y, x, _) = desktop.dock, job.places()["4001"]
    type_into(dock.calculator, len(CALCULATIONS) - 1, f"{y + 0.02:.3f}, {x:.3f}", "230,5")
    dock.calculator.number.setText("4001")
    dock.calculator.on_duplicate.setCurrentIndex(1)
    enter(dock.calculator)
    assert job.places()["4001"] == pytest.approx((y + 0.02, x, 230.5), abs=1e-6)
    assert job.points()["4001"]["origin"] == "given"
    assert "known points have changed: 4001" in dock.books.status.toPlainText()
    dock.save_papers.trigger()
    assert "replace them: 4101, 1, 2" in dock.papers.doubts.text()


def test_details_that_would_make_two_points_one_are_refused(job, desktop, window):
    job.add("730122000120001 743000.00 1042000.00")
    for name, text in (("cadastral_area", "730122"), ("record", "12")):
        QTest.keyClicks(desktop.dock.details.lines[name], text)
        QTest.keyClick(desktop.dock.details.lines[name], Qt.Key.Key_Return)
    assert ("would be one number" in told(window), desktop.dock.job.details.record) == (True, "")


def test_a_typed_point_is_a_new_one_if_the_user_says_so(job, desktop):
    calculator = desktop.dock.calculator
    assert not calculator.is_new.isVisible()
    for place in ("742400 1042000", "742410 1042000"):
        type_into(calculator, len(CALCULATIONS) - 1, place)
        enter(calculator)
        calculator.is_new.click()
    assert [job.points()[number]["origin"] for number in ("10", "11")] == ["given", "computed"]


def test_a_number_with_a_height_sets_that_height(job, desktop):
    calculator, before = desktop.dock.calculator, job.places()
    for height in ("228,41", "228.410"):  # also the height that it has already
        type_into(calculator, len(CALCULATIONS) - 1, "4001", height)
        assert (calculator.number.text(), calculator.store.text()) == ("4001", "Store the height")
        assert "already" not in calculator.answer.text()
        enter(calculator)
        assert "height of point 4001 is stored" in calculator.message.text()
    assert job.places() == before | {"4001": (*before["4001"][:2], 228.41)}
    assert (calculator.number.text(), "228.410" in job.protocol()) == ("10", True)


def test_a_number_of_the_users_own_makes_a_copy_with_that_height(job, desktop):
    calculator, before = desktop.dock.calculator, job.places()
    type_into(calculator, len(CALCULATIONS) - 1, "4001", "200")
    calculator.number.selectAll()
    QTest.keyClicks(calculator.number, "10\r")
    assert job.places() == before | {"10": (*before["4001"][:2], 200)}


def test_the_number_offered_follows_the_details_and_not_a_given_point(desktop, tmp_path):
    desktop.dock.open(days_job(tmp_path / "a.gpkg").path)
    assert desktop.dock.calculator.number.text() == "9"


def test_a_point_of_the_map_answers_to_its_record_and_number(desktop, tmp_path):
    job = Job.new(tmp_path / "a.gpkg", CADASTRAL_AREA="789160", RECORD="201")
    job.add("789160000460358 794775.30 1157185.00\n1 794775.30 1157197.50")
    desktop.dock.open(job.path)
    type_into(desktop.dock.calculator, 0, "46-358", "1")
    assert "12.500" in desktop.dock.calculator.answer.text()


def test_long_numbers_give_way_to_the_distances_and_the_target_heights(job, desktop):
    books = desktop.dock.books
    job.correct(7, station="610372002474001", target="610372002470001", horizontal=1050.0)
    desktop.dock.job.reload()
    desktop.dock.tabs.setCurrentWidget(books)
    QTest.qWait(50)
    cell = books.table.visualRect(books.model.index(0, NAMES.index("target_h")))
    assert books.table.viewport().rect().contains(cell)


def test_a_faultless_book_does_not_hide_the_red_line_of_another(desktop, tmp_path):
    books = desktop.dock.books
    desktop.dock.open(days_job(tmp_path / "a.gpkg", "cz_control_right.txt").path)
    desktop.dock.show_result()
    assert (books.book.currentText(), "9" in books.model.faults) == ("cz_day1.zap", True)
    assert books.book.itemIcon(1).isNull()


def test_a_long_protocol_says_that_it_is_outdated_until_it_is_turned_to(job, desktop, monkeypatch):
    dock, protocol = desktop.dock, desktop.dock.protocol
    monkeypatch.setattr(dock_module, "_LONGEST_WAIT", -1)
    dock.show_protocol.trigger()
    QApplication.setActiveWindow(dock.window())
    dock.undo.trigger()
    assert "outdated" in protocol.windowTitle()
    QApplication.setActiveWindow(protocol)
    assert (protocol.windowTitle(), ".zap" in protocol.browser.toPlainText()) == ("Protocol", False)


FIRST_CHANGES = {
    "undo": lambda dock: dock.undo.trigger(),
    "book": lambda dock: dock.books.model.setData(dock.books.model.index(0, 4), "12.3456"),
    "details": lambda dock: QTest.keyClicks(dock.details.lines["author"], "x\r"),
}


@pytest.mark.parametrize("first", FIRST_CHANGES)
def test_the_bar_names_the_backup_of_an_old_job_once(first, desktop, window, tmp_path):
    desktop.dock.open(unpacked("job.gpkg", tmp_path))
    FIRST_CHANGES[first](desktop.dock)
    assert "kept as job.format-1.gpkg" in told(window)
    desktop.dock.undo.trigger()
    assert told(window).count("job.format-1.gpkg") == 1
