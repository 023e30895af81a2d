import numpy as np
import pytest
from qgis.core import QgsGeometry

from qgis_support import (
    Log,
    layer,
    point_layer,
    rectangle,
    run,
)
from sheet_runs import assigned, index
from support import CZECH_PLACE, needs_shared, rows

PRAHA_7_1 = rectangle(-745000, -1044000, 2500, 2000)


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


def test_edges_holes_and_curves_count_only_the_sheets_entered():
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
def test_cadastre_records_lie_on_their_sheets():
    for row in rows("sheets/cadastre_extents.csv"):
        middle = [-(float(row[f"{axis}_min"]) + float(row[f"{axis}_max"])) / 2 for axis in "YX"]
        log, stable = Log(), row["sheet"].startswith("GUST")
        found = assigned(point_layer([middle]), "Gusterberg 1:2880" if stable else "SM 1:1000", log)
        assert found[0].upper().endswith(row["sheet"].split(",")[1])
        assert ("roughly placed" in log) == stable
