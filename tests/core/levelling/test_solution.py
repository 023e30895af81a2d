from math import sqrt

import numpy as np
import pytest

from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.findings import Location, Severity
from krovak_toolbox.core.formats.levels import read_levels
from krovak_toolbox.core.levelling.closures import kilometre_deviation
from krovak_toolbox.core.levelling.network import adjust_runs, network_of
from krovak_toolbox.core.levelling.solution import LevellingSolution, Settings
from krovak_toolbox.core.plane.places import Point
from krovak_toolbox.core.points.numbers import Numbering
from krovak_toolbox.core.points.register import PointRegister
from krovak_toolbox.core.rules.levelling import Limit
from made_levels import RUN, gsi

BACK = [("B", 1.0, "1", 1.2, 50.0), ("1", 1.0, "A", 1.304, 50.0)]


FAULT, WARNING = Severity.FAULT, Severity.WARNING


def told(solution, severity):
    return [finding.text for finding in solution.findings if finding.severity is severity]


def solve(lines, known=None, limit=0.04, **settings):
    control = PointRegister(Point(name, 0, 0, h) for name, h in (known or {}).items())
    return LevellingSolution(read_levels("day", lines), control, Settings(Limit(limit), **settings))


def balanced(solution, run=0):
    return [height.balanced for height in solution.runs[run].heights]


def leg(start, end, rise, kilometres):
    quarter = 250 * kilometres
    return gsi([(start, 1.5, "1", 1.5, quarter), ("1", 1.5 + rise, end, 1.5, quarter)], start=0)


def test_a_misclosure_is_shared_by_length_or_by_setups():
    by_length, equally = (solve(gsi(end=100.51), by_length=way) for way in (True, False))
    assert balanced(by_length) == pytest.approx([100, 100.8, 100.302, 100.805, 100.51])
    assert balanced(equally)[2:] == pytest.approx([100.3 + 0.01 / 3, 100.8 + 0.02 / 3, 100.51])
    (closure,) = by_length.closures
    assert (closure.misclosure, closure.limit) == pytest.approx((-0.01, 0.04 * sqrt(0.2)))
    assert (told(by_length, FAULT), told(by_length, WARNING), by_length.unchecked()) == ([], [], [])


def test_a_misclosure_over_its_limit_marks_the_heights():
    solution = solve(gsi(end=100.51), limit=0.02)
    assert "-10.00 mm is over the limit of 8.94 mm" in told(solution, FAULT)[0]
    assert [height.ok for height in solution.runs[0].heights] == [None, *[False] * 4]


def test_known_heights_overrule_the_files_and_say_so():
    solution = solve(gsi(end=100.51), {"A": 200.0, "B": 200.504})
    assert balanced(solution)[::4] == pytest.approx([200, 200.504])
    assert [h.measured for h in solution.runs[0].heights][::4] == pytest.approx([200, 200.5])
    assert len(told(solution, WARNING)) == 2
    other_datum = solve(gsi(end=100.51), {"A": 200.0})
    assert (other_datum.closures, other_datum.unchecked()) == ([], ["1"])
    assert "neither was that of the end" in told(other_datum, WARNING)[1]


def test_a_round_start_yields_to_a_known_end_far_from_it():
    assert balanced(solve(gsi(), {"B": 250.0}))[0] == pytest.approx(249.5)
    assert balanced(solve(gsi(), {"B": 100.51}))[0] == 100


def test_a_loop_closes_on_itself_also_under_the_instruments_own_number():
    for name, end in (("A", None), ("31", 100.0)):
        lines = gsi([RUN[0], ("1", 1.0, name, 1.304, 20.0)], end=end)
        solution = solve(lines, {"A": 300.0, "31": 288.0})
        assert balanced(solution) == pytest.approx([300, 300.8, 300.302, 300])


def test_a_turning_points_number_is_a_benchmarks_only_when_named():
    known = {"A": 100.0, "2": 100.806, "B": 100.5}
    plain, named = solve(gsi(), known), solve(gsi(), known, benchmarks=("2", "9"))
    assert balanced(plain)[3] == pytest.approx(100.8)
    assert "turning points: 2." in told(plain, WARNING)[0]
    assert [one.misclosure for one in named.closures] == pytest.approx([-0.006, 0.006])
    assert told(named, WARNING) == ["Benchmarks that no run has: 9"]


def test_a_typed_book_goes_on_from_an_earlier_run_and_takes_a_length():
    lines = ["point back fore height", "A 1.5 - 200", "- 1.5 1 -", "B - 1 201.01", "C 1 -", "D - 2"]
    solution = solve([*lines, "B 1 -", "E - 3"])
    assert balanced(solution) == pytest.approx([200, 200.505, 201.01])
    assert (balanced(solution, 1), balanced(solution, 2)) == ([0, -1], [201.01, 199.01])
    assert solution.unchecked() == ["1", "2", "3"]
    assert "count from 0 at C" in told(solution, WARNING)[1]
    assert solve(lines[:4], length=250).closures[0].limit == pytest.approx(0.02)
    with pytest.raises(KrovakError, match="LENGTH"):
        solve(lines, length=250)


