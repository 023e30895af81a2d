import re
import zipfile
from contextlib import suppress
from datetime import timezone

import numpy as np
import pytest

import rover_files as made
from krovak_toolbox.core.errors import Cancelled, KrovakError
from krovak_toolbox.core.formats import rovers
from krovak_toolbox.core.formats.identify import FileKind, identify
from krovak_toolbox.core.formats.rovers import read_rover
from krovak_toolbox.core.formats.rovers.source import RoverOptions
from krovak_toolbox.core.gnss.measurement import ProtocolItem, SolutionType
from krovak_toolbox.core.gnss.times import iso_text
from rover_files import Shot
from support import DATA, EXAMPLES, REFERENCE, ground_distance, needs_reference, rows

GRID = (-742_000.0, -1_044_000.0, 255.0)
SHOTS = [Shot(grid=GRID), Shot("4002", 1.5, 30, 301.5, fixed=False, pdop=2.5, grid=GRID)]
each_format = pytest.mark.parametrize("write", made.WRITERS, ids=lambda write: write.__name__)


@pytest.fixture
def read(tmp_path):
    def reading(content, **options):
        (tmp_path / "day").write_bytes(content.encode() if isinstance(content, str) else content)
        return read_rover(tmp_path / "day", RoverOptions(**options))

    return reading


def said(file):
    return "\n".join(file.left_out + file.warnings + file.notes)


def changed(write, old, new, count=1):
    text = write(SHOTS)
    assert old in text
    return text.replace(old, new, count)


@each_format
def test_each_format_is_found_and_gives_the_mark(write, read):
    file = read(write(SHOTS))
    assert not file.left_out and file.is_track == (write in (made.nmea, made.rtklib))
    assert [m.name for m in file.measurements] == (
        ["1", "2"] if file.is_track else ["4001", "4002"]
    )
    for found, shot in zip(file.measurements, SHOTS):
        assert found.start == shot.start.replace(tzinfo=timezone.utc)
        assert found.seconds == (None if file.is_track else 20)
        assert found.solution is (SolutionType.FIXED if shot.fixed else SolutionType.FLOAT)
        assert found.pdop == (None if write in (made.reachview, made.rtklib) else shot.pdop)
        assert found.sigma_plan == pytest.approx(0.012)
        if write is made.trimble_protocol:
            assert (found.grid, found.grid_height, found.code) == ((742e3, 1044e3), 255, "mezník")
        else:
            assert ground_distance(found.lon, found.lat, shot.lon, shot.lat) < 1e-4
            assert found.mark_height == pytest.approx(shot.height, abs=1e-4)


@each_format
@pytest.mark.parametrize("codec", ["cp1250", "utf-8-sig", "utf-16"])
def test_as_windows_saves_it(write, codec, read):
    text = write(SHOTS)
    assert read(text.replace("\n", "\r\n").encode(codec)).measurements == read(text).measurements


