from math import sqrt

import pytest

from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.plane.places import Point
from krovak_toolbox.core.points.numbers import Numbering
from krovak_toolbox.core.points.register import PointRegister
from krovak_toolbox.core.rules.applied import AppliedRules, with_means
from krovak_toolbox.core.rules.decrees import CZ_2013, SK_2009

CZECH, SLOVAK = AppliedRules(CZ_2013, 3), AppliedRules(SK_2009, 1)


@pytest.mark.parametrize(
    ("rules", "codes", "existing", "limit"),
    [
        (CZECH, (None, None), False, 0.56),
        (CZECH, (None, None), True, 0.28 * sqrt(2)),
        (CZECH, (8, 3), True, 2 * sqrt(2)),
        (CZECH, (8, 4), False, 1.04),
        (CZECH, (1, None), False, 0.56),
        (SLOVAK, (None, None), False, 0.14),
        (SLOVAK, (None, None), True, 0.24),
    ],
)
def test_the_limit_follows_the_decree_and_the_codes(rules, codes, existing, limit):
    def compared(apart):
        points = [
            Point("1", 7e5, 1e6, None, codes[0]),
            Point("1", 7e5 + apart, 1e6, None, codes[1]),
        ]
        return rules.compare(points, existing)

    assert compared(0).limit == pytest.approx(limit)
    assert compared(limit).is_within_limit
    assert not compared(limit + 0.001).is_within_limit


def test_two_are_compared_in_their_order_and_more_by_the_furthest():
    first, second, third = Point("1", 0, 0, 10), Point("1", 0.3, -0.4, 9), Point("1", 0, 0, 10.5)
    of_two = CZECH.compare([first, second], True)
    assert (of_two.shift, of_two.rise, of_two.worst) == (-0.4 + 0.3j, -1, 1)
    of_three = CZECH.compare([first, second, third], True)
    assert (of_three.shift, of_three.rise) == pytest.approx((-0.4 + 0.3j, 1.5))


def test_a_point_that_stands_twice_is_averaged_only_within_its_decree():
    points = [Point("002470015", 100, 0), Point("B", 0, 0), Point("15", 100.2, 0)]
    register = PointRegister(points, "list", Numbering("610372", 247))
    averaged, (finding,) = with_means(register, CZECH)
    assert averaged["247-15"].y == pytest.approx(100.1)
    assert "CZ 357/2013" in finding.text
    refused, findings = with_means(register, SLOVAK)
    assert findings == []
    with pytest.raises(KrovakError, match="two different points"):
        refused["247-15"]
