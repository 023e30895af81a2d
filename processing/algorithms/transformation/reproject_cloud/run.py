"""The work of krovak:reprojectcloud, for one file."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from uuid import uuid4

import numpy as np
from qgis.core import QgsProcessingContext, QgsProcessingUtils, QgsProviderRegistry

from .....core.arrays import Floats
from .....core.errors import KrovakError
from .....core.formats.las.header import LasHeader, read_header
from .....core.formats.las.rewriting import CloudChange, first_point, rewrite
from .....core.geodesy import Country, Height, System
from .....core.geodesy.diagnosis import jtsk_code, mirrored_note
from .....core.geodesy.ellipsoid import Triple
from .....core.geodesy.surface_fit import through_fit
from .....core.geodesy.transformation import Result
from .....core.i18n import tr
from ....crs.frames import JTSK, Crs, Frame, Leg, frame_of
from ....crs.reprojector import Reprojector
from ....crs.thread_safe import crs_from
from ....outputs.loading import reload_layers_of
from ....running import routing
from ....running.algorithm import Results
from ....running.run import Run
from .cloud_crs import HEIGHT_CODES, CloudCrs, crs_in, crs_record, model_of
from .packing import converted, require_pdal

ENDINGS = (".las", ".laz")
_PACKING_COST = 4  # times as long as moving the points


def compute(run: Run) -> Results:
    """Reproject INPUT into OUTPUT, and return the count of its points."""
    source = run.inputs.file("INPUT")
    read_header(source)  # a file that cannot be read is no failure to write
    stage = run.outputs.file("OUTPUT", *ENDINGS)
    name = stage.destination.name.lower()
    if not name.endswith(ENDINGS) or name.endswith(".copc.laz"):
        raise KrovakError(
            tr(
                "{path}: a cloud is written as plain LAS or LAZ. End the name in .las or .laz, "
                "without .copc.",
                path=stage.destination,
            )
        )
    with stage.writing():
        count = reproject_cloud(run, source, stage.path)
    _warn_of_old_indexes(run, stage.destination)
    run.log.at_end(partial(_load, run, stage.result, source.stem))
    run.outputs.afterwards.append(partial(reload_layers_of, stage.result))
    return {"POINT_COUNT": count}


def reproject_cloud(
    run: Run,
    source: Path,
    target: Path,
    progress: Callable[[float], None] | None = None,
    crs: Crs | None = None,
) -> int:
    """Write a cloud by the run's CRS, height, country and epoch parameters, and count its points.

    `target` is packed if its name ends in .laz. It must be a staged path, since an error leaves a
    part of it behind. `progress` gets the share that is done, and raises to cancel. `crs`
    takes the place of SOURCE_CRS.
    """
    header = read_header(source)
    packs = target.suffix.lower() == ".laz"
    if header.is_packed or packs:
        require_pdal(source if header.is_packed else target, header.is_packed)
    stated = crs_in(header)  # before PDAL has rewritten the records
    costs = [_PACKING_COST if header.is_packed else 0, 1, _PACKING_COST if packs else 0]
    report = progress or run.log.progress

    def share(step: int) -> Callable[[float], None]:
        return lambda done: report((sum(costs[:step]) + costs[step] * done) / sum(costs))

    with _scratch(target) as unpacked, _scratch(target) as moved:
        if header.is_packed:
            header = converted(run, header, unpacked, source, share(0))
        change = _change(run, header, stated, source, crs)
        run.findings.extend(rewrite(header, moved if packs else target, change, share(1)))
        if packs:
            converted(run, read_header(moved), target, source, share(2))
        else:
            read_header(target)  # refuses a file that is not whole
    return header.count


@contextmanager
def _scratch(target: Path) -> Iterator[Path]:
    """Give a name beside the output, since the system's disk may have no room for a cloud."""
    path = target.with_name(f"{uuid4().hex[:8]}.las")
    try:
        yield path
    finally:
        with suppress(FileNotFoundError):
            path.unlink()


def _change(
    run: Run, header: LasHeader, stated: CloudCrs, name: Path, crs: Crs | None
) -> CloudChange:
    first = first_point(header)
    source = crs or run.inputs.crs("SOURCE_CRS") or stated.crs
    target = run.inputs.crs("TARGET_CRS") or crs_from(JTSK)
    if not source.isValid():
        advice = routing.jtsk_offer(jtsk_code(*first[:2])) or tr(
            "Set SOURCE_CRS to the one that its numbers are in."
        )
        raise KrovakError(tr("{path} names no CRS.", path=name) + " " + advice)
    context = run.context.transformContext()
    frames = [frame_of(crs, context) for crs in (source, target)]
    given, wanted = routing.height_systems(run, *frames)
    _check_heights(run, name, stated, given, wanted)
    if stated.height is Height.BPV and not frames[1].height:
        given = given or stated.height  # converts nothing, but the Czech route depends on it
    routing.warn_of_idle_epoch(run, source, target)
    heights = {"source_height": given, "target_height": wanted}
    country = _country(run, name, (source, target), heights, first)
    reprojector = routing.reprojector(run, source, target, country=country, **heights)
    reprojector.source_frame = _quickened(reprojector.source_frame)
    reprojector.target_frame = _quickened(reprojector.target_frame)

    def move(x: Floats, y: Floats, z: Floats, start: int) -> Triple:
        result = reprojector.apply(x, y, z)
        for index in np.flatnonzero(result.failure)[:1].tolist():
            place = tr("{path}, point {number}:", path=name, number=start + index + 1)
            raise KrovakError(f"{place} {_why(reprojector, result, index, x, y)}")
        return result.east, result.north, np.asarray(result.z)

    route = reprojector.transformation
    height = route.target_height or route.source_height
    vertical = HEIGHT_CODES.get(height, 0) if height else stated.vertical_code
    record = crs_record(header, target, vertical)
    return CloudChange(move, record, model_of(source), model_of(target))


