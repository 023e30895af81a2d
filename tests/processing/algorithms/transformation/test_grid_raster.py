import numpy as np
import pytest

from qgis_support import run, values
from raster_runs import near, read
from support import SLOVAK_PLACE


def test_the_distortion_is_the_textbooks_and_shifts_are_the_layers():
    grid, east, north = read(run("gridraster", GRID="Length distortion")["OUTPUT"])
    radius = np.hypot(east, north) - 1_298_039
    textbook = -10 + 1e5 * np.polyval([-1.15e-33, 1.848e-27, -3.154e-21, 1.22822e-14, 0, 0], radius)
    assert np.abs(grid - textbook)[np.abs(radius) < 150_000].max() < 0.02
    options = {"GRID": "JTSK03 - JTSK", "EXTENT": near(SLOVAK_PLACE), "SPACING": 1000}
    lengths = values(run("gridlayer", **options)["OUTPUT"], "length")
    assert read(run("gridraster", **options)["OUTPUT"])[0].ravel() == pytest.approx(
        lengths, abs=1e-6
    )
