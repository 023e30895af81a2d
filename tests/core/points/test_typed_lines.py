"""Parcels, plans and drawings type their lines in one way."""

import pytest

from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.points.typed_lines import check_middles, corners_text, read_corners


@pytest.mark.parametrize(
    ("typed", "read"),
    [
        ("1 2 (7) 5 10..12", "1 2 (7) 5 10 11 12"),
        ("1,2( 7 )5; 46-358", "1 2 (7) 5 46-358"),
        ("1 (7 2", "1 (7 2"),
        ("", ""),
    ],
)
def test_a_line_is_read(typed, read):
    assert corners_text(read_corners(typed)) == read


@pytest.mark.parametrize("typed", ["(1) 2 3", "1 2 (3)", "1 (2) (3) 4", "1 (2..3) 4"])
def test_a_middle_needs_both_ends(typed):
    with pytest.raises(KrovakError, match="between its two ends"):
        check_middles(read_corners(typed))
