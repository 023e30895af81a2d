"""PROJ operations between QGIS CRSs that follow the official routes."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass
from itertools import combinations
from pathlib import Path

from qgis.core import QgsCoordinateTransformContext, QgsProject, QgsReadWriteContext
from qgis.PyQt.QtXml import QDomDocument

from ....core.errors import KrovakError
from ....core.geodesy import System, pipelines
from ....core.i18n import tr
from ..frames import Crs, Frame, crs_key, crs_label, frame_of
from ..thread_safe import crs_from

_KROVAK = (5514, 8353, 8352, 5513, 5221, 2065)
_OTHERS = (4258, 4326, 4937, 4979, 3857, 32633, 32634, 25833, 25834, 4178, 3835, 3836)
USUAL = (*(f"EPSG:{code}" for code in _KROVAK + _OTHERS), "ESRI:102067", "OGC:CRS84")


@dataclass(frozen=True)
class Operation:
    """One entry of QGIS's table of datum transformations: a PROJ string between two CRSs."""

    source: Crs
    target: Crs
    proj: str
    allow_fallback: bool = False

    @property
    def pair(self) -> frozenset[str]:
        """The keys of both CRSs without their order, since QGIS uses an entry both ways."""
        return frozenset(map(crs_key, (self.source, self.target)))


def operations_in(context: QgsCoordinateTransformContext) -> list[Operation]:
    """Return a context's operations. It reads XML, as the context lists CRSs only by code."""
    document = QDomDocument()
    root = document.createElement("root")
    document.appendChild(root)
    context.writeXml(root, QgsReadWriteContext())
    elements = root.elementsByTagName("srcDest")
    operations = []
    for element in (elements.at(index).toElement() for index in range(elements.count())):
        source, target = Crs(), Crs()
        source.readXml(element.firstChildElement("src"))
        target.readXml(element.firstChildElement("dest"))
        fallback = element.attribute("allowFallback") != "0"
        operations.append(Operation(source, target, element.attribute("coordinateOp"), fallback))
    return operations


def context_with(operations: Iterable[Operation]) -> QgsCoordinateTransformContext:
    """Return a new transform context that holds these operations and no others."""
    context = QgsCoordinateTransformContext()
    for operation in operations:
        context.addCoordinateOperation(
            operation.source, operation.target, operation.proj, operation.allow_fallback
        )
    return context


def steps_between(source: Frame, target: Frame, grid: Callable[[], Path]) -> pipelines.Steps:
    """Return the PROJ steps from one frame to another. Both must be `expressible`."""
    inward, outward = _to_system(source), _to_system(target)
    if source.system is not target.system:
        inward += _to_etrs89(source.system, grid)
        outward += _to_etrs89(target.system, grid)
    return inward + pipelines.inverted(outward)


def expressible(frame: Frame) -> bool:
    """Return whether the official route from this frame can be written as a PROJ pipeline."""
    unfit = frame.geocentric or frame.guess or frame.system is System.JTSK05
    return not unfit and all(leg.steps for leg in frame.legs)


def official_operations(
    used: Iterable[Crs],
    context: QgsCoordinateTransformContext,
    grid: Path,
    warn: Callable[[str], None],
) -> list[Operation]:
    """Return an operation for each pair of the usual and the `used` CRSs with S-JTSK in it.

    That includes two definitions of S-JTSK, between which QGIS might go by way of WGS 84 and two
    different keys.
    """
    every = {crs_key(crs): crs for crs in (*map(crs_from, USUAL), *used) if crs.isValid()}
    frames = {}
    for key, crs in every.items():
        try:
            frame = frame_of(crs, context)
        except KrovakError:
            frame = None
        if frame and expressible(frame):
            frames[key] = frame
        else:
            warn(
                tr(
                    "No official route can be registered for {crs}, so QGIS places it as before. "
                    "Reproject such layers with krovak:reproject or a local key.",
                    crs=crs_label(crs),
                )
            )
    return [
        Operation(every[a], every[b], _signed(frames[a], frames[b], grid))
        for a, b in combinations(frames, 2)
        if {frames[a].system, frames[b].system} != {System.ETRS89}
    ]


def _signed(source: Frame, target: Frame, grid: Path) -> str:
    """Return the pipeline. Undo tells ours by their datum shift, so one without any gets a mark."""
    mark = pipelines.SIGNED_NOOP if source.system is target.system else ()
    return pipelines.joined(steps_between(source, target, lambda: grid) + mark)


def _to_system(frame: Frame) -> pipelines.Steps:
    steps = tuple(step for leg in frame.legs for step in leg.steps or ())
    return steps + (pipelines.degrees_to_etrs89("GRS80", frame.shift.key) if frame.shift else ())


def _to_etrs89(system: System, grid: Callable[[], Path]) -> pipelines.Steps:
    if system is System.JTSK:
        return pipelines.jtsk_to_etrs89(grid())
    return pipelines.JTSK03_TO_ETRS89 if system is System.JTSK03 else ()


def swapped_layers(project: QgsProject) -> list[str]:
    """Return the names of the layers whose Y and X are in the other order than their CRS's."""
    names = []
    for layer in project.mapLayers().values():
        middle = layer.extent().center()
        with suppress(KrovakError):  # such a CRS is reported where the operations are made
            if "krovak" in layer.crs().toProj() and not layer.extent().isNull():
                frame = frame_of(layer.crs(), project.transformContext())
                if frame.is_swapped(middle.x(), middle.y()):
                    names.append(layer.name())
    return names


def project_crs_list(project: QgsProject) -> list[Crs]:
    """Return the CRS of the project and that of each layer, invalid and repeated ones too."""
    return [project.crs(), *(layer.crs() for layer in project.mapLayers().values())]
