import zipfile

import pytest

from point_lists import imported, table
from qgis_support import point_layer, run

POINTS = [
    ("000914250030", 748446.86, 1040369.15, 362.41, 3, 'věž; "kostel"'),
    ("2/8", 745816.66, 1058163.76, None, None, "=1+1"),
    ("4001", 745819.44, 1058166.23, None, 4, None),
    ("4002", 745820.0, 1058160.0, None, None, "12 kusů"),
    ("4003", 745821.0, 1058161.0, 300.0, None, "3 stromy"),
]


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("a.txt", {}),
        ("a.csv", {}),
        ("a.csv", {"FORMAT": "CSV", "OUTPUT_ENCODING": "UTF-8"}),
        ("a.xlsx", {}),
        ("a.ods", {}),
    ],
)
def test_export_then_import_gives_the_same_points(tmp_path, name, options):
    number, y, x, h, quality, note = map(list, zip(*POINTS))
    places = [(-(a - 0.005), -(b + 0.0049)) for a, b in zip(y, x)]
    source = point_layer(places, point=number, h=h, quality=quality, note=note)
    run("exportpoints", INPUT=source, OUTPUT=str(tmp_path / name), **options)
    assert table(imported(tmp_path / name)) == POINTS
    if name.endswith("csv"):
        assert b"'=1+1" in (tmp_path / name).read_bytes()
    if name.endswith("ods"):
        assert b"table:formula" not in zipfile.ZipFile(tmp_path / name).read("content.xml")


@pytest.mark.parametrize("name", ["a.xlsx", "a.ods"])
@pytest.mark.parametrize("numbers", [["#1", "2"], ["*2", "#1"], ["#1"], ["!A", "%3"], ["#", "//4"]])
def test_a_first_number_like_a_comment_comes_back_from_a_sheet(tmp_path, name, numbers):
    places = [(-742000.0 - at, -1044000.5) for at in range(len(numbers))]
    run("exportpoints", INPUT=point_layer(places, point=numbers), OUTPUT=str(tmp_path / name))
    assert [row[0] for row in table(imported(tmp_path / name))] == numbers
