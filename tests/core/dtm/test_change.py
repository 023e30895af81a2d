import os
import random
from collections import Counter, defaultdict
from datetime import datetime

import pytest
from osgeo import ogr

import made_dtm
from dtm_samples import DTM, STATES, SUBMISSION, meaning, schema_faults
from krovak_toolbox.core.dtm import records as r
from krovak_toolbox.core.dtm.catalogue import catalogue_for
from krovak_toolbox.core.dtm.change import DtmWork, make_change
from krovak_toolbox.core.dtm.change_area import Cover
from krovak_toolbox.core.dtm.checks.checking import check_dtm
from krovak_toolbox.core.dtm.records import DtmContents, DtmRecord
from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.formats.jvf.reader import read_jvf
from krovak_toolbox.core.formats.jvf.writer import change_text
from krovak_toolbox.core.plane.places import Point
from made_dtm import BUILDING, BUILDING_LINE, EAST, FENCE, NORTH, POINT
from support import needs_reference

SEEDS = int(os.environ.get("KROVAK_DTM_SEEDS", "5"))
FULL = {"TridaPresnostiPoloha": "3", "TridaPresnostiVyska": "3", "ZpusobPorizeniZPS": "1"}
WIRE = {**FULL, "DruhPlotu": "2", "HraniceJinehoObjektu": "0"}


def part(*vertices):
    return (tuple((EAST + e, NORTH + n, *h) for e, n, *h in vertices),)


def fence(*vertices, code=FENCE, level=0, values=WIRE):
    return DtmRecord(code, r.LINE, "", "i", "", level, values, r.LINE, part(*vertices))


def local(record):
    return [(round(e - EAST, 2), round(n - NORTH, 2), *h) for e, n, *h in record.vertices]


class Site:
    """A download, and its rows to edit."""

    def __init__(self, path):
        self.state, self.told = read_jvf(path), []
        self.rows, self.outlines = list(self.state.records), list(self.state.outlines)

    def take(self, code, index=0):
        row = [row for row in self.rows if row.code == code][index]
        self.rows.remove(row)
        return row

    def change(self, *added, **more):
        edited = DtmContents(records=[*self.rows, *added], outlines=self.outlines)
        work = DtmWork(self.state, edited, catalogue_for(self.state.version), **more)
        return make_change(work, lambda finding: self.told.append(finding.text))


@pytest.fixture
def site(tmp_path):
    return Site(made_dtm.write_state(tmp_path / "state.xml"))


def counts(change):
    return Counter(f"{record.operation}{record.code[-3:]}" for record in change.records)


def points(change):
    made = (rec for rec in change.records if (rec.code, rec.operation) == (POINT, "i"))
    return {
        local(rec)[0]: (rec.attributes[r.NUMBER], rec.attributes[r.POINT_METHOD]) for rec in made
    }


def test_no_edit_and_a_shift_of_millimetres_give_an_empty_change(site):
    moved = site.take(FENCE)._replace(parts=part((0.004, 0, 250), (10, 0, 250.204), (20, 0, 250.4)))
    assert site.change(moved).records == [] == site.told


def test_a_fence_takes_heights_and_numbers_from_the_job_and_the_map(site):
    job = [Point("41", 742000.002, 1043980.0, 250.994), Point("7", 1.0, 2.0)]
    change = site.change(fence((20, 20, 0), (0, 20), (0, 20), (0, 10, 250.5), (0, 0)), surveyed=job)
    assert counts(change) == {"i162": 1, "i218": 2} and site.told == []
    assert points(change) == {(0, 20, 250.99): ("41", "1"), (0, 10, 250.5): ("42", "1")}
    assert local(change.outlines[0]) == [(-1, -1), (1, -1), (21, 19), (21, 21), (-1, 21), (-1, -1)]


def test_a_dragged_vertex_takes_the_surveyed_height_and_its_point_is_replaced(site):
    dragged = site.take(FENCE, 1)._replace(parts=part((20, 0, 250.4), (23, 20, 251.4)))
    change = site.change(dragged, surveyed=[Point("5", 741977.0, 1043980.0, 251.9)])
    assert counts(change) == {"u162": 1, "i218": 1, "d218": 1}
    assert points(change) == {(23, 20, 251.9): ("5", "1")}
    assert Cover(change.outlines).holds(r.in_centimetres((EAST + 20, NORTH + 20)))


