"""Lists with several systems or heights, and what spreadsheets and rovers put among the rows."""

from pathlib import Path

import pytest

from faults import fault, imported, logged, text_of
from qgis_support import Log, numbered, records, refusal, run, values
from support import EXAMPLES, needs_shared, on_either_grids

TO_BPV = {"SOURCE_HEIGHT": "ETRS89", "TARGET_HEIGHT": "Bpv"}
IN_DEGREES = "1;49.20704070;16.58921986"


@pytest.fixture
def listed(tmp_path):
    def save(text):
        (tmp_path / "list.csv").write_text(text, encoding="utf-8")
        return str(tmp_path / "list.csv")

    return save


def converted(path, **more):
    log = Log()
    text = Path(run("convertpoints", log, INPUT=path, **more)["OUTPUT"]).read_text("cp1250")
    return [[float(cell) for cell in line.split()[1:4]] for line in text.splitlines()], log


@needs_shared
@pytest.mark.parametrize("crs", [None, "EPSG:4258", "EPSG:5514"])
def test_a_rovers_list_with_both_systems(crs):
    rows, log = converted(fault("rover_both_systems.csv"), CRS=crs, DECIMALS=3, **TO_BPV)
    own = [599379.667, 1159286.654, 262.364, 599404.518, 1159308.297, 265.281]
    assert [*rows[0], *rows[1]] == pytest.approx(own, abs=0.003)
    assert "“Ellipsoidal height” = h" in log
    assert ("“Latitude” = lat" in log) == (crs != "EPSG:5514")


def test_a_bad_row_does_not_change_the_system(listed):
    text = text_of("rover_both_systems.csv").replace("-599404.518", "n/a")
    assert "line 3" in refusal("importpoints", INPUT=listed(text))


def test_the_import_takes_the_height_that_goes_with_the_coordinates():
    assert values(imported("rover_both_systems.csv"), "h") == [262.364, 265.281]
    assert values(imported("rover_both_systems.csv", CRS="EPSG:4258"), "h") == [307.067, 309.983]


@pytest.mark.parametrize("separator", [";", " "])
@pytest.mark.parametrize(
    ("levelled", "ellipsoidal"),
    [
        ("Nadmořská výška", "Elipsoidická výška"),
        ("Výška Bpv", "Výška elips."),
        ("H(Bpv)", "H(ETRS89)"),
        ("Hbpv", "Hel"),
        ("Orthometric height", "Ellipsoid height"),
        ("Elevation", "Ell. Height"),
        ("h_bpv", "h_etrs89"),
        ("Z", "Elipsoidná výška [m]"),
    ],
)
def test_headings_of_heights(listed, levelled, ellipsoidal, separator):
    heights = [(levelled, "262.364"), (ellipsoidal, "307.067")]
    for order in (heights, heights[::-1]):
        names, cells = (";".join(part) for part in zip(*order))
        text = f"Bod;Šířka;Délka;{names}\n{IN_DEGREES};{cells}".replace(";", separator)
        assert logged("importpoints", INPUT=listed(text))[0][0]["h"] == 307.067
        text = f"Bod;Y;X;{names}\n1;599379.67;1159286.65;{cells}".replace(";", separator)
        assert logged("importpoints", INPUT=listed(text))[0][0]["h"] == 262.364


@pytest.mark.parametrize("heading", ["H Bpv", "Nadmorská výška", "Height MSL", "Výška [m n. m.]"])
@pytest.mark.parametrize("columns", ["", "point lat lon h"])
def test_a_converted_height_is_not_converted_again(listed, heading, columns):
    path = listed(f"Bod;Lat;Lon;{heading}\n{IN_DEGREES};262.364")
    found = refusal("convertpoints", INPUT=path, COLUMNS=columns, **TO_BPV)
    assert f"4 “{heading}” (Bpv)" in found


@on_either_grids
def test_doubtful_heights_are_told(listed):
    _, log = converted(listed(f"Name;Lat;Lon;Elevation\n{IN_DEGREES};307.067"), **TO_BPV)
    assert "mostly above sea level already" in log
    _, log = converted(listed(f"Name;Lat;Lon;H ell\n{IN_DEGREES};307.067"))
    assert "ellipsoidal by their header, and stay so" in log


def test_the_plane_is_chosen_by_its_heading(listed):
    path = listed(
        "Bod;Y JTSK03;X JTSK03;Y S-JTSK/05;X S-JTSK/05;Y JTSK;X JTSK\n"
        "1;418269.30;1228643.30;5418269.20;6228643.20;418269.10;1228643.10"
    )
    expected = {
        None: 418269.1,
        "EPSG:5514": 418269.1,
        "EPSG:8353": 418269.3,
        "EPSG:5516": 5418269.2,
    }
    for crs, y in expected.items():
        assert logged("importpoints", INPUT=path, CRS=crs)[0][0]["y"] == y
    alone = listed("Bod;Y (JTSK03);X (JTSK03)\n1;418269.30;1228643.30")
    assert run("importpoints", INPUT=alone)["OUTPUT"].crs().authid() == "EPSG:8353"
    assert "says JTSK03" in refusal("importpoints", INPUT=alone, CRS="EPSG:5514")


