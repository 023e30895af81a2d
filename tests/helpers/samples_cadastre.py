"""The sample runs of the cadastre's algorithms, and the layers of a VFK file."""

from functools import cache

from made_changes import division, saved
from qgis_support import every_output, layer, rectangle, run
from sample_runs import vector_file
from support import EXAMPLES

EAST, NORTH = -745_000, -1_045_000


@cache
def imported(path=EXAMPLES / "cadastre.vfk"):
    return run("importvfk", INPUT=str(path), **every_output("importvfk"))


def lines(*runs):
    """Each of (east, north) from one origin."""
    texts = (", ".join(f"{EAST + e} {NORTH + n}" for e, n in one) for one in runs)
    return layer([f"LINESTRING ({text})" for text in texts])


def garden(**facts):
    facts = {"parcel": "7", "registered": 600, "area_code": 2, "quality": 3, **facts}
    return layer([rectangle(EAST, NORTH, 30, 20)], **{name: [v] for name, v in facts.items()})


def samples(folder):
    across = f"LINESTRING ({EAST + 10} {NORTH}, {EAST + 10} {NORTH + 20})"
    line = vector_file(folder / "boundary.gpkg", [across])
    facts = {"parcel": ["7"], "registered": [600], "quality": [3]}
    parcel = vector_file(folder / "garden.gpkg", [rectangle(EAST, NORTH, 30, 20)], **facts)
    change, export = saved(division(), folder)
    corners = [
        (EAST + 0.02, NORTH),
        (EAST, NORTH - 30.03),
        (EAST - 20, NORTH),
        (EAST - 9, NORTH - 9),
    ]
    wkts = [f"POINT ({east} {north})" for east, north in corners]
    measured = vector_file(folder / "marks.gpkg", wkts, point=["4001", "4002", "4003", "1"])
    on_map = {"EXPORT": str(export), "MEASURED": measured}
    return {
        "stakeboundary": {**on_map, "NUMBERS": "parcel: 10"},
        "identicalpoints": {**on_map, "IDENTICAL": "1-2 = 4001\n1-3 = 4002\n1-6 = 4003"},
        "checkchange": {"INPUT": str(change), "EXPORT": str(export)},
        "importvfk": {"INPUT": str(EXAMPLES / "cadastre.vfk")},
        "divideparcel": {"INPUT": parcel, "AREA": 150, "PARALLEL_TO": line},
        "geometricplan": {"PARCELS": parcel, "LINES": line, "RECORD": "5"},
    }