def test_a_point_that_is_dragged_with_its_line_becomes_the_surveyed_one(site):
    (dot,) = (row for row in site.rows if local(row) == [(20, 20, 251.4)])
    site.rows.remove(dot)
    line = site.take(FENCE, 1)._replace(parts=part((20, 0, 250.4), (23, 20, 251.4)))
    job = [Point("55", 741977.0, 1043980.0, 251.9)]
    change = site.change(line, dot._replace(parts=part((23, 20, 251.4))), surveyed=job)
    assert counts(change) == {"u162": 1, "i218": 1, "d218": 1} and site.told == []
    assert points(change) == {(23, 20, 251.9): ("55", "1")}


def test_a_surveyed_point_does_not_inherit_the_method_of_an_old_line(site):
    line = site.take(FENCE, 1)._replace(parts=part((20, 0, 250.4), (23, 20, 0)))
    line = line._replace(attributes={**line.attributes, r.METHOD: "2"})
    change = site.change(line, surveyed=[Point("55", 741977.0, 1043980.0, 251.9)])
    assert points(change) == {(23, 20, 251.9): ("55", "1")}


@pytest.mark.parametrize("is_copy", [False, True])
def test_a_height_that_is_carried_to_another_place_is_told(site, is_copy):
    old = site.take(FENCE, 1)
    site.change(old._replace(parts=part((20, 0, 250.4), (23, 20, 251.4))), *[old][:is_copy])
    (told,) = site.told
    assert "height of their former place: Y 741977.00 X 1043980.00" in told


def test_a_vertex_that_is_dragged_to_an_old_one_shares_its_point(site):
    site.state.records.append(fence((23, 22, 251.42), (25, 25, 251))._replace(operation="r"))
    site.rows.append(site.state.records[-1])
    change = site.change(site.take(FENCE, 1)._replace(parts=part((20, 0, 250.4), (23, 22, 251.4))))
    assert [local(rec)[1] for rec in change.records if rec.code == FENCE] == [(23, 22, 251.42)]


def test_a_point_that_is_changed_without_its_lines_is_explained(site):
    site.change(site.take(POINT)._replace(parts=part((0, 0, 250.3))))
    assert "does not take its lines along" in site.told[-1]


def lone_point(code, vertex, **values):
    return DtmRecord(code, r.POINT, "", "i", "", 0, FULL | values, r.POINT, part(vertex))


def test_an_identical_point_is_not_taken_from_the_map(site):
    with pytest.raises(KrovakError, match="has no height"):
        site.change(lone_point(r.IDENTICAL_POINT, (5, 0, 0)))
    site.change(lone_point(r.IDENTICAL_POINT, (0, 0, 250)))
    assert "test nothing: Y 742000.00 X 1044000.00" in site.told[0]


@pytest.mark.parametrize(("typed", "count"), [("250,5", 0), ("251", 1), ("high", 1)])
def test_a_typed_spot_height_is_not_replaced_in_silence(site, typed, count):
    (made,) = site.change(lone_point(r.SPOT_HEIGHT, (3, 22, 250.5), VyskaNaTerenu=typed)).records
    assert made.attributes[r.TERRAIN_HEIGHT] == "250.50" and len(site.told) == count


@pytest.mark.parametrize(
    ("vertices", "expected", "made"),
    [
        ([(4, -3, 251), (4, 3, 251)], {"u162": 1, "i162": 3}, [(4, 0, 250.08), (4, 0, 251)]),
        ([(4, -3, 250.1), (4, 3, 250.1)], {"u162": 1, "i162": 3}, [(4, 0, 250.08)]),
        ([(4, 0.004), (4, 3, 250)], {"u162": 1, "i162": 2}, [(4, 0, 250.08)]),
        ([(10, 0), (10, 3, 250)], {"u162": 1, "i162": 2}, []),
        ([(2, 0), (6, 0)], {"u162": 1, "i162": 3}, [(2, 0, 250.04), (6, 0, 250.12)]),
        ([(0, 0, 252), (10, 0, 252), (20, 0, 252)], {"i162": 1}, []),
        ([(1, 20, 250), (1, 22, 250), (1, 22, 252), (1, 24, 252)], {"i162": 3}, []),
        ([(0, 20, 250), (4, 24, 250), (4, 20, 250), (0, 24, 250)], {"i162": 3}, [(2, 22, 250)]),
    ],
    ids=["above", "level", "end", "inner vertex", "overlap", "wall top", "vertical", "loop"],
)
def test_lines_are_split_where_they_meet(site, vertices, expected, made):
    change = site.change(fence(*vertices))
    assert {key: count for key, count in counts(change).items() if key != "i218"} == expected
    assert sorted(at for at, (_, method) in points(change).items() if method == "5") == made