def test_a_legend_is_no_bad_row(listed):
    rows, log = logged("importpoints", INPUT=fault("gnss_protocol.txt"))
    assert [row["h"] for row in rows] == [300.01, 300.0, 299.99, 300.0]
    assert "passed over: 10, 11" in log
    unruled = text_of("gnss_protocol.txt").replace("--------------------\n", "")
    assert len(logged("importpoints", INPUT=listed(unruled))[0]) == 4
    titled = unruled.split(" * Sit")[0] + "Vysvětlivky:\n1 - první síť\n2 druhá síť"
    assert len(logged("importpoints", INPUT=listed(titled))[0]) == 4
    unmeasured = unruled.replace(" * Sit: 1 VRS = prvni sit", "4003 not measured")
    assert "line 7" in refusal("importpoints", INPUT=listed(unmeasured))


def test_whole_numbers_beside_heights_with_decimals(listed):
    rows = records(imported("numeric_codes.txt"))
    assert [(r["h"], r["note"]) for r in rows] == [
        (300.25, "roh"),
        (None, "101"),
        (None, "12 plot"),
    ]
    of_a_spreadsheet = "1 700000.1 1050000.25 300.25\n2 700010.55 1050000.3 301"
    rows, _ = logged("importpoints", INPUT=listed(of_a_spreadsheet))
    assert [row["h"] for row in rows] == [300.25, 301]


@pytest.mark.parametrize("value", ["#N/A", "#REF!", "#NENÍ_K_DISPOZICI", "#HODNOTA!", "Err:502"])
@pytest.mark.parametrize("cell", ["#N/A", "742425,50"])
def test_an_error_value_is_no_comment(listed, value, cell):
    text = (
        text_of("error_number.csv").replace(cell, value).replace("#N/A;" + value, "4002;" + value)
    )
    found = refusal("importpoints", INPUT=listed(text))
    assert "line 3" in found
    assert f"{value} is the error value" in found


def test_an_error_value_in_typed_rows_and_in_a_table(listed):
    points = numbered({"1": (700000, 1050000), "2": (700010, 1050000)})
    assert "error value" in refusal("checkdistances", POINTS=points, DISTANCES="1 2 10\n#N/A 2 5")
    table = listed("station;target;hz\n1;2;0\n#N/A;3;5")
    assert "error value" in refusal("loadfieldbook", FIELD_BOOK=table)


@pytest.mark.parametrize(
    "path", [fault("not_a_list.rw5"), fault("nikon.raw"), str(EXAMPLES / "field_book.zap")]
)
def test_an_instruments_file_is_no_list(path):
    assert "is the field book of a total station" in refusal("importpoints", INPUT=path)


def test_numbers_that_a_spreadsheet_gave_decimals(listed):
    path = listed(
        "4001.0;700000.00;1050000.00\n4002,00;700010.00;1050000.00\n12.1;700020.00;1050000.00"
    )
    points = run("importpoints", INPUT=path)["OUTPUT"]
    assert values(points, "point") == ["4001", "4002", "12.1"]
    assert run("checkdistances", POINTS=points, DISTANCES="4001.0 4002 10", SCALE=1)["PASSED"]


def test_nine_digit_and_dashed_numbers():
    rows, _ = logged(
        "pointnumbers", INPUT=imported("nine_digit_numbers.txt"), CADASTRAL_AREA="600001"
    )
    assert [row["point_full"] for row in rows] == ["600001001230045", "600001001230046"]
    names = ("123-47", "1230048", "915202130", "4001.0")
    points = numbered(dict.fromkeys(names, (700000, 1050000)))
    rows, _ = logged("pointnumbers", INPUT=points, CADASTRAL_AREA="600001", RECORD=9)
    assert [row["point_full"] for row in rows] == [
        "600001001230047",
        "600001001230048",
        "000915202130",
        "600001000094001",
    ]


@pytest.mark.parametrize(
    "lines", ["1 2 10.02\n2 3 3", "1 10.02 2\n2 3 3", "Délka;Od;Do\n10,02;1;2\n3;2;3"]
)
def test_check_distances_in_any_order(lines):
    points = numbered({"1": (700000, 1050000), "2": (700010, 1050000), "3": (700013, 1050000)})
    rows, _ = logged("checkdistances", POINTS=points, DISTANCES=lines, SCALE=1)
    assert [(r["start"], r["end"], r["measured"]) for r in rows] == [
        ("1", "2", 10.02),
        ("2", "3", 3),
    ]
