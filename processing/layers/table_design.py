"""What a layer is besides its rows: its key, its rules, its lists of values and its style."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsDefaultValue,
    QgsFieldConstraints,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProviderRegistry,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument

from ...core.field_titles import title_of
from ...core.formats.sql_text import check_clauses, sql_literal
from .fields import is_null
from .gdal_calls import GdalError, opened, query, quoted

_Category = QgsMapLayer.StyleCategory
# Not the custom properties, which tie a layer to a job, nor a precision in the old CRS's units.
_SHOWN = (
    _Category.Symbology
    | _Category.Symbology3D
    | _Category.Labeling
    | _Category.Diagrams
    | _Category.Rendering
    | _Category.Fields
    | _Category.Forms
    | _Category.Actions
    | _Category.MapTips
    | _Category.AttributeTable
    | _Category.Temporal
)
_IN_SQLITE = ("GPKG", "SQLite")
_OF_ONE_LAYER = ("GeoJSON", "GeoJSONSeq", "CSV", "FlatGeobuf", "DXF")
_CONSTANT = re.compile(r"'([^'\\]|'')*'|[-+]?\d+(\.\d+)?")  # the same in SQL and in an expression


@dataclass(frozen=True)
class TableRules:
    """The constraints of a table by its fields' names. Defaults and checks are SQLite's SQL.

    An index is whether it is unique, and its fields.
    """

    required: frozenset[str] = frozenset()
    defaults: dict[str, str] = field(default_factory=dict)
    indexes: tuple[tuple[bool, tuple[str, ...]], ...] = ()
    checks: tuple[str, ...] = ()
    has_links: bool = False


@dataclass(frozen=True)
class TableDesign:
    """The design of one layer. It holds no layer, so any thread may use it.

    `key` and `geometry_column` are empty where the layer has none to keep. `style` is a QML, and
    `is_styled` tells that somebody has made or saved it. `descriptions` and `value_lists` are rows
    of a GeoPackage's schema extension, as SQL literals. `other_layers` share a file with `table`.
    """

    storage: str = ""
    key: str = ""
    geometry_column: str = ""
    rules: TableRules = field(default_factory=TableRules)
    style: str = ""
    is_styled: bool = False
    descriptions: tuple[tuple[str, ...], ...] = ()
    value_lists: tuple[tuple[str, ...], ...] = ()
    table: str = ""
    other_layers: tuple[str, ...] = ()
    is_named: bool = True  # False for the first layer of a file that was given by its path alone

    def show_on(self, layer: QgsVectorLayer) -> None:
        """Give a layer of the same fields this style, and the constant defaults that it lacks."""
        document = QDomDocument()
        if self.style and document.setContent(self.style)[0]:
            layer.importNamedStyle(document, _SHOWN)
        for name, default in self.rules.defaults.items():
            index = layer.fields().lookupField(name)
            is_free = index >= 0 and not layer.defaultValueDefinition(index).isValid()
            is_stored = not is_null(layer.dataProvider().defaultValue(index))
            if is_free and not is_stored and _CONSTANT.fullmatch(default):
                layer.setDefaultValueDefinition(index, QgsDefaultValue(default))


def design_of(layer: QgsVectorLayer, context: QgsProcessingContext) -> TableDesign:
    """Read a layer's design, on the layer's thread.

    Processing opens a path without its saved style, so that is then read from the file.
    """
    is_file = layer.providerType() == "ogr"
    storage = str(layer.storageType()) if is_file else ""
    has_keys = storage in _IN_SQLITE or layer.providerType() in ("postgres", "spatialite")
    # The fields of a layer in memory may carry the constraints of their origin, but none holds.
    rules = TableRules() if layer.providerType() == "memory" else _provider_rules(layer)
    design = TableDesign(storage, _key(layer) if has_keys else "", rules=rules)
    saved = ""
    if is_file:
        parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
        with suppress(GdalError):  # a damaged register must not keep the rows from being read
            design, saved = _from_file(design, parts)
        with suppress(OSError, ValueError):
            saved = saved or Path(parts["path"]).with_suffix(".qml").read_text(encoding="utf-8")
    is_from_path = context.temporaryLayerStore().mapLayer(layer.id()) is not None
    style = _portable(saved if saved and is_from_path else _current_style(layer), layer)
    return replace(design, style=style, is_styled=bool(style and (saved or _is_shaped(layer))))


def _key(layer: QgsVectorLayer) -> str:
    keys = [layer.fields()[index] for index in layer.primaryKeyAttributes()]
    is_whole = len(keys) == 1 and re.search("int|serial", keys[0].typeName(), re.IGNORECASE)
    return str(keys[0].name()) if is_whole else ""


def _provider_rules(layer: QgsVectorLayer) -> TableRules:
    """Return what a database enforces. A form's own constraints are part of the style."""

    def having(constraint: Any) -> list[str]:
        stored = QgsFieldConstraints.ConstraintOrigin.ConstraintOriginProvider
        return [
            column.name()
            for column in layer.fields()
            if column.constraints().constraintOrigin(constraint) == stored
        ]

    kinds = QgsFieldConstraints.Constraint
    unique = tuple((True, (name,)) for name in having(kinds.ConstraintUnique))
    return TableRules(frozenset(having(kinds.ConstraintNotNull)), indexes=unique)


