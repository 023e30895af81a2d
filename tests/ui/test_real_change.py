"""The check of a dropped change file in a real QGIS window, from the ZIP."""

import host
from made_changes import division, saved
from real_desktop import made_zip, play


def test_a_dropped_change_file_is_checked_against_the_export_dropped_with_it(tmp_path):
    change = division()
    change.line(20 + 0j, 10 + 5j)
    change.new_point(80 + 20j)
    saved(change, tmp_path)
    scenario = str(host.ROOT / "tests" / "scenarios" / "a_change.py")
    assert play(scenario, tmp_path, made_zip(tmp_path))["checks"] == [9, 17]
