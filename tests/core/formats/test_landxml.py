import re
import tracemalloc
import zipfile
from cmath import rect
from math import sin, tau
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import pytest

from krovak_toolbox.core.errors import Cancelled, KrovakError
from krovak_toolbox.core.formats.landxml.alignments import read_landxml
from krovak_toolbox.core.formats.xml_files import read_xml
from made_axes import ROAD, START, alignment_xml, axis_of, chained, landxml, north_east
from support import DATA, REFERENCE, needs_reference, rows

CLEAN = landxml(alignment_xml(chained(ROAD)))


def read(text, **options):
    with TemporaryDirectory() as folder:
        (path := Path(folder, "road.xml")).write_bytes(text.encode())
        return read_landxml(path, **options)


def miss(design, shift=0):
    found, expected = (
        a.elements.divided(np.full(len(ROAD), 4))[0] for a in (design.axes[0], axis_of(ROAD))
    )
    return np.abs(found.ends - expected.ends - shift).max()


def place(node, name):
    return -complex(*map(float, node.first(name).text.split()[:2]))


def reference(name):
    """The design, and each element beside its node."""
    content = (REFERENCE / "alignment" / name).read_bytes()
    design = read_landxml(REFERENCE / "alignment" / name)
    nodes = [node for row in read_xml(content, name).below("CoordGeom") for node in row.children]
    elements = [element for axis in design.axes for element in axis.elements.each()]
    nodes = [node for node in nodes if float(node.attributes["length"])]
    assert len(nodes) == len(elements)
    return design, list(zip(elements, nodes))


@needs_reference
def test_the_railway_with_a_break_has_the_published_chainages():
    design, pairs = reference("STN02.xml")
    (axis,), table = design.axes, rows("alignment/STN02_chainages.csv")
    assert max(abs(element.end - place(node, "End")) for element, node in pairs) < 1e-6
    for ours, column in ((axis.chainage, "From (mileage)"), (axis.end_chainage, "To (mileage)")):
        assert ours == pytest.approx([float(row[column]) for row in table], abs=2e-4)
    assert (design.flaws, design.findings) == ([[]], [])


@needs_reference
def test_eleven_alignments_have_the_designers_ends_and_tangents():
    design, pairs = reference("BC001_provi.xml")
    spirals = [(element, node) for element, node in pairs if node.name == "Spiral"]
    assert (len(design.axes), len(spirals), design.krovak) == (11, 118, None)
    assert max(abs(element.end - place(node, "End")) for element, node in pairs) < 4e-4
    for element, node in spirals:
        end = element._replace(start=0j, heading=0).end
        last = end.imag / sin(element.turn)
        ours = sorted([last, (end - rect(last, element.turn)).real])
        theirs = sorted(float(node.attributes[name]) for name in ("tanShort", "tanLong"))
        assert ours == pytest.approx(theirs, abs=3e-6)


@pytest.mark.parametrize("sense", [1, -1])
@pytest.mark.parametrize("order", ["-X, -Y", "X, Y", "Y, X", "-Y, -X", "X, -Y"])
def test_signs_and_order_are_told_by_their_ranges(order, sense):
    def pair(z):
        return order.replace(",", "").replace("X", f"{z.real:.6f}").replace("Y", f"{z.imag:.6f}")

    design = read(landxml(alignment_xml(chained(ROAD), pair=pair, sense=sense)))
    assert (design.krovak, design.flaws) == ("EPSG:5514", [[]])
    assert miss(design) < 1e-5
    assert f"order {order}." in design.notes[0]


def test_a_local_file_with_easting_first_is_told_by_its_turns():
    elements = chained(ROAD, start=0j)
    design = read(landxml(alignment_xml(elements, pair=lambda z: f"{-z.imag} {-z.real}")))
    assert miss(design, -START) < 1e-5
    assert "easting then northing" in design.findings[0].text


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("<PI>.*?</PI>", ""),
        ("<Center>.*?</Center>", ""),
        ('(<Curve) length="\\d+"', r"\1"),
        ('(<Curve) length="\\d+"(.*)<Center>.*?</Center>', r"\1\2"),
        (' radius="[\\d.]+"', ""),
        ('"INF"', '"0"'),
        ('"INF"', '"Infinity"'),
        ("(</?)(?=[A-Z])", r"\1lx:"),
        ("(\\d)\\.(\\d)", r"\1,\2"),
        ("</Start>", " 251.3</Start>"),
        ("<Line>", "<Feature/><Line><Start>1 2</Start><End>1 2</End></Line><Line>"),
    ],
)
def test_programs_write_one_axis_in_many_ways(old, new):
    changed = re.sub(old, new, CLEAN)
    assert changed != CLEAN
    assert miss(read(changed)) < 1e-5


