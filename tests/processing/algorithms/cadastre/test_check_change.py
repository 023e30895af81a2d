"""krovak:checkchange on made-up files."""

import gzip
from pathlib import Path

import pytest

from kinds_of_files import zipped
from krovak_toolbox.core.formats.identify import FileKind, identify
from made_changes import MadeChange, MadeExport, division, saved
from qgis_support import coordinates, every_output, records, refusal, run, values


def checked(change, export, **others):
    files = {"INPUT": str(change), "EXPORT": str(export), **others}
    return run("checkchange", **files, **every_output("checkchange"))


def test_a_right_file_passes_and_the_report_promises_nothing(tmp_path):
    result = checked(*saved(division(), tmp_path))
    assert (result["ERROR_COUNT"], result["WARNING_COUNT"]) == (0, 0)
    assert records(result["OUTPUT"]) == []
    facts = [
        (r["parcel"], r["state"], r["registered"], r["bpej"]) for r in records(result["PARCELS"])
    ]
    assert facts == [("10", "changed", 400, "55600: 400"), ("10/1", "new", 200, "55600: 200")]
    assert [f.geometry().area() for f in result["PARCELS"].getFeatures()] == pytest.approx(
        [400, 200]
    )
    report = Path(result["REPORT"]).read_text(encoding="utf-8")
    assert "no promise of acceptance" in report
    assert "whole outline of the parcel 13" in report


def test_each_finding_is_a_point_at_its_place(tmp_path):
    change = division()
    change.edit("OP", {"TEXT": "10/1"}, TEXT="<b>10/9")
    change.new_point(80 + 20j)
    result = checked(*saved(change, tmp_path))
    assert (result["ERROR_COUNT"], result["WARNING_COUNT"]) == (1, 1)
    assert values(result["OUTPUT"], "severity") == ["error", "warning"]
    assert values(result["OUTPUT"], "check") == [10, 17]
    places = [tuple(place) for place in coordinates(result["OUTPUT"])]
    assert places == [(-745_010, -1_045_025), (-745_020, -1_045_080)]
    line = values(result["OUTPUT"], "line")[0]
    assert "<b>10/9" in change.text().splitlines()[line - 1]
    assert "&lt;b&gt;10/9" in Path(result["REPORT"]).read_text(encoding="utf-8")


def test_the_export_may_be_a_pair_and_the_change_packed_in_any_encoding(tmp_path):
    register, drawing = MadeExport(), MadeExport()
    register.blocks = {name: drawing.blocks.pop(name) for name in ("PAR", "BDP", "RECI")}
    for name, rows in (("a.vfk", register), ("b.vfk", drawing)):
        (tmp_path / name).write_bytes(rows.text().encode())
    text = division().text()
    (tmp_path / "c.gz").write_bytes(gzip.compress(text.encode("utf-16")))
    packed = zipped(tmp_path / "hand in.zip", c_vfk=text.encode("cp1250"))
    for change in (packed, tmp_path / "c.gz"):
        assert identify(change).can_be_read_as(FileKind.CHANGE_VFK)
        result = checked(change, tmp_path / "a.vfk", SECOND=str(tmp_path / "b.vfk"))
        assert result["ERROR_COUNT"] == 0
        assert values(result["PARCELS"], "area_exact") == pytest.approx([400, 200])


def test_a_name_with_a_space_is_an_error(tmp_path):
    change, export = saved(division(), tmp_path)
    result = checked(change.rename(tmp_path / "my change.vfk"), export)
    assert (result["ERROR_COUNT"], values(result["OUTPUT"], "check")) == (1, [8])


def test_files_in_the_wrong_place_are_named(tmp_path):
    change, export = saved(division(), tmp_path)
    assert "is an export" in values(checked(export, export)["OUTPUT"], "message")[0]
    outputs = every_output("checkchange")
    swapped = refusal("checkchange", INPUT=str(export), EXPORT=str(change), **outputs)
    assert "change.vfk is the proposed change" in swapped
    as_map = refusal("importvfk", INPUT=str(change), **every_output("importvfk"))
    assert "change.vfk is the proposed change" in as_map and "Check a change file" in as_map


def test_a_change_file_is_told_from_an_export_by_its_rows_too(tmp_path):
    def kind_of(rows):
        (tmp_path / "a.vfk").write_bytes(rows.text().encode())
        return identify(tmp_path / "a.vfk").kind

    old_points, versioned, bare = MadeChange(), division(), MadeExport()
    old_points.point(0j)
    versioned.header, bare.header = '&HVERZE;"6.0"', '&HCODEPAGE;"UTF-8"'
    assert {kind_of(old_points), kind_of(versioned)} == {FileKind.CHANGE_VFK}
    assert {kind_of(MadeExport()), kind_of(bare)} == {FileKind.VFK}
