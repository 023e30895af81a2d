import pytest

from krovak_toolbox.core.cadastre.plan.buildings import read_building
from krovak_toolbox.core.errors import KrovakError


@pytest.mark.parametrize("text", ["st. 15 = č.p., rod.dům", "St.15=1;7", "st 15 = CP, rod. dum"])
def test_a_building_is_given_in_words_or_codes(text):
    building = read_building(text, "typed")
    assert (building.number, building.words) == ("st. 15", "č.p., rod.dům")


@pytest.mark.parametrize(("text", "cause"), [("st. 15", "as in"), ("5 = 7, vila", "7 rod.dům")])
def test_a_bad_line_is_refused_with_the_choices(text, cause):
    with pytest.raises(KrovakError, match=f"typed: .*{cause}"):
        read_building(text, "typed")
