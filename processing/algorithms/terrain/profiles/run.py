"""The work of krovak:profiles, with its layers, its drawing and its protocol."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsVectorLayer, QgsWkbTypes

from .....core.alignment.axis import Axis
from .....core.alignment.curves import require_positive
from .....core.alignment.sections import CrossSections, at_chainages
from .....core.alignment.typed import read_distances
from .....core.arrays import Floats
from .....core.drawing.page import BROWN, PAPER_SIZES, PaperPage
from .....core.errors import KrovakError
from .....core.formats.cad.writer import pages_as_dxf
from .....core.geodesy.axes import to_east_north
from .....core.i18n import day, label, tr
from .....core.plane.formatting import metres
from .....core.terrain.model import part_of
from .....core.terrain.profiles.along_axis import (
    CAUSES,
    WIDEST,
    GroundSection,
    GroundTrace,
    section_places,
)
from .....core.terrain.profiles.axis_ground import AxisGround
from .....core.terrain.profiles.panel import SheetDetails, check_sheet_count
from .....core.terrain.profiles.profile_sheets import ProfileSheets
from .....core.terrain.profiles.section_sheets import SectionSheets
from ....crs.frames import Crs
from ....layers import styles
from ....layers.fields import make_fields
from ....layers.point_style import marker
from ....layers.vertices import point_shapes
from ....outputs.row_copy import NewRows
from ....reports.document import Report
from ....reports.painted import pages_as_pdf, text_width
from ....running.run import Run
from ....surveying.axis_input import read_axes
from ....surveying.terrain_input import read_terrain, terrain_plane
from ....surveying.work_plane import WorkPlane

_COLUMNS: dict[str, type] = {"chainage": float, "offset": float, "h": float, "y": float, "x": float}
_COLUMNS |= {"alignment": str, "stretch": int, "cause": str}
_ROWS_AT_ONCE = 20_000


def cut_profiles(run: Run, title: str) -> None:
    """Cut the model along each axis and across it, and write the outputs."""
    width = run.values.number("WIDTH")
    if not 0.01 <= width <= WIDEST:
        require_positive(width, "WIDTH")
        raise KrovakError(tr("WIDTH must be from 0.01 m to {limit} m.", limit=WIDEST))
    axes, plane = read_axes(run, _plane_of_model)
    model, grounds = read_terrain(run, plane=plane)[0], []
    for done, axis in enumerate(axes):
        progress = part_of(run.log.progress, 0.5 * done / len(axes), 0.5 * (done + 1) / len(axes))
        grounds.append(AxisGround.of(model, axis, _places(run, axis), width, progress))
    if not any(ground.has_any for ground in grounds):
        raise KrovakError(
            tr("The axis lies wholly outside the model. Check where both lie, and their CRSs.")
        )
    run.findings.extend((finding for ground in grounds for finding in ground.findings()), 40)
    _write_points(run, grounds, plane.crs)
    if run.outputs.wanted("DRAWING"):
        stage = run.outputs.file("DRAWING", ".pdf", ".dxf")
        pages = _pages(run, grounds, plane)
        if stage.path.suffix.lower() == ".dxf":
            stage.write(pages_as_dxf(pages, tr("Profiles")))
        else:
            stage.write([pages_as_pdf(pages, title, part_of(run.log.progress, 0.7, 1))])
    report = Report(run, title)
    report.key_values(
        (tr("Axis"), run.inputs.layer("AXIS").name),
        (tr("Coordinate system"), plane.title),
        (tr("Width to each side (m)"), metres(width)),
    )
    for ground in grounds:
        report.heading(tr("Cross-sections of the axis {name}", name=ground.profile.axis.name))
        headers = (tr("Cross-section"), tr("Chainage (m)"), "Y (m)", "X (m)", "H (m)")
        report.table(
            (*headers, tr("From the offset (m)"), tr("To the offset (m)")),
            map(_row, ground.sections),
        )
    report.write()


def _row(section: GroundSection) -> tuple[str, ...]:
    """Return a section's place on the axis, its height there, and how far it has ground."""
    along, centre = section.ground.along, section.centre
    on_axis = section.ground.h[np.abs(along) < 0.0001][:1].tolist() or [None]
    values = (section.chainage, centre.imag, centre.real, *on_axis)
    reach = along[[0, -1]].tolist() if len(along) else (None, None)
    return (f"{section.number} {section.name}".strip(), *map(metres, (*values, *reach)))


