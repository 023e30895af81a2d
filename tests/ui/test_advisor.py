import shutil

from qgis.core import (
    QgsProject,
)
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QPushButton

from krovak_toolbox.processing.crs.frames import Crs
from krovak_toolbox.ui.advisor import transforms_roughly
from qgis_support import point_layer


def click(advisor, label):
    next(b for b in advisor.offer.item.findChildren(QPushButton) if b.text() == label).click()
    QTest.qWait(20)


def test_a_rough_project_is_mended_in_one_click(window, desktop):
    project = QgsProject.instance()
    project.setCrs(Crs("EPSG:5514"))
    desktop.advisor.check()
    assert desktop.advisor.offer.item is None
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
    assert desktop.advisor.offer.item is None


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
