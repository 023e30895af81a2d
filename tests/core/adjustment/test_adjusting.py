"""The solver against a dense solution with numerical derivatives, and on networks with faults."""

from dataclasses import replace
from math import atan2, hypot, pi, tau

import numpy as np
import pytest

from krovak_toolbox.core.adjustment import distributions, kinds
from krovak_toolbox.core.adjustment.adjusting import adjust
from krovak_toolbox.core.adjustment.network import (
    CC,
    MM,
    MOST_POINTS,
    Correlation,
    Measure,
    Network,
    NetworkPoint,
    Role,
)
from krovak_toolbox.core.adjustment.results import Cause
from krovak_toolbox.core.adjustment.solving import sparse
from krovak_toolbox.core.errors import Cancelled, KrovakError
from made_networks import CORNER, grid

FIXED, ADJUSTED, DATUM = Role.FIXED, Role.ADJUSTED, Role.DATUM


def value_of(measure, places):
    """In the axes `sw`, with clockwise angles and circles that point along +x."""
    start = places[measure.station] if measure.station else np.zeros(3)
    dx, dy, dz = places[measure.target] - start
    back, rise = places.get(measure.back_sight, start) - start, dz + measure.lift
    return {
        **dict(zip(kinds.VECTOR + kinds.COORDINATE, (dx, dy, dz) * 2)),
        kinds.DIRECTION: atan2(dy, dx),
        kinds.ANGLE: atan2(dy, dx) - atan2(back[1], back[0]),
        kinds.AZIMUTH: atan2(dy, dx) + pi,
        kinds.DISTANCE: hypot(dx, dy),
        kinds.SLOPE: hypot(dx, dy, rise),
        kinds.ZENITH: atan2(hypot(dx, dy), rise),
        kinds.HEIGHT_DIFFERENCE: dz,
    }[measure.kind]


def in_space(seed, is_free):
    random, names = np.random.default_rng(seed), "ABCDEF"
    places = dict(zip(names, random.uniform(0, (500, 500, 60), (6, 3))))
    measures = []
    for circle, station in enumerate(names):
        others = names.replace(station, "")
        measures += [Measure(kinds.DIRECTION, station, t, 0, 8 * CC, circle=circle) for t in others]
        measures += [
            Measure(kinds.SLOPE, station, others[0], 0, 3 * MM, lift=0.4),
            Measure(kinds.ZENITH, station, others[1], 0, 12 * CC, lift=-1.2),
            Measure(kinds.DISTANCE, station, others[2], 0, 2 * MM),
            Measure(kinds.ANGLE, station, others[3], 0, 9 * CC, back_sight=others[4]),
            Measure(kinds.HEIGHT_DIFFERENCE, station, others[4], 0, 1 * MM),
        ]
    if not is_free:
        measures += [Measure(kinds.AZIMUTH, "B", "C", 0, 20 * CC)]
        measures += [Measure(kind, "A", "D", 0, 5 * MM) for kind in kinds.VECTOR]
        measures += [Measure(kind, "", "E", 0, 9 * MM) for kind in kinds.COORDINATE]
    measures = [m._replace(value=value_of(m, places) + random.normal(0, m.sigma)) for m in measures]
    roles = [DATUM] * 3 if is_free else [FIXED, ADJUSTED, ADJUSTED]
    points = {
        name: NetworkPoint(*places[name] + random.normal(0, 0.01, 3), role, role)
        for name, role in zip(names, roles + [ADJUSTED] * 3)
    }
    tied = [[3, 4, 5, 6], [len(measures) - 2, len(measures) - 1]]
    blocks = [Correlation(at, np.corrcoef(random.normal(size=(len(at), 9)))) for at in tied]
    return Network("space", points, measures, blocks)


def dense_solution(network):
    """Coordinates and their cofactors by bordered normal equations, and v'Pv."""
    names = [name for name, point in network.points.items() if point.position is not FIXED]
    given = {name: np.array([p.x, p.y, p.z]) for name, p in network.points.items()}

    def residuals(unknowns):
        places = {**given, **dict(zip(names, unknowns[:-6].reshape(-1, 3)))}
        turns = [*unknowns[-6:], 0]
        found = [value_of(m, places) - turns[m.circle] - m.value for m in network.measures]
        return (np.array(found) + pi) % tau - pi

    sigmas, matrix = np.array([m.sigma for m in network.measures]), np.eye(len(network.measures))
    for one in network.correlations:
        matrix[np.ix_(one.members, one.members)] = one.matrix
    weights = np.linalg.inv(matrix * np.outer(sigmas, sigmas))
    now = start = np.concatenate([*map(given.get, names), np.zeros(6)])
    marks = np.repeat([network.points[name].position is DATUM for name in names] + [False] * 2, 3)
    for _ in range(3):
        steps = np.eye(len(now)) * 1e-3
        design = np.array([residuals(now + d) - residuals(now - d) for d in steps]).T / 2e-3
        held = np.linalg.svd(design)[2][len(now) - 4 * marks.any() :] * marks
        normal = np.block([[design.T @ weights @ design, held.T], [held, 0 * held @ held.T]])
        right = np.concatenate((-design.T @ weights @ residuals(now), held @ (start - now)))
        now = now + np.linalg.solve(normal, right)[: len(now)]
    cofactors = np.linalg.inv(normal)[: len(now), : len(now)]
    shares = (design @ cofactors @ design.T).diagonal() / sigmas**2
    squares = residuals(now) @ weights @ residuals(now)
    return names, now[:-6].reshape(-1, 3), cofactors.diagonal()[:-6].reshape(-1, 3), squares, shares


