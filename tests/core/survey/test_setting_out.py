import numpy as np
import pytest

from krovak_toolbox.core.plane.places import Point
from krovak_toolbox.core.points.numbers import Numbering
from krovak_toolbox.core.points.ranges import spelled_out
from krovak_toolbox.core.points.register import PointRegister
from krovak_toolbox.core.survey.setting_out import distance_warnings


def read(word, numbers, record=247):
    """The known numbers that the word names, and its warnings as one text."""
    points = [Point(number, 0, 0) for number in numbers.split()]
    known = PointRegister(points, "job", Numbering("610372", record))
    named, findings = spelled_out(word, known)
    return [known[number].number for number in named], " ".join(f.text for f in findings)


@pytest.mark.parametrize(
    "word", ["15-17", "15..17", "247-15..247-17", "002470015-17", "15-610372002470017"]
)
def test_the_ends_of_a_range_have_any_spelling(word):
    numbers = "610372002470015 247-16 17"
    assert read(word, f"{numbers} 18 248-16") == (numbers.split(), "")


@pytest.mark.parametrize(("record", "other"), [(247, "610372001010125"), (101, "")])
def test_a_rising_range_stays_one_where_it_could_be_a_point(record, other):
    numbers, warnings = read("101-125", f"101 110 125 {other}", record)
    assert numbers == ["101", "110", "125"]
    assert "read as a range. For the one point, write 001010125." in warnings


def test_a_dashed_number_stays_a_point_where_it_could_be_a_range():
    assert read("247-15", "15 16") == (["15"], "")
    numbers, warnings = read("247-15", "15 16 247")
    assert numbers == ["15"] and "write 247..15." in warnings
    assert read("1-3", "1 2 3 1-3")[0] == ["1-3"]


def test_a_range_from_another_record_takes_only_what_lies_between():
    assert read("246-9..2", "245-1 246-9 1 2 3")[0] == ["246-9", "1", "2"]


def test_the_furthest_point_is_the_subject_if_it_is_too_far():
    points = [Point("1", 0, 0), Point("2", 0, 0)]
    assert distance_warnings(points, np.array([5, 1000j])) == []
    assert distance_warnings(points, np.array([5, 1001j]))[0].subject == "2"