def test_named_points_feet_and_polylines():
    head = '<Units><Imperial linearUnit="foot"/></Units><CoordinateSystem epsgCode="2056"/>'
    head += '<CgPoints><CgPoint name="a">0 0</CgPoint></CgPoints>'
    line = '<Start pntRef="a"/><End>100 100</End><PntList2D>0 0 100 0 100 100</PntList2D>'
    body = f"<CoordGeom><IrregularLine>{line}</IrregularLine></CoordGeom>"
    design = read(landxml(f'<Alignment staStart="1000">{body}</Alignment>', head=head))
    assert design.axes[0].end_chainage == pytest.approx([335.28, 365.76])
    assert design.declared == "EPSG:2056"
    assert design.flaws[0][0].text == "A kink of +100.0000 gon."


def test_a_roundabout_of_one_curve_is_halved():
    (axis,) = read(landxml(alignment_xml(chained([(20 * tau, 0.05, 0.05)])))).axes
    assert axis.elements.length == pytest.approx([10 * tau] * 2)


def test_one_of_several_alignments_is_chosen_past_an_unreadable_one():
    other = alignment_xml(chained(ROAD), "Větev A").replace("clothoid", "bloss")
    text = landxml(other, *[alignment_xml(chained(ROAD), "Hlavní")] * 2)
    with pytest.raises(KrovakError, match=r"line 3: The alignment Větev A .* “bloss”"):
        read(text)
    assert [axis.name for axis in read(text, only="hlavni").axes] == ["Hlavní"]
    with pytest.raises(KrovakError, match=r"one of: Větev A, Hlavní, Hlavní \(3\)"):
        read(text, only="B")


def test_breaks_and_what_the_file_says_against_itself():
    breaks = '<StaEquation staInternal="100" staAhead="1000"/>'
    breaks += '<StaEquation staBack="1100" staAhead="2000"/>'
    text = landxml(alignment_xml(chained(ROAD), chainage=-20, more=breaks))
    assert read(text).axes[0].end_chainage[-1] == pytest.approx(2380)
    text = text.replace("<Line>", '<Line length="80.01" staStart="7">', 1)
    found = [one.text for one in read(text.replace('"road"', '"road" length="9"')).flaws[0]]
    assert found == [
        "A gap of 0.010 m.",
        "By its length and radii, the element ends 0.010 m from its End.",
        "The file gives this element the chainage 7.000.",
        "The elements are 600.010 m long, and the file states 9.000 m.",
    ]


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("clothoid", "cubicParabola", "line 3: .*“cubicParabola”"),
        ("<Line>", "<Chain>1 2</Chain><Line>", "no coordinates for the point “1”"),
        ("<Line>", "<Bezier/><Line>", "“Bezier”"),
        ("<LandXML>", '<!DOCTYPE a [<!ENTITY b "c">]><LandXML>', "entities"),
        ("LandXML", "gama-local", "not LandXML"),
        ("<", "", "not LandXML"),
        ("Alignments>.*</Alignments", "Surfaces/", "no alignment"),
        ("</LandXML>", "", "cut short"),
        (north_east(START), "12", "line 2: The Line has no valid Start"),
        (north_east(START), "NaN 3", "“NaN” is not a number"),
        ('rot="cw"', "", "no valid rot"),
        ('length="60"', 'length="1e8"', "no valid length"),
        ('length="60"', 'length="61"', "line 3: By its length and radii"),
        ("<Alignments>", '<Units><Metric linearUnit="ell"/></Units><Alignments>', "units"),
        ("</CoordGeom>", '</CoordGeom><StaEquation staInternal="900" staAhead="0"/>', "break"),
        (
            "</CoordGeom>",
            '</CoordGeom><StaEquation staInternal="9" staAhead="0" staIncrement="decreasing"/>',
            "decreases",
        ),
    ],
)
def test_a_bad_file_is_refused_with_its_place_and_cause(old, new, expected):
    with pytest.raises(KrovakError, match=expected):
        read(re.sub(old, new, CLEAN, flags=re.DOTALL))


