"""krovak:reprojectcloud"""

import shutil
import struct
from pathlib import Path

import numpy as np
import pytest
from osgeo import osr

from made_clouds import geo_keys, read_las, scattered, write_las
from qgis_support import REGISTRY, Log, refusal, run
from raster_runs import moved
from support import CZECH_PLACE, REFERENCE, SLOVAK_PLACE, columns, needs_reference, needs_shared

CLOUDS = REFERENCE / "clouds"
IN_UTM = (458000, 5548000, 300)
TO_BPV = {"SOURCE_HEIGHT": "ETRS89", "TARGET_HEIGHT": "Bpv"}
TO_UTM = {"SOURCE_CRS": "EPSG:5514", "TARGET_CRS": "EPSG:25833"}
OLD_LAYOUT = {"minor": 2, "point_format": 1}


def reprojected(source, tmp_path, log=None, **parameters):
    result = run(
        "reprojectcloud", log, INPUT=str(source), OUTPUT=str(tmp_path / "new.las"), **parameters
    )
    cloud = read_las(result["OUTPUT"])
    assert result["POINT_COUNT"] == len(cloud.points)
    return cloud


def wkt_record(definition):
    system = osr.SpatialReference()
    system.SetFromUserInput(definition)
    return b"LASF_Projection", 2112, system.ExportToWkt().encode() + b"\0"


def codes(cloud):
    """The codes of the plan and the heights in the file's only record of a CRS."""
    listed = [*cloud.records, *cloud.extended]
    ((_, number, content),) = [r for r in listed if r[0] in (b"LASF_Projection", b"liblas")]
    assert (number == 2112) == bool(cloud.header[6] & 16)
    if number == 34735:
        keys = {key: value for key, _, _, value in struct.iter_unpack("<4H", content[8:])}
        return keys[3072 if keys[1024] == 1 else 2048], keys.get(4096)
    system = osr.SpatialReference(content.rstrip(b"\0").decode())
    vertical = int(system.GetAuthorityCode("VERT_CS")) if system.IsCompound() else None
    system.StripVertical()
    return int(system.GetAuthorityCode(None)), vertical


@needs_shared
def test_the_czech_cloud_agrees_with_proj_there_and_back(tmp_path):
    source = CLOUDS / "dmr5g_14_f6.las"
    cloud = reprojected(source, tmp_path, **TO_UTM, SOURCE_HEIGHT="Bpv", TARGET_HEIGHT="ETRS89")
    index, *expected = columns(
        "clouds/dmr5g_14_f6_utm33.csv", "index", "utm_east", "utm_north", "h"
    )
    misses = cloud.points[index.astype(int)] - np.transpose(expected)
    assert np.linalg.norm(misses, axis=1).max() < 0.005
    assert codes(cloud) == (25833, None)
    back = reprojected(shutil.move(tmp_path / "new.las", tmp_path / "utm.las"), tmp_path, **TO_BPV)
    assert np.abs(back.points - read_las(source).points).max() < 0.002
    assert codes(back) == (5514, 8357)


@needs_reference
@pytest.mark.parametrize(
    "name",
    [
        *("dmr5g_14_f6", "dmp1g_12_f1", "dmr5g_12_f1_vlrs", "foreign_10_f1"),
        *("foreign_14_f3_extra_bytes", "foreign_14_f6_evlr"),
    ],
)
def test_every_sample_keeps_all_but_its_coordinates_and_its_crs(name, tmp_path):
    data = bytearray((CLOUDS / f"{name}.las").read_bytes())
    shift = (*CZECH_PLACE, 300) - read_las(CLOUDS / f"{name}.las").points[0]
    struct.pack_into("<3d", data, 155, *(struct.unpack_from("<3d", data, 155) + shift))
    (tmp_path / "old.las").write_bytes(data)
    old, new = read_las(tmp_path / "old.las"), reprojected(tmp_path / "old.las", tmp_path, **TO_UTM)
    assert np.array_equal(new.rest, old.rest)
    assert new.padding == old.padding
    for before, after in ((old.records, new.records[:-1]), (old.extended, new.extended)):
        assert after == [r for r in before if r[0] not in (b"LASF_Projection", b"liblas")]
    assert codes(new)[0] == 25833
    expected = moved(old.points[:40], "EPSG:5514", "EPSG:25833")
    assert np.abs(new.points[:40] - expected).max() < 0.00051
    assert np.array_equal(new.bounds.T, [new.points.max(axis=0), new.points.min(axis=0)])


