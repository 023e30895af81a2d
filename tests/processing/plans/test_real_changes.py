"""Our change files against those that surveyors handed in, and on the real maps at random."""

import os

import pytest

from change_meaning import CANCELLED, either_way, lines, meaning, number, point_name, read
from krovak_toolbox.core.cadastre.geometry.edges import straight
from krovak_toolbox.core.cadastre.geometry.overlay import NewLine
from krovak_toolbox.core.cadastre.geometry.shapes import edges_of, holds
from krovak_toolbox.processing.plans.change_files import change_files
from krovak_toolbox.processing.plans.drafting import draft_plan
from qgis_support import numbered, records, run
from real_plans import (
    HRBOV,
    HRBOV_JOB,
    JAMA,
    MUKAROV,
    change_rows,
    export_of,
    hrbov,
    jama,
    mukarov,
    order_of,
    random_plans,
)
from support import REFERENCE, needs_reference, rows

pytestmark = needs_reference
CHANGES = REFERENCE / "changes"
TIMES = int(os.environ.get("KROVAK_CAMPAIGN", "1"))  # 25 makes 300 divisions and 200 easements


@pytest.mark.parametrize("export", [HRBOV, HRBOV_JOB])
def test_hrbov_means_what_the_real_file_means(export):
    real = meaning(read(CHANGES / "hrbov/change.vfk"))
    if export == HRBOV:  # the whole map names a neighbour that the real job's export leaves out
        (row,) = (row for row in real["cancelled rows"] if row[:2] == ("HP", ("ID", "1559432306")))
        real["cancelled rows"] ^= {row, (*row[:-1], ("PAR_ID_2", "3276429306"))}
    assert meaning(change_rows(hrbov(export))[0]) == real


def test_hrbov_needs_no_more_than_its_export_and_a_line(tmp_path):
    run(
        "geometricplan",
        EXPORT=str(REFERENCE / HRBOV_JOB),
        LINES=str(CHANGES / "hrbov/new_lines.geojson"),
        RECORD="166",
        QUALITY=4,
        CHANGE_VFK=str(tmp_path / "change.vfk"),
    )
    assert meaning(read(tmp_path / "change.vfk")) == meaning(read(CHANGES / "hrbov/change.vfk"))


def test_hrbov_after_our_change_has_the_boundaries_that_the_office_registered():
    def boundaries(rows, context=None):
        return either_way(lines(rows, "HP", context, name=lambda row: row.place))

    change = change_rows(hrbov())[0]
    ours = boundaries(export_of(HRBOV).rows) - boundaries(change, CANCELLED)
    ours += boundaries(change, "3")
    assert ours == boundaries(export_of("changes/hrbov/after.zip").rows)
    assert sum(ours.values()) == 7478


def test_mukarov_means_what_the_real_file_means(tmp_path):
    table = rows("changes/mukarov/refined_points.csv")
    found = run(
        "geometricplan",
        EXPORT=str(REFERENCE / MUKAROV),
        NEW_POINTS=numbered({r["point"][-1]: (float(r["y"]), float(r["x"])) for r in table}),
        REFINED="\n".join(
            f"{int(r['replaces'][6:11])}-{int(r['replaces'][11:])} = {r['point'][-1]}"
            for r in table
        ),
        CHANGE_VFK=str(tmp_path / "change.vfk"),
    )
    assert meaning(read(tmp_path / "change.vfk")) == meaning(read(CHANGES / "mukarov/change.vfk"))
    areas = {r["parcel"]: (r["area_final"], r["area_code"]) for r in records(found["OUTPUT"])}
    assert areas["743/1"] == (2606, 2) and areas["743/4"] == (734, 1)
    assert (sum(area for area, _ in areas.values()), found["DIFFERENCE"]) == (9697, 1)
    assert found["PASSED"]


def test_mukarov_has_the_real_list_of_coordinates_but_for_a_height():
    order = mukarov()
    ours = change_files(draft_plan(order).plan, order.export, "").listing.decode().splitlines()
    real = (CHANGES / "mukarov/change_ss.txt").read_text().replace("423.26", "  0.00")
    assert ours == real.splitlines()


def stored(record):
    """What the office stores of a confirmed plan, by block."""
    export = export_of(JAMA).rows
    own = {row["ID"] for row in export.rows("SOBR") if row["CISLO_ZPMZ"] == record}
    line = next(r["HP_ID"] for r in export.rows("SBPG") if r["BP_ID"] in own and r["HP_ID"])
    case = next(r["RIZENI_ID_VZNIKU"] for r in export.rows("HPG") if r["ID"] == line)
    blocks = {
        name: [r for r in found if (r["RIZENI_ID_VZNIKU"], r["PRIZNAK_KONTEXTU"]) == (case, "3")]
        for name, found in export.blocks.items()
    }
    return type(export)(blocks={**blocks, "SOBR": export.rows("SOBR"), "SBPG": export.rows("SBPG")})


