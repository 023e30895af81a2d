"""The work of krovak:terrain."""

from __future__ import annotations

from .....core.documents import FailedRow
from .....core.errors import KrovakError
from .....core.geodesy.axes import to_yx
from .....core.i18n import label, tr
from .....core.mapping.layers import LINES
from .....core.plane.formatting import metres
from .....core.terrain.triangulation.building import BuiltTerrain, build_terrain
from .....core.terrain.triangulation.ground import Ground
from ....jobs.access import reading
from ....jobs.terrain_store import GROUND_READ, hash_of_ground
from ....reports.document import Report
from ....running.algorithm import Results
from ....running.run import Run
from ....surveying.terrain_input import terrain_plane
from ....surveying.work_plane import WorkPlane
from ..ground_layers import read_lines, read_points
from ..job_ground import job_edges, job_points
from ..triangles import describe_model, write_model
from .job_model import deleted_ground, keep_model


def build(run: Run, title: str) -> Results:
    """Read the ground, triangulate it, and write the triangles and the protocol."""
    report = Report(run, title)
    deleted = deleted_ground(run, run.job) if run.job else None
    ground, plane = _ground(run)
    longest = ground.longest_side
    with run.log.part(0.17, 0.65):
        built = build_terrain(ground, run.log.progress)
    run.findings.extend(built.findings)
    with run.log.part(0.65, 0.65):
        model = keep_model(run, run.job, built.model, deleted) if run.job else built.model
    with run.log.part(0.65, 0.98):
        results = write_model(run, model, plane.crs)
    report.key_values(
        (tr("Points"), len(ground.points) - built.outside_count),
        (tr("Breaklines"), len(ground.breaklines)),
        *([(tr("Longest outer side (m)"), metres(longest))] if longest else []),
    )
    describe_model(report, model, plane.title)
    _describe_standing(report, built)
    with run.log.part(0.98, 1):
        report.write()
    return {**results, "ADVISED_SIDE": built.advised_side}


def _ground(run: Run) -> tuple[Ground, WorkPlane]:
    """The job's codes count only for its own points. Any other INPUT is taken as it is."""
    job, longest, edges = run.job, _longest_side(run), []
    if job:
        job.replace_earlier(["terrain"])
    has_other_lines = True
    if run.values.given("INPUT") and run.inputs.job_table("INPUT") != "points":
        source = run.inputs.layer("INPUT")
        plane = terrain_plane(run, source.crs)
        with run.log.part(0, 0.15):
            points, name_of = read_points(run, source, plane)
    elif job:
        plane = WorkPlane(run, job.crs)
        with reading(job.path) as tables:
            job.own_settings[GROUND_READ] = hash_of_ground(tables)
        # A copy of the job's own layers would not follow its corrections.
        has_other_lines = run.inputs.job_table("BREAKLINES") != LINES
        job.known_parameters |= {"INPUT"} if has_other_lines else {"INPUT", "BREAKLINES"}
        edges = job_edges(job)
        points, name_of = job_points(run, job)
    else:
        raise KrovakError(tr("Set {name}, or a JOB that holds the points.", name=label("INPUT")))
    with run.log.part(0.15, 0.17):
        edges += read_lines(run, "BREAKLINES", plane) if has_other_lines else []
    with run.log.part(0.17, 0.17):
        rings = read_lines(run, "BOUNDARY", plane, are_rings=True)
    return Ground(points, name_of, edges, rings, longest), plane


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
