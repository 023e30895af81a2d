"""Hands a model's triangles or its contours to the step of a job."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from ....core.i18n import tr
from ...jobs import records, terrain_store
from ...jobs.access import reading
from ...jobs.job_layers import store_style
from ...jobs.step import Step
from ...jobs.tables import Tables
from ...jobs.terrain_layers import GEOMETRIES
from ...jobs.terrain_store import AS_WRITTEN, CONTOURS, FIELDS, ShapeRow, hash_of_shapes
from ...layers.terrain_styles import style_contours
from ...outputs.loading import Style
from ...running.run import Run


def keep_contours(run: Run, job: Step, rows: Sequence[ShapeRow]) -> None:
    """Hand contours to the job in the place of its last ones, and warn if those were edited."""
    job.replace_earlier(["contours"])
    with reading(job.path) as tables:
        former = terrain_store.step_of(records.steps_of(tables), CONTOURS)
        present = hash_of_shapes(terrain_store.present_rows(tables, CONTOURS).values())
    if former and former.facts.settings.get(AS_WRITTEN) != present:
        text = tr("Your edits of the contours were replaced. Undoing this step brings them back.")
        run.findings.warn(text)
    job.own_settings[AS_WRITTEN] = hash_of_shapes(rows)
    store_with_step(job, CONTOURS, rows, style_contours)


def store_with_step(
    job: Step,
    table: str,
    rows: Sequence[ShapeRow],
    style: Style,
    more: Callable[[Tables], None] = lambda _: None,
) -> None:
    """Have the step's transaction put these rows in one of the two layers, and then do `more`.

    The layer gets the `style` unless it has one, which may be the user's.
    """
    with reading(job.path) as tables:
        former = terrain_store.step_of(records.steps_of(tables), table)

    def write(tables: Tables) -> None:
        terrain_store.store_rows(tables, table, former, rows)
        store_style(tables, table, FIELDS[table], GEOMETRIES[table], style)
        more(tables)

    job.write_more = write
