"""The straight line that cuts a given area off a parcel.

A family of lines has one parameter, an offset or an angle. The area on the left of a line is a
continuous function of it, whose roots are bracketed by samples and then bisected.
"""

from __future__ import annotations

from cmath import rect
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from math import tau

import numpy as np

from ..arrays import Floats
from ..errors import KrovakError
from ..findings import Finding, Location
from ..i18n import tr
from .geometry.edges import SNAP, Edge, straight, to_centimetres
from .geometry.overlay import NewLine, Overlay
from .geometry.shapes import (
    Polygon,
    edges_of,
    flattened,
    length_of,
    rounded_area,
    signed_area,
    surrounds,
)
from .parcels import Parcel

_SAGITTA = 2e-5  # metres; costs an arc of 100 m 0.001 m²
_SAMPLES = 360
_MOST_CORNERS = 200
_HALVINGS = 50
_MET = 1e-3  # m²


@dataclass(frozen=True)
class Division:
    """One way to cut the area off. The land that is cut off may lie in several `pieces`.

    The `lines` have their ends in centimetres, and the areas are those that they give.
    """

    lines: list[Edge]
    area: float
    remainder: float
    pieces: int


@dataclass(frozen=True)
class _Cut:
    area: float
    chords: list[tuple[complex, complex]]


_Family = Callable[[float], tuple[complex, complex]]  # a place on the line, and its direction


