"""krovak:geometricplan"""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
)

from .....core.cadastre.parcels import BEST_CODE, WORST_CODE
from .....core.cadastre.plan.change_kinds import AUTO, DIVIDE, MERGE, MOVE
from .....core.i18n import tr
from .....core.points.numbers import LAST_DETAIL_POINT
from ....plans.caveat import NOT_TRIED
from ....running import parameters as p
from ....running import routing
from ....running.algorithm import About, Algorithm, Group, Results
from ....running.run import Run
from ....surveying.in_job import job_parameters
from ....surveying.paper_parameters import paper_parameters
from ....surveying.point_layers import known_points, point_source


class GeometricPlan(Algorithm):
    """Makes a Czech geometric plan with its papers. Its work is imported on first use."""

    layers_on_points = ("LINES", "EASEMENTS")

    def about(self) -> About:
        return About(
            "geometricplan",
            Group.CADASTRE,
            tr("Geometric plan"),
            tr(
                "Makes a Czech geometric plan from the office's export: a division, a merger, a "
                "moved or refined boundary, a building or an easement. It gives the new parcels "
                "with their numbers and areas, the change file and the papers.\n"
                "Numbers and letters are a proposal: change them and run it again."
            )
            + f"\n{tr(NOT_TRIED)}",
            "subdivision, merge, geometrický plán, GP, ZPMZ, výkaz výměr, díly, dělení, sloučení, "
            "změna hranice, bpej, návrh změny, VFK, věcné břemeno, zpřesnění, easement, refine",
        )

    def definitions(self) -> list[Any]:
        return [*_inputs(), *paper_parameters(), *routing.route_parameters(), *_outputs()]

    def compute(self, run: Run) -> Results:
        from .run import compute_plan

        return compute_plan(run)


def _inputs() -> list[p.Definition]:
    def layer(name: str, title: str, help: str, *kinds: Any) -> p.Definition:
        return p.source(name, title, help, *kinds, optional=True)

    change = tr(
        "Automatic: a closed outline is one parcel, a bay in a common boundary passes to the "
        "neighbour, any other piece is a new parcel, and without lines the parcels merge."
    )
    numbers = tr(
        "A line for each: 12/3 = st. 127 renumbers, 12/3 = 15 joins to the parcel 15, a = 12/4 "
        "makes a part a parcel, and 12/3 = 12/3, 14, 17 sets the land's kind and use."
    )
    buildings = tr(
        "A line for each new parcel with a building: its type and use, as in "
        "st. 127 = č.p., rod.dům, or their codes, as in st. 127 = 1, 7."
    )
    quality = p.integer(
        "QUALITY",
        tr("Quality code"),
        tr("Of the new points. 3 stands for 0.14 m."),
        BEST_CODE,
        BEST_CODE,
        WORST_CODE,
    )
    known, number_field = known_points()
    new_points, new_number_field = point_source(
        "NEW_POINTS",
        tr("New points"),
        tr("The numbered points of this survey record. Without them, those of the job."),
        optional=True,
    )
    joins = _typed(
        "JOINS",
        tr("Lines by point numbers"),
        tr(
            "A line for each, such as 156-1272 1 2. Write the middle of an arc in brackets. "
            "Before a colon may stand building, wall, outbuilding, inner, removed or easement."
        ),
    )
    record = p.text(
        "RECORD",
        tr("Number of the plan"),
        tr("Such as 154-25/2018. Its survey record numbers the points and names the files."),
        optional=True,
    )
    lines = layer(
        "LINES",
        tr("New boundaries"),
        tr("Lines that end on a boundary, or closed outlines. None for a merger."),
        p.LINES,
        p.POLYGONS,
    )
    soils = layer("SOILS", tr("Soil units"), tr("With their BPEJ codes."), p.POLYGONS)
    return [
        p.file(
            "EXPORT",
            tr("The office's export"),
            tr("The VFK or ZIP that the office gave for this job. The change file needs it."),
            optional=True,
        ),
        p.parcels(
            "PARCELS",
            tr("Old parcels"),
            tr("As imported from VFK: the whole layer, or a selection. An export needs none."),
            optional=True,
        ),
        p.known_by(lines, without=("line_kind", "building", "bpej", "registered", "letter")),
        p.known_by(new_points, "point", without=("is_marked", "state")),
        joins,
        *job_parameters(),
        p.from_job("record", record),
        p.choice("CHANGE", tr("Kind of change"), change, (AUTO, DIVIDE, MOVE, MERGE), AUTO),
        p.text("NUMBERS", tr("Changed numbers and letters"), numbers, optional=True, lines=True),
        *p.advanced(
            p.file(
                "SECOND",
                tr("Second file"),
                tr("The other file, where the export came as two."),
                optional=True,
            ),
            new_number_field,
            p.from_job("quality", quality),
            *_other_purposes(),
            p.known_by(soils, "bpej", without=("parcel",)),
            p.known_by(known, "point", "is_marked"),
            number_field,
            p.text("BUILDINGS", tr("Types of buildings"), buildings, optional=True, lines=True),
            layer(
                "EDITED",
                tr("Edited parts"),
                tr("The parts of an earlier run with your numbers and letters, or points in them."),
                p.POLYGONS,
                p.POINTS,
            ),
            p.integer(
                "FIRST_POINT",
                tr("First number of a new point"),
                tr("Numbers that the record has already are passed over."),
                1,
                1,
                LAST_DETAIL_POINT,
            ),
            p.text(
                "MAP_SHEET", tr("Map sheet"), tr("For the heading, such as DKM."), optional=True
            ),
        ),
    ]


