"""krovak:importalignment"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import compress, starmap
from math import sqrt
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber, QgsWkbTypes

from ....core.alignment.axis import Axis
from ....core.alignment.curves import check_interval
from ....core.alignment.elements import CLOTHOID, Element
from ....core.documents import FailedRow
from ....core.formats.identify import FileKind
from ....core.i18n import tr
from ....core.plane.formatting import gon, metres
from ...crs.frames import Crs, crs_label
from ...layers.fields import make_fields, new_feature
from ...reports.document import Report
from ...running import parameters as p
from ...running.algorithm import About, Algorithm, Group, Results
from ...running.run import Run
from ...surveying.axis_input import alignment_parameter
from ...surveying.axis_layer import ELEMENT_COLUMNS, drawn, element_values, style_axis
from ...surveying.design_crs import design_crs, design_crs_parameter, may_be_krovak
from ...surveying.file_kinds import refusing_other_kinds
from ...surveying.in_job import job_parameters
from .axis_points import (
    AxisPoints,
    interval_parameter,
    prefix_parameter,
    sketch_of,
    write_axis_points,
)
from .detail_numbers import DetailNumbers

if TYPE_CHECKING:
    from ....core.alignment.joints import AxisFlaw
    from ....core.formats.landxml.alignments import Design

_COLUMNS = {"name": str, "kind": str, "chainage": float, "length": float, "parameter": float}
_MOST_TOLD = 20


class ImportAlignment(Algorithm):
    """Makes the axes of a LandXML file and their points, and reports their faults."""

    def about(self) -> About:
        return About(
            "importalignment",
            Group.STAKEOUT,
            tr("Import a designer's axis (LandXML)"),
            tr(
                "Reads the alignments of a LandXML file, with their straights, arcs, clothoids and "
                "chainage breaks. It gives the axis, which keeps its exact elements, and its main "
                "and detail points.\nGaps, kinks and jumps of radius are reported. A spiral of "
                "another type is refused."
            ),
            "landxml, road, railway, clothoid, osa, trasa, klotoida, přechodnice, os, prechodnica",
        )

    def definitions(self) -> list[Any]:
        return [
            *job_parameters(),
            p.file("INPUT", tr("LandXML file"), tr("With one alignment or several.")),
            design_crs_parameter(),
            alignment_parameter(),
            interval_parameter(),
            prefix_parameter(),
            p.sink("OUTPUT", tr("Points of the axis"), tr("Main and detail points."), p.POINTS),
            p.sink(
                "AXIS",
                tr("Axis"),
                tr("A feature for each element, in true arcs."),
                p.LINES,
                optional=True,
                by_default=True,
            ),
            p.report(),
            QgsProcessingOutputNumber("LENGTH", tr("Length (m)")),
            QgsProcessingOutputNumber("FAULTS", tr("Faults of the axis")),
        ]

    def compute(self, run: Run) -> Results:
        from ....core.formats.landxml.alignments import read_landxml

        path = run.inputs.file("INPUT")
        report = Report(run, self.about().title)
        with refusing_other_kinds(run, ["INPUT"], FileKind.LANDXML):
            alignment = run.values.text("ALIGNMENT")
            design = read_landxml(path, alignment, may_be_krovak(run), run.log.progress)
        crs = design_crs(run, design.krovak, design.declared)
        length = sum(axis.length for axis in design.axes)
        check_interval(length, run.values.number("INTERVAL"))
        if run.job:
            run.job.source = path.name
        report.key_values(
            (tr("File"), path.name),
            (tr("Coordinate system"), crs_label(crs) if crs.isValid() else tr("local")),
        )
        if not design.krovak:
            report.note(tr("As in S-JTSK, Y is -east, X is -north, and bearings start at +X."))
        for note in design.notes:
            report.note(note)
        run.findings.extend(design.findings)
        faults = _tell_faults(report, design)
        details = DetailNumbers(run)
        staked = []
        for number, axis in enumerate(run.log.each(design.axes, len(design.axes)), 1):
            suffix = f"/{number}" if len(design.axes) > 1 else ""
            staked.append(_stakes(run, axis, suffix, details))
        details.tell(report)
        write_axis_points(run, staked, crs)
        if run.outputs.wanted("AXIS"):
            _write_axes(run, design.axes, crs)
        for axis_points, flaws in zip(staked, design.flaws) if report.wanted else ():
            _describe(report, axis_points, flaws)
        report.write()
        return {"LENGTH": length, "FAULTS": faults}


def _tell_faults(report: Report, design: Design) -> int:
    """Report the first faults of the axes, and return how many there are in all."""
    messages = [
        (flaw.is_fault, f"{axis.name}, {metres(flaw.chainage)}: {flaw.text}")
        for axis, flaws in zip(design.axes, design.flaws)
        for flaw in flaws
    ]
    faults = [text for is_fault, text in messages if is_fault]
    for text in faults[:_MOST_TOLD]:
        report.warning(text)
    if len(faults) > _MOST_TOLD:
        report.warning(tr("Further faults: {count}.", count=len(faults) - _MOST_TOLD))
    for text in [text for is_fault, text in messages if not is_fault][:_MOST_TOLD]:
        report.log(text)
    if not messages:
        report.passed(tr("The elements meet without a gap, a kink or a jump of radius."))
    return len(faults)


def _stakes(run: Run, axis: Axis, suffix: str, details: DetailNumbers) -> AxisPoints:
    index, reach, is_main = axis.stakes(run.values.number("INTERVAL"))
    names = iter(axis.main_names())
    offsets = np.zeros(len(index))
    places = axis.elements.places(index, reach, offsets).tolist()
    numbers = [
        details.prefix + next(names) + suffix if main else details.at(place)
        for main, place in zip(is_main, places)
    ]
    notes: list[str | None] = [None] * len(numbers)
    for row in np.flatnonzero(axis.breaks[index] & (reach == 0)).tolist():
        notes[row] = _break_note(axis, index[row])
    return AxisPoints.at(axis, index, reach, offsets, places, numbers, notes)


def _break_note(axis: Axis, element: int) -> str:
    back, ahead = float(axis.end_chainage[element - 1]), float(axis.chainage[element])
    return tr("Chainage break: {back:.3f} = {ahead:.3f}", back=back, ahead=ahead)


def _named_elements(axis: Axis) -> Iterator[tuple[str, float, Element]]:
    names = axis.main_names()
    titles = map(" – ".join, zip(names, names[1:]))
    return zip(titles, axis.chainage.tolist(), axis.elements.each())


def _parameter(element: Element) -> float | None:
    """Return a clothoid's parameter A in metres, or None for another element."""
    change = abs(element.end_curvature - element.curvature)
    return sqrt(element.length / change) if element.kind == CLOTHOID else None


