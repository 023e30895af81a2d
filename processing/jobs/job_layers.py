"""A job's tables as layers: their look, and those that a project has open."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsDefaultValue,
    QgsEditorWidgetSetup,
    QgsFeatureRequest,
    QgsMapLayer,
    QgsMemoryProviderUtils,
    QgsProject,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtXml import QDomDocument

from ...core.errors import KrovakError
from ...core.i18n import tr
from ...core.job.details import SYSTEMS, JobDetails
from ...core.job.determinations import AVERAGE, EDITED, GIVEN, HEIGHT_SOURCES, height_source_title
from ..crs.frames import Crs
from ..crs.thread_safe import crs_from, prepare_for_output
from ..layers.aliases import show_titles, show_words
from ..layers.datasets import is_same
from ..layers.fields import make_fields
from ..layers.point_style import job_points
from .schema import TABLES
from .tables import Tables, literal

_RESULT = "krovak_result"


@dataclass(frozen=True)
class LayerOrigin:
    """The step and the output that gave a layer. The step's `time` tells it from one that got its
    number after an undo."""

    job: Path
    step: int
    time: str
    output: str


def crs_of_job(details: JobDetails) -> Crs:
    """Return the CRS of a job's points, which is an invalid one for a local job."""
    code = SYSTEMS[details.system]
    return crs_from(code) if code else Crs()


def place_of(layer: object) -> tuple[Path, str] | None:
    """Return the file and the table of a GeoPackage's layer, or None for any other layer."""
    if not isinstance(layer, QgsVectorLayer) or layer.providerType() != "ogr":
        return None
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    path = Path(parts.get("path") or "")
    return (path, parts.get("layerName") or "points") if path.suffix.lower() == ".gpkg" else None


def layers_of(project: QgsProject | None, path: Path) -> list[QgsVectorLayer]:
    """Return the project's layers that show any table of this file."""
    layers = project.mapLayers().values() if project else ()
    return [layer for layer in layers if (place := place_of(layer)) and is_same(place[0], path)]


def table_layers(
    path: Path, project: QgsProject | None, titles: dict[str, str]
) -> dict[str, QgsVectorLayer]:
    """Return a layer for each table of `titles`: the project's own, or else a new one so named."""
    shown = {place[1]: layer for layer in layers_of(project, path) if (place := place_of(layer))}
    return {
        name: shown[name]
        if name in shown
        else QgsVectorLayer(f"{path}|layername={name}", title, "ogr")
        for name, title in titles.items()
    }


def store_style(
    tables: Tables, name: str, fields: dict[str, type], kind: Any, style: Callable[[Any], None]
) -> list[tuple[Any, ...]]:
    """Give a table a style, by which a QGIS without this plugin draws it, unless it has some.

    Return the id and the QML of those that it had, which may be the user's.
    """
    if not tables.column_names("layer_styles"):
        return []
    styles = f"layer_styles WHERE f_table_name = {literal(name)}"
    stored = tables.run(f"SELECT fid + 0, styleQML || '' FROM {styles}")  # nosec B608
    if not stored:
        prepare_for_output(Crs())
        columns = make_fields({"fid": int, **fields})
        layer = QgsMemoryProviderUtils.createMemoryLayer(name, columns, kind)
        show_titles(layer)
        style(layer)
        row = {"f_table_catalog": "", "f_table_schema": "", "f_table_name": name}
        row |= {"f_geometry_column": "geom", "styleName": name, "styleQML": _qml(layer)}
        tables.insert("layer_styles", [*row, "useAsDefault"], [[*row.values(), 1]])
    return stored


def _qml(layer: QgsVectorLayer) -> str:
    document = QDomDocument("qgis")
    layer.exportNamedStyle(document)
    return str(document.toString())


def edited_layers(project: QgsProject | None, path: Path) -> list[str]:
    """Return the names of the job's layers that are in editing mode."""
    return [layer.name() for layer in layers_of(project, path) if layer.isEditable()]


def refuse_edited(names: list[str]) -> None:
    """Refuse a step while these layers are edited. The file would not be what the map shows, and
    saving the edits could undo the step."""
    if names:
        raise KrovakError(
            tr(
                "The job's layer {layer} is being edited. Save or discard the edits and stop "
                "editing. Nothing was changed.",
                layer=names[0],
            )
        )


