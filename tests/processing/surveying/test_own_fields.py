"""One rule for Z and `h`, and our fields after a transformation."""

import pytest
from qgis.core import QgsVectorLayer

from faults import fault, imported, logged
from qgis_support import coordinates, point_layer, records, refusal, run, values
from support import EXAMPLES, needs_shared, on_either_grids

TO_BPV = {"SOURCE_HEIGHT": "ETRS89", "TARGET_HEIGHT": "Bpv"}
PRAGUE = (14.42, 50.09)


def assert_follow(layer):
    rows = records(layer)
    assert rows
    for row, (east, north, z) in zip(rows, coordinates(layer, z=True).tolist()):
        assert (row["y"], row["x"]) == (-east, -north)
        assert z != z or row["h"] == z


@needs_shared
def test_z_of_zero_beside_a_height():
    moved = run("reproject", INPUT=fault("z_zero.geojson"), **TO_BPV)["OUTPUT"]
    assert coordinates(moved, z=True)[:, 2] == pytest.approx([235.12, 255.12], abs=0.005)
    assert values(moved, "h") == pytest.approx([235.12, 255.12], abs=0.005)


@on_either_grids
def test_every_algorithm_takes_the_same_height(tmp_path):
    layer = QgsVectorLayer(fault("z_zero.geojson"))
    flat = point_layer([PRAGUE], "EPSG:4258", point=["1"], h=[280.0])
    true = point_layer([(*PRAGUE, 280)], "EPSG:4258", point=["1"])
    bpv = coordinates(run("reproject", INPUT=true, **TO_BPV)["OUTPUT"], z=True)[0, 2]
    for given in (layer, flat):
        assert values(run("reproject", INPUT=given, **TO_BPV)["OUTPUT"], "h")[0] == bpv
        rows, _ = logged(
            "addcoordinates", INPUT=given, COORDINATES=["heights"], SOURCE_HEIGHT="ETRS89"
        )
        assert rows[0]["h_bpv"] == pytest.approx(bpv, abs=1e-3)
        run("exportpoints", INPUT=given, OUTPUT=str(tmp_path / "list.txt"))
        assert (tmp_path / "list.txt").read_text().split()[3] == "280.00"
        key = {"PARAMETERS": "0 0 0 0 0 0 0", "TARGET_CRS": "EPSG:4258"}
        assert values(run("applykey", INPUT=given, **key)["OUTPUT"], "h")[0] == pytest.approx(280)


@on_either_grids
def test_z_of_zero_alone_is_never_converted_unseen():
    without = point_layer([(*PRAGUE, 0), (*PRAGUE, 300)], "EPSG:4258", h=[None, 300.0])
    assert "1 of 2" in refusal("reproject", INPUT=without, **TO_BPV)
    rejected = run("reproject", INPUT=without, REJECTED="TEMPORARY_OUTPUT", **TO_BPV)["REJECTED"]
    assert coordinates(rejected, z=True).tolist() == [[*PRAGUE, 0]]
    _, log = logged("reproject", INPUT=point_layer([(*PRAGUE, 0)], "EPSG:4258"), **TO_BPV)
    assert "Vertices with Z = 0" in log


@on_either_grids
def test_our_fields_follow_the_geometry():
    gnss = run("importpoints", INPUT=str(EXAMPLES / "gnss_points.csv"))["OUTPUT"]
    moved = run("reproject", INPUT=gnss, **TO_BPV)["OUTPUT"]
    assert_follow(moved)
    assert values(moved, "h")[0] < values(gnss, "h")[0] - 30
    back = run("reproject", INPUT=moved, TARGET_CRS="EPSG:4258")["OUTPUT"]
    assert values(back, "y") == [None] * 3
    local = imported("key_local.txt", LOCAL=True)
    assert_follow(run("applykey", INPUT=local, PARAMETERS="741000 1037000 1 0")["OUTPUT"])


@on_either_grids
def test_other_peoples_fields_are_left_alone():
    trees = point_layer([(*PRAGUE, 280)], "EPSG:4258", y=[50.09], x=[14.42], h=[12.5])
    rows, log = logged("reproject", INPUT=trees, **TO_BPV)
    assert rows == [{"y": 50.09, "x": 14.42, "h": 12.5}]
    assert "field h was left as it is" in log
