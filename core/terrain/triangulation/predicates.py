"""Exact tests of side and of circle, for arrays of places in whole micrometres.

Doubles give the sign unless the result is within their rounding error. It is then so small that
64-bit integers give it exactly, even though their products wrap around. Python's own integers are
needed only for the circles of very large triangles.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, Integers

_ROUNDING = 2e-15  # of the sum of the terms' sizes; Shewchuk's bound is 1.2e-15
_FITS = 2.0**61


def turn(ax: Floats, ay: Floats, bx: Floats, by: Floats) -> Floats:
    """Return a number that is positive where the vector b points left of a, and 0 along it."""
    left, right = ax * by, ay * bx
    result = left - right
    unsure = np.flatnonzero(np.abs(result) <= _ROUNDING * np.abs(left))
    if len(unsure):
        ax, ay, bx, by = (values[unsure].astype(np.int64) for values in (ax, ay, bx, by))
        result[unsure] = ax * by - ay * bx
    return result


def side(x: Floats, y: Floats, a: Integers, b: Integers, c: Integers) -> Floats:
    """Return a number that is positive where the vertex c lies left of the way from a to b."""
    x0, y0 = x[a], y[a]
    return turn(x[b] - x0, y[b] - y0, x[c] - x0, y[c] - y0)


def in_circle(x: Floats, y: Floats, a: Integers, b: Integers, c: Integers, d: Integers) -> Floats:
    """Return a number that is positive where d lies within the circle through the anticlockwise
    a, b and c, and 0 on it."""
    x0, y0 = x[d], y[d]
    vectors = [axis for v in (a, b, c) for axis in (x[v] - x0, y[v] - y0)]
    result, (aa, bb, cc) = _determinant(*vectors)
    # No cross product's terms exceed the product of its vectors' lengths.
    error = _ROUNDING * np.sqrt(3 * aa * bb * cc * (aa + bb + cc))
    unsure = np.abs(result) <= error
    if unsure.any():
        for rows, kind in (
            (unsure & (error < _FITS), np.int64),
            (unsure & (error >= _FITS), object),
        ):
            whole = (values[rows].astype(np.int64).astype(kind) for values in vectors)
            result[rows] = _determinant(*whole)[0]
    return result


def _determinant(*vectors: Floats) -> tuple[Floats, tuple[Floats, Floats, Floats]]:
    ax, ay, bx, by, cx, cy = vectors
    aa, bb, cc = ax * ax + ay * ay, bx * bx + by * by, cx * cx + cy * cy
    result = aa * (bx * cy - by * cx) + bb * (cx * ay - cy * ax) + cc * (ax * by - ay * bx)
    return result, (aa, bb, cc)


def convex_hull(x: Floats, y: Floats) -> Integers:
    """Return the corners of the hull of distinct places, anticlockwise."""
    order = np.lexsort((y, x))
    corners: list[int] = []
    for rows, sign in ((order, 1), (order[::-1], -1)):
        height = sign * y[rows]
        lowest = np.minimum.accumulate
        rows = rows[(height == lowest(height)) | (height == lowest(height[::-1])[::-1])]
        chain: list[tuple[int, int, int]] = []
        for row, cx, cy in zip(rows.tolist(), map(int, x[rows]), map(int, y[rows])):
            while len(chain) > 1:
                (_, ax, ay), (_, bx, by) = chain[-2:]
                if (bx - ax) * (cy - ay) > (by - ay) * (cx - ax):
                    break
                chain.pop()
            chain.append((row, cx, cy))
        corners += [row for row, _, _ in chain[:-1]]
    return np.array(corners, np.intp)
