import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsRasterLayer, QgsRasterRange

from krovak_toolbox.processing.crs.frames import Crs, wkt_of
from qgis_support import Log, coordinates, point_layer, records, refusal, run, values
from support import CZECH_PLACE, SLOVAK_PLACE, on_either_grids, on_official_grids


def near(place, reach=4000):
    return (
        f"{place[0] - reach},{place[0] + reach},{place[1] - reach},{place[1] + reach} [EPSG:5514]"
    )


def moved(positions, source, target, **more):
    result = run("reproject", INPUT=point_layer(list(positions), source), TARGET_CRS=target, **more)
    return coordinates(result["OUTPUT"], z=len(positions[0]) == 3)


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


def read(path):
    dataset = gdal.Open(str(path))
    data = dataset.GetRasterBand(1).ReadRaster(buf_type=gdal.GDT_Float64)
    grid = np.frombuffer(data).reshape(dataset.RasterYSize, dataset.RasterXSize)
    left, width, _, top, _, height = dataset.GetGeoTransform()
    rows, columns = np.indices(grid.shape) + 0.5
    return grid, left + columns * width, top + rows * height


def test_rasters_of_grids_and_distortion():
    grid, east, north = read(run("gridraster", GRID="Length distortion")["OUTPUT"])
    radius = np.hypot(east, north) - 1_298_039
    textbook = -10 + 1e5 * np.polyval([-1.15e-33, 1.848e-27, -3.154e-21, 1.22822e-14, 0, 0], radius)
    assert np.abs(grid - textbook)[np.abs(radius) < 150_000].max() < 0.02
    options = {"GRID": "JTSK03 - JTSK", "EXTENT": near(SLOVAK_PLACE), "SPACING": 1000}
    lengths = values(run("gridlayer", **options)["OUTPUT"], "length")
    assert read(run("gridraster", **options)["OUTPUT"])[0].ravel() == pytest.approx(
        lengths, abs=1e-6
    )


def raster(path, crs, corner, size, grid):
    dataset = gdal.GetDriverByName("GTiff").Create(
        str(path), *grid.shape[::-1], 1, gdal.GDT_Float32
    )
    dataset.SetProjection(wkt_of(Crs(crs)))
    dataset.SetGeoTransform((corner[0], size, 0, corner[1], 0, -size))
    dataset.GetRasterBand(1).WriteRaster(0, 0, *grid.shape[::-1], grid.astype("float32").tobytes())
    return str(path)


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


def test_heights_of_a_terrain_model_and_cancelling(tmp_path):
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
def test_a_south_west_raster_in_either_axis_order(corner, tmp_path):
    given = raster(tmp_path / "in.tif", "EPSG:5513", corner, 1, np.ones((20, 20)))
    _, east, north = read(run("reprojectraster", INPUT=given)["OUTPUT"])
    assert (east.mean(), north.mean()) == pytest.approx((-744_000, -1_041_000), abs=11)


@pytest.mark.parametrize("hole", [0, -9999])
def test_holes_that_the_file_does_not_declare(hole, tmp_path):
    heights = np.where(np.indices((40, 40))[0] < 20, 100.0, hole)
    given = QgsRasterLayer(raster(tmp_path / "in.tif", "EPSG:4258", (14, 50), 1e-4, heights))
    given.dataProvider().setUserNoDataValue(1, [QgsRasterRange(0, 0)] * (hole == 0))
    options = {"SOURCE_HEIGHT": "ETRS89", "TARGET_HEIGHT": "Bpv", "RESAMPLING": "bilinear"}
    grid, _, _ = read(run("reprojectraster", INPUT=given, **options)["OUTPUT"])
    assert (np.nanmin(grid), np.nanmax(grid)) == pytest.approx((54.368, 54.368), abs=0.02)
