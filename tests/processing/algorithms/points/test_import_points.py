import pytest

from point_lists import LISTS, imported, table
from qgis_support import Log, coordinates, refusal, values

A, B = ("1", 745816.66, 1058163.76), ("2", 745819.44, 1058166.23)


def test_every_same_list_equals_the_clean_one():
    clean = imported(LISTS / "clean.txt")
    assert table(clean) == [
        ("000914250030", 748446.86, 1040369.15, 362.41, None, "věž kostela"),
        ("4001", 745816.66, 1058163.76, None, None, "hřeb"),
        ("2/8A", 745819.44, 1058166.23, 339.87, None, None),
    ]
    assert tuple(coordinates(clean)[0]) == (-748446.86, -1040369.15)
    for path in LISTS.glob("same_*"):
        log = Log()
        same = imported(path, log)
        assert (table(same), same.crs().authid(), log.warnings) == (
            table(clean),
            "EPSG:5514",
            [],
        ), path


@pytest.mark.parametrize(
    ("text", "rest"),
    [
        (
            "1 745816,66 1058163,76 340,5 3 roh budovy\r2 745819,44 1058166,23 3\r",
            [(340.5, 3, "roh budovy"), (None, 3, None)],
        ),
        (
            "1 745 816,66 1 058 163,76 1 340,50\n2 745 819,44 1 058 166,23 340,5 plot",
            [(1340.5, None, None), (340.5, None, "plot")],
        ),
        (
            "Zakázka 610372, 12. 3. 2024\n=====\nBod Y X\n1 745816.66 1058163.76\n# 9 745819 "
            "1058166\nBod Y X\n2 745819.44 1058166.23",
            None,
        ),
        ('1,"745816,66","1058163,76"\n2,"745819,44","1058166,23"', None),
        ("1, 745816.66, 1058163.76\n2, 745819.44, 1058166.23", None),
        ("1|-1058163.76|-745816.66|\n2|-1058166.23|-745819.44|", None),
        ("1\t\t745816.66\t1058163.76\n2\t745819.44\t\t1058166.23", None),
        ("745816.66 1058163.76\n745819.44 1058166.23", None),
        (
            "sep=;\nY;X;popis;Číslo bodu;KK\n745816,66;1058163,76;12;1;3\n745819,44;1058166,23;;2;",
            [(None, 3, "12"), (None, None, None)],
        ),
        (
            '1;745.816,66;1.058.163,76;3;a;b\n="2";745.819,44;1.058.166,23;8',
            [(None, 3, "a b"), (None, 8, None)],
        ),
    ],
)
def test_lists_as_people_save_them(saved, text, rest):
    rest = rest or [(None, None, None)] * 2
    assert table(imported(saved(text))) == [(*A, *rest[0]), (*B, *rest[1])]


@pytest.mark.parametrize(
    "encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1250", "iso8859-2", "cp852"]
)
@pytest.mark.parametrize("note", ["věž kostela", "šachta Ľubľana", "žlab příkopu"])
def test_every_usual_encoding_is_found(saved, encoding, note):
    assert values(imported(saved(f"1 745816.66 1058163.76 {note}\n", encoding)), "note") == [note]


@pytest.mark.parametrize(
    "position",
    [
        "50.104083333 14.338138889",
        "14,338138889;50,104083333",
        "50°6'14.7\"N 14°20'17.3\"E",
        "E14° 20′ 17,3″ N50° 06′ 14,7″",
        "50 06 14.7 14 20 17.3",
        "50;6;14,7;14;20;17,3",
        "50:06:14.7 14:20:17.3",
        "50°06.245' 14°20.28833333'",
    ],
)
def test_latitude_and_longitude_are_read_in_any_notation(saved, position):
    mark = ";" if ";" in position else " "
    result = imported(saved(mark.join(["A1", position, "300,5", "roh"])))
    assert (result.crs().authid(), table(result)) == (
        "EPSG:4258",
        [("A1", None, None, 300.5, None, "roh")],
    )
    assert coordinates(result)[0] == pytest.approx((14.338138889, 50.104083333), abs=1e-8)


def test_other_systems_are_found_and_overrides_hold(saved):
    local = imported(saved("1 8.00 3.00 0.00 3\n2 -4.00 4.50 1.25 3"))
    assert (local.crs().isValid(), table(local)[1]) == (False, ("2", -4, 4.5, 1.25, 3, None))
    assert table(imported(saved("bod;X;Y\n1;10,5;20,5")))[0][:3] == ("1", 20.5, 10.5)
    assert table(imported(saved("1 10 20 5"), AXES="X Y"))[0][:4] == ("1", 20, 10, 5)
    assert table(imported(saved("7;a;10;20;5"), COLUMNS="- point x y note"))[0] == (
        "a",
        20,
        10,
        None,
        None,
        "5",
    )
    assert "degrees or local" in refusal("importpoints", INPUT=saved("1 50.12 14.30"))
    assert table(imported(saved("1 50.12 14.30"), LOCAL=True))[0][1:3] == (50.12, 14.3)
    assert imported(saved("1 5745816.66 6058163.76")).crs().authid() == "EPSG:5516"
    assert tuple(coordinates(imported(saved("1 5550392 452666"), CRS="EPSG:32633"))[0]) == (
        452666,
        5550392,
    )
    assert table(imported(saved("0009 1425 0030 748446.86 1040369.15")))[0][0] == "000914250030"


