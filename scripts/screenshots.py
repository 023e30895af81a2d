"""Runs inside desktop QGIS for pictures.py: works through the examples and takes screenshots."""

import os
import shutil
import traceback
from pathlib import Path

import processing
from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsSettings
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDockWidget
from qgis.utils import iface, plugins

ROOT = Path(os.environ["KROVAK_CHECKOUT"])
LANGUAGE = QgsSettings().value("locale/userLocale")[:2]


def save(widget, name):
    QTest.qWait(1200)
    widget.grab().save(str(ROOT / "docs" / "pictures" / f"{name}.png"))


def load(name, **parameters):
    processing.runAndLoadResults(f"krovak:{name}", {"OUTPUT": "TEMPORARY_OUTPUT", **parameters})


def finish(dock):
    QTest.qWait(500)
    while dock.queue.is_busy:
        QTest.qWait(500)
    dock.protocol.close()
    iface.messageBar().clearWidgets()


def job():
    desktop, folder = plugins["krovak_toolbox"].desktop, Path.cwd() / LANGUAGE
    dock, calculator = desktop.dock, desktop.dock.calculator
    folder.mkdir()
    for name, copy in (("control.txt", "control.txt"), ("field_book.zap", "Letná.zap")):
        desktop.drops.handleFileDrop(str(shutil.copy(ROOT / "examples" / name, folder / copy)))
    finish(dock)
    calculator.task.setCurrentIndex(3)
    for line, text in zip(calculator.entries, ("3", "30,2", "4101", "24,85")):
        line.setText(text)
    QTest.qWait(1000)
    iface.messageBar().clearWidgets()
    save(iface.mainWindow(), f"job-{LANGUAGE}")
    if LANGUAGE == "en":
        dock.tabs.setCurrentWidget(dock.points)
        model = dock.points.model
        row = next(at for at in range(model.rowCount()) if model.point_at(at).point == "4002")
        model.setData(model.index(row, 1), f"{model.point_at(row).y + 0.02:.3f}")
        dock.points.table.selectRow(row)
        save(iface.mainWindow(), "job-points")
        dock.undo.trigger()
        dock.books.model.setData(dock.books.model.index(1, 4), "54.722")
        dock.books.recompute.click()
        finish(dock)
        save(dock, "job-book")
    dock.job.close()
    dock.hide()


def plan():
    desktop, folder = plugins["krovak_toolbox"].desktop, Path.cwd() / "plan"
    dock, examples = desktop.dock, ROOT / "examples"
    folder.mkdir()
    desktop.drops.handleFileDrop(str(shutil.copy(examples / "export.vfk", folder / "Lhota.vfk")))
    while not (dock.job.path and dock.tabs.plan.source.export):
        finish(dock)
    given = {"INPUT": str(examples / "export_points.txt"), "JOB": str(dock.job.path)}
    dock.queue.add("importpoints", given | {"ORIGIN": "new"})
    finish(dock)
    change = dock.tabs.plan.change
    QTest.keyClicks(change.record, "57-12/2026")
    for at, line in enumerate(("1 2 3", "building: 4..7", "easement 1.5: 10..12")):
        change.typed["JOINS"].rows[at].set_text(line)
    iface.mapCanvas().setExtent(dock.job.point_layer.extent().buffered(-12))
    iface.mapCanvas().refresh()
    save(iface.mainWindow(), "plan-tab")
    dock.job.close()
    dock.hide()


def layers_and_dialogs():
    window, examples = iface.mainWindow(), ROOT / "examples"
    iface.newProject()
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem("EPSG:5514"))
    given = {
        "INPUT": str(examples / "parcels_etrs89.geojson"),
        "TARGET_CRS": "EPSG:5514",
        "OUTPUT": "memory:",
    }
    parcels = processing.run("krovak:reproject", given)["OUTPUT"]
    parcels.setName("parcels")
    load("sheetindex", SERIES="SM 1:5000", COVER=parcels)
    load("parcelareas", INPUT=parcels, REGISTERED_FIELD="registered")
    control = processing.run(
        "krovak:importpoints", {"INPUT": str(examples / "control.txt"), "OUTPUT": "memory:"}
    )
    load(
        "fieldbook",
        FIELD_BOOK=str(examples / "field_book.zap"),
        CONTROL=control["OUTPUT"],
        SIGHTS="TEMPORARY_OUTPUT",
    )
    desktop = plugins["krovak_toolbox"].desktop
    desktop.toolbar.actions()[0].trigger()
    QTest.keyClicks(desktop.panel.entry, "742485,20 1041975,40\r")
    QTest.qWait(500)
    iface.mapCanvas().setExtent(parcels.extent().buffered(15))
    iface.mapCanvas().refresh()
    iface.messageBar().clearWidgets()
    save(window, "desktop")
    for name in ("reproject", "importpoints", "fieldbook"):
        dialog = processing.createAlgorithmDialog(f"krovak:{name}")
        dialog.resize(860, 600)
        dialog.show()
        save(dialog, f"dialog-{name}")
        dialog.close()


def main():
    try:
        window = iface.mainWindow()
        iface.newProject()
        window.resize(1280, 720)
        window.findChild(QDockWidget, "Browser").hide()
        layers = window.findChild(QDockWidget, "Layers")
        window.resizeDocks([layers], [200], Qt.Orientation.Horizontal)
        job()
        if LANGUAGE == "en":
            plan()
            layers_and_dialogs()
    except Exception:
        traceback.print_exc()
        os._exit(1)
    os._exit(0)  # QGIS would ask whether to save the project


QTimer.singleShot(1000, main)
