"""Made-up changes of each kind pass, and a fault that is planted in one is found at its place."""

import random

import pytest

from krovak_toolbox.core.cadastre.change_check.checking import check_change
from krovak_toolbox.core.cadastre.change_check.export_index import ExportIndex
from made_changes import (
    AREA,
    BEND,
    CONTROL,
    HOUSE,
    ORIGIN,
    RECORD,
    A,
    B,
    C,
    D,
    E,
    F,
    G,
    H,
    MadeChange,
    MadeExport,
    coordinates,
    division,
    made_index,
    without,
)

SOUTH, NORTH, MIDDLE, LABEL, OLD_LABEL = 20 + 0j, 20 + 20j, 20 + 10j, 25 + 10j, 5 + 10j
RING = (25 + 2j, 30 + 2j, 35 + 2j, 35 + 6j, 30 + 6j, 25 + 6j, 25 + 2j)  # clockwise on the map
MOVED = 30.2 + 20j


def merger():
    change = MadeChange()
    change.cut(B, E)
    change.end("10")
    change.update("11", 1300, {"55600": 1100, "55700": 200})
    return change


def moved_boundary():
    change = MadeChange()
    change.cut(C, F)
    change.split(B, 60 + 0j, C)
    change.line(60 + 0j, F)
    change.update("11", 600, {"55600": 600})
    change.update("12", 457)
    return change


def building():
    change = MadeChange()
    change.segments(10 + 5j, 20 + 5j, 20 + 15j, 10 + 15j, 10 + 5j)
    change.update("10", 500, {"55600": 500})
    change.parcel("st. 6", 100, 15 + 10j, 13)
    mark = {"TYPPPD_KOD": 404, "BUD_ID": 0, "OBRBUD_TYPE": "ZDB", "VELIKOST": 1, "UHEL": 0}
    change.add("OB", **mark, **coordinates(ORIGIN + 15 + 12j))
    return change


def extension(walls=3):
    change, way = MadeChange(), (HOUSE[1], 60 + 5j, 60 + 15j, HOUSE[2])
    for block in ("HP", "OB"):
        change.cut(HOUSE[1], HOUSE[2], block)
    change.segments(*way)
    change.segments(*way[: walls + 1], block="OB", BUD_ID=77)
    change.update("st. 5", 150)
    change.update("11", 650, {"55600": 650})
    return change


def refinement(place=MOVED, ends=(D, F, B), inner=True):
    change = MadeChange()
    change.new_point(place)
    for end in ends:
        change.cut(E, end)
        change.line(place, end)
    if inner:
        change.cut(E, 35 + 15j, "DPM")
        change.line(place, 35 + 15j, block="DPM")
    gain = round((place - E).real * 10)
    change.update("10", 600 + gain, {"55600": 600 + gain})
    change.update("11", 700 - gain, {"55600": 700 - gain})
    return change


def easement(*rings):
    change = MadeChange()
    for ring in rings or [RING]:
        change.segments(*ring, block="ZVB")
    return change


def points_only():
    change = MadeChange()
    change.point(A)
    change.point(3 + 3j)
    return change


def cut_arc():
    """The half circle is cut at its crown, through points of it that are 3-4-5 triangles."""
    change = MadeChange()
    change.cut(H, G)
    change.line(H, 88 + 4j, BEND, join="16")
    change.line(BEND, 88 + 16j, G, join="16")
    change.line(BEND, C)
    change.update("12", 279)
    change.parcel("10/1", 79, 82 + 3j, 14)
    return change


def all_at_once():
    change = division()
    change.segments(*RING, block="ZVB")
    change.new_point(F)
    for end in (E, C, G):
        change.cut(F, end)
        change.line(F, end)
    change.update("11", 700, {"55600": 700})
    change.update("12", 357)
    return change


def box(low, high):
    return low, complex(high.real, low.imag), high, complex(low.real, high.imag), low


