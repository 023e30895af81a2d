import pytest
from qgis.core import QgsSettings
from qgis.PyQt.QtTest import QTest

import qgis_support  # noqa: F401
from krovak_toolbox.core.cadastre.papers.details import KEYS
from krovak_toolbox.processing.surveying.remembered_details import SETTING, remembered_details
from krovak_toolbox.ui.job.plan.paper_details import PaperDetailsForm


@pytest.fixture
def form():
    yield PaperDetailsForm()
    QgsSettings().remove(SETTING)


def test_the_firm_is_typed_once_and_the_plans_own_details_are_not_kept(form):
    edits = []
    form.changed.connect(lambda: edits.append(form.text()))
    QTest.keyClicks(form.fields["firm"], "Geo")
    form.fields["address"].setPlainText("Dlouhá 1\nPraha")
    form.fields["informed"].setPlainText("A B")
    assert set(form.fields) == set(KEYS)
    assert edits[-1] == "firm = Geo\naddress = Dlouhá 1\naddress = Praha\ninformed = A B"
    assert PaperDetailsForm().text() == "firm = Geo\naddress = Dlouhá 1\naddress = Praha"


def test_an_older_plans_details_do_not_replace_the_remembered_ones(form):
    form.fields["firm"].setText("New")
    form.set_text("firm = Old\nmarks = kolíky")
    form.fields["verifier"].setText("V")
    assert form.text() == "firm = Old\nverifier = V\nmarks = kolíky"
    assert remembered_details() == {"firm": "New", "verifier": "V"}


def test_a_birth_number_is_pointed_out_and_not_remembered(form):
    form.fields["surveyor"].setText("A B 855230/1234")
    assert form.fault().startswith("Qualified person: This looks like a birth number")
    assert remembered_details() == {}