def _other_purposes() -> list[p.Definition]:
    return [
        _typed(
            "MERGED",
            tr("Parcels that merge"),
            tr("A line for each group of parcels, such as 12/1 12/2."),
        ),
        _typed(
            "REFINED",
            tr("Refined corners"),
            tr("A line for each: the old corner, = and the new point, as in 675-442 = 1."),
        ),
        p.source(
            "EASEMENTS",
            tr("Easements"),
            tr("Their outlines, or lines or points with a width."),
            p.POLYGONS,
            p.LINES,
            p.POINTS,
            optional=True,
        ),
        p.number(
            "EASEMENT_WIDTH",
            tr("Width of the easement to each side (m)"),
            tr("The distance from its line or its point."),
            optional=True,
        ),
        _typed(
            "LENGTHS",
            tr("Measured lengths"),
            tr("A line for each: two points, = and the metres, as in 1 2 = 12.34."),
        ),
        _typed(
            "IDENTICAL",
            tr("Identical points"),
            tr(
                "A line for each: the point of the map, = and the measured one, as in "
                "675-442 = 4001."
            ),
        ),
        _typed(
            "ON_BOUNDARY",
            tr("Points on an old boundary"),
            tr(
                "Further measured points to put into an old boundary. A number with a minus stays "
                "where it was measured."
            ),
        ),
        _typed(
            "MARKED",
            tr("Points marked for good"),
            tr("They get a boundary stone in the map, and keep the quality code 3."),
        ),
    ]


def _typed(name: str, title: str, help: str) -> p.Definition:
    return p.text(name, title, help, optional=True, lines=True)


def _outputs() -> list[Any]:
    def sink(name: str, title: str, help: str, kind: Any) -> p.Definition:
        return p.sink(name, title, help, kind, optional=True, by_default=True)

    report = p.helped(
        p.report(), tr("The sketch and all tables as HTML or PDF, or the tables as XLSX.")
    )
    report.setFileFilter(report.fileFilter() + ";;XLSX (*.xlsx)")
    change = QgsProcessingParameterFileDestination(
        "CHANGE_VFK", tr("Change file"), "VFK (*.vfk)", None, True, False
    )
    folder = QgsProcessingParameterFolderDestination(
        "PAPERS", tr("Folder for the papers"), None, True, False
    )
    return [
        p.sink("OUTPUT", tr("New parcels"), tr("Those that change, in S-JTSK."), p.POLYGONS),
        sink("PARTS", tr("Parts"), tr("Each overlap of an old and a new parcel."), p.POLYGONS),
        sink(
            "POINTS",
            tr("Points of the plan"),
            tr("New, adjoining and cancelled corners."),
            p.POINTS,
        ),
        p.sink(
            "BURDENED",
            tr("Burdened parts"),
            tr("What each easement takes of each parcel."),
            p.POLYGONS,
            optional=True,
        ),
        p.helped(change, tr("The proposed change for the office's import. It needs the export.")),
        report,
        p.helped(folder, tr("The plan, its survey record and a workbook, named by the decree.")),
        QgsProcessingOutputBoolean("PASSED", tr("All areas are within their limits")),
        QgsProcessingOutputNumber("DIFFERENCE", tr("New total less the old (m²)")),
    ]
