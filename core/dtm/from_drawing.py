"""Makes inserts of a site drawing's features, by the column `dtm` of the code table.

A cell has the number of a type, and then any attributes, as in `162 DruhPlotu=2 level=0`.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from ..cadastre.geometry.edges import arc
from ..errors import KrovakError, many_errors
from ..findings import Finding
from ..i18n import tr
from ..mapping.codes import DTM_COLUMN, CodeTable
from ..text import fold, listed, quoted
from . import records as r
from .catalogue import DtmCatalogue
from .records import DtmRecord, Part, Spot, Vertex
from .rows import RowMaker, full_code

SAGITTA = 0.03  # metres between an arc and its chords, which is far within class 3


class CodedFeature(NamedTuple):
    """A line or a symbol. `code` is its word in the code table, and `origin` names it in a message.

    A line's `pieces` have two vertices, or three for an arc. A symbol has one piece of one vertex.
    """

    code: str
    origin: str
    pieces: Sequence[Part]


def inserts_of(
    features: Iterable[CodedFeature],
    table: CodeTable,
    catalogue: DtmCatalogue,
    present: Iterable[DtmRecord],
    tell: Callable[[Finding], None],
) -> list[DtmRecord]:
    """Return a record for each feature whose code has a type, unless it is `present` already."""
    known = {(record.code, side) for record in present for side in _sides(record)}
    models: dict[tuple[str, bool], DtmRecord | None] = {}
    records, faults, skipped, repeated = [], [], Counter[str](), 0
    for feature in features:
        is_line = len(feature.pieces[0]) > 1
        if (feature.code, is_line) not in models:
            try:
                models[feature.code, is_line] = _model(feature.code, is_line, table, catalogue)
            except KrovakError as error:
                models[feature.code, is_line] = None
                faults.append(str(error))
        if (model := models[feature.code, is_line]) is None:
            skipped[quoted(feature.code) or "?"] += 1
            continue
        record = model._replace(parts=(_straightened(feature.pieces),), origin=feature.origin)
        if (sides := _sides(record)) and all((record.code, side) in known for side in sides):
            repeated += 1
        else:
            records.append(record)
    if faults:
        raise many_errors(faults)
    text = tr(
        "Features of the drawing that become inserts: {count}. Already in the map: {repeated}.",
        count=len(records),
        repeated=repeated,
    )
    tell(Finding.note(text))
    if skipped:
        text = tr(
            "These codes of the drawing have no type in the column dtm of the code table, and are "
            "not written: {codes}",
            codes=listed([f"{code} ({count}×)" for code, count in skipped.items()]),
        )
        tell(Finding.warning(text))
    return records


def _model(code: str, is_line: bool, table: CodeTable, catalogue: DtmCatalogue) -> DtmRecord | None:
    row = table.feature(code)
    cells = [cell for title, cell in row.extra.items() if fold(title) == DTM_COLUMN] if row else []
    words = re.sub(r"\s*=\s*", "=", "".join(cells[:1])).replace(",", " ").split()
    if not words:
        return None

    def refuse(*_: object) -> None:
        raise KrovakError(
            tr(
                "The code table has “{cell}” in the column dtm of “{code}”. Write the number of a "
                "type with that geometry, and then its attributes, as in 162 DruhPlotu=2.",
                cell=quoted(cells[0]),
                code=quoted(code),
            )
        )

    suffixes = (r.LINE,) if is_line else (r.POINT, r.DEFINITION_POINT)
    kinds = [k for s in suffixes for k in catalogue.base_types(s) if k.code == full_code(words[0])]
    names = {fold(name): name for kind in kinds[:1] for name in (*kind.own_attributes, "level")}
    pairs = [word.partition("=") for word in words[1:]]
    values = {names.get(fold(name), ""): value for name, _, value in pairs}
    level = values.pop("level", "0")
    if not (kinds and all(values) and all(values.values()) and re.fullmatch("[-+]?[0-9]", level)):
        refuse()
    kind, form = kinds[0], r.LINE if is_line else r.POINT
    model = DtmRecord(kind.code, kind.suffix, kind.name, r.INSERT, "", int(level), values, form)
    return RowMaker(catalogue, refuse).rows(model)[0]


def _sides(record: DtmRecord) -> list[frozenset[Spot]]:
    """A line's sides in plan, which stay the same when it is turned or split at a vertex."""
    plan = [spot[:2] for spot in record.spots]
    return [frozenset(pair) for pair in zip(plan, plan[1:] or plan)]


def _straightened(pieces: Sequence[Part]) -> Part:
    vertices = [pieces[0][0]]
    for piece in pieces:
        vertices += _chords(piece) if len(piece) == 3 else piece[1:]
    return tuple(vertices)


def _chords(piece: Part) -> list[Vertex]:
    """Return the vertices of an arc after its start. Its surveyed middle is one of them."""
    start, middle, end = map(r.place_of, piece)
    edges = arc(start, middle, end)
    if len(edges) != 1 or edges[0].through is None:
        return list(piece[1:])
    vertices: list[Vertex] = []
    for half, first, last in zip(edges[0].cut_at([middle]), piece, piece[1:]):
        places = half.chords(SAGITTA) if abs(half.sweep) * half.length > 8 * SAGITTA else []
        for step, place in enumerate(places[1:], 1):
            height = first[2] + (last[2] - first[2]) * step / len(places)
            vertices.append((-place.imag, -place.real, height if first[2] and last[2] else 0.0))
        vertices.append(last)
    return vertices
