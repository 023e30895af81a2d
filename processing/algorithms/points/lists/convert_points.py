"""krovak:convertpoints"""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import numpy as np

from .....core.arrays import Floats
from .....core.documents import MOST_ROWS
from .....core.errors import KrovakError
from .....core.formats.lists.heights import is_elevation
from .....core.formats.lists.trials import DEGREES, KROVAK
from .....core.geodesy import Height, System
from .....core.i18n import decimal, tr, with_mark
from .....core.job.determinations import GIVEN, ROVER
from .....core.plane.formatting import rounded
from .....core.plane.places import Point
from ....crs.frames import JTSK, Crs, crs_label
from ....crs.reprojector import Reprojector
from ....crs.route_log import log_routes
from ....crs.thread_safe import crs_from
from ....layers.fields import with_nulls
from ....reports.document import Report
from ....running import parameters as p
from ....running import routing
from ....running.algorithm import About, Algorithm, Group
from ....running.run import Run
from ....surveying.in_job import job_parameters, store_columns
from .output import ListOutput, output_parameters
from .parameters import list_parameters, rejected_parameter

if TYPE_CHECKING:
    from ....jobs.step import Step
    from .inputs import ListInput, Rows


class ConvertPoints(Algorithm):
    """Reads a list, transforms its points and heights, and writes another list with a protocol."""

    def about(self) -> About:
        return About(
            "convertpoints",
            Group.POINTS,
            tr("Convert coordinate list"),
            tr(
                "Takes a coordinate list to another system and height system in one step, with a "
                "protocol, as the state web services do. Use it for GNSS results: ETRS89 with "
                "ellipsoidal heights to S-JTSK and Bpv.\n"
                "This program is not approved by ČÚZK for cadastral work."
            ),
            "transform, gnss, rtk, etrs89, bpv, převod seznamu souřadnic, prevod zoznamu súradníc",
        )

    def definitions(self) -> list[Any]:
        return [
            *list_parameters(),
            routing.crs_parameters()[0],
            routing.country_parameter(),
            *routing.height_parameters(),
            *p.advanced(
                routing.epoch_parameter(),
                routing.assumed_height_parameter(),
                routing.approximate_parameter(),
            ),
            *job_parameters(),
            *output_parameters(),
            rejected_parameter(),
            p.report(),
        ]

    def compute(self, run: Run) -> None:
        from ....jobs.fresh_points import PointColumns
        from .inputs import ListInput, ListLines

        given = ListInput(run, ListLines(run))
        target = run.inputs.crs("TARGET_CRS") or crs_from(JTSK)
        if not given.crs.isValid():
            raise KrovakError(
                tr("The numbers in {origin} do not tell their system. Set CRS.", origin=given.name)
            )
        is_unnamed = given.layout.kind == DEGREES and not run.inputs.crs("CRS")
        ends = routing.unnamed_degrees(run, target) if is_unnamed else given.crs, target
        routing.warn_of_idle_epoch(run, *ends)
        heights = {
            f"{end.lower()}_height": routing.chosen_height(run, f"{end}_HEIGHT")
            for end in ("SOURCE", "TARGET")
        }
        spatial = routing.reprojector(run, *ends, **heights)
        output = ListOutput(run, target)
        geocentric = spatial.source_frame.geocentric or spatial.target_frame.geocentric
        flat = (
            spatial
            if geocentric or not heights["source_height"]
            else routing.reprojector(run, *ends)
        )
        protocol_rows: list[list[str]] = []
        for_job: list[Point] = []
        if run.job:
            _check_for_job(run.job, given, spatial)

        def points() -> Iterator[Point]:
            for rows in given.batches():
                east, north, h = _moved(rows, spatial, flat, given)
                first, second = (axis.tolist() for axis in output.listed(east, north))
                for i, values in enumerate(
                    zip(rows.numbers, first, second, with_nulls(h), rows.qualities, rows.notes)
                ):
                    if first[i] == first[i]:
                        if len(protocol_rows) <= MOST_ROWS:
                            protocol_rows.append(
                                [
                                    rows.numbers[i],
                                    *_as_given(given, rows, i),
                                    *map(with_mark, output.writer.cells(Point(*values))[1:4]),
                                ]
                            )
                        yield (point := Point(*values))
                        if run.job:
                            for_job.append(point)

        output.write(points())
        report = Report(run, tr("Protocol of a transformation"))
        systems = (spatial.transformation.source_height, spatial.transformation.target_height)
        report.key_values(
            (tr("Coordinate list"), given.name),
            (tr("Source CRS"), _system(ends[0], systems[0])),
            (tr("Target CRS"), _system(target, systems[1] or systems[0])),
            (tr("Rejected rows"), given.inspection.rejected_count or None),
        )
        _doubt_heights(report, given, systems)
        for reprojector in dict.fromkeys((spatial, flat)):
            log_routes(reprojector, report.paragraph, report.caution)
        axes = ("lat", "lon") if given.layout.kind == DEGREES else ("Y / E", "X / N")
        report.table(
            (tr("Point"), *axes, "H", *(f"→ {name}" for name in (*output.writer.axes, "H"))),
            protocol_rows,
        )
        if run.job:
            run.job.source = given.name
            height_source = ROVER if systems[0] is Height.ELLIPSOIDAL else ""
            store_columns(run, PointColumns.of(for_job), run.job.crs, GIVEN, height_source)
        report.write()


