"""Which algorithm opens a dropped file of each kind, and how."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from enum import Enum, IntEnum, auto
from itertools import islice
from pathlib import Path

from ...core.archives import open_archive
from ...core.errors import KrovakError
from ...core.formats.fieldbooks import read_book
from ...core.formats.identify import HEAD_BYTES, FileIdentity, FileKind
from ...core.formats.lists import trials
from ...core.formats.lists.headings import plane_of
from ...core.formats.lists.height_list import read_heights
from ...core.formats.lists.layout import Layout
from ...core.formats.lists.reader import ListReader
from ...core.formats.text.decoding import open_text
from ...core.geodesy import Height, System
from ...core.job.details import LOCAL
from ...core.job.first_system import JTSK03, SYSTEM_OF_PLANE, SystemClue
from ...core.survey.observations import Book
from ...core.survey.stored_points import stored_points
from ...core.text import quoted
from ...processing.surveying.book_input import crs_of_stored
from ...processing.surveying.point_layers import POINT_COLUMNS
from ...processing.surveying.spreadsheets import LARGEST_GLANCED, first_lines, is_spreadsheet

_LIST_ENDINGS = (".txt", ".stx", ".crd", ".sez", ".ss")
_TABLE_ENDINGS = (".csv", ".xlsx", ".ods", ".dat")
_SAMPLE_LINES = 400
_SAMPLE_FILES = 8  # of an archive
MAP_LAYERS = ("PARCELS", "BUILDINGS", "POINTS", "LINES", "SOILS")


class Turn(IntEnum):
    """The order of the files of one drop: each may rest on those before it."""

    MAP = auto()
    STORED_POINTS = auto()
    LIST = auto()
    ROVER = auto()
    HEIGHTS = auto()
    LEVELLING = auto()
    BOOK = auto()
    OTHER = auto()


class JobUse(Enum):
    """What a file has to do with a job. One that `MAKES` a job does so only if none is open."""

    NONE = auto()
    JOINS = auto()
    NEEDS = auto()
    MAKES = auto()


@dataclass(frozen=True)
class Opening:
    """How a dropped file is opened: as the value of `parameter` of an `algorithm`.

    Outside a job, its `outputs` become layers. A `second` parameter takes another file of the same
    drop. `clue` is None where only a run can find it. `numbers` are the first ones of a list, and
    `doubt` quotes the start of a file that may be something else than a surveyor's. An algorithm
    with an `export` parameter opens its dialog, where that holds the VFK export of the same drop.
    One that `is_kept` writes its OUTPUT as a GeoPackage beside the file, to be edited.
    """

    algorithm: str
    parameter: str = "INPUT"
    turn: Turn = Turn.OTHER
    job_use: JobUse = JobUse.NONE
    outputs: tuple[str, ...] = ("OUTPUT",)
    second: str = ""
    clue: SystemClue | None = field(default_factory=SystemClue)
    numbers: tuple[str, ...] = ()
    doubt: str = ""
    export: str = ""
    is_kept: bool = False


_BY_KIND = {
    FileKind.ROVER: Opening(
        "importgnss", "INPUT", Turn.ROVER, JobUse.MAKES, second="SECOND", clue=None
    ),
    FileKind.LEVELS: Opening("levelling", "INPUT", Turn.LEVELLING, JobUse.JOINS),
    FileKind.VFK: Opening(
        "importvfk",
        "INPUT",
        Turn.MAP,
        JobUse.JOINS,
        MAP_LAYERS,
        second="SECOND",
        clue=SystemClue(SYSTEM_OF_PLANE[System.JTSK]),
    ),
    FileKind.CHANGE_VFK: Opening("checkchange", export="EXPORT"),
    FileKind.RUIAN: Opening("importvfk", outputs=("PARCELS",)),
    FileKind.GKF: Opening(
        "adjustnetwork", "FIELD_BOOK", outputs=("RESIDUALS", "ELLIPSES", "KNOWN", "OUTPUT")
    ),
    FileKind.JVF: Opening("importdtm", outputs=(), is_kept=True),
    FileKind.LANDXML: Opening("importalignment", outputs=("OUTPUT", "AXIS")),
}


def opening_of(path: Path, identity: FileIdentity) -> Opening | None:
    """Return how the file is opened, or None for one that is left to QGIS."""
    if identity.must_be_unpacked:
        return None
    if identity.is_track:
        return Opening("importgnss")
    if identity.kind is FileKind.VFK and _has_register(path):
        return replace(_BY_KIND[FileKind.VFK], job_use=JobUse.MAKES)
    if identity.kind is FileKind.LANDXML and _is_surface_alone(path):
        return Opening("importterrain")
    if identity.kind in _BY_KIND:
        return _BY_KIND[identity.kind]
    if path.suffix.lower() == ".vfk":  # the run tells what is wrong with it
        return _BY_KIND[FileKind.VFK]
    if path.stat().st_size > LARGEST_GLANCED:
        return None
    as_book = _book_opening(path) if identity.can_be_read_as(FileKind.FIELD_BOOK) else None
    as_list = None
    if path.suffix.lower() in (*_LIST_ENDINGS, *_TABLE_ENDINGS):
        as_list = _heights_opening(path, identity) or _list_opening(path, identity.layout)
    # A file of both kinds is first a book of observations, then a list in S-JTSK.
    if as_book and as_book.turn is Turn.BOOK:
        return as_book
    is_krovak = as_list and as_list.clue and as_list.clue.place is not None
    return as_list if is_krovak else as_book or as_list


def _is_surface_alone(path: Path) -> bool:
    """A file with an axis opens as that axis. Of a very large one, only the ends are looked at."""
    with path.open("rb") as file:
        text = file.read(LARGEST_GLANCED)
        file.seek(max(path.stat().st_size - LARGEST_GLANCED, len(text)))
        text += file.read()
    return b"Pnts>" in text and b"CoordGeom" not in text


def _has_register(path: Path) -> bool:
    """The office's export starts with its parcels, which the free map does not have."""
    with open_archive(path) as archive:
        entries = islice(archive.entries(), _SAMPLE_FILES)
        heads = (archive.head(entry, HEAD_BYTES) for entry in entries)
        return any(b"&DPAR;" in head.replace(b"\0", b"") for head in heads)


