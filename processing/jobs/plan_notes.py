"""What the panel notes in a job beside the plan's step: unwritten work, and the last hand-in."""

from __future__ import annotations

import json
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

from ...core.errors import KrovakError
from ...core.i18n import tr
from ...core.job.renumbering import NumberChanges, Renumbering
from ...core.points.numbers import Numbering
from .access import undamaged
from .tables import Tables, literal

# Rows of the table "job", which older releases pass over.
OF_PLAN, OF_STAKING = "plan_notes", "staking_notes"
_VERSION = 1


@dataclass
class PlanNotes:
    """`settings` were typed since the plan's step, or are None if nothing was. Their point numbers
    are those after the `renumberings`.

    `layers` has the id and the name of each chosen layer by its parameter, with no id for the
    step's own copy. `written` is the number and the time of the step whose papers are in `folder`.
    For a setting out, it is the latest step at the time of the typing.
    """

    settings: dict[str, Any] | None = None
    layers: dict[str, tuple[str, str]] = field(default_factory=dict)
    renumberings: Sequence[Renumbering] = ()
    written: tuple[int, str] | None = None
    folder: str = ""


def notes_of(tables: Tables, key: str = OF_PLAN) -> PlanNotes:
    """Return the job's notes, which are empty if it has none. Newer ones are refused."""
    rows = tables.select("job", ["value"], f'WHERE "key" = {literal(key)}')
    if not rows:
        return PlanNotes()
    with undamaged(tables.path):
        stored = json.loads(rows[0][1])
        if stored["version"] > _VERSION:
            raise KrovakError(tr("A newer release has computed this step. Update the plugin."))
        settings, written = stored["settings"], stored["written"]
        return PlanNotes(
            None if settings is None else dict(settings),
            {name: (str(id), str(title)) for name, (id, title) in dict(stored["layers"]).items()},
            [
                Renumbering(int(after), [(str(old), str(new)) for old, new in pairs])
                for after, pairs in stored["renumberings"]
            ],
            (int(written[0]), str(written[1])) if written else None,
            str(stored["folder"]),
        )


def write_notes(tables: Tables, notes: PlanNotes, key: str = OF_PLAN) -> None:
    """Store the notes in place of the former ones. That is no step, and is not undone."""
    stored = {
        "version": _VERSION,
        "settings": notes.settings,
        "layers": notes.layers,
        "renumberings": [[change.after, change.pairs] for change in notes.renumberings],
        "written": notes.written,
        "folder": notes.folder,
    }
    tables.delete("job", f'"key" = {literal(key)}')
    tables.insert("job", ("key", "value"), [(key, json.dumps(stored, ensure_ascii=False))])


def numbers_between(
    before: Sequence[Renumbering], after: Sequence[Renumbering], numbering: Numbering
) -> Callable[[str], str]:
    """Return what a point is called now, from its number when the job had other renumberings.

    Those that were undone meanwhile are taken back.
    """
    differing = (at for at, (old, new) in enumerate(zip(before, after)) if old != new)
    shared = next(differing, min(len(before), len(after)))
    undone, done = (NumberChanges(changes[shared:], numbering, 0) for changes in (before, after))
    return lambda number: done.now(undone.then(number) or number)
