"""The form of what a plan's papers say about their makers, the office and the place."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import (
    QFormLayout,
    QGroupBox,
    QLabel,
    QLineEdit,
    QPlainTextEdit,
    QVBoxLayout,
    QWidget,
)

from ....core.cadastre.papers.details import (
    KEYS,
    OF_SEVERAL_LINES,
    REMEMBERED,
    PaperDetails,
    detail_titles,
    details_text,
    fault_of_detail,
    read_details,
)
from ....core.i18n import tr
from ....core.text import tidy
from ....processing.layers.styles import RED
from ....processing.surveying.remembered_details import remember_details, remembered_details


class PaperDetailsForm(QWidget):
    """Edits the details. Those of the firm and the verifier are remembered as they are typed.

    `changed` is sent after each edit, and `fields` has the editors by their keys.
    """

    changed = pyqtSignal()

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.fields: dict[str, QLineEdit | QPlainTextEdit] = {}
        self._titles, self._is_filling, self._fault = detail_titles(), False, QLabel()
        self._fault.setWordWrap(True)
        self._fault.setStyleSheet(f"color: {RED}")
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self._fault)
        own = [key for key in KEYS if key not in REMEMBERED]
        self._own = self._group(tr("This plan"), own)
        layout.addWidget(self._own)
        layout.addWidget(
            self._group(tr("Firm and verifier, remembered for every plan"), REMEMBERED)
        )
        layout.addStretch()
        self.show_defaults({})
        self.set_text("")

    def text(self) -> str:
        """Return the lines for the parameter DETAILS. They hold the remembered details too, so
        that a job keeps those with which its plan was made."""
        return details_text(self._values())

    def sound_text(self) -> str:
        """Return the text without its faulty details, as a job may keep it while it is typed."""
        values = self._values().items()
        return details_text({key: text for key, text in values if not fault_of_detail(key, text)})

    def set_text(self, text: str) -> None:
        """Show the details of a DETAILS text, and the remembered ones where it has none.

        That remembers nothing. A text that cannot be read is refused, and the form stays as it is.
        """
        values = (remembered_details() or {}) | read_details(text.splitlines(), "DETAILS")
        self._is_filling = True
        for key, field in self.fields.items():
            if isinstance(field, QLineEdit):
                field.setText(values.get(key, ""))
                field.setCursorPosition(0)
            else:
                field.setPlainText(values.get(key, ""))
        self._is_filling = False
        self._show_fault()

    def show_defaults(self, defaults: Mapping[str, str]) -> None:
        """Show in grey what an empty field will be on the papers, such as the export's district."""
        usual, hints = PaperDetails(), _hints()
        for key, field in self.fields.items():
            field.setPlaceholderText(defaults.get(key) or getattr(usual, key) or hints.get(key, ""))

    def hide_fields(self, keys: Iterable[str], title: str) -> None:
        """Leave out the details that only a plan has, and give the others another title."""
        self._own.setTitle(title)
        for field in (self.fields[key] for key in keys):
            field.parent().layout().labelForField(field).hide()
            field.hide()

    def fault(self) -> str:
        """Return why the algorithm would refuse these details, or nothing if it would not."""
        faults = ((key, fault_of_detail(key, value)) for key, value in self._values().items())
        return next((f"{self._titles[key]}: {fault}" for key, fault in faults if fault), "")

    def _group(self, title: str, keys: list[str] | tuple[str, ...]) -> QGroupBox:
        group = QGroupBox(title)
        form = QFormLayout(group)
        form.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapLongRows)
        for key in keys:
            field = self.fields[key] = QPlainTextEdit() if key in OF_SEVERAL_LINES else QLineEdit()
            if isinstance(field, QPlainTextEdit):
                field.setTabChangesFocus(True)
                field.setFixedHeight(3 * field.fontMetrics().lineSpacing() + 12)
            field.textChanged.connect(lambda *_, key=key: self._edited(key))
            form.addRow(self._titles[key], field)
        return group

    def _values(self) -> dict[str, str]:
        return {
            key: tidy(field.text()) if isinstance(field, QLineEdit) else field.toPlainText().strip()
            for key, field in self.fields.items()
        }

    def _edited(self, key: str) -> None:
        """Only the edited detail is stored, since the others may be those of an older plan."""
        if self._is_filling:
            return
        if key in REMEMBERED:
            value = self._values()[key]
            kept = "" if fault_of_detail(key, value) else value
            remember_details((remembered_details() or {}) | {key: kept})
        self._show_fault()
        self.changed.emit()

    def _show_fault(self) -> None:
        self._fault.setText(self.fault())
        self._fault.setVisible(bool(self._fault.text()))


def _hints() -> dict[str, str]:
    from_export = tr("as in the export")
    return {
        **dict.fromkeys(("district", "municipality", "cadastral_area", "sheet"), from_export),
        "title_sheets": tr("as in the export, or such as 12/3, 12/4: 1097"),
        "purpose": tr("by what the plan changes"),
        "informed": tr("name, place and date; a line for each person"),
        "letter": tr("only for several plans on one record"),
    }
