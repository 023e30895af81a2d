import pytest

from krovak_toolbox.core.adjustment.network import Role
from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.points.numbers import Numbering
from krovak_toolbox.core.points.register import PointRegister
from krovak_toolbox.core.survey.networks.holding import DatumChoice
from made_networks import grid

IN_RECORD = PointRegister([], numbering=Numbering("610372", 247))
SPELLINGS = ["15", "247-15", "002470015", "610372002470015"]


def with_role(network, role):
    return [name for name, point in network.points.items() if point.position is role]


@pytest.mark.parametrize("name", SPELLINGS)
@pytest.mark.parametrize("typed", SPELLINGS)
def test_a_listed_point_may_have_any_spelling(name, typed):
    assert DatumChoice(fixed=[typed]).parts_of([name, "7"], IN_RECORD) == ([name], [name], [])
    assert DatumChoice(observed=[typed]).parts_of([name, "7"], IN_RECORD) == (["7"], ["7"], [name])


def test_a_point_of_another_record_is_refused():
    with pytest.raises(KrovakError, match="248-15"):
        DatumChoice(fixed=["248-15"]).parts_of(["15"], IN_RECORD)


def test_details_and_observed_points_hold_only_when_they_are_fixed():
    given = ["1", "2", "3"], IN_RECORD, ["2"], {"3"}
    assert DatumChoice(fixed_heights=["2"]).parts_of(*given) == (["1"], ["2"], ["2"])
    assert DatumChoice(fixed=["2", "3"]).parts_of(*given) == (["2", "3"], ["2", "3"], [])


def test_a_file_keeps_its_datum_unless_another_is_chosen():
    network, _ = grid(9)
    assert DatumChoice().hold_file(network, IN_RECORD) is network
    free = DatumChoice(is_free=True).hold_file(network, IN_RECORD)
    assert with_role(free, Role.DATUM) == ["1", "3", "7", "9"]
    chosen = DatumChoice(fixed=["247-2", "5"]).hold_file(network, IN_RECORD)
    assert with_role(chosen, Role.FIXED) == ["2", "5"]
