import re

import pytest

import made_dtm
from dtm_samples import DTM, SUBMISSION
from krovak_toolbox.core.cadastre.file_verdict import FileVerdict
from krovak_toolbox.core.cadastre.papers.details import PaperDetails
from krovak_toolbox.core.drawing.choices import DrawingChoices
from krovak_toolbox.core.drawing.page import BLACK, RED
from krovak_toolbox.core.dtm import records as r
from krovak_toolbox.core.dtm.catalogue import catalogue_for
from krovak_toolbox.core.dtm.papers.forms import DtmSubmission, report_pages, title_block_pages
from krovak_toolbox.core.dtm.papers.identical import fit_of
from krovak_toolbox.core.dtm.papers.listing import coordinate_list, listed_points, repeated_numbers
from krovak_toolbox.core.dtm.papers.sketch import sketch_of
from krovak_toolbox.core.dtm.records import DtmContents, DtmRecord
from krovak_toolbox.core.findings import Severity
from krovak_toolbox.core.formats.jvf.reader import read_jvf
from made_dtm import EAST, NORTH
from paper_pages import even_width, lines_of, misplaced
from support import needs_reference

MODEL = DTM / "v143_change_model.jvf.xml"


def point(vertex, number="1", code=r.IDENTICAL_POINT, operation="i"):
    return DtmRecord(
        code, r.POINT, "bod", operation, "", 0, {r.NUMBER: number}, r.POINT, ((vertex,),)
    )


def in_map(*vertices):
    return [point(vertex, "", r.DETAIL_POINT, "r") for vertex in vertices]


def submission(records, state=(), details=SUBMISSION):
    change = DtmContents("1.4.3", True, list(records), [], details)
    facts = (catalogue_for("1.4.3"), FileVerdict(), PaperDetails(municipality="Lhota"))
    return DtmSubmission("SUBJ-00000000_CZ053_1", change, state, *facts, "GNSS, dvakrát")


def models_map():
    text = (DTM / "README.md").read_text(encoding="utf-8")
    rows = re.findall(r"(?m)^\| (\d+) \| ([\d.]+) \| ([\d.]+) \| ([\d.]+) \| ([\d.]+) \|$", text)
    old = in_map(*((-float(y), -float(x), float(z)) for _, y, x, z, _ in rows))
    return old, {row[0]: float(row[4]) for row in rows}


@needs_reference
def test_the_models_identical_points_give_its_figures():
    old, distances = models_map()
    model = submission(read_jvf(MODEL).records, old)
    assert [round(value, 3) for value in model.fit.deviations] == [0.031, 0.015, 0.024, 0.037]
    found = {pair.new.attributes[r.NUMBER]: round(pair.distance, 3) for pair in model.fit.pairs}
    assert found == distances and model.fit.passed
    text = "\n".join(lines_of(report_pages(model, even_width)))
    assert re.search("Sxy.* 0,024 0,140", text) and re.search("Sh.* 0,037 0,120", text)


@needs_reference
def test_the_list_and_the_sketch_have_the_models_points():
    def read(content):
        rows = (line.split() for line in content.decode("utf-8-sig").splitlines()[1:])
        return {(int(number), *rest) for number, *rest in rows}

    records = read_jvf(MODEL).records
    ours = read(coordinate_list(listed_points(records)))
    assert len(ours & read((DTM / "v143_change_model_SS.txt").read_bytes())) == 68
    sketch = sketch_of(submission(records), DrawingChoices(), even_width)
    shown = {word for label in sketch.labels for word in label.text.split(", ")}
    assert shown >= {str(row[0]) for row in ours} and not sketch.findings


@pytest.mark.parametrize(
    ("shift", "others", "passed"),
    [
        ((0.23, 0, 0), 0, True),
        ((0.24, 0, 0), 5, False),
        ((0, 0, 0.34), 5, True),
        ((0, 0, -0.35), 5, False),
        ((0, 0, 0.16), 0, True),
        ((0, 0, 0.17), 0, False),
        ((1.01, 0, 0), 5, None),
    ],
)
def test_each_limit_decides(shift, others, passed):
    places = [(EAST + 10 * at, NORTH, 250.0) for at in range(others + 1)]
    new = [tuple(a + b for a, b in zip(places[0], shift)), *places[1:]]
    fit = fit_of(map(point, new), in_map(*places))
    assert fit.passed is passed
    assert any(found.severity is Severity.FAULT for found in fit.findings()) == (not passed)


def test_the_top_of_a_wall_is_not_compared_with_its_foot():
    old = in_map((EAST, NORTH, 250.0), (EAST + 0.05, NORTH, 251.5))
    (pair,) = fit_of([point((EAST + 0.01, NORTH + 0.02, 251.48))], old).pairs
    assert pair.differences == pytest.approx((0.04, -0.02, -0.02))


def test_a_report_without_identical_points_claims_nothing():
    empty = submission([])
    assert "nebyla posouzena" in " ".join(lines_of(report_pages(empty, even_width)))
    assert [found.severity for found in empty.fit.findings()] == [Severity.WARNING]


def test_the_list_is_in_order_and_tells_of_a_number_at_two_places():
    here, there = (EAST, NORTH, 250.0), (EAST - 1.5, NORTH, 250.1)
    records = [point(there, "10"), point(here, "9"), point(here, "9", r.DETAIL_POINT)]
    records += [point(here, "1", operation="d")]
    assert coordinate_list(listed_points(records)).decode("utf-8-sig").splitlines()[1:] == [
        "         9        742000.00        1044000.00        250.00",
        "        10        742001.50        1044000.00        250.10",
    ]
    assert not repeated_numbers(listed_points(records))
    assert ": 10." in repeated_numbers(listed_points([*records, point(here, "10")]))[0].text


def test_long_words_stay_in_their_cells_and_the_new_is_red(tmp_path):
    state = read_jvf(made_dtm.write_state(tmp_path / "state.xml")).records
    ends = ((EAST, NORTH, 250.0), (EAST, NORTH + 20, 251.0))
    fence = DtmRecord(made_dtm.FENCE, r.LINE, "plot", "i", form=r.LINE, parts=(ends,))
    records = [fence, point(ends[0], "7"), point(ends[1], "8", r.DETAIL_POINT)]
    made = submission(records, state, {**SUBMISSION, "NazevZakazky": "Dlouhý název " * 19})
    (sheet,) = sketch_of(made, DrawingChoices(), even_width).pages
    assert {RED, BLACK} <= {stroke.colour for stroke in sheet.strokes}
    assert {"7", "8"} <= {text.text for text in sheet.texts}
    for page in (*title_block_pages(made, even_width), *report_pages(made, even_width)):
        assert not misplaced(page)
