"""The parameters with which an algorithm joins a job, and the way of its points into one."""

from __future__ import annotations

from collections.abc import Container, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from ...core.arrays import floats
from ...core.errors import KrovakError
from ...core.geodesy.axes import to_east_north, to_yx
from ...core.i18n import tr
from ...core.job.determinations import COMPUTED, KEEP, ON_DUPLICATE, ROVER
from ...core.plane.places import Point
from ...core.points.numbers import Numbering, is_auxiliary
from ..crs.frames import Crs
from ..running import parameters as p
from ..running import routing
from ..running.run import Run
from .asking import ASKS_FIRST

if TYPE_CHECKING:
    from ..jobs.fresh_points import PointColumns

BY_GNSS = "importgnss"  # the method of a rover's points


def job_file(help: str, optional: bool = True) -> p.Definition:
    """Return the parameter JOB, with the help that says what this algorithm does with it."""
    definition = p.file("JOB", tr("Job"), help, optional)
    # QGIS refuses a name that no filter matches, and minds the case of its ending.
    definition.setFileFilter(tr("Job (*.gpkg)") + ";;" + tr("All files (*.*)"))
    return definition


def job_parameters(makes_points: bool = True) -> list[p.Definition]:
    """Return JOB, and for an algorithm that makes points also ON_DUPLICATE."""
    if not makes_points:
        return [job_file(tr("Its points are known, and the report joins its protocol."))]
    help = tr(
        "What becomes of a point of the job whose number comes again. It is always compared, and "
        "the former value stays on record."
    )
    return [
        job_file(tr("Its points are known, and it gets the new points and the report.")),
        *p.advanced(p.choice("ON_DUPLICATE", tr("A repeated number"), help, ON_DUPLICATE, KEEP)),
    ]


def job_sink(label: str, help: str, kind: object = p.POINTS) -> p.Definition:
    """Return an OUTPUT that has just what the job gets. A dialog then adds no layer for it."""
    definition = p.sink("OUTPUT", label, help, kind)
    definition.setMetadata({p.IN_JOB: True})
    return definition


def detail_points(run: Run) -> Container[str]:
    """Return the numbers of the job's computed detail points, which should not orient a station.

    A rover's points should.
    """
    if run.job is None or run.values.given("CONTROL"):
        return ()
    computed = (row for row in run.job.points if row.origin == COMPUTED and row.method != BY_GNSS)
    return _DetailPoints(run.numbering, {run.numbering.key(row.point.number) for row in computed})


class _DetailPoints:
    """Tells auxiliary points apart only when asked, since a book asks about few of a job's."""

    def __init__(self, numbering: Numbering, computed: set[str]) -> None:
        self._numbering, self._computed = numbering, computed

    def __contains__(self, number: object) -> bool:
        key = self._numbering.key(str(number))
        return key in self._computed and not is_auxiliary(key)


def store_columns(
    run: Run, columns: PointColumns, crs: Crs, origin: str, height_source: str = ""
) -> None:
    """Give the points of a list to the run's job as `store_points` does, but faster if many."""
    pack = run.inputs.fast_path.index_packer(len(columns.numbers))
    if run.job and pack and _is_same(crs, run.job.crs):
        run.job.spares_known = run.values.given(ASKS_FIRST)
        run.job.add_columns(columns, origin, height_source, pack)
    else:
        store_points(run, columns.points(), crs, origin, height_source=height_source)


def _is_same(crs: Crs, other: Crs) -> bool:
    return bool(crs == other if crs.isValid() else not other.isValid())


def store_points(
    run: Run,
    points: Sequence[Point],
    crs: Crs,
    origin: str = COMPUTED,
    source: str = "",
    height_source: str = "",
) -> None:
    """Give points to the run's job, if it has one, converted into its system. Heights must be in
    its height system already."""
    if run.job is None or not points:
        return
    target = run.job.crs
    if crs.isValid() != target.isValid():
        raise KrovakError(
            tr(
                "The job is in {system}, and these points are not. Use a job in their system, or "
                "clear JOB.",
                system=tr(run.job.details.system),
            )
        )
    if crs != target:
        places = to_east_north(
            floats([point.y for point in points]), floats([point.x for point in points])
        )
        reprojector = routing.reprojector(run, crs, target)
        result = reprojector.apply(*places, None)
        for index in result.failure.nonzero()[0].tolist():
            raise KrovakError(
                f"{points[index].number}: {reprojector.reason(result, index, *places)}"
            )
        moved = zip(points, *(axis.tolist() for axis in to_yx(result.east, result.north)))
        points = [replace(point, y=y, x=x) for point, y, x in moved]
    run.job.spares_known = run.values.given(ASKS_FIRST)
    by_method = ROVER if run.job.facts.method == BY_GNSS else ""
    run.job.add(points, origin, source, height_source=height_source or by_method)
