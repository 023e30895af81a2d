"""The points of a job and their determinations, to and from its tables."""

from __future__ import annotations

import struct
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from functools import lru_cache
from math import isfinite
from typing import Any

from ...core.errors import KrovakError
from ...core.geodesy.axes import to_east_north, to_yx
from ...core.i18n import tr
from ...core.job.determinations import BY_HAND, GIVEN, WHOLE, Determination, JobPoint
from ...core.job.ledger import PointHistory
from ...core.plane.places import Point, distance
from ...core.points.free_numbers import FreeNumbers
from ...core.points.numbers import FIRST_CONTROL_POINT, Numbering
from .schema import INDEXED, indexed
from .tables import Tables, literal, literals

COLUMNS = (
    "point",
    "y",
    "x",
    "h",
    "quality",
    "note",
    "origin",
    "method",
    "source",
    "step",
    "h_source",
)
# The geometry is what the user sees and moves, so it is what counts.
_READ = ("point", "ST_MinX(geom)", "ST_MinY(geom)", *COLUMNS[3:])
_PLACED = "point IS NOT NULL AND trim(point) != '' AND ST_MinX(geom) IS NOT NULL"
_AT_ONCE, _FEW_NUMBERS = 2000, 100


def all_points(tables: Tables, condition: str = "1", most: int = -1) -> dict[int, JobPoint]:
    """Return the numbered points that meet an SQL condition, by the ids of their rows."""
    clause = f"WHERE ({condition}) AND {_PLACED} ORDER BY fid LIMIT {most}"
    found = {}
    for row_id, number, east, north, *rest in tables.select("points", _READ, clause):
        if isfinite(east) and isfinite(north):
            found[row_id] = _job_point(number.strip(), *to_yx(east, north), *rest)
    return found


def all_notes(tables: Tables) -> str:
    """Return the notes of the points in the order of their rows, a line each."""
    notes = f"SELECT note FROM points WHERE note != '' AND {_PLACED} ORDER BY fid"  # nosec B608
    ((text,),) = tables.run(f"SELECT group_concat(note, char(10)) || '' FROM ({notes})")  # nosec
    return str(text or "")


def unusable_count(tables: Tables) -> int:
    """Count the rows that were added by hand without a number or a place."""
    return len(tables.select("points", ["step"], f"WHERE NOT ({_PLACED})"))


def points_named(tables: Tables, numbering: Numbering, number: str) -> list[JobPoint]:
    """Return the rows that have this number in any spelling. A sound job has one at most."""
    candidates = all_points(tables, _condition_for_one(numbering, number)).values()
    return [row for row in candidates if numbering.key(row.point.number) == numbering.key(number)]


def numbers_starting(tables: Tables, start: str, most: int) -> list[str]:
    """Return the first numbers that begin so, for completing what the user types."""
    low, high = literal(indexed(start)), literal(indexed(start) + "\U0010ffff")
    clause = f"WHERE {INDEXED} BETWEEN {low} AND {high} ORDER BY {INDEXED} LIMIT {most}"
    return [number for _, number in tables.select("points", ["point"], clause)]


def points_at(tables: Tables, east: float, north: float, reach: float) -> list[JobPoint]:
    """Return the points within `reach` metres of a place on the map."""
    bounds = (east - reach, east + reach, north - reach, north + reach)
    inside = "maxx >= {} AND minx <= {} AND maxy >= {} AND miny <= {}".format(*map(literal, bounds))
    ids = f"fid IN (SELECT id FROM rtree_points_geom WHERE {inside})"  # nosec B608
    place = Point("", *to_yx(east, north))
    return [row for row in all_points(tables, ids).values() if distance(row.point, place) <= reach]


def next_free_number(tables: Tables, numbering: Numbering) -> str:
    """Return the number after the highest detail point, past all that are taken.

    A given point with a short number from 501 up is a control point, and does not count as such.
    """
    is_control = (
        f"origin = '{GIVEN}' AND length(trim(point)) <= 4 AND point + 0 >= {FIRST_CONTROL_POINT}"
    )
    # One text is read many times as fast as 100 000 rows.
    ((taken, control),) = tables.run(
        "SELECT group_concat(trim(point), char(10)) || '', "  # nosec B608
        f"group_concat(CASE WHEN {is_control} THEN trim(point) END, char(10)) || '' FROM points"
    )
    numbers = FreeNumbers(numbering, (taken or "").split("\n"))
    numbers.go_past_the_detail_points((control or "").split("\n"))
    return numbers.take()


