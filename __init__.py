"""Křovák Toolbox: S-JTSK for QGIS. Importing this package needs neither QGIS nor numpy."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    from .core.gc_pause import gc_paused

    with gc_paused():
        from .plugin import KrovakPlugin

    return KrovakPlugin(iface)