def _why(route: Reprojector, result: Result, index: int, x: Floats, y: Floats) -> str:
    """Return why a point failed. The usual remedy for mirrored S-JTSK works only on layers."""
    reason = route.reason(result, index, x, y)
    system = route.source_frame.system
    note = system is not System.ETRS89 and mirrored_note(system, x[index], y[index])
    if not note:
        return reason
    advice = routing.jtsk_offer(jtsk_code(x[index : index + 1], y[index : index + 1])) or tr(
        "It looks like S-JTSK with swapped axes or wrong signs. Export the cloud again as (-Y, -X)."
    )
    return reason.replace(note, advice)


def _check_heights(
    run: Run, name: Path, stated: CloudCrs, given: Height | None, wanted: Height | None
) -> None:
    """Set what the file says of its heights beside the user's choice, which always wins."""
    if not (stated.height or stated.vertical_code):
        return
    system = stated.height.value if stated.height else f"EPSG:{stated.vertical_code}"
    says = tr("{path} says that its heights are {system}.", path=name, system=system)
    if wanted and not given:
        raise KrovakError(says + " " + tr("To convert them, set SOURCE_HEIGHT too."))
    if given and given is not stated.height:
        taken = tr("They were taken as {system}. Check SOURCE_HEIGHT.", system=given.value)
        run.log.warn(f"{says} {taken}")


def _country(
    run: Run,
    name: Path,
    ends: tuple[Crs, Crs],
    heights: dict[str, Height | None],
    first: Triple,
) -> Country | None:
    """Return one country for the whole cloud, as two routes would put a step through it."""
    options = {**routing.route_options(run), **heights}
    trial = Reprojector(*ends, run.context.transformContext(), **options)
    route = trial.transformation
    if route.only_country or not route.uses_country:
        return route.country
    result = trial.apply(*first)
    if not len(result.failure) or result.failure[0]:
        return None  # the run stops at this point, and tells why
    country = Country.SK if result.slovak[0] else Country.CZ
    if result.near_border[0]:
        run.log.warn(
            tr(
                "{path} starts within 5 km of the Czech-Slovak border, where the two routes differ "
                "by 3 to 12 cm. All of it took the route of {country}. If that is the wrong one, "
                "set COUNTRY.",
                path=name,
                country=country.title,
            )
        )
    return country


def _quickened(frame: Frame) -> Frame:
    """Return the frame with a fit in place of each smooth leg of PROJ's, which is the slow part."""

    def quick(leg: Leg) -> Leg:
        by_proj = leg.outward_at is not None
        if not by_proj or leg.steps is None or any("grid" in step for step in leg.steps):
            return leg
        inward, outward = (partial(through_fit, way) for way in (leg.inward, leg.outward))
        return replace(leg, inward=inward, outward=outward)

    return replace(frame, legs=tuple(map(quick, frame.legs)))


def _warn_of_old_indexes(run: Run, cloud: Path) -> None:
    """Name the indexes of an earlier cloud. They stay, as a COPC may be somebody's only copy."""
    for name in (f"{cloud.stem}.copc.laz", f"ept_{cloud.stem}", f"{cloud.stem}.lax"):
        if cloud.with_name(name).exists():
            run.log.warn(
                tr(
                    "{path} is older than the new cloud, but QGIS and other programs take it for "
                    "its index and would show the old points. Delete or rename it.",
                    path=cloud.with_name(name),
                )
            )


def _load(run: Run, path: str, name: str) -> None:
    """Have a dialog add the result to the project, in a QGIS that can draw a LAS file."""
    project = run.context.project()
    is_in_model = run.context.expressionContext().hasVariable("model_name")
    if project and not is_in_model and "pdal" in QgsProviderRegistry.instance().providerList():
        title = f"{name} – {tr('Reprojected')}"
        hint = QgsProcessingUtils.LayerHint.PointCloud
        details = QgsProcessingContext.LayerDetails(title, project, "OUTPUT", hint)
        run.context.addLayerToLoadOnCompletion(path, details)
