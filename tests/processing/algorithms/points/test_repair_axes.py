import pytest

from qgis_support import coordinates, layer, refusal, run


@pytest.mark.parametrize("form", ["{y} {x}", "{x} {y}", "-{x} -{y}", "{y} -{x}", "-{y} -{x}"])
def test_any_order_and_sign_becomes_epsg_5514(form):
    wkt = "LINESTRING Z ({} 7, {} 8)".format(
        *(form.format(y=y, x=x) for y, x in ((745000.5, 1045000), (745010, 1045020)))
    )
    result = run("repairaxes", INPUT=layer([wkt, None], ""))["OUTPUT"]
    assert coordinates(result, z=True).tolist() == [
        [-745000.5, -1045000, 7],
        [-745010, -1045020, 8],
    ]
    assert (result.crs().authid(), result.featureCount()) == ("EPSG:5514", 2)
    assert "feature 2" in refusal("repairaxes", INPUT=layer([wkt, "LINESTRING Z (0 0 0, 1 1 1)"]))
