"""The plan as a run would now make it, worked out without storing anything."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

from ....core.cadastre.change.change_rows import NO_RECORD
from ....core.cadastre.geometry.edges import Edge, to_centimetres
from ....core.cadastre.geometry.overlay import NewLine
from ....core.cadastre.geometry.shapes import edges_of
from ....core.cadastre.parcels import WORST_CODE
from ....core.cadastre.plan import typed
from ....core.cadastre.plan.change_kinds import AUTO
from ....core.cadastre.plan.computation import PlanError
from ....core.cadastre.plan.forms import unmistakable_number
from ....core.cadastre.plan.model import Plan
from ....core.cadastre.plan.plan_register import PlanRegister
from ....core.cadastre.plan.purposes.refining import largest_move, propose_pairs
from ....core.cadastre.reservations import Reservations
from ....core.errors import KrovakError
from ....core.findings import Finding
from ....core.formats.cadastre.vfk.rows import Export
from ....core.i18n import tr
from ....core.job.details import JobDetails
from ....core.plane.places import Point
from ....core.points.numbers import NO_NUMBERING, Numbering
from ....processing.jobs.review import PLAN
from ....processing.jobs.step import Step
from ....processing.plans import geometries
from ....processing.plans.drafting import draft_plan, identical_pairs, register_of
from ....processing.plans.order import TYPED, DrawnFeature, PlanOrder, numbering_of
from .background import Progress

_NAMING = ("NUMBERS", "BUILDINGS")


class PairRow(NamedTuple):
    """A line of REFINED or IDENTICAL, which the user has confirmed or is offered. One that cannot
    be read has no `shift`, `limit` and `place`."""

    text: str
    is_confirmed: bool
    shift: float | None = None
    limit: float | None = None
    place: complex | None = None


@dataclass
class PlanPreview:
    """What the tab shows of the settings. Without a `plan`, the `findings` say why there is none.

    The `proposal` is the plan without the user's numbers and buildings, and may exist where those
    are refused. `lines` are all that could be read, and `measured` are the points from the field.
    """

    numbering: Numbering = NO_NUMBERING
    plan: Plan | None = None
    proposal: Plan | None = None
    findings: list[Finding] = field(default_factory=list)
    lines: list[list[Edge]] = field(default_factory=list)
    measured: Sequence[Point] = ()
    pairs: Sequence[PairRow] = ()
    identical: Sequence[PairRow] = ()
    reserved: Sequence[str] = ()


class Previewer:
    """Makes previews on one state of a job and one export. It works in another thread, and reads
    the job only once for a survey record."""

    def __init__(self, path: Path, details: JobDetails, export: Export) -> None:
        self._path, self._details, self._export = path, details, export
        self._points: dict[tuple[int | None, int], tuple[list[Point], list[Point]]] = {}
        self._corners: list[Point] | None = None

    def preview(
        self,
        settings: Mapping[str, Any],
        drawn: Mapping[str, list[DrawnFeature]],
        progress: Progress,
    ) -> PlanPreview:
        """Return the plan of these settings, and of the features `drawn` in their layers."""
        order = self._order(settings, drawn)
        register, numbering = register_of(order), order.numbering
        reservations = Reservations.of(self._export.office.parcels, numbering.area)
        shown = PlanPreview(
            numbering,
            lines=[*(line.edges for line in order.lines), *_readable_lines(order, register)],
            measured=register.measured,
            pairs=self._pairs(order, register),
            reserved=reservations.parcels_of(numbering.record),
        )
        shown.identical = self._identical(order, register, shown)
        if not (drawn or any(map(order.lines_of, ("JOINS", "MERGED", "REFINED", "NUMBERS")))):
            return shown
        try:
            draft = draft_plan(order, lambda: progress(0))
            shown.plan = shown.proposal = draft.plan
            shown.findings = draft.findings
        except KrovakError as error:
            earlier = error.findings if isinstance(error, PlanError) else []
            shown.findings = [*map(Finding.fault, str(error).splitlines()), *earlier]
        if not numbering.is_complete:  # without it, no reserved number is proposed either
            shown.findings = [Finding.fault(tr(NO_RECORD)), *shown.findings]
        if any(map(order.lines_of, _NAMING)):
            unnamed = replace(order, typed={**order.typed, **dict.fromkeys(_NAMING, "")})
            with suppress(KrovakError):  # the plan's own findings tell it
                shown.proposal = draft_plan(unnamed, lambda: progress(0)).plan
        return shown

    def _order(
        self, settings: Mapping[str, Any], drawn: Mapping[str, list[DrawnFeature]]
    ) -> PlanOrder:
        details, first = self._details, int(settings.get("FIRST_POINT", 1))
        record = str(settings.get("RECORD", "")).strip() or details.record
        numbering = numbering_of(record, details.cadastral_area, self._export)
        if (numbering.record, first) not in self._points:
            self._points = {(numbering.record, first): self._read_points(numbering, first)}
        in_job, earlier = self._points[numbering.record, first]
        lines = [
            NewLine(name, edges)
            for name, shape in drawn.get("LINES", ())
            for edges in geometries.lines_from(shape)
        ]
        return PlanOrder(
            numbering,
            {name: str(settings.get(name, "")) for name in TYPED},
            self._export,
            in_job=in_job,
            job_numbering=details.numbering,
            lines=lines,
            easements=drawn.get("EASEMENTS", ()),
            easement_width=settings.get("EASEMENT_WIDTH"),
            quality=int(settings.get("QUALITY", details.quality)),
            change=settings.get("CHANGE", AUTO),
            first_point=first,
            earlier=earlier,
        )

    def _read_points(self, numbering: Numbering, first: int) -> tuple[list[Point], list[Point]]:
        """A step that is never stored sees the job just as the run will."""
        step = Step(self._path, PLAN, "", "", _unsaid, _unsaid)
        step.replace_earlier([f"record {numbering.record or 0}"])
        return [row.point for row in step.points], step.former_results("FIRST_POINT", first, 1)

    def _pairs(self, order: PlanOrder, register: PlanRegister) -> list[PairRow]:
        rows, used = [], set[complex]()
        for line in order.lines_of("REFINED"):
            try:
                _, old, new = typed.read_replacement(line, register)
            except KrovakError:  # the plan's refusal tells it
                rows.append(PairRow(line.text.strip(), True))
            else:
                rows.append(_pair_row(line.text.strip(), True, old, new))
                used |= {old.place, new.place}
        numbering = order.numbering
        free = [p for p in register.measured if numbering.is_own(p.number) and p.place not in used]
        corners = [point for point in self._parcel_corners() if point.place not in used]
        return [*rows, *_proposed(corners, free, numbering)]

    def _identical(
        self, order: PlanOrder, register: PlanRegister, shown: PlanPreview
    ) -> list[PairRow]:
        """Any point of the map can be identical, and any measured one that the plan leaves out."""
        rows, office = [], self._export.office
        used = {place for line in shown.lines for edge in line for place in edge.places}
        used |= {to_centimetres(row.place) for row in shown.pairs if row.is_confirmed and row.place}
        taken = set()
        for text in (line.text.strip() for line in order.lines_of("IDENTICAL")):
            try:
                ((old, new),) = identical_pairs(replace(order, typed={"IDENTICAL": text}), register)
            except KrovakError:  # the plan's refusal tells it
                rows.append(PairRow(text, True))
            else:
                rows.append(_pair_row(text, True, old, new))
                used.add(to_centimetres(new.place))
                taken.add(old.place)
        free = [point for point in register.measured if to_centimetres(point.place) not in used]
        points = [office.numbered[id] for at, id in office.id_at.items() if at not in taken]
        return [*rows, *_proposed(points, free, order.numbering)]

    def _parcel_corners(self) -> list[Point]:
        if self._corners is None:
            office = self._export.office
            places = {edge.start for parcel in office.parcels for edge in edges_of(parcel.shape)}
            self._corners = [office.numbered[id] for at, id in office.id_at.items() if at in places]
        return self._corners


def _proposed(old: list[Point], measured: list[Point], numbering: Numbering) -> list[PairRow]:
    return [
        _pair_row(" = ".join(unmistakable_number(p.number, numbering) for p in pair), False, *pair)
        for pair in propose_pairs(old, measured)
    ]


def _pair_row(text: str, is_confirmed: bool, old: Point, new: Point) -> PairRow:
    shift = abs(to_centimetres(new.place) - old.place)
    limit = largest_move(old.quality) if old.quality and old.quality <= WORST_CODE else None
    return PairRow(text, is_confirmed, shift, limit, new.place)


def _readable_lines(order: PlanOrder, register: PlanRegister) -> list[list[Edge]]:
    lines = []
    for line in order.lines_of("JOINS"):
        with suppress(KrovakError):  # the plan's refusal tells it
            lines.append(typed.read_join(line, register).edges)
    return lines


def _unsaid(_: str) -> None:
    """The run says it, when the plan is written."""