def test_a_damaged_file_gives_an_axis_or_a_message():
    random, refused = np.random.default_rng(1), 0
    numbers = list(re.finditer(r"-?\d[\d.]*", CLEAN))
    for _ in range(200):
        hit, new = random.choice(numbers), random.choice(["0", "-1", "1e-9", "1e300", "", "INF"])
        try:
            (axis,) = read(CLEAN[: hit.start()] + new + CLEAN[hit.end() :]).axes
            assert np.isfinite(axis.elements.ends).all()
        except KrovakError:
            refused += 1
    assert 100 < refused < 200


CHAIN = (DATA / "faults" / "outside" / "chain.xml").read_text(encoding="utf-8")
POINTS = re.search("<CgPoints>.*</CgPoints>", CHAIN)[0]


@pytest.mark.parametrize(
    "changed",
    [
        CHAIN,
        CHAIN.replace(POINTS, "").replace("</LandXML>", POINTS + "</LandXML>"),
        CHAIN.replace(POINTS, POINTS * 2),
        CHAIN.replace(
            "<Units>", '<Survey><Units><Imperial linearUnit="foot"/></Units></Survey><Units>'
        ),
        CHAIN.replace("1 2 3", "\n1\t2 2\n3 "),
        CHAIN.replace("1 2 3", "1 2</Chain><Feature/><Chain>2 3"),
        CHAIN.replace("2 3</Chain>", '2</Chain><Line><Start pntRef="2"/><End pntRef="3"/></Line>'),
        CHAIN.replace('name="2">', 'name="2" pntRef="b"/><CgPoint name="b">'),
        CHAIN.replace("</CgPoints>", '<CgPoint name="2" pntRef="2"/></CgPoints>'),
    ],
)
def test_a_chain_is_straights_through_named_points(changed):
    (axis,) = read(changed).axes
    assert axis.elements.length.tolist() == [100, 100]
    assert axis.elements.ends == pytest.approx([1042100 + 742600j, 1042000 + 742600j])


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("1 2 3", "1 4 3", "line 5: .*no coordinates for the point “4”"),
        ("1 2 3", "1", "The Chain has no valid CgPoint"),
        ("-1042100 -742600", "7", "no valid CgPoint “2”"),
        ("</CgPoints>", '<CgPoint name="2">5 5</CgPoint></CgPoints>', "several points “2”"),
        ('name="2">', 'name="2" pntRef="b"/><CgPoint name="b" pntRef="2"/><CgPoint>', "no coord"),
        ("<Chain>", '<Chain pointGeometry="curve">', "curved"),
    ],
)
def test_a_doubtful_chain_is_refused(old, new, expected):
    with pytest.raises(KrovakError, match=expected):
        read(CHAIN.replace(old, new))


ROW = "-1042100.123 -742700.123 250.123"


@pytest.mark.parametrize(
    ("before", "outer", "inner"),
    [
        ("<Alignments>", "Surfaces", f'<P id="1">{ROW}</P>\n'),
        ("<Alignments>", "PntList3D", f"{ROW} "),
        ("<Alignments>", "CgPoints", f'<CgPoint name="t">{ROW}</CgPoint>\n'),
        ("</Alignment>", "CrossSects", f"<CrossSect><PntList2D>{ROW}</PntList2D></CrossSect>\n"),
    ],
)
def test_what_lies_beside_the_axis_is_never_held(before, outer, inner, tmp_path):
    path, size = tmp_path / "road.xml", 700_000
    bulk = f"<{outer}>{inner * (size // len(inner))}</{outer}>"
    path.write_text(CHAIN.replace(before, bulk + before), encoding="utf-8")
    tracemalloc.start()
    try:
        design = read_landxml(path)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert design.axes[0].length == 200
    assert peak < size


def test_a_long_reading_reports_progress_and_can_be_cancelled():
    seen = []

    def progress(fraction):
        seen.append(fraction)
        if fraction > 0.5:
            raise Cancelled

    with pytest.raises(Cancelled):
        read(
            CLEAN.replace("<Alignments>", "<F>1 2 3</F>" * 30_000 + "<Alignments>"),
            progress=progress,
        )
    assert 0 < seen[0] < seen[-1] < 0.8


def test_an_archive_inside_an_archive_is_named(tmp_path):
    with zipfile.ZipFile(tmp_path / "sent.zip", "w") as archive:
        archive.writestr("road.zip", b"PK")
    with pytest.raises(KrovakError, match=r"another archive: road\.zip"):
        read_landxml(tmp_path / "sent.zip")
