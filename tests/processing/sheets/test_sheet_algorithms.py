import json

import numpy as np
import pytest
from qgis.core import QgsGeometry

from krovak_toolbox.processing.algorithms.sheets.chosen_series import SERIES_NAMES
from qgis_support import (
    Log,
    coordinates,
    layer,
    point_layer,
    records,
    rectangle,
    refusal,
    run,
    values,
)
from support import CZECH_PLACE, needs_shared, rows

PRAHA_7_1 = rectangle(-745000, -1044000, 2500, 2000)


def index(series, log=None, **more):
    return run("sheetindex", log, SERIES=series, **more)["OUTPUT"]


def assigned(source, series, log=None):
    return values(run("assignsheets", log, INPUT=source, SERIES=series)["OUTPUT"], "sheet")


def test_an_extent_of_one_sheet_gives_that_sheet_with_its_fields_and_style():
    result = index("SM 1:5000", EXTENT="-745000,-742500,-1044000,-1042000 [EPSG:5514]")
    assert records(result) == [
        {
            "sheet": "Praha 7-1",
            "series": "SM 1:5000",
            "scale": 5000,
            "parent": "Praha",
            "code": "PRAH71",
            "number": "060771",
            "north": "Praha 7-0",
            "east": "Praha 6-1",
            "south": "Praha 7-2",
            "west": "Praha 8-1",
        }
    ]
    assert result.crs().authid() == "EPSG:5514"
    assert result.labelsEnabled()


@pytest.mark.parametrize("series", SERIES_NAMES)
def test_index_assignment_and_name_agree_from_another_crs(series):
    place = run("reproject", INPUT=point_layer([CZECH_PLACE]), TARGET_CRS="EPSG:3857")["OUTPUT"]
    found = index(series, COVER=place, TARGET_CRS="EPSG:5514")
    assert (
        values(found, "sheet")
        == assigned(place, series)
        == assigned(point_layer([CZECH_PLACE]), series)
    )
    outline = next(found.getFeatures()).geometry()
    assert outline.contains(QgsGeometry.fromWkt("POINT ({} {})".format(*CZECH_PLACE)))
    named = run(
        "sheetsbyname", NAMES=values(found, "sheet")[0], SERIES=series, TARGET_CRS="EPSG:5514"
    )
    assert np.array_equal(coordinates(named["OUTPUT"]), coordinates(found))


@pytest.mark.parametrize("series", ["SM 1:2000", "ZM 1:10000"])
def test_sheets_of_random_shapes_are_those_that_geos_finds(series):
    random = np.random.default_rng(11)
    shapes = []
    for _ in range(25):
        path = ", ".join(f"{e} {n}" for e, n in CZECH_PLACE + random.uniform(-9000, 9000, (4, 2)))
        line = QgsGeometry.fromWkt(f"LINESTRING ({path})")
        shapes += [line, line.buffer(random.uniform(5, 3000), 3)]
    sheets = list(
        index(series, EXTENT="-760000,-728000,-1058000,-1026000 [EPSG:5514]").getFeatures()
    )
    for kind in (0, 1):
        found = assigned(layer([shape.asWkt() for shape in shapes[kind::2]]), series)
        for shape, names in zip(shapes[kind::2], found):
            expected = sorted(s["sheet"] for s in sheets if s.geometry().intersects(shape))
            assert names.split("; ") == expected


def test_edges_holes_curves_and_places_outside():
    ring = rectangle(-747500, -1046000, 7500, 6000)[:-1] + ", " + PRAHA_7_1[9:]
    log = Log()
    names = assigned(
        layer([PRAHA_7_1, ring, None, rectangle(744000, 1042000, 9, 9)]), "SM 1:5000", log
    )
    assert names[0] == "Praha 7-1"
    assert len(names[1].split("; ")) == 8
    assert "Praha 7-1" not in names[1]
    assert names[2:] == [None, None]
    assert "outside the series: 2. It looks like S-JTSK with positive" in log
    along_edge = "LINESTRING (-745000 -1044000, -742500 -1044000)"
    diagonal = "LINESTRING (-745000 -1044000, -740000 -1040000)"
    assert assigned(layer([along_edge, diagonal]), "SM 1:5000") == [
        "Praha 7-2",
        "Praha 6-0; Praha 7-1",
    ]
    arc = "CIRCULARSTRING (-744000 -1042100, -743990 -1042080, -743000 -1042100)"
    assert assigned(layer([arc]), "SM 1:5000") == ["Praha 7-0; Praha 7-1"]
    either_order = point_layer([(744233, 1042459), (1042459, 744233)], "EPSG:5513")
    assert assigned(either_order, "SM 1:5000") == ["Praha 7-1"] * 2


def test_a_sheet_that_went_through_etrs89_is_still_one_sheet():
    small = layer([rectangle(-745000, -1044000, 156.25, 125)])
    there = run("reproject", INPUT=small, TARGET_CRS="EPSG:4258")["OUTPUT"]
    assert assigned(there, "SM 1:250") == ["Praha 7-1/3333"]


