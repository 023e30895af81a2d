"""Which lines of the office's map a plan cancels, and which it draws.

A line of the map is never changed. One that gets a point, has a point replaced or partly vanishes
is cancelled, and what remains of it is drawn again, side by side.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

from ...errors import KrovakError
from ...findings import Finding, Location
from ...i18n import tr
from ..exchange import VfkRow
from ..geometry.edges import (
    Course,
    Edge,
    box_about,
    box_of,
    crossings,
    place_text,
    places_within,
)
from ..geometry.faces import enclosed
from ..geometry.shapes import edges_of, holds, inner_place, signed_area
from ..office_map import BOUNDARY, BUILDING_OUTLINE, INNER_LINE, MapElement, OfficeMap
from .model import InnerDrawing, LineChanges, NewElement, Plan
from .task import OUTBUILDING, REMOVED, WALL, InnerLine


def inner_drawing(lines: Sequence[InnerLine]) -> InnerDrawing:
    """Return the inner lines as they were typed, for a plan that does not know the old ones."""
    return InnerDrawing(
        [edge for line in lines if line.kind != REMOVED for edge in line.edges],
        [edge for line in lines if line.kind == REMOVED for edge in line.edges],
        [edge for line in lines if line.kind == WALL for edge in line.edges],
        [enclosed(line.edges) for line in lines if line.kind == OUTBUILDING],
    )


class Redrawing:
    """Works out the `changes` of the map's lines and the `inner` drawing of a plan.

    `put_in` gives the side of a boundary that each end of an inner line has cut.
    """

    def __init__(
        self,
        office: OfficeMap,
        plan: Plan,
        moves: Mapping[complex, complex],
        passed: Mapping[complex, Edge],
        lines: Sequence[InnerLine],
    ) -> None:
        """`moves` has the new place of each replaced corner, and `passed` the straight side that
        now runs past a point."""
        self._plan, self._moves, self._passed = plan, moves, passed
        boxes = [box_of(old.edges) for old in plan.old] + [box_of(line.edges) for line in lines]
        self._near = office.with_whole_buildings(
            office.elements_near([*boxes, *map(box_about, moves)])
        )
        self._arcs = {e.course: e for old in plan.old for e in old.edges if e.through is not None}
        self._stops: dict[Course, dict[complex, None]] = defaultdict(dict)
        self.put_in: dict[complex, Edge] = {}
        self._find_stops([edge for line in lines if line.kind != REMOVED for edge in line.edges])
        self._pieces = {element: self._cut(element) for element in self._near}
        self._outlines: dict[str, list[Edge]] = defaultdict(list)  # by the building's id
        for element in (element for element in self._near if element.block == "OB"):
            sides = self._outlines[element.row["BUD_ID"]]
            sides += [piece for piece in dict.fromkeys(self._pieces[element]) if piece not in sides]
        lines = [line._replace(edges=self._split(line.edges)) for line in lines]
        self._boundaries = self._split(plan.new_edges)
        walls = [wall for line in lines if line.kind == WALL for wall in self._rebuild(line)]
        self._standing = self._what_stands(lines)
        inner = self._new_inner_lines(lines)
        self.changes = self._changes(inner, walls)
        self.inner = InnerDrawing(
            inner,
            list(self._cancelled_inner_lines()),
            [wall.edge for wall in walls],
            inner_drawing(lines).outbuildings,
        )

    def warnings(self) -> Iterator[Finding]:
        """Name the places where a new line crosses a building or another line without a point."""
        standing = [(element, edge) for element in self._near for edge in self._standing[element]]
        buildings = [edge for element, edge in standing if element.block == "OB"]
        inner = [edge for element, edge in standing if element.is_inner]
        boundaries = [edge for element, edge in standing if element.block == "HP"]
        if place := _crossing(self._boundaries, buildings):
            text = tr(
                "A new boundary crosses the outline of a registered building at {place}, so the "
                "building would stand on two parcels. Check the line.",
                place=place_text(place),
            )
            yield Finding.warning(text, location=Location(place=place))
        elif place := _crossing(self._boundaries, inner) or _crossing(
            self.inner.new_edges, [*boundaries, *self._boundaries, *inner]
        ):
            text = tr(
                "An inner line crosses another line at {place} without a point. Put a point there "
                "into the new line, or remove the old inner line.",
                place=place_text(place),
            )
            yield Finding.warning(text, location=Location(place=place))

    def _moved(self, element: MapElement) -> list[Edge]:
        edges, passed = element.edges, self._passed
        if element.block in ("HP", "OB"):
            edges = [passed.get(edge.start) or passed.get(edge.end) or edge for edge in edges]
        return [edge.moved(lambda place: self._moves.get(place, place)) for edge in edges]

    def _find_stops(self, inner: list[Edge]) -> None:
        """Note where sides are cut: boundaries by the plan, and any by the ends of new lines."""
        for place, side in self._plan.inserted.items():
            self._stops[side.course][place] = None
        inner_ends = dict.fromkeys(place for edge in inner for place in edge[:2])
        ends = {**inner_ends, **dict.fromkeys(z for e in self._plan.new_edges for z in e[:2])}
        for element in self._near:
            is_boundary = element.block == "HP"
            if is_boundary or element.is_inner or element.block == "OB":
                for side in self._moved(element):
                    for place in places_within(side, inner_ends if is_boundary else ends):
                        self._stops[side.course][place] = None
                        self.put_in |= {place: side} if is_boundary else {}
        for side in (*self._plan.new_edges, *inner):
            self._stops[side.course] |= dict.fromkeys(places_within(side, ends))

    def _split(self, edges: Iterable[Edge]) -> list[Edge]:
        pieces = []
        for edge in edges:
            stops = [place for place in self._stops.get(edge.course, ()) if place not in edge[:2]]
            cut = edge.cut_at(stops, rounds_middles=True) if stops else [edge]
            # The areas rest on the overlay's own pieces of an arc.
            pieces += [self._arcs.get(piece.course, piece) if stops else piece for piece in cut]
        return pieces

    def _cut(self, element: MapElement) -> list[Edge]:
        is_cut = element.block in ("HP", "OB") or element.is_inner
        return self._split(self._moved(element)) if is_cut else self._moved(element)

    def _rebuild(self, line: InnerLine) -> list[NewElement]:
        """Put a wall into the outline of its building, in place of the sides between its ends."""
        for building, sides in self._outlines.items():
            if (rest := _rest_of_outline(sides, line.edges)) is not None:
                self._outlines[building] = [*rest, *line.edges]
                had = {side.course for side in sides}
                row = VfkRow.of({"BUD_ID": building, "OBRBUD_TYPE": "OB"})
                walls = (edge for edge in line.edges if edge.course not in had)
                return [NewElement("OB", BUILDING_OUTLINE, edge, row) for edge in walls]
        cause = tr(
            "The wall at {place} belongs to no registered building. Begin and end it on the "
            "building's outline, or close it round the whole building.",
            place=place_text(line.edges[0].start),
        )
        raise KrovakError(f"{line.name}: {cause}")

    def _what_stands(self, lines: Sequence[InnerLine]) -> dict[MapElement, list[Edge]]:
        """Return what is left of each old line."""
        walls = {side.course for sides in self._outlines.values() for side in sides}
        old_walls = self._courses(e for e in self._near if e.block == "OB")
        old_inner = self._courses(element for element in self._near if element.is_inner)
        drawn = {edge.course for line in lines if line.kind != REMOVED for edge in line.edges}
        no_inner = {edge.course for edge in self._boundaries} | (old_walls - walls - drawn)
        for line in (line for line in lines if line.kind == REMOVED):
            for edge in line.edges:
                if edge.course not in old_inner or edge.course in walls:
                    cause = tr(
                        "The map has no inner line to remove from {start} to {end}. Name each of "
                        "its points. The side of a registered building goes only by a new wall.",
                        start=place_text(edge.start),
                        end=place_text(edge.end),
                    )
                    raise KrovakError(f"{line.name}: {cause}")
                no_inner.add(edge.course)
        gone = {
            "HP": {edge.course for edge in self._split(self._plan.cancelled_edges)},
            "OB": old_walls - walls,
        }
        standing = {}
        for element, pieces in self._pieces.items():
            cancelled = no_inner if element.is_inner else gone.get(element.block, set())
            standing[element] = [piece for piece in pieces if piece.course not in cancelled]
        return standing

    def _courses(self, elements: Iterable[MapElement]) -> set[Course]:
        return {piece.course for element in elements for piece in self._pieces[element]}

    def _new_inner_lines(self, lines: Sequence[InnerLine]) -> list[Edge]:
        """A building's side that stops being a boundary stays in the map as an inner line."""
        there = {edge.course for edge in self._boundaries}
        for element, pieces in self._standing.items():
            if element.block == "HP" or element.is_inner:
                there.update(piece.course for piece in pieces)
        boundaries = self._courses(element for element in self._near if element.block == "HP")
        bared = [s for sides in self._outlines.values() for s in sides if s.course in boundaries]
        drawn = [edge for line in lines if line.kind != REMOVED for edge in line.edges]
        return list({e.course: e for e in (*drawn, *bared) if e.course not in there}.values())

    def _cancelled_inner_lines(self) -> Iterator[Edge]:
        for element in (element for element in self._near if element.is_inner):
            yield from (e for e in self._pieces[element] if e not in self._standing[element])

    def _changes(self, inner: list[Edge], walls: list[NewElement]) -> LineChanges:
        cancelled = [
            element
            for element in self._near
            if self._standing[element] != element.edges
            or any(place in self._moves for edge in element.edges for place in edge.places)
        ]
        usual = {"HP": BOUNDARY, "OB": BUILDING_OUTLINE}
        again = [
            NewElement(
                element.block, element.code or usual.get(element.block, 0), edge, element.row
            )
            for element in cancelled
            for edge in self._standing[element]
        ]
        inner_row = VfkRow.of({"DPM_TYPE": "LDPP"})
        return LineChanges(
            cancelled,
            [
                *{(new.block, new.like["BUD_ID"], new.edge): new for new in again}.values(),
                *(NewElement("HP", BOUNDARY, edge, VfkRow.of({})) for edge in self._boundaries),
                *(NewElement("DPM", INNER_LINE, edge, inner_row) for edge in inner),
                *walls,
            ],
        )


def _rest_of_outline(sides: list[Edge], wall: list[Edge]) -> list[Edge] | None:
    """Return the sides that stay with a new wall, or None if it is not this building's.

    Of the two ways between the wall's ends, the one that gives the larger building stays.
    """
    shape = enclosed(sides)
    start, end = wall[0].start, wall[-1].end
    for ring in (ring for rings in shape for ring in rings):
        others = [side for side in edges_of(shape) if side not in ring]
        starts = [side.start for side in ring]
        if start == end:
            if holds(enclosed(wall), inner_place([[ring]])):
                return others
        elif start in starts and end in starts:
            ring = ring[starts.index(end) :] + ring[: starts.index(end)]
            middle = [side.start for side in ring].index(start)
            ways = ring[:middle], [side.reversed() for side in ring[middle:]]
            return [*others, *max(ways, key=lambda way: abs(signed_area([*wall, *way])))]
    return None


def _crossing(new: Sequence[Edge], old: Sequence[Edge]) -> complex | None:
    pairs = ((a, b) for a in new for b in old if {*a[:2]}.isdisjoint(b[:2]))
    return next((place for pair in pairs for place in crossings(*pair)), None)
