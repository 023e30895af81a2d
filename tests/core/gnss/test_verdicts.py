from dataclasses import replace
from datetime import datetime, timedelta, timezone

import numpy as np
import pytest

from krovak_toolbox.core.gnss.independence import PERIODS, repeating_systems
from krovak_toolbox.core.gnss.limits import GnssLimits
from krovak_toolbox.core.gnss.measurement import SYSTEMS, Measurement, SolutionType
from krovak_toolbox.core.gnss.times import from_civil_clock, from_gps_clock
from krovak_toolbox.core.gnss.verdicts import Placed, Verdict, judge
from krovak_toolbox.core.rules.decrees import CZ_2013, SK_2009

START = datetime(2026, 5, 20, 7, tzinfo=timezone.utc)
PASSED, UNKNOWN, SINGLE, FAILED = Verdict


def result(minutes=0, off=0.0, h=300.0, seconds=0, **values):
    start = START + timedelta(minutes=minutes)
    sound = Measurement("day", minutes + 1, solution=SolutionType.FIXED, records=5, pdop=2.0)
    timed = replace(sound, start=start, end=start + timedelta(seconds=seconds))
    return Placed(replace(timed, **values), complex(1_044_000 + off, 742_000), h)


def verdict(*results, **limits):
    return judge(results, GnssLimits(**{"rules": CZ_2013, **limits})).verdict


@pytest.mark.parametrize(
    ("gap", "dop", "gps_only", "all_four", "cause"),
    [
        ("1:00", 2, FAILED, FAILED, "not over an hour"),
        ("1:01", 2, PASSED, PASSED, ""),
        ("2:30", 8, FAILED, FAILED, "DOP over 7"),
        ("22:00", 2, PASSED, FAILED, "of GLONASS stand"),
        ("24:00", 2, FAILED, FAILED, "of GPS stand"),
        ("26:00", 2, PASSED, FAILED, "of BeiDou stand"),
        ("28:00", 2, PASSED, FAILED, "of Galileo stand"),
        ("30:00", 2, PASSED, PASSED, ""),
    ],
)
def test_the_table_of_time_gaps(gap, dop, gps_only, all_four, cause):
    hours, minutes = map(int, gap.split(":"))
    pair = [result(pdop=dop), result(hours * 60 + minutes, pdop=dop)]
    recorded = [Placed(replace(r.measurement, systems=("GPS",)), r.place, r.h) for r in pair]
    assert verdict(*recorded) is verdict(*pair, systems=("GPS",)) is gps_only
    assert verdict(*pair) is verdict(*pair[::-1]) is all_four
    assert cause in " ".join(judge(pair, GnssLimits(CZ_2013)).reasons)


def test_the_windows_agree_with_a_search_of_every_period():
    random = np.random.default_rng(18)
    for shortest, length in zip(random.uniform(0, 500, 500), random.exponential(0.5, 500)):
        instants = np.linspace(shortest, shortest + length, 200)[:, None]
        expected = [s for s in SYSTEMS if abs(instants - PERIODS[s] * np.arange(30)).min() <= 1]
        assert repeating_systems((shortest, shortest + length), SYSTEMS, 1) == expected


def test_every_instant_of_a_measurement_counts():
    assert verdict(result(seconds=90), result(61)) is FAILED
    assert verdict(result(), result(21 * 60 + 29)) is PASSED
    assert verdict(result(), result(21 * 60 + 29, seconds=90)) is FAILED


