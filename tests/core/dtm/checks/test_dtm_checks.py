import os
import random
from collections import Counter

import pytest
from osgeo import ogr

import made_dtm
from dtm_samples import SUBMISSION, sample
from krovak_toolbox.core.cadastre.geometry.edges import Edge
from krovak_toolbox.core.dtm import records as r
from krovak_toolbox.core.dtm.checks.checking import check_dtm
from krovak_toolbox.core.dtm.checks.flat import shared_by
from krovak_toolbox.core.dtm.checks.rules import DTM_RULE_TITLES, DtmRule
from krovak_toolbox.core.dtm.records import DtmContents, DtmRecord
from krovak_toolbox.core.formats.jvf.reader import read_jvf
from made_dtm import BUILDING, BUILDING_LINE, EAST, FENCE, HOUSE, NORTH, POINT
from support import needs_reference

SEEDS = int(os.environ.get("KROVAK_DTM_SEEDS", "5"))
CLASSES = {"TridaPresnostiPoloha": "3", "TridaPresnostiVyska": "3"}
OF_LINE = {**CLASSES, "ZpusobPorizeniZPS": "1"}
WIRE = {**OF_LINE, "DruhPlotu": "2", "HraniceJinehoObjektu": "0"}
OF_POINT = {**CLASSES, "ZpusobPorizeniPB_ZPS": "1", "CisloBodu": "1"}
A, B, C, D = (0, 15, 250), (4, 15, 250), (4, 19, 250), (0, 19, 250)
AROUND = [(-9, -9), (29, -9), (29, 29), (-9, 29), (-9, -9)]


def parts(*vertices):
    return (tuple((EAST + e, NORTH + n, *h) for e, n, *h in vertices),)


def line(*vertices, code=FENCE, level=0, values=WIRE):
    return DtmRecord(code, r.LINE, "plot", "i", "", level, values, r.LINE, parts(*vertices))


def wall(*vertices):
    return line(*vertices, code=BUILDING_LINE, values=OF_LINE)


def dot(vertex, level=0, **values):
    values = {**OF_POINT, **values}
    return DtmRecord(POINT, r.POINT, "bod", "i", "", level, values, r.POINT, parts(vertex))


def centre(east, north, level=0):
    place = parts((east, north, 0))
    return DtmRecord(BUILDING, r.DEFINITION_POINT, "budova", "i", "", level, {}, r.POINT, place)


def outline(name, ring, operation="i"):
    return DtmRecord("", r.AREA, name, operation, level=0, form=r.AREA, parts=parts(*ring))


@pytest.fixture(scope="module")
def state(tmp_path_factory):
    return read_jvf(made_dtm.write_state(tmp_path_factory.mktemp("dtm") / "state.xml"))


def old(state, code, operation, index=0):
    return [rec for rec in state.records if rec.code == code][index]._replace(operation=operation)


def change_of(state, records, area=AROUND, outlines=(), dotted=True):
    """With `dotted`, each vertex without a detail point gets one."""
    have = {spot for rec in (*state.records, *records) if rec.code == POINT for spot in rec.spots}
    wanted = {spot: rec for rec in records if rec.needs_points and dotted for spot in rec.spots}
    dots = [dot(A, rec.level).through([spot]) for spot, rec in wanted.items() if spot not in have]
    areas = [outline(r.CHANGE_AREA, area)] if area else []
    return DtmContents("1.4.3", True, [*records, *dots], [*areas, *outlines], SUBMISSION)


def told(verdict):
    """Count the findings by their checks. That of a warning ends in a question mark."""
    errors = Counter(found.check.value for found in verdict.errors)
    return dict(errors + Counter(f"{found.check.value}?" for found in verdict.warnings))


def found(state, *records, **more):
    return told(check_dtm(change_of(state, records, **more), state))


def raised(vertices, by):
    return [(e, n, h + by) for e, n, h in vertices]


