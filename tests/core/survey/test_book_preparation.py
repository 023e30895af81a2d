import pytest

from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.plane.places import Point
from krovak_toolbox.core.points.numbers import Numbering
from krovak_toolbox.core.points.register import PointRegister
from krovak_toolbox.core.survey import book_preparation
from krovak_toolbox.core.survey.observations import Book, Observation, Setup

OURS = Numbering("610372", 247)


def book_of(*targets, station="4001"):
    sights = [Observation(line, target, 0, 1.5, 10) for line, target in enumerate(targets, 2)]
    return Book("day.txt", setups=[Setup(1, station, 1.5, sights)])


def test_books_get_one_spelling_for_each_point():
    books = [book_of("15", "002470015", "002480015"), book_of("247-15", station="610372002474001")]
    book_preparation.use_one_spelling(books, OURS)
    setups = [book.setups[0] for book in books]
    assert [setup.station for setup in setups] == ["4001", "4001"]
    targets = [seen.target for setup in setups for seen in setup.observations]
    assert targets == ["15", "15", "002480015", "15"]


def test_a_short_number_meets_the_only_known_point_that_ends_so():
    numbers = ("610372000014001", "610372000014002", "610372000024002")
    control = PointRegister([Point(number, at, 0) for at, number in enumerate(numbers)])
    control, (finding,) = book_preparation.with_short_numbers(control, book_of("4002"))
    assert ("4001" in control, "4002" in control) == (True, False)
    assert "4001 = 610372000014001" in finding.text


def test_orientations_are_named_in_any_spelling():
    control, book = PointRegister([], numbering=OURS), book_of("002474002", "9")
    assert book_preparation.orientation_keys(["4002"], book, control) == {"2474002"}
    with pytest.raises(KrovakError, match="does not sight: 4003"):
        book_preparation.orientation_keys(["4003"], book, control)


@pytest.mark.parametrize("zero_is_no_height", [False, True])
def test_odd_target_heights_are_told_with_their_lines(zero_is_no_height):
    book = book_of("1", "2", "3", "4")
    book.zero_is_no_height, sights = zero_is_no_height, book.setups[0].observations
    for seen, height in zip(sights, (150.0, None, 0.0, 1.5)):
        seen.target_height = height
    locations = [finding.location for finding in book_preparation.settle_target_heights(book)]
    assert [(at.file, at.lines) for at in locations] == [("day.txt", (n,)) for n in (2, 3, 4)]
    assert sights[2].target_height == (None if zero_is_no_height else 0)