def refresh(project: QgsProject | None, path: Path) -> None:
    """Reload the job's layers, which do not notice a step by themselves."""
    for layer in layers_of(project, path):
        selected = layer.selectedFeatureIds()
        layer.reload()  # which forgets the selection
        layer.updateFields()  # a migration adds some
        layer.updateExtents(True)
        if selected:
            request = QgsFeatureRequest().setFilterFids(selected).setNoAttributes()
            layer.selectByIds([feature.id() for feature in layer.getFeatures(request)])
        layer.triggerRepaint()


def mark_as_result(layer: QgsMapLayer, origin: LayerOrigin) -> None:
    """Note on a layer which step gave it, so that it can be renewed or called outdated."""
    parts = (layer.id(), origin.step, origin.time, origin.output, origin.job)
    layer.setCustomProperty(_RESULT, "|".join(map(str, parts)))


def results_of(project: QgsProject, path: Path) -> list[tuple[QgsMapLayer, LayerOrigin]]:
    """Return the layers that the steps of this job have given, each with its origin."""
    found = []
    for layer in project.mapLayers().values():
        parts = str(layer.customProperty(_RESULT, "")).split("|", 4)
        # A pasted style brings another layer's note along.
        if len(parts) == 5 and parts[0] == layer.id() and parts[1].isdecimal():
            origin = LayerOrigin(Path(parts[4]), int(parts[1]), parts[2], parts[3])
            if is_same(origin.job, path):
                found.append((layer, origin))
    return found


def method_titles() -> dict[str, str]:
    """Return the translated title of each value that the field `method` can have."""
    from ...core.survey.calculations import CALCULATIONS  # not needed as QGIS starts

    provider = QgsApplication.processingRegistry().providerById("krovak")
    return {
        **{tool.name: tr(tool.title) for tool in CALCULATIONS},
        **{tool.name(): tool.displayName() for tool in (provider.algorithms() if provider else ())},
        AVERAGE: tr("Mean of determinations"),
        EDITED: tr("Edited by hand"),
    }


def in_our_language(layer: QgsVectorLayer) -> None:
    """Show the titles of a job's fields and the names of its methods in the user's language."""
    show_titles(layer)
    if layer.isSpatial():
        show_words(layer, "method", method_titles())
        show_words(
            layer, "h_source", {source: height_source_title(source) for source in HEIGHT_SOURCES}
        )


def lock_coordinates(layer: QgsVectorLayer) -> None:
    """Make the fields `y` and `x` read-only. They follow the geometry, so what is typed there would
    be lost."""
    form = layer.editFormConfig()
    for name in ("y", "x", "h_source") if layer.isSpatial() else ():
        form.setReadOnly(layer.fields().lookupField(name), True)
    layer.setEditFormConfig(form)
    if (index := layer.fields().lookupField("stored_as")) >= 0:  # it is only ours to read
        layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("Hidden", {}))
        table = layer.attributeTableConfig()
        table.update(layer.fields())
        names = [column.name for column in table.columns()]
        table.setColumnHidden(names.index("stored_as"), True)
        layer.setAttributeTableConfig(table)


def stored_styles() -> dict[str, str]:
    """Return the QML that a new job stores, by the name of the table."""
    prepare_for_output(Crs())
    styles, kinds = {}, QgsWkbTypes.Type
    for table, kind in (("points", kinds.Point), ("observations", kinds.NoGeometry)):
        fields = make_fields({"fid": int, **TABLES[table]})
        layer = QgsMemoryProviderUtils.createMemoryLayer(table, fields, kind)
        in_our_language(layer)
        if table == "points":
            job_points(layer)
            _follow_edits(layer)
            lock_coordinates(layer)
        styles[table] = _qml(layer)
    return styles


def _follow_edits(layer: QgsVectorLayer) -> None:
    for name, expression, on_update in (
        ("y", "-$x", True),
        ("x", "-$y", True),
        ("origin", f"'{GIVEN}'", False),
        ("method", f"'{EDITED}'", False),
    ):
        index = layer.fields().lookupField(name)
        layer.setDefaultValueDefinition(index, QgsDefaultValue(expression, on_update))
