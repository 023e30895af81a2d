import pytest

from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.geodesy.area import Box
from krovak_toolbox.core.geodesy.lattice import lattice

BOX = Box(-742_500, -1_043_000, -740_100, -1_040_900)


def test_the_lattice_is_round_and_starts_in_the_north_west():
    east, north = lattice(BOX, 1000, 6)
    assert east.tolist() == [-742_000, -741_000]
    assert north.tolist() == [-1_041_000, -1_042_000, -1_043_000]


@pytest.mark.parametrize(
    ("spacing", "words"), [(0, "must be positive"), (1000, "6 points"), (50_000, "no point")]
)
def test_a_lattice_of_no_point_or_of_too_many_is_refused(spacing, words):
    with pytest.raises(KrovakError, match=words):
        lattice(BOX, spacing, 5)
