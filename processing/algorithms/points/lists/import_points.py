"""krovak:importpoints"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber, QgsWkbTypes

from .....core.errors import KrovakError
from .....core.formats.lists.trials import KROVAK
from .....core.formats.lists.trials import LOCAL as LOCAL_LIST
from .....core.gc_pause import gc_paused
from .....core.geodesy import Height, System
from .....core.i18n import tr, tr_later
from .....core.job.determinations import COMPUTED, GIVEN, LISTED
from ....crs.frames import JTSK, Crs, frame_of
from ....crs.thread_safe import crs_from
from ....layers.fields import make_fields, with_nulls
from ....layers.point_style import given_points
from ....layers.vertices import point_shapes
from ....reports.document import Report
from ....running import parameters as p
from ....running.algorithm import About, Algorithm, Group, Results
from ....running.run import Run
from ....surveying.asking import question_of
from ....surveying.in_job import job_parameters, job_sink, store_columns
from ....surveying.point_layers import POINT_COLUMNS
from .heights import heights_in, import_heights
from .parameters import list_parameters, rejected_parameter

if TYPE_CHECKING:
    from .inputs import ListInput

NEW = tr_later("new")


class ImportPoints(Algorithm):
    """Makes a layer of a coordinate list, and adds its points or its heights to the job."""

    def about(self) -> About:
        return About(
            "importpoints",
            Group.POINTS,
            tr("Import coordinate list"),
            tr(
                "Reads a list of “number Y X H” as surveyors save it, with no settings, and puts "
                "the points in the right quadrant with their numbers as text. It also reads "
                "latitude and longitude, local coordinates and spreadsheets.\n"
                "The log says what was found. A bad row stops the import with its line number, "
                "unless you ask for the rejected rows."
            ),
            "csv, txt, xlsx, groma, geus, kokeš, gnss, seznam souřadnic, načíst, zoznam súradníc",
        )

    def definitions(self) -> list[Any]:
        return [
            *list_parameters(),
            *job_parameters(),
            p.choice(
                "ORIGIN",
                tr("In the job, each point is"),
                tr("New points get the job's full numbers and quality code in its papers."),
                (GIVEN, NEW),
                GIVEN,
            ),
            job_sink(tr("Points"), tr("In the CRS of the list, with Z if it has heights.")),
            rejected_parameter(),
            QgsProcessingOutputNumber("IMPORTED_COUNT", tr("Imported points")),
            QgsProcessingOutputNumber("REJECTED_COUNT", tr("Rejected rows")),
        ]

    @gc_paused()
    def compute(self, run: Run) -> Results:
        from ....jobs.fresh_points import PointColumns
        from .inputs import ListInput, ListLines

        lines = ListLines(run)
        if heights := heights_in(run, lines):
            return import_heights(run, heights, lines.name)
        is_new = run.values.choice("ORIGIN") == NEW
        origin, height_source = (COMPUTED, LISTED) if is_new else (GIVEN, "")
        given = ListInput(run, lines, bool(run.job and run.job.details.system == "JTSK03"))
        kind = QgsWkbTypes.Type.PointZ if given.has_heights else QgsWkbTypes.Type.Point
        output = run.outputs.new_rows(
            "OUTPUT", make_fields(POINT_COLUMNS), kind, given.crs, given_points
        )
        if run.job:
            run.job.source = given.name
            _check_for_job(given)
        for_job = PointColumns.of([])
        for rows in given.batches():
            shapes = point_shapes(rows.east, rows.north, rows.h if given.has_heights else None)
            numbers = map(with_nulls, (rows.y, rows.x, rows.h))
            columns = (rows.numbers, *numbers, rows.qualities, rows.notes)
            output.add(shapes, *columns)
            for whole, part in zip(for_job.lists, columns) if run.job else ():
                whole.extend(part)
        if run.job:
            store_columns(run, for_job, _plane_of(run, given.crs), origin, height_source)
        if question := question_of(run):
            return question
        if run.job:
            _describe(run, given, tr("New points") if is_new else tr("Given points"))
        return {
            "IMPORTED_COUNT": given.inspection.count,
            "REJECTED_COUNT": given.inspection.rejected_count,
        }


def _check_for_job(given: ListInput) -> None:
    """Refuse a list that is not in a plane, or whose heights are ellipsoidal."""
    if given.layout.kind not in (KROVAK, LOCAL_LIST) or given.layout.height is Height.ELLIPSOIDAL:
        raise KrovakError(
            tr(
                "{origin} must be transformed for a job. Run “Convert coordinate list” "
                "(krovak:convertpoints) with the job, or clear JOB.",
                origin=given.name,
            )
        )


def _plane_of(run: Run, crs: Crs) -> Crs:
    """Return the CRS whose east and north are the list's -Y and -X."""
    if not crs.isValid():
        return crs
    system = frame_of(crs, run.context.transformContext()).system
    return crs_from({System.JTSK03: "EPSG:8353", System.JTSK05: "EPSG:5516"}.get(system, JTSK))


def _describe(run: Run, given: ListInput, title: str) -> None:
    report = Report(run, title)
    report.key_values(
        (tr("Imported points"), given.inspection.count),
        (tr("Rejected rows"), given.inspection.rejected_count or None),
    )
    report.write()
