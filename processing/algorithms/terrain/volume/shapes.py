"""The polygons of a volume: the areas that the user gives, and those of cut and fill."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from itertools import compress

import numpy as np
from qgis.core import (
    QgsAbstractGeometry,
    QgsCurvePolygon,
    QgsGeometry,
    QgsLineString,
    QgsMultiLineString,
    QgsMultiSurface,
    QgsWkbTypes,
)

from .....core.arrays import Floats, floats
from .....core.errors import KrovakError
from .....core.i18n import tr
from .....core.terrain.model import Progress, TerrainModel
from .....core.terrain.triangulation.ground import GroundLine
from .....core.terrain.volumes.earthwork import Earthwork, GroundChange, model_within
from ....layers.fields import as_text
from ....layers.vertices import Vertices
from ....running.run import Run
from ....surveying.polygon_measures import measure_polygons
from ....surveying.work_plane import WorkPlane

_CHORD_MISS = 0.00001  # metres between an area's arc and its chords
_THINNEST = 0.00001  # metres; a thinner face lies between two roundings of one line
_NARROWEST_AREA = 0.005  # metres


@dataclass(frozen=True)
class VolumeArea:
    """A valid polygon without arcs, and the name under which the protocol lists it."""

    name: str
    shape: QgsGeometry

    def region(self, progress: Progress) -> TerrainModel:
        """Return level triangles that fill the polygon."""
        rings = [
            GroundLine(self.name, np.column_stack((z.real, z.imag, 0 * z.real)), not is_shell)
            for z, is_shell in rings_of(self.shape)
        ]
        return model_within(rings, progress)


@dataclass(frozen=True)
class MappedWork:
    """The result in one area, with a multipolygon for its cut, its fill and what is not covered.

    One that the area does not have is missing from `shapes`.
    """

    area: VolumeArea | None
    work: Earthwork
    shapes: dict[GroundChange, QgsGeometry]

    @classmethod
    def of(cls, area: VolumeArea | None, work: Earthwork, check: Callable[[], None]) -> MappedWork:
        """Make the polygons. `check` raises if the user has cancelled."""
        shapes = {
            change: _faces(work, change, check) for change in GroundChange if work.rings(change)
        }
        return cls(area, work, {change: s for change, s in shapes.items() if not s.isEmpty()})


def read_areas(run: Run, plane: WorkPlane) -> list[VolumeArea]:
    """Return the polygons of `AREAS`. A faulty one is refused, as the total would lack it."""
    source, areas = run.inputs.layer("AREAS"), []
    field = run.values.field_or_first("NAME_FIELD", source, "name", "parcel")
    for features, given in plane.batches(source):
        shapes = [_enclosed(shape, source.label(f)) for f, shape in zip(features, given)]
        faults = measure_polygons(shapes)[1]
        for row, (feature, shape) in enumerate(zip(features, shapes)):
            if row in faults:
                raise KrovakError(f"{source.label(feature)}: {faults[row]}")
            within = QgsAbstractGeometry.SegmentationToleranceType.MaximumDifference
            plain = QgsGeometry(shape.constGet().segmentize(_CHORD_MISS, within))
            if 2 * plain.area() < _NARROWEST_AREA * plain.length():
                raise KrovakError(
                    f"{source.label(feature)}: {tr('The geometry encloses no area.')}"
                )
            name = "" if field is None else as_text(feature[field])
            areas.append(VolumeArea(name or str(feature.id()), plain))
    if not areas:
        raise KrovakError(
            tr("{layer} has no polygon. Draw one, or clear AREAS.", layer=source.name)
        )
    return areas


def _enclosed(shape: QgsGeometry, name: str) -> QgsGeometry:
    """Return the area within a closed line, such as a heap's drawn toe, and any other as it is."""
    if shape.isEmpty() or shape.type() != QgsWkbTypes.GeometryType.LineGeometry:
        return shape
    areas = QgsMultiSurface()
    for curve in shape.constParts():
        if not curve.isClosed2D():
            raise KrovakError(
                tr(
                    "{feature} is a line that is not closed. Close it, or select only the closed "
                    "lines and take the selected features.",
                    feature=name,
                )
            )
        ring, area = curve.clone(), QgsCurvePolygon()
        ring.dropZValue()
        area.setExteriorRing(ring)
        areas.addGeometry(area)
    return QgsGeometry(areas)


def rings_of(shape: QgsGeometry) -> list[tuple[Floats, bool]]:
    """Return each ring as places east plus i times north, and whether it is an outer one."""
    vertices = Vertices([shape])
    rings = np.split(vertices.x + 1j * vertices.y, vertices.run_start[1:])
    return [pair for pair in zip(rings, vertices.run_is_shell.tolist()) if len(pair[0])]


def _faces(work: Earthwork, change: GroundChange, check: Callable[[], None]) -> QgsGeometry:
    """Return those of the faces between the work's rings in which the ground has this change."""
    lines = QgsMultiLineString()
    for ring in work.rings(change):
        lines.addGeometry(QgsLineString(ring[:, 0].tolist(), ring[:, 1].tolist()))
    check()
    noded = QgsGeometry.unaryUnion([QgsGeometry(lines)])
    check()
    faces = QgsGeometry.polygonize([noded]).asGeometryCollection()
    check()
    inside = [face.pointOnSurface().asPoint() for face in faces]
    has_it = work.has_at(
        change, floats([at.x() for at in inside]), floats([at.y() for at in inside])
    )
    check()
    faces = list(compress(faces, has_it.tolist()))
    if faces and not QgsGeometry.collectGeometry(faces).isGeosValid():  # some share a side
        faces = QgsGeometry.unaryUnion(faces).asGeometryCollection()
    whole = QgsGeometry.collectGeometry([f for f in faces if 2 * f.area() > _THINNEST * f.length()])
    whole.convertToMultiType()
    return whole
