"""A run of krovak:identicalpoints."""

from __future__ import annotations

from collections import Counter

from .....core.cadastre.geometry.edges import Edge, place_text
from .....core.cadastre.identical_points import detail_points, judge_tie, tie_to_map
from .....core.cadastre.plan.corners import check_codes
from .....core.cadastre.plan.model import MapTie
from .....core.cadastre.plan.plan_register import PlanRegister
from .....core.cadastre.plan.typed import at_line
from .....core.documents import FailedRow
from .....core.errors import KrovakError
from .....core.findings import Severity
from .....core.i18n import label, tr
from .....core.plane.formatting import metres
from .....core.plane.places import Point
from .....core.points.numbers import typed_numbers
from .....core.points.ranges import counted_out
from .....core.rules.checks import verdict
from .....core.rules.decrees import CZ_2013
from ....plans.drafting import identical_pairs, register_of
from ....plans.kept_export import export_of_run
from ....plans.order import PlanOrder
from ....plans.staking import map_places, measured_in_job, record_numbering
from ....reports.document import Report
from ....reports.sketch import Sketch
from ....running.algorithm import Results
from ....running.run import Run
from ....surveying.point_layers import read_register, write_points
from ....surveying.work_plane import WorkPlane
from .. import map_styles
from ..geometric_plan.inputs import plane_of
from ..map_checks import (
    CHECK_COLUMNS,
    check_values,
    describe_checks,
    refuse_other_rules,
    rest_on,
)
from ..parcel_layers import write_polygons


def tie_survey(run: Run, title: str) -> Results:
    """Test the typed pairs and the circle, and write the layers and the protocol."""
    refuse_other_rules(run)
    order, plane = _read_order(run)
    register = register_of(order)
    pairs = identical_pairs(order, register)
    tie = tie_to_map(pairs, _details(order, register), order.numbering)
    findings = judge_tie(tie)
    run.findings.extend(findings)
    old = [point for point, _ in pairs]
    rest_on(run, old, [*(point for _, point in pairs), *tie.details])
    rows = map(check_values, tie.checks)
    write_points(run, old, plane.crs, CHECK_COLUMNS, rows, map_styles.checked_points)
    if run.outputs.wanted("CIRCLE"):
        circle = [([[_circle(tie)]], [tie.radius])]
        write_polygons(run, "CIRCLE", {"radius": float}, circle, plane.crs, map_styles.circle)
    report = Report(run, title)
    if report.wanted:
        _describe(report, tie)
    report.write()
    over = sum(not check.is_within for check in tie.checks)
    return {
        "PASSED": all(finding.severity is not Severity.FAULT for finding in findings),
        "OVER_LIMIT_COUNT": over + sum(not length.is_within for length in tie.lengths),
        "OUTSIDE_COUNT": sum(not tie.holds(point) for point in tie.details),
    }


def _read_order(run: Run) -> tuple[PlanOrder, WorkPlane]:
    job, values = run.job, run.values
    export = export_of_run(run, "CONTROL")
    if values.given("EXPORT") or not export:
        values.require_one("EXPORT", "CONTROL")
    if not (job or values.given("MEASURED")):
        raise KrovakError(tr("Set {name}, or a JOB that holds the points.", name=label("MEASURED")))
    if export:
        plane, old = plane_of(run, export), map_places(export.office)
    else:
        known, plane = read_register(run, "CONTROL")
        check_codes(old := known.points)
    numbering = record_numbering(values.text("RECORD"), job, export, _area_of(old))
    measured = measured_in_job(job, numbering, old) if job else []
    if values.given("MEASURED"):
        measured = read_register(run, "MEASURED", plane)[0].points
    order = PlanOrder(
        numbering,
        {name: values.typed(name) for name in ("IDENTICAL", "NUMBERS")},
        export,
        given=() if export else old,
        new_points=measured,
    )
    return order, plane


def _area_of(points: list[Point]) -> str:
    """Return the cadastral area that most of these full numbers have."""
    areas = Counter(point.number[:6] for point in points if len(point.number) == 15)
    return max(areas, key=areas.__getitem__, default="")


def _details(order: PlanOrder, register: PlanRegister) -> list[Point]:
    named = []
    for line in order.lines_of("NUMBERS"):
        with at_line(line):
            named += [register.find(n) for w in typed_numbers(line.text) for n in counted_out(w)]
    return named or detail_points(register.measured)


def _circle(tie: MapTie) -> list[Edge]:
    first, second, third, fourth = (tie.centre + tie.radius * 1j**turn for turn in range(4))
    return [Edge(first, third, second), Edge(third, first, fourth)]


def _describe(report: Report, tie: MapTie) -> None:
    report.key_values(
        (tr("Rules"), CZ_2013.citation),
        (tr("Furthest identical points"), " – ".join(point.number for point in tie.ends)),
        (tr("Centre of the circle"), place_text(tie.centre)),
        (tr("Radius (m)"), metres(tie.radius)),
    )
    describe_checks(report, tie.checks, tie.lengths)
    if tie.details:
        report.heading(tr("Circle of the identical points"))
        report.table(
            (tr("Point"), tr("From the centre (m)"), tr("Verdict")),
            (
                (tuple if tie.holds(p) else FailedRow)(
                    (p.number, metres(abs(p.place - tie.centre)), verdict(tie.holds(p)))
                )
                for p in sorted(tie.details, key=tie.holds)
            ),
        )
    sketch = Sketch([check.old for check in tie.checks], list(tie.details))
    places = [place for edge in _circle(tie) for place in edge.chords(tie.radius / 1000)]
    for start, end in zip(places, [*places[1:], places[0]]):
        sketch.sight(start, end, dashed=True)
    report.figure(sketch.figure(sketch.residuals([(c.old, c.offset) for c in tie.checks])))
