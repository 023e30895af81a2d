"""How errors stand against their limits."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Floats
from ...core.documents import Figure
from ...core.i18n import tr
from ...core.rules.decrees import AT_THE_LIMIT
from ..layers.styles import BLUE, GREY, RED
from . import svg

_BINS, _PER_LIMIT = 15, 10
_LEFT, _STEP, _BASE, _TALLEST = 8.0, 11.0, 48.0, 36.0


def limit_histogram(error: Floats, limit: Floats) -> Figure:
    """Return a bar chart of errors by tenths of their limits. Those over the limit are red."""
    share = (error - AT_THE_LIMIT) / np.maximum(limit, AT_THE_LIMIT)
    bins = np.clip(np.floor(share * _PER_LIMIT), 0, _BINS - 1).astype(int)
    counts = np.bincount(bins, minlength=_BINS)
    elements = [svg.path([(_LEFT, _BASE), (_LEFT + _BINS * _STEP, _BASE)])]
    for index, count in enumerate(counts.tolist()):
        left, top = _LEFT + index * _STEP, _BASE - _TALLEST * count / max(counts.max(), 1)
        colour = BLUE if index < _PER_LIMIT else RED
        right = left + _STEP - 0.5
        if count:
            bar = [(left + 0.5, _BASE), (left + 0.5, top), (right, top), (right, _BASE)]
            elements.append(svg.path(bar, colour, fill=colour))
            elements.append(svg.text(left + _STEP / 2, top - 1, str(count), "middle"))
        elements.append(svg.text(left, _BASE + 4, str(100 * index // _PER_LIMIT), "middle"))
    elements.append(svg.text(_LEFT + _BINS * _STEP, _BASE + 4, "∞ %", "middle"))
    for index, name, colour in (
        (_PER_LIMIT // 2, tr("half the limit"), GREY),
        (_PER_LIMIT, tr("limit"), RED),
    ):
        x = _LEFT + index * _STEP
        elements += [
            svg.path([(x, 5), (x, _BASE)], colour, dashed=True),
            svg.text(x, 3.5, name, "middle", colour),
        ]
    return Figure(
        svg.canvas(_BASE + 6, elements), tr("Number of errors by their share of the limit.")
    )
