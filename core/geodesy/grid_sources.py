"""Takes verified copies of the official grids out of a folder or a ZIP."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from ..archives import ZIP, open_archive
from ..errors import KrovakError
from ..i18n import tr
from .grid_files import GRID_FILES, GridFile

_BY_NAME = {grid.name.lower(): grid for grid in GRID_FILES}
_DEPTHS = ("*", "*/*", "*/*/*")  # bounded, since the user may pick a whole disk


def verified(grid: GridFile, content: bytes, origin: str) -> bytes:
    """Return the content if it has the official grid's checksum, and refuse it otherwise."""
    if not grid.matches(content):
        raise KrovakError(
            tr(
                "{origin} is truncated, damaged or another file: its checksum is not that of the "
                "official grid. Get it again. Nothing was installed.",
                origin=origin,
            )
        )
    return content


def grids_in(source: Path) -> dict[GridFile, bytes]:
    """Return the grids that are there. One with a grid's name but not its checksum is refused."""
    if not source.exists():
        raise KrovakError(tr("{path} does not exist. Choose a folder or a ZIP.", path=source))
    if source.is_file() and source.name.lower() in _BY_NAME:
        source = source.parent
    grids = dict(_in_folder(source) if source.is_dir() else _in_zip(source))
    if not grids:
        raise KrovakError(
            tr(
                "{path} holds none of the official grids. Their names are: {names}.",
                path=source,
                names=", ".join(grid.name for grid in GRID_FILES),
            )
        )
    return grids


def _in_folder(folder: Path) -> Iterator[tuple[GridFile, bytes]]:
    missing = dict(_BY_NAME)
    for pattern in _DEPTHS:
        for path in sorted(folder.glob(pattern)) if missing else ():
            if path.name.lower() in missing and path.is_file():
                grid = missing.pop(path.name.lower())
                with path.open("rb") as file:
                    yield grid, verified(grid, file.read(grid.size + 1), str(path))


def _in_zip(path: Path) -> Iterator[tuple[GridFile, bytes]]:
    with open_archive(path) as archive:
        if archive.packing != ZIP:
            raise archive.damage()
        entries = archive.entries(lambda entry: entry.base_name.lower() in _BY_NAME)
        if not entries:
            archive.refuse_inner_archives()
        for entry in entries:
            grid = _BY_NAME[entry.base_name.lower()]
            yield grid, verified(grid, archive.head(entry, grid.size + 1), f"{path}/{entry.name}")
