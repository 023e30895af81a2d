"""One step of a job. It gathers what a run adds, and stores all of that at once or nothing."""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import cached_property
from math import isfinite
from pathlib import Path

import numpy as np

from ...core.arrays import floats
from ...core.documents import Block, Document, Heading
from ...core.errors import KrovakError
from ...core.findings import Finding
from ...core.formats.ranges import is_yx
from ...core.i18n import tr, tr_later
from ...core.job import determinations as stated
from ...core.job import readings
from ...core.job.dependence import Dependence, Used
from ...core.job.descriptions import (
    HeightChange,
    describe_heights,
    describe_renumbered,
    describe_repeats,
    outranked_findings,
)
from ...core.job.design_points import is_designed
from ...core.job.details import LOCAL
from ...core.job.determinations import AVERAGE, COMPUTED, GIVEN, KEEP, JobPoint
from ...core.job.ledger import PointDifference, Repeat, placeless
from ...core.job.renumbering import NumberChanges
from ...core.plane.formatting import metres
from ...core.plane.places import Point
from ...core.points.determinations import DISTINCT_HEIGHTS
from ...core.points.register import PointRegister
from ...core.survey.observations import Book
from ...core.text import listed
from ..crs.frames import Crs
from . import point_table, records, renumbering, review
from .access import change, check_writable, reading
from .fresh_points import IndexPacker, PointColumns
from .job_layers import crs_of_job
from .records import StepFacts, StoredBook, StoredStep
from .step_books import StepBooks
from .step_points import KeptRows, StepPoints
from .tables import Tables, literals
from .terrain_store import GROUND_READ, MODEL_READ

Tell = Callable[[str], None]
_OF_ALL_POINTS = (records.DRAWING, records.TERRAIN)  # also of those that came after them
_WITH_TODAYS_NUMBERS = (review.PLAN, *_OF_ALL_POINTS)
STALE_STEPS = tr_later(
    "Points have changed that earlier steps rest on. Compute those again with "
    "“Recompute all” (krovak:recomputejob). Their numbers in the protocol: {steps}"
)


@dataclass(frozen=True)
class Rerun:
    """Makes a step part of a recomputation, whose `batch` is its first step's number.

    The step does the work of `former` again, if it has one. `rows` and `dependence` spare it from
    reading what the recomputation knows already.
    """

    batch: int
    former: StoredStep | None = None
    rows: KeptRows = field(default_factory=KeptRows)
    dependence: Dependence | None = None


