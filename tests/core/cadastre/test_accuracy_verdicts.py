import numpy as np
import pytest

from krovak_toolbox.core.cadastre.accuracy_verdicts import accuracy_findings, worst_error
from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.findings import Severity
from krovak_toolbox.core.plane.places import Point
from krovak_toolbox.core.rules.accuracy import AccuracyTest
from krovak_toolbox.core.rules.applied import AppliedRules
from krovak_toolbox.core.rules.decrees import CZ_2013, SK_2009

FIRST, SECOND = Point("1", 0, 0), Point("2", 10, 0, None, 8)


def test_a_distance_over_its_limit_is_named_at_its_middle():
    test = AccuracyTest(np.array([0.5]), np.array([0.3]), None)
    verdict, over = accuracy_findings(test, CZ_2013, [(FIRST, SECOND)])
    assert (verdict.severity, over.subject, over.location.place) == (Severity.FAULT, "1 – 2", 5j)


def test_the_worst_point_counts_and_its_code_must_be_of_the_rules():
    assert worst_error(AppliedRules(CZ_2013, 3), [FIRST, SECOND]) == 1.0
    with pytest.raises(KrovakError, match="Point 1, 2: The quality code 8"):
        worst_error(AppliedRules(SK_2009, 3), [FIRST, SECOND])
