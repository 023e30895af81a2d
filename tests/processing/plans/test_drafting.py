"""Plans on a made-up export, each through the writer and the check of its change file.

`made_changes` has the map. Its corners have the code 4, and the record 57 has 10/1, 10/2 and st. 6.
"""

from datetime import datetime
from math import pi

import pytest

from change_meaning import CANCELLED, either_way, lines, number, point_name
from krovak_toolbox.core.cadastre.change.change_rows import change_of
from krovak_toolbox.core.cadastre.geometry.edges import straight
from krovak_toolbox.core.cadastre.geometry.overlay import NewLine
from krovak_toolbox.core.cadastre.papers.rows import _differences
from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.formats.cadastre.vfk.change_writer import change_file
from krovak_toolbox.core.formats.cadastre.vfk.rows import read_export
from krovak_toolbox.core.plane.places import Point
from krovak_toolbox.core.points.typed_lines import renumbered
from krovak_toolbox.processing.plans.drafting import draft_plan
from made_changes import BEND, CONTROL, HOUSE, ORIGIN, A, B, C, D, E, F, G, H, MadeExport
from real_plans import change_rows, order_of


class World:
    """An export that a test may edit before its first plan. Typed texts name corners as {A}."""

    def __init__(self, folder):
        self.made, self._path = MadeExport(), folder / "export.vfk"
        for code, kind in {1018: 4, 1032: 1, 1033: 7, 402: 7}.items():
            self.made.put("TYPPPD", KOD=code, TYP_PRVKU=kind)
        for row in self.made["SOBR"]:
            row["KODCHB_KOD"] = "8" if row["ID"] == self.made.point(B) else row["KODCHB_KOD"]

    def plan(self, *places, quality=3, **given):
        self._path.write_text(self.made.text(), encoding="utf-8")
        corners = dict(zip("ABCDEFGH", (A, B, C, D, E, F, G, H)), **dict(zip("PQRS", HOUSE)))
        names = {
            letter: point_name(self.made.find("SOBR", ID=self.made.point(place))[0])
            for letter, place in corners.items()
        }
        given = {k: v.format(**names) if k.isupper() else v for k, v in given.items()}
        points = [
            Point(str(at), (ORIGIN + z).imag, (ORIGIN + z).real, None, quality)
            for at, z in enumerate(places, 1)
        ]
        self.order = order_of(read_export([self._path], print), "", points, **given)
        draft = draft_plan(self.order)
        self.said = " ".join(finding.text for finding in draft.findings)
        self.change, self.verdict = change_rows(self.order, draft.plan)
        return draft.plan

    def refusal(self, *places, **given):
        with pytest.raises(KrovakError) as caught:
            self.plan(*places, **given)
        return str(caught.value)

    def lines(self, block, context="3"):
        found = lines(self.change, block, context, name=lambda row: near(row.place))
        return {points for _, points in either_way(found)}

    def point(self, own, block="SOBR"):
        rows = [r for r in self.change.rows(block) if point_name(r) == f"57-{own}"]
        return [(near(row.place), row.whole("KODCHB_KOD")) for row in rows]

    def rows(self, block, context):
        return [row for row in self.change.rows(block) if row["PRIZNAK_KONTEXTU"] == context]


def near(place):
    return complex(round((place - ORIGIN).real, 2), round((place - ORIGIN).imag, 2))


def sides(*places):
    return set(map(frozenset, zip(places, places[1:])))


def areas(plan):
    return {new.parcel.number: new.final for new in plan.new}


@pytest.fixture
def world(tmp_path):
    return World(tmp_path)


def test_the_open_record_and_its_reserved_numbers_are_the_default(world):
    assert areas(world.plan(10, 10 + 20j, JOINS="1 2")) == {"10/1": 400, "10/2": 200}
    assert [number(row) for row in world.rows("PAR", CANCELLED)] == ["10"]
    assert world.lines("HP", CANCELLED) == sides(A, B) | sides(D, E)
    assert world.lines("HP") == sides(A, 10, B) | sides(D, 10 + 20j, E) | sides(10, 10 + 20j)
    assert [row["TEXT"] for row in world.rows("OP", CANCELLED)] == ["10"]
    assert sorted(row["VYMERA"] for row in world.rows("BDP", "3")) == ["200", "400"]


