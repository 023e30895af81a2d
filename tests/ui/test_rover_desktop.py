"""Rover files in a real QGIS window, from the ZIP."""

import shutil

import host
from real_desktop import made_zip, play
from rover_files import Shot, nmea
from support import EXAMPLES


def test_the_dialog_and_dropped_files(tmp_path):
    shutil.copyfile(EXAMPLES / "rover_day.csv", tmp_path / "day.csv")
    walk = [Shot(hours=n / 3600, north=n, fixed=n > 9, origin=(50.0965, 14.423)) for n in range(40)]
    (tmp_path / "track.nmea").write_text(nmea(walk))
    notes = play(str(host.ROOT / "tests" / "scenarios" / "rover.py"), tmp_path, made_zip(tmp_path))
    assert notes["verdicts"] == [*["passed"] * 4, "needs another check", "failed"]
    assert "does not say, GPS. Periods" in notes["logs"]["importgnss"]
    assert (notes["legend"], notes["counts"]) == (4, [6, 40])
    assert notes["job"] == ["4001", "4002", "4003", "4005", "101", "4004"]
    assert set(notes["crs"]) == {"EPSG:5514"}
    assert notes["dated"] == ["EPSG:9000", 2026.5]
