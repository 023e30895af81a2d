"""The hachures of a slope: long and short strokes in turn, from its top down to its foot."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from math import ceil

import numpy as np

from .figures import Knot, Knots, chords_of

WIDEST_SLOPE = 30.0  # metres from the top to the foot
_LONGEST_SIDE = 500.0  # metres; a longer side comes from a wrong point
_LEAST_FALL = 0.05  # per metre; a foot that lies no lower belongs to the next slope up
_CELL = WIDEST_SLOPE / 2

_Side = tuple[complex, complex, float, float]


class SlopeFeet:
    """Finds where the strokes from a top meet a foot. Each is square to the top."""

    def __init__(self, feet: Iterable[Knots]) -> None:
        self._cells: dict[tuple[int, int], list[_Side]] = defaultdict(list)
        for foot in feet:
            for side in _short_sides(foot):
                self._cells[_cell_of((side[0] + side[1]) / 2)].append(side)
        self._around: dict[tuple[int, int], np.ndarray] = {}

    def hachures(self, top: Knots, spacing: float) -> list[tuple[Knot, Knot]]:
        """Return the strokes of a top, `spacing` metres apart. Every other one goes half way."""
        starts: dict[tuple[int, int], list[tuple[complex, complex, float, float]]]
        starts, ahead, count = defaultdict(list), spacing / 2, 0
        for start, end, low, high in _short_sides(top):
            length = abs(end - start)
            while ahead < length:
                share, count = ahead / length, count + 1
                place, normal = start + (end - start) * share, 1j * (end - start) / length
                h = low + (high - low) * share
                starts[_cell_of(place)].append((place, normal, h, 1.0 if count % 2 else 0.5))
                ahead += spacing
            ahead -= length
        return [stroke for cell, rays in starts.items() for stroke in self._strokes(cell, rays)]

    def _strokes(
        self, cell: tuple[int, int], rays: list[tuple[complex, complex, float, float]]
    ) -> Iterator[tuple[Knot, Knot]]:
        if cell not in self._around:
            near = ((cell[0] + i, cell[1] + j) for i in range(-3, 4) for j in range(-3, 4))
            sides = [side for key in near for side in self._cells.get(key, ())]
            self._around[cell] = np.array(sides, complex).reshape(-1, 4).T
        first, second, low, high = self._around[cell]
        if not first.size:
            return
        place, normal, h, _ = np.array(rays, complex).T[:, :, None]
        a, b = (first - place) / normal, (second - place) / normal  # the ray is the real axis
        with np.errstate(all="ignore"):
            share = a.imag / (a.imag - b.imag)
            reach = a.real + (b.real - a.real) * share
            fall = (h - low - (high - low) * share).real
            is_hit = (share >= 0) & (share <= 1) & (np.abs(reach) <= WIDEST_SLOPE) & (reach != 0)
            # Heights that are missing, or all the same, say nothing against a foot.
            is_hit &= ~(fall < _LEAST_FALL * np.abs(reach)) | (fall == 0)
        rank = np.abs(reach) + np.where(fall == 0, WIDEST_SLOPE, 0)
        nearest = np.where(is_hit, rank, np.inf).argmin(axis=1)
        found = (values[np.arange(len(rays)), nearest].tolist() for values in (is_hit, reach, fall))
        for (start, way, top, part), hits, far, down in zip(rays, *found):
            if hits:
                yield Knot(start, top), Knot(start + way * far * part, top - down * part)


def _cell_of(place: complex) -> tuple[int, int]:
    return int(place.real // _CELL), int(place.imag // _CELL)


def _short_sides(line: Knots) -> Iterator[_Side]:
    """Yield a line in straight pieces that are no longer than a cell, with their heights."""
    knots = chords_of(line)
    for start, end in zip(knots, knots[1:]):
        along, rise = end.place - start.place, end.h - start.h
        count = ceil(abs(along) / _CELL) if abs(along) <= _LONGEST_SIDE else 0
        for a, b in ((step / count, (step + 1) / count) for step in range(count)):
            yield (
                start.place + along * a,
                start.place + along * b,
                start.h + rise * a,
                start.h + rise * b,
            )