def test_a_steep_line_is_produced_to_the_boundary_and_a_flat_one_dropped_on_it(world):
    plan = world.plan(10 + 0.3j, 16 + 10j, 5 + 19.8j, JOINS="1 2 3")
    assert [(near(fit.place), fit.is_intersection) for fit in plan.fits] == [
        (9.81, True),
        (5 + 20j, False),
    ]
    assert [(round(fit.shift, 2), fit.limit) for fit in plan.fits] == [(0.36, 2.0), (0.2, 0.52)]
    assert "Point 1 was moved by 0.36 m" in world.said
    assert world.point(1) + world.point(1, "SPOL") == [(9.81, 8), (10 + 0.3j, None)]
    assert world.point(2) + world.point(2, "SPOL") == [(16 + 10j, None), (16 + 10j, 3)]


def test_a_point_marked_for_good_keeps_its_code_and_gets_a_stone(world):
    world.plan(10 + 0.05j, 10 + 20j, JOINS="1 2", MARKED="1")
    assert world.point(1) + world.point(1, "SPOL") == [(10, None), (10, 3)]
    assert [row["TYPPPD_KOD"] for row in world.rows("DPM", "3")] == ["105"]
    assert world.point(2) == [(10 + 20j, 4)] and "worse quality code" in world.said


def test_a_point_past_the_limit_is_not_moved(world):
    assert "0.53 m from the nearest boundary" in world.refusal(10, 10 + 19.47j, JOINS="1 2")
    assert areas(world.plan(10, 10 + 19.48j, JOINS="1 2")) == {"10/1": 400, "10/2": 200}
    text = world.refusal(10, 10 + 19j, 20, JOINS="1 2 3", ON_BOUNDARY="2")
    assert "Point 2 at Y 745019.00 X 1045010.00 would have to move" in text


def test_a_corner_of_a_house_goes_into_the_boundary_only_from_under_ten_centimetres(world):
    house = 10 + 0.04j, 20 + 0.15j, 20 + 8j, 10 + 8j
    plan = world.plan(*house, JOINS="building: 1..4")
    assert [fit.surveyed.number for fit in plan.fits] == ["1"] and areas(plan)["st. 6"] == 79
    assert not world.plan(*house, JOINS="budova: 1 2 3 4", ON_BOUNDARY="-1").fits


def test_a_line_that_ends_by_an_old_corner_ends_in_it(world):
    world.plan(0.03 + 0.04j, 20 + 20j, JOINS="1 2")
    assert frozenset((A, 20 + 20j)) in world.lines("HP") and not world.point(1)
    assert "0.05 m from the old corner" in world.said


def test_a_building_takes_the_reserved_plot_and_leaves_the_land_its_number(world):
    plan = world.plan(1 + 1j, 29 + 1j, 29 + 19j, 1 + 19j, JOINS="building: 1..4")
    assert areas(plan) == {"st. 6": 504, "10": 96}
    assert [(row["TYPPPD_KOD"], row["BUD_ID"]) for row in world.rows("OB", "3")] == [("404", "0")]
    assert [row["VYMERA"] for row in world.rows("BDP", "3")] == ["96"]
    numbers = [row["TEXT"] for row in world.rows("OP", "3") if row["OPAR_TYPE"] == "PC"]
    assert sorted(numbers) == ["10", "6"]  # the old number now lies under the house


def test_a_narrow_parcel_gets_its_number_outside_with_a_leader(world):
    world.plan(1, 1 + 20j, JOINS="1 2")
    labels = {r["TYPPPD_KOD"]: r for r in world.rows("OP", "3") if r["TEXT"] != "10/1"}
    start, tip = (near(row.place) for row in world.change.rows("SBM"))
    assert (labels["18"]["VELIKOST"], near(labels["18"].place)) == ("0.2", start)
    assert 0 < start.real < 1 and not 0 <= tip.real <= 1 and near(labels["1033"].place) == tip
    assert labels["1018"]["TEXT"] == "10/2"


