"""Sheets and lists go to a GeoPackage as columns, and must come out as features would."""

import pytest
from osgeo_utils.samples import validate_gpkg

from column_runs import contents, switched
from mishaps import files_stop_at
from qgis_support import Log, layer, refusal, run

EXTENT = "-760000,-740000,-1050000,-1040000 [EPSG:5514]"
ENDS = ("", " 300.25", " 301,5 3", " 302.5 4 plot 'u' \"cesty\"", " šachta", " 0.00 =1+1")


def both_ways(name, folder, as_table=False, **given):
    found, logs = [], [Log(), Log()]
    for way, log in zip(("features", "columns"), logs):
        path = folder / way / "out.gpkg"
        with switched(way == "columns"):
            run(name, log, OUTPUT=f"{path}|layername=out" if as_table else str(path), **given)
        found.append(contents(path))
    assert found[0][:-1] == found[1][:-1]
    assert found[0][-1].expected == found[1][-1]
    assert logs[0].warnings == logs[1].warnings
    assert validate_gpkg.check(str(path), abort_at_first_error=False) == []
    return found[0][-2]


def listed(folder, row, count=300):
    path = folder / "points.txt"
    path.write_text("".join(f"{row(n)}\n" for n in range(1, count + 1)), encoding="utf-8")
    return str(path)


@pytest.mark.parametrize(
    "given",
    [
        {"SERIES": "SM 1:1000", "EXTENT": EXTENT},
        {"SERIES": "SM 1:2000", "EXTENT": EXTENT, "TARGET_CRS": "EPSG:4258"},
        {"SERIES": "SM 1:2000", "EXTENT": EXTENT, "as_table": True},
        {"SERIES": "ZM 1:50000"},
        {"SERIES": "S-42 1:100000"},
    ],
)
def test_sheets(given, tmp_path, written):
    assert [both_ways("sheetindex", tmp_path, **given)] == written


@pytest.mark.parametrize(
    "row",
    [
        lambda n: f"{n:05} {745000 + n}.12 {1045000 - 3 * n}.5{ENDS[n % len(ENDS)]}",
        lambda n: f"A-{n % 200};{745000 + n},12;{1045000 - 3 * n},5",
        lambda n: f"{n} 50.{n:06} 14.{3 * n:06} 300.5",
        lambda n: f"{n} {n}.5 {3 * n}.25",
    ],
)
def test_lists(row, tmp_path, written):
    assert [both_ways("importpoints", tmp_path, INPUT=listed(tmp_path, row))] == written == [300]


def test_computed_points(tmp_path, written):
    axis = layer(["LINESTRING (-745000 -1045000, -744700 -1044600)"])
    given = {"AXIS": axis, "INTERVAL": 10, "OFFSETS": "-3 0 3"}
    assert [both_ways("pointsfromchainage", tmp_path, **given)] == written == [153]


def test_a_layer_in_memory_keeps_each_row_although_its_feature_is_used_again(tmp_path):
    source = listed(tmp_path, lambda n: f"{n} {745000 + n}.5 1045000.25")
    rows = run("importpoints", INPUT=source)["OUTPUT"].getFeatures()
    found = [(row["point"], row.geometry().asPoint().x()) for row in rows]
    assert found == [(str(n), -745000.5 - n) for n in range(1, 301)]


def test_a_few_rows_go_as_features(tmp_path, written):
    source = listed(tmp_path, lambda n: f"{n} 74500{n}.1 1045000.2", 9)
    assert (both_ways("importpoints", tmp_path, INPUT=source), written) == (9, [])


def test_a_list_with_a_heading(tmp_path):
    def row(n):
        return f"{n};{745000 + n}.1;1045000.2;300.5;{n % 8 + 1}" if n > 1 else "point;y;x;h;quality"

    assert both_ways("importpoints", tmp_path, INPUT=listed(tmp_path, row)) == 299


def test_a_full_disk_or_cancelling_keeps_the_old_file(tmp_path, written):
    path = tmp_path / "out.gpkg"
    given = {"SERIES": "SM 1:500", "EXTENT": EXTENT, "OUTPUT": str(path)}
    run("sheetindex", **given)
    before = path.read_bytes()
    for size in (len(before) // 2, len(before) - 5000):
        with files_stop_at(size):
            assert f"{path} could not be written" in refusal("sheetindex", **given)
    run("sheetindex", Log(cancel_at=1), **given | {"SERIES": "SM 1:250"})
    assert (path.read_bytes(), list(tmp_path.iterdir()), len(written)) == (before, [path], 1)