def _plane_of_model(run: Run, of_axis: Crs) -> WorkPlane:
    """A plain line is moved to the model, which is then cut as it is stored."""
    is_layer = run.values.given("TERRAIN")
    return terrain_plane(run, run.inputs.layer("TERRAIN").crs if is_layer else of_axis)


def _places(run: Run, axis: Axis) -> CrossSections:
    if not run.values.given("CHAINAGES"):
        return section_places(axis, run.values.number("INTERVAL"), run.values.flag("MAIN_POINTS"))
    chainages = np.unique(read_distances(run.values.text("CHAINAGES"), "CHAINAGES"))
    places, findings = at_chainages(axis, chainages)
    run.findings.extend(findings)
    return places


def _write_points(run: Run, grounds: list[AxisGround], crs: Crs) -> None:
    def opened(name: str, extra: dict[str, type], text: str) -> NewRows:
        fields, kind = make_fields(_COLUMNS | extra), QgsWkbTypes.Type.PointZ
        return run.outputs.new_rows(name, fields, kind, crs, partial(_style, text))

    def add(
        rows: NewRows, name: str, trace: GroundTrace, places: Floats, *along: Floats, **more: Floats
    ) -> None:
        east, north = to_east_north(places.imag, places.real)
        columns: Sequence[Any] = (
            *(*along, trace.h, places.imag, places.real, np.full(len(trace), name, object)),
            *(trace.part, np.array(CAUSES)[trace.cause], *more.values()),
        )
        for first in range(0, len(trace), _ROWS_AT_ONCE):
            run.log.check_cancelled()
            own = slice(first, first + _ROWS_AT_ONCE)
            shapes = point_shapes(east[own], north[own], trace.h[own])
            rows.add(shapes, *(column[own].tolist() for column in columns))

    rows = opened("OUTPUT", {}, """if("cause" = 'stake', round("h", 2), NULL)""")
    for profile in (ground.profile for ground in grounds):
        chainages = profile.chainages(profile.ground.along)
        add(rows, profile.axis.name, profile.ground, profile.places(), chainages, 0.0 * chainages)
    if not run.outputs.wanted("SECTIONS"):
        return
    rows = opened("SECTIONS", {"section": int}, "")
    for ground in grounds:
        sections = ground.sections
        traces = [section.ground for section in sections]
        trace = GroundTrace(*map(np.concatenate, zip(*(vars(t).values() for t in traces))))
        facts = zip(*((s.number, s.chainage, s.centre, s.right) for s in sections))
        number, chainage, centre, right = (np.repeat(v, list(map(len, traces))) for v in facts)
        places = centre + right * trace.along
        add(rows, ground.profile.axis.name, trace, places, chainage, trace.along, section=number)


def _style(text: str, layer: QgsVectorLayer) -> None:
    layer.renderer().setSymbol(marker(("circle", 1.0, True), colour=BROWN))
    if text:
        styles.show_labels(layer, styles.label_settings(text, BROWN, 8))


def _pages(run: Run, grounds: list[AxisGround], plane: WorkPlane) -> list[PaperPage]:
    job = run.job.details if run.job else None
    facts = [
        (tr("Coordinate system"), plane.title),
        (tr("Height system"), tr(job.height_system) if job else tr("as in the model")),
        (tr("Computed by"), job.author if job else ""),
        (tr("Date"), day(date.today())),
    ]
    paper = PAPER_SIZES[run.values.choice("PAPER_SIZE")]
    details, pages = SheetDetails(paper, text_width, job.name if job else "", facts), []
    lengths, heights, across = (
        int(run.values.number(f"{kind}_SCALE")) for kind in ("LENGTH", "HEIGHT", "SECTION")
    )
    for ground in grounds:
        name, progress = ground.profile.axis.name, part_of(run.log.progress, 0.6, 0.7)
        along = ProfileSheets(ground.profile, ground.sections, details, (lengths, heights))
        sections = SectionSheets(ground.sections, ground.width, details, across)
        taken = (
            ("HEIGHT_SCALE", heights, along.height_scale),
            ("SECTION_SCALE", across, sections.scale),
        )
        for parameter, wanted, scale in taken:
            if scale != wanted:
                run.log.warn(
                    tr(
                        "Axis {name}: the ground does not fit the paper at 1:{wanted}, so "
                        "1:{scale} was taken ({parameter}).",
                        name=name,
                        wanted=wanted,
                        scale=scale,
                        parameter=label(parameter),
                    )
                )
        pages += along.pages(progress) + sections.pages(name, progress)
        check_sheet_count(len(pages))
    return pages
