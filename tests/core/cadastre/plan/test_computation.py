from cmath import rect
from itertools import combinations
from math import pi

import numpy as np
import pytest

from krovak_toolbox.core.cadastre.geometry.edges import arc, straight
from krovak_toolbox.core.cadastre.geometry.overlay import NewLine
from krovak_toolbox.core.cadastre.geometry.shapes import length_of, turned
from krovak_toolbox.core.cadastre.parcels import Parcel
from krovak_toolbox.core.cadastre.plan.computation import make_plan
from krovak_toolbox.core.cadastre.plan.naming import NamingRequest, read_request
from krovak_toolbox.core.cadastre.plan.task import Task
from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.plane.places import Point
from krovak_toolbox.core.points.numbers import Numbering
from made_parcels import geos, line, parcel, place, star
from made_vfk import box

ACROSS = line((10, 0), (10, 20))


def plan(parcels, *lines, requests=(), log=None, **options):
    requests = [read_request(one, "typed") if isinstance(one, str) else one for one in requests]
    task = Task(parcels, lines, requests=requests, **options)
    made = make_plan(task)
    if log is not None:
        log += [finding.text for finding in made.findings]
    return made


def areas(made):
    return {one.parcel.number: one.final for one in made.new}


def parts(made):
    return [(part.old.parcel.number, part.new, part.letter, part.final) for part in made.parts]


def pair(**facts):
    return [parcel("1", box(0, 0, 30, 20), **facts), parcel("2", box(30, 0, 40, 20), **facts)]


def test_the_largest_piece_keeps_the_number_and_the_next_is_one_never_used():
    assert areas(plan(pair(), ACROSS)) == {"1/1": 400, "1/2": 200}
    old = [parcel("7/2", box(0, 0, 30, 20), last_subdivision=5), Parcel("7/8", cadastre="999901")]
    assert areas(plan(old[:1], ACROSS)) == {"7/2": 400, "7/6": 200}
    assert areas(plan(old, ACROSS)) == {"7/2": 400, "7/9": 200}
    full = [parcel("7/999", box(0, 0, 30, 20)), parcel("st. 90", box(99, 0, 9, 9))]
    assert areas(plan(full, ACROSS)) == {"7/999": 400, "8": 200}


def test_the_user_changes_numbers_letters_and_kinds():
    made = plan(pair(land_kind=5), ACROSS, requests=["1/2 = St.127"])
    assert [(n.parcel.number, n.parcel.land_kind) for n in made.new] == [("1", 5), ("st. 127", 13)]
    made = plan(pair(), ACROSS, requests=["1/2 = 1/1, 14, 17", "1 / 1 = 1/2"])
    assert areas(made) == {"1/2": 400, "1/1": 200}
    assert (made.new[1].parcel.land_kind, made.new[1].parcel.land_use) == (14, 17)
    made = plan(
        pair(), line((25, 0), (25, 20)), requests=[NamingRequest("row", place(27, 5), "2", "c")]
    )
    assert parts(made) == [("1", "1", "", 500), ("2", "2", "", 800), ("1", "2", "c", 100)]


@pytest.mark.parametrize(
    ("requests", "cause"),
    [
        (["1/2 = 2"], "pieces that do not adjoin"),
        (["1/7 = 5"], "Proposed are: 1/1, 1/2"),
        (["1/2 = <b>"], "no parcel number"),
        (["1/2 = a"], "Only a part that merges"),
        (["1/2 = 1/3, 99"], "The code 99"),
        (["1/2 = 1/3", "1/2 = 1/4"], "two numbers"),
        (["1/2"], "as in 12/3"),
        ([NamingRequest("row", place(-5, -5), "9")], "none of the parcels"),
    ],
)
def test_a_request_that_cannot_be_met_is_named(requests, cause):
    with pytest.raises(KrovakError, match=cause):
        plan(pair(), ACROSS, requests=requests)


def test_parcels_merge_in_each_of_three_ways():
    ring = line(*box(0, 0, 70, 20), (0, 0))
    old = pair(quality=8, off=9)
    for made in (plan(old), plan(old, requests=["1 = 2"]), plan(old, ring)):
        assert areas(made) == {"2": 1418}
        assert [part.is_whole and not part.letter for part in made.parts] == [True, True]
        assert length_of(made.cancelled_edges) == 20
    anew = plan(pair(), line((0, 5), (70, 5)), change="merge")
    assert areas(anew) == {"2/1": 1050, "2/2": 350}


