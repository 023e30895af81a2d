"""The layers and the typed lines of a geometric plan, as the core takes them."""

from __future__ import annotations

from collections import defaultdict

from qgis.core import QgsGeometry, QgsWkbTypes

from .....core.cadastre.geometry.overlay import NewLine
from .....core.cadastre.parcels import tidy_number
from .....core.cadastre.plan.buildings import NewBuilding, read_building
from .....core.cadastre.plan.model import Plan
from .....core.cadastre.plan.naming import NamingRequest, read_request
from .....core.cadastre.plan.new_parcels import share_soils
from .....core.cadastre.plan.warnings import missing_soil_warnings
from .....core.errors import KrovakError
from .....core.i18n import label, tr
from .....core.points.numbers import Numbering
from .....core.text import quoted
from ....layers.fields import as_number
from ....layers.input_layer import InputLayer
from ....running.run import Run
from ....running.typed_input import typed_lines
from ....surveying.work_plane import WorkPlane
from .. import geometries
from ..parcel_layers import Attributes, placed

_LAST_RECORD = 89_999  # annex point 16.9


def read_lines(run: Run, plane: WorkPlane) -> list[NewLine]:
    """Return the parts and rings of `LINES` in the plane, and warn of a feature that has none."""
    if not run.values.given("LINES"):
        return []
    source = run.inputs.layer("LINES")
    lines = []
    for features, shapes in placed(source, plane):
        for feature, shape in zip(features, shapes):
            name, parts = source.label(feature), geometries.lines_from(shape)
            lines += [NewLine(name, edges) for edges in parts]
            if not parts:
                run.findings.warn(f"{name}: {tr('The geometry is empty or missing.')}")
    return lines


def read_requests(run: Run, plane: WorkPlane) -> list[NamingRequest]:
    """Return the changes of numbers and letters: those typed in `NUMBERS`, and those of
    `EDITED`."""
    requests = [read_request(*line) for line in _typed(run, "NUMBERS")]
    if not run.values.given("EDITED"):
        return requests
    source = run.inputs.layer("EDITED")
    attributes = _having(source, "parcel")
    for features, shapes in placed(source, plane):
        for feature, shape in zip(features, shapes):
            inside = shape.pointOnSurface()
            if inside.isEmpty():
                cause = tr("The geometry is empty or missing.")
                raise KrovakError(f"{source.label(feature)}: {cause}")
            requests.append(
                NamingRequest(
                    source.label(feature),
                    geometries.place_from(inside.asPoint()),
                    tidy_number(attributes.text(feature, "parcel")),
                    attributes.text(feature, "letter"),
                    attributes.whole(feature, "land_kind"),
                    attributes.whole(feature, "land_use"),
                )
            )
    return requests


def read_buildings(run: Run) -> list[NewBuilding]:
    """Return the types and uses of buildings that are typed in `BUILDINGS`."""
    return [read_building(*line) for line in _typed(run, "BUILDINGS")]


def read_numbering(run: Run) -> Numbering:
    """Return the job's cadastral area with the record of `RECORD`, and refuse a bad record."""
    text = run.values.text("RECORD")
    numbering = Numbering.of(run.job.details.cadastral_area if run.job else "", text)
    if text and not 1 <= (numbering.record or 0) <= _LAST_RECORD:
        raise KrovakError(
            tr(
                "RECORD cannot be “{value}”. It starts with a number from 1 to 89999, as in "
                "154-25/2018.",
                value=quoted(text),
            )
        )
    return numbering


def read_surveyed(run: Run) -> dict[str, tuple[float, float]]:
    """Return, by number, the surveyed Y and X that the import gives beside those of the map."""
    if not run.values.given("CONTROL"):
        return {}
    source = run.inputs.layer("CONTROL")
    surveyed = {}
    attributes = Attributes(source)
    for feature in source.features() if attributes.has("y_surveyed") else ():
        y, x = (as_number(attributes.text(feature, f"{axis}_surveyed")) for axis in "yx")
        if y is not None and x is not None:
            surveyed[attributes.text(feature, "point")] = y, x
    return surveyed


def read_soils(run: Run, plane: WorkPlane, plan: Plan) -> None:
    """Give each new parcel of farmland, or of an unknown kind, its shares of the soil units."""
    if not run.values.given("SOILS"):
        run.findings.extend(missing_soil_warnings(plan.new))
        return
    source = run.inputs.layer("SOILS")
    attributes = _having(source, "bpej")
    farmland = [new for new in plan.new if new.parcel.may_be_farmland]
    outlines = [geometries.polygon(new.parcel.shape) for new in farmland]
    overlaps: list[dict[str, float]] = [defaultdict(float) for _ in farmland]
    for features, shapes in placed(source, plane):
        for feature, shape in zip(features, shapes):
            code = attributes.text(feature, "bpej")
            for outline, by_code in zip(outlines, overlaps):
                if code and outline.boundingBoxIntersects(shape):
                    by_code[code.zfill(5)] += _overlap(outline, shape, source.label(feature))
    for new, by_code in zip(farmland, overlaps):
        run.findings.extend(share_soils(new, by_code, source.name))


def _typed(run: Run, name: str) -> list[tuple[str, str]]:
    """Return the typed lines of a parameter, each with its name for a message."""
    return [
        (text, tr("{origin}, line {line}", origin=label(name), line=number))
        for number, text in enumerate(typed_lines(run, name), 1)
        if text.strip()
    ]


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


def _having(source: InputLayer, field: str) -> Attributes:
    attributes = Attributes(source)
    if not attributes.has(field):
        raise KrovakError(
            tr("{layer} has no field “{field}”. Add it.", layer=source.name, field=field)
        )
    return attributes
