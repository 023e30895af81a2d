"""The protocol, the list and the drawing that are handed in."""

import re
import subprocess

import pytest
from osgeo import gdal

from job_world import Job
from krovak_toolbox.processing.running.algorithm import version
from qgis_support import Log, point_layer, refusal, run

HOSTILE = "<b>x</b> '; DROP TABLE points; -- {0} %%d \\P ^J"


def pages_of(path):
    text = subprocess.run(["pdftotext", "-layout", path, "-"], capture_output=True, check=True)
    return text.stdout.decode().split("\f")[:-1]


def test_the_pdf_has_all_that_is_handed_in(tmp_path):
    details = {"NAME": "Louka", "CADASTRAL_AREA": "Ves 610372", "RECORD": "12", "AUTHOR": "Měřič"}
    job = Job.computed(tmp_path / "a.gpkg", INSTRUMENT="TS 1", QUALITY=4, **details)
    job.run("jobprotocol", OUTPUT=str(tmp_path / "a.pdf"))
    pages = pages_of(tmp_path / "a.pdf")
    for number, page in enumerate(pages, 1):
        assert all(t in page for t in (f"Page {number} of {len(pages)}", "Louka", version()))
    assert all(text in pages[0] for text in (*details.values(), "TS 1", "Bpv", "357/2013"))
    assert re.search(r"4002 +395.6943 +100.3775 +145.015 +1.500", pages[0])
    assert re.search(r"610372000120009 +7425\S+ +104\S+ +22\S+ +4 +computed", "".join(pages))
    assert re.search("Computed by: Měřič +Date +Verified by", pages[-1])
    info = subprocess.run(["pdfinfo", tmp_path / "a.pdf"], capture_output=True, text=True).stdout
    assert "(A4)" in info


def test_a_long_table_keeps_every_row_and_repeats_its_head(empty, tmp_path):
    note = "dlouhá " * 40 + "x" * 300
    empty.add("\n".join(f"P{n} {742000 + n} 1042000 200 {note * (n == 7)}" for n in range(300)))
    empty.sql("UPDATE points SET origin = 'computed'")
    empty.run("jobprotocol", OUTPUT=str(tmp_path / "a.pdf"))
    pages = pages_of(tmp_path / "a.pdf")
    assert re.findall(r"\bP(\d+)\b", "".join(pages)) == list(map(str, range(300)))
    assert all("Y (m)" in page for page in pages if re.search(r"\bP\d", page))
    assert "".join(pages).count("dlouhá") == 40


def test_users_text_stays_text(tmp_path):
    job = Job.new(tmp_path / "a.gpkg", NAME=HOSTILE, AUTHOR=HOSTILE)
    job.add(f"a'b 742000 1042000 200 {HOSTILE}")
    job.sql("UPDATE points SET origin = 'computed'")
    assert job.points()["a'b"]["note"] == HOSTILE
    assert ("<b>" in job.protocol(), job.protocol().count("&lt;b&gt;x")) == (False, 4)


def exported(job, ending, log=None, **given):
    path = job.path.with_suffix(ending)
    run("exportpoints", log, INPUT=f"{job.path}|layername=points", OUTPUT=str(path), **given)
    return path


def test_the_list_with_full_numbers_and_codes(job):
    job.add("501 742000 1042000 200\n93-15 742001 1042000 200 6")
    log, given = Log(), {"CADASTRAL_AREA": "Ves 610372", "RECORD": "12-1/2026", "QUALITY": 4}
    rows = exported(job, ".csv", log, **given).read_text("cp1250").splitlines()[1:]
    codes = {row.split(";")[0].strip("\"='"): row.split(";")[4] for row in rows}
    assert [codes[f"61037200012{own}"] for own in ("0001", "4001", "4101")] == ["4", "3", ""]
    assert (codes["501"], codes["610372000930015"]) == ("", "6")
    assert log.warnings[0].endswith(": 501")
    assert "Give both" in refusal("exportpoints", INPUT=job.layer(), CADASTRAL_AREA="610372")


def test_the_drawing_as_gdal_reads_it(job):
    job.add("F 742000.004 1042000.005")
    drawing = gdal.OpenEx(str(exported(job, ".dxf")))
    found = {}
    for entity in drawing.GetLayer(0):
        found.setdefault(entity["Layer"], []).append((entity["Text"], entity.geometry().GetPoint()))
    places = job.places()
    spatial = [(-y, -x, h) for y, x, h in places.values() if h]
    assert [place for _, place in found["POINTS"]] == [pytest.approx(p, abs=0.005) for p in spatial]
    assert found["POINTS_WITHOUT_HEIGHT"] == [(None, (-742000.0, -1042000.01, 0))]
    assert [text for text, _ in found["NUMBERS"]] == list(places)
    assert [text for text, _ in found["HEIGHTS"]][:2] == ["228.41", "227.63"]
    assert {"hřeb", "šachta"} < {text for text, _ in found["NOTES"]}


def test_a_note_is_no_code_in_a_drawing(tmp_path):
    notes = ["a\n0\nEOF", "5 %%d ^J \\U+0041", "Ω"]
    layer = point_layer([(-742000, -1042000)] * 3, point=list("123"), note=notes)
    run("exportpoints", INPUT=layer, OUTPUT=str(tmp_path / "a.dxf"))
    drawing = gdal.OpenEx(str(tmp_path / "a.dxf"))
    texts = [one["Text"] for one in drawing.GetLayer(0) if one["Layer"] == "NOTES"]
    assert not re.search(rb"%%|\^", (tmp_path / "a.dxf").read_bytes())
    read = [re.sub(r"\\U\+(\w{4})", lambda code: chr(int(code[1], 16)), text) for text in texts]
    assert read == ["a 0 EOF", *notes[1:]]
    in_degrees = {"TARGET_CRS": "EPSG:4258", "OUTPUT": str(tmp_path / "b.dxf")}
    assert "degrees" in refusal("exportpoints", INPUT=layer, **in_degrees)


def test_the_papers_of_a_local_job(tmp_path):
    job = Job.new(tmp_path / "a.gpkg", SYSTEM="local")
    job.add("1 1000.00 5000.00\n2 1010.00 5020.00")
    assert exported(job, ".txt").read_text().split()[:3] == ["1", "1000.00", "5000.00"]
    job.run("bearings", CONTROL=job.layer(), MEASURES="1 2")
    assert "22.361" in job.protocol()
