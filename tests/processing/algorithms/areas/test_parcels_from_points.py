from math import pi

import pytest

from qgis_support import Log, numbered, refusal, run, values

TEXTBOOK = {"1": (8, 3), "2": (4, 4), "3": (5, 8), "4": (9, 9), "5": (11, 5)}


def test_ranges_and_arcs_make_parcels_and_a_bad_one_is_kept(tmp_path):
    points = numbered({**TEXTBOOK, "a": (0, 0), "b": (1, 1), "c": (2, 0)})
    text = "123: 1 2 3 4 5 1\n# a comment\n123/4: 1..5\n7: a (b) c\n8: 1 2 99\n9: 1 3 2 4"
    log = Log()
    found = run(
        "parcelsfrompoints", log, POINTS=points, PARCELS=text, REPORT=str(tmp_path / "r.html")
    )
    assert values(found["OUTPUT"], "area_exact") == pytest.approx([28, 28, pi / 2, None, None])
    assert "not in test: 99" in log
    assert "line 1" in refusal("parcelsfrompoints", POINTS=points, PARCELS="1 2 3")
