"""The README's first steps in a real QGIS window, from the ZIP, with threads that retire."""

import pytest

import host
from krovak_toolbox.processing.crs.notations import NOTATIONS
from qgis_support import run, values
from real_desktop import made_zip, play
from support import EXAMPLES


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("desktop")


@pytest.fixture(scope="module")
def notes(folder):
    scenario = host.ROOT / "tests" / "scenarios" / "first_steps.py"
    return play(str(scenario), folder, made_zip(folder))


def test_each_step_gives_its_result(notes, folder):
    assert notes["book"] == [0, 0]
    listed = run("importpoints", INPUT=str(folder / "list.txt"))["OUTPUT"]
    assert values(listed, "y") == pytest.approx([742567.00, 742425.50, 742522.85], abs=0.4)
    areas = run("parcelareas", INPUT=str(EXAMPLES / "parcels_etrs89.geojson"))["OUTPUT"]
    assert notes["areas"] == values(areas, "area_m2")
    assert notes["sheets"] == ["Praha 6-0", "Praha 6-1", "Praha 7-0", "Praha 7-1"]
    assert (notes["radius"], notes["zone"], notes["panel"][:4]) == (200, "33U", "7425")


def test_the_routes_are_registered_from_a_profile_with_a_hash_in_its_path(notes):
    assert notes["error"] < 0.005


def test_what_to_add_shows_every_choice(notes):
    assert set(NOTATIONS) <= set(notes["choices"])
    assert (notes["choices"]["MGRS"], notes["choices"]["UTM"]) == (True, False)


def test_the_saved_project_and_its_layers_keep_their_crs(notes):
    crs = notes["crs"]
    assert crs.pop("parcels_etrs89 – Areas") in ("EPSG:4258", "EPSG:4326")
    assert len(crs) >= 7
    assert set(crs.values()) == {"EPSG:5514"}
