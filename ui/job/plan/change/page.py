"""The page that says what the plan changes. What is seldom needed is folded away."""

from __future__ import annotations

from contextlib import ExitStack
from functools import partial
from html import escape

from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDoubleSpinBox,
    QFormLayout,
    QLabel,
    QLineEdit,
    QVBoxLayout,
    QWidget,
)

from .....core.cadastre.plan.change_kinds import AUTO, DIVIDE, MERGE, MOVE
from .....core.cadastre.plan.typed import WIDEST_EASEMENT
from .....core.i18n import tr
from ..job_export import plan_algorithm
from ..map_clicks import PlanPicker
from ..work import LAYERS, PlanWork
from .layer_choice import LayerChoice
from .line_rows import JoinRow, NumbersRow, TypedRows
from .pairs import TickedPairs

_EXAMPLES = {"MERGED": "12/1, 12/2", "LENGTHS": "1 2 = 12.34", "MARKED": "1..4", "ON_BOUNDARY": "5"}


class ChangePage(QWidget):
    """Edits the work. `typed` has the rows of each typed parameter, and `groups` the folded parts
    by the parameters in them."""

    def __init__(self, work: PlanWork, picker: PlanPicker, installed: ExitStack) -> None:
        super().__init__()
        self._work = work
        self.record, self.change, self.breadth = QLineEdit(), QComboBox(), QDoubleSpinBox()
        self.pairs = TickedPairs(
            picker,
            tr("Tick the pairs that the owners agree on. A double click shows one on the map."),
        )
        self.identical = TickedPairs(
            picker,
            tr("Tick the points that you measured on the map's own, such as stones or walls."),
        )
        self.typed = {"JOINS": TypedRows(partial(JoinRow, picker))}
        for name, example in _EXAMPLES.items():
            hint = tr("such as {example}", example=example)
            self.typed[name] = TypedRows(partial(NumbersRow, picker, hint, name == "MERGED"))
        self.layers = {n: LayerChoice(n, work, n == "EASEMENTS", installed) for n in LAYERS}
        self.groups: dict[str, QgsCollapsibleGroupBoxBasic] = {}
        self._lay_out()
        self.record.textEdited.connect(partial(work.set, "RECORD"))
        self.pairs.edited.connect(partial(work.set, "REFINED"))
        self.identical.edited.connect(partial(work.set, "IDENTICAL"))
        for name, rows in self.typed.items():
            rows.edited.connect(partial(work.set, name))
        self.change.activated.connect(lambda: work.set("CHANGE", self.change.currentData()))
        self.breadth.valueChanged.connect(partial(work.set, "EASEMENT_WIDTH"))

    def restore(self) -> None:
        """Show the work's settings, and unfold the parts that have any."""
        work = self._work
        self.record.setText(work.text("RECORD"))
        self.pairs.set_text(work.text("REFINED"))
        self.identical.set_text(work.text("IDENTICAL"))
        for name, rows in self.typed.items():
            rows.set_text(work.text(name))
        for choice in self.layers.values():
            choice.list_layers()
        self.change.setCurrentIndex(max(self.change.findData(work.text("CHANGE")), 0))
        self.breadth.blockSignals(True)
        self.breadth.setValue(float(work.settings.get("EASEMENT_WIDTH", 0)))
        self.breadth.blockSignals(False)
        for name in self.groups.keys() & {*work.settings, *work.layers}:
            self.groups[name].setCollapsed(False)

    def _lay_out(self) -> None:
        self.change.addItem(tr(AUTO), "")
        for kind in (DIVIDE, MOVE, MERGE):
            self.change.addItem(tr(kind), kind)
        self.breadth.setRange(0, WIDEST_EASEMENT)
        self.breadth.setSingleStep(0.5)
        self.breadth.setSpecialValueText("–")
        layout, top = QVBoxLayout(self), QFormLayout()
        layout.setContentsMargins(4, 6, 4, 0)
        top.addRow(_title("RECORD", self.record), self.record)
        layout.addLayout(top)
        layout.addWidget(QLabel(_title("JOINS", self.typed["JOINS"], is_helped=False)))
        layout.addWidget(self.typed["JOINS"])
        self._fold(tr("Parcels that merge"), {"MERGED": self.typed["MERGED"]})
        self._fold(tr("Refined corners"), {"REFINED": self.pairs})
        self._fold(tr("Identical points"), {"IDENTICAL": self.identical})
        self._fold(tr("From layers"), {**self.layers, "EASEMENT_WIDTH": self.breadth})
        seldom = {name: self.typed[name] for name in _EXAMPLES if name != "MERGED"}
        self._fold(tr("Further settings"), {"CHANGE": self.change, **seldom})
        layout.addStretch()

    def _fold(self, title: str, fields: dict[str, QWidget]) -> None:
        """The fields are on one widget, since unfolding shows every child of the group."""
        group, body = QgsCollapsibleGroupBoxBasic(title), QWidget()
        form = QFormLayout(body)
        form.setContentsMargins(0, 0, 0, 0)
        form.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapLongRows)
        for name, field in fields.items():
            if len(fields) > 1:
                form.addRow(_title(name, field), field)
            else:
                form.addRow(field)
        QVBoxLayout(group).addWidget(body)
        self.layout().addWidget(group)
        group.setCollapsed(True)
        self.groups |= dict.fromkeys(fields, group)


def _title(name: str, field: QWidget, is_helped: bool = True) -> str:
    """Return a parameter's title, by which messages name it too, and give its field the help."""
    definition = plan_algorithm().parameterDefinition(name)
    if is_helped:
        field.setToolTip(f"<p>{escape(definition.help())}</p>")
    return str(definition.description())
