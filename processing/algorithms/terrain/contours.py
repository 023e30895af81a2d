"""krovak:contours"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsWkbTypes

from ....core.i18n import tr
from ....core.plane.formatting import metres
from ...layers.fields import make_fields
from ...layers.terrain_styles import CONTOUR_FIELDS, style_contours
from ...layers.vertices import line_shapes
from ...reports.document import Report
from ...running import parameters as p
from ...running.algorithm import About, Algorithm, Group, Results
from ...running.run import Run
from ...surveying.in_job import job_file, job_sink
from ...surveying.terrain_input import is_job_model, read_terrain, terrain_parameter

_BATCH = 2000


class Contours(Algorithm):
    """Draws whole contour lines from a layer of triangles."""

    def about(self) -> About:
        return About(
            "contours",
            Group.TERRAIN,
            tr("Contours"),
            tr(
                "Draws the contours of a terrain model as whole lines. Every fifth is an index "
                "contour, whose labels have their tops uphill.\nThe lines are exactly those of the "
                "triangles, and are not smoothed."
            ),
            "isolines, relief, vrstevnice, výškopis, zdůrazněná vrstevnice, izočiary",
        )

    def definitions(self) -> list[Any]:
        return [
            job_file(tr("It gets the contours, which join its site plan.")),
            terrain_parameter(
                "TERRAIN",
                tr("Terrain model"),
                tr("A layer of triangles with Z. Without it, the job's model."),
                optional=True,
            ),
            p.number(
                "INTERVAL", tr("Contour interval (m)"), tr("The height between two lines."), 1
            ),
            *p.advanced(
                p.integer(
                    "INDEX_EVERY",
                    tr("Intervals between index contours"),
                    tr("They are counted from the height 0."),
                    5,
                    1,
                    1000,
                )
            ),
            job_sink(tr("Contours"), tr("Lines with the higher ground on their left."), p.LINES),
            QgsProcessingOutputNumber("LINE_COUNT", tr("Lines")),
        ]

    def compute(self, run: Run) -> Results:
        from ....core.terrain.contours import contour_lines  # not needed as QGIS starts
        from .job_ground import without_buildings
        from .job_tables import keep_contours

        with run.log.part(0, 0.7):
            model, plane = read_terrain(run)
        if run.job and is_job_model(run):
            model = without_buildings(run.job, model)
        with run.log.part(0.7, 0.9):
            lines = contour_lines(model, run.values.number("INTERVAL"), run.log.progress)
        if not len(lines.h):
            text = tr(
                "The ground lies between {low} and {high} m, where there is no contour. Make "
                "INTERVAL smaller.",
                low=metres(float(model.h.min())),
                high=metres(float(model.h.max())),
            )
            run.findings.warn(text)
        is_index = lines.steps % int(run.values.number("INDEX_EVERY")) == 0
        kind = QgsWkbTypes.Type.LineStringZ
        rows = run.outputs.new_rows(
            "OUTPUT", make_fields(CONTOUR_FIELDS), kind, plane.crs, style_contours
        )
        starts = lines.lengths.cumsum() - lines.lengths
        for first in range(0, len(lines.h), _BATCH):
            run.log.progress(0.9 + 0.1 * first / len(lines.h))
            own = slice(first, first + _BATCH)
            shapes = line_shapes(lines.places[starts[first] :], lines.lengths[own])
            rows.add(shapes, lines.h[own].tolist(), is_index[own].tolist())
        if run.job:
            blobs = line_shapes(lines.places, lines.lengths).blobs()
            keep_contours(run, run.job, list(zip(blobs, lines.h.tolist(), is_index.tolist())))
            report = Report(run, self.about().title)
            interval = metres(run.values.number("INTERVAL"))
            report.key_values((tr("Contour interval (m)"), interval), (tr("Lines"), len(blobs)))
            report.write()
        return {"LINE_COUNT": len(lines.h)}
