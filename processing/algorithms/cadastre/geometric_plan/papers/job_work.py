"""What a job holds for the survey record: its books, and the steps that made some points."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from ......core.cadastre.geometry.edges import to_centimetres
from ......core.cadastre.papers.protocol import SurveyWork
from ......core.documents import Block, Document, Heading, Pairs
from ......core.i18n import tr
from ......core.job import protocol_parts as sections
from ......core.job.determinations import GIVEN, JobPoint
from ......core.job.in_czech.field_book import describe_book
from ......core.job.in_czech.retelling import CzechRetelling, read_catalogue
from ......core.job.protocol_parts import ProtocolParts, for_the_office
from ......core.plane.places import Point
from ......core.text import listed, quoted
from .....jobs import point_table, records
from .....jobs.access import reading
from .....jobs.records import StoredStep
from .....jobs.review import PLAN, JobReview, has_corrected_books
from .....jobs.tables import Tables
from .....reports.job_sketch import sights_of
from .....running.run import Run

_CATALOGUES = Path(__file__).resolve().parents[5] / "i18n"
_ROVER, _RENUMBERING = "importgnss", "renumberpoints"
_IMPORTS = ("importpoints", "importvfk")
# These make no point, but test or set out those that they use.
_CHECKS = ("checkdistances", "comparepoints", "comparewithdesign", "identicalpoints", "stakeout")


@dataclass
class JobWork:
    """A job's share of the record. `measured` are the blocks of the field book, and `sights` are
    pairs of a station and its target."""

    survey: SurveyWork = field(default_factory=SurveyWork)
    measured: list[Block] = field(default_factory=list)
    sights: list[tuple[Point, Point]] = field(default_factory=list)


def read_job_work(run: Run, new: Sequence[Point], corners: Sequence[Point]) -> JobWork:
    """Return all measurements of the run's job, and the steps behind the `new` points.

    Steps that check any of the `corners` count too. Without a job there is nothing.
    """
    if run.job is None:
        return JobWork()
    with reading(run.job.path) as tables:
        return _JobReader(run, tables).read(new, corners)


class _JobReader:
    def __init__(self, run: Run, tables: Tables) -> None:
        self._run, self._tables, self._review = run, tables, JobReview(tables)
        self._numbering = records.details_of(tables).numbering
        self._used = records.used_by_steps(tables)
        self._steps = [step for step in self._review.counted if step.facts.method != PLAN]
        self._rows: dict[str, JobPoint] = {}
        self._english: dict[int, str] = {}

    def read(self, new: Sequence[Point], corners: Sequence[Point]) -> JobWork:
        key = self._numbering.key
        own = {key(point.number) for point in new}
        steps = self._steps_behind(own, own | {key(point.number) for point in corners})
        book = Document("")
        for stored in records.books_of(self._tables):
            describe_book(book, stored.name, records.readings_in(self._tables, stored.id))
        for step in (step for step in self._steps if step.facts.method == _ROVER):
            book.blocks += self._chapter(step, self._review.report_of(step))
        chapters = [block for step in steps for block in self._chapter(step, self._computed(step))]
        used = {number for step in steps for number in self._used[step.number]}
        rows = [row for number, row in self._rows.items() if number in used - own]
        given = [row.point for row in rows if row.origin == GIVEN]
        sights = self._network(steps, {key(point.number): point for point in corners})
        helping = {key(row.point.number): row.point for row in rows if row.origin != GIVEN}
        for number in {key(point.number) for sight in sights for point in sight} - own:
            if self._rows[number].origin != GIVEN:
                helping[number] = self._rows[number].point
        self._warn(steps)
        return JobWork(SurveyWork(given, chapters, list(helping.values())), book.blocks, sights)

    def _network(
        self, steps: Sequence[StoredStep], corners: Mapping[str, Point]
    ) -> list[tuple[Point, Point]]:
        """Return the sights to stations and to known points. A sketch has none to a detail."""
        pairs = [
            (*pair, step)
            for step in steps
            for pair in sights_of(self._tables, self._numbering, step)
        ]
        self._load({number for pair in pairs for number in pair[:2]})
        stations, rows = {station for station, _, _ in pairs}, self._rows

        def point(number: str) -> Point:
            own = rows[number].point
            return corners.get(number) or Point.at(own.number, to_centimetres(own.place))

        return [
            (point(station), point(target))
            for station, target, step in pairs
            if station in rows and target in rows
            if target in stations
            or (target in self._used[step.number] and rows[target].step != step.number)
        ]

    @cached_property
    def _retelling(self) -> CzechRetelling:
        files = (_CATALOGUES / f"krovak_{language}.qm" for language in ("cs", "sk"))
        return CzechRetelling(*(read_catalogue(file.read_bytes()) for file in files))

    def _steps_behind(self, own: set[str], checked: set[str]) -> list[StoredStep]:
        """Follow the points back through the steps that made them, and what those used."""
        by_number = {step.number: step for step in self._steps}
        found = {
            step.number
            for step in self._steps
            if step.facts.method in _CHECKS and not checked.isdisjoint(self._used[step.number])
        }
        waiting, seen = own.union(*(self._used[number] for number in found)), set[str]()
        while waiting:
            seen |= waiting
            makers = self._load(waiting) & by_number.keys()
            found |= makers
            waiting = {key for number in makers for key in self._used[number]} - seen
        return [
            step
            for step in self._steps
            if step.number in found or (found and step.facts.method == _RENUMBERING)
        ]

    def _load(self, keys: Iterable[str]) -> set[int]:
        """Keep the points of these keys, and return the steps that determined the new ones."""
        histories = point_table.histories_of(self._tables, self._numbering, sorted(keys), [])
        makers = set()
        for key, history in histories.items():
            if row := history.standing:
                self._rows[key] = row
                values = (entry.value for entry in history.determinations)
                makers |= {v.step for v in values if v.origin != GIVEN or v.method not in _IMPORTS}
        return makers

    def _computed(self, step: StoredStep) -> list[Block]:
        """Return a step's protocol without what the field book has of it."""
        is_rover = step.facts.method == _ROVER
        left_out = [sections.MEASURES] if is_rover or step.facts.states else []
        blocks = ProtocolParts([sections.SKETCHES, *left_out]).of_step(
            self._review.report_of(step), step.facts.method in _IMPORTS
        )
        return list(_without_form(blocks)) if is_rover else blocks

    def _chapter(self, step: StoredStep, blocks: Sequence[Block]) -> list[Block]:
        users_words = [step.title.partition(" – ")[2]]
        said = self._retelling.retold([Heading(step.title, is_chapter=True), *blocks])
        told = list(for_the_office(said, users_words))
        if english := self._retelling.english_in(told):
            self._english[self._review.numbers[step.number]] = english[0]
        return told

    def _warn(self, steps: Sequence[StoredStep]) -> None:
        warn, review = self._run.log.warn, self._review
        stale = [
            str(review.numbers[step.number])
            for step in steps
            if review.changed.get(step.number) or has_corrected_books(self._tables, step)
        ]
        if stale:
            warn(
                tr(
                    "The survey record shows steps of the job whose points or books have changed "
                    "since: {steps}. Use “Recompute all”, and write the papers again.",
                    steps=listed(stale),
                )
            )
        if self._english:
            warn(
                tr(
                    "Some words of the job's steps {steps} could not be put into Czech for the "
                    "survey record, such as “{text}”. If they are not your own, switch QGIS to "
                    "Czech and compute those steps again.",
                    steps=listed(list(map(str, sorted(self._english)))),
                    text=quoted(next(iter(self._english.values()))),
                )
            )


def _without_form(blocks: Sequence[Block]) -> Iterator[Block]:
    """Yield a rover's findings and results. The sections of its form are lists of items."""
    is_form = False
    for block, following in zip(blocks, [*blocks[1:], None]):
        if isinstance(block, Heading):
            is_form = isinstance(following, Pairs)
        if not (is_form or isinstance(block, Pairs)):
            yield block
