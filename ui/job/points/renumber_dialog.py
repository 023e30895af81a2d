"""Asks which points get which numbers, and shows the outcome as it is typed."""

from __future__ import annotations

from collections.abc import Callable

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QLabel, QLineEdit, QWidget

from ....core.errors import KrovakError
from ....core.i18n import tr
from ....core.job.point_list import PointList
from ....core.job.renumbering import counted_from, pairs_of_line
from ....core.text import tidy
from ....processing.jobs.renumbering import NumberPairs
from ....processing.layers.styles import RED


class RenumberDialog(QDialog):
    """Renumbers a typed range, which keeps its gaps, or else the `selected` numbers one after
    another. `renumber` returns why it could not, and the dialog then stays open."""

    def __init__(
        self,
        points: PointList,
        selected: list[str],
        renumber: Callable[[NumberPairs], str],
        parent: QWidget,
    ) -> None:
        super().__init__(parent)
        self._points, self._selected, self._renumber = points, selected, renumber
        self._pairs: NumberPairs = ()
        self.old, self.first, self.outcome = QLineEdit(), QLineEdit(), QLabel()
        standard = QDialogButtonBox.StandardButton
        self.buttons = QDialogButtonBox(standard.Ok | standard.Cancel)
        self.setWindowTitle(tr("Renumber points of a job"))
        self.setMinimumWidth(60 * self.fontMetrics().averageCharWidth())
        hint = tr("the selected ({count}), or a range such as 1..20", count=len(selected))
        self.old.setPlaceholderText(hint if selected else tr("a number, or a range such as 1..20"))
        self.outcome.setWordWrap(True)
        self.outcome.setTextFormat(Qt.TextFormat.PlainText)
        self.outcome.setMinimumHeight(3 * self.fontMetrics().height())
        form = QFormLayout(self)
        form.addRow(tr("Points"), self.old)
        form.addRow(tr("First new number"), self.first)
        form.addRow(self.outcome)
        form.addRow(self.buttons)
        for line in (self.old, self.first):
            line.textChanged.connect(self._work_out)
        self.buttons.accepted.connect(self._carry_out)
        self.buttons.rejected.connect(self.reject)
        (self.first if selected else self.old).setFocus()
        self._work_out()

    def _work_out(self, *_: object) -> None:
        old, first, self._pairs = tidy(self.old.text()), tidy(self.first.text()), ()
        try:
            if first and old:
                self._pairs = pairs_of_line(f"{old} = {first}", self._points.have)
            elif first and self._selected:
                count = len(self._selected)
                news = counted_from(first, count) if count > 1 else [first]
                self._pairs = list(zip(self._selected, news))
        except KrovakError as fault:
            self._say(str(fault), is_fault=True)
        else:
            pairs = self._pairs
            ends = [*pairs[:2], None, pairs[-1]] if len(pairs) > 4 else pairs
            self._say(", ".join(" → ".join(pair) if pair else "…" for pair in ends))
        self.buttons.button(QDialogButtonBox.StandardButton.Ok).setEnabled(bool(self._pairs))

    def _carry_out(self) -> None:
        if fault := self._renumber(self._pairs):
            self._say(fault, is_fault=True)
        else:
            self.accept()

    def _say(self, text: str, is_fault: bool = False) -> None:
        self.outcome.setText(text)
        self.outcome.setStyleSheet(f"color: {RED}" if is_fault else "")
