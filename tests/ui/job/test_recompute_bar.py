import threading

import pytest
from qgis.core import QgsProcessingOutputLayerDefinition, QgsProject
from qgis.PyQt.QtTest import QTest

from days_work import editor
from job_world import BOOK, CONTROL, Job
from krovak_toolbox.processing.algorithms.job.recompute_job import run as recomputation
from krovak_toolbox.ui.job.book_model import NAMES
from krovak_toolbox.ui.job.run_queue import add_layers, as_layers
from qgis_support import layer
from small_window import finish, told


def move_station(job, dock):
    editor(job).set_value("4001", "y", job.places()["4001"][0] + 0.02)
    dock.job.refresh()


def test_it_is_offered_after_a_change_and_is_one_step_to_undo_and_redo(job, desktop):
    dock, bar = desktop.dock, desktop.dock.stale
    assert not bar.isVisible()
    move_station(job, dock)
    stale = job.places()
    assert (bar.button.isVisible(), "field_book.zap" in bar.text.text()) == (True, True)
    bar.button.click()
    finish(dock)
    fresh = job.places()
    assert (fresh["1"] != stale["1"], bar.isVisible()) == (True, False)
    assert "The largest move is" in dock.protocol.browser.toPlainText()
    dock.undo.trigger()
    assert (job.places(), bar.isVisible()) == (stale, True)
    assert dock.redo.isEnabled()  # a disabled action can still be triggered from code
    dock.redo.trigger()
    assert (job.places(), bar.isVisible()) == (fresh, False)


def test_it_is_offered_while_a_book_is_corrected_or_waits(job, desktop, tmp_path):
    dock, model = desktop.dock, desktop.dock.books.model
    model.setData(model.index(2, NAMES.index("target_h")), "2")
    assert dock.stale.isVisible()
    model.restore([2])
    assert not dock.stale.isVisible()
    waiting = Job.new(tmp_path / "b.gpkg")
    waiting.run("loadfieldbook", FIELD_BOOK=BOOK)
    dock.open(waiting.path)
    dock.stale.button.click()
    finish(dock)
    assert dock.stale.isVisible()
    assert "could not be computed again" in dock.protocol.browser.toPlainText()


def test_it_is_offered_when_a_limit_changes(job, desktop):
    line = desktop.dock.details.lines["orientation_limit"]
    line.selectAll()
    QTest.keyClicks(line, "0,04\r")
    assert desktop.dock.stale.isVisible()


def test_cancel_takes_back_what_was_computed(job, desktop, window, monkeypatch):
    dock, computed, cancelled = desktop.dock, threading.Event(), threading.Event()
    repeat = recomputation.repeat_step

    def repeat_and_wait(*given):
        warnings = repeat(*given)
        computed.set()
        cancelled.wait(30)
        return warnings

    monkeypatch.setattr(recomputation, "repeat_step", repeat_and_wait)
    move_station(job, dock)
    before = job.state()
    dock.recompute.trigger()
    while dock.queue.is_busy and not computed.is_set():
        QTest.qWait(10)
    controls = dock.stale.progress.isVisible(), dock.stale.cancel.isEnabled(), dock.undo.isEnabled()
    dock.stale.cancel.click()
    cancelled.set()
    finish(dock)
    assert controls == (True, True, False)
    assert (job.state(), dock.stale.button.isVisible()) == (before, True)
    assert ("Cancelled" in told(window), dock.protocol.isVisible()) == (True, False)


def with_sights(desktop, tmp_path, file=""):
    dock, project, job = desktop.dock, QgsProject.instance(), Job.new(tmp_path / "a.gpkg")
    job.run("importpoints", INPUT=CONTROL)
    dock.open(job.path)
    in_file = {"SIGHTS": QgsProcessingOutputLayerDefinition(str(tmp_path / file), project)}
    given = {"JOB": str(job.path), "FIELD_BOOK": BOOK}
    dock.queue.add("fieldbook", given | (in_file if file else as_layers(["SIGHTS"])), add_layers)
    finish(dock)
    return job


def results(dock):
    nodes = QgsProject.instance().layerTreeRoot().findLayers()
    return [
        (node.name().endswith(" (outdated)"), node.isVisible())
        for node in nodes
        if node.layer() not in dock.job.layers
    ]


@pytest.mark.parametrize("file", ["", "sights.gpkg"])
def test_the_layers_of_a_replaced_or_undone_step_are_marked(desktop, window, tmp_path, file):
    job, dock = with_sights(desktop, tmp_path, file), desktop.dock
    move_station(job, dock)
    dock.recompute.trigger()
    finish(dock)
    assert (results(dock), "former results" in told(window)) == ([(True, False)], True)
    dock.undo.trigger()
    assert results(dock) == [(False, True)]
    dock.undo.trigger()
    dock.undo.trigger()
    assert results(dock) == [(True, False)]


def test_recomputing_the_book_renews_its_outdated_layer(desktop, tmp_path):
    job, dock = with_sights(desktop, tmp_path), desktop.dock
    move_station(job, dock)
    for control in (dock.stale.button, dock.books.recompute):
        control.click()
        finish(dock)
    assert results(dock) == [(False, True)]


def test_a_recomputed_plan_warns_that_its_files_and_lines_are_old(job, desktop, window):
    square = "POLYGON ((-742000 -1042000, -741960 -1042000, -741960 -1041960, -742000 -1042000))"
    parcels = layer([square], parcel=["5"], registered=[800], quality=[3])
    lines = layer(["LINESTRING (-741980 -1042000, -741980 -1041990, -741980 -1041980)"])
    job.add("50 741980.00 1041990.00")
    job.run("geometricplan", PARCELS=parcels, LINES=lines, RECORD="12")
    for number, y, is_warned in (("50", 741981.0, True), ("4001", 742567.02, False)):
        window.messageBar().clearWidgets()
        editor(job).set_value(number, "y", y)
        desktop.dock.recompute.trigger()
        finish(desktop.dock)
        assert ("Snap the lines" in told(window)) == is_warned