@needs_reference
def test_the_samples_that_cannot_be_taken_say_why():
    assert "waveforms" in refusal(
        "reprojectcloud", INPUT=str(CLOUDS / "foreign_13_f4_waveform.las")
    )
    assert "(“Source CRS”) to EPSG:5514" in refusal(
        "reprojectcloud", INPUT=str(CLOUDS / "dmr5g_14_f6.las")
    )


@pytest.mark.parametrize(
    ("corner", "size", "source", "target"),
    [
        (IN_UTM, 2000, "EPSG:25833", "EPSG:5514"),
        (IN_UTM, 60000, "EPSG:32633", "EPSG:5514"),
        ((364000, 5400000, 400), 3000, "EPSG:25834", "EPSG:8353"),
        ((*SLOVAK_PLACE, 400), 3000, "EPSG:5514", "EPSG:25834"),
        ((*CZECH_PLACE, 300), 3000, "EPSG:5514", "EPSG:28403"),
        ((*CZECH_PLACE, 300), 3000, "EPSG:5514", "EPSG:5513"),
    ],
)
def test_a_large_cloud_lands_where_a_layer_does(corner, size, source, target, tmp_path):
    """A layer's every vertex goes through PROJ, and a cloud's through a fit."""
    path = write_las(tmp_path / "old.las", scattered(6000, corner, size), scales=[0.0001] * 3)
    cloud = reprojected(path, tmp_path, SOURCE_CRS=source, TARGET_CRS=target, **TO_BPV)
    expected = moved(read_las(path).points[::30], source, target, **TO_BPV)
    assert np.abs(cloud.points[::30] - expected).max() < 0.00008


@pytest.mark.parametrize("layout", [{}, OLD_LAYOUT])
@pytest.mark.parametrize(
    ("target", "code"), [("EPSG:4258", 4258), ("EPSG:4937", 4258), ("EPSG:4936", 4936)]
)
def test_degrees_and_geocentric_numbers_come_back(target, code, layout, tmp_path):
    points = scattered(20, (*CZECH_PLACE, 300))
    path = write_las(tmp_path / "old.las", points, **layout)
    heights = {"SOURCE_HEIGHT": "Bpv", "TARGET_HEIGHT": "ETRS89"}
    there = reprojected(path, tmp_path, SOURCE_CRS="EPSG:5514", TARGET_CRS=target, **heights)
    assert codes(there) == (code, None)
    back = reprojected(shutil.move(tmp_path / "new.las", path), tmp_path, **TO_BPV)
    assert np.abs(back.points - points).max() < 0.003


@pytest.mark.parametrize(
    "stated",
    [
        {"records": [wkt_record("EPSG:25833+8357")]},
        {"extended": [wkt_record("EPSG:25833+8357")]},
        {"records": [geo_keys((1024, 1), (3072, 25833), (4096, 8357))], **OLD_LAYOUT},
    ],
)
def test_the_files_heights_are_kept_and_compared_but_never_assumed(stated, tmp_path):
    path, log = write_las(tmp_path / "old.las", [IN_UTM], **stated), Log()
    cloud = reprojected(path, tmp_path, log)
    assert (codes(cloud), cloud.points[0, 2], log.warnings) == ((5514, 8357), 300, [])
    assert "set SOURCE_HEIGHT" in refusal("reprojectcloud", INPUT=path, TARGET_HEIGHT="ETRS89")
    assert reprojected(path, tmp_path, log, **TO_BPV).points[0, 2] < 260
    assert "says that its heights are Bpv. They were taken as ETRS89" in log.warnings[0]


def test_heights_that_the_file_calls_bpv_serve_the_czech_route(tmp_path):
    point = (*IN_UTM[:2], 1400)
    path = write_las(tmp_path / "old.las", [point], records=[wkt_record("EPSG:25833+8357")])
    expected = moved([point], "EPSG:25833", "EPSG:5514", SOURCE_HEIGHT="Bpv")
    assert np.abs(reprojected(path, tmp_path).points - expected).max() < 0.00051


def test_a_cloud_across_the_border_takes_one_route(tmp_path):
    points = np.linspace((17.90, 49.01, 400), (17.93, 48.99, 400), 30)
    path, log = write_las(tmp_path / "old.las", points, scales=(1e-8, 1e-8, 0.001)), Log()
    cloud = reprojected(path, tmp_path, log, SOURCE_CRS="EPSG:4258")
    czech, mixed = (
        moved(read_las(path).points, "EPSG:4258", "EPSG:5514", COUNTRY=country)
        for country in ("CZ", "auto")
    )
    assert np.abs(cloud.points - czech).max() < 0.00051 < 0.01 < np.abs(mixed - czech).max()
    assert "All of it took the route of Czechia" in log.warnings[0]