@pytest.mark.parametrize(
    ("first", "second", "minutes", "expected"),
    [
        ({"pdop": 8}, {"pdop": 7.0}, 150, PASSED),
        ({"pdop": 8}, {"pdop": 6, "gdop": 7.1}, 180, FAILED),
        ({"pdop": 8}, {"pdop": 8}, 181, PASSED),
        ({"pdop": None}, {"pdop": None}, 150, UNKNOWN),
        ({"pdop": None}, {"pdop": 8}, 150, UNKNOWN),
        ({"pdop": None}, {}, 150, PASSED),
        ({"records": 4}, {}, 90, FAILED),
        ({"records": None}, {}, 90, UNKNOWN),
        ({"records": None}, {}, 30, FAILED),
        ({"solution": SolutionType.FLOAT}, {}, 90, FAILED),
        ({"solution": None}, {}, 90, UNKNOWN),
        ({"time_doubt": 90}, {}, 61, UNKNOWN),
        ({"time_doubt": 90, "pdop": 2}, {}, 62, PASSED),
        ({"start": None}, {}, 90, UNKNOWN),
    ],
)
def test_pairs(first, second, minutes, expected):
    judged = judge([result(**first), result(minutes, **second)], GnssLimits(CZ_2013))
    assert judged.verdict is expected
    assert judged.reasons or (expected is PASSED and first["pdop"])


def test_a_single_measurement_needs_another_check_unless_it_is_unfit():
    assert verdict(result()) is verdict(result(records=None, solution=None, start=None)) is SINGLE
    assert verdict(result(solution=SolutionType.FLOAT)) is verdict(result(records=1)) is FAILED


@pytest.mark.parametrize(
    ("limits", "largest"),
    [
        ({}, 0.56),
        ({"is_control": True}, 0.24),
        ({"own_position": 0.05}, 0.05),
        ({"own_position": 5}, 0.56),
        ({"rules": SK_2009, "own_gap": 0.5}, 0.14),
        ({"rules": SK_2009, "own_gap": 0.5, "own_position": 0.2}, 0.2),
    ],
)
def test_the_limit_of_the_difference(limits, largest):
    assert verdict(result(), result(90, largest), **limits) is PASSED
    over = judge(
        [result(), result(90, largest + 0.001)], GnssLimits(**{"rules": CZ_2013, **limits})
    )
    assert (over.verdict, over.used, over.in_doubt) == (FAILED, [0], True)


def test_an_unfit_result_stays_out_of_the_mean():
    floating = result(30, 3.0, solution=SolutionType.FLOAT)
    judged = judge([result(), floating, result(40), result(90)], GnssLimits(CZ_2013))
    assert (judged.verdict, judged.used, judged.gap) == (PASSED, [0, 2, 3], 1.5)
    assert judged.reasons == ["Line 31: the solution is not fixed but float."]
    assert judge([floating, result(200)], GnssLimits(CZ_2013)).used == [1]
    assert judge([floating], GnssLimits(CZ_2013)).in_doubt


def test_in_slovakia_the_user_sets_the_gap_and_the_limits():
    pair = result(records=1, pdop=5), result(20, h=300.08)
    assert verdict(*pair, rules=SK_2009) is UNKNOWN
    slovak = {"rules": SK_2009, "own_gap": 20 / 60}
    assert verdict(*pair, **slovak) is PASSED
    for tighter in ({"own_gap": 0.5}, {"own_dop": 4}, {"own_records": 2}, {"own_height": 0.07}):
        assert verdict(*pair, **{**slovak, **tighter}) is FAILED
    assert verdict(pair[0], result(20, h=None), own_height=0.07, **slovak) is UNKNOWN
    assert verdict(result(), result(30), own_gap=0.25) is FAILED  # no way round the Czech rule


def test_clocks():
    night = [from_civil_clock(datetime(2026, 10, 25, hour, 30)) for hour in (1, 3)]
    assert night[1] - night[0] == timedelta(hours=3)
    spring = [from_civil_clock(datetime(2024, 3, 31, hour)).utcoffset() for hour in (1, 3)]
    assert spring == [timedelta(hours=1), timedelta(hours=2)]
    readings = [START.replace(year=year) for year in (2014, 2016, 2026)]
    assert [(at - from_gps_clock(at)).seconds for at in readings] == [16, 17, 18]
