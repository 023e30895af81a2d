"""The parameters of krovak:stakeboundary."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterFileDestination, QgsProcessingParameterFolderDestination

from .....core.i18n import tr
from ....plans.caveat import NOT_TRIED
from ....running import parameters as p
from ....running import routing
from ....running.algorithm import About, Algorithm, Group, Results
from ....running.run import Run
from ....surveying.in_job import job_parameters
from ....surveying.paper_parameters import paper_parameters
from ....surveying.point_layers import point_source


class StakeBoundary(Algorithm):
    """Sets out old corners of the cadastral map, and writes the papers that the decree asks for."""

    def about(self) -> About:
        return About(
            "stakeboundary",
            Group.CADASTRE,
            tr("Set out a boundary"),
            tr(
                "Takes corners from the office's export, with all parcels that meet in each, and "
                "writes them for the instrument. Run it again with the check measurement, which it "
                "tests by the decree's limits.\n"
                "The papers are the protocol and the sketch of the setting out, and its survey "
                "record."
            )
            + f"\n{tr(NOT_TRIED)}",
            "stake, corners, vytyčení hranice pozemku, vytyčovací náčrt, protokol o vytyčení, "
            "ZPMZ, vytýčenie hranice",
            "boundary-staking",
        )

    def definitions(self) -> list[Any]:
        return [*_inputs(), *paper_parameters(), *routing.route_parameters(), *_outputs()]

    def compute(self, run: Run) -> Results:
        from .run import stake_boundary

        return stake_boundary(run, self.about().title)


def _inputs() -> list[p.Definition]:
    def typed(name: str, title: str, help: str) -> p.Definition:
        return p.text(name, title, help, optional=True, lines=True)

    numbers = tr(
        "Old corners, as in 675-442 675-456. A line “parcel: 743/1” gives all corners of a parcel, "
        "and “between: 743/1 839” those of a common boundary."
    )
    record = p.text(
        "RECORD",
        tr("Number of the job"),
        tr("Such as 154-25/2018. Its survey record numbers the points and names the files."),
        optional=True,
    )
    measured, number_field = point_source(
        "MEASURED",
        tr("Check measurement"),
        tr("The marks as you measured them afterwards. Without it, the points of the job."),
        optional=True,
    )
    return [
        p.file(
            "EXPORT",
            tr("The office's export"),
            tr("The VFK or ZIP that the office gave. Without it, the one that the job keeps."),
            optional=True,
        ),
        p.text("NUMBERS", tr("Corners to set out"), numbers, lines=True),
        p.from_job("record", record),
        *job_parameters(makes_points=False),
        p.known_by(measured, "point", without=("is_marked", "state", "parcels")),
        typed(
            "LENGTHS",
            tr("Measured lengths"),
            tr("A line for each: two corners, = and the metres, as in 675-442 675-457 = 16.15."),
        ),
        typed(
            "MARKS",
            tr("Kind of boundary marks"),
            tr("In Czech, such as mezník. A line “675-473 675-469 = kolík” is for some corners."),
        ),
        typed("CLIENT", tr("Client"), tr("The name and address of whoever ordered the work.")),
        typed(
            "METHOD",
            tr("Description of the work"),
            tr("In Czech: the method and the instrument, and why a fence differs from the result."),
        ),
        *p.advanced(
            p.file(
                "SECOND",
                tr("Second file"),
                tr("The other file, where the export came as two."),
                optional=True,
            ),
            number_field,
            p.number(
                "RADIUS",
                tr("Search radius (m)"),
                tr(
                    "A measured point with a number of its own belongs to the corner this near. "
                    "With 0, points are paired only by their numbers."
                ),
                1.0,
            ),
            typed(
                "PAIRS",
                tr("Pairs by hand"),
                tr(
                    "A line for each: the point of the map, = and the measured one, as in "
                    "675-442 = 4001."
                ),
            ),
            typed(
                "STATIONS",
                tr("Stations of the polar method"),
                tr(
                    "A line for each: the station, its orientation, = and the corners, as in "
                    "4001 4002 = 675-442 675-456."
                ),
            ),
            p.flag(
                "FROM_MAP",
                tr("Set out from the map's coordinates"),
                tr(
                    "Otherwise a corner that has other, surveyed coordinates is set out from those."
                ),
            ),
            p.flag(
                "NEW_PLACES",
                tr("Hand in the measured places"),
                tr(
                    "A checked corner whose quality code is worse than 3 gets its measured place "
                    "in the change file. The map stays as it is."
                ),
            ),
        ),
    ]


def _outputs() -> list[Any]:
    kinds = "Leica GSI-16 (*.gsi);;Sokkia SDR33 (*.sdr);;LandXML (*.xml);;Text (*.txt);;CSV (*.csv)"
    instrument = QgsProcessingParameterFileDestination(
        "INSTRUMENT", tr("File for the instrument"), kinds, None, True, False
    )
    folder = QgsProcessingParameterFolderDestination(
        "PAPERS", tr("Folder for the papers"), None, True, False
    )
    return [
        p.sink(
            "OUTPUT",
            tr("Corners to set out"),
            tr("At their places in the map, with their parcels and their checks."),
            p.POINTS,
        ),
        p.helped(instrument, tr("The corners with short numbers, in the format of its ending.")),
        p.report(),
        p.helped(
            folder, tr("The protocol, the sketch and the survey record, named by the decree.")
        ),
        *p.verdict_outputs(),
    ]
