"""The Plan tab on the example's export, in the small window."""

import shutil
from io import BytesIO
from zipfile import ZipFile

import pytest
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsProject, QgsRectangle, QgsVectorLayer
from qgis.PyQt.QtCore import QPoint, Qt, QUrl
from qgis.PyQt.QtTest import QTest

from job_world import Job
from krovak_toolbox.core.rules.decrees import RULES
from krovak_toolbox.processing.jobs import records
from krovak_toolbox.processing.jobs.access import reading
from krovak_toolbox.ui.job import drop_questions
from small_window import finish, load, told
from support import EXAMPLES

EXPORT = (EXAMPLES / "export.vfk").read_text(encoding="utf-8")
ROWS = [line.split() for line in (EXAMPLES / "export_points.txt").read_text().splitlines()]
PLACES = {number: (float(y), float(x)) for number, y, x in ROWS}
DIVIDED = [["214/2", "881"], ["214/3", "855"]]


class Panel:
    def __init__(self, window, dock, folder):
        self.window, self.dock, self.folder = window, dock, folder

    @property
    def tab(self):
        return self.dock.tabs.plan

    @property
    def job(self):
        return Job(self.dock.job.path)

    def drop(self, **texts):
        for name, text in texts.items():
            path = self.folder / name.replace("_", ".")
            path.write_text(text, encoding="utf-8")
            assert self.window.drop_handlers[0].handleFileDrop(str(path))
        finish(self.dock)
        return self.wait()

    def wait(self):
        for _ in range(3000):
            QTest.qWait(10)
            if not (self.tab.is_busy or self.dock.queue.is_busy):
                return self
        raise TimeoutError

    def open(self, path):
        assert self.dock.open(path)
        self.dock.tabs.show_plan()
        return self.wait()

    def type(self, *lines, name="JOINS"):
        for at, line in enumerate(lines):
            self.tab.change.typed[name].rows[at].set_text(line)
        return self.wait()

    def write(self):
        self.tab.hand_in.button.click()
        self.wait()
        assert self.tab.work.is_written, self.said()
        return self

    def choose(self, table, at, column, *titles):
        table.cellClicked.emit(at, column)
        menu = self.tab.parcels.menu
        menu.hide()
        for title in titles:
            (action,) = (action for action in menu.actions() if action.text() == title)
            menu = action.menu()
        action.trigger()
        return self.wait()

    def click(self, y, x):
        canvas, spot = self.window.mapCanvas(), QgsPointXY(-y, -x)
        canvas.setExtent(QgsRectangle(spot, spot).buffered(15))
        pixel = canvas.getCoordinateTransform().transform(spot)
        place = QPoint(round(pixel.x()), round(pixel.y()))
        QTest.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, pos=place)

    def areas(self):
        return [row[:2] for row in self.tab.parcels.parcels.texts()]

    def said(self):
        return self.tab.remarks.toPlainText()

    def joins(self):
        return self.tab.change.typed["JOINS"].text()

    def listing(self):
        return next(self.tab.hand_in.folder.glob("*_ss.txt")).read_text()


@pytest.fixture
def empty(desktop, window, tmp_path, monkeypatch):
    monkeypatch.setattr(drop_questions, "ask_whether_new", lambda *_: True)
    window.resize(1300, 700)
    (tmp_path / "Lhota č. 1").mkdir()
    return Panel(window, desktop.dock, tmp_path / "Lhota č. 1")


@pytest.fixture
def panel(empty):
    return empty.drop(points_txt="\n".join(map(" ".join, ROWS)), export_vfk=EXPORT)


