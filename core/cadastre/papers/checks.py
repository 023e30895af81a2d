"""The tests of measured points against those of the map, as the protocol prints them."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from ...documents import Document, FailedRow, Heading
from ...plane.places import Point
from ...plane.rounding import fixed
from ...rules.decrees import AT_THE_LIMIT
from ..identical_points import small_share
from ..plan.model import CheckLength, MapTie, PointCheck

VERDICT = ("Mezní (m)", "Posouzení")
PointName = Callable[[Point], str]  # a number as the protocol prints it


def judged(difference: float, limit: float, *cells: object) -> Sequence[object]:
    """Return a row of these cells, and then of a value, its limit and the verdict."""
    is_over = abs(difference) > limit + AT_THE_LIMIT
    verdict = "nevyhovuje" if is_over else "vyhovuje"
    row = (*cells, fixed(difference, 2), fixed(limit, 2), verdict)
    return FailedRow(row) if is_over else row


def yx_cells(place: complex | None) -> tuple[str, str]:
    """Return Y and X to the centimetre, or two empty cells."""
    return ("", "") if place is None else (fixed(place.imag, 2), fixed(place.real, 2))


def add_chapter(
    document: Document, title: str, headers: Sequence[str], rows: Sequence[Sequence[object]]
) -> None:
    """Add a table under a chapter's heading, unless it has no rows."""
    if rows:
        document.blocks.append(Heading(title, is_chapter=True))
        document.table(headers, rows, None)


def add_point_checks(
    document: Document, title: str, checks: Sequence[PointCheck], name: PointName
) -> None:
    """Add each measured point with its differences and its limit (13.8)."""
    rows = [
        judged(
            check.error,
            check.limit,
            name(check.old),
            check.old.quality,
            name(check.measured),
            *yx_cells(check.measured.place),
            *yx_cells(check.offset),
        )
        for check in checks
    ]
    headers = ["Číslo bodu", "Kód kv.", "Měřený bod", "Y měřené", "X měřené", "dY (m)", "dX (m)"]
    add_chapter(document, title, [*headers, "Chyba (m)", *VERDICT], rows)
    if rows:
        document.paragraph(
            "Rozdíly jsou měřená minus daná souřadnice. Skutečná souřadnicová chyba se porovnává "
            "s mezní souřadnicovou chybou podle kódu kvality bodu (bod 13.8 přílohy)."
        )
    if share := small_share(checks):
        document.paragraph(
            f"Menších než základní střední souřadnicová chyba je {fixed(100 * share[0], 0)} % "
            f"chyb, požadováno nejméně {fixed(100 * share[1], 0)} %: "
            + ("vyhovuje." if share[0] >= share[1] else "nevyhovuje.")
        )


def add_lengths(
    document: Document, title: str, lengths: Sequence[CheckLength], name: PointName
) -> None:
    """Add measured lengths against those from coordinates (13.5)."""
    rows = [
        judged(
            length.computed - length.measured,
            length.limit,
            name(length.start),
            name(length.end),
            *(fixed(metres, 2) for metres in (length.computed, length.measured)),
        )
        for length in lengths
    ]
    headers = ("Z bodu", "Na bod", "Vypočtená (m)", "Měřená (m)", "Odchylka (m)", *VERDICT)
    add_chapter(document, title, headers, rows)


def add_tie(document: Document, tie: MapTie, name: PointName) -> None:
    """Add the test of the identical points, of their distances and of their circle."""
    add_point_checks(document, "Připojení na identické body (§ 75)", tie.checks, name)
    add_lengths(document, "Vzájemná poloha identických bodů (§ 81 odst. 4)", tie.lengths, name)
    rows = [judged(abs(point.place - tie.centre), tie.radius, name(point)) for point in tie.details]
    y, x = yx_cells(tie.centre)
    document.blocks.append(Heading("Kružnice identických bodů (§ 75 odst. 4)", is_chapter=True))
    document.paragraph(
        f"Nejvzdálenější identické body jsou {name(tie.ends[0])} a {name(tie.ends[1])}. Kružnice "
        f"má střed Y {y} X {x} a poloměr {fixed(tie.radius, 2)} m."
    )
    document.table(("Číslo bodu", "Od středu (m)", *VERDICT), rows, None)
