"""Which pieces make one new parcel, and its number. The cadastral office allots the numbers
(§ 83), so all this is a proposal, after § 36 of decree 357/2013 Sb."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence

from ...i18n import tr_later
from ..geometry.overlay import Overlay, Piece, connected
from ..parcels import Parcel, stem_and_subdivision
from .taken_numbers import TakenNumbers

AUTO = "auto"
DIVIDE, MOVE, MERGE = tr_later("divide"), tr_later("move"), tr_later("merge")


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
    ) -> None:
        """`taken` gives the numbers of a cadastral area."""
        self._overlay, self._parcels, self._taken = overlay, parcels, taken
        self.largest = {piece.old: piece for piece in reversed(overlay.pieces)}
        self.joined: list[Piece] = []
        self.numbers: dict[Piece, str] = {}
        self.first_subdivisions: dict[str, str] = {}
        self._number(connected(overlay.pieces, self._joints(change)))

    def _joints(self, change: str) -> Iterator[tuple[Piece, Piece]]:
        """Yield the pairs of pieces that belong to one new parcel under this kind of change."""
        overlay = self._overlay
        enclosed = overlay.enclosed() if change == AUTO else set()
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
            lead = max(keepers or cluster, key=lambda piece: piece.area)
            if keepers:
                heirs[lead.old] = cluster
            else:
                fresh.append((lead.old, cluster))
        for old, cluster in list(fresh):
            if old not in heirs and all(piece.old == old for piece in cluster):
                heirs[old] = cluster
                fresh.remove((old, cluster))
        for old, cluster in heirs.items():
            self.numbers.update(dict.fromkeys(cluster, self._parcels[old].number))
        for old, cluster in fresh:
            parcel = self._parcels[old]
            taken = self._taken(parcel.cadastre)
            if old in heirs and not stem_and_subdivision(parcel.number)[1]:
                number = taken.take(parcel.number, is_remainder=True)
                self.first_subdivisions[number] = parcel.number
                self.numbers.update(dict.fromkeys(heirs.pop(old), number))
            self.numbers.update(dict.fromkeys(cluster, taken.take(parcel.number)))
