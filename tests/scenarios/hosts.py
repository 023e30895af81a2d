"""A corrected book in the dialog of QGIS 3.44, then in that of 4.2, and then in an unknown one."""

import shutil
import sys
from pathlib import Path
from types import SimpleNamespace

import processing
from qgis.core import Qgis, QgsApplication
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QApplication,
    QComboBox,
    QDialog,
    QMainWindow,
    QMessageBox,
    QVBoxLayout,
)
from qgis.utils import iface, plugins

import user
from user import FOLDER, NOTES

OLD, NEW = "processing.gui.AlgorithmDialog", "processing.gui.algorithm_widget"
QUESTIONS, READS = [], []


class AlgorithmWidget(sys.modules[OLD].AlgorithmDialog):
    """Shaped as in QGIS 4.2: it needs a main window, and lies inside a window of its own."""

    def __init__(self, alg, in_place=False, parent=None):
        if not isinstance(parent, QMainWindow):
            raise TypeError(parent)
        super().__init__(alg, in_place, parent)
        self.frame = QDialog(parent)
        self.setParent(self.frame)
        QVBoxLayout(self.frame).addWidget(self)

    def exec(self):
        self.frame.show()

    def forceClose(self):
        self.frame.reject()


def dock():
    return plugins["krovak_toolbox"].desktop.dock


def answer():
    box = QApplication.activeModalWidget()
    if isinstance(box, QMessageBox):
        QUESTIONS.append(box.text())
        next(b for b in box.buttons() if box.buttonRole(b) == box.ButtonRole.YesRole).click()


def count_reads():
    """Notes each Python call that opens the job or reads a book on the main thread."""

    def note(frame, event, _):
        is_ours = "krovak_toolbox" in frame.f_code.co_filename
        if event == "call" and is_ours and frame.f_code.co_name in ("reading", "read_book"):
            READS.append(frame.f_code.co_name)

    sys.setprofile(note)


def corrected_book(examples, height):
    book = FOLDER / height / "field_book.zap"
    book.parent.mkdir()
    book.write_bytes((examples / book.name).read_bytes().replace(b"1.58", height.encode()))
    return str(book)


def shown(dialog, *names):
    return [dialog.mainWidget().wrappers[name].parameterValue() for name in names]


def change_and_run(dialog, book):
    panel, notes = dialog.mainWidget(), {"filled": shown(dialog, "JOB", "ORIENTATION_LIMIT")}
    if Qgis.QGIS_VERSION_INT < 34400:  # what 3.44 does by itself
        for name in ("FIELD_BOOK", "DISTANCES", "ANGLE_UNIT", "SCALE"):
            panel.wrappers[name].widgetValueHasChanged.connect(
                lambda *_: panel.createProcessingParameters()
            )
    algorithm, calls = dialog.algorithm(), []
    preprocess = type(algorithm).preprocessParameters
    type(algorithm).preprocessParameters = lambda *given: calls.append(1) or preprocess(*given)
    dock().protocol.hide()
    QUESTIONS.clear()
    READS.clear()
    count_reads()
    for change in ({"FIELD_BOOK": book}, {"DISTANCES": "horizontal"}, {"DISTANCES": "auto"}):
        panel.setParameters(change)
        QTest.qWait(100)
    notes["changes"] = {"calls": len(calls), "questions": len(QUESTIONS), "reads": list(READS)}
    notes["labels"] = [box.currentText() for box in dialog.findChildren(QComboBox)]
    user.picture(dialog.window(), f"dialog-{Path(book).parent.name}")
    dialog.runButton().click()
    sys.setprofile(None)
    del type(algorithm).preprocessParameters
    user.wait_for(dialog.wasExecuted)
    notes["run"] = {"questions": len(QUESTIONS), "books_read": READS.count("read_book")}
    notes["protocol"] = dock().protocol.shows_a_job
    notes["height"] = next(
        feature["h"] for feature in dock().job.layers[0].getFeatures() if feature["point"] == "1"
    )
    return notes


def batch_labels():
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    algorithm = QgsApplication.processingRegistry().createAlgorithmById(
        "krovak:distanceintersection"
    )
    dialog = BatchAlgorithmDialog(algorithm, parent=iface.mainWindow())
    boxes = (box for box in dialog.findChildren(QComboBox) if box.findData("left") >= 0)
    return {box.itemData(at): box.itemText(at) for box in boxes for at in range(box.count())}


def told():
    return [item.text() for item in iface.messageBar().items() if "QGIS" in item.text()]


def hosts():
    examples, job = FOLDER / "examples", str(FOLDER / "a.gpkg")
    shutil.copytree(Path(sys.modules["krovak_toolbox"].__file__).parent / "examples", examples)
    processing.run("krovak:newjob", {"OUTPUT": job, "ORIENTATION_LIMIT": 0.04})
    in_job = {"JOB": job, "OUTPUT": "TEMPORARY_OUTPUT"}
    processing.run("krovak:importpoints", {**in_job, "INPUT": str(examples / "control.txt")})
    processing.run("krovak:fieldbook", {**in_job, "FIELD_BOOK": str(examples / "field_book.zap")})
    dock().open(Path(job))
    QTest.qWait(200)  # the new translation would else reset the dialog's buttons
    iface.messageBar().clearWidgets()
    timer = QTimer()
    timer.timeout.connect(answer)
    timer.start(30)
    book = corrected_book(examples, "1.68")
    NOTES["installed"] = user.in_dialog("fieldbook", lambda dialog: change_and_run(dialog, book))
    NOTES["batch"] = batch_labels()

    sys.modules[OLD], sys.modules[NEW] = None, SimpleNamespace(AlgorithmWidget=AlgorithmWidget)
    widget = processing.createAlgorithmDialog("krovak:fieldbook")
    widget.exec()
    NOTES["4.2"] = change_and_run(widget, corrected_book(examples, "1.78"))
    NOTES["told"] = told()

    sys.modules[NEW] = None
    for _ in range(2):
        NOTES["unknown"] = user.in_dialog(
            "fieldbook", lambda d: shown(d, "JOB", "ORIENTATION_LIMIT")
        )
    NOTES["told_at_last"] = told()
    plugins["krovak_toolbox"].unload()
    NOTES["is_left_open"] = widget.frame.isVisible()


user.start(hosts)
