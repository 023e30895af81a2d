import pytest

from krovak_toolbox.core.cadastre.parcels import Parcel
from krovak_toolbox.core.cadastre.reservations import CONFIRMED, Reservations
from krovak_toolbox.core.errors import KrovakError


def test_a_long_list_is_dealt_out_in_texts_that_a_shapefile_holds():
    numbers = {f"7/{n}": n for n in range(1, 200)} | {"st. 9": CONFIRMED, "60/2": 5}
    points = {(5, own): 5 for own in (3, 4, 5, 9)} | {(6, 12): CONFIRMED}
    parcels = [Parcel(str(stem)) for stem in range(1, 61)]
    Reservations(numbers, points).write_into(parcels)
    assert max(len(parcel.reserved) for parcel in parcels) <= 254
    found = Reservations.of(parcels, "")
    assert found == Reservations(numbers, points)
    assert (found.parcels_of(5), found.points_of(5)) == (["7/5", "60/2"], ([3, 4, 5, 9], []))
    assert Reservations.of(parcels[-1:], "").parcels["60/2"] == 5
    assert Reservations.of(parcels, "999902") == Reservations()


def test_a_damaged_text_is_refused():
    with pytest.raises(KrovakError, match="Parcel 7: reserved cannot be “7/3”"):
        Reservations.of([Parcel("7", reserved="7/2:15, 7/3")], "")
