"""How the layers of the technical map look, and their forms with the official lists of values."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from qgis.core import (
    QgsAttributeEditorContainer,
    QgsAttributeEditorField,
    QgsDefaultValue,
    QgsEditFormConfig,
    QgsExpression,
    QgsFieldConstraints,
    QgsFillSymbol,
    QgsMarkerSymbol,
    QgsMemoryProviderUtils,
    QgsOptionalExpression,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtXml import QDomDocument

from .....core.dtm import records as r
from .....core.dtm.attributes import USUAL
from .....core.dtm.catalogue import BOOLEAN, DtmCatalogue
from .....core.dtm.records import DtmRecord
from .....core.dtm.rows import AREAS, DEFINITION_POINTS, LINES, OUTLINES, POINTS, SUFFIXES
from .....core.i18n import tr
from .....core.text import fold
from ....crs.frames import JTSK
from ....crs.thread_safe import crs_from, prepare_for_output
from ....layers import styles
from ....layers.aliases import show_titles, show_words
from ....layers.fields import make_fields
from ....layers.styles import BLUE, GREY, INK, RED
from .layout import COLUMNS

_GREEN, _BROWN, _ORANGE, _VIOLET, _WATER = "#2e7d32", "#8d5524", "#e08a00", "#7b3fa0", "#1e88c8"
_UNCHANGED = "\"operation\" = 'r'"
_LABELS_FROM = 500  # the scale's denominator
_LINE_KINDS = (
    ("hranice budovy", ("299", "310"), INK),
    ("plot, zeď", ("162", "168", "302", "319", "199"), _BROWN),
    ("hranice dopravní stavby nebo plochy", ("304", "323", "165", "318"), GREY),
    ("hranice zeleně a přírodního objektu", ("305", "308"), _GREEN),
    ("hranice vodního díla", ("306", "085", "195"), _WATER),
    ("terénní hrana", ("217",), _ORANGE),
)


def dtm_styles(
    columns: Mapping[str, Mapping[str, type]],
    met: Mapping[str, Mapping[str, DtmRecord]],
    catalogue: DtmCatalogue,
) -> dict[str, str]:
    """Return the QML of each table. `met` has a record of each type that a table holds."""
    crs = crs_from(JTSK)
    prepare_for_output(crs)
    kinds = QgsWkbTypes.Type
    shapes = {POINTS: kinds.Point, DEFINITION_POINTS: kinds.Point, LINES: kinds.LineString}
    found = {}
    for table, own in columns.items():
        fields = make_fields({"fid": int, **own})
        shape = shapes.get(table, kinds.Polygon)
        layer = QgsMemoryProviderUtils.createMemoryLayer(table, fields, shape, crs)
        types = met.get(table, {})
        _draw(layer, table, [code for code, row in types.items() if row.section != r.BASE_MAP])
        _describe_fields(layer, table, types, catalogue)
        _arrange_form(layer, table, types, catalogue)
        document = QDomDocument("qgis")
        layer.exportNamedStyle(document)
        found[table] = document.toString()
    return found


def _among(codes: Iterable[str]) -> str:
    return f'"code" IN ({", ".join(map(QgsExpression.quotedString, codes)) or "NULL"})'


def _marker(colour: str, size: float, name: str = "circle") -> QgsMarkerSymbol:
    look = {"name": name, "color": colour, "outline_color": colour, "size": str(size)}
    return QgsMarkerSymbol.createSimple(look)


def _draw(layer: QgsVectorLayer, table: str, foreign: list[str]) -> None:
    if table == OUTLINES:
        titles = _outline_titles()
        colours = dict(zip(titles, (RED, BLUE, _GREEN, _VIOLET)))
        rules = [(titles[n], f"\"type\" = '{n}'", _hollow(colours[n])) for n in titles]
        styles.by_rules(layer, rules)
        return
    is_new = '("dtm_id" IS NULL OR "operation" = \'i\')'
    changed = [
        (tr("New"), is_new, RED),
        (tr("Updated"), f"\"operation\" = 'u' AND NOT {is_new}", BLUE),
        (tr("Deleted"), "\"operation\" = 'd'", "#e6c700"),
    ]
    kinds = [(tr("Roads and utilities"), _among(foreign), _VIOLET)] if foreign else []
    if table == LINES:
        kinds += [(n, _among(f"0100000{c}" for c in codes), hue) for n, codes, hue in _LINE_KINDS]
    elif table == POINTS:
        kinds.append(("podrobný bod ZPS", _among([r.DETAIL_POINT]), INK))
    old = [
        (title, f"{condition} AND {_UNCHANGED} AND NOT {is_new}", hue)
        for title, condition, hue in kinds
    ]
    rules = [(title, condition, _symbol(table, hue, True)) for title, condition, hue in changed]
    rules += [(title, condition, _symbol(table, hue, False)) for title, condition, hue in old]
    styles.by_rules(layer, [*rules, (tr("Others"), "ELSE", _symbol(table, "#55707f", False))])
    if table in (POINTS, DEFINITION_POINTS):
        text = f'"{r.NUMBER}"' if table == POINTS else '"type"'
        labels = styles.label_settings(text, INK if table == POINTS else _GREEN, 7)
        labels.scaleVisibility, labels.minimumScale = True, _LABELS_FROM
        styles.show_labels(layer, labels)


def _symbol(table: str, colour: str, is_changed: bool) -> Any:
    if table == AREAS:
        return styles.fill(colour)
    if table == LINES:
        return styles.stroke(colour, 0.5 if is_changed or colour == INK else 0.3)
    if table == DEFINITION_POINTS:
        return _marker(colour, 2.2, "diamond")
    return _marker(colour, 0.9 if colour == INK else 1.6)


def _hollow(colour: str) -> Any:
    look = {"style": "no", "outline_color": colour, "outline_style": "dash"}
    return QgsFillSymbol.createSimple(look)


def _outline_titles() -> dict[str, str]:
    return {
        r.CHANGE_AREA: tr("Area of a change"),
        r.EXTENT: tr("Extent of the download"),
        r.COMPLETE_AREA: tr("Area of complete base map"),
        r.ROUGH_AREA: tr("Area of critical infrastructure"),
    }


def _describe_fields(
    layer: QgsVectorLayer, table: str, met: Mapping[str, DtmRecord], catalogue: DtmCatalogue
) -> None:
    def default(name: str, expression: str, on_update: bool = False) -> None:
        index = layer.fields().lookupField(name)
        layer.setDefaultValueDefinition(index, QgsDefaultValue(expression, on_update))

    show_titles(layer)
    titles = {"code": tr("Type of object"), "type": tr("Name of the type")}
    titles |= {"operation": tr("Operation"), "level": tr("Level of placement")}
    titles |= dict.fromkeys((r.METHOD, r.POINT_METHOD), "Způsob pořízení")
    for index, name in enumerate(layer.fields().names()):
        holds = catalogue.attribute(r.LEVELS[0] if name == "level" else name)
        if title := titles.get(name, holds.title):
            layer.setFieldAlias(index, title)
        if holds.values or holds.kind == BOOLEAN:
            words = holds.values or {"0": tr("no"), "1": tr("yes")}
            show_words(layer, name, {code: f"{code} – {word}" for code, word in words.items()})
        if name in USUAL:
            default(name, USUAL[name])
    default("level", "0")
    default("operation", f"'{r.INSERT}'")
    operations = {r.STATE: tr("Downloaded"), r.INSERT: tr("New"), r.UPDATE: tr("Updated")}
    show_words(layer, "operation", {**operations, r.DELETE: tr("Deleted")})
    if table == OUTLINES:
        show_words(layer, "type", _outline_titles())
        default("type", f"'{r.CHANGE_AREA}'")
        return
    names = {kind.code: kind.name for kind in catalogue.base_types(SUFFIXES[table])}
    names = {code: row.name for code, row in met.items()} | names
    ordered = sorted(names, key=lambda code: fold(names[code]))
    show_words(layer, "code", {code: f"{names[code]} ({code[-3:]})" for code in ordered})
    pairs = ", ".join(QgsExpression.quotedString(text) for pair in names.items() for text in pair)
    default("type", f'map_get(map({pairs}), "code")', on_update=True)
    is_filled = QgsFieldConstraints.Constraint.ConstraintNotNull
    layer.setFieldConstraint(layer.fields().lookupField("code"), is_filled)
    layer.setDisplayExpression('"type"')


def _arrange_form(
    layer: QgsVectorLayer, table: str, met: Mapping[str, DtmRecord], catalogue: DtmCatalogue
) -> None:
    """A form shows only the attributes of the chosen type, and what the region has filled."""
    form, names = layer.editFormConfig(), layer.fields().names()
    form.setLayout(QgsEditFormConfig.EditorLayout.TabLayout)
    form.clearTabs()
    root = form.invisibleRootContainer()

    def add(shown: Iterable[str], condition: str = "") -> None:
        box = QgsAttributeEditorContainer("", root)
        box.setShowLabel(False)
        box.setVisibilityExpression(
            QgsOptionalExpression(QgsExpression(condition), bool(condition))
        )
        for name in shown:
            box.addChildElement(QgsAttributeEditorField(name, names.index(name), box))
        root.addChildElement(box)

    own = [name for name in names if name not in ("fid", *COLUMNS, *r.KEPT_BY_REGION)]
    by_region = ["dtm_id", *(name for name in names if name in r.KEPT_BY_REGION)]
    if table == OUTLINES:
        add(["type", "operation", "level", *own])
    else:
        add(["code", "level"])
        kinds = [kind for kind in catalogue.types.values() if kind.suffix == SUFFIXES[table]]
        slots = {
            k.code: k.own_attributes for k in kinds if k.section == r.BASE_MAP or k.code in met
        }
        slots |= {code: own for code in met if code not in slots}
        groups: dict[tuple[str, ...], list[str]] = {}
        for name in own:
            groups.setdefault(tuple(code for code in slots if name in slots[code]), []).append(name)
        for codes in sorted(filter(None, groups), key=len):
            add(groups[codes], _among(codes))
        add(["operation", *by_region], '"dtm_id" IS NOT NULL')
    for name in by_region if table == OUTLINES else (*by_region, "type"):
        form.setReadOnly(names.index(name), True)
    layer.setEditFormConfig(form)
