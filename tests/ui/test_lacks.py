"""Hosts that lack a part of Processing: the user is told once, and the rest goes on."""

import re
import sys
from html import unescape
from types import SimpleNamespace

import processing
import pytest
from qgis.core import QgsSettings
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QWidget

import host
import translations
from krovak_toolbox.processing.running import parameters
from krovak_toolbox.processing.running.processing_plugin import choice_metadata
from krovak_toolbox.ui.lacks import Lack
from qgis_support import NAMES, algorithm
from small_window import load, told


def opened(name, window):
    return algorithm(name).createCustomParametersWidget(window)


def lacks_in(window):
    return [
        lack
        for line in told(window).splitlines()
        for lack in Lack
        if unescape(line) == lack.message
    ]


def with_dialog(monkeypatch, kind):
    monkeypatch.setitem(sys.modules, "processing.gui.AlgorithmDialog", None)
    module = kind and SimpleNamespace(AlgorithmWidget=kind)
    monkeypatch.setitem(sys.modules, "processing.gui.algorithm_widget", module)


class Bare(QWidget):
    def __init__(self, alg, parent):
        super().__init__(parent)


class OtherArguments(QWidget):
    def __init__(self):
        super().__init__()


@pytest.fixture
def czech(window):
    QgsSettings().setValue("locale/userLocale", "cs")
    plugin = load(window)
    yield window
    plugin.unload()


def test_the_installed_host_lacks_nothing(czech):
    for name in NAMES:
        opened(name, czech).close()
    assert lacks_in(czech) == []


@pytest.mark.parametrize("kind", [None, OtherArguments])
def test_without_a_known_class_qgis_makes_the_dialog(desktop, window, monkeypatch, kind):
    with_dialog(monkeypatch, kind)
    assert [opened(name, window) for name in ("fieldbook", "traverse")] == [None, None]
    assert lacks_in(window) == [Lack.DIALOG]


def test_each_missing_method_is_told_once(desktop, window, monkeypatch):
    with_dialog(monkeypatch, Bare)
    assert all(isinstance(opened("fieldbook", window), Bare) for _ in range(2))
    expected = [Lack.FINISH, Lack.HELP, Lack.RUN, Lack.VALUES]
    assert sorted(lacks_in(window), key=lambda lack: lack.name) == expected


def test_a_value_that_could_not_be_shown_is_not_recalled(desktop, window, monkeypatch):
    class Filled(Bare):
        def setParameters(self, values):
            self.values = values

    with_dialog(monkeypatch, Filled)
    stored = '{"version": 1, "values": {"ANGLE_UNIT": "degrees"}}'
    QgsSettings().setValue("krovak_toolbox/last_values/fieldbook", stored)
    assert opened("fieldbook", window).values == {}
    assert Lack.ADVANCED in lacks_in(window)


def test_choices_are_translated_where_the_host_ignores_our_wrapper(czech, monkeypatch):
    def as_in_4_4(columns=0):
        metadata = choice_metadata(columns)
        del metadata["widget_wrapper"]["class"]
        return metadata

    monkeypatch.setattr(parameters, "choice_metadata", as_in_4_4)
    dialog = opened("distanceintersection", czech)
    dialog.setParameters({"SIDE": "left"})
    assert "vlevo" in [box.currentText() for box in dialog.findChildren(QComboBox)]
    assert dialog.mainWidget().wrappers["SIDE"].parameterValue() == "left"
    ticks = [tick.text() for tick in opened("addcoordinates", czech).findChildren(QCheckBox)]
    assert ("UTM" in ticks, "heights" in ticks) == (True, False)
    assert lacks_in(czech) == [Lack.CHOICES]


def test_a_menu_that_cannot_open_a_tool_says_so(desktop, window, monkeypatch):
    monkeypatch.delattr(processing, "execAlgorithmDialog")
    desktop.toolbar.actions()[-1].trigger()
    assert lacks_in(window) == [Lack.MENU]


def test_missing_options_are_told(window, monkeypatch):
    monkeypatch.setitem(sys.modules, "processing.core.ProcessingConfig", None)
    load(window).unload()
    assert lacks_in(window) == [Lack.OPTIONS]


def test_one_module_knows_the_processing_plugin():
    unstable = re.compile(
        r"^\s*(from|import) processing\b|[\"']processing[.\"']|widget_wrapper|WidgetWrapper"
        r"|\.wrappers\b|mainWidget|grpAdvanced|QgsProcessingGui\b|processingGuiRegistry"
        r"|QgsProcessing(Algorithm(Dialog|Widget)|ParametersWidget)",
        re.MULTILINE,
    )
    users = [
        path.relative_to(host.ROOT).as_posix()
        for path in translations.source_files()
        if unstable.search(path.read_text(encoding="utf-8"))
    ]
    assert users == ["processing/running/processing_plugin.py"]
