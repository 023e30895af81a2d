"""A choice in a dialog: it shows the user's language, and gives the value that models store."""

from __future__ import annotations

from typing import Any

from qgis.gui import (
    QgsGui,
    QgsProcessingGui,
)
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QWidget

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


class ChoiceWrapper:
    """QGIS's dialogs call it for a wrapper. It gives QGIS's own, whose widget it relabels."""

    def __new__(cls, definition: Any, dialog: Any, *_: object, **__: object) -> Any:
        kinds = QgsProcessingGui.WidgetType
        registry = QgsGui.processingGuiRegistry()
        options = list(definition.options())
        place = type(dialog).__name__
        if place == "ModelerParametersDialog":
            wrapper = registry.createModelerParameterWidget(
                dialog.model, dialog.childId, definition, dialog.context
            )
            _relabel(wrapper, options)
        else:
            kind = kinds.Batch if place == "BatchAlgorithmDialog" else kinds.Standard
            wrapper = registry.createParameterWidgetWrapper(definition, kind)
            create = wrapper.createWrappedWidget
            wrapper.createWrappedWidget = lambda context: _relabel(create(context), options)
        wrapper.setDialog(dialog)
        return wrapper


def _relabel(widget: QWidget, options: list[str]) -> QWidget:
    for box in [widget] if isinstance(widget, QComboBox) else widget.findChildren(QComboBox):
        for at in range(box.count()):
            if box.itemData(at) in options:
                box.setItemText(at, tr(box.itemData(at)))
    for tick in widget.findChildren(QCheckBox):
        if tick.text() in options:
            tick.setText(tr(tick.text()))
    return widget
