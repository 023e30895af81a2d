import numpy as np
import pytest

from plane_places import GON
from qgis_support import refusal, run


def test_a_line_is_joined_or_prolonged_past_an_obstacle():
    results = run("linethroughobstacle", MEASURES="P - 30\n2 300 40\nK", REPORT="TEMPORARY_OUTPUT")
    angle = np.arctan2(40, 30) / GON
    assert [results[name] for name in ("LENGTH", "START_ANGLE", "END_ANGLE")] == pytest.approx(
        [50, angle, 300 + angle]
    )
    closed = run(
        "linethroughobstacle",
        MEASURES="P 300.01 30\n2 300.01 40\nK 300.01 30\n4 300.01 40",
        END="K",
    )
    assert closed["LENGTH"] == pytest.approx(50)
    prolonged = run("linethroughobstacle", MEASURES="1 100 10\n2 300 25\n3 300 18\n4", PROLONG=True)
    assert (prolonged["LENGTH"], prolonged["END_ANGLE"]) == pytest.approx((25, 100))
    assert "never comes back" in refusal(
        "linethroughobstacle", MEASURES="1 100 10\n2 300 25\n3", PROLONG=True
    )
