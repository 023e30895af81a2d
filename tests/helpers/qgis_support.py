"""Real QGIS with the plugin loaded, and short ways to make layers and run algorithms."""

import numpy as np
import pytest

import host

host.start_plugin()

import processing  # noqa: E402
from qgis.core import (  # noqa: E402
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsVectorLayer,
    QgsWkbTypes,
)

from krovak_toolbox.processing.layers.fields import is_null  # noqa: E402

REGISTRY = QgsApplication.processingRegistry()
NAMES = [one.name() for one in REGISTRY.providerById("krovak").algorithms()]


def algorithm(name):
    return REGISTRY.createAlgorithmById(f"krovak:{name}")


def every_output(name):
    outputs = REGISTRY.algorithmById(f"krovak:{name}").destinationParameterDefinitions()
    return {output.name(): "TEMPORARY_OUTPUT" for output in outputs}


class Log(QgsProcessingFeedback):
    def __init__(self, cancel_at=None):
        super().__init__()
        self.lines, self.warnings = [], []
        if cancel_at is not None:
            self.progressChanged.connect(lambda done: done >= cancel_at and self.cancel())

    def pushInfo(self, text):
        self.lines.append(text)

    def pushWarning(self, text):
        self.lines.append(text)
        self.warnings.append(text)

    def reportError(self, text, fatalError=False):  # noqa: N803
        self.lines.append(text)

    def __contains__(self, text):
        return text in str(self)

    def __str__(self):
        return "\n".join(self.lines)


def layer(wkts, crs="EPSG:5514", kind=None, **attributes):
    """A memory layer. Each keyword is a field with one value for each feature."""
    geometries = [QgsGeometry.fromWkt(wkt) if wkt else QgsGeometry() for wkt in wkts]
    kind = kind or QgsWkbTypes.displayString(geometries[0].wkbType())
    types = {str: "string", int: "integer", float: "double"}
    fields = "".join(
        f"&field={name}:{types[next((type(v) for v in values if v is not None), str)]}"
        for name, values in attributes.items()
    )
    made = QgsVectorLayer(f"{kind}?crs={crs}{fields}", "test", "memory")
    if not crs:
        made.setCrs(type(made.crs())())
    features = []
    for index, geometry in enumerate(geometries):
        features.append(QgsFeature(made.fields()))
        features[-1].setGeometry(geometry)
        features[-1].setAttributes([values[index] for values in attributes.values()])
    assert made.dataProvider().addFeatures(features)[0]
    made.updateExtents()
    return made


def point_layer(positions, crs="EPSG:5514", **attributes):
    tag = "POINT Z" if len(positions[0]) == 3 else "POINT"
    wkts = [f"{tag} ({' '.join(repr(float(v)) for v in position)})" for position in positions]
    return layer(wkts, crs, **attributes)


def numbered(points):
    """A control layer from {number: (Y, X) or (Y, X, H)}."""
    heights = [float(p[2]) if len(p) > 2 else None for p in points.values()]
    return point_layer([(-p[0], -p[1]) for p in points.values()], point=list(points), h=heights)


def rectangle(east, north, width, height):
    corners = [(0, 0), (width, 0), (width, height), (0, height), (0, 0)]
    return "POLYGON ((" + ", ".join(f"{east + e:.6f} {north + n:.6f}" for e, n in corners) + "))"


def run(name, log=None, context=None, **parameters):
    name = name if ":" in name else f"krovak:{name}"
    parameters.setdefault("OUTPUT", "TEMPORARY_OUTPUT")
    return processing.run(name, parameters, feedback=log or Log(), context=context)


def refusal(name, **parameters):
    """The message of a run that must fail cleanly."""
    with pytest.raises(QgsProcessingException) as caught:
        run(name, **parameters)
    assert "Traceback" not in str(caught.value)
    return str(caught.value)


def records(result):
    names = result.fields().names()
    return [
        {name: None if is_null(value) else value for name, value in zip(names, f.attributes())}
        for f in result.getFeatures()
    ]


def values(result, field):
    return [record[field] for record in records(result)]


def coordinates(result, z=False):
    return np.array(
        [
            (vertex.x(), vertex.y(), vertex.z()) if z else (vertex.x(), vertex.y())
            for feature in result.getFeatures()
            for vertex in feature.geometry().vertices()
        ]
    )
