"""The manual that ships with the plugin, in a window of its own."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QImage
from qgis.PyQt.QtWidgets import QTextBrowser, QWidget

from ..processing.running.algorithm import NAME
from .language import language

_ROOT = Path(__file__).resolve().parents[1]
_PICTURE_WIDTH = 720
_QUICK_STARTS = {"cs": "docs/rychly-start.cs.md", "sk": "docs/rychly-start.sk.md"}


class _Browser(QTextBrowser):
    def loadResource(self, kind: int, name: QUrl) -> Any:
        """Shrink a wide picture, which Qt would show at its full size."""
        resource = super().loadResource(kind, name)
        image = QImage.fromData(resource) if name.path().endswith(".png") and resource else QImage()
        if image.width() <= _PICTURE_WIDTH:
            return resource
        return image.scaledToWidth(_PICTURE_WIDTH, Qt.TransformationMode.SmoothTransformation)


def page_url(name: str) -> str:
    """Return the file URL of a page of the manual, such as "job"."""
    return (_ROOT / "docs" / f"{name}.md").as_uri()


def manual_window(parent: QWidget | None) -> QTextBrowser:
    """Return a window, not yet shown, at the quick start in the user's language or the README."""
    window = _Browser(parent)
    window.setWindowFlag(Qt.WindowType.Window)
    window.setWindowTitle(NAME)
    window.setOpenExternalLinks(True)
    window.setSearchPaths([str(_ROOT), str(_ROOT / "docs")])
    window.setSource(QUrl.fromLocalFile(str(_ROOT / _QUICK_STARTS.get(language(), "README.md"))))
    window.resize(900, 750)
    return window
