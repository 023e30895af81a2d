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
from ..findings import Finding
from ..i18n import label, tr
from ..text import listed
from .benchmarks import Levelled
from .closures import Section, balance, sections
from .solution import LevellingSolution


@dataclass(frozen=True)
class LevelNetwork:
    """A network of height differences, with the section of each of its measures."""

    network: Network
    sections: list[Section]

    @property
    def has_unknowns(self) -> bool:
        """Whether any benchmark is left to be adjusted."""
        return any(point.height is Role.ADJUSTED for point in self.network.points.values())


def network_of(solution: LevellingSolution, deviation: float) -> LevelNetwork:
    """Make a network of the sections between benchmarks, and refuse one without a weight.

    `deviation` is that of a kilometre, or of one set-up where those share a misclosure.
    """
    if not deviation > 0:
        raise KrovakError(tr("{name} must be positive.", name=label("DEVIATION")))
    observed = [section for levelled in solution.runs for section in _open_sections(levelled)]
    network = Network(solution.book.name, sigma0=deviation / MM, is_apart=True)
    for section in observed:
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
        sigma = deviation * sqrt(size)
        network.measures.append(
            Measure(kinds.HEIGHT_DIFFERENCE, *section.marks, section.rise, sigma, section.lines)
        )
    fixed = _fixed(solution, observed)
    for mark in (mark for section in observed for mark in section.marks):
        role = Role.FIXED if mark in fixed else Role.ADJUSTED
        network.points[mark] = NetworkPoint(z=fixed.get(mark), height=role)
    return LevelNetwork(network, observed)


def adjust_runs(solution: LevellingSolution, net: LevelNetwork, progress: Progress) -> Adjustment:
    """Give the benchmarks their adjusted heights, and balance the runs between them."""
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
    for levelled in solution.runs:
        held = {
            at: z for at, mark in levelled.marks.items() if (z := heights.get(mark)) is not None
        }
        if held:
            balance(levelled, held, solution.settings.by_length)
        for at, mark in levelled.marks.items():
            levelled.chain[at].sigma = (
                result.points[mark].sigma_z if mark in result.points else None
            )
    suspects = {index for suspect in result.suspects for index in (suspect.index, *suspect.rivals)}
    for index, section in enumerate(net.sections):
        if result.redundancies[index] > 1e-6:
            section.judge(index not in suspects)
    _warn_of_shared_turning_points(solution)
    return result


def _open_sections(levelled: Levelled) -> Iterator[Section]:
    """A loop is no height difference, so it is parted at a turning point."""
    for section in sections(levelled, sorted(levelled.marks)):
        if section.marks[0] == section.marks[1] and section.last - section.first > 1:
            middle = (section.first + section.last) // 2
            levelled.marks[middle] = levelled.chain[middle].unique_name
    return (s for s in sections(levelled, sorted(levelled.marks)) if s.marks[0] != s.marks[1])


def _fixed(solution: LevellingSolution, observed: list[Section]) -> dict[str, float]:
    """Return the heights that hold the network, which are the known ones.

    A part that has none keeps those keyed into the instrument at both ends of a run, or else that
    of its first start.
    """
    fixed: dict[str, float] = {}
    keyed: dict[str, float] = {}
    for levelled in solution.runs:
        for at, mark in levelled.marks.items():
            if (known := levelled.chain[at].known) is not None:
                fixed[mark] = known
        start, end = levelled.run.start_height, levelled.run.end_height
        if start is not None and end is not None and not levelled.is_loop:
            keyed.setdefault(levelled.marks[0], start)
            keyed.setdefault(levelled.marks[len(levelled.chain) - 1], end)
    for first, part in _parts(observed):
        if part.isdisjoint(fixed):
            held = {mark: height for mark, height in keyed.items() if mark in part}
            held = held or {first.marks[0]: first.ends[0].balanced}
            fixed.update(held)
            text = tr(
                "The part of the network with run {run} has no known point. These heights "
                "were held: {heights}.",
                run=first.levelled.run.number,
                heights=listed([f"{mark} = {height:.4f}" for mark, height in held.items()]),
            )
            solution.add([Finding.warning(text)])
    return fixed


def _parts(observed: list[Section]) -> Iterator[tuple[Section, set[str]]]:
    """Yield the first section and the marks of each connected part."""
    neighbours: dict[str, set[str]] = defaultdict(set)
    seen: set[str] = set()
    for section in observed:
        for mark in section.marks:
            neighbours[mark].update(section.marks)
    for section in observed:
        part, new = set[str](), set(section.marks) - seen
        while new:
            part |= new
            new = {other for mark in new for other in neighbours[mark]} - part
        seen |= part
        if part:
            yield section, part


def _warn_of_shared_turning_points(solution: LevellingSolution) -> None:
    runs_of = defaultdict(set)
    for levelled in solution.runs:
        for at, height in enumerate(levelled.chain):
            if at not in levelled.marks and height.key and not height.key.isdigit():
                runs_of[height.point].add(levelled.run.number)
    if shared := [name for name, runs in runs_of.items() if len(runs) > 1]:
        text = tr(
            "These stand inside several runs, but were taken as turning points: {numbers}. "
            "Name in BENCHMARKS those that join the runs.",
            numbers=listed(shared),
        )
        solution.add([Finding.warning(text)])