def test_there_and_back_are_compared():
    solution = solve(gsi() + gsi(BACK, start=100.5))
    (repeat,) = solution.repeats
    assert (repeat.misclosure, repeat.ok) == (pytest.approx(-0.004), True)
    assert kilometre_deviation(solution.repeats) == pytest.approx(0.002 / sqrt(0.2))
    assert solution.unchecked() == []
    assert "from run 1 by -4.00 mm" in told(solve(gsi() + gsi(BACK), limit=0.005), FAULT)[0]


def test_double_readings_that_differ_are_told():
    lines = ["point,back,fore,fore2,back2", "A,1.5000,,,1.5004", "B,,1.2001,1.1999,"]
    assert "0.60 mm apart" in told(solve(lines, station_limit=0.0005), FAULT)[0]
    assert told(solve(lines, station_limit=0.0006), FAULT) == []


def test_a_junction_is_the_weighted_mean_of_its_runs():
    legs = [("A", 1.0, 1), ("B", 0.506, 2), ("C", -0.997, 0.5)]
    lines = [line for start, rise, km in legs for line in leg(start, "U", rise, km)]
    solution = solve(lines, {"A": 100.0, "B": 100.5, "C": 102.0})
    result = adjust_runs(solution, network_of(solution, 0.005), lambda _: None)
    heights, weights = np.array([101, 101.006, 101.003]), np.array([1, 0.5, 2])
    mean = heights @ weights / 3.5
    m0 = sqrt((heights - mean) ** 2 @ weights / 2)
    assert balanced(solution) == pytest.approx([100, 100 + (mean - 101) / 2, mean], abs=1e-7)
    assert (result.freedom, result.m0) == (2, pytest.approx(1000 * m0))
    assert solution.runs[2].chain[-1].sigma == pytest.approx(m0 / sqrt(3.5))
    assert solution.unchecked() == []


def test_a_part_without_a_known_point_holds_its_first_start():
    lines = leg("A", "B", 1, 1) + leg("B", "A", -1.004, 1) + leg("C", "C", 0.002, 1)
    solution = solve(lines)
    adjust_runs(solution, network_of(solution, 0.005), lambda _: None)
    assert [balanced(solution, run)[-1] for run in range(3)] == pytest.approx([1.002, 0, 0])
    assert balanced(solution, 2)[1] == pytest.approx(-0.001)
    assert [text[-11:] for text in told(solution, WARNING)] == ["A = 0.0000.", "C = 0.0000."]


def test_a_fault_says_where_it_is():
    (fault,) = solve(gsi() + gsi(BACK, start=100.5), limit=0.005).findings
    assert (fault.subject, fault.location) == ("A", Location("day", (15, 20)))
    assert fault.other_locations == (Location("day", (2, 12)),)


@pytest.mark.parametrize("known", ["15", "247-15", "002470015", "610372002470015"])
@pytest.mark.parametrize("written", ["15", "247-15", "002470015", "610372002470015"])
def test_a_benchmark_answers_to_every_spelling_of_its_number(written, known):
    rows = ["point,back,fore,height", "A,1.5,,200", f"{written},1.5,1,", "B,,1,"]
    rows += ["247-15,1,,", "C,,2,"]
    control = PointRegister([Point(known, 0, 0, 200.502)], "job", Numbering("610372", 247))
    settings = Settings(Limit(0.04), benchmarks=("002470015",) if written == "15" else ())
    solution = LevellingSolution(read_levels("day", rows), control, settings)
    assert balanced(solution) == pytest.approx([200, 200.502, 201.002])
    assert balanced(solution, 1) == pytest.approx([200.502, 199.502])
    assert told(solution, FAULT) == []


@pytest.mark.parametrize(
    ("order", "limit"), [(None, 20), ("I", 2.75), ("II", 3.125), ("III", 3.5), ("IV", 4.5)]
)
def test_the_order_of_two_benchmarks_limits_the_closure_between_them(order, limit):
    solution = solve(leg("A", "B", 1.0033, 0.25), {"A": 0, "B": 1}, order=order, is_stabilised=True)
    (closure,) = solution.closures
    assert closure.limit == pytest.approx(limit / 1000) and closure.ok is (limit > 3.3)


def test_two_runs_there_and_back_are_tested_by_the_length_of_one():
    lines = leg("A", "B", 1.0, 1) + leg("B", "A", -1.03, 1)
    assert any("allows only 20.00 mm" in text for text in told(solve(lines), WARNING))
    (repeat,) = solve(lines, is_stabilised=True).repeats
    assert (repeat.limit, repeat.ok) == (pytest.approx(0.02), False)
    assert solve(lines, limit=0.01, is_stabilised=True).repeats[0].limit == pytest.approx(0.01)
