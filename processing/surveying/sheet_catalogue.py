"""The sheet catalogue with the block names in the user's profile."""

from __future__ import annotations

from functools import lru_cache
from pathlib import Path
from typing import Any

from ...core.arrays import Integers
from ...core.i18n import tr
from ...core.sheets import Catalogue, Series, sm_blocks
from ..crs.profile import profile_folder
from ..running import parameters as p
from ..running.run import Run

SERIES_NAMES = tuple(Catalogue().all)


def names_file() -> Path:
    return profile_folder() / "sm_block_names.json"


def catalogue() -> Catalogue:
    path = names_file()
    state = path.stat() if path.exists() else None
    return _catalogue(path, state and (state.st_mtime_ns, state.st_ino, state.st_size))


@lru_cache(maxsize=1)
def _catalogue(path: Path, _version: object) -> Catalogue:
    return Catalogue(sm_blocks.load(path))


def series_parameter() -> p.Definition:
    return p.choice(
        "SERIES",
        tr("Series"),
        tr(
            "SM is the state and cadastral map, ZM the base map, ZTM its Czech successor, TL the "
            "triangulation sheets, S-42 the military series, and the last two the stable cadastre."
        ),
        SERIES_NAMES,
        "SM 1:5000",
    )


def route_options(series: Series) -> dict[str, Any]:
    """The stable cadastre has no datum shift, so PROJ's guess must do; `log_limits` says so."""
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


def log_limits(run: Run, series: Series, by_number: int) -> None:
    if by_number:
        run.log.warn(
            tr(
                "Sheets that go by their block's number, since its name is not known: {count}. "
                "For the names, get the free SM 1:5000 index of ČÚZK or GKÚ and run “Import SM "
                "sheet names” (krovak:importsheetnames).",
                count=by_number,
            )
        )
    if series.roughly_placed:
        run.log.warn(
            tr(
                "{family} sheets are exact in their own Cassini plane, but only roughly placed "
                "in S-JTSK and any other CRS: hundreds of metres off. A local key does better.",
                family=series.family,
            )
        )
