import gzip

import pytest

import rover_files
from kinds_of_files import SHOTS, samples, zipped
from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.formats.identify import (
    HEAD_BYTES,
    FileKind,
    check_lines,
    identify,
    identify_lines,
    identify_sheet,
)
from support import DATA, EXAMPLES, REFERENCE, needs_reference

# The kind, then the other kinds as which it is read, and the format.
EXPECTED = {
    "control.txt": ("LIST", ""),
    "field_book.zap": ("FIELD_BOOK", "MAPA2"),
    "known_details.gsi": ("FIELD_BOOK", "Leica GSI"),
    "levelling.txt": ("LEVELS", "table"),
    "level.gsi": ("LEVELS", "Leica GSI"),
    "level.dat": ("LEVELS", "DiNi"),
    "rover_day.csv": ("ROVER LIST", "Emlid Flow CSV"),
    "rover.rw5": ("ROVER FIELD_BOOK", "RW5"),
    "rover.jxl": ("ROVER", "Trimble JobXML"),
    "rover.zip": ("ROVER", "Trimble JobXML"),
    "track.nmea": ("ROVER", "NMEA"),
    "cadastre.vfk": ("VFK", ""),
    "map.zip": ("VFK", ""),
    "made_ruian.xml": ("RUIAN", ""),
    "network.gkf": ("GKF", ""),
    "network.gz": ("GKF", ""),
    "road.xml": ("LANDXML", ""),
    "dtm.xml": ("JVF", ""),
    "dtm.zip": ("JVF", ""),
    "key.json": ("KEY", ""),
    "job.gpkg": ("JOB", ""),
    "axis_v1.gpkg": ("GEOPACKAGE", ""),
}
BOOK_ENDINGS = ("gsi", "sdr", "raw", "rw5", "zap", "job", "are", "m5", "210", "gts7")
LIST = "1 742000.00 1044000.00\n2 742010.00 1044010.00\n"


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    return samples(tmp_path_factory.mktemp("kinds"))


@pytest.mark.parametrize("name", EXPECTED)
def test_each_sample_is_of_its_kinds_and_is_refused_as_any_other(name, files):
    names, format = EXPECTED[name]
    kinds, identity = [FileKind[kind] for kind in names.split()], identify(files[name])
    assert ([identity.kind, *identity.also], identity.format) == (kinds, format)
    for kind in FileKind:
        if kind in kinds:
            identity.require(kind)
        else:
            with pytest.raises(KrovakError, match=f"^{name} is .*{identity.kind.value}"):
                identity.require(kind)


def test_the_refusal_names_the_format_and_the_tool(files):
    with pytest.raises(KrovakError) as caught:
        identify(files["track.nmea"]).require(FileKind.LIST)
    assert str(caught.value) == (
        "track.nmea is a rover's file (NMEA). Use “Import GNSS measurements” (krovak:importgnss)."
    )


def kinds_in(folder, *patterns):
    return {identify(path).kind.name for pattern in patterns for path in folder.glob(pattern)}


def test_the_examples_and_the_test_data():
    assert kinds_in(DATA, "pointlists/*", "faults/*/*control*") == {"LIST"}
    books = (f"faults/b*/*.{ending}" for ending in ("sdr", "gsi", "raw", "job", "csv"))
    assert kinds_in(DATA, *books, "faults/lists/*.rw5") == {"FIELD_BOOK"}
    assert kinds_in(DATA, "faults/layers/*") == kinds_in(EXAMPLES, "*json", "*.md") == {"UNKNOWN"}


