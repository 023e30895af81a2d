"""Planted blunders: none may move a point unseen, and clean work is left alone."""

from cmath import phase
from math import pi

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from qgis_support import Log, numbered, point_layer, records, run
from survey_world import ORIGIN, TO_GON

TRIALS, MOVED, MOST_FALSE_ALARMS = 50, 0.1, 0.05
SWAP, METRE, QUADRANT = BLUNDERS = ("swap", "1 m", "100 gon")


class Trial:
    """Known points good to 1 cm, directions to 1 mgon and distances to 3 mm."""

    def __init__(self, seed):
        self.random, self.z, self.rows = np.random.default_rng(seed), {}, []

    def ring(self, names, centre=ORIGIN):
        turns = np.arange(len(names)) + self.random.uniform(-0.2, 0.2, len(names))
        places = np.exp(2j * pi * (turns / max(len(names), 3) + self.random.random()))
        self.z.update(zip(names, centre + places * self.random.uniform(50, 150, len(names))))

    def noise(self, metres):
        return complex(*self.random.normal(0, metres / 2**0.5, 2))

    def control(self, names):
        places = {name: self.z[name] + self.noise(0.01) for name in names}
        return numbered({name: (z.imag, z.real) for name, z in places.items()})

    def sight(self, station, targets, with_distance):
        zero = self.random.uniform(0, 400)
        for target in targets:
            ray = self.z[target] - self.z[station]
            hz = phase(ray) * TO_GON - zero + self.random.normal(0, 0.001)
            length = abs(ray) + self.random.normal(0, 0.003) if target in with_distance else None
            self.rows.append([station, target, hz % 400, length])

    def plant(self, blunder):
        if blunder == SWAP:
            station = self.pick([row[0] for row in self.rows])
            rows = [row for row in self.rows if row[0] == station]
            first, second = (rows[i] for i in self.random.choice(len(rows), 2, replace=False))
            first[1], second[1] = second[1], first[1]
        elif blunder == METRE:
            self.pick([row for row in self.rows if row[3]])[3] += self.pick([-1, 1])
        elif blunder == QUADRANT:
            row = self.pick(self.rows)
            row[2] = (row[2] + self.pick([-100, 100])) % 400

    def pick(self, items):
        return items[self.random.integers(len(items))]

    def book(self, folder):
        lines = [f"{a};{b};{hz:.5f};{length or ''}" for a, b, hz, length in self.rows]
        (folder / "book.csv").write_text("\n".join(["station;target;hz;horizontal", *lines]))
        return str(folder / "book.csv")

    def outcome(self, name, **given):
        """How far the worst point moved, and whether the user was told."""
        log = Log()
        try:
            rows = records(run(name, log, **given)["OUTPUT"])
        except QgsProcessingException as refusal:
            assert "Traceback" not in str(refusal)
            return 0.0, [str(refusal)]
        assert rows
        return max(abs(complex(r["x"], r["y"]) - self.z[r["point"]]) for r in rows), log.warnings


def free_station(count):
    def one(trial, blunder, folder):
        known = "ABCDE"[:count]
        trial.ring(known)
        trial.z.update(S=ORIGIN, n=ORIGIN + 40 * np.exp(2j * pi * trial.random.random()))
        trial.sight("S", [*known, "n"], [*known, "n"])
        detail = trial.rows.pop()  # measured once, as the protocol says, so nothing can check it
        trial.plant(blunder)
        trial.rows.append(detail)
        given = {"FIELD_BOOK": trial.book(folder), "CONTROL": trial.control(known), "SCALE": 1}
        return trial.outcome("fieldbook", **given)

    return one


def resection(count):
    def one(trial, blunder, folder):
        known = "ABCDE"[:count]
        trial.ring(known)
        trial.z["S"] = ORIGIN
        trial.sight("S", known, "")
        trial.plant(blunder)
        line = " ".join(f"{target} {hz:.5f}" for _, target, hz, _ in trial.rows)
        return trial.outcome("resection", CONTROL=trial.control(known), MEASURES=f"S {line}")

    return one


def traverse(at_start, at_end, closed=False, is_open=False, both_ways=True):
    def one(trial, blunder, folder):
        course = ["A", "1", "2", "3", "A" if closed else "B"]
        if closed:
            trial.ring(course[:-1])
        else:
            headings = trial.random.uniform(0, 2 * pi) + trial.random.uniform(-0.7, 0.7, 4)
            steps = np.exp(1j * headings) * trial.random.uniform(40, 120, 4)
            trial.z.update(zip(course, ORIGIN + np.cumsum([0, *steps])))
        ends = {"A": ["A1", "A2"][:at_start], "B": ["B1", "B2"][:at_end]}
        for end, names in ends.items():
            trial.ring(names, trial.z.get(end, 0))
        for index, station in enumerate(course[:-1] if closed or not at_end else course):
            back = course[index - 1 : index] if index else [course[-2]] * closed
            fore = course[index + 1 : index + 2]
            targets = [*ends.get(station, ()), *back, *fore]
            trial.sight(station, targets, [*fore, *back * both_ways])
        alone = [row for row in trial.rows if sum(r[0] == row[0] for r in trial.rows) == 1]
        if blunder == SWAP:
            trial.rows = [row for row in trial.rows if row not in alone]
        trial.plant(blunder)
        trial.rows = alone + [row for row in trial.rows if row not in alone]
        known = ["A", *ends["A"], *ends["B"], *["B"] * (not closed and not is_open)]
        return trial.outcome(
            "traverse",
            FIELD_BOOK=trial.book(folder),
            CONTROL=trial.control(known),
            ROUTE=" ".join(course),
            SCALE=1,
        )

    return one


