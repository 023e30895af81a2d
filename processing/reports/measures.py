"""The section of a protocol that has a field book's measures, before any reduction."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.documents import Document
from ...core.field_titles import title_of
from ...core.i18n import tr
from ...core.plane.formatting import gon, metres
from ...core.survey.observations import Book

_COLUMNS = (
    *("station", "inst_h", "target", "hz", "zenith", "slope", "horizontal", "rise", "target_h"),
    *("along", "across", "code", "line"),
)


def write_measures(document: Document, book: Book) -> None:
    """Add a table of every pointing as it stands in the book, with the rejected ones marked."""
    document.heading(tr("Measured values"))
    document.table([*map(title_of, _COLUMNS), tr("Note")], _rows(book))


def _rows(book: Book) -> Iterator[tuple[object, ...]]:
    for setup in book.setups:
        station = setup.station, metres(setup.instrument_height)
        for seen in setup.observations:
            lengths = seen.slope, seen.horizontal, seen.rise, seen.target_height
            yield (
                *(*station, seen.target, gon(seen.direction), gon(seen.zenith)),
                *map(metres, (*lengths, seen.along or None, seen.across or None)),
                *(seen.code, seen.line, tr("not used") if seen.is_rejected else ""),
            )
            station = "", ""
