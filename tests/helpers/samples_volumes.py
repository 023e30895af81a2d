"""The sample runs of volumes and profiles."""

from made_solids import drawn, lattice, triangle_wkts
from sample_runs import vector_file


def samples(folder):
    def model(name, heights, cells):
        return vector_file(folder / name, triangle_wkts(lattice(heights, cells)))

    new, old = model("new.gpkg", lambda x, y: 299 + x / 50, 2), model("old.gpkg", 300, 1)
    outline = drawn("POLYGON", [10 + 10j, 110 + 10j, 60 + 80j, 10 + 10j])
    areas = vector_file(folder / "volume_areas.gpkg", [outline])
    axis = vector_file(folder / "cut_line.gpkg", [drawn("LINESTRING", [15 + 20j, 55 + 50j])])
    return {
        "volume": {"TERRAIN": new, "BASE": old, "AREAS": areas},
        "profiles": {"TERRAIN": new, "AXIS": axis},
    }
