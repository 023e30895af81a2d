"""A finding is closed only when its words leave no doubt that its cause is gone."""

import pytest

from krovak_toolbox.core.job.determinations import (
    COMPUTED,
    DELETION,
    KEEP,
    Determination,
    JobPoint,
)
from krovak_toolbox.core.job.ledger import placeless
from krovak_toolbox.core.job.open_findings import FindingWords

MADE = Determination(JobPoint(placeless("3"), COMPUTED, step=1), KEEP, 1)
DELETED = Determination(JobPoint(placeless("3"), COMPUTED, step=2), KEEP, 2, aspect=DELETION)


@pytest.mark.parametrize(
    ("text", "is_settled"),
    [
        ("Far off: 3", True),
        ("Far off: 3 (1.000 m in position, kept)", True),
        ("a.csv, line 2: Point 3 has failed.", True),
        ("Far off: 3, 4", False),
        ("Far off: 3, …", False),
        ("Further faults: 3.", False),
        ("Check these lines: 3", False),
        ("Zkontrolujte řádky: 3", False),
        ("Station 3: its heights disagree.", False),
        ("Station 1: the others agree, but not with 503 (0.180 m).", True),
        ("Station 1: the others agree, but not with 503 (0.180 m), 504 (0.200 m).", False),
        ("Limit exceeded. Station 503, orientation 504: direction: 1 gon.", False),
    ],
)
def test_after_the_point_3_was_deleted_and_503_was_moved(text, is_settled):
    histories = {"3": [MADE, DELETED], "4": [MADE]}
    assert FindingWords(text, str).is_settled(1, histories, ["503"]) == is_settled
