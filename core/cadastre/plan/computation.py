"""A geometric plan: from the old parcels and the new lines to the new parcels and their parts."""

from __future__ import annotations

from collections.abc import Callable, Container, Mapping
from dataclasses import replace
from functools import cache, cached_property, partial

from ...errors import KrovakError
from ...findings import Finding
from ...i18n import tr
from ...points.numbers import NO_NUMBERING
from ...rules.decrees import CZ_2013
from ..geometry.edges import SNAP, Edge, nearest_edge
from ..geometry.faces import one_way, outline
from ..geometry.overlay import Overlay, Piece
from ..geometry.shapes import edges_of, holds, inner_place, rounded_area
from ..parcels import Parcel, area_code_of, note_subdivisions, stem_and_subdivision
from . import slips, warnings
from .areas import NewParcel, OldParcel, ParcelGroup, settle_areas
from .buildings import place_buildings
from .change_kinds import AUTO, MERGE
from .corner_list import CornerList, new_numbers
from .corners import PlanPoints, check_codes, in_numbering
from .fitting import fit_points
from .model import Plan
from .naming import Naming
from .new_parcels import new_parcels
from .proposal import Proposal
from .purposes.easements import EasementLaying, easement_warnings
from .purposes.refining import kept_parcel, moves_of, refine, refined_area, refinement_warnings
from .purposes.straightening import straighten
from .redrawing import Redrawing, inner_drawing
from .taken_numbers import TakenNumbers
from .task import REMOVED, Task
from .touched import changed_pieces, check_old, check_one_area, nearby_parcels
from .verdicts import check_lengths


class PlanError(KrovakError):
    """Refuses a plan. The `findings` that came before it may explain the cause."""

    def __init__(self, message: str, findings: list[Finding]) -> None:
        super().__init__(message)
        self.findings = findings


def make_plan(task: Task, check_cancelled: Callable[[], None] = lambda: None) -> Plan:
    """Cut the parcels by the lines, number and balance what results, and number its corners.

    Raises `PlanError` for lines, parcels or requests from which no plan can be made.
    """
    findings: list[Finding] = []
    try:
        return _Drafting(task, findings, check_cancelled).plan()
    except KrovakError as error:
        raise PlanError(str(error), findings) from None