DEGREES = (14.42112345, 50.08712345)


@pytest.mark.parametrize(
    "text",
    [
        "15 50.08712345 14.42112345 245.1",
        "15 14.42112345 50.08712345 245.1",
        "point;sats;lat;lon;h\n15;14;50.08712345;14.42112345;245.1",
        "15,50.08712345,N,14.42112345,E,245.1",
        "15 50 05.227407 14 25.267407 245.1",
        "15|50|05|13.64442|14|25|16.04442|245.1",
        "15 5.008712345E+01 14.42112345 245.1",
    ],
)
def test_a_whole_number_is_no_part_of_the_position(saved, text):
    result = imported(saved(text))
    assert (values(result, "point"), values(result, "h")) == (["15"], [245.1])
    assert coordinates(result)[0] == pytest.approx(DEGREES, abs=1e-9)


@pytest.mark.parametrize(
    ("text", "height"),
    [
        ("Bod;Y;X;Výška antény;Výška\n1;745816.66;1058163.76;2.00;339.87", 339.87),
        ("Bod;H el;Y;X;H Bpv\n1;385.5;745816.66;1058163.76;339.87", 339.87),
        ("Bod;Y;X;Nadm. výška\n1;745816.66;1058163.76;339.87", 339.87),
        ("Bod Y X Kód Z\n1 745816.66 1058163.76 12 339.87", 339.87),
        ("Bod Y X Kód\n1 745816.66 1058163.76 301", None),
        ("Poř Bod Y X Z\n7 1 745816.66 1058163.76 339.87m", 339.87),
        ("Bod Y X mp Z\n1 745816.66 1058163.76 0.02 339.87", 339.87),
        ("Bod Y X kv Z\n1 745816.66 1058163.76 2 339.87", 339.87),
        ("Y X Bod\n745816.66 1058163.76 1", None),
        ("Bod Y X H\n1 745816.66 1058163.76 5", 5),
        ("Bod;Y;X;Výška tyče;Bpv\n1;745816.66;1058163.76;2.00;339.87", 339.87),
        ("| 1 | 745816.66 | 1058163.76 | 339.87 |", 339.87),
        ("1\t745816.66\t1058163.76\t\t339.87", 339.87),
        ("1,745816,66,1058163,76,339,87", 339.87),
        ("1, 745816,66, 1058163,76, 339,87\nMěřítko: 0.999901\n1 bod celkem", 339.87),
    ],
)
def test_the_right_columns_are_taken(saved, text, height):
    assert [row[:4] for row in table(imported(saved(text)))] == [(*A, height)]


def test_local_lists_keep_their_columns(saved):
    rows = "1 1000.00 5000.00 100.00\n2 1010.50 5000.20 101.00\n3 1010.50 5020.20 102.00"
    first = ("1", 1000, 5000, 100)
    assert "line 2" in refusal("importpoints", INPUT=saved(rows.replace("2 1010", "2 1O10")))
    assert table(imported(saved("Měřeno dne 12. 5. 2024\n" + rows), SKIP_LINES=0))[-3][:4] == first
    assert table(imported(saved("1 1 000,00 5 000,00 100,00")))[0][:4] == first
    assert table(imported(saved("1000.00 5000.00 100.00\n1010.5 5000.2 101.00")))[0][:4] == first
    for header in ("č. b. Y X Z", "Point ID Y X Z", "Číslo měř. bodu Y X Z", "Y X Z"):
        assert table(imported(saved(f"{header}\n{rows}")))[0][:4] == first
    assert table(imported(saved(f"X Y Z\n{rows}")))[0][:3] == ("1", 5000, 1000)
    assert table(imported(saved("1 30.4561 15.3451 49.8121")))[0][1:3] == (30.4561, 15.3451)
    assert table(imported(saved("1;1079.60;5047.08;3")))[0][3:5] == (None, 3)
    assert table(imported(saved("500001 1058163.76 745816.66 9.39")))[0][:3] == ("500001", *A[1:])
    assert "Set COLUMNS" in refusal("importpoints", INPUT=saved("1 12 100.50 200.50 3.00"))
    assert table(imported(saved("1 100.000 20.000 50.1234")))[0][1:3] == (100, 20)