PASSING = {
    division: {"10": 400, "10/1": 200},
    merger: {"11": 1300},
    moved_boundary: {"11": 600, "12": 457.08},
    building: {"10": 500, "st. 6": 100},
    extension: {"st. 5": 150, "11": 650},
    refinement: {"10": 602, "11": 698},
    lambda: refinement(E): {"10": 600, "11": 700},
    easement: {},
    lambda: easement(box(2 + 2j, 18 + 12j), box(4 + 4j, 8 + 8j)[::-1]): {},
    lambda: easement(box(2 + 2j, 8 + 8j), box(8 + 2j, 12 + 8j)): {},
    points_only: {},
    cut_arc: {"12": 278.54, "10/1": 78.54},
    all_at_once: {"10": 400, "10/1": 200, "11": 700, "12": 357.08},
}


@pytest.mark.parametrize("make", PASSING)
def test_a_right_change_has_no_finding_and_gives_its_parcels(make):
    verdict = make().verdict()
    assert [found.message for found in (*verdict.errors, *verdict.warnings)] == []
    areas = {parcel.number: parcel.computed for parcel in verdict.parcels}
    assert areas == pytest.approx(PASSING[make], abs=0.01)


def test_the_parcels_have_their_records_and_shares():
    verdict = merger().verdict()
    (parcel,) = verdict.parcels
    assert (parcel.state, parcel.registered_before, parcel.registered) == ("changed", 700, 1300)
    assert parcel.shares == {"55600": 1100, "55700": 200}
    assert [len(polygon) for polygon in parcel.shape] == [2]
    assert (verdict.cancelled, verdict.records) == ({"10": 600}, [f"{AREA} {RECORD}"])


NEW_PARCEL, NEW_LABEL, FIRST = (
    {"PODDELENI_CISLA_PAR": 1},
    {"TEXT": "10/1"},
    {"STAV_DAT": 2, "CISLO_BODU": 1},
)


def edited(block, where, make=division, **values):
    return doing(lambda change: change.edit(block, where, **values), make)


def dropped(block, make=division, **where):
    return doing(lambda change: change.drop(block, **where), make)


def doing(act, make=division):
    def planted():
        act(change := make())
        return change

    return planted


def last(block, **values):
    """The last HP is the dividing line, and the last SBP its end."""
    return doing(lambda change: change[block][-1].update({k: str(v) for k, v in values.items()}))


def first(block, **values):
    """The first HP is the cancelled A-B, and the first SBP its start."""
    return doing(lambda change: change[block][0].update({k: str(v) for k, v in values.items()}))


def both_rows(**values):
    return doing(lambda change: [change.edit(b, FIRST, **values) for b in ("SOBR", "SPOL")])


def uncancel(change):
    id = change["HP"][0]["ID"]
    change.drop("HP", ID=id)
    change.drop("SBP", HP_ID=id)


def without_last_line(change):
    change.drop("SBP", HP_ID=change["HP"].pop()["ID"])


def stone(**values):
    usual = {"TYPPPD_KOD": 105, "DPM_TYPE": "MEZ", "VELIKOST": 1, "UHEL": 0}
    return doing(lambda c: c.add("DPM", **{**usual, "BP_ID": c.point(NORTH), **values}))


def inner(*places, **values):
    return doing(lambda change: change.line(*places, block="DPM", **values))


def split_by_easement(change):
    change.cut(B, E)
    change.segments(B, 30 + 2j, 30 + 6j, E)


