"""The files of instruments and of foreign services, given as a coordinate list."""

import pytest

from faults import fault, logged
from qgis_support import Log, coordinates, refusal, run

REJECTING = [{}, {"REJECTED": "TEMPORARY_OUTPUT"}]


@pytest.mark.parametrize("more", REJECTING)
def test_a_report_gives_its_points_and_not_its_angles(more):
    rows, log = logged("importpoints", INPUT=fault("leica_report.txt"), **more)
    assert [(row["point"], row["y"]) for row in rows] == [("4001", 5000), ("4002", 5031.417)]
    assert "Tables of observations were passed over. They start on the lines 9." in log


@pytest.mark.parametrize("name", ["zeiss_m5.dat", "topcon_gts7.dat"])
@pytest.mark.parametrize("more", REJECTING)
def test_a_field_book_is_sent_to_its_tool(name, more):
    assert "is the field book of a total station" in refusal(
        "importpoints", INPUT=fault(name), **more
    )


@pytest.mark.parametrize("more", [{"CRS": "EPSG:4326"}, {}])
def test_degrees_abroad_are_read_by_their_header(more):
    log = Log()
    result = run("importpoints", log, INPUT=fault("ppp_abroad.csv"), **more)["OUTPUT"]
    assert list(coordinates(result, z=True)[0]) == [-70.598765432, -33.412345678, 61.214]
    assert ("taken as ETRS89" in log) == (not more)
