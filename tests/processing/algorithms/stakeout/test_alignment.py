from math import pi

import pytest

from qgis_support import layer, refusal, run, values

POLYGON = "LINESTRING (-745000 -1045000, -745000 -1044800, -744700 -1044800, -744700 -1044500)"


def test_a_tangent_polygon_is_set_out_with_a_running_chainage():
    results = run(
        "alignment",
        INPUT=layer([POLYGON]),
        RADII="100 200",
        INTERVAL=100,
        CHAINAGE=1000,
        ARC="TEMPORARY_OUTPUT",
        REPORT="TEMPORARY_OUTPUT",
    )
    assert results["LENGTH"] == pytest.approx(200 + 150 * pi)
    assert sum(
        feature.geometry().length() for feature in results["ARC"].getFeatures()
    ) == pytest.approx(results["LENGTH"])
    assert " ".join(values(results["OUTPUT"], "point")) == "ZU TK1 KK1 1 KT1 TK2 2 3 KK2 4 KT2 5 KU"
    assert values(results["OUTPUT"], "chainage")[-2:] == pytest.approx([1600, 1200 + 150 * pi])
    message = refusal("alignment", INPUT=layer([POLYGON]), RADIUS=160)
    assert "VB1" in message or "VB2" in message
    assert "150.00 m" in message
    assert "VB2" in (message := refusal("alignment", INPUT=layer([POLYGON]), RADII="100 250"))
    assert "200.00 m" in message
