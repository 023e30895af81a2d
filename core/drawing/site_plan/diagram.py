"""The diagram that shows on each sheet how all of them lie."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..geometry import PaperBox
from ..page_parts import own_place
from ..paging import MapPage
from ..scene import Course

_SIZE = complex(900, 360)  # tenths of a millimetre
_MOST_LINES = 2000  # of the drawing; the longest are enough to recognise it


def sheet_diagram(pages: Sequence[MapPage], own: int, focus: Sequence[Course]) -> str:
    """Return an SVG of the numbered sheets over the `focus`. That of the index `own` is shaded."""
    grounds = [page.view.ground for page in pages]
    whole = PaperBox.around([1j * corner for ground in grounds for corner in ground])
    factor = 0.96 * min(_SIZE.real / whole.size.real, _SIZE.imag / whole.size.imag)

    def spot(place: complex) -> complex:
        return _SIZE / 2 + (1j * place - whole.middle) * factor

    def path(lines: Sequence[Course], look: str) -> str:
        spots = (np.round(list(map(spot, line))).tolist() for line in lines)
        steps = ([z for z, last in zip(line, [None, *line]) if z != last] for line in spots)
        moves = "".join("M" + " ".join(f"{z.real:g},{z.imag:g}" for z in line) for line in steps)
        return f'<path d="{moves}" {look}/>'

    lines = sorted((line for line in focus if len(line) > 1), key=len)[-_MOST_LINES:]
    letters = min(32.0, 0.6 * factor * min(min(g.size.real, g.size.imag) for g in grounds))
    parts = [
        path([grounds[own].outline], 'fill="#dddddd"'),
        path(lines, 'fill="none" stroke="#888888"'),
        path([ground.outline for ground in grounds], 'fill="none" stroke="#000" stroke-width="2"'),
    ]
    for number, ground in enumerate(grounds, 1):
        base = spot(own_place(ground, grounds)) + 0.36j * letters
        parts.append(
            f'<text x="{base.real:.0f}" y="{base.imag:.0f}" font-size="{letters:.0f}" '
            f'font-family="Arial" text-anchor="middle">{number}</text>'
        )
    box = f'viewBox="0 0 {_SIZE.real:g} {_SIZE.imag:g}"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {box}>{"".join(parts)}</svg>'
