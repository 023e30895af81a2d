"""What the converters of all kinds of data share: the routes, the progress and the outcomes."""

from __future__ import annotations

import os
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from enum import Enum
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import osr

from .....core.arrays import Floats, floats
from .....core.errors import KrovakError
from .....core.geodesy import System
from .....core.geodesy.diagnosis import jtsk_code
from .....core.geodesy.transformation import Result
from .....core.i18n import tr, tr_later
from ....crs.frames import JTSK, Crs, crs_label, frame_of, wkt_of
from ....crs.reprojector import Reprojector
from ....crs.thread_safe import crs_from, restored
from ....layers.gdal_calls import GdalError, watched
from ....running import routing
from ....running.run import Run

_BYTES_AT_ONCE = 1 << 23


class Fate(Enum):
    """What became of a file or a layer. `UNCONVERTED` data are in the output, in their old CRS."""

    CONVERTED = tr_later("converted")
    COPIED = tr_later("copied")
    UNCONVERTED = tr_later("copied, not converted")
    LEFT_OUT = tr_later("omitted")
    FAILED = tr_later("not written")


@dataclass(frozen=True)
class FileOutcome:
    """A row of the table of files. One with a `crs` that is converted counts as a layer."""

    file: str
    fate: Fate
    layer: str = ""
    crs: Crs | None = None
    count: int | None = None
    note: str = ""


@dataclass
class SourceDataset:
    """A file with the side files that depend on its coordinates. `name` is for messages."""

    path: Path
    name: str
    sides: list[Path] = field(default_factory=list)

    def side(self, suffix: str) -> Path | None:
        """Return its side file with this ending, in whatever case."""
        return next((side for side in self.sides if side.suffix.lower() == suffix), None)


