import numpy as np
import pytest

from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.sheets import Catalogue, Sheet, sheets_over
from krovak_toolbox.core.sheets.series import subdivided
from support import needs_shared, rows

CATALOGUE = Catalogue()
EVERY_SERIES = pytest.mark.parametrize("series", CATALOGUE.all.values(), ids=list(CATALOGUE.all))
CORNERS = [f"{corner}_{axis}" for corner in ("nw", "ne", "se", "sw") for axis in "YX"]


def some_sheets(series, count=40):
    random = np.random.default_rng(series.scale)
    places = [
        random.integers(span.start, span.stop, count) for span in (series.columns, series.rows)
    ]
    ends = [(series.columns[k], series.rows[k]) for k in (0, -1)]
    return [Sheet(series, int(column), int(row)) for column, row in [*zip(*places), *ends]]


def area(ring):
    east, north = (ring - ring[0]).T
    return np.sum(east[1:] * north[:-1] - east[:-1] * north[1:]) / 2


def at(series, y, x):
    return CATALOGUE.series(series).sheet_at(-float(y), -float(x))


@EVERY_SERIES
def test_name_to_sheet_to_name(series):
    for sheet in some_sheets(series):
        for name in filter(None, map(sheet.label, ("sheet", "code", "number"))):
            assert CATALOGUE.sheet(name, series) == sheet
            assert sheet in CATALOGUE.readings(f" {name.lower().replace('-', ' – ')} ")


@EVERY_SERIES
def test_a_point_lies_in_its_own_sheet(series):
    weights = np.random.default_rng(5).dirichlet(np.ones(4), 5)
    for sheet in some_sheets(series):
        ring = sheet.outline()
        assert area(ring) > 0  # clockwise
        inside = weights @ ring[np.linspace(0, len(ring) - 1, 5).astype(int)[:4]]
        assert series.names_at(*inside.T) == [sheet.name] * 5
    assert series.names_at([np.nan, 1e9], [0, 1e9]) == [None, None]


@EVERY_SERIES
def test_children_tile_their_parent_and_neighbours_share_corners(series):
    for sheet in some_sheets(series, 4):
        own = set(map(tuple, sheet.outline()))
        for side, neighbour in sheet.neighbours().items():
            assert len(own & set(map(tuple, neighbour.outline()))) >= 2
            step = neighbour.outline().mean(axis=0) - sheet.outline().mean(axis=0)
            axis, sign = {"north": (1, 1), "east": (0, 1), "south": (1, -1), "west": (0, -1)}[side]
            assert sign * step[axis] > abs(step[1 - axis])
        if parent := sheet.parent():
            children = parent.children(series)
            assert sheet in children
            assert {child.parent() for child in children} == {parent}
            assert len({child.name for child in children}) == len(children)
            total = sum(area(child.outline()) for child in children)
            assert total == pytest.approx(area(parent.outline()), rel=1e-9)
            assert set(sheets_over(series, *parent.outline().T)) == set(children)


@needs_shared
@pytest.mark.parametrize(
    ("name", "tolerance", "count"), [("zm10_slovakia", 0.02, 4868), ("zm_czechia", 0.1, 1122)]
)
def test_zm_corners_are_those_of_the_official_indexes(name, tolerance, count):
    table = rows(f"sheets/{name}.csv")
    assert len(table) == count
    for row in table:
        sheet = CATALOGUE.sheet(row["sheet"])
        assert (sheet.name, sheet.series.scale) == (row["sheet"], int(row.get("scale", 10000)))
        expected = -np.array([float(row[corner]) for corner in CORNERS]).reshape(4, 2)
        assert np.abs(sheet.outline()[:4] - expected).max() < tolerance


@needs_shared
def test_s42_frames_are_those_of_the_published_index():
    for row in rows("sheets/s42.csv"):
        sheet = CATALOGUE.sheet(row["sheet"])
        box = [*sheet.outline().min(axis=0), *sheet.outline().max(axis=0)]
        expected = [float(row[key]) for key in ("lon_min", "lat_min", "lon_max", "lat_max")]
        assert box == pytest.approx(expected, abs=1e-7)
        assert (sheet.name, sheet.series.scale) == (row["sheet"], int(row["scale"] or 25000))


@needs_shared
def test_sm_and_ztm_frames_are_the_official_ones():
    for row in rows("sheets/sm5_sheets.csv") + rows("sheets/ztm10.csv"):
        sheet = CATALOGUE.sheet(row["MAPNOM"])
        box = [*(-sheet.outline()).min(axis=0), *(-sheet.outline()).max(axis=0)]
        assert box == [float(row[key]) for key in ("Y_min", "X_min", "Y_max", "X_max")]
        assert sheet.name == row.get("MAPNAME", row["MAPNOM"])


