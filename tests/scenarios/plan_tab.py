"""A geometric plan from the dropped export to the finished folder, all in the job's panel.

Every click, dropped file and answer counts as a step. Typing does not.
"""

import shutil

from qgis.core import QgsPointXY, QgsProject, QgsRectangle
from qgis.PyQt.QtCore import QPoint, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QMessageBox, QScrollArea, QToolButton
from qgis.utils import iface, plugins

import user
from user import FOLDER, NOTES, SETTINGS, click


class Surveyor:
    def __init__(self, name):
        self.name, self.folder = name, FOLDER / name
        self.dock = plugins["krovak_toolbox"].desktop.dock
        self.folder.mkdir()

    def drop(self, paths):
        def answer():
            if isinstance(box := QApplication.activeModalWidget(), QMessageBox):
                timer.stop()
                click(next(b for b in box.buttons() if b.text() == SETTINGS["new_points"]))

        timer = QTimer()
        timer.timeout.connect(answer)
        timer.start(200)
        user.drop(*(shutil.copy(path, self.folder) for path in paths))
        user.wait_for(lambda: self.dock.job.path and self.dock.tabs.plan.isVisible())
        self.tab = self.dock.tabs.plan
        self.wait()
        timer.stop()  # on a second drop, the tab is there before the question
        iface.messageBar().clearWidgets()

    def wait(self):
        QTest.qWait(100)
        user.wait_for(lambda: not (self.tab.is_busy or self.dock.queue.is_busy))

    def press(self, widget, place=None):
        for area in self.tab.findChildren(QScrollArea):
            if area.isAncestorOf(widget):
                area.ensureWidgetVisible(widget)
        click(widget, place)
        self.wait()

    def type_into(self, field, text):
        self.press(field)
        user.type_in(text)
        self.wait()

    def turn_to(self, page):
        bar = self.tab.pages.tabBar()
        self.press(bar, bar.tabRect(page).center())

    def unfold(self, parameter):
        self.press(self.tab.change.groups[parameter].findChild(QToolButton, "collapseButton"))

    def choose(self, box, data):
        self.press(box)
        row = box.model().index(box.findData(data), 0)
        QTest.qWait(QApplication.doubleClickInterval())
        click(box.view().viewport(), box.view().visualRect(row).center())
        self.wait()

    def pick(self, row, places):
        canvas, spots = iface.mapCanvas(), [QgsPointXY(-y, -x) for y, x in places]
        self.press(row.pick)
        seen = QgsRectangle(spots[0], spots[-1]).buffered(30)
        canvas.setExtent(seen)
        canvas.refresh()
        QTest.qWait(300)
        for spot in spots:
            pixel = canvas.getCoordinateTransform().transform(spot)
            self.press(canvas.viewport(), QPoint(round(pixel.x()) + 2, round(pixel.y()) - 1))

    def renumber(self, at, number):
        table, menu = self.tab.parcels.parcels, self.tab.parcels.menu
        self.press(table.viewport(), table.visualItemRect(table.item(at, 0)).center())
        self.picture("menu")
        action = next(action for action in menu.actions() if action.text().startswith(number))
        self.press(menu, menu.actionGeometry(action).center())

    def picture(self, name):
        user.picture(iface.mainWindow(), f"{self.name}_{name}")

    def work(self, files, record, picked=(), number="", refines=False, easement=None):
        self.drop(files)
        change = self.tab.change
        self.picture("start")
        self.type_into(change.record, record)
        row = change.typed["JOINS"].rows[0]
        if picked:
            self.pick(row, picked)
        if refines:
            self.unfold("REFINED")
            self.picture("proposed")
            self.press(change.pairs.confirm)
        if easement:
            self.choose(row.kind, "easement")
            self.type_into(row.breadth, easement[0])
            self.type_into(row.numbers, easement[1])
        self.picture("change")
        self.turn_to(1)
        if number:
            self.renumber(1, number)
        self.picture("parcels")
        assert self.tab.hand_in.button.isEnabled(), self.tab.remarks.toPlainText()
        self.press(self.tab.hand_in.button)

    def note(self, steps):
        tab, folder = self.tab, self.tab.hand_in.folder
        NOTES[self.name] = {
            "steps": steps,
            "joins": tab.work.text("JOINS"),
            "parcels": tab.parcels.parcels.texts(),
            "burdened": tab.parcels.burdened.texts(),
            "pairs": tab.change.pairs.table.texts(),
            "said": tab.remarks.toPlainText(),
            "folder": str(folder),
            "can_open": tab.hand_in.open.isVisible(),
            "width": self.dock.width(),
        }
        self.picture("written")
        for page in range(tab.pages.count()) if SETTINGS.get("pictures") else ():
            iface.messageBar().clearWidgets()
            self.turn_to(page)
            self.picture(f"page{page}")
        self.turn_to(0)
        for group in tab.change.groups.values():
            group.setCollapsed(True)
        QgsProject.instance().clear()
        self.dock.tabs.setCurrentIndex(0)


def plans():
    iface.mainWindow().resize(1380, 880)
    for name, case in SETTINGS["cases"].items():
        surveyor = Surveyor(name)
        surveyor.note(user.clicks_of(lambda: surveyor.work(**case)))  # noqa: B023


if "cases" in SETTINGS:  # the scenario of setting out borrows the surveyor
    user.start(plans)
