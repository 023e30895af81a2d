from math import pi

import pytest

from krovak_toolbox.core.findings import Severity
from krovak_toolbox.core.plane.places import Point
from krovak_toolbox.core.points.register import PointRegister
from krovak_toolbox.core.rules.applied import AppliedRules
from krovak_toolbox.core.rules.checks import failures_of
from krovak_toolbox.core.rules.decrees import CZ_2013, SK_2009
from krovak_toolbox.core.survey.observations import Observation, Setup
from krovak_toolbox.core.survey.stations.book_solution import solve_book
from krovak_toolbox.core.survey.stations.review import BookReview, remeasured_points

CONTROL = PointRegister([Point("A", 0, 0), Point("B", 0, 100), Point("7", 20.3, 0)], "control")
CZECH, SLOVAK = AppliedRules(CZ_2013, 3), AppliedRules(SK_2009, 1)


def solved(*details, more=()):
    """From A, oriented on B. Each detail is a number and its distance along +Y."""
    sights = [Observation(2, "B", 0, horizontal=100, is_orientation=True)]
    for line, (number, length) in enumerate(details, 3):
        sights.append(Observation(line, number, pi / 2, horizontal=length, is_orientation=False))
    return solve_book([Setup(1, "A", None, sights), *more], CONTROL, CZ_2013, lambda _: 1.0)


def test_repeats_and_known_points_are_judged_by_the_rules_that_are_passed():
    solution = solved(("1", 10), ("1", 10.3), ("7", 20))
    assert failures_of(BookReview(solution, CZECH).checks()) == []
    review = BookReview(solution, SLOVAK)
    assert [fault.location.lines for fault in failures_of(review.checks())] == [(5,), (3, 4)]
    assert [(point.number, point.y) for point in review.new_points] == [("1", pytest.approx(10.15))]
    assert review.check_points() == ["7"]
    assert [(point.number, point.y) for point in remeasured_points(solution, CONTROL)] == [
        ("7", 20)
    ]


def test_what_failed_is_a_fault_on_its_lines():
    lost = Setup(9, "X", None, [Observation(10, "Y", 0, horizontal=5)])
    findings = BookReview(solved(("1", 10), ("1", 15), more=[lost]), CZECH).findings()
    assert [
        (finding.severity, finding.subject, finding.location.lines) for finding in findings
    ] == [
        (Severity.FAULT, "X", (10,)),
        (Severity.FAULT, "", (3, 4)),
    ]


def test_the_redundancy_counts_the_station_and_the_polar_points():
    entries = BookReview(solved(("1", 10), ("1", 10.3), ("2", 30)), CZECH).redundancy()
    assert [(entry.spare, bool(entry.alarm)) for entry in entries] == [
        (1, True),
        (0, False),
        (2, False),
    ]
