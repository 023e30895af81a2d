import random

import pytest

from krovak_toolbox.core.drawing.cells import PT, Beside, Framed, Stacked, TextCell, Words
from krovak_toolbox.core.drawing.flow import PageFlow
from paper_pages import box_of_text, even_width, lines_of, misplaced


def row(*texts):
    return Beside([1] * len(texts), [TextCell(Words(text), least=4) for text in texts])


def test_a_long_word_shrinks_before_it_is_cut():
    lines, size = Words("ostat.komunikace").fitted(18, even_width)
    assert lines == ["ostat.komunikace"]
    assert size < 8 * PT
    lines, size = Words("x" * 90).fitted(18, even_width)
    assert "".join(lines) == "x" * 90
    assert max(even_width(line, size) for line in lines) <= 18


def test_a_text_keeps_its_line_ends_and_loses_what_cannot_be_shown():
    assert Words("a\tb\x00\n1\u00a0m").fitted(50, even_width)[0] == ["a b", "1\u00a0m"]


@pytest.mark.parametrize("seed", range(5))
def test_rows_run_over_pages_under_their_head_and_clear_of_the_foot(seed):
    draw, flow = random.Random(seed), PageFlow(even_width)
    flow.at_foot(Framed(TextCell(Words("foot"), least=76)))
    names = [f"row{at}" for at in range(150)]
    rows = [row(name, "long name " * draw.randrange(25)) for name in names]
    flow.table(row("head", "name"), rows, filler=row("", "") if seed % 2 else None)
    flow.head_pages(lambda number, count: TextCell(Words(f"{number}/{count}")))
    texts = [text.text for page in flow.pages for text in page.texts]
    assert [text for text in texts if text.startswith("row")] == names
    assert texts.count("head") == len(flow.pages) > 2
    assert f"2/{len(flow.pages)}" in texts
    assert not misplaced(flow.pages[0])
    assert max(box_of_text(t)[3] for t in flow.pages[0].texts if t.text != "foot") < 297 - 12 - 76


def test_a_cell_taller_than_a_page_loses_no_word():
    words, flow = [f"w{at}" for at in range(4000)], PageFlow(even_width)
    flow.at_foot(Framed(Stacked([row("a", " ".join(words))])))
    assert [word for line in lines_of(flow.pages) for word in line.split() if word != "a"] == words
    assert all(0 < s.imag < 297 for page in flow.pages for k in page.strokes for s in k.spots)


def test_a_paragraph_goes_on_over_the_end_of_a_page():
    flow = PageFlow(even_width)
    flow.gap(100)
    flow.paragraph(Words("word " * 3000))
    assert " ".join(lines_of(flow.pages)).split() == ["word"] * 3000
    assert flow.pages[0].texts[0].spot.imag < 16
