from cmath import phase

import pytest

from qgis_support import records, run
from survey_world import TO_GON, Figure, every_seed


@every_seed
def test_bearing_and_distance_are_those_of_the_coordinates(seed):
    figure = Figure(seed)
    ray = figure.z["B"] - figure.z["A"]
    line = records(run("bearings", CONTROL=figure.control("AB"), MEASURES="A B")["OUTPUT"])[0]
    assert (line["bearing"], line["distance"]) == pytest.approx(
        (phase(ray) * TO_GON % 400, abs(ray))
    )
