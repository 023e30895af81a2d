"""The check against real change files, confirmed plans, and random changes of real maps.

KROVAK_CHANGES raises the count of the random changes.
"""

import os
import random
from collections import Counter
from functools import cache

import pytest

from krovak_toolbox.core.cadastre.change_check.applied import AppliedChange
from krovak_toolbox.core.cadastre.change_check.checking import check_change
from krovak_toolbox.core.cadastre.change_check.export_index import ExportIndex
from krovak_toolbox.core.cadastre.change_check.verdict import ChangeVerdict
from krovak_toolbox.core.cadastre.geometry.edges import Edge, crossings, to_centimetres
from krovak_toolbox.core.cadastre.geometry.shapes import edges_of, inner_place, signed_area
from krovak_toolbox.core.formats.cadastre.vfk.rows import read_change
from made_changes import MadeChange, Rows
from qgis_support import every_output, records, run
from support import REFERENCE, needs_reference

pytestmark = needs_reference
CHANGES = REFERENCE / "changes"
COUNT = int(os.environ.get("KROVAK_CHANGES", 15))
HRBOV = {"1496/8": 2236.90, "1496/43": 2190.79, "2236/31": 217.59, "2236/32": 55.96}
MUKAROV = {"743/1": 2605.69, "743/4": 740.29, "743/5": 865.14, "744/2": 418.74}
MUKAROV |= {"838/2": 1487.89, "839": 473.74, "840/1": 2995.78}
SAMPLES = [
    ("hrbov", "job_export.vfk", HRBOV),
    ("hrbov", "before.zip", HRBOV),
    ("mukarov", "before_rebuilt.vfk", MUKAROV),
]


@cache
def rows_of(name):
    return read_change(REFERENCE / name, print)


@cache
def index_of(name):
    return ExportIndex(rows_of(name))


@pytest.mark.parametrize(("folder", "export", "areas"), SAMPLES)
def test_a_real_change_file_passes(folder, export, areas):
    files = {
        "INPUT": str(CHANGES / folder / "change.vfk"),
        "EXPORT": str(CHANGES / folder / export),
    }
    result = run("checkchange", **files, **every_output("checkchange"))
    # before.zip marks the cancelled rows as changed on the next day, by this very plan.
    assert (result["ERROR_COUNT"], result["WARNING_COUNT"]) == (0, export == "before.zip")
    parcels = [row for row in records(result["PARCELS"]) if row["state"] != "neighbour"]
    assert {row["parcel"]: row["area_exact"] for row in parcels} == pytest.approx(areas, abs=0.006)


def test_hrbovs_change_gives_the_boundaries_that_the_office_registered():
    def meanings(lines):
        return Counter(
            (line.row["TYPPPD_KOD"], frozenset(point.place for point in line.points))
            for line in lines
            if line.block == "HP"
        )

    before, after = index_of("changes/hrbov/before.zip"), index_of("changes/hrbov/after.zip")
    change = AppliedChange(before, rows_of("changes/hrbov/change.vfk"), ChangeVerdict())
    applied = meanings(
        [*(o for o in before.lines.values() if o not in change.gone), *change.new_lines]
    )
    assert applied == meanings(after.lines.values())
    assert sum(applied.values()) == 7478


@pytest.mark.parametrize(("folder", "export"), [sample[:2] for sample in SAMPLES[::2]])
def test_a_real_file_cannot_lose_a_row_unnoticed(folder, export):
    """Only a protection, a number outside with its arrow, and an old surveyed place may go."""
    index, unnoticed = index_of(f"changes/{folder}/{export}"), set()
    change = Rows.of(rows_of(f"changes/{folder}/change.vfk"))
    for block, rows in change.blocks.items():
        for at, row in enumerate(rows):
            change.blocks[block] = rows[:at] + rows[at + 1 :]
            if not check_change(index, change.exchange()).errors:
                unnoticed.add((block, row.get("TYPPPD_KOD", row["STAV_DAT"])))
        change.blocks[block] = rows
    assert unnoticed <= {("RZO", "1"), ("OP", "1018"), ("OP", "1033"), ("SPOL", "0")}


@pytest.mark.parametrize("record", [124, 125, 126, 127, 128])
def test_jamas_confirmed_easements_pass_and_fail_when_reversed(record):
    index = index_of("vfk/jama.zip")
    points = {row["ID"]: row for row in index.rows.rows("SOBR")}
    links = sorted(index.rows.rows("SBPG"), key=lambda row: row.whole("PORADOVE_CISLO_BODU"))
    lines = [
        [points[link["BP_ID"]] for link in links if link["ZVB_ID"] == row["ID"]]
        for row in index.rows.rows("ZVBG")
    ]
    proceeding = {p["ID"] for line in lines for p in line if p.whole("CISLO_ZPMZ") == record}
    own = [line for line in lines if any(point["ID"] in proceeding for point in line)]
    own = {
        row["RIZENI_ID_VZNIKU"] for row, line in zip(index.rows.rows("ZVBG"), lines) if line in own
    }
    for way in (1, -1):
        change = MadeChange(index, 0, 693936, 900)
        for row, line in zip(index.rows.rows("ZVBG"), lines):
            if row["RIZENI_ID_VZNIKU"] == min(own):
                change.line(*[point.place for point in line[::way]], block="ZVB")
        assert {found.check for found in change.verdict().errors} == (set() if way == 1 else {24})