@each_format
def test_a_file_cut_anywhere_gives_no_wrong_value(write, read):
    text = write(SHOTS).rstrip()
    whole = read(text).measurements
    for length in range(len(text) * 2 // 3, len(text), 20 if write is made.jobxml else 1):
        try:
            file = read(text[:length])
        except KrovakError as error:
            assert "line" in str(error) or "no GNSS measurement" in str(error)
            continue
        for found, right in zip(file.measurements, whole):
            for name in ("lat", "lon", "mark_height", "grid", "grid_height", "start", "solution"):
                assert getattr(found, name) in (None, getattr(right, name)), text[:length]


@each_format
def test_fuzzing_raises_only_our_error(write, read):
    random, text, readable = np.random.default_rng(18), write(SHOTS), 0
    digits = [at for at, letter in enumerate(text) if letter.isdigit()]
    for attempt in range(250):
        letters = list(text)
        for at in random.choice(digits if attempt % 2 else len(text), random.integers(1, 5)):
            letters[at] = random.choice([*'0019 .,-:\n*"e²<$%', "", "9999999999", "e99"])
        damaged = "".join(letters)
        if write is made.nmea:  # past the checksum too
            damaged = re.sub(r"\$(.*)\*..", lambda found: made.sentence(found[1]), damaged)
        try:
            file = read(damaged)
        except KrovakError:
            continue
        readable += 1
        for found in file.measurements:
            assert found.grid or (abs(found.lat) <= 90 and abs(found.lon) <= 180)
    assert readable > 20


@pytest.mark.parametrize(
    ("write", "old", "new", "message"),
    [
        (made.emlid, "4001,", ",", "line 2 .*number is missing"),
        (made.emlid, "4001,", "#N/A,", "line 2 .*error value"),
        (made.emlid, "mezník", "a,b", "line 2 .*more cells"),
        (made.emlid, "50.08", "5O.08", "line 2 .*not a number"),
        (made.emlid, "50.08", "150.08", "line 2 .*out of range"),
        (made.rw5, "LA50.04", "LA50.64", "line 6 .*DD.MMSS"),
        (made.rw5, ",EL302.0000,--mezník", ",EL30", "line 6 .*cut short"),
        (made.jobxml, "<DeltaX>", "<DeltaX>x", "line 7 .*not a number"),
        (made.trimble_protocol, "  SZ  20.05   09:00", "", "line 5 .*cut short"),
        (made.nmea, ",4,17,", ",4,18,", "line 1 .*checksum is wrong"),
        (made.nmea, "0001*", "00\n", "line 1 .*cut short"),
        (made.rtklib, "0.0150   99.9", "0.01", "line 3 .*cut short"),
    ],
)
def test_a_bad_record_is_named_and_the_rest_is_read(write, old, new, message, read):
    file = read(changed(write, old, new))
    assert re.search(message, file.left_out[0])
    assert [found.solution for found in file.measurements] == [SolutionType.FLOAT]


@pytest.mark.parametrize(
    ("write", "old", "new", "unknown", "message"),
    [
        (made.emlid, ",2.0,m,", ",,m,", "antenna_height", "line 2: The antenna height is missing"),
        (made.emlid, ",1.5,VRS", ",1.V,VRS", "pdop", "line 2: A value cannot be read"),
        (made.emlid, "FIX", "GOOD", "solution", "line 2: The kind of solution"),
        (made.emlid, "2026-05-20", "5/20/26", "start", "line 2: The time cannot be read"),
        (made.emlid, "09:00:20", "08:00:20", "start", "line 2: The start and the end do not fit"),
        (made.rw5, "LS,HR2.0000", "", "mark_height", "line 6, 11: The antenna height is missing"),
        (made.rw5, "HDOP:0.800", "GDOP:0.800", "gdop", "line 6: GDOP is under PDOP"),
        (made.rw5, "--GS,PN4001", "--GS,PN7", "grid", "line 7 .*no GPS record"),
        (made.jobxml, 'ID="a1"', 'ID="x"', "mark_height", "line 7, 8: The antenna height is miss"),
        (made.jobxml, "<RTK_Base>B", "<RTK_Base>C", "lat", "line 7: Its base has no ETRS89"),
        (made.trimble_protocol, "Datum:", "Den:", "start", "line 5, 6: Its date"),
        (made.rtklib, "ellipsoidal", "geodetic", "mark_height", "line 3, 4: .*own geoid"),
    ],
)
def test_what_cannot_be_known_is_named(write, old, new, unknown, message, read):
    file = read(changed(write, old, new))
    assert len(file.measurements) == 2 and getattr(file.measurements[0], unknown) is None
    assert re.search(message, said(file))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (changed(made.rtklib, "latitude(deg)", "x-ecef(m)"), "line 2 .*decimal degrees"),
        (changed(made.rtklib, "WGS84", "Tokyo"), "Only the datum WGS84"),
        (changed(made.rw5, "UN1", "UN7"), "line 2 .*units are not known"),
        (changed(made.emlid, "mezník", '"mezník'), "quotation mark"),
        (changed(made.jobxml, "<JOB", '<!DOCTYPE JOBFile [<!ENTITY a "b">]><JOB'), "entities"),
        (made.jobxml(SHOTS)[:-40], "line 8: .*cut short"),
        (made.rw5([]), "no GNSS measurement.*\n.*line 4: It is a base station"),
        ("1 742000.00 1044000.00\n", "not a rover's file.*Import coordinate list"),
        ("", "not a rover's file"),
        (bytes(range(256)) * 9, "binary"),
        (b"PK\x03\x04 cut", "damaged"),
    ],
    ids=range(11),
)
def test_refusals(text, message, read):
    with pytest.raises(KrovakError, match=message):
        read(text)


