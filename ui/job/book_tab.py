"""The job's field books: their table, what is wrong in them, and computing them again."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from html import escape
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QEvent, QModelIndex, Qt
from qgis.PyQt.QtWidgets import (
    QAction,
    QComboBox,
    QHBoxLayout,
    QPushButton,
    QStyledItemDelegate,
    QTableView,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from ...core.errors import KrovakError
from ...core.i18n import tr
from ...core.job.readings import ROLES, state_of
from ...core.text import listed
from ...processing.jobs import records
from ...processing.jobs.access import change, reading
from ...processing.jobs.records import StoredStep
from ...processing.jobs.review import changed_since
from ...processing.layers.styles import RED
from .book_model import NAMES, POINT_NAMES, BookModel, Changes
from .compact_table import make_compact
from .open_job import OpenJob

_ALWAYS = ("use", "line", "station", "target", "hz")
_MOST_FAULTS = 30
_WIDEST = 84  # letters that the tab may claim
_FRAMES = 8  # pixels beside the table's columns


class _RoleBox(QStyledItemDelegate):
    def createEditor(self, parent: QWidget, option: Any, index: QModelIndex) -> QWidget:
        box = QComboBox(parent)
        for role in ("", *ROLES):
            box.addItem(role and tr(role), role)
        return box

    def setEditorData(self, editor: QComboBox, index: QModelIndex) -> None:
        editor.setCurrentText(index.data())

    def setModelData(self, editor: QComboBox, model: BookModel, index: QModelIndex) -> None:
        model.setData(index, editor.currentData())


class BookTab(QWidget):
    """The table of a job's field books, with their faults listed below it."""

    def __init__(
        self, job: OpenJob, compute: Callable[[str], None], complain: Callable[[str], None]
    ) -> None:
        """`compute` takes the name of a book, and `complain` a message for the user."""
        super().__init__()
        self._job = job
        self._step: StoredStep | None = None
        self._moved: list[str] = []
        self.book, self.table, self.status = QComboBox(), QTableView(), QTextBrowser()
        self.model, self.recompute = BookModel(self._save, complain), QPushButton(tr("Recompute"))
        self.restore = QAction(tr("Restore the original readings"), self)
        self._every_column = QAction(tr("Show the empty columns"), self)
        self._lay_out()
        self.book.activated.connect(self._load)
        self.recompute.clicked.connect(lambda: compute(self.book.currentText()))
        self.restore.triggered.connect(self._restore)
        self._every_column.toggled.connect(self._fit_columns)
        self.model.dataChanged.connect(self._tell)
        self.status.anchorClicked.connect(lambda url: self._go_to(int(url.fragment())))
        job.changed.connect(self._follow_job)
        self._follow_job()

    def show_last_computed(self) -> bool:
        """Show the book of the last step, and return whether it has a fault. The table then stands
        at it. A faultless book does not take the place of one with red rows."""
        if self._job.path:
            with reading(self._job.path) as tables:
                steps = records.steps_of(tables)
            for facts in (step.facts for step in steps[-1:]):
                faulty = [book for book in facts.faults if facts.faults[book]]
                if books := faulty or ([] if self.model.faults else [*facts.states]):
                    self.book.setCurrentIndex(self.book.findData(int(books[0])))
                    self._load()
                    return bool(self.model.faults)
        return False

    def resizeEvent(self, event: QEvent) -> None:
        self._make_room()

    def showEvent(self, event: QEvent) -> None:
        self._make_room()

    def hideEvent(self, event: QEvent) -> None:
        self.setMinimumWidth(0)

    def _lay_out(self) -> None:
        self.table.setModel(self.model)
        self.table.setItemDelegateForColumn(NAMES.index("role"), _RoleBox(self.table))
        make_compact(self.table)
        self.table.setTextElideMode(Qt.TextElideMode.ElideLeft)  # long numbers differ at their ends
        self._every_column.setCheckable(True)
        self.table.addActions([self.restore, self._every_column])
        self.status.setOpenLinks(False)
        self.status.setMaximumHeight(9 * self.fontMetrics().height())
        top, layout = QHBoxLayout(), QVBoxLayout(self)
        layout.setContentsMargins(2, 2, 2, 2)
        self.book.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        top.addWidget(self.book, 1)
        top.addWidget(self.recompute)
        layout.addLayout(top)
        layout.addWidget(self.table, 3)
        layout.addWidget(self.status, 1)

    def _follow_job(self) -> None:
        before, books, steps = self.book.currentData(), [], []
        if self._job.path:
            with suppress(KrovakError), reading(self._job.path) as tables:  # the dock tells it
                books, steps = records.books_of(tables), records.steps_of(tables)
        is_new = len(books) > self.book.count()
        self.book.clear()
        faulty, waiting = [], []
        for at, book in enumerate(books):
            self.book.addItem(book.name, book.id)
            if not (step := records.last_computation(steps, book.id)):
                waiting.append(at)
            elif step.facts.faults.get(str(book.id)):
                faulty.append(at)
                self.book.setItemIcon(at, QgsApplication.getThemeIcon("/mIconWarning.svg"))
        at, last = self.book.findData(before), len(books) - 1
        if is_new or at < 0:
            at = faulty[-1] if faulty and last not in waiting else last
        self.book.setCurrentIndex(at)
        self.recompute.setEnabled(bool(books))
        self._load()

    def _load(self, *_: object) -> None:
        book, rows, self._step = self.book.currentData(), [], None
        if self._job.path and book:
            with suppress(KrovakError), reading(self._job.path) as tables:
                self._step = records.last_computation(records.steps_of(tables), book)
                rows = records.readings_in(tables, book)
                self._moved = changed_since(tables, self._step.number) if self._step else []
        faults = self._step.facts.faults.get(str(book), {}) if self._step else {}
        if (rows, faults) != (self.model.rows, self.model.faults):
            self.model.show(rows, faults)
            self._fit_columns()
            if faults:
                self._go_to(int(next(iter(faults))))
        self._tell()

    def _fit_columns(self, *_: object) -> None:
        for column, name in enumerate(NAMES):
            is_shown = name in _ALWAYS or self._every_column.isChecked()
            rows = self.model.rows
            self.table.setColumnHidden(
                column, not is_shown and all(row.values[name] is None for row in rows)
            )
        self.table.resizeColumnsToContents()
        self._make_room()

    def _make_room(self) -> None:
        """Narrow long point numbers until the distances and the target's height are in view. If
        that is not enough, the panel grows a little."""
        table, columns = self.table, [NAMES.index(name) for name in POINT_NAMES]
        for column in columns:
            table.resizeColumnToContents(column)
        room = self.width() - table.verticalScrollBar().sizeHint().width() - _FRAMES
        lacking = sum(map(table.columnWidth, range(NAMES.index("target_h") + 1))) - room
        least = self.fontMetrics().horizontalAdvance("…00000")
        for column in columns:
            cut = max(0, min(lacking, table.columnWidth(column) - least))
            table.setColumnWidth(column, table.columnWidth(column) - cut)
            lacking -= cut
        spare = sum(max(0, table.columnWidth(column) - least) for column in columns)
        widest = _WIDEST * self.fontMetrics().averageCharWidth()
        is_read = self.isVisible() and self.model.rows  # other tabs leave that room to the map
        self.setMinimumWidth(min(self.width() + lacking - spare, widest) if is_read else 0)

    def _go_to(self, line: int) -> None:
        row = next(
            (at for at, candidate in enumerate(self.model.rows) if candidate.line == line), 0
        )
        self.table.setCurrentIndex(self.model.index(row, NAMES.index("hz")))

    def _tell(self, *_: object) -> None:
        rows, faults = self.model.rows, self.model.faults
        if not rows:
            state = tr("Drop a field book on the window.")
        elif self._step is None:
            state = tr("Not computed yet. Add the known points, and press Recompute.")
        elif self._step.facts.states[str(self.book.currentData())] != state_of(rows):
            state = tr("Changed since it was computed. Press Recompute.")
        elif self._moved:
            state = tr(
                "Its known points have changed: {numbers}. Press Recompute.",
                numbers=listed(self._moved),
            )
        else:
            state = "" if faults else tr("Computed, with no row over a limit.")
        lines = [f"<b>{escape(state)}</b>"] if state else []
        lines += [
            f'<a href="#{int(line)}">{escape(tr("Line {line}", line=line))}</a>: '
            f'<span style="color: {RED}">{escape(cause)}</span>'
            for line, cause in list(faults.items())[:_MOST_FAULTS]
        ]
        self.status.setHtml("<br>".join(lines))

    def _save(self, changes: Changes) -> bool:
        def write() -> None:
            self._job.check_not_edited()
            if self._job.path:
                change(
                    self._job.path,
                    lambda tables: records.write_readings(tables, changes),
                    self._job.warn,
                )

        return self._job.attempt(write)

    def _restore(self) -> None:
        self.model.restore(sorted({index.row() for index in self.table.selectedIndexes()}))
