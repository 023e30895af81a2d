"""The sample runs of the site plan and its DXF."""

from sample_runs import vector_file


def samples(folder):
    line = ["LINESTRING (-745000 -1045000, -745020 -1045010)"]
    layers = {"LAYERS": [vector_file(folder / "fence.gpkg", line)]}
    return {"exportdrawing": layers, "siteplan": layers}
