"""The points of a job as one step sees them, and what it states about them."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping, Set
from pathlib import Path

from ...core.findings import Finding
from ...core.i18n import tr
from ...core.job.dependence import Used, UsedValue
from ...core.job.determinations import COMPUTED, Determination, JobPoint, Settlement, without_steps
from ...core.job.ledger import PointHistory
from ...core.points.numbers import Numbering
from ...core.text import listed
from . import point_table
from .access import reading
from .fresh_points import FreshPoints, IndexPacker, PointColumns
from .tables import Tables, literals


class KeptRows:
    """The job's points with their keys. Steps that follow each other share them, and each reads
    only what the one before has written. `determinations` are those of the known points."""

    def __init__(self) -> None:
        self._rows: dict[int, tuple[str, JobPoint]] = {}
        self._outdated: set[int] = set()
        self.determinations: dict[str, list[Determination]] = {}

    def read(self, tables: Tables, numbering: Numbering) -> list[tuple[str, JobPoint]]:
        """Return all points in the order of their rows."""
        condition = f"fid > {max(self._rows, default=-1)} OR fid IN {literals(self._outdated)}"
        fresh = point_table.all_points(tables, condition if self._rows else "1")
        for row_id in self._outdated - fresh.keys():
            self._rows.pop(row_id, None)
        self._outdated = set()
        self._rows.update((n, (numbering.key(row.point.number), row)) for n, row in fresh.items())
        return list(self._rows.values())

    def forget(self, histories: Mapping[str, PointHistory]) -> None:
        """Note the points that are about to be written, by their keys."""
        for key in histories:
            self.determinations.pop(key, None)
        self._outdated.update(
            history.row_id
            for history in histories.values()
            if history.row_id in self._rows and history.standing != history.row
        )


class StepPoints:
    """Loads the histories that a step touches, and keeps their changes until it is written.

    `hidden` are the steps whose results it must not take for known points.
    """

    def __init__(self, path: Path, numbering: Numbering, kept: KeptRows) -> None:
        self._kept = kept
        self._path, self._numbering, self._key = path, numbering, numbering.key
        self.histories: dict[str, PointHistory] = {}
        self.fresh: FreshPoints | None = None
        self.hidden: set[int] = set()
        self._seen: dict[str, Settlement] = {}  # where own results were withdrawn since
        self._rows_as_read: dict[str, JobPoint] = {}
        self._told: set[str] = set()

    def load(self, numbers: Iterable[str]) -> list[PointHistory]:
        """Return the history of each number, which is read once."""
        keyed = [(self._key(number), number) for number in numbers]
        if self.fresh:
            unloaded = (key for key, _ in keyed if key not in self.histories)
            for key in filter(self.fresh.rows.__contains__, unloaded):
                self.histories[key] = self.fresh.history(key)
        if missing := [number for key, number in keyed if key not in self.histories]:
            with reading(self._path) as tables:
                self.histories.update(point_table.histories_of(tables, self._numbering, missing))
        return [self.histories[key] for key, _ in keyed]

    def take_fresh(
        self, columns: PointColumns, model: JobPoint, on_duplicate: str, pack: IndexPacker
    ) -> PointColumns:
        """Keep as columns the first point of each number that is new to the job, and return the
        others. All are returned where the order of the job's rows could change otherwise."""
        if self.histories or self.fresh:
            return columns
        keys = list(map(self._key, columns.numbers))
        firsts = dict(zip(reversed(keys), range(len(keys) - 1, -1, -1)))
        with reading(self._path) as tables:
            known = point_table.all_keys(tables, self._numbering).intersection(firsts)
        had = self.load(columns.numbers[at] for at in sorted(map(firsts.pop, known)))
        if not (firsts and all(history.row for history in had)):
            self.histories.clear()
            return columns
        rows = sorted(firsts.values())
        new = columns if len(rows) == len(keys) else columns.taken(rows)
        places = dict(zip(map(keys.__getitem__, rows), range(len(rows))))
        self.fresh = FreshPoints(new, places, model, on_duplicate, pack)
        return columns.taken(sorted(set(range(len(keys))).difference(rows)))

    @property
    def touched(self) -> Set[str]:
        """The keys of all points that the step has loaded or added."""
        return self.histories.keys() | self.fresh.rows if self.fresh else self.histories.keys()

    def added_count(self) -> int:
        """Count the points that will be new rows of the job."""
        fresh = self.fresh.rows if self.fresh else {}
        return len(fresh) + sum(
            bool(history.standing and not history.row and key not in fresh)
            for key, history in self.histories.items()
        )

    def write(self, tables: Tables) -> None:
        """Store all that the step has stated about points."""
        histories = self.fresh.write(tables, self.histories) if self.fresh else self.histories
        point_table.write_histories(tables, histories)

    def hide(
        self, steps: Collection[int], followers: Collection[int], replaced_by: int = 0
    ) -> None:
        """Hide the results of these steps and of their followers. With `replaced_by`, those of the
        steps themselves are withdrawn in its name."""
        self.hidden |= {*steps, *followers}
        with reading(self._path) as tables:
            numbers = list(dict.fromkeys(point_table.numbers_of_steps(tables, steps)))
        for key, history in dict(zip(map(self._key, numbers), self.load(numbers))).items():
            self._seen[key] = without_steps(history.determinations, self.hidden)
            if replaced_by:
                history.withdraw_results(steps, replaced_by)

    def seen(self, numbers: Collection[str]) -> list[Settlement]:
        """Return what the step finds under each number, without what is hidden from it."""
        return [
            self._seen.get(self._key(number)) or without_steps(history.determinations, self.hidden)
            for number, history in zip(numbers, self.load(numbers))
        ]

    def visible(self) -> tuple[list[JobPoint], int]:
        """Return all points that the step may take as known, and the count of unusable rows."""
        with reading(self._path) as tables:
            keyed = self._kept.read(tables, self._numbering)
            unusable = point_table.unusable_count(tables)
        self._rows_as_read = dict(reversed(keyed))
        if not self.hidden:
            return [row for _, row in keyed], unusable
        # A row with one determination tells by itself whose it is, and needs no history.
        with reading(self._path) as tables:
            touched = set(map(self._key, point_table.numbers_of_steps(tables, self.hidden)))
            touched -= self._seen.keys()
            intricate = point_table.numbers_with_a_past(tables) if touched else []
            others = [number for number in intricate if self._key(number) in touched]
            histories = point_table.histories_of(tables, self._numbering, others, [])
        seen = {
            key: without_steps(past.determinations, self.hidden) for key, past in histories.items()
        }
        seen |= self._seen
        points = (
            seen[key].result() if key in seen else row
            for key, row in keyed
            if key in seen or not (row.step in self.hidden and row.origin == COMPUTED)
        )
        return [point for point in points if point], unusable

    def used_values(self, keys: dict[str, bool], hidden: Collection[int]) -> Used:
        """Return what a later review will find under these keys, as long as nothing changes.
        A key's value says whether only its height was used."""
        return {
            key: UsedValue.of(without_steps(history.determinations, hidden), is_height_only)
            for (key, is_height_only), history in zip(keys.items(), self.load(keys))
        }

    def is_outdated(self, tables: Tables) -> bool:
        """Return whether a row that the step has used or will write was changed meanwhile."""
        if self.fresh and point_table.all_keys(tables, self._numbering) & self.fresh.rows.keys():
            return True
        now, first = (
            point_table.rows_of(tables, self._numbering, self.histories),
            self._rows_as_read,
        )
        return any(
            now.get(key) != history.row or first.get(key, history.row) != history.row
            for key, history in self.histories.items()
        )

    def consequences(self, replaces: bool) -> Iterator[Finding]:
        """Tell of the points that a repeated computation takes away or brings back, each once."""
        if not replaces:
            return
        untold = {key: past for key, past in self.histories.items() if key not in self._told}
        gone = [key for key, history in untold.items() if history.row and not history.standing]
        back = [key for key, history in untold.items() if history.was_deleted and history.standing]
        self._told.update(gone, back)
        if gone:
            yield Finding.warning(
                tr(
                    "Points that are no longer computed, and so left the job: {numbers}",
                    numbers=listed(sorted(gone), 50),
                )
            )
        if back:
            yield Finding.warning(
                tr(
                    "These points were deleted in the attribute table, and are back because they "
                    "were computed again. To keep them out, delete them in the job's list of "
                    "points: {numbers}",
                    numbers=listed(sorted(back), 50),
                )
            )
