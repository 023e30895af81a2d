"""The layers and the typed lines of a geometric plan, as the core takes them."""

from __future__ import annotations

from .....core.cadastre.geometry.overlay import NewLine
from .....core.cadastre.parcels import Parcel, tidy_number
from .....core.cadastre.plan.naming import NamingRequest
from .....core.errors import KrovakError
from .....core.formats.cadastre.vfk.rows import Export
from .....core.i18n import tr
from .....core.plane.places import Point
from ....crs.frames import JTSK
from ....crs.thread_safe import crs_from
from ....layers.fields import as_number
from ....layers.input_layer import InputLayer
from ....plans import geometries
from ....plans.kept_export import export_of_run
from ....plans.order import TYPED, DrawnFeature, DrawnSoil, PlanOrder, numbering_of
from ....running.run import Run
from ....surveying.point_layers import read_register
from ....surveying.work_plane import WorkPlane
from ..parcel_layers import Attributes, placed, read_parcels, read_unselected


def read_the_export(run: Run) -> Export | None:
    """Return the office's export, if the plan is made from one."""
    export = export_of_run(run, "PARCELS")
    if not (export or run.values.given("PARCELS")):
        raise KrovakError(tr("Set EXPORT to the file from the cadastral office, or set PARCELS."))
    return export


def plane_of(run: Run, export: Export | None) -> WorkPlane:
    """Return the plane of the work, and refuse an export in a job of another system."""
    plane = WorkPlane(run, crs_from(JTSK) if export else run.inputs.layer("PARCELS").crs)
    if export and plane.crs != crs_from(JTSK):
        raise KrovakError(
            tr(
                "The export is in S-JTSK, and the job is in {system}. Use a job in S-JTSK.",
                system=plane.title,
            )
        )
    return plane


def read_order(run: Run, plane: WorkPlane, export: Export | None) -> PlanOrder:
    """Return all that the plan is made from. In a job, it replaces the plan of the same record."""
    job, values = run.job, run.values
    numbering = numbering_of(
        values.text("RECORD"), job.details.cadastral_area if job else "", export
    )
    if job:
        job.replace_earlier([f"record {numbering.record or 0}"])
    parcels: list[Parcel] = []
    unselected: list[Parcel] = []
    if values.given("PARCELS"):
        source, whole = run.inputs.layer("PARCELS"), run.inputs.behind_selections.get("PARCELS")
        parcels = read_parcels(source, plane)
        unselected = read_unselected(whole, source, plane) if whole and not export else []
    first_point = int(values.number("FIRST_POINT"))
    return PlanOrder(
        numbering,
        {name: values.typed(name) for name in TYPED},
        export,
        parcels,
        unselected,
        given=_read_points(run, "CONTROL", plane) or (),
        in_job=[row.point for row in job.points] if job else (),
        job_numbering=run.numbering,
        new_points=_read_points(run, "NEW_POINTS", plane),
        lines=_read_lines(run, plane),
        easements=_read_easements(run, plane),
        easement_width=values.optional_number("EASEMENT_WIDTH"),
        soils=_read_soils(run, plane),
        edited=_read_edited(run, plane),
        quality=int(values.number("QUALITY")),
        change=values.choice("CHANGE"),
        first_point=first_point,
        earlier=job.former_results("FIRST_POINT", first_point, 1) if job else (),
    )


def _read_lines(run: Run, plane: WorkPlane) -> list[NewLine]:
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


def _read_edited(run: Run, plane: WorkPlane) -> list[NamingRequest]:
    requests: list[NamingRequest] = []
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


def _read_soils(run: Run, plane: WorkPlane) -> list[DrawnSoil] | None:
    if not run.values.given("SOILS"):
        return None
    source = run.inputs.layer("SOILS")
    attributes = _having(source, "bpej")
    return [
        DrawnSoil(source.label(feature), attributes.text(feature, "bpej"), shape)
        for batch in placed(source, plane)
        for feature, shape in zip(*batch)
    ]


def _read_easements(run: Run, plane: WorkPlane) -> list[DrawnFeature]:
    if not run.values.given("EASEMENTS"):
        return []
    source = run.inputs.layer("EASEMENTS")
    pairs = (pair for batch in placed(source, plane) for pair in zip(*batch))
    features = [DrawnFeature(source.label(feature), shape) for feature, shape in pairs]
    if not features:
        raise KrovakError(tr("{layer} has no easement, or none is selected.", layer=source.name))
    return features


def _read_points(run: Run, name: str, plane: WorkPlane) -> list[Point] | None:
    return read_register(run, name, plane)[0].points if run.values.given(name) else None


def _having(source: InputLayer, field: str) -> Attributes:
    attributes = Attributes(source)
    if not attributes.has(field):
        raise KrovakError(
            tr("{layer} has no field “{field}”. Add it.", layer=source.name, field=field)
        )
    return attributes
