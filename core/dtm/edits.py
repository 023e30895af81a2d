"""Finds what a surveyor has done to the layers, by comparing them with what was downloaded."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, field

from ..errors import KrovakError, many_errors
from ..findings import Finding
from ..i18n import tr
from ..text import listed, quoted
from . import records as r
from .records import DtmRecord
from .rows import essence, row_name


@dataclass
class DtmDraft:
    """A change in the making.

    `state` is the map before it, as far as it is known, and `given` has the inserts and updates of
    an imported change file, which are taken as they are. `kept` is the map without the `drawn`
    records, which are the surveyor's inserts and updates, and without the `deleted` ones.
    `models` has, by the `id` of a drawn insert, the object that it was moved, copied or split from.
    """

    state: list[DtmRecord]
    given: list[DtmRecord] = field(default_factory=list)
    kept: list[DtmRecord] = field(default_factory=list)
    drawn: list[DtmRecord] = field(default_factory=list)
    deleted: list[DtmRecord] = field(default_factory=list)
    models: dict[int, DtmRecord] = field(default_factory=dict)

    @property
    def before(self) -> list[DtmRecord]:
        """All that was there before the surveyor began to edit."""
        return [*self.state, *self.given]

    @property
    def after(self) -> list[DtmRecord]:
        """The map after the change."""
        return [*self.kept, *self.drawn]

    @property
    def changes(self) -> list[DtmRecord]:
        """The records of the change file."""
        return [*self.deleted, *(rec for rec in self.after if rec.operation != r.STATE)]

    def former(self) -> dict[str, DtmRecord]:
        """Return what there was before by its ID. The state goes before an imported update."""
        return {record.dtm_id: record for record in (*self.given, *self.state) if record.dtm_id}


def draft_of(
    downloaded: Iterable[DtmRecord],
    rows: Iterable[DtmRecord],
    state: Iterable[DtmRecord] | None,
    tell: Callable[[Finding], None],
) -> DtmDraft:
    """Compare the `rows` with the records that were `downloaded` into them.

    The differences are laid on `state`, if one is given. So what a newer state has gained is not
    taken for deleted. An object that both have changed is refused.
    """
    downloaded = list(downloaded)
    untouched, missing, edited = _matched(downloaded, rows)
    _tell_of_others([rec for rec in (*edited, *missing) if not rec.is_surveyed], tell)
    own_state = [record for record in downloaded if record.operation == r.STATE]
    base = [record for record in (own_state if state is None else state) if record.is_surveyed]
    _refuse_other_site(own_state, base)
    imported = [rec for rec in downloaded if rec.is_surveyed and rec.operation != r.STATE]
    draft = DtmDraft(base, [record for record in imported if record.operation != r.DELETE])
    _sort_edits(draft, downloaded, missing, [row for row in edited if row.is_surveyed])
    passed = [rec for rec in untouched if rec.is_surveyed and rec.operation != r.STATE]
    _tell_of_others([rec for rec in untouched if rec.operation != r.STATE], tell)
    draft.deleted += [record for record in passed if record.operation == r.DELETE]
    draft.kept = [record for record in passed if record.operation != r.DELETE]
    touched = {rec.dtm_id for rec in draft.changes if rec.operation != r.INSERT}
    if state is not None:
        _refuse_conflicts(touched, own_state, base)
    draft.kept += [record for record in base if record.dtm_id not in touched]
    return draft


def _matched(
    downloaded: list[DtmRecord], rows: Iterable[DtmRecord]
) -> tuple[list[DtmRecord], list[DtmRecord], list[DtmRecord]]:
    """Return the records that a row still equals, the other records, and the other rows."""
    waiting: dict[Hashable, list[DtmRecord]] = defaultdict(list)
    for record in downloaded:
        waiting[essence(record), record.operation == r.DELETE].append(record)
    untouched, edited = [], []
    for row in rows:
        if same := waiting.get((essence(row), row.operation == r.DELETE)):
            untouched.append(same.pop())
        else:
            edited.append(row)
    return untouched, [record for rest in waiting.values() for record in rest], edited


def _sort_edits(
    draft: DtmDraft, downloaded: list[DtmRecord], missing: list[DtmRecord], edited: list[DtmRecord]
) -> None:
    """The longest piece keeps an ID, unless a row is still the same as the download."""
    known = {record.dtm_id: record for record in (*draft.state, *downloaded)}
    free = {rec.dtm_id: rec for rec in missing if rec.is_surveyed and rec.operation != r.INSERT}
    faults = []
    if free.pop("", None):
        faults.append(tr("An object without an ID was changed or deleted. Import the map again."))
    deleted = {}
    for row in sorted(edited, key=_length, reverse=True):
        old = free.get(row.dtm_id)
        if row.operation == r.DELETE and old:
            deleted[row.dtm_id] = free.pop(row.dtm_id)
        elif row.dtm_id and row.dtm_id not in known and row.operation != r.INSERT:
            cause = tr(
                "The ID {id} is not in the download. If the object is new, clear its dtm_id.",
                id=quoted(row.dtm_id),
            )
            faults.append(f"{row_name(row)}: {cause}")
        elif old and row[:2] == old[:2] and not _is_replaced(old):
            del free[row.dtm_id]
            draft.drawn.append(row._replace(operation=r.UPDATE))
        elif row.operation != r.DELETE:
            draft.drawn.append(row.as_new())
            if row.dtm_id and row.dtm_id in known:
                draft.models[id(draft.drawn[-1])] = known[row.dtm_id]
            if old and old.operation == r.UPDATE:
                deleted[row.dtm_id] = old
    if faults:
        raise many_errors(faults)
    updated = {row.dtm_id for row in draft.drawn}
    deleted |= {key: old for key, old in free.items() if old.operation == r.STATE}
    draft.drawn.sort(key=lambda row: (row.suffix, row.source))
    draft.deleted = [
        old._replace(operation=r.DELETE) for key, old in deleted.items() if key not in updated
    ]


def _is_replaced(old: DtmRecord) -> bool:
    """Real submissions delete and insert these two kinds of points, and never update them."""
    is_point = old.code == r.DETAIL_POINT or old.suffix == r.DEFINITION_POINT
    return is_point and old.operation == r.STATE


def _length(record: DtmRecord) -> float:
    return r.plan_length(record.spots)


def _tell_of_others(records: list[DtmRecord], tell: Callable[[Finding], None]) -> None:
    others = [record for record in records if not record.is_surveyed]
    if names := list(dict.fromkeys(quoted(record.name or record.code) for record in others)):
        text = tr(
            "Changes of these types are not written, since the region derives the areas, and "
            "roads and utilities come from their owners: {names}.",
            names=listed(names),
        )
        tell(Finding.warning(text))


def _refuse_other_site(own: list[DtmRecord], state: list[DtmRecord]) -> None:
    ids = {record.dtm_id for record in own if record.is_surveyed}
    if ids and ids.isdisjoint(record.dtm_id for record in state):
        raise KrovakError(
            tr(
                "STATE has none of the objects that were imported into the layers, so it is of "
                "another place. Choose the download of this one, or leave it empty."
            )
        )


def _refuse_conflicts(touched: set[str], own: list[DtmRecord], state: list[DtmRecord]) -> None:
    old = {record.dtm_id: essence(record) for record in own if record.dtm_id in touched}
    now = {record.dtm_id: essence(record) for record in state if record.dtm_id in touched}
    if clashes := sorted(
        key for key in touched if key not in now or now[key] != old.get(key, now[key])
    ):
        cause = tr(
            "These changed objects are missing from STATE, or are different there: {ids}. Choose "
            "the download that was imported, or import the new one and repeat these changes.",
            ids=listed([quoted(key) for key in clashes]),
        )
        raise many_errors([cause])
