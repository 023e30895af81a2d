"""A change file that is dropped with its export, and checked in the dialog that opens."""

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QApplication
from qgis.utils import iface

import user
from user import FOLDER, NOTES


def findings():
    layers = QgsProject.instance().mapLayers().values()
    return [layer for layer in layers if "severity" in layer.fields().names()]


def press_run():
    widgets = QApplication.topLevelWidgets()
    dialogs = [widget for widget in widgets if hasattr(widget, "runButton") and widget.isVisible()]
    if not dialogs:
        QTimer.singleShot(100, press_run)
        return
    dialogs[0].runButton().click()
    user.wait_for(findings)
    user.picture(dialogs[0], "dialog")
    dialogs[0].close()


def a_change():
    QTimer.singleShot(100, press_run)
    user.drop(FOLDER / "change.vfk", FOLDER / "export.vfk")
    user.wait_for(findings)
    user.rest()
    NOTES["checks"] = [feature["check"] for feature in findings()[0].getFeatures()]
    user.picture(iface.mainWindow(), "window")


user.start(a_change)
