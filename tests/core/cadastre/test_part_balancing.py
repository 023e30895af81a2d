import pytest

from krovak_toolbox.core.cadastre.part_balancing import DrawnPart, PartBalancer
from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.rules.decrees import CZ_2013, SK_2009
from made_parcels import MapRules


def part(exact, registered, old="a", **facts):
    return DrawnPart(f"{exact} m²", exact, round(exact), registered, old, **facts)


def balanced(parts, rules=CZ_2013, code=8, may_merge=False):
    return PartBalancer(MapRules(rules, code), "layer", may_merge).balance(parts)


def test_a_part_with_the_area_code_2_takes_no_share():
    parts = [part(600, 1030), part(300, 1030), part(100, 1030, area_code=2)]
    (group,), findings = balanced(parts)
    assert [part.share for part in parts] == [20, 10, 0]
    assert (group.title, group.closure.misclosure, findings) == ("Parcel a", 30, [])


@pytest.mark.parametrize(("rules", "is_by_code"), [(CZ_2013, True), (SK_2009, False)])
def test_only_limits_by_code_double_and_bind_each_part(rules, is_by_code):
    parts = [part(300, 601, old, owner="7") for old in "aabb"]
    balancer = PartBalancer(MapRules(rules, 3), "layer", may_merge=True)
    groups, _ = balancer.balance(parts)
    assert groups[0].closure.is_doubled == is_by_code
    assert (parts[0].balanced.own_limit is not None) == is_by_code
    assert balancer.count_assumed(groups) == is_by_code


def test_a_new_parcel_that_differs_from_its_surveyed_parts_is_named():
    facts = {"new_parcel": "st. 1", "area_code": 2, "old_area_code": 2, "place": 5j}
    _, (warning,) = balanced([part(5.4, 5, old, **facts) for old in "ab"], may_merge=True)
    assert (warning.subject, warning.location.place) == ("st. 1", 5j)
    assert "has 11 m², which is +1 m²" in warning.text


def test_all_bad_parcels_are_refused_at_once():
    parts = [part(10, 10.5), part(10, 10, "b", fault="It is empty."), part(10, 10, "c")]
    with pytest.raises(KrovakError, match=r"Parcel a: The registered.*\nParcel b: .*empty\.$"):
        balanced(parts)
