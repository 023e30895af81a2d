"""Builds the model of measured ground, and says what it had to decide on the way."""

from __future__ import annotations

from dataclasses import dataclass
from math import ceil

import numpy as np

from ...arrays import Flags, Floats, Integers
from ...errors import KrovakError
from ...findings import Finding
from ...i18n import tr
from ...plane.formatting import metres, rounded
from ...plane.places import SAME_PLACE
from ...text import listed
from ..box_tree import z_order
from ..model import Progress, TerrainModel, part_of
from ..wording import place_words
from .forcing import ForcedPieces, TangledLinesError, force
from .ground import BOUNDARY, BREAKLINE, HULL, PER_METRE, SAME_LEVEL, Ground, Skeleton
from .mesh import HalfEdges
from .predicates import convex_hull
from .regions import MeshFaces
from .standing_out import StandingPoint, standing_out

WIDEST = 1_000_000  # metres across all the input
_AT_THE_HULL = 1e-4  # metres by which rounding can put a vertex off it
_USUAL_SIDES = 3  # an outer side may be so many times as long as the usual one
_LEAST_UNCOVERED = 0.005  # square metres


@dataclass(frozen=True)
class BuiltTerrain:
    """A model with what its protocol tells. `breaks` has a row of two vertices for each edge that
    is part of a breakline, and `outside_count` counts the points that are not in the model.
    `advised_side` is the longest outer side that would rid its rim of false triangles, or 0."""

    model: TerrainModel
    breaks: Integers
    outside_count: int
    standing: list[StandingPoint]
    findings: list[Finding]
    advised_side: int = 0


def build_terrain(ground: Ground, progress: Progress = lambda _: None) -> BuiltTerrain:
    """Return the constrained Delaunay triangulation, within the boundary and the measured ground.

    Fewer than three places with heights, or all on one line, are refused.
    """
    _check_size(ground)
    skeleton = Skeleton(ground)
    progress(0.04)
    known = np.flatnonzero(~np.isnan(skeleton.h))
    if len(known) < 3:
        raise _too_few(len(known))
    hull = known[convex_hull(skeleton.x[known], skeleton.y[known])]
    _check_width(skeleton.x[hull], skeleton.y[hull])
    skeleton.add_hull(hull)
    skeleton.add_crossings(part_of(progress, 0.05, 0.08))
    skeleton.reorder(z_order(skeleton.x, skeleton.y))
    try:
        mesh, pieces = _triangulate(skeleton, part_of(progress, 0.1, 0.8))
    except TangledLinesError as error:
        raise KrovakError(
            tr(
                "Lines lie almost on each other near {place}, and cannot be parted. Keep only one "
                "of them there.",
                place=place_words(*skeleton.place(error.args[0])),
            )
        ) from None
    breaks = pieces.halves[skeleton.kind[pieces.segments] == BREAKLINE]
    faces = MeshFaces(mesh)
    kept = _kept(skeleton, mesh, faces, pieces, breaks)
    progress(0.88)
    advised = 0
    if not ground.rings and ground.longest_side is None:
        rim = pieces.halves[skeleton.kind[pieces.segments] == HULL]
        advised = _tell_of_the_rim(skeleton, mesh, rim)
    is_in = kept[faces.of_half[breaks]] | kept[faces.of_half[breaks ^ 1]]
    whole = _model(skeleton, mesh.start[faces.halves[kept]])
    ends = mesh.start[np.column_stack((breaks, breaks ^ 1))]
    _tell_of_points_on_lines(skeleton, mesh, pieces)
    _tell_of_steps(skeleton, mesh)
    if not is_in.all():
        lines = skeleton.line[pieces.segments[skeleton.kind[pieces.segments] == BREAKLINE][~is_in]]
        names = listed([skeleton.lines[line].name for line in np.unique(lines)])
        text = tr("These breaklines reach outside the model: {names}", names=names)
        skeleton.findings.append((Finding.note if ground.rings else Finding.warning)(text))
    del mesh, faces
    model = whole.only(whole.areas > 0)
    is_used = np.zeros(len(whole.h), bool)
    is_used[whole.triangles[whole.areas > 0]] = True
    ends = (np.cumsum(is_used) - 1)[ends[is_in & is_used[ends].all(axis=1)]]
    outside = np.flatnonzero(~is_used[skeleton.point_vertices])
    if len(outside):
        names = listed([ground.name_of(row) for row in outside[:21].tolist()])
        text = tr("Points outside the model ({count}): {names}", count=len(outside), names=names)
        skeleton.findings.append((Finding.note if ground.rings else Finding.warning)(text))
    progress(0.92)
    rows = np.where(skeleton.is_measured, skeleton.row, -1)[is_used]
    standing = standing_out(model, ends, rows, skeleton.name, part_of(progress, 0.92, 1))
    warnings = [point.finding() for point in standing if point.is_suspect]
    return BuiltTerrain(
        model, ends, len(outside), standing, [*skeleton.findings, *warnings], advised
    )