@needs_reference
@pytest.mark.parametrize(
    ("kind", "patterns"),
    [
        ("LIST", "fieldbooks/*_control.txt"),
        ("FIELD_BOOK", " ".join(f"fieldbooks/*.{ending}" for ending in BOOK_ENDINGS)),
        ("ROVER", "gnss/*.rw5 gnss/*.nmea gnss/*.pos gnss/*.zip gnss/*.txt gnss/[er]*.csv"),
        ("LEVELS", "levelling/*.DAT levelling/*.GSI levelling/*.gsi levelling/*.txt"),
        ("VFK", "vfk/*.vfk vfk/*.zip"),
        ("RUIAN", "ruian/*.gz"),
        ("GKF", "networks/**/*.gkf networks/**/*.gz"),
        ("LANDXML", "alignment/*.xml"),
        ("JVF", "dtm/*.xml"),
        ("UNKNOWN", "clouds/*.laz"),
    ],
)
def test_real_files(kind, patterns):
    assert kinds_in(REFERENCE, *patterns.split()) == {kind}


@pytest.mark.parametrize("name", ["cadastre.vfk", "road.xml", "level.dat", "rover_day.csv"])
def test_neither_the_name_nor_the_encoding_decides(name, files, tmp_path):
    path = tmp_path / "file.txt"
    path.write_text(files[name].read_text("utf-8", "ignore"), encoding="utf-16")
    assert identify(path).kind is identify(files[name]).kind


def test_only_the_head_is_read(tmp_path):
    path, sentences = tmp_path / "a.gz", rover_files.nmea(SHOTS)
    lines = sentences * (2 * HEAD_BYTES // len(sentences))
    path.write_bytes(gzip.compress(lines.encode(), 1)[:-20])  # its end is missing
    assert identify(path).format == "NMEA"


def test_a_receivers_binary_log_is_a_track(tmp_path):
    (tmp_path / "a.ubx").write_bytes(bytes(range(256)) + rover_files.nmea(SHOTS).encode())
    assert identify(tmp_path / "a.ubx").is_track


@pytest.mark.parametrize("content", [b"", b"Dear colleague", bytes(range(256)), b"PK\3\4 cut"])
def test_an_unknown_file_is_left_to_the_reader(content, tmp_path):
    (tmp_path / "a").write_bytes(content)
    for path in (tmp_path / "a", tmp_path / "missing", tmp_path):
        assert identify(path).kind is FileKind.UNKNOWN
        identify(path).require(FileKind.ROVER)


def test_any_table_of_numbers_is_only_guessed_to_be_a_list():
    identity = identify_lines("a", ["1 100.25 200.50", "2 110.25 210.50"])
    assert (identity.kind, identity.is_certain) == (FileKind.LIST, False)
    identity.require(FileKind.LEVELS)


def test_an_old_list_that_ends_as_mapa2_does_is_a_list():
    lines = [*LIST.splitlines(), "-1"]
    assert identify_lines("a", lines).kind is FileKind.LIST
    check_lines("a", lines, FileKind.LIST)
    check_lines("a", lines, FileKind.FIELD_BOOK)


def test_an_archive_that_no_tool_reads_must_be_unpacked(tmp_path):
    identity = identify(zipped(tmp_path / "a.zip", points_txt=LIST))
    with pytest.raises(KrovakError, match=r"holds a coordinate list\. Unpack points\.txt first\.$"):
        identity.require(FileKind.LIST)
    with pytest.raises(KrovakError, match=r"Unpack points\.txt first\. Use .*importpoints"):
        identity.require(FileKind.VFK)


def test_an_archive_is_of_each_kind_that_is_read_from_it(files, tmp_path):
    inside = {"a_vfk": files["cadastre.vfk"].read_bytes(), "b_csv": rover_files.emlid(SHOTS)}
    identity = identify(zipped(tmp_path / "a.zip", points_txt=LIST, **inside))
    assert {identity.kind, *identity.also} == {FileKind.VFK, FileKind.ROVER}


def test_a_rovers_table_in_a_spreadsheet_is_a_list(tmp_path):
    path = zipped(tmp_path / "a.ods", mimetype="", content_xml="")
    assert identify(path).kind is FileKind.SPREADSHEET
    assert identify_sheet("a", rover_files.emlid(SHOTS).splitlines()).kind is FileKind.LIST
