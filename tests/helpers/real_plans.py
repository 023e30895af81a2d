"""Real plans on the office's exports, and seeded random ones, as the plugin drafts them."""

import json
from cmath import rect
from collections import defaultdict
from functools import cache

import numpy as np
from qgis.core import QgsGeometry

from krovak_toolbox.core.cadastre.geometry.edges import straight, to_centimetres
from krovak_toolbox.core.cadastre.geometry.overlay import NewLine
from krovak_toolbox.core.cadastre.geometry.shapes import edges_of, holds, inner_place
from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.formats.cadastre.vfk.rows import change_from, read_export
from krovak_toolbox.core.plane.places import Point
from krovak_toolbox.processing.plans import geometries
from krovak_toolbox.processing.plans.change_files import change_files
from krovak_toolbox.processing.plans.drafting import draft_plan
from krovak_toolbox.processing.plans.order import DrawnFeature, PlanOrder, numbering_of
from random_cuts import chord
from support import REFERENCE, rows

HRBOV, HRBOV_JOB = "changes/hrbov/before.zip", "changes/hrbov/job_export.vfk"
MUKAROV, JAMA, SALADIN = "changes/mukarov/before_rebuilt.vfk", "vfk/jama.zip", "vfk/saladin.zip"
FREE_RECORD = "900"  # no real export has it


@cache
def export_of(name):
    return read_export([REFERENCE / name], lambda _: None)


def order_of(export, record, points=None, **more):
    """Upper-case names are typed parameters, and the others are fields of the order."""
    export = export_of(export) if isinstance(export, str) else export
    typed = {name: more.pop(name) for name in list(more) if name.isupper()}
    return PlanOrder(numbering_of(record, "", export), typed, export, new_points=points, **more)


def change_rows(order, plan=None):
    """The change file as it is read back, with what its check found."""
    files = change_files(plan or draft_plan(order).plan, order.export, "")
    return change_from(files.vfk, "change.vfk"), files.verdict


def hrbov(export=HRBOV):
    table = map(str.split, (REFERENCE / "changes/hrbov/new_points.txt").read_text().splitlines())
    points = [Point(n, float(y), float(x), None, int(code)) for n, y, x, _, code in table]
    return order_of(export, "166-116/2005", points, JOINS="156-1272 1 2", quality=4)


def mukarov():
    table = rows("changes/mukarov/refined_points.csv")
    points = [Point(r["point"], float(r["y"]), float(r["x"]), None, 3, r["note"]) for r in table]
    pairs = "\n".join(f"{row['replaces']} = {row['point']}" for row in table)
    return order_of(MUKAROV, "876-1064/2017", points, REFINED=pairs)


def jama_points(record):
    """The points of a confirmed plan, which the export holds apart from its map."""
    table = export_of(JAMA).rows.rows("SOBR")
    own = (row for row in table if row["CISLO_ZPMZ"] == record and row["STAV_DAT"] == "1")
    return [
        Point(row["CISLO_BODU"], row.place.imag, row.place.real, None, row.whole("KODCHB_KOD") or 3)
        for row in own
    ]


_JAMA_TYPED = {
    "154": {"JOINS": "building: 1 2 3 4", "BUILDINGS": "st. 127 = č.p., rod.dům"},
    "134": {"JOINS": "1 84-49", "MARKED": "84-49"},
    "138": {
        "JOINS": "90-45 3 4 90-22\n90-20 2 1 90-7\n90-57 90-3\n90-4 120-4\n"
        "wall: 90-7 90-21 90-4 120-4\n"
        "outbuilding: 90-20 2 1 90-7 90-21 90-52\noutbuilding: 90-57 6 7 8 90-3\n"
        "inner: 8 9 10 90-17\ninner: 90-16 6\ninner: 90-53 3\n"
        "removed: 90-58 90-15\nremoved: 90-49 90-6\nremoved: 90-5 90-48",
        "change": "move",
    },
}


def jama(record):
    """The plan 134, 138 or 154, or one of the easements 124 to 128."""
    if record in _JAMA_TYPED:
        return order_of(JAMA, record, jama_points(record), **_JAMA_TYPED[record])
    features = json.loads((REFERENCE / "changes/jama/easements.geojson").read_text())["features"]
    rings = [f for f in features if f["properties"]["plan"].startswith(record)]
    texts = (", ".join(f"{e} {n}" for e, n in f["geometry"]["coordinates"][0]) for f in rings)
    drawn = [DrawnFeature("ring", QgsGeometry.fromWkt(f"POLYGON (({text}))")) for text in texts]
    return order_of(JAMA, record, jama_points(record), easements=drawn)


