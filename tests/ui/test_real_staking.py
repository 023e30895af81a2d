"""Setting out a boundary from the job's panel, in a real QGIS window."""

from pathlib import Path

import host
from made_changes import MadeExport
from paper_texts import texts_in
from real_desktop import made_zip, play

MEASURED = """4001 745000.02 1045000.00
4002 745000.00 1045030.03
4003 745020.00 1045000.01
4004 745020.01 1045030.00
1 745000.00 1045010.00
2 745020.00 1045010.00
"""


def test_a_boundary_is_set_out_from_the_dropped_export_to_its_papers(tmp_path):
    export, measured = tmp_path / "export.vfk", tmp_path / "check.txt"
    export.write_text(MadeExport().text(), encoding="utf-8")
    measured.write_text(MEASURED, encoding="utf-8")
    notes = play(
        str(host.ROOT / "tests" / "scenarios" / "staking_page.py"),
        tmp_path,
        made_zip(tmp_path),
        export=str(export),
        measured=str(measured),
        inside=(745010, 1045015),
        corner=(745000, 1045070),
        record="57-1/2026",
        joins="1 2",
        new_points="New points",
    )
    assert notes["steps"] <= 13
    assert notes["width"] < 400
    assert sorted(row[0] for row in notes["chosen"]) == ["1-2", "1-3", "1-6", "1-7"]
    assert len((tmp_path / "job" / "corners.gsi").read_text().splitlines()) == 4
    assert ["1-3", "4002", "0.03", "within", "10, 11, 13, ?"] in notes["checked"]
    assert "Every corner is checked" in notes["said"]
    protocol = texts_in(Path(notes["folder"]))["vytyc"]
    assert all(words in protocol for words in ("57-1/2026", "barva", "Obec", "GNSS RTK"))
    assert (notes["kept"]["NUMBERS"], notes["kept"]["CLIENT"]) == ("parcel: 10", "Obec")
    assert notes["clicked"] == "1-4"
    assert notes["identical"] == ["1-2 = 4001", "1-3 = 4002", "1-6 = 4003", "1-7 = 4004"]
    assert "The survey is tied to the map" in notes["tied"]
