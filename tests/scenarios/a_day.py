"""A job from two dropped files to its papers, by mouse and keyboard, with the clicks counted."""

import shutil
from pathlib import Path

from qgis.core import QgsPointXY, QgsProject
from qgis.PyQt.QtCore import QPoint
from qgis.PyQt.QtWidgets import QApplication, QDialogButtonBox
from qgis.utils import iface, plugins

import user
from job_panel import close_protocol, dock, go_to, narrow_window, settle
from user import FOLDER, NOTES, SETTINGS, click, clicks_of, drop, picture, type_in


def points():
    (layer,) = dock().job.layers
    return {
        f["point"]: [-f.geometry().asPoint().x(), -f.geometry().asPoint().y()]
        for f in layer.getFeatures()
    }


def copies(folder, mend=lambda text: text):
    (FOLDER / folder).mkdir()
    control, book = (FOLDER / folder / Path(SETTINGS[name]).name for name in ("control", "book"))
    shutil.copyfile(SETTINGS["control"], control)
    book.write_bytes(mend(Path(SETTINGS["book"]).read_bytes()))
    return control, book


def to_the_papers():
    control, book = copies("first")
    drop(book, control)
    settle()
    picture(dock().protocol, "protocol")
    close_protocol()
    user.rest()
    go_to(dock().details)
    click(dock().details.lines["cadastral_area"])
    type_in("610372\t1\t")
    picture(iface.mainWindow(), "details")
    click(dock().save_papers.associatedWidgets()[-1])
    picture(dock().papers, "papers")
    click(dock().papers.buttons.button(QDialogButtonBox.StandardButton.Save))
    settle()


def calculate():
    calculator, canvas = dock().calculator, iface.mapCanvas()
    go_to(calculator)
    click(calculator.entries[0])
    type_in("4001\t1")
    NOTES["bearing"] = calculator.answer.text()
    calculator.task.setCurrentIndex(5)
    click(calculator.pick.associatedWidgets()[-1])
    for number in ("4001", "1", "3", "4002"):
        y, x = points()[number]
        pixel = canvas.getCoordinateTransform().transform(QgsPointXY(-y, -x))
        click(canvas.viewport(), QPoint(round(pixel.x()) + 4, round(pixel.y()) - 3))
    NOTES["picked"] = [line.text() for line in calculator.entries]
    NOTES["preview"] = len(calculator.preview.bands)
    iface.messageBar().clearWidgets()
    picture(iface.mainWindow(), "calculator")
    before = set(points())
    type_in("\r")
    NOTES["stored"] = sorted(set(points()) - before)


def through_a_dialog():
    number = NOTES["stored"][0]
    _, layers = user.compute("perpendicularfoot", MEASURES=f"100 4001 4003 {number}")
    NOTES["dialog"] = [len(layers), "100" in points(), dock().protocol.isVisible()]
    close_protocol()

    def look(dialog):
        dialog.buttonBox().button(QDialogButtonBox.StandardButton.Help).click()
        return dialog.createProcessingParameters()["MEASURES"]

    NOTES["remembered"] = user.in_dialog("perpendicularfoot", look)
    manual = plugins["krovak_toolbox"].desktop._manual
    NOTES["help"] = [manual.isVisible(), manual.toPlainText().splitlines()[0]]
    manual.close()


def move_and_reopen():
    before, name = points(), dock().job.path.name
    click(dock().close_job.associatedWidgets()[-1])
    NOTES["left"] = sorted(path.name for path in (FOLDER / "first").glob(f"{name}*"))
    (FOLDER / "moved č. 2").mkdir()
    (FOLDER / "first" / name).rename(FOLDER / "moved č. 2" / name)
    drop(FOLDER / "moved č. 2" / name)
    settle()
    NOTES["moved"] = [points() == before, len(dock().books.model.rows), dock().job.details.record]
    NOTES["crs"] = user.reopened()
    NOTES["reopened"] = points() == before


def mend():
    table, model = dock().books.table, dock().books.model
    row = next(
        at
        for at, one in enumerate(model.rows)
        if str(one.line) in model.faults and one.values["hz"] == float(SETTINGS["wrong"])
    )
    if (
        dock()
        .protocol.frameGeometry()
        .intersects(dock().rect().translated(dock().mapToGlobal(QPoint())))
    ):
        close_protocol()
    go_to(dock().books)
    click(table.viewport(), table.visualRect(model.index(row, 4)).center())
    type_in(SETTINGS["right"].replace(".", ",") + "\r")
    click(dock().books.recompute)
    settle()


def a_day():
    window = narrow_window()
    NOTES["clicks to the papers"] = clicks_of(to_the_papers)
    NOTES["points"] = points()
    NOTES["layers"] = [layer.name() for layer in QgsProject.instance().mapLayers().values()]
    calculate()
    through_a_dialog()
    move_and_reopen()
    QgsProject.instance().clear()
    right, wrong = (SETTINGS[name].encode() for name in ("right", "wrong"))
    drop(*copies("second", lambda text: text.replace(right, wrong)))
    settle()
    NOTES["red"] = sorted(map(int, dock().books.model.faults))
    iface.messageBar().clearWidgets()
    picture(window, "blunder")
    user.rest()
    NOTES["clicks to mend"] = clicks_of(mend)
    NOTES["mended"] = [points(), dock().books.model.faults]
    NOTES["protocol"] = dock().protocol.browser.toPlainText()
    NOTES["modal"] = QApplication.activeModalWidget() is not None


user.start(a_day)
