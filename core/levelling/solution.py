"""From a level's book to balanced heights, with all that the surveyor must be told."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from ..errors import KrovakError
from ..findings import Finding, Location, Severity, at_lines, on_lines
from ..gc_pause import gc_paused
from ..i18n import tr
from ..points.register import PointRegister
from ..rules.decrees import AT_THE_LIMIT
from ..rules.levelling import OF_BENCHMARKS, THERE_AND_BACK, Limit
from ..text import listed
from .benchmarks import SAME_HEIGHT, Benchmarks, Levelled, overruled
from .book import LevelBook
from .closures import RunClosure, Section, balance, closures, repeats, shares
from .heights import LevelledPoint, changed_points, contradictions, negative_readings
from .verdicts import decree_warnings, guard_warnings, is_gross, judge


@dataclass(frozen=True)
class Settings:
    """How a levelling is computed, in metres. `length` serves the one run without distances.

    `order` is that of the known benchmarks, and `is_stabilised` says that the new points are
    lasting marks. Each adds a limit of the Czech decree. Without `has_legal_limits`, as in
    Slovakia, that limit is only a guard, and a closure beyond it gets a warning.
    """

    limit: Limit
    by_length: bool = True
    benchmarks: tuple[str, ...] = ()
    station_limit: float | None = None
    length: float | None = None
    order: str | None = None
    is_stabilised: bool = False
    has_legal_limits: bool = True

    def decree_limit(self, closure: RunClosure) -> Limit | None:
        """Return the decree's limit for this closure, if the user has asked for one."""
        if closure.is_two_way:
            return THERE_AND_BACK if self.is_stabilised else None
        return OF_BENCHMARKS.get(self.order or "")


