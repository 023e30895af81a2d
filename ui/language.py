"""Czech and Slovak, by QGIS's language."""

from __future__ import annotations

from contextlib import ExitStack
from functools import partial
from pathlib import Path

from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from ..core.i18n import set_translator

CONTEXT = "KrovakToolbox"
FOLDER = Path(__file__).resolve().parents[1] / "i18n"


def language() -> str:
    """Return the two letters of QGIS's language, such as "cs"."""
    return str(QgsSettings().value("locale/userLocale", "") or QgsApplication.locale())[:2]


def install_translation(installed: ExitStack) -> None:
    """Translate the plugin until `installed` is closed, if it has QGIS's language."""
    translator = QTranslator()
    if translator.load(str(FOLDER / f"krovak_{language()}.qm")):
        QCoreApplication.installTranslator(translator)
        set_translator(partial(QCoreApplication.translate, CONTEXT), language())
        installed.callback(QCoreApplication.removeTranslator, translator)
        installed.callback(set_translator, None)
