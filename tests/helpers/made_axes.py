"""Made-up axes, and LandXML written from them."""

from cmath import rect

import numpy as np

from krovak_toolbox.core.alignment.axis import Axis
from krovak_toolbox.core.alignment.elements import Element, Elements

START = 1_045_000 + 745_000j
# A length, and the curvatures at the two ends: an S with a clothoid between two radii.
ROAD = [
    (80, 0, 0),
    (60, 0, 1 / 250),
    (90, 1 / 250, 1 / 250),
    (40, 1 / 250, 1 / 600),
    (50, 1 / 600, 1 / 600),
    (30, 1 / 600, 0),
    (70, 0, -1 / 180),
    (45, -1 / 180, -1 / 180),
    (70, -1 / 180, 0),
    (65, 0, 0),
]


def chained(parts, start=START, heading=0.7):
    found = []
    for part in parts:
        found.append(Element(start, heading, *part))
        start, heading = found[-1].end, heading + found[-1].turn
    return found


def axis_of(parts, chainage=0.0, breaks=(), name="a", **place):
    return Axis.running(name, Elements.of(chained(parts, **place)), chainage, breaks)


def winding(random, curves):
    """Straights and curves to either side in turn, some 500 m for each curve."""
    parts = []
    for index in range(curves):
        k, (straight, first, arc, last) = (
            (-1) ** index / random.uniform(250, 1500),
            random.uniform(30, 220, 4),
        )
        parts += [(straight, 0, 0), (first, 0, k), (arc, k, k), (last, k, 0)]
    return parts


def polyline(*corners, name="a"):
    corners = START + np.array(corners, complex)
    sides = np.diff(corners)
    flat = np.zeros(len(sides))
    return Axis.running(name, Elements(corners[:-1], np.angle(sides), abs(sides), flat, flat), 0)


def north_east(z):
    return f"{-z.real:.6f} {-z.imag:.6f}"


def alignment_xml(elements, name="road", chainage=0.0, more="", pair=north_east, sense=1):
    rows = []
    for element in elements:
        start, heading, length, first, last = element
        ends = f"<Start>{pair(start)}</Start><End>{pair(element.end)}</End>"
        common = f'length="{length}" rot="{"cw" if sense * element.turn > 0 else "ccw"}"'
        radii = [f"{abs(1 / k):.6f}" if k else "INF" for k in (first, last)]
        if element.kind == "straight":
            rows.append(f"<Line>{ends}</Line>")
        elif element.kind == "arc":
            centre = f"<Center>{pair(start + 1j * rect(1 / first, heading))}</Center>"
            rows.append(f'<Curve {common} radius="{radii[0]}">{ends}{centre}</Curve>')
        else:
            guide = f"<PI>{pair(start + rect(length / 2, heading))}</PI>"
            kind = f'spiType="clothoid" radiusStart="{radii[0]}" radiusEnd="{radii[1]}"'
            rows.append(f"<Spiral {common} {kind}>{ends}{guide}</Spiral>")
    body = "\n".join(["<CoordGeom>", *rows, "</CoordGeom>", more])
    return f'<Alignment name="{name}" staStart="{chainage}">{body}</Alignment>'


def landxml(*alignments, head=""):
    return f"<LandXML>{head}<Alignments>{''.join(alignments)}</Alignments></LandXML>"