class LevellingSolution:
    """The `runs` of a book with their balanced heights, and their `closures` and `repeats`.

    A fault among the `findings` says that a height may be wrong, and a warning what was assumed.
    Numbers are understood in the numbering of the `control`.
    """

    @gc_paused()
    def __init__(
        self,
        book: LevelBook,
        control: PointRegister,
        settings: Settings,
        progress: Callable[[float], None] = lambda _: None,
    ) -> None:
        self.book = book
        self.settings = settings
        self.findings: list[Finding] = []
        self.add(map(Finding.warning, book.warnings))
        self.numbering = control.numbering
        self.closures: list[RunClosure] = []
        self.runs = [Levelled.of(run, self.numbering) for run in book.runs]
        self._lend_length()
        self._benchmarks = Benchmarks(control, settings.benchmarks)
        self.add(self._benchmarks.identify(self.runs))
        self.known_points = self._benchmarks.used
        self._earlier: dict[str, float] = {}
        starts = defaultdict(set)
        for levelled in self.runs:
            starts[levelled.run.start_height].add(levelled.marks[0])
        for done, levelled in enumerate(self._in_turn()):
            progress(done / len(self.runs))
            self._close(levelled, len(starts[levelled.run.start_height]) > 1)
            self._check_records(levelled)
            self._check_signs(levelled)
        self.closures.sort(key=lambda closure: closure.section.levelled.run.number)
        self.repeats = list(repeats(self.runs, settings.limit))
        if settings.has_legal_limits:
            self.closures, self.repeats = (
                [closure.tightened(settings.decree_limit(closure)) for closure in found]
                for found in (self.closures, self.repeats)
            )
        for closure in self.closures + self.repeats:
            self.add(judge(closure, settings.limit, book.name))
            if settings.has_legal_limits:
                self.add(decree_warnings(closure, book.name))
            else:
                self.add(guard_warnings(closure, settings.decree_limit(closure), book.name))

    def add(self, findings: Iterable[Finding]) -> None:
        """Keep findings about this book, with its name in their locations."""
        self.findings += [finding.in_file(self.book.name) for finding in findings]

    def summary(self) -> list[Finding]:
        """Return a warning of the runs that nothing checks, and a pass if all closures hold."""
        findings = []
        if unchecked := self.unchecked():
            runs = listed(unchecked, 50)
            text = tr("Runs with heights that no closure checks: {runs}.", runs=runs)
            findings.append(Finding.warning(text, location=Location(self.book.name)))
        checked = [closure for closure in self.closures + self.repeats if closure.ok is not None]
        if checked and all(closure.ok for closure in checked):
            text = tr("Closures checked: {count}. All are within the limit.", count=len(checked))
            findings.append(Finding.passed(text))
        return findings

    def unchecked(self) -> list[str]:
        """Return the numbers of the runs with a fore point that no limit has judged."""
        return [
            str(levelled.run.number)
            for levelled in self.runs
            if any(h.ok is None for h in levelled.chain[1:])
        ]

    def _tell(self, severity: Severity, text: str, point: str = "", *lines: int) -> None:
        self.findings.append(Finding(severity, text, point, at_lines(lines, self.book.name)))

    def _lend_length(self) -> None:
        lacking = [levelled for levelled in self.runs if levelled.chain[-1].length is None]
        if self.settings.length is not None:
            if len(lacking) != 1 or self.settings.length <= 0:
                raise KrovakError(
                    tr("LENGTH must be positive, and serves a file with one run without distances.")
                )
            for height in lacking[0].chain:
                height.length = self.settings.length * height.setups / lacking[0].chain[-1].setups
        elif lacking:
            text = tr(
                "Runs in which a sight has no distance: {runs}. Their set-ups share a "
                "misclosure equally, and a limit needs the distances. For a run without them, "
                "set LENGTH.",
                runs=listed([str(levelled.run.number) for levelled in lacking]),
            )
            self._tell(Severity.WARNING, text)

    def _in_turn(self) -> Iterator[Levelled]:
        """A run without a height waits for a later one that reaches one of its benchmarks."""
        waiting, count = self.runs, 0
        while len(waiting) != count:
            count = len(waiting)
            runs, waiting = waiting, []
            for levelled in runs:
                if levelled.run.start_height is not None or self._ties(levelled):
                    yield levelled
                else:
                    waiting.append(levelled)
        yield from waiting

    def _ties(self, levelled: Levelled) -> list[tuple[LevelledPoint, float]]:
        """Return the points from which a run can take its height, the best first."""
        known = [*levelled.chain, *(height for height in levelled.heights if height.is_side)]
        ties = [(height, height.known) for height in known if height.known is not None]
        marks = [(at, mark) for at, mark in levelled.marks.items() if mark in self._earlier]
        return ties + [(levelled.chain[at], self._earlier[mark]) for at, mark in marks]

    def _close(self, levelled: Levelled, is_start_shared: bool) -> None:
        held = {
            at: height.known for at, height in enumerate(levelled.chain) if height.known is not None
        }
        if 0 in held:
            self.add(overruled(levelled.chain[0], levelled.run.start_height or None, held[0]))
        start = self._benchmarks.start_of(levelled, is_start_shared, self._earlier)
        if start is None:
            start = self._found_start(levelled, held)
        else:
            held[0] = start
        self._hold_end(levelled, held, start)
        for height in levelled.heights:
            height.measured = start + height.rise
        self.closures += closures(levelled, held, self.settings.limit)
        balance(levelled, held, self.settings.by_length)
        self._check_known(levelled)
        named = [(mark, levelled.chain[at]) for at, mark in levelled.marks.items()]
        named += [(side.key, side) for side in levelled.heights if side.is_side and side.key]
        for mark, height in named:
            self._earlier.setdefault(mark, height.balanced)

    def _check_known(self, levelled: Levelled) -> None:
        """Check the known heights that no closure has judged."""
        if len(levelled.chain) > 2 and all(height.known is not None for height in levelled.chain):
            text = tr(
                "Run {run}: every point has a height, so all were held and none was balanced. "
                "Give only the known ones.",
                run=levelled.run.number,
            )
            self._tell(Severity.WARNING, text, "", levelled.run.line)
        for side in levelled.heights:
            if side.is_side and side.known is not None:
                miss = side.balanced - side.known
                text = tr(
                    "Run {run}, line {line}: the intermediate point {point} comes out {size:+.2f} "
                    "mm from its known height.",
                    run=levelled.run.number,
                    line=side.line,
                    point=side.point,
                    size=1000 * miss,
                )
                if is_gross(miss, side.setups + 1, self.settings.limit):
                    self._tell(Severity.FAULT, text, side.point, side.line)
                    side.ok = False
                elif abs(miss) > SAME_HEIGHT:
                    self._tell(Severity.WARNING, text, side.point, side.line)

    def _found_start(self, levelled: Levelled, held: dict[int, float]) -> float:
        """Compute the height of a start that has none, back from the first known one."""
        names = {"run": levelled.run.number, "point": levelled.run.start}
        if ties := self._ties(levelled):
            first, height = ties[0]
            text = tr(
                "Run {run}: the height of {point} was found from {known}.",
                known=first.point,
                **names,
            )
            self._tell(Severity.WARNING, text, levelled.run.start, levelled.run.line)
            misclosure = levelled.chain[-1].rise if levelled.is_loop else 0.0
            excess = misclosure * shares(levelled, self.settings.by_length)
            start = height - first.rise + float(excess[first.setups])
            if not held:
                held[0] = start
            return start
        text = tr("Run {run} has no known height, so its heights count from 0 at {point}.", **names)
        self._tell(Severity.WARNING, text, levelled.run.start, levelled.run.line)
        held[0] = 0.0
        return 0.0

    def _hold_end(self, levelled: Levelled, held: dict[int, float], start: float) -> None:
        last = len(levelled.chain) - 1
        run = levelled.run
        if levelled.is_loop and last not in held and run.end_height in (None, run.start_height):
            held[0] = held[last] = start
        elif last in held:
            keyed = None if run.end_height == run.start_height else run.end_height
            self.add(overruled(levelled.chain[last], keyed, held[last]))
        elif run.end_height is not None:
            if run.start_height is None or abs(start - run.start_height) <= 10 * SAME_HEIGHT:
                held[last] = run.end_height
            else:
                text = tr(
                    "Run {run}: the file's height of the start was not used, so neither was "
                    "that of the end. Give {point} among the known points.",
                    run=run.number,
                    point=levelled.chain[last].point,
                )
                self._tell(
                    Severity.WARNING, text, levelled.chain[last].point, levelled.chain[last].line
                )

    def _check_records(self, levelled: Levelled) -> None:
        def tell(severity: Severity, line: int, what: str, point: str = "") -> None:
            text = tr(
                "Run {run}, line {line}: {what}", run=levelled.run.number, line=line, what=what
            )
            self._tell(severity, text, point, line)

        for contradiction in contradictions(levelled.run, levelled.heights):
            severity = Severity.FAULT if contradiction.is_gross else Severity.WARNING
            tell(severity, contradiction.line, contradiction.text, contradiction.height.point)
            if contradiction.is_gross:
                contradiction.height.ok = False
                if contradiction.lasts:
                    Section(levelled, contradiction.height.setups, len(levelled.chain)).judge(False)
        for line, text in changed_points(levelled.run, self.numbering):
            tell(Severity.FAULT, line, text)
        most = self.settings.station_limit
        for setup in levelled.run.setups:
            difference = setup.station_difference
            if (
                most is not None
                and difference is not None
                and abs(difference) > most + AT_THE_LIMIT
            ):
                text = tr(
                    "The set-up's two height differences are {size:.2f} mm apart, over the limit "
                    "of {limit:g} mm.",
                    size=1000 * abs(difference),
                    limit=1000 * most,
                )
                tell(Severity.FAULT, setup.back.line, text, setup.back.point)

    def _check_signs(self, levelled: Levelled) -> None:
        lines, is_of_a_sum = negative_readings(levelled.run)
        if is_of_a_sum:
            Section(levelled, 0, len(levelled.chain)).judge(False)
            cause = tr(
                "Every foresight is negative and no backsight is, or the other way round. A minus "
                "means an inverted staff, so the heights are probably wrong. Write the readings "
                "without signs."
            )
        else:
            cause = tr("A negative reading was taken as one of an inverted staff.")
        if lines:
            severity = Severity.FAULT if is_of_a_sum else Severity.WARNING
            self._tell(severity, on_lines(self.book.name, lines, cause), "", *lines)
