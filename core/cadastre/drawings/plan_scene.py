"""A plan as a scene: the old state in black and the new in red (annex points 16.11 and 17.7)."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence

from ...drawing.choices import DrawingChoices
from ...drawing.geometry import PaperBox
from ...drawing.page import BLACK, RED, TextWidth
from ...drawing.scene import DrawnLine, DrawnMark, LabelWord, MapScene, MapSign
from ...plane.places import Point
from ..geometry.edges import SNAP, Edge, to_centimetres
from ..geometry.faces import one_way
from ..geometry.shapes import edges_of, inner_place
from ..parcels import Parcel
from ..plan.areas import NewParcel
from ..plan.corners import CANCELLED, NEW, OLD, Corner
from ..plan.forms import short_number
from ..plan.model import Plan
from . import signs
from .cadastral_scene import CadastralScene, SketchedSurvey, course_of, temporary_mark
from .surroundings import INNER_LINE, CodedLine, MappedParcel, Surroundings, surroundings_from

PLAN, SKETCH = "plan", "sketch"
_BUILDING_HATCH, _EASEMENT_HATCH = 0.8, 1.1  # millimetres between the strokes
_ON_ONE_PAGE, _FAR_POINT = 150.0, 60.0  # metres


class PlanScene:
    """Makes the scene of a plan's drawing or, with a `survey`, that of its sketch."""

    def __init__(
        self,
        plan: Plan,
        surroundings: Surroundings | None,
        choices: DrawingChoices,
        width: TextWidth,
        survey: SketchedSurvey | None = None,
    ) -> None:
        self._plan, self._survey = plan, survey
        inner = plan.inner
        self._outlines = [edge for easement in plan.easements for edge in edges_of(easement.shape)]
        self._refined = list(self._refined_edges())
        changed = [*plan.new_edges, *plan.cancelled_edges, *inner.new_edges, *inner.cancelled_edges]
        changed += [*self._outlines, *self._refined, *inner.walls]
        whole = [edge for old in plan.old for edge in old.edges]
        self._changed = changed or ([] if plan.refinements else whole)
        places = [z for edge in (*whole, *changed) for z in edge[:2]]
        self._map = CadastralScene(SKETCH if survey else PLAN, places, choices, width)
        self._map.scene.context = places
        if not (surroundings and surroundings.lines):
            parcels = [*(old.parcel for old in plan.old), *plan.around]
            surroundings = surroundings_from(parcels, surroundings.points if surroundings else ())
        self._old = self._map.near(surroundings)
        self._moved = {r.old.place: r.new.place for r in plan.refinements}
        self._namesakes = defaultdict(list)
        for parcel in self._old.parcels:
            self._namesakes[parcel.number].append(parcel)

    def scene(self) -> MapScene:
        """Return the whole scene."""
        self._map.scene.focus += [course_of([edge]) for edge in self._changed]
        self._lines()
        self._hatchings()
        self._points()
        self._lengths()
        self._changed_parcels()
        self._neighbours()
        return self._map.scene

    def _refined_edges(self) -> Iterator[Edge]:
        """Yield the sides between two refined points."""
        ends = {refinement.new.place for refinement in self._plan.refinements}
        edges = (edge for new in self._plan.new for edge in edges_of(new.parcel.shape))
        yield from one_way(edge for edge in edges if edge.start in ends and edge.end in ends)

    def _lines(self) -> None:
        plan, drawn, inner = self._plan, self._map, self._plan.inner
        for line in self._old.lines:
            is_inner = not line.is_boundary and line.code // 100 == INNER_LINE // 100
            if not is_inner:
                drawn.add_old_line(line, self._moved)
                continue
            for edge in line.edges:
                if _lies_on(edge, plan.new_edges):  # it becomes a boundary, so only its hook ends
                    drawn.add_lines([edge], signs.OLD_PEN, signs.hook(BLACK, is_cancelled=True))
                elif any(_lies_on(piece, [edge]) for piece in inner.cancelled_edges):
                    drawn.add_lines([edge], signs.OLD_PEN)
                else:
                    drawn.add_old_line(CodedLine([edge], line.code, False), self._moved)
        stays = [edge for edge in plan.cancelled_edges if _lies_on(edge, inner.new_edges)]
        ended = [edge for edge in plan.cancelled_edges if edge not in stays]
        ended += [edge for edge in inner.cancelled_edges if not _lies_on(edge, plan.new_edges)]
        drawn.add_lines(ended, signs.OLD_PEN, signs.cancelling())
        drawn.add_lines(plan.new_edges, signs.NEW_PEN)
        for edge in inner.new_edges:
            pen = signs.OLD_PEN if _lies_on(edge, stays) else signs.NEW_PEN
            drawn.add_lines([edge], pen, signs.hook(RED), 2)
        for easement in plan.easements:
            runs = _runs(easement.free_edges)
            drawn.scene.lines += [DrawnLine(course_of(run), signs.NEW_EASEMENT_PEN) for run in runs]

    def _hatchings(self) -> None:
        plan = self._plan
        if self._survey:
            for shape in self._old.buildings:
                self._map.hatch(shape, BLACK, _BUILDING_HATCH)
            plots = [new.parcel.shape for new in plan.new if new.is_built_on]
            for shape in (*plots, *plan.inner.outbuildings):
                self._map.hatch(shape, RED, _BUILDING_HATCH)
        for easement in plan.easements:
            self._map.hatch(easement.shape, RED, _EASEMENT_HATCH, is_strip=True)

    def _points(self) -> None:
        plan, drawn = self._plan, self._map
        stones = {mark.place for mark in self._old.marks if mark.code == signs.STONE}
        replaced = {refinement.new.place: refinement for refinement in plan.refinements}
        corners = [*plan.corners, *(Corner(r.new, NEW) for r in plan.refinements)]
        drawn.add_old_marks(self._old, {*self._moved, *(corner.point.place for corner in corners)})
        for shape in plan.inner.outbuildings:
            drawn.scene.marks.append(DrawnMark(inner_place(shape), signs.dot(0.5, RED)))
        far = {} if self._survey else self._sides_to_far_points()
        for corner in sorted(corners, key=lambda corner: corner.state != NEW):
            point, number = corner.point, short_number(corner, plan)
            is_stone = corner.is_marked or (corner.state != NEW and point.place in stones)
            sign = _point_sign(corner, is_stone, point.place in replaced)
            if corner.state == CANCELLED:
                if point.place not in self._moved:
                    shown = number if self._survey else ""
                    drawn.add_point(point.place, LabelWord(shown, struck=RED), sign)
                continue
            if side := far.get(point.place):
                drawn.add_far_point(side, number, sign)
                continue
            more = []
            if self._survey and (refinement := replaced.get(point.place)):
                more += [LabelWord("="), LabelWord(self._number(refinement.old), struck=RED)]
            if self._survey and (kind := temporary_mark(point)):
                more.append(LabelWord(f" {kind}"))
            drawn.add_point(point.place, number, sign, *more)
        if self._survey:
            self._sketch_points(self._survey)

    def _sides_to_far_points(self) -> dict[complex, Edge]:
        """Return the sides from the change to the old points of the list that would not fit on a
        page with it, by those points (17.7)."""
        ends = {place for edge in self._changed for place in edge[:2]}
        listed = {c.point.place for c in self._plan.corners if c.state == OLD} - ends
        size = PaperBox.around([*ends, *listed, *self._moved]).size
        if max(size.real, size.imag) < _ON_ONE_PAGE:
            return {}
        sides = (edge for new in self._plan.new for edge in edges_of(new.parcel.shape))
        return {
            edge.end: edge
            for side in sides
            for edge in (side, side.reversed())
            if edge.start in ends and edge.end in listed and edge.length > _FAR_POINT
        }

    def _sketch_points(self, survey: SketchedSurvey) -> None:
        """Add the network, and the old corners of the parcels whose areas were computed."""
        plan = self._plan
        self._map.add_survey(survey, self._number)
        corners = {to_centimetres(z) for old in plan.old for e in old.edges for z in e if z}
        for point in self._old.points:
            if point.place in corners and point.place not in self._moved:
                self._map.add_point(point.place, self._number(point), signs.dot(0.5, BLACK))
        for point in (point for length in plan.lengths for point in (length.start, length.end)):
            self._map.add_point(point.place, self._number(point), signs.dot(0.5, BLACK))

    def _number(self, point: Point) -> str:
        return short_number(Corner(point, OLD), self._plan)

    def _lengths(self) -> None:
        plan, drawn = self._plan, self._map
        measured = {frozenset((m.start.place, m.end.place)): m.measured for m in plan.lengths}
        # A point that is put into a boundary parts it into two new sides.
        sides = (edge for new in plan.new for edge in edges_of(new.parcel.shape))
        parted = [e for e in sides if e.start in plan.inserted or e.end in plan.inserted]
        refined = [edge for edge in self._refined if not any(_lies_on(p, [edge]) for p in parted)]
        needed = one_way([*plan.new_edges, *refined, *plan.inner.new_edges])
        for at, edge in enumerate(one_way([*needed, *parted, *self._outlines])):
            taped = measured.pop(frozenset(edge[:2]), None) if edge.through is None else None
            drawn.add_length(edge, taped, at < len(needed) or taped is not None)
        if self._survey:
            old_sides = {frozenset(edge[:2]) for line in self._old.lines for edge in line.edges}
            old_sides |= {frozenset(edge[:2]) for old in plan.old for edge in old.edges}
            for length in plan.lengths:
                if measured.pop(frozenset((length.start.place, length.end.place)), None):
                    drawn.add_check_length(length, old_sides)

    def _changed_parcels(self) -> None:
        plan, drawn = self._plan, self._map
        before = {old.parcel.number: old.parcel for old in plan.old}
        after = {new.parcel.number for new in plan.new}
        touched = {z for edge in self._changed for z in edge[:2]} | set(self._moved.values())
        for new in plan.new:
            parcel, number = new.parcel, new.parcel.number
            area = self._mapped(parcel)._replace(edges=edges_of(parcel.shape), mark=0)
            if new.is_built_on:
                area = area._replace(mark=signs.BUILDING, place=None)
            word = LabelWord(number, BLACK if number in before else RED)
            drawn.add_area(f"parcel {number}", word, area, self._sign(new, before.get(number)))
        for parcel in (parcel for parcel in before.values() if parcel.number not in after):
            area = self._mapped(parcel)._replace(edges=edges_of(parcel.shape))
            sign = signs.land_sign(area.mark, BLACK, drawn.width)
            word = LabelWord(parcel.number, struck=RED)
            drawn.add_area(f"parcel {parcel.number}", word, area, sign and signs.struck(sign))
        for part in plan.parts:  # one that only gets another number has no changed line
            if part.shape and touched.isdisjoint(edge.start for edge in part.edges):
                drawn.scene.focus.append([inner_place(part.shape)])
        for part in (part for part in plan.parts if part.letter):
            area = MappedParcel("", part.edges)
            drawn.add_area(f"part {part.letter}", LabelWord(part.letter, RED), area)
        for easement in plan.easements:
            area = MappedParcel("", edges_of(easement.shape))
            drawn.add_area(f"easement {easement.letter}", LabelWord(easement.letter, RED), area)

    def _sign(self, new: NewParcel, old: Parcel | None) -> MapSign | None:
        """Return a new parcel's mark. Where its kind changes, the old mark stands struck by it."""
        width = self._map.width
        code = signs.BUILDING if new.is_built_on else signs.land_mark(new.parcel)
        if old and not new.is_built_on and code == signs.land_mark(old):
            return signs.land_sign(self._mapped(old).mark or code, BLACK, width)
        former = signs.land_sign(signs.land_mark(old), BLACK, width) if old else None
        return signs.side_by_side(
            former and signs.struck(former), signs.land_sign(code, RED, width)
        )

    def _mapped(self, parcel: Parcel) -> MappedParcel:
        """Return how the map names a parcel. The next cadastral area may have its number too."""
        box = PaperBox.around([edge.start for edge in edges_of(parcel.shape)] or [0j]).grown(5)
        for mapped in self._namesakes.get(parcel.number, ()):
            own = [edge.start for edge in mapped.edges] or [mapped.place or 0j]
            if box.touches(PaperBox.around(own)):
                return mapped
        return MappedParcel(parcel.number, (), mark=signs.land_mark(parcel))

    def _neighbours(self) -> None:
        plan = self._plan
        burdened = {p.parcel.number: p.parcel for e in plan.easements for p in e.parts}
        named = [*(old.parcel for old in plan.old), *(new.parcel for new in plan.new)]
        numbers = {parcel.number for parcel in named}
        for parcel in (parcel for number, parcel in burdened.items() if number not in numbers):
            self._map.add_neighbour(
                self._mapped(parcel)._replace(edges=edges_of(parcel.shape)), True
            )
        done = {id(self._mapped(parcel)) for parcel in (*named, *burdened.values())}
        ends = {z for edge in (*plan.new_edges, *plan.cancelled_edges) for z in edge[:2]}
        parted = {frozenset(edge[:2]) for edge in plan.inserted.values()}
        for mapped in (mapped for mapped in self._old.parcels if id(mapped) not in done):
            is_touched = any(
                not ends.isdisjoint(edge[:2]) or frozenset(edge[:2]) in parted
                for edge in mapped.edges
            )
            self._map.add_neighbour(mapped, is_touched)


def _point_sign(corner: Corner, is_stone: bool, is_refined: bool) -> MapSign | None:
    if corner.state == CANCELLED:
        return signs.struck(signs.ring(1.0, BLACK)) if is_stone else None
    colour = RED if corner.state == NEW else BLACK
    if is_stone:
        return signs.ring(1.0, colour, 0.35 if is_refined else 0.18)
    return signs.dot(1.0 if is_refined else 0.65, colour)


def _lies_on(edge: Edge, others: Sequence[Edge]) -> bool:
    """Return whether the middle of an edge lies on one of the others, and runs along it."""
    if not others:
        return False
    places = edge.at(0.45), edge.at(0.55)
    return any(
        abs(places[0] - other.start) <= other.length + SNAP
        and all(other.distance(place) <= 2 * SNAP for place in places)
        for other in others
    )


def _runs(edges: Sequence[Edge]) -> list[list[Edge]]:
    """Join edges that follow each other, so that their dashes run on round the corners."""
    runs: list[list[Edge]] = []
    for edge in edges:
        if runs and runs[-1][-1].end == edge.start:
            runs[-1].append(edge)
        else:
            runs.append([edge])
    return runs
