import pytest
from qgis.core import (
    QgsPointXY,
)

from searching import search


@pytest.mark.parametrize(
    ("text", "place", "reach"),
    [
        ("Praha 7-1", (-743750, -1043000), 0.01),
        ("jtsk 12-24-16", (-746000, -1041000), 2000),
        ("748446,86 1040369,15", (-748446.86, -1040369.15), 0.01),
        ("50°6'14.7\"N 14°20'17.3\"E", (-748446.86, -1040369.15), 3),
        ("33UVR5266650392", (-748446.86, -1040369.15), 25),
    ],
)
def test_a_sheet_or_a_position_is_found_and_shown(window, desktop, text, place, reach):
    (result,) = search(window, text)
    desktop.locator.triggerResult(result)
    assert window.mapCanvas().center().distance(QgsPointXY(*place)) < reach
    assert (search(window, "buffer"), len(search(window, "W.C.II.17.bf"))) == ([], 2)