@pytest.mark.parametrize("is_free", [False, True])
@pytest.mark.parametrize("seed", range(2))
def test_every_kind_agrees_with_a_dense_solution(seed, is_free):
    network = replace(in_space(seed, is_free), a_priori=True)
    names, places, variances, squares, shares = dense_solution(network)
    for result in (adjust(network), adjust(network.without_guesses())):
        points = [result.points[name] for name in names]
        np.testing.assert_allclose([(p.x, p.y, p.z) for p in points], places, atol=1e-7, rtol=0)
        sigmas = [(p.sigma_x, p.sigma_y, p.sigma_z) for p in points]
        np.testing.assert_allclose(sigmas, np.sqrt(variances), rtol=1e-5)
        np.testing.assert_allclose(result.adjusted_shares, shares, atol=1e-5)
        assert (result.squares, result.defect) == (pytest.approx(squares), 4 * is_free)


@pytest.mark.parametrize("seed", range(4))
def test_the_sparse_factor_equals_the_dense_inverse(seed):
    random, size = np.random.default_rng(seed), 400
    rows = np.concatenate((np.arange(size), np.arange(size), np.zeros(60, int)))
    columns = (rows + random.integers(1, 12 + 40 * seed, len(rows))) % size
    matrix = np.zeros((size, size))
    matrix[rows, columns] = random.normal(size=len(rows))
    matrix += matrix.T + np.diag(np.abs(matrix + matrix.T).sum(axis=1) + 0.1)
    rows, columns = np.nonzero(np.tril(matrix))
    pattern = sparse.Pattern(np.arange(size) // 2, rows, columns, lambda: None)
    places = pattern.places(rows, columns)
    stored = np.bincount(places, matrix[rows, columns], pattern.length)
    factor, inverse = sparse.Factor(pattern, stored, np.zeros(0, int)), np.linalg.inv(matrix)
    assert len(pattern.fronts) > 3
    np.testing.assert_allclose(
        factor.selected_inverse()[places], inverse[rows, columns], atol=1e-12
    )
    np.testing.assert_allclose(factor.solve(np.eye(size)), inverse, atol=1e-12)


def test_the_deviations_are_those_of_the_true_errors():
    ratios = []
    for seed in range(30):
        network, truth = grid(9, seed)
        for name, point in adjust(network).points.items():
            error = complex(point.x, point.y) - truth[name]
            along = error * np.exp(-1j * point.ellipse.direction)
            ratios += [along.real / point.ellipse.major, along.imag / point.ellipse.minor]
    assert np.std(ratios) == pytest.approx(1, abs=0.12)


def test_a_free_network_has_the_same_residuals_in_any_datum():
    network, _ = grid(150)
    first, second = (
        adjust(network.held_by(held, (), DATUM)) for held in (["1", "2"], network.points)
    )
    np.testing.assert_allclose(first.residuals, second.residuals, atol=1e-8)
    assert first.defect == 3
    assert first.redundancies.sum() == pytest.approx(first.freedom)
    assert second.points["150"].sigma_xy < first.points["150"].sigma_xy / 5


def test_a_datum_point_without_coordinates_counts_from_its_start():
    points = {"A": NetworkPoint(z=10, height=DATUM), "B": NetworkPoint(height=DATUM)}
    measures = [Measure(kinds.HEIGHT_DIFFERENCE, "A", "B", 1, 2 * MM)]
    point = adjust(Network("", points, measures, a_priori=True)).points["B"]
    assert (point.z, point.sigma_z) == pytest.approx((11, MM))


def with_flap(network, has_start=True):
    """A rigid triangle that turns about the point 5, and a point with one distance."""
    hinge = complex(network.points["5"].x, network.points["5"].y)
    for name, offset in {"a": 3000, "b": 4000j, "c": -70}.items():
        start = [(hinge + offset).real, (hinge + offset).imag] * has_start
        network.points[name] = NetworkPoint(*start, position=DATUM if has_start else ADJUSTED)
    for ends, length in {"5a": 3000, "5b": 4000, "ab": 5000, "5c": 70}.items():
        network.measures.append(Measure(kinds.DISTANCE, *ends, length, 3 * MM))
    return network


@pytest.mark.parametrize("has_start", [True, False])
@pytest.mark.parametrize("role", [FIXED, DATUM])
def test_undetermined_points_are_named_and_the_rest_is_computed(role, has_start):
    clean = grid(9)[0].held_by("1379", (), role)
    expected = adjust(clean)
    clean.points["lonely"] = NetworkPoint(position=ADJUSTED)
    result = adjust(with_flap(clean, has_start))
    cause = Cause.UNDETERMINED if has_start else Cause.NO_START
    assert result.lost_points == {"lonely": Cause.UNOBSERVED, **dict.fromkeys("abc", cause)}
    assert list(result.left_out.values()) == [Cause.POINT_LEFT_OUT] * 4
    assert (result.freedom, result.m0) == (expected.freedom, pytest.approx(expected.m0))
    assert result.points["5"].x == pytest.approx(expected.points["5"].x, abs=1e-7)


def test_a_point_that_is_too_weak_is_left_out():
    network, truth = grid(9, noise=0)
    far = CORNER + 90_000
    network.points["far"] = NetworkPoint(far.real, far.imag, position=ADJUSTED)
    for station in "13":
        azimuth = np.angle(far - truth[station]) + pi
        network.measures.append(Measure(kinds.AZIMUTH, station, "far", azimuth, 10 * CC))
    assert adjust(network).lost_points == {"far": Cause.UNDETERMINED}


def test_lone_directions_and_absent_coordinates_are_left_out():
    network, _ = grid(9)
    count = len(network.measures)
    network.measures += [Measure(kinds.DIRECTION, "1", "5", 1, CC, circle=99)] * 2
    network.measures += [
        Measure(kinds.SLOPE, "1", "5", 9, MM),
        Measure(kinds.DISTANCE, "1", "?", 9, MM),
    ]
    causes = [Cause.LONE_DIRECTION] * 2 + [Cause.ABSENT] * 2
    assert adjust(network).left_out == dict(enumerate(causes, count))


@pytest.mark.parametrize("role", [FIXED, DATUM])
def test_a_network_in_pieces_is_refused(role):
    network = grid(9)[0].held_by("1379", (), role)
    network.points.update(
        p=NetworkPoint(0, 0, position=DATUM), q=NetworkPoint(9, 0, position=DATUM)
    )
    network.measures.append(Measure(kinds.DISTANCE, "p", "q", 9, MM))
    with pytest.raises(KrovakError, match=r"in pieces.* points p, q to .*measure a tie"):
        adjust(network)


@pytest.mark.parametrize(("held", "role"), [("", FIXED), ("1", FIXED), ("1", DATUM)])
def test_too_little_datum_is_refused(held, role):
    network = grid(9)[0].held_by(held, (), role)
    for one in (network, network.without_guesses()):
        with pytest.raises(KrovakError, match=r"(?=.*too little datum)(?=.*2, 3, 4).*(Fix|Add)"):
            adjust(one)


def triangle(length, start=(50, 20)):
    points = {"A": NetworkPoint(0, 0, position=FIXED), "B": NetworkPoint(100, 0, position=FIXED)}
    measures = [Measure(kinds.DISTANCE, s, "N", length, MM, (at,)) for at, s in enumerate("AB", 7)]
    return Network("", {**points, "N": NetworkPoint(*start, position=ADJUSTED)}, measures)


def test_no_convergence_names_the_point_and_the_worst_lines():
    with pytest.raises(KrovakError, match=r"not converge: the points N .*→ N \(line [78]\)"):
        adjust(triangle(40))


def test_points_at_one_place_are_refused():
    with pytest.raises(KrovakError, match=r"at one place: horizontal distance A → N \(line 7\)"):
        adjust(triangle(60, (0, 0)))


def test_without_redundancy_no_test_applies():
    result = adjust(triangle(60))
    assert (result.freedom, result.m0, result.suspects) == (0, 0, [])
    assert result.ratio_limits is result.critical_residual is result.confidence_factor is None
    assert np.isnan(result.standardised).all()


def test_measures_between_fixed_points_alone_are_checked():
    network = triangle(60).held_by("ABN", (), FIXED)
    result = adjust(network)
    assert (result.freedom, result.points, len(result.suspects)) == (2, {}, 2)
    assert result.residuals == pytest.approx([hypot(50, 20) - 60] * 2)


def test_limits_are_refused(monkeypatch):
    huge = replace(triangle(60), points=dict.fromkeys(map(str, range(MOST_POINTS + 1))))
    with pytest.raises(KrovakError, match="over the limit of 50000 points"):
        adjust(huge)
    monkeypatch.setattr(sparse, "_WIDEST_FRONT", 10)
    with pytest.raises(KrovakError, match="too densely tied"):
        adjust(grid(25)[0])


def test_it_can_be_cancelled():
    def cancel(done):
        if done > 0.5:
            raise Cancelled

    with pytest.raises(Cancelled):
        adjust(grid(25)[0], cancel)


@pytest.mark.parametrize(
    ("quantile", "freedom", "probability", "tabled"),
    [
        (distributions.student, 1, 0.9995, 636.619),
        (distributions.student, 10, 0.975, 2.228),
        (distributions.student, 400_000, 0.975, 1.960),
        (distributions.chi_squared, 1, 0.025, 0.001),
        (distributions.chi_squared, 100, 0.975, 129.561),
        (distributions.tau, 6, 0.975, 1.848),
    ],
)
def test_quantiles(quantile, freedom, probability, tabled):
    assert quantile(freedom, probability) == pytest.approx(tabled, abs=0.0005)
