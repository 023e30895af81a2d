"""Straights, arcs and clothoids as one formula, on arrays.

Places are X + iY. A curvature is 1/R, positive to the right, and changes evenly along an element:

    t(s) = t0 + k0 s + (k1 - k0) s² / 2L        z(s) = z0 + ∫ exp(i t(u)) du
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from math import ceil
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Floats, Integers, counting
from ..i18n import tr_later

STRAIGHT, ARC, CLOTHOID = tr_later("straight"), tr_later("arc"), tr_later("clothoid")

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(16)
_PANEL_TURN = 2.0  # radians; up to it, the 16 nodes err by under 1e-15 of the length


class Element(NamedTuple):
    """One straight, arc or clothoid, which leaves `start` along the bearing `heading`."""

    start: complex
    heading: float
    length: float
    curvature: float = 0.0
    end_curvature: float = 0.0

    @property
    def kind(self) -> str:
        """`STRAIGHT`, `ARC` or `CLOTHOID`, as its two curvatures tell."""
        if self.curvature != self.end_curvature:
            return CLOTHOID
        return ARC if self.curvature else STRAIGHT

    @property
    def turn(self) -> float:
        """The change of bearing from its start to its end, in radians."""
        return self.length * (self.curvature + self.end_curvature) / 2

    @property
    def end(self) -> complex:
        """The place where it ends. For many elements, `Elements.ends` is quicker."""
        return complex(Elements.of([self]).ends[0])


@dataclass(frozen=True)
class Elements:
    """The fields of `Element` as arrays. Every length is positive.

    A `reach` is a distance along the element whose index stands beside it.
    """

    start: Floats
    heading: Floats
    length: Floats
    curvature: Floats
    end_curvature: Floats

    @classmethod
    def of(cls, elements: Iterable[Element]) -> Elements:
        """Gather single elements, at least one, into arrays."""
        start, *others = zip(*elements)
        return cls(np.array(start, complex), *(np.array(values, float) for values in others))

    @classmethod
    def joined(cls, parts: Sequence[Elements]) -> Elements:
        """Put several rows of elements one after another. They need not meet."""
        return cls(*map(np.concatenate, zip(*(vars(part).values() for part in parts))))

    @classmethod
    def between(
        cls, start: Floats, end: Floats, length: Floats, curvature: Floats, end_curvature: Floats
    ) -> Elements:
        """Make elements that leave each start so that their chords point to each end."""
        chords = cls(0 * start, 0 * length, length, curvature, end_curvature).ends
        heading = np.angle((end - start) * chords.conj())
        return cls(start, heading, length, curvature, end_curvature)

    def __len__(self) -> int:
        return len(self.length)

    def taken(self, index: Integers) -> Elements:
        """Return the elements with these indexes, in that order."""
        return Elements(*(values[index] for values in vars(self).values()))

    def each(self) -> list[Element]:
        """Return the elements one by one, for code that does not work on arrays."""
        return list(map(Element, *(values.tolist() for values in vars(self).values())))

    @property
    def ends(self) -> Floats:
        """The place where each element ends, which need not be the next one's start."""
        return self.places(np.arange(len(self)), self.length)

    @property
    def end_heading(self) -> Floats:
        """The bearing at the end of each element, not reduced to a full circle."""
        return self.bearings(np.arange(len(self)), self.length)

    @property
    def sharpest(self) -> Floats:
        """The largest curvature of each element, without its sign."""
        return np.maximum(np.abs(self.curvature), np.abs(self.end_curvature))

    def curvatures(self, index: Integers, reach: Floats) -> Floats:
        """Return 1/R at each reach, positive to the right."""
        return self.curvature[index] + self._rate(index) * reach

    def bearings(self, index: Integers, reach: Floats) -> Floats:
        """Return the bearing of the tangent at each reach, not reduced to a full circle."""
        mean = self.curvature[index] + self._rate(index) * reach / 2
        return self.heading[index] + mean * reach

    def places(self, index: Integers, reach: Floats, offset: Any = None) -> Floats:
        """Return the place at each reach, or `offset` to the right of it."""
        curvature, rate = self.curvature[index], self._rate(index)
        half_turn = curvature * reach / 2
        local = reach * np.sinc(half_turn / np.pi) * np.exp(1j * half_turn)
        if (spiral := rate != 0).any():
            local[spiral] = _clothoid(curvature[spiral], rate[spiral], reach[spiral])
        local *= np.exp(1j * self.heading[index])
        if offset is not None:
            local += offset * 1j * np.exp(1j * self.bearings(index, reach))
        return self.start[index] + local

    def parts(self, index: Integers, reach: Floats, length: Floats) -> Elements:
        """Return the part of each element that starts at its reach and has this length."""
        is_to_end = np.isclose(reach + length, self.length[index], rtol=1e-14, atol=0)
        last = self.curvatures(index, reach + length)
        return Elements(
            self.places(index, reach),
            self.bearings(index, reach),
            length,
            self.curvatures(index, reach),
            np.where(is_to_end, self.end_curvature[index], last),  # a straight's 0 stays exact
        )

    def divided(self, counts: Floats) -> tuple[Elements, Integers, Floats]:
        """Cut each element into at least so many equal parts, and return those with the index
        and the reach of each."""
        counts = np.maximum(np.ceil(counts), 1).astype(np.intp)
        index, rank = counting(counts)
        length = (self.length / counts)[index]
        return self.parts(index, rank * length, length), index, rank * length

    def _rate(self, index: Integers) -> Floats:
        return (self.end_curvature[index] - self.curvature[index]) / self.length[index]


def _clothoid(curvature: Floats, rate: Floats, reach: Floats) -> Floats:
    """Return places on clothoids in the frame of their starts, by Gauss and Legendre."""
    sharpest = np.maximum(np.abs(curvature), np.abs(curvature + rate * reach))
    panels = max(1, ceil(float((sharpest * np.abs(reach)).max()) / _PANEL_TURN))
    total = np.zeros(len(reach), complex)
    for panel in range(panels):
        along = np.outer(reach / panels, panel + (_NODES + 1) / 2)
        turn = (curvature[:, None] + rate[:, None] * along / 2) * along
        total += (np.exp(1j * turn) * _WEIGHTS).sum(axis=1)
    return total * reach / (2 * panels)
