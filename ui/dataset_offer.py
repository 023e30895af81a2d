"""Offers to add a reprojected GeoPackage, DXF or folder to the project, which QGIS's dialog does
only for single layers."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from qgis.core import (
    Qgis,
    QgsMapLayer,
    QgsProject,
    QgsProviderRegistry,
    QgsProviderSublayerDetails,
    QgsVectorLayer,
)

from ..core.i18n import tr
from ..core.text import listed
from ..processing.crs.thread_safe import crs_from
from ..processing.running.notices import ConvertedDataset
from .offer import Offer

_OF_QGIS = ("layer_styles", "qgis_projects")


def offer_dataset(offer: Offer, dataset: ConvertedDataset) -> None:
    """Show a message with a button that adds the dataset's layers."""
    message = tr("{name} is reprojected.", name=dataset.path.name)
    buttons: dict[str, Callable[[], None]] = {
        tr("Add to the project"): partial(_add, offer, dataset)
    }
    offer.show(message, buttons, Qgis.MessageLevel.Success)


def _add(offer: Offer, dataset: ConvertedDataset) -> None:
    """Add the layers in one group, and name the files that gave none."""
    offer.dismiss()
    project = QgsProject.instance()
    layers = {file: list(_layers_of(file, dataset.crs)) for file in dataset.files}
    if found := [layer for its in layers.values() for layer in its]:
        group = project.layerTreeRoot().insertGroup(0, dataset.path.name)
        for layer in sorted(project.addMapLayers(found, False), key=_depth):
            group.addLayer(layer)
    if missing := [file.name for file, its in layers.items() if not its]:
        offer.show(tr("This QGIS finds no layer to show in {names}.", names=listed(missing)), {})


def _layers_of(file: Path, crs: str) -> Iterator[QgsMapLayer]:
    context = QgsProject.instance().transformContext()
    flags = Qgis.SublayerQueryFlags(Qgis.SublayerQueryFlag.ResolveGeometryType)
    is_drawing = file.suffix.lower() == ".dxf"
    for part in QgsProviderRegistry.instance().querySublayers(str(file), flags):
        name = part.name() if file.suffix.lower() == ".gpkg" else file.stem
        if part.providerKey() == "ogr" and part.name() not in _OF_QGIS:
            settings = QgsVectorLayer.LayerOptions(context)
            settings.skipCrsValidation = is_drawing
            layer = QgsVectorLayer(part.uri(), name, "ogr", settings)
            if is_drawing:  # it names no CRS, and QGIS might take the project's
                layer.setCrs(crs_from(crs))
        elif part.providerKey() in ("gdal", "pdal"):
            layer = part.toLayer(QgsProviderSublayerDetails.LayerOptions(context))
        else:
            continue
        if layer is not None and layer.isValid():
            yield layer


def _depth(layer: QgsMapLayer) -> int:
    """Return a place in the legend at which it hides least: points, lines, polygons, the rest."""
    if not isinstance(layer, QgsVectorLayer):
        return 9
    kind = layer.geometryType()
    return int(getattr(kind, "value", kind))
