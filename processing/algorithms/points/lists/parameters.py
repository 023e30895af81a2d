"""The parameters of a coordinate list as an input, and the hints that they give its reader."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from .....core.errors import KrovakError
from .....core.formats.lists import layout as layouts
from .....core.formats.lists.trials import DEGREES, KROVAK, LOCAL, PROJECTED, Hints
from .....core.formats.ranges import ORIGINS
from .....core.formats.text.cells import SEPARATORS
from .....core.geodesy import System
from .....core.geodesy.area import Box
from .....core.i18n import tr
from ....crs.frames import Crs, frame_of
from ....running import parameters as p
from ....running.routing import chosen_height
from ....running.run import Run
from ....running.typed_input import encoding_parameter
from ....running.values import both_set

_ROLES = {"y": "east", "lon": "east", "x": "north", "lat": "north"}
_COLUMN_NAMES = ("point", *_ROLES, "h", "quality", "note", "-")


def list_parameters() -> list[p.Definition]:
    """Return the list's file and CRS, and the advanced settings that overrule what is detected."""
    return [
        p.file(
            "INPUT",
            tr("Coordinate list"),
            tr("Text, CSV, XLSX or ODS: number, Y, X, and height, code and note if any."),
        ),
        p.crs(
            "CRS",
            tr("CRS of the list"),
            tr("Without it, the values tell: S-JTSK, S-JTSK/05, ETRS89 degrees or local."),
        ),
        *p.advanced(
            p.flag(
                "LOCAL",
                tr("Local coordinates"),
                tr("Y and X of a local system, whatever they look like."),
            ),
            encoding_parameter(),
            p.guessed("SEPARATOR", tr("Separator"), tr("What parts the columns."), SEPARATORS),
            p.guessed(
                "DECIMAL",
                tr("Decimal mark"),
                tr("If you set one, the other groups thousands."),
                (".", ","),
            ),
            p.guessed(
                "AXES",
                tr("Order of the axes"),
                tr("“Y X” is also east, north, and longitude, latitude."),
                (layouts.EAST_FIRST, layouts.NORTH_FIRST),
            ),
            p.text(
                "COLUMNS",
                tr("Columns"),
                tr(
                    "Such as “point x y - h note”. The names are point, y, x, lat, lon, h, "
                    "quality, note and -."
                ),
                optional=True,
            ),
            p.integer(
                "SKIP_LINES",
                tr("Lines to skip"),
                tr("For a title that looks like a point."),
                0,
                0,
                1_000_000,
            ),
            p.text(
                "SHEET",
                tr("Sheet"),
                tr("Of a spreadsheet. Without it, the first filled one."),
                optional=True,
            ),
        ),
    ]


def rejected_parameter() -> p.Definition:
    """Return the optional table that lets a run go on past bad rows."""
    help = tr("Takes the bad rows with their line and cause, so that they do not stop the run.")
    return p.sink("REJECTED", tr("Rejected rows"), help, p.TABLE, optional=True)


def hints_of(run: Run, crs: Crs) -> Hints:
    """Return what the user has set for the list. COLUMNS without both coordinates is refused."""
    names = [name for name in re.split(r"[\s,;]+", run.values.text("COLUMNS").lower()) if name]
    columns = tuple(_ROLES.get(name, name) for name in names)
    if names and (
        set(names) - set(_COLUMN_NAMES) or columns.count("east") != 1 or columns.count("north") != 1
    ):
        raise KrovakError(
            tr(
                "COLUMNS must name both coordinates once, and only use: {names}.",
                names=" ".join(_COLUMN_NAMES),
            )
        )
    hints = Hints(
        separator=run.values.override("SEPARATOR"),
        decimal=run.values.override("DECIMAL"),
        axes=run.values.override("AXES"),
        columns=columns,
        height=chosen_height(run, "SOURCE_HEIGHT") if run.values.has("SOURCE_HEIGHT") else None,
    )
    if run.values.flag("LOCAL") and crs.isValid():
        raise both_set("CRS", "LOCAL")
    if not crs.isValid():
        return replace(hints, kind=LOCAL if run.values.flag("LOCAL") else None)
    kind, frame = list_kind(run, crs), frame_of(crs, run.context.transformContext())
    area, bounds = Box(-1e9, -1e9, 1e9, 1e9), crs.bounds()
    if kind == PROJECTED and not frame.geocentric and not bounds.isEmpty():
        lon, lat = np.meshgrid(
            np.linspace(bounds.xMinimum() - 4, bounds.xMaximum() + 4, 9),
            np.linspace(bounds.yMinimum(), bounds.yMaximum(), 9),
        )
        east, north = frame.outward(lon.ravel(), lat.ravel())
        if np.isfinite(east).any():
            area = Box(np.nanmin(east), np.nanmin(north), np.nanmax(east), np.nanmax(north))
    origin = ORIGINS["EPSG:5516"] if frame.system is System.JTSK05 else 0.0
    return replace(
        hints, kind=kind, origin=origin, area=area, plane=frame.system if kind == KROVAK else None
    )


def list_kind(run: Run, crs: Crs) -> str:
    """Return how a list writes the coordinates of a CRS: KROVAK, DEGREES, PROJECTED or LOCAL."""
    if not crs.isValid():
        return LOCAL
    frame = frame_of(crs, run.context.transformContext())
    return KROVAK if frame.is_krovak else DEGREES if crs.isGeographic() else PROJECTED