class _Drafting:
    """Makes one plan. Corners are refined first, then land is divided, and easements lie last."""

    def __init__(
        self, task: Task, findings: list[Finding], check_cancelled: Callable[[], None]
    ) -> None:
        self._findings, self._check_cancelled = findings, check_cancelled
        CZ_2013.error_of(task.quality)
        check_codes(task.known)
        if not any(parcel.shape for parcel in task.parcels):
            raise KrovakError(
                tr(
                    "None of the parcels has an outline. Draw their boundaries first, or import a "
                    "map."
                )
            )
        self._moves_land = bool(task.lines or task.requests or not task.has_other_purpose)
        is_guess = task.change == AUTO and not (task.lines or task.requests) and self._moves_land
        self._is_merger = task.change == MERGE or is_guess
        self._selected = {(parcel.cadastre, parcel.number) for parcel in task.parcels}
        task, self._passed, said = straighten(task)
        findings += said
        task, self._refinements = refine(task)
        task, self._fits, said = fit_points(task)
        findings += said
        parcels = [parcel for parcel in task.parcels if parcel.shape]
        self._parcels = parcels if self._is_merger else nearby_parcels(parcels, task)
        shapes = [parcel.shape for parcel in self._parcels]
        self._overlay = Overlay(shapes, task.lines, check_cancelled, task.office is not None)
        findings += self._overlay.check_lines()
        findings += slips.overshoot_warnings(self._overlay, self._parcels)
        self._task = task
        self._taken_in = cache(self._taken_numbers)

    def plan(self) -> Plan:
        """Return the whole plan. Its findings are the list that was handed in."""
        overlay, parcels, findings = self._overlay, self._parcels, self._findings
        proposal, naming = self._named()
        changed = (
            changed_pieces(overlay, parcels, naming) if self._moves_land or self._is_merger else {}
        )
        kept = self._kept(changed)
        check_old(overlay, parcels, {**changed, **kept})
        task = self._task = self._in_its_area([*changed, *kept])
        points = self._points()

        old = {at: _old_parcel(parcels[at], pieces, points) for at, pieces in changed.items()}
        for at in self._reshaped.intersection(old):
            old[at].refined_by = refined_area(old[at], points, at)[0] - old[at].area
        new_state = new_parcels(old, naming, points)
        taken = self._taken_in(parcels[min({*changed, *kept})].cadastre if changed or kept else "")
        findings += taken.check([o.parcel for o in old.values()], [new.parcel for new in new_state])
        groups = settle_areas(list(old.values()), new_state)
        for at, pieces in kept.items():
            old[at] = _old_parcel(parcels[at], pieces, points)
            area = old[at].area, old[at].area_code
            area = refined_area(old[at], points, at) if at in self._reshaped else area
            new_state.append(kept_parcel(old[at], *area))
        old_state = list(old.values())
        if new_state:
            _hand_on_numbers([new.parcel for new in new_state], parcels, taken)
        self._warn(old_state, new_state, points, proposal, naming)

        next_number = new_numbers(task, self._taken_in(task.numbering.area).reservations)
        corners = CornerList(task, overlay, points, next_number, self._refinements, self._fits)
        plan = self._with_boundaries(old, new_state, groups, points, corners)
        plan = self._with_easements(self._with_inner_lines(plan, points, corners), points, corners)
        corners.add(place for place in task.marked if points.known_at(place))
        findings += slips.near_point_warnings(corners.corners, overlay, task.known)
        findings += corners.code_warnings()
        findings += warnings.unnumbered_point_warnings(corners.corners)
        return replace(plan, corners=corners.corners, lengths=check_lengths(task.lengths))

    def _taken_numbers(self, cadastre: str) -> TakenNumbers:
        task = self._task
        has_two_series = bool(task.office and task.office.has_two_series(cadastre))
        everyone = [*task.parcels, *task.unselected]
        return TakenNumbers(everyone, cadastre, task.numbering.record, has_two_series)

    def _named(self) -> tuple[Proposal, Naming]:
        task, parcels = self._task, self._parcels
        if self._is_merger and any((p.cadastre, p.number) not in self._selected for p in parcels):
            raise KrovakError(
                tr(
                    "A refined corner belongs to parcels that are not selected, and those would "
                    "merge too. Name the parcels to merge in MERGED instead."
                )
            )
        change = MERGE if self._is_merger else task.change
        propose = partial(Proposal, self._overlay, parcels, self._taken_in, change, task.plots)
        proposal = propose(guesses_plots=True)
        # A typed line may name the piece by the number that it gets without that guess.
        targets = {r.target for r in task.requests if isinstance(r.target, str)}
        if any(name[-1:].isdigit() for name in targets.difference(proposal.numbers.values())):
            self._taken_in.cache_clear()
            proposal = propose(guesses_plots=False)
        return proposal, Naming(self._overlay, parcels, proposal, task.requests)

    @cached_property
    def _reshaped(self) -> set[int]:
        """The indexes of the parcels that have a refined corner or a straightened side."""
        owners = self._overlay.old_corners
        at_corners = [owners.get(each.new.place, set()) for each in self._refinements]
        moves = moves_of(self._refinements)
        sides = (side.moved(lambda z: moves.get(z, z)) for side in self._passed.values())
        return set().union(*at_corners, *(owners[side.start] & owners[side.end] for side in sides))

    def _kept(self, changed: Mapping[int, list[Piece]]) -> dict[int, list[Piece]]:
        """Return the pieces of the parcels that keep their land, but get a refined corner or the
        walls of a building."""
        lines = [line for line in self._task.inner_lines if line.kind != REMOVED]
        middles = [edge.at(0.5) for line in lines for edge in line.edges]
        middles += [line.edges[0].at(0.5) for line in self._task.inner_lines]
        touched = set(self._reshaped)
        for at, parcel in enumerate(self._parcels if middles else ()):
            edges = edges_of(parcel.shape)
            inside = (place for place in middles if holds(parcel.shape, place))
            if any(nearest_edge(edges, place).distance(place) > 2 * SNAP for place in inside):
                touched.add(at)
        pieces = self._overlay.pieces
        return {at: [p for p in pieces if p.old == at] for at in sorted(touched - changed.keys())}

    def _in_its_area(self, touched: list[int]) -> Task:
        """Return the task with the cadastral area of its parcels, and its points numbered in it."""
        task, parcels = self._task, self._parcels
        places = [inner_place(drawn.shape) for drawn in task.easements[:1] if drawn.shape]
        own = [parcels[at] for at in sorted(touched)]
        own = own or [parcel for parcel in parcels for z in places if holds(parcel.shape, z)]
        numbering = replace(task.numbering, area=(own and own[0].cadastre) or task.numbering.area)
        known = task.known
        if task.known_numbering not in (NO_NUMBERING, numbering):
            known = [in_numbering(point, task.known_numbering, numbering) for point in known]
        return replace(task, numbering=numbering, known=known)

    def _points(self) -> PlanPoints:
        task, overlay = self._task, self._overlay
        old_codes = [parcel.worst_code(task.quality) for parcel in self._parcels]
        points = PlanPoints(overlay, old_codes, task.known, task.quality)
        fitted = {fit.place for fit in self._fits}
        inserted = overlay.inserted.items() if task.office or fitted else ()
        self._put_on_sides(points, {z: side for z, side in inserted if task.office or z in fitted})
        return points

    def _put_on_sides(self, points: PlanPoints, sides: Mapping[complex, Edge]) -> None:
        """Let new points take the code of their side, unless they are marked for good."""
        task = self._task
        in_map: Container[complex] = task.office.id_at if task.office else ()
        for place, side in sides.items():
            if not (place in task.marked or place in in_map or place in self._overlay.old_corners):
                points.on_sides.setdefault(place, side)

    def _warn(
        self,
        old_state: list[OldParcel],
        new_state: list[NewParcel],
        points: PlanPoints,
        proposal: Proposal,
        naming: Naming,
    ) -> None:
        task, findings = self._task, self._findings
        findings += warnings.assumption_warnings(old_state, points, task.quality)
        if self._is_merger:
            findings += warnings.merger_warnings(task.parcels, old_state, task.change == AUTO)
        findings += warnings.new_parcel_warnings(new_state)
        findings += warnings.transfer_warnings(self._parcels, proposal, naming)
        findings += warnings.ownership_warnings(old_state)
        findings += slips.thin_part_warnings(new_state, self._overlay)
        findings += place_buildings(new_state, task.buildings)
        if self._refinements:
            findings += refinement_warnings(self._refinements, new_state, task.office)

    def _with_boundaries(
        self,
        old: dict[int, OldParcel],
        new_state: list[NewParcel],
        groups: list[ParcelGroup],
        points: PlanPoints,
        corners: CornerList,
    ) -> Plan:
        overlay, task = self._overlay, self._task
        boundaries = [edge for new in new_state for edge in new.edges]
        old_edges = [edge for parcel in old.values() for edge in parcel.edges]
        unchanged = [e for piece in overlay.pieces if piece.old not in old for e in piece.edges]
        remaining = set(points.places([*boundaries, *unchanged]))
        old_places = points.places(old_edges)
        gone = [z for z in old_places if z in overlay.old_corners and z not in remaining]
        corners.add_boundaries(boundaries, [*gone, *self._passed])
        new_edges = one_way([edge for edge in boundaries if overlay.is_new(edge)])
        # An old corner may lie on a neighbour's side by chance. Only a new line makes it its point.
        joints = {*(z for z in old_places if z not in overlay.old_corners)}
        joints |= {place for edge in new_edges for place in edge[:2]}
        kept_edges = set(boundaries)
        around = [parcel for at, parcel in enumerate(self._parcels) if at not in old]
        return Plan(
            list(old.values()),
            new_state,
            groups,
            [],
            new_edges,
            one_way([edge for edge in old_edges if edge not in kept_edges]),
            [*around, *(parcel for parcel in task.unselected if parcel.shape)],
            task.numbering,
            self._findings,
            {place: side for place, side in overlay.inserted.items() if place in joints},
            self._refinements,
            self._fits,
        )

    def _with_inner_lines(self, plan: Plan, points: PlanPoints, corners: CornerList) -> Plan:
        task = self._task
        lines = [line for line in task.inner_lines if line.kind != REMOVED]
        drawn = [place for line in lines for edge in line.edges for place in edge.places]
        if task.office is None:
            corners.add(drawn)
            return replace(plan, inner=inner_drawing(task.inner_lines))
        redrawing = Redrawing(
            task.office, plan, moves_of(self._refinements), self._passed, task.inner_lines
        )
        self._findings += redrawing.warnings()
        self._put_on_sides(points, redrawing.put_in)
        corners.add(drawn)
        corners.add_line_points(z for new in redrawing.changes.new for z in new.edge.places)
        return replace(plan, inner=redrawing.inner, line_changes=redrawing.changes)

    def _with_easements(self, plan: Plan, points: PlanPoints, corners: CornerList) -> Plan:
        if not self._task.easements:
            return plan
        parcels = [*(new.parcel for new in plan.new), *plan.around]
        laying = EasementLaying(parcels, self._check_cancelled)
        easements = laying.laid(self._task.easements)
        burdened = [part.parcel for easement in easements for part in easement.parts]
        check_one_area([*burdened, *(old.parcel for old in plan.old)])
        self._findings += easement_warnings(easements)
        places = [edge.start for easement in easements for edge in edges_of(easement.shape)]
        # An easement's point does not change the boundary, so a code that it was given stands.
        coded = {z for z in laying.crossings if (known := points.known_at(z)) and known.quality}
        self._put_on_sides(points, {z: s for z, s in laying.crossings.items() if z not in coded})
        corners.add(places)
        corners.add_line_points(places)
        return replace(plan, easements=easements)


def _hand_on_numbers(new: list[Parcel], old: list[Parcel], taken: TakenNumbers) -> None:
    """Tell the new parcels which numbers are used or reserved, so that they can start a plan."""
    note_subdivisions(new, map(_last_number, old))
    taken.left_for(new).write_into(new)


def _last_number(parcel: Parcel) -> tuple[str, str]:
    """Return its cadastral area, and the highest number that is known under its stem."""
    stem = stem_and_subdivision(parcel.number)[0]
    return parcel.cadastre, f"{stem}/{parcel.last_subdivision or 0}"


def _old_parcel(parcel: Parcel, pieces: list[Piece], points: PlanPoints) -> OldParcel:
    edges = outline(edge for piece in pieces for edge in piece.edges)
    quality = points.worst(edges)
    area = parcel.registered or max(rounded_area(edges_of(parcel.shape)), CZ_2013.least_area)
    code = area_code_of(quality) if parcel.area_code is None else parcel.area_code
    return OldParcel(parcel, edges, area, code, quality)
