"""Signs that a new line was drawn a little off the place where it was meant."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...findings import Finding, Location
from ...i18n import tr
from ...plane.places import Point
from ..geometry.edges import SNAP, place_text
from ..geometry.noding import neighbours
from ..geometry.overlay import LONGEST_OVERSHOOT, Overlay
from ..geometry.shapes import inner_place, length_of
from ..parcels import Parcel
from .areas import NewParcel, Part
from .corners import NEW, Corner

_TINY = 0.5  # m², which round to nothing
_NEAR = 0.105  # metres. It only sets off a warning, and is no limit of a decree.


def overshoot_warnings(overlay: Overlay, parcels: Sequence[Parcel]) -> Iterator[Finding]:
    """Name the parcels that only the very end of a line divides."""
    for line, old, place in overlay.barely_cut():
        text = tr(
            "Only the last {length:g} m of the line divide the parcel {name}, at {place}. If that "
            "parcel is to stay whole, shorten the line.",
            length=LONGEST_OVERSHOOT,
            name=parcels[old].number,
            place=place_text(place),
        )
        yield Finding.warning(f"{line.name}: {text}", parcels[old].number, Location(place=place))


def thin_part_warnings(new_parcels: Sequence[NewParcel], overlay: Overlay) -> Iterator[Finding]:
    """Name the parts that round to no area, or are centimetres wide, all along or in one place."""
    for part in (part for new in new_parcels for part in new.parts if not part.is_whole):
        name = part.old.parcel.number
        if part.exact < _TINY:
            place = inner_place(part.shape)
            text = tr(
                "A piece of {name} at {place} has only {area:.2f} m². Check that the new line "
                "was not meant to run through an old corner.",
                name=name,
                place=place_text(place),
                area=part.exact,
            )
        elif narrowest := _narrowest(part, overlay):
            width, place = narrowest
            text = tr(
                "The piece of {name} that goes to {new} is only {width:.2f} m wide at {place}. "
                "Check that the new line was not meant to follow or meet a boundary there.",
                name=name,
                new=part.new,
                width=width,
                place=place_text(place),
            )
        else:
            continue
        yield Finding.warning(text, name, Location(place=place))


def near_point_warnings(
    corners: Sequence[Corner], overlay: Overlay, known: Sequence[Point]
) -> Iterator[Finding]:
    """Name each new point that lies centimetres from an old corner, a known point or a new one."""
    new = [corner.point.place for corner in corners if corner.state == NEW]
    others = np.array([*overlay.old_corners, *(point.place for point in known), *new])
    for at, place in enumerate(new):
        gaps = np.abs(others[: len(others) - len(new) + at] - place)
        for index in np.flatnonzero((gaps > SNAP) & (gaps < _NEAR))[:1].tolist():
            text = tr(
                "The new point at {place} is only {gap:.2f} m from the point at {other}. If they "
                "are meant to be one, snap the line to it.",
                place=place_text(place),
                gap=float(gaps[index]),
                other=place_text(complex(others[index])),
            )
            yield Finding.warning(text, location=Location(place=place))


def _narrowest(part: Part, overlay: Overlay) -> tuple[float, complex] | None:
    """Return the width and the place where a new line leaves a part only centimetres wide."""
    mean_width = 2 * part.exact / length_of(part.edges)
    if mean_width < _NEAR:
        return mean_width, inner_place(part.shape)
    necks = [
        (gap, place)
        for pair in neighbours(part.edges, lambda: None, _NEAR)
        if any(map(overlay.is_new, pair))
        for edge, other in (pair, pair[::-1])
        for place in other[:2]
        # Two points that are near each other have a warning of their own.
        if min(abs(place - end) for end in edge[:2]) >= _NEAR
        and (gap := edge.distance(place)) < _NEAR
    ]
    return min(necks, key=lambda neck: neck[0], default=None)
