"""EPOCH, and a layer's own coordinate epoch, in every algorithm that takes them."""

import re

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer, QgsVectorLayer

from krovak_toolbox.core.geodesy import EpochShift
from krovak_toolbox.processing.crs.dating import itrf_of
from qgis_support import Log, coordinates, point_layer, records, refusal, run
from raster_runs import read
from sample_runs import raster_file
from support import ground_distance, needs_reference, rows

PLACE = (17.0, 49.5, 300.0)
IN_ETRF = np.ravel(EpochShift("ITRF2020", 2026.0).geographic(*PLACE))


def dated(code, epoch):
    crs = QgsCoordinateReferenceSystem(code)
    crs.setCoordinateEpoch(epoch)
    return crs


def moved(position, source, target, log=None, **parameters):
    layer = point_layer([position])
    layer.setCrs(QgsCoordinateReferenceSystem(source))
    output = run("reproject", log, INPUT=layer, TARGET_CRS=target, **parameters)["OUTPUT"]
    return coordinates(output, z=len(position) == 3)[0]


def near(found, expected, metres=1e-4):
    return ground_distance(*found[:2], *expected[:2]) < metres


@needs_reference
def test_the_examples_of_euref():
    codes = {"ITRF2020": "EPSG:9988", "ITRF2014": "EPSG:7789", "ITRF2000": "EPSG:4919"}
    for row in rows("epochs/to_etrf2000.csv"):
        itrf, etrf = ([float(row[axis + end]) for axis in "xyz"] for end in ("", "_etrf2000"))
        crs, epoch = codes[row["frame"]], float(row["epoch"])
        assert np.abs(moved(itrf, crs, "EPSG:7930", EPOCH=epoch) - etrf).max() < 1e-4
        assert np.abs(moved(etrf, "EPSG:4936", crs, EPOCH=epoch) - itrf).max() < 1e-4


@pytest.mark.parametrize(
    ("code", "frame"),
    [
        (4326, "ITRF2020"),
        (9990, "ITRF2020"),
        (9000, "ITRF2014"),
        (9755, "ITRF2014"),
        (9380, "ITRF2014"),
        (8999, "ITRF2008"),
        (9057, "ITRF2008"),
        (8997, "ITRF2000"),
    ],
)
def test_each_frame_takes_its_own_key(code, frame):
    log, expected = Log(), np.ravel(EpochShift(frame, 2026.0).geographic(*PLACE))
    assert near(moved(PLACE[:2], f"EPSG:{code}", "EPSG:4258", log, EPOCH=2026), expected)
    assert f"taken as {frame} at the epoch 2026.00" in log
    assert "taken as ETRS89" not in log and not log.warnings
    assert near(moved(expected[:2], "EPSG:4258", f"EPSG:{code}", EPOCH=2026), PLACE)


def test_datum_names():
    names = ("International_Terrestrial_Reference_Frame_2014", "D_ITRF_1997", "IGS20", "IGb08")
    assert [itrf_of(name, False) for name in names] == [f"ITRF{y}" for y in (2014, 97, 2020, 2008)]
    assert itrf_of("European Terrestrial Reference Frame 2000", False) == ""


def test_only_an_ellipsoidal_height_is_shifted():
    assert moved(PLACE, "EPSG:9989", "EPSG:4937", EPOCH=2026)[2] == pytest.approx(IN_ETRF[2])
    assert moved(PLACE, "EPSG:4326", "EPSG:4258", EPOCH=2026)[2] == 300
    assert moved(PLACE, "EPSG:4326", "EPSG:4258", EPOCH=2026, SOURCE_HEIGHT="Bpv")[2] == 300


def test_s_jtsk_and_bpv_come_from_the_shifted_position_and_lead_back():
    heights = {"SOURCE_HEIGHT": "ETRS89", "TARGET_HEIGHT": "Bpv"}
    found = moved(PLACE, "EPSG:4326", "EPSG:5514", EPOCH=2026, **heights)
    assert np.abs(found - moved(IN_ETRF, "EPSG:4258", "EPSG:5514", **heights)).max() < 1e-6
    back = moved(
        found, "EPSG:5514", "EPSG:4326", EPOCH=2026, SOURCE_HEIGHT="Bpv", TARGET_HEIGHT="ETRS89"
    )
    assert near(back, PLACE, 0.001) and back[2] == pytest.approx(300, abs=1e-4)


def test_a_projection_of_wgs_84_is_shifted_too_but_not_against_wgs_84():
    utm = moved(PLACE[:2], "EPSG:4326", "EPSG:32633")
    assert near(moved(utm, "EPSG:32633", "EPSG:4258", EPOCH=2026), IN_ETRF)
    log = Log()
    assert list(moved(PLACE[:2], dated("EPSG:4326", 2026), "EPSG:32633", log)) == list(utm)
    assert "shifted" not in log


def test_a_layers_own_epoch_serves_unless_epoch_is_set():
    assert near(moved(PLACE[:2], dated("EPSG:9990", 2026), "EPSG:4258"), IN_ETRF)
    assert near(moved(PLACE[:2], dated("EPSG:9990", 2000), "EPSG:4258", EPOCH=2026), IN_ETRF)
    assert near(moved(IN_ETRF[:2], "EPSG:4258", dated("EPSG:9990", 2026)), PLACE)


