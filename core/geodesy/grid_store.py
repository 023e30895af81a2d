"""Where the official grids are looked for."""

from __future__ import annotations

import os
from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path

from ..errors import KrovakError
from ..i18n import tr
from .geotiff import read_grid
from .grid import Grid
from .grid_files import CZECH_SHIFT, GRID_FILES, SLOVAK_SHIFT, GridFile

BUNDLED_FOLDER = Path(__file__).resolve().parents[2] / "grids"


class GridError(KrovakError):
    """A grid that the route needs is missing or damaged."""


def exclusive_folder() -> Path | None:
    """Return the folder that KROVAK_GRIDS names, which replaces every other, or None."""
    named = os.environ.get("KROVAK_GRIDS")
    return Path(named) if named else None


class GridStore:
    """Finds the official grid files, and keeps those that it has read.

    It looks in the package's `grids/`, then in `folders`, then in the folders of PROJ_DATA and
    PROJ_LIB. If KROVAK_GRIDS is set, it looks there alone. Only a file with the published checksum
    is ever used. Nothing is downloaded, and no file is read before a route needs it.
    """

    def __init__(self, folders: Iterable[str | Path] = ()) -> None:
        exclusive = exclusive_folder()
        variables = (os.environ.get(name, "") for name in ("PROJ_DATA", "PROJ_LIB"))
        of_proj = [folder for value in variables for folder in value.split(os.pathsep) if folder]
        searched = [exclusive] if exclusive else [BUNDLED_FOLDER, *folders, *of_proj]
        self.folders = list(dict.fromkeys(Path(folder) for folder in searched))
        self._loaded: dict[GridFile, Grid] = {}

    def find(self, grid: GridFile) -> Path | None:
        """Return the first file of this grid that has the right checksum, or None."""
        return next((path for path in self.candidates(grid) if grid.is_at(path)), None)

    def path(self, grid: GridFile) -> Path:
        """Return the file that `find` gives, or raise `GridError` with the cause and the remedy."""
        path = self.find(grid)
        if path is None:
            raise GridError(self._why_not_found(grid))
        return path

    def load(self, grid: GridFile) -> Grid:
        """Return a grid's values, which GDAL reads once. A missing grid raises `GridError`."""
        if grid not in self._loaded:
            self._loaded[grid] = _read(self.path(grid), grid)
        return self._loaded[grid]

    def candidates(self, grid: GridFile) -> list[Path]:
        """Return the files that have this grid's name, without checking their content."""
        paths = (folder / grid.name for folder in self.folders)
        return [path for path in paths if os.path.exists(path)]

    def _why_not_found(self, grid: GridFile) -> str:
        damaged = self.candidates(grid)
        if damaged:
            cause = tr(
                "The grid file {path} is damaged or is another file: its checksum is not that "
                "of the official grid {title}.",
                path=damaged[0],
                title=grid.title,
            )
        else:
            folders = ", ".join(map(str, self.folders))
            cause = tr(
                "The grid file {name} is missing (looked in {folders}).",
                name=grid.name,
                folders=folders,
            )
        remedy = tr("Run “Install official grids” (krovak:installgrids).")
        if grid in (SLOVAK_SHIFT, CZECH_SHIFT):
            remedy += " " + tr(
                "Where an error of up to 0.4 m in Czechia and 1.7 m in Slovakia will do, "
                "krovak:reproject can run without it: set APPROXIMATE."
            )
        return f"{cause} {remedy}"


@lru_cache(maxsize=2 * len(GRID_FILES))
def _read(path: Path, grid: GridFile) -> Grid:
    return read_grid(path, geographic=grid.geographic)
