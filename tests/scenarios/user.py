"""What a user does in desktop QGIS, for the scenarios that run inside it."""

import faulthandler
import json
import os
import sys
import traceback
from pathlib import Path

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProject
from qgis.PyQt.QtCore import QMimeData, QPoint, QPointF, Qt, QThreadPool, QTimer, QUrl
from qgis.PyQt.QtGui import QDragEnterEvent, QDropEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QApplication, QTextEdit
from qgis.utils import iface, plugins

FOLDER = Path.cwd()
SETTINGS = json.loads((FOLDER / "settings.json").read_text())
NOTES = {}
_CLICKS = []


def start(scenario):
    def play():
        faulthandler.dump_traceback_later(SETTINGS["timeout"] - 10, exit=True, file=2)
        try:
            install()
            sys.excepthook = fail  # QGIS would show the traceback, and wait
            scenario()
        except Exception:
            NOTES["failure"] = traceback.format_exc()
        leave()

    def fail(*error):
        NOTES["failure"] = "".join(traceback.format_exception(*error))
        leave()

    def leave():
        (FOLDER / "notes.json").write_text(json.dumps(NOTES, default=str))
        os._exit(0)  # QGIS would ask whether to save the project

    QTimer.singleShot(500, play)


def install():
    import pyplugin_installer

    iface.newProject()
    pyplugin_installer.instance().installFromZipFile(SETTINGS["zip"])
    assert "krovak_toolbox" in plugins


def wait_for(condition):
    for _ in range(3000):
        if condition():
            return
        QTest.qWait(20)
    raise TimeoutError


def rest():
    """Qt retires its threads after 30 s. Unless a real rest is asked for, end them at once."""
    QTest.qWait(1000 * SETTINGS.get("rest", 0) + 50)
    own = getattr(QgsApplication.taskManager(), "threadPool", lambda: None)()
    for pool in filter(None, (QThreadPool.globalInstance(), own)):
        wait_for(lambda pool=pool: not pool.activeThreadCount())
        if not SETTINGS.get("rest"):
            pool.waitForDone()


def click(widget, place=None):
    assert widget.isVisible() and widget.isEnabled(), widget
    _CLICKS.append(widget)
    QApplication.setActiveWindow(widget.window())
    QTest.mouseClick(widget, Qt.MouseButton.LeftButton, pos=place or QPoint())
    QTest.qWait(100)


def drop(*paths):
    """On the main window. Each file counts as a click."""
    data, keys = QMimeData(), (Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier)
    data.setUrls([QUrl.fromLocalFile(str(path)) for path in paths])
    _CLICKS.extend(paths)
    for kind, place in ((QDragEnterEvent, QPoint(50, 50)), (QDropEvent, QPointF(50, 50))):
        QApplication.sendEvent(
            iface.mainWindow(), kind(place, Qt.DropAction.CopyAction, data, *keys)
        )
    QTest.qWait(300)


def type_in(text):
    for letter in text:
        QTest.keyClicks(QApplication.activePopupWidget() or QApplication.focusWidget(), letter)
        QTest.qWait(20)


def clicks_of(work):
    before = len(_CLICKS)
    work()
    return len(_CLICKS) - before


def in_dialog(name, act):
    """Opens an algorithm from the plugin's menu, and returns what `act` makes of its dialog."""
    title, outcome = QgsApplication.processingRegistry().algorithmById(f"krovak:{name}"), []

    def take():
        (dialog,) = (
            w for w in QApplication.topLevelWidgets() if hasattr(w, "runButton") and w.isVisible()
        )
        try:
            outcome.append(act(dialog))
        except Exception:
            NOTES["failure"] = traceback.format_exc()
        dialog.close()

    QTimer.singleShot(200, take)
    actions = iface.mainWindow().findChildren(QAction)
    next(one for one in actions if one.text() == title.displayName() + "…").trigger()
    wait_for(lambda: outcome or "failure" in NOTES)
    assert outcome, NOTES["failure"]
    return outcome[0]


def compute(name, **values):
    """Fills the dialog, presses Run and rests. Returns the results and the new layers."""
    project, before = QgsProject.instance(), set(QgsProject.instance().mapLayers())

    def act(dialog):
        dialog.mainWidget().setParameters(values)
        dialog.runButton().click()
        wait_for(
            lambda: (
                dialog.runButton().isEnabled()
                and not QgsApplication.taskManager().countActiveTasks()
            )
        )
        QTest.qWait(100)
        log = dialog.findChild(QTextEdit, "txtLog").toPlainText()
        picture(dialog, name)
        assert dialog.wasExecuted() and dialog.results() and "Traceback" not in log, log
        NOTES.setdefault("logs", {})[name] = log
        return dialog.results()

    results = in_dialog(name, act)
    rest()
    return results, [layer for id, layer in project.mapLayers().items() if id not in before]


def picture(widget, name):
    if SETTINGS.get("pictures"):
        QTest.qWait(800)
        widget.grab().save(str(FOLDER / f"{name}.png"))


def crs_of(layer):
    """Its code, if it still has its definition."""
    crs = layer.crs()
    return (
        crs.authid() if crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED) else None
    )


def reopened():
    """The CRSs of the project and its layers, after saving and opening it."""
    project, path = QgsProject.instance(), str(FOLDER / "job.qgz")
    assert project.write(path)
    project.clear()
    assert project.read(path)
    return {
        "project": crs_of(project),
        **{o.name(): crs_of(o) for o in project.mapLayers().values()},
    }
