"""Against GNU Gama's results, and those that Krumm published."""

import gzip
from collections import defaultdict
from functools import cache

import numpy as np
import pytest

from krovak_toolbox.core.adjustment.adjusting import adjust
from krovak_toolbox.core.adjustment.network import MM
from krovak_toolbox.core.formats.gkf.reader import read_gkf
from krovak_toolbox.core.formats.gkf.writer import write_gkf
from krovak_toolbox.core.units import GON
from support import REFERENCE, needs_reference, rows

pytestmark = needs_reference
FILES = {path.name.split(".gkf")[0]: path for path in REFERENCE.glob("networks/input/*")}
each_network = pytest.mark.parametrize("name", sorted(FILES))
REWRITTEN = "local_3d-heights"  # carries the results of the network that it was rounded from


@cache
def expected(table):
    by_network = defaultdict(list)
    for row in rows(f"networks/{table}.csv"):
        by_network[row["network"]].append(row)
    return by_network


@cache
def adjusted(name):
    content = FILES[name].read_bytes()
    content = gzip.decompress(content) if FILES[name].suffix == ".gz" else content
    return adjust(read_gkf(content, name, pytest.fail))


def compare(row, found, tolerance):
    for column, value in found.items():
        if row[column]:
            assert value == pytest.approx(float(row[column]), abs=tolerance), (column, row)


def compare_point(row, point, places, deviations):
    compare(row, {"x": point.x, "y": point.y, "z": point.z}, places * MM)
    sigmas = {f"s{axis}_mm": getattr(point, f"sigma_{axis}") for axis in "xyz"}
    compare(row, {key: value and value / MM for key, value in sigmas.items()}, deviations)


def test_every_network_has_its_file():
    assert set(expected("summary")) == set(FILES)


@each_network
def test_counts_and_m0(name):
    result, (row,) = adjusted(name), expected("summary")[name]
    counts = (result.observations, result.unknowns, result.defect, result.freedom)
    assert counts == tuple(int(row[key]) for key in ("equations", "unknowns", "defect", "dof"))
    share = 0.001 if name == REWRITTEN else 0.0001
    compare(row, {"m0": result.m0}, share * result.network.sigma0)
    low, high = result.ratio_limits or (None, None)
    compare(row, {"ratio_lower": low, "ratio_upper": high}, 0.002)
    compare(row, {"confidence_scale": result.confidence_factor}, 0.0001)


@each_network
def test_points(name):
    points, tolerance = adjusted(name).points, 0.02 if name == REWRITTEN else 0.002
    assert set(points) == {row["point"] for row in expected("points")[name]}
    for row in expected("points")[name]:
        point = points[row["point"]]
        compare_point(row, point, tolerance, tolerance)
        if row["a_mm"]:
            axes = {"a_mm": point.ellipse.major / MM, "b_mm": point.ellipse.minor / MM}
            compare(row, axes, tolerance)
        if row["alpha_gon"]:
            apart = point.ellipse.direction / GON - float(row["alpha_gon"])
            assert abs((apart + 100) % 200 - 100) <= 0.02, row


@pytest.mark.parametrize("name", sorted(set(FILES) - {"sjtsk05-dopnul", REWRITTEN}))
def test_observations(name):
    result, wanted = adjusted(name), expected("observations")[name]
    measures, sigmas = result.network.measures, result.adjusted_sigmas
    standardised = result.standardised
    used = set(range(len(measures))) - set(result.left_out)
    assert used == {int(row["index"]) - 1 for row in wanted}
    for row in wanted:
        at = int(row["index"]) - 1
        assert measures[at].kind.name == row["kind"]
        found = {
            "v": result.residuals[at] / measures[at].unit,
            "s_adjusted": sigmas[at] / measures[at].unit,
            "f_percent": 100 * (1 - np.sqrt(result.adjusted_shares[at])),
            "standardised": standardised[at],
        }
        compare(row, found, 0.01)


def test_krumms_published_results():
    for row in rows("networks/published.csv"):
        compare_point(row, adjusted(row["network"]).points[row["point"]], 0.06, 0.01)


@each_network
def test_what_we_write_reads_back_to_the_same_result(name):
    first = adjusted(name)
    second = adjust(read_gkf(write_gkf(first.network).encode(), name, pytest.fail))
    assert (second.freedom, second.left_out) == (first.freedom, first.left_out)
    assert second.m0 == pytest.approx(first.m0, abs=1e-6)
    np.testing.assert_allclose(second.residuals, first.residuals, atol=1e-8)
    for number, point in first.points.items():
        for key in ("x", "y", "z", "sigma_x", "sigma_y", "sigma_z"):
            found = getattr(second.points[number], key)
            assert found == pytest.approx(getattr(point, key), abs=1e-8)
