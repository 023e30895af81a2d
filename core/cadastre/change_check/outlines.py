"""The outlines that the change leaves, and the parcel to which each belongs.

A new boundary names no parcels. As at the office, an outline belongs to the number in it.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from dataclasses import dataclass, field

from ...i18n import tr
from ...text import listed
from ..exchange import VfkRow
from ..geometry.edges import Edge
from ..geometry.faces import OUTSIDE, edges_by_face, faces_left, one_way, outline, shape_of
from ..geometry.shapes import edges_of, inner_place, signed_area
from .applied import AppliedChange
from .elements import ON_LINE, EdgeFinder, course_of
from .export_index import NUMBER_LABEL, Land
from .verdict import ChangeRule


@dataclass(eq=False)
class Plot:
    """One closed piece of the map after the change. `sources` are the ids of old parcels whose land
    it has, and `parcels` the ids of those whose numbers stand in it, of which there should be one.
    """

    land: Land
    edges: list[Edge]
    sources: dict[str, None] = field(default_factory=dict)
    parcels: list[str] = field(default_factory=list)

    @property
    def area(self) -> float:
        """The area from coordinates in m²."""
        return signed_area(self.edges)

    @property
    def place(self) -> complex:
        """A place well inside it."""
        return inner_place(self.land.shape)


class NewMap:
    """The `plots` near a change, and the ids of the old parcels that it has `touched`."""

    def __init__(self, change: AppliedChange, has_faults: bool) -> None:
        """If the boundaries have faults, those that follow from them are not told again."""
        self._change, self._export = change, change.export
        self._new = [edge for line in change.new("HP") for edge in line.edges]
        self.touched = self._touched()
        self.closed = {id: land for id in self.touched if (land := self._export.land_of(id))}
        lines = dict.fromkeys(ln for id in self.touched for ln in self._export.outlines.get(id, ()))
        self._before = [edge for line in lines for edge in line.edges]
        kept = [edge for line in lines if line not in change.gone for edge in line.edges]
        left = faces_left(_without_spurs(one_way([*kept, *self._new])))
        if not has_faults:
            self._check_bridges(left)
        self.plots = self._plots(left)
        self._settle_unnumbered()
        self.plots_of: dict[str, list[Plot]] = defaultdict(list)
        for plot in self.plots:
            for id in dict.fromkeys(plot.parcels):
                self.plots_of[id].append(plot)

    def _touched(self) -> list[str]:
        change, export = self._change, self._export
        ids = [id for line in change.old("HP") for id in line.parcels]
        ids += [*change.cancelled["PAR"], *change.added["PAR"]]
        for rows in (change.cancelled["OP"], change.added["OP"]):
            for row in (row for row in rows.values() if row["OPAR_TYPE"] == NUMBER_LABEL):
                ids += [row["PAR_ID"], *(export.parcels_at(row.place) if row.place else ())]
        gone = EdgeFinder(change.old("HP"))
        for line in change.new("HP"):
            for edge in (edge for edge in line.edges if not gone.through(edge.at(0.5))):
                around = export.parcels_at(edge.at(0.5))
                # Outside the closed parcels, the lines that it joins show what it encloses.
                joined = (old for p in line.points for old in export.lines_at.get(p, ()))
                ids += around or [id for old in joined if old.block == "HP" for id in old.parcels]
        return [id for id in dict.fromkeys(ids) if id in export.outlines]

    def _check_bridges(self, left: dict[Edge, int]) -> None:
        """A line between two open parts of a cut-out has the outside on both sides, rightly."""
        told = set()
        for edge, face in left.items():
            if face != OUTSIDE and face not in told and left[edge.reversed()] == face:
                is_new = edge in self._new or edge.reversed() in self._new
                sides = (edge.at(0.5) + way * 1e-3j * _along(edge) for way in (1, -1))
                if is_new or all(any(a.holds(z) for a in self.closed.values()) for z in sides):
                    told.add(face)
                    text = tr("A boundary has the same parcel on both sides. Cancel or finish it.")
                    self._change.verdict.error(ChangeRule.BOUNDARIES, text, edge.at(0.5))

    def _plots(self, left: dict[Edge, int]) -> list[Plot]:
        change = self._change
        owner = {edge: id for id, land in self.closed.items() for edge in edges_of(land.shape)}
        new = {*self._new, *map(Edge.reversed, self._new)}
        labels = [
            (row, place)
            for row in change.added["OP"].values()
            if row["OPAR_TYPE"] == NUMBER_LABEL and (place := row.place)
        ]
        plots = []
        for face, around in edges_by_face(left).items():
            is_ours = face != OUTSIDE and any(edge in owner or edge in new for edge in around)
            if not (is_ours and (shape := shape_of(outline(around)))):
                continue
            plot = Plot(Land(shape), edges_of(shape))
            plot.sources = dict.fromkeys(owner[edge] for edge in around if edge in owner)
            plot.parcels = [row["PAR_ID"] for row, place in labels if plot.land.holds(place)]
            if not plot.sources:
                place = plot.place
                plot.sources = {id: None for id, land in self.closed.items() if land.holds(place)}
            if plot.sources or plot.parcels or not self._was_enclosed(plot.place):
                plot.parcels += self._old_numbers(plot)
                plots.append(plot)
        return plots

    def _was_enclosed(self, place: complex) -> bool:
        """An enclave of another area, or of open parcels, is no new outline."""
        left = faces_left(_without_spurs(one_way(self._before)))
        faces = (edges for face, edges in edges_by_face(left).items() if face != OUTSIDE)
        return any(Land(shape_of(outline(edges))).holds(place) for edges in faces)

    def _old_numbers(self, plot: Plot) -> list[str]:
        """A number that the export has outside its own parcel is not the change's fault."""
        ids = []
        for row, place in self._export.numbers_in(plot.land.box):
            if row["ID"] not in self._change.cancelled["OP"] and plot.land.holds(place):
                land = self._export.land_of(row["PAR_ID"])
                if land.holds(place) if land else not self._export.parcels_at(place):
                    ids.append(row["PAR_ID"])
        return ids

    def _settle_unnumbered(self) -> None:
        """Land that had no number inside it in the export stays with its parcel."""
        for id, land in self.closed.items():
            numbers = [r for r in self._export.labels.get(id, ()) if r["OPAR_TYPE"] == NUMBER_LABEL]
            for polygon in () if self._change.ends(id) else land.shape:
                part = land if len(land.shape) == 1 else Land([polygon])
                if any(_stands_in(row, part) for row in numbers):
                    continue
                if len(land.shape) == 1 and any(id in plot.parcels for plot in self.plots):
                    continue
                free = [plot for plot in self.plots if id in plot.sources and not plot.parcels]
                own = set(edges_of([polygon]))
                heirs = [plot for plot in free if not own.isdisjoint(plot.edges)] or free
                if heirs:
                    max(heirs, key=lambda plot: plot.area).parcels.append(id)

    def check_numbers(self) -> None:
        """Report each outline with no number or with several, and a number in two outlines."""
        change, verdict = self._change, self._change.verdict
        for plot in self.plots:
            if not plot.parcels:
                text = tr("An outline of {area:.0f} m² has no parcel number in it.", area=plot.area)
                verdict.error(ChangeRule.NUMBERS, text, plot.place)
            elif len(plot.parcels) > 1 and not self._had_them_all(plot):
                text = tr(
                    "One outline holds the numbers {numbers}. It must have exactly one.",
                    numbers=listed([*map(change.number_of, plot.parcels)]),
                )
                verdict.error(ChangeRule.NUMBERS, text, plot.place)
        for id, plots in self.plots_of.items():
            if len(plots) > (len(self.closed[id].shape) if id in self.closed else 1):
                text = tr(
                    "The number {number} stands in more than one outline.",
                    number=change.number_of(id),
                )
                verdict.error(ChangeRule.NUMBERS, text, min(plots, key=lambda p: p.area).place)

    def _had_them_all(self, plot: Plot) -> bool:
        """The export may show a number twice, or give one piece of land to two parcels."""
        added = (row for row in self._change.added["OP"].values())
        if any(row["OPAR_TYPE"] == NUMBER_LABEL and _stands_in(row, plot.land) for row in added):
            return False
        lands = [self._export.land_of(id) for id in dict.fromkeys(plot.parcels)]
        return len(lands) == 1 or all(land and land.holds(plot.place) for land in lands)

    def moved_by(self, id: str) -> tuple[float, complex]:
        """Return how far an old parcel's outline has moved at most, and where."""
        before = {course_of(edge): edge for edge in edges_of(self.closed[id].shape)}
        after = {course_of(edge): edge for plot in self.plots_of[id] for edge in plot.edges}
        gone = [edge for course, edge in before.items() if course not in after]
        come = [edge for course, edge in after.items() if course not in before]
        moves = [(0.0, 0j)]
        for edges, others, every in ((gone, come, after), (come, gone, before)):
            for place in (z for edge in edges for z in (edge.start, edge.at(0.5))):
                distance = min((other.distance(place) for other in others), default=1.0)
                if distance > ON_LINE:
                    distance = min(other.distance(place) for other in every.values())
                moves.append((distance, place))
        return max(moves, key=lambda move: move[0])


def _stands_in(label: VfkRow, land: Land) -> bool:
    return (place := label.place) is not None and land.holds(place)


def _along(edge: Edge) -> complex:
    return (edge.end - edge.start) / abs(edge.end - edge.start)


def _without_spurs(edges: list[Edge]) -> list[Edge]:
    """Leave out the lines that lead nowhere, since they bound nothing."""
    at = defaultdict(list)
    for edge in edges:
        at[edge.start].append(edge)
        at[edge.end].append(edge)
    degrees = Counter({place: len(own) for place, own in at.items()})
    loose, spurs = [place for place, degree in degrees.items() if degree == 1], set()
    for place in loose:
        for edge in (edge for edge in at[place] if edge not in spurs):
            spurs.add(edge)
            degrees.subtract(edge[:2])
            loose += [end for end in edge[:2] if degrees[end] == 1]
    return [edge for edge in edges if edge not in spurs]
