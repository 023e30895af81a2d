"""The work of krovak:terrain."""

from __future__ import annotations

from .....core.documents import FailedRow
from .....core.errors import KrovakError
from .....core.geodesy.axes import to_yx
from .....core.i18n import tr
from .....core.plane.formatting import metres
from .....core.terrain.triangulation.building import BuiltTerrain, build_terrain
from .....core.terrain.triangulation.ground import Ground
from ....reports.document import Report
from ....running.algorithm import Results
from ....running.run import Run
from ....surveying.terrain_input import terrain_plane
from ..triangles import describe_model, write_model
from .inputs import read_lines, read_points


def build(run: Run, title: str) -> Results:
    """Read the ground, triangulate it, and write the triangles and the protocol."""
    report = Report(run, title)
    longest = _longest_side(run)
    source = run.inputs.layer("INPUT")
    plane = terrain_plane(run, source.crs)
    with run.log.part(0, 0.15):
        points, name_of = read_points(run, source, plane)
    with run.log.part(0.15, 0.17):
        breaklines = read_lines(run, "BREAKLINES", plane)
    with run.log.part(0.17, 0.17):
        rings = read_lines(run, "BOUNDARY", plane, are_rings=True)
    ground = Ground(points, name_of, breaklines, rings, longest)
    with run.log.part(0.17, 0.65):
        built = build_terrain(ground, run.log.progress)
    run.findings.extend(built.findings)
    with run.log.part(0.65, 0.98):
        results = write_model(run, built.model, plane.crs)
    report.key_values(
        (tr("Points"), len(points) - built.outside_count),
        (tr("Breaklines"), len(breaklines)),
        *([(tr("Longest outer side (m)"), metres(longest))] if longest else []),
    )
    describe_model(report, built.model, plane.title)
    _describe_standing(report, built)
    with run.log.part(0.98, 1):
        report.write()
    return results


def _longest_side(run: Run) -> float | None:
    longest = run.values.optional_number("MAX_SIDE")
    if longest is not None and longest < 0:
        raise KrovakError(tr("MAX_SIDE cannot be negative."))
    if longest and run.values.given("BOUNDARY"):
        run.findings.warn(tr("The model has a boundary, so MAX_SIDE was not used."))
        return None
    return longest or None


def _describe_standing(report: Report, built: BuiltTerrain) -> None:
    if not built.standing:
        return
    report.heading(tr("Points that stand furthest from their neighbours"))
    report.table(
        (tr("Point"), "Y", "X", tr("Height (m)"), tr("Above its neighbours (m)")),
        (
            (FailedRow if point.is_suspect else tuple)(
                (
                    point.name,
                    *map(metres, (*to_yx(point.east, point.north), point.h)),
                    metres(point.rise, sign=True),
                )
            )
            for point in built.standing
        ),
    )
    report.paragraph(
        tr(
            "A point is compared with the plane of its neighbours, and a vertex of a breakline "
            "with its two neighbours on that line. A wrong height of the target shows here."
        )
    )
