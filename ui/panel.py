"""The coordinate panel: a clicked or typed position in every system."""

from __future__ import annotations

from html import escape
from typing import TYPE_CHECKING

from qgis.core import QgsPointXY, QgsProject
from qgis.gui import QgsDockWidget, QgsFilterLineEdit, QgsMapCanvas, QgsMapToolEmitPoint
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtWidgets import (
    QAction,
    QApplication,
    QGridLayout,
    QLabel,
    QPushButton,
    QToolButton,
    QTreeWidget,
    QTreeWidgetItem,
    QWidget,
)

from ..core.errors import KrovakError
from ..core.i18n import labelled, tr
from ..processing.crs.frames import crs_key
from ..processing.running.algorithm import LABELS
from .map_marks import MapMarks
from .sheet_names import download_label
from .wiring import icon

if TYPE_CHECKING:
    from ..core.formats.positions import Position


class CoordinatePanel(QgsDockWidget):
    """A dock that lists a position's coordinates and map sheets, ready to be copied."""

    def __init__(self, canvas: QgsMapCanvas, marks: MapMarks, parent: QWidget | None) -> None:
        super().__init__(tr("S-JTSK coordinates"), parent)
        self.setObjectName("KrovakCoordinatePanel")
        self._canvas, self._marks = canvas, marks
        self.entry, self.tree, self.message = QgsFilterLineEdit(), QTreeWidget(), QLabel()
        self.entry.setPlaceholderText(tr("Type a position: 748446,86 1040369,15"))
        self.entry.returnPressed.connect(self._typed)
        self.entry.cleared.connect(self.forget)
        self.pick = QAction(icon("panel"), tr("Pick a position on the map"), self)
        self.pick.setCheckable(True)
        self.pick.triggered.connect(self._toggle_tool)
        self.tool = QgsMapToolEmitPoint(canvas)
        self.tool.setAction(self.pick)
        self.tool.canvasClicked.connect(self._clicked)
        self.copy = QAction(icon("copy"), tr("Copy the value"), self)
        self.copy.setShortcut(QKeySequence.StandardKey.Copy)
        self.copy.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self.copy.triggered.connect(self._copy)
        self.get_names = QPushButton(download_label())
        self._position: Position | None = None
        self._lay_out()
        self.closed.connect(self.leave_map)
        self.forget()

    def show_position(self, position: Position, go_there: bool) -> None:
        """List a position and mark it on the map. An error goes to the panel's message line."""
        from .position_readout import readout_of

        self.tree.clear()
        self._position = position
        self.get_names.hide()
        try:
            with labelled(LABELS, with_names=False):
                readout = readout_of(position, QgsProject.instance().transformContext())
            self.tree.addTopLevelItems([_item(*row) for row in readout.values])
            for family, rows in readout.sheets.items():
                if rows:
                    sheets = QTreeWidgetItem(self.tree, [family])
                    sheets.addChildren([_item(*row) for row in rows])
                    sheets.setExpanded(True)
            self.tree.resizeColumnToContents(0)
            self.message.setText(" ".join(readout.notes) or tr("Double-click a value to copy it."))
            self.get_names.setVisible(readout.misses_a_name)
            self._marks.show_position(position, go_there)
        except KrovakError as error:
            self.message.setText(str(error))

    def show_again(self) -> None:
        """List the last position anew if the panel is open, as after sheet names have come."""
        if self._position and self.isVisible():
            self.show_position(self._position, go_there=False)

    def forget(self) -> None:
        """Empty the panel, and take its mark off the map."""
        self._position = None
        self.get_names.hide()
        self.tree.clear()
        self._marks.clear()
        self.message.setText(tr("Click the map, or type a position and press Enter."))

    def leave_map(self) -> None:
        """Take the mark and the picking tool off the map, but keep the listed values."""
        self._marks.clear()
        self._canvas.unsetMapTool(self.tool)

    def _lay_out(self) -> None:
        self.tree.setHeaderHidden(True)
        self.tree.setColumnCount(2)
        self.tree.setIndentation(10)
        self.tree.setAlternatingRowColors(True)
        self.tree.addAction(self.copy)
        self.tree.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.tree.itemDoubleClicked.connect(self._copy)
        self.message.setWordWrap(True)
        self.message.setTextFormat(Qt.TextFormat.PlainText)
        body = QWidget()
        layout = QGridLayout(body)
        layout.setContentsMargins(4, 4, 4, 4)
        layout.addWidget(self.entry, 0, 0)
        for column, action in enumerate((self.pick, self.copy), 1):
            button = QToolButton()
            button.setDefaultAction(action)
            layout.addWidget(button, 0, column)
        layout.addWidget(self.tree, 1, 0, 1, 3)
        layout.addWidget(self.message, 2, 0, 1, 3)
        layout.addWidget(self.get_names, 3, 0, 1, 3)
        body.setMinimumWidth(self.fontMetrics().averageCharWidth() * 60)
        self.setWidget(body)

    def _typed(self) -> None:
        from ..core.formats.positions import read_position

        try:
            self.show_position(read_position(self.entry.text()), go_there=True)
        except KrovakError as error:
            self.forget()
            self.message.setText(str(error))

    def _toggle_tool(self, checked: bool) -> None:
        (self._canvas.setMapTool if checked else self._canvas.unsetMapTool)(self.tool)

    def _clicked(self, place: QgsPointXY, *_: object) -> None:
        from ..core.formats.positions import Position

        crs = self._canvas.mapSettings().destinationCrs()
        snapped = self._canvas.snappingUtils().snapToMap(place)
        place = snapped.point() if snapped.isValid() else place
        self.entry.setText("")
        if crs.isValid():
            self.show_position(Position(crs_key(crs), place.x(), place.y()), go_there=False)
        else:
            self.message.setText(tr("The project has no CRS. Set one to see places on the map."))

    def _copy(self, *_: object) -> None:
        item = self.tree.currentItem()
        if item and item.text(1):
            QApplication.clipboard().setText(item.text(1))


def _item(name: str, value: str) -> QTreeWidgetItem:
    item = QTreeWidgetItem([name, value])
    item.setToolTip(1, escape(value))
    return item
