import pytest

from krovak_toolbox.core.cadastre.parcels import Parcel
from krovak_toolbox.core.cadastre.plan.computation import make_plan
from krovak_toolbox.core.cadastre.plan.naming import read_request
from krovak_toolbox.core.cadastre.plan.taken_numbers import TakenNumbers
from krovak_toolbox.core.cadastre.plan.task import Task
from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.formats.cadastre.files import read_cadastre
from krovak_toolbox.core.plane.places import Point
from krovak_toolbox.core.points.numbers import Numbering
from made_parcels import line, parcel
from made_vfk import box
from support import REFERENCE, needs_reference

OTHERS = [Parcel(number, cadastre="999901") for number in ("st. 14/1", "st. 14/2", "st. 20", "9")]


def plan(reserved="", typed="", record=194, number="7/1", **options):
    old = parcel(number, box(0, 0, 30, 20), reserved=reserved, last_subdivision=3 * ("/" in number))
    requests = [read_request(typed, "typed")] if typed else []
    numbering, cut = Numbering("", record), line((10, 0), (10, 20))
    return make_plan(Task([old, *OTHERS], [cut], requests=requests, numbering=numbering, **options))


def said(made):
    return " ".join(finding.text for finding in made.findings if "number " in finding.text[:13])


@pytest.mark.parametrize(
    ("number", "reserved", "expected"),
    [
        ("7/1", "7/4:150, 7/5:GP", ["7/1", "7/6"]),
        ("7/1", "7/10:194, 7/9:194, 7/2:150, 8/1:194", ["7/1", "7/9"]),
        ("7/1", "st. 21:194, 30:194", ["7/1", "30"]),
        ("7", "7/1:150, 7/3:194, 7/4:194", ["7/3", "7/4"]),
        ("7", "30:194", ["7", "30"]),
    ],
)
def test_a_records_own_numbers_come_first_and_never_those_of_others(number, reserved, expected):
    assert [new.parcel.number for new in plan(reserved, number=number).new] == expected


def test_a_number_outside_the_reservation_is_named():
    texts = str(plan("st. 21:194").findings)
    assert "not reserved for the survey record 194: 7/4. It has st. 21" in texts
    assert "reserved" not in str(plan("st. 21:194", "7/4 = st. 21").findings)


@pytest.mark.parametrize(
    ("number", "cause"),
    [("st. 21", "survey record 150"), ("7/2", "a confirmed plan"), ("9", "outside this plan")],
)
def test_a_typed_number_of_somebody_else_is_refused(number, cause):
    with pytest.raises(KrovakError, match=cause):
        plan("st. 21:150, 7/2:GP", f"7/4 = {number}")


@pytest.mark.parametrize(
    ("number", "doubt"),
    [
        ("st. 14", "beside st. 14/1, st. 14/2"),
        ("st. 20/1", "beside st. 20,"),
        ("7", "beside 7/1,"),
        ("7/3", "used before"),
        ("st. 15", "used before"),
        ("st. 22", "record 150. Set RECORD"),
    ],
)
def test_a_doubtful_typed_number_is_named(number, doubt):
    assert doubt in said(plan("st. 22:150", f"7/4 = {number}", record=None))
    assert not said(plan("", "7/4 = st. 21")) and not said(plan("", "7/4 = st. 14/3"))


def test_points_take_the_reserved_numbers_and_pass_those_of_a_confirmed_plan():
    def fresh(reserved, **options):
        return [int(c.point.number[-4:]) for c in plan(reserved, **options).corners if c.is_fresh]

    assert fresh("194-5..9:194, 150-1..4:150") == [5, 6]
    assert fresh("194-5..6:194", known=[Point("5", 0, 0), Point("20", 1, 1)]) == [6, 21]
    assert fresh("194-12..12:GP") == [13, 14]


def test_new_parcels_keep_what_is_still_reserved():
    assert plan("7/4:194, 7/5:194, 7/6:150, 8/1:150").new[1].parcel.reserved == "7/5:194, 7/6:150"


@needs_reference
def test_the_reserved_numbers_of_jama_go_only_to_their_records():
    parcels = read_cadastre([REFERENCE / "vfk" / "jama.zip"], pytest.fail).parcels()
    holders = {"1256/17": 133, "1283/1": 122, "1376/5": 81, "1426/6": 134, "1432/1": 139}
    stranger = TakenNumbers(parcels, "693936", 194)
    free = [stranger.take(number) for number in (*holders, "1544/5")]
    assert free == ["1256/18", "1283/3", "1376/7", "1426/7", "1432/3", "1544/6"]
    for number, record in {**holders, "1544/5": 29}.items():
        assert TakenNumbers(parcels, "693936", record).take(number) == number
    assert (
        stranger.reservations.points_of(154)[1] and stranger.reservations.parcels["st. 127"] == 154
    )
