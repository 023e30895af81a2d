"""The limits of a figure's shape bind in Czechia, and are only guards in Slovakia."""

import pytest

from krovak_toolbox.core.findings import Severity
from krovak_toolbox.core.points.numbers import Numbering
from krovak_toolbox.core.rules import checks
from krovak_toolbox.core.rules.decrees import CZ_2002, CZ_2013, SK_2009

OF_SHAPE = [
    checks.intersection_check("1", 0.1),
    checks.ray_check("2", 1001, 1000),
    checks.extension_check("3", 11, 30),
    checks.offset_check("4", 31, 100),
]
CLOSURE = checks.Check("closure", 0.5, 0.1)


@pytest.mark.parametrize("rules", [CZ_2013, CZ_2002])
def test_each_is_a_fault_under_the_czech_rules(rules):
    found = checks.failures_of(checks.under_rules([*OF_SHAPE, CLOSURE], rules))
    assert [finding.severity for finding in found] == [Severity.FAULT] * 5


def test_a_guard_warns_and_never_pushes_a_fault_off_the_top():
    found = checks.failures_of(checks.under_rules([*OF_SHAPE, CLOSURE], SK_2009))
    assert [finding.severity for finding in found] == [Severity.FAULT, *[Severity.WARNING] * 4]


def test_a_slovak_numbering_builds_no_full_number_but_keeps_its_keys():
    czech, slovak = (Numbering.of("801267", "247", is_czech) for is_czech in (True, False))
    assert (czech.full("15", False), slovak.full("15", False)) == ("801267002470015", "15")
    assert [slovak.key(n) for n in ("247-15", "46-358")] == ["15", czech.key("46-358")]
