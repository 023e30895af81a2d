"""Gives the new parcels of a plan their soil units (BPEJ)."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from qgis.core import QgsGeometry, QgsWkbTypes

from ...core.cadastre.geometry.edges import box_of
from ...core.cadastre.geometry.shapes import Shape, edges_of, meeting
from ...core.cadastre.plan.model import Plan
from ...core.cadastre.plan.new_parcels import share_soils
from ...core.cadastre.plan.soil_passing import pass_soils_on
from ...core.cadastre.plan.warnings import missing_soil_warnings
from ...core.errors import KrovakError
from ...core.findings import Finding
from ...core.formats.cadastre.vfk.rows import Export
from ...core.i18n import label, tr
from . import geometries
from .order import DrawnSoil, PlanOrder


def give_soils(plan: Plan, order: PlanOrder) -> Iterator[Finding]:
    """Set the shares of each new parcel of farmland, or of an unknown kind."""
    if order.soils is not None and order.export:
        yield from pass_soils_on(plan, partial(_overlaps, order.soils))
    elif order.export:
        yield from pass_soils_on(plan, partial(_overlaps_in_export, order.export))
    else:
        kept = [new for new in plan.new if new.is_only_refined and new.parcel.bpej]
        yield from pass_soils_on(replace(plan, new=kept), lambda _: {})
        rest = [new for new in plan.new if new not in kept]
        if order.soils is None:
            yield from missing_soil_warnings(rest)
            return
        for new in (new for new in rest if new.parcel.may_be_farmland):
            yield from share_soils(new, _overlaps(order.soils, new.parcel.shape), label("SOILS"))


def _overlaps_in_export(export: Export, shape: Shape) -> dict[str, float]:
    units = export.soils
    is_near = meeting(export.soil_boxes, box_of(edges_of(shape)))
    near = (unit for unit, chosen in zip(units, is_near) if chosen)
    drawn = [DrawnSoil("BPEJ", unit.code, geometries.polygon(unit.shape)) for unit in near]
    return _overlaps(drawn, shape)


def _overlaps(soils: Sequence[DrawnSoil], shape: Shape) -> dict[str, float]:
    outline = geometries.polygon(shape)
    by_code: dict[str, float] = defaultdict(float)
    for name, code, geometry in soils:
        if code and outline.boundingBoxIntersects(geometry):
            by_code[code.zfill(5)] += _overlap(outline, geometry, name)
    return by_code


def _overlap(outline: QgsGeometry, soil: QgsGeometry, name: str) -> float:
    if QgsWkbTypes.isCurvedType(soil.wkbType()):
        soil = geometries.polygon(geometries.shape_from(soil))
    if not soil.isGeosValid():
        cause = tr(
            "The polygon crosses itself or is otherwise invalid ({cause}). Mend its boundary.",
            cause=soil.lastError(),
        )
        raise KrovakError(f"{name}: {cause}")
    return max(float(outline.intersection(soil).area()), 0.0)
