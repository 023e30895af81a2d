"""The axes of a line layer: exact where it keeps their elements, and else as they are drawn."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsGeometry

from ...core.alignment.axis import Axis
from ...core.alignment.elements import Elements
from ...core.arrays import Flags, Floats
from ...core.errors import KrovakError
from ...core.geodesy.axes import to_yx
from ...core.i18n import tr
from ...core.text import listed
from ..crs.frames import Crs
from ..layers.fields import as_number, as_text
from ..layers.input_layer import InputLayer
from ..layers.vertices import CIRCULAR, Vertices
from ..running import parameters as p
from ..running.run import Run
from .axis_layer import VERSION
from .work_plane import DesignPlane, WorkPlane, is_design_plane

_NUMBERS = ("element", "chainage", "length", "r_start", "r_end", "version")
_MOST_TURN = 100.0  # radians; past it, the fields cannot be an element's


def alignment_parameter() -> p.Definition:
    """Define `ALIGNMENT`, which picks one axis of a file or a layer by its name."""
    help = tr("Its name, to take only one of several.")
    return p.text("ALIGNMENT", tr("Alignment"), help, optional=True)


def axis_parameters() -> list[p.Definition]:
    """Define `AXIS`, `ALIGNMENT` and `CHAINAGE`, which `read_axes` reads."""
    help = tr("An imported alignment, the arcs of a computed curve, or any lines.")
    return [
        p.known_by(p.source("AXIS", tr("Axis"), help, p.LINES), *_NUMBERS),
        alignment_parameter(),
        p.number(
            "CHAINAGE",
            tr("Chainage of the start (m)"),
            tr("For a plain line. An imported or computed axis has its own."),
            0,
        ),
    ]


def read_axes(
    run: Run, plane_for: Callable[[Run, Crs], WorkPlane] = WorkPlane
) -> tuple[list[Axis], WorkPlane]:
    """Return the axes of `AXIS`, or only that of `ALIGNMENT`, and the plane in which they lie.

    `plane_for` chooses the plane of plain lines from their CRS. An exact axis has its own.
    """
    from ...core.formats.landxml.contents import name_among

    source = run.inputs.layer("AXIS")
    is_exact = all(source.fields.lookupField(name) >= 0 for name in _NUMBERS)
    if is_exact:
        axes, plane = _exact(run, source)
    else:
        plane = plane_for(run, source.crs)
        axes = _as_drawn(run, source, plane)
    if not axes:
        raise KrovakError(tr("{layer} has no line.", layer=source.name))
    if run.values.given("ALIGNMENT"):
        name = name_among(run.values.text("ALIGNMENT"), [a.name for a in axes], source.name)
        axes = [axis for axis in axes if axis.name == name]
    if is_exact and run.values.number("CHAINAGE"):
        run.log.warn(tr("The axis has its own chainage, so CHAINAGE was not used."))
    if not is_exact and len(axes) > 1:
        run.log.warn(
            tr(
                "The lines do not all follow each other head to tail, so they are several axes, "
                "each counted from its own start: {names}",
                names=listed([axis.name for axis in axes]),
            )
        )
    return axes, plane


def places_of(vertices: Vertices) -> Floats:
    """Return vertices in east and north as the places X + iY."""
    y, x = to_yx(vertices.x, vertices.y)
    return np.column_stack((x, y)).view(complex).ravel()  # no arithmetic, as one may be infinite


def fault_in(places: Floats) -> str:
    """Return the message for a coordinate that is no number or is absurd, and else nothing."""
    return "" if (np.abs(places) < 1e9).all() else tr("A coordinate is not valid.")


def _as_drawn(run: Run, source: InputLayer, plane: WorkPlane) -> list[Axis]:
    from ...core.alignment.paths import Path, axes_along

    field = source.fields.lookupField("alignment")
    paths, empty = [], []
    for features, shapes in plane.batches(source):
        vertices = Vertices(shapes)
        runs = np.split(places_of(vertices), vertices.run_start[1:])
        for owner, kind, places in zip(vertices.run_owner.tolist(), vertices.run_kind, runs):
            feature = features[owner]
            if fault := fault_in(places):
                raise KrovakError(f"{source.label(feature)}: {fault}")
            group = as_text(feature[field]) if field >= 0 else ""
            if len(places):
                paths.append(Path(group or str(feature.id()), group, places, kind == CIRCULAR))
        empty += [str(f.id()) for f, shape in zip(features, shapes) if not shape.length() > 0]
    if empty:
        run.log.warn(tr("Features of the axis without a line, not used: {ids}", ids=listed(empty)))
    return axes_along(paths, run.values.number("CHAINAGE"))


@dataclass(frozen=True)
class _Stored:
    """The features of an axis layer. `numbers` has a row for each, with 0 for NULL."""

    labels: list[str]
    names: list[str]
    shapes: list[QgsGeometry]
    numbers: Floats


def _exact(run: Run, source: InputLayer) -> tuple[list[Axis], WorkPlane]:
    """Rebuild the axes from their fields, in the layer's own plane or else in S-JTSK, from which
    the layer may have been reprojected."""
    stored = _stored(source)
    if not stored.shapes:
        return [], WorkPlane(run, source.crs)
    is_own = _elements(stored)[1].all() and is_design_plane(run, source.crs)
    plane = (DesignPlane if is_own else WorkPlane)(run, source.crs)
    plane.move(stored.shapes, source.crs, stored.labels.__getitem__)
    elements, fits = _elements(stored)
    if not fits.all():
        raise _edited(stored.labels[int(np.argmin(fits))])
    rows, axes = defaultdict(list), []
    for row, name in enumerate(stored.names):
        rows[name].append(row)
    for name, own in rows.items():
        order = np.array(own)[np.unique(stored.numbers[own, 0], return_index=True)[1]]
        if len(order) < len(own):
            raise KrovakError(
                tr(
                    "{layer} has two axes named {name}. Rename one in the field alignment.",
                    layer=source.name,
                    name=name,
                )
            )
        axes.append(Axis(name, elements.taken(order), stored.numbers[order, 1]))
    return axes, plane


def _stored(source: InputLayer) -> _Stored:
    labels, names, shapes, numbers = [], [], [], []
    has_names = source.fields.lookupField("alignment") >= 0
    indexes = [source.fields.lookupField(name) for name in _NUMBERS]
    for feature in source.features():
        labels.append(source.label(feature))
        names.append((as_text(feature["alignment"]) if has_names else "") or "1")
        shapes.append(feature.geometry())
        row = [as_number(feature[index]) for index in indexes]
        _, chainage, length, *radii, version = row
        if (version or 0) > VERSION:
            raise KrovakError(
                tr("{layer} comes from a newer release. Update the plugin.", layer=source.name)
            )
        is_sound = length and length > 0 and all(length < _MOST_TURN * abs(r) for r in radii if r)
        if chainage is None or not is_sound or not 0 < shapes[-1].length() < 1e9:
            raise _edited(labels[-1])
        numbers.append([value or 0.0 for value in row])
    return _Stored(labels, names, shapes, np.array(numbers))


def _elements(stored: _Stored) -> tuple[Elements, Flags]:
    """Return the elements, and whether each passes through its feature's middle and last vertex."""
    from ...core.alignment.joints import LEAST_GAP

    vertices = Vertices(stored.shapes)
    places, counts = places_of(vertices), np.bincount(vertices.owner)
    first, index = np.cumsum(counts) - counts, np.arange(len(counts))
    middle, end = places[first + counts // 2], places[first + counts - 1]
    length, radii = stored.numbers[:, 2], stored.numbers[:, 3:5]
    curvatures = np.divide(1, radii, out=np.zeros_like(radii), where=radii != 0)
    elements = Elements.between(places[first], end, length, *curvatures.T)
    reach = length / 2
    for _ in range(8):
        miss = (middle - elements.places(index, reach)) / np.exp(
            1j * elements.bearings(index, reach)
        )
        reach = np.clip(reach + miss.real, 0, length)
    return elements, np.maximum(np.abs(miss), np.abs(elements.ends - end)) <= LEAST_GAP


def _edited(label: str) -> KrovakError:
    return KrovakError(
        tr(
            "{feature}: its line does not agree with its length and radii, so it was edited. "
            "Import the axis again, or delete the field r_start to take the lines as drawn.",
            feature=label,
        )
    )