def test_a_written_plan_moves_with_its_job_and_follows_a_corrected_point(panel, tmp_path):
    details = panel.dock.job.details
    assert (details.cadastral_area, details.record) == ("Příkladová Lhota 999901", "57")
    before = panel.job.state()["steps"]
    assert panel.type("1 2 3").areas() == DIVIDED and panel.job.state()["steps"] == before
    panel.write()
    assert "Nobody has tried" in panel.said() and "999901_ZPMZ_00057_vfk.vfk" in panel.said()
    name, listing = panel.dock.job.path.name, panel.listing()
    panel.dock.job.close()
    assert panel.wait().joins() == "" and panel.tab.on_map.bands == []
    moved = shutil.move(panel.folder, tmp_path / "elsewhere")
    (moved / "export.vfk").unlink()
    QgsProject.instance().clear()
    assert (panel.open(moved / name).joins(), panel.areas()) == ("1 2 3", DIVIDED)
    assert panel.tab.work.is_written and panel.tab.hand_in.open.isVisible()
    panel.tab.show_map.click()
    assert not panel.wait().tab.show_map.isVisible()

    y, x = PLACES["2"]
    panel.job.add(f"2 {y - 1:.2f} {x}", ON_DUPLICATE="replace", ORIGIN="new")
    assert panel.wait().areas() != DIVIDED
    panel.dock.recompute.trigger()
    assert "outdated" in panel.wait().tab.hand_in.status.text()
    assert "Write the hand-in again" in told(panel.window)
    assert f"{y - 1:.2f}" in panel.write().listing() and f"{y - 1:.2f}" not in listing


def test_unwritten_work_is_kept_and_follows_a_renumbering(panel):
    panel.type("1 2 3", "easement 1.5: 10..12")
    path = panel.dock.job.path
    panel.dock.job.close()
    Job(path).run("renumberpoints", NUMBERS="2 = 22")
    assert panel.open(path).joins() == "1 22 3\neasement 1.5: 10..12"
    assert [row[0] for row in panel.tab.parcels.burdened.texts()] == ["530", "215", "220"]
    panel.dock.undo.trigger()
    assert (panel.wait().joins(), panel.areas()) == ("1 2 3\neasement 1.5: 10..12", DIVIDED)


def test_a_renumbering_outdates_the_papers_and_an_undone_plan_stays_typed(panel):
    panel.type("1 2 3").write()
    panel.job.run("renumberpoints", NUMBERS="2 = 22")
    assert panel.wait().joins() == "1 22 3" and not panel.tab.work.is_written
    for _ in range(2):
        panel.dock.undo.trigger()
    assert (panel.wait().joins(), panel.areas()) == ("1 2 3", DIVIDED)
    assert "outdated" in panel.tab.hand_in.status.text()


def test_work_survives_the_unloading_of_the_plugin(window, tmp_path):
    plugin = load(window)
    panel = Panel(window, plugin.desktop.dock, tmp_path).drop(export_vfk=EXPORT)
    panel.tab.change.typed["MERGED"].rows[0].set_text("214/2 215")
    plugin.unload()
    plugin = load(window)
    try:
        panel = Panel(window, plugin.desktop.dock, tmp_path)
        panel.dock.setUserVisible(True)
        assert [row[0] for row in panel.open(tmp_path / "export.gpkg").areas()] == ["214/2"]
    finally:
        plugin.unload()


def test_the_table_edits_numbers_kinds_and_buildings(panel):
    table = panel.type("1 2 3", "building: 4..7").tab.parcels.parcels
    row = {cells[0]: at for at, cells in enumerate(table.texts())}
    assert set(row) == {"214/2", "214/3", "st. 58"}
    panel.choose(table, row["st. 58"], 4, "č.p.", "rod.dům")
    panel.choose(table, row["214/3"], 2, "ostat.pl.").choose(table, row["214/3"], 3, "zeleň")
    panel.choose(table, row["214/3"], 0, "214/4 (reserved)")
    found = {cells[0]: cells[1:] for cells in table.texts()}
    assert found["214/4"][1:3] == ["ostat.pl.", "zeleň"]
    assert found["st. 58"] == ["90", "zast. pl.", "–", "č.p., rod.dům"]
    panel.choose(table, [cells[0] for cells in table.texts()].index("214/4"), 0, "214/2")
    assert {cells[0]: cells[1:] for cells in table.texts()}["214/2"] == found["214/4"]
    panel.write().type("1 2 3", "")
    assert "No parcel or part is called “st. 58”" in panel.said() and panel.areas() == DIVIDED
    panel.tab.parcels.reset.click()
    assert panel.wait().tab.hand_in.button.isEnabled()


