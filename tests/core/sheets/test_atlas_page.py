from dataclasses import replace

from krovak_toolbox.core.sheets.atlas_page import AtlasPage


def test_a_sheet_gets_the_largest_round_scale_that_fits():
    page = AtlasPage.fitting("A3", (2500, 2000))
    assert (page.paper, page.scale, page.frame) == ((420, 297), 10_000, (85, 48.5, 250, 200))
    assert not replace(page, scale=7500).fits
    assert page.round_length(30) == 500


def test_the_paper_is_turned_for_a_tall_sheet():
    assert AtlasPage.fitting("A4", (1000, 2000)).paper == (210, 297)
