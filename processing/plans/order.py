"""What a surveyor orders a geometric plan from."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from qgis.core import QgsGeometry

from ...core.cadastre.geometry.overlay import NewLine
from ...core.cadastre.parcels import BEST_CODE, Parcel
from ...core.cadastre.plan.change_kinds import AUTO
from ...core.cadastre.plan.naming import NamingRequest
from ...core.cadastre.plan.typed import TypedLine
from ...core.errors import KrovakError
from ...core.formats.cadastre.vfk.rows import Export
from ...core.i18n import label, tr
from ...core.plane.places import Point
from ...core.points.numbers import NO_NUMBERING, Numbering
from ...core.text import quoted

# The parameters of krovak:geometricplan that hold typed lines. The first have point numbers.
WITH_POINTS = ("JOINS", "REFINED", "LENGTHS", "ON_BOUNDARY", "MARKED", "IDENTICAL")
TYPED = (*WITH_POINTS, "MERGED", "NUMBERS", "BUILDINGS")
_LAST_RECORD = 89_999  # annex point 16.9


class DrawnFeature(NamedTuple):
    """A geometry in the plane of the plan, with its `name` for messages."""

    name: str
    geometry: QgsGeometry


class DrawnSoil(NamedTuple):
    """A soil unit in the plane of the plan, with its BPEJ `code` and its `name` for messages."""

    name: str
    code: str
    geometry: QgsGeometry


@dataclass(frozen=True)
class PlanOrder:
    """The inputs of one plan. `typed` has the texts of `TYPED` by their parameters' names.

    With an `export`, `parcels` are only a selection of its parcels, and may be empty. Without one,
    `given` are the points of the map. The short numbers of those and of the points `in_job` are
    meant in `job_numbering`. Without `new_points`, the job's points are the new ones. `soils` stand
    in for the export's soil units.
    """

    numbering: Numbering
    typed: Mapping[str, str]
    export: Export | None = None
    parcels: Sequence[Parcel] = ()
    unselected: Sequence[Parcel] = ()
    given: Sequence[Point] = ()
    in_job: Sequence[Point] = ()
    job_numbering: Numbering = NO_NUMBERING
    new_points: Sequence[Point] | None = None
    lines: Sequence[NewLine] = ()
    easements: Sequence[DrawnFeature] = ()
    easement_width: float | None = None
    soils: Sequence[DrawnSoil] | None = None
    edited: Sequence[NamingRequest] = ()
    quality: int = BEST_CODE
    change: str = AUTO
    first_point: int = 1
    earlier: Sequence[Point] = ()

    def lines_of(self, name: str) -> list[TypedLine]:
        """Return the typed lines of a parameter that are not blank, each named for a message."""
        return [
            TypedLine(text, tr("{origin}, line {line}", origin=label(name), line=number))
            for number, text in enumerate(re.split(r"\r\n|[\r\n]", self.typed.get(name, "")), 1)
            if text.strip()
        ]


def numbering_of(record: str, cadastral_area: str, export: Export | None) -> Numbering:
    """Return the numbering of a plan with the number `record`, and refuse a bad one.

    An export gives the cadastral area, and also the record if it has just one that is open.
    """
    numbering = Numbering.of(cadastral_area, record)
    if record and not 1 <= (numbering.record or 0) <= _LAST_RECORD:
        raise KrovakError(
            tr(
                "RECORD cannot be “{value}”. It starts with a number from 1 to 89999, as in "
                "154-25/2018.",
                value=quoted(record),
            )
        )
    if export is None:
        return numbering
    open_records = export.office.open_records()
    number = numbering.record or (open_records[0] if len(open_records) == 1 else None)
    return Numbering(export.office.cadastre(number, numbering.area), number)
