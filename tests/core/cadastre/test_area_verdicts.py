import numpy as np

from krovak_toolbox.core.cadastre.area_verdicts import AreaVerdicts
from krovak_toolbox.core.findings import Severity
from krovak_toolbox.core.plane.areas import Measures
from krovak_toolbox.core.rules.decrees import CZ_2013
from made_parcels import MapRules


def judged(registered, qualities=None, most_rows=9):
    """Parcels of 100 m², named by their rows, at Y = the row and X = 1."""
    ones = np.ones(len(registered))
    measures = Measures(100 * ones, 40 * ones, ones, np.arange(len(ones)), ones, ones > 0)
    verdicts = AreaVerdicts(MapRules(CZ_2013, 3), most_rows)
    batch = verdicts.judge(measures, measures.area, {}, qualities, np.array(registered), str)
    return verdicts, batch


def test_a_parcel_over_its_limit_comes_first_and_is_the_subject():
    verdicts, batch = judged([102, 103, 103], [None, None, 8])
    assert (batch.ok.tolist(), verdicts.assumed_count) == ([1, 0, 1], 2)
    assert [row.name for row in verdicts.rows] == ["1", "0", "2"]
    (fault,) = verdicts.limit_findings()
    assert (fault.severity, fault.subject, fault.location.place) == (Severity.FAULT, "1", 1 + 1j)


def test_bad_attributes_give_a_warning_and_no_verdict():
    verdicts, batch = judged([100, np.nan, 100], [3, 3, 9])
    assert np.isnan(batch.ok).tolist() == [False, True, True]
    assert [finding.severity for finding in verdicts.limit_findings()] == [Severity.PASSED]
    (warning,) = verdicts.input_warnings()
    assert "2. The first is 1: The registered area is missing." in warning.text


def test_rows_that_are_not_kept_still_count():
    verdicts, _ = judged([200] * 5, most_rows=2)
    assert (len(verdicts.rows), verdicts.over_count, verdicts.total_area) == (2, 5, 500)