def test_limits(read, monkeypatch):
    for module in (rovers.source, rovers.nmea, rovers.rtklib):
        monkeypatch.setattr(module, "MOST_MEASUREMENTS", 3)
    for write in (made.nmea, made.rtklib, made.emlid):
        with pytest.raises(KrovakError, match="limit of a million"):
            read(write([Shot(hours=index / 100) for index in range(600)]))
    monkeypatch.setattr(rovers.files, "LARGEST_FILE", 100)
    with pytest.raises(KrovakError, match="limit of 200 MB"):
        read(made.emlid(SHOTS))


@each_format
def test_reading_can_be_cancelled(write, read):
    def cancel(_):
        raise Cancelled

    with pytest.raises(Cancelled):
        read(write(SHOTS), progress=cancel)


def test_a_zip_must_hold_one_rover_file(tmp_path, monkeypatch):
    path = tmp_path / "export.zip"
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("../job/měření.csv", made.emlid(SHOTS))
        archive.writestr("photo.jpg", bytes(9))
        archive.writestr("device.log", bytes(range(256)) * 999)
    assert identify(path).format == rovers.emlid.NAME and len(read_rover(path).measurements) == 2
    with zipfile.ZipFile(path, "a") as archive:
        archive.writestr("job.jxl", made.jobxml(SHOTS))
    with pytest.raises(KrovakError, match=r"several rover files: .*měření\.csv, job\.jxl"):
        read_rover(path)
    monkeypatch.setattr(rovers.files, "LARGEST_FILE", 100_000)
    with pytest.raises(KrovakError, match=r"limit of 0\.1 MB"):
        read_rover(path)


