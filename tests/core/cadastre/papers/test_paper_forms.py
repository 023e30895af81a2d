from dataclasses import replace

import pytest

from krovak_toolbox.core.cadastre.papers import rows, tables
from krovak_toolbox.core.cadastre.papers.agreement import agreement_pages
from krovak_toolbox.core.cadastre.papers.area_pages import area_pages
from krovak_toolbox.core.cadastre.papers.details import KEYS, PaperDetails
from krovak_toolbox.core.cadastre.papers.pieces import PaperHead
from krovak_toolbox.core.cadastre.papers.plan_pages import FITTING_NOTE, REFINING_NOTE, plan_pages
from krovak_toolbox.core.cadastre.papers.protocol import SurveyWork, computation_protocol
from krovak_toolbox.core.cadastre.papers.purposes import as_reason, purposes
from krovak_toolbox.core.cadastre.papers.record_title import record_title_pages
from krovak_toolbox.core.cadastre.plan.computation import make_plan
from krovak_toolbox.core.cadastre.plan.model import (
    BoundaryFit,
    BurdenedPart,
    CheckLength,
    Easement,
    Refinement,
)
from krovak_toolbox.core.cadastre.plan.task import Task
from krovak_toolbox.core.documents import Table
from krovak_toolbox.core.plane.places import Point
from krovak_toolbox.core.points.numbers import Numbering
from made_parcels import line, parcel, place
from paper_pages import even_width, lines_of, misplaced

HEAD = PaperHead(PaperDetails(cadastral_area="Lhota"), "57-1/2026", 57, 2026, "999901", "dělení")


def box(number, left, width=30, **facts):
    ring = [(left, 0), (left + width, 0), (left + width, 20), (left, 20)]
    return parcel(number, ring, land_kind=5, title_sheet="10", **facts)


def planned(parcels, *lines, **more):
    return make_plan(Task(parcels, list(lines), numbering=Numbering("999901", 57), **more))


def divided(**facts):
    return planned([box("7", 0, **facts)], line((10, 0), (10, 20)))


def point(number, y, x, quality=3):
    return Point(number, place(y, x).imag, place(y, x).real, None, quality)


def first_pages(plan, head=HEAD):
    return plan_pages(plan, head, rows.coordinate_rows(plan, {}), even_width)


def test_the_purposes_follow_what_the_plan_does():
    two = [box("7", 0), box("8", 30)]
    bay = line((30, 5), (25, 5), (25, 10), (30, 10))
    assert purposes(divided()) == ["rozdělení pozemku"]
    assert purposes(planned(two)) == ["sloučení pozemků"]
    assert purposes(planned(two, bay)) == ["změnu hranice pozemku"]
    assert as_reason("rozdělení pozemku, změnu hranice pozemku").endswith(", změna hranice pozemku")


@pytest.mark.parametrize(
    ("area", "cells"),
    [
        (56, ["", "", "56"]),
        (900, ["", "9", "00"]),
        (1270005, ["127", "00", "05"]),
        (0.3, ["", "", "0,30"]),
    ],
)
def test_an_area_has_three_cells(area, cells):
    assert rows.area_cells(area) == cells


def test_the_remainder_stands_beside_its_old_parcel_and_is_not_compared():
    printed = lines_of(first_pages(divided()))
    at = printed.index("7 6 00 zahrada 7/1 4 00 zahrada 2")
    assert printed[at + 1 : at + 3] == ["7/2 2 00 zahrada 2 7 10 2 00", "6 00 6 00"]
    assert not any(note[:40] in " ".join(printed) for note in (REFINING_NOTE, FITTING_NOTE))


def test_a_difference_has_its_mark_and_note_on_both_forms():
    plan = divided(quality=6, off=40)
    assert [note.size for note in rows.area_notes(plan)] == [plan.difference] == [-40]
    for pages in (first_pages(plan), area_pages(plan, HEAD, even_width)):
        text = " ".join(lines_of(pages))
        assert text.count("*1)") == 2
        assert "o -40 m²; početní odchylka překračuje" in text
    assert "- 40 rozdíl" in text


def test_a_mark_goes_below_an_area_that_has_hectares():
    plan = planned([box("7", 0, 600, off=40)], line((10, 0), (10, 20)))
    printed = lines_of(first_pages(plan))
    assert printed[printed.index("7 1 20 40 zahrada 7/1 1 18 00 zahrada 2") + 1] == "*1)"


def test_a_point_fitted_to_a_worse_boundary_shows_both_places_and_the_prescribed_note():
    plan = planned([box("7", 0, quality=8)], line((10, 0), (10, 20)), quality=8)
    ends = point("1-1", 0, 0, 8), point("1-2", 30, 0, 8)
    fit = BoundaryFit(point("1", 10, 0.3), place(10, 0), ends, True, 0.28)
    plan = replace(plan, fits=[fit], lengths=[CheckLength(*ends, 30.05, 0.33)])
    printed = lines_of(first_pages(plan))
    assert "1 745010.00 1045000.00 8 745010.00 1045000.30" in printed
    assert FITTING_NOTE in " ".join(printed)
    blocks = computation_protocol(plan, HEAD, [], SurveyWork()).blocks
    judged = [b for b in blocks if isinstance(b, Table) and b.headers[-1] == "Posouzení"]
    assert [(table.rows[0][-3:], table.failed) for table in judged] == [
        (["0.30", "0.28", "nevyhovuje"], [0]),
        (["-0.05", "0.33", "vyhovuje"], []),
    ]


def test_an_easement_has_no_area_on_the_plan_and_its_own_table():
    land = [box("12", 30), box("7", 0)]
    parts = [BurdenedPart(p, box("", 1, 2.53).shape) for p in land]
    plan = replace(divided(), old=[], new=[], groups=[], easements=[Easement("", [], [], parts)])
    printed = lines_of(first_pages(plan))
    assert printed[printed.index("7 7 10") + 1] == "12 12 10"
    assert purposes(plan) == ["vymezení rozsahu věcného břemene k části pozemku"]
    assert [row[-2:] for row in tables.burdened_areas(plan, {}).rows] == [[50.6, 51]] * 2 + [
        [101.2, 102]
    ]
    assert not tables.computation(plan).rows


def test_hundreds_of_rows_and_long_names_flow_over_pages_and_cover_nothing():
    cuts = [line((y, 0), (y, 20)) for y in range(10, 700, 10)]
    plan = planned([box("12345/678", 0, 700, land_use=17)], *cuts, change="divide")
    for new in plan.new:
        new.soils = {"21000": 150, "22611": 50}
    meeting = [
        Refinement(point("1-1", 0, 0), point(str(n), 0, 0), 1, (str(n), "7")) for n in range(40)
    ]
    plan = replace(plan, refinements=meeting)
    long = "Velmi dlouhý název kanceláře, " * 4 + "x" * 70
    head = replace(HEAD, details=PaperDetails(**dict.fromkeys(KEYS, long)))
    numbers = [new.parcel.number for new in plan.new]
    papers = [
        first_pages(plan, head),
        area_pages(plan, head, even_width),
        record_title_pages(head, numbers, [long] * 30, even_width),
        agreement_pages(plan, head, even_width),
    ]
    assert all(len(pages) > 1 for pages in papers)
    assert not [fault for pages in papers for fault in misplaced(pages[0]) + misplaced(pages[-1])]
    texts = [text.text for page in papers[0] for text in page.texts]
    assert all(texts.count(number) >= 3 for number in numbers)
    assert texts.count("21000") == texts.count("22611") == len(numbers) == 70
    assert REFINING_NOTE in " ".join(lines_of(papers[0][:1]))