def test_a_merger_keeps_the_sides_of_a_building_as_inner_lines(world):
    assert areas(world.plan(MERGED="st.5, 11")) == {"11": 800}
    assert world.lines("HP", CANCELLED) == world.lines("DPM") == sides(*HOUSE, HOUSE[0])
    assert not world.lines("HP") and not world.lines("OB", CANCELLED)


def test_a_merger_adds_up_the_registered_soil_shares(world):
    world.plan(MERGED="10 11")
    shares = {row["BPEJ_KOD"]: row["VYMERA"] for row in world.rows("BDP", "3")}
    assert shares == {"55600": "1100", "55700": "200"}
    assert len(world.rows("BDP", CANCELLED)) == 3


def test_several_soil_units_without_their_lines_are_not_guessed(world):
    world.made["RECI"].clear()
    assert "BPEJ" in world.refusal(60, 60 + 20j, JOINS="1 2")


def test_a_cut_arc_gets_numbered_middles_in_centimetres(world):
    world.made["RECI"].clear()
    plan = world.plan(lines=[NewLine("line", straight([ORIGIN + 70 + 4j, ORIGIN + 88 + 4j]))])
    arcs = [points for _, points in lines(world.change, "HP", name=lambda r: r.place)]
    assert sorted(map(len, arcs)) == [2, 2, 2, 3, 3] and frozenset((H, BEND, G)) in world.lines(
        "HP", CANCELLED
    )
    computed = {parcel.number: parcel.computed for parcel in world.verdict.parcels}
    assert all(computed[new.parcel.number] == pytest.approx(new.exact) for new in plan.new)


def test_a_typed_arc_stays_an_arc(world):
    plan = world.plan(5, 10 + 5j, 15, JOINS="1 ( 2 ) 3")
    assert min(new.exact for new in plan.new) == pytest.approx(25 * pi / 2)
    assert frozenset((5, 10 + 5j, 15)) in world.lines("HP")


def test_a_line_through_a_control_point_gets_a_detail_point_there(world):
    world.plan(5, 5 + 20j, JOINS="1 0-1 2")
    assert world.point(3) == [(CONTROL, 4)]


def test_a_line_to_a_corner_that_is_a_control_point_ends_in_a_detail_point_there(world):
    world.made.find("SOBR", ID=world.made.point(A))[0]["CISLO_ZPMZ"] = "0"
    world.plan(JOINS="{A} {E}")
    assert world.point(1) == [(A, 4)] and not world.lines("HP", CANCELLED)


@pytest.mark.parametrize("is_labelled", [True, False])
def test_a_neighbour_all_round_the_export_is_not_taken_for_its_inside(world, is_labelled):
    for row in world.made["HP"]:
        is_inner = row.get("PAR_ID_2") in world.made.ids.values()
        if row["PAR_ID_1"] in world.made.ids.values() and not is_inner:
            row["PAR_ID_2"] = "15"
    if is_labelled:
        world.made.label(15, "15", -9 + 9j)
    assert areas(world.plan(10, 10 + 20j, JOINS="1 2")) == {"10/1": 400, "10/2": 200}


def test_a_wall_replaces_the_side_between_its_ends(world):
    world.made["RECI"].clear()
    world.made["BDP"].clear()
    wall = "{Q} 1 2 {R}"
    plan = world.plan(60 + 5j, 60 + 15j, JOINS=f"{wall}\nwall: {wall}", change="move")
    assert areas(plan) == {"11": 650, "st. 5": 150}
    assert world.lines("OB") == world.lines("HP") == sides(HOUSE[1], 60 + 5j, 60 + 15j, HOUSE[2])
    assert world.lines("OB", CANCELLED) == sides(*HOUSE[1:3]) and not world.lines("DPM")


def test_an_outbuilding_alone_changes_no_area(world):
    plan = world.plan(10 + 5j, 14 + 5j, 14 + 9j, 10 + 9j, JOINS="outbuilding: 1..4")
    assert areas(plan) == {"10": 600} and len(world.lines("DPM")) == 4
    assert [row["DPM_TYPE"] for row in world.rows("DPM", "3") if row.place] == ["BPP"]


