"""Choosing and checking corners on the made-up export, whose points all have the code 4."""

import re
from cmath import rect
from functools import cache
from math import pi
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

import pytest

from krovak_toolbox.core.cadastre.change_check.checking import check_change
from krovak_toolbox.core.cadastre.identical_points import judge_tie, tie_to_map
from krovak_toolbox.core.cadastre.plan.typed import TypedLine
from krovak_toolbox.core.cadastre.staking.computation import StakingTask, set_out
from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.findings import Severity
from krovak_toolbox.core.formats.cadastre.vfk.rows import read_export
from krovak_toolbox.core.plane.places import Point
from krovak_toolbox.core.points.numbers import Numbering
from made_changes import AREA, ORIGIN, RECORD, A, B, C, D, E, MadeExport, coordinates

NUMBERING = Numbering(str(AREA), RECORD)
TYPED = ("numbers", "pairs", "lengths", "marks", "stations")


@cache
def export():
    """B is 1-3, and has a surveyed place 5 cm from the map's. A side of 250 m leaves D."""
    made = MadeExport()
    made.line(D, D + 250j, PAR_ID_1=13)
    (row,) = made.find("SOBR", CISLO_BODU=3)
    made.put("SPOL", **{**row, **coordinates(ORIGIN + B + 0.05), "KODCHB_KOD": ""})
    with TemporaryDirectory() as folder:
        (Path(folder) / "export.vfk").write_text(made.text(), encoding="utf-8")
        return read_export([Path(folder) / "export.vfk"], lambda _: None)


def staked(numbers, measured=(), **more):
    more = {"numbers": numbers, **more}
    for name in more.keys() & TYPED:
        more[name] = [TypedLine(text, "line") for text in more[name].splitlines()]
    points = [Point.at(number, ORIGIN + place) for number, place in dict(measured).items()]
    staking, findings = set_out(StakingTask(export().office, NUMBERING, measured=points, **more))
    return staking, "\n".join(f"{f.severity.name} {f.text}" for f in findings)


def places(staking):
    return {corner.point.place - ORIGIN for corner in staking.corners}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1-2, 000010003;999901000010002", {A, B}),
        ("1-2..1-3", {A, B}),
        ("parcel: 10", {A, B, D, E}),
        ("Parcela:10\n1-4", {A, B, C, D, E}),
        ("mezi: 10 11", {B, E}),
    ],
)
def test_corners_are_chosen_in_any_spelling_and_each_once(text, expected):
    staking, _ = staked(text)
    assert (places(staking), len(staking.corners)) == (expected, len(expected))


def test_a_building_plot_an_arc_and_a_hole_have_their_corners():
    counts = [len(staked(t)[0].corners) for t in ("St.5", "between: 11 st. 5", "parcel: 11, 12")]
    assert counts == [4, 4, 11]


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"numbers": "9-9"}, "no single point 9-9"),
        ({"numbers": "10"}, "as in parcel: 839"),
        ({"numbers": "parcel: 99"}, "no outline of 99"),
        ({"numbers": "between: 10 12"}, "10 has no common boundary with 12"),
        ({"numbers": "between: 10 10"}, "Name two parcels"),
        ({"numbers": "field: 10"}, "Before a colon"),
        ({"numbers": "999901000000001"}, "on no parcel's boundary"),
        ({"numbers": ","}, "Name the corners"),
        ({"numbers": "1-2", "marks": "1-3 = kolík"}, "not among the corners to set out: 1-3"),
        ({"numbers": "1-2", "marks": "850101/1234"}, "birth number"),
        ({"numbers": "1-2", "pairs": "1-2 = 1-3"}, "one that you have measured"),
        ({"numbers": "1-2", "stations": "1-3"}, "Write the station"),
    ],
)
def test_what_cannot_be_set_out_is_refused_with_its_cause(given, cause):
    with pytest.raises(KrovakError, match=re.escape(cause)):
        staked(**given)


def test_each_corner_names_its_parcels_and_a_missing_neighbour():
    staking, told = staked("1-4\nst. 5")
    found = [(corner.names, corner.lacks_neighbour) for corner in staking.corners[:2]]
    assert found == [(("11", "12"), True), (("st. 5", "11"), False)]
    assert "meets in these corners: 1-4." in told


def test_a_corner_is_set_out_from_its_surveyed_place_unless_the_map_is_asked_for():
    (usual, told), (mapped, _) = staked("1-3"), staked("1-3", from_map=True)
    assert usual.corners[0].target == pytest.approx(ORIGIN + B + 0.05, abs=1e-6, rel=0)
    assert (mapped.corners[0].target, "1-3 (0.05 m)" in told) == (ORIGIN + B, True)


def test_measurements_pair_by_number_by_nearness_and_by_hand():
    measured = {"1-2": A + 5, "7": B + 0.06, "8": E + 2, "9": E + 0.1, "4001": 50j}
    staking, told = staked("parcel: 10", measured, pairs="1-7 = 8")
    pairs = {(check.old.number, check.measured.number) for check in staking.checks}
    assert pairs == {("1-2", "1-2"), ("1-3", "7"), ("1-7", "8")}
    assert told.count("FAULT") == 2
    assert "yet (§ 88(2)): 1-6" in told
    assert staked("1-3", measured, radius=0)[0].checks == []


