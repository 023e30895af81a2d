"""Which pieces make one new parcel, and its number. The cadastral office allots the numbers
(§ 83), so all this is a proposal, after § 36 of decree 357/2013 Sb."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence

from ..geometry.overlay import Overlay, Piece, connected
from ..geometry.shapes import holds
from ..parcels import Parcel, is_building_plot, stem_and_subdivision
from .change_kinds import AUTO, MERGE, MOVE
from .taken_numbers import TakenNumbers


class Proposal:
    """Proposes a parcel number for each piece, in `numbers`.

    `joined` are the pieces that were guessed to pass to a neighbour.
    """

    def __init__(
        self,
        overlay: Overlay,
        parcels: Sequence[Parcel],
        taken: Callable[[str], TakenNumbers],
        change: str,
        plots: Sequence[complex],
        guesses_plots: bool,
    ) -> None:
        """`taken` gives the numbers of a cadastral area. Each of the `plots` is a place in the plot
        of a new building. If it `guesses_plots`, a closed outline may be taken for one."""
        self._guesses_plots = guesses_plots
        self._enclosed = overlay.enclosed()
        self.built_on = {p for z in plots for p in overlay.pieces if holds(p.shape, z)}
        self._overlay, self._parcels, self._taken = overlay, parcels, taken
        self.largest = {piece.old: piece for piece in reversed(overlay.pieces)}
        self.joined: list[Piece] = []
        self.numbers: dict[Piece, str] = {}
        self.first_subdivisions: dict[str, str] = {}
        self._number(connected(overlay.pieces, self._joints(change)))

    def _joints(self, change: str) -> Iterator[tuple[Piece, Piece]]:
        """Yield the pairs of pieces that belong to one new parcel under this kind of change."""
        overlay = self._overlay
        enclosed = self._enclosed if change == AUTO else set()
        merging = set(overlay.pieces) if change == MERGE else enclosed
        for edge, piece in overlay.left.items():
            other = overlay.beyond(edge)
            if other and {piece, other} <= merging and edge not in overlay.drawn:
                yield piece, other
        for piece in overlay.pieces if change in (AUTO, MOVE) else ():
            if piece is self.largest[piece.old] or piece in enclosed:
                continue
            borders = self._borders(piece)
            neighbours = [
                other
                for other in borders
                if other
                and (change == AUTO or other is self.largest[other.old])
                and self._parcels[other.old].cadastre == self._parcels[piece.old].cadastre
            ]
            if neighbours and (change == MOVE or self._is_bay(piece, list(borders))):
                if change == AUTO:
                    self.joined.append(piece)
                yield piece, max(neighbours, key=borders.__getitem__)

    def _borders(self, piece: Piece) -> dict[Piece | None, float]:
        """Return the length of old boundary that a piece shares with each other piece, or with
        none."""
        lengths: dict[Piece | None, float] = defaultdict(float)
        for edge in piece.edges:
            if not self._overlay.is_new(edge):
                lengths[self._overlay.beyond(edge)] += edge.length
        return lengths

    def _is_bay(self, piece: Piece, borders: list[Piece | None]) -> bool:
        """Return whether the piece is a bay in the boundary with one neighbour. A plot that
        fronts on a road or a stream is none."""
        if len(borders) > 1 or borders[0] is None or self._is_plain_cut(piece):
            return False
        return self._parcels[piece.old].is_way or not self._parcels[borders[0].old].is_way

    def _is_plain_cut(self, piece: Piece) -> bool:
        """Return whether straight lines from boundary to boundary cut the piece off. A line that
        straightens a boundary between two of its old corners is no such cut."""
        overlay = self._overlay
        cuts = [edge for edge in piece.edges if overlay.is_new(edge)]
        on_boundary = {z for edge in piece.edges if not overlay.is_new(edge) for z in edge[:2]}
        ends = [z for edge in cuts for z in overlay.segments[overlay.drawn[edge]][:2]]
        is_straight = all(z in on_boundary for edge in cuts for z in edge[:2])
        return is_straight and not all(z in overlay.old_corners for z in ends)

    def _number(self, clusters: list[list[Piece]]) -> None:
        """The largest piece of a parcel keeps its number, and of several such the largest. Where
        that went to another parcel, the largest remainder does."""
        heirs, fresh = {}, []
        for cluster in clusters:
            keepers = [piece for piece in cluster if piece is self.largest[piece.old]]
            keepers = [p for p in keepers if self._may_keep_number(p, cluster)]
            lead = max(keepers or cluster, key=lambda piece: piece.area)
            if keepers:
                heirs[lead.old] = cluster
            else:
                fresh.append((lead.old, cluster))
        for old, cluster in list(fresh):
            is_remainder = all(piece.old == old for piece in cluster)
            if old not in heirs and is_remainder and self._may_keep_number(cluster[0], cluster):
                heirs[old] = cluster
                fresh.remove((old, cluster))
        for old, cluster in heirs.items():
            self.numbers.update(dict.fromkeys(cluster, self._parcels[old].number))
        # Buildings choose first, so that a reserved building plot goes to one of them.
        fresh.sort(key=lambda pair: self.built_on.isdisjoint(pair[1]))
        for at, (old, cluster) in enumerate(fresh):
            parcel = self._parcels[old]
            taken = self._taken(parcel.cadastre)
            waiting = sum(other == old for other, _ in fresh[at:])
            if plot := self._plot_number(cluster, parcel, waiting):
                self.numbers.update(dict.fromkeys(cluster, plot))
                continue
            if old in heirs and not stem_and_subdivision(parcel.number)[1]:
                number = taken.take(parcel.number, is_remainder=True)
                self.first_subdivisions[number] = parcel.number
                self.numbers.update(dict.fromkeys(heirs.pop(old), number))
            self.numbers.update(dict.fromkeys(cluster, taken.take(parcel.number)))

    def _may_keep_number(self, piece: Piece, cluster: list[Piece]) -> bool:
        """A new building's plot leaves the old number to the land, even if it is the larger."""
        return self.built_on.isdisjoint(cluster) or is_building_plot(
            self._parcels[piece.old].number
        )

    def _plot_number(self, cluster: list[Piece], parcel: Parcel, waiting: int) -> str:
        """Return the number of a building plot for land that gets a building, or else nothing.

        A closed outline also takes a reserved plot, if the other reserved numbers are too few for
        the pieces of its parcel that are `waiting` for one.
        """
        taken = self._taken(parcel.cadastre)
        if is_building_plot(parcel.number):
            return ""
        if not self.built_on.isdisjoint(cluster):
            return taken.take_plot(only_reserved=False)
        is_closed = self._guesses_plots and not self._enclosed.isdisjoint(cluster)
        if is_closed and taken.count_reserved(parcel.number) < waiting:
            return taken.take_plot(only_reserved=True)
        return ""
