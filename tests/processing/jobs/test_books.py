"""A book in a job: corrected, and computed again."""

from math import dist
from pathlib import Path

import pytest
from qgis.core import QgsGeometry, QgsPointXY, edit

from job_world import BOOK, CONTROL, Job
from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.formats.fieldbooks import read_book
from krovak_toolbox.core.formats.text.decoding import open_text
from krovak_toolbox.core.job import readings
from krovak_toolbox.processing.jobs.undoing import undo_last_step
from qgis_support import refusal
from support import REFERENCE, needs_reference

BOOKS = REFERENCE / "fieldbooks"


def near(places):
    return {number: pytest.approx(place, abs=1e-6) for number, place in places.items()}


def test_a_blunder_shows_on_its_lines_and_its_mending_replaces_the_points(job):
    right = job.places()
    job.correct(4, hz=54.7220)
    assert "not computed as they now stand" in job.protocol()
    job.run("fieldbook", BOOK="field_book.zap")
    assert {3, 4} <= set(job.red_lines())
    assert abs(job.places()["1"][1] - right["1"][1]) + abs(job.places()["1"][0] - right["1"][0]) > 1
    wrong = job.state()
    assert all(text in job.protocol() for text in ("48.7220", "54.7220"))
    assert job.protocol().count("Protocol of a field book") == 1
    job.correct(4, hz=48.7220)
    job.run("fieldbook", BOOK="field_book.zap")
    assert (job.places(), job.red_lines()) == (near(right), [])
    assert "exceeded" not in job.protocol()
    undo_last_step(job.path)
    assert job.state()["points"] == wrong["points"]


def test_an_unticked_or_renumbered_point_leaves_the_job_and_is_named(job):
    job.correct(6, use=False)
    job.correct(7, target="22")
    assert "left the job: 1, 2" in job.run("fieldbook")
    assert {"1", "2", "22"} & set(job.points()) == {"22"}
    assert "not used" in job.protocol()


def test_recomputing_keeps_the_turn_of_other_determinations(job):
    y, x, _ = job.places()["1"]
    job.add(f"1 {y + 0.2:.3f} {x:.3f}")
    job.run("fieldbook")
    assert job.places()["1"][:2] == pytest.approx((y, x), abs=1e-6)
    job.add(f"1 {y + 0.1} {x}", ON_DUPLICATE="average")
    job.run("fieldbook")
    assert job.places()["1"][:2] == pytest.approx((y + 0.05, x), abs=1e-6)


def test_what_was_changed_by_hand_outlives_recomputing_and_undoing(job):
    layer, rows = job.layer(), job.points()
    with edit(layer):
        layer.changeGeometry(rows["1"]["fid"], QgsGeometry.fromPointXY(QgsPointXY(-742e3, -1042e3)))
        layer.changeAttributeValue(rows["2"]["fid"], layer.fields().lookupField("note"), "plot")
    assert job.places()["1"][:2] == (742e3, 1042e3)
    assert "Edited by hand" in job.protocol()
    job.run("fieldbook", SCALE=1.001)
    assert job.points()["2"]["y"] != rows["2"]["y"]
    assert (job.places()["1"][:2], job.points()["2"]["note"]) == ((742e3, 1042e3), "plot")
    for _ in range(2):
        undo_last_step(job.path)
    assert set(job.points()) == {"4001", "4002", "4003", "1"}


def test_a_book_waits_for_its_known_points(empty):
    assert "no known points" in empty.refusal("fieldbook", FIELD_BOOK=BOOK)
    empty.run("loadfieldbook", FIELD_BOOK=BOOK)
    empty.run("importpoints", INPUT=CONTROL)
    empty.run("fieldbook")
    assert len(empty.points()) == 13


def test_a_bad_correction_made_in_plain_qgis_is_named(job):
    job.sql("UPDATE observations SET hz = 500 WHERE line = 6")
    assert "field_book.zap, line 6: An angle" in job.refusal("fieldbook")
    assert "It has: field_book.zap" in job.refusal("fieldbook", BOOK="other")


@needs_reference
def test_every_real_book_comes_back_whole():
    def pointings(book):
        rounded = [readings.readings_of(book), readings.facts_of(book)]
        return [[(r.setup, r.line, r.values, r.stored) for r in rounded[0]], rounded[1]]

    count = 0
    for path in sorted(BOOKS.iterdir()):
        try:
            book = read_book(path.name, open_text(path).lines())
        except KrovakError:
            continue
        count += 1
        again = readings.book_from(book.name, readings.facts_of(book), readings.readings_of(book))
        assert pointings(again) == pointings(book), path.name
    assert count >= 19


@needs_reference
@pytest.mark.parametrize("name", ["gsi8_with_coordinates.gsi", "sdr20_azimuth.sdr", "spectra.sdr"])
def test_a_book_on_its_own_stored_points_is_recomputed_the_same(name, tmp_path):
    job = Job.new(tmp_path / "a.gpkg", SYSTEM="local")
    job.run("fieldbook", FIELD_BOOK=str(BOOKS / name))
    first = job.places()
    job.run("fieldbook")
    assert (len(first) > 3, job.places()) == (True, near(first))


def mistyped(folder):
    """The example under its own name, with point 1 0.3 m too far."""
    path = folder / "field_book.zap"
    path.write_text(Path(BOOK).read_text().replace("53.484", "53.784"))
    return str(path)


def test_a_file_takes_the_place_of_a_book_until_that_is_undone(job, tmp_path):
    job.correct(7, code="fence")
    right, before = job.places(), job.state()
    warnings = job.run("fieldbook", FIELD_BOOK=mistyped(tmp_path), BOOK="field_book.zap")
    assert "corrections to the former field_book.zap" in warnings and "lines 7" in warnings
    assert dist(job.places()["1"][:2], right["1"][:2]) == pytest.approx(0.3, abs=0.002)
    moved = job.places()
    assert (job.run("fieldbook"), job.places()) == ("", near(moved))
    for _ in range(2):
        undo_last_step(job.path)
    assert job.state() == before


def test_a_second_book_that_changes_nothing_says_so(job, tmp_path):
    right = job.places()
    warnings = job.run("fieldbook", FIELD_BOOK=mistyped(tmp_path))
    assert ("stay as they were" in warnings, "1 (0.300 m in position" in warnings) == (True, True)
    assert job.places() == right


def test_a_reading_option_without_a_file_is_named(job):
    assert "no file was read: DISTANCES" in job.run("fieldbook", DISTANCES="horizontal")
    assert "Set JOB" in refusal("fieldbook", FIELD_BOOK=BOOK, BOOK="field_book.zap")


def test_a_point_moved_by_hand_stays_new_and_a_deleted_one_returns_with_a_word(job):
    layer, rows = job.layer(), job.points()
    with edit(layer):
        layer.translateFeature(rows["1"]["fid"], 0.05, 0)
        layer.deleteFeature(rows["2"]["fid"])
    assert "list of points: 2" in job.run("fieldbook")
    assert (job.points()["1"]["origin"], job.points()["1"]["method"]) == ("computed", "edited")