def _too_few(count: int) -> KrovakError:
    return KrovakError(
        tr(
            "A model needs at least three points with heights at different places, and there are "
            "{count}. Heights are read from Z or from the field h.",
            count=count,
        )
    )


def _check_size(ground: Ground) -> None:
    lines = (*ground.breaklines, *ground.rings)
    places = np.concatenate([ground.points[:, :2], *(line.places[:, :2] for line in lines)])
    if not len(places):
        raise _too_few(0)
    if not max(np.ptp(places[:, 0]), np.ptp(places[:, 1])) <= WIDEST:
        farthest = places[np.abs(places - np.median(places, axis=0)).sum(axis=1).argmax()]
        raise KrovakError(
            tr(
                "The input is over 1000 km across, and reaches to {place}. Check the coordinates "
                "there, and the CRS of each layer.",
                place=place_words(*farthest),
            )
        )


def _check_width(x: Floats, y: Floats) -> None:
    """Refuse a hull that is no wider than the rounding of coordinates to millimetres makes it."""
    x, y = x - x[0], y - y[0]
    far = np.hypot(x, y).argmax()
    across = (x * y[far] - y * x[far]) / np.hypot(x[far], y[far])
    if np.ptp(across) < 3 * SAME_PLACE * PER_METRE:
        raise KrovakError(
            tr("All the points lie on one line, so they make no triangle. Add points beside it.")
        )


def _model(skeleton: Skeleton, triangles: Integers) -> TerrainModel:
    """Return a model whose vertices are all of the skeleton's. A division rounds them rightly."""
    east, north = (
        (axis + origin * PER_METRE) / PER_METRE
        for axis, origin in zip((skeleton.x, skeleton.y), skeleton.origin)
    )
    return TerrainModel(east, north, skeleton.h, triangles)


def _triangulate(skeleton: Skeleton, progress: Progress) -> tuple[HalfEdges, ForcedPieces]:
    """Triangulate everything. A vertex without a height gets that of the ground without it."""
    mesh, is_known = HalfEdges(skeleton.x, skeleton.y), ~np.isnan(skeleton.h)
    starts, ends = skeleton.starts, skeleton.ends
    mesh.insert(np.flatnonzero(is_known), part_of(progress, 0, 0.85))
    if len(loose := np.flatnonzero(~is_known)):
        plain, firm = mesh.copy(), skeleton.has_heights
        force(plain, starts[firm], ends[firm], part_of(progress, 0.85, 0.9))
        triangles = plain.start[plain.triangles()]
        del plain
        model = _model(skeleton, triangles[triangles.max(axis=1) < mesh.count])
        heights = model.heights_at(model.east[loose], model.north[loose], _AT_THE_HULL)
        skeleton.h[loose] = heights
        mesh.insert(loose, part_of(progress, 0.9, 0.92))
    return mesh, force(mesh, starts, ends, part_of(progress, 0.92, 1))


