"""Connections that end when the plugin is unloaded, and small helps for widgets."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import ExitStack
from typing import Any

from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QFrame, QScrollArea, QWidget

from ..processing.running.algorithm import ICONS


def connect(installed: ExitStack, signal: Any, slot: Callable[..., Any]) -> None:
    """Connect a signal to a slot until `installed` is closed."""
    signal.connect(slot)
    installed.callback(signal.disconnect, slot)


def icon(name: str) -> QIcon:
    """Return the plugin's icon of this name, or a blank one for an empty name."""
    return QIcon(str(ICONS / f"{name}.svg")) if name else QIcon()


def scrolled(widget: QWidget) -> QScrollArea:
    """Return a frameless area in which a widget scrolls if the dock is too small for it."""
    area = QScrollArea()
    area.setWidget(widget)
    area.setWidgetResizable(True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    return area
