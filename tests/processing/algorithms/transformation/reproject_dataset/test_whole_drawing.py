"""krovak:reprojectdataset on a DXF"""

import re

import numpy as np
import pytest
from osgeo import gdal

from dataset_runs import assert_moved, converted, expected, fates
from made_drawings import drawing, groups_of
from qgis_support import Log, refusal
from support import DATA

SAMPLE = DATA / "datasets" / "drawing.dxf"
TO_UTM = {"SOURCE_CRS": "EPSG:5514", "TARGET_CRS": "EPSG:25833"}
HERE = "10 -742500 20 -1042000"


def written(tmp_path, entities):
    (tmp_path / "a.dxf").write_bytes(drawing(entities))
    return tmp_path / "a.dxf"


def test_the_text_and_the_red_line_stay_and_the_text_turns(tmp_path):
    new, log = tmp_path / "new.dxf", Log()
    assert (converted(SAMPLE, new, log, **TO_UTM)["LAYER_COUNT"], log.warnings) == (1, [])
    assert_moved(SAMPLE, new, "EPSG:5514", "EPSG:25833")
    dataset = gdal.OpenEx(str(new))
    line, text, _ = (
        (row["Layer"], row["Text"], row.GetStyleString()) for row in dataset.GetLayer()
    )
    assert (line, text[:2]) == (("VODA", None, "PEN(c:#ff0000)"), ("VODA", "Školní"))
    ends = [(-742450, -1041990), (-742450 + 3**0.5, -1041989)]
    along = np.diff(expected(ends, "EPSG:5514", "EPSG:25833") @ [1, 1j])[0]
    (angle,) = (value for code, value in groups_of(new.read_bytes(), "MTEXT") if code == 50)
    assert angle == pytest.approx(np.angle(along, deg=True), abs=1e-4)
    old_lines, new_lines = (file.read_bytes().splitlines(True) for file in (SAMPLE, new))
    changed = [now for was, now in zip(old_lines, new_lines) if was != now]
    assert len(old_lines) == len(new_lines)
    assert all(re.fullmatch(rb"\d+\.\d+\n", line) for line in changed)


def test_heights_are_converted_but_zero_is_no_height(tmp_path):
    old = written(tmp_path, f"0 LINE {HERE} 30 300 11 -742400 21 -1042000 31 0")
    heights = {"SOURCE_HEIGHT": "Bpv", "TARGET_HEIGHT": "ETRS89"}
    converted(old, tmp_path / "new.dxf", **TO_UTM, **heights)
    found = dict(groups_of((tmp_path / "new.dxf").read_bytes(), "LINE"))
    wanted = expected([(-742500, -1042000, 300)], "EPSG:5514", "EPSG:25833", **heights)[0]
    assert [found[code] for code in (10, 20, 30, 31)] == pytest.approx([*wanted, 0], abs=1e-6)


def test_what_cannot_follow_is_in_the_log_and_the_table(tmp_path):
    old, log = written(tmp_path, f"0 POINT {HERE} 0 3DSOLID 70 1"), Log()
    results = converted(old, tmp_path / "new", log, **TO_UTM)
    assert results["OUTPUT"].endswith("new.dxf")
    assert fates(results) == {("a.dxf", None): "copied, not converted"}
    assert re.match(r"a.dxf, line \d+: Entities of the type 3DSOLID", log.warnings[0])


@pytest.mark.parametrize(
    ("place", "given", "told"),
    [
        (HERE, {"SOURCE_CRS": None}, "can only be S-JTSK"),
        (HERE, {"TARGET_CRS": "EPSG:4258"}, "cannot be in degrees"),
        (HERE, {"TARGET_CRS": "EPSG:5513"}, "would be mirrored"),
        ("10 742500 20 1042000", {}, "has S-JTSK as (Y, X)"),
        ("10 -1042000 20 -742500", {}, "has S-JTSK as (-X, -Y)"),
        ("10 100 20 200", {}, "in a local system"),
        ("10 458000 20 5548000", {}, "cannot be transformed"),
    ],
)
def test_refusals(place, given, told, tmp_path):
    files = {"INPUT": str(written(tmp_path, f"0 POINT {place}")), "OUTPUT": str(tmp_path / "b.dxf")}
    assert told in refusal("reprojectdataset", **files, **{**TO_UTM, **given})
    assert [file.name for file in tmp_path.iterdir()] == ["a.dxf"]
