"""The tab in which the job's points are listed, found and edited."""

from __future__ import annotations

from collections.abc import Callable, Collection
from functools import partial
from pathlib import Path

from qgis.core import QgsApplication, QgsRectangle
from qgis.gui import QgsFilterLineEdit, QgsMapCanvas
from qgis.PyQt.QtCore import QEvent, QModelIndex, QSize, Qt, QTimer, pyqtSlot
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtWidgets import QAction, QApplication, QLabel, QToolBar, QVBoxLayout, QWidget
from qgis.utils import OverrideCursor

from ....core.errors import KrovakError
from ....core.gc_pause import gc_paused
from ....core.geodesy.axes import to_east_north
from ....core.i18n import labelled, tr
from ....core.job.determinations import COMPUTED, GIVEN
from ....core.job.point_list import COLUMNS, ListedPoint, PointList, typed_value
from ....processing.jobs.access import reading
from ....processing.jobs.editing import FIELDS, PointEditor
from ....processing.jobs.job_layers import method_titles
from ....processing.jobs.point_listing import listed_points
from ....processing.jobs.renumbering import NumberPairs
from ....processing.layers.styles import RED
from ....processing.running.algorithm import LABELS, version
from ..open_job import OpenJob
from .model import PointModel
from .renumber_dialog import RenumberDialog
from .table import PointTable

_PAUSE = 200  # milliseconds after a key, before the filter acts
_SURROUNDINGS = 15.0  # metres around a point that the map is zoomed to


