import numpy as np
import pytest

from krovak_toolbox.core.findings import NOWHERE, Severity
from krovak_toolbox.core.geodesy.local_key import Key, fit
from krovak_toolbox.core.survey.key_checks import check_key, key_redundancy

SOURCE = np.random.default_rng(14).uniform(0, 900, (8, 2))
NOISE = np.random.default_rng(13).normal(0, 0.01, (8, 2))
KEY = Key.from_similarity(745000, 1045000, 0.98, -0.1)
NUMBERS = [str(number) for number in range(4001, 4009)]


def checked(source, target, allowed=0.14, kind="similarity"):
    return check_key(fit(kind, source, target), source, target, NUMBERS[: len(source)], allowed)


def test_a_clean_key_has_no_finding_unless_the_rules_are_stricter():
    target = KEY.apply(SOURCE) + NOISE
    assert checked(SOURCE, target).findings == []
    strict = checked(SOURCE, target, allowed=0.001)
    (fault,) = strict.findings
    assert (fault.severity, fault.subject, strict.suspects) == (Severity.FAULT, "", [])
    assert "is over the 0.001 m" in fault.text


def test_a_blunder_is_a_fault_at_its_point():
    target = KEY.apply(SOURCE) + NOISE
    target[5, 0] += 0.3
    checks = checked(SOURCE, target)
    (fault,) = checks.findings
    assert (fault.severity, fault.subject, checks.suspects) == (Severity.FAULT, "4006", [5])
    assert fault.text.startswith("Point 4006 is a likely blunder")
    assert (fault.location.place.imag, fault.location.place.real) == tuple(target[5])


def test_swapped_numbers_are_one_fault_with_both_places():
    target = KEY.apply(SOURCE) + NOISE
    target[[1, 6]] = target[[6, 1]]
    checks = checked(SOURCE, target)
    swap, over_limit = checks.findings
    assert checks.suspects == [1, 6]
    assert "points 4002 and 4007 are probably swapped" in swap.text
    assert [at.place.imag for at in (swap.location, *swap.other_locations)] == [*target[[1, 6], 0]]
    assert "standard error" in over_limit.text


def test_swapped_axes_are_told_first():
    assert "mirrored" in checked(SOURCE[:, ::-1], KEY.apply(SOURCE)).findings[0].text


def test_a_far_point_that_nothing_checks_is_a_warning():
    source = np.array([(0.0, 0.0), (10.0, 0.0), (0.0, 2000.0)])
    target = KEY.apply(source)
    target[2, 0] += 1.0
    checks = checked(source, target)
    (warning,) = checks.findings
    assert (warning.severity, warning.subject, checks.suspects) == (Severity.WARNING, "4003", [])


def test_a_spatial_key_gives_no_place_in_the_plane():
    source = np.random.default_rng(3).uniform(0, 900, (8, 3))
    target = source + np.random.default_rng(4).normal(100, 0.005, source.shape)
    target[2, 2] += 0.3
    (fault,) = checked(source, target, kind="spatial").findings
    assert (fault.subject, fault.location) == ("4003", NOWHERE)


@pytest.mark.parametrize(
    ("count", "kind", "spare", "words"),
    [
        (2, "similarity", 0, ""),
        (2, "congruent", 1, "the distance"),
        (3, "similarity", 2, "the res"),
    ],
)
def test_what_checks_a_key(count, kind, spare, words):
    key = fit(kind, SOURCE[:count], KEY.apply(SOURCE[:count]))
    redundancy = key_redundancy(key, NUMBERS[:count])
    assert (redundancy.spare, bool(redundancy.alarm)) == (spare, spare == 0)
    assert redundancy.checked_by.startswith(words)
