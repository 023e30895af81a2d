"""What “Papers…” asks about the sketch, the site plan and its DXF."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QGridLayout,
    QLabel,
    QLineEdit,
    QPushButton,
    QWidget,
)

from ...core.cadastre.papers.details import KEYS, area_name
from ...core.drawing.page import PAPER_SIZES
from ...core.drawing.site_plan.sheets import PLAN_SCALES, legible_scale
from ...core.drawing.site_plan.words import SHEET_DETAILS, sheet_words
from ...core.i18n import tr
from ...core.mapping.layers import USUAL_SCALE
from ...processing.jobs import point_table, records
from ...processing.jobs.access import reading
from ...processing.jobs.drawing_layers import drawing_setup, drawing_tables
from ...processing.running.parameters import AUTO
from .plan.paper_details import PaperDetailsForm

_SCALES = (100, *PLAN_SCALES, 2000)
_SAMPLE = 5000  # points, which are enough to tell how dense a survey is


class SheetChoices(QWidget):
    """The scale, the paper, 3D and the title block. The scale starts as one that suits the job.

    `is_drawn` says whether the job has a drawing, and `has_sights` whether it has computed a book.
    """

    def __init__(self, path: Path, parent: QWidget) -> None:
        super().__init__(parent)
        with reading(path) as tables:
            job, steps = records.details_of(tables), records.steps_of(tables)
            self.is_drawn = bool(drawing_tables(tables))
            self.has_sights = any(step.facts.states for step in records.counted_steps(steps))
            rows = point_table.all_points(tables, most=_SAMPLE).values()
            chosen = drawing_setup(tables).options.map_scale
        if chosen == USUAL_SCALE:  # which the user may never have thought about
            chosen = legible_scale([row.point.place for row in rows])
        self.scale, self.paper = QComboBox(), QComboBox()
        for scale in sorted({*_SCALES, chosen}):
            self.scale.addItem(f"1:{scale}", scale)
        self.scale.setCurrentIndex(self.scale.findData(chosen))
        self.paper.addItem(tr("The smallest that fits"), AUTO)
        for paper in PAPER_SIZES:
            self.paper.addItem(paper, paper)
        self.in_3d, self.edit_title = QCheckBox(tr("DXF in 3D")), QPushButton(tr("Title block…"))
        self.edit_title.setAutoDefault(False)
        self.job_number, self.details = QLineEdit(), PaperDetailsForm()
        self.details.hide_fields([key for key in KEYS if key not in SHEET_DETAILS], tr("This job"))
        formula = sheet_words(job.applied_rules.rules.is_czech)["formula"]
        usual = {"surveyor": job.author, "formula": formula, "municipality": " "}
        self.details.show_defaults(usual | {"cadastral_area": area_name(job.cadastral_area) or " "})
        self.edit_title.clicked.connect(self._title_dialog().open)
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        rows_of_widgets = (
            (QLabel(tr("Map scale")), self.scale, self.in_3d),
            (QLabel(tr("Paper")), self.paper, self.edit_title),
        )
        for row, widgets in enumerate(rows_of_widgets):
            for column, widget in enumerate(widgets):
                grid.addWidget(widget, row, column)

    def offer(self, has_sheets: bool, has_dxf: bool) -> None:
        """Enable only what the chosen papers use."""
        self.scale.setEnabled(has_sheets or has_dxf)
        self.in_3d.setEnabled(has_dxf)
        self.paper.setEnabled(has_sheets)
        self.edit_title.setEnabled(has_sheets)

    def of_sheets(self) -> dict[str, Any]:
        """Return the parameters for krovak:siteplan."""
        return {
            "MAP_SCALE": self.scale.currentData(),
            "PAPER_SIZE": self.paper.currentData(),
            "JOB_NUMBER": self.job_number.text(),
            "DETAILS": self.details.text(),
        }

    def of_dxf(self) -> dict[str, Any]:
        """Return the parameters for krovak:exportdrawing."""
        return {"MAP_SCALE": self.scale.currentData(), "THREE_D": self.in_3d.isChecked()}

    def _title_dialog(self) -> QDialog:
        dialog = QDialog(self)
        dialog.setWindowTitle(tr("Title block"))
        dialog.setMinimumWidth(self.fontMetrics().averageCharWidth() * 80)
        buttons, form = QDialogButtonBox(QDialogButtonBox.StandardButton.Close), QFormLayout(dialog)
        buttons.rejected.connect(dialog.reject)
        form.addRow(tr("Job number"), self.job_number)
        form.addRow(self.details)
        form.addRow(buttons)
        return dialog
