import pytest

from krovak_toolbox.core.cadastre.geometry.shapes import holds
from krovak_toolbox.core.cadastre.papers import tables
from krovak_toolbox.core.cadastre.plan.computation import PlanError, make_plan
from krovak_toolbox.core.cadastre.plan.new_parcels import share_soils
from krovak_toolbox.core.cadastre.plan.task import Task
from krovak_toolbox.core.cadastre.plan.verdicts import judge_plan
from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.findings import Severity
from krovak_toolbox.core.plane.places import Point
from krovak_toolbox.core.points.numbers import Numbering
from made_parcels import line, parcel, place
from made_vfk import box

ACROSS = line((10, 0), (10, 20))


def divided(by=ACROSS, off=0, code=3, **task):
    return make_plan(Task([parcel("1", box(0, 0, 30, 20), quality=code, off=off)], [by], **task))


def test_totals_that_agree_pass_and_a_small_difference_is_a_warning():
    assert [finding.severity for finding in judge_plan(divided())] == [Severity.PASSED]
    assert [finding.severity for finding in judge_plan(divided(off=1))] == [Severity.WARNING]


def test_a_misclosure_over_its_limit_is_a_fault_of_its_parcel():
    plan = divided(off=11, code=6)
    fault, difference = judge_plan(plan)
    assert (fault.severity, fault.subject) == (Severity.FAULT, "1")
    assert holds(plan.old[0].parcel.shape, fault.location.place)
    assert "by -11 m²" in difference.text


def test_a_warning_has_its_parcel_and_its_place():
    tiny = divided(line((29.4, 0), (30, 0.6))).findings[0]
    assert tiny.subject == "1" and abs(tiny.location.place - place(29.8, 0.2)) < 0.2
    assert divided(line((0, 5), (31, 5))).findings[0].location.place == place(30.5, 5)


def test_a_refusal_keeps_the_warnings_before_it():
    with pytest.raises(PlanError, match="Nothing changes") as refusal:
        divided(line((500, 0), (530, 0)))
    assert [finding.location.place for finding in refusal.value.findings] == [place(515, 0)]


def test_land_in_no_soil_unit_is_named_and_overlapping_units_are_refused():
    new = divided().new[0]
    (warning,) = share_soils(new, {"51100": 300.2}, "soils")
    assert (warning.subject, new.soils) == ("1/1", {"": 100, "51100": 300})
    with pytest.raises(KrovakError, match="overlap in it"):
        share_soils(new, {"51100": 300, "51200": 300}, "soils")


@pytest.mark.parametrize("number", ["15", "247-15", "002470015", "999901002470015"])
@pytest.mark.parametrize(("record", "listed"), [(247, ["15", "16"]), (248, ["247-15", "1"])])
def test_a_known_point_keeps_its_record_in_the_list_of_coordinates(number, record, listed):
    end = place(10, 0)
    plan = divided(
        known=[Point(number, end.imag, end.real, None, 4)],
        numbering=Numbering("999901", record),
        known_numbering=Numbering("999901", 247),
    )
    rows = tables.coordinates(plan, {"247-15": 2 + 1j}).rows
    assert [row[0] for row in rows[-2:]] == listed
    assert rows[-2][4:6] == [1, 2]
