"""Gives a written table the design of the layer that it was copied from.

It works on the finished table, so it is the same whichever way the rows went in.
"""

from __future__ import annotations

import sqlite3
from collections.abc import Callable, Sequence
from contextlib import closing
from pathlib import Path
from typing import Any

from osgeo import ogr

from ...core.formats.sql_text import sql_literal
from ...core.i18n import tr
from ..layers.gdal_calls import query, quoted
from ..layers.table_design import TableDesign, TableRules
from .sqlite_files import in_transaction, table_names
from .stage import Stage

_TAKE_A_QML = (".shp", ".geojson", ".json", ".fgb", ".gml", ".sqlite", ".tab")
_SCHEMA_EXTENSION = "http://www.geopackage.org/spec121/#extension_schema"
# As the GeoPackage standard defines them.
_REGISTERS = {
    "gpkg_extensions": "table_name TEXT, column_name TEXT, extension_name TEXT NOT NULL, "
    "definition TEXT NOT NULL, scope TEXT NOT NULL, "
    "CONSTRAINT ge_tce UNIQUE (table_name, column_name, extension_name)",
    "gpkg_data_columns": "table_name TEXT NOT NULL, column_name TEXT NOT NULL, name TEXT, "
    "title TEXT, description TEXT, mime_type TEXT, constraint_name TEXT, "
    "CONSTRAINT pk_gdc PRIMARY KEY (table_name, column_name), "
    "CONSTRAINT gdc_tn UNIQUE (table_name, name)",
    "gpkg_data_column_constraints": "constraint_name TEXT NOT NULL, constraint_type TEXT NOT NULL, "
    "value TEXT, min NUMERIC, min_is_inclusive BOOLEAN, max NUMERIC, max_is_inclusive BOOLEAN, "
    "description TEXT, CONSTRAINT gdcc_ntv UNIQUE (constraint_name, constraint_type, value)",
}
# The table in which QGIS keeps styles.
_STYLE_TEXTS = (
    *("f_table_catalog", "f_table_schema", "f_table_name", "f_geometry_column", "styleName"),
    *("styleQML", "styleSLD", "useAsDefault", "description", "owner", "ui", "update_time"),
)


class KeptDesign:
    """The design of an input on its way into one output. What cannot follow is told to `warn`."""

    def __init__(self, design: TableDesign, warn: Callable[[str], None]) -> None:
        self._design, self._warn = design, warn
        self.key = design.key or "fid"

    def layer_options(self) -> list[str]:
        """Return the settings that give a GeoPackage the names of the key and the geometry."""
        return [f"FID={self.key}", f"GEOMETRY_NAME={self._design.geometry_column or 'geom'}"]

    def finish_geopackage(self, stage: Stage) -> None:
        """Complete the only table of a staged GeoPackage, once its writer is closed."""
        design = self._design
        self._constrain(stage.path, stage)
        if design.descriptions or design.is_styled:
            with stage.writing():
                in_transaction(
                    stage.path,
                    lambda dataset, _: self.describe(dataset, dataset.GetLayer(0).GetName()),
                )

    def finish_rows(self, rows: Path, stage: Stage) -> None:
        """Complete the staged rows of a table that GDAL then copies into a file of many."""
        self._constrain(rows, stage)
        rules = self._design.rules
        if rules.checks or any(unique and len(names) > 1 for unique, names in rules.indexes):
            self._warn(
                tr(
                    "The table's checks, and constraints over several fields, are kept only in a "
                    "GeoPackage of its own, and were left out."
                )
            )

    def finish_file(self, stage: Stage) -> None:
        """Put the style beside a file of another format, unless the user has one there."""
        path = stage.destination
        is_wanted = self._design.is_styled and path.suffix.lower() in _TAKE_A_QML
        if is_wanted and not path.with_suffix(".qml").exists():
            with stage.writing():
                stage.path.with_suffix(".qml").write_text(self._design.style, encoding="utf-8")

    def describe(self, dataset: Any, table: str) -> None:
        """Store the lists of values, the fields' titles and the style, in an open transaction."""
        if dataset.GetDriver().ShortName == "GPKG" and self._design.descriptions:
            _describe_fields(dataset, table, self._design)
        if self._design.is_styled:
            _save_style(dataset, table, self._design.style)

    def _constrain(self, path: Path, stage: Stage) -> None:
        rules, key = self._design.rules, self._design.key
        if rules.has_links:
            self._warn(
                tr(
                    "The table's links to other tables were left out. To keep them, run "
                    "krovak:reprojectdataset."
                )
            )
        indexes = [index for index in rules.indexes if index[1] != (key,)]
        if not (rules.required - {key} or rules.defaults or rules.checks or indexes):
            return
        try:
            # No layer holds a staged file yet, so Python's own SQLite may open it.
            with closing(sqlite3.connect(path, isolation_level=None)) as database:
                _rebuild(database, rules, indexes)
        except sqlite3.Error as error:
            if stage.is_to_blame(str(error)):
                raise stage.failure(str(error)) from None
            self._warn(
                tr(
                    "The table's constraints and defaults were left out, as the result does not "
                    "meet them: {cause}.",
                    cause=error,
                )
            )


