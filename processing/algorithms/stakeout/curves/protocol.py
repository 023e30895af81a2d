"""A curve in a protocol: its main elements, its transitions and the elements of setting out."""

from __future__ import annotations

from collections.abc import Sequence

from .....core.alignment.curves import Curve, Transition
from .....core.arrays import Floats
from .....core.documents import Document
from .....core.i18n import decimal, tr
from .....core.plane.formatting import gon, metres

FROM_START = (
    *("polar_angle", "polar_distance", "moved_angle", "moved_distance"),
    *("tangent_along", "tangent_across", "chord_along", "chord_across"),
)
FROM_END = ("end_angle", "end_distance", "end_along", "end_across")
_UNITS = ("(gon)", "(m)", "(gon)", "(m)", "x (m)", "y (m)", "x (m)", "y (m)")


def describe_curve(report: Document, curve: Curve, scale: float) -> None:
    """Add a curve's main elements to a protocol, and a table of its transitions if it has any."""
    is_bare = not any(curve.lengths)
    tangents = (curve.tangent, curve.end_tangent)
    chord = f"{metres(curve.chord)}; {metres(curve.sagitta)}"
    report.key_values(
        (tr("Radius (m)"), metres(curve.radius)),
        (tr("Turn"), tr("right") if curve.turn > 0 else tr("left")),
        (tr("Central angle (gon)"), gon(abs(curve.turn))),
        (tr("Tangent length (m)"), "; ".join(dict.fromkeys(map(metres, tangents)))),
        (tr("Arc length (m)"), metres(curve.length)),
        (tr("Length of the circular part (m)"), "" if is_bare else metres(curve.circle_length)),
        (tr("External distance (m)"), metres(curve.external)),
        (tr("Chord and sagitta (m)"), chord if is_bare else ""),
        (
            tr("Scale taken out of the distances"),
            tr("none: lengths are in the plane") if scale == 1 else decimal(scale, ".8f"),
        ),
    )
    titles = (
        *(tr("Length L (m)"), tr("Parameter A (m)"), tr("Tangent angle τ (gon)")),
        *(tr("Shift of the circle ΔR (m)"), tr("Abscissa of the centre xs (m)")),
        *(tr("End: x (m)"), tr("End: y (m)"), tr("Long tangent (m)"), tr("Short tangent (m)")),
    )
    if not is_bare:
        columns = [
            _cells(transition) if transition.length else [""] * len(titles)
            for transition in curve.transitions
        ]
        report.table(
            (tr("Transition"), tr("Into the arc"), tr("Out of the arc")), zip(titles, *columns)
        )


def _cells(transition: Transition) -> list[str]:
    lengths = [transition.shift, transition.centre_along, transition.end.real, transition.end.imag]
    lengths += [transition.long_tangent, transition.short_tangent]
    return [
        metres(transition.length),
        metres(transition.parameter),
        gon(transition.angle),
        *map(metres, lengths),
    ]


def describe_setting_out(
    report: Document, curve: Curve, numbers: Sequence[str], elements: dict[str, Floats]
) -> None:
    """Add the elements from the curve's start, and with transitions those from its end too."""
    first, *_, last = curve.joints()

    def cells(names: Sequence[str]) -> list:
        return [map(gon if name.endswith("angle") else metres, elements[name]) for name in names]

    report.paragraph(
        tr(
            "Angles are clockwise: at {start} from the tangent ahead, and with the instrument "
            "moved, at the point before from the one before that. Offsets are positive to the "
            "right, from {start} along the tangent and from the middle of the chord.",
            start=first,
        )
    )
    methods = (tr("From {point}", point=first), tr("Moved"), tr("Tangent"), tr("Chord"))
    report.table(
        (tr("Point"), *(f"{methods[i // 2]} {unit}" for i, unit in enumerate(_UNITS))),
        zip(numbers, *cells(FROM_START)),
    )
    if any(curve.lengths):
        report.paragraph(tr("The same from {end}, looking towards the vertex.", end=last))
        methods = (tr("From {point}", point=last), "", tr("Tangent"), "")
        report.table(
            (tr("Point"), *(f"{methods[i // 2]} {_UNITS[i]}" for i in (0, 1, 4, 5))),
            list(zip(numbers, *cells(FROM_END)))[::-1],
        )
