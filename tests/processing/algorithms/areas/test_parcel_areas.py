import re
from math import pi

import numpy as np
import pytest

from qgis_support import Log, layer, records, rectangle, refusal, run
from support import CZECH_PLACE, SLOVAK_PLACE, needs_shared, rows

EAST, NORTH = -745_000, -1_045_000


HECTARE = rectangle(EAST, NORTH, 100, 100)


def areas(source, log=None, **more):
    return records(run("parcelareas", log, INPUT=source, **more)["OUTPUT"])


def placed(wkt):
    """Moves a shape written as [e n] pairs to Prague."""
    return re.sub(r"\[(\S+) (\S+?)\]", lambda m: f"{EAST + float(m[1])} {NORTH + float(m[2])}", wkt)


@needs_shared
def test_real_parcels_round_to_their_registered_areas():
    table = rows("parcels/jama.csv") + rows("parcels/saladin.csv")
    given = {
        name: [row[name] for row in table]
        for name in ("registered", "quality", "area_code", "area_gdal")
    }
    found = areas(
        layer([row["wkt"] for row in table], **given),
        REGISTERED_FIELD="registered",
        QUALITY_FIELD="quality",
    )
    differences = np.abs([parcel["area_diff"] for parcel in found if parcel["area_code"] == "2"])
    assert (len(differences), sum(differences == 0), sum(differences <= 2)) == (488, 479, 487)
    assert [parcel["area_ok"] for parcel in found] == [True] * 759
    assert max(abs(parcel["area_exact"] - float(parcel["area_gdal"])) for parcel in found) < 1e-4


def halves(count):
    corners = np.round(np.random.default_rng(3).uniform(-30_000, 30_000, (count, 2)), 2)
    return [
        rectangle(*(corner + place), 2.5, 5)
        for corner in corners
        for place in (CZECH_PLACE, SLOVAK_PLACE)
    ]


def test_an_exact_half_goes_up_wherever_it_lies():
    slanted = [
        f"POLYGON (({e:.2f} {n:.2f}, {e + 1.5:.2f} {n + 2:.2f}, {e - 2.5:.2f} {n + 5:.2f}, "
        f"{e - 4:.2f} {n + 3:.2f}, {e:.2f} {n:.2f}))"
        for e, n in np.round(np.random.default_rng(8).uniform(-13e5, -2e5, (500, 2)), 2)
    ]
    assert {parcel["area_m2"] for parcel in areas(layer(halves(300) + slanted))} == {13}
    small = [rectangle(EAST, NORTH, 2.5, 4.999), rectangle(EAST, NORTH, 0.1, 0.1)]
    assert [parcel["area_m2"] for parcel in areas(layer(small))] == [12, 1]


@pytest.mark.parametrize("crs", ["EPSG:4258", "EPSG:3857", "EPSG:5513"])
def test_the_area_is_that_of_the_plane_in_any_crs(crs):
    moved = run("reproject", INPUT=layer([HECTARE, *halves(100)]), TARGET_CRS=crs)["OUTPUT"]
    found = areas(moved)
    assert found[0]["area_exact"] == pytest.approx(10_000, abs=0.002)
    assert {parcel["area_m2"] for parcel in found[1:]} == {13}


@pytest.mark.parametrize(
    ("wkt", "area", "perimeter"),
    [
        ("CURVEPOLYGON (CIRCULARSTRING ([0 0], [20 0], [0 0]))", 100 * pi, 20 * pi),
        (
            "CURVEPOLYGON (CIRCULARSTRING ([10 0], [6 8], [-10 0], [0 -10], [10 0]))",
            100 * pi,
            20 * pi,
        ),
        (
            "CURVEPOLYGON (COMPOUNDCURVE (CIRCULARSTRING ([10 0], [8 -6], [0 10]), ([0 10], [0 0], "
            "[10 0])))",
            75 * pi,
            15 * pi + 20,
        ),
        (
            "CURVEPOLYGON (COMPOUNDCURVE (CIRCULARSTRING ([10 0], [8 6], [0 10]), ([0 10], [10 "
            "10], [10 0])))",
            None,
            None,
        ),
        (
            "CURVEPOLYGON (COMPOUNDCURVE (CIRCULARSTRING ([0 0], [5 0], [10 0]), ([10 0], [0 10], "
            "[0 0])))",
            50,
            20 + 200**0.5,
        ),
        (
            "MULTISURFACE (CURVEPOLYGON (([0 0], [30 0], [30 30], [0 30], [0 0]), CIRCULARSTRING "
            "([5 9], [9 9], [5 9])))",
            900 - 4 * pi,
            120 + 4 * pi,
        ),
        (
            "MULTIPOLYGON ((([0 0], [9 0], [9 9], [0 9], [0 0]), ([1 1], [4 1], [1 5], [1 1])), "
            "(([20 0], [23 0], [20 4], [20 0])))",
            81,
            60,
        ),
    ],
)
def test_arcs_holes_and_parts_against_closed_formulas(wkt, area, perimeter):
    parcel = areas(layer([placed(wkt)]))[0]
    expected = (area or 100 - 25 * pi, perimeter or 20 + 5 * pi)
    assert (parcel["area_exact"], parcel["perimeter"]) == pytest.approx(expected, abs=1e-7)


