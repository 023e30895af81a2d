"""Which algorithm opens a dropped file of each kind, and how."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path

from ...core.errors import KrovakError
from ...core.formats.fieldbooks import read_book
from ...core.formats.identify import FileIdentity, FileKind
from ...core.formats.lists import trials
from ...core.formats.lists.headings import plane_of
from ...core.formats.lists.height_list import read_heights
from ...core.formats.lists.layout import Layout
from ...core.geodesy import Height, System
from ...core.job.details import LOCAL
from ...core.survey.stored_points import stored_points
from ...processing.surveying.book_input import crs_of_stored
from ...processing.surveying.point_layers import POINT_COLUMNS
from ...processing.surveying.spreadsheets import LARGEST_GLANCED, first_lines

_LIST_ENDINGS = (".txt", ".stx", ".crd", ".sez", ".ss")
_TABLE_ENDINGS = (".csv", ".xlsx", ".ods", ".dat")


@dataclass(frozen=True)
class Opening:
    """How a dropped file is opened: as the value of `parameter` of an `algorithm`.

    With a `system`, it goes into the open job, or into a new one in that system. Without one, its
    `outputs` become layers. Several files open from the lowest `turn` up, and one that
    `needs_points` comes last. A `second` parameter takes another file of the same drop.
    """

    algorithm: str
    parameter: str = "INPUT"
    turn: int = 4
    system: str = ""
    outputs: tuple[str, ...] = ("OUTPUT",)
    needs_points: bool = False
    second: str = ""
    joins_open_job: bool = False


_BY_KIND = {
    FileKind.ROVER: Opening("importgnss", system="S-JTSK", second="SECOND"),
    FileKind.LEVELS: Opening("levelling", turn=6, joins_open_job=True),
    FileKind.VFK: Opening(
        "importvfk", outputs=("PARCELS", "BUILDINGS", "POINTS", "LINES", "SOILS")
    ),
    FileKind.RUIAN: Opening("importvfk", outputs=("PARCELS",)),
    FileKind.GKF: Opening(
        "adjustnetwork", "FIELD_BOOK", outputs=("RESIDUALS", "ELLIPSES", "KNOWN", "OUTPUT")
    ),
    FileKind.LANDXML: Opening("importalignment", outputs=("OUTPUT", "AXIS")),
}


def opening_of(path: Path, identity: FileIdentity) -> Opening | None:
    """Return how the file is opened, or None for one that is left to QGIS."""
    if identity.must_be_unpacked:
        return None
    if identity.is_track:
        return Opening("importgnss")
    if identity.kind in _BY_KIND:
        return _BY_KIND[identity.kind]
    if path.suffix.lower() == ".vfk":  # the run tells what is wrong with it
        return _BY_KIND[FileKind.VFK]
    if path.stat().st_size > LARGEST_GLANCED:
        return None
    if _is_height_list(path, identity):
        return Opening("importpoints", turn=5, joins_open_job=True)
    as_book = _book_opening(path) if identity.can_be_read_as(FileKind.FIELD_BOOK) else None
    as_list = _list_opening(path, identity.layout) if identity.layout else None
    # A file of both kinds is first a book of observations, then a list in S-JTSK.
    return max(filter(None, (as_book, as_list)), key=lambda opening: opening.turn, default=None)


def _is_height_list(path: Path, identity: FileIdentity) -> bool:
    is_plain = identity.kind in (FileKind.LIST, FileKind.UNKNOWN) and not identity.is_certain
    is_list = is_plain and path.suffix.lower() in (*_LIST_ENDINGS, *_TABLE_ENDINGS)
    return is_list and read_heights(first_lines(path), path.name) is not None


def _book_opening(path: Path) -> Opening | None:
    """A book with observations waits for the lists, and one of points alone goes before them."""
    opening = Opening("fieldbook", "FIELD_BOOK", 1, "S-JTSK")
    try:
        book = read_book(path.name, first_lines(path))
    except KrovakError:
        return opening  # the run tells what is wrong with it
    points = stored_points(book)
    if points and not crs_of_stored(points).isValid():
        opening = replace(opening, system=LOCAL)
    if book.observation_count:
        return replace(opening, turn=3, needs_points=True)
    return opening if points else None


def _list_opening(path: Path, layout: Layout) -> Opening | None:
    """QGIS keeps a table that has more than a list has, or whose numbers could be anything."""
    is_table = path.suffix.lower() in _TABLE_ENDINGS
    is_local = layout.kind == trials.LOCAL
    if not (is_table or path.suffix.lower() in _LIST_ENDINGS):
        return None
    if is_table and (len(layout.headings) > len(POINT_COLUMNS) or is_local):
        return None
    if layout.kind == trials.KROVAK and layout.checked and layout.height is not Height.ELLIPSOIDAL:
        is_jtsk03 = (layout.plane or plane_of(path.name)) is System.JTSK03
        return Opening("importpoints", turn=2, system="JTSK03" if is_jtsk03 else "S-JTSK")
    return Opening("importpoints", turn=0, system=LOCAL if is_local else "")
