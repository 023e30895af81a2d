"""Connections that end when the plugin is unloaded."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import ExitStack
from typing import Any

from qgis.PyQt.QtGui import QIcon

from ..processing.running.algorithm import ICONS


def connect(installed: ExitStack, signal: Any, slot: Callable[..., Any]) -> None:
    """Connect a signal to a slot until `installed` is closed."""
    signal.connect(slot)
    installed.callback(signal.disconnect, slot)


def icon(name: str) -> QIcon:
    """Return the plugin's icon of this name, or a blank one for an empty name."""
    return QIcon(str(ICONS / f"{name}.svg")) if name else QIcon()