class Step:
    """What one run adds to a job: its points, its books and its part of the protocol.

    Nothing is written before `commit`. `facts` hold what it needs to run again, and `source` names
    where its points come from. A step that runs again sees the points under the numbers that it
    knew, unless it computes field books or a plan, which get today's numbers instead.
    """

    def __init__(
        self,
        path: Path,
        method: str,
        title: str,
        version: str,
        info: Tell,
        warn: Tell,
        rerun: Rerun | None = None,
    ) -> None:
        self.path = path
        self.on_duplicate = KEEP
        self.source = ""
        self.time = ""  # when it was stored
        self.replaces_same_book = False  # a book that the job has is then computed anew
        self.spares_known = False  # a point that says nothing new then replaces nothing
        self._is_withheld = False
        self.known_parameters: set[str] = set()  # their points have joined the job
        self.copied_parameters: set[str] = set()  # the step keeps another file in their place
        self.own_settings: dict[str, object] = {}  # stored in place of those that the run was given
        self.write_more: Callable[[Tables], None] | None = None  # within the step's transaction
        self._title, self._version, self._info, self._warn = title, version, info, warn
        renumbering.take_in_renumbered_rows(path)
        with reading(path) as tables:
            self.details, self._steps = records.details_of(tables), records.steps_of(tables)
            books, self._renumberings = records.books_of(tables), records.renumberings_of(tables)
        check_writable(path)
        self.number = self._steps[-1].number + 1 if self._steps else 1
        self.name = records.title_of_job(self.details, path)
        self.facts = StepFacts(method, position=self.number, begun=self.number)
        self._key = self.details.numbering.key
        self._rerun = rerun or Rerun(0)
        self._points = StepPoints(path, self.details.numbering, self._rerun.rows)
        self._own = Document("")  # the tables that the job adds to the run's report
        self._blocks: list[Block] = []
        self.books = StepBooks(path, books, self.facts, self._own, self._changes_since, warn)
        self._changes = self._changes_since(self.number)
        self._used: dict[str, bool] = {}  # whether only its height was used, by a point's key
        self._renumbered: dict[str, str] = {}
        self._replaced: list[int] = []
        self._followers: set[int] = set()
        self.moved_from: dict[complex, str] = {}  # the keys of points that replaced steps saw there
        self._repeats: list[Repeat] = []
        self._heights: list[HeightChange] = []
        self._outranked: list[str] = []
        self._inputs: dict[str, bytes] = {}
        self._pairs: renumbering.NumberPairs = ()
        self._former = rerun.former if rerun else None
        if rerun:
            self._join_batch(rerun)

    @property
    def crs(self) -> Crs:
        """The CRS of the job's points. That of a local job is invalid."""
        return crs_of_job(self.details)

    @property
    def is_rerun(self) -> bool:
        """Whether it does the work of an earlier step again, within a recomputation."""
        return self._former is not None

    def former_setting(self, name: str) -> object:
        """Return a setting of the step whose work this one does again, or None."""
        return self._former.facts.settings.get(name) if self._former else None

    @property
    def needs_recipe(self) -> bool:
        """Whether a change of the job's points or books could call for this step again. A plan is
        shown again from its recipe, even a merger that rests on no point."""
        return (
            bool(self._used or self.facts.states or self._reads_terrain)
            or self.facts.method == review.PLAN
        )

    @property
    def _reads_terrain(self) -> bool:
        return GROUND_READ in self.own_settings or MODEL_READ in self.own_settings

    @cached_property
    def points(self) -> list[JobPoint]:
        """The points that the step may take as known: none of the work that it replaces, nor of the
        work that stands on that."""
        points, unusable = self._points.visible()
        if unusable:
            self._warn(
                tr("Points of the job without a number or a place: {count}.", count=unusable)
            )
        if (
            self._former
            and not self._former.facts.states
            and self.facts.method not in _OF_ALL_POINTS
        ):
            points = self._as_they_were_numbered(self._without_later(points, self._former))
        return points

    def known(self) -> PointRegister:
        """Return the job's points, which answer to every spelling of their numbers."""
        return PointRegister([row.point for row in self.points], self.name, self.details.numbering)

    def former_results(self, setting: str, value: object, usual: object) -> list[Point]:
        """Return the points of the steps that this one replaces, in the order of their making and
        under today's numbers. Only the steps count whose `setting` had this `value`."""
        replaced = (step for step in self._steps if step.number in self._replaced)
        steps = [s.number for s in replaced if s.facts.settings.get(setting, usual) == value]
        condition = f"step IN {literals(steps)} AND withdrawn_by IS NULL"
        with reading(self.path) as tables:
            entries = sorted(point_table.determinations(tables, condition), key=lambda e: e.id or 0)
        places = (entry.value for entry in entries if entry.aspect == stated.WHOLE)
        return [value.point for value in places if value.origin == COMPUTED]

    def standing(self, numbers: Sequence[str]) -> list[JobPoint | None]:
        """Return the job's point of each number, or None where it has none."""
        return [history.standing for history in self._points.load(map(self._now, numbers))]

    def heights(self, numbers: Collection[str]) -> list[tuple[float | None, str]]:
        """Return the height and its source for each number, also if it has no place yet."""
        return [settled.height() for settled in self._points.seen(list(map(self._now, numbers)))]

    def has_places(self, numbers: Collection[str]) -> list[bool]:
        """Return for each number whether the job has such a point, whichever step made it."""
        return [point is not None for point in self.standing(list(numbers))]

    def use(self, points: Iterable[Point]) -> None:
        """Note the points that the step rests on. If one changes later, the step is stale."""
        self._used.update((self._key(self._now(point.number)), False) for point in points)

    def use_heights(self, numbers: Iterable[str]) -> None:
        """Note the numbers whose heights would serve the step as benchmarks, if they have any."""
        for number in numbers:
            self._used.setdefault(self._key(self._now(number)), True)

    def add(
        self,
        points: Sequence[Point],
        origin: str = COMPUTED,
        source: str = "",
        keep: bool = False,
        height_source: str = "",
    ) -> None:
        """Offer points, which must be in the job's system. With `keep`, a point that is there
        stays, whatever the user chose. Heights are given or trigonometric, unless `height_source`
        says otherwise."""
        self.check_in_system(points)
        if self._changes:
            points = [replace(point, number=self._now(point.number)) for point in points]
        facts = self.facts.method, source or self.source, self.number
        usual = _height_source(origin, height_source)
        for point, history in zip(points, self._points.load(point.number for point in points)):
            value = JobPoint(point, origin, *facts, "" if point.h is None else usual)
            former = history.standing if self.spares_known and history.determinations else None
            is_known = former is not None and history.knows(point)
            if former and is_known and former.origin == origin:
                continue
            if repeat := history.offer(value, KEEP if keep or is_known else self.on_duplicate):
                self._repeats.append(repeat)
            elif len(history.determinations) > 1 and (now := history.standing):
                self._note_outranked(value, now)

    def add_columns(
        self, columns: PointColumns, origin: str, height_source: str, pack: IndexPacker
    ) -> None:
        """Do as `add` does, but without an object for each point that is new to the job."""
        is_local, y, x = self.details.system == LOCAL, floats(columns.y), floats(columns.x)
        is_inside = np.isfinite(y + x) if is_local else is_yx(y, x)
        if is_inside.all() and all(map(str.strip, columns.numbers)) and not self.facts.batch:
            facts = self.facts.method, self.source, self.number
            model = JobPoint(placeless(""), origin, *facts, _height_source(origin, height_source))
            columns = self._points.take_fresh(columns, model, self.on_duplicate, pack)
        self.add(columns.points(), origin, height_source=height_source)

    def set_heights(self, heights: Sequence[tuple[str, float | None]], height_source: str) -> None:
        """Give numbers a levelled or an entered height. One without a place waits for its point."""
        numbers = [self._now(number) for number, _ in heights]
        origin = COMPUTED if height_source == stated.LEVELLED else GIVEN
        for number, (_, h), history in zip(numbers, heights, self._points.load(numbers)):
            former = history.settlement.height()
            if not self._former:  # the user means the point that has the number now
                history.close_deleted_turns()
            value = JobPoint(
                placeless(number, h), origin, self.facts.method, self.source, self.number
            )
            history.state(stated.HEIGHT, replace(value, height_source=height_source))
            has_place = history.standing is not None
            self._heights.append(HeightChange(number, *former, h, height_source, has_place))

    def state(self, aspect: str, values: Sequence[JobPoint]) -> None:
        """Set one aspect of points, such as their note, or delete them."""
        numbers = [self._now(value.point.number) for value in values]
        for number, value, history in zip(numbers, values, self._points.load(numbers)):
            point = replace(value.point, number=number)
            stays_designed = aspect == stated.WHOLE and is_designed(value.origin, value.method)
            method = value.method if stays_designed else self.facts.method
            history.state(aspect, replace(value, point=point, method=method, step=self.number))

    def renumber(self, pairs: renumbering.NumberPairs) -> None:
        """Give points other numbers. Every step that knew them follows."""
        with reading(self.path) as tables:
            renumbering.check_pairs(tables, self.details.numbering, pairs)
        self._points.load(old for old, _ in pairs)
        self._pairs = pairs

    def replace_earlier(self, subjects: Iterable[str]) -> None:
        """Replace the earlier steps of this method that had no other subjects than these.

        Call it before reading points. A mean is made of both runs, so it replaces nothing.
        """
        self.facts.subjects = sorted(set(subjects))
        if self._former or self.on_duplicate == AVERAGE:
            return
        own = set(self.facts.subjects)
        steps = [
            step.number
            for step in self._live_steps()
            if step.facts.method == self.facts.method
            and step.facts.subjects
            and own.issuperset(step.facts.subjects)
        ]
        if steps:
            self._replace(steps)
            numbers = records.protocol_numbers(self._steps)
            named = listed([str(numbers[step]) for step in steps])
            self._info(tr("This replaces the job's step {steps}.", steps=named))

    def keep_input(self, parameter: str, name: str, content: bytes) -> None:
        """Store a file or a layer with the step, so that it can run again without it."""
        digest = hashlib.sha256(content).hexdigest()[:32]
        self.facts.inputs[parameter] = [name, digest]
        self._inputs[digest] = content

    def keep_book(self, book: Book, replaces: str = "", computes: bool = True) -> Book:
        """Store a book that was just read, before anything changes it.

        The same book is not stored twice. If it is to replace a book that it equals, that one is
        returned, with its corrections.
        """
        digest = readings.digest_of(book)
        old = self.books.named(replaces)[0] if replaces else None
        if self.replaces_same_book and not old and self.on_duplicate != AVERAGE:
            old = self.books.with_digest(digest)
        if old and old.digest == digest and computes:
            return self.recall(old.name)[0]
        stored = (old if old.digest == digest else None) if old else self.books.with_digest(digest)
        if stored:
            self._warn(
                tr(
                    "The job has this book already, as {name}, so its numbers come again. To "
                    "replace its results, set BOOK to that name.",
                    name=stored.name,
                )
            )
            steps = [s.number for s in self._live_steps() if str(stored.id) in s.facts.states]
            self._points.hide(steps, ())
        else:
            stored = self.books.store(book, digest, self.number, old)
        self.source = stored.name
        if computes:
            self.books.compute(book, stored, readings.readings_of(book))
            self._replace_computations([stored] if old else [])
        return book

    def recall(self, name: str = "") -> list[Book]:
        """Return the book of that name, or else all, as corrected. This step then replaces their
        earlier computations. A step that runs again gets just the books that it had."""
        chosen = self.books.named(name)
        if self._former:
            had = self._former.facts.states
            chosen = [book for book in chosen if any(str(book_id) in had for book_id in book.ids)]
        else:
            self._replace_computations(chosen)
        self.source = listed([book.name for book in chosen], 3)
        return list(map(self.books.recall, chosen))

    def differences(self) -> list[PointDifference]:
        """Return where the points and heights so far contradict what earlier steps have stored."""
        repeats = [repeat for repeat in self._repeats if repeat.former.step != self.number]
        histories = self._points.load(repeat.new.point.number for repeat in repeats)
        found = [history.difference_of(repeat) for repeat, history in zip(repeats, histories)]
        found += [change.difference for change in self._heights]
        return [difference for difference in found if difference]

    def withhold(self) -> None:
        """Let `commit` write nothing, since the user is to be asked first."""
        self._is_withheld = True

    def new_findings(self) -> list[Finding]:
        """Return what the points added so far do to the job. Each finding is returned once."""
        repeats, heights, renumbered = self._repeats, self._heights, self._renumbered
        self._repeats, self._heights, self._renumbered = [], [], {}
        if repeats:
            self._info(tr("Numbers that the job had already: {count}.", count=len(repeats)))
        describe_renumbered(self._own, renumbered)
        outranked, self._outranked = self._outranked, []
        return [
            *outranked_findings(outranked),
            *describe_repeats(self._own, repeats, self.details, self.on_duplicate),
            *describe_heights(self._own, heights, self.details),
            *self._points.consequences(bool(self._replaced)),
        ]

    def join(self, document: Document) -> Document:
        """Take a run's report into the protocol, and return it with the job's own tables."""
        blocks = [*document.blocks, *self._own.blocks]
        self._own.blocks = []
        if self._blocks:
            if document.blocks:
                self._blocks.append(Heading(document.title))
        elif document.title:
            self._title = document.title
        self._blocks += blocks
        return replace(document, blocks=blocks)

    def commit(self) -> None:
        """Write the whole step in one transaction. It is refused if the job has changed
        meanwhile."""
        if self._is_withheld:
            return
        histories = self._points.histories
        changes_points = bool(self._replaced or self._points.fresh) or any(
            entry.id is None for history in histories.values() for entry in history.determinations
        )
        self.facts.settings |= self.own_settings
        if self.facts.can_run_again and not self.own_settings:  # a drawing checks no limit
            self.facts.settings[review.STANDARDS] = self.details.standards
        if self.facts.can_run_again and not changes_points:
            self._replaced = self._same_reports()
        used = self._points.used_values(self._used, {self.number, *self._followers})
        self._rerun.rows.forget(histories)
        change(self.path, lambda tables: self._write(tables, used), self._warn)
        kept = [step for step in self._steps if step.number not in self._replaced]
        numbers = records.protocol_numbers(
            [*kept, StoredStep(self.number, self.time, "", "", None, self.facts)]
        )
        if changes_points and not self.facts.batch:
            self._warn_of_stale_steps(numbers)
        self._info(
            tr(
                "Stored as step {number} of the job {name}. New points: {count}.",
                number=numbers.get(self.number, self.number),
                name=self.name,
                count=self._points.added_count(),
            )
        )

    def _note_outranked(self, value: JobPoint, now: JobPoint) -> None:
        """A height may have waited under this number, and been meant for another point."""
        own, kept = value.point.h, now.point.h
        if own is not None and kept is not None and abs(own - kept) > DISTINCT_HEIGHTS:
            self._outranked.append(f"{value.point.number} ({metres(own - kept, True)} m)")

    def _write(self, tables: Tables, used: Used) -> None:
        now = records.steps_of(tables), records.details_of(tables)
        if now != (self._steps, self.details) or self._points.is_outdated(tables):
            raise KrovakError(
                tr("The job has changed while this ran. Run it again. Nothing was changed.")
            )
        title = " – ".join(filter(None, (self._title, self.source)))
        self.time = datetime.now().isoformat(timespec="seconds")
        step = StoredStep(self.number, self.time, title, self._version, None, self.facts)
        records.write_step(tables, step, used, self._blocks)
        tables.update("steps", {"replaced_by": self.number}, f"fid IN {literals(self._replaced)}")
        tables.delete("undone", "1")
        self.books.write(tables, self.number)
        for digest, content in self._inputs.items():
            records.write_input(tables, digest, self.number, content)
        self._points.write(tables)
        if self._pairs:
            numbering = self.details.numbering
            renumbering.write_renumbering(
                tables, numbering, self._pairs, self.number - 1, self.number
            )
        if self.write_more:
            self.write_more(tables)

    def _join_batch(self, rerun: Rerun) -> None:
        self.facts.batch = rerun.batch
        if former := rerun.former:
            self.facts.subjects = former.facts.subjects
            if not former.facts.states:
                self.facts.begun = former.facts.begun
            if not former.facts.states and former.facts.method not in _WITH_TODAYS_NUMBERS:
                self._changes = self._changes_since(former.facts.begun)
            self._replace([former.number])

    def _changes_since(self, step: int) -> NumberChanges:
        return NumberChanges(self._renumberings, self.details.numbering, step)

    def _now(self, number: str) -> str:
        if self._changes and (new := self._changes.now(number)) != number:
            self._renumbered[number] = new
            return new
        return number

    def _without_later(self, points: list[JobPoint], former: StoredStep) -> list[JobPoint]:
        """Leave out what came after the step, or it would number its new points otherwise."""
        later = {
            step.number
            for step in self._steps
            if step.facts.position > former.facts.begun and step.facts.method != stated.EDITED
        }
        with reading(self.path) as tables:
            used = records.used_by_steps(tables).get(former.number, {})
        return [
            row for row in points if row.step not in later or self._key(row.point.number) in used
        ]

    def _as_they_were_numbered(self, points: list[JobPoint]) -> list[JobPoint]:
        if not self._changes:
            return points
        formers = ((row, self._changes.then(row.point.number)) for row in points)
        return [replace(row, point=replace(row.point, number=old)) for row, old in formers if old]

    def _replace_computations(self, books: list[StoredBook]) -> None:
        ids = {str(book_id) for book in books for book_id in book.ids}
        steps = self._live_steps()
        self._replace([s.number for s in steps if s.facts.states and s.facts.states.keys() <= ids])

    def _replace(self, steps: list[int]) -> None:
        if not steps:
            return
        with reading(self.path) as tables:
            dependence = self._rerun.dependence or review.dependence_of(tables)
        self._followers = dependence.with_followers(steps) - set(steps)
        self._replaced = steps
        if self.facts.method == review.PLAN:
            for step in set(steps).intersection(dependence.steps):
                self.moved_from |= dependence.moved_from(step)
        self.facts.position = min(s.facts.position for s in self._steps if s.number in steps)
        self._points.hide(steps, self._followers, self.number)

    def _same_reports(self) -> list[int]:
        """Return the earlier steps that had the same inputs, and gave nothing but a report."""
        same = [step.number for step in self._live_steps() if _is_same_work(step.facts, self.facts)]
        with reading(self.path) as tables:
            return [step for step in same if not point_table.numbers_of_steps(tables, [step])]

    def _live_steps(self) -> list[StoredStep]:
        return [step for step in self._steps if step.replaced_by is None]

    def check_in_system(self, points: Sequence[Point]) -> None:
        """Refuse points without a number, or that do not lie in the job's system."""
        is_local = self.details.system == LOCAL
        astray = [
            point.number
            for point in points
            if not (isfinite(point.y + point.x) if is_local else is_yx(point.y, point.x))
        ]
        if astray or not all(point.number.strip() for point in points):
            raise KrovakError(
                tr(
                    "The job is in {system}, and takes only numbered points that lie in it. Check "
                    "these, or make a job in a local system: {numbers}",
                    system=tr(self.details.system),
                    numbers=listed(astray) or "–",
                )
            )

    def _warn_of_stale_steps(self, numbers: dict[int, int]) -> None:
        """Warn in the log alone. In the step's protocol, the warning would outlive its cause."""
        touched = self._points.touched
        with reading(self.path) as tables:
            used = records.used_by_steps(tables)
            users = [n for n in used if n != self.number and not touched.isdisjoint(used[n])]
            changed = review.changes_of(tables) if users else {}
        if steps := sorted(numbers[n] for n in users if not touched.isdisjoint(changed[n])):
            self._warn(tr(STALE_STEPS, steps=listed(list(map(str, steps)))))


def _height_source(origin: str, stated_source: str) -> str:
    return stated_source or (GIVEN if origin == GIVEN else stated.TRIGONOMETRIC)


def _is_same_work(first: StepFacts, second: StepFacts) -> bool:
    same = [(f.method, f.settings, f.inputs, f.texts, f.states) for f in (first, second)]
    return first.can_run_again and same[0] == same[1]
