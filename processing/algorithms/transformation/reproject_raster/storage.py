"""How a warped raster is stored: its compression and its overviews."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from osgeo import gdal

from .....core.errors import KrovakError
from .....core.i18n import tr
from ....layers.gdal_calls import attempt, options, watched

DEFLATE, JPEG, NONE = "DEFLATE", "JPEG", "none"
COMPRESSIONS = (NONE, DEFLATE, "LZW", "ZSTD", JPEG)
_LOSSY_DRIVERS = ("JPEG", "WEBP", "ECW", "MrSID")
_LEAST_QUALITY = 85  # of a JPEG, which is usually packed for the second time
_SMALLEST_OVERVIEW = 256  # pixels along the longer side
_MASK_INSIDE = {"GDAL_TIFF_INTERNAL_MASK": "YES"}


@dataclass(frozen=True)
class RasterCompression:
    """One of `COMPRESSIONS`, with GDAL's `settings` that tune it."""

    name: str = DEFLATE
    settings: tuple[str, ...] = ()

    @property
    def is_lossy(self) -> bool:
        """Whether it changes the values, so that empty corners need a mask to mark them."""
        return self.name == JPEG

    @property
    def creation_options(self) -> list[str]:
        """All that GDAL needs to make a tiled GeoTIFF of any size with it."""
        return [f"COMPRESS={self.name.upper()}", "TILED=YES", "BIGTIFF=IF_SAFER", *self.settings]


def compression_for(raster: Any, chosen: str | None, as_heights: bool) -> RasterCompression:
    """Return the `chosen` compression, or for None the input's own where a GeoTIFF can have it."""
    stated = raster.GetMetadata("IMAGE_STRUCTURE") or {}
    colours = _colour_count(raster)
    first = raster.GetRasterBand(1)
    is_picture = first.DataType == gdal.GDT_Byte and colours in (1, 3) and not as_heights
    is_picture = is_picture and first.GetColorTable() is None
    known = gdal.GetDriverByName("GTiff").GetMetadataItem("DMD_CREATIONOPTIONLIST")
    available = [name for name in COMPRESSIONS if f">{name.upper()}<" in known]
    if chosen == JPEG and not is_picture:
        raise KrovakError(
            tr(
                "JPEG changes the values, and suits only grey or colour pictures of 8 bits without "
                "a palette. Set COMPRESSION to DEFLATE."
            )
        )
    if chosen and chosen not in available:
        raise KrovakError(
            tr("This QGIS cannot write {name}. Set COMPRESSION to DEFLATE.", name=chosen)
        )
    own = stated.get("COMPRESSION", "")
    is_lossy = own.endswith(JPEG) or stated.get("COMPRESSION_REVERSIBILITY") == "LOSSY"
    if is_lossy or raster.GetDriver().ShortName in _LOSSY_DRIVERS:
        own = JPEG if is_picture else DEFLATE
    elif not own and raster.GetDriver().ShortName == "GTiff":
        own = NONE
    name = chosen or (own if own in available else DEFLATE)
    if name == JPEG:
        quality = max(int(stated.get("JPEG_QUALITY") or 0), _LEAST_QUALITY)
        photometric = "YCBCR" if colours == 3 else "MINISBLACK"
        return RasterCompression(name, (f"JPEG_QUALITY={quality}", f"PHOTOMETRIC={photometric}"))
    predictor = stated.get("PREDICTOR") if name != NONE else None
    return RasterCompression(name, (f"PREDICTOR={predictor}",) if predictor else ())


def pack_picture(
    warped: Any, path: Path, compression: RasterCompression, go_on: Callable[[float], bool]
) -> None:
    """Store a picture whose last band is its transparency. JPEG needs that as a mask instead."""
    settings = gdal.TranslateOptions(
        format="GTiff",
        bandList=list(range(1, warped.RasterCount)),
        maskBand=warped.RasterCount,
        creationOptions=compression.creation_options,
        callback=lambda done, *_: int(go_on(done)),
    )
    with options(_MASK_INSIDE), watched():
        attempt(lambda: gdal.Translate(str(path), warped, options=settings), path)


def add_overviews(path: Path, is_smooth: bool, go_on: Callable[[float], bool]) -> None:
    """Build overviews inside a GeoTIFF that is large enough to need any.

    Values are averaged if the raster `is_smooth`, a colour picture or of decimals. Else they are
    classes, and are picked.
    """
    with options(_MASK_INSIDE), watched():
        raster = attempt(lambda: gdal.Open(str(path), gdal.GA_Update), path)
        times = max(raster.RasterXSize, raster.RasterYSize) // _SMALLEST_OVERVIEW
        levels = [2**power for power in range(1, times.bit_length())]
        has_decimals = raster.GetRasterBand(1).DataType in (gdal.GDT_Float32, gdal.GDT_Float64)
        method = "AVERAGE" if is_smooth or has_decimals or _colour_count(raster) >= 3 else "NEAREST"
        if levels:
            raster.BuildOverviews(method, levels, callback=lambda done, *_: int(go_on(done)))
        del raster  # GDAL completes the file only when nothing holds it


def _colour_count(raster: Any) -> int:
    last = raster.GetRasterBand(raster.RasterCount)
    return int(raster.RasterCount - (last.GetColorInterpretation() == gdal.GCI_AlphaBand))