def test_an_inner_line_that_ends_on_a_boundary_puts_a_point_into_it(world):
    world.plan(10 + 0.03j, 10 + 9j, JOINS="inner: 1 2")
    assert world.lines("HP") == sides(A, 10, B) and world.lines("DPM") == sides(10, 10 + 9j)


def test_a_refined_corner_takes_the_building_and_the_stone_along(world):
    stone = {"TYPPPD_KOD": 105, "DPM_TYPE": "MEZ", "VELIKOST": 1, "UHEL": 0}
    world.made.add("DPM", BP_ID=world.made.point(HOUSE[0]), **stone)
    plan = world.plan(44.5 + 5j, REFINED="{P} = 1")
    assert areas(plan) == {"11": 698, "st. 5": 103}
    assert world.lines("OB") == world.lines("HP") == sides(HOUSE[3], 44.5 + 5j, HOUSE[1])
    assert [len(world.rows("DPM", context)) for context in "13"] == [1, 1]
    assert sum(int(row["VYMERA"]) for row in world.rows("BDP", "3")) == 698


def test_what_refining_adds_is_no_misclosure_of_a_division(world):
    world.made["RECI"].clear()
    plan = world.plan(44.3 + 5j, 50 + 5j, 50 + 15j, REFINED="{P} = 1", JOINS="2 3", change="divide")
    plot = next(old for old in plan.old if old.parcel.number == "st. 5")
    assert (plot.refined_by, [group.closure.misclosure for group in plan.groups]) == (4, [0])
    assert sum(size for size, *_ in _differences(plan)) == plan.difference


@pytest.mark.parametrize(
    ("places", "given", "message"),
    [
        ([44.26 + 5j], {"REFINED": "{P} = 1"}, "at Y 745005.00 X 1045045.00 would move by 0.74 m"),
        ([45 + 5j], {"REFINED": "7-77 = 1"}, "REFINED, line 1: The point 7-77 is neither"),
        ([45 + 5j], {"REFINED": "1 = {P}"}, "must be a corner of the map"),
        ([45 + 5j], {"REFINED": "{P} 1"}, "Write the old corner, ="),
        ([45 + 5j], {"REFINED": "{P} = 1", "quality": 4}, "must be surveyed with the code 3"),
        ([45 + 5j], {"REFINED": "{P} = 1\n\n{Q} = 1"}, "line 3: The point 1 at"),
        ([CONTROL], {"REFINED": "0-1 = 1"}, "is no corner of a parcel"),
        ([B], {"REFINED": "{B} = 1"}, "lacks the record or the outline of a parcel"),
        ([5 + 5j, 5 - 5j], {"JOINS": "easement 1: 1 2"}, "outside the given parcels at Y 7449"),
        ([5 + 5j, 9 + 5j], {"JOINS": "easement: 1 2"}, "needs EASEMENT_WIDTH"),
        (
            [5 + 5j, 20 + 5j, 5 + 6j, 20 + 6j],
            {"JOINS": "easement 1: 1 2\neasement 1: 3 4"},
            "Easements overlap at Y 745005.50",
        ),
        ([5, 9 + 9j], {"JOINS": "fence: 1 2"}, "“fence” is no kind of line"),
        ([5, 9 + 9j], {"JOINS": "inner 2: 1 2"}, "Only an easement has a width"),
        ([5, 9 + 9j], {"JOINS": "1 (2)"}, "stands between its two ends"),
        ([5, 9 + 9j], {"JOINS": "1 1"}, "at least two different points"),
        ([5 + 5j, 9 + 9j], {"JOINS": "wall: 1 2"}, "belongs to no registered building"),
        ([], {"JOINS": "removed: {A} {E}"}, "no inner line to remove"),
        ([], {"MERGED": "10 99"}, "no outline of 99"),
        ([], {"MERGED": "10 12"}, "pieces that do not adjoin"),
        ([], {}, "Nothing says what is to change"),
        ([5, 5 + 20j], {"JOINS": "1 2", "NUMBERS": "10/2 = 10/3"}, "reserved for the survey"),
        ([5, 5 + 20j], {"JOINS": "1 2", "NUMBERS": "10/2 = 10/9"}, "Check 1:"),
        ([5, 5 + 20j], {"JOINS": "1 2", "LENGTHS": "1 2"}, "the measured length"),
    ],
)
def test_what_cannot_be_made_is_refused_with_its_cause(world, places, given, message):
    assert message in world.refusal(*places, **given)


