"""krovak:reprojectraster"""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsRasterLayer

from .....core.errors import KrovakError
from .....core.i18n import tr
from ....crs.frames import JTSK, Crs, crs_label
from ....crs.registration.grid_cache import derived_grid
from ....crs.registration.operations import expressible, steps_between
from ....crs.reprojector import Reprojector
from ....crs.thread_safe import crs_from, restored
from ....crs.unnamed import jtsk_code_of_extent
from ....layers.gdal_calls import attempt, watched
from ....outputs import read_back
from ....running import parameters as p
from ....running import routing
from ....running.algorithm import About, Algorithm, Group
from ....running.run import Run
from .storage import COMPRESSIONS, add_overviews, compression_for, pack_picture
from .warping import SWAP_AXES, convert_heights, warp

_RESAMPLING = ("nearest", "bilinear", "cubic", "lanczos", "average", "mode")
_KEEPING_VALUES = ("nearest", "mode")
_LOWEST_HEIGHT = -500
_MOST_PIXELS = 2e10


class ReprojectRaster(Algorithm):
    """Warps a raster through the derived grid, and converts a terrain model's heights."""

    def about(self) -> About:
        return About(
            "reprojectraster",
            Group.TRANSFORMATION,
            tr("Reproject raster (official routes)"),
            tr(
                "Warps an orthophoto, a scan or a terrain model by the official routes, within "
                "5 mm of the vector result. For a terrain model it also converts the heights, "
                "such as a drone's ellipsoidal ones to Bpv."
            ),
            "warp, orthophoto, dem, dtm, rastr, ortofoto, model terénu, transformace, "
            "transformácia",
        )

    def definitions(self) -> list[Any]:
        return [
            p.raster("INPUT", tr("Input raster"), tr("A raster file that GDAL reads.")),
            *routing.crs_parameters(),
            p.choice(
                "RESAMPLING",
                tr("Resampling"),
                tr("“nearest” keeps the values; “bilinear” suits terrain and “cubic” photographs."),
                _RESAMPLING,
                _RESAMPLING[0],
            ),
            p.number(
                "RESOLUTION",
                tr("Pixel size"),
                tr("In the target CRS's units. Without it, about that of the input."),
                optional=True,
            ),
            *routing.height_parameters(),
            p.guessed(
                "COMPRESSION",
                tr("Compression"),
                tr(
                    "“auto” follows the input. JPEG is the smallest for photographs, and the "
                    "only one that changes the values."
                ),
                COMPRESSIONS,
            ),
            p.flag(
                "OVERVIEWS",
                tr("Build overviews"),
                tr("A large raster then draws quickly at any scale, and grows by a third."),
                True,
            ),
            *p.advanced(routing.country_parameter()),
            p.raster_output(tr("Reprojected")),
        ]

    def compute(self, run: Run) -> None:
        layer = run.inputs.raster("INPUT")
        if layer is None or layer.providerType() != "gdal":
            raise KrovakError(
                tr("INPUT must be a raster file. Export a web layer to a file first.")
            )
        ends = (
            run.inputs.crs("SOURCE_CRS") or _crs_of(layer),
            run.inputs.crs("TARGET_CRS") or crs_from(JTSK),
        )
        reprojector = routing.reprojector(run, *ends)
        _check_route(run, layer, reprojector)
        heights = _heights(run, layer, ends[1])
        grid = partial(derived_grid, reprojector.transformation.only_country, run.log.progress)
        raster = attempt(lambda: gdal.Open(layer.source()), layer.source())
        steps = steps_between(reprojector.source_frame, reprojector.target_frame, grid)
        middle = layer.extent().center()
        if reprojector.source_frame.is_swapped(middle.x(), middle.y()):
            steps = (SWAP_AXES, *steps)
        resampling = _resampling(run, layer, raster, heights is not None)
        compression = compression_for(raster, run.values.override("COMPRESSION"), bool(heights))
        run.log.info(tr("Compression: {name}", name=tr(compression.name)))
        has_overviews = run.values.flag("OVERVIEWS")
        # The shares of the time at which the warp ends, and then the heights or the packing.
        finished = 0.8 if has_overviews else 1.0
        share = finished * (0.7 if heights or compression.is_lossy else 1.0)
        stage = run.outputs.raster("OUTPUT")
        try:
            with stage.writing():
                warped = warp(
                    raster,
                    stage.folder / "draft.tif" if compression.is_lossy else stage.path,
                    ends,
                    steps,
                    no_data=_no_data(run, layer, raster, heights is not None),
                    resampling=resampling.replace("nearest", "near"),
                    resolution=run.values.optional_number("RESOLUTION"),
                    as_heights=heights is not None,
                    compression=compression,
                    go_on=_going_on(run, 0, share),
                )
            size = warped.RasterXSize, warped.RasterYSize
            with stage.writing(), watched():
                if heights:
                    _convert(run, warped, heights, share, finished)
                if compression.is_lossy:
                    pack_picture(warped, stage.path, compression, _going_on(run, share, finished))
                del warped  # GDAL completes the file only when nothing holds it
            if has_overviews:
                with stage.writing():
                    is_smooth = resampling not in _KEEPING_VALUES or compression.is_lossy
                    add_overviews(stage.path, is_smooth, _going_on(run, finished, 1))
        finally:
            run.log.check_cancelled()  # which GDAL reports as a failure
        stage.read_back = partial(read_back.pixels, size=size, go_on=run.log.check_cancelled)