PLANTED = {
    "a clean fence": ([line(A, B, C)], {}),
    "a ring": ([line(A, B, C, D, A)], {}),
    "ends that meet": ([line(A, B), line(B, C), line(D, B)], {}),
    "an unknown type": ([line(A, B, code="0100009999")], {"1.1": 1}),
    "a polygon": ([wall(A, B, C, A)._replace(code=BUILDING, suffix=r.AREA)], {"1.1": 1}),
    "a record of a state": ([line(A, B)._replace(operation="r")], {"1.1": 1, "3.11": 2}),
    "an arc": ([line(A, B, C)._replace(has_arcs=True)], {"1.4": 1}),
    "no geometry": ([line()._replace(parts=(), form="")], {"1.4": 1}),
    "a line of one vertex": ([line(A)], {"1.4": 1}),
    "too high": ([line(A, (4, 15, 1620.01))], {"1.5": 2}),
    "too low": ([line(A, (4, 15, 0.99))], {"1.5": 2}),
    "at the limits of height": ([line((0, 15, 1), (4, 15, 1620))], {}),
    "no heights": ([line(A[:2], B[:2])], {"1.5": 3}),
    "millimetres": ([line(A, (4.001, 15, 250))], {"1.6": 1}),
    "millimetres in height": ([line(A, (4, 15, 250.001))], {"1.6": 1}),
    "on the edge of the area": ([line((-9, 15, 250), (-9, 19, 250))], {}),
    "past the edge": ([line(A, (-9.01, 15, 250))], {"1.7": 2}),
    "a missing attribute": ([line(A, B, values=OF_LINE)], {"2.1": 1}),
    "no level": ([line(A, B)._replace(level=None), dot(A), dot(B)], {"2.1": 1}),
    "level 4": ([line(A, B, level=4)], {"2.1": 3}),
    "an unlisted code": ([line(A, B, values={**WIRE, "DruhPlotu": "77"})], {"2.1": 1}),
    "a strange attribute": ([line(A, B, values={**WIRE, "TypStavby": "1"})], {"2.1": 1}),
    "nezjištěno": ([line(A, B, values={**WIRE, "DruhPlotu": "99"})], {"2.1?": 1}),
    "class 4": ([line(A, B), dot(A, TridaPresnostiVyska="4")], {"2.1": 1}),
    "an unknown ID": ([line(A, B)._replace(operation="u", dtm_id="7")], {"2.1": 1}),
    "no ID": ([line(A, B)._replace(operation="u")], {"2.1": 1}),
    "a point on the wrong level": ([line(A, B), line(B, C, level=1), dot(B, 1)], {"3.1": 1}),
    "a point on the right level": ([line(A, B, level=-2), line(B, C, level=1), dot(B, 1)], {}),
    "an overlap": ([line(A, B), line(A, B, C)], {"3.2": 1}),
    "an overlap with the map": ([line((20, 0, 250.4), (10, 0, 250.2))], {"3.2": 1}),
    "a crossing": ([line(A, C), line(B, D)], {"3.3": 1}),
    "a crossing with the map": ([line((3, -2, 250), (3, 2, 250))], {"3.3": 1}),
    "an end at an inner vertex": ([line(A, B, C), line(B, D)], {"3.3": 1}),
    "an end on a side": ([line(A, B), line((2, 15, 250), D)], {"3.3": 1, "3.13?": 1}),
    "a crossing of levels": ([line(A, C), line(B, D, level=1)], {}),
    "a terrain edge": (
        [line(A, C), line(B, D, code=r.TERRAIN_EDGE, values={**OF_LINE, "TypTerenniHrany": "1"})],
        {},
    ),
    "a loop": ([line(A, C, B, D)], {"3.4": 1}),
    "there and back": ([line(A, B, A)], {"3.4": 1}),
    "an end at its own vertex": ([line(A, B, C, D, B)], {"3.4": 1}),
    "a repeated vertex": ([line(A, B, B, C)], {"3.5": 1}),
    "the same line backwards": ([line(A, B, C), line(C, B, A)], {"3.6": 1}),
    "11 cm above": ([line(A, B, C), line(*raised([A, B, C], 0.11))], {"3.6?": 1}),
    "12 cm above": ([line(A, B, C), line(*raised([A, B, C], 0.12))], {}),
    "a second point": ([dot((0, 0, 250), 1)], {"3.8": 1, "3.1": 1}),
    "a second definition point": ([centre(10, 9)], {"3.8": 1}),
    "one on another level": ([centre(10, 9, 1)], {}),
    "4 cm between points": ([line(A, B), line((4, 15, 250.04), C)], {"3.9?": 1}),
    "5 cm between points": ([line(A, B), line((4.03, 15.04, 250), C)], {}),
    "a short segment": ([line(A, B, (4, 15.04, 250))], {"3.9?": 1, "3.10?": 1}),
    "a free point": ([dot(A)], {"3.11": 1}),
    "4 cm from a line": ([line((3, 0.04, 260), A)], {"3.13?": 1}),
    "5 cm from a line": ([line((3, 0.05, 260), A)], {}),
    "a vertical": ([line(A, B), line(B, (4, 15, 252))], {}),
    "a vertical in a line": ([line(A, B, (4, 15, 252))], {"vertical": 1}),
}


