"""A day's job with two mistakes is put right from the panel, with the steps counted.

A step is a click, a dropped file, or a typed value with its Enter.
"""

from qgis.PyQt.QtCore import QPoint, Qt, QTimer
from qgis.PyQt.QtWidgets import QApplication
from qgis.utils import iface

import user
from job_panel import close_protocol, dock, go_to, narrow_window, settle
from user import FOLDER, NOTES, click, clicks_of, drop, picture, type_in

TYPED = []


def uncover(widget, place):
    """The protocol's window must be closed first if it lies over that place."""
    protocol = dock().protocol
    if protocol.isVisible() and protocol.frameGeometry().contains(widget.mapToGlobal(place)):
        close_protocol()


def is_in_view(table, index):
    return table.viewport().rect().contains(table.visualRect(index))


def type_over(page, row_of, column, text):
    uncover(dock().tabs, QPoint(100, 10))
    go_to(page)
    index = page.model.index(row_of(page.model), column)
    assert is_in_view(page.table, index), (index.row(), column)
    place = page.table.visualRect(index).center()
    uncover(page.table.viewport(), place)
    click(page.table.viewport(), place)
    type_in(text + "\r")
    TYPED.append(text)
    user.QTest.qWait(100)


def row_of_503(model):
    return next(row for row in range(model.rowCount()) if model.point_at(row).point == "503")


def row_of_line_9(model):
    return next(row for row, reading in enumerate(model.rows) if reading.line == 9)


def look_at_book():
    from krovak_toolbox.ui.job.book_model import NAMES

    books = dock().books
    cells = [books.model.index(row_of_line_9(books.model), at) for at in range(len(NAMES))]
    NOTES["in view"] = [name for name, cell in zip(NAMES, cells) if is_in_view(books.table, cell)]
    NOTES["scrolled"] = books.table.horizontalScrollBar().value()
    colour = cells[0].data(Qt.ItemDataRole.BackgroundRole)
    NOTES["line 9"] = colour and colour.name()
    return NAMES.index("target_h")


def put_off_question():
    """The drop offers to recompute at once. That would save a step, but leave the panel untried."""
    if box := QApplication.activeModalWidget():
        click(box.escapeButton())


def put_right():
    go_to(dock().books)
    picture(iface.mainWindow(), "book")
    type_over(dock().books, row_of_line_9, look_at_book(), "2.00")
    NOTES["offered"].append(dock().stale.button.isVisible())
    type_over(dock().points, row_of_503, 1, "742627,00")
    picture(iface.mainWindow(), "points")
    watch = QTimer()
    watch.timeout.connect(put_off_question)
    watch.start(300)
    drop(FOLDER / "cz_levelling.txt")
    settle()
    watch.stop()
    uncover(dock().stale.button, dock().stale.button.rect().center())
    click(dock().stale.button)
    settle()


def use_the_keys():
    """QGIS's window has shortcuts of its own for these."""
    tab, keys = dock().points, user.QTest
    type_over(tab, row_of_503, 2, "1O4")
    NOTES["refused"] = QApplication.focusWidget().text()
    keys.keyClick(QApplication.focusWidget(), Qt.Key.Key_Escape)
    keys.keyClick(QApplication.focusWidget(), Qt.Key.Key_C, Qt.KeyboardModifier.ControlModifier)
    NOTES["copied"] = QApplication.clipboard().text()
    click(tab.renumber.associatedWidgets()[-1])
    tab.dialog.first.setText("601")
    picture(tab.dialog, "renumber")
    tab.dialog.reject()
    QApplication.setActiveWindow(iface.mainWindow())
    keys.keyClick(tab.table, Qt.Key.Key_Delete)
    NOTES["rows"] = [tab.model.rowCount()]
    click(dock().undo.associatedWidgets()[-1])
    NOTES["rows"].append(tab.model.rowCount())


def corrections():
    window = narrow_window()
    names = "cz_rover.csv", "cz_control.txt", "cz_day1.zap", "cz_day2.zap"
    drop(*(FOLDER / name for name in names))
    settle()
    NOTES["offered"] = [dock().stale.isVisible()]
    iface.messageBar().clearWidgets()
    NOTES["steps"] = clicks_of(put_right) + len(TYPED)
    NOTES["offered"].append(dock().stale.isVisible())
    NOTES["report"] = dock().protocol.isVisible() and dock().protocol.browser.toPlainText()
    NOTES["widths"] = [window.width(), dock().width()]
    NOTES["job"] = str(dock().job.path)
    NOTES["modal"] = QApplication.activeModalWidget() is not None
    picture(window, "done")
    picture(dock().protocol, "report")
    use_the_keys()
    dock().job.close()


user.start(corrections)
