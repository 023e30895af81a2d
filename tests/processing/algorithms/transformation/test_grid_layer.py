import numpy as np
import pytest

from qgis_support import coordinates, records, refusal, run, values
from raster_runs import moved, near
from support import CZECH_PLACE, SLOVAK_PLACE, on_either_grids, on_official_grids


@pytest.mark.parametrize("spacing", [None, 1000])
@pytest.mark.parametrize(
    ("grid", "place", "crs", "origin"),
    [
        ("JTSK03 - JTSK", SLOVAK_PLACE, "EPSG:8353", 0),
        ("S-JTSK/05 - S-JTSK", CZECH_PLACE, "EPSG:5516", 5e6),
    ],
)
@on_either_grids
def test_shifts_are_those_of_the_route(grid, place, crs, origin, spacing):
    result = run("gridlayer", GRID=grid, EXTENT=near(place), SPACING=spacing)["OUTPUT"]
    jtsk = coordinates(result)
    expected = jtsk - moved(jtsk, "EPSG:5514", crs) - origin
    found = np.array([(row["dy"], row["dx"], row["length"]) for row in records(result)])
    assert found[:, :2] == pytest.approx(expected, abs=1e-4)
    assert found[:, 2] == pytest.approx(np.hypot(*expected.T), abs=1e-4)
    assert (len(jtsk) == 64 and not (jtsk % 1000).any()) if spacing else 12 <= len(jtsk) <= 25


@pytest.mark.parametrize("spacing", [None, 1000])
@pytest.mark.parametrize(
    ("grid", "place", "height"),
    [
        ("CR-2005", CZECH_PLACE, "Bpv"),
        ("DVRM05", SLOVAK_PLACE, "Bpv"),
        ("DMQSK2014-E", SLOVAK_PLACE, "EVRF2007"),
    ],
)
def test_quasigeoids_are_those_of_the_route(grid, place, height, spacing):
    result = run("gridlayer", GRID=grid, EXTENT=near(place), SPACING=spacing)["OUTPUT"]
    at_zero = [(*position, 0) for position in coordinates(result)]
    expected = moved(
        at_zero, "EPSG:5514", "EPSG:4258", SOURCE_HEIGHT=height, TARGET_HEIGHT="ETRS89"
    )
    assert values(result, "h") == pytest.approx(expected[:, 2], abs=3e-4)


@on_official_grids
def test_a_whole_official_grid_has_all_its_filled_nodes():
    assert run("gridlayer", GRID="JTSK03 - JTSK")["OUTPUT"].featureCount() == 126 * 257
    assert run("gridlayer", GRID="S-JTSK/05 - S-JTSK")["OUTPUT"].featureCount() == 152 * 241 - 13213


def test_too_many_points_or_none_are_refused():
    assert "the limit is" in refusal("gridlayer", GRID="CR-2005", SPACING=1)
    assert "no point" in refusal("gridlayer", GRID="DVRM05", EXTENT=near(CZECH_PLACE))
