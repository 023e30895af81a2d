import pytest

from krovak_toolbox.core.cadastre.exchange import Exchange, VfkRow
from krovak_toolbox.core.cadastre.papers import details
from krovak_toolbox.core.errors import KrovakError


def read(text):
    return details.read_details(text.splitlines(), "DETAILS")


def test_details_come_back_as_they_were_written():
    values = {"firm": "A = B s.r.o.", "address": "Dlouhá 1\nPraha", "letter": "b"}
    assert read(details.details_text(values)) == values
    assert read("\ufeff Firm=A\u00a0a.s.\r\n\nletter = B\nverifier =") == {
        "firm": "A a.s.",
        "letter": "b",
        "verifier": "",
    }


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("firm = A\nfrim = B", "line 2: “frim” is not a known detail.*firm, address, surveyor"),
        ("just words", "“just words” is not a known detail"),
        ("firm = A\nfirm = B", "given twice"),
        ("title_sheets = 12/3 1097", "a colon"),
        ("letter = ../x", "one letter"),
        ("informed = A B, 855230/1234", "birth number"),
        ("A B 855230/1234", "birth number"),
    ],
)
def test_a_bad_line_is_refused_by_its_number(text, said):
    with pytest.raises(KrovakError, match=said) as refusal:
        read(text)
    assert "855230" not in str(refusal.value)


def test_a_number_of_a_verification_is_no_birth_number():
    assert read("verification_number = 100101/2026") == {"verification_number": "100101/2026"}


def test_the_stored_form_of_version_1_is_read_and_keeps_nothing_of_one_plan():
    written = '{"version": 1, "details": {"firm": "Geo", "verifier_number": "12"}}'
    values = {"firm": "Geo", "verifier_number": "12"}
    assert details.stored_details({**values, "informed": "A B"}) == written
    assert details.details_from_stored(written) == values
    assert details.details_from_stored("") == {}


@pytest.mark.parametrize(
    "text", ["{", "[]", "1", '{"version": 2, "details": {}}', '{"version": 1}']
)
def test_a_damaged_or_later_stored_form_is_not_taken(text):
    assert details.details_from_stored(text) is None


@pytest.mark.parametrize(
    ("typed", "printed"),
    [
        ("2017-05-03", "3. května 2017"),
        ("3.5.2017", "3. května 2017"),
        ("31. 2. 2017",) * 2,
        ("", ""),
    ],
)
def test_a_date_is_put_into_words(typed, printed):
    assert details.date_in_words(typed) == printed


def test_the_place_comes_from_the_code_lists_that_hold_today():
    blocks = {
        "KATUZE": [{"KOD": 7, "OBCE_KOD": 1, "NAZEV": "Lhota"}],
        "OBCE": [
            {"KOD": 1, "OKRESY_KOD": 2, "NAZEV": "Stará", "PLATNOST_DO": "01.01.2000"},
            {"KOD": 1, "OKRESY_KOD": 2, "NAZEV": "Nová"},
        ],
        "MAPLIS": [{"ID": 5, "OZNACENI_MAPOVEHO_LISTU": "DKM"}],
        "PAR": [{"ID": 9, "MAPLIS_KOD": 5}, {"ID": 10, "MAPLIS_KOD": 5}],
    }
    rows = Exchange(blocks={name: list(map(VfkRow.of, found)) for name, found in blocks.items()})
    assert details.details_in_export(rows, "000007", ["9", "10"]) == {
        "cadastral_area": "Lhota",
        "municipality": "Nová",
        "sheet": "DKM",
    }
