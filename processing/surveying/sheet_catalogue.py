"""The sheet catalogue with the block names in the user's profile."""

from __future__ import annotations

from functools import lru_cache
from pathlib import Path
from typing import Any

from ...core.arrays import Integers
from ...core.sheets import Catalogue, Series, sm_blocks
from ..crs.profile import profile_folder


def names_file() -> Path:
    return profile_folder() / "sm_block_names.json"


def catalogue() -> Catalogue:
    path = names_file()
    state = path.stat() if path.exists() else None
    return _catalogue(path, state and (state.st_mtime_ns, state.st_ino, state.st_size))


@lru_cache(maxsize=1)
def _catalogue(path: Path, _version: object) -> Catalogue:
    return Catalogue(sm_blocks.load(path))


def datum_options(series: Series) -> dict[str, Any]:
    """The stable cadastre has no datum shift, so PROJ's guess must do."""
    return {"approximate": True} if series.roughly_placed else {}


def count_by_number(series: Series, columns: Integers, rows: Integers) -> int:
    """How many of these are SM sheets of a block whose name is not known."""
    if series.family != "SM":
        return 0
    blocks = series
    while blocks.parent:
        blocks = blocks.parent
    across, down = series.per_sheet_of(blocks)
    place = columns // across, rows // down
    return int((blocks.names(*place) == blocks.names(*place, "number")).sum())