ERRORS = [
    (1, LABEL, edited("PAR", NEW_PARCEL, PODDELENI_CISLA_PAR=7)),
    (1, LABEL, edited("PAR", NEW_PARCEL, PODDELENI_CISLA_PAR=3)),
    (1, LABEL, edited("PAR", NEW_PARCEL, PODDELENI_CISLA_PAR="", KMENOVE_CISLO_PAR=9)),
    (1, LABEL, edited("PAR", NEW_PARCEL, PODDELENI_CISLA_PAR="", KMENOVE_CISLO_PAR=12)),
    (1, LABEL, edited("PAR", NEW_PARCEL, DRUH_CISLOVANI_PAR=1)),
    (2, SOUTH, both_rows(CISLO_ZPMZ=58)),
    (2, SOUTH, both_rows(KATUZE_KOD=999902)),
    (2, SOUTH, both_rows(CISLO_BODU=4001)),
    (2, SOUTH, edited("SPOL", FIRST, KATUZE_KOD_MER=AREA, CISLO_ZPMZ_MER=3)),
    (2, SOUTH, edited("ZPMZ", {}, CISLO_ZPMZ=59)),
    (2, SOUTH, dropped("ZPMZ")),
    (3, CONTROL, inner(CONTROL, NORTH)),
    (3, SOUTH, both_rows(CISLO_ZPMZ=0)),
    (3, SOUTH, both_rows(CISLO_TL=2914)),
    (4, MIDDLE, last("HP", PRIZNAK_KONTEXTU="")),
    (4, MIDDLE, last("HP", PRIZNAK_KONTEXTU=1)),
    (4, MIDDLE, last("HP", STAV_DAT=0)),
    (4, 15, first("HP", PRIZNAK_KONTEXTU=3)),
    (4, 15, first("HP", STAV_DAT=-1)),
    (4, NORTH, last("SBP", PRIZNAK_KONTEXTU=2)),
    (4, NORTH, doing(lambda c: c["SBP"][-1].update(ID=c["SBP"][-2]["ID"]))),
    (4, MIDDLE, doing(lambda c: c["HP"].append(c["HP"][-1]))),
    (4, A, first("SBP", ID=424242)),
    (
        4,
        15,
        doing(
            lambda c: [
                c.edit("SBP", {"HP_ID": c["HP"][0]["ID"]}, HP_ID=9),
                c["HP"][0].update(ID="9"),
            ]
        ),
    ),
    (4, SOUTH, both_rows(STAV_DAT=1)),
    (4, SOUTH, both_rows(STAV_DAT=0)),
    (4, OLD_LABEL, dropped("PAR", STAV_DAT=0)),
    (4, OLD_LABEL, edited("PAR", {"STAV_DAT": 1, "VYMERA_PARCELY": 400}, PODDELENI_CISLA_PAR=2)),
    (5, SOUTH, doing(lambda c: c["SBP"].pop())),
    (5, 23 + 5j, inner(22 + 5j, 24 + 5j, join="16")),
    (5, 24 + 6j, inner(22 + 5j, 23 + 6j, 25 + 6j, 26 + 5j, join="16")),
    (5, B, doing(lambda c: c["SBP"].pop(0))),
    (5, 15, doing(lambda c: c.drop("SBP", HP_ID=c["HP"][0]["ID"]))),
    (5, A, doing(lambda c: c["HP"].pop(0))),
    (5, MIDDLE, last("SBP", PORADOVE_CISLO_BODU=3)),
    (5, A, doing(lambda c: c.drop("SOBR", ID=c.point(A)))),
    (6, LABEL, edited("OP", NEW_LABEL, UHEL="")),
    (6, LABEL, edited("OP", NEW_LABEL, VELIKOST="")),
    (6, LABEL, edited("OP", NEW_LABEL, VZTAZNY_BOD="")),
    (6, LABEL, edited("OP", NEW_LABEL, TEXT="")),
    (6, SOUTH, edited("OP", NEW_LABEL, SOURADNICE_Y="")),
    (6, NORTH, stone(UHEL="")),
    (6, SOUTH, stone(BP_ID="")),
    (7, MIDDLE, last("HP", TYPPPD_KOD=21901)),
    (7, MIDDLE, last("HP", TYPPPD_KOD=21930)),
    (7, MIDDLE, last("HP", TYPPPD_KOD="")),
    (7, MIDDLE, last("HP", TYPPPD_KOD=18)),
    (7, LABEL, edited("OP", NEW_LABEL, TYPPPD_KOD=19)),
    (8, SOUTH, doing(lambda c: setattr(c, "header", "&HZMENY;0"))),
    (9, 10 + 5j, doing(lambda c: c.line(SOUTH, 10 + 5j))),
    (9, MIDDLE, doing(lambda c: c.line(NORTH, SOUTH))),
    (9, 30 + 10j, doing(lambda c: c.line(B, E))),
    (9, 10, doing(uncancel)),
    (9, 20 + 40j / 3, doing(lambda c: c.line(A, E))),
    (9, 30 + 4j, doing(lambda c: c.line(SOUTH, F))),
    (9, 30 + 10j, doing(lambda c: c.line(SOUTH, 30 + 10j))),
    (9, 37.5 + 2.5j, doing(lambda c: c.line(B, HOUSE[0]))),
    (9, BEND, doing(lambda c: c.line(75 + 10j, 95 + 10j))),
    (9, HOUSE[0], doing(lambda c: c.cut(*HOUSE[:2]))),
    (10, 25 + 10j, dropped("OP")),
    (10, 15 + 10j, doing(without_last_line)),
    (10, 10 + 10j, edited("OP", NEW_LABEL, **coordinates(ORIGIN + 8 + 8j))),
    (10, LABEL, edited("OP", NEW_LABEL, TEXT="10/2")),
    (10, LABEL, edited("OP", NEW_LABEL, TYPPPD_KOD=28)),
    (10, LABEL, edited("OP", NEW_LABEL, PAR_ID=4242)),
    (10, 25 + 10j, doing(lambda c: c.label(c["OP"][0]["PAR_ID"], "10/1", 22 + 3j))),
    (10, OLD_LABEL, dropped("OP", merger)),
    (11, LABEL, edited("BDP", {"VYMERA": 200}, VYMERA=199)),
    (11, LABEL, dropped("BDP", VYMERA=200)),
    (11, OLD_LABEL, dropped("BDP", VYMERA=600)),
    (11, OLD_LABEL, dropped("BDP")),
    (11, OLD_LABEL, dropped("BDP", merger, VYMERA=600)),
    (12, SOUTH, edited("SOBR", FIRST, KODCHB_KOD=4)),
    (12, SOUTH, dropped("SPOL", CISLO_BODU=1)),
    (12, SOUTH, edited("SPOL", FIRST, KODCHB_KOD=5)),
    (12, SOUTH, doing(lambda c: [c.drop("SPOL", **FIRST), c.edit("SOBR", FIRST, KODCHB_KOD=3)])),
    (12, NORTH, both_rows(CISLO_BODU=2)),
    (12, SOUTH, both_rows(CISLO_ZPMZ=1, CISLO_BODU=9)),
    (12, A, doing(lambda c: c.edit("SOBR", {"ID": c.point(A)}, KODCHB_KOD=""))),
    (13, 24 + 5j, inner(22 + 5j, 24 + 5j, 24 + 8j, 26 + 8j, 24 + 5j, 26 + 3j)),
    (13, 22 + 5j, inner(22 + 5j, 22 + 5j)),
    (13, 22 + 5j, inner(22 + 5j, 24 + 5j, 22 + 5j)),
    (18, OLD_LABEL, edited("PAR", {"STAV_DAT": 0}, VYMERA_PARCELY=601)),
    (18, 15, first("HP", TYPPPD_KOD=21999)),
    (18, 15, first("HP", PAR_ID_2=99)),
    (18, 15 + 10j, doing(lambda c: c["SBP"][0].update(BP_ID=c.point(D)))),
    (19, A, doing(lambda c: c.edit("SOBR", {"ID": c.point(A)}, **coordinates(ORIGIN + 0.01)))),
    (
        20,
        OLD_LABEL,
        doing(lambda c: [c.drop("PAR", VYMERA_PARCELY=600), c.drop("BDP", VYMERA=600)], merger),
    ),
    (20, 60, doing(lambda c: c.drop("PAR", KMENOVE_CISLO_PAR=12), moved_boundary)),
    (21, 75 + 10j, edited("PAR", {"VYMERA_PARCELY": 457}, moved_boundary, VYMERA_PARCELY=357)),
    (22, E, lambda: refinement(inner=False)),
    (22, E, lambda: refinement(E, (D, B))),
    (22, E, lambda: refinement(ends=(D, B))),
    (23, 60 + 15j, lambda: extension(walls=2)),
    (24, RING[0], lambda: easement(RING[:-1])),
    (24, 10 + 8j, lambda: easement(box(2 + 2j, 18 + 8j)[::-1])),
    (24, RING[0], lambda: easement(RING[1:], RING[1::-1])),
    (24, 8 + 4j, lambda: easement(box(2 + 2j, 8 + 8j), box(6 + 4j, 12 + 6j))),
    (24, 6 + 4j, lambda: easement(box(2 + 2j, 18 + 12j), box(4 + 4j, 8 + 6j))),
    (24, 30 + 2j, doing(split_by_easement, easement)),
]


