"""Whole datasets in a real QGIS window."""

import shutil

import numpy as np

import host
from real_desktop import made_zip, play
from sample_runs import raster_file
from support import DATA


def test_a_geopackage_and_a_folder_take_one_dialog_each(tmp_path):
    data = shutil.copytree(DATA / "datasets", tmp_path / "data")
    raster_file(data / "terrain.tif", 4258, (14, 50), 1e-4, np.full((9, 9), 300.0))
    scenario = str(host.ROOT / "tests" / "scenarios" / "datasets.py")
    notes = play(scenario, tmp_path, made_zip(tmp_path))
    assert [notes["outcomes"][name] for name in ("stromy", "kontroly")] == ["converted", "copied"]
    assert (notes["crs"], notes["count"]) == ("EPSG:5514", 4)
    names = sorted(file.name for file in (tmp_path / "utm").iterdir())
    assert names == ["drawing.dxf", "terrain.tif", "town.gpkg"]
    (name, layers), (folder, all_layers) = notes["file"], notes["folder"]
    assert (name, folder) == ("new.gpkg", "utm")
    assert (layers[0], layers[-1], len(layers)) == (["stromy", "EPSG:5514"], ["kontroly", None], 3)
    assert {crs for name, crs in all_layers if name != "kontroly"} == {"EPSG:25833"}
    assert {"drawing", "stromy", "terrain"} <= dict(all_layers).keys()
