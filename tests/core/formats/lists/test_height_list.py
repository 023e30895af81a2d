import pytest

from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.formats.lists.height_list import read_heights


def read(text):
    return read_heights(text.splitlines(), "h.txt")


@pytest.mark.parametrize(
    "text",
    [
        "4001 228.410\nAb-12 227.63",
        "4001\t228,41\nAb-12\t227,630",
        "4001;228,41;hřeb v obrubníku\nAb-12;227,63;",
        "4001,228.41\nAb-12,227.63,čep",
        '4001,"228,41"\nAb-12,"227,63"',
        "4001, 228,41\nAb-12, 227,63",
        "4001|228.41\nAb-12|227.63",
        "Nivelace 20.5.2026\n# výšky\n4001  228,41  hřeb, 2 m od zdi\n-----\nAb-12  227,63",
        "Číslo bodu  Výška Bpv  Poznámka\n4001 228.41 hřeb\nAb-12 227.63\nCelkem 2",
        "point;H (mm)\n4001;228410\nAb-12;227630",
        "Výška;Bod;Kód\n228,41;4001;3\n227,63;Ab-12;3",
    ],
)
def test_every_way_of_writing_heights_is_read(text):
    found = read(text)
    assert {number: round(h, 6) for _, number, h, _ in found.rows} == {
        "4001": 228.41,
        "Ab-12": 227.63,
    }
    assert not found.faults


@pytest.mark.parametrize(
    "text",
    [
        "1 100.00 200.00\n2 110.00 210.00",
        "1 100,00 200,00",
        "1,100,200",
        "1 100.00 200\n2 110.00",
        "1;100.5;;200.5",
        "100.00 200.00\n110.00 210.00",
        "100,50 200,30",
        "100 200.5\n100.5 250.25",
        "100 200\n110 210",
        "-100 200.50\n100 200.50",
        "742567 1041978.87",
        "Y X\n100 200.50",
        "year;price\n2020;12.5",
        "1 228.41 hřeb 742567.00 1041978.87",
        "point a b H\n1 100.00 200.00 228.41",
        "",
    ],
)
def test_coordinates_and_other_tables_are_not_heights(text):
    assert read(text) is None


def test_a_bad_row_is_named():
    found = read("1 228.41\n2 22B.41\n3 2284100.0\n4 228.50\n5 228.60\nkonec strany")
    assert ([line for line, *_ in found.faults], found.passed_over) == ([2, 3], [6])


def test_an_unknown_unit_is_refused():
    with pytest.raises(KrovakError, match="gon"):
        read("point;H (gon)\n1;228.41")