def test_two_epochs_of_one_frame_differ_by_the_plates_motion():
    later = moved(PLACE[:2], dated("EPSG:9990", 2016), dated("EPSG:9990", 2026))
    assert ground_distance(*later, *PLACE[:2]) == pytest.approx(0.26, abs=0.005)
    assert later[0] > PLACE[0]


@pytest.mark.parametrize("output", ["TEMPORARY_OUTPUT", "dated.gpkg"])
def test_an_output_keeps_its_epoch(output, tmp_path):
    output = output if output.isupper() else str(tmp_path / output)
    source = point_layer([IN_ETRF[:2]], "EPSG:4258")
    made = run("reproject", INPUT=source, TARGET_CRS="EPSG:9990", EPOCH=2026, OUTPUT=output)
    layer = QgsVectorLayer(output) if output.endswith("gpkg") else made["OUTPUT"]
    assert layer.crs().coordinateEpoch() == 2026
    back = run("reproject", INPUT=made["OUTPUT"], TARGET_CRS="EPSG:4258")["OUTPUT"]
    assert near(coordinates(back)[0], IN_ETRF)


@pytest.mark.parametrize(
    ("source", "target", "warns"),
    [(9000, 4258, True), (4258, 9990, True), (4326, 4258, False), (9000, 4326, False)],
)
def test_without_an_epoch_nothing_moves_and_itrf_gets_the_size_of_the_error(source, target, warns):
    log = Log()
    assert near(moved(PLACE[:2], f"EPSG:{source}", f"EPSG:{target}", log), PLACE, 1e-6)
    sizes = re.findall(r"has no epoch.* ([\d.]+) m off", "\n".join(log.warnings))
    assert [float(size) > 0.9 for size in sizes] == [True] * warns


def test_an_epoch_that_serves_nothing_is_named_and_a_wrong_one_refused():
    log, source = Log(), point_layer([PLACE[:2]], "EPSG:8998")
    assert near(moved(PLACE[:2], "EPSG:4258", "EPSG:9067", log, EPOCH=2026), PLACE, 1e-6)
    assert "was not used, as it serves only WGS 84" in log.warnings[0]
    assert "ITRF2005 cannot be shifted" in refusal("reproject", INPUT=source, EPOCH=2026)
    assert "not a year" in refusal("reproject", INPUT=source, SOURCE_CRS="EPSG:4326", EPOCH=0)


@pytest.mark.parametrize("crs", [None, "EPSG:4326", "EPSG:9989"])
def test_a_list_of_degrees(crs, tmp_path):
    (tmp_path / "in.txt").write_text("1 49.500000000 17.000000000 300.000\n")

    made = run(
        "convertpoints",
        INPUT=str(tmp_path / "in.txt"),
        CRS=crs,
        TARGET_CRS="EPSG:4258",
        SOURCE_HEIGHT="ETRS89",
        DECIMALS=4,
        EPOCH=2026,
        OUTPUT=str(tmp_path / "out.txt"),
        REPORT=str(tmp_path / "report.html"),
    )
    lat, lon, height = map(float, (tmp_path / "out.txt").read_text("utf-8-sig").split()[-3:])
    assert near((lon, lat), IN_ETRF, 2e-4) and height == pytest.approx(IN_ETRF[2], abs=0.001)
    assert "at the epoch 2026.00" in (tmp_path / made["REPORT"]).read_text("utf-8")


def test_a_geocentric_list(tmp_path):
    given = (3969000.0, 1213000.0, 4827000.0)
    (tmp_path / "in.txt").write_text("1 {:.4f} {:.4f} {:.4f}\n".format(*given))
    run(
        "convertpoints",
        INPUT=str(tmp_path / "in.txt"),
        CRS="EPSG:7789",
        TARGET_CRS="EPSG:4936",
        EPOCH=2026,
        DECIMALS=4,
        OUTPUT=str(tmp_path / "out.txt"),
    )
    found = list(map(float, (tmp_path / "out.txt").read_text("utf-8-sig").split()[-3:]))
    assert np.abs(np.ravel(EpochShift("ITRF2014", 2026).geocentric(*given)) - found).max() < 1e-4


def test_added_coordinates():
    source = point_layer([PLACE], "EPSG:4979")
    made = run("addcoordinates", INPUT=source, COORDINATES=["ETRS89", "heights"], EPOCH=2026)
    (row,) = records(made["OUTPUT"])
    assert near((row["lon"], row["lat"]), IN_ETRF) and row["h_etrs89"] == pytest.approx(IN_ETRF[2])


def test_a_raster_follows_its_layers_epoch(tmp_path):
    lines, columns = np.indices((80, 80))
    mark = np.exp(-((lines - 39.5) ** 2 + (columns - 39.5) ** 2) / 18)
    path = raster_file(tmp_path / "in.tif", 4326, (17 - 4e-5, 49.5 + 4e-5), 1e-6, mark)
    layer = QgsRasterLayer(str(path))
    layer.setCrs(dated("EPSG:4326", 2026))
    grid, east, north = read(run("reprojectraster", INPUT=layer, RESAMPLING="bilinear")["OUTPUT"])
    found = [np.average(axis, weights=np.nan_to_num(grid)) for axis in (east, north)]
    assert np.hypot(*(found - moved(IN_ETRF[:2], "EPSG:4258", "EPSG:5514"))) < 0.01
