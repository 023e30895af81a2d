"""Rasters and point clouds, which the plugin's own algorithms for them convert."""

from __future__ import annotations

import os
import re
from math import isnan
from pathlib import Path
from typing import Any

from osgeo import gdal

from .....core.errors import KrovakError
from .....core.formats.las.header import read_header
from .....core.formats.las.rewriting import first_point
from .....core.i18n import tr
from ....crs.frames import Crs
from ....layers.gdal_calls import GdalError, attempt, opened, watched
from ....running.child_run import run_child
from ..reproject_cloud.cloud_crs import crs_in
from ..reproject_cloud.run import reproject_cloud
from .conversion import Converter, Fate, FileOutcome, crs_beside, crs_of_gdal, is_idle, write_prj
from .kinds import is_world_file

# The formats that are written again as they were. Any other becomes a GeoTIFF.
_OPTIONS = {
    "JPEG": ["QUALITY=95"],
    "PNG": [],
    "JP2OpenJPEG": ["QUALITY=50"],
    "HFA": ["COMPRESSED=YES"],
    "AAIGrid": [],
}
_NO_DATA = -9999
# Files with these endings are as often something else, or pictures that lie nowhere.
_SELDOM_MAPS = (".jpg", ".jpeg", ".png", ".bmp", ".gif", ".asc", ".img")


class RasterConverter(Converter):
    """Warps a raster, and gives it its old format and a new world file. A photograph is copied."""

    def lacks_crs(self) -> bool:
        raster = opened(self.dataset.path, gdal.OF_RASTER)
        return _is_placed(raster) and self._crs_of(raster) is None

    def convert(self) -> list[FileOutcome]:
        work, name = self.work, self.dataset.name
        raster = opened(self.dataset.path, gdal.OF_RASTER)
        if not _is_placed(raster):
            return self._unplaced(raster)
        own = self._crs_of(raster)
        middle = raster.RasterXSize / 2, raster.RasterYSize / 2
        place = complex(*gdal.ApplyGeoTransform(raster.GetGeoTransform(), *middle))
        crs = work.source(own, name, place)
        band = raster.GetRasterBand(1)
        is_terrain = raster.RasterCount == 1 and band.DataType != gdal.GDT_Byte
        route = work.route(crs, is_terrain and work.converts_heights)
        if is_idle(route) and crs == own:
            self.copy_all()
            note = tr("It was in the target CRS already.")
            return [FileOutcome(name, Fate.CONVERTED, crs=crs, note=note)]
        if route.shifts:
            raise KrovakError(
                tr(
                    "{name} is a raster, which cannot be warped with an epoch. Convert it apart, "
                    "without EPOCH.",
                    name=name,
                )
            )
        driver = raster.GetDriver().ShortName
        has_overviews = band.GetOverviewCount() > 0
        del band, raster
        # QGIS writes statistics beside any raster that it opens.
        source = self.private_copy()
        warped = self.scratch / "warped.tif"
        heights = ("SOURCE_HEIGHT", "TARGET_HEIGHT") if is_terrain and work.converts_heights else ()
        given = {"INPUT": str(source), "SOURCE_CRS": crs, "OUTPUT": str(warped)}
        given["OVERVIEWS"] = has_overviews and driver not in _OPTIONS
        if driver in _OPTIONS:  # the GeoTIFF is only a step, and must lose nothing
            given["COMPRESSION"] = "DEFLATE"
        notes = _run(self, "reprojectraster", given, ("COUNTRY", *heights))
        try:
            with watched():
                written = self._in_own_format(warped, driver)
                if has_overviews:
                    _build_overviews(written)
        except GdalError as error:
            raise KrovakError(f"{name}: {error}") from None
        work.check_written_crs(crs_of_gdal(opened(written).GetSpatialRef()), name)
        if written != self.path:
            notes.append(tr("It is now the GeoTIFF {name}.", name=written.name))
        if heights:
            notes.append(tr("Its values were converted as heights."))
        return [FileOutcome(name, Fate.CONVERTED, crs=crs, note=" ".join(notes))]

    def _crs_of(self, raster: Any) -> Crs | None:
        return crs_of_gdal(raster.GetSpatialRef()) or crs_beside(self.dataset)

    def _unplaced(self, raster: Any) -> list[FileOutcome]:
        has_world_file = any(is_world_file(self.dataset.path, side) for side in self.dataset.sides)
        may_be_map = has_world_file or self.path.suffix.lower() not in _SELDOM_MAPS
        if raster is None and may_be_map and self.path.suffix.lower() not in (".ecw", ".sid"):
            attempt(
                lambda: gdal.OpenEx(str(self.dataset.path), gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR),
                self.dataset.name,
            )
        self.copy_all()
        if has_world_file or (raster.GetGCPCount() if raster else may_be_map):
            note = tr("GDAL cannot read or place this raster, so it is still in its old CRS.")
            return [FileOutcome(self.dataset.name, Fate.UNCONVERTED, note=note)]
        return [FileOutcome(self.dataset.name, Fate.COPIED)]

    def _in_own_format(self, warped: Path, driver: str) -> Path:
        """Put the GeoTIFF in its place, in the input's format if that can be written."""
        result = gdal.Open(str(warped))
        left, width, _, top, _, height = result.GetGeoTransform()
        if driver in _OPTIONS:
            self._translate(result, driver)
        del result
        if driver != "GTiff" and driver not in _OPTIONS:
            os.replace(warped, f"{self.path}.tif")
            return Path(f"{self.path}.tif")
        if driver == "GTiff":
            os.replace(warped, self.path)
        for side in self.dataset.sides:
            if is_world_file(self.dataset.path, side):
                numbers = width, 0.0, 0.0, height, left + width / 2, top + height / 2
                (self.folder / side.name).write_text("".join(f"{n:.15f}\n" for n in numbers))
            elif side.suffix.lower() == ".prj":
                self.path.with_suffix(".prj").unlink(missing_ok=True)
                write_prj(self.work, self.folder / side.name, self.dataset.name)
        return self.path

    def _translate(self, result: Any, driver: str) -> None:
        count, first = result.RasterCount, result.GetRasterBand(1)
        has_alpha = result.GetRasterBand(count).GetColorInterpretation() == gdal.GCI_AlphaBand
        settings: dict[str, Any] = {"format": driver, "creationOptions": _OPTIONS[driver]}
        if driver == "AAIGrid" and (has_alpha or isnan(first.GetNoDataValue() or 0)):
            # Its readers know the empty corners only by a plain number.
            result = gdal.Warp(str(self.scratch / "marked.tif"), result, dstNodata=_NO_DATA)
            settings["bandList"] = [1]
        elif has_alpha and (driver == "JPEG" or first.GetColorTable() is not None):
            settings |= {"bandList": list(range(1, count)), "maskBand": count}
        go_on = self.work.run.log.feedback.isCanceled
        settings["callback"] = lambda *_: int(not go_on())
        copy = gdal.Translate(str(self.path), result, **settings)
        self.work.run.log.check_cancelled()
        if copy is None:
            raise GdalError(gdal.GetLastErrorMsg())


