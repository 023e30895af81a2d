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
    def createWidget(self) -> QWidget:
        definition, self._box = self.parameterDefinition(), QComboBox()
        if definition.defaultValue() is None:
            self._box.addItem(tr("[not chosen]"), None)
        for option in definition.options():
            self._box.addItem(tr(option), option)
        self._box.setToolTip(definition.toolTip())
        self._box.currentIndexChanged.connect(lambda _: self.widgetValueHasChanged.emit(self))
        return self._box

    def setWidgetValue(self, value: Any, context: Any) -> None:
        at = self._box.findData(value or self.parameterDefinition().defaultValue())
        self._box.setCurrentIndex(max(at, 0))

    def widgetValue(self) -> Any:
        return self._box.currentData()


class _Several(QgsAbstractProcessingParameterWidgetWrapper):
    """Ticks in a dialog, and a list of them in a batch's cell."""

    def createWidget(self) -> QWidget:
        options, self._ticks = self.parameterDefinition().options(), list[QCheckBox]()
        self._list = None
        if self.type() == QgsProcessingGui.WidgetType.Batch:
            self._list = QgsCheckableComboBox()
            self._list.addItems(list(map(tr, options)))
            return self._list
        self._panel = QWidget()
        layout = QGridLayout(self._panel)
        for at, option in enumerate(options):
            self._ticks.append(QCheckBox(tr(option)))
            layout.addWidget(self._ticks[-1], *divmod(at, _COLUMNS))
        self._panel.setToolTip(self.parameterDefinition().toolTip())
        return self._panel

    def setWidgetValue(self, value: Any, context: Any) -> None:
        chosen = value.split(",") if isinstance(value, str) else value or []
        titles = [tr(str(option).strip()) for option in chosen]
        if self._list is not None:
            self._list.deselectAllOptions()
            self._list.setCheckedItems(titles)
        for tick in self._ticks:
            tick.setChecked(tick.text() in titles)

    def widgetValue(self) -> Any:
        titles = [tick.text() for tick in self._ticks if tick.isChecked()]
        titles += [] if self._list is None else self._list.checkedItems()
        return [option for option in self.parameterDefinition().options() if tr(option) in titles]
