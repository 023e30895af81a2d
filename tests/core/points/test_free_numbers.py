from krovak_toolbox.core.points.free_numbers import FreeNumbers
from krovak_toolbox.core.points.numbers import Numbering

OURS = Numbering("610372", 247)


def test_it_passes_over_every_spelling_of_a_taken_number():
    free = FreeNumbers(OURS, ["001", "247-2", "610372002470004", "002480003", "V5"])
    assert [free.take() for _ in range(3)] == ["3", "5", "6"]
    assert free.passed == ["1", "2", "4"]


def test_it_goes_on_after_the_highest_detail_point_of_the_record():
    free = FreeNumbers(OURS, ["3", "002470015", "4001", "610372000460358", "12.1"])
    free.go_past_the_detail_points()
    assert (free.take(), free.passed) == ("16", [])


def test_a_number_with_a_prefix_may_come_again():
    free = FreeNumbers(OURS, ["V7", "V8"], first=7, prefix="V")
    assert free.take(lambda key: key == "V8") == "V8"
