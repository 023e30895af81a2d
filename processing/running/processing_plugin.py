"""All that we use of QGIS's own Processing plugin: its dialog, its widgets and its options.

Most of this is no stable API, so no other module touches it. A function here returns False or None
where the host lacks what it needs, and its caller tells the user. Read against QGIS 3.22 to 4.4.
"""

from __future__ import annotations

from collections.abc import Callable
from contextlib import ExitStack, suppress
from functools import partial
from importlib import import_module
from typing import Any

from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QGroupBox, QWidget

from ...core.i18n import tr, tr_later

# QGIS 4.2 renamed the dialog. The QgsProcessingAlgorithmWidget of 4.4 is only the new one's base,
# and runs nothing by itself.
_DIALOGS = (
    ("processing.gui.AlgorithmDialog", "AlgorithmDialog"),
    ("processing.gui.algorithm_widget", "AlgorithmWidget"),
)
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


def _found(module: str, name: str) -> Any:
    try:
        return getattr(import_module(module), name, None)
    except ImportError:
        return None


def add_switch(group: str, icon: Any, key: str, title: str, installed: ExitStack) -> bool:
    """Show a setting that is on by default in Processing's options, until `installed` closes."""
    try:
        from processing.core.ProcessingConfig import ProcessingConfig, Setting

        setting = Setting(group, key, title, True)
        setting.read()
        ProcessingConfig.setGroupIcon(group, icon)
        ProcessingConfig.addSetting(setting)
        installed.callback(ProcessingConfig.settings.pop, key, None)
    except (ImportError, AttributeError, TypeError):
        return False
    return True


def show_dialog(algorithm: Any, values: dict[str, Any]) -> bool:
    """Open an algorithm's dialog as the toolbox does, with `values`, and wait until it closes."""
    show = _found("processing", "execAlgorithmDialog")
    if show:
        show(algorithm, values)
    return show is not None


def new_dialog(algorithm: Any, window: QWidget) -> HostDialog | None:
    """Make the host's dialog of an algorithm. From QGIS 4.2, `window` must be a main window."""
    base = next(filter(None, (_found(*place) for place in _DIALOGS)), None)
    if base is None:
        return None

    class RunWatcher(base):  # type: ignore[misc, valid-type]
        """The host's dialog, which lets the algorithm's hook act only while Run is handled."""

        krovak_new_hook: Any = None

        def runAlgorithm(self) -> None:
            """Run with the hook, which QGIS from 3.44 would also call at each change of a
            widget."""
            algorithm.before_dialog_runs = self.krovak_new_hook and self.krovak_new_hook()
            try:
                super().runAlgorithm()
            finally:
                algorithm.before_dialog_runs = None

    try:
        return HostDialog(RunWatcher(algorithm, parent=window), hasattr(base, "runAlgorithm"))
    except TypeError:  # it takes other arguments
        return None


class HostDialog:
    """An algorithm's dialog in any release. From QGIS 4.2, `widget` is no window, but lies in a
    window or a dock."""

    def __init__(self, widget: Any, tells_of_run: bool) -> None:
        self.widget, self._tells_of_run = widget, tells_of_run

    @property
    def is_gone(self) -> bool:
        """Whether Qt has deleted it, as it does soon after closing."""
        return bool(sip.isdeleted(self.widget))

    def fill(self, values: dict[str, Any]) -> bool:
        """Put the values into its widgets, and leave the others as they are."""
        fill = getattr(self.widget, "setParameters", None)
        if fill:
            fill(values)
        return fill is not None

    def on_run(self, new_hook: Callable[[], Callable[[dict[str, Any]], None]]) -> bool:
        """Call `new_hook` at each press of Run. What it returns gets the parameters and may change
        them, as often as the host collects them for that run."""
        self.widget.krovak_new_hook = new_hook
        return self._tells_of_run

    def on_finish(self, slot: Callable[[bool, Any], None]) -> bool:
        """Give `slot` the success and the results of each run."""
        signal = getattr(self.widget, "algorithmFinished", None)
        if signal is not None:
            signal.connect(slot)
        return signal is not None

    def on_help(self, slot: Callable[[], None]) -> bool:
        """Make Help call `slot`, where QGIS would hand the page to another program."""
        if not hasattr(self.widget, "buttonBox"):
            return False
        signal = self.widget.buttonBox().helpRequested
        with suppress(TypeError):  # nothing was connected
            signal.disconnect()
        signal.connect(slot)
        return True

    def unfold_advanced(self) -> bool:
        """Unfold the advanced parameters, once the box has restored its stored state."""
        boxes = self.widget.findChildren(QGroupBox, "grpAdvanced")
        for box in boxes:
            QTimer.singleShot(0, partial(_unfold, box))
        return bool(boxes)

    def translate_choices(self, algorithm: Any) -> bool:
        """Translate the choices that `ChoiceWrapper` has not, and return whether there were none.

        QGIS 4.4 builds its widgets in C++, and does not call that class.
        """
        enums = (entry for entry in algorithm.parameterDefinitions() if entry.type() == "enum")
        return not sum(_relabel(self.widget, list(entry.options())) for entry in enums)

    def close(self) -> None:
        """Close it, with the window or the dock that it lies in."""
        if not self.is_gone and hasattr(self.widget, "forceClose"):
            self.widget.forceClose()
        if not self.is_gone:
            self.widget.close()


def _unfold(box: QGroupBox) -> None:
    if not sip.isdeleted(box):
        box.setProperty("saveCollapsedState", False)
        box.setProperty("collapsed", False)


def choice_metadata(columns: int = 0) -> dict[str, Any]:
    """Return the metadata of a choice that shows translated, as check boxes if it has `columns`."""
    boxes = {"useCheckBoxes": True, "columns": columns} if columns else {}
    return {"widget_wrapper": {"class": f"{__name__}.ChoiceWrapper", **boxes}}


class ChoiceWrapper:
    """QGIS's dialogs call it for a wrapper. It gives QGIS's own, whose widget shows the user's
    language and still gives the value that models store."""

    def __new__(cls, definition: Any, dialog: Any, *cell: int, **plain: object) -> Any:
        from processing.gui.wrappers import WidgetWrapperFactory  # which is what calls us

        # Only the host knows which kind of wrapper each of its dialogs needs.
        metadata, options = definition.metadata(), list(definition.options())
        definition.setMetadata({**metadata, "widget_wrapper": plain})
        try:
            wrapper = WidgetWrapperFactory.create_wrapper(definition, dialog, *cell)
        finally:
            definition.setMetadata(metadata)
        if isinstance(wrapper, QWidget):  # in the model designer
            _relabel(wrapper, options)
            return wrapper
        create = wrapper.createWrappedWidget

        def relabelled(context: Any) -> QWidget:
            widget = create(context)
            _relabel(widget, options)
            return widget

        wrapper.createWrappedWidget = relabelled
        return wrapper


def _relabel(widget: QWidget, options: list[str]) -> int:
    """Translate the lists and check boxes that show these options, and count the changed labels."""
    labels = {option: tr(option) for option in options if tr(option) != option}
    count = 0
    for box in [widget] if isinstance(widget, QComboBox) else widget.findChildren(QComboBox):
        # A list of fields or layers may hold the same word, but never as an item's data.
        for at in range(box.count()):
            if box.itemText(at) in labels and box.itemData(at) == box.itemText(at):
                box.setItemText(at, labels[box.itemText(at)])
                count += 1
    for tick in widget.findChildren(QCheckBox):
        if tick.text() in labels:
            tick.setText(labels[tick.text()])
            count += 1
    return count