def _book_opening(path: Path) -> Opening | None:
    """A book with observations waits for the lists, and one of points alone goes before them."""
    opening = Opening("fieldbook", "FIELD_BOOK", Turn.BOOK, JobUse.MAKES)
    try:
        book = _telling_part(path)
    except KrovakError:
        return opening  # the run tells what is wrong with it
    if points := stored_points(book):
        is_krovak = crs_of_stored(points).isValid()
        clue = _krovak_clue(path, None, points[0].place) if is_krovak else SystemClue(LOCAL)
        opening = replace(opening, clue=clue)
    if book.observation_count:
        return opening
    return replace(opening, turn=Turn.STORED_POINTS) if points else None


def _telling_part(path: Path) -> Book:
    """Read the first megabyte, and the whole book unless that has observations.

    An instrument may write all its points first, and a cut may fall inside a record.
    """
    head = first_lines(path)
    try:
        if (book := read_book(path.name, head)).observation_count or is_spreadsheet(path):
            return book
    except KrovakError:
        if is_spreadsheet(path):
            raise
    return read_book(path.name, open_text(path).lines())


def _heights_opening(path: Path, identity: FileIdentity) -> Opening | None:
    if identity.is_certain or identity.kind not in (FileKind.LIST, FileKind.UNKNOWN):
        return None
    lines = first_lines(path)
    heights = read_heights(lines, path.name)
    if heights is None:
        return None
    numbers = tuple(number for _, number, _, _ in heights.rows[:_SAMPLE_LINES])
    doubt = "" if heights.is_headed else _start_of(lines)
    return Opening(
        "importpoints", "INPUT", Turn.HEIGHTS, JobUse.NEEDS, numbers=numbers, doubt=doubt
    )


def _list_opening(path: Path, layout: Layout | None) -> Opening | None:
    """QGIS keeps a table that has more than a list has, or whose numbers could be anything."""
    if layout is None:
        return None
    is_local = layout.kind == trials.LOCAL
    is_table = path.suffix.lower() in _TABLE_ENDINGS
    if is_table and (len(layout.headings) > len(POINT_COLUMNS) or is_local):
        return None
    is_krovak = layout.kind == trials.KROVAK and layout.checked
    if not is_local and (not is_krovak or layout.height is Height.ELLIPSOIDAL):
        return Opening("importpoints")
    lines = first_lines(path)[:_SAMPLE_LINES]
    rows = _rows_of(lines, layout, path.name)
    numbers = tuple(row[1] for row in rows)
    clue = SystemClue(LOCAL if is_local else "")
    if is_krovak and rows:
        place = complex(rows[0][3] - layout.origin, rows[0][2] - layout.origin)
        clue = _krovak_clue(path, layout.plane, place)
    doubt = "" if _is_a_surveyors(layout, numbers) else _start_of(lines)
    return Opening(
        "importpoints", "INPUT", Turn.LIST, JobUse.MAKES, clue=clue, numbers=numbers, doubt=doubt
    )


def _rows_of(lines: list[str], layout: Layout, name: str) -> list[tuple]:
    try:
        return next(ListReader(layout, trials.Hints(), name).batches([(1, lines, 1.0)])).rows
    except KrovakError:
        return []  # the run tells what is wrong with it


def _krovak_clue(path: Path, plane: System | None, place: complex) -> SystemClue:
    """A file's name counts only for JTSK03, since “JTSK” is said of both."""
    by_name = JTSK03 if plane_of(path.name) is System.JTSK03 else ""
    return SystemClue(SYSTEM_OF_PLANE.get(plane, by_name), place)


def _is_a_surveyors(layout: Layout, numbers: tuple[str, ...]) -> bool:
    """A surveyor's row is a point number and the coordinates, with at most a code before them and
    one column of an unknown title. Names of places are not point numbers."""
    titles = layout.heading.titles if layout.heading and layout.headings else ()
    unknown = [at for at, title in enumerate(titles) if title.text and not title.name]
    first = min(layout.east, layout.north)
    is_named = any(title.name == "point" for title in titles)
    if len(set(unknown) - {layout.point}) > int(is_named) or (
        first > 2 and (unknown or not titles)
    ):
        return False
    words = sum(" " in n or (len(n) > 4 and not any(map(str.isdigit, n))) for n in numbers)
    return layout.point is not None and 2 * words <= len(numbers)


def _start_of(lines: list[str]) -> str:
    return "\n".join([quoted(line) for line in lines if line.strip()][:3])
