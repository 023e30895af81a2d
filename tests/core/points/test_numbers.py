import random

import pytest

from krovak_toolbox.core.points.numbers import Numbering, compose, number_key, short_forms, split

OURS = Numbering("610372", 247)


def test_full_numbers_split_and_compose_again():
    kinds = {
        "000914240420": ("42", "trigonometric"),
        "000914240421": ("42.1", "associated"),
        "000000914242010": ("201", "densification"),
        "144000000501": ("501", "control"),
        "144000004001": ("4001", "auxiliary"),
        "144000020001": ("1", "detail"),
        "610372001230045": ("45", "detail"),
    }
    for number, (own, kind) in kinds.items():
        parts = split(number)
        assert (parts.own, parts.kind) == (own, kind)
        group = (
            {"sheet": parts.sheet} if parts.sheet else {"area": parts.area, "record": parts.record}
        )
        assert compose(own, digits=len(number), **group) == number


def written_forms(area, record, own):
    nine = f"{record:05}{own:04}"
    return [
        *(nine, f"{record}-{own}", f"{record:05}-{own:04}", f"{record:05} {own:04}"),
        *(area + nine, f"{area}-{record}-{own}", f"{area}-{record:05}-{own:04}"),
        *(
            f"{area} {record:05} {own:04}",
            f"{int(area + nine):,}".replace(",", " "),
            f"{area}{nine}.0",
        ),
    ]


def test_all_forms_of_a_number_are_one_point_and_no_two_points_meet():
    chance, seen = random.Random(24), {}
    for _ in range(300):
        record, own = chance.choice([1, 12, 46, 247, 12345]), chance.choice([1, 15, 358, 4001])
        numbering = Numbering("610372", chance.choice([1, 12, 247, 12345]))
        forms = written_forms("610372", record, own)
        if record == numbering.record:
            forms += [str(own), f"000{own}", f"{own}.0", f"{own},00"]
        (key,) = set(map(numbering.key, forms))
        assert numbering.key(key) == key
        assert seen.setdefault((numbering, key), (record, own)) == (record, own)
        assert {numbering.full(form, False) for form in forms} == {f"610372{record:05}{own:04}"}
        spellings = {spelling.lstrip("0") for spelling in numbering.spellings(chance.choice(forms))}
        assert {form.lstrip("0") for form in forms} <= spellings


@pytest.mark.parametrize(
    ("numbering", "first", "second", "is_same"),
    [
        (OURS, "2470015", "15", True),
        (OURS, "002480015", "15", False),
        (OURS, "610373002470015", "15", False),
        (OURS, "610372000004001", "4001", False),
        (OURS, "12.1", "12", False),
        (OURS, "A-15", "A15", False),
        (OURS, "1 5", "15", False),
        (OURS, "914240420", "000914240420", True),
        (OURS, "914240420", "610372914240420", False),
        (OURS, "100001", "610372000100001", False),
        (Numbering("610372", 12), "120015", "15", True),
        (Numbering("610372", 1), "10015", "15", False),
        (Numbering("", 247), "002470015", "15", True),
        (Numbering("", 247), "610372002470015", "15", False),
        (Numbering("610372"), "46-358", "610372000460358", True),
        (Numbering(), "46-358", "000460358", True),
        (Numbering(), "002470015", "15", False),
    ],
)
def test_which_numbers_are_one_point(numbering, first, second, is_same):
    assert (numbering.key(first) == numbering.key(second)) is is_same


@pytest.mark.parametrize("name", ["", "A", "Ab-12", "1a", "4001.1", "²", "١٢", "1-2-3-4", "-5"])
def test_a_name_is_its_own_key(name):
    assert number_key(name) == OURS.key(name) == name
    assert name in OURS.spellings(name)
    assert OURS.full(name, False) == name


def test_a_given_point_keeps_a_short_number_unless_it_is_auxiliary():
    full = [OURS.full(number, True) for number in ("503", "4001", "247-15")]
    assert full == ["503", "610372002474001", "610372002470015"]


def test_the_short_forms_of_long_numbers():
    assert short_forms("610372000014001") == {"4001", "14001"}
    assert short_forms("610372002470015") == short_forms("247-15") == {"2470015"}
    assert short_forms("144000020001") == {"14400020001"}
    assert short_forms("15") == short_forms("A") == set()
