"""Reading and rewriting LAS files."""

import os
import struct
from pathlib import Path

import numpy as np
import pytest

from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.formats.las import rewriting
from krovak_toolbox.core.formats.las.crs_records import CrsModel, StatedCrs, stated_crs, wkt_record
from krovak_toolbox.core.formats.las.header import read_header
from made_clouds import geo_keys, read_las, scattered, write_las
from support import REFERENCE, needs_reference

CORNER, SHIFT = (-745000, -1045000, 300), (1_203_000.123, 6_593_000.456, 44.5)
OWN, WKT = (b"Maker", 7, b"kept"), (b"LASF_Projection", 2112, b'PROJCS["a"]\0')


def rewritten(path):
    header, target = read_header(Path(path)), Path(path).with_name("new.las")
    change = rewriting.CloudChange(
        lambda x, y, z, _: (x + SHIFT[0], y + SHIFT[1], z + SHIFT[2]),
        wkt_record(header, "new"),
        CrsModel.PROJECTED,
        CrsModel.PROJECTED,
    )
    findings = rewriting.rewrite(header, target, change, lambda _: None)
    return read_las(target), findings


@pytest.mark.parametrize(
    ("minor", "point_format"), [(0, 0), (1, 1), (2, 2), (3, 3), (4, 1), (4, 6), (4, 7), (4, 8)]
)
@pytest.mark.parametrize("count", [0, 1, 25])
def test_only_coordinates_and_the_crs_change(minor, point_format, count, tmp_path, monkeypatch):
    monkeypatch.setattr(rewriting, "CHUNK", 10)
    stale = [WKT, (b"liblas\0junk", 2112, b""), (b"LAStools", 30, b"x"), (b"PDAL", 4225, b"{}")]
    path = write_las(
        tmp_path / "old.las",
        scattered(count, CORNER),
        minor=minor,
        point_format=point_format,
        scales=[0.01] * 3,
        extra=3,
        records=[*stale, OWN],
        extended=[WKT, OWN, (b"copc", 1000, b"x")] if minor == 4 else [],
        padding=b"\xdd\xcc",
    )
    old, (new, findings) = read_las(path), rewritten(path)
    assert np.allclose(new.points, old.points + SHIFT, rtol=0, atol=1e-6)
    assert np.array_equal(new.rest, old.rest)
    assert new.records == [OWN, (b"LASF_Projection", 2112, b"new\0")]
    assert new.extended == ([OWN] if minor == 4 else [])
    assert (new.padding, new.scales, findings) == (old.padding, [0.001] * 3, [])
    assert new.header[:96] + new.header[104:131] == old.header[:96] + old.header[104:131]
    if count:
        assert np.array_equal(new.bounds.T, [new.points.max(axis=0), new.points.min(axis=0)])


@pytest.mark.parametrize(
    ("scale", "size", "written"),
    [(0.00025, 100, 0.00025), (1e-6, 100, 0.0001), (0.0001, 380_000, 0.001)],
)
def test_a_finer_step_is_kept_where_it_fits(scale, size, written, tmp_path):
    points = np.linspace(CORNER, np.add(CORNER, (size, size, 0)), 5)
    new = rewritten(write_las(tmp_path / "old.las", points, scales=[scale] * 3))[0]
    assert new.scales[:2] == [written] * 2
    assert np.abs(new.points - points - SHIFT).max() <= written


def test_a_point_that_the_integers_cannot_hold_is_named(tmp_path):
    path = write_las(tmp_path / "old.las", [CORNER, CORNER, (3e6, 0, 0)], scales=[0.01] * 3)
    with pytest.raises(KrovakError, match="point 3: it lies too far"):
        rewritten(path)


@pytest.mark.parametrize(
    ("records", "point_format", "expected"),
    [
        ([], 6, StatedCrs()),
        ([(*WKT[:2], b"''\0")], 6, StatedCrs()),
        ([geo_keys((2048, 4258), (4096, 8357))], 1, StatedCrs("", 4258, 8357)),
        ([geo_keys((2048, 4156), (3072, 32767))], 1, StatedCrs()),
        ([geo_keys((1024, 1), (2048, 4156)), WKT], 1, StatedCrs('PROJCS["a"]')),
        ([geo_keys((3072, 5514)), WKT], 1, StatedCrs("", 5514)),
        ([geo_keys((3072, 5514)), WKT], 6, StatedCrs('PROJCS["a"]')),
        ([geo_keys((3072, 5514))], 6, StatedCrs("", 5514)),
    ],
)
def test_the_stated_crs(records, point_format, expected, tmp_path):
    write_las(tmp_path / "a.las", [CORNER], point_format=point_format, records=records)
    assert stated_crs(read_header(tmp_path / "a.las")) == expected


@pytest.mark.parametrize(
    ("byte", "content", "said"),
    [
        (0, b"PK", "is not a LAS"),
        (25, b"\5", "is LAS 1.5"),
        (104, b"\4", "waveforms"),
        (105, b"\10", "damaged"),
        (100, b"\xff\xff\xff\xff", "damaged"),
        (131, bytes(8), "damaged"),
        (247, b"\0", "damaged"),
        (247, b"\7", "holds 5 of its 7 points"),
    ],
)
def test_a_bad_file_is_refused(byte, content, said, tmp_path):
    path = Path(write_las(tmp_path / "a.las", scattered(5, CORNER)))
    data = path.read_bytes()
    path.write_bytes(data[:byte] + content + data[byte + len(content) :])
    with pytest.raises(KrovakError, match=said):
        rewritten(path)


@needs_reference
@pytest.mark.parametrize(
    ("name", "count"), [("dmr5g_14_f6.laz", 3412), ("foreign_14_f7.copc.laz", 1065)]
)
def test_a_laz_that_is_cut_short_is_told_from_a_whole_one(name, count, tmp_path):
    whole = REFERENCE / "clouds" / name
    assert (read_header(whole).is_packed, read_header(whole).count) == (True, count)
    (tmp_path / name).write_bytes(whole.read_bytes()[:20_000])
    with pytest.raises(KrovakError, match="damaged"):
        read_header(tmp_path / name)


def test_points_past_the_count_are_told(tmp_path):
    path = Path(write_las(tmp_path / "a.las", scattered(5, CORNER)))
    data = bytearray(path.read_bytes())
    struct.pack_into("<Q", data, 247, 3)
    path.write_bytes(data)
    assert "60 bytes after the 3 points" in rewritten(path)[1][0].text


def test_any_damage_gives_a_whole_file_or_a_refusal(tmp_path):
    path = Path(write_las(tmp_path / "a.las", scattered(5, CORNER), records=[OWN], extended=[OWN]))
    whole, random = path.read_bytes(), np.random.default_rng(27)
    for _ in range(int(os.environ.get("KROVAK_LAS_TRIALS", "200"))):
        data = bytearray(whole[: random.integers(len(whole) * 5)])
        if data:
            data[random.integers(len(data))] = random.integers(256)
        path.write_bytes(data)
        try:
            with np.errstate(all="ignore"):
                new = rewritten(path)[0]
        except KrovakError as error:
            assert "a.las" in str(error)
        else:
            assert np.isfinite(new.points).all()
