"""From a level's book to balanced heights, with all that the surveyor must be told."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from ..errors import KrovakError
from ..i18n import tr
from ..points.register import PointRegister
from ..text import listed
from .benchmarks import SAME_HEIGHT, Benchmarks, Levelled
from .book import LevelBook
from .closures import Limit, RunClosure, Section, balance, closures, repeats, shares
from .heights import LevelledPoint, changed_points, contradictions

_LONGEST_SETUP = 300.0  # metres; no level reads its two staffs from farther


@dataclass(frozen=True)
class Settings:
    """In metres. `length` is that of the one run whose sights have no distances."""

    limit: Limit
    by_length: bool = True
    benchmarks: tuple[str, ...] = ()
    station_limit: float | None = None
    length: float | None = None


class LevellingSolution:
    """`alerts` say that a height may be wrong, and `warnings` what was assumed."""

    def __init__(
        self,
        book: LevelBook,
        control: PointRegister,
        settings: Settings,
        progress: Callable[[float], None] = lambda _: None,
    ) -> None:
        self.book, self.settings = book, settings
        self.alerts: list[str] = []
        self.warnings = list(book.warnings)
        self.closures: list[RunClosure] = []
        self.runs = [Levelled.of(run) for run in book.runs]
        self._lend_length()
        self._benchmarks = Benchmarks(control, settings.benchmarks, self.warnings.append)
        self._benchmarks.identify(self.runs)
        self.known_points = self._benchmarks.used
        self._earlier: dict[str, float] = {}
        starts = defaultdict(set)
        for one in self.runs:
            starts[one.run.start_height].add(one.marks[0])
        for done, one in enumerate(self._in_turn()):
            progress(done / len(self.runs))
            self._close(one, len(starts[one.run.start_height]) > 1)
            self._check_records(one)
        self.closures.sort(key=lambda closure: closure.section.levelled.run.number)
        self.repeats = list(repeats(self.runs, settings.limit))
        for closure in self.closures + self.repeats:
            self._judge(closure)

    def unchecked(self) -> list[str]:
        """The runs with a fore point that no limit has judged."""
        return [
            str(one.run.number) for one in self.runs if any(h.ok is None for h in one.chain[1:])
        ]

    def _lend_length(self) -> None:
        lacking = [one for one in self.runs if one.chain[-1].length is None]
        if self.settings.length is not None:
            if len(lacking) != 1 or self.settings.length <= 0:
                raise KrovakError(
                    tr("LENGTH must be positive, and serves a file with one run without distances.")
                )
            for height in lacking[0].chain:
                height.length = self.settings.length * height.setups / lacking[0].chain[-1].setups
        elif lacking:
            self.warnings.append(
                tr(
                    "Runs in which a sight has no distance: {runs}. Their set-ups share a "
                    "misclosure equally, and a limit needs the distances or LENGTH.",
                    runs=listed([str(one.run.number) for one in lacking]),
                )
            )

    def _in_turn(self) -> Iterator[Levelled]:
        """A run without a height waits for a later one that reaches one of its benchmarks."""
        waiting, count = self.runs, 0
        while len(waiting) != count:
            runs, waiting, count = waiting, [], len(waiting)
            for one in runs:
                if one.run.start_height is not None or self._ties(one):
                    yield one
                else:
                    waiting.append(one)
        yield from waiting

    def _ties(self, one: Levelled) -> list[tuple[LevelledPoint, float]]:
        """The points from which a run can take its height, the best first."""
        known = [*one.chain, *(height for height in one.heights if height.is_side)]
        ties = [(height, height.known) for height in known if height.known is not None]
        marks = [(at, mark) for at, mark in one.marks.items() if mark in self._earlier]
        return ties + [(one.chain[at], self._earlier[mark]) for at, mark in marks]

    def _close(self, one: Levelled, is_start_shared: bool) -> None:
        held = {at: height.known for at, height in enumerate(one.chain) if height.known is not None}
        start = self._benchmarks.start_of(one, is_start_shared, self._earlier)
        if start is None:
            start = self._found_start(one, held)
        else:
            held[0] = start
        self._hold_end(one, held, start)
        for height in one.heights:
            height.measured = start + height.rise
        self.closures += closures(one, held, self.settings.limit)
        balance(one, held, self.settings.by_length)
        self._check_known(one)
        named = [(mark, one.chain[at]) for at, mark in one.marks.items()]
        named += [(side.key, side) for side in one.heights if side.is_side and side.key]
        for mark, height in named:
            self._earlier.setdefault(mark, height.balanced)

    def _check_known(self, one: Levelled) -> None:
        """The known heights that no closure has judged."""
        if len(one.chain) > 2 and all(height.known is not None for height in one.chain):
            self.warnings.append(
                tr(
                    "Run {run}: every point has a height, so all were held and none was balanced. "
                    "Give only the known ones.",
                    run=one.run.number,
                )
            )
        for side in one.heights:
            if side.is_side and side.known is not None:
                miss = side.balanced - side.known
                text = tr(
                    "Run {run}, line {line}: the intermediate point {point} comes out {size:+.2f} "
                    "mm from its known height.",
                    run=one.run.number,
                    line=side.line,
                    point=side.point,
                    size=1000 * miss,
                )
                if self._is_gross(miss, side.setups + 1):
                    self.alerts.append(text)
                    side.ok = False
                elif abs(miss) > SAME_HEIGHT:
                    self.warnings.append(text)

    def _is_gross(self, misclosure: float, setups: int) -> bool:
        """Over the limit, however long the sights were."""
        return abs(misclosure) > (self.settings.limit.over(setups * _LONGEST_SETUP) or 0)

    def _found_start(self, one: Levelled, held: dict[int, float]) -> float:
        """Back from the first known height of a run whose start has none."""
        names = {"run": one.run.number, "point": one.run.start}
        if ties := self._ties(one):
            first, height = ties[0]
            text = tr(
                "Run {run}: the height of {point} was found from {known}.",
                known=first.point,
                **names,
            )
            self.warnings.append(text)
            excess = one.chain[-1].rise * one.is_loop * shares(one, self.settings.by_length)
            start = height - first.rise + float(excess[first.setups])
            if not held:
                held[0] = start
            return start
        self.warnings.append(
            tr("Run {run} has no known height, so its heights count from 0 at {point}.", **names)
        )
        held[0] = 0.0
        return 0.0

    def _hold_end(self, one: Levelled, held: dict[int, float], start: float) -> None:
        last, run = len(one.chain) - 1, one.run
        if one.is_loop and last not in held and run.end_height in (None, run.start_height):
            held[0] = held[last] = start
        elif last in held:
            keyed = None if run.end_height == run.start_height else run.end_height
            self._benchmarks.overrule(one.chain[last], keyed, held[last])
        elif run.end_height is not None:
            if run.start_height is None or abs(start - run.start_height) <= 10 * SAME_HEIGHT:
                held[last] = run.end_height
            else:
                self.warnings.append(
                    tr(
                        "Run {run}: the file's height of the start was not used, so neither was "
                        "that of the end. Give {point} among the known points.",
                        run=run.number,
                        point=one.chain[last].point,
                    )
                )

    def _check_records(self, one: Levelled) -> None:
        def told(line: int, text: str) -> str:
            return tr("Run {run}, line {line}: {what}", run=one.run.number, line=line, what=text)

        for found in contradictions(one.run, one.heights):
            (self.alerts if found.is_gross else self.warnings).append(told(found.line, found.text))
            if found.is_gross:
                found.height.ok = False
                if found.lasts:
                    Section(one, found.height.setups, len(one.chain)).judge(False)
        self.alerts += [told(*change) for change in changed_points(one.run)]
        most = self.settings.station_limit
        for setup in one.run.setups:
            difference = setup.station_difference
            if most is not None and difference is not None and abs(difference) > most + 1e-9:
                text = tr(
                    "The set-up's two height differences are {size:.2f} mm apart, over the limit "
                    "of {limit:g} mm.",
                    size=1000 * abs(difference),
                    limit=1000 * most,
                )
                self.alerts.append(told(setup.back.line, text))

    def _judge(self, closure: RunClosure) -> None:
        section, other = closure.section, closure.other
        section.judge(closure.ok)
        if other:
            other.judge(closure.ok)
        if closure.ok is None and self._is_gross(closure.misclosure, section.last - section.first):
            section.judge(False)
            self.alerts.append(
                tr(
                    "Run {run}, {section}: the misclosure of {size:+.2f} mm is over the limit for "
                    "any length of its sights. Check the readings and the known heights.",
                    run=section.levelled.run.number,
                    section=section.title,
                    size=1000 * closure.misclosure,
                )
            )
        if closure.ok is not False:
            return
        values = {
            "run": section.levelled.run.number,
            "section": section.title,
            "size": 1000 * closure.misclosure,
            "limit": 1000 * (closure.limit or 0),
        }
        if other:
            text = tr(
                "Run {run}, {section}: it differs from run {other} by {size:+.2f} mm, over the "
                "limit of {limit:.2f} mm.",
                other=other.levelled.run.number,
                **values,
            )
        else:
            text = tr(
                "Run {run}, {section}: the misclosure of {size:+.2f} mm is over the limit of "
                "{limit:.2f} mm. It was shared out all the same; check the known heights.",
                **values,
            )
        self.alerts.append(text)
