"""krovak:installgrids"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputFolder

from ....core.errors import KrovakError
from ....core.files import write_atomically
from ....core.geodesy.grid_files import CREDIT, GRID_FILES, GridFile, download_url
from ....core.geodesy.grid_sources import grids_in, verified
from ....core.geodesy.grid_store import exclusive_folder
from ....core.i18n import tr
from ...crs.profile import grid_folder, grid_store
from ...running import parameters as p
from ...running.algorithm import About, Algorithm, Group, Results
from ...running.network import download
from ...running.run import Run

_LARGEST_GRID = 20_000_000  # bytes


class InstallGrids(Algorithm):
    """Puts the official grids into the profile, once each has passed its checksum."""

    def about(self) -> About:
        return About(
            "installgrids",
            Group.TRANSFORMATION,
            tr("Install official grids"),
            tr(
                "Puts the five official Czech and Slovak grids (1.6 MB) into your QGIS profile. "
                "Run it once, when another algorithm says that a grid is missing.\n"
                "They are downloaded from cdn.proj.org, or taken from a folder or ZIP. Each is "
                "checked against its published checksum before anything is replaced."
            ),
            "download, grid, geoid, quasigeoid, stáhnout, mřížky, kvazigeoid, stiahnuť, mriežky",
        )

    def definitions(self) -> list[Any]:
        return [
            p.file(
                "SOURCE",
                tr("Folder or ZIP with the grids"),
                tr("Leave it empty to download. To choose a folder, pick any grid in it."),
                optional=True,
            ),
            QgsProcessingOutputFolder("FOLDER", tr("Folder of the installed grids")),
        ]

    def compute(self, run: Run) -> Results:
        folder = grid_folder()
        if run.values.given("SOURCE"):
            contents = grids_in(run.inputs.file("SOURCE"))
        else:
            needed = [grid for grid in GRID_FILES if not grid.is_at(folder / grid.name)]
            contents = {grid: _download(run, grid) for grid in run.log.each(needed, len(needed))}
        run.log.check_cancelled()
        for grid, content in contents.items():
            write_atomically(folder / grid.name, content)
            run.log.info(tr("Installed: {path}", path=folder / grid.name))
        run.log.info(CREDIT)
        if exclusive_folder():
            run.log.warn(
                tr(
                    "KROVAK_GRIDS is set, so grids are read from {folder} alone. Unset it to use "
                    "those in the profile.",
                    folder=exclusive_folder(),
                )
            )
        store = grid_store()
        missing = [grid.name for grid in GRID_FILES if not store.find(grid)]
        if missing:
            run.log.warn(tr("Still missing: {names}", names=", ".join(missing)))
        else:
            run.log.info(tr("All five grids are ready."))
        return {"FOLDER": str(folder)}


def _download(run: Run, grid: GridFile) -> bytes:
    url = download_url(grid)
    run.log.info(tr("Downloading {url}", url=url))
    try:
        content = download(run.log, url, _LARGEST_GRID)
    except KrovakError as cause:
        raise KrovakError(
            tr(
                "{url} could not be downloaded: {cause}. Check the connection and QGIS's proxy "
                "settings, or download the grids elsewhere and set SOURCE. Nothing was installed.",
                url=url,
                cause=cause,
            )
        ) from None
    return verified(grid, content, url)