@needs_shared
def test_published_points_lie_on_their_sheets():
    for row in rows("sheets/sm5_points.csv"):
        assert at("SM 1:5000", row["Y"], row["X"]).label("code") == row["MAPNOM"]
    for row in rows("sheets/zm10_points.csv"):
        assert at("ZM 1:10000", row["Y"], row["X"]).name.startswith(row["published"])
    for row in rows("sheets/triangulation_points.csv"):
        assert at("TL 1:20000", row["Y"], row["X"]).label("number") == row["ZZTT"]


def test_the_textbooks_examples():
    assert at("SM 1:1000", 715198.68, 1152181.56).name == "1108 6-6/22"
    names = [
        at(f"TL 1:{scale}", 735300, 1074200).name for scale in (100000, 20000, 2000, 1000, 500)
    ]
    assert names == [
        "DCCL-MC",
        "740-1080",
        "736,25-1075,00",
        "735,625-1074,500",
        "735,3125-1074,2500",
    ]
    assert at("TL 1:20000", 735300, 1174200).label("number") is None


@pytest.mark.parametrize(
    ("typed", "series", "name"),
    [
        ("PRAH71", None, "Praha 7-1"),
        ("praha\u00a007–01", None, "Praha 7-1"),
        ('"PRAH71.tif"', None, "Praha 7-1"),
        ("Praha 1-6/3/2", None, "Praha 1-6/32"),
        ("m3469cc", None, "M-34-69-C-c"),
        ("060771", None, "Praha 7-1"),
        ("607 7-1", None, "Praha 7-1"),
        ("PRAHA,1-6/32", None, "Praha 1-6/32"),
        ("cesky tesin8-0", None, "Český Těšín 8-0"),
        ("as91", None, "Aš 9-1"),
        ("2-24-6", None, "02-24-06"),
        ("510-d-1", None, "0510-D-01"),
        ("M-34-069-Cc", None, "M-34-69-C-c"),
        ("m 33 21 (170) - 22", None, "M-33-21-(170)-22"),
        ("736.25-1075", None, "736,25-1075,00"),
        ("GUST2880,V.S.XII-13-13", None, "V.S.XII-13-13"),
        ("W.C.II.17.bf", "Gusterberg 1:2880", "Z.S.II-17-07"),
        ("VS-II-43-sekce c/h", "St. Stephen 1:2880", "V.S.II-43-14"),
        ("ZS-II-44", "Gusterberg 1:2880", "Z.S.II-44"),
        ("VS-II-42-sekce c/h list 2/7", "Gusterberg 1:720", "V.S.II-42-14 list 2/7"),
        ("SV-II-3-sekce 3/5", "Gusterberg 1:2500", "SV-II-3-sekce 3/5"),
    ],
)
def test_names_as_people_type_them(typed, series, name):
    assert CATALOGUE.sheet(typed, series and CATALOGUE.series(series)).name == name


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("12-24-26", "is 26, but must be 1 to 25"),
        ("12-25", "quarter at 1:50000 is 5"),
        ("Praha 10-1", "column is 10"),
        ("Praha 1-1/12341", "too many quarters"),
        ("Prhaa 7-1", "nearest known names are: Praha"),
        ("M-33-145", "is 145, but must be 1 to 144"),
        ("M-33-XXXVII", "must be I to XXXVI"),
        ("733,3125-1074,2500", "multiples of 0.3125"),
        ("0510-E", "must be A to D"),
        ("W.C.II.17.bf", "Gusterberg 1:2880, St. Stephen 1:2880. Set SERIES"),
        ("0510", "Set SERIES"),
        ("?", "Names look like"),
    ],
)
def test_impossible_names_say_what_is_wrong(typed, expected):
    with pytest.raises(KrovakError, match=expected):
        CATALOGUE.sheet(typed)


def test_any_text_gives_a_sheet_or_our_own_error():
    random, read = np.random.default_rng(7), 0
    names = [sheet.name for series in CATALOGUE.all.values() for sheet in some_sheets(series, 2)]
    for name in names * 20:
        letters = list(name)
        letters[random.integers(len(letters))] = random.choice([*"0189-/., (IXMc²٣", ""])
        try:
            read += all(sheet.name for sheet in CATALOGUE.readings("".join(letters)))
        except KrovakError as error:
            assert "names no sheet" in str(error)
    assert read > 100


def test_subdivided_neighbours_keep_their_shared_edge():
    sheet = Catalogue().sheet("12-24-16")
    rings = subdivided(np.array([sheet.outline(), sheet.neighbours()["east"].outline()]), 3)
    assert rings.shape == (2, 13, 2)
    assert (rings[0, 3:7] == rings[1, :8:-1]).all()


@pytest.mark.parametrize("broken", [np.nan, np.inf, 1e300])
def test_a_polygon_with_a_broken_corner_is_refused(broken):
    series = Catalogue().series("SM 1:5000")
    with pytest.raises(KrovakError, match="corner 2 "):
        sheets_over(series, [-742000, broken, -741000], [-1043000, -1043000, -1044000])
