"""A plan in a job follows its points."""

import re

import pytest

from days_work import calculate, editor
from job_world import Job
from krovak_toolbox.processing.layers.packed_layer import unpacked
from qgis_support import layer, records, rectangle

LINE = "LINESTRING (-741980 {}, -741980 -1041990, -741980 -1041970, -741980 -1041960)"


@pytest.fixture
def job(tmp_path):
    return Job.new(tmp_path / "job.gpkg", CADASTRAL_AREA="610372", RECORD="12")


def make_plan(job, start="-1042000", **given):
    square = rectangle(-742000, -1042000, 40, 40)
    parcels = layer([square], parcel=["5/1"], registered=[1600], quality=[3])
    return job.run("geometricplan", PARCELS=parcels, LINES=layer([LINE.format(start)]), **given)


def recomputed(job):
    assert "changed since" in job.protocol()
    warnings = job.run("recomputejob")
    assert (job.results["RECOMPUTED_COUNT"], job.results["FAILURE_COUNT"]) == (1, 0)
    assert "changed since" not in job.protocol()
    return warnings


def plans_list(job):
    text = re.sub("<[^>]+>", " ", job.protocol())
    return set(re.findall(r"(\d+)\s+(7419\d\d,\d\d)\s+(104\d{4}),00", text))


def test_a_replaced_point_is_still_a_new_point_of_a_parcel_whose_number_is_no_numeral(job):
    job.add("1 741980.00 1041990.00")
    make_plan(job)
    before = job.places()
    calculate(job, "typedpoint", "1", "741981.00 1041990.00", "", on_duplicate="replace")
    recomputed(job)
    assert job.places() == before | {"1": (741981, 1041990, None)}
    assert {row["origin"] for row in job.points().values()} == {"computed"}
    assert ("1", "741981,00", "1041990") in plans_list(job)


def test_texts_that_a_job_calls_decimal_come_back_as_they_were(job):
    stored = {"geometry": "Point", "fields": [["parcel", "decimal"]], "rows": [["", "012"]]}
    assert records(unpacked(stored, "a", job.layer().crs()))[0]["parcel"] == "012"


def test_a_plan_follows_a_point_of_its_own_and_the_others_keep_their_numbers(job):
    make_plan(job)
    expected = job.places()
    for number in list(expected)[2:0:-1]:
        editor(job).set_value(number, "y", 741981.0)
        expected[number] = (741981, *expected[number][1:])
        recomputed(job)
        assert job.places() == expected
    assert {("2", "741981,00", "1041990"), ("3", "741981,00", "1041970")} < plans_list(job)


def test_a_moved_point_that_no_line_can_follow_is_named(job):
    make_plan(job, "-1042005")
    before = job.places()
    first = next(iter(before))  # where the line crosses the old boundary
    editor(job).set_value(first, "y", 741981.0)
    assert "000120005 lies where the point 1 was" in recomputed(job)
    new = {first: (741981, 1042000, None), "610372000120005": before[first]}
    assert job.places() == before | new


def test_a_plan_made_again_names_the_line_that_stayed_behind(job):
    job.add("1 741980.00 1041990.00")
    assert "lies where" not in make_plan(job)
    editor(job).set_value("1", "y", 741980.3)
    assert "lies where the point 1 was" in make_plan(job)


def test_a_plan_shows_todays_numbers(job):
    job.add("1 741980.00 1041990.00")
    make_plan(job)
    for numbers in ("1 = 21\n2 = 4\n4 = 2", "3 = 30"):
        job.run("renumberpoints", NUMBERS=numbers)
        places = job.places()
        recomputed(job)
        assert job.places() == places
    assert {("21", "741980,00", "1041990"), ("4", "741980,00", "1042000")} < plans_list(job)


def test_a_plan_made_again_keeps_its_renumbered_points_unless_told_otherwise(job):
    make_plan(job)
    job.run("renumberpoints", NUMBERS="1 = 12\n2 = 11\n3..4 = 13")
    places = job.places()
    make_plan(job)
    assert job.places() == places
    make_plan(job, FIRST_POINT=50)
    assert [number[-2:] for number in job.places()] == ["50", "51", "52", "53"]