def _write_axes(run: Run, axes: list[Axis], crs: Crs) -> None:
    fields = make_fields({**_COLUMNS, **ELEMENT_COLUMNS})
    sink = run.outputs.layer("AXIS", fields, QgsWkbTypes.Type.CompoundCurve, crs, style_axis)
    for axis in axes:
        for number, (name, chainage, element) in enumerate(_named_elements(axis), 1):
            run.log.check_cancelled()
            values = [name, element.kind, chainage, element.length, _parameter(element)]
            values += element_values(axis.name, number, element)
            sink.add([new_feature(drawn(element), values)])


def _element_row(name: str, chainage: float, element: Element) -> tuple[str, ...]:
    curvatures = element.curvature, element.end_curvature
    return (
        name,
        tr(element.kind),
        metres(chainage),
        metres(element.length),
        gon(element.heading),
        *(metres(1 / curvature) if curvature else "" for curvature in curvatures),
        metres(_parameter(element)),
    )


def _describe(report: Report, staked: AxisPoints, flaws: list[AxisFlaw]) -> None:
    axis = staked.axis
    report.heading(tr("Alignment {name}", name=axis.name))
    report.key_values((tr("Length (m)"), metres(axis.length)), (tr("Chainage (m)"), axis.ranges()))
    is_main = np.isin(staked.chainages, [*axis.chainage, axis.end_chainage[-1]])
    main = list(compress(staked.points, is_main))
    report.figure(sketch_of([axis], main).figure(tr("The axis with its main points.")))
    report.table(
        (tr("Chainage (m)"), tr("Finding")),
        (
            (FailedRow if flaw.is_fault else tuple)((metres(flaw.chainage), flaw.text))
            for flaw in flaws
        ),
    )
    headings = (
        tr("Element"),
        tr("Kind"),
        tr("Chainage (m)"),
        tr("Length (m)"),
        tr("Bearing (gon)"),
        tr("Radius at the start (m)"),
        tr("Radius at the end (m)"),
        tr("Parameter A (m)"),
    )
    report.table(headings, starmap(_element_row, _named_elements(axis)))
    report.paragraph(tr("A radius is negative where the axis turns left."))
    staked.describe(report)
