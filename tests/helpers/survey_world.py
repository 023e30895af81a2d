"""Made-up surveys: true points, and what an instrument would read of them."""

from cmath import phase
from math import atan2, hypot, pi

import numpy as np
import pytest

from qgis_support import numbered, records, refusal, run

ORIGIN = 1_045_000 + 745_000j


TO_GON = 200 / pi


def by_number(result):
    return {row["point"]: (row["y"], row["x"], row["h"]) for row in records(result["OUTPUT"])}


class World:
    """True points, and what an instrument with a turned circle would read."""

    def __init__(self, seed, names):
        self.random = np.random.default_rng(seed)
        ring = np.exp(2j * pi * (np.arange(len(names)) / len(names) + self.random.random()))
        self.z = dict(
            zip(names, (ORIGIN + ring * self.random.uniform(60, 120, len(names))).tolist())
        )
        self.h = dict(zip(names, self.random.uniform(300, 310, len(names)).tolist()))

    def control(self, names):
        return numbered(
            {name: (self.z[name].imag, self.z[name].real, self.h[name]) for name in names}
        )

    def rows(self, station, targets, distances=True, blunder=0):
        zero, rows = phase(self.z[targets[0]] - self.z[station]) + self.random.normal(0, 1e-5), []
        for target in targets:
            ray, rise = (
                self.z[target] - self.z[station],
                self.h[target] + 1.3 - self.h[station] - 1.5,
            )
            hz, zenith = (
                (phase(ray) - zero) * TO_GON + blunder * (target == targets[-1]),
                atan2(abs(ray), rise) * TO_GON,
            )
            slope = hypot(abs(ray), rise) if distances else ""
            for face in ((hz + 0.003, zenith + 0.002), (hz + 199.997, 400.002 - zenith)):
                rows.append(f"{station};1.5;{target};{face[0] % 400:.9f};{face[1]:.9f};{slope};1.3")
        return "\n".join(rows)

    def book(self, *setups):
        return "\n".join(["station;inst_h;target;hz;zenith;slope;target_h", *setups])

    def check(self, result, names, heights=True):
        found = by_number(result)
        assert set(found) == set(names)
        for name in names:
            assert found[name][:2] == pytest.approx(
                (self.z[name].imag, self.z[name].real), abs=1e-5
            )
            assert found[name][2] == (pytest.approx(self.h[name], abs=1e-4) if heights else None)


class Figure(World):
    """Four known points round the crossing of their diagonals, which is the new point."""

    def __init__(self, seed):
        super().__init__(seed, "ABCDn")
        a, b, c, d, _ = self.z.values()
        share = ((b - a) * (d - b).conjugate()).imag / ((c - a) * (d - b).conjugate()).imag
        self.z["n"] = a + (c - a) * share

    def angle(self, station, orientation):
        rays = self.z["n"] - self.z[station], self.z[orientation] - self.z[station]
        return phase(rays[0] / rays[1]) * TO_GON % 400

    def move_to_the_foot(self):
        """Of C on the line A B. Returns C along and across that line."""
        a, b, c = (self.z[name] for name in "ABC")
        corner = (c - a) / (b - a) * abs(b - a)
        self.z["n"] = a + corner.real * (b - a) / abs(b - a)
        return corner

    def gives_its_point(self, name, measures, **more):
        given = {"CONTROL": self.control("ABCD"), "REPORT": "TEMPORARY_OUTPUT", **more}
        self.check(run(name, MEASURES=measures, **given), "n", False)


every_seed = pytest.mark.parametrize("seed", range(12))


def refusal_in_a_square(name, measures):
    square = {"A": (745000, 1045000), "B": (745000, 1045100), "C": (745100, 1045100)}
    return refusal(name, CONTROL=numbered({**square, "D": (745100, 1045000)}), MEASURES=measures)


CONTROL = {
    "4001": (745000, 1058000, 300),
    "4002": (745100, 1058000, 302),
    "4003": (745000, 1058120, 298),
    "4004": (744900, 1057930, 305),
}
HEAD = "1 4001 1.50\n4002 100.020 1.50 100.0000 98.7269\n4003 120.017 1.50 0.0000 101.0609\n-1\n"