def test_other_levels_and_terrain_edges_are_not_split(site):
    edge = fence((6, -3, 250), (6, 3, 250), code=r.TERRAIN_EDGE, values=FULL)
    change = site.change(fence((4, -3, 255), (4, 3, 255), level=1), edge)
    assert counts(change) == {"i162": 1, "i217": 1, "i218": 4}
    assert "TypTerenniHrany, which got the value 99" in site.told[0]


def test_the_longer_piece_of_a_split_keeps_the_id(site):
    old = site.take(FENCE, 1)
    first, second = part((20, 0, 250.4), (20, 4, 250.6)), part((20, 4, 250.6), (20, 20, 251.4))
    change = site.change(old._replace(parts=first), old._replace(parts=second))
    lines = {(rec.operation, rec.dtm_id, rec.parts) for rec in change.records if rec.code == FENCE}
    assert lines == {("i", "", first), ("u", old.dtm_id, second)}
    assert points(change) == {(20, 4, 250.6): ("1", "5")}


def test_a_changed_type_and_a_moved_definition_point_are_deleted_and_inserted(site):
    retyped = site.take(FENCE)._replace(code=BUILDING_LINE)
    moved = site.take(BUILDING)._replace(parts=part((9, 9)))
    assert counts(site.change(retyped, moved)) == {"d162": 1, "i299": 1, "d001": 1, "i001": 1}
    assert "DruhPlotu (lines" in site.told[0]


def test_points_go_with_their_last_line_and_no_sooner(site):
    site.take(FENCE)
    site.take(POINT, 2)
    deleted = [local(rec) for rec in site.change().records if rec.code == POINT]
    assert deleted == [[(0, 0, 250)], [(10, 0, 250.2)]]
    assert site.told == [
        "These detail points are still used, and so are not deleted: Y 741980.00 X 1044000.00"
    ]


def test_a_shared_point_belongs_to_the_level_nearest_to_the_surface(site):
    change = site.change(site.take(FENCE)._replace(level=-1))
    levels = Counter((rec.operation, rec.level) for rec in change.records if rec.code == POINT)
    assert levels == {("d", 0): 2, ("i", -1): 2}


def test_the_state_of_another_place_is_refused(site):
    other = [row._replace(dtm_id=f"9{row.dtm_id}") for row in site.rows]
    with pytest.raises(KrovakError, match="of another place"):
        site.change(fence((4, -3, 251), (4, 3, 251)), state=DtmContents("1.4.3", False, other))


def test_a_newer_state_keeps_what_it_has_gained_and_refuses_a_clash(site):
    gained = fence((0, 25, 250), (5, 25, 250))._replace(operation="r", dtm_id="9")
    newer = DtmContents("1.4.3", False, [*site.rows, gained])
    assert site.change(state=newer).records == []
    newer.records.remove(site.take(BUILDING))
    with pytest.raises(KrovakError, match="missing from STATE"):
        site.change(state=newer)


@pytest.mark.parametrize(
    ("row", "message"),
    [
        (fence((1, 1), (2, 2, 250)), "Y 741999.00 X 1043999.00 has no height"),
        (fence((1, 1, 250), (1.001, 1, 250)), "no length"),
        (fence((1, 1, 250), (2, 2, 250), code="0100000999"), "not a type of this layer"),
        (fence((1, 1, 250), (2, 2, 250), code="?"), "It has no type"),
        (fence((1, 1, 250), (2, 2, 250), level=4), "ZPS cannot be 4"),
        (fence((1, 1, 250), (2, 2, 250), values={"DruhPlotu": "7"}), "DruhPlotu cannot be 7"),
        (fence((1, 1, 250), (2, 2, 250), code="0100000085", values={}), "Zabrany is empty"),
        (fence((1, 1, 250), (2, 2, 250))._replace(operation="r", dtm_id="5"), "5 is not in the"),
    ],
)
def test_a_feature_that_cannot_be_written_is_named(site, row, message):
    with pytest.raises(KrovakError, match=f"lines, feature 0: .*{message}"):
        site.change(row)


def test_utilities_and_a_change_beyond_the_download_are_told(site):
    pipe = fence((1, 1, 249), (2, 2, 249))._replace(section="TI", name="trasa")
    assert counts(site.change(pipe, fence((20, 20), (40, 20, 251)))) == {"i162": 1, "i218": 1}
    assert "their owners: trasa" in site.told[0] and "beyond the download" in site.told[1]


