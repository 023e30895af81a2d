"""The survey on a measuring sketch, after section 2.2 of Ratiborský's Geodézie 20.

The network is red, and the detail points are black with their own numbers.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..geometry import PaperBox, runs_in
from ..labelling import SetLabel
from ..page import BLACK, CAPITAL, RED, WHITE, Inscription, PaperPage, Stroke, TextWidth
from ..page_parts import labelled
from ..scene import OF_POINT, LabelWord, MapLabel, MapScene, MapSign, circle_of
from ..viewport import Linework, SceneIndex, Viewport

CONTROL, AUXILIARY, DETAIL = "control", "auxiliary", "detail"
MOST_SKETCHED = 5000  # points
_SIDE, _RAY = Stroke((), 0.18, RED, (5, 1, 0.3, 1)), Stroke((), 0.13, RED, (2, 1))
# The diameter of a mark, the height of its digits, and their colour.
_LOOKS = {CONTROL: (2.0, 4.0, RED), AUXILIARY: (1.5, 2.0, RED), DETAIL: (0.5, 1.6, BLACK)}
_ON_SIGHT, _FROM_FRAME = 1.0, 3.0  # the cost of a label there; millimetres left after an arrow


@dataclass(frozen=True)
class SketchedPoint:
    """A point with its `number` as it is printed. `role` is CONTROL, AUXILIARY or DETAIL."""

    number: str
    place: complex
    role: str


@dataclass(frozen=True)
class SketchedNetwork:
    """The `points` by their keys, and the `sights` as the keys of a station and of its target."""

    points: Mapping[str, SketchedPoint]
    sights: Sequence[tuple[str, str]] = ()

    @property
    def focus(self) -> list[complex]:
        """The places that must get onto a sheet. A given point that was only sighted need not."""
        stations = {station for station, _ in self.sights}
        near = [p.place for key, p in self.points.items() if p.role != CONTROL or key in stations]
        return near or [point.place for point in self.points.values()]

    @property
    def measured_twice(self) -> set[str]:
        """The keys of the detail points that were sighted from more than one station."""
        counts = Counter(target for _, target in set(self.sights))
        return {key for key, n in counts.items() if n > 1 and self.points[key].role == DETAIL}

    def lines(self) -> Iterator[tuple[str, str, Stroke]]:
        """Yield the ends and the look of each line. One measured from both its ends is a side."""
        sights = dict.fromkeys(s for s in self.sights if self.points[s[1]].role != DETAIL)
        for station, target in sights:
            if (target, station) not in sights:
                yield station, target, _RAY
            elif station < target:
                yield station, target, _SIDE

    def legend(self) -> dict[str, MapSign]:
        """Return a sample of each thing that is drawn, by the key of its words."""
        roles, pens = {p.role for p in self.points.values()}, [pen for *_, pen in self.lines()]
        samples = {role: _mark(role) for role in _LOOKS if role in roles}
        if self.measured_twice:
            digits = Inscription(-1.2 + 0.6j, "12", _LOOKS[DETAIL][1] / CAPITAL)
            samples["twice"] = MapSign((Stroke([-1.3 + 1j, 1.3 + 1j], 0.13),), 0j, (digits,))
        for key, pen in (("side", _SIDE), ("ray", _RAY)):
            if pen in pens:
                samples[key] = MapSign((replace(pen, spots=[-4.5, 4.5]),), 0j)
        return samples


@dataclass
class SketchedSheet:
    """What a sheet gets over its map. `unnumbered` are the numbers that found no room."""

    page: PaperPage = field(default_factory=lambda: PaperPage(0, 0))
    labels: list[SetLabel] = field(default_factory=list)
    unnumbered: list[str] = field(default_factory=list)


def sketched_sheet(
    network: SketchedNetwork,
    under: MapScene,
    view: Viewport,
    barred: Sequence[PaperBox],
    width: TextWidth,
) -> SketchedSheet:
    """Draw the network and number the points, clear of the map `under` them and of some boxes.

    A sight that leaves the sheet ends in an arrow, with the number of the point that it goes to.
    """
    below = SceneIndex(under).linework(view)
    work, labels = Linework(lines=below.lines, marks=below.marks), []
    for *keys, pen in network.lines():
        ends = [network.points[key] for key in keys]
        spots = view.spots([end.place for end in ends])
        is_shown = view.frame.holds(spots)
        frame = view.frame if is_shown.all() else view.frame.grown(-_FROM_FRAME)
        for run in runs_in(spots, frame) if spots[0] != spots[1] else ():
            work.strokes.append(replace(pen, spots=run))
            work.lines.append((run, _ON_SIGHT))
            for at in np.flatnonzero(~is_shown).tolist() if run[0] != run[-1] else ():
                tip, back = run[-at], (run[at - 1] - run[-at]) / abs(run[0] - run[-1])
                barbs = [tip + back * (3 + 0.7j), tip, tip + back * (3 - 0.7j)]
                work.strokes.append(Stroke(barbs, colour=RED))
                work.lines.append((barbs, 3.0))
                far = SketchedPoint(ends[at].number, view.place(tip + 4 * back), AUXILIARY)
                labels.append(_number("", far))
    for key, point in network.points.items():
        if view.frame.holds(view.spot(point.place)):
            work.add_sign(_mark(point.role), view.spot(point.place), 1)
            labels.append(_number(key, point))
    labeller = labelled(view, work, labels, barred, width)
    sheet = SketchedSheet(labels=labeller.placed, unnumbered=[t.text for t in labeller.unplaced])
    sheet.page.strokes, twice = work.strokes, network.measured_twice
    for placed in labeller.placed:
        sheet.page.strokes += placed.strokes
        sheet.page.texts += placed.texts
        if placed.label.key in twice:
            sheet.page.strokes.append(Stroke([z + 0.15j for z in placed.box.outline[2:4]], 0.13))
    return sheet


def _mark(role: str) -> MapSign:
    diameter, _, colour = _LOOKS[role]
    ring = Stroke(circle_of(diameter / 2), 0.18, colour, fill=colour if role == DETAIL else WHITE)
    return MapSign((ring,), diameter * (0.625 + 0.625j))


def _number(key: str, point: SketchedPoint) -> MapLabel:
    diameter, digits, colour = _LOOKS[point.role]
    if len(point.number) > len("4001"):  # a full number would hide a house
        digits = min(digits, _LOOKS[AUXILIARY][1])
    words = (LabelWord(point.number, colour),)
    return MapLabel(key, OF_POINT, words, digits / CAPITAL, [[point.place]], radius=diameter / 2)