def _is_placed(raster: Any) -> bool:
    return bool(raster and raster.RasterCount and raster.GetGeoTransform(can_return_null=True))


def _build_overviews(path: Path) -> None:
    raster = gdal.Open(str(path))
    if not raster.GetRasterBand(1).GetOverviewCount():
        side = max(raster.RasterXSize, raster.RasterYSize)
        factors = [2**power for power in range(1, 20) if power == 1 or side >> power >= 128]
        has_palette = raster.GetRasterBand(1).GetColorTable() is not None
        raster.BuildOverviews("NEAREST" if has_palette else "AVERAGE", factors)


class CloudConverter(Converter):
    """Converts a LAS or LAZ file. A COPC becomes a plain LAZ, as its index cannot follow."""

    def own_crs(self) -> Crs | None:
        crs = crs_in(read_header(self.dataset.path)).crs
        return crs if crs.isValid() else crs_beside(self.dataset)

    def convert(self) -> list[FileOutcome]:
        work, dataset = self.work, self.dataset
        crs, note = work.source(self.own_crs(), dataset.name, self._place()), ""
        # Under the name a.laz, QGIS would take it for the cloud of a file that may lie beside it.
        target = self.path.with_name(re.sub(r"(?i)\.copc(\.laz)$", r"_copc\1", self.path.name))
        if target != self.path:
            note = tr("It is now the plain LAZ {name}.", name=target.name)
        count = reproject_cloud(work.run, dataset.path, target, work.progress, crs)
        if prj := dataset.side(".prj"):
            write_prj(work, self.folder / prj.name, dataset.name)
        return [FileOutcome(dataset.name, Fate.CONVERTED, "", crs, count, note)]

    def _place(self) -> complex | None:
        header = read_header(self.dataset.path)
        if header.is_packed or not header.count:
            return None
        x, y, _ = first_point(header)
        return complex(x[0], y[0])


def _run(
    converter: Converter, name: str, given: dict[str, Any], passed: tuple[str, ...]
) -> list[str]:
    """Run an algorithm with these of the run's own parameters. Log and return its warnings."""
    work, label = converter.work, converter.dataset.name
    settings = work.run.values.settings()
    given |= {key: settings[key] for key in passed if key in settings}
    try:
        warnings = run_child(work.run, name, {**given, "TARGET_CRS": work.target})
    except KrovakError as error:
        raise KrovakError(f"{label}: {error}") from None
    for warning in warnings:
        work.run.log.warn(f"{label}: {warning}")
    return warnings
