"""The determinations of a job's point, and the point that they give.

A job keeps every determination of a point. The point's coordinates are found by applying them in
order. So a step is undone, or computed again, by taking its determinations away. The words below
are stored in jobs.
"""

from __future__ import annotations

from collections.abc import Container, Iterable, Sequence
from dataclasses import dataclass, field, replace

from ..i18n import tr, tr_later
from ..plane.means import spread
from ..plane.places import SAME_PLACE, Point, distance
from ..points.determinations import DISTINCT, DISTINCT_HEIGHTS, Determinations

KEEP, REPLACE, AVERAGE = ON_DUPLICATE = tr_later("keep"), tr_later("replace"), tr_later("average")
GIVEN, COMPUTED = ORIGINS = tr_later("given"), tr_later("computed")
BY_HAND, EDITED = 0, "edited"  # in place of a step, and of a method

# What a determination says of its point. Only a WHOLE one has a place.
WHOLE, HEIGHT, DELETION = "point", "height", "deletion"
QUALITY, NOTE, ORIGIN = DESCRIPTIONS = "quality", "note", "origin"

# Where a height comes from, besides GIVEN. A LISTED one came with a list of new points.
ROVER, TRIGONOMETRIC, LISTED = tr_later("rover"), tr_later("trigonometric"), tr_later("listed")
LEVELLED, ENTERED = tr_later("levelled"), tr_later("entered")
HEIGHT_SOURCES = (ROVER, TRIGONOMETRIC, LISTED, GIVEN, LEVELLED, ENTERED)
FIT_FOR_BENCHMARKS = (GIVEN, LEVELLED, ENTERED)


@dataclass(frozen=True)
class JobPoint:
    """A point with where it came from. `method` is the name of an algorithm, `source` is a file or
    the points that it used, and `height_source` is empty for a point without a height."""

    point: Point
    origin: str
    method: str = ""
    source: str = ""
    step: int = BY_HAND
    height_source: str = ""


@dataclass(frozen=True)
class Determination:
    """One statement about a number, and what the user wanted done if the point was there already.

    Of `value`, only the part counts that `aspect` names. `turn` orders a point's determinations,
    and `id` is None until this one is stored.
    """

    value: JobPoint
    on_duplicate: str
    turn: int
    id: int | None = None
    aspect: str = WHOLE


@dataclass
class Settlement:
    """The determinations of a number that count, sorted by their part in the result.

    The place is the mean of `placing`. `checking` came later and were not taken. `heights` were
    levelled or entered by themselves, and may wait for a point that has no place yet.
    """

    placing: list[JobPoint] = field(default_factory=list)
    checking: list[JobPoint] = field(default_factory=list)
    heights: list[JobPoint] = field(default_factory=list)
    descriptions: dict[str, JobPoint] = field(default_factory=dict)

    @classmethod
    def of(cls, determinations: Iterable[Determination]) -> Settlement:
        """Apply determinations in the order in which they are given."""
        settled = cls()
        for entry in determinations:
            if entry.aspect == WHOLE:
                settled._take_place(entry)
            elif entry.aspect == HEIGHT:
                settled.heights.append(entry.value)
            elif entry.aspect == DELETION:
                settled = cls()
            else:
                settled.descriptions[entry.aspect] = entry.value
        return settled

    def height(self) -> tuple[float | None, str]:
        """Return the height and its source.

        The latest levelled or entered height outranks all others, and a trigonometric one outranks
        a rover's. Heights of one rank are averaged, unless they disagree: then the first one stays.
        """
        if self.heights:
            latest = self.heights[-1]
            return latest.point.h, "" if latest.point.h is None else latest.height_source
        having = [value for value in self.placing if value.point.h is not None]
        if not having:
            return None, ""
        better = [value for value in having if value.height_source != ROVER]
        better = better or [v for v in self.checking if v.height_source == TRIGONOMETRIC][:1]
        counted = better or having
        heights = [value.point.h or 0.0 for value in counted]
        if spread(heights) > DISTINCT_HEIGHTS:
            heights = heights[:1]
        return sum(heights) / len(heights), counted[0].height_source

    def result(self) -> JobPoint | None:
        """Return the point, or None if it has no place. A mean of given points is still given."""
        if not self.placing:
            return None
        first = self.placing[0]
        if len(self.placing) == 1 and not (self.checking or self.heights or self.descriptions):
            return first
        point, origin = Determinations([value.point for value in self.placing]).mean(), first.origin
        h, height_source = self.height()
        point = replace(point, h=h)
        if QUALITY in self.descriptions:
            point = replace(point, quality=self.descriptions[QUALITY].point.quality)
        if NOTE in self.descriptions:
            point = replace(point, note=self.descriptions[NOTE].point.note)
        if ORIGIN in self.descriptions:
            origin = self.descriptions[ORIGIN].origin
        method = first.method if len(self.placing) == 1 else AVERAGE
        sources = " + ".join(dict.fromkeys(value.source for value in self.placing if value.source))
        return JobPoint(point, origin, method, sources, self.placing[-1].step, height_source)

    def _take_place(self, entry: Determination) -> None:
        value = entry.value
        if value.method == EDITED and value.height_source != ENTERED:
            self.placing, self.checking = [self._with_former_height(value)], []
            self.descriptions = {}
        elif not self.placing:
            self.placing = [value]
        elif entry.on_duplicate == REPLACE:
            self.placing, self.checking, self.descriptions = [value], [], {}
            if value.point.h is not None:
                self.heights = [old for old in self.heights if old.height_source == LEVELLED]
        elif distance(self.placing[0].point, value.point) < DISTINCT:
            (self.placing if entry.on_duplicate == AVERAGE else self.checking).append(value)

    def _with_former_height(self, moved: JobPoint) -> JobPoint:
        """A point that the user has moved holds a copy of the height that it had then. The height
        must go on following its own determinations, or a levelling would stand on its own result.
        """
        if not self.placing and moved.height_source != LEVELLED:
            return moved
        h, source = Settlement(self.placing, self.checking).height()
        return replace(moved, point=replace(moved.point, h=h), height_source=source)


def without_steps(determinations: Sequence[Determination], steps: Container[int]) -> Settlement:
    """Return what a point comes to without the results of these steps.

    A point that one of them made is not there at all, unless another step has replaced it since.
    """
    kept = []
    has_place = is_theirs = False
    for entry in determinations:
        if entry.value.step in steps and entry.value.origin == COMPUTED:
            is_theirs |= entry.aspect == WHOLE and not has_place
        elif not (is_theirs and entry.aspect == WHOLE and entry.on_duplicate != REPLACE):
            kept.append(entry)
            if entry.aspect in (WHOLE, DELETION):
                has_place, is_theirs = entry.aspect == WHOLE, False
    return Settlement.of(kept)


def height_source_title(source: str) -> str:
    """Return a height's source in the user's language. Two of the words also describe points, and
    have another gender there."""
    own = {GIVEN: tr("given height"), TRIGONOMETRIC: tr("trigonometric height")}
    return own.get(source) or (source and tr(source))


def is_same_height(first: float | None, second: float | None) -> bool:
    """Return whether two heights agree. Both or neither must be missing."""
    if first is None or second is None:
        return first is second
    return abs(first - second) < SAME_PLACE


def is_same_place(first: Point, second: Point) -> bool:
    """Return whether two points agree in position and in height."""
    return distance(first, second) < SAME_PLACE and is_same_height(first.h, second.h)
