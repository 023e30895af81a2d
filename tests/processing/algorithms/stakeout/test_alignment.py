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


def test_each_vertex_may_have_its_own_transitions():
    given = {"INPUT": layer([POLYGON]), "RADIUS": 100, "INTERVAL": 1000, "ARC": "TEMPORARY_OUTPUT"}
    results = run("alignment", TRANSITIONS="40 / 60 0", **given)
    assert " ".join(values(results["OUTPUT"], "point")) == "ZU TP1 PK1 KK1 KP1 PT1 TK2 KK2 KT2 KU"
    assert values(results["ARC"], "length")[1:4] == pytest.approx([40, 50 * pi - 50, 60])
    assert values(results["OUTPUT"], "chainage")[-1] == pytest.approx(results["LENGTH"])
    assert values(run("alignment", TRANSITION=30, **given)["ARC"], "length").count(30) == 4
    assert "longest transition that fits all" in refusal("alignment", TRANSITION=150, **given)
    assert "2 lengths" in refusal("alignment", TRANSITIONS="40", **given)
