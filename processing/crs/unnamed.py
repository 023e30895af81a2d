"""Layers without a CRS whose numbers can only be S-JTSK. The code is offered, and never assumed."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import islice

from qgis.core import QgsFeature, QgsRectangle

from ...core.arrays import floats
from ...core.geodesy.diagnosis import jtsk_code

_SAMPLE = 1000  # features


def jtsk_code_of_features(features: Iterable[QgsFeature]) -> str:
    """Return the EPSG code that the first features of a layer all fit, or an empty text."""
    geometries = (feature.geometry() for feature in islice(features, _SAMPLE))
    places = [geometry.vertexAt(0) for geometry in geometries if not geometry.isEmpty()]
    return jtsk_code(floats([at.x() for at in places]), floats([at.y() for at in places]))


def jtsk_code_of_extent(box: QgsRectangle) -> str:
    """Return the EPSG code that the middle of a raster fits, whose corners may lie abroad."""
    return jtsk_code(floats(box.center().x()), floats(box.center().y()))