def _crs_of(layer: QgsRasterLayer) -> Crs:
    crs = restored(layer.crs())
    code = "" if crs.isValid() else jtsk_code_of_extent(layer.extent())
    return routing.require_crs(crs, layer.name(), routing.jtsk_offer(code))


def _going_on(run: Run, start: float, end: float) -> Callable[[float], bool]:
    """Return GDAL's callback for the part of the progress from `start` to `end`."""

    def go_on(done: float) -> bool:
        run.log.feedback.setProgress(100 * (start + (end - start) * done))
        return not run.log.feedback.isCanceled()

    return go_on


def _check_route(run: Run, layer: QgsRasterLayer, reprojector: Reprojector) -> None:
    """Refuse a raster wholly beyond the routes or an absurd pixel size, and warn of a part
    beyond."""
    for crs, frame in (
        (reprojector.source, reprojector.source_frame),
        (reprojector.target, reprojector.target_frame),
    ):
        if not expressible(frame):
            raise KrovakError(
                tr("Rasters cannot be warped from or to {crs}. Use EPSG:5514.", crs=crs_label(crs))
            )
    box = layer.extent()
    steps = np.linspace(0, 1, 41)
    x, y = np.meshgrid(box.xMinimum() + steps * box.width(), box.yMinimum() + steps * box.height())
    x, y = x.ravel(), y.ravel()
    result = reprojector.apply(x, y)
    if result.failure.all():
        raise KrovakError(f"{layer.name()}: {reprojector.reason(result, 0, x, y)}")
    if result.failure.any():
        run.log.warn(
            tr(
                "About {share:.0f} % of the raster lies beyond the official routes, and is metres "
                "off there.",
                share=max(1, 100 * np.mean(result.failure != 0)),
            )
        )
    size = run.values.optional_number("RESOLUTION")
    area = np.prod([np.nanmax(axis) - np.nanmin(axis) for axis in (result.east, result.north)])
    if size is not None and not (size > 0 and 0.25 <= area / size**2 <= _MOST_PIXELS):
        raise KrovakError(
            tr(
                "RESOLUTION must be positive, and give 1 to {limit:.0f} pixels. It is in the "
                "target CRS's units.",
                limit=_MOST_PIXELS,
            )
        )


def _resampling(run: Run, layer: QgsRasterLayer, raster: Any, as_heights: bool) -> str:
    """Return the chosen method, or for a raster with a palette one that keeps its values.

    The mean of two colours' numbers is the number of an unrelated colour.
    """
    chosen = run.values.choice("RESAMPLING")
    band = raster.GetRasterBand(1)
    if band.GetColorTable() is None and not band.GetCategoryNames():
        return chosen
    if as_heights:
        raise KrovakError(
            tr(
                "{layer} has a palette, so its values are no heights. Set both height systems to "
                "“none”.",
                layer=layer.name(),
            )
        )
    if chosen in _KEEPING_VALUES:
        return chosen
    kept = "mode" if chosen == "average" else "nearest"
    run.log.warn(
        tr(
            "{layer} has a palette, in which “{chosen}” would invent colours, so “{kept}” was "
            "used. To blend them, run “PCT to RGB” first.",
            layer=layer.name(),
            chosen=tr(chosen),
            kept=tr(kept),
        )
    )
    return kept


def _no_data(run: Run, layer: QgsRasterLayer, raster: Any, as_heights: bool) -> float | None:
    """Return the value for holes where the file does not declare it, or else None."""
    band = raster.GetRasterBand(1)
    ranges = layer.dataProvider().userNoDataValues(1)
    values = {limit for span in ranges for limit in (span.min(), span.max())}
    if len(values - {band.GetNoDataValue()}) > (band.GetNoDataValue() is None):
        raise KrovakError(
            tr("A raster can be warped with one no-data value only. Merge them into one first.")
        )
    if as_heights and not values and band.GetNoDataValue() is None:
        lowest = band.ComputeRasterMinMax(False)[0]
        if lowest < _LOWEST_HEIGHT:
            run.log.warn(tr("The value {value:g} is taken as no data.", value=lowest))
            return float(lowest)
    return float(values.pop()) if values else None


def _heights(run: Run, layer: QgsRasterLayer, crs: Crs) -> Reprojector | None:
    """Return the conversion of heights within `crs`, or None if they stay as they are."""
    given, wanted = (routing.chosen_height(run, f"{end}_HEIGHT") for end in ("SOURCE", "TARGET"))
    if wanted in (None, given):
        return None
    with_alpha = layer.dataProvider().colorInterpretation(layer.bandCount()) == gdal.GCI_AlphaBand
    if layer.bandCount() != 1 + with_alpha:
        raise KrovakError(
            tr("Heights can be converted only in a raster of one band. Extract it first.")
        )
    return routing.reprojector(run, crs, crs, source_height=given, target_height=wanted)


def _convert(run: Run, warped: Any, heights: Reprojector, start: float, end: float) -> None:
    done, lost = convert_heights(
        warped, heights, lambda part: run.log.progress(start + (end - start) * part)
    )
    if lost:
        message = tr(
            "Pixels beyond the quasigeoid or without a plausible height, now without data: "
            "{count}.",
            count=lost,
        )
        if not done:
            raise KrovakError(message + " " + tr("EVRF2007 is available in Slovakia only."))
        run.log.warn(message)
