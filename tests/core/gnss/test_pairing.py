import numpy as np
import pytest

from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.gnss.pairing import pair
from krovak_toolbox.core.points.numbers import NO_NUMBERING, Numbering


def paired(text, how=None, numbering=NO_NUMBERING):
    """From words such as 4001@0.5: a name, and its place along a line."""
    names, places = zip(*(word.split("@") for word in text.split()))
    points, warnings = pair(names, [complex(place) for place in places], how, numbering=numbering)
    return [(point.number, point.members) for point in points], " ".join(
        warning.text for warning in warnings
    )


@pytest.mark.parametrize(
    ("text", "how", "expected"),
    [
        ("7@0 8@9 007@50", None, [("7", [0, 2]), ("8", [1])]),
        ("7.1@0 8@9 7.2@0.7 8_2@9", None, [("7", [0, 2]), ("8", [1, 3])]),
        ("7.1@0", None, [("7.1", [0])]),
        ("12.1@0 12.1@0 12@30", None, [("12.1", [0, 1]), ("12", [2])]),
        ("12.1@0 12.2@0 12@30", None, [("12.1", [0, 1]), ("12", [2])]),
        ("7.1@0 7.2@0", "name", [("7.1", [0]), ("7.2", [1])]),
        ("7.1@0 7.2@30 8a@5 8-2@5 roh@9", "suffix", [("7", [0, 1]), ("8", [2, 3]), ("roh", [4])]),
        ("1@0 2@0.1 3@0.2 1@7", "distance", [("1", [0, 1, 3]), ("3", [2])]),
        ("1@0 1@0", "none", [("1", [0]), ("1", [1])]),
    ],
)
def test_pairings(text, how, expected):
    assert paired(text, how)[0] == expected


@pytest.mark.parametrize("how", [None, "name", "suffix", "distance"])
def test_every_spelling_of_a_number_in_a_record_is_one_point(how):
    text = "247-15@0 15@1 002470015@2 610372002470015@3 247-16@9 002480015@20"
    points, warnings = paired(text, how, Numbering("610372", 247))
    assert (points, warnings) == (
        [("247-15", [0, 1, 2, 3]), ("247-16", [4]), ("002480015", [5])],
        "",
    )


def test_what_might_be_a_repeat_is_named():
    assert "1 = 2" in paired("1@0 2@0.02 3@5")[1]
    assert "separate points: 12." in paired("12@0 12.1@30")[1]
    assert not paired("1@0 1@0 2.1@5 2.2@5")[1]


def test_distance_finds_every_planted_pair():
    random = np.random.default_rng(18)
    marks = np.arange(300) * (0.5 - 0.3j) + random.uniform(0, 0.1, 300)
    places = [*marks, *(marks + 0.099 * np.exp(1j * random.uniform(0, 7, 300)))]
    points, _ = pair([str(index) for index in range(600)], places, "distance")
    assert [point.members for point in points] == [[index, index + 300] for index in range(300)]


def test_too_many_repeats_are_refused():
    with pytest.raises(KrovakError, match="101 measurements"):
        paired("1@0 " * 101)
