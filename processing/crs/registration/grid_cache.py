"""The derived shift grid in the user's profile."""

from __future__ import annotations

import hashlib
import tempfile
from collections.abc import Callable
from pathlib import Path

from qgis.core import QgsCoordinateTransform

from ....core.errors import KrovakError
from ....core.files import write_atomically
from ....core.geodesy import Country, pipelines
from ....core.geodesy.derived_grid import derive
from ....core.geodesy.geotiff import read_grid, write_grid
from ....core.geodesy.grid_files import CREDIT, CZECH_SHIFT, SLOVAK_SHIFT
from ....core.i18n import tr
from ...layers.gdal_calls import watched
from ..profile import grid_store, profile_folder, proj_folders

VERSION = 1
_BESSEL = 4156
_BANDS = (("latitude_offset", "arc-second"), ("longitude_offset", "arc-second"))
_METADATA = {
    "TYPE": "HORIZONTAL_OFFSET",
    "AREA_OR_POINT": "Point",
    "TIFFTAG_COPYRIGHT": f"Derived from the official grids. {CREDIT}",
}


def derived_grid(
    along_border: Country | None, progress: Callable[[float], None] = lambda _: None
) -> Path:
    """Return the grid's path for PROJ. Derive it first if it is missing or fails its checksum."""
    variant = along_border.value if along_border else "auto"
    path = profile_folder() / "derived" / f"krovak_jtsk_v{VERSION}_{variant}.tif"
    if pipelines.can_name(path):
        _derive_if_needed(path, along_border, progress)
        return path
    searched = profile_folder().parent / "proj"  # there, its bare name is enough
    if searched not in proj_folders():
        raise KrovakError(
            tr(
                "PROJ cannot use a grid whose path has a comma, a semicolon or a #: {path}. Use a "
                "QGIS profile without them.",
                path=path,
            )
        )
    _derive_if_needed(searched / path.name, along_border, progress)
    return Path(path.name)


def _derive_if_needed(
    path: Path, along_border: Country | None, progress: Callable[[float], None]
) -> None:
    checksum = path.with_suffix(".sha256")
    if (
        path.is_file()
        and checksum.is_file()
        and checksum.read_bytes() == _digest(path.read_bytes())
    ):
        return
    grids = grid_store()
    for official in (CZECH_SHIFT, SLOVAK_SHIFT):
        grids.load(official)
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder) / path.name
        grid = derive(grids, along_border, progress)
        with watched():  # or a grid cut short by a full disk would get a checksum
            write_grid(scratch, grid, _BESSEL, _BANDS, _METADATA)
            read_grid(scratch, geographic=True)
        content = scratch.read_bytes()
    write_atomically(path, content)
    write_atomically(checksum, _digest(content))
    QgsCoordinateTransform.invalidateCache()  # QGIS remembers what it made do with


def _digest(content: bytes) -> bytes:
    return hashlib.sha256(content).hexdigest().encode()
