"""The routes as PROJ pipelines, for QGIS and GDAL to run. Degrees and metres are at the ends."""

from __future__ import annotations

import re
from pathlib import Path

from .derived_grid import KEY
from .helmert import Helmert
from .s42 import SHIFT
from .steps import ETRS89_TO_JTSK03

Steps = tuple[str, ...]

_KROVAK = (
    "+proj=krovak +lat_0=49.5 +lon_0=24.8333333333333 +alpha=30.2881397527778 +k=0.9999 "
    "+x_0=0 +y_0=0 +ellps=bessel"
)
_TO_DEGREES = "+proj=unitconvert +xy_in=rad +xy_out=deg"
_SIGNATURE = "+proj=set +v_3=0 +step"  # PROJ's own operations have no such step
SIGNED_NOOP: Steps = ("+proj=push +v_3", "+proj=set +v_3=0", "+proj=pop +v_3")
_GRID = re.compile(r'\+grids="((?:[^"]|"")*krovak_jtsk_v\d+_(\w+)\.tif),@null"')
_BESSEL_ABOVE_GRS80 = 45  # metres, roughly, in both countries


def inverted(steps: Steps) -> Steps:
    """Return the steps that lead the other way."""
    swapped = {"+omit_fwd": "+omit_inv", "+omit_inv": "+omit_fwd"}
    flipped = (step[5:] if step.startswith("+inv ") else f"+inv {step}" for step in reversed(steps))
    return tuple(
        re.sub(r"\+omit_(fwd|inv)", lambda match: swapped[match[0]], step) for step in flipped
    )


def steps_of(operation: str) -> Steps | None:
    """Return the steps of a PROJ string, or None if it is empty."""
    first, *rest = operation.strip().split(" +step ")
    return tuple(rest) if first == "+proj=pipeline" else (first,) if first else None


def joined(steps: Steps) -> str:
    """Return steps as one PROJ pipeline. Without a step it does nothing."""
    return " +step ".join(("+proj=pipeline", *(steps or ("+proj=noop",))))


def _datum_shift(source: str, key: Helmert, target: str, target_height: float = 0) -> Steps:
    """Return a Helmert shift at fixed heights, so that Z neither matters nor changes."""
    helmert = (
        f"+proj=helmert +x={key.tx} +y={key.ty} +z={key.tz} +rx={key.rx} +ry={key.ry} "
        f"+rz={key.rz} +s={key.ppm} +convention=coordinate_frame +exact"
    )
    return (
        "+proj=push +v_3",
        "+proj=set +v_3=0",
        f"+proj=cart +ellps={source}",
        helmert,
        f"+inv +proj=cart +ellps={target}",
        f"+proj=set +v_3={target_height}",
        "+proj=pop +v_3",
    )


def bessel_to_krovak(meridian: float) -> Steps:
    """Return the steps from Bessel degrees to S-JTSK east and north.

    The longitudes count from a prime `meridian`, given in degrees east of Greenwich.
    """
    return (f"+proj=affine +xoff={meridian}", f"+inv {_TO_DEGREES}", _KROVAK)


def jtsk_to_etrs89(derived_grid: Path) -> Steps:
    """Return the steps from S-JTSK east and north to ETRS89 degrees, through the derived grid.

    `@null` lets a place beyond the grid through, so that the whole world still draws.
    """
    shift = _datum_shift("bessel", KEY, "GRS80", _BESSEL_ABOVE_GRS80)
    return (
        f"+inv {_KROVAK}",
        f"+proj=hgridshift {_grid_option(derived_grid)}",
        *shift,
        _TO_DEGREES,
    )


JTSK03_TO_ETRS89: Steps = inverted(
    (f"+inv {_TO_DEGREES}", *_datum_shift("GRS80", ETRS89_TO_JTSK03.key, "bessel"), _KROVAK)
)


def degrees_to_etrs89(ellipsoid: str, key: Helmert) -> Steps:
    """Return the steps from degrees on the ellipsoid of that PROJ name to ETRS89 degrees."""
    return (f"+inv {_TO_DEGREES}", *_datum_shift(ellipsoid, key, "GRS80"), _TO_DEGREES)


S42_TO_ETRS89 = degrees_to_etrs89("krass", SHIFT)


def is_ours(operation: str) -> bool:
    """Tell whether a PROJ string was made here, by a step that PROJ's own operations lack."""
    is_route = _SIGNATURE in operation and "+proj=krovak" in operation
    return is_route or " +step ".join(SIGNED_NOOP) in operation


def grid_variants(operation: str) -> list[str]:
    """Return the variants of the derived grid that an operation names."""
    return [variant for _, variant in _GRID.findall(operation)]


def with_grids(operation: str, paths: dict[str, Path]) -> str:
    """Return the same operation with each variant's file at the given path."""
    return _GRID.sub(lambda match: _grid_option(paths[match[2]]), operation)


def can_name(path: Path) -> bool:
    """Tell whether a PROJ string can hold this path.

    Even in quotes, PROJ reads a comma as a list, # as a comment and a semicolon as white space.
    """
    return not re.search("[,#;]", str(path))


def _grid_option(path: Path) -> str:
    quoted = path.as_posix().replace('"', '""')
    return f'+grids="{quoted},@null"'