class Divider:
    """Finds the lines that cut `area` off a polygon, and refuses an area that it does not have.

    With `one_piece`, a line ends at the first outer boundary that it meets, and does not go on
    through the other arms of a concave parcel.
    """

    def __init__(
        self,
        polygon: Polygon,
        area: float,
        one_piece: bool = False,
        check_cancelled: Callable[[], None] = lambda: None,
    ) -> None:
        self._polygon, self._area, self._one_piece = polygon, area, one_piece
        self._rings = [flattened(ring, _SAGITTA) for ring in polygon]
        self._total = signed_area(edges_of([polygon]))
        self._check_cancelled = check_cancelled
        if not 0 < area < self._total:
            raise KrovakError(
                tr(
                    "The area to cut off must be over 0 and under the parcel's {total:.2f} m².",
                    total=self._total,
                )
            )
        corners = np.array([edge.start for edge in edges_of([polygon])])
        self._corners = corners[:: len(corners) // _MOST_CORNERS + 1]

    def parallel_to(self, start: complex, end: complex) -> list[Division]:
        """Return the divisions parallel to this line, first with the area at the nearer end."""
        along = (end - start) / abs(end - start)
        across = ((self._rings[0] - start) / along).imag
        if across.max() + across.min() > 0:
            along, across = -along, -across
        divisions = []
        for side in (1, -1):

            def family(offset: float, side: int = side) -> tuple[complex, complex]:
                return start + 1j * along * offset, side * along

            even = np.linspace(across.min() - SNAP, across.max() + SNAP, _SAMPLES)
            samples = _with_events(even, ((self._corners - start) / along).imag)
            divisions += self._divisions(family, samples[::-side], None)
        return self._required(divisions)

    def through(self, place: complex) -> list[Division]:
        """Return the divisions through a place: those of the fewest pieces first, then the
        shortest."""

        def family(angle: float) -> tuple[complex, complex]:
            return place, rect(1, angle)

        events = np.angle(self._corners - place)
        samples = _with_events(
            np.linspace(0, tau, _SAMPLES), np.append(events, events + tau / 2) % tau
        )
        divisions = self._divisions(family, samples, place)
        if not divisions and not self._one_piece:
            divisions = self._near_an_extreme(family, samples)
        ranked = sorted(
            divisions, key=lambda division: (division.pieces, round(length_of(division.lines), 2))
        )
        return self._required(ranked)

    def _near_an_extreme(self, family: _Family, angles: Floats) -> list[Division]:
        """Search near the least area that a line can cut off, which lies between two samples."""

        def cut(angle: float) -> _Cut:
            return self._cuts(family, None, angle)[0]

        best = min(angles.tolist(), key=lambda angle: cut(angle).area)
        step = tau / _SAMPLES
        for _ in range(_HALVINGS):
            best = min((best, best - step, best + step), key=lambda angle: cut(angle).area)
            step /= 2
        least = cut(best).area
        if not least - _MET < self._area < self._total - least + _MET:
            raise KrovakError(
                tr(
                    "A line through this point cuts off {least:.0f} to {most:.0f} m². Choose "
                    "another point or area.",
                    least=np.ceil(least - _MET),
                    most=np.floor(self._total - least + _MET),
                )
            )
        extreme = best if self._area < self._total / 2 else best + tau / 2
        if abs(cut(extreme).area - self._area) < _MET:
            return list(filter(None, [self._rounded(cut(extreme))]))
        return self._divisions(family, extreme + np.array([-tau, 0, tau]) / 2, None)

    def _required(self, divisions: list[Division]) -> list[Division]:
        if not divisions:
            raise KrovakError(
                tr(
                    "No such line cuts off this area in one piece that is wider than the "
                    "rounding to centimetres. Choose another line, point or area."
                )
            )
        return divisions

    def _divisions(self, family: _Family, samples: Floats, pivot: complex | None) -> list[Division]:
        distinct: dict[tuple[frozenset[Edge], int], Division] = {}
        for cut in self._roots(partial(self._cuts, family, pivot), samples.tolist()):
            if division := self._rounded(cut):
                distinct.setdefault((frozenset(division.lines), round(division.area)), division)
        return list(distinct.values())

    def _roots(self, cuts: Callable[[float], list[_Cut]], samples: list[float]) -> Iterator[_Cut]:
        """Yield the cuts of the right area. Between two samples with as many cuts, each cut is
        followed by its place in the list."""
        sampled = list(map(cuts, samples))
        for low, high, before, after in zip(samples, samples[1:], sampled, sampled[1:]):
            for at, (first, last) in enumerate(zip(before, after)):
                is_under = first.area < self._area
                if len(before) != len(after) or is_under == (last.area < self._area):
                    continue
                since, until, cut = low, high, last
                for _ in range(_HALVINGS):
                    middle = (since + until) / 2
                    cut = next(iter(cuts(middle)[at:]), cut)
                    since, until = (
                        (middle, until) if (cut.area < self._area) == is_under else (since, middle)
                    )
                if abs(cut.area - self._area) < _MET:
                    yield cut

    def _cuts(self, family: _Family, pivot: complex | None, parameter: float) -> list[_Cut]:
        self._check_cancelled()
        origin, along = family(parameter)
        shell, *holes = (_Section((ring - origin) / along) for ring in self._rings)

        def cut(area: float, stops: list[float]) -> _Cut:
            places = [origin + along * stop for stop in sorted(stops)]
            return _Cut(area, list(zip(places[::2], places[1::2])))

        if not self._one_piece:
            sections = [shell, *holes]
            return [cut(sum(s.area for s in sections), [u for s in sections for u in s.stops])]
        cuts = []
        for at in range(0, len(shell.stops), 2):
            first, last = shell.stops[at : at + 2]
            ring, stops = shell.behind(at), [first, last]
            area = float((ring[:-1].conj() * ring[1:]).imag.sum() / 2)
            for hole in holes:
                if hole.stops and first < hole.stops[0] < last:
                    area, stops = area + hole.area, stops + hole.stops
                elif surrounds(ring, (hole.places[0] + hole.places[1]) / 2):
                    area += float((hole.places[:-1].conj() * hole.places[1:]).imag.sum() / 2)
            cuts.append((max(first, -last, 0), cut(area, stops)))
        # Of the arms that a line through a point crosses, only the nearest one counts.
        nearest = min((gap for gap, _ in cuts), default=0)
        return [arm for gap, arm in cuts if pivot is None or gap <= nearest + SNAP]

    def _rounded(self, cut: _Cut) -> Division | None:
        lines = [
            edge for chord in cut.chords for edge in straight(list(map(to_centimetres, chord)))
        ]
        overlay = Overlay([[self._polygon]], [NewLine("", lines)], self._check_cancelled)
        cutting = [e for e in overlay.drawn if overlay.is_new(e) and overlay.runs_forwards(e)]
        pieces = {overlay.left[edge] for edge in cutting}
        area = sum(piece.area for piece in pieces)
        remainder = sum(piece.area for piece in overlay.pieces) - area
        used = [overlay.segments[at] for at in sorted({overlay.drawn[edge] for edge in cutting})]
        return Division(used, area, remainder, len(pieces)) if pieces else None


def division_warnings(parcel: Parcel, division: Division) -> list[Finding]:
    """Warn of an area in several pieces, and of a parcel whose areas balancing may change."""
    causes = []
    if division.pieces > 1:
        causes.append(
            tr("The area lies in {count} pieces. For one, set ONE_PIECE.", count=division.pieces)
        )
    computed = rounded_area(edges_of(parcel.shape))
    if parcel.registered and abs(parcel.registered - computed) > 1:
        causes.append(
            tr(
                "It has {registered} m² in the register and {computed} m² in the map, so balancing "
                "may change these areas.",
                registered=parcel.registered,
                computed=computed,
            )
        )
    title = tr("Parcel {name}", name=parcel.number)
    location = Location(place=division.lines[0].at(0.5))
    return [Finding.warning(f"{title}: {cause}", parcel.number, location) for cause in causes]


class _Section:
    """A ring against the real axis: where it crosses, and its signed area above."""

    def __init__(self, places: Floats) -> None:
        self.places = places
        start, end = places[:-1], places[1:]
        above = start.imag > 0
        at = np.flatnonzero(above != (end.imag > 0))
        stops = start[at].real + (end - start)[at].real * start[at].imag / (start - end)[at].imag
        start, end = start.copy(), end.copy()
        end[at[above[at]]], start[at[~above[at]]] = stops[above[at]], stops[~above[at]]
        heights = np.maximum(start.imag, 0) + np.maximum(end.imag, 0)
        self.area = float(((start - end).real * heights).sum() / 2)
        order = np.argsort(stops)
        self.stops: list[float] = stops[order].tolist()
        self._sides: list[int] = at[order].tolist()

    def behind(self, at: int) -> Floats:
        """Return the ring that the chord from this stop to the next has on its left."""
        count, (back, out) = len(self.places) - 1, self._sides[at : at + 2]
        between = self.places[(out + 1 + np.arange((back - out) % count)) % count]
        first, last = self.stops[at : at + 2]
        return np.concatenate([[first, last], between, [first]])


def _with_events(samples: Floats, events: Floats) -> Floats:
    """Add a sample on each side of every corner, where the area may turn or jump."""
    return np.unique(np.concatenate([samples, events - 1e-7, events + 1e-7]))
