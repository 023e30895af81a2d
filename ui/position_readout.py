"""What the panel says of one position."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial

from qgis.core import QgsCoordinateTransformContext

from ..core.arrays import floats
from ..core.errors import KrovakError
from ..core.formats.positions import Position
from ..core.geodesy import Country, Height, System, Transformation
from ..core.geodesy.axes import to_yx
from ..core.i18n import decimal, tr
from ..core.plane.formatting import rounded
from ..core.sheets import Series
from ..processing.crs.frames import ETRS89, frame_of
from ..processing.crs.notations import Places, Routes
from ..processing.crs.profile import grid_store
from ..processing.crs.reprojector import Reprojector
from ..processing.crs.thread_safe import crs_from
from ..processing.surveying.sheet_catalogue import catalogue, datum_options, lacks_names


@dataclass
class Readout:
    """The panel's rows of a name and a value, with the sheets by family.

    `notes` say what is missing or doubtful, each once.
    """

    values: list[tuple[str, str]] = field(default_factory=list)
    sheets: dict[str, list[tuple[str, str]]] = field(default_factory=dict)
    notes: dict[str, None] = field(default_factory=dict)
    misses_a_name: bool = False

    def add(self, rows: list[tuple[str, str]], name: str, value: Callable[[], str | None]) -> None:
        """Append a row if `value` gives a text. An error that it raises becomes a note."""
        try:
            text = (value() or "").strip()
        except KrovakError as error:
            self.notes[str(error)] = None
            return
        if text:
            rows.append((name, text))


def _numbers(decimals: int, *columns: object, unit: str = "") -> str:
    text = " ".join(rounded(float(floats(column)[0]), decimals) for column in columns).strip()
    return text and text + unit


def readout_of(position: Position, context: QgsCoordinateTransformContext) -> Readout:
    """Return a position in every system and series that has it. Its Z is taken as ellipsoidal."""
    crs = crs_from(position.crs)
    readout = Readout()
    height = Height.ELLIPSOIDAL if position.z is not None else None
    z = None if position.z is None else floats(position.z)
    routes = Routes(crs, context, height)
    at = Places(routes, floats(position.east), floats(position.north), z)
    add = partial(readout.add, readout.values)
    add("S-JTSK Y X", lambda: _numbers(3, *at.jtsk))
    add("JTSK03 Y X", lambda: _numbers(3, *to_yx(*at.moved("EPSG:8353"))))
    add("S-JTSK/05 Y X", lambda: _numbers(3, *to_yx(*at.moved("EPSG:5516"))))
    add("ETRS89", lambda: _numbers(8, *at.degrees))
    add("ETRS89 DMS", lambda: " ".join(axis[0] or "" for axis in at.dms()))
    add("UTM", lambda: f"{at.zone_names()[0] or ''} {_numbers(2, *at.utm[1:])}")
    add("MGRS", lambda: at.mgrs()[0])
    add(tr("Quasigeoid"), lambda: _numbers(3, at.undulation(), unit=" m"))
    add(tr("Length distortion"), lambda: _numbers(2, (at.scale_factor() - 1) * 1e5, unit=" cm/km"))
    add(tr("Scale factor"), lambda: _numbers(8, at.scale_factor()))
    add(tr("Convergence"), lambda: _numbers(4, at.convergence(), unit="°"))
    add(tr("Route"), lambda: _route(at, frame_of(crs, context).system, readout))
    placed: dict[str, tuple] = {}
    for series in catalogue().all.values():
        family = series.family + " " + tr("(rough)") if series.roughly_placed else series.family
        readout.add(
            readout.sheets.setdefault(family, []),
            f"1:{series.scale}",
            partial(_sheet, series, at, placed, context),
        )
    block = dict(readout.sheets["SM"]).get("1:50000", "")
    readout.misses_a_name = block.isdigit() and lacks_names()
    if readout.misses_a_name:
        readout.notes[tr("The name of this SM block is not known, so it goes by number.")] = None
    readout.notes.update(dict.fromkeys(frame_of(crs, context).notes))
    return readout


def _route(at: Places, system: System, readout: Readout) -> str:
    to_jtsk = Transformation(System.ETRS89, System.JTSK, grids=grid_store())
    result = to_jtsk.apply(*at.degrees[::-1])
    if result.failure[0]:
        readout.notes[tr("This place is beyond the official routes.")] = None
        return ""
    if result.near_border[0]:
        readout.notes[
            tr("Near the Czech-Slovak border, whose two routes differ by 3 to 12 cm.")
        ] = None
    country = Country.SK if result.slovak[0] else Country.CZ
    used = Transformation(System.JTSK, System.ETRS89) if system is System.JTSK else to_jtsk
    route = used.route(country)
    return f"{route.name}, {decimal(route.accuracy)} m" if route else ""


def _sheet(
    series: Series, at: Places, placed: dict[str, tuple], context: QgsCoordinateTransformContext
) -> str | None:
    crs = series.plane.crs
    if crs not in placed and series.roughly_placed:
        result = Reprojector(
            crs_from(ETRS89), crs_from(crs), context, **datum_options(series)
        ).apply(*at.degrees[::-1])
        placed[crs] = result.east, result.north
    elif crs not in placed:
        placed[crs] = at.moved(crs)
    return series.names_at(*placed[crs])[0]