def test_a_damaged_zip_raises_only_our_error(read, tmp_path):
    with zipfile.ZipFile(tmp_path / "day.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("day.csv", made.emlid(SHOTS))
    whole, expected = (tmp_path / "day.zip").read_bytes(), read(made.emlid(SHOTS)).measurements
    for at in range(len(whole)):
        with suppress(KrovakError):
            found = read(whole[:at] + bytes([whole[at] ^ 0x81]) + whole[at + 1 :]).measurements
            assert [m.lat for m in found] == [m.lat for m in expected]


def test_lists_and_field_books_are_not_taken_for_rover_files():
    others = [*DATA.glob("pointlists/*"), *DATA.glob("faults/b*/*"), EXAMPLES / "gnss_points.csv"]
    others.append(DATA / "faults/lists/not_a_list.rw5")
    assert not any(identify(path).can_be_read_as(FileKind.ROVER) for path in others)


@pytest.mark.parametrize("write", [made.rw5, made.nmea, made.rtklib])
def test_the_users_antenna_height_serves_where_the_file_has_none(write, read):
    found = read(write(SHOTS).replace("LS,HR2.0000", ""), antenna_height=1.8).measurements[0]
    assert found.mark_height == pytest.approx(300.2 if write is made.rw5 else 298.2)
    assert read(made.rw5(SHOTS), antenna_height=1.8).measurements[0].mark_height == 300


def test_rtklib_has_taken_off_the_antenna_that_its_header_names(read):
    text = "% antenna1  : TRM  ( 0.0000  0.0000  1.5000)\n" + made.rtklib(SHOTS)
    file = read(text, antenna_height=2)
    assert (file.measurements[0].mark_height, file.warnings) == (300, [])


def test_emlid_in_feet_and_with_design_points(read):
    text = made.emlid([Shot()]).replace("Global CS", "Some zone (ftUS)").replace(",m,", ",ft,")
    file = read(text + "7,,-742000,-1044000" + "," * 15)
    (found,) = file.measurements
    assert (found.mark_height, found.antenna_height) == pytest.approx((91.44018, 0.6096012))
    assert "line 2: The lengths are in feet" in said(file) and "line 3: It is no GNSS" in said(file)
    (found,) = read(made.emlid(SHOTS[:1]).replace(",m,", ",ft,")).measurements
    assert (found.mark_height, found.antenna_height) == (300, 0.6096)


def test_a_quoted_cell_may_hold_a_line_break_and_exports_may_be_joined(read):
    text = changed(made.emlid, "mezník", '"roh,\nplot"') + made.emlid([Shot("9")])
    file = read(text)
    assert [(m.name, m.code) for m in file.measurements][::2] == [
        ("4001", "roh, plot"),
        ("9", "mezník"),
    ]
    assert not file.left_out


@pytest.mark.parametrize("ellipsoidal", ["302.0000", "990.8136"])
def test_rw5_in_feet_whichever_unit_its_ellipsoidal_height_has(ellipsoidal, read):
    text = made.rw5([Shot(grid=[value / 0.3048 for value in GRID])]).replace("UN1", "UN0")
    file = read(text.replace("HR2.0000", "HR6.5617").replace("302.0000", ellipsoidal))
    assert file.measurements[0].mark_height == pytest.approx(300, abs=1e-4)
    assert file.measurements[0].grid == pytest.approx(GRID[:2], abs=1e-4)
    assert "line 2: The lengths are in feet" in said(file)


def test_rw5_details(read):
    found = read(changed(made.rw5, "LA50.044800000", "LA-0.57,XX")).measurements[0]
    assert found.lat == -0.95
    assert read(changed(made.rw5, "N -1044", "N-1044")).measurements[0].grid == GRID[:2]
    partly = changed(made.rw5, "--HRMS", "--Fixed Readings: 19 of 20\nG0,1\n--HRMS")
    assert read(partly).measurements[0].solution is SolutionType.FLOAT
    file = read(made.rw5(SHOTS) + "--Deleted Point ID(s): 4001 from the coordinate file\n")
    assert [m.name for m in file.measurements] == ["4002"] and "line 6: It was del" in said(file)
    assert file.details[ProtocolItem.RECEIVER] == ["Maker, R1"]
    broken = made.rw5(SHOTS).replace("Maker", "\ufffd ěščřž")
    assert len(read(broken).measurements) == 2


def test_jobxml_passes_over_deleted_records_and_knows_the_systems(read):
    text = changed(made.jobxml, "<Deleted>false", "<Deleted>true")
    counts = "<NumGPSSVs>7</NumGPSSVs><NumBeiDouSVs>0</NumBeiDouSVs><PDOP>"
    (found,) = read(text.replace("<PDOP>", counts).replace("\n", "")).measurements
    assert (found.name, found.systems) == ("4002", ("GPS",))


def test_the_protocol_across_a_new_year_in_short_form_and_without_its_legend(read):
    text = changed(made.trimble_protocol, "20.05.2026", "30.12.2025").replace("20.05 ", "02.01 ")
    assert iso_text(read(text).measurements[0].start) == "2026-01-02T09:00:00+01:00"
    short = re.sub(r" +1 VRS .*Kontrolni| +Sit\*.*", "", made.trimble_protocol(SHOTS))
    found = read(short.replace("1.50", "8.50*")).measurements[0]
    assert (found.start, found.pdop, found.code) == (None, 8.5, "mezník")
    bare = read(made.trimble_protocol(SHOTS).partition(" * Bod")[0])
    assert [m.solution for m in bare.measurements] == [None, SolutionType.FLOAT]


def test_nmea_across_midnight_with_a_late_date_or_none(read):
    lines = made.nmea([Shot(hours=16.5), Shot(hours=17.5), Shot(hours=18)]).splitlines()
    late = [line for at, line in enumerate(lines) if "RMC" not in line or at > 7]
    assert [iso_text(m.start)[:16] for m in read("\n".join(late)).measurements] == [
        "2026-05-20T23:30",
        "2026-05-21T00:30",
        "2026-05-21T01:00",
    ]
    file = read("\n".join(line for line in lines if "GGA" in line))
    assert iso_text(file.measurements[0].start) == "23:30:00+00:00" and "No RMC" in said(file)


def test_nmea_among_binary_messages_and_without_checksums(read):
    text = made.nmea(SHOTS)
    mixed = read(text.encode().replace(b"\n", b"\r\n\xb5\x62\x01\x00\x07\x00\x10$\x11"))
    assert [m.lat for m in mixed.measurements] == [m.lat for m in read(text).measurements]
    assert not mixed.left_out
    assert len(read(re.sub(r"\*..", "", text)).measurements) == 2


def test_nmea_without_a_fix_or_a_separation(read):
    bodies = ["GPGGA,065959,,,,,0,00,,,M,,M,,", "GPGGA,070000,5004.8,N,01425.2,E,1,5,1,255,M,,M,,"]
    file = read("\n".join(map(made.sentence, bodies)))
    assert [m.mark_height for m in file.measurements] == [None]
    assert "line 1: The receiver had no position" in said(file) and "separation" in said(file)


def reference(name):
    return read_rover(REFERENCE / "gnss" / name)


@needs_reference
@pytest.mark.parametrize(
    ("name", "count", "fixed", "first_start"),
    [
        ("trimble_czech_protocol.txt", 11, 11, "2026-10-15T09:07:00+02:00"),
        ("survce_swiss.rw5", 24, 24, "2015-09-30T11:58:51.600+00:00"),
        ("survce_short.rw5", 24, 22, "2024-10-04T17:33:24+00:00"),
        ("trimble_poland.zip", 310, 301, "2014-11-08T13:28:47.600+00:00"),
        ("emlid_flow_feet.csv", 3, 2, "2026-05-20T10:09:54.400-05:00"),
        ("reachview_2019.csv", 13, 13, "2019-11-02T15:07:07+00:00"),
        ("rtklib_utc.pos", 475, 233, "2019-11-12T13:38:54+00:00"),
        ("rtklib_week.pos", 200, 0, "2020-12-24T21:28:24+00:00"),
    ],
)
def test_real_files(name, count, fixed, first_start):
    file = reference(name)
    assert len(file.measurements) == count and not file.left_out
    assert sum(m.solution is SolutionType.FIXED for m in file.measurements) == fixed
    assert iso_text(file.measurements[0].start) == first_start


@needs_reference
def test_the_antenna_comes_off_as_in_survce():
    first = reference("survce_short.rw5").measurements[0]
    assert first.mark_height == pytest.approx(first.grid_height, abs=1e-4) and first.lon < 0


@needs_reference
@pytest.mark.parametrize("name", ["trimble_rtk", "ublox_gst"])
def test_nmea_as_gpsd_decodes_it(name):
    file, expected = reference(f"{name}.nmea"), rows(f"gnss/{name}_gpsd.csv")
    assert len(file.measurements) == len(expected) and not file.left_out
    for found, row in zip(file.measurements, expected):
        assert found.start.isoformat(timespec="milliseconds")[:23] == row["time"][:23]
        assert (found.solution is SolutionType.FIXED) == (row["gpsd_status"] == "3")
        assert [found.lat, found.lon] == pytest.approx(
            [float(row["lat"]), float(row["lon"])], abs=1e-9, rel=0
        )
        assert found.mark_height == pytest.approx(float(row["h"]), abs=1e-6)
        if row["sigma_h"]:
            plan = np.hypot(float(row["sigma_lat"]), float(row["sigma_lon"]))
            assert (found.sigma_plan, found.sigma_h) == pytest.approx((plan, float(row["sigma_h"])))