def test_an_easement_gets_a_point_at_each_crossing_and_splits_no_boundary(world):
    plan = world.plan(20 + 3j, 40 + 3j, JOINS="břemeno 1,5: 1 2")
    parts = {part.parcel.number: part.area for part in plan.easements[0].parts}
    assert parts == pytest.approx({"10": 30, "11": 30}) and not world.change.rows("HP")
    codes = {near(corner.point.place): corner.point.quality for corner in plan.corners}
    assert (len(codes), codes[30 + 1.5j], codes[30 + 4.5j], codes[20 + 1.5j]) == (6, 8, 8, 3)


def test_an_easement_along_a_boundary_uses_its_corners_and_is_drawn_only_off_it(world):
    plan = world.plan(20, 40, 40 + 2j, 20 + 2j, JOINS="easement: 4 3 2 1 4")
    assert world.lines("ZVB") == sides(20, B, 40, 40 + 2j, 30 + 2j, 20 + 2j, 20)
    assert len(plan.easements[0].free_edges) == 4


def test_easements_on_one_parcel_get_letters_and_a_branch_joins_its_cable(world):
    places = 5 + 5j, 25 + 5j, 15 + 5j, 15 + 12j, 25 + 15j, 75 + 10j
    joins = "easement: 1 2\neasement: 3 4\neasement 2: 5\neasement: 6"
    plan = world.plan(*places, JOINS=joins, easement_width=1.0)
    assert [easement.letter for easement in plan.easements] == ["A", "B", ""]
    found = [easement.parts[0].area for easement in plan.easements]
    assert found[0] == pytest.approx(52) and 0.95 * 4 * pi < found[1] < 4 * pi


def test_an_easement_lies_on_the_parcels_of_the_new_state(world):
    plan = world.plan(10, 10 + 20j, 5 + 9j, 15 + 9j, JOINS="1 2\neasement 1: 3 4")
    assert {part.parcel.number for part in plan.easements[0].parts} == {"10/1", "10/2"}
    assert len(world.lines("HP")) == 5


def test_a_measured_length_is_held_against_its_limit(world):
    plan = world.plan(10 + 5j, 20 + 5j, 20 + 9j, JOINS="building: 1..3", LENGTHS="1 2 = 10,30")
    assert plan.lengths[0].limit == pytest.approx(2 * 0.14 * 2**0.5 * 22.3 / 30.3)
    assert "10.30 m were measured, and the coordinates give 10.00 m" in world.said


def test_the_file_is_utf8_with_the_exports_headings_and_quoted_text(world):
    plan = world.plan(10, 10 + 20j, JOINS="1 2")
    change = change_of(plan, world.order.export.office)
    content = change_file(change, "Křovák", 'A "B";\n&K', datetime(2026, 5, 3, 10, 32, 31))
    text = content.decode().split("\r\n")
    assert text[:4] == [
        '&HVYTVORENO;"03.05.2026 10:32:31"',
        '&HPUVOD;"Křovák"',
        '&HCODEPAGE;"UTF-8"',
        '&HJMENO;"A ""B""; &K"',
    ]
    blocks = " ".join(line[2:].partition(";")[0] for line in text if line.startswith("&B"))
    assert blocks == "PAR BDP SOBR SBP SBM HP OP OB DPM OBBP ZPMZ ZVB SPOL"
    assert text[-2:] == ["&K", ""] and "&DZPMZ" in content.decode()


def test_typed_points_follow_a_renumbering_and_nothing_else_does():
    def now(number):
        return {"2": "22", "12": "7"}.get(number, number)

    assert renumbered("easement 2: 1..3 (12)\n4..6 2-2 -2", now) == (
        "easement 2: 1 22 3 (7)\n4..6 2-2 -22"
    )
    assert renumbered("1 2 = 12", now, are_lengths=True) == "1 22 = 12"
