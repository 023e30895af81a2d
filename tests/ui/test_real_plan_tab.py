"""The Plan tab in a real QGIS window, from the ZIP, with the steps counted."""

from pathlib import Path

import host
from real_desktop import made_zip, play
from support import EXAMPLES

FILES = [str(EXAMPLES / name) for name in ("export.vfk", "export_points.txt")]


def test_a_division_a_refined_boundary_and_an_easement_are_handed_in(tmp_path):
    rows = map(str.split, Path(FILES[1]).read_text().splitlines()[:3])
    picked = [(float(y), float(x)) for _, y, x in rows]
    usual = {"files": FILES, "record": "57-12/2026"}
    cases = {
        "division": usual | {"picked": picked, "number": "214/4"},
        "refined": usual | {"refines": True},
        "easement": usual | {"easement": ["1.5", "10..12"]},
    }
    scenario = str(host.ROOT / "tests" / "scenarios" / "plan_tab.py")
    notes = play(scenario, tmp_path, made_zip(tmp_path), cases=cases, new_points="New points")
    assert [notes[name]["steps"] for name in cases] == [12, 8, 10]
    assert [row[:2] for row in notes["division"]["parcels"]] == [["214/2", "881"], ["214/4", "855"]]
    assert [row[0] for row in notes["refined"]["parcels"]] == ["530", "215", "216", "220"]
    assert [row[3] for row in notes["easement"]["burdened"]] == ["8.79", "129.15", "43.25"]
    for name in cases:
        folder = tmp_path / name / "999901_ZPMZ_00057"
        written = {path.name for path in folder.iterdir()}
        assert {"999901_GP_00057.pdf", "999901_ZPMZ_00057_vfk.vfk"} < written
        assert all(file in notes[name]["said"] for file in written)
        assert notes[name]["can_open"] and "Nobody has tried" in notes[name]["said"]
