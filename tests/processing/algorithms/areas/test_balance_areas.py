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


def strips(*widths, **attributes):
    return layer([rectangle(EAST, NORTH, width, 10) for width in widths], **attributes)


def test_a_group_of_graphic_parcels_has_twice_the_limit():
    source = strips(30, 30, 20, 20, old=list("aabb"), area=[612, 612, 408, 408], sheet=[7] * 4)
    given = {"INPUT": source, "GROUP_FIELD": "old", "REGISTERED_FIELD": "area", "QUALITY": 6}
    assert "over the limit of 10.42" in refusal("balanceareas", **given)
    found = run("balanceareas", OWNER_FIELD="sheet", **given)
    assert values(found["OUTPUT"], "area_final") == [306, 306, 204, 204]
    surveyed = refusal("balanceareas", OWNER_FIELD="sheet", OLD_CODE_FIELD="sheet", **given)
    assert "over the limit of 12.58" in surveyed


def test_no_part_moves_past_its_own_limit():
    source = strips(60, 40, quality=[8, 3])
    assert "by 8 m², over its own limit of 2.00" in refusal(
        "balanceareas", INPUT=source, REGISTERED=1020
    )


def test_the_parts_of_a_surveyed_parcel_are_balanced_to_it_first():
    source = strips(
        *(0.54, 59.46, 0.54, 39.46, 5),
        old=list("aabbc"),
        area=[610, 610, 405, 405, 52],
        new=["st. 1", "a", "st. 1", "b", "b"],
        code=[2, 0, 2, 0, 0],
    )
    fields = {"GROUP_FIELD": "old", "REGISTERED_FIELD": "area", "AREA_CODE_FIELD": "code"}
    found = run("balanceareas", INPUT=source, QUALITY=8, NEW_PARCEL_FIELD="new", **fields)
    assert values(found["OUTPUT"], "area_final") == [6, 604, 5, 400, 52]
