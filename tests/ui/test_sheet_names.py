"""Wherever a name is missing, one click gets it."""

import pytest
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QPushButton

import index_service
from krovak_toolbox.processing.surveying.sheet_catalogue import names_file
from qgis_support import refusal, run
from searching import search

DOWNLOAD = "Download the SM sheet names"


@pytest.fixture
def service(monkeypatch, profile):
    with index_service.served(monkeypatch, 400) as service:
        yield service


def wait_for_names(desktop):
    done = []
    desktop.names.downloaded.connect(lambda: done.append(True))
    for _ in range(400):
        QTest.qWait(25)
        if done:
            return names_file().exists()
    return False


@pytest.mark.parametrize("text", ["Plzeň", "Liberec 2-1", "jtsk kosice", "BRAT12"])
def test_the_locator(window, desktop, service, text):
    (result,) = search(window, text)
    assert (result.displayString, service.asked) == (DOWNLOAD, [])
    desktop.locator.triggerResult(result)
    assert wait_for_names(desktop)
    assert search(window, "Česká Ves aad 2-1")[0].displayString == "Česká Ves aad 2-1"


def test_the_panel(window, desktop, service):
    panel = desktop.panel
    panel.setUserVisible(True)
    for text, is_offered in (("748446,86 1040369,15", False), ("830000 930000", True)):
        panel.entry.setText(text)
        panel.entry.returnPressed.emit()
        assert panel.get_names.isVisibleTo(panel) == is_offered
    assert "goes by number" in panel.message.text()
    panel.get_names.click()
    assert wait_for_names(desktop)
    assert not panel.get_names.isVisibleTo(panel)


@pytest.mark.parametrize("act", [run, refusal])
def test_an_algorithm(window, desktop, service, act):
    act("sheetsbyname", NAMES="1205 2-1" if act is run else "Plzeň 2-1")
    (button,) = desktop.names.offer.item.findChildren(QPushButton)
    assert (button.text(), service.asked) == (DOWNLOAD, [])
    button.click()
    assert wait_for_names(desktop)
