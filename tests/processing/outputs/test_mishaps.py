"""Whatever goes wrong while an output is written, the old data stay whole under their own name."""

import errno
import os
from itertools import count

import numpy as np
import pytest

from krovak_toolbox.processing.outputs import stage, tables
from mishaps import KINDS, TABLES, Output, die, files_stop_at, follow_windows, is_killed
from qgis_support import Log, refusal, run

SMALL, LARGE = 60, 700


@pytest.fixture(params=KINDS)
def output(request, tmp_path):
    """With an earlier result in its place."""
    made = Output(request.param, tmp_path)
    name, parameters = made.call(SMALL)
    run(name, **parameters)
    return made


def test_a_write_that_fails_at_any_size_is_reported_and_replaces_nothing(output, tmp_path):
    (tmp_path / "trial").mkdir()
    trial, (name, parameters), before = (
        Output(output.kind, tmp_path / "trial"),
        output.call(LARGE),
        output.state(),
    )
    run(name, **trial.call(LARGE)[1])
    for size in np.linspace(0, trial.size() - 20, 10).astype(int).tolist():
        with files_stop_at(size):
            message = refusal(name, **parameters)
        assert str(output.path) in message, size
        assert stage.PREFIX not in message
        assert (output.state(), output.litter()) == (before, []), size
    run(name, **parameters)
    assert output.state() != before


@pytest.mark.parametrize("moment", ["writing", "reading back", "swapping"])
def test_a_killed_run_leaves_the_old_data_and_the_next_one_clears_up(output, moment, monkeypatch):
    (name, parameters), before = output.call(LARGE), output.state()

    def doomed():
        log = Log()
        if moment == "writing":
            log.progressChanged.connect(lambda _: output.litter() and die())
            monkeypatch.setattr(stage.Stage, "lack_of_room", die)
            monkeypatch.setattr(tables.Database, "_copy", die)
        elif moment == "reading back":
            monkeypatch.setattr(os, "fsync", die)
            monkeypatch.setattr(tables, "check_count", die)
        else:
            monkeypatch.setattr(stage.Stage, "swap", die)
            monkeypatch.setattr(tables, "rename", die)  # the old one is dropped by then
        run(name, log, **parameters)

    assert is_killed(doomed)
    assert {key: rows for key, rows in output.state().items() if key in before} == before
    assert [key for key in output.state() if key not in before and "krovak_stage" not in key] == []
    run(name, **parameters)
    assert (set(output.state()), output.litter()) == (set(before), [])


def test_a_killed_first_run_leaves_nothing_under_the_name(tmp_path):
    output, log = Output("gpkg", tmp_path), Log()
    name, parameters = output.call(LARGE)
    log.progressChanged.connect(lambda done: done and die())
    assert is_killed(lambda: run(name, log, **parameters))
    assert output.state() == {}


def fail_one_rename(monkeypatch, number, failure):
    calls, replace = count(), os.replace

    def failing(source, target):
        if source != target and next(calls) == number:
            failure()
        replace(source, target)

    monkeypatch.setattr(os, "replace", failing)


def refuse(*_):
    raise OSError(errno.EIO, "The drive is gone")


@pytest.mark.parametrize("has_links", [True, False])
@pytest.mark.parametrize("number", range(9))
def test_outputs_go_in_together_or_not_at_all(number, has_links, tmp_path, monkeypatch):
    output = Output("report.html", tmp_path)
    files = {"OUTPUT": str(output.folder / "a.shp"), "KEY": str(output.folder / "key.json")}

    def parameters(size):
        given = output.call(size)[1]
        return {"SOURCE": given["FIRST"], "TARGET": given["FIRST"], **given, **files}

    run("fitkey", **parameters(5))
    before = output.state()
    if not has_links:
        monkeypatch.setattr(os, "link", refuse)
    fail_one_rename(monkeypatch, number, refuse)
    assert "The drive is gone" in refusal("fitkey", **parameters(9))
    assert (output.state(), output.litter()) == (before, [])


@pytest.mark.parametrize("number", range(1, 8))
def test_a_shapefile_killed_between_its_files_never_opens_mixed_and_comes_back(
    number, tmp_path, monkeypatch
):
    output = Output("shp", tmp_path)
    run("reproject", **output.call(SMALL)[1])
    before = output.state()

    def doomed():
        fail_one_rename(monkeypatch, number, die)
        run("reproject", **output.call(LARGE)[1])

    assert is_killed(doomed)
    assert not output.path.exists()
    run("sheetsbyname", NAMES="PRAH71", OUTPUT=str(output.folder / "other.csv"))
    (output.folder / "other.csv").unlink()
    assert (output.state(), output.litter()) == (before, [])


def test_a_cancel_after_the_last_feature_replaces_nothing(output, monkeypatch):
    (name, parameters), before, log = output.call(LARGE), output.state(), Log()
    for module, late in ((os, "fsync"), (tables, "check_count")):
        monkeypatch.setattr(module, late, lambda *_: log.cancel())
    assert run(name, log, **parameters) == {}
    assert "Nothing was written" in log
    assert (output.state(), output.litter()) == (before, [])


def test_under_windows_rule_a_run_replaces_or_is_cancelled_cleanly(output, monkeypatch):
    (name, parameters), before = output.call(LARGE), output.state()
    follow_windows(monkeypatch)
    late = Log(cancel_at=70 if output.kind == "warp.tif" else 1)  # there the heights begin
    assert run(name, late, **parameters) == {}
    assert (output.state(), output.litter()) == (before, [])
    run(name, **parameters)
    assert (output.state() != before, output.litter()) == (True, [])


def test_under_windows_rule_a_held_file_is_refused_but_a_held_database_takes_a_table(
    output, monkeypatch
):
    (name, parameters), before = output.call(LARGE), output.state()
    follow_windows(monkeypatch)
    with max(output.folder.iterdir()).open("rb"):
        if output.kind in TABLES:
            run(name, **parameters)
        else:
            assert "no layer or other program holds it" in refusal(name, **parameters)
    assert (output.state() == before, output.litter()) == (output.kind not in TABLES, [])


@pytest.mark.parametrize(
    "kind", ["gpkg", "shp", "xlsx", "geojson", "fgb", "gml", "csv", "warp.tif"]
)
def test_a_file_cut_short_without_a_word_fails_the_reading_back(kind, tmp_path, monkeypatch):
    output = Output(kind, tmp_path)
    name, parameters = output.call(LARGE)

    def cut(self):
        largest = max(self.path.parent.iterdir(), key=lambda file: file.stat().st_size)
        os.truncate(largest, largest.stat().st_size // 2)
        return ""

    monkeypatch.setattr(stage.Stage, "lack_of_room", cut)
    assert "could not be written" in refusal(name, **parameters)
    assert output.state() == {}
