import pytest

from qgis_support import Log, numbered, run, values


def test_taped_distances_are_reduced_and_judged():
    points, log = numbered({"1": (745000, 1045000, 0), "2": (745100, 1045000, 0)}), Log()
    found = run(
        "checkdistances",
        log,
        POINTS=points,
        DISTANCES="1 2 100,01\n2;1;100.5\n1 3 5",
        REPORT="TEMPORARY_OUTPUT",
    )
    assert values(found["OUTPUT"], "difference") == pytest.approx([0, -0.49], abs=0.001)
    assert (found["PASSED"], found["OVER_LIMIT_COUNT"]) == (False, 1)
    assert "line 3" in log
