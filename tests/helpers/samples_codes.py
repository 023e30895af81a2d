"""The sample run of the drawing from codes."""

from sample_runs import vector_file


def samples(folder):
    places = [f"POINT ({-745000 + 10 * n} {-1045000 + n % 2})" for n in range(4)]
    notes = ["plot Z", "plot O", "plot K", "strom"]
    points = vector_file(folder / "coded.gpkg", places, point=list("1234"), note=notes)
    return {"drawfromcodes": {"INPUT": points, "LINES": "zed: 1 4"}}
