import pytest

from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.plane.places import Point
from krovak_toolbox.core.survey.staked.deviations import DesignComparison, SiteTolerances
from krovak_toolbox.core.survey.staked.matching import StakedPairs

Y, X = 742530.0, 1042000.0


def compared(dy, dx, h, *tolerances, design_h=228.5):
    pair = Point("1", Y, X, design_h), Point("1", Y + dy, X + dx, h)
    result = DesignComparison(StakedPairs([pair]), SiteTolerances(*tolerances))
    return result, " ".join(finding.text for finding in result.findings())


def test_a_deviation_that_equals_its_tolerance_passes():
    assert compared(0.012, -0.016, 228.51, 0.02, 0.01)[0].passed


def test_a_narrow_failure_shows_its_tenths_of_a_millimetre():
    result, told = compared(0.02, 0.003, 228.511, 0.02, 0.01)
    assert not result.passed
    assert "0.0202 m from its designed position. The tolerance is 0.0200 m" in told
    assert "0.0110 m too high" in told


@pytest.mark.parametrize(("h", "design_h"), [(None, 228.5), (228.5, None), (None, None)])
def test_a_missing_height_does_not_pass(h, design_h):
    result, told = compared(0, 0, h, 0.02, 0.01, design_h=design_h)
    assert (result.passed, result.points[0].passed, result.failed) == (False, None, [])
    assert "cannot pass" in told
    assert compared(0.1, 0, h, 0.02, 0.01, design_h=design_h)[0].points[0].passed is False
    assert compared(0, 0, h, 0.02, design_h=design_h)[0].passed


def test_heights_that_are_not_judged_are_told():
    result, told = compared(0, 0, 228.1, 0.02)
    assert result.passed
    assert "at the point 1, by -0.400 m" in told


def test_tolerances_are_positive_metres():
    assert "millimetres" in compared(0, 0, None, 20)[1]
    for tolerances in ((0,), (0.02, 0), (0.02, -1)):
        with pytest.raises(KrovakError, match="positive"):
            SiteTolerances(*tolerances)
