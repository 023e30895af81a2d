from math import atan2

import pytest

from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.findings import Severity
from krovak_toolbox.core.rules.checks import USUAL_LIMITS
from krovak_toolbox.core.survey.obstacle import Detour, joining_line, prolonged_line
from krovak_toolbox.core.units import GON

RIGHT = 300 * GON


def test_two_sides_at_a_right_angle_give_the_hypotenuse():
    points, findings = Detour("P2K", [30, 40], [RIGHT]).adjusted(USUAL_LIMITS)
    line = joining_line(points, 2)
    assert (line.length, line.start_angle) == pytest.approx((50, atan2(40, 30)))
    assert line.points[2].place == pytest.approx(50)
    assert findings == line.crossings == []


def test_a_prolonged_line_ends_where_the_traverse_comes_back():
    points, _ = Detour("1234", [10, 25, 18], [RIGHT, RIGHT], 100 * GON).adjusted(USUAL_LIMITS)
    line = prolonged_line(points)
    assert (line.length, line.end_angle) == pytest.approx((25, 100 * GON))
    assert [(each.side, each.reach) for each in line.crossings] == [(2, pytest.approx(10))]
    with pytest.raises(KrovakError, match="never comes back"):
        prolonged_line(points[:3])


@pytest.mark.parametrize(
    ("side", "angle", "severity"),
    [(40.02, 300.01, Severity.NOTE), (41, 300, Severity.FAULT), (40, 300.2, Severity.FAULT)],
)
def test_large_closures_of_a_closed_traverse_are_a_fault(side, angle, severity):
    detour = Detour("P2K4", [30, 40, 30, side], [RIGHT] * 3, angle * GON)
    points, (finding,) = detour.adjusted(USUAL_LIMITS)
    assert finding.severity is severity
    assert points[-1].place == pytest.approx(0, abs=1e-9)
