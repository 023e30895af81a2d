"""The parameters that choose a route, and the reprojector that a run makes from them."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsGeometry

from ...core.errors import KrovakError
from ...core.geodesy import Country, Height
from ...core.geodesy.transformation import DEFAULT_HEIGHT
from ...core.i18n import label, tr
from ..crs.frames import ETRS89, JTSK, WGS84, Crs, Frame, crs_label, frame_of
from ..crs.reprojector import Reprojector
from ..crs.route_log import log_routes
from ..crs.thread_safe import crs_from
from ..layers.input_layer import InputLayer
from . import parameters as p
from .run import Run

NONE = "none"


def crs_parameters() -> list[p.Definition]:
    """Define TARGET_CRS, which defaults to S-JTSK, and the advanced SOURCE_CRS."""
    return [
        p.crs(
            "TARGET_CRS", tr("Target CRS"), tr("S-JTSK is EPSG:5514, ETRS89 is EPSG:4258."), JTSK
        ),
        *p.advanced(p.crs("SOURCE_CRS", tr("Source CRS"), tr("Replaces the input's own CRS."))),
    ]


def country_parameter(help: str = "") -> p.Definition:
    """Define COUNTRY, which forces the Czech or the Slovak route on all vertices."""
    return p.guessed(
        "COUNTRY",
        tr("Country"),
        help
        or tr("Whose route to use. “auto” decides for each vertex; near the border, choose one."),
        ("CZ", "SK"),
    )


def approximate_parameter() -> p.Definition:
    """Define APPROXIMATE, which allows a route without its shift grid."""
    return p.flag(
        "APPROXIMATE",
        tr("Approximate: leave out the shift grid"),
        tr(
            "Works without the grids and beyond them, but is up to 0.4 m off in Czechia and "
            "1.7 m in Slovakia. Heights are never approximated."
        ),
    )


def route_parameters() -> list[p.Definition]:
    """Define COUNTRY and APPROXIMATE as advanced, for an algorithm that seldom reprojects."""
    return p.advanced(country_parameter(), approximate_parameter())


def height_parameters() -> list[p.Definition]:
    """Define SOURCE_HEIGHT and TARGET_HEIGHT. By default, heights are left alone."""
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
    """Define ASSUMED_HEIGHT, which the Czech route takes for a position without a height."""
    return p.number(
        "ASSUMED_HEIGHT",
        tr("Assumed height (m, Bpv)"),
        tr("Serves the Czech route where no height is known. 1000 m move a position by 16 mm."),
        DEFAULT_HEIGHT,
    )


def epoch_parameter() -> p.Definition:
    """Define the optional EPOCH, the decimal year of positions in WGS 84 or an ITRF."""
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
    """Return the CRS of degrees that name none: ETRS89, or WGS 84 if EPOCH is meant for them."""
    drifts = run.values.given("EPOCH") and not frame_of(target, run.context.transformContext()).itrf
    return crs_from(WGS84 if drifts else ETRS89)


def warn_of_idle_epoch(run: Run, *ends: Crs) -> None:
    """Warn if EPOCH is set although neither end of the route drifts against ETRS89."""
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
    """Return the height system that a parameter names, or None for “none”."""
    chosen = run.values.choice(name)
    return None if chosen in ("", NONE) else Height(chosen)


def height_systems(run: Run, source: Frame, target: Frame) -> tuple[Height | None, Height | None]:
    """Return what Z is and what it becomes: as chosen, or else as a 3D or compound CRS says."""
    given = chosen_height(run, "SOURCE_HEIGHT") or source.height
    wanted = chosen_height(run, "TARGET_HEIGHT") or (target.height if given else None)
    if target.height and target.height is not wanted:
        run.log.warn(
            tr(
                "The target CRS stands for {system} heights, but Z is not converted to them. "
                "Check SOURCE_HEIGHT and TARGET_HEIGHT.",
                system=target.height.value,
            )
        )
    return given, wanted


def chosen_country(run: Run) -> Country | None:
    """Return the country whose route COUNTRY forces, or None to decide for each vertex."""
    if p.AUTO not in run.values.options("COUNTRY"):
        return None
    return Country.__members__.get(run.values.choice("COUNTRY"))


def route_options(run: Run) -> dict[str, Any]:
    """Return the keywords of a Reprojector, from whichever route parameters the algorithm has."""
    options: dict[str, Any] = {"country": chosen_country(run)}
    if run.values.has("APPROXIMATE"):
        options["approximate"] = run.values.flag("APPROXIMATE")
    if run.values.has("ASSUMED_HEIGHT"):
        options["assumed_height"] = run.values.number("ASSUMED_HEIGHT")
    if run.values.has("EPOCH"):
        options["epoch"] = run.values.optional_number("EPOCH")
    return options


def reprojector(run: Run, source: Crs, target: Crs | str = JTSK, **options: Any) -> Reprojector:
    """Return a reprojector by the run's parameters. It logs its routes when the run ends."""
    options = {**route_options(run), **options}
    target = crs_from(target) if isinstance(target, str) else target
    route = Reprojector(source, target, run.context.transformContext(), **options)
    run.log.at_end(lambda: log_routes(route, run.log.info, run.log.warn))
    return route


def crs_of(source: InputLayer) -> Crs:
    """Return an input layer's CRS, and refuse a layer that has none."""
    return require_crs(source.crs, source.name)


def require_crs(crs: Crs, layer: str, offer: str = "") -> Crs:
    """Return a valid CRS as it is, and refuse an invalid one under the name of its `layer`.

    An `offer` from `jtsk_offer` takes the place of the general advice.
    """
    if offer and not crs.isValid():
        raise KrovakError(tr("The layer {layer} has no CRS.", layer=layer) + " " + offer)
    if not crs.isValid():
        raise KrovakError(
            tr(
                "The layer {layer} has no CRS. Assign the one that its numbers are in, such as "
                "EPSG:5514, in the layer's properties or with SOURCE_CRS where there is one.",
                layer=layer,
            )
        )
    return crs


def jtsk_offer(code: str) -> str:
    """Return the advice for data without a CRS whose `jtsk_code` is this, or nothing for none."""
    if not code:
        return ""
    return tr("Its numbers can only be S-JTSK, so set SOURCE_CRS to {code}.", code=code)


def extent_of(run: Run, name: str = "EXTENT") -> tuple[QgsGeometry, Crs] | None:
    """Return an extent as a polygon. One without a CRS is taken as S-JTSK, and the log says so."""
    given = run.inputs.extent(name)
    if given is None:
        return None
    box, crs = given
    if not crs.isValid():
        run.log.info(tr("{name} has no CRS and is taken as EPSG:5514.", name=label(name)))
    return QgsGeometry.fromRect(box), crs if crs.isValid() else crs_from(JTSK)
