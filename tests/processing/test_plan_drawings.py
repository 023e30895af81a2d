"""Plans on the real maps, drawn in the real font. KROVAK_DRAWN_PLANS raises the count."""

import os

import pytest
from qgis.PyQt.QtGui import QFontMetricsF

import host
import real_plans
from krovak_toolbox.core.cadastre.drawings.drawn import plan_drawing, sketch_drawing
from krovak_toolbox.core.cadastre.plan.corners import CANCELLED
from krovak_toolbox.core.cadastre.plan.forms import short_number
from krovak_toolbox.core.drawing.choices import DrawingChoices
from krovak_toolbox.core.findings import Severity
from krovak_toolbox.core.formats.cadastre.vfk.drawn_map import surroundings_of
from krovak_toolbox.processing.plans.drafting import draft_plan
from krovak_toolbox.processing.reports.pages import DOTS, Lettering
from krovak_toolbox.processing.reports.painted import text_width
from label_overlaps import overlaps
from support import needs_reference

host.start_qgis()  # a font needs an application
pytestmark = needs_reference
COUNT = int(os.environ.get("KROVAK_DRAWN_PLANS", "20"))


def ink(text):
    font = Lettering(text.size, is_bold=text.is_bold).font
    box = QFontMetricsF(font).tightBoundingRect(text.text)
    wide = text_width(text.text, text.size, text.is_bold)
    return 0, box.top() / DOTS, wide, box.bottom() / DOTS


def both(order):
    given = draft_plan(order).plan, surroundings_of(order.export), DrawingChoices(), text_width
    return plan_drawing(*given), sketch_drawing(*given)


def texts_of(drawing):
    return {label.text for label in drawing.labels}


def test_no_two_labels_overlap_and_none_of_the_change_is_missing():
    maps = {}
    for at, (order, draft) in enumerate(real_plans.random_plans(COUNT, list(real_plans.KINDS))):
        plan, name = draft.plan, order.export.rows.name
        around = maps[name] = maps.get(name) or surroundings_of(order.export)
        choices = DrawingChoices((0, 0, 0, 1000, 0)[at % 5])
        numbers = {short_number(c, plan) for c in plan.corners if c.state != CANCELLED} - {""}
        parcels = [new.parcel for new in plan.new]
        parcels += [part.parcel for easement in plan.easements for part in easement.parts]
        for draw in (plan_drawing, sketch_drawing):
            drawing = draw(plan, around, choices, text_width)
            assert [
                pair for page in drawing.pages for pair in overlaps(page, ink, text_width)
            ] == []
            assert [f.text for f in drawing.findings if f.severity is not Severity.NOTE] == []
            words = {word for text in texts_of(drawing) for word in text.replace("=", " ").split()}
            assert numbers | {p.number.removeprefix("st. ") for p in parcels} <= words


def test_mukarov_is_drawn_as_its_surveyor_did():
    plan, sketch = both(real_plans.mukarov())
    assert [(page.width, page.height, plan.scale) for page in plan.pages] == [(297, 210, 500)]
    assert {*"123456789", "743/1", "743/5", "839", "840/1", "(5.41)"} <= texts_of(plan)
    assert {"8=675-473 sl.", "5=675-468", "675-478", "728-928", "681-138"} <= texts_of(sketch)


@pytest.mark.parametrize("export", [real_plans.HRBOV, real_plans.HRBOV_JOB])
def test_hrbov_has_the_numbers_of_the_real_page(export):
    plan, _ = both(real_plans.hrbov(export))
    assert [(page.width, page.height, plan.scale) for page in plan.pages] == [(210, 297, 500)]
    real = "1496/8 1496/43 2236/31 2236/32 1496/41 1496/34 1496/36 2236/26 2236/28 46 156-1272 1 2"
    assert set(real.split()) <= texts_of(plan)
    assert {text.text for text in plan.pages[0].texts if text.colour == "#ff0000"} == {
        "1496/43",
        "2236/32",
    }
