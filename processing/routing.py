"""The parameters that choose a route, and the reprojector that a run makes from them."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsGeometry, QgsProcessingFeatureSource

from ..core.errors import KrovakError
from ..core.geodesy import Country, Height
from ..core.geodesy.transformation import DEFAULT_HEIGHT
from ..core.i18n import tr
from . import parameters as p
from .frames import JTSK, Crs
from .job import Job
from .reprojector import Reprojector

NONE = "none"


def crs_parameters() -> list[p.Definition]:
    return [
        p.crs(
            "TARGET_CRS", tr("Target CRS"), tr("S-JTSK is EPSG:5514, ETRS89 is EPSG:4258."), JTSK
        ),
        *p.advanced(p.crs("SOURCE_CRS", tr("Source CRS"), tr("Replaces the input's own CRS."))),
    ]


def country_parameter() -> p.Definition:
    return p.guessed(
        "COUNTRY",
        tr("Country"),
        tr("Whose route to use. “auto” decides for each vertex; near the border, choose one."),
        ("CZ", "SK"),
    )


def approximate_parameter() -> p.Definition:
    return p.flag(
        "APPROXIMATE",
        tr("Approximate: leave out the shift grid"),
        tr(
            "Works without the grids and beyond them, but is up to 0.4 m off in Czechia and "
            "1.7 m in Slovakia. Heights are never approximated."
        ),
    )


def route_parameters() -> list[p.Definition]:
    """For an algorithm that reprojects only when its input is not in S-JTSK."""
    return p.advanced(country_parameter(), approximate_parameter())


def height_parameters() -> list[p.Definition]:
    options = (NONE, *(height.value for height in Height))
    return [
        p.choice(
            "SOURCE_HEIGHT",
            tr("Source heights"),
            tr("What the given heights are. “ETRS89” is the ellipsoidal height that GNSS gives."),
            options,
            NONE,
        ),
        p.choice(
            "TARGET_HEIGHT",
            tr("Target heights"),
            tr("What the heights become. “none” leaves them. EVRF2007 is for Slovakia only."),
            options,
            NONE,
        ),
    ]


def assumed_height_parameter() -> p.Definition:
    return p.number(
        "ASSUMED_HEIGHT",
        tr("Assumed height (m, Bpv)"),
        tr("Serves the Czech route where no height is known. 1000 m move a position by 16 mm."),
        DEFAULT_HEIGHT,
    )


def chosen_height(job: Job, name: str) -> Height | None:
    chosen = job.choice(name)
    return None if chosen in ("", NONE) else Height(chosen)


def chosen_country(job: Job) -> Country | None:
    definition = job.algorithm.parameterDefinition("COUNTRY")
    if definition is None or p.AUTO not in definition.options():
        return None
    return Country.__members__.get(job.choice("COUNTRY"))


def route_options(job: Job) -> dict[str, Any]:
    """From whichever route parameters the algorithm has."""
    options: dict[str, Any] = {"country": chosen_country(job)}
    if job.algorithm.parameterDefinition("APPROXIMATE"):
        options["approximate"] = job.flag("APPROXIMATE")
    if job.algorithm.parameterDefinition("ASSUMED_HEIGHT"):
        options["assumed_height"] = job.number("ASSUMED_HEIGHT")
    return options


def reprojector(job: Job, source: Crs, target: Crs | str = JTSK, **options: Any) -> Reprojector:
    """It logs its routes when the run ends."""
    options = {**route_options(job), **options}
    made = Reprojector(source, Crs(target), job.context.transformContext(), **options)
    job.at_end(lambda: made.log(job.info, job.warn))
    return made


def crs_of(source: QgsProcessingFeatureSource) -> Crs:
    return require_crs(source.sourceCrs(), source.sourceName())


def require_crs(crs: Crs, layer: str) -> Crs:
    if not crs.isValid():
        raise KrovakError(
            tr(
                "The layer {layer} has no CRS. Assign the one that its numbers are in, such as "
                "EPSG:5514, in the layer's properties or with SOURCE_CRS where there is one.",
                layer=layer,
            )
        )
    return crs


def extent_of(job: Job, name: str = "EXTENT") -> tuple[QgsGeometry, Crs] | None:
    """An extent as a polygon. One without any CRS is taken as S-JTSK, and the log says so."""
    given = job.extent(name)
    if given is None:
        return None
    box, crs = given
    if not crs.isValid():
        job.info(tr("{name} has no CRS and is taken as EPSG:5514.", name=name))
    return QgsGeometry.fromRect(box), crs if crs.isValid() else Crs(JTSK)
