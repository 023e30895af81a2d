"""The compression and the overviews of krovak:reprojectraster."""

import numpy as np
import pytest
from osgeo import gdal

from qgis_support import refusal, run
from sample_runs import raster_file
from support import CZECH_PLACE


def picture(tmp_path, name="old.tif", bands=3, size=64, **settings):
    """A smooth picture in UTM, made with GDAL's settings for a translation."""
    ramp = 60 + np.add.outer(np.arange(size), np.arange(size)) * 60 / size
    grey = raster_file(tmp_path / "grey.tif", 25833, (458000, 5548000), 0.5, ramp)
    path = str(tmp_path / name)
    colours = ["-colorinterp", "red,green,blue"] if bands == 3 else []
    settings |= {"bandList": [1] * bands, "outputType": gdal.GDT_Byte, "options": colours}
    gdal.Translate(path, grey, **settings)
    return path


def warped(source, tmp_path, **parameters):
    path = str(tmp_path / "new.tif")
    return gdal.Open(run("reprojectraster", INPUT=source, OUTPUT=path, **parameters)["OUTPUT"])


def compression(raster):
    return raster.GetMetadataItem("COMPRESSION", "IMAGE_STRUCTURE")


@pytest.mark.parametrize(
    ("name", "own", "chosen", "expected"),
    [
        ("old.tif", "LZW", "auto", "LZW"),
        ("old.tif", "NONE", "auto", None),
        ("old.tif", "PACKBITS", "auto", "DEFLATE"),
        ("old.png", "", "auto", "DEFLATE"),
        ("old.jpg", "", "auto", "YCbCr JPEG"),
        ("old.tif", "JPEG", "DEFLATE", "DEFLATE"),
        ("old.tif", "LZW", "none", None),
    ],
)
def test_compression_follows_the_input_unless_chosen(name, own, chosen, expected, tmp_path):
    source = picture(tmp_path, name, creationOptions=[f"COMPRESS={own}"] if own else [])
    raster = warped(source, tmp_path, COMPRESSION=chosen)
    assert (compression(raster), raster.GetRasterBand(1).GetOverviewCount()) == (expected, 0)


@pytest.mark.parametrize(("bands", "more"), [(3, {}), (1, {"noData": 0})])
def test_a_jpeg_has_the_same_picture_masked_corners_and_overviews(bands, more, tmp_path):
    source = picture(tmp_path, "old.tif", bands, 500, creationOptions=["COMPRESS=JPEG"], **more)
    exact = warped(source, tmp_path, COMPRESSION="DEFLATE", OVERVIEWS=False).ReadAsArray()
    exact = exact.reshape(-1, *exact.shape[-2:])[0]
    assert gdal.Open(str(tmp_path / "new.tif")).GetRasterBand(1).GetOverviewCount() == 0
    raster = warped(source, tmp_path)
    band = raster.GetRasterBand(1)
    assert compression(raster).endswith("JPEG") and raster.RasterCount == bands
    filled = band.GetMaskBand().ReadAsArray() > 0
    assert np.array_equal(filled, exact > 0) and not filled[0, 0]
    assert np.abs(band.ReadAsArray()[filled] - exact[filled].astype(int)).mean() < 1
    assert (
        band.GetOverviewCount() == 1 and not band.GetOverview(0).GetMaskBand().ReadAsArray()[0, 0]
    )
    assert [file.name for file in tmp_path.glob("*new*")] == ["new.tif"]


def test_a_terrain_takes_no_jpeg_and_its_overviews_have_the_new_heights(tmp_path):
    heights = np.full((600, 20), 300.0)
    terrain = raster_file(tmp_path / "old.tif", 25833, (458000, 5548000), 1, heights)
    assert "JPEG changes the values" in refusal(
        "reprojectraster", INPUT=terrain, COMPRESSION="JPEG"
    )
    raster = warped(terrain, tmp_path, SOURCE_HEIGHT="ETRS89", TARGET_HEIGHT="Bpv")
    assert np.nanmax(raster.GetRasterBand(1).GetOverview(0).ReadAsArray()) < 260


def test_s_jtsk_is_offered_for_a_raster_without_a_crs(tmp_path):
    path = raster_file(tmp_path / "old.tif", 5514, CZECH_PLACE, 1, np.ones((5, 5)))
    gdal.Open(path, gdal.GA_Update).SetProjection("")
    assert refusal("reprojectraster", INPUT=path).endswith("to EPSG:5514.")
