"""Soil units (BPEJ), and a parcel's shares of them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from math import floor

import numpy as np

from .geometry.edges import Edge
from .geometry.faces import OUTSIDE, edges_by_face, faces_left, outline, shape_of
from .geometry.noding import Corners, noded
from .geometry.shapes import Shape, boxes_of, holds, meeting


@dataclass(frozen=True)
class SoilUnit:
    """Land of one BPEJ code. It has no `code` where the map gives none, or several `rivals`."""

    shape: Shape
    code: str
    rivals: tuple[str, ...] = ()


def soil_units(
    edges: Sequence[Edge],
    labels: Sequence[tuple[complex, str]],
    check_cancelled: Callable[[], None],
) -> list[SoilUnit]:
    """Return the faces between the lines, each with the code of the label that stands in it."""
    corners = Corners()
    snapped = (piece for edge in edges for piece in corners.edges(edge))
    network = noded(((edge, at) for at, edge in enumerate(snapped)), corners, check_cancelled)
    faces = edges_by_face(faces_left(network))
    shapes = [shape_of(outline(faces[face])) for face in faces if face != OUTSIDE]
    shapes = [shape for shape in shapes if shape]
    boxes = boxes_of(shapes)
    codes = defaultdict(set)
    for place, code in labels:
        check_cancelled()
        for at in np.flatnonzero(meeting(boxes, (place.real, place.imag) * 2)).tolist():
            if holds(shapes[at], place):
                codes[at].add(code)
    return [
        SoilUnit(shape, min(codes[at]))
        if len(codes[at]) == 1
        else SoilUnit(shape, "", tuple(sorted(codes[at])))
        for at, shape in enumerate(shapes)
    ]


def soil_shares(overlaps: Mapping[str, float], area: int) -> dict[str, int]:
    """Return whole square metres by code that add up to `area`, by largest remainders."""
    total = sum(overlaps.values())
    quotas = {code: overlaps[code] * area / total for code in sorted(overlaps)}
    shares = {code: floor(quota) for code, quota in quotas.items()}
    ranked = sorted(quotas, key=lambda code: shares[code] - quotas[code])
    for code in ranked[: area - sum(shares.values())]:
        shares[code] += 1
    return {code: share for code, share in shares.items() if share}
