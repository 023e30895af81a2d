import re
import subprocess

import qgis_support  # noqa: F401
from krovak_toolbox.core.drawing.page import Inscription, PaperPage
from krovak_toolbox.processing.reports.painted import pages_as_pdf
from krovak_toolbox.processing.reports.pdf_file import is_as_written, is_signed


def written(text="Příliš", title="Plán"):
    pages = [PaperPage(210, 297, texts=[Inscription(20 + 20j, text, 4)]), PaperPage(420, 297)]
    return pages_as_pdf(pages, title)


def test_a_file_is_marked_as_part_2_and_its_table_of_objects_stays_true():
    content = written(title="a <b> & %1")
    assert content.startswith(b"%PDF-1.7\n")
    assert re.search(rb"pdfaid:part(=.|>)2", content)
    assert b">a b 1</rdf:li>" in content
    start = int(content.split()[-2])
    places = re.findall(rb"(\d{10}) 00000 n", content[start:])
    assert places
    assert all(re.match(rb"\d+ 0 obj", content[int(place) :][:12]) for place in places)


def test_a_letter_that_no_font_has_is_a_question_mark():
    content = written("Δp m² \U0010fffd")
    read = subprocess.run(["pdftotext", "-", "-"], input=content, capture_output=True, check=True)
    assert read.stdout.decode().split() == ["Δp", "m²", "?"]


def test_a_signed_file_is_told_from_one_as_it_was_written():
    content = written()
    signed = content + b"9 0 obj << /ByteRange [0 1 2 3] >> endobj\n%%EOF\n"
    assert (is_as_written(content), is_signed(content)) == (True, False)
    assert (is_as_written(signed), is_signed(signed)) == (False, True)
    assert not is_as_written(b"%PDF-1.4 a scan %%EOF")
