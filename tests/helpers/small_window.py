"""The plugin in a small main window of QGIS's own widgets."""

import sys

from qgis.PyQt.QtCore import QCoreApplication, QEvent


def settle():
    QCoreApplication.processEvents()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def load(window):
    plugin = sys.modules["krovak_toolbox"].classFactory(window)
    plugin.initGui()
    return plugin
