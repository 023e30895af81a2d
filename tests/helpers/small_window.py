"""The plugin in a small main window of QGIS's own widgets."""

import sys

from qgis.PyQt.QtCore import QCoreApplication, QEvent
from qgis.PyQt.QtTest import QTest


def settle():
    QCoreApplication.processEvents()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def load(window):
    plugin = sys.modules["krovak_toolbox"].classFactory(window)
    plugin.initGui()
    return plugin


def finish(dock):
    """Until the dock has run all that it was asked to."""
    idle = 0
    for _ in range(3000):
        QTest.qWait(10)
        idle = 0 if dock.queue.is_busy else idle + 1
        if idle > 5:
            return
    raise TimeoutError


def told(window):
    """What the message bar says."""
    return "\n".join(item.text() for item in window.messageBar().items())
