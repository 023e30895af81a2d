import pytest

from faults import fault, logged
from qgis_support import layer, numbered, point_layer, rectangle

ASSUMED = "rest on the assumed quality code 3"
PARCEL = rectangle(-700033, -1050025, 33, 25)


def assumed(log):
    return [warning for warning in log.warnings if ASSUMED in warning]


def test_a_verdict_by_the_assumed_code_names_it():
    given = {"INPUT": fault("digitised_parcel.geojson")}
    (row,), log = logged("parcelareas", REGISTERED_FIELD="VymeraParcely", **given)
    assert (row["area_ok"], len(assumed(log))) == (False, 1)
    assert not assumed(logged("parcelareas", **given)[1])
    (row,), log = logged("parcelareas", REGISTERED_FIELD="VymeraParcely", QUALITY=8, **given)
    assert (row["area_ok"], log.warnings) == (True, [])


@pytest.mark.parametrize("codes", [[8, 3, None], ["8", "3", "good"]])
def test_a_field_quality_serves_by_itself(codes):
    parcels = layer([PARCEL] * 3, registered=[849] * 3, quality=codes)
    rows, log = logged("parcelareas", INPUT=parcels, REGISTERED_FIELD="registered")
    assert [row["area_ok"] for row in rows] == [True, False, False]
    assert "gives none: 1." in assumed(log)[0]


def test_balancing():
    rows, log = logged("balanceareas", INPUT=layer([PARCEL], quality=[8]), REGISTERED=849)
    assert (rows[0]["area_final"], assumed(log)) == (849, [])
    assert assumed(logged("balanceareas", INPUT=layer([PARCEL]), REGISTERED=826)[1])


def test_the_accuracy_tests():
    plain = numbered({"1": (700000, 1050000), "2": (700010, 1050000)})
    coded = point_layer(
        [(-700000, -1050000), (-700010, -1050000)], point=["1", "2"], quality=[3, 4]
    )
    for points, count in ((plain, 1), (coded, 0)):
        assert len(assumed(logged("comparepoints", FIRST=points, SECOND=plain)[1])) == count
        assert len(assumed(logged("checkdistances", POINTS=points, DISTANCES="1 2 10")[1])) == count