@pytest.mark.parametrize("name", PLANTED)
def test_a_planted_fault_is_found_and_nothing_else(state, name):
    records, expected = PLANTED[name]
    assert found(state, *records) == expected


def test_every_check_has_a_title():
    assert list(DTM_RULE_TITLES) == list(DtmRule)


def test_the_area_must_exist_and_hold_sides_and_former_places(state):
    assert found(state, line(A, B), area=None) == {"1.2": 1}
    notched = [(-1, 14), (1, 14), (2, 16), (3, 14), (5, 14), (5, 20), (-1, 20), (-1, 14)]
    assert found(state, line(A, B), area=notched) == {"1.7": 1}
    assert found(state, line(C, D), area=notched) == {}
    assert found(state, old(state, BUILDING, "u")._replace(parts=parts(C)), area=notched) == {
        "1.7": 1
    }


def test_positive_coordinates_are_outside_the_country(state):
    stray = centre(0, 0)._replace(parts=(((742000.0, 1044000.0, 0),),))
    assert found(state, stray) == {"1.5": 1, "1.7": 1, "state?": 1}


def test_vertices_need_points_only_within_the_download(state):
    assert found(state, line(A, B), dot(A), dotted=False) == {"3.1": 1}
    assert found(state, line(A, B), dot(A), dot((4, 15, 251)), dotted=False) == {
        "3.1": 1,
        "3.11": 1,
    }
    assert found(state, old(state, POINT, "d")) == {"3.1": 1}
    wide = [(-20, 0), (9, 0), (9, 20), (-20, 20), (-20, 0)]
    assert found(state, line(A, (-15, 15, 250)), dot(A), dotted=False, area=wide) == {"state?": 1}


def test_a_deleted_line_leaves_its_points_free_and_names_them(state):
    change = change_of(state, [old(state, FENCE, "d")])
    errors = check_dtm(change, state).errors
    ids = [old(state, POINT, "r", at).dtm_id for at in (0, 1)]
    assert [(error.check.value, error.subject) for error in errors] == [("3.11", it) for it in ids]
    assert errors[1].place == complex(-NORTH, -EAST - 10)
    assert told(check_dtm(change)) == {"3.11?": 3}


def test_ids_must_fit_the_state(state):
    defined = old(state, BUILDING, "d")
    assert found(state, defined) == {}
    assert found(state, defined, defined) == {"2.1": 1}
    assert found(state, defined._replace(code="0100000209")) == {"2.1": 1}
    assert found(state, defined._replace(parts=parts(A))) == {"state?": 1}


def test_version_1_5_may_omit_what_stays(state):
    bare = old(state, FENCE, "u")._replace(parts=(), form="", level=None, attributes={})
    change = change_of(state, [bare])
    assert told(check_dtm(change, state)) == {"1.4": 1, "2.1": 1}
    change.version = "1.5.0.2"
    assert told(check_dtm(change, state)) == told(check_dtm(change)) == {}


def test_an_old_fault_counts_only_in_the_area_of_the_change(state):
    faulty = DtmContents("1.4.3", False, [*state.records, dot((3, 16, 9))._replace(operation="r")])
    assert found(faulty, line(A, B)) == {"3.11": 1}
    assert found(faulty, line(A, B), area=[A[:2], B[:2], D[:2], A[:2]]) == {"3.11": 1}
    assert found(faulty, line(A, B), area=[A[:2], B[:2], (0, 17), A[:2]]) == {}