def _kept(
    skeleton: Skeleton, mesh: HalfEdges, faces: MeshFaces, pieces: ForcedPieces, breaks: Integers
) -> Flags:
    ground, kinds = skeleton.ground, skeleton.kind[pieces.segments]
    kept = faces.within(pieces.halves[kinds == HULL])
    if ground.rings:
        wanted = faces.within(pieces.halves[kinds == BOUNDARY])
        uncovered = _model(skeleton, mesh.start[faces.halves[wanted & ~kept]]).areas.sum()
        kept &= wanted
        if not kept.any():
            raise KrovakError(
                tr("The boundary has no measured ground in it. Check it and its CRS.")
            )
        if uncovered >= _LEAST_UNCOVERED:
            text = tr(
                "{area} m² within the boundary lie beyond the outermost points, and have no "
                "triangles. To cover them, give the boundary's corners heights.",
                area=rounded(float(uncovered), 2),
            )
            skeleton.findings.append(Finding.warning(text))
    elif ground.longest_side is not None:
        kept = faces.peeled(kept, ground.longest_side * PER_METRE + 2, breaks)
        if not kept.any():
            raise KrovakError(tr("MAX_SIDE is so short that no triangle is left. Make it longer."))
    return kept


def _tell_of_the_rim(skeleton: Skeleton, mesh: HalfEdges, rim: Integers) -> int:
    """Advise peeling where the hull spans unmeasured ground. Return the advised side, or 0."""

    def lengths(halves: Integers) -> Floats:
        a, b = mesh.start[halves], mesh.start[halves ^ 1]
        return np.hypot(mesh.x[a] - mesh.x[b], mesh.y[a] - mesh.y[b]) / PER_METRE

    sample = np.arange(0, 2 * mesh.edge_count, 2 + 2 * (mesh.edge_count // 10_000))
    advised, longest = _USUAL_SIDES * np.median(lengths(sample)), lengths(rim).max()
    if longest > 1.5 * advised:
        text = tr(
            "The rim has sides up to {longest} m long, across ground that was not measured, and "
            "contours there may be false. Set MAX_SIDE to about {advised} m, or give a BOUNDARY.",
            longest=rounded(float(longest), 0),
            advised=ceil(advised),
        )
        skeleton.findings.append(Finding.note(text))
        return ceil(advised)
    return 0


def _tell_of_points_on_lines(skeleton: Skeleton, mesh: HalfEdges, pieces: ForcedPieces) -> None:
    """Name the vertices that lie on a breakline at another height than it has there."""
    segments, vertices = pieces.segments, mesh.start[pieces.halves]
    is_tested = (skeleton.kind[segments] == BREAKLINE) & skeleton.is_measured[vertices]
    segments, vertices = segments[is_tested], vertices[is_tested]
    heights = skeleton.height_on(segments, skeleton.x[vertices], skeleton.y[vertices])
    told = np.flatnonzero(np.abs(heights - skeleton.h[vertices]) > SAME_LEVEL + 1e-9)
    skeleton.tell(
        vertices[told],
        lambda at, place: tr(
            "{point} lies on the breakline {line} at {place}. Its height {kept} m is used, where "
            "the line has {other} m. Check both.",
            point=skeleton.name(skeleton.row[vertices[told[at]]]),
            line=skeleton.lines[skeleton.line[segments[told[at]]]].name,
            place=place,
            kept=metres(skeleton.h[vertices[told[at]]]),
            other=metres(heights[told[at]]),
        ),
    )


def _tell_of_steps(skeleton: Skeleton, mesh: HalfEdges) -> None:
    """Name neighbours of different heights that only rounding keeps from being one place."""
    a, b = mesh.start[::2], mesh.start[1::2]
    close = np.flatnonzero(np.abs(mesh.x[a] - mesh.x[b]) < SAME_PLACE * PER_METRE)
    a, b = a[close], b[close]
    is_close = np.abs(mesh.y[a] - mesh.y[b]) < SAME_PLACE * PER_METRE
    a, b = a[is_close], b[is_close]
    is_step = np.abs(skeleton.h[a] - skeleton.h[b]) > SAME_LEVEL + 1e-9
    a, b = a[is_step], b[is_step]
    skeleton.tell(
        a,
        lambda at, place: tr(
            "{first} and {second} are under a millimetre apart at {place}, with the heights {low} "
            "m and {high} m. Both are used. Check them.",
            first=skeleton.name(skeleton.row[a[at]]),
            second=skeleton.name(skeleton.row[b[at]]),
            place=place,
            low=metres(skeleton.h[a[at]]),
            high=metres(skeleton.h[b[at]]),
        ),
    )
