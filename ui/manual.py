"""The manual that ships with the plugin, in a window of its own."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtWidgets import QTextBrowser, QWidget

from ..processing.provider import NAME
from .language import language

_ROOT = Path(__file__).resolve().parents[1]
_QUICK_STARTS = {"cs": "docs/rychly-start.cs.md", "sk": "docs/rychly-start.sk.md"}


def manual_window(parent: QWidget | None) -> QTextBrowser:
    window = QTextBrowser(parent)
    window.setWindowFlag(Qt.WindowType.Window)
    window.setWindowTitle(NAME)
    window.setOpenExternalLinks(True)
    window.setSearchPaths([str(_ROOT), str(_ROOT / "docs")])
    window.setSource(QUrl.fromLocalFile(str(_ROOT / _QUICK_STARTS.get(language(), "README.md"))))
    window.resize(1000, 750)
    return window
