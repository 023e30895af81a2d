"""What a dialog is filled with."""

from pathlib import Path
from urllib.request import url2pathname

import pytest
from qgis.core import QgsProject, QgsSettings, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QGroupBox

from job_world import BOOK, Job
from krovak_toolbox.ui import crs_offer
from krovak_toolbox.ui.job import book_replacement
from qgis_support import NAMES, algorithm, numbered, point_layer, run
from small_window import load
from support import EXAMPLES
from survey_world import CONTROL


@pytest.fixture
def dialog(desktop, window):
    def opened(name):
        made = algorithm(name).createCustomParametersWidget(window)
        made.show()
        QTest.qWait(20)
        return made

    return opened


def shown(dialog, *names):
    return [dialog.mainWidget().wrappers[name].parameterValue() for name in names]


def pressed(dialog, monkeypatch, given):
    """What the host gets if, at a press of Run, it collects these parameters twice."""
    found = []

    def collect(self):
        found.extend(self.algorithm().preprocessParameters(dict(given)) for _ in range(2))

    with monkeypatch.context() as patch:
        patch.setattr(type(dialog).__base__, "runAlgorithm", collect)
        dialog.runButton().click()
    return found


def test_the_only_fitting_layer_is_preselected(dialog):
    project = QgsProject.instance()
    project.addMapLayer(point_layer([(1, 2)], other=["a"]))
    control = project.addMapLayer(numbered(CONTROL))
    assert shown(dialog("fieldbook"), "CONTROL", "OBSERVATIONS") == [control.id(), None]
    assert shown(dialog("exportpoints"), "INPUT") == [control.id()]
    project.addMapLayer(numbered(CONTROL))
    assert shown(dialog("fieldbook"), "CONTROL") == [None]


def test_the_layers_of_a_cadastral_map_are_told_by_their_fields(dialog, desktop, tmp_path):
    project, names = QgsProject.instance(), ("PARCELS", "SOILS", "POINTS", "LINES", "BUILDINGS")
    outputs = dict.fromkeys(names, "TEMPORARY_OUTPUT")
    found = run("importvfk", INPUT=str(EXAMPLES / "cadastre.vfk"), **outputs)
    ids = [project.addMapLayer(found[name]).id() for name in names]
    desktop.dock.open(Job.new(tmp_path / "a.gpkg").path)
    inputs = "PARCELS", "SOILS", "CONTROL", "LINES"
    assert shown(dialog("geometricplan"), *inputs) == [*ids[:3], None]
    drawn = project.addMapLayer(QgsVectorLayer(str(EXAMPLES / "new_boundaries.geojson")))
    assert shown(dialog("geometricplan"), *inputs) == [*ids[:3], drawn.id()]
    for name in ("divideparcel", "parcelareas"):
        assert shown(dialog(name), "INPUT") == ids[:1]


def test_the_open_job_is_the_default_with_its_rules(dialog, desktop, tmp_path):
    job = Job.new(tmp_path / "a.gpkg", RULES="SK 461/2009", ORIENTATION_LIMIT=0.04, RECORD="7")
    desktop.dock.open(job.path)
    names = "JOB", "CONTROL", "RULES", "ORIENTATION_LIMIT"
    assert shown(dialog("fieldbook"), *names) == [str(job.path), None, "SK 461/2009", 0.04]
    assert not shown(dialog("exportpoints"), "RECORD")[0]
    assert Path(shown(dialog("newjob"), "OUTPUT")[0]).name == "Job.gpkg"


