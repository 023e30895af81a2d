import numpy as np
import pytest
from qgis.core import QgsGeometry

from krovak_toolbox.processing.algorithms.sheets.chosen_series import SERIES_NAMES
from qgis_support import (
    coordinates,
    point_layer,
    records,
    refusal,
    run,
    values,
)
from sheet_runs import assigned, index
from support import CZECH_PLACE, needs_shared, rows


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


@needs_shared
def test_no_official_border_sheet_is_missing(no_grids):
    czech = {row["sheet"] for row in rows("sheets/zm_czechia.csv") if row["scale"] == "25000"}
    found = set(values(index("ZM 1:25000", COUNTRY="CZ"), "sheet"))
    # The library's index also has four sheets that lie wholly in Slovakia or Poland.
    assert czech - found == {"26-134", "34-244", "35-133", "35-213"}
    assert len(found) < 1.15 * len(czech)
    slovak = {row["sheet"] for row in rows("sheets/zm10_slovakia.csv")}
    assert len(set(values(index("ZM 1:10000", COUNTRY="SK"), "sheet")) - slovak) < 100


def test_an_extent_of_the_whole_world_gives_the_whole_series():
    assert index("ZM 1:200000", EXTENT="-180,180,-90,90 [EPSG:4326]").featureCount() == 40


def test_too_many_sheets_or_none_are_refused():
    assert "the limit is 2000000" in refusal("sheetindex", SERIES="SM 1:250")
    assert "Czechia only" in refusal("sheetindex", SERIES="ZTM 1:10000", COUNTRY="SK")
    assert "No sheet" in refusal("sheetindex", SERIES="SM 1:5000", EXTENT="0,1,0,1 [EPSG:5514]")