class PointsTab(QWidget):
    """Lists the open job's points. It reads them only while it is on the screen.

    The selection is that of the job's layer, so the list and the map always agree.
    """

    def __init__(self, canvas: QgsMapCanvas, job: OpenJob) -> None:
        super().__init__()
        self._canvas, self._job = canvas, job
        self.model = PointModel(self._typed)
        self.table, self.filter = PointTable(self.model), QgsFilterLineEdit()
        self.count, self.message = QLabel(), QLabel()
        self.dialog: RenumberDialog | None = None
        self._path: Path | None = None  # of the job that is listed
        self._is_outdated, self._unusable = True, 0
        self._edited: Collection[int] | None = None  # the only rows that the present edit changes
        self._bar, self._pause = QToolBar(), QTimer(self)
        self.zoom = self._add("mActionZoomToSelected", tr("Zoom to the points"), self._zoom)
        self.copy = self._add("mActionEditCopy", tr("Copy the rows"), self._copy)
        self.renumber = self._add("", tr("Renumber…"), self._ask_for_numbers)
        self.mark_given = self._add("", tr("Mark as given"), partial(self._mark, GIVEN))
        self.mark_new = self._add("", tr("Mark as new"), partial(self._mark, COMPUTED))
        self.delete = self._add("mActionDeleteSelected", tr("Delete the points"), self._delete)
        self._lay_out()
        self._pause.setSingleShot(True)
        self._pause.timeout.connect(self._rearrange)
        self.filter.textChanged.connect(lambda _: self._pause.start(_PAUSE))
        self.filter.returnPressed.connect(self._rearrange)
        self.table.horizontalHeader().sortIndicatorChanged.connect(self._rearrange)
        self.table.picked.connect(self._select_on_map)
        self.table.doubleClicked.connect(self._zoom_unless_typed)
        job.changed.connect(self._follow_job)
        # Queued, since a reloaded layer drops its selection and gets it back at once.
        job.selection_changed.connect(self._follow_map, Qt.ConnectionType.QueuedConnection)

    def showEvent(self, event: QEvent) -> None:
        if self._job.trouble:  # which may be over
            self._job.reload()
        if self._is_outdated:
            self._load()
        else:
            self._follow_map()

    def _add(self, picture: str, title: str, act: Callable[[], None]) -> QAction:
        action = QAction(title, self)
        if picture:
            action.setIcon(QgsApplication.getThemeIcon(f"/{picture}.svg"))
        action.triggered.connect(lambda *_: act())
        self.table.addAction(action)
        return action

    def _lay_out(self) -> None:
        self.filter.setShowSearchIcon(True)
        self.filter.setPlaceholderText(tr("a number, 1..20 or a word"))
        self.mark_given.setIconText(tr("given").capitalize())
        self.mark_new.setIconText(tr("new").capitalize())
        for action in (self.mark_given, self.mark_new):
            action.setToolTip(action.text())
        self._bar.setIconSize(QSize(18, 18))
        self._bar.addActions(self.table.actions())
        keys = QKeySequence.StandardKey
        self.table.keys = [(keys.Copy, self.copy), (keys.Delete, self.delete)]
        for label in (self.count, self.message):
            label.setWordWrap(True)
            label.setTextFormat(Qt.TextFormat.PlainText)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(2, 2, 2, 2)
        layout.setSpacing(2)
        for widget in (self._bar, self.filter, self.table, self.count, self.message):
            layout.addWidget(widget)
        self._say("")

    def _follow_job(self) -> None:
        self._say("")
        if self._job.path != self._path:  # the ids of another job mean other points
            self._path, self._is_outdated = None, True
            self.table.show_points(PointList((), self._job.details.numbering, {}), [])
            self.filter.clear()
            if self.dialog:
                self.dialog.reject()
        if self.isVisible():
            self._load(None if self._is_outdated else self._edited)
        else:
            self._is_outdated = True

    @gc_paused()
    def _load(self, ids: Collection[int] | None = None) -> None:
        """Read all points, or only these again."""
        kept, path = {} if ids is None else dict(self.model.list.points), self._job.path
        read: list[ListedPoint] = []
        unusable, was_empty = 0, not self.model.list.points
        try:
            if path:
                with labelled(LABELS, with_names=False), reading(path) as tables:
                    read, unusable = listed_points(tables, ids)
            self._is_outdated = False
        except KrovakError as fault:
            kept, self._is_outdated = {}, True
            self._say(str(fault), is_fault=True)
        for point in ids or ():
            kept.pop(point, None)
        self._path, self._unusable = path, unusable if ids is None else self._unusable
        self.model.is_editable = path is not None and not self._job.trouble
        numbering = self._job.details.numbering
        self._arrange(PointList([*kept.values(), *read], numbering, method_titles()))
        self.table.fit_columns(may_narrow=was_empty)

    def _arrange(self, points: PointList) -> None:
        header = self.table.horizontalHeader()
        column = COLUMNS[header.sortIndicatorSection()]
        descending = header.sortIndicatorOrder() == Qt.SortOrder.DescendingOrder
        self.table.show_points(points, points.arranged(column, descending, self.filter.text()))
        self._take_selection()

    def _rearrange(self, *_: object) -> None:
        self._pause.stop()
        self._arrange(self.model.list)
        self.table.scrollToTop()

    @pyqtSlot()
    def _follow_map(self) -> None:
        if self.isVisible() and (layer := self._job.point_layer):
            shown = self.model.rows.keys() & layer.selectedFeatureIds()
            if shown != set(self.table.selected_ids()):
                self._take_selection(scrolls=True)

    def _take_selection(self, scrolls: bool = False) -> None:
        layer = self._job.point_layer
        self.table.select(layer.selectedFeatureIds() if layer else (), scrolls)
        self._show_state()

    def _select_on_map(self) -> None:
        if layer := self._job.point_layer:
            layer.selectByIds(self.table.selected_ids())
        self._show_state()

    def _show_state(self) -> None:
        selected, model = len(self.table.selected_ids()), self.model
        text = tr(
            "Points shown: {shown} of {count}. Selected: {selected}.",
            shown=len(model.order),
            count=len(model.list.points),
            selected=selected,
        )
        if count := self._unusable:
            text += " " + tr("Points of the job without a number or a place: {count}.", count=count)
        self.count.setText(text)
        for action in (self.zoom, self.copy):
            action.setEnabled(selected > 0)
        for action in (self.mark_given, self.mark_new, self.delete):
            action.setEnabled(selected > 0 and model.is_editable)
        self.renumber.setEnabled(model.is_editable and bool(model.list.points))

    def _numbers(self, ids: list[int]) -> list[str]:
        return [self.model.list.points[point].point for point in ids]

    def _edit(self, ids: Collection[int] | None, work: Callable[[PointEditor], None]) -> str:
        """Make an edit that changes no other rows than `ids`. Return why it failed, or nothing."""
        warnings: list[str] = []
        self._edited = ids
        try:
            with OverrideCursor(Qt.CursorShape.WaitCursor), labelled(LABELS, with_names=False):
                self._job.change(lambda path: work(PointEditor(path, version(), warnings.append)))
        except KrovakError as fault:
            self._say(str(fault), is_fault=True)
            return str(fault)
        finally:
            self._edited = None
        self._say("\n".join(warnings))
        return ""

    def _typed(self, index: QModelIndex, text: str) -> bool:
        point, at = self.model.point_at(index.row()), index.column()
        column = COLUMNS[at]

        def work(editor: PointEditor) -> None:
            if (value := typed_value(column, text)) != getattr(point, column):
                editor.set_value(point.point, column, value)

        if fault := self._edit([point.id], work):
            QTimer.singleShot(0, partial(self.table.type_again, point.id, at, text))
        return not fault

    def _mark(self, origin: str) -> None:
        points = self.model.list.points
        if ids := [point for point in self.table.selected_ids() if points[point].origin != origin]:
            self._edit(ids, lambda editor: editor.mark(self._numbers(ids), origin))

    def _delete(self) -> None:
        ids = self.table.selected_ids()
        if ids and not self._edit(ids, lambda editor: editor.delete(self._numbers(ids))):
            done = tr("Points deleted: {count}. Undo brings them back.", count=len(ids))
            self._say(f"{done}\n{self.message.text()}".strip())

    def _ask_for_numbers(self) -> None:
        def renumber(pairs: NumberPairs) -> str:
            changed = [(old, new) for old, new in pairs if old != new]
            return self._edit(None, lambda editor: editor.renumber(changed)) if changed else ""

        selected = self._numbers(self.table.selected_ids())
        dialog = self.dialog = RenumberDialog(self.model.list, selected, renumber, self)
        dialog.finished.connect(self._forget_dialog)
        dialog.open()

    def _forget_dialog(self, *_: object) -> None:
        if self.dialog:
            self.dialog.deleteLater()
        self.dialog = None

    def _copy(self) -> None:
        with OverrideCursor(Qt.CursorShape.WaitCursor):
            QApplication.clipboard().setText(self.model.list.as_text(self.table.selected_ids()))

    def _zoom_unless_typed(self, index: QModelIndex) -> None:
        if not (self.model.is_editable and COLUMNS[index.column()] in FIELDS):
            self._zoom()

    def _zoom(self) -> None:
        points = [self.model.list.points[point] for point in self.table.selected_ids()]
        if points and (layer := self._job.point_layer):
            easts, norths = zip(*(to_east_north(point.y, point.x) for point in points))
            box = QgsRectangle(min(easts), min(norths), max(easts), max(norths))
            box = box.buffered(max(_SURROUNDINGS, box.width() / 10, box.height() / 10))
            self._canvas.setExtent(self._canvas.mapSettings().layerExtentToOutputExtent(layer, box))
            self._canvas.refresh()

    def _say(self, text: str, is_fault: bool = False) -> None:
        self.message.setText(text)
        self.message.setStyleSheet(f"color: {RED}" if is_fault else "")
        self.message.setVisible(bool(text))