@needs_shared
def test_no_official_border_sheet_is_missing(no_grids):
    czech = {row["sheet"] for row in rows("sheets/zm_czechia.csv") if row["scale"] == "25000"}
    found = set(values(index("ZM 1:25000", COUNTRY="CZ"), "sheet"))
    # The library's index also has four sheets that lie wholly in Slovakia or Poland.
    assert czech - found == {"26-134", "34-244", "35-133", "35-213"}
    assert len(found) < 1.15 * len(czech)
    slovak = {row["sheet"] for row in rows("sheets/zm10_slovakia.csv")}
    assert len(set(values(index("ZM 1:10000", COUNTRY="SK"), "sheet")) - slovak) < 100


@needs_shared
def test_s42_in_sjtsk():
    table = rows("sheets/s42_25000_slovakia_in_sjtsk.csv")
    names = "\n".join(row["sheet"] for row in table)
    result = run("sheetsbyname", NAMES=names, TARGET_CRS="EPSG:5514")["OUTPUT"]
    corners = coordinates(result).reshape(len(table), -1, 2)[:, 0]
    expected = [(-float(row["nw_Y"]), -float(row["nw_X"])) for row in table]
    assert np.median(np.hypot(*(corners - expected).T)) < 3


@needs_shared
def test_cadastre_records():
    for row in rows("sheets/cadastre_extents.csv"):
        middle = [-(float(row[f"{axis}_min"]) + float(row[f"{axis}_max"])) / 2 for axis in "YX"]
        log, stable = Log(), row["sheet"].startswith("GUST")
        found = assigned(point_layer([middle]), "Gusterberg 1:2880" if stable else "SM 1:1000", log)
        assert found[0].upper().endswith(row["sheet"].split(",")[1])
        assert ("roughly placed" in log) == stable


def test_an_extent_of_the_whole_world_gives_the_whole_series():
    assert index("ZM 1:200000", EXTENT="-180,180,-90,90 [EPSG:4326]").featureCount() == 40


def test_refusals():
    assert "the limit is 2000000" in refusal("sheetindex", SERIES="SM 1:250")
    assert "Czechia only" in refusal("sheetindex", SERIES="ZTM 1:10000", COUNTRY="SK")
    assert "No sheet" in refusal("sheetindex", SERIES="SM 1:5000", EXTENT="0,1,0,1 [EPSG:5514]")
    message = refusal("sheetsbyname", NAMES="PRAH71\n\n12-24-26\nZS-II-44")
    assert "Line 3" in message
    assert "Set SERIES" in message


def test_names_of_several_series_keep_their_order():
    names = "12-24-16\npraha 7-1; PRAH71\r\n740-1080"
    assert values(run("sheetsbyname", NAMES=names)["OUTPUT"], "sheet") == [
        "12-24-16",
        "Praha 7-1",
        "740-1080",
    ]
    assert (
        run("sheetsbyname", NAMES="ZS-II-44", SERIES="Gusterberg 1:2880")["OUTPUT"].featureCount()
        == 20
    )


def test_imported_names_serve_every_tool(profile):
    sheet, place, log = (
        rectangle(-717500, -1154000, 2500, 2000),
        point_layer([(-715198, -1152181)]),
        Log(),
    )
    assert assigned(place, "SM 1:5000", log) == ["1108 6-6"]
    assert "not known: 1" in log
    for names in (["Zkouška 6-5"], ["Zkouška"]):
        assert "nothing was stored" in refusal(
            "importsheetnames", INPUT=layer([sheet], MAPNAME=names)
        )
    moved = layer([rectangle(-717400, -1154000, 2500, 2000)], MAPNAME=["Zkouška 6-6"])
    assert "outline" in refusal("importsheetnames", INPUT=moved)
    assert not profile.exists()
    run("importsheetnames", INPUT=layer([sheet], MAPNAME=["Zkouška 6-6"], MAPNOM=["ZKOU66"]))
    run("importsheetnames", INPUT=layer([sheet], NAZOV_ML=["Skúška 6-6"]))
    assert assigned(place, "SM 1:1000") == ["Skúška 6-6/22"]
    for name in ("zkouska 6-6", "ZKOU66", "1108 6-6"):
        assert values(run("sheetsbyname", NAMES=name)["OUTPUT"], "sheet") == ["Skúška 6-6"]


def test_stored_names_of_version_1_open_and_a_newer_version_is_refused(profile):
    blocks = {"1108": {"name": "Zkouška", "code": None, "former": []}}
    stored = {"format": "krovak-sm-block-names", "version": 1, "blocks": blocks}
    profile.mkdir()
    (profile / "sm_block_names.json").write_text(json.dumps(stored))
    assert values(run("sheetsbyname", NAMES="110866")["OUTPUT"], "sheet") == ["Zkouška 6-6"]
    (profile / "sm_block_names.json").write_text(json.dumps({**stored, "version": 22}))
    assert "newer plugin" in refusal("sheetsbyname", NAMES="110866")
