"""Which pieces make one new parcel, and its number. The cadastral office allots the numbers
(§ 83), so all this is a proposal, after § 36 of decree 357/2013 Sb."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from ...i18n import tr_later
from ..geometry.overlay import Overlay, Piece, connected
from ..parcels import Parcel, is_building_plot, parcel_number, stem_and_subdivision

AUTO = "auto"
DIVIDE, MOVE, MERGE = tr_later("divide"), tr_later("move"), tr_later("merge")
_LAST_SUBDIVISION = 999


class Proposal:
    """Proposes a parcel number for each piece, in `numbers`.

    `joined` are the pieces that were guessed to pass to a neighbour.
    """

    def __init__(
        self, overlay: Overlay, parcels: Sequence[Parcel], known: Iterable[Parcel], change: str
    ) -> None:
        """`known` are all parcels whose numbers are taken."""
        self._overlay, self._parcels = overlay, parcels
        self.largest = {piece.old: piece for piece in reversed(overlay.pieces)}
        self.joined: list[Piece] = []
        self._last: dict[tuple[str, str], int] = defaultdict(int)
        for parcel in known:
            stem, subdivision = stem_and_subdivision(parcel.number)
            key = parcel.cadastre, stem
            self._last[key] = max(self._last[key], subdivision, parcel.last_subdivision or 0)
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
            if old in heirs and not stem_and_subdivision(parcel.number)[1]:
                number = self._next(parcel)
                self.first_subdivisions[number] = parcel.number
                self.numbers.update(dict.fromkeys(heirs.pop(old), number))
            self.numbers.update(dict.fromkeys(cluster, self._next(parcel)))

    def _next(self, parcel: Parcel) -> str:
        """Take the next free subdivision of the parcel's stem, or after 999 a new stem."""
        stem = stem_and_subdivision(parcel.number)[0]
        if self._last[parcel.cadastre, stem] < _LAST_SUBDIVISION:
            self._last[parcel.cadastre, stem] += 1
            return parcel_number(stem, self._last[parcel.cadastre, stem])
        is_plot = is_building_plot(stem)
        stems = [
            int(digits)
            for cadastre, other in self._last
            if (cadastre, is_building_plot(other)) == (parcel.cadastre, is_plot)
            and (digits := other.rpartition(" ")[2][:9]).isdecimal()
        ]
        number = parcel_number(max(stems, default=0) + 1, None, is_plot)
        self._last[parcel.cadastre, number] = 0
        return number
