"""The papers of a job in one go: the list, the drawing and the protocol."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QLabel,
    QMessageBox,
    QVBoxLayout,
    QWidget,
)

from ...core.i18n import tr
from ...core.job.details import JobDetails
from ...core.job.determinations import COMPUTED
from ...processing.layers.styles import RED

Order = tuple[str, dict[str, Any]]  # an algorithm and its parameters


class PapersDialog(QDialog):
    """Asks which papers to write and where. `doubts` stand at its top in red."""

    def __init__(self, path: Path, details: JobDetails, doubts: list[str], parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Papers of the job"))
        self._path, self._details, numbering = path, details, details.numbering
        stem = f"{numbering.area}_ZPMZ_{numbering.record:05}" if numbering.prefix else path.stem
        system = "_JTSK03" if details.system == "JTSK03" else ""  # a list has no header to say it
        kinds = {
            f"{stem}_ss{system}.txt": tr("Coordinate list"),
            f"{stem}.dxf": tr("Drawing"),
            f"{stem}_prot.pdf": tr("Protocol"),
        }
        self.files = {
            n: QCheckBox(f"{title}: {n}".replace("&", "&&")) for n, title in kinds.items()
        }
        self.full_numbers = QCheckBox(tr("Full point numbers in the list"))
        self.only_new = QCheckBox(tr("Only the new points"))
        self.folder, layout = QgsFileWidget(), QVBoxLayout(self)
        self.folder.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.folder.setFilePath(str(path.parent))
        for tick in self.files.values():
            tick.setChecked(True)
        self.full_numbers.setChecked(bool(numbering.prefix))
        self.full_numbers.setEnabled(bool(numbering.prefix))
        hint = QLabel(
            tr(
                "For full numbers, give the cadastral area's code and the survey record in the "
                "job's details."
            )
        )
        self.doubts = QLabel("\n".join(doubts))
        self.doubts.setStyleSheet(f"color: {RED}")
        for label in (hint, self.doubts):
            label.setWordWrap(True)
            label.setTextFormat(Qt.TextFormat.PlainText)
        standard = QDialogButtonBox.StandardButton
        self.buttons = QDialogButtonBox(standard.Save | standard.Cancel)
        self.buttons.accepted.connect(self._accept_if_agreed)
        self.buttons.rejected.connect(self.reject)
        for widget in (self.doubts, *self.files.values(), self.only_new, self.full_numbers, hint):
            layout.addWidget(widget)
        hint.setVisible(numbering.has_full_form and not numbering.prefix)
        self.full_numbers.setVisible(numbering.has_full_form)
        self.doubts.setVisible(bool(doubts))
        for widget in (QLabel(tr("Folder")), self.folder, self.buttons):
            layout.addWidget(widget)

    def orders(self) -> list[Order]:
        """Return a run for each file that is ticked."""
        details, layer = self._details, f"{self._path}|layername=points"
        if self.only_new.isChecked():
            layer += f"|subset=\"origin\" = '{COMPUTED}'"
        points = {"INPUT": layer, "QUALITY": details.quality}
        full = {"CADASTRAL_AREA": details.cadastral_area, "RECORD": details.record}
        ways: dict[str, Order] = {
            ".txt": ("exportpoints", points | full if self.full_numbers.isChecked() else points),
            ".dxf": ("exportpoints", points),
            ".pdf": ("jobprotocol", {"JOB": str(self._path)}),
        }
        return [
            (ways[path.suffix][0], {**ways[path.suffix][1], "OUTPUT": str(path)})
            for path in self._chosen()
        ]

    def _chosen(self) -> list[Path]:
        folder = self._path.parent / self.folder.filePath()
        return [folder / name for name, tick in self.files.items() if tick.isChecked()]

    def _accept_if_agreed(self) -> None:
        there = [path.name for path in self._chosen() if path.exists()]
        question = tr("Replace these files? {names}", names=", ".join(there))
        yes = QMessageBox.StandardButton.Yes
        if not there or QMessageBox.question(self, self.windowTitle(), question) == yes:
            self.accept()