def _check_for_job(job: Step, given: ListInput, spatial: Reprojector) -> None:
    """A job takes the results as they are, so they must be in its plane and its heights."""
    frame, route = spatial.target_frame, spatial.transformation
    plane = {"S-JTSK": System.JTSK, "JTSK03": System.JTSK03}.get(job.details.system)
    if not frame.is_krovak or frame.system is not plane:
        raise KrovakError(
            tr(
                "The job is in {system}. Set TARGET_CRS to it, or clear JOB.",
                system=tr(job.details.system),
            )
        )
    # Heights beside anything but S-JTSK are a receiver's, unless the user says otherwise.
    heights = route.target_height or route.source_height or given.layout.height
    is_unknown = heights is None and given.layout.kind != KROVAK
    if given.has_heights and (
        is_unknown or (heights and heights.value != job.details.height_system)
    ):
        raise KrovakError(
            tr(
                "The job's heights are {system}. Set SOURCE_HEIGHT and TARGET_HEIGHT so that these "
                "become so, or clear JOB.",
                system=tr(job.details.height_system),
            )
        )


def _doubt_heights(
    report: Report, given: ListInput, systems: tuple[Height | None, Height | None]
) -> None:
    layout = given.layout
    is_converted = systems[1] not in (None, systems[0])
    if layout.height is Height.ELLIPSOIDAL and not any(systems):
        report.warning(
            tr(
                "The heights are ellipsoidal by their header, and stay so. For Bpv, set "
                "SOURCE_HEIGHT and TARGET_HEIGHT."
            )
        )
    elif is_converted and systems[0] is Height.ELLIPSOIDAL and not layout.height:
        heading = dict(enumerate(layout.headings)).get(
            layout.h or max(layout.east, layout.north) + 1, ""
        )
        if given.has_heights and (layout.kind == KROVAK or is_elevation(heading)):
            report.warning(
                tr(
                    "The heights were converted as ellipsoidal, though those beside S-JTSK or "
                    "headed “Elevation” are mostly above sea level already. Check one."
                )
            )


def _moved(rows: Rows, spatial: Reprojector, flat: Reprojector, given: ListInput) -> Floats:
    """Return east, north and height, with NaN for a rejected row. A point without a height is
    transformed in plan only."""
    moved = np.empty((3, len(rows.h)))
    without = np.isnan(rows.h)
    faults = []
    for reprojector, chosen in (
        (spatial, np.flatnonzero(~without)),
        (flat, np.flatnonzero(without)),
    ):
        east, north, h = rows.east[chosen], rows.north[chosen], rows.h[chosen]
        result = reprojector.apply(east, north, None if np.isnan(h).all() else h)
        moved[:, chosen] = result.east, result.north, h if result.z is None else result.z
        for index in np.flatnonzero(result.failure).tolist():
            row = chosen[index]
            text = " ".join((rows.numbers[row], *_as_given(given, rows, row)))
            faults.append((rows.lines[row], text, reprojector.reason(result, index, east, north)))
    given.reject(sorted(faults))
    return moved


def _as_given(given: ListInput, rows: Rows, index: int) -> list[str]:
    if given.layout.kind == DEGREES:
        return [
            decimal(rows.north[index], ".9f"),
            decimal(rows.east[index], ".9f"),
            rounded(rows.h[index], 3),
        ]
    first, second = (rows.east, rows.north) if np.isnan(rows.y[index]) else (rows.y, rows.x)
    return [rounded(axis[index], 3) for axis in (first, second, rows.h)]


def _system(crs: Crs, height: Height | None) -> str:
    heights = tr("heights {system}", system=height.value) if height else tr("heights carried over")
    return f"{crs_label(crs)} {crs.description()}, {heights}"
