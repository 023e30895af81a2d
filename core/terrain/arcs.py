"""The arcs of a breakline or a boundary as chords."""

from __future__ import annotations

from cmath import phase
from math import acos, ceil, pi, tau

import numpy as np

from ..arrays import Floats

SAGITTA = 0.01  # metres between a chord and its arc


def chords(places: Floats) -> Floats:
    """Return a string of arcs, each through three rows of east, north and height, as a line.

    The given vertices stay, and heights run evenly along the arc from each to the next.
    """
    rows = [places[:1]]
    for first in range(0, len(places) - 2, 2):
        three = places[first : first + 3]
        middle, end = (complex(*(row[:2] - three[0, :2])) for row in three[1:])
        twice_area = (middle.conjugate() * end).imag
        if (end and abs(twice_area) <= 1e-6 * abs(end)) or not middle:
            rows.append(three[1:])
            continue
        centre = middle / 2  # of a whole circle, whose middle vertex is opposite its start
        if end:
            centre = (abs(middle) ** 2 * end - abs(end) ** 2 * middle) / (2j * twice_area)
        step = 2 * acos(max(1 - SAGITTA / abs(centre), 0))
        for start, stop, low, high in zip((0, middle), (middle, end), three, three[1:]):
            turn = phase((stop - centre) / (start - centre)) % tau if end else pi
            turn -= tau if twice_area < 0 else 0
            part = np.linspace(0, 1, ceil(abs(turn) / max(step, 1e-4)) + 1)[1:-1]
            on = complex(*three[0, :2]) + centre + (start - centre) * np.exp(1j * turn * part)
            heights = low[2] + part * (high[2] - low[2])
            rows += [np.column_stack((on.real, on.imag, heights)), high[None]]
    return np.vstack(rows)