class Conversion:
    """The settings of one run. Set `span` to the share of the progress that the next work has."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self.target = run.inputs.crs("TARGET_CRS") or crs_from(JTSK)
        self.given = run.inputs.crs("SOURCE_CRS")
        self.replaces_crs = False  # whether `given` also stands for a CRS that data name
        self.span = 0.0, 1.0
        self.heights = [routing.chosen_height(run, f"{end}_HEIGHT") for end in ("SOURCE", "TARGET")]
        self._context = run.context.transformContext()
        self._routes: dict[tuple[str, str, bool], Reprojector] = {}
        self._zeros = 0
        self._frame = frame_of(self.target, self._context)
        if self._frame.geocentric:
            raise KrovakError(
                tr(
                    "A whole dataset cannot be made geocentric. Reproject its layers one by one "
                    "with krovak:reproject."
                )
            )

    @property
    def converts_heights(self) -> bool:
        """Whether the user has asked for heights in another system."""
        return self.heights[1] not in (None, self.heights[0])

    def progress(self, fraction: float) -> None:
        """Report the share that is done of the present work, and stop if the user has cancelled."""
        self.run.log.progress(self.span[0] + fraction * (self.span[1] - self.span[0]))

    def copy(self, source: Path, target: Path) -> None:
        """Copy a file with its time of change, in pieces between which the user can cancel."""
        with source.open("rb") as old, target.open("wb") as new:
            while piece := old.read(_BYTES_AT_ONCE):
                self.run.log.check_cancelled()
                new.write(piece)
        os.utime(target, (source.stat().st_atime, source.stat().st_mtime))

    def source(self, own: Crs | None, name: str, sample: complex | None = None) -> Crs:
        """Return the CRS that data are taken to be in, and refuse data that have none.

        A `sample` of their positions may show which one to set.
        """
        if self.given and (own is None or self.replaces_crs):
            if own and own != self.given:
                self.run.log.warn(
                    tr(
                        "{name} says that it is in {crs}, but was taken as {given}, as SOURCE_CRS "
                        "asks.",
                        name=name,
                        crs=crs_label(own),
                        given=crs_label(self.given),
                    )
                )
            return self.given
        if own is None:
            code = jtsk_code(floats([sample.real]), floats([sample.imag])) if sample else ""
            advice = routing.jtsk_offer(code) or tr(
                "Set SOURCE_CRS to the one that its numbers are in."
            )
            raise KrovakError(tr("{path} names no CRS.", path=name) + " " + advice)
        if self.given and own != self.given:
            self.run.log.warn(
                tr(
                    "{name} was taken in its own CRS, {crs}. SOURCE_CRS served only the data that "
                    "name none.",
                    name=name,
                    crs=crs_label(own),
                )
            )
        return own

    def route(self, crs: Crs, has_z: bool) -> Reprojector:
        """Return the route from a CRS. Heights are converted only for data that have them."""
        key = wkt_of(crs), str(crs.coordinateEpoch()), has_z
        if key not in self._routes:
            ends = frame_of(crs, self._context), self._frame
            given, wanted = routing.height_systems(self.run, *ends) if has_z else (None, None)
            route = routing.reprojector(
                self.run, crs, self.target, source_height=given, target_height=wanted
            )
            route.z_is_optional = True
            self._routes[key] = route
        return self._routes[key]

    def moved(
        self,
        route: Reprojector,
        x: Floats,
        y: Floats,
        z: Floats | None,
        where: Callable[[int], str],
    ) -> Result:
        """Return transformed vertices, or refuse the first that fails, calling it by `where`."""
        result = route.apply(x, y, z)
        for index in np.flatnonzero(result.failure)[:1].tolist():
            raise KrovakError(f"{where(index)}: {route.reason(result, index, x, y)}")
        if z is not None and changes_heights(route):
            self._zeros += int(np.count_nonzero(z == 0))
        return result

    def height_note(self, has_z: bool) -> str:
        """Return what the table says of data whose heights were to be converted, but have none."""
        return (
            tr("It has no Z, so only positions were converted.")
            if self.converts_heights and not has_z
            else ""
        )

    def check_written_crs(self, found: Crs | None, name: str) -> None:
        """Refuse a format that has stored the target CRS as one in which the numbers mean else."""
        with suppress(KrovakError):  # a CRS that cannot be used is not the target either
            frame = frame_of(found or Crs(), self._context)
            in_degrees = frame.system is System.ETRS89
            place = (floats(17.0), floats(49.0)) if in_degrees else (floats(-6e5), floats(-1.15e6))
            if frame.system is self._frame.system and np.allclose(
                frame.inward(*self._frame.outward(*place)), place, 0, 1e-8 if in_degrees else 1e-3
            ):
                return
        raise KrovakError(
            tr(
                "The format of {name} cannot hold {crs}. Choose another target CRS, or save the "
                "data as a GeoPackage first.",
                name=name,
                crs=crs_label(self.target),
            )
        )

    def finish(self) -> None:
        """Warn of what is known only when all data have been seen."""
        if self._routes:
            sources = (route.source for route in self._routes.values())
            routing.warn_of_idle_epoch(self.run, *sources, self.target)
        if self._zeros:
            self.run.log.warn(
                tr(
                    "Vertices with Z = 0, which often stands for no height, were converted like "
                    "the rest: {count}.",
                    count=self._zeros,
                )
            )


class Converter:
    """Converts one dataset into `folder`, under its own names. `scratch` is for other files."""

    def __init__(self, dataset: SourceDataset, room: Path, work: Conversion) -> None:
        self.dataset, self.work = dataset, work
        self.folder, self.scratch = room / "result", room / "scratch"
        self.path = self.folder / dataset.path.name
        for folder in (self.folder, self.scratch):
            folder.mkdir(parents=True)

    def own_crs(self) -> Crs | None:
        """Return the CRS that the dataset names, which for most is in a .prj file."""
        return crs_beside(self.dataset)

    def lacks_crs(self) -> bool:
        """Return whether it has coordinates for which it names no CRS."""
        return self.own_crs() is None

    def convert(self) -> list[FileOutcome]:
        """Do the work, and return what became of each layer. A failure raises KrovakError."""
        raise NotImplementedError

    def copy_all(self, folder: Path | None = None) -> None:
        """Copy the file and its side files unchanged, by default into the result."""
        for file in (self.dataset.path, *self.dataset.sides):
            self.work.copy(file, (folder or self.folder) / file.name)

    def private_copy(self) -> Path:
        """Return a copy of the input, for a reader that would write files beside it."""
        copy = self.scratch / "input" / self.path.name
        if not copy.exists():
            copy.parent.mkdir(exist_ok=True)
            self.copy_all(copy.parent)
        return copy


def changes_heights(route: Reprojector) -> bool:
    """Return whether a route leads from one height system to another."""
    return route.transformation.target_height not in (None, route.transformation.source_height)


def is_idle(route: Reprojector) -> bool:
    """Return whether a route would leave every number as it is."""
    return route.same_crs and not route.shifts and not changes_heights(route)


def feature_name(name: str, key: object) -> str:
    """Return how a message names a feature of a file or a table."""
    return tr("{name}, feature {id}", name=name, id=key)


def crs_of_gdal(system: Any) -> Crs | None:
    """Return GDAL's CRS as one of QGIS, or None for none, an undefined or a local one."""
    if system is None or system.IsLocal() or not system.ExportToWkt(["FORMAT=WKT2_2018"]):
        return None
    code = system.GetAuthorityName(None) == "EPSG" and f"EPSG:{system.GetAuthorityCode(None)}"
    crs = crs_from(code) if code else Crs()
    if not crs.isValid():
        crs = restored(crs_from("WKT:" + system.ExportToWkt(["FORMAT=WKT2_2018"])))
    return crs if crs.isValid() else None


def crs_of_text(text: str) -> Crs | None:
    """Return the CRS of a WKT in any dialect, such as a .prj holds, or None."""
    system, text = osr.SpatialReference(), text.lstrip("\ufeff").strip()
    with suppress(GdalError), watched():
        is_wkt2 = text.partition("[")[0].upper().endswith("CRS")
        failed = system.ImportFromWkt(text) if is_wkt2 else system.ImportFromESRI(text.splitlines())
        return None if failed else crs_of_gdal(system)
    return None


def crs_beside(dataset: SourceDataset) -> Crs | None:
    """Return the CRS of a dataset's .prj file, or None."""
    file = dataset.side(".prj")
    return crs_of_text(file.read_text("utf-8", "replace")) if file else None


def gdal_crs(crs: Crs) -> Any:
    """Return a CRS for GDAL, with east first, and with its code and its epoch if it has them."""
    system = osr.SpatialReference()
    system.SetFromUserInput(crs.authid() if crs.authid().startswith("EPSG:") else wkt_of(crs))
    system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    if not np.isnan(crs.coordinateEpoch()) and hasattr(system, "SetCoordinateEpoch"):
        system.SetCoordinateEpoch(crs.coordinateEpoch())
    return system


def write_prj(work: Conversion, path: Path, name: str) -> None:
    """Write the target CRS in ESRI's dialect, and refuse one that would be misread from it."""
    try:
        text = gdal_crs(work.target).ExportToWkt(["FORMAT=WKT1_ESRI"])
    except RuntimeError:
        text = ""
    work.check_written_crs(crs_of_text(text), name)
    path.write_text(text, "utf-8")
