"""A day's job with two mistakes is put right in a real QGIS window of 1280 pixels, from the ZIP."""

import shutil
from pathlib import Path

import pytest

import host
from days_work import near, right_job
from faults import fault
from job_world import Job
from krovak_toolbox.ui.job.book_model import FAULTY
from real_desktop import made_zip, play

FILES = ("cz_rover.csv", "cz_control.txt", "cz_day1.zap", "cz_day2.zap", "cz_levelling.txt")
MOVED = {"en": "Points that have changed", "cs": "Změněné body", "sk": "Zmenené body"}


@pytest.fixture(scope="module", params=list(MOVED))
def day(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("corrections")
    for name in FILES:
        shutil.copy(fault(name), folder)
    scenario = host.ROOT / "tests" / "scenarios" / "corrections.py"
    notes = play(str(scenario), folder, made_zip(folder), request.param)
    return {**notes, "language": request.param}


def test_ten_steps_give_the_job_of_the_right_files(day, tmp_path):
    job = Job(Path(day["job"]))
    assert (day["steps"] <= 10, day["modal"]) == (True, False)
    assert job.places() == near(right_job(tmp_path).places())
    levelled = {n: row["h"] for n, row in job.points().items() if row["h_source"] == "levelled"}
    assert levelled == near({"4001": 228.410, "4002": 227.630, "4003": 226.900}, 0.0005)


def test_recompute_all_is_offered_while_it_is_needed_and_reports_the_moves(day):
    assert day["offered"] == [False, True, False]
    assert MOVED[day["language"]] in day["report"]


def test_the_red_line_shows_its_distance_and_its_target_height(day):
    window, panel = day["widths"]
    assert (window, panel < window / 2, day["scrolled"]) == (1280, True, 0)
    assert {"line", "target", "hz", "zenith", "slope", "target_h"} <= set(day["in view"])
    assert day["line 9"] == FAULTY.name()


def test_the_list_has_the_keys_and_keeps_a_refused_text(day):
    assert (day["refused"], day["rows"]) == ("1O4", [13, 14])
    assert day["copied"].replace(",", ".").startswith("503\t742627.000\t1041828.870\t")
