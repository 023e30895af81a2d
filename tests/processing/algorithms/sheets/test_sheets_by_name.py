import numpy as np
import pytest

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


@pytest.mark.parametrize(
    ("name", "sheet"),
    [
        ("HLIN04_5g.xyz", "Hlinsko 0-4"),
        ("WRTO24.2025.BENE09.zip", "Benešov 0-9"),
        ("CTES96.copc.laz", "Český Těšín 9-6"),
        ("C:\\data\\2025\\ortofoto_Praha_7-1_final.tif", "Praha 7-1"),
        ("/data/12-24/zm10_12-24-05_2020.tif.aux.xml", "12-24-05"),
        ("M-33-65-D-b_topo.jpg", "M-33-65-D-b"),
        ("4013.pdf", "780-1180"),
    ],
)
def test_a_files_name_gives_its_sheet(name, sheet):
    (row,), _ = logged("sheetsbyname", NAMES=name)
    assert (row["sheet"], row["path"]) == (sheet, name)


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("WRTO24.1213.PLZE09.zip", "block PLZE is not known"),
        ("PRAH71_PRAH72.tif", "several sheets: Praha 7-1, Praha 7-2"),
        ("orto_Brno_1213.tif", "names no sheet"),
        ("zm_12-24_99_new.tif", "names no sheet"),
    ],
)
def test_no_sheet_is_guessed_from_a_part_of_a_name(name, cause):
    assert cause in refusal("sheetsbyname", NAMES=name)


@pytest.mark.parametrize("parameter", ["FOLDER", "NAMES"])
def test_a_folder_of_downloads(tmp_path, parameter):
    (tmp_path / "dmr").mkdir()
    names = ["PRAH72.jpg", "dmr/HLIN04_5g.xyz", "dmr/PRAH72_5g.xyz", "PRAH72.jgw", "readme.txt"]
    for name in (*names, ".PRAH11.tmp"):
        (tmp_path / name).touch()
    rows, log = logged("sheetsbyname", **{parameter: str(tmp_path)})
    assert {row["sheet"]: row["path"] for row in rows} == {
        "Praha 7-2": f"{tmp_path / names[0]}; {tmp_path / names[2]}",
        "Hlinsko 0-4": str(tmp_path / names[1]),
    }
    assert "name no sheet: 1 (readme.txt)" in log.warnings[0]
    (tmp_path / "empty").mkdir()
    assert "No file in" in refusal("sheetsbyname", **{parameter: str(tmp_path / "empty")})
