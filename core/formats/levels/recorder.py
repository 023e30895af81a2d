"""What the readers of levels share: staff readings become set-ups and runs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...errors import KrovakError, many_errors
from ...findings import Severity
from ...i18n import tr
from ...levelling.book import LevelBook, LevelRun, LevelSetup, StaffSight
from ...points.numbers import number_key
from ..text.comments import is_plain_comment
from ..text.decoding import line_message
from ..text.lines import RecordReader, RecordTest, without_marks

BACK, FORE, SIDE = "back", "fore", "side"
MOST_LINES = 1_000_000
_LONGEST_STAFF = 10.0  # metres, with room to spare


@dataclass(frozen=True)
class Method:
    """How many readings each staff gets, and whether a set-up may begin with its foresight."""

    readings: int = 1
    fore_first: bool = False


class Recorder(RecordReader):
    """The lines of a level's file, and the `runs` that a format's reader builds from them."""

    def __init__(self, name: str, lines: Sequence[str]) -> None:
        if len(lines) > MOST_LINES:
            raise KrovakError(
                tr("{origin} has over {limit} lines. Split it.", origin=name, limit=MOST_LINES)
            )
        super().__init__(name, lines)
        self.runs: list[LevelRun] = []
        self.run: LevelRun | None = None
        self.method = Method()
        self._early: StaffSight | None = None  # a foresight that waits for its backsight

    def end_at_last(self, is_row: RecordTest) -> None:
        """Take a transfer's marks off the lines, and name those after the last row of a table."""
        lines = list(map(without_marks, self.lines))
        end = next((at + 1 for at in reversed(range(len(lines))) if is_row(lines[at])), len(lines))
        for at in range(end, len(lines)):
            if self.lines[at].strip(" \t,;") and not is_plain_comment(self.lines[at]):
                self.go_to(at + 1)
                self.skip(tr("It stands before or after the records, and is not used."))
        self._content = lines[:end]

    def begin(self, point: str, height: float | None, label: str = "") -> LevelRun:
        """Begin a run on a point, whose `height` in metres may be known."""
        self._drop_early()
        self.run = LevelRun(len(self.runs) + 1, self.line, point, label, height)
        self.runs.append(self.run)
        return self.run

    def sight(self, role: str, point: str, reading: float, distance: float | None) -> StaffSight:
        """Add a staff reading in metres. It joins the one before it, as far as the method has
        room."""
        if abs(reading) > _LONGEST_STAFF:
            raise self.error(
                tr("No staff reads {reading:g} m. Check the value and its unit.", reading=reading)
            )
        distances = [distance] if self.length(distance) and distance else []
        new = StaffSight(self.line, point, [reading], distances)
        run = self.run or self.begin(point, None)
        run.end_height = run.end_height if role == SIDE else None  # of a run that goes on
        last = run.setups[-1] if run.setups else None
        if role == SIDE:
            if last is None:
                raise self._no_backsight()
            last.sides.append(new)
            return new
        same = self._early if self._early and role == FORE else None
        same = same or (getattr(last, role) if last and not self._early else None)
        if same and _is_on(same, point) and len(same.readings) < self.method.readings:
            same.readings += new.readings
            same.distances += new.distances
            return same
        return self._backsight(run, last, new) if role == BACK else self._foresight(last, new)

    def store(self, point: str, height: float) -> bool:
        """Keep the instrument's height of the point just sighted, and return whether it is that
        point."""
        last = self.run.setups[-1] if self.run and self.run.setups else None
        for sight in (*last.sides[-1:], last.fore) if last else ():
            if sight and sight.stored is None and _is_on(sight, point):
                sight.stored, sight.stored_line = height, self.line
                return True
        return False

    def close(self, given: float, computed: float | None) -> None:
        """Take the known height of the run's end.

        Left to itself, an instrument gives its own result as the known height. That checks nothing,
        unless the run is back at its start.
        """
        if self.run and (given != computed or given == self.run.start_height):
            self.run.end_height = given

    def levelled(self, format: str) -> LevelBook:
        """Return the book without its unfinished set-ups. One that has no whole set-up is
        refused."""
        self._drop_early()
        for run in self.runs:
            self._check_whole(run)
        warnings = self.skipped + [
            finding.text for finding in self.findings() if finding.severity is Severity.WARNING
        ]
        if not any(setup.fore or setup.sides for run in self.runs for setup in run.setups):
            nothing = tr(
                "{origin} has no set-up with a backsight and another sight.", origin=self.name
            )
            raise many_errors([nothing, *warnings])
        return LevelBook(self.name, format, self.runs, warnings)

    def _backsight(self, run: LevelRun, last: LevelSetup | None, new: StaffSight) -> StaffSight:
        if last and last.fore is None:
            if not _is_on(last.back, new.point):
                raise self.error(tr("The set-up before this backsight has no foresight."))
            if not last.sides:
                self._tell(run.setups.pop().back, tr("This reading was repeated, and is not used."))
        run.setups.append(LevelSetup(new, self._early))
        self._early = None
        return new

    def _foresight(self, last: LevelSetup | None, new: StaffSight) -> StaffSight:
        if last and last.fore is None:
            last.fore = new
        elif self.method.fore_first:
            self._drop_early()
            self._early = new
        elif last and last.fore and _is_on(last.fore, new.point):
            self._tell(last.fore, tr("This reading was repeated, and is not used."))
            last.fore = new
        else:
            raise self._no_backsight()
        return new

    def _no_backsight(self) -> KrovakError:
        return self.error(tr("No backsight comes before this sight. Add it, or delete the line."))

    def _drop_early(self) -> None:
        if self._early:
            self._tell(self._early, tr("This set-up was not finished, and is not used."))
        self._early = None

    def _check_whole(self, run: LevelRun) -> None:
        if run.setups and not (run.setups[-1].fore or run.setups[-1].sides):
            self._tell(run.setups.pop().back, tr("This set-up was not finished, and is not used."))
        for setup in run.setups:
            if setup.fore and len(setup.fore.readings) != len(setup.back.readings):
                self._tell(setup.back, tr("This set-up lacks one of its four readings."))

    def _tell(self, sight: StaffSight, what: str) -> None:
        text = self.lines[sight.line - 1]
        self.skipped.append(line_message(self.name, sight.line, text, what))


def _is_on(sight: StaffSight, point: str) -> bool:
    return number_key(sight.point) == number_key(point)
