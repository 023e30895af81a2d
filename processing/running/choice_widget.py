"""A choice in a dialog: it shows the user's language, and gives the value that models store."""

from __future__ import annotations

from typing import Any

from qgis.gui import (
    QgsAbstractProcessingParameterWidgetWrapper,
    QgsCheckableComboBox,
    QgsGui,
    QgsProcessingGui,
)
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QGridLayout, QWidget

from ...core.i18n import tr, tr_later

# The choices that are words and not names. A label is the translation of its value.
# fmt: off
_WORDS = (
    tr_later("auto"), tr_later("none"), tr_later("nearest"), tr_later("bilinear"),
    tr_later("cubic"), tr_later("lanczos"), tr_later("mode"), tr_later("numeric"),
    tr_later("graphic"), tr_later("space"), tr_later("tab"), tr_later("semicolon"),
    tr_later("comma"), tr_later("bar"), tr_later("text"), tr_later("CSV (Czech Excel)"),
    tr_later("geocentric"), tr_later("heights"), tr_later("scale factor"),
    tr_later("convergence"), tr_later("distance correction"), tr_later("congruent"),
    tr_later("similarity"), tr_later("affine"), tr_later("spatial"), tr_later("coordinate frame"),
    tr_later("coordinate frame, exact"), tr_later("position vector"), tr_later("degrees"),
    tr_later("mil"), tr_later("slope"), tr_later("horizontal"), tr_later("right"),
    tr_later("left"), tr_later("polar"), tr_later("orthogonal"),
)
# fmt: on
_COLUMNS = 3


class ChoiceWrapper:
    """QGIS's dialogs call it for a wrapper. It is QGIS's own wherever that can be relabelled."""

    def __new__(cls, definition: Any, dialog: Any, *_: object) -> Any:
        kinds, registry = QgsProcessingGui.WidgetType, QgsGui.processingGuiRegistry()
        if type(dialog).__name__ == "ModelerParametersDialog":
            wrapper = registry.createModelerParameterWidget(
                dialog.model, dialog.childId, definition, dialog.context
            )
            for box in wrapper.findChildren(QComboBox):
                for at in range(box.count()):
                    if box.itemData(at) in definition.options():
                        box.setItemText(at, tr(box.itemData(at)))
        else:
            kind = (
                kinds.Batch if type(dialog).__name__ == "BatchAlgorithmDialog" else kinds.Standard
            )
            wrapper = (_Several if definition.allowMultiple() else _One)(definition, kind)
        wrapper.setDialog(dialog)
        return wrapper


class _One(QgsAbstractProcessingParameterWidgetWrapper):
    """QGIS wraps the widget anew, so a reference to it that we kept would be dead."""

    def createWidget(self) -> QWidget:
        definition, box = self.parameterDefinition(), QComboBox()
        if definition.defaultValue() is None:
            box.addItem(tr("[not chosen]"), None)
        for option in definition.options():
            box.addItem(tr(option), option)
        box.setToolTip(definition.toolTip())
        return box

    def setWidgetValue(self, value: Any, context: Any) -> None:
        box = self.wrappedWidget()
        box.setCurrentIndex(
            max(box.findData(value or self.parameterDefinition().defaultValue()), 0)
        )

    def widgetValue(self) -> Any:
        return self.wrappedWidget().currentData()


class _Several(QgsAbstractProcessingParameterWidgetWrapper):
    """Ticks in a dialog, and a list of them in a batch's cell."""

    def createWidget(self) -> QWidget:
        panel, titles = QWidget(), list(map(tr, self.parameterDefinition().options()))
        layout = QGridLayout(panel)
        layout.setContentsMargins(0, 0, 0, 0)
        if self.type() == QgsProcessingGui.WidgetType.Batch:
            box = QgsCheckableComboBox()
            box.addItems(titles)
            layout.addWidget(box)
        else:
            for at, title in enumerate(titles):
                layout.addWidget(QCheckBox(title), *divmod(at, _COLUMNS))
        panel.setToolTip(self.parameterDefinition().toolTip())
        return panel

    def setWidgetValue(self, value: Any, context: Any) -> None:
        chosen = value.split(",") if isinstance(value, str) else value or []
        titles, panel = [tr(str(option).strip()) for option in chosen], self.wrappedWidget()
        for box in panel.findChildren(QgsCheckableComboBox):
            box.deselectAllOptions()
            box.setCheckedItems(titles)
        for tick in panel.findChildren(QCheckBox):
            tick.setChecked(tick.text() in titles)

    def widgetValue(self) -> Any:
        panel = self.wrappedWidget()
        titles = [tick.text() for tick in panel.findChildren(QCheckBox) if tick.isChecked()]
        for box in panel.findChildren(QgsCheckableComboBox):
            titles += box.checkedItems()
        return [option for option in self.parameterDefinition().options() if tr(option) in titles]
