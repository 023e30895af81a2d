import pytest

from qgis_support import Log, coordinates, layer, records, refusal, run, values
from samples_cadastre import EAST, NORTH, garden, lines

WEST_SIDE = [(-5, 0), (-5, 9)]


def test_the_line_is_rounded_and_gives_the_plan_the_reported_area():
    log = Log()
    found = run("divideparcel", log, INPUT=garden(), AREA=123.45, PARALLEL_TO=lines(WEST_SIDE))
    assert coordinates(found["OUTPUT"])[:, 0].tolist() == [EAST + 6.17] * 2
    assert (found["AREA_CUT"], found["AREA_LEFT"]) == pytest.approx((123.4, 476.6))
    assert records(found["OUTPUT"])[0]["area_diff"] == pytest.approx(-0.05)
    assert "123.40 m² are cut off (-0.05 m²" in log
    plan = run("geometricplan", PARCELS=garden(), LINES=found["OUTPUT"])["OUTPUT"]
    assert values(plan, "area_exact") == pytest.approx([476.6, 123.4])


def test_a_point_and_a_parcel_may_be_in_another_crs():
    parcel = run("reproject", INPUT=garden(), TARGET_CRS="EPSG:4258")["OUTPUT"]
    corner = f"{EAST},{NORTH} [EPSG:5514]"
    found = run("divideparcel", INPUT=parcel, AREA=150, THROUGH=corner, SOLUTION=2)
    ends = {tuple(end) for end in (coordinates(found["OUTPUT"]) - (EAST, NORTH)).tolist()}
    assert ends == {(0, 0), (30, 10)}


def test_what_cannot_be_divided_is_named():
    given = {"INPUT": garden(), "AREA": 100, "PARALLEL_TO": lines(WEST_SIDE)}
    crossed = layer(["POLYGON ((0 0, 9 9, 9 0, 0 7, 0 0))"])
    for changed, cause in (
        ({"AREA": 700}, "Parcel 7: The area to cut off must be"),
        ({"SOLUTION": 3}, "at most 2"),
        ({"PARALLEL_TO": None}, "Set one of"),
        ({"PARALLEL_TO": lines([(0, 0), (5, 5), (9, 0)])}, "one straight line"),
        ({"PARALLEL_TO": lines(WEST_SIDE, WEST_SIDE)}, "one straight line"),
        ({"INPUT": crossed}, "crosses itself"),
        ({"INPUT": garden(registered="much")}, "registered cannot be “much”"),
    ):
        assert cause in refusal("divideparcel", **{**given, **changed})
