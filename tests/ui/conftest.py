import pytest
from qgis.core import (
    QgsProject,
    QgsRectangle,
    QgsSettings,
)

import host
from krovak_toolbox.processing.crs.frames import Crs
from krovak_toolbox.ui.advisor import SILENCED
from small_desktop import SmallDesktop
from small_window import load, settle


@pytest.fixture
def window():
    """With the tests' own copy of the plugin unloaded."""
    host.start_plugin().unload()
    QgsProject.instance().clear()
    desktop = SmallDesktop()
    desktop.resize(900, 600)
    desktop.show()
    desktop.mapCanvas().setDestinationCrs(Crs("EPSG:5514"))
    desktop.mapCanvas().setExtent(QgsRectangle(-750000, -1045000, -740000, -1035000))
    yield desktop
    desktop.close()
    desktop.deleteLater()
    settle()
    QgsProject.instance().clear()
    for key in (SILENCED, "locale/userLocale", "krovak_toolbox/last_values"):
        QgsSettings().remove(key)
    host.start_plugin().initProcessing()


@pytest.fixture
def desktop(window):
    plugin = load(window)
    yield plugin.desktop
    plugin.unload()
