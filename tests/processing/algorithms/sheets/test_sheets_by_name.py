import numpy as np

from faults import logged, text_of
from qgis_support import (
    coordinates,
    refusal,
    run,
    values,
)
from support import needs_shared, rows


@needs_shared
def test_s42_sheets_land_on_the_slovak_index():
    table = rows("sheets/s42_25000_slovakia_in_sjtsk.csv")
    names = "\n".join(row["sheet"] for row in table)
    result = run("sheetsbyname", NAMES=names, TARGET_CRS="EPSG:5514")["OUTPUT"]
    corners = coordinates(result).reshape(len(table), -1, 2)[:, 0]
    expected = [(-float(row["nw_Y"]), -float(row["nw_X"])) for row in table]
    assert np.median(np.hypot(*(corners - expected).T)) < 3


def test_every_bad_name_is_listed_with_its_line():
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


def test_names_of_downloaded_files():
    rows, _ = logged("sheetsbyname", NAMES=text_of("sheet_file_names.txt"))
    assert [row["sheet"] for row in rows] == ["Praha 7-2", "12-24-05"]
