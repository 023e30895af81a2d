"""One sketch of a job's survey, in place of a sketch for each book and each rover's file."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...core.documents import Figure
from ...core.i18n import tr
from ...core.job.determinations import GIVEN
from ...core.job.renumbering import NumberChanges
from ...core.points.numbers import Numbering
from ..jobs import point_table, records
from ..jobs.records import StoredStep
from ..jobs.tables import Tables
from .sketch import Sketch

_HEIGHTS = (100.0, 170.0)  # millimetres; the first that has room for every number is taken
_MOST_POINTS = 500  # more never have room


def survey_sketch(tables: Tables, steps: Sequence[StoredStep]) -> Figure | None:
    """Draw the points and the sights of these steps, or return None if they would be crowded."""
    numbering = records.details_of(tables).numbering
    used = records.used_by_steps(tables)
    numbers = point_table.numbers_of_steps(tables, [step.number for step in steps])
    keys = dict.fromkeys(
        [*map(numbering.key, numbers), *(k for s in steps for k in used[s.number])]
    )
    if len(keys) > _MOST_POINTS:
        return None
    found = point_table.rows_of(tables, numbering, keys)
    rows = {key: found[key] for key in keys if key in found}
    if not rows:
        return None
    sketch = Sketch(
        [row.point for row in rows.values() if row.origin == GIVEN],
        [row.point for row in rows.values() if row.origin != GIVEN],
    )
    for step in steps:
        stations = set()
        for station, target in sights_of(tables, numbering, step):
            stations.add(station)
            if station in rows and target in rows:
                is_known = rows[target].step != step.number and target in used[step.number]
                sketch.sight(
                    rows[station].point, rows[target].point, is_known or target in stations
                )
    caption = tr("The network. Triangles are given points, and dashed lines orientations.")
    for height in _HEIGHTS:
        figure = sketch.figure(caption, height)
        if not sketch.is_crowded:
            return figure
    return None


def sights_of(tables: Tables, numbering: Numbering, step: StoredStep) -> Iterator[tuple[str, str]]:
    """Yield today's keys of the station and the target of each sight that the step has used."""
    renumberings = records.renumberings_of(tables)
    for book in records.books_of(tables):
        for book_id in (n for n in book.ids if str(n) in step.facts.states):
            now = NumberChanges(renumberings, numbering, book.step).now
            rows = (row.values for row in records.readings_in(tables, book_id))
            pairs = ((row["station"], row["target"]) for row in rows if row["use"])
            for station, target in dict.fromkeys(pair for pair in pairs if all(pair)):
                yield numbering.key(now(str(station))), numbering.key(now(str(target)))
