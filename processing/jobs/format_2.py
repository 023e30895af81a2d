"""The step from a job's format 1 to format 2. It spells everything out, and must never change.

Format 2 has the source of each height, determinations of single values, and what steps need to
run again, to be redone and to follow renumbered points.
"""

from __future__ import annotations

import json

from .tables import Tables, literal

_NEW_COLUMNS = (
    ("points", "h_source"),
    ("points", "stored_as"),
    ("determinations", "h_source"),
    ("determinations", "aspect"),
)
_NEW_TABLES = {
    "inputs": "digest TEXT, step MEDIUMINT, content TEXT",
    "renumberings": "after_step MEDIUMINT, step MEDIUMINT, pairs TEXT",
    "undone": "steps TEXT",
}
_HEIGHT_SOURCE = (
    "CASE WHEN h IS NULL THEN '' WHEN method = 'importgnss' THEN 'rover' "
    "WHEN method = 'edited' THEN 'entered' WHEN origin = 'given' THEN 'given' "
    "ELSE 'trigonometric' END"
)
# Format 1 called the mean of given points computed.
_IS_MEAN_OF_GIVEN = (
    "method = 'average' AND 'given' = (SELECT origin FROM determinations d WHERE "
    "ltrim(replace(trim(d.point), '-', ''), '0') = "
    "ltrim(replace(trim(points.point), '-', ''), '0') "
    "AND withdrawn_by IS NULL ORDER BY on_duplicate = 'replace' DESC, "
    "CASE WHEN on_duplicate = 'replace' THEN -turn ELSE turn END LIMIT 1)"
)


def to_format_2(tables: Tables) -> None:
    """Add the new columns and tables. Of the old steps, only those of field books can run again."""
    present = {table: tables.column_names(table) for table in ("points", "determinations")}
    for table, column in _NEW_COLUMNS:
        if column in present[table]:  # the user's own
            tables.run(f"ALTER TABLE {table} RENAME COLUMN {column} TO {column}_former")
        tables.run(f"ALTER TABLE {table} ADD COLUMN {column} TEXT")
    tables.run(f"UPDATE points SET origin = 'given' WHERE {_IS_MEAN_OF_GIVEN}")  # nosec B608
    tables.run(f"UPDATE points SET stored_as = point, h_source = {_HEIGHT_SOURCE}")  # nosec B608
    tables.run(f"UPDATE determinations SET aspect = 'point', h_source = {_HEIGHT_SOURCE}")  # nosec
    tables.run("CREATE INDEX points_renumbered ON points (point) WHERE point != stored_as")
    for table, columns in _NEW_TABLES.items():
        key = "fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL"
        tables.run(f"CREATE TABLE {table} ({key}, {columns})")
        tables.run(
            "INSERT INTO gpkg_contents (table_name, data_type, identifier, srs_id) "  # nosec B608
            f"VALUES ('{table}', 'attributes', '{table}', 0)"
        )
    _complete_steps(tables)


def _complete_steps(tables: Tables) -> None:
    positions: dict[int, int] = {}
    sql = "SELECT fid + 0, replaced_by + 0, facts || '' FROM steps ORDER BY fid"
    for number, replaced_by, text in tables.run(sql):
        position = positions.setdefault(number, number)
        if replaced_by:
            positions.setdefault(replaced_by, position)
        facts = json.loads(text)
        facts |= {"position": position, "begun": number, "batch": 0, "subjects": []}
        facts |= {"inputs": {}, "texts": None, "can_run_again": bool(facts["states"])}
        stored = literal(json.dumps(facts, ensure_ascii=False))
        tables.run(f"UPDATE steps SET facts = {stored} WHERE fid = {number}")  # nosec B608
