"""Awkward ground made from a seed, and the checks that any model of it must pass."""

from collections import defaultdict
from fractions import Fraction

import numpy as np

from krovak_toolbox.core.terrain.box_tree import BoxTree, boxes_around
from krovak_toolbox.core.terrain.triangulation.ground import Ground, GroundLine

ORIGIN = np.array([-745000.0, -1045000.0])


def hills(plan):
    x, y = np.asarray(plan, float).T
    return 300 + 3 * np.sin(x / 17) + 2 * np.cos(y / 11)


def placed(plan, heights=hills):
    """Rows of east, north and height in S-JTSK, from metres off a corner."""
    plan = np.asarray(plan, float)
    h = heights(plan) if callable(heights) else np.broadcast_to(heights, len(plan))
    return np.column_stack((plan + ORIGIN, h))


def grid(count, step=10.0):
    return np.array([(x, y) for x in range(count) for y in range(count)]) * step


def awkward(seed):
    """Ground of 100 by 100 m, and the area that its model must have."""
    random = np.random.default_rng(seed)
    turn = np.linspace(0, 2 * np.pi, 40, endpoint=False)
    plan = [
        grid(11),
        random.uniform(0, 100, (80, 2)),
        np.repeat(random.integers(0, 21, (60, 2)) * 5.0, 2, axis=0),
        50 + 45 * np.column_stack((np.cos(turn), np.sin(turn))),
        np.linspace((0, 3), (100, 71), 50),
    ][seed % 5]
    plan = np.vstack((plan, grid(2, 100)))
    lines = [[(0, 0), (100, 50)], [(0, 0), (50, 25), (50, 100)]]
    for _ in range(2):
        line = random.uniform(1, 99, (3, 2))
        lines += [line, line + np.array([0.01, 0]), line[:2] + random.uniform(-3e-6, 3e-6, (2, 2))]
    lines += [random.integers(0, 11, (2, 2)) * 10 for _ in range(3)]
    lines.append([lines[2][0] * 0.3 + lines[2][1] * 0.7, (50, 50)])
    rings, area = [], 10_000.0
    if seed % 2:
        star = random.uniform(25, 49, (10, 1)) * np.column_stack((np.cos(turn), np.sin(turn)))[::4]
        area = abs(
            np.sum(star[:, 0] * np.roll(star[:, 1], 1) - star[:, 1] * np.roll(star[:, 0], 1))
        )
        area = area / 2 - 400
        hole = [(40, 40), (60, 40), (60, 60), (40, 60)]
        rings = [GroundLine("b", placed(50 + star, np.nan)), GroundLine("h", placed(hole), True)]
    points = placed(random.permutation(plan), lambda p: np.round(2 * hills(p)) / 2)
    breaklines = [GroundLine(str(n), placed(line)) for n, line in enumerate(lines)]
    return Ground(points, breaklines=breaklines, rings=rings), area


def lost_length(model, line):
    """How much of a line runs through the insides of triangles, and not along their sides."""
    lost = 0.0
    starts, ends = model.sides()
    for a, b in zip(line[:-1, :2], line[1:, :2]):
        if length := np.hypot(*(b - a)):
            at = (model.east - a[0] + 1j * (model.north - a[1])) * length / complex(*(b - a))
            is_on = np.abs(at.imag) < 1e-5
            along = is_on[starts] & is_on[ends]
            spans = np.sort([at.real[starts[along]], at.real[ends[along]]], axis=0)
            steps = np.linspace(0, length, 202)[1:-1] + 1e-4
            is_edge = ((spans[0] <= steps[:, None]) & (steps[:, None] <= spans[1])).any(axis=1)
            places = a + steps[:, None] * (b - a) / length
            lost += (~is_edge & (model.triangles_at(*places.T, 0) >= 0)).mean() * length
    return lost


def not_delaunay(model, breaks):
    """The free inner edges whose far vertex lies within the circle, by exact arithmetic."""
    whole = [
        [round(Fraction(v) * 10**6) for v in axis.tolist()] for axis in (model.east, model.north)
    ]
    fixed, facing = set(map(frozenset, breaks.tolist())), defaultdict(list)
    for a, b, c in model.triangles.tolist():
        for row in ((a, b, c), (b, c, a), (c, a, b)):
            facing[frozenset(row[:2])].append(row)
    faults = []
    for edge, rows in facing.items():
        if len(rows) == 2 and edge not in fixed:
            x, y = ([axis[v] - axis[rows[1][2]] for v in rows[0]] for axis in whole)
            terms = (
                (x[i] ** 2 + y[i] ** 2) * (x[i - 2] * y[i - 1] - x[i - 1] * y[i - 2])
                for i in range(3)
            )
            faults += [edge] if sum(terms) > 0 else []
    return faults


def crossing_count(contours):
    """How many pairs of pieces cross, each by over a micrometre."""
    places = contours.places[:, 0] + 1j * contours.places[:, 1]
    is_piece = np.ones(len(places), bool)
    is_piece[np.cumsum(contours.lengths) - 1] = False
    ends = places[np.flatnonzero(is_piece)[:, None] + (0, 1)]
    boxes, count = boxes_around(ends.real, ends.imag), 0
    for first, second in BoxTree(boxes).pairs(boxes):
        for _ in range(2):
            along = np.diff(ends[first])
            across = ((ends[second] - ends[first, :1]) * abs(along) / along).imag
            parts = (across.min(axis=1) < -1e-6) & (across.max(axis=1) > 1e-6)
            first, second = second[parts], first[parts]
        count += len(first)
    return count
