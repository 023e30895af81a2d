"""Rays and extended lines against annex 10.2 h) and i) of decree 31/1995 Sb."""

import pytest

from faults import fault, imported
from qgis_support import Log, run


@pytest.mark.parametrize(
    ("name", "parameter", "file", "told"),
    [
        ("fieldbook", "FIELD_BOOK", "long_ray.csv", "orientation: 300.000 m, limit 26.667 m"),
        ("orthogonal", "MEASURES_FILE", "extended_line.txt", "line: 60.000 m, limit 6.667 m"),
    ],
)
def test_a_point_far_beyond_its_line_fails(name, parameter, file, told):
    log, control = Log(), imported("short_orientations.txt")
    results = run(name, log, CONTROL=control, SCALE=1, **{parameter: fault(file)})
    assert (results["OVER_LIMIT_COUNT"], results["OUTPUT"].featureCount()) == (1, 1)
    assert told in "".join(log.warnings)


@pytest.mark.parametrize(("length", "over"), [(133, 0), (134, 1)])
def test_the_details_of_a_traverse_are_held_to_its_sides(length, over, tmp_path):
    (tmp_path / "known.txt").write_text("A 742500 1042000\nB 742600 1042050\n")
    (tmp_path / "book.csv").write_text(
        "station;target;hz;horizontal\nA;S;0;50\nS;A;0;50\nS;B;300;100\n"
        f"S;1;100;{length}\nB;S;0;100\n"
    )
    control = run("importpoints", INPUT=str(tmp_path / "known.txt"))["OUTPUT"]
    log, book = Log(), str(tmp_path / "book.csv")
    results = run("traverse", log, FIELD_BOOK=book, CONTROL=control, SCALE=1)
    assert results["OVER_LIMIT_COUNT"] == over
    assert "".join(log.warnings).count("Point 1: polar ray") == over