def test_a_part_gets_another_letter_or_becomes_a_parcel(panel):
    panel.tab.work.set("CHANGE", "move")
    parts = panel.type("12-5 6 12-10").tab.parcels.parts
    assert [row[:3] for row in parts.texts()] == [["a", "214/2", "215"]]
    assert panel.choose(parts, 0, 0, "c").tab.parcels.parts.texts()[0][0] == "c"
    panel.choose(parts, 0, 2, "214/3 (reserved)")
    assert [row[0] for row in panel.areas()] == ["214/2", "214/3"]
    panel.choose(panel.tab.parcels.parcels, 1, 2, "ostat.pl.")
    assert [row[2] for row in panel.tab.parcels.parcels.texts()] == ["zahrada", "ostat.pl."]


def test_points_and_parcels_are_clicked_without_their_layers(panel):
    shown = [layer.id() for layer in panel.dock.job.layers]
    QgsProject.instance().removeMapLayers(list(QgsProject.instance().mapLayers().keys() - shown))
    panel.tab.change.typed["JOINS"].rows[0].pick.click()
    corner = next(
        p for p in panel.tab.source.export.office.numbered.values() if p.number[-6:] == "120005"
    )
    for place in ((corner.y, corner.x), PLACES["6"], PLACES["6"], (742500, 1042200)):
        panel.click(*place)
    assert panel.joins() == "12-5 6" and "no numbered point" in panel.said()
    panel.type("").tab.change.groups["MERGED"].setCollapsed(False)
    panel.tab.change.typed["MERGED"].rows[0].pick.click()
    for number in ("2", "12", "11", "12"):
        panel.click(*PLACES[number])
    assert panel.wait().tab.work.text("MERGED") == "214/2, 215" and len(panel.areas()) == 1


def test_only_a_ticked_pair_refines_and_a_long_move_is_refused_with_its_place(panel):
    pairs = panel.tab.change.pairs
    assert pairs.table.texts() == [["12-6 = 8", "0.34", "2.83"], ["12-11 = 9", "0.40", "2.83"]]
    assert panel.areas() == [] and not panel.tab.hand_in.button.isEnabled()
    pairs.table.item(1, 0).setCheckState(Qt.CheckState.Checked)
    assert [row[0] for row in panel.wait().areas()] == ["215", "216", "220"]
    pairs.other.setText("12-5 = 10")
    pairs.other.editingFinished.emit()
    assert "would move by" in panel.wait().said() and not panel.tab.hand_in.button.isEnabled()
    panel.tab.remarks.anchorClicked.emit(QUrl("#0"))
    middle, (place,) = panel.window.mapCanvas().center(), panel.tab.remarks.places
    assert (-middle.x(), -middle.y()) == pytest.approx((place.imag, place.real), abs=0.01)
    assert abs(place - complex(*PLACES["10"][::-1])) < 10


def test_a_layer_serves_and_its_edits_and_its_removal_are_noticed(panel):
    def line(*numbers):
        return QgsGeometry.fromPolylineXY([QgsPointXY(*(-v for v in PLACES[n])) for n in numbers])

    layer, feature = QgsVectorLayer("LineString?crs=EPSG:5514", "cable", "memory"), QgsFeature()
    feature.setGeometry(line("10", "11", "12"))
    layer.dataProvider().addFeatures([feature])
    QgsProject.instance().addMapLayer(layer)
    choice, burdened = panel.tab.change.layers["EASEMENTS"], panel.tab.parcels.burdened
    choice.activated.emit(choice.findText("cable"))
    panel.tab.change.breadth.setValue(1.5)
    assert [row[3] for row in panel.wait().write().tab.parcels.burdened.texts()][1] == "129.15"
    path = panel.dock.job.path
    panel.dock.job.close()
    assert panel.open(path).tab.work.is_written and len(burdened.texts()) == 3
    assert choice.currentText() == "cable, as kept in the job"
    choice.activated.emit(choice.findText("cable"))
    panel.wait().write()
    layer.startEditing()
    layer.changeGeometry(1, line("10", "11"))
    assert len(panel.wait().tab.parcels.burdened.texts()) == 2 and not panel.tab.work.is_written
    layer.rollBack()
    QgsProject.instance().removeMapLayer(layer.id())
    assert "The layer cable is no longer there" in panel.wait().said()


