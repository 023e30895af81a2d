"""From the typed choice of corners and the check measurement to a judged setting out."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from math import tau

import numpy as np

from ...errors import KrovakError
from ...findings import Finding, Location
from ...i18n import tr
from ...plane.formatting import rounded
from ...plane.places import Point, distance
from ...plane.reduction import DEFAULT_HEIGHT, scale_near
from ...points.numbers import Numbering, typed_numbers
from ...points.register import PointRegister
from ...rules.accuracy import position_limit
from ...rules.decrees import AT_THE_LIMIT, CZ_2013
from ...survey.setting_out import distance_warnings, on_ground
from ...survey.staked.matching import MOST_NUMBERS, pairs_by_nearness
from ...text import listed, tidy
from ..geometry.edges import to_centimetres
from ..identical_points import check_points, point_faults, read_pair
from ..office_map import OfficeMap
from ..papers.details import fault_of_detail
from ..parcels import BEST_CODE
from ..plan.forms import unmistakable_number
from ..plan.model import CheckLength, PointCheck
from ..plan.plan_register import PlanRegister
from ..plan.task import TapedLength
from ..plan.typed import TypedLine, at_line, read_length
from ..plan.verdicts import check_lengths, judge_plan
from .corners import CornerChooser, StakedCorner
from .model import BoundaryStaking, PolarSetUp

USUAL_RADIUS = 1.0  # metres
_FURTHEST_MARKS = 200.0  # metres, § 91(3)
_SURVEY_LIMIT = position_limit(CZ_2013, BEST_CODE, existing=True)


@dataclass(frozen=True)
class StakingTask:
    """What is typed and measured. `measured` is the check measurement, and `given` are further
    points that a station or a length may name.

    A measured point belongs to the corner of its number, or else to the one within `radius`.
    `usual_mark` is that of the corners which `marks` do not name.
    """

    office: OfficeMap
    numbering: Numbering
    numbers: Sequence[TypedLine]
    measured: Sequence[Point] = ()
    given: Sequence[Point] = ()
    pairs: Sequence[TypedLine] = ()
    lengths: Sequence[TypedLine] = ()
    marks: Sequence[TypedLine] = ()
    stations: Sequence[TypedLine] = ()
    usual_mark: str = ""
    radius: float = USUAL_RADIUS
    from_map: bool = False
    offers_places: bool = False


def set_out(task: StakingTask) -> tuple[BoundaryStaking, list[Finding]]:
    """Return the corners with their checks, and all that the surveyor must know of them."""
    return _Staker(task).result()


class _Staker:
    def __init__(self, task: StakingTask) -> None:
        self._task, self._findings = task, list[Finding]()
        self._notices: list[Finding] = []  # they do not speak against the checks
        self._chooser = CornerChooser(task.office, task.numbering, task.from_map)
        self._corners = self._with_marks(self._chooser.chosen(task.numbers))
        self._at = {corner.point.place: corner for corner in self._corners}
        known = list(dict.fromkeys([*task.measured, *task.given]))
        self._register = PlanRegister(task.numbering, task.office, (), known)

    def result(self) -> tuple[BoundaryStaking, list[Finding]]:
        task = self._task
        checks = check_points(self._pairs())
        set_ups = [self._set_up(line) for line in task.stations]
        places = self._new_places(checks) if task.offers_places else {}
        staking = BoundaryStaking(
            self._corners, task.numbering, checks, self._lengths(), set_ups, places
        )
        found = [*point_faults(checks), *judge_plan(staking.as_plan()), *self._findings]
        found += _check_warnings(staking)
        if not (found or staking.unchecked):
            found.append(Finding.passed(tr("Every corner is checked, and within its limit.")))
        return staking, [*found, *self._corner_warnings()]

    def _with_marks(self, corners: list[StakedCorner]) -> list[StakedCorner]:
        """Read `675-473 675-469 = kolík`. A line without = is the mark of all other corners."""
        usual, marks, office = self._task.usual_mark, {}, self._task.office
        chosen = {corner.point.place for corner in corners}
        for line in self._task.marks:
            with at_line(line):
                numbers, _, mark = map(tidy, line.text.rpartition("="))
                if cause := fault_of_detail("", mark):
                    raise KrovakError(cause)
                points = [office.points[id] for id in self._chooser.ids_of(numbers)]
                self._refuse_others([p.number for p in points if p.place not in chosen])
                marks.update({point.place: mark for point in points})
                usual = usual if points else mark
        return [
            replace(c, point=replace(c.point, note=marks.get(c.point.place, usual) or None))
            for c in corners
        ]

    def _refuse_others(self, numbers: list[str]) -> None:
        if numbers:
            names = listed([unmistakable_number(n, self._task.numbering) for n in numbers])
            raise KrovakError(
                tr("These points are not among the corners to set out: {numbers}", numbers=names)
            )

    def _as_staked(self, point: Point) -> Point:
        """Return a corner at its target, and any other point with its short number."""
        if not self._register.is_measured(point) and point.place in self._at:
            return self._at[point.place].to_set_out
        return self._short(point)

    def _short(self, point: Point) -> Point:
        return replace(point, number=unmistakable_number(point.number, self._task.numbering))

    def _pairs(self) -> list[tuple[Point, Point]]:
        """A corner that is paired by hand takes no other measurement by nearness."""
        task, key = self._task, self._task.numbering.key
        measured = PointRegister(task.measured, tr("the check measurement"), task.numbering)
        found: dict[complex, list[Point]] = defaultdict(list)
        for line in task.pairs:
            old, point = read_pair(line, self._register, measured)
            with at_line(line):
                self._refuse_others([] if old.place in self._at else [old.number])
            found[old.place].append(point)
        by_hand, taken = set(found), {point for points in found.values() for point in points}
        numbered = {key(corner.point.number): corner.point.place for corner in self._corners}
        free = []
        for point in (point for point in task.measured if point not in taken):
            if key(point.number) in numbered:
                found[numbered[key(point.number)]].append(point)
            elif self._register.is_measured(point):
                free.append(point)
        for place, point in self._by_nearness(free) if task.radius else ():
            if place not in by_hand:
                found[place].append(point)
        return [
            (corner.to_set_out, self._short(point))
            for corner in self._corners
            for point in found[corner.point.place]
        ]

    def _by_nearness(self, points: list[Point]) -> list[tuple[complex, Point]]:
        """A point near a corner may have been measured on another point of the map."""
        office, radius = self._task.office, self._task.radius
        targets = {corner.to_set_out: corner.point.place for corner in self._corners}
        first = pairs_by_nearness(PointRegister(targets), PointRegister(points), radius)
        far = set(first.strangers)
        others = (office.numbered[id] for z, id in office.id_at.items() if z not in self._at)
        near = PointRegister(point for point in points if point.number not in far)
        matched = pairs_by_nearness(PointRegister([*targets, *others]), near, radius)
        paired = {point for _, point in matched.pairs}
        if unclear := [point.number for point in near.points if point not in paired]:
            text = tr(
                "These measured points lie near two points of the map, so they were not judged. "
                "Pair them in PAIRS: {numbers}",
                numbers=listed(unclear, MOST_NUMBERS),
            )
            self._findings.append(Finding.warning(text))
        return [(targets[old], point) for old, point in matched.pairs if old in targets]

    def _lengths(self) -> list[CheckLength]:
        taped = (read_length(line, self._register) for line in self._task.lengths)
        return check_lengths(
            [t._replace(start=self._as_staked(t.start), end=self._as_staked(t.end)) for t in taped]
        )

    def _set_up(self, line: TypedLine) -> PolarSetUp:
        """Read `4001 4002 = 675-442 675-456`. Without =, all corners are set out from there."""
        with at_line(line):
            head, _, numbers = line.text.partition("=")
            ends = [self._as_staked(self._register.find(word)) for word in typed_numbers(head)]
            if len(ends) != 2 or not distance(*ends):
                raise KrovakError(
                    tr(
                        "Write the station, its orientation, = and the corners, as in "
                        "4001 4002 = 675-442 675-456."
                    )
                )
            named = [self._task.office.points[id] for id in self._chooser.ids_of(numbers)]
            self._refuse_others([point.number for point in named if point.place not in self._at])
            scale = scale_near(ends[:1])
        corners = [self._at[point.place] for point in named] or self._corners
        points = [corner.to_set_out for corner in corners]
        local = on_ground(ends[0], ends[1], np.array([point.place for point in points]), scale)
        self._findings += distance_warnings(points, local)
        if ends[0].h is None:
            text = tr(
                "The station {number} has no height, so its distances assume {height:g} m. Each "
                "100 m changes a distance by 1.6 mm in 100 m.",
                number=ends[0].number,
                height=DEFAULT_HEIGHT,
            )
            self._notices.append(Finding.note(text))
        rays = zip(points, (np.angle(local) % tau).tolist(), np.abs(local).tolist())
        return PolarSetUp(ends[0], ends[1], scale, list(rays))

    def _new_places(self, checks: Sequence[PointCheck]) -> dict[str, complex]:
        """The surveyed place of a point with the code 3 is the one that binds, so it stays."""
        places = {}
        for corner in self._corners:
            own = [check for check in checks if check.old.number == corner.number]
            if own and all(c.is_within for c in own) and (corner.point.quality or 0) > BEST_CODE:
                places[corner.number] = to_centimetres(
                    sum(c.measured.place for c in own) / len(own)
                )
        if places:
            text = tr(
                "The change file gives these old points their measured places: {numbers}. The "
                "office's import may warn that they exist, and the office decides which to keep.",
                numbers=listed(list(places), MOST_NUMBERS),
            )
        else:
            text = tr(
                "No old point gets a measured place. That takes a quality code worse than 3, and a "
                "check measurement within its limit."
            )
        self._notices.append(Finding.warning(text))
        return places

    def _corner_warnings(self) -> Iterator[Finding]:
        yield from self._notices
        if names := self._chooser.open_parcels:
            text = tr(
                "The export has only a part of the outline of {names}, so corners are missing.",
                names=listed(list(dict.fromkeys(names))),
            )
            yield Finding.warning(text)
        if lacking := [corner for corner in self._corners if corner.lacks_neighbour]:
            text = tr(
                "The export does not name every parcel that meets in these corners: {numbers}. "
                "Look the neighbours up, since their owners must be invited too.",
                numbers=listed([corner.number for corner in lacking], MOST_NUMBERS),
            )
            yield Finding.warning(text, location=Location(place=lacking[0].target))
        apart = [
            f"{corner.number} ({rounded(abs(corner.surveyed - corner.point.place), 2)} m)"
            for corner in self._corners
            if corner.surveyed
        ]
        if apart and self._task.from_map:
            text = tr(
                "These corners are set out from the map's coordinates, though their surveyed ones "
                "differ: {numbers}",
                numbers=listed(apart, MOST_NUMBERS),
            )
            yield Finding.warning(text)
        elif apart:
            text = tr(
                "These corners are set out from their surveyed coordinates, which differ from the "
                "map's: {numbers}",
                numbers=listed(apart, MOST_NUMBERS),
            )
            yield Finding.warning(text)
        sides = (side for corner in self._corners for side in corner.sides)
        for side in dict.fromkeys(sides):
            ends = [self._at[place].number for place in side[:2] if place in self._at]
            if (
                len(ends) == 2
                and side.through is None
                and side.length > _FURTHEST_MARKS + AT_THE_LIMIT
            ):
                text = tr(
                    "The corners {start} and {end} are {length:.2f} m apart. Marks may be at most "
                    "200 m apart (§ 91(3)), so mark the boundary between them too.",
                    start=ends[0],
                    end=ends[1],
                    length=side.length,
                )
                yield Finding.warning(text, location=Location(place=side.at(0.5)))


def _check_warnings(staking: BoundaryStaking) -> Iterator[Finding]:
    if unchecked := staking.unchecked:
        text = tr(
            "These corners have no check measurement or measured length yet (§ 88(2)): {numbers}",
            numbers=listed([corner.number for corner in unchecked], MOST_NUMBERS),
        )
        yield Finding.warning(text, location=Location(place=unchecked[0].target))
    checks = staking.checks
    if rough := [c for c in checks if c.is_within and abs(c.offset) > _SURVEY_LIMIT + AT_THE_LIMIT]:
        text = tr(
            "These marks are within the limit of their corners' quality codes, but further off "
            "than a survey with the code 3 may be. Check them: {numbers}",
            numbers=listed([f"{c.old.number} ({rounded(abs(c.offset), 2)} m)" for c in rough]),
        )
        yield Finding.warning(text, location=Location(place=rough[0].old.place))
    best = (
        TapedLength("", replace(m.start, quality=None), replace(m.end, quality=None), m.measured)
        for m in staking.lengths
        if m.is_within
    )
    if loose := [length for length in check_lengths(list(best)) if not length.is_within]:
        text = tr(
            "These lengths are within the limit of their corners' quality codes, but differ by "
            "more than a survey with the code 3 may. Check them: {numbers}",
            numbers=listed([f"{m.start.number} – {m.end.number}" for m in loose]),
        )
        yield Finding.warning(text, location=Location(place=loose[0].start.place))
    if checks and not any(check.offset for check in checks):
        text = tr(
            "These points have exactly the coordinates of the design. Check that they were "
            "measured: {numbers}",
            numbers=listed([check.old.number for check in checks]),
        )
        yield Finding.warning(text)