def randomly_edited(rows, chance):
    lines = [row for row in rows if row.form == r.LINE]
    rows, spots = list(rows), [spot for line in lines for spot in line.spots]

    def near(spot):
        return tuple(v + chance.randint(-reach, reach) for v, reach in zip(spot, (400, 400, 40)))

    for line in chance.sample(lines, 3):
        rows.remove(line)
        path, start = list(line.spots), chance.choice(spots)
        middle = tuple((a + b) // 2 for a, b in zip(*path[:2]))
        rows += chance.choice(
            [
                [],
                [line.through([near(path[0]), *path[1:]])],
                [line._replace(attributes={**line.attributes, "PopisObjektu": "a < b"})],
                [line._replace(code=FENCE, attributes=WIRE)],
                [line.through([path[0], middle]), line.through([middle, *path[1:]])],
                [line, fence().through([start, near(start), near(start)])],
                [line, line.through(near(spot) for spot in path[:2])],
            ]
        )
    return rows


def lengths(records):
    """Of the lines by all that they say, which a split does not change."""
    found = defaultdict(float)
    for line in (record.as_new() for record in records if record.form == r.LINE):
        found[line.code, line.level, frozenset(line.attributes.items())] += r.plan_length(
            line.spots
        )
    return found


def bad_meetings(lines):
    """GEOS finds where a changed line meets another of its level elsewhere than end to end."""
    plans = [[spot[:2] for spot in line.spots] for line in lines]
    texts = (", ".join(f"{e} {n}" for e, n in plan) for plan in plans)
    shapes = [ogr.CreateGeometryFromWkt(f"LINESTRING ({text})") for text in texts]
    rows = [row for row in zip(lines, plans, shapes) if len(set(row[1])) > 1]
    for line, plan, shape in (row for row in rows if row[0].operation != "r"):
        for other, its, their in rows:
            if (
                line.level == other.level
                and plan not in (its, its[::-1])
                and shape.Intersects(their)
            ):
                ends, common = {plan[0], plan[-1]} & {its[0], its[-1]}, shape.Intersection(their)
                parts = list(common) if common.GetGeometryCount() else [common]
                yield from (
                    p.ExportToWkt()
                    for p in parts
                    if p.GetDimension() or p.GetPoint_2D() not in ends
                )


def unmade(records):
    return meaning(record for record in records if record.form != r.LINE and record.code != POINT)


def check_round(path, folder):
    site, written = Site(path), []
    state, extent = site.state.records, Cover(site.state.outlines_of(r.EXTENT))
    old = {spot for record in state for spot in record.spots}
    for seed in range(SEEDS):
        site.rows = randomly_edited(state, random.Random(seed))
        change = site.change()
        change.submission = SUBMISSION
        text = change_text(change, catalogue_for(change.version), datetime(2026, 5, 4))
        written.append(folder / f"{seed}.jvf.xml")
        written[-1].write_text(text, encoding="utf-8")
        again = read_jvf(written[-1])
        after, area = r.applied(state, again.records), Cover(again.outlines)
        assert again.records and unmade(after) == unmade(site.rows), seed
        assert lengths(after) == pytest.approx(lengths(site.rows), abs=3), seed
        used = {spot for record in after if record.needs_points for spot in record.spots}
        assert used >= {spot for row in site.rows if row.needs_points for spot in row.spots}, seed
        dots = Counter(record.spots[0] for record in after if record.code == POINT)
        assert set(dots) <= used and max(dots.values(), default=1) == 1, seed
        assert all(spot in old and not extent.holds(spot) for spot in used - set(dots)), seed
        assert all(area.holds(spot) for record in again.records for spot in record.spots), seed
        assert list(bad_meetings([rec for rec in after if rec.form == r.LINE])) == [], seed
        assert [found.message for found in check_dtm(again, site.state).errors] == [], seed
    return written


def test_random_edits_of_a_made_up_state(tmp_path):
    assert check_round(made_dtm.write_state(tmp_path / "state.xml"), tmp_path)


@needs_reference
@pytest.mark.parametrize("name", STATES)
def test_random_edits_of_a_real_state_are_valid_and_give_the_layers(name, tmp_path):
    written = check_round(DTM / name, tmp_path)
    assert schema_faults(read_jvf(written[0]).version, tmp_path, *written) == ""