def plan_in_export():
    export = MadeExport()
    export.put("PARG", ID=export.ids["10"], STAV_DAT=1)
    return division(ExportIndex(export.exchange()))


def two_owners():
    change = MadeChange()
    change.cut(C, F)
    change.end("12")
    change.update("11", 1057, {"55600": 1057})
    return change


WARNINGS = [
    (14, 75 + 10j, edited("PAR", {"VYMERA_PARCELY": 457}, moved_boundary, VYMERA_PARCELY=458)),
    (14, SOUTH, edited("SPOL", FIRST, **coordinates(ORIGIN + 20.05))),
    (15, 35 + 10j, two_owners),
    (16, OLD_LABEL, plan_in_export),
    (17, 22.04 + 5j, inner(22 + 5j, 22.08 + 5j)),
    (17, G, doing(lambda change: change.new_point(G))),
    (24, 30 + 2j, lambda: easement(box(25 + 2j, 35 + 6j))),
]


def places_of(findings, check):
    return [found.place - ORIGIN for found in findings if found.check == check]


@pytest.mark.parametrize(("check", "place", "make"), ERRORS)
def test_a_planted_fault_is_an_error_of_its_check_at_its_place(check, place, make):
    errors = make().verdict().errors
    assert pytest.approx(place, abs=0.01) in places_of(errors, check), errors