def shares_for(index, id, area):
    return {row["BPEJ_KOD"]: area for row in index.shares.get(id, ())[:1]}


def divide(change, id, chance):
    """Cut a parcel from the middle of one straight line to a corner."""
    index, land = change.index, change.index.land_of(id)
    ring = land.shape[0][0]
    turn, far = chance.randrange(len(ring)), chance.randrange(1, len(ring) - 1)
    ring = ring[turn:] + ring[:turn]
    start, end = to_centimetres(ring[0].at(0.5)), ring[far].end
    cut = Edge(start, end)
    piece = [Edge(start, ring[0].end), *ring[1 : far + 1], cut.reversed()]
    rest = [Edge(ring[0].start, start), cut, *ring[far + 1 :]]
    others = [edge for edge in edges_of(land.shape) if edge != ring[0]]
    (line, *_) = (o for o in index.outlines[id] if {*ring[0][:2]} <= {p.place for p in o.points})
    if (
        len(land.shape) + len(land.shape[0]) > 2
        or len(line.points) > 2
        or not land.holds(cut.at(0.5))
        or any(end not in edge[:2] and crossings(cut, edge) for edge in others)
        or any(edge.start != end and cut.distance(edge.start) < 0.2 for edge in ring)
        or min(signed_area(piece), signed_area(rest)) < 3
    ):
        return None
    change.split(ring[0].start, start, ring[0].end)
    change.line(start, end)
    number, row = index.number_of(id), index.by_id["PAR"][id]
    change.end(number)
    areas = {"9001": signed_area(piece), "9002": signed_area(rest)}
    for (name, area), edges in zip(areas.items(), (piece, rest)):
        shares = shares_for(index, id, round(area))
        place, kind = inner_place([[edges]]), row["DRUPOZ_KOD"]
        change.parcel(name, round(area), place, kind, shares, row["KATUZE_KOD"])
    return areas


def merge(change, id, chance):
    index = change.index
    others = [o for line in index.outlines[id] for o in line.parcels if o != id]
    other = chance.choice(others or [""])
    if other not in index.by_id["PAR"] or not index.land_of(other):
        return None
    for line in index.outlines[id]:
        if other in line.parcels:
            change.cancel("HP", line.row)
    area = sum(signed_area(edges_of(index.land_of(own).shape)) for own in (id, other))
    change.end(index.number_of(other))
    shares = shares_for(index, id, round(area))
    change.update(index.number_of(id), round(area), shares)
    return {index.number_of(id): area}


def refine(change, id, chance):
    """Replace a corner by a new point at its place, in every line."""
    index = change.index
    old = chance.choice(chance.choice(index.outlines[id]).points)
    lines = index.lines_at[old]
    parcels = {own for line in lines if line.block == "HP" for own in line.parcels}
    if not all(own in index.by_id["PAR"] and index.land_of(own) for own in parcels):
        return None
    change.new_point(old.place)
    for line in lines:
        change.cancel(line.block, line.row)
        places, block = [point.place for point in line.points], line.block
        change.segments(*places, block=block, BUD_ID=line.row["BUD_ID"])
    for own in parcels:
        shares = {row["BPEJ_KOD"]: row["VYMERA"] for row in index.shares.get(own, ())}
        change.update(index.number_of(own), index.by_id["PAR"][own]["VYMERA_PARCELY"], shares)
    return {index.number_of(o): signed_area(edges_of(index.land_of(o).shape)) for o in parcels}


@pytest.mark.parametrize("make", [divide, merge, refine])
@pytest.mark.parametrize("name", ["vfk/jama.zip", "changes/hrbov/before.zip"])
def test_random_changes_of_a_real_map_pass_with_their_areas(name, make):
    index, chance, done = index_of(name), random.Random(28), 0
    ids = [id for id in index.by_id["PAR"] if index.land_of(id)]
    while done < COUNT:
        id = chance.choice(ids)
        change = MadeChange(index, 0, index.by_id["PAR"][id]["KATUZE_KOD"], 900)
        if areas := make(change, id, chance):
            verdict, done = change.verdict(), done + 1
            # Hrbov's old boundaries have control points, which a new line must not use.
            assert [found.message for found in verdict.errors if found.check != 3] == []
            own = {p.number: p.computed for p in verdict.parcels if p.state != "neighbour"}
            assert own == pytest.approx(areas, abs=0.001)
