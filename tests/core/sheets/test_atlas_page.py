from dataclasses import replace
from itertools import combinations

import pytest

from krovak_toolbox.core.sheets.atlas_page import PAPERS, AtlasPage


def test_a_sheet_gets_the_largest_round_scale_that_fits():
    page = AtlasPage.fitting("A3", (2500, 2000))
    assert (page.paper, page.scale, page.frame) == ((420, 297), 10_000, (85, 48.5, 250, 200))
    assert not replace(page, scale=7500).fits
    assert page.round_length(30) == 500


def test_the_paper_is_turned_for_a_tall_sheet():
    assert AtlasPage.fitting("A4", (1000, 2000)).paper == (210, 297)


@pytest.mark.parametrize("paper", PAPERS)
@pytest.mark.parametrize("sheet", [(2500, 2000), (2000, 2500), (1000, 1000), (9000, 1000)])
def test_all_parts_lie_on_the_paper_and_apart(paper, sheet):
    page = AtlasPage.fitting(paper, sheet)
    left, top, width, height = page.frame
    with_labels = left - 12, top - 24, width + 24, height + 46
    boxes = [with_labels, *page.panel, page.page_number]
    for x, y, across, down in boxes:
        assert 0 < x < x + across < page.paper[0] and 0 < y < y + down < page.paper[1]
    for a, b in combinations(boxes, 2):
        assert any(a[i] + a[i + 2] <= b[i] + 1e-9 or b[i] + b[i + 2] <= a[i] + 1e-9 for i in (0, 1))