def all_keys(tables: Tables, numbering: Numbering) -> set[str]:
    """Return the key of every number that has a row, or a determination that counts."""
    ((text,),) = tables.run(
        "SELECT group_concat(point, char(10)) || '' FROM (SELECT point FROM points "
        "UNION ALL SELECT point FROM determinations WHERE withdrawn_by IS NULL)"
    )
    return {numbering.key(number.strip()) for number in set(text.split("\n") if text else ())}


def numbers_with_a_past(tables: Tables) -> list[str]:
    """Return the numbers that have more than their first determination."""
    clause = "WHERE (turn > 1 OR aspect != 'point') AND withdrawn_by IS NULL"
    return [number for _, number in tables.select("determinations", ["point"], clause)]


def numbers_of_steps(tables: Tables, steps: Collection[int]) -> list[str]:
    """Return the numbers for which these steps have a determination that still counts."""
    clause = f"WHERE step IN {literals(steps)} AND withdrawn_by IS NULL"
    return [number for _, number in tables.select("determinations", ["point"], clause)]


def determinations(tables: Tables, condition: str) -> list[Determination]:
    """Return the stored determinations that meet an SQL condition, in their turns."""
    columns, clause = (
        (*COLUMNS, "on_duplicate", "turn", "aspect"),
        f"WHERE {condition} ORDER BY turn, fid",
    )
    return [
        Determination(_job_point(*value), on_duplicate, turn, row_id, aspect)
        for row_id, *value, on_duplicate, turn, aspect in tables.select(
            "determinations", columns, clause
        )
    ]


def histories_of(
    tables: Tables,
    numbering: Numbering,
    numbers: Collection[str],
    doubles: list[JobPoint] | None = None,
    takes_in_edits: bool = True,
) -> dict[str, PointHistory]:
    """Return the history of each of these numbers by its key, with what was edited by hand.

    A second row of one number is refused, unless there is a list of `doubles` to take it.
    """
    histories = {numbering.key(number): PointHistory() for number in numbers}
    rows: dict[int, JobPoint] = {}
    by_id: dict[int | None, Determination] = {}
    for condition in conditions_for(tables, numbering, numbers):
        rows.update(all_points(tables, condition))
        live = determinations(tables, f"{condition} AND withdrawn_by IS NULL")
        by_id.update({determination.id: determination for determination in live})
    for row_id, row in sorted(rows.items()):
        history = histories.get(numbering.key(row.point.number))
        if history and not history.row:
            history.row, history.row_id = row, row_id
        elif history and doubles is not None:
            doubles.append(row)
        elif history:
            raise twice_error(tables, row.point.number)
    for determination in sorted(by_id.values(), key=lambda found: (found.turn, found.id)):
        if history := histories.get(numbering.key(determination.value.point.number)):
            history.determinations.append(determination)
    for history in histories.values() if takes_in_edits else ():
        history.take_in_edits()
    return histories


def rows_of(tables: Tables, numbering: Numbering, numbers: Collection[str]) -> dict[str, JobPoint]:
    """Return the rows of these numbers, and perhaps others, by their keys."""
    conditions = conditions_for(tables, numbering, numbers)
    rows = (row for condition in conditions for row in all_points(tables, condition).values())
    return {numbering.key(row.point.number): row for row in rows}


def numbered_rows(tables: Tables) -> list[Any]:
    """Return the id, the number, the origin and the step of each row that is a point."""
    return tables.select("points", ["point", "origin", "step"], f"WHERE {_PLACED} ORDER BY fid")


def doubled_numbers(tables: Tables, numbering: Numbering) -> list[tuple[str, str]]:
    """Return the pairs of rows' numbers that are one number in this numbering."""
    first: dict[str, str] = {}
    pairs = []
    for _, number in tables.select("points", ["point"], f"WHERE {_PLACED} ORDER BY fid"):
        key = numbering.key(number.strip())
        if key in first:
            pairs.append((first[key], number))
        first.setdefault(key, number)
    return pairs


def check_distinct(tables: Tables, numbering: Numbering) -> None:
    """Refuse a new numbering that would make one point of an own number and a longer one."""
    for first, second in doubled_numbers(tables, numbering):
        if first != second:
            raise KrovakError(
                tr(
                    "With these details, {first} and {second} would be one number. Delete or "
                    "renumber one of them first. Nothing was changed.",
                    first=first,
                    second=second,
                )
            )


def twice_error(tables: Tables, number: str) -> KrovakError:
    """Return the refusal of a step that needs a number which two rows have."""
    return KrovakError(
        tr(
            "The job {path} has two points with the number {number}. Delete or renumber one.",
            path=tables.path.name,
            number=number,
        )
    )


