"""The sample run of the comparison with a design."""

from sample_runs import vector_file


def samples(folder):
    def points(name, shift):
        places = [f"POINT ({-745000 + 10 * n + shift} -1045000)" for n in range(3)]
        return vector_file(folder / name, places, point=["1", "2", "3"], h=[300 + shift] * 3)

    layers = {"DESIGN": points("design.gpkg", 0.0), "MEASURED": points("staked.gpkg", 0.01)}
    return {"comparewithdesign": {**layers, "TOLERANCE": 0.02, "HEIGHT_TOLERANCE": 0.005}}
