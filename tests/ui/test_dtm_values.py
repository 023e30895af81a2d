from qgis.core import QgsProject, QgsVectorLayer

import made_dtm
from krovak_toolbox.ui.dtm_values import with_open_map
from samples_dtm import imported


def test_of_two_open_maps_the_dialog_takes_the_active_one_and_never_guesses(tmp_path):
    first = imported(made_dtm.write_state(tmp_path / "state.xml"), tmp_path)
    second = tmp_path / "second.gpkg"
    second.write_bytes(first.read_bytes())
    layers = [QgsVectorLayer(f"{path}|layername=lines") for path in (first, second)]
    QgsProject.instance().addMapLayers(layers)
    recalled = {"INPUT": str(first), "JOB_NAME": "first"}
    try:
        same, other, unsure = (with_open_map(recalled, active) for active in (*layers, None))
    finally:
        QgsProject.instance().removeMapLayers([layer.id() for layer in layers])
    assert (same["JOB_NAME"], same["PAPERS"]) == ("first", str(tmp_path / "map_GAD1"))
    assert other["INPUT"] == str(second) and "JOB_NAME" not in other
    assert "INPUT" not in unsure and "OUTPUT" not in unsure
