"""Stand-ins for the five official grids, whose values are planes and so known in closed form.

Each plane has the official value at one published point: the Czech ones at 14° E, 50° N, and the
Slovak ones in Banská Bystrica. Only a process that has called `install` takes them.
"""

import hashlib
import os
from functools import cache

import numpy as np
from osgeo import gdal

from krovak_toolbox.core.geodesy import grid_files
from krovak_toolbox.core.geodesy.grid_files import GRID_FILES, GridFile
from support import scratch_folder


def czech_shift(east, north):
    """S-JTSK/05 less S-JTSK in metres, east and north, without the 5 000 000 m."""
    east, north = east + 774041.354, north + 1048448.752
    return -0.003227 + 6e-7 * east - 2e-7 * north, -0.017248 + 3e-7 * east + 7e-7 * north


def slovak_shift(lon, lat):
    """JTSK less JTSK03 in seconds of arc, latitude and longitude, on Bessel's ellipsoid."""
    lon, lat = lon - 19.14085372, lat - 48.73452728
    return 0.004535 + 0.006 * lon - 0.004 * lat, -0.002184 - 0.009 * lon + 0.008 * lat


def czech_quasigeoid(lon, lat):
    return 45.632 - 0.5 * (lon - 14) - 0.6 * (lat - 50)


def slovak_quasigeoid(lon, lat):
    return 43.4343 - 0.9 * (lon - 19.139241439) + 0.4 * (lat - 48.734072842)


def slovak_evrf2007(lon, lat):
    return slovak_quasigeoid(lon, lat) - 0.1244 + 0.005 * (lon - 19.139241439)


# The first node, the steps, the columns and the rows. The shift grids have the official lattices.
_SLOVAK_HEIGHTS = (16.5, 50.0, 0.05, 0.05, 131, 51)
_LATTICES = {
    grid_files.CZECH_SHIFT: (czech_shift, (-908000, -930000, 2000, 2000, 241, 152)),
    grid_files.SLOVAK_SHIFT: (slovak_shift, (16.4, 49.7, 0.025, 0.0168, 257, 126)),
    grid_files.CR_2005: (czech_quasigeoid, (11.7, 51.2, 0.05, 0.05, 153, 59)),
    grid_files.DVRM05: (slovak_quasigeoid, _SLOVAK_HEIGHTS),
    grid_files.DMQSK2014_E: (slovak_evrf2007, _SLOVAK_HEIGHTS),
}


@cache
def folder():
    made = scratch_folder()
    for grid, (plane, lattice) in _LATTICES.items():
        _write(made / grid.name, plane, *lattice)
        content = (made / grid.name).read_bytes()
        assert len(content) <= grid.size
        (made / grid.name).write_bytes(content.ljust(grid.size, b"\0"))
    return made


def contents():
    return {grid.name: (folder() / grid.name).read_bytes() for grid in GRID_FILES}


def install():
    """By patching this process: the plugin itself has no switch for other checksums."""
    made, official = contents(), GridFile.matches
    GridFile.matches = lambda grid, content: content == made[grid.name] or official(grid, content)
    os.environ["KROVAK_GRIDS"] = str(folder())


def teach(plugin):
    """Rewrites the checksums in an installed copy, which another process is to run."""
    path = plugin / "core" / "geodesy" / "grid_files.py"
    source = path.read_text(encoding="utf-8")
    for grid in GRID_FILES:
        source = source.replace(grid.sha256, hashlib.sha256(contents()[grid.name]).hexdigest())
    path.write_text(source, encoding="utf-8")


def _write(path, plane, west, north, east_step, north_step, columns, rows):
    nodes = np.meshgrid(west + east_step * np.arange(columns), north - north_step * np.arange(rows))
    bands = np.reshape(plane(*nodes), (-1, rows, columns))
    options = ["COMPRESS=DEFLATE", "PREDICTOR=3", "INTERLEAVE=BAND"]
    driver = gdal.GetDriverByName("GTiff")
    dataset = driver.Create(str(path), columns, rows, len(bands), gdal.GDT_Float32, options)
    corner = west - east_step / 2, north + north_step / 2
    dataset.SetGeoTransform((corner[0], east_step, 0, corner[1], 0, -north_step))
    for number, band in enumerate(bands, 1):
        dataset.GetRasterBand(number).WriteRaster(0, 0, columns, rows, band.astype("f4").tobytes())
