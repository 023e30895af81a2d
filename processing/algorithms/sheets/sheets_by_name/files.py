"""The sheets that the files of a folder are named after."""

from __future__ import annotations

import os
from itertools import islice
from pathlib import Path

from .....core.errors import KrovakError, many_errors
from .....core.i18n import tr
from .....core.sheets import Catalogue, Series, Sheet
from .....core.sheets.naming import UnknownBlock
from .....core.text import listed
from ....running.run import Run
from ....surveying.sheet_catalogue import offer_names

MOST_FILES = 200_000
_SIDE_FILES = (
    ".tfw",
    ".jgw",
    ".pgw",
    ".j2w",
    ".wld",
    ".prj",
    ".xml",
    ".ovr",
    ".shx",
    ".dbf",
    ".cpg",
)


def sheets_in(
    run: Run, folder: Path, known: Catalogue, series: Series | None
) -> list[tuple[Sheet, str]]:
    """Return the sheet of each file in a folder and its subfolders, with the file's path.

    Hidden files do not count. Files that name no sheet get a warning, or an error if all are such.
    """
    paths = _files_in(run, folder)
    sheets = []
    faults = {}
    for path in run.log.each(paths, len(paths)):
        try:
            sheets.append((known.sheet(path.name, series), str(path)))
        except KrovakError as fault:
            faults[path.name] = fault
    if any(isinstance(fault, UnknownBlock) and _has_digit(name) for name, fault in faults.items()):
        offer_names()
    if not sheets:
        nothing = tr("No file in {folder} is named after a sheet.", folder=folder)
        raise many_errors([nothing, *map(str, faults.values())], 4)
    if faults:
        first = min(faults, key=lambda name: not _has_digit(name))
        run.log.warn(
            tr(
                "Files that name no sheet: {count} ({names}).",
                count=len(paths) - len(sheets),
                names=listed(list(faults), 50),
            )
            + f" {faults[first]}"
        )
    return sheets


def path_field(paths: list[str]) -> str | None:
    """Join a sheet's paths for its field. A world file or the like is left out beside its data."""
    data = [path for path in paths if not path.lower().endswith(_SIDE_FILES)]
    return "; ".join(dict.fromkeys(data or paths)) or None


def _has_digit(name: str) -> bool:
    return any(map(str.isdigit, Path(name).stem))


def _files_in(run: Run, folder: Path) -> list[Path]:
    def refuse(error: OSError) -> None:
        raise error

    paths: list[Path] = []
    for parent, folders, files in os.walk(folder, onerror=refuse):
        run.log.check_cancelled()
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        visible = (Path(parent, name) for name in sorted(files) if not name.startswith("."))
        paths += islice(visible, MOST_FILES + 1)
        if len(paths) > MOST_FILES:
            raise KrovakError(
                tr(
                    "{folder} holds over {limit} files. Choose a smaller folder.",
                    folder=folder,
                    limit=MOST_FILES,
                )
            )
    return paths
