"""A move without a station record reaches the log, and gives no point from the old station."""

import pytest

from faults import fault, logged
from qgis_support import numbered


@pytest.mark.parametrize(("name", "line"), [("m3_setups.raw", 14), ("moved_88.gsi", 3)])
def test_the_sights_after_a_move_give_no_point(name, line):
    control = numbered({"4001": (700000, 1050000, 300), "4002": (700120, 1050090, 302)})
    rows, log = logged(
        "fieldbook", FIELD_BOOK=fault(name), CONTROL=control, STATION="4001", SCALE=1
    )
    found = {row["point"]: (row["y"], row["x"], row["h"]) for row in rows}
    assert found == {"1": pytest.approx((700020, 1050000, 300), abs=0.002)}
    assert any(f"start on line {line}," in warning for warning in log.warnings)
