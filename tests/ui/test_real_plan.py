"""A geometric plan in a real QGIS window, from the ZIP."""

import pytest

import host
from real_desktop import made_zip, play


def test_a_dropped_file_leads_to_the_papers(tmp_path):
    notes = play(str(host.ROOT / "tests" / "scenarios" / "a_plan.py"), tmp_path, made_zip(tmp_path))
    assert notes["cut"] == pytest.approx(500, abs=0.3)
    assert notes["areas"] == {"214/2": 1200, "214/7": 500}
    assert notes["crs"] == ["EPSG:5514"] * 10
    assert len(list((tmp_path / "papers").glob("999901_*_00057*"))) == 7