def test_an_outline_across_a_gap_makes_a_parcel_on_each_side():
    old = [parcel("1", box(0, 0, 30, 20)), parcel("2", box(32, 0, 40, 20))]
    made = plan(old, line(*box(25, 5, 10, 10), (25, 5)))
    assert areas(made) == {"1/1": 550, "1/2": 50, "2/1": 770, "2/2": 30}


def test_a_remainder_keeps_the_number_that_its_larger_piece_gave_up():
    made = plan(pair(), line(*box(5, 0, 60, 20), (5, 0)))
    assert areas(made) == {"1": 100, "2/1": 1200, "2/2": 100}


def test_a_boundary_moves():
    bay = line((30, 5), (25, 5), (25, 15), (30, 15))
    log = []
    made = plan(pair(), bay, log=log)
    assert parts(made) == [("1", "1", "", 550), ("2", "2", "", 800), ("1", "2", "a", 50)]
    assert "The part a of 1 borders only 2" in log[0]
    assert areas(plan(pair(), bay, change="divide")) == {"1/1": 550, "1/2": 50}
    assert areas(plan(pair(), bay, requests=["a = 1/5"])) == {"1": 550, "1/5": 50}
    assert areas(plan(pair(), line((25, 0), (25, 20)), change="move")) == {"1": 500, "2": 900}


def test_a_plot_that_fronts_on_a_road_does_not_join_it():
    bay, old = line((30, 5), (25, 5), (25, 15), (30, 15)), pair()
    old[1].land_use = 17
    assert areas(plan(old, bay)) == {"1/1": 550, "1/2": 50}
    assert areas(plan(old, bay, change="move")) == {"1": 550, "2": 850}


def test_land_that_changes_its_owner_is_named():
    old, log = pair(title_sheet="12"), []
    plan(old, log=log)
    assert "title sheets" not in str(log)
    old[1].title_sheet = "13"
    plan(old, log=log)
    assert "Parcel 2 joins land of the title sheets 12, 13" in str(log)


def test_parcels_with_one_number_do_not_merge_unasked():
    old = [parcel("1/1", box(0, 0, 30, 20)), parcel("1/1", box(30, 0, 40, 20))]
    with pytest.raises(KrovakError, match="Several parcels have the number 1/1"):
        plan(old, line((0, 5), (70, 5)))


def test_detached_parts_and_old_points_without_numbers_are_named():
    old, log = parcel("1", box(0, 0, 30, 20), off=100), []
    old.shape += parcel("", box(50, 0, 10, 10)).shape
    assert areas(plan([old], ACROSS, log=log)) == {"1/1": 400, "1/2": 200, "1/3": 100}
    assert "detached part" in log[0] and "without a number in the list of coordinates: 4" in log[1]


def test_a_corner_at_the_origin_of_a_local_system_counts():
    old = Parcel("1", [[turned(straight([0j, 30j, 20 + 30j, 20 + 0j, 0j]), True)]], quality=3)
    made = plan([old], NewLine("l", straight([10j, 20 + 10j])), known=[Point("9", 0, 0, None, 8)])
    assert [one.parcel.area_code for one in made.new] == [2, 0]
    assert "9" in [corner.point.number for corner in made.corners]


def test_a_straight_cut_divides_an_enclave_but_straightens_a_bend():
    house = box(10, 5, 10, 10)
    old = [parcel("1", box(0, 0, 30, 20), house), parcel("st. 2", house)]
    assert areas(plan(old, line((13, 5), (13, 15)))) == {"st. 2/1": 70, "st. 2/2": 30}
    bend = [(30, 0), (32, 10), (30, 20)]
    old = [parcel("1", [(0, 0), *bend, (0, 20)]), parcel("2", [(70, 0), *bend, (70, 20)])]
    made = plan(old, line((30, 0), (30, 20)))
    assert areas(made) == {"1": 600, "2": 800}
    assert [c.point.place for c in made.corners if c.state == "cancelled"] == [place(32, 10)]


