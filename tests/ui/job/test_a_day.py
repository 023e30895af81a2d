"""A day's work in a real QGIS window, from the ZIP: on the examples, and on Pastviny in Czech."""

import re

import pytest
from osgeo import gdal

import host
from real_desktop import made_zip, play
from support import EXAMPLES, REFERENCE, needs_reference

BOOKS = REFERENCE / "fieldbooks"
DAYS = {
    "en": (EXAMPLES / "control.txt", EXAMPLES / "field_book.zap", "48.7220", "54.7220"),
    "cs": (BOOKS / "pastviny_control.txt", BOOKS / "pastviny.zap", "395.3351", "389.3351"),
}
GROMA = {
    "1": (591366.171, 1062161.511),
    "2": (591359.459, 1062164.863),
    "3": (591354.073, 1062154.110),
    "4": (591360.804, 1062150.756),
}


@pytest.fixture(scope="module", params=["en", pytest.param("cs", marks=needs_reference)])
def day(request, tmp_path_factory):
    folder, names = tmp_path_factory.mktemp("day"), ("control", "book", "right", "wrong")
    given = dict(zip(names, map(str, DAYS[request.param])))
    scenario = host.ROOT / "tests" / "scenarios" / "a_day.py"
    notes = play(str(scenario), folder, made_zip(folder), request.param, **given)
    return {**notes, "folder": folder / "first", "language": request.param}


def test_from_two_files_to_the_papers_in_twelve_clicks(day):
    assert (day["clicks to the papers"] <= 12, len(day["layers"])) == (True, 1)
    stem = day["folder"] / "610372_ZPMZ_00001"
    rows = [
        line.split()
        for line in stem.with_name(f"{stem.name}_ss.txt").read_text("cp1250").splitlines()
    ]
    listed = {str(int(row[0][-4:])): list(map(float, row[1:3])) for row in rows}
    assert all(row[0].startswith("61037200001") for row in rows)
    assert listed == {n: pytest.approx(place, abs=0.005) for n, place in day["points"].items()}
    assert gdal.OpenEx(f"{stem}.dxf").GetLayerCount() == 1
    assert stem.with_name(f"{stem.name}_prot.pdf").read_bytes().startswith(b"%PDF")
    for number, place in GROMA.items() if day["language"] == "cs" else ():
        assert day["points"][number] == pytest.approx(place, abs=0.001)


def test_a_blunder_of_six_gon_is_mended_in_four(day):
    points, faults = day["mended"]
    assert ({"en": 4, "cs": 10}[day["language"]] in day["red"], faults) == (True, {})
    assert day["clicks to mend"] <= 4
    assert points == {n: pytest.approx(place, abs=1e-6) for n, place in day["points"].items()}
    wrong = DAYS[day["language"]][3]
    assert re.search(wrong.replace(".", "[.,]"), day["protocol"])


def test_a_bearing_after_two_numbers(day):
    expected = {"en": "229.4", "cs": "136,6229"}[day["language"]]
    assert expected in day["bearing"]


def test_clicks_on_the_map_and_enter_give_the_next_point(day):
    assert (day["picked"], day["preview"]) == (["4001", "1", "3", "4002"], 2)
    assert day["stored"] == [{"en": "10", "cs": "5"}[day["language"]]]


def test_a_dialog_works_in_the_open_job(day):
    assert day["dialog"] == [0, True, True]  # new layers, the new point, the protocol
    assert day["remembered"].startswith("100 4001 4003")
    assert day["help"] == [True, "Survey computation"]


def test_closed_moved_and_reopened(day):
    assert len(day["left"]) == 1
    assert day["moved"] == [True, {"en": 15, "cs": 9}[day["language"]], "1"]
    assert (set(day["crs"].values()), day["reopened"]) == ({"EPSG:5514"}, True)