@pytest.mark.parametrize("record", ["134", "138", "154"])
def test_jama_gives_the_rows_that_the_office_stores(record):
    (change, verdict), theirs = change_rows(jama(record)), stored(record)

    def new(rows, block):
        return [row for row in rows.rows(block) if row["PRIZNAK_KONTEXTU"] == "3"]

    def facts(rows, block):
        columns = ("VYMERA_PARCELY", "ZPURVY_KOD", "DRUPOZ_KOD", "ZPVYPA_KOD", "MAPLIS_KOD")
        return {number(row): [row[column] for column in columns] for row in new(rows, block)}

    def shares(rows, suffix):
        names = {row["ID"]: number(row) for row in new(rows, f"PAR{suffix}")}
        return {(names[r["PAR_ID"]], r["BPEJ_KOD"], r["VYMERA"]) for r in new(rows, f"BDP{suffix}")}

    def marks(rows, suffix):
        found = (r for block in ("OB", "DPM") for r in new(rows, block + suffix))
        return sorted((r["TYPPPD_KOD"], r["BUD_ID"]) for r in found if r.place)

    def places(rows, block, context="3", suffix=""):
        return either_way(lines(rows, block, context, suffix, lambda row: row.place))

    assert facts(change, "PAR") == facts(theirs, "PARG")
    assert shares(change, "") == shares(theirs, "G") != set()
    assert marks(change, "") == marks(theirs, "G")
    for block in ("HP", "OB", "DPM"):
        ours, real = places(change, block), places(theirs, block, suffix="G")
        # The office also stores sides that the map had already, and that stay as they are.
        standing = places(export_of(JAMA).rows, block, None) - places(change, block, CANCELLED)
        assert ours == real - standing
    shapes = {parcel.number: parcel.shape for parcel in verdict.parcels}
    names = {row["ID"]: number(row) for row in new(theirs, "PARG")}
    assert all(holds(shapes[names[row["PAR_ID"]]], row.place) for row in new(theirs, "OPG"))


@pytest.mark.parametrize("record", ["124", "125", "128"])
def test_jamas_easements_have_the_real_points_and_parcels(record):
    plan = draft_plan(order := jama(record)).plan
    change = change_rows(order, plan)[0]
    surveyed = {row["ID"]: row for row in change.rows("SPOL")}
    ours = {
        (
            point_name(r),
            r.place,
            r["KODCHB_KOD"] or surveyed[r["ID"]]["KODCHB_KOD"],
            r["ID"] in surveyed,
        )
        for r in change.rows("SOBR")
    }
    assert ours == {
        (r["point"], complex(float(r["x"]), float(r["y"])), r["quality"], r["has_spol"] == "1")
        for r in rows("changes/jama/easement_points.csv")
        if r["plan"].startswith(record)
    }
    real = [r for r in rows("changes/jama/easement_parcels.csv") if r["plan"].startswith(record)]
    areas = {}
    for part in (part for easement in plan.easements for part in easement.parts):
        key = part.parcel.number, part.parcel.title_sheet
        areas[key] = areas.get(key, 0) + part.area
    expected = {(r["parcel"], r["title_sheet"]): float(r["area"]) for r in real}
    # Ours hold the slivers that the rounded crossings leave in the neighbours.
    slivers = sum(area for area in expected.values() if area < 1)
    assert areas == pytest.approx({k: a for k, a in expected.items() if a > 1}, abs=slivers + 0.05)
    assert set(change.blocks) >= {"ZVB", "SBP"} and not any(map(change.rows, ("PAR", "HP", "OP")))


@pytest.mark.parametrize("record", ["124", "125", "126", "127", "128"])
def test_jamas_rings_run_as_the_real_ones_however_they_are_drawn(record):
    order = jama(record)
    real = [
        [complex(-v.y(), -v.x()) for v in drawn.geometry.vertices()] for drawn in order.easements
    ]
    for drawn in order.easements[::2]:
        polygon = drawn.geometry.get()
        polygon.setExteriorRing(polygon.exteriorRing().reversed())
    plan = draft_plan(order).plan
    following = {points for _, points in lines(change_rows(order, plan)[0], "ZVB", name=place_of)}
    for ring, easement in zip(real, plan.easements):
        ours = [edge.start for edge in edges_of(easement.shape)]
        at = ours.index(ring[0])
        assert [place for place in ours[at:] + ours[:at] if place in ring] == ring[:-1]
        assert following >= set(zip(ours, ours[1:] + ours[:1]))


def place_of(row):
    return row.place


@pytest.mark.parametrize(
    ("kinds", "count"),
    [(("division", "merger", "building"), 12), (("refinement", "easement"), 8), (("all",), 2)],
)
@pytest.mark.timeout(120 * TIMES)
def test_a_random_plan_passes_the_check_and_gives_its_own_parcels(kinds, count):
    refusals = []
    for order, draft in random_plans(count * TIMES, kinds, refusals=refusals):
        verdict = change_rows(order, draft.plan)[1]  # which refuses a file with an error
        after = {p.number: p for p in verdict.parcels if p.state != "neighbour"}
        assert set(after) == {new.parcel.number for new in draft.plan.new}
        for new in draft.plan.new:
            parcel = after[new.parcel.number]
            assert (parcel.registered, parcel.shares) == (new.final, new.soils)
            assert parcel.computed == pytest.approx(new.exact, abs=1e-4)
    assert len(refusals) <= count * TIMES / 4 + 1, refusals


@pytest.mark.parametrize(
    ("export", "start", "end"),
    [
        (JAMA, 1164189.7634 + 782631.2852j, 1164226.339 + 782635.3446j),
        (HRBOV, 1158066.0023 + 777730.5094j, 1158082.6116 + 777724.4522j),
    ],
)
def test_a_line_that_ends_on_two_sides_of_a_corner_goes_to_the_corner(export, start, end):
    order = order_of(export, "900", lines=[NewLine("line", straight([start, end]))])
    draft = draft_plan(order)
    assert "goes to that corner instead" in " ".join(found.text for found in draft.findings)
    assert len(change_rows(order, draft.plan)[0].rows("PAR")) >= 3
