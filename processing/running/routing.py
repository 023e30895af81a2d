"""The parameters that choose a route, and the reprojector that a run makes from them."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsGeometry

from ...core.errors import KrovakError
from ...core.geodesy import Country, Height
from ...core.geodesy.transformation import DEFAULT_HEIGHT
from ...core.i18n import label, tr
from ..crs.frames import ETRS89, JTSK, WGS84, Crs, crs_label, frame_of
from ..crs.reprojector import Reprojector
from ..crs.route_log import log_routes
from ..crs.thread_safe import crs_from
from ..layers.input_layer import InputLayer
from . import parameters as p
from .run import Run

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


def epoch_parameter() -> p.Definition:
    return p.number(
        "EPOCH",
        tr("Epoch of WGS 84 or ITRF (year)"),
        tr(
            "When the positions were measured, such as 2026.5. Set it for PPP, or a drone without "
            "a state network: those are nearly a metre from ETRS89. Leave it empty for CZEPOS and "
            "SKPOS, whose positions are ETRS89 already, even where the receiver says WGS 84. It "
            "replaces a layer's own coordinate epoch."
        ),
        optional=True,
    )


def unnamed_degrees(run: Run, target: Crs) -> Crs:
    """The CRS of latitudes and longitudes that name none: ETRS89, unless EPOCH is meant for it."""
    drifts = run.values.given("EPOCH") and not frame_of(target, run.context.transformContext()).itrf
    return crs_from(WGS84 if drifts else ETRS89)


def warn_of_idle_epoch(run: Run, *ends: Crs) -> None:
    context = run.context.transformContext()
    if run.values.given("EPOCH") and not any(frame_of(crs, context).itrf for crs in ends):
        run.log.warn(
            tr(
                "EPOCH was not used, as it serves only WGS 84 and ITRF. If the positions are in "
                "one of those, name it in place of {crs}.",
                crs=crs_label(ends[0]),
            )
        )


def chosen_height(run: Run, name: str) -> Height | None:
    chosen = run.values.choice(name)
    return None if chosen in ("", NONE) else Height(chosen)


def chosen_country(run: Run) -> Country | None:
    if p.AUTO not in run.values.options("COUNTRY"):
        return None
    return Country.__members__.get(run.values.choice("COUNTRY"))


def route_options(run: Run) -> dict[str, Any]:
    """From whichever route parameters the algorithm has."""
    options: dict[str, Any] = {"country": chosen_country(run)}
    if run.values.has("APPROXIMATE"):
        options["approximate"] = run.values.flag("APPROXIMATE")
    if run.values.has("ASSUMED_HEIGHT"):
        options["assumed_height"] = run.values.number("ASSUMED_HEIGHT")
    if run.values.has("EPOCH"):
        options["epoch"] = run.values.optional_number("EPOCH")
    return options


def reprojector(run: Run, source: Crs, target: Crs | str = JTSK, **options: Any) -> Reprojector:
    """It logs its routes when the run ends."""
    options = {**route_options(run), **options}
    target = crs_from(target) if isinstance(target, str) else target
    made = Reprojector(source, target, run.context.transformContext(), **options)
    run.log.at_end(lambda: log_routes(made, run.log.info, run.log.warn))
    return made


def crs_of(source: InputLayer) -> Crs:
    return require_crs(source.crs, source.name)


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


def extent_of(run: Run, name: str = "EXTENT") -> tuple[QgsGeometry, Crs] | None:
    """An extent as a polygon. One without any CRS is taken as S-JTSK, and the log says so."""
    given = run.inputs.extent(name)
    if given is None:
        return None
    box, crs = given
    if not crs.isValid():
        run.log.info(tr("{name} has no CRS and is taken as EPSG:5514.", name=label(name)))
    return QgsGeometry.fromRect(box), crs if crs.isValid() else crs_from(JTSK)
