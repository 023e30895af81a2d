from qgis.core import (
    QgsPointXY,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication


def shown(panel):
    items = panel.tree.findItems("", Qt.MatchFlag.MatchContains | Qt.MatchFlag.MatchRecursive)
    return {
        (item.parent().text(0) + " " if item.parent() else "") + item.text(0): item.text(1)
        for item in items
    }


def test_a_typed_or_clicked_place_is_shown_marked_and_copied(window, desktop):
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
    assert "Install official grids" in desktop.panel.message.text()