def test_parts_of_a_surveyed_parcel_are_balanced_first_and_then_stay():
    old = pair(quality=8, off=10)
    made = plan(old, line(*box(24.6, 5, 10.8, 1), (24.6, 5)))  # 5.4 + 5.4 m²
    house = made.new[1]
    assert (house.final, house.parcel.area_code) == (11, 2)
    assert sorted(part.final for part in house.parts) == [5, 6]
    assert [part.letter for part in house.parts] == ["a", "b"]
    assert [sum(p.final for p in made.parts if p.old is one) for one in made.old] == [610, 810]


def test_surveyed_areas_are_not_balanced_and_the_difference_is_kept():
    made = plan([parcel("1", box(0, 0, 30, 20), off=1)], ACROSS)
    assert (areas(made), made.difference) == ({"1/1": 400, "1/2": 200}, -1)
    assert not made.groups[0].closure.is_over


def test_the_limit_doubles_only_for_graphic_parcels_of_one_owner():
    along = line((0, 5), (70, 5))
    old = pair(quality=6, off=8, title_sheet="12")  # 0.3 √1416 + 3 = 14.29
    (group,) = plan(old, along).groups
    assert (group.closure.misclosure, group.closure.left) == (16, 0)
    assert group.closure.limit == pytest.approx(28.58, abs=0.01)
    old[1].title_sheet = "13"
    limits = [group.closure.limit for group in plan(old, along).groups]
    assert limits == pytest.approx([10.40, 11.53], abs=0.01)


def test_nothing_is_shared_past_a_limit():
    over = plan([parcel("1", box(0, 0, 30, 20), quality=6, off=11)], ACROSS)
    assert over.groups[0].closure.is_over
    assert (areas(over), over.difference) == ({"1/1": 400, "1/2": 200}, -11)
    # The surveyed piece takes no share, and all of it is too much for the other.
    known = [Point.at(str(at), place(*corner)) for at, corner in enumerate(box(0, 0, 30, 20))]
    known = [Point(p.number, p.y, p.x, None, 3 if p.y > 745_001 else 6) for p in known]
    made = plan([parcel("1", box(0, 0, 30, 20), quality=6, off=10)], ACROSS, known=known)
    assert [one.parcel.area_code for one in made.new] == [2, 0]
    assert "over its own limit of 7.35" in made.groups[0].closure.obstacle
    assert made.difference == -10


def test_a_tiny_parcel_has_one_square_metre_and_a_tiny_part_two_decimals():
    tip, log = line((29.4, 0), (30, 0.6)), []
    assert areas(plan(pair(), tip, log=log))["1/2"] == 1
    assert "has only 0.18 m²" in log[0]
    assert parts(plan(pair(), tip, change="move"))[-1] == ("1", "2", "a", 0.18)


def test_new_corners_are_numbered_once_and_old_ones_keep_theirs():
    old = [Point(f"99990100007000{n}", *_yx(c), None, 4) for n, c in enumerate(box(0, 0, 30, 20))]
    surveyed = Point("999901000120005", *_yx((10, 10)), None, 5)
    lines = ACROSS, line((10, 10), (30, 20))
    made = plan(pair()[:1], *lines, known=[*old, surveyed], numbering=Numbering("", 12))
    assert [(c.point.number[6:], c.point.quality, c.state) for c in made.corners][:4] == [
        ("000120006", 3, "new"),
        ("000120005", 5, "new"),
        ("000120007", 3, "new"),
        ("000070002", 4, "old"),
    ]
    again = plan(
        pair()[:1], *lines, known=[c.point for c in made.corners], numbering=made.numbering
    )
    assert [c.point for c in again.corners] == [c.point for c in made.corners]
    assert not any(corner.is_fresh for corner in again.corners)


def _yx(corner):
    return place(*corner).imag, place(*corner).real


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        ([line((10, 0), (10, 19.95))], "ends at Y 745010.00 X 1045019.95, 0.05 m from"),
        ([line((10, -1), (10, 1))], "ends at Y 745010.00 X 1045001.00"),
        ([line((0, 5), (69.5, 5))], "ends at Y 745069.50"),
        ([line((5, 0), (15, 10), (15, 5), (0, 5))], "crosses itself at Y 745010.00 X 1045005.00"),
        ([line(*box(5, 5, 5, 5), (5, 5)), line((0, 5), (5, 5))], "cuts nothing off"),
        ([line((0, 0), (30, 0))], "Nothing changes"),
        ([line((500, 0), (530, 0))], "Nothing changes"),
    ],
)
def test_a_bad_line_is_named_with_its_place(lines, cause):
    with pytest.raises(KrovakError, match=cause):
        plan(pair(), *lines)