def test_optional_fields_sigma_and_shrinkage():
    parcel = areas(layer([HECTARE]), GROUND_AREA=True, OTHER_UNITS=True, ASSUMED_HEIGHT=0)[0]
    assert parcel["area_sigma"] == pytest.approx(0.14 * 2**0.5 * 100)
    assert parcel["area_ground"] == pytest.approx(10_000 / 0.999903**2, abs=0.03)
    assert (parcel["area_ha"], parcel["area_jitro"]) == pytest.approx((1, 10_000 / 5754.642))
    assert areas(layer([HECTARE]), SHRINKAGE_Y=0.704, SHRINKAGE_X=0.7)[0]["area_m2"] == 10_140


SK = {"RULES": "SK 461/2009"}


LIMITS = [({"QUALITY": code}, limit) for code, limit in zip(range(3, 9), (2, 44, 132, 33, 88, 220))]


for rules, kind, limits in (
    (SK, "numeric", {1000: 41.6, 1250: 52.5, 2000: 83.2, 2500: 104, 5000: 208}),
    (
        SK,
        "graphic",
        {
            1000: 83.2,
            1250: 104,
            1440: 119.8,
            2000: 166.4,
            2500: 208,
            2880: 239.6,
            3600: 299,
            5000: 416,
            7200: 599,
        },
    ),
    (
        {"RULES": "CZ 2002"},
        "numeric",
        {1000: 27, 1250: 38, 1440: 38, 2000: 54, 2500: 97, 2880: 97, 5000: 130},
    ),
    (
        {"RULES": "CZ 2002"},
        "graphic",
        {1000: 23, 1250: 34, 1440: 34, 2000: 46, 2500: 68, 2880: 68, 5000: 119},
    ),
):
    LIMITS += [
        ({**rules, "MAP_TYPE": kind, "MAP_SCALE": scale}, limit) for scale, limit in limits.items()
    ]


@pytest.mark.parametrize(("rules", "limit"), LIMITS)
def test_each_area_limit_at_its_edge(rules, limit):
    """P is a hectare: the larger area in Czechia, the registered one in Slovakia."""
    steps = [int(limit), int(limit) + 1]
    if rules.get("RULES") == SK["RULES"]:
        source = layer(
            [rectangle(EAST, NORTH, 100, 100 + step / 100) for step in steps], area=[10_000] * 2
        )
    else:
        source = layer([HECTARE] * 2, area=[10_000 - step for step in steps])
    found = areas(source, REGISTERED_FIELD="area", **rules)
    assert [parcel["area_limit"] for parcel in found] == pytest.approx([limit] * 2)
    assert [parcel["area_ok"] for parcel in found] == [True, False]


def test_bad_features_are_kept_with_a_reason_and_the_report_starts_with_failures(tmp_path):
    star = "POLYGON (([0 10], [6 -8], [-9 3], [9 3], [-6 -8], [0 10]))"
    bow = "POLYGON (([0 0], [9 9], [9 0], [0 5], [0 0]))"
    shapes = [
        placed(star),
        placed(bow),
        None,
        placed("POLYGON (([0 0], [1 1], [2 2], [0 0]))"),
        *[HECTARE] * 7,
    ]
    source = layer(
        shapes,
        parcel=[*"abcdefghij", "<b>k</b>"],
        area=["1"] * 4 + ["10 000", "10000,0", "about 5", None, "10000", "10000", "9000"],
        code=["3"] * 8 + ["9", None, "6; 4"],
    )
    log, report = Log(), tmp_path / "areas.html"
    found = areas(source, log, REGISTERED_FIELD="area", QUALITY_FIELD="code", REPORT=str(report))
    assert [parcel["area_m2"] for parcel in found] == [None] * 4 + [10_000] * 7
    assert [parcel["area_ok"] for parcel in found] == [None] * 4 + [True, True] + [None] * 4 + [
        False
    ]
    assert [bool(parcel["reason"]) for parcel in found] == [True] * 4 + [False] * 2 + [True] * 4 + [
        False
    ]
    assert found[-1]["area_limit"] == 44
    html = report.read_text(encoding="utf-8")
    assert "<b>k" not in html
    assert html.index("<td>&lt;b&gt;k") < html.index("<td>a</td>") < html.index("<td>e</td>")
    assert "357/2013 Sb." in html
    assert "over the limit: 1" in log
    assert "MAP_SCALE" in refusal("parcelareas", INPUT=source, MAP_SCALE=1440, **SK)
