"""krovak:exportterrain"""

from __future__ import annotations

from datetime import datetime
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np
from osgeo import gdal

from ....core.errors import KrovakError
from ....core.i18n import tr
from ...crs.frames import Crs
from ...layers.gdal_calls import attempt, watched
from ...outputs import read_back
from ...running import parameters as p
from ...running.algorithm import About, Algorithm, Group
from ...running.run import Run
from ...surveying.in_job import job_file
from ...surveying.terrain_input import read_terrain, terrain_parameter

if TYPE_CHECKING:
    from ....core.terrain.model import TerrainModel

NO_DATA = -9999.0


class ExportTerrain(Algorithm):
    """Writes a model as a LandXML surface, as a raster of heights, or as both."""

    adds_to_job = False

    def about(self) -> About:
        return About(
            "exportterrain",
            Group.TERRAIN,
            tr("Export a terrain model (LandXML, raster)"),
            tr(
                "Writes the triangles as a LandXML surface for a designer or a machine, and their "
                "heights as a GeoTIFF."
            ),
            "landxml, tin, dem, geotiff, civil 3d, povrch, dmt, rastr, raster, nivelace strojů",
        )

    def definitions(self) -> list[Any]:
        return [
            job_file(tr("Its terrain model is written.")),
            terrain_parameter(
                "TERRAIN",
                tr("Terrain model"),
                tr("A layer of triangles with Z. Without it, the job's model."),
                optional=True,
            ),
            p.number(
                "CELL_SIZE",
                tr("Cell size (m)"),
                tr("For the raster. Without it, a round size is chosen."),
                optional=True,
            ),
            p.skippable(
                p.file_output(
                    "OUTPUT",
                    tr("LandXML file"),
                    tr("One surface, named after the file."),
                    "LandXML (*.xml)",
                ),
                by_default=True,
            ),
            p.skippable(p.raster_output(tr("Raster of heights"), "RASTER")),
        ]

    def compute(self, run: Run) -> None:
        if not (run.outputs.wanted("OUTPUT") or run.outputs.wanted("RASTER")):
            raise KrovakError(tr("Set OUTPUT, RASTER or both."))
        with run.log.part(0, 0.5):
            model, plane = read_terrain(run)
        if run.outputs.wanted("OUTPUT"):
            with run.log.part(0.5, 0.7):
                _write_landxml(run, model, plane.crs)
        if run.outputs.wanted("RASTER"):
            with run.log.part(0.7, 1):
                _write_raster(run, model, plane.crs)


def _write_landxml(run: Run, model: TerrainModel, crs: Crs) -> None:
    from ....core.formats.landxml.writing import surface_text  # not needed as QGIS starts

    stage = run.outputs.file("OUTPUT", ".xml")
    authority, _, code = crs.authid().partition(":")
    epsg = code if authority == "EPSG" else ""
    pieces = surface_text(model, stage.destination.stem, epsg, datetime.now(), run.log.progress)
    stage.write(piece.encode() for piece in pieces)


def _write_raster(run: Run, model: TerrainModel, crs: Crs) -> None:
    from ....core.terrain.cells import HeightCells  # not needed as QGIS starts

    cells = HeightCells.over(model, run.values.optional_number("CELL_SIZE"))
    size = cells.columns, cells.rows
    run.log.info(tr("Cell size (m)") + f": {cells.size:g}")
    stage = run.outputs.raster("RASTER")
    options = ["COMPRESS=DEFLATE", "PREDICTOR=3", "BIGTIFF=IF_SAFER"]
    create = gdal.GetDriverByName("GTiff").Create
    has_heights = False
    with stage.writing(), watched():
        dataset = attempt(
            lambda: create(str(stage.path), *size, 1, gdal.GDT_Float32, options), stage.path
        )
        try:
            dataset.SetGeoTransform((cells.west, cells.size, 0, cells.top, 0, -cells.size))
            if crs.isValid():
                dataset.SetProjection(crs.toWkt(Crs.WktVariant.WKT_PREFERRED_GDAL))
            dataset.GetRasterBand(1).SetNoDataValue(NO_DATA)
            for top, block in cells.blocks():
                run.log.progress(top / cells.rows)
                has_heights |= not np.isnan(block).all()
                values = np.nan_to_num(block, nan=NO_DATA).astype(np.float32)
                dataset.WriteRaster(0, top, cells.columns, len(block), values.tobytes())
        finally:
            del dataset
    if not has_heights:
        raise KrovakError(tr("No cell has its centre on the model. Make CELL_SIZE smaller."))
    stage.read_back = partial(read_back.pixels, size=size, go_on=run.log.check_cancelled)
