"""The job's details. Each is stored as the user leaves it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from qgis.PyQt.QtWidgets import QComboBox, QFormLayout, QLabel, QLineEdit, QWidget

from ...core.errors import KrovakError
from ...core.i18n import decimal, tr
from ...core.job.details import HEIGHT_SYSTEMS
from ...core.rules.decrees import RULES
from ...core.text import quoted, read_number, tidy
from ...processing.jobs import point_table, records
from ...processing.jobs.access import change
from ...processing.jobs.tables import Tables
from .open_job import OpenJob


class DetailsForm(QWidget):
    """Edits the open job's details. `tell` takes a message, and whether the change succeeded."""

    def __init__(self, job: OpenJob, tell: Callable[[str, bool], None]) -> None:
        super().__init__()
        self._job, self._tell, self._system, form = job, tell, QLabel(), QFormLayout(self)
        self.lines: dict[str, QLineEdit] = {}
        self.boxes: dict[str, QComboBox] = {}
        for name, title in (
            ("name", tr("Name")),
            ("cadastral_area", tr("Cadastral area")),
            ("record", tr("Survey record")),
            ("author", tr("Author")),
            ("instrument", tr("Instrument")),
        ):
            form.addRow(title, self._line(name))
        self.lines["cadastral_area"].setPlaceholderText(tr("its name and code of 6 digits"))
        form.addRow(tr("Coordinate system"), self._system)
        form.addRow(tr("Height system"), self._box("height_system"))
        form.addRow(tr("Rules"), self._box("rules"))
        form.addRow(tr("Quality code of new points"), self._box("quality"))
        form.addRow(tr("Limit of an orientation (gon)"), self._line("orientation_limit"))
        form.addRow(tr("Limit of a distance: a of a √s + b m"), self._line("distance_limit"))
        form.addRow(tr("Limit of a distance: b (m)"), self._line("distance_constant"))
        form.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapLongRows)
        job.changed.connect(self._show)
        self._show()

    def _line(self, name: str) -> QLineEdit:
        self.lines[name] = QLineEdit()
        self.lines[name].editingFinished.connect(partial(self._typed, name))
        return self.lines[name]

    def _box(self, name: str) -> QComboBox:
        box = self.boxes[name] = QComboBox()
        box.activated.connect(
            lambda _: self._job.attempt(lambda: self._set(name, box.currentData()))
        )
        return box

    def _show(self) -> None:
        details = self._job.details
        self._system.setText(tr(details.system))
        for name, line in self.lines.items():
            value = getattr(details, name)
            if not line.isModified():
                line.setText(value if isinstance(value, str) else decimal(value))
        options = {
            "height_system": HEIGHT_SYSTEMS,
            "rules": RULES,
            "quality": RULES[details.rules].m_xy,
        }
        for name, box in self.boxes.items():
            box.clear()
            for option in options[name]:
                box.addItem(tr(str(option)), option)
            box.setCurrentIndex(box.findData(getattr(details, name)))

    def _typed(self, name: str) -> None:
        line = self.lines[name]
        if line.isModified():
            line.setModified(False)
            self._job.attempt(partial(self._set_text, name, tidy(line.text())))
            self._show()

    def _set_text(self, name: str, text: str) -> None:
        value = text if isinstance(getattr(self._job.details, name), str) else read_number(text)
        if value is None:
            raise KrovakError(tr("“{cell}” is not a number.", cell=quoted(text)))
        self._set(name, value)

    def _set(self, name: str, value: Any) -> None:
        before = self._job.details
        details = replace(before, **{name: value})

        def write(tables: Tables) -> None:
            if details.numbering != before.numbering:
                point_table.check_distinct(tables, details.numbering)
            records.write_details(tables, details)
            is_renamed = details.height_system != before.height_system
            if is_renamed and point_table.all_points(tables, "h IS NOT NULL", 1):
                self._tell(tr("The heights that the job has already are not converted."), True)

        try:
            self._job.change(lambda path: change(path, write, self._job.warn))
        finally:
            self._show()
