"""krovak:profiles"""

from functools import cache
from xml.etree import ElementTree

import numpy as np
import pytest

from audited_dxf import audited
from made_solids import CORNER, drawn, lattice, reference_model, triangle_wkts, unpacked_reference
from qgis_support import Log, coordinates, layer, records, refusal, run, values
from support import needs_reference


def inputs(crs="EPSG:5514", *ends):
    model = lattice(lambda x, y: 300 + x / 20 + y / 10, 2)
    axis = layer([drawn("LINESTRING", ends or (10 + 30j, 60 + 30j))], crs)
    return {"TERRAIN": layer(triangle_wkts(model), crs), "AXIS": axis}


@pytest.mark.parametrize("crs", ["EPSG:5514", "EPSG:3875", ""])
def test_points_have_chainage_offset_and_height(crs):
    result = run("profiles", SECTIONS="TEMPORARY_OUTPUT", CHAINAGE=100, **inputs(crs))
    assert values(result["OUTPUT"], "chainage") == pytest.approx([100, 120, 140, 150])
    assert values(result["OUTPUT"], "h") == pytest.approx([303.5, 304.5, 305.5, 306])
    assert set(values(result["OUTPUT"], "offset")) == {0}
    first = [row for row in records(result["SECTIONS"]) if row["section"] == 1]
    assert [(row["chainage"], row["offset"]) for row in first] == [(100, -10), (100, 0), (100, 10)]
    left = (CORNER.real + 10, CORNER.imag + 40, 304.5)
    assert coordinates(result["SECTIONS"], z=True)[0] == pytest.approx(left, abs=1e-6)
    assert result["SECTIONS"].crs().authid() == crs


def test_sections_at_typed_chainages_or_at_main_points():
    def chainages(**more):
        given = inputs("EPSG:5514", 20 + 30j, 45 + 30j, 45 + 60j)
        result = run("profiles", SECTIONS="TEMPORARY_OUTPUT", **given, **more)
        return sorted(set(values(result["SECTIONS"], "chainage")))

    assert chainages() == [0, 20, 40, 55]
    assert chainages(MAIN_POINTS=True) == [0, 20, 25, 40, 55]
    assert chainages(CHAINAGES="33,5 7") == [7, 33.5]


def test_the_drawing_is_a_pdf_or_a_dxf_of_the_same_sheets(tmp_path):
    log = Log()
    for name in ("sheets.pdf", "sheets.dxf"):
        run("profiles", log, DRAWING=str(tmp_path / name), WIDTH=25, **inputs())
    assert (tmp_path / "sheets.pdf").read_bytes().startswith(b"%PDF")
    texts = {text.dxf.text for text in audited(tmp_path / "sheets.dxf").modelspace().query("TEXT")}
    assert {
        "1:1000/100",
        "1:200",
        "303.50",
        "0.050 00",
        "Section 2, km 0.020 00",
        "-25.00",
    } <= texts
    assert "so 1:200 was taken" in log


def test_each_of_several_axes_is_cut_and_one_off_the_model_is_named(tmp_path):
    lines = [drawn("LINESTRING", [20 + north, 60 + north]) for north in (20j, 70j, 300j)]
    log, given = Log(), inputs() | {"AXIS": layer(lines, alignment=["a", "b", "c"])}
    more = {"SECTIONS": str(tmp_path / "sections.gpkg"), "DRAWING": str(tmp_path / "sheets.pdf")}
    result = run("profiles", log, REPORT=str(tmp_path / "sections.html"), **given, **more)
    text = (tmp_path / "sections.html").read_text(encoding="utf-8")
    assert all(part in text for part in ("1 ZU", "744980.000", "303.000", "-10.000", "has gaps"))
    assert set(values(result["OUTPUT"], "alignment")) == {"a", "b"}
    assert (
        "Axis c: there is no model at these chainages, so the profile has gaps: 0.000 – 40" in log
    )


def test_what_makes_no_profile_is_refused(tmp_path):
    assert "wholly outside" in refusal("profiles", **inputs("EPSG:5514", 300j, 400j))
    for name, value in (("WIDTH", 0), ("WIDTH", 1e6), ("INTERVAL", -1), ("INTERVAL", 0.001)):
        assert name in refusal("profiles", **inputs(), **{name: value})
    assert ".dxf" in refusal("profiles", DRAWING=str(tmp_path / "sheets.png"), **inputs())
    many = {"INTERVAL": 0.02, "PAPER_SIZE": "A4", "DRAWING": str(tmp_path / "sheets.pdf")}
    assert "over 500 sheets" in refusal("profiles", WIDTH=5, **inputs(), **many)


@cache
def stratis(axis, surface):
    """The file's element of an axis, and the parameters that cut that surface along it."""
    path, model = unpacked_reference("klingenberg"), reference_model("klingenberg", surface)
    given = {"INPUT": str(path), "ALIGNMENT": axis, "CRS": "EPSG:25832"}
    axis_layer = run("importalignment", AXIS="TEMPORARY_OUTPUT", **given)["AXIS"]
    given = {"TERRAIN": layer(triangle_wkts(model), "EPSG:25832"), "AXIS": axis_layer}
    return ElementTree.parse(path).find(f".//{{*}}Alignment[@name='{axis}']"), given


def misses(element, rows, along, slack=0.0):
    """How far the listed heights are from the lines between our points, where those exist."""
    at, h = np.array(element.find("{*}PntList2D").text.split(), float).reshape(-1, 2).T
    own, heights, part = (np.array([row[name] for row in rows]) for name in (along, "h", "stretch"))
    is_on = (np.interp(at, own, part) % 1 < 1e-4) & (at > own[0] - 0.001) & (at < own[-1] + 0.001)
    # The file's axes are rounded to 0.1 mm, which on a wall of 50:1 makes millimetres of height.
    shifts = np.linspace(-slack, slack, 41)[:, None]
    return np.abs(np.interp(at + shifts, own, heights) - h).min(axis=0)[is_on]


@needs_reference
@pytest.mark.parametrize(
    ("axis", "surface", "count", "slack"),
    [
        ("KREIS1", "DGM-Klingenberg", 88, 0),
        ("KREIS2", "DGM-Klingenberg", 43, 0),
        ("PROV2", "DGM-Klingenberg", 81, 0),
        ("BAUSTR", "DGM-Trennfurt", 52, 0.0002),
    ],
)
def test_the_profiles_of_stratis(axis, surface, count, slack):
    element, given = stratis(axis, surface)
    rows = records(run("profiles", **given)["OUTPUT"])
    found = misses(element.find(".//{*}ProfSurf"), rows, "chainage", slack)
    assert len(found) == count and found.max() <= 0.0002


@needs_reference
def test_the_sections_of_stratis():
    element, given = stratis("PROV2", "DGM-Klingenberg")
    sections = element.findall(".//{*}CrossSect")
    typed = " ".join(section.get("sta") for section in sections)
    result = run("profiles", CHAINAGES=typed, WIDTH=60, SECTIONS="TEMPORARY_OUTPUT", **given)
    rows, found = records(result["SECTIONS"]), []
    for number, section in enumerate(sections, 1):
        own = [row for row in rows if row["section"] == number]
        found += misses(section.find("{*}CrossSectSurf[@name='10']"), own, "offset").tolist()
    assert len(sections) == 14 and len(found) >= 422 and max(found) < 0.001
