"""The sample run of a whole dataset."""

from sample_runs import vector_file


def samples(folder):
    package = vector_file(folder / "obec.gpkg", ["POINT (458000 5548000)"], 32633, "budovy")
    return {"reprojectdataset": {"INPUT": package}}
