"""A boundary is set out from the dropped export to the finished folder, all in the job's panel.

Every click, dropped file and answer counts as a step. Typing does not.
"""

from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QDialogButtonBox, QLineEdit
from qgis.utils import iface

import user
from plan_tab import Surveyor
from user import NOTES, SETTINGS, click


class Staker(Surveyor):
    def wait(self):
        super().wait()
        user.wait_for(lambda: not self.tab.staking.is_busy)

    def open_page(self):
        self.turn_to(self.tab.pages.indexOf(self.tab.staking))
        return self.tab.staking

    def save_as(self, button, name):
        def answer():
            dialog = QApplication.activeModalWidget()
            dialog.findChild(QLineEdit, "fileNameEdit").setText(name)
            click(dialog.findChild(QDialogButtonBox).button(QDialogButtonBox.StandardButton.Save))

        QTimer.singleShot(1000, answer)
        self.press(button)

    def set_out(self):
        self.drop([SETTINGS["export"]])
        page = self.open_page()
        self.picture("start")
        self.pick(page.corners["parcel"].rows[0], [SETTINGS["inside"]])
        self.save_as(page.send, "corners")
        NOTES["chosen"] = page.table.texts()
        self.picture("sent")
        self.drop([SETTINGS["measured"]])
        self.type_into(page.texts["RECORD"], SETTINGS["record"])
        self.type_into(page.typed["MARKS"].rows[0].numbers, "barva")
        self.type_into(page.texts["CLIENT"], "Obec")
        self.type_into(page.texts["METHOD"], "GNSS RTK")
        self.press(page.write)
        NOTES["checked"], NOTES["folder"] = page.table.texts(), str(page.folder)
        NOTES["said"], NOTES["width"] = page.remarks.toPlainText(), page.minimumSizeHint().width()
        self.picture("written")

    def come_back(self):
        path = self.dock.job.path
        QgsProject.instance().clear()
        QTest.qWait(200)
        assert self.dock.open(path)
        self.dock.tabs.show_plan()
        self.wait()
        page = self.open_page()
        NOTES["kept"] = page.settings()
        self.pick(page.corners[""].rows[0], [SETTINGS["corner"]])
        NOTES["clicked"] = page.corners[""].text()

    def tie_a_plan(self):
        self.turn_to(0)
        change = self.tab.change
        self.type_into(change.typed["JOINS"].rows[0].numbers, SETTINGS["joins"])
        self.unfold("IDENTICAL")
        self.press(change.identical.confirm)
        NOTES["identical"] = self.tab.work.text("IDENTICAL").splitlines()
        NOTES["tied"] = self.tab.remarks.toPlainText()
        self.picture("identical")


def setting_out():
    QApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
    iface.mainWindow().resize(1380, 880)
    staker = Staker("job")
    NOTES["steps"] = user.clicks_of(staker.set_out)
    staker.come_back()
    staker.tie_a_plan()


user.start(setting_out)