def test_a_point_that_fails_is_named_and_the_old_output_stays(tmp_path):
    points = scattered(6000, IN_UTM)
    points[5500, 0] = -900000
    path = write_las(tmp_path / "old.las", points)
    (tmp_path / "new.las").write_text("earlier")
    given = {"INPUT": path, "SOURCE_CRS": "EPSG:25833"}
    message = refusal("reprojectcloud", **given, OUTPUT=str(tmp_path / "new.las"))
    assert "old.las, point 5501: The position (-900000" in message
    assert "overwrite an input" in refusal("reprojectcloud", **given, OUTPUT=path)
    assert (tmp_path / "new.las").read_text() == "earlier"
    assert sorted(file.name for file in tmp_path.iterdir()) == ["new.las", "old.las"]


def test_a_cancelled_run_leaves_nothing(tmp_path):
    path = write_las(tmp_path / "old.las", scattered(250_000, IN_UTM))
    given = {"INPUT": path, "SOURCE_CRS": "EPSG:25833", "OUTPUT": str(tmp_path / "new.las")}
    assert run("reprojectcloud", Log(cancel_at=30), **given) == {}
    assert list(tmp_path.iterdir()) == [Path(path)]


@pytest.mark.parametrize(
    ("parameters", "said"),
    [
        ({"SOURCE_CRS": None}, "to the one that its numbers are in"),
        ({"TARGET_CRS": "ESRI:102067"}, "names its CRS by an EPSG code"),
        ({"OUTPUT": "new.xyz"}, "End the name in .las or .laz"),
        ({"OUTPUT": "new.copc.laz"}, "without .copc"),
    ],
)
def test_what_cannot_be_done_is_refused(parameters, said, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    path = write_las(tmp_path / "old.las", [IN_UTM], **OLD_LAYOUT)
    given = {"INPUT": path, "SOURCE_CRS": "EPSG:25833", **parameters}
    assert said in refusal("reprojectcloud", **given)


def test_an_old_index_beside_the_output_is_named(tmp_path):
    (tmp_path / "new.copc.laz").write_text("earlier")
    log = Log()
    reprojected(write_las(tmp_path / "old.las", [IN_UTM]), tmp_path, log, SOURCE_CRS="EPSG:25833")
    assert "new.copc.laz is older than the new cloud" in log.warnings[0]


def test_laz_goes_through_pdal_or_is_refused_with_a_remedy(tmp_path):
    points = scattered(20, IN_UTM)
    given = {"SOURCE_CRS": "EPSG:25833", "INPUT": write_las(tmp_path / "old.las", points)}
    packed = str(tmp_path / "new.laz")
    if REGISTRY.algorithmById("pdal:convertformat"):
        run("reprojectcloud", **given, OUTPUT=packed)
        back = reprojected(packed, tmp_path, TARGET_CRS="EPSG:25833")
        assert np.abs(back.points - points).max() < 0.002
        return
    assert "End the name of the output in .las" in refusal("reprojectcloud", **given, OUTPUT=packed)
    data = bytearray(Path(given["INPUT"]).read_bytes())
    data[104] |= 0x80  # which tells a LAZ, whatever its name
    Path(given["INPUT"]).write_bytes(data)
    assert "Convert it to LAS first" in refusal("reprojectcloud", **given)


@pytest.mark.parametrize("corner", [(745e3, 1045e3), (1045e3, 745e3), (-1045e3, -745e3)])
def test_mirrored_numbers_get_a_remedy_that_works_on_a_cloud(corner, tmp_path):
    points = scattered(9, (*corner, 300))
    given = {"INPUT": write_las(tmp_path / "a.las", points), "OUTPUT": str(tmp_path / "b.las")}
    message = refusal("reprojectcloud", SOURCE_CRS="EPSG:5514", **given)
    assert "repairaxes" not in message
    assert ("EPSG:5513" if corner[0] > 0 else "Export the cloud again") in message
    if corner[0] > 0:
        run("reprojectcloud", SOURCE_CRS="EPSG:5513", **given)
        found = read_las(given["OUTPUT"]).points[:, :2]
        np.testing.assert_allclose(found, -np.sort(points[:, :2]), rtol=0, atol=0.001)
