"""Makes a detail point at each new vertex, and deletes each one that has lost its last use."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable

from ..cadastre.geometry.edges import place_text
from ..findings import Finding, Location
from ..i18n import tr
from ..points.free_numbers import FreeNumbers
from ..points.numbers import Numbering
from ..text import listed
from . import records as r
from .attributes import USUAL
from .edits import DtmDraft
from .heights import SurveyedSpots
from .records import DtmRecord, Spot, in_metres, place_of

CONSTRUCTED = "5"  # the method of a point that was not surveyed, but found on a line
_GOOD_CLASSES = ("1", "2", "3")
_SURVEYING_METHODS = ("1", "2", "3", "4")  # which mean the same for a line and for a point
_NAME = "podrobný bod ZPS"


def renew_detail_points(
    draft: DtmDraft,
    is_constructed: Callable[[Spot, int], bool],
    is_downloaded: Callable[[Spot], bool],
    surveyed: SurveyedSpots,
    tell: Callable[[Finding], None],
) -> None:
    """Bring the draft's detail points in step with its lines and point objects.

    A download has whole lines, but only the points for which `is_downloaded` holds. Any other old
    vertex is taken to have its point.
    """
    before, after = _users(draft.before), _users(draft.after)
    lost = before.keys() - after.keys()
    old_points = {record.spots[0] for record in draft.before if _is_point(record)}
    present = _keep_used(draft, after, tell)
    shifted = {
        spot
        for spot in before.keys() & after.keys()
        if _level(before[spot]) != _level(after[spot]) and spot in present
    }
    _remove(draft, lost | shifted)
    draft.drawn += [present[spot].as_new()._replace(level=_level(after[spot])) for spot in shifted]
    worse = []
    for spot, users in _users(draft.drawn).items():
        if spot not in present and (spot not in before or is_downloaded(spot)):
            level = _level(after[spot])
            method = CONSTRUCTED
            if not is_constructed(spot, level):
                method = _method(users, bool(surveyed.number_at(spot)))
            draft.drawn.append(_new_point(spot, users, level, method))
            if not any(map(_is_accurate, users)):
                worse.append(spot)
    _tell_at(
        tell,
        worse,
        tr(
            "New detail points must be of class 3, and were given it although their line is "
            "worse. Check that they deserve it:"
        ),
    )
    _tell_at(
        tell,
        [spot for spot in lost - old_points if draft.state and not is_downloaded(spot)],
        tr(
            "The detail points at these places may be left unused, but are not in the download, "
            "and so cannot be deleted. Download a larger area:"
        ),
    )


def as_surveyed(record: DtmRecord, model: DtmRecord, surveyed: SurveyedSpots) -> DtmRecord:
    """Return a point that was moved or copied to one of the job's without the number, the method
    and the classes that it has brought along from its `model`. What was typed stays."""
    is_numbered = record.code in (r.DETAIL_POINT, r.IDENTICAL_POINT) and record.spots
    if not is_numbered or record.spots == model.spots or not surveyed.number_at(record.spots[0]):
        return record
    own = {**USUAL, r.NUMBER: surveyed.number_at(record.spots[0])}
    values = {
        name: own.get(name, value) if model.attributes.get(name) == value else value
        for name, value in record.attributes.items()
    }
    return record._replace(attributes=values)


def number_points(
    draft: DtmDraft, surveyed: SurveyedSpots, numbering: Numbering, tell: Callable[[Finding], None]
) -> None:
    """Give each drawn point the number of the job's point there, or else a free one, and each spot
    height its height."""
    used = [record.attributes.get(r.NUMBER, "") for record in draft.changes]
    free = FreeNumbers(numbering, filter(None, [*surveyed.numbers, *used]))
    free.go_past_the_detail_points()
    former, mistyped = draft.former(), []
    for index, record in enumerate(draft.drawn):
        values, old = dict(record.attributes), former.get(record.dtm_id)
        is_moved = old is None or old.spots != record.spots
        if record.code in (r.DETAIL_POINT, r.IDENTICAL_POINT) and is_moved:
            own = values.get(r.NUMBER) or surveyed.number_at(record.spots[0])
            values[r.NUMBER] = own or free.take()
        elif record.code == r.SPOT_HEIGHT:
            typed, height = values.get(r.TERRAIN_HEIGHT), f"{(*record.parts[0][0], 0)[2]:.2f}"
            issued = old.attributes.get(r.TERRAIN_HEIGHT) if old else None
            if typed and typed != issued and not _is_same_height(typed, height):
                mistyped.append(record.spots[0])
            if is_moved or typed != issued:
                values[r.TERRAIN_HEIGHT] = height
        draft.drawn[index] = record._replace(attributes=values)
    text = tr(
        "VyskaNaTerenu of these spot heights differs from their Z, and is replaced by it. To "
        "change a height, type the Z in the vertex editor:"
    )
    _tell_at(tell, mistyped, text)


def _is_same_height(typed: str, height: str) -> bool:
    try:
        return f"{float(typed.replace(',', '.')):.2f}" == height
    except ValueError:
        return False


def _is_point(record: DtmRecord) -> bool:
    return record.code == r.DETAIL_POINT and bool(record.parts)


def _is_accurate(record: DtmRecord) -> bool:
    classes = (record.attributes.get(name) for name in (r.POSITION_CLASS, r.HEIGHT_CLASS))
    return all(value in _GOOD_CLASSES for value in classes)


def _users(records: Iterable[DtmRecord]) -> dict[Spot, list[DtmRecord]]:
    users = defaultdict(list)
    for record in records:
        for spot in record.spots if record.needs_points else ():
            users[spot].append(record)
    return dict(users)


def _level(users: list[DtmRecord]) -> int:
    """A point that several levels share belongs to the one nearest to the surface."""
    return min((user.level or 0 for user in users), key=lambda level: (abs(level), -level))


def _keep_used(
    draft: DtmDraft, users: dict[Spot, list[DtmRecord]], tell: Callable[[Finding], None]
) -> dict[Spot, DtmRecord]:
    """Take back the deletion of points that are still used, and drop a drawn point where there is
    one already. Return the points that there now are."""
    present = {record.spots[0]: record for record in draft.kept if _is_point(record)}
    drawn, doubled = [], []
    for record in draft.drawn:
        if _is_point(record) and present.setdefault(record.spots[0], record) is not record:
            doubled.append(record.spots[0])
        else:
            drawn.append(record)
    needed = {
        record.spots[0]: record._replace(operation=r.STATE)
        for record in filter(_is_point, draft.deleted)
        if record.spots[0] in users and record.spots[0] not in present
    }
    restored = {record.dtm_id for record in needed.values()}
    draft.drawn = drawn
    draft.deleted = [record for record in draft.deleted if record.dtm_id not in restored]
    draft.kept += needed.values()
    _tell_at(tell, doubled, tr("A second detail point at each of these places is left out:"))
    _tell_at(tell, needed, tr("These detail points are still used, and so are not deleted:"))
    if needed and any(_is_point(rec) and rec.spots[0] not in users for rec in drawn):
        text = tr(
            "A detail point does not take its lines along. To move it or to change its height, "
            "edit the vertices of its lines too."
        )
        tell(Finding.warning(text))
    return present | needed


def _remove(draft: DtmDraft, spots: set[Spot]) -> None:
    def stays(record: DtmRecord) -> bool:
        return not (_is_point(record) and record.spots[0] in spots)

    gone = (record for record in draft.after if record.operation != r.INSERT and not stays(record))
    draft.deleted += [record._replace(operation=r.DELETE) for record in gone if record.dtm_id]
    draft.kept, draft.drawn = list(filter(stays, draft.kept)), list(filter(stays, draft.drawn))


def _method(users: list[DtmRecord], is_surveyed: bool) -> str:
    """An old line's method says nothing of a point that the job has surveyed."""
    newest = min(users, key=lambda user: user.operation != r.INSERT)
    method = newest.attributes.get(r.METHOD, "")
    if method not in _SURVEYING_METHODS or (is_surveyed and newest.operation != r.INSERT):
        return USUAL[r.POINT_METHOD]
    return method


def _new_point(spot: Spot, users: list[DtmRecord], level: int, method: str) -> DtmRecord:
    """It is as accurate as the worst of its lines, but no worse than new data may be."""
    values = {}
    for name in (r.POSITION_CLASS, r.HEIGHT_CLASS):
        worst = max(user.attributes.get(name, USUAL[name]) for user in users)
        values[name] = worst if worst in _GOOD_CLASSES else USUAL[name]
    values[r.POINT_METHOD] = method
    point = DtmRecord(r.DETAIL_POINT, r.POINT, _NAME, r.INSERT, "", level, values, r.POINT)
    return point.through([spot])


def _tell_at(tell: Callable[[Finding], None], spots: Iterable[Spot], sentence: str) -> None:
    if places := [place_of(in_metres(spot)) for spot in sorted(spots)]:
        text = f"{sentence} {listed(list(map(place_text, places)), 10)}"
        tell(Finding.warning(text, location=Location(place=places[0])))
