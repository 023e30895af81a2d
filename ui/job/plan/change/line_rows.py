"""The lines that join points, a row for each, with the kind of line in the user's language."""

from __future__ import annotations

from collections.abc import Callable

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QHBoxLayout, QLineEdit, QVBoxLayout, QWidget

from .....core.cadastre.plan.task import INNER, OUTBUILDING, REMOVED, WALL
from .....core.cadastre.plan.typed import (
    BUILDING,
    EASEMENT,
    NEW_BOUNDARY,
    parcel_names,
    parts_of_join,
)
from .....core.errors import KrovakError
from .....core.i18n import decimal, tr
from ..map_clicks import PickButton, PlanPicker


class NumbersRow(QWidget):
    """A line of `numbers` that are typed, or picked on the map while `pick` is pressed."""

    changed = pyqtSignal()

    def __init__(self, picker: PlanPicker, hint: str, picks_parcels: bool = False) -> None:
        super().__init__()
        self.numbers = QLineEdit()
        self.pick = PickButton(picker, self._take, picks_parcels)
        self.numbers.setPlaceholderText(hint)
        self.numbers.setClearButtonEnabled(True)
        self.numbers.textChanged.connect(self.changed)
        self.row = QHBoxLayout(self)
        self.row.setContentsMargins(0, 0, 0, 0)
        self.row.setSpacing(3)
        self.row.addWidget(self.numbers, 1)
        self.row.addWidget(self.pick)

    def text(self) -> str:
        """Return the row as a line of its parameter, which is empty without numbers."""
        return self.numbers.text().strip()

    def set_text(self, text: str) -> None:
        """Show a line of the parameter."""
        self.numbers.setText(text.strip())

    def _take(self, number: str) -> None:
        """A second click on a parcel takes it out again, and a double click gives one point."""
        text = self.numbers.text().strip()
        if self.pick.picks_parcels:
            names = parcel_names(text)
            names = [n for n in names if n != number] if number in names else [*names, number]
            self.numbers.setText(", ".join(names))
        elif text.split()[-1:] != [number]:
            self.numbers.setText(f"{text} {number}".strip())


class JoinRow(NumbersRow):
    """A line through points, of the chosen `kind`. An easement has a `breadth` to each side."""

    def __init__(self, picker: PlanPicker) -> None:
        super().__init__(picker, tr("such as {example}", example="12-5 1 2"))
        self.kind, self.breadth = QComboBox(), QLineEdit()
        for kind, title in _kinds().items():
            self.kind.addItem(title, kind)
        self.numbers.setToolTip(
            tr("1..4 stands for 1 2 3 4. In 1 (7) 2, the point 7 is the middle of an arc.")
        )
        self.breadth.setPlaceholderText("± m")
        self.breadth.setToolTip(tr("Width of the easement to each side (m)"))
        self.breadth.setMaximumWidth(self.fontMetrics().averageCharWidth() * 8)
        self.row.insertWidget(0, self.kind)
        self.row.insertWidget(1, self.breadth)
        self.breadth.hide()
        self.kind.currentIndexChanged.connect(self._follow_kind)
        self.breadth.textChanged.connect(self.changed)

    def text(self) -> str:
        kind, numbers = self.kind.currentData(), super().text()
        if not numbers or kind == NEW_BOUNDARY:
            return numbers
        width = self.breadth.text().strip() if kind == EASEMENT else ""
        return f"{kind} {width}".strip() + f": {numbers}"

    def set_text(self, text: str) -> None:
        try:
            kind, width, numbers = parts_of_join(text)
        except KrovakError:  # it is shown as it stands, and the preview says what is wrong
            kind, width, numbers = NEW_BOUNDARY, None, text
        self.kind.setCurrentIndex(self.kind.findData(kind))
        self.breadth.setText(decimal(width) if width else "")
        super().set_text(numbers)

    def _follow_kind(self) -> None:
        self.breadth.setVisible(self.kind.currentData() == EASEMENT)
        self.changed.emit()


class TypedRows(QWidget):
    """The `rows` of one parameter. An empty one always waits below them, and `edited` has their
    text after each change by the user."""

    edited = pyqtSignal(str)

    def __init__(self, make_row: Callable[[], NumbersRow]) -> None:
        super().__init__()
        self._make_row, self._is_filling = make_row, False
        self.rows: list[NumbersRow] = []
        QVBoxLayout(self).setContentsMargins(0, 0, 0, 0)
        self.layout().setSpacing(3)
        self._add()

    def text(self) -> str:
        """Return the parameter's text. An empty row stays a line, so that messages count right."""
        return "\n".join(row.text() for row in self.rows).rstrip()

    def set_text(self, text: str) -> None:
        """Show a parameter's text, without sending `edited`."""
        lines, self._is_filling = [*text.rstrip().splitlines(), ""], True
        while len(self.rows) > len(lines):
            row = self.rows.pop()
            row.hide()
            row.deleteLater()
        while len(self.rows) < len(lines):
            self._add()
        for row, line in zip(self.rows, lines):
            row.set_text(line)
        self._is_filling = False

    def _add(self) -> None:
        row = self._make_row()
        row.changed.connect(self._follow)
        self.layout().addWidget(row)
        if self.rows:
            before = self.rows[-1].pick
            for at in range(row.row.count()):
                self.setTabOrder(before, before := row.row.itemAt(at).widget())
        self.rows.append(row)

    def _follow(self) -> None:
        if not self._is_filling:
            if self.rows[-1].text():
                self._add()
            self.edited.emit(self.text())


def _kinds() -> dict[str, str]:
    return {
        NEW_BOUNDARY: tr("Boundary"),
        BUILDING: tr("Building"),
        EASEMENT: tr("Easement"),
        WALL: tr("Wall of a house"),
        OUTBUILDING: tr("Outbuilding"),
        INNER: tr("Inner line"),
        REMOVED: tr("Removed line"),
    }
