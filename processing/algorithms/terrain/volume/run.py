"""The work of krovak:volume, with its layers."""

from __future__ import annotations

from qgis.core import QgsFillSymbol, QgsGeometry, QgsSpatialIndex, QgsVectorLayer, QgsWkbTypes

from .....core.errors import KrovakError
from .....core.i18n import tr
from .....core.plane.formatting import metres, rounded
from .....core.terrain.model import TerrainModel, part_of
from .....core.terrain.volumes.earthwork import LEAST_AREA, GroundChange, StateComparison
from .....core.terrain.volumes.totals import EarthworkTotals
from .....core.text import listed
from ....crs.frames import Crs
from ....layers import styles
from ....layers.fields import make_fields, new_features
from ....reports.document import Report
from ....running.algorithm import Results
from ....running.run import Run
from ....running.values import both_set
from ....surveying.terrain_input import FARTHEST, is_job_model, read_terrain
from ....surveying.work_plane import WorkPlane
from .protocol import PALE_BLUE, PALE_RED, describe
from .shapes import MappedWork, VolumeArea, read_areas

_PLACE = {"name": str, "plan_area": float}
_COLUMNS = {"name": str, "earthwork": str, "volume": float, "plan_area": float, "depth": float}


def compute_volume(run: Run, title: str) -> Results:
    """Compare the two states in each area, and write the layers and the protocol."""
    if run.values.given("BASE") and run.values.given("LEVEL"):
        raise both_set("BASE", "LEVEL")
    new, plane = read_terrain(run)
    old, old_name = _old_state(run, plane)
    areas = read_areas(run, plane) if run.values.given("AREAS") else []
    union = _union_if_overlapping(run, areas, is_heap=old is None)
    comparison, results = StateComparison(new, old), []
    every: list[VolumeArea | None] = [*areas, union] if union else [*areas] or [None]
    for done, area in enumerate(every):
        progress = part_of(run.log.progress, 0.9 * done / len(every), 0.9 * (done + 1) / len(every))
        region = area.region(part_of(progress, 0, 0.05)) if area else None
        work = comparison.within(region, part_of(progress, 0.05, 0.9))
        results.append(MappedWork.of(area, work, run.log.check_cancelled))
    run.log.progress(0.9)
    counted = [results.pop()] if union else results
    totals = EarthworkTotals.of([result.work for result in counted])
    if not totals.compared > 0:
        raise KrovakError(
            tr(
                "The new state, the old state and the areas have no ground in common, so there is "
                "no volume. Check where each of them lies, and its CRS."
            )
        )
    run.findings.extend(
        totals.findings([r.area.name for r in results if r.area and r.work.not_covered])
    )
    _write_layers(run, results, plane.crs)
    run.log.info(
        tr(
            "The cut is {cut} m³ and the fill is {fill} m³.",
            cut=rounded(totals.cut, 2),
            fill=rounded(totals.fill, 2),
        )
    )
    report = Report(run, title)
    if report.wanted:
        report.key_values(
            (tr("New state"), _name_of(run, "TERRAIN")),
            (tr("Old state"), old_name),
            (tr("Areas to compute"), _name_of(run, "AREAS") if areas else ""),
            (tr("Coordinate system"), plane.title),
        )
        describe(report, results, totals, is_signed=run.job is None)
    report.write()
    return {"CUT": totals.cut, "FILL": totals.fill, "UNCOVERED_AREA": totals.not_covered}


def _name_of(run: Run, name: str) -> str:
    return tr("the job's model") if is_job_model(run, name) else run.inputs.layer(name).name


def _old_state(run: Run, plane: WorkPlane) -> tuple[TerrainModel | float | None, str]:
    """Return the old state with the words for it. None stands for the outline of a heap."""
    if run.values.given("BASE") or is_job_model(run, "BASE"):
        return read_terrain(run, "BASE", plane)[0], _name_of(run, "BASE")
    level = run.values.optional_number("LEVEL")
    if level is None:
        run.log.info(tr("Neither BASE nor LEVEL is set, so the base is spanned over the outline."))
        return None, tr("a base spanned over the outline")
    if abs(level) >= FARTHEST:
        raise KrovakError(tr("LEVEL is a height in metres, and cannot be {level:g}.", level=level))
    return level, tr("the level {height} m", height=metres(level))


def _union_if_overlapping(run: Run, areas: list[VolumeArea], is_heap: bool) -> VolumeArea | None:
    """Return all the areas as one if they overlap, so that the total counts no ground twice."""
    index, pairs = QgsSpatialIndex(), []
    for at, area in enumerate(areas):
        run.log.check_cancelled()
        for other in (areas[near] for near in sorted(index.intersects(area.shape.boundingBox()))):
            if area.shape.intersection(other.shape).area() >= LEAST_AREA:
                pairs.append(f"{other.name} × {area.name}")
        index.addFeature(at, area.shape.boundingBox())
        if len(pairs) > 20:
            break
    if not pairs:
        return None
    if is_heap:
        raise KrovakError(
            tr(
                "These outlines of heaps overlap: {names}. Draw them apart, or as one.",
                names=listed(pairs),
            )
        )
    run.findings.warn(
        tr(
            "These areas overlap: {names}. Each has its full volume, but the total counts their "
            "common ground once.",
            names=listed(pairs),
        )
    )
    return VolumeArea("", QgsGeometry.unaryUnion([area.shape for area in areas]))


def _write_layers(run: Run, results: list[MappedWork], crs: Crs) -> None:
    kind = QgsWkbTypes.Type.MultiPolygon
    masses, uncovered = [], []
    for result in results:
        name, work, shapes = result.area and result.area.name, result.work, result.shapes
        for change, mass in ((GroundChange.CUT, work.cut), (GroundChange.FILL, work.fill)):
            if change in shapes:
                values = name, change.name.lower(), mass.volume, mass.area, mass.depth
                masses.append((shapes[change], *values))
        if GroundChange.NOT_COVERED in shapes:
            uncovered.append((shapes[GroundChange.NOT_COVERED], name, work.not_covered))
    outputs = (("OUTPUT", _COLUMNS, _style, masses), ("UNCOVERED", _PLACE, _style_grey, uncovered))
    for output, columns, style, rows in outputs:
        if run.outputs.wanted(output):
            sink = run.outputs.layer(output, make_fields(columns), kind, crs, style)
            sink.add(new_features(*zip(*rows)) if rows else [])


def _style(layer: QgsVectorLayer) -> None:
    """Draw the cut blue and the fill red, each lettered with its volume."""

    def filled(inside: str, outline: str) -> QgsFillSymbol:
        symbol = QgsFillSymbol.createSimple({"color": inside, "outline_color": outline})
        symbol.setOpacity(0.75)
        return symbol

    styles.by_rules(
        layer,
        [
            (tr("Cut"), "\"earthwork\" = 'cut'", filled(PALE_BLUE, styles.BLUE)),
            (tr("Fill"), "\"earthwork\" = 'fill'", filled(PALE_RED, styles.RED)),
        ],
    )
    sign = """if("earthwork" = 'cut', '−', '+')"""
    text = f"""coalesce("name" || '\\n', '') || {sign} || round("volume", 1) || ' m³'"""
    labels = styles.label_settings(text)
    labels.centroidInside = True
    styles.show_labels(layer, labels)


def _style_grey(layer: QgsVectorLayer) -> None:
    layer.renderer().setSymbol(styles.fill(styles.GREY))