def test_values_of_version_1_come_back_in_sight_and_those_that_are_gone_do_not(dialog):
    stored = '{"version": 1, "values": {"FIELD_BOOK": "%s", "ANGLE_UNIT": "degrees", "SCALE": 1.0, '
    stored += '"CONTROL": "gone", "CONTROL_FIELD": "n", "UNKNOWN": 1}}'
    QgsSettings().setValue("krovak_toolbox/last_values/fieldbook", stored % BOOK)
    opened = dialog("fieldbook")
    assert shown(opened, "FIELD_BOOK", "ANGLE_UNIT", "SCALE", "CONTROL") == [
        BOOK,
        "degrees",
        1,
        None,
    ]
    assert opened.findChild(QGroupBox, "grpAdvanced").property("collapsed") is False
    for damaged in ("{", "[]", '{"version": 2, "values": {"SCALE": 1.0}}'):
        QgsSettings().setValue("krovak_toolbox/last_values/fieldbook", damaged)
        assert shown(dialog("fieldbook"), "SCALE") == [None]


def test_every_algorithm_has_its_page():
    for name in NAMES:
        page = Path(url2pathname(QUrl(algorithm(name).helpUrl()).path()))
        assert page.read_text(encoding="utf-8").startswith("# "), name


def test_a_book_that_is_run_again_replaces_its_results(dialog, desktop, tmp_path, monkeypatch):
    job = Job.computed(tmp_path / "a.gpkg")
    desktop.dock.open(job.path)
    given = {"JOB": str(job.path), "FIELD_BOOK": BOOK, "ON_DUPLICATE": "keep"}
    assert pressed(dialog("traverse"), monkeypatch, given)[0]["BOOK"] == "field_book.zap"


def test_run_asks_once_however_often_the_host_collects_the_parameters(
    dialog, desktop, tmp_path, monkeypatch
):
    job, questions = Job.computed(tmp_path / "a.gpkg"), []
    monkeypatch.setattr(book_replacement, "_is_a_correction", lambda *_: not questions.append(1))
    corrected = tmp_path / "field_book.zap"
    corrected.write_bytes(Path(BOOK).read_bytes().replace(b"1.58", b"1.68"))
    given, opened = {"JOB": str(job.path), "FIELD_BOOK": str(corrected)}, dialog("fieldbook")
    for presses in (1, 2):
        assert [found["BOOK"] for found in pressed(opened, monkeypatch, given)] == [
            corrected.name
        ] * 2
        assert "BOOK" not in opened.algorithm().preprocessParameters(dict(given))
        assert len(questions) == presses


def test_a_book_of_over_a_megabyte_is_recognised_under_another_name(desktop, window, tmp_path):
    job, book = Job.new(tmp_path / "a.gpkg"), tmp_path / "long.zap"
    remarks = ("; " + "x" * 1000 + "\n") * 1100
    text = Path(BOOK).read_text(encoding="utf-8").replace("1 4101", remarks + "1 4101")
    book.write_text(text, encoding="utf-8")
    job.run("loadfieldbook", FIELD_BOOK=str(book))
    again = book.rename(tmp_path / "again.zap")
    assert book_replacement.book_to_replace(job.path, again, window) == "long.zap"
    again.write_text(text.replace("18.390", "18.930"), encoding="utf-8")
    assert book_replacement.book_to_replace(job.path, again, window) == ""


def test_unloading_closes_the_dialogs(window):
    plugin = load(window)
    opened = algorithm("fieldbook").createCustomParametersWidget(window)
    opened.show()
    plugin.unload()
    assert sip.isdeleted(opened) or not opened.isVisible()


@pytest.mark.parametrize(("answer", "taken"), [("EPSG:5514", "EPSG:5514"), (None, None)])
def test_s_jtsk_is_offered_once_for_a_layer_without_a_crs(answer, taken, dialog, monkeypatch):
    asked = []
    monkeypatch.setattr(crs_offer, "answer_in", lambda box, _: asked.append(box.text()) or answer)
    unnamed = QgsProject.instance().addMapLayer(point_layer([(-744233, -1042459)], ""))
    found = pressed(dialog("reproject"), monkeypatch, {"INPUT": unnamed.id()})
    assert [given.get("SOURCE_CRS") for given in found] == [taken] * 2
    pressed(dialog("reproject"), monkeypatch, {"INPUT": unnamed.id(), "SOURCE_CRS": "EPSG:8353"})
    assert len(asked) == 1 and "Take it as EPSG:5514?" in asked[0]
