"""Each tool that reads a user's file sends a file of any other kind to its own tool."""

import pytest

from kinds_of_files import samples, zipped
from qgis_support import numbered, refusal, run
from support import EXAMPLES

BOOKS = "field_book.zap known_details.gsi rover.rw5"
# The parameter of each tool, and the samples that it reads.
TOOLS = {
    "importpoints": ("INPUT", "control.txt list.xlsx rover_day.csv"),
    "convertpoints": ("INPUT", "control.txt list.xlsx rover_day.csv"),
    "fieldbook": ("FIELD_BOOK", BOOKS),
    "traverse": ("FIELD_BOOK", BOOKS),
    "loadfieldbook": ("FIELD_BOOK", BOOKS),
    "adjustnetwork": ("FIELD_BOOK", f"{BOOKS} network.gkf network.gz"),
    "levelling": ("INPUT", "levelling.txt level.gsi level.dat"),
    "importgnss": ("INPUT", "rover_day.csv rover.rw5 rover.jxl rover.zip track.nmea"),
    "importvfk": ("INPUT", "cadastre.vfk map.zip made_ruian.xml"),
    "importalignment": ("INPUT", "road.xml"),
    "applykey": ("KEY", "key.json"),
}
REMEDIES = {
    "(krovak:importpoints)": "control.txt list.xlsx",
    "(krovak:fieldbook)": "field_book.zap known_details.gsi",
    "(krovak:levelling)": TOOLS["levelling"][1],
    "(krovak:importgnss)": TOOLS["importgnss"][1],
    "(krovak:importvfk)": TOOLS["importvfk"][1],
    "(krovak:adjustnetwork)": "network.gkf network.gz",
    "(krovak:importalignment)": "road.xml",
    "(krovak:applykey)": "key.json",
    "is a job.": "job.gpkg",
    "is a GeoPackage.": "axis_v1.gpkg",
}


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("kinds")
    points = run("importpoints", INPUT=str(EXAMPLES / "control.txt"))["OUTPUT"]
    run("exportpoints", INPUT=points, OUTPUT=str(folder / "list.xlsx"))
    return samples(folder)


def other_parameters(tool, folder):
    points = numbered({"A": (745000, 1045000)})
    return {
        "convertpoints": {"OUTPUT": str(folder / "out.txt")},
        "traverse": {"ROUTE": "A B C", "CONTROL": points},
        "applykey": {"INPUT": points},
    }.get(tool, {})


@pytest.mark.parametrize("tool", TOOLS)
def test_a_file_of_another_kind_is_sent_to_its_tool(tool, files, tmp_path):
    parameter, own = TOOLS[tool]
    for remedy, names in REMEDIES.items():
        for name in set(names.split()) - set(own.split()):
            given = {parameter: str(files[name]), **other_parameters(tool, tmp_path)}
            message = refusal(tool, **given)
            assert f"{name} is " in message and remedy in message, (name, message)


def test_a_file_of_two_kinds_is_read_as_the_second_too(files):
    assert run("importpoints", INPUT=str(files["rover_day.csv"]))["IMPORTED_COUNT"] > 0
    assert run("loadfieldbook", FIELD_BOOK=str(files["rover.rw5"]))["OUTPUT"].isValid()


def test_the_second_file_and_typed_readings_are_told_too(files):
    for tool, first in (("importgnss", "rover_day.csv"), ("importvfk", "cadastre.vfk")):
        message = refusal(tool, INPUT=str(files[first]), SECOND=str(files["road.xml"]))
        assert "road.xml is a LandXML file" in message
    typed = files["field_book.zap"].read_text()
    assert "(krovak:fieldbook)" in refusal("levelling", READINGS=typed)


def test_a_zip_is_not_called_a_damaged_spreadsheet(files, tmp_path):
    packed = zipped(tmp_path / "a.zip", day_zap=files["field_book.zap"].read_bytes())
    assert "Unpack day.zap first." in refusal("fieldbook", FIELD_BOOK=str(packed))
    twice = zipped(tmp_path / "b.zip", a_zip=packed.read_bytes())
    assert "another archive: a.zip" in refusal("importpoints", INPUT=str(twice))
