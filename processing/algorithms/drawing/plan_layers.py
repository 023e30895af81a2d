"""The layers that a plan or its DXF is made of: those of a job, and any others."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from math import nan
from typing import Any

from qgis.core import QgsMapLayer, QgsProcessingContext, QgsVectorLayer, QgsWkbTypes

from ....core.drawing.site_plan.words import sheet_words
from ....core.errors import KrovakError
from ....core.formats.cad.features import AS_POINT, PlanCurve, PlanFeature
from ....core.geodesy import Country
from ....core.geodesy.axes import to_yx
from ....core.i18n import language, tr
from ....core.job.details import JobDetails
from ....core.job.determinations import JobPoint
from ....core.job.first_system import SystemClue, country_of
from ....core.plane.places import Point
from ...crs.frames import Crs
from ...jobs import point_table, records
from ...jobs.access import reading
from ...jobs.drawing_layers import drawing_layers
from ...jobs.job_layers import crs_of_job, layers_of, place_of
from ...jobs.review import JobReview
from ...jobs.terrain_layers import terrain_layers
from ...running.inputs import Inputs
from ...running.log import Log
from ...running.run import Run
from ...surveying.work_plane import WorkPlane
from .parameters import CZECH
from .shown_layer import ShownLayer

# What a job adds to its plan, from the bottom up. Each takes the job's file and the project, and
# returns layers by their tables. A layer of polygons is a terrain model, and only goes into 3D.
_OF_A_JOB = (terrain_layers, drawing_layers)


@dataclass
class PlanLayers:
    """The `layers` from the bottom up, with the vector ones as they are `shown`, by their ids.

    They are gathered on the main thread, and the rest may be asked on any.
    """

    layers: list[QgsMapLayer] = field(default_factory=list)
    shown: dict[str, ShownLayer] = field(default_factory=dict)
    of_job: list[QgsVectorLayer] = field(default_factory=list)
    details: JobDetails | None = None

    @classmethod
    def gathered(
        cls, inputs: Inputs, context: QgsProcessingContext, log: Log, is_3d: bool = False
    ) -> PlanLayers:
        """Take the job's layers over those of LAYERS, of which the first is the uppermost."""
        found, own = cls(), list[Any]()
        if inputs.job:
            with reading(inputs.job) as tables:
                found.details = records.details_of(tables)
            own = [v for find in _OF_A_JOB for v in find(inputs.job, context.project()).values()]
            polygons = QgsWkbTypes.GeometryType.PolygonGeometry
            own = [layer for layer in own if is_3d or layer.geometryType() != polygons]
        sources = {layer.source() for layer in own}
        others = [layer for layer in inputs.map_layers("LAYERS") if layer.source() not in sources]
        if not (inputs.job or others):
            raise KrovakError(tr("There is nothing to draw. Set JOB or LAYERS."))
        found.layers, found.of_job = [*reversed(others), *own], own
        for layer in (layer for layer in found.layers if isinstance(layer, QgsVectorLayer)):
            crs = crs_of_job(found.details) if found.details and layer in own else None
            found.shown[layer.id()] = ShownLayer(layer, context, log, crs)
        return found

    def add_job_points(self, run: Run) -> None:
        """Put the job's points on top, for a job that has no drawing."""
        layer = job_points_layer(run)
        self.layers.append(layer)
        self.of_job.append(layer)
        crs = crs_of_job(self.details) if self.details else None
        self.shown[layer.id()] = ShownLayer(layer, run.context, run.log, crs)


class PlanContents:
    """What those layers hold, in the plane of the job or else in that of the uppermost layer."""

    def __init__(self, run: Run, layers: PlanLayers) -> None:
        self._run, self._layers = run, layers
        crss = [shown.source.crs for shown in layers.shown.values()] or [Crs()]
        self.plane = WorkPlane(run, crs_of_job(layers.details) if layers.details else crss[-1])

    @cached_property
    def is_czech(self) -> bool:
        """Whether the papers are in Czech: by LANGUAGE, by the job's rules, or by the country."""
        if chosen := self._run.values.override("LANGUAGE"):
            return chosen == CZECH
        if rules := self._run.stated_rules:
            return rules.is_czech
        country = None
        for shown in () if self.plane.is_local else reversed(self._layers.shown.values()):
            for _, geometries in self.plane.batches(shown.source):
                corners = [g.vertexAt(0) for g in geometries[:10] if not g.isEmpty()]
                clues = [SystemClue(place=Point("", *to_yx(c.x(), c.y())).place) for c in corners]
                country = country or country_of(clues)
                break
        return language() != "sk" if country is None else country is Country.CZ

    @cached_property
    def words(self) -> dict[str, str]:
        """The fixed words of the papers in that language."""
        return sheet_words(self.is_czech)

    @cached_property
    def by_layer(self) -> dict[str, list[PlanFeature]]:
        """The features of each vector layer, by its id."""
        shown = self._layers.shown
        return {key: layer.features(self.plane, self.words) for key, layer in shown.items()}

    @property
    def features(self) -> list[PlanFeature]:
        """The features of all layers, from the bottom up."""
        return [feature for features in self.by_layer.values() for feature in features]

    @cached_property
    def job_points(self) -> list[JobPoint]:
        """All points of the job, or none without one."""
        if self._run.inputs.job is None:
            return []
        with reading(self._run.inputs.job) as tables:
            return list(point_table.all_points(tables).values())

    def job_features(self) -> list[PlanFeature]:
        """Return the job's points with their numbers and notes."""
        return [
            PlanFeature(
                AS_POINT,
                self.words["points"],
                [PlanCurve([point.place], [nan if point.h is None else point.h])],
                number=point.number,
                code=point.note or "",
            )
            for point in (row.point for row in self.job_points)
        ]

    def warn_of_the_job(self) -> None:
        """Pass on the job's open findings, since papers must not look better than their job."""
        if self._run.inputs.job:
            with reading(self._run.inputs.job) as tables:
                self._run.findings.extend(JobReview(tables).findings())


def job_points_layer(run: Run) -> QgsVectorLayer:
    """Return the project's layer of the job's points, or else a new one."""
    job, project = run.inputs.file("JOB"), run.context.project()
    shown = {place[1]: layer for layer in layers_of(project, job) if (place := place_of(layer))}
    if "points" in shown:
        return shown["points"]
    return QgsVectorLayer(f"{job}|layername=points", tr("Points"), "ogr")


def nothing_to_draw() -> KrovakError:
    """Return the error for inputs without a single feature."""
    return KrovakError(
        tr("The job and the layers have nothing to draw. Add points, or choose other LAYERS.")
    )