def _rebuild(
    database: sqlite3.Connection, rules: TableRules, indexes: Sequence[tuple[bool, tuple[str, ...]]]
) -> None:
    """Copy the table into one with the rules, since SQLite can add none to a table that exists.

    The rows keep their keys, so the spatial index stays right.
    """
    execute = database.execute
    execute("PRAGMA synchronous = OFF")  # the stage sees to safety
    execute("PRAGMA legacy_alter_table = ON")
    execute("BEGIN")
    (table,) = execute("SELECT table_name FROM gpkg_contents").fetchone()
    triggers = execute(
        "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?", [table]
    ).fetchall()
    columns = {}
    for _, name, kind, _, _, is_key in execute(f"PRAGMA table_info({quoted(table)})").fetchall():
        words = [quoted(name), kind]
        if is_key:
            words.append("PRIMARY KEY AUTOINCREMENT")
        if is_key or name in rules.required:
            words.append("NOT NULL")
        if not is_key and (True, (name,)) in indexes:
            words.append("UNIQUE")
        if not is_key and name in rules.defaults:
            words.append(f"DEFAULT ({rules.defaults[name]})")
        columns[name] = " ".join(words)
    for name, _ in triggers:
        execute(f"DROP TRIGGER {quoted(name)}")
    old = quoted(f"{table} unconstrained")
    execute(f"ALTER TABLE {quoted(table)} RENAME TO {old}")
    execute(f"CREATE TABLE {quoted(table)} ({', '.join((*columns.values(), *rules.checks))})")
    execute(f"INSERT INTO {quoted(table)} SELECT * FROM {old}")  # nosec
    execute(f"DROP TABLE {old}")
    for number, (is_unique, names) in enumerate(indexes, 1):
        if set(names) <= set(columns) and (len(names) > 1 or not is_unique):
            index = f"{'UNIQUE' if is_unique else ''} INDEX {quoted(f'{table}_index_{number}')}"
            execute(f"CREATE {index} ON {quoted(table)} ({', '.join(map(quoted, names))})")
    for _, sql in triggers:
        execute(sql)
    execute("COMMIT")
    execute("VACUUM")


def _describe_fields(dataset: Any, table: str, design: TableDesign) -> None:
    for register, columns in _REGISTERS.items():
        if register not in table_names(dataset):
            query(dataset, f"CREATE TABLE {register} ({columns})")
            if register != "gpkg_extensions":
                entry = f"'{register}', NULL, 'gpkg_schema', '{_SCHEMA_EXTENSION}', 'read-write'"
                query(dataset, f"INSERT INTO gpkg_extensions VALUES ({entry})")  # nosec
    stored = {
        name: _store_list(dataset, name, [row[1:] for row in design.value_lists if row[0] == name])
        for name in dict.fromkeys(row[0] for row in design.value_lists)
    }
    present = query(dataset, f"SELECT quote(name) FROM pragma_table_info({sql_literal(table)})")  # nosec
    for _, column, *texts, name in design.descriptions:
        if (column,) in present:
            row = ", ".join((sql_literal(table), column, *texts, stored.get(name, "NULL")))
            query(dataset, f"INSERT OR REPLACE INTO gpkg_data_columns VALUES ({row})")  # nosec


def _store_list(dataset: Any, name: str, rows: list[tuple[str, ...]]) -> str:
    """Store a list of values and return its name, which changes if another list has it."""
    register = "gpkg_data_column_constraints"
    columns = query(dataset, f"SELECT name || '' FROM pragma_table_info('{register}')")[1:]  # nosec
    literals = ", ".join(f"quote({quoted(column)})" for (column,) in columns)
    while True:
        there = query(dataset, f"SELECT {literals} FROM {register} WHERE constraint_name = {name}")  # nosec
        if not there:
            for row in rows:
                query(dataset, f"INSERT INTO {register} VALUES ({', '.join((name, *row))})")  # nosec
        if not there or set(there) == set(rows):
            return name
        name = name[:-1] + "_new'"


def _save_style(dataset: Any, table: str, style: str) -> None:
    """Save a default style as QGIS does. One that the user has saved for this table stays."""
    if "layer_styles" not in table_names(dataset):
        settings = ["FID=id" if dataset.GetDriver().ShortName == "GPKG" else "LAUNDER=NO"]
        styles = dataset.CreateLayer("layer_styles", None, ogr.wkbNone, settings)
        kinds = {"useAsDefault": ogr.OFTInteger, "update_time": ogr.OFTDateTime}
        for name in _STYLE_TEXTS:
            column = ogr.FieldDefn(name, kinds.get(name, ogr.OFTString))
            if name == "useAsDefault":
                column.SetSubType(ogr.OFSTBoolean)
            styles.CreateField(column)
    styles = dataset.GetLayerByName("layer_styles")
    styles.SyncToDisk()
    name = sql_literal(table)
    if query(dataset, f"SELECT 1 FROM layer_styles WHERE f_table_name = {name} AND useAsDefault"):  # nosec
        return
    row = ogr.Feature(styles.GetLayerDefn())
    values = "", "", table, dataset.GetLayerByName(table).GetGeometryColumn(), table, style, "", 1
    for column, value in zip(_STYLE_TEXTS, values):
        row.SetField(column, value)
    styles.CreateFeature(row)
