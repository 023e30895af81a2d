import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsRasterLayer, QgsRasterRange

from faults import fault
from qgis_support import Log, refusal, run
from raster_runs import moved, read
from sample_runs import raster_file
from support import CZECH_PLACE, SLOVAK_PLACE, on_either_grids


def raster(path, crs, corner, size, grid):
    return raster_file(path, int(crs.partition(":")[2]), corner, size, grid)


@pytest.mark.parametrize(
    ("source", "target", "corner", "size"),
    [
        ("EPSG:5514", "EPSG:32633", CZECH_PLACE, 0.1),
        ("EPSG:5514", "EPSG:4258", SLOVAK_PLACE, 0.1),
        ("EPSG:4326", "EPSG:5514", (14.4, 50.1), 1e-6),
        ("EPSG:3035", "EPSG:8353", (4_990_000, 2_890_000), 0.1),
    ],
)
@on_either_grids
def test_a_marked_pixel_lands_on_the_vector_result(source, target, corner, size, tmp_path):
    rows, columns = np.indices((120, 150))
    mark = np.exp(-((rows - 40) ** 2 + (columns - 90) ** 2) / 18)
    given = raster(tmp_path / "in.tif", source, corner, size, mark)
    grid, east, north = read(
        run("reprojectraster", INPUT=given, TARGET_CRS=target, RESAMPLING="bilinear")["OUTPUT"]
    )
    weights = np.nan_to_num(grid)
    found = [np.average(axis, weights=weights) for axis in (east, north)]
    expected = moved([(corner[0] + 90.5 * size, corner[1] - 40.5 * size)], source, target)[0]
    assert np.hypot(*(found - expected)) < 0.1 * (east[0, 1] - east[0, 0])


def test_a_terrain_model_gets_its_heights_or_no_file(tmp_path):
    given = raster(
        tmp_path / "in.tif", "EPSG:4258", (13.99, 50.01), 1e-4, np.full((200, 200), 100.0)
    )
    options = {"INPUT": given, "TARGET_CRS": "EPSG:5514", "SOURCE_HEIGHT": "ETRS89"}
    grid, east, north = read(run("reprojectraster", TARGET_HEIGHT="Bpv", **options)["OUTPUT"])
    assert grid.ravel()[np.hypot(east + 774041.354, north + 1048448.752).argmin()] == pytest.approx(
        54.368, abs=0.001
    )
    assert np.isnan(grid[0, 0])
    output = str(tmp_path / "out.tif")
    assert "EVRF2007" in refusal(
        "reprojectraster", TARGET_HEIGHT="EVRF2007", OUTPUT=output, **options
    )
    run("reprojectraster", Log(cancel_at=10), OUTPUT=output, **options)
    assert {path.name for path in tmp_path.iterdir()} - {"in.tif.aux.xml"} == {"in.tif"}  # QGIS's
    far = raster(tmp_path / "far.tif", "EPSG:4258", (2, 49), 1e-4, np.ones((5, 5)))
    assert "beyond" in refusal("reprojectraster", INPUT=far, TARGET_CRS="EPSG:5514")


@pytest.mark.parametrize("corner", [(744_000, 1_041_000), (1_041_000, 744_000)])
def test_a_south_west_raster_is_read_in_either_axis_order(corner, tmp_path):
    given = raster(tmp_path / "in.tif", "EPSG:5513", corner, 1, np.ones((20, 20)))
    _, east, north = read(run("reprojectraster", INPUT=given)["OUTPUT"])
    assert (east.mean(), north.mean()) == pytest.approx((-744_000, -1_041_000), abs=11)


@pytest.mark.parametrize("hole", [0, -9999])
def test_holes_that_the_file_does_not_declare_stay_holes(hole, tmp_path):
    heights = np.where(np.indices((40, 40))[0] < 20, 100.0, hole)
    given = QgsRasterLayer(raster(tmp_path / "in.tif", "EPSG:4258", (14, 50), 1e-4, heights))
    given.dataProvider().setUserNoDataValue(1, [QgsRasterRange(0, 0)] * (hole == 0))
    options = {"SOURCE_HEIGHT": "ETRS89", "TARGET_HEIGHT": "Bpv", "RESAMPLING": "bilinear"}
    grid, _, _ = read(run("reprojectraster", INPUT=given, **options)["OUTPUT"])
    assert (np.nanmin(grid), np.nanmax(grid)) == pytest.approx((54.368, 54.368), abs=0.02)


@pytest.mark.parametrize("resampling", ["nearest", "bilinear", "cubic", "average", "lanczos"])
def test_a_palette_gets_no_invented_colour(resampling, tmp_path):
    log, path = Log(), str(tmp_path / "warped.tif")
    given = {"INPUT": fault("palette.tif"), "TARGET_CRS": "EPSG:32633", "RESAMPLING": resampling}
    run("reprojectraster", log, OUTPUT=path, **given)
    source, warped = gdal.Open(given["INPUT"]), gdal.Open(path)
    numbers, alpha = np.frombuffer(warped.ReadRaster(), np.uint8).reshape(2, -1)
    assert set(numbers[alpha > 0].tolist()) == set(source.ReadRaster())
    assert warped.GetRasterBand(1).GetColorTable().GetColorEntry(2) == (255, 0, 0, 255)
    assert ("would invent colours" in log) == (resampling != "nearest")
