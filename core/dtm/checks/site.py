"""The map as a change leaves it, and which of its faults belong to that change."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from ...cadastre.file_verdict import ChangeFinding, FileVerdict
from ...findings import Severity
from ...i18n import tr
from ...text import quoted
from .. import records as r
from ..records import DtmContents, DtmRecord
from .flat import FlatRegion, flat_of, place_of_flat
from .rules import DtmRule

_MARGIN = 0.1  # metres around the change, which is more than any check looks


class CheckedSite:
    """A file with its state. A file without changes is checked as a state of its own.

    `changes` have what an update or a deletion omits filled in, and `former` the state's records
    that they name. `after` is the whole base map that results, and `near` its part by the change.
    """

    def __init__(
        self, file: DtmContents, state: DtmContents | None, check_cancelled: Callable[[], None]
    ) -> None:
        self.file, self.check_cancelled, self.verdict = file, check_cancelled, FileVerdict()
        stated = [record for record in file.records if record.operation != r.STATE]
        self.is_change = file.is_change or bool(stated)
        self.state = state if self.is_change else file
        old = self.state.records if self.state else []
        named = {record.dtm_id for record in stated if record.operation != r.INSERT} - {""}
        self.former = {record.dtm_id: record for record in old if record.dtm_id in named}
        self.changes = [
            r.filled_from(record, before) if (before := self.former_of(record)) else record
            for record in stated
        ]
        self.area = FlatRegion(file.outlines_of(r.CHANGE_AREA) if self.is_change else ())
        self.extent = FlatRegion(self.state.outlines_of(r.EXTENT) if self.state else ())
        kept = (rec._replace(operation=r.STATE) if rec.operation != r.STATE else rec for rec in old)
        self.after = [rec for rec in r.applied(kept, stated) if rec.is_surveyed and rec.parts]
        touched = [*self.changes, *self.former.values()]
        self._touched = {flat_of(spot) for record in touched for spot in record.spots}
        drawn = file.outlines_of(r.CHANGE_AREA) + file.outlines_of(r.COMPLETE_AREA)
        self._box = _box_of(vertex for rec in (*touched, *drawn) for vertex in rec.vertices)
        self.near = [record for record in self.after if self.is_near(record.vertices)]

    def former_of(self, record: DtmRecord) -> DtmRecord | None:
        """Return the state's record that an update or a deletion names."""
        return None if record.operation == r.INSERT else self.former.get(record.dtm_id)

    def is_near(self, vertices: Iterable[r.Vertex]) -> bool:
        """Return whether the box of some vertices meets that of the change."""
        if not self.is_change:
            return True
        box, own = self._box, _box_of(vertices)
        return bool(box and own) and all(
            own[i] <= box[i + 2] and own[i + 2] >= box[i] for i in (0, 1)
        )

    def is_downloaded(self, flat: complex) -> bool:
        """Return whether the state has the points at this flat."""
        return bool(self.state) and (not self.extent or self.extent.holds(flat))

    def concerns(self, flat: complex) -> bool:
        """Return whether a flat is in the area of the change, or at a vertex that changes."""
        return not self.is_change or flat in self._touched or self.area.holds(flat)

    def error(self, rule: DtmRule, text: str, flat: complex | None, *records: DtmRecord) -> None:
        """Add an error of these records, unless it is an old one away from the change."""
        self._add(Severity.FAULT, rule, text, flat, records)

    def warn(self, rule: DtmRule, text: str, flat: complex | None, *records: DtmRecord) -> None:
        """Add a warning of these records, unless it is an old one away from the change."""
        self._add(Severity.WARNING, rule, text, flat, records)

    def _add(
        self,
        severity: Severity,
        rule: DtmRule,
        text: str,
        flat: complex | None,
        records: tuple[DtmRecord, ...],
    ) -> None:
        own = [rec for rec in records if rec.operation != r.STATE or not self.is_change]
        if records and not own and flat is not None and not self.concerns(flat):
            return
        ordered = [*own, *(rec for rec in records if rec.operation == r.STATE and self.is_change)]
        if ordered:
            text = f"{' + '.join(map(name_of, ordered[:3]))}: {text}"
        dtm_id = next((record.dtm_id for record in ordered if record.dtm_id), "")
        place = None if flat is None else place_of_flat(flat)
        line = own[0].source if own else 0
        self.verdict.findings.append(ChangeFinding(rule, severity, text, place, line, dtm_id))


def name_of(record: DtmRecord) -> str:
    """Name a record for a message: by its type, its number, and its ID or that it is new."""
    name = quoted(f"{record.name or record.code} {record.attributes.get(r.NUMBER, '')}".strip())
    if record.dtm_id:
        return f"{name} (ID {quoted(record.dtm_id, 30)})"
    return tr("{name} (new)", name=name) if record.operation == r.INSERT else name


def first_flat(record: DtmRecord) -> complex | None:
    """Return where to show a finding about a whole record: a point itself, or the middle of a
    line's first side, since its ends are shared with others."""
    flats = [flat_of(r.in_centimetres(vertex)) for part in record.parts[:1] for vertex in part[:2]]
    return sum(flats) / len(flats) if flats else None


def _box_of(vertices: Iterable[r.Vertex]) -> tuple[float, ...]:
    axes = list(zip(*vertices))[:2]
    return (*(min(axis) - _MARGIN for axis in axes), *(max(axis) + _MARGIN for axis in axes))
