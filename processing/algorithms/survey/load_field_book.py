"""krovak:loadfieldbook"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsWkbTypes

from ....core.i18n import tr
from ....core.job.determinations import GIVEN
from ....core.survey.stored_points import stored_points
from ...crs.frames import Crs
from ...layers.fields import make_fields, new_feature
from ...reports.document import Report
from ...running import parameters as p
from ...running.algorithm import About, Algorithm, Group
from ...running.run import Run
from ...surveying.book_input import book_of, book_parameters, crs_of_stored
from ...surveying.in_job import job_file, store_points
from ...surveying.point_layers import write_points


class LoadFieldBook(Algorithm):
    """Reads a field book without computing it, into a table and into the job."""

    def about(self) -> About:
        return About(
            "loadfieldbook",
            Group.SURVEY,
            tr("Load field book as a table"),
            tr(
                "Reads a field book into a table with one observation a row, in metres and gon. "
                "Correct a number or a target height there, and give the table to “Compute a "
                "field book”.\n"
                "It also gives the coordinates stored in the file, as in a Geodimeter ARE."
            ),
            "observations, are, gsi, sdr, gts, m5, "
            "načíst zápisník, měření, načítať zápisník, merania",
            "instruments",
        )

    def definitions(self) -> list[Any]:
        return [
            *book_parameters(with_table=False),
            job_file(tr("It gets the book, to be corrected and computed in its panel.")),
            p.sink("OUTPUT", tr("Observations"), tr("One row for each pointing."), p.TABLE),
            p.sink(
                "POINTS",
                tr("Stored points"),
                tr("The coordinates that the file holds."),
                p.POINTS,
                optional=True,
            ),
        ]

    def compute(self, run: Run) -> None:
        from ....core.formats.fieldbooks import table

        book = book_of(run, computes=False)
        sink = run.outputs.layer(
            "OUTPUT", make_fields(table.COLUMNS), QgsWkbTypes.Type.NoGeometry, Crs()
        )
        sink.add(
            [
                new_feature(None, row)
                for row in run.log.each(table.rows_of(book), book.observation_count)
            ]
        )
        measured = [
            seen.stored for setup in book.setups for seen in setup.observations if seen.stored
        ]
        points = list(dict.fromkeys([*stored_points(book), *measured]))
        if run.job and book.observation_count:
            report = Report(run, tr("Field book"))
            report.paragraph(tr("Stored in the job, to be computed."))
            report.write()
        if not book.observation_count:
            store_points(run, points, crs_of_stored(points), GIVEN, book.name)
        if run.outputs.wanted("POINTS"):
            write_points(run, points, crs_of_stored(points), output="POINTS")
        elif points and not run.job:
            run.log.warn(
                tr(
                    "The file holds coordinates of {count} points. Set the output POINTS to get "
                    "them.",
                    count=len(points),
                )
            )