def key(kind, count):
    def one(trial, blunder, folder):
        names = [str(number) for number in range(count)]
        trial.ring(names)
        true = np.array(list(trial.z.values()))
        local = (true - ORIGIN) * np.exp(2j * pi * trial.random.random())
        target = true + [trial.noise(0.02) for _ in names]
        first, second = trial.random.choice(count, 2, replace=False)
        if blunder == SWAP:
            target[[first, second]] = target[[second, first]]
        elif blunder == METRE:
            target[first] += np.exp(2j * pi * trial.random.random())
        elif blunder == QUADRANT:
            local[first] *= 1j  # as from a polar sight at the origin
        source, goal = (
            point_layer([(-z.imag, -z.real) for z in side], "", point=names)
            for side in (local, target)
        )
        log = Log()
        given = {"SOURCE": source, "TARGET": goal, "KIND": kind, "KEY": "TEMPORARY_OUTPUT"}
        rows = records(run("fitkey", log, **given)["OUTPUT"])
        if blunder == SWAP and count > 4:
            low, high = sorted((first, second))
            assert f"points {low} and {high} are probably swapped" in log
        fitted = [complex(r["x"] - r["dx"], r["y"] - r["dy"]) for r in rows]
        return np.abs(fitted - true).max(), log.warnings

    return one


CHECKED = {
    "free station on 2": (free_station(2), (METRE, QUADRANT)),
    **{f"free station on {n}": (free_station(n), BLUNDERS) for n in (3, 5)},
    **{f"resection from {n}": (resection(n), (SWAP, QUADRANT)) for n in (4, 5)},
    "traverse with two orientations": (traverse(1, 1), BLUNDERS),
    "traverse with one orientation": (traverse(1, 0), BLUNDERS),
    "traverse with no orientation": (traverse(0, 0), BLUNDERS),
    "the same, measured one way": (traverse(0, 0, both_ways=False), BLUNDERS),
    "closed traverse": (traverse(2, 0, closed=True), BLUNDERS),
    "congruent key on 3": (key("congruent", 3), BLUNDERS),
    "similarity key on 3": (key("similarity", 3), BLUNDERS),
    "similarity key on 8": (key("similarity", 8), BLUNDERS),
    "affine key on 4": (key("affine", 4), BLUNDERS),
    "affine key on 6": (key("affine", 6), BLUNDERS),
}
UNCHECKED = {
    "resection from 3": (resection(3), (SWAP, QUADRANT)),
    "open traverse": (traverse(1, 0, is_open=True), BLUNDERS),
    "closed traverse with one orientation": (traverse(1, 0, closed=True), BLUNDERS),
    "similarity key on 2": (key("similarity", 2), BLUNDERS),
}


@pytest.mark.parametrize("method", {**CHECKED, **UNCHECKED})
def test_no_blunder_moves_a_point_unseen(method, tmp_path):
    one, blunders = {**CHECKED, **UNCHECKED}[method]
    for blunder in blunders:
        for seed in range(TRIALS):
            moved, warnings = one(Trial(seed), blunder, tmp_path)
            assert warnings or moved <= MOVED, (blunder, seed, moved)


@pytest.mark.parametrize("method", CHECKED)
def test_clean_work_gets_no_warning(method, tmp_path):
    outcomes = [CHECKED[method][0](Trial(seed), None, tmp_path) for seed in range(TRIALS)]
    assert max(moved for moved, _ in outcomes) < MOVED
    alarms = [warnings for _, warnings in outcomes if warnings]
    assert len(alarms) <= MOST_FALSE_ALARMS * TRIALS, alarms


@pytest.mark.parametrize("method", UNCHECKED)
def test_a_result_without_a_check_says_so(method, tmp_path):
    _, warnings = UNCHECKED[method][0](Trial(0), None, tmp_path)
    assert "nothing checks" in " ".join(warnings).lower()


def test_two_known_points_cannot_show_their_numbers_swapped(tmp_path):
    trial, log = Trial(0), Log()
    trial.ring("AB")
    trial.z["S"] = ORIGIN
    trial.sight("S", "AB", "AB")
    run("fieldbook", log, FIELD_BOOK=trial.book(tmp_path), CONTROL=trial.control("AB"), SCALE=1)
    assert "A, B alone, which would not show their numbers swapped" in log
