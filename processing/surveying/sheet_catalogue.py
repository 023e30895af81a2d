"""The sheet catalogue with the block names of the plugin and of the user's profile."""

from __future__ import annotations

from functools import lru_cache
from pathlib import Path
from typing import Any

from ...core.sheets import Catalogue, Series, sm_blocks
from ..crs.profile import profile_folder
from ..running.notices import notices

BUNDLED = Path(__file__).resolve().parents[2] / "names" / sm_blocks.FILE_NAME
_NEARLY_ALL = 300  # of the 323 blocks


def names_file() -> Path:
    """Return where the profile keeps the imported SM block names. The file may not exist."""
    return profile_folder() / sm_blocks.FILE_NAME


def catalogue() -> Catalogue:
    """Return the catalogue with all block names at hand, read again when their files change.

    The user's own names win over those that came with the plugin.
    """
    files = BUNDLED, names_file()
    states = (path.stat() for path in files if path.exists())
    return _catalogue(files, tuple((s.st_mtime_ns, s.st_ino, s.st_size) for s in states))


@lru_cache(maxsize=1)
def _catalogue(files: tuple[Path, Path], _version: object) -> Catalogue:
    return Catalogue(sm_blocks.merged(*map(sm_blocks.load, files)))


def lacks_names() -> bool:
    """Tell whether a download would bring names. If not, a block without a name lies abroad."""
    return len(catalogue().blocks) < _NEARLY_ALL


def offer_names() -> None:
    """Have the desktop offer to download the SM names, if that would help."""
    if lacks_names():
        notices.name_missed.emit()


def datum_options(series: Series) -> dict[str, Any]:
    """Return the options of a reprojector for this series.

    The stable cadastre has no datum shift, so PROJ's guess must do.
    """
    return {"approximate": True} if series.roughly_placed else {}
