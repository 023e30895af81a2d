import gc
import shutil
import sys

import pytest
from qgis.core import (
    QgsApplication,
    QgsExpression,
    QgsLocatorContext,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
    QgsSettings,
)
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QObject, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QPushButton

import host
from krovak_toolbox.core.i18n import tr
from krovak_toolbox.processing.crs.frames import Crs
from krovak_toolbox.ui.advisor import SILENCED, transforms_roughly
from qgis_support import point_layer
from small_desktop import SmallDesktop

REGISTRY = QgsApplication.processingRegistry()


def settle():
    QCoreApplication.processEvents()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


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
    for key in (SILENCED, "locale/userLocale"):
        QgsSettings().remove(key)
    host.start_plugin().initProcessing()


def load(window):
    plugin = sys.modules["krovak_toolbox"].classFactory(window)
    plugin.initGui()
    return plugin


@pytest.fixture
def desktop(window):
    plugin = load(window)
    yield plugin.desktop
    plugin.unload()


def shown(panel):
    items = panel.tree.findItems("", Qt.MatchFlag.MatchContains | Qt.MatchFlag.MatchRecursive)
    return {
        (item.parent().text(0) + " " if item.parent() else "") + item.text(0): item.text(1)
        for item in items
    }


def traces(window):
    settle()
    gc.collect()
    project = QgsProject.instance()
    return (
        REGISTRY.providerById("krovak") is not None,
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
        assert REGISTRY.algorithmById("krovak:sheetindex").group() == expected
        plugin.unload()
        assert traces(window) == before
        assert window.mapCanvas().mapTool() is None


def test_the_panel(window, desktop):
    panel, canvas = desktop.panel, window.mapCanvas()
    desktop.toolbar.actions()[0].trigger()
    assert panel.isVisible()
    QTest.keyClicks(panel.entry, "48.734072842 19.139241439\r")
    facts = shown(panel)
    assert (facts["S-JTSK Y X"], facts["JTSK03 Y X"]) == (
        "418269.000 1228643.000",
        "418268.966 1228643.143",
    )
    assert (facts["Quasigeoid"], facts["ZM 1:200000"], facts["S-42 1:1000000"]) == (
        "43.434 m",
        "36",
        "M-34",
    )
    assert "Slovakia" in facts["Route"]
    assert canvas.center().distance(QgsPointXY(-418269, -1228643)) < 0.001
    assert desktop.marks.marker.center().distance(canvas.center()) < 0.001
    panel.tree.setCurrentItem(panel.tree.topLevelItem(0))
    panel.copy.trigger()
    assert QApplication.clipboard().text() == facts["S-JTSK Y X"]
    canvas.setCenter(QgsPointXY(-744233, -1042459))
    QTest.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton)
    assert shown(panel)["SM 1:5000"] == "Praha 7-1"
    assert "JTSK03 Y X" not in shown(panel)
    panel.entry.clear()
    QTest.keyClicks(panel.entry, "<b>nowhere\r")
    assert (shown(panel), desktop.marks.marker) == ({}, None)
    assert "is not a position" in panel.message.text()


def test_the_panel_without_grids_shows_what_it_can(desktop, no_grids):
    QTest.keyClicks(desktop.panel.entry, "744233 1042459\r")
    assert shown(desktop.panel)["SM 1:5000"] == "Praha 7-1"
    assert "ETRS89" not in shown(desktop.panel)
    assert "installgrids" in desktop.panel.message.text()


def search(window, text):
    results = []
    connection = window.locator.foundResult.connect(
        lambda result: results.append(type(result)(result))
    )
    window.locator.fetchResults(text, QgsLocatorContext())
    QTest.qWait(20)
    window.locator.foundResult.disconnect(connection)
    return results


@pytest.mark.parametrize(
    ("text", "place", "reach"),
    [
        ("Praha 7-1", (-743750, -1043000), 0.01),
        ("jtsk 12-24-16", (-746000, -1041000), 2000),
        ("748446,86 1040369,15", (-748446.86, -1040369.15), 0.01),
        ("50°6'14.7\"N 14°20'17.3\"E", (-748446.86, -1040369.15), 3),
        ("33UVR5266650392", (-748446.86, -1040369.15), 25),
    ],
)
def test_the_locator(window, desktop, text, place, reach):
    (result,) = search(window, text)
    desktop.locator.triggerResult(result)
    assert window.mapCanvas().center().distance(QgsPointXY(*place)) < reach
    assert (search(window, "buffer"), len(search(window, "W.C.II.17.bf"))) == ([], 2)


def click(advisor, label):
    next(b for b in advisor.item.findChildren(QPushButton) if b.text() == label).click()
    QTest.qWait(20)


def test_a_rough_project_is_mended_in_one_click(window, desktop):
    project = QgsProject.instance()
    project.setCrs(Crs("EPSG:5514"))
    desktop.advisor.check()
    assert desktop.advisor.item is None
    project.addMapLayer(point_layer([(14, 50)], "EPSG:4326"))
    QTest.qWait(400)
    desktop.advisor.check()
    assert len(window.messageBar().items()) == 1
    click(desktop.advisor, "Use the official routes")
    assert not transforms_roughly(project)


def test_missing_grids_are_fetched_in_one_click_or_the_advice_silenced(
    profile, window, desktop, served
):
    desktop.advisor.check()
    click(desktop.advisor, "Download the grids")
    for _ in range(200):
        QTest.qWait(20 * (not window.messageBar().items()))
    assert len(list(profile.glob("grids/*.tif"))) == 5
    shutil.rmtree(profile)
    QgsProject.instance().clear()
    desktop.advisor.check()
    click(desktop.advisor, "Do not show again")
    QgsProject.instance().clear()
    desktop.advisor.check()
    assert desktop.advisor.item is None


def test_two_keys_for_one_sjtsk_are_rough_too():
    project = QgsProject()
    project.setCrs(Crs("EPSG:5514"))
    project.addMapLayer(point_layer([(-745_000, -1_045_000)], "ESRI:102067"))
    assert not transforms_roughly(project)
    keyed = "+proj=krovak +lat_0=49.5 +lon_0=24.83333333333333 +alpha=30.28813972222222 +k=0.9999"
    layer = point_layer([(-745_000, -1_045_000)])
    layer.setCrs(
        Crs(f"PROJ:{keyed} +ellps=bessel +towgs84=570.8,85.7,462.8,4.998,1.587,5.261,3.56")
    )
    project.addMapLayer(layer)
    assert transforms_roughly(project)