@pytest.mark.parametrize(("check", "place", "make"), WARNINGS)
def test_a_doubt_is_a_warning_and_no_error(check, place, make):
    verdict = make().verdict()
    assert verdict.errors == []
    assert pytest.approx(place, abs=0.01) in places_of(verdict.warnings, check)


def test_a_space_in_the_path_and_an_export_are_told():
    assert [found.check for found in division().verdict("C:\\gp\\my plan.vfk").errors] == [8]
    assert [found.check for found in division().verdict("/my plans/a.vfk").warnings] == [8]
    export = MadeExport()
    for header in (export.header, '&HCODEPAGE;"UTF-8"'):
        export.header = header
        assert [found.check for found in check_change(made_index(), export.exchange()).errors] == [
            8
        ]


@pytest.mark.parametrize(("block", "check"), [("RECI", 1), ("ZPMZ", 2), ("TYPPPD", 7), ("BDP", 18)])
def test_what_the_export_cannot_show_is_listed(block, check):
    rows = division().exchange()
    assert check not in [found.check for found in check_change(made_index(), rows).unchecked]
    verdict = check_change(without(block), rows)
    assert verdict.errors == [] and check in [found.check for found in verdict.unchecked]


def test_an_open_neighbour_is_listed_as_not_checked():
    assert any("parcel 13," in found.message for found in division().verdict().unchecked)


def test_the_faults_of_the_export_are_not_those_of_the_change():
    export = MadeExport()
    export.edit("OP", {"TEXT": "12"}, **coordinates(ORIGIN + 25 + 5j))  # in a stranger's parcel
    export.drop("OP", TEXT="10")
    export.edit("PAR", {"KMENOVE_CISLO_PAR": 10}, VYMERA_PARCELY=660, ZPURVY_KOD=0)
    export.line(10 - 5j, 10 + 5j, PAR_ID_1=15)  # it dangles, and crosses A-B
    change = division(ExportIndex(export.exchange()))
    change.edit("PAR", {"VYMERA_PARCELY": 400}, VYMERA_PARCELY=460)
    change.edit("BDP", {"VYMERA": 400}, VYMERA=460)
    assert change.verdict().errors == []


def test_old_points_are_matched_by_their_numbers_and_not_their_ids():
    change = division()
    change.edit("SBP", {"BP_ID": (id := change.point(A))}, BP_ID=4242)
    change.edit("SOBR", {"ID": id}, ID=4242)
    assert change.verdict().errors == []


def test_no_value_in_any_cell_breaks_the_check():
    chance = random.Random(28)
    values = (
        "",
        "0",
        "1",
        "2",
        "16",
        "15",
        "15 3",
        "-1",
        "x",
        "1e300",
        "²",
        "745020",
        "1045000.01",
    )
    for _ in range(60):
        change = chance.choice([*PASSING])()
        for _ in range(3):
            row = chance.choice([row for rows in change.blocks.values() for row in rows])
            row[chance.choice([*row])] = chance.choice(values)
        assert all(found.message for found in change.verdict().findings)