def test_without_the_state_vertices_and_faces_are_listed_as_unchecked(state):
    verdict = check_dtm(change_of(state, [line(A, B)], dotted=False))
    assert told(verdict) == {}
    assert {"3.1", "3.7", "4.3", "4.4", "vertical"} <= {it.check.value for it in verdict.unchecked}


SHED = [(6, 6, 250), (8, 6, 250), (8, 8, 250), (6, 6, 250)]
TINY = [(6, 6, 250), (6.5, 6, 250), (6.5, 6.2, 250), (6, 6, 250)]


@pytest.mark.parametrize("is_issued", [False, True])
@pytest.mark.parametrize(
    ("records", "expected"),
    [
        ([wall(*SHED), centre(7.5, 6.5)], {}),
        ([wall(*SHED[:2])], {"3.7?": 2}),
        ([line(*SHED[:2])], {}),
        ([line(*SHED, values={**WIRE, "HraniceJinehoObjektu": "1"})], {"4.3?": 1}),
        ([wall(*TINY), centre(6.4, 6.05)], {"4.1?": 1}),
        ([centre(7, 7)], {"4.2?": 1}),
        ([wall(A, B), centre(1, 1)], {}),
    ],
)
def test_faces_are_checked_in_an_area_of_complete_zps(state, records, expected, is_issued):
    area = outline(r.COMPLETE_AREA, [v[:2] for v in HOUSE], "r" if is_issued else "i")
    if is_issued:
        state = DtmContents(state.version, False, state.records, [*state.outlines, area])
    assert found(state, *records, outlines=[] if is_issued else [area]) == expected


def test_a_complete_area_must_follow_boundaries_that_close(state):
    area = outline(r.COMPLETE_AREA, [A[:2], B[:2], C[:2], A[:2]])
    expected = {"3.7?": 2, "3.12?": 1, "4.7?": 1}
    assert found(state, wall(A, B, C), centre(3, 16), outlines=[area]) == expected
    house = outline(r.COMPLETE_AREA, [vertex[:2] for vertex in HOUSE], "r")
    state = DtmContents(state.version, False, state.records, [*state.outlines, house])
    emptied = old(state, BUILDING, "d")
    assert found(state, emptied) == {"4.3?": 1}
    assert found(state, emptied, outlines=[house._replace(operation="d")]) == {}


def test_sides_meet_where_geos_says():
    chance = random.Random(1)
    for _ in range(60 * SEEDS):
        ends = [(chance.randrange(5) - 74200000, chance.randrange(5) - 104400000) for _ in "abcd"]
        if ends[0] != ends[1] and ends[2] != ends[3]:
            texts = ("LINESTRING ({} {}, {} {})".format(*a, *b) for a, b in (ends[:2], ends[2:]))
            first, second = map(ogr.CreateGeometryFromWkt, texts)
            common = first.Intersection(second)
            flats = [complex(*end) for end in ends]
            shared = shared_by(Edge(*flats[:2]), Edge(*flats[2:]))
            assert len(shared) == (0 if common.IsEmpty() else 1 + common.GetDimension()), ends


@needs_reference
@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("v143_change_model.jvf.xml", {"2.1?": 9}),
        ("v143_change_rejected.jvf.xml", {"3.11?": 4}),
        ("v143_state_real.jvf.xml", {}),
        ("v1502_state_real.jvf.xml", {}),
        ("v1502_areas_official.jvf.xml", {}),
        ("ukazka_GAD.xml", {"1.7": 10}),
        ("ukazka_ZPS.xml", {"3.11": 55, "3.13?": 4}),
        ("ukazka_DI.xml", {}),
    ],
)
def test_the_samples_give_the_findings_of_the_reference(name, expected, tmp_path):
    assert told(check_dtm(read_jvf(sample(name, tmp_path)))) == expected


@needs_reference
def test_on_an_empty_map_the_model_lacks_only_what_the_real_one_has(tmp_path):
    model = read_jvf(sample("v143_change_model.jvf.xml", tmp_path))
    counts = told(check_dtm(model, DtmContents("1.4.3")))
    assert counts["3.1"] == 17
    # Seven of its eight definition points have faces of their own; the garden ends at old lines.
    assert {check: n for check, n in counts.items() if check.startswith("4.")} == {"4.7?": 1}