def _from_file(design: TableDesign, parts: dict[str, Any]) -> tuple[TableDesign, str]:
    """Add what only the file knows, and return the default style that is saved in it too."""
    path = parts.get("path") or ""
    if design.storage in _OF_ONE_LAYER or path.lower().endswith(".shp"):
        return design, ""
    dataset = opened(path, gdal.OF_VECTOR)
    named = parts.get("layerName") or parts.get("layerId")
    layer = dataset.GetLayer(parts.get("layerName") or int(named or 0)) if dataset else None
    if layer is None:
        return design, ""
    table = layer.GetName()
    names = [dataset.GetLayer(index).GetName() for index in range(dataset.GetLayerCount())]
    saved = ""
    if design.storage in _IN_SQLITE:
        tables = dict(query(dataset, "SELECT name || '', sql || '' FROM sqlite_master"))
        design = replace(design, rules=_sqlite_rules(dataset, table, tables.get(table) or ""))
        if design.storage == "GPKG":
            names += [name for (name,) in query(dataset, "SELECT table_name FROM gpkg_contents")]
            design = replace(design, geometry_column=layer.GetGeometryColumn())
        if "gpkg_data_columns" in tables:
            design = _with_descriptions(design, dataset, table, tables)
        if "layer_styles" in tables:
            ours = f"f_table_name = {sql_literal(table)} AND useAsDefault"
            styles = query(dataset, f"SELECT styleQML || '' FROM layer_styles WHERE {ours}")  # nosec
            saved = (styles[-1][0] or "") if styles else ""
    others = tuple(name for name in dict.fromkeys(names) if name not in (table, "layer_styles"))
    return replace(
        design, table=table, other_layers=others, is_named=named not in (None, "")
    ), saved


def _sqlite_rules(dataset: Any, table: str, definition: str) -> TableRules:
    def ask(columns: str, pragma: str, name: str, more: str = "") -> list[tuple[Any, ...]]:
        return query(dataset, f"SELECT {columns} FROM pragma_{pragma}({sql_literal(name)}) {more}")  # nosec

    columns = ask("name || '', \"notnull\" + 0, dflt_value || ''", "table_info", table)
    indexes = [
        (bool(is_unique), tuple(name for (name,) in ask("name || ''", "index_info", index)))
        for index, is_unique in ask(
            "name || '', \"unique\" + 0", "index_list", table, "WHERE NOT partial"
        )
    ]
    return TableRules(
        frozenset(name for name, is_required, _ in columns if is_required),
        {name: default for name, _, default in columns if default},
        tuple(index for index in indexes if all(index[1])),  # an expression has no name
        tuple(check_clauses(definition)),
        bool(ask("id + 0", "foreign_key_list", table)),
    )


def _with_descriptions(
    design: TableDesign, dataset: Any, table: str, tables: dict[str, str]
) -> TableDesign:
    def literals(register: str, where: str) -> tuple[tuple[str, ...], ...]:
        if register not in tables:
            return ()
        names = query(dataset, f"SELECT name || '' FROM pragma_table_info('{register}')")  # nosec
        columns = ", ".join(f"quote({quoted(name)})" for (name,) in names)
        return tuple(query(dataset, f"SELECT {columns} FROM {register} WHERE {where}"))  # nosec

    ours = f"lower(table_name) = lower({sql_literal(table)})"
    used = f"constraint_name IN (SELECT constraint_name FROM gpkg_data_columns WHERE {ours})"  # nosec
    return replace(
        design,
        descriptions=literals("gpkg_data_columns", ours),
        value_lists=literals("gpkg_data_column_constraints", used),
    )


def _current_style(layer: QgsVectorLayer) -> str:
    if layer.renderer() and layer.renderer().type() == "embeddedSymbol":
        return ""  # it draws by the symbols in a drawing's own entities, which no copy has
    document = QDomDocument()
    layer.exportNamedStyle(document, categories=_SHOWN)
    return str(document.toString())


def _portable(style: str, layer: QgsVectorLayer) -> str:
    """Return a QML without the layer's virtual fields, which are plain fields in its copy."""
    document = QDomDocument()
    if not style or not document.setContent(style)[0]:
        return ""
    virtual = document.documentElement().firstChildElement("expressionfields")
    entries = virtual.childNodes()
    for entry in [entries.at(index) for index in range(entries.count())]:
        if layer.fields().lookupField(entry.toElement().attribute("name")) >= 0:
            virtual.removeChild(entry)
    return str(document.toString())


def _is_shaped(layer: QgsVectorLayer) -> bool:
    """Return whether a layer has more than the random colour that QGIS gives to any."""
    renderer = layer.renderer()
    return bool(
        (renderer and renderer.type() != "singleSymbol")
        or layer.labelsEnabled()
        or any(
            column.alias() not in ("", title_of(column.name()))
            or column.editorWidgetSetup().type() in ("ValueMap", "ValueRelation")
            or column.defaultValueDefinition().isValid()
            or column.constraints().constraintExpression()
            for column in layer.fields()
        )
    )
