from qgis_support import layer, rectangle, refusal, run, values

EAST, NORTH = -745_000, -1_045_000


def test_parts_add_up_to_the_registered_area():
    parts = [rectangle(EAST, NORTH, width, 10) for width in (60, 30, 10)]
    source = layer(parts, code=[0, 0, 2])
    found = run(
        "balanceareas",
        INPUT=source,
        REGISTERED=1030,
        QUALITY=8,
        AREA_CODE_FIELD="code",
        REPORT="TEMPORARY_OUTPUT",
    )
    assert values(found["OUTPUT"], "area_final") == [620, 310, 100]
    assert "over the limit" in refusal("balanceareas", INPUT=source, REGISTERED=1003)
    two = layer(parts, old=["a", "b", "a"], area=["702", "299", "702"])
    found = run("balanceareas", INPUT=two, GROUP_FIELD="old", REGISTERED_FIELD="area")
    assert values(found["OUTPUT"], "area_final") == [602, 299, 100]
