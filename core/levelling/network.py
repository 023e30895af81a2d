"""Several runs as one network: a height difference for each section between benchmarks."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from math import sqrt

from ..adjustment import kinds
from ..adjustment.adjusting import adjust
from ..adjustment.network import MM, Measure, Network, NetworkPoint, Progress, Role
from ..adjustment.results import Adjustment
from ..errors import KrovakError
from ..i18n import label, tr
from ..text import listed
from .benchmarks import Levelled
from .closures import Section, balance, sections
from .solution import LevellingSolution


@dataclass(frozen=True)
class LevelNetwork:
    """`sections` stand beside the network's measures."""

    network: Network
    sections: list[Section]

    @property
    def has_unknowns(self) -> bool:
        return any(point.height is Role.ADJUSTED for point in self.network.points.values())


def network_of(solution: LevellingSolution, deviation: float) -> LevelNetwork:
    """`deviation` is that of a kilometre, or of one set-up where those share a misclosure."""
    if not deviation > 0:
        raise KrovakError(tr("{name} must be positive.", name=label("DEVIATION")))
    found = [section for one in solution.runs for section in _open_sections(one)]
    network = Network(solution.book.name, sigma0=deviation / MM, is_apart=True)
    for section in found:
        size = (
            (section.length or 0) / 1000
            if solution.settings.by_length
            else section.last - section.first
        )
        if not size:
            raise KrovakError(
                tr(
                    "Run {run} has no length to weigh it by. Give its distances, or share by "
                    "set-ups.",
                    run=section.levelled.run.number,
                )
            )
        lines = tuple(end.line for end in section.ends)
        sigma = deviation * sqrt(size)
        network.measures.append(
            Measure(kinds.HEIGHT_DIFFERENCE, *section.marks, section.rise, sigma, lines)
        )
    fixed = _fixed(solution, found)
    for mark in (mark for section in found for mark in section.marks):
        role = Role.FIXED if mark in fixed else Role.ADJUSTED
        network.points[mark] = NetworkPoint(z=fixed.get(mark), height=role)
    return LevelNetwork(network, found)


def adjust_runs(solution: LevellingSolution, net: LevelNetwork, progress: Progress) -> Adjustment:
    """The benchmarks take their adjusted heights, and the runs are balanced between them."""
    result = adjust(net.network, progress)
    if result.lost_points:
        raise KrovakError(
            tr(
                "The adjustment cannot determine {numbers}. Check DEVIATION and the distances.",
                numbers=listed(list(result.lost_points)),
            )
        )
    heights = {mark: point.z for mark, point in net.network.points.items()}
    heights.update((mark, point.z) for mark, point in result.points.items())
    for one in solution.runs:
        held = {at: z for at, mark in one.marks.items() if (z := heights.get(mark)) is not None}
        if held:
            balance(one, held, solution.settings.by_length)
        for at, mark in one.marks.items():
            one.chain[at].sigma = result.points[mark].sigma_z if mark in result.points else None
    suspects = {index for one in result.suspects for index in (one.index, *one.rivals)}
    for index, section in enumerate(net.sections):
        if result.redundancies[index] > 1e-6:
            section.judge(index not in suspects)
    _tell_apart(solution)
    return result


def _open_sections(one: Levelled) -> Iterator[Section]:
    """A loop is no height difference, so it is parted at a turning point."""
    for section in sections(one, sorted(one.marks)):
        if section.marks[0] == section.marks[1] and section.last - section.first > 1:
            middle = (section.first + section.last) // 2
            one.marks[middle] = one.chain[middle].unique_name
    return (s for s in sections(one, sorted(one.marks)) if s.marks[0] != s.marks[1])


def _fixed(solution: LevellingSolution, found: list[Section]) -> dict[str, float]:
    """The known heights. A part of the network that has none keeps those keyed into the
    instrument at both ends of a run, or else that of its first start."""
    fixed, keyed = {}, dict[str, float]()
    for one in solution.runs:
        for at, mark in one.marks.items():
            if (known := one.chain[at].known) is not None:
                fixed[mark] = known
        start, end = one.run.start_height, one.run.end_height
        if start is not None and end is not None and not one.is_loop:
            keyed.setdefault(one.marks[0], start)
            keyed.setdefault(one.marks[len(one.chain) - 1], end)
    for first, part in _parts(found):
        if part.isdisjoint(fixed):
            held = {mark: height for mark, height in keyed.items() if mark in part}
            held = held or {first.marks[0]: first.ends[0].balanced}
            fixed.update(held)
            solution.warnings.append(
                tr(
                    "The part of the network with run {run} has no known point. These heights "
                    "were held: {heights}.",
                    run=first.levelled.run.number,
                    heights=listed([f"{mark} = {height:.4f}" for mark, height in held.items()]),
                )
            )
    return fixed


def _parts(found: list[Section]) -> Iterator[tuple[Section, set[str]]]:
    """The first section and the marks of each connected part."""
    neighbours, seen = defaultdict[str, set[str]](set), set[str]()
    for section in found:
        for mark in section.marks:
            neighbours[mark].update(section.marks)
    for section in found:
        part, new = set[str](), set(section.marks) - seen
        while new:
            part |= new
            new = {other for mark in new for other in neighbours[mark]} - part
        seen |= part
        if part:
            yield section, part


def _tell_apart(solution: LevellingSolution) -> None:
    runs_of = defaultdict(set)
    for one in solution.runs:
        for at, height in enumerate(one.chain):
            if at not in one.marks and height.key and not height.key.isdigit():
                runs_of[height.point].add(one.run.number)
    if shared := [name for name, runs in runs_of.items() if len(runs) > 1]:
        solution.warnings.append(
            tr(
                "These stand inside several runs, but were taken as turning points: {numbers}. "
                "Name in BENCHMARKS those that join the runs.",
                numbers=listed(shared),
            )
        )