def test_what_runs_past_a_boundary_is_cut_off_with_a_warning():
    log = []
    assert areas(plan(pair(), line((-3, 5), (31, 5)), log=log)) == {"1/1": 450, "1/2": 150}
    assert "runs 1.00 m past" in log[0] and "3.00 m lie outside" in log[1]


def test_overlapping_parcels_and_two_cadastral_areas_are_refused():
    with pytest.raises(KrovakError, match="1, 2 overlap"):
        plan([parcel("1", box(0, 0, 30, 20)), parcel("2", box(29, 0, 40, 20))], ACROSS)
    old = pair()
    old[1].cadastre = "999902"
    with pytest.raises(KrovakError, match="999901, 999902"):
        plan(old, line((0, 5), (70, 5)))


def test_arcs_stay_arcs_and_their_areas_are_exact():
    disc = Parcel("1", [[turned(arc(place(-50, 0), place(50, 0), place(-50, 0)), True)]], quality=3)
    made = plan([disc], line((-40, 30), (40, 30)))
    cap = 2500 * np.arccos(0.6) - 1200
    assert [one.exact for one in made.new] == pytest.approx([2500 * pi - cap, cap], abs=1e-6)
    bow = NewLine("bow", arc(place(5, 0), place(15, 10), place(25, 0)))
    made = plan(pair(), bow)
    assert made.new[1].exact == pytest.approx(50 * pi, abs=1e-6)
    assert sum(corner.is_fresh for corner in made.corners) == 3
    lens = NewLine("lens", arc(place(0, 50), place(0, 150), place(0, 50)))
    shifted = NewLine("lens", arc(place(0, 0), place(0, 100), place(0, 0)))
    assert plan([disc], shifted).new[1].exact == pytest.approx(
        2500 * (2 * pi / 3 - 0.75**0.5), abs=0.4
    )
    with pytest.raises(KrovakError, match="Nothing changes"):
        plan([disc], lens)


@pytest.mark.parametrize("seed", range(60))
def test_parts_tile_the_old_and_the_new_parcels_and_the_totals_agree(seed):
    random = np.random.default_rng(seed)
    (ring,) = star(random, 12)
    old = [
        parcel(
            str(at + 1),
            [(0, 0), *(ring * 2)[3 * at : 3 * at + 4]],
            title_sheet=str(seed % (at + 1)),
            quality=int(random.choice([3, 6, 8])),
            off=int(random.integers(-2, 3)),
        )
        for at in range(4)
    ]
    lines = []
    for _ in range(random.integers(1, 4)):
        ends = (
            rect(200, angle := random.uniform(0, 2 * pi)),
            rect(200, angle + random.uniform(2, 4)),
        )
        bend = complex(*random.uniform(-15, 15, 2))
        lines.append(
            NewLine("l", straight([place(z.imag, z.real) for z in (ends[0], bend, ends[1])]))
        )
    if seed % 3 == 0:
        lines.append(line(*(house := box(*random.uniform(-12, 0, 2), 13, 11)), house[0]))
    made = plan(old, *lines, change=("auto", "divide", "move", "merge")[seed % 4])
    shapes = {part: geos(part.shape) for part in made.parts}
    assert all(shape.IsValid() for shape in shapes.values())
    assert all(a.Intersection(b).Area() < 1e-6 for a, b in combinations(shapes.values(), 2))
    wholes = [(one, [p for p in shapes if p.old is one], 0.0071) for one in made.old]
    for whole, members, rounding in [*wholes, *((one, one.parts, 1e-9) for one in made.new)]:
        left = geos(whole.parcel.shape)
        assert left.IsValid()
        allowed = rounding * length_of(whole.edges)
        assert sum(part.exact for part in members) == pytest.approx(left.Area(), abs=allowed)
        for part in members:
            left = left.Difference(shapes[part])
        assert left.IsEmpty() or left.Area() <= allowed
    stated = sum(n.difference for n in made.new) - sum(g.closure.left for g in made.groups)
    assert made.difference == stated
    assert len({corner.point.place for corner in made.corners}) == len(made.corners)