def test_a_failed_run_says_why_and_leaves_the_work(panel):
    panel.type("1 2 3").tab.hand_in.place.setFilePath(str(panel.folder / "export.vfk" / "out"))
    panel.tab.hand_in.button.click()
    assert panel.wait().said().startswith("✗") and "export.vfk" in panel.said()
    assert panel.tab.work.is_edited and panel.joins() == "1 2 3"


def test_a_pair_of_files_is_kept_without_its_owners(empty):
    lines = EXPORT.splitlines()
    head = [line for line in lines if line.startswith("&H")]
    at = next(at for at, line in enumerate(lines) if line.startswith("&BSOBR"))
    owners = ["&BOPSUB;ID N30;RODNE_CISLO T10", '&DOPSUB;1;"0000000000"']
    register, drawn = [*lines[:at], *owners, "&K"], [*head, *lines[at:]]
    empty.drop(map_vfk="\n".join(drawn), register_vfk="\n".join(register))
    assert len(empty.type("214/2 215", name="MERGED").write().areas()) == 1
    files = {"EXPORT": empty.folder / "register.vfk", "SECOND": empty.folder / "map.vfk"}
    empty.job.run("geometricplan", MERGED="215 216", **{k: str(v) for k, v in files.items()})
    assert empty.wait().tab.work.text("MERGED") == "215 216"
    with reading(empty.dock.job.path) as tables:
        digests = [digest for _, digest in tables.select("inputs", ["digest"])]
        kept = [ZipFile(BytesIO(records.input_of(tables, digest))) for digest in digests]
    assert {b"&DOPSUB" in copy.read(name) for copy in kept for name in copy.namelist()} == {False}


def test_an_export_without_an_open_record_asks_for_the_number_of_the_plan(empty):
    empty.drop(export_vfk=EXPORT.replace("&DZPMZ;999901;57;;1;", "&DZPMZ;999901;57;;2;"))
    assert "Set “Number of the plan”" in empty.type("214/2 215", name="MERGED").said()
    QTest.keyClicks(empty.tab.change.record, "57-12/2026")
    assert "✗" not in empty.wait().said() and empty.write().dock.job.details.record == "57-12/2026"


def test_a_slovak_job_has_no_plan_tab(empty):
    def titles():
        return list(map(empty.dock.tabs.tabText, range(empty.dock.tabs.count())))

    empty.open(Job.new(empty.folder / "cz.gpkg").path)
    assert "Plan" in titles() and "Drop the cadastral office's export" in empty.tab.heading.text()
    slovak = next(name for name, rules in RULES.items() if not rules.is_czech)
    empty.open(Job.new(empty.folder / "sk.gpkg", RULES=slovak).path)
    assert "Plan" not in titles()


def reopened(panel):
    path = panel.dock.job.path
    panel.dock.job.close()
    return panel.open(path)


def test_a_faulty_detail_is_never_stored_and_costs_no_other(panel):
    fields = panel.tab.details.fields
    fields["office"].setText("Jihočeský kraj")
    fields["informed"].setPlainText("vlastník, 800101/1234")
    fields["title_sheets"].setPlainText("214/2")
    assert reopened(panel).tab.details.text() == "office = Jihočeský kraj"
    assert b"800101" not in panel.dock.job.path.read_bytes()


def test_a_setting_out_is_kept_as_it_is_typed(panel):
    page = panel.tab.staking
    panel.tab.pages.setCurrentWidget(page)
    QTest.keyClicks(page.corners[""].rows[0].numbers, "12-5 12-6")
    QTest.keyClicks(page.texts["METHOD"], "GNSS")
    QTest.keyClicks(page.texts["CLIENT"], "800101/1234")
    page.place.setFilePath(str(panel.folder / "vytyčení"))
    kept = reopened(panel).tab.staking.settings()
    assert (kept["NUMBERS"], kept["METHOD"], kept["CLIENT"]) == ("12-5 12-6", "GNSS", "")
    assert page.folder == panel.folder / "vytyčení"
    panel.job.run("stakeboundary", EXPORT=str(panel.folder / "export.vfk"), NUMBERS="12-6")
    assert reopened(panel).tab.staking.settings()["NUMBERS"] == "12-6"


def test_a_hidden_field_book_claims_no_room(panel):
    panel.dock.tabs.books.resize(300, 300)
    panel.dock.tabs.books.grab()
    assert panel.dock.tabs.books.minimumWidth() == 0