@pytest.mark.parametrize(("off", "said"), [(0.39, "PASSED"), (0.73, "code 3"), (0.74, "FAULT")])
def test_a_mark_is_judged_by_its_code_and_warned_of_by_that_of_a_survey(off, said):
    assert said in staked("1-2", {"1": A + off})[1]


def test_lengths_are_checked_from_the_places_that_are_set_out():
    staking, told = staked("parcel: 10", lengths="1-2 1-3 = 30.05\n1-6 1-7 = 30.7\n1-2 1-6 = 20.4")
    assert staking.lengths[0].computed == pytest.approx(30.05)
    assert [length.is_within for length in staking.lengths] == [True, False, True]
    assert (staking.unchecked, "Check them: 1-2 – 1-6" in told) == ([], True)


def test_marks_over_200_metres_apart_are_warned_of():
    far = export().office.numbered[export().office.id_at[ORIGIN + D + 250j]].number
    assert "250.00 m apart" in staked(f"1-6 {far}")[1]
    assert "200 m" not in staked("parcel: 10")[1]


def test_a_mark_is_for_all_corners_or_for_some():
    staking, _ = staked("1-2 1-3 1-4", marks="1-3 = kolík\nbarva", usual_mark="mezník")
    assert [corner.point.note for corner in staking.corners] == ["barva", "kolík", "barva"]


def test_polar_elements_turn_clockwise_and_are_on_the_ground():
    (set_up,) = staked("1-6", {"4001": A, "4002": 100}, stations="4001 4002")[0].set_ups
    assert set_up.rays[0][1:] == pytest.approx((pi / 2, 20 / set_up.scale))
    assert 0.9998 < set_up.scale < 0.9999


def test_the_change_has_only_points_and_a_new_place_only_within_its_limit():
    measured = {"1": A + 0.02, "2": A + 0.04, "3": D + 0.9}
    staking, told = staked("parcel: 10", measured, offers_places=True)
    change = staking.change(export().office)
    assert {block for block, rows in change.blocks.items() if rows} == {"SOBR", "SPOL", "ZPMZ"}
    new = [row for row in change.rows("SPOL") if row["CISLO_ZPMZ_MER"] == str(RECORD)]
    assert [(r["CISLO_BODU"], r["SOURADNICE_X"], r["KODCHB_KOD"]) for r in new] == [
        ("2", "1045000.03", "")
    ]
    assert (len(change.rows("SOBR")), len(change.rows("SPOL"))) == (4, 2)
    assert check_change(export().index, change).errors == []
    assert "the office decides" in told


def tied(old, offsets, details=(), code=3):
    pairs = [
        (Point(f"1-{at}", z.imag, z.real, None, code), Point.at(str(4000 + at), z + offset))
        for at, (z, offset) in enumerate(zip(old, offsets), 1)
    ]
    tie = tie_to_map(pairs, [Point.at(str(at), z) for at, z in enumerate(details, 1)], NUMBERING)
    return tie, [f.text for f in judge_tie(tie) if f.severity is Severity.FAULT]


@pytest.mark.parametrize(("code", "limit"), {3: 0.39, 4: 0.73, 5: 1.41, 6: 0.59, 8: 2.82}.items())
def test_an_identical_point_has_the_limit_of_its_code(code, limit):
    faults = [len(tied([0j, 50, 40j], [off] * 3, code=code)[1]) for off in (limit, limit + 0.01)]
    assert faults == [0, 3]


def test_two_points_within_their_limits_may_still_be_too_far_apart():
    (fault,) = tied([0j, 50, 40j], [-0.2, 0.2, 0])[1]
    assert "50.00 m apart in the map, and 50.40 m" in fault


def test_the_circle_has_three_quarters_of_the_longest_join_in_any_direction():
    random = Random(1)
    for _ in range(50):
        turn, way = (rect(1, random.uniform(0, 7)) for _ in range(2))
        old = random.sample([-40 * turn, 40 * turn, 30j * turn, 5 * turn], 4)
        tie, (fault,) = tied(old, [0] * 4, [60 * way, 60.02 * way])
        assert (tie.radius, abs(tie.centre)) == pytest.approx((60, 0))
        assert "brackets: 2 (0.02)." in fault


def test_a_large_set_needs_its_share_of_small_errors():
    old = [rect(50, at / 4) for at in range(21)]
    assert ["Only 0 %" in fault for fault in tied(old, [0.25] * 21)[1]] == [True]
    assert tied(old[:20], [0.25] * 20)[1] == []


@pytest.mark.parametrize("old", [[], [0j], [5j, 5j]])
def test_too_few_identical_points_are_refused(old):
    with pytest.raises(KrovakError, match="at least two"):
        tied(old, [0, 0.1])
