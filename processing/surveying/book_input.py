"""A field book as the input of an algorithm: a file, a table, or one that the job holds."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from ...core.errors import KrovakError
from ...core.formats.fieldbooks import read_book
from ...core.formats.fieldbooks.source import ANGLE_UNITS, BookOptions
from ...core.formats.identify import FileKind, check_lines
from ...core.formats.ranges import krovak_crs
from ...core.i18n import label, tr
from ...core.job.determinations import ENTERED, LEVELLED
from ...core.plane.means import mean_of
from ...core.plane.places import Point
from ...core.points.numbers import number_key, typed_numbers
from ...core.points.register import PointRegister
from ...core.survey.book_preparation import (
    orientation_keys,
    reading_findings,
    stations_named_by_chance,
    use_one_spelling,
    with_short_numbers,
)
from ...core.survey.observations import Book, Setup
from ...core.text import listed
from ..crs.frames import JTSK, Crs
from ..crs.thread_safe import crs_from
from ..layers.fields import as_text
from ..running import parameters as p
from ..running.recipes import READING
from ..running.run import Run
from ..running.typed_input import encoding_parameter, opened
from ..running.values import both_set
from .chosen_rules import chosen_limits
from .file_kinds import refusing_other_kinds
from .spreadsheets import as_line, is_spreadsheet, sheet_lines
from .work_plane import WorkPlane

if TYPE_CHECKING:
    from ...core.survey.stations.station import ScaleAt


def book_parameters(with_table: bool = True) -> list[p.Definition]:
    """Return the parameters that name a book and say how to read it. With `with_table`, a table of
    observations may stand for the file."""
    formats = tr(
        "MAPA2, Geodimeter, Leica GSI, Sokkia SDR, Nikon RAW, RW5, Topcon GTS and GTS-7, M5 or a "
        "table; the content tells which."
    )
    table = p.source(
        "OBSERVATIONS",
        tr("Table of observations"),
        tr(
            "In place of the file: the output of “Load field book as a table”, after your "
            "corrections."
        ),
        p.TABLE,
        optional=True,
    )
    stored = p.text(
        "BOOK",
        tr("Field book of the job"),
        tr(
            "Its name. Its earlier results are replaced. With a file, the file takes its place in "
            "the job."
        ),
        optional=True,
    )
    return [
        p.file("FIELD_BOOK", tr("Field book"), formats, optional=with_table),
        *p.advanced(
            *([table] if with_table else []),
            stored,
            p.guessed(
                "ANGLE_UNIT",
                tr("Angle unit"),
                tr("Serves where the book names none; “auto” is then gon."),
                ANGLE_UNITS,
            ),
            p.guessed(
                "DISTANCES",
                tr("Distances"),
                tr("Overrules what the book says of them."),
                ("slope", "horizontal"),
            ),
            p.text(
                "STATION",
                tr("First station"),
                tr("Its number, for a book that starts without one."),
                optional=True,
            ),
            encoding_parameter(),
        ),
    ]


def orientations_parameter() -> p.Definition:
    """Return the parameter that `named_orientations` reads."""
    return p.text(
        "ORIENTATIONS",
        tr("Orientations"),
        tr(
            "The numbers of the points to orient by. Other known points seen from the same "
            "stations are then only checks. Without them, the book's marks and the best known "
            "points serve."
        ),
        optional=True,
    )


def book_of(run: Run, computes: bool = True) -> Book:
    """Return the one book of the run. If its job has several and none is chosen, it is refused."""
    first, *others = books_of(run, computes)
    if others:
        names = listed([book.name for book in (first, *others)])
        raise KrovakError(
            tr("The job has several field books. Set BOOK to one of: {names}.", names=names)
        )
    return first


def books_of(run: Run, computes: bool = True) -> list[Book]:
    """Return the book that is given, which joins the job, or else all of the job's. With
    `computes`, the run replaces their earlier computations."""
    given = [name for name in ("FIELD_BOOK", "OBSERVATIONS") if run.values.given(name)]
    stored = run.values.text("BOOK")
    if len(given) > 1:
        raise both_set(*given)
    if stored and not run.job:
        raise KrovakError(tr("BOOK names a field book of a job. Set JOB, or clear BOOK."))
    if run.job and computes and not given:
        books = run.job.recall(stored)
        if idle := [label(name) for name in READING if run.values.text(name) not in ("", p.AUTO)]:
            run.findings.warn(
                tr(
                    "Not used, since no file was read: {names}. To read the book anew, set "
                    "FIELD_BOOK beside BOOK.",
                    names=listed(idle),
                )
            )
    else:
        books = [_read(run)]
        if run.job and books[0].observation_count:
            books = [run.job.keep_book(books[0], stored, computes)]
    limits = chosen_limits(run)
    use_one_spelling(books, run.numbering)
    for book in books:
        _tell_of(run, book)
        for setup in book.setups:
            setup.limits = limits
    return books


def _read(run: Run) -> Book:
    run.values.require_one("FIELD_BOOK", "OBSERVATIONS")
    if run.values.given("OBSERVATIONS"):
        source = run.inputs.layer("OBSERVATIONS")
        name, rows = (
            source.name,
            (map(as_text, f.attributes()) for f in source.features()),
        )
        lines = [as_line(source.fields.names()), *(as_line(list(row)) for row in rows)]
    else:
        path = run.inputs.file("FIELD_BOOK")
        name = path.name
        with refusing_other_kinds(run, ["FIELD_BOOK"], FileKind.FIELD_BOOK):
            is_sheet = is_spreadsheet(path)
            lines = (
                sheet_lines(path, "", run.findings.warn)
                if is_sheet
                else opened(run, "FIELD_BOOK").lines()
            )
    check_lines(name, lines, FileKind.FIELD_BOOK)
    distances = run.values.override("DISTANCES")
    return read_book(
        name,
        lines,
        BookOptions(
            run.values.override("ANGLE_UNIT"),
            distances == "slope" if distances else None,
            run.values.text("STATION"),
        ),
    )


def _tell_of(run: Run, book: Book) -> None:
    run.log.info(
        tr(
            "Format: {format}. Stations: {stations}. Observations: {observations}. Stored points: "
            "{points}.",
            format=tr(book.format),
            stations=len(book.setups),
            observations=book.observation_count,
            points=len(book.points),
        )
    )
    for note in book.notes:
        run.log.info(note)
    run.findings.extend(reading_findings(book))


def settle_numbers(run: Run, book: Book, control: PointRegister) -> PointRegister:
    """Make the numbers of the book and of the known points meet, and return the known points."""
    from ...core.survey.repeated_pointings import merge_repeats

    run.findings.extend(merge_repeats(book, control))
    run.findings.extend(stations_named_by_chance(book, control))
    control, findings = with_short_numbers(control, book)
    run.findings.extend(findings)
    return control


def named_orientations(run: Run, book: Book, control: PointRegister) -> set[str]:
    """Return the keys of the points in ORIENTATIONS. A known point may go by its short number."""
    names = typed_numbers(run.values.text("ORIENTATIONS"))
    return orientation_keys(names, book, control) if names else set()


def levelled_heights(run: Run, numbers: Iterable[str]) -> dict[str, float]:
    """Return the job's levelled and entered heights of these new stations, by their keys.

    The step is then stale if one of the stations later gets such a height, or other coordinates.
    """
    from ...core.job.ledger import placeless

    if run.job is None:
        return {}
    numbers = list(dict.fromkeys(numbers))
    run.job.use(map(placeless, numbers))
    heights = zip(numbers, run.job.heights(numbers))
    return {
        number_key(n): h
        for n, (h, source) in heights
        if h is not None and source in (LEVELLED, ENTERED)
    }


def await_missing_points(
    run: Run, book: Book, control: PointRegister, solved: Iterable[Setup]
) -> None:
    """Make the step stale if the job later gets a point that the book has missed.

    Those are its orientations without coordinates, and the targets of the stations not `solved`.
    """
    from ...core.job.ledger import placeless

    if run.job is None or run.values.given("CONTROL"):
        return
    solved_ids = set(map(id, solved))
    run.job.use(
        placeless(seen.target)
        for setup in book.setups
        for seen in setup.observations
        if seen.is_orientation or (seen.is_orientation is None and id(setup) not in solved_ids)
        if not seen.is_rejected and seen.target not in control
    )


def scale_in(plane: WorkPlane, control: PointRegister) -> ScaleAt:
    """Return the function that gives the scale factor near some points. Where none of them has a
    height, that of the known points as a whole serves."""
    usual = mean_of(point.h for point in control.points)

    def scale_at(near: Sequence[Point]) -> float:
        return plane.scale(near, usual if all(point.h is None for point in near) else None)

    return scale_at


def crs_of_stored(points: list[Point]) -> Crs:
    """Return S-JTSK if all these points lie in its range, and else the invalid CRS of a local
    system."""
    found = {krovak_crs(point.y, point.x) for point in points}
    return crs_from(JTSK) if found == {JTSK} else Crs()
