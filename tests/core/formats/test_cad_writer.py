"""The DXF writer, read back by ezdxf and by GDAL."""

import re
from math import nan, pi

import pytest
from osgeo import ogr

from audited_dxf import audited
from krovak_toolbox.core.drawing.page import CENTRE, RED, WHITE, Inscription, PaperPage, Stroke
from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.formats.cad.writer import DxfWriter, colour_number, pages_as_dxf

FAR = -745000 - 1045000j


def saved(chunks, folder):
    path = folder / "a.dxf"
    path.write_bytes(b"".join(chunks))
    return path


def test_every_kind_of_entity_passes_the_audit(tmp_path):
    writer = DxfWriter()
    writer.line_type((1, 0.5), "0.03")
    writer.layer("Živý plot", "#00ff00", (1, 0.5))
    writer.layer("skryté", is_shown=False)
    with writer.block("6.20"):
        writer.circle("0", 0j, 1)
        writer.fill("0", [0j, 1, 1 + 1j, 1j, 0j])
    writer.line("Živý plot", [FAR, FAR + 2, FAR], bulges=[1, 0])
    writer.line("hrana", [FAR, FAR + 2j], z=[250.0, 251.5], colour=RED, dashes=(1, 0.5))
    writer.insert("šachty", "6.20", FAR, 0.5, angle=pi / 2, z=250.0)
    writer.face("TIN", [FAR, FAR + 1, FAR + 1j], [1.0, 2.0, 3.0])
    drawing = audited(saved(writer.chunks(), tmp_path))
    hedge, edge, insert, face = drawing.modelspace()
    assert (hedge.dxf.layer, hedge.is_closed, hedge[0].dxf.bulge) == ("ZIVY_PLOT", True, 1)
    assert [vertex.z for vertex in edge.points()] == [250, 251.5]
    assert (edge.is_3d_polyline, edge.dxf.color, edge.dxf.linetype) == (True, 1, "0_03")
    assert (insert.dxf.name, insert.dxf.rotation, insert.dxf.xscale) == ("6_20", 90, 0.5)
    assert [entity.dxftype() for entity in insert.block()] == ["CIRCLE", "SOLID", "SOLID"]
    assert face.dxf.vtx3.z == 3 and drawing.layers.get("SKRYTE").is_off()
    assert drawing.header["$INSUNITS"] == 6 and drawing.header["$EXTMIN"][0] == FAR.real
    assert drawing.header["$EXTMAX"][0] == FAR.real + 2


@pytest.mark.parametrize("text", ["příliš žluťoučký ľad", "50%%d \\P^J {x}", "Ω\x07", "0\nEOF"])
def test_a_text_stays_what_it_was(tmp_path, text):
    writer = DxfWriter()
    writer.text("a", FAR, text, 1)
    path = saved(writer.chunks(), tmp_path)
    (read,) = audited(path).modelspace()
    letters = re.sub(r"\\U\+(.{4})", lambda code: chr(int(code[1], 16)), read.dxf.text)
    assert letters == text.replace("\n", " ")
    source = ogr.Open(str(path))  # GDAL leaves escaped letters as they are
    assert source.GetLayer().GetNextFeature()["Text"] == read.dxf.text


def test_a_long_text_goes_on_in_further_lines(tmp_path):
    writer = DxfWriter()
    writer.text("a", 0j, "slovo " * 100, 1)
    rows = [text.dxf.text for text in audited(saved(writer.chunks(), tmp_path)).modelspace()]
    assert " ".join(rows).split() == ["slovo"] * 100 and max(map(len, rows)) <= 255


def test_titles_that_are_alike_get_names_of_their_own():
    names = DxfWriter().layer_names
    found = [names[title] for title in ("zeď", "zed", "zeď", "a/b", "x" * 40, "x" * 41, "")]
    assert found == ["ZED", "ZED_2", "ZED", "A_B", "X" * 31, "X" * 29 + "_2", "_"]


def test_pages_lie_side_by_side_and_upright(tmp_path):
    strokes = [
        Stroke([10 + 10j, 20 + 10j], dashes=(2, 1)),
        Stroke([0j, 1, 1j], 0, WHITE, (), WHITE),
    ]
    page = PaperPage(100, 50, strokes, [Inscription(5 + 45j, "km", 2.5, RED, CENTRE, -pi / 2)])
    drawing = audited(saved(pages_as_dxf([page, page], "profil"), tmp_path))
    line, text, second, _ = drawing.modelspace()
    assert (line[0].dxf.location, second[0].dxf.location) == ((10, 40, 0), (130, 40, 0))
    assert (text.dxf.align_point, text.dxf.rotation, text.dxf.height) == ((5, 5, 0), 90, 1.8)


def test_colours_are_the_nearest_of_the_palette():
    colours = ("#000000", "#ffffff", "#808080", "#ff0000", "#0000ff", "#8b4513")
    assert list(map(colour_number, colours)) == [7, 7, 8, 1, 5, 34]


def test_a_coordinate_that_is_no_number_is_refused():
    with pytest.raises(KrovakError, match="not a number"):
        DxfWriter().point("a", complex(nan, 0))
