from datetime import datetime
from xml.etree import ElementTree

import pytest

from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.formats.fieldbooks import read_book
from krovak_toolbox.core.formats.site.writer import SiteWriter
from krovak_toolbox.core.plane.places import Point

CORNER = Point("101", 742530.0045, 1042000.003, 228.498, None, "roh")
FLAT = Point("A-2", -12.5, 0.0)


def written(name, *points):
    writer = SiteWriter(name, "5514")
    text = b"".join(writer.chunks(points, datetime(2026, 5, 4, 7, 30))).decode()
    return text.split("\r\n")[:-1], " ".join(finding.text for finding in writer.findings())


def test_the_words_of_gsi():
    assert written("a.GSI", CORNER, FLAT)[0] == [
        "*110001+0000000000000101 81..10+0000000742530005 82..10+0000001042000003 "
        "83..10+0000000000228498 71....+0000000000000roh ",
        "*110002+0000000000000A-2 81..10-0000000000012500 82..10+0000000000000000 ",
    ]


def test_the_columns_of_sdr():
    assert written("Dům.sdr", CORNER, FLAT)[0] == [
        "00NMSDR33 V04-04.02 000004-May-26 07:30 213111",
        "10NMDum             121111",
        "08KI             1011042000.003     742530.005      228.498         roh             ",
        "08KI             A-20.000           -12.500" + 41 * " ",
    ]


def test_landxml_has_the_northing_first_and_any_text():
    odd = Point('Ž 1<"&', 2, 1, None, None, "šachta\n\x01<b>")
    root = ElementTree.fromstring("\n".join(written("a.xml", CORNER, odd)[0]).encode())
    assert root.tag == "{http://www.landxml.org/schema/LandXML-1.2}LandXML"
    assert [(p.get("name"), p.get("code"), p.text) for p in root.iterfind(".//{*}CgPoint")] == [
        ("101", "roh", "1042000.003 742530.005 228.498"),
        ('Ž 1<"&', "šachta <b>", "1.000 2.000"),
    ]


@pytest.mark.parametrize("name", ["a.gsi", "a.sdr"])
def test_our_readers_get_the_points_back(name):
    full = Point("610372002470015", 742530.001, 1042000.002, -0.001, None, "x" * 16)
    points = [FLAT, full, Point("0", 2000.0, 1000.0, 0.0)]
    lines, told = written(name, *points)
    book = read_book(name, lines)
    assert book.points == points
    assert "may show 0 for it: A-2" in told
    assert ("only 14 characters" in told) == (name == "a.sdr")


def test_the_blocks_of_a_long_gsi_keep_their_width():
    lines, _ = written("a.gsi", *(Point(str(n), 1, 2) for n in range(10_001)))
    assert [line[:8] for line in lines[-3:]] == ["*119999+", "*110001+", "*110002+"]


@pytest.mark.parametrize("name", ["a.gsi", "a.sdr"])
@pytest.mark.parametrize("number", ["", "a b", "Ž1", "1" * 17, "1\n"])
def test_a_number_that_does_not_fit_is_refused(name, number):
    with pytest.raises(KrovakError, match="cannot stand in"):
        written(name, Point(number, 1, 2))


def test_leading_zeros_never_make_another_points_number():
    assert "lose their leading zeros: 01a" in written("a.gsi", Point("01a", 1, 2))[1]
    assert "more than once" in written("a.gsi", Point("01", 1, 2), Point("1", 3, 4))[1]
    with pytest.raises(KrovakError, match="01a and 1a would have the same number"):
        written("a.gsi", Point("01a", 1, 2), Point("1a", 3, 4))


@pytest.mark.parametrize(
    ("name", "note"), [("a.gsi", "Sachta_?_u_plotu"), ("a.sdr", "Sachta ? u plotu")]
)
def test_a_note_is_fitted_and_told(name, note):
    lines, told = written(name, Point("1", 1, 2, 3, None, "Šachta ø u plotu vlevo"))
    assert read_book(name, lines).points[0].note == note
    assert told.endswith(f"were changed: 1 ({note})")


@pytest.mark.parametrize("h", [1e30, float("inf")])
def test_a_value_that_would_shift_the_columns_is_refused(h):
    with pytest.raises(KrovakError, match="too large"):
        written("a.sdr", Point("1", 1, 2, h))
