import zipfile

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from qgis_support import Log, coordinates, point_layer, records, refusal, run, values
from support import DATA, columns, needs_shared

LISTS = DATA / "pointlists"
A, B = ("1", 745816.66, 1058163.76), ("2", 745819.44, 1058166.23)


@pytest.fixture
def saved(tmp_path):
    def save(content, encoding="utf-8", name="list"):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
        return str(path)

    return save


def imported(path, log=None, **more):
    return run("importpoints", log, INPUT=str(path), **more)["OUTPUT"]


def table(result):
    return [tuple(record.values()) for record in records(result)]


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
    ("name", "cause"),
    [("digit_lost", "digit"), ("letter_in_number", "not a number"), ("one_row_swapped", "swapped")],
)
def test_every_bad_list_names_its_line(name, cause):
    path = str(LISTS / f"bad_{name}.txt")
    message = refusal("importpoints", INPUT=path)
    assert f"bad_{name}.txt, line 2 “4001" in message
    assert cause in message
    results = run("importpoints", INPUT=path, REJECTED="TEMPORARY_OUTPUT")
    assert (results["OUTPUT"].featureCount(), values(results["REJECTED"], "line")) == (2, [2])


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
def test_encodings(saved, encoding, note):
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
def test_latitude_and_longitude(saved, position):
    mark = ";" if ";" in position else " "
    result = imported(saved(mark.join(["A1", position, "300,5", "roh"])))
    assert (result.crs().authid(), table(result)) == (
        "EPSG:4258",
        [("A1", None, None, 300.5, None, "roh")],
    )
    assert coordinates(result)[0] == pytest.approx((14.338138889, 50.104083333), abs=1e-8)


def test_local_lists_other_systems_and_overrides(saved):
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


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("9 7458l6.66 1058163.76", "not a number"),
        ("9 745816.66", "too few"),
        ("9", "too few"),
        ("9 74581.66 1058163.76", "digit"),
        ("9 -745816.66 -1058163.76", "signs"),
        ("9 745816.66 1058163.76 34o.50", "not a number"),
        ("roh 745816.66 nan", "not a number"),
    ],
)
@pytest.mark.parametrize("place", [0, 2])
def test_a_bad_row_is_never_taken_for_a_title_or_a_footer(saved, row, cause, place):
    rows = ["1 745816.66 1058163.76", "2 745819.44 1058166.23"]
    rows.insert(place, row)
    message = refusal("importpoints", INPUT=saved("\n".join(rows)))
    assert f"line {place + 1} " in message
    assert cause in message


def test_findings_and_limits(saved):
    log = Log()
    rows = [f"{n % 5} {745816.5 + n} 1058163.76" for n in range(6)] + [
        "9 754816.66 1058163.76",
        "Konec",
    ]
    assert imported(saved("\n".join(rows)), log).featureCount() == 7
    assert [line.rsplit(": ", 1)[1] for line in log.warnings] == ["8", "0", "7"]
    assert "binary" in refusal("importpoints", INPUT=saved(bytes(range(256)) * 9))
    assert "64 kB" in refusal("importpoints", INPUT=saved("1 " * 40_000))
    assert "no line" in refusal("importpoints", INPUT=saved(""))
    with open(saved(""), "wb") as file:
        file.truncate(10**9 + 1)
    assert "1 GB" in refusal("importpoints", INPUT=file.name)


def test_fuzzed_lists_raise_only_our_error(saved):
    random, read = np.random.default_rng(12), 0
    seeds = [
        b"Bod;Y;X;H\n1;745816,66;1058163,76;3\n2;745819,44;1058166,23;",
        "1 50°6'14.7\"N 14°20'17.3\"E 3 a\n".encode(),
        b"1 8.0 3.0\n2,4,5",
    ]
    for seed in seeds * 100:
        content = bytearray(seed)
        for at in random.integers(len(seed), size=3):
            content[at] = random.choice(list(b'019 ;,."\n-e\t\x00\xff'))
        try:
            read += imported(saved(bytes(content))).featureCount()
        except QgsProcessingException as error:
            assert "Traceback" not in str(error), content
    assert read > 50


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


@needs_shared
@pytest.mark.parametrize("dms", [False, True])
def test_conversion_matches_the_service_there_and_back(saved, tmp_path, dms):
    lat, lon, h, y, x, bpv = columns(
        "points/sk_service_heights.csv", "lat", "lon", "h", "Y_jtsk", "X_jtsk", "H_bpv"
    )
    text = "\n".join(f"<{n}> {a} {b} {c}" for n, (a, b, c) in enumerate(zip(lat, lon, h)))
    there, back, report = (str(tmp_path / name) for name in ("jtsk.txt", "etrs.txt", "r.html"))
    options = {
        "DECIMALS": 4,
        "SOURCE_HEIGHT": "ETRS89",
        "TARGET_HEIGHT": "Bpv",
        "TARGET_CRS": "EPSG:5514",
    }
    run(
        "convertpoints",
        INPUT=saved(text + "\nflat 48.7 19.1"),
        OUTPUT=there,
        REPORT=report,
        **options,
    )
    result = imported(there)
    assert pytest.approx(np.array([-y, -x, bpv]), abs=0.001) == coordinates(result, z=True)[:-1].T
    assert values(result, "h")[-1] is None
    html = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert "DVRM05" in html
    assert "&lt;0&gt;" in html
    run("convertpoints", INPUT=there, OUTPUT=back, TARGET_CRS="EPSG:4258", DECIMALS=4, DMS=dms)
    assert pytest.approx(np.array([lon, lat]), abs=1e-8) == coordinates(imported(back))[:-1].T
    assert "line 7" in refusal(
        "convertpoints", INPUT=saved(text + "\nfar 52.9 25.9 1"), OUTPUT=there, **options
    )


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


@pytest.mark.parametrize(
    ("row", "warning"),
    [
        ("3 745839.44 1058176.23 12 m od plotu", "Heights without decimals"),
        ("3 745819.44 1058166 .23 340.12", "went into the note"),
        ("3 745819.44 1058166.23 340.12 4 745829.44 1058176.23", "went into the note"),
        ("3 475819.44 1058166.23 340.12", "far from the rest"),
    ],
)
def test_a_doubtful_row_is_named(saved, row, warning):
    log = Log()
    imported(saved(f"1 745816.66 1058163.76 339.87\n2 745819.44 1058166.23 340.12\n{row}"), log)
    assert [line[-3:] for line in log.warnings if warning in line] == [": 3"]


def test_damaged_angles_and_heights_are_refused(saved):
    good = "1 50 12 13.1 14 25 16.1 245.1\n"
    for row in ("2 50 12 64.1 14 25 17.1 246.1", "2 50 12 1x.1 14 25 17.1", "roh 50 12 14 25 17.1"):
        assert "line 3" in refusal("importpoints", INPUT=saved(good * 2 + row))
    assert "cannot be a height" in refusal(
        "importpoints", INPUT=saved("1 745816.66 1058163.76 745817.16 1058163.06")
    )
    assert "DD.MMSS" in refusal(
        "importpoints", INPUT=saved("Name,Lat(DD.MMSS),Lon(DD.MMSS)\n1,50.121312,14.251612")
    )
    abroad = imported(saved("point,lon,lat\n1,2.2945123,48.8584123"), CRS="EPSG:4326")
    assert tuple(coordinates(abroad)[0]) == (2.2945123, 48.8584123)
