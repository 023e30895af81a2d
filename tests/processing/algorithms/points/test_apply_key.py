import json

from qgis_support import coordinates, point_layer, refusal, run


def test_a_key_of_version_1_opens(tmp_path):
    stored = {
        "format": "krovak-local-key",
        "version": 1,
        "kind": "affine",
        "source_crs": "",
        "target_crs": "EPSG:5514",
        "shift": [745000, 1045000],
        "matrix": [[1, 0], [0, 2]],
        "identical": None,
        "residuals": None,
        "hull": None,
    }
    path, source = tmp_path / "key.json", point_layer([(-1, -2)], "")
    path.write_text(json.dumps(stored))
    assert coordinates(run("applykey", INPUT=source, KEY=str(path))["OUTPUT"]).tolist() == [
        [-745001, -1045004]
    ]
    path.write_text(json.dumps({**stored, "version": 2}))
    assert "newer plugin" in refusal("applykey", INPUT=source, KEY=str(path))