@cache
def _choice_of(name):
    """The parcels that a plan may change, and the neighbours of each."""
    export = export_of(name)
    area = numbering_of(FREE_RECORD, "", export).area
    parcels = [p for p in export.office.parcels if p.shape and p.registered and not p.ownership]
    parcels = [p for p in parcels if p.cadastre == area and not p.reason and len(p.shape) == 1]
    left = {edge: parcel for parcel in parcels for edge in edges_of(parcel.shape)}
    beside = defaultdict(dict)
    for edge, parcel in left.items():
        if other := left.get(edge.reversed()):
            beside[parcel.number][other.number] = other
    return parcels, beside


def _division(random, name, parcel):
    """Its ends are measured, and so lie a little off the boundary."""
    cut = chord(random, parcel)
    if cut is None:
        return None
    places = [cut.start, cut.end]
    if random.random() < 0.5:
        places.insert(1, cut.at(0.5) + rect(random.uniform(0, 2), random.uniform(0, 7)))
    if not holds(parcel.shape, places[1]) and len(places) > 2:
        return None
    if random.random() < 0.4:
        return {"lines": [NewLine("line", straight(places))], "change": "divide"}
    noisy = (place + rect(random.uniform(0, 0.08), random.uniform(0, 7)) for place in places)
    points = [Point.at(str(at), place) for at, place in enumerate(noisy, 1)]
    return {"points": points, "JOINS": f"1..{len(points)}", "change": "divide"}


def _merger(random, name, parcel):
    others = list(_choice_of(name)[1][parcel.number])
    return {"MERGED": f"{parcel.number} {random.choice(others)}"} if others else None


def _building(random, name, parcel):
    middle, turn = inner_place(parcel.shape), rect(1, random.uniform(0, 7))
    half = complex(*random.uniform(2, 7, 2))
    corners = [middle + turn * z for z in (half, -half.conjugate(), -half, half.conjugate())]
    if not all(holds(parcel.shape, corner) for corner in corners):
        return None
    points = [Point.at(str(at), place) for at, place in enumerate(corners, 1)]
    return {"points": points, "JOINS": "building: 1..4"}


def _refinement(random, name, parcel):
    office = export_of(name).office
    ring = parcel.shape[0][0]
    first = random.integers(len(ring))
    corners = [edge.start for edge in (ring * 2)[first : first + min(random.integers(1, 5), 3)]]
    old = [office.numbered[office.id_at[corner]] for corner in corners]
    moves = (rect(random.uniform(0, 0.38), random.uniform(0, 7)) for _ in old)
    points = [
        Point.at(str(101 + at), p.place + move) for at, (p, move) in enumerate(zip(old, moves))
    ]
    pairs = "\n".join(f"{before.number} = {after.number}" for before, after in zip(old, points))
    return {"points": points, "REFINED": pairs}


def _easement(random, name, parcel):
    places, way = [inner_place(parcel.shape)], random.uniform(0, 7)
    for _ in range(random.integers(1, 5)):
        way += random.uniform(-1, 1)
        places.append(to_centimetres(places[-1] + rect(random.uniform(8, 40), way)))
    drawn = [DrawnFeature("cable", geometries.line(straight(places)))]
    return {"easements": drawn, "easement_width": round(random.uniform(0.3, 3), 2)}


def _all_at_once(random, name, parcel):
    parts = [make(random, name, parcel) for make in (_division, _refinement, _easement)]
    if parts[0] is None or "points" not in parts[0]:
        return None
    return {**parts[0], **parts[1], **parts[2], "points": parts[0]["points"] + parts[1]["points"]}


KINDS = {
    "division": _division,
    "merger": _merger,
    "building": _building,
    "refinement": _refinement,
    "easement": _easement,
    "all": _all_at_once,
}


def random_plans(count, kinds=("division", "merger", "building"), seed=1, refusals=None):
    """Yield `count` orders with their drafts, on the real maps in turn.

    An order that is refused is passed over, and its message joins `refusals`.
    """
    random, made = np.random.default_rng(seed), 0
    while made < count:
        name = (JAMA, HRBOV, SALADIN)[made // len(kinds) % 3]
        parcels = _choice_of(name)[0]
        given = KINDS[kinds[made % len(kinds)]](
            random, name, parcels[random.integers(len(parcels))]
        )
        if given is None:
            continue
        order = order_of(name, FREE_RECORD, **given)
        try:
            draft = draft_plan(order)
        except KrovakError as error:
            if refusals is not None:
                refusals.append(str(error))
            continue
        made += 1
        yield order, draft
