import gc

from qgis.core import (
    QgsApplication,
    QgsExpression,
    QgsProject,
    QgsSettings,
)
from qgis.PyQt.QtCore import QObject

from krovak_toolbox.core.i18n import tr
from krovak_toolbox.processing.running.algorithm import Group
from small_window import load, settle


def traces(window):
    settle()
    gc.collect()
    project = QgsProject.instance()
    return (
        QgsApplication.processingRegistry().providerById("krovak") is not None,
        QgsExpression.isFunctionName("krovak_y"),
        len(window.locator.filters()),
        len(window.menu.actions()),
        len(window.mapCanvas().scene().items()),
        sum(
            type(child).__name__
            in ("QAction", "QMenu", "QToolBar", "CoordinatePanel", "QgsMapToolEmitPoint")
            for child in window.findChildren(QObject)
        ),
        [
            project.receivers(signal)
            for signal in (project.readProject, project.layersAdded, project.cleared)
        ],
        tr("Map sheets"),
    )


def test_loading_twice_leaves_nothing_behind(window):
    before = traces(window)
    for locale, expected in (("cs_CZ", "Mapové listy"), ("sk", "Mapové listy")):
        QgsSettings().setValue("locale/userLocale", locale)
        plugin = load(window)
        plugin.desktop.toolbar.actions()[0].trigger()
        plugin.desktop.panel.entry.setText("748446 1040369")
        plugin.desktop.panel.entry.returnPressed.emit()
        assert all(now != then for now, then in zip(traces(window), before))
        assert (
            QgsApplication.processingRegistry().algorithmById("krovak:sheetindex").group()
            == f"{len(Group)} {expected}"
        )
        plugin.unload()
        assert traces(window) == before
        assert window.mapCanvas().mapTool() is None
