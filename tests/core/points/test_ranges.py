import pytest

from krovak_toolbox.core.points.ranges import counted_out


@pytest.mark.parametrize(
    ("word", "numbers"),
    [
        ("10..12", ["10", "11", "12"]),
        ("010..008", ["010", "009", "008"]),
        ("247-9..247-10", ["002470009", "002470010"]),
        ("1..99999", ["1..99999"]),
        ("A..B", ["A..B"]),
        ("247-15", ["247-15"]),
    ],
)
def test_a_range_is_counted_from_one_end_to_the_other(word, numbers):
    assert counted_out(word) == numbers
