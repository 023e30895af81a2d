import pytest

from survey_world import HEAD


@pytest.mark.parametrize(
    ("rows", "warning"),
    [
        ("1 300.0 1.50 30.0000 100.0\n1 300.0 1.50 30.1200 100.0", "sights to 1: direction"),
        ("1 50.000 1.50 30.0000 100.0\n1 50.000 1.50 230.0000 297.0", "sights to 1: height"),
        ("1 50.000 30.0000 98.1234", "target height over 10 m"),
        ("4004 0 1.5 10.0000 100.0000", "4004: direction from 4001"),
        ("/\n1 4002 0\n4001 100.02 1.5 0.0\n4040 50.00 1.5 20.0\n-1\n1 9.0 1.5 5.0 99.0", "4040"),
        ("/\n1 4002 0\n4001 100.02 1.5 0.0\n-1\n1 9.00 1.5 5.0 99.0", "instrument height of 0"),
        ("/\n1 5 1.5\n4001 50.002 1.5 0.0\n4002 50.002 1.5 198.7268\n-1", "5: intersection angle"),
    ],
)
def test_what_disagrees_is_named(computed, rows, warning):
    assert warning in computed(f"{HEAD}{rows}\n/")[1]
