"""The parameters of krovak:profiles."""

from __future__ import annotations

from typing import Any

from .....core.i18n import tr
from ....running import parameters as p
from ....running import routing
from ....running.algorithm import About, Algorithm, Group
from ....running.run import Run
from ....surveying.axis_input import axis_parameters
from ....surveying.in_job import job_file
from ....surveying.terrain_input import terrain_parameter

_LARGEST, _SMALLEST = 10, 1_000_000  # scales


class Profiles(Algorithm):
    """Cuts a terrain model along an axis and square to it, and draws the sheets."""

    def about(self) -> About:
        return About(
            "profiles",
            Group.TERRAIN,
            tr("Long profile and cross-sections"),
            tr(
                "Cuts a terrain model along an imported axis or any line, and square to it at an "
                "interval. There is a point at every edge of the model, and a gap where it ends. "
                "An offset is positive to the right.\n"
                "The drawing has the long profile above its datum, and then the sheets of "
                "cross-sections, as a PDF or a DXF."
            ),
            "longitudinal section, elevation profile, podélný profil, příčné řezy, příčný profil, "
            "srovnávací rovina, pozdĺžny profil, priečne rezy",
            "volumes-and-profiles",
        )

    def definitions(self) -> list[Any]:
        axis, *of_axis = axis_parameters()
        sheets = tr("The sheets as a PDF, or as a DXF in millimetres of paper.")
        drawing = p.file_output("DRAWING", tr("Drawing"), sheets, "PDF (*.pdf);;DXF (*.dxf)")
        fitted = tr("If the ground does not fit the paper, a smaller one is taken.")
        return [
            terrain_parameter(
                "TERRAIN",
                tr("Terrain model"),
                tr("The triangles of a terrain model. Without them, the job's model."),
                optional=True,
            ),
            job_file(tr("Its terrain model is cut, and its name stands in the title block.")),
            axis,
            p.number(
                "INTERVAL",
                tr("Interval (m)"),
                tr("Cross-sections lie at its multiples of the chainage, and at both ends."),
                20,
            ),
            p.number(
                "WIDTH",
                tr("Width to each side (m)"),
                tr("How far a cross-section reaches to the left and to the right."),
                10,
            ),
            *p.advanced(
                *of_axis,
                p.text(
                    "CHAINAGES",
                    tr("Chainages (m)"),
                    tr("Such as 120 135.5 1+250. Without them, the interval serves."),
                    optional=True,
                    lines=True,
                ),
                p.flag(
                    "MAIN_POINTS",
                    tr("Cross-sections at the main points too"),
                    tr("Those of a plain line are its vertices."),
                ),
                p.integer(
                    "LENGTH_SCALE",
                    tr("Scale of the profile's lengths, 1 to"),
                    tr("A long profile goes on over several sheets."),
                    1000,
                    _LARGEST,
                    _SMALLEST,
                ),
                p.integer(
                    "HEIGHT_SCALE",
                    tr("Scale of the profile's heights, 1 to"),
                    fitted,
                    100,
                    _LARGEST,
                    _SMALLEST,
                ),
                p.integer(
                    "SECTION_SCALE",
                    tr("Scale of the cross-sections, 1 to"),
                    fitted,
                    100,
                    _LARGEST,
                    _SMALLEST,
                ),
                p.choice(
                    "PAPER_SIZE",
                    tr("Paper of the drawing"),
                    tr("The largest sheet that you can print."),
                    ("A4", "A3", "A2", "A1"),
                    "A3",
                ),
            ),
            *routing.route_parameters(),
            p.sink(
                "OUTPUT", tr("Long profile"), tr("The points of the ground on the axis."), p.POINTS
            ),
            p.sink(
                "SECTIONS",
                tr("Cross-sections"),
                tr("The points of the ground in each section, from left to right."),
                p.POINTS,
                optional=True,
                by_default=True,
            ),
            p.skippable(drawing, by_default=True),
            p.report(),
        ]

    def compute(self, run: Run) -> None:
        from .run import cut_profiles

        cut_profiles(run, self.about().title)