def write_histories(tables: Tables, histories: Mapping[str, PointHistory]) -> None:
    """Store the new and the withdrawn determinations, and bring the table of points in line."""
    tables.insert(
        "determinations",
        (*COLUMNS, "on_duplicate", "turn", "aspect"),
        (
            _determination_cells(determination)
            for history in histories.values()
            for determination in history.determinations
            if determination.id is None
        ),
    )
    withdrawn: dict[int, list[int]] = defaultdict(list)
    for history in histories.values():
        for row_id, step in history.withdrawn.items():
            withdrawn[step].append(row_id)
    for step, row_ids in withdrawn.items():
        tables.update("determinations", {"withdrawn_by": step}, f"fid IN {literals(row_ids)}")
    _write_rows(tables, histories.values())


def _write_rows(tables: Tables, histories: Iterable[PointHistory]) -> None:
    head = geometry_head(tables)
    added, changed, deleted = [], [], []
    for history in histories:
        now = history.standing
        if now is None:
            if history.row_id is not None:
                deleted.append(history.row_id)
        elif now != history.row:
            cells = (head + _place(now.point), *_cells(now), now.point.number)
            if history.row_id is None:
                added.append(cells)
            else:
                changed.append((history.row_id, *cells))
    columns = ("geom", *COLUMNS, "stored_as")
    tables.delete("points", f"fid IN {literals(deleted)}")
    tables.update_rows("points", columns, changed)
    tables.insert("points", columns, added)
    if added or changed or deleted:
        tables.run("RECOMPUTE EXTENT ON points")


def _determination_cells(determination: Determination) -> tuple[object, ...]:
    number, y, x, *rest = _cells(determination.value)
    place = (y, x) if determination.aspect == WHOLE else (None, None)
    return (
        number,
        *place,
        *rest,
        determination.on_duplicate,
        determination.turn,
        determination.aspect,
    )


def conditions_for(tables: Tables, numbering: Numbering, numbers: Collection[str]) -> list[str]:
    """Return conditions that find these numbers in any spelling, and perhaps others.

    A number has dozens of spellings with marks. For many numbers, it is quicker to look through
    those that the job holds than to ask the index for each.
    """
    is_few = len(numbers) <= _FEW_NUMBERS
    if not is_few and _most_rows(tables) <= len(numbers):
        return ["1"]
    spellings = [spelling for name in numbers for spelling in numbering.spellings(name, is_few)]
    if not is_few and (marked := _numbers_with_marks(tables).difference(spellings)):
        keys = set(map(numbering.key, numbers))
        spellings += [number for number in marked if numbering.key(number.strip()) in keys]
    sought = list(dict.fromkeys(map(indexed, spellings)))
    parts = (sought[start : start + _AT_ONCE] for start in range(0, len(sought), _AT_ONCE))
    return [f"{INDEXED} IN {literals(part)}" for part in parts]


@lru_cache(maxsize=256)  # the calculator asks for the same numbers at every key
def _condition_for_one(numbering: Numbering, number: str) -> str:
    return f"{INDEXED} IN {literals(set(map(indexed, numbering.spellings(number))))}"


def _most_rows(tables: Tables) -> int:
    """The highest id is known at once, and no table has more rows than that."""
    ((highest,),) = tables.run(
        "SELECT max(ifnull((SELECT max(fid) FROM points), 0), "
        "ifnull((SELECT max(fid) FROM determinations), 0))"
    )
    return int(highest)


def _numbers_with_marks(tables: Tables) -> set[str]:
    found: set[str] = set()
    for table in ("points", "determinations"):
        ((text,),) = tables.run(
            f"SELECT group_concat(point, char(10)) || '' FROM {table} "  # nosec B608
            "WHERE point GLOB '[0-9]*[-., ]*'"
        )
        found.update(text.split("\n") if text else ())
    return found


def _job_point(number: str, y: float, x: float, *rest: Any) -> JobPoint:
    h, quality, note, origin, method, source, step, height_source = rest
    point = Point(number, y or 0.0, x or 0.0, h, quality, note or None)
    return JobPoint(
        point, origin or GIVEN, method or "", source or "", step or BY_HAND, height_source or ""
    )


def _cells(row: JobPoint) -> tuple[object, ...]:
    point = row.point
    place = (point.number, point.y, point.x, point.h, point.quality, point.note)
    return (*place, row.origin, row.method, row.source, row.step, row.height_source)


def geometry_head(tables: Tables) -> bytes:
    """Return the bytes of a stored geometry of the job that stand before its east and north."""
    ((system,),) = tables.run("SELECT srs_id + 0 FROM gpkg_contents WHERE table_name = 'points'")
    return struct.pack("<2sBBiBI", b"GP", 0, 1, system, 1, 1)  # little-endian, as is its WKB


def _place(point: Point) -> bytes:
    return struct.pack("<dd", *to_east_north(point.y, point.x))
