from datetime import datetime, timedelta, timezone

import numpy as np
import pytest

from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.findings import Location, Severity
from krovak_toolbox.core.geodesy import Country, Height, System, Transformation
from krovak_toolbox.core.gnss import findings
from krovak_toolbox.core.gnss.limits import GnssLimits, rules_for_gnss
from krovak_toolbox.core.gnss.measurement import Measurement, RoverFile, SolutionType
from krovak_toolbox.core.gnss.positions import Etrs89Readings, Positions
from krovak_toolbox.core.gnss.results import GnssResults, gather_measurements
from krovak_toolbox.core.gnss.verdicts import Verdict
from krovak_toolbox.core.points.numbers import NO_NUMBERING
from krovak_toolbox.core.rules.decrees import CZ_2002, CZ_2013, SK_2009

START = datetime(2026, 5, 20, 7, tzinfo=timezone.utc)
PRAGUE, BYSTRICA = (14.42, 50.08), (19.15, 48.74)
CODES = {System.JTSK: "EPSG:5514", System.JTSK03: "EPSG:8353"}


def transform(source, target, east, north, z):
    heights = [
        Height.ELLIPSOIDAL if end is System.ETRS89 else Height.BPV for end in (source, target)
    ]
    return Transformation(source, target, None, *(heights if z is not None else ())).apply(
        east, north, z
    )


def official(place, system=System.JTSK):
    result = transform(System.ETRS89, system, [place[0]], [place[1]], [300.0])
    return np.array([-result.east[0], -result.north[0], result.z[0]])


def shot(line, name="1", place=PRAGUE, own=None, **values):
    start = START + timedelta(hours=1.5 * line)
    recorded = {"lon": place[0], "lat": place[1], "ellipsoidal": 300.0, "records": 5, "pdop": 2.0}
    if own is not None:
        recorded.update(grid=tuple(own[:2]), grid_height=own[2])
    recorded.update(solution=SolutionType.FIXED, start=start, end=start + timedelta(seconds=8))
    return Measurement("day", line, name, **{**recorded, **values})


def surveyed(*shots, plane=System.JTSK):
    lon, lat, height = np.array([(s.lon, s.lat, s.ellipsoidal) for s in shots], float).T
    own = [System.JTSK if s.grid else None for s in shots]
    positions = Positions(shots, Etrs89Readings(lon, lat, height, lat < 53), own, plane, transform)
    files = [RoverFile("day", measurements=list(shots))]
    results = GnssResults(files, shots, positions, ~np.isnan(positions.y), "S-JTSK")
    results.judge(GnssLimits(CZ_2013), None, 0.1, NO_NUMBERING)
    return results


def result_of(results):
    return [results.coordinates(axis)[0] for axis in ("y", "x", "h")]


def close(expected):
    return pytest.approx(list(expected), abs=1e-4, rel=0)


def test_the_rovers_own_result_stands_and_ours_checks_it():
    right = official(PRAGUE)
    results = surveyed(shot(1, own=right), shot(2, own=np.add(right, (0.06, 0, 0)), code="nail"))
    assert result_of(results) == close(np.add(right, (0.03, 0, 0)))
    assert list(results.positions.check[:, 1]) == close([-0.06, 0, 0])
    assert (results.points[0].note, results.record_interval()) == ("nail", 2)
    (warning,) = findings.transformation_findings(results, CODES, CZ_2013)
    assert "up to 0.060 m" in warning.text and warning.location == Location("day", (2,))
    (passed,) = findings.verdict_findings(results, Verdict.PASSED)
    assert (passed.severity, passed.subject) == (Severity.PASSED, "1")


def test_an_ellipsoidal_height_is_not_taken_for_bpv():
    results = surveyed(shot(1, own=(*official(PRAGUE)[:2], 300.0)))
    assert result_of(results) == close(official(PRAGUE))
    assert "is ellipsoidal" in next(findings.transformation_findings(results, CODES, CZ_2013)).text


def test_the_check_recognises_jtsk03():
    results = surveyed(shot(1, place=BYSTRICA, own=official(BYSTRICA, System.JTSK03)))
    assert results.positions.own_systems == [System.JTSK03]
    assert result_of(results) == close(official(BYSTRICA))
    assert "EPSG:8353" in next(findings.transformation_findings(results, CODES, CZ_2013)).text
    (warning,) = findings.limit_findings(results, GnssLimits(CZ_2013), {Country.SK: SK_2009})
    assert "lie in Slovakia" in warning.text


def test_missing_degrees_are_derived():
    positions = surveyed(shot(1, place=(None, None), own=official(PRAGUE))).positions
    assert [positions.lon[0], positions.lat[0]] == pytest.approx(PRAGUE, abs=1e-8, rel=0)
    assert positions.is_unchecked.all()


def test_a_measurement_without_a_place_is_a_fault_at_its_line():
    abroad = shot(2, "2", place=(10.0, 60.0))
    results = surveyed(shot(1), abroad)
    (fault,) = findings.omissions(results)
    assert (fault.severity, fault.location) == (Severity.FAULT, Location("day", (2,)))
    assert [point.number for point in results.points] == ["1"]
    with pytest.raises(KrovakError, match="cannot be placed in S-JTSK"):
        surveyed(abroad)


def test_a_later_export_adds_only_what_is_new():
    later = RoverFile("later", measurements=[shot(1), shot(2, records=None)])
    gathered = gather_measurements([RoverFile("day", measurements=[shot(1)]), later], 2)
    assert [(s.line, s.records) for s in gathered] == [(1, 5), (2, 4)]
    assert later.notes == ["later, line 1: The first file has it already."]


def test_only_the_rules_of_2002_yield_to_others():
    assert list(map(rules_for_gnss, (CZ_2002, CZ_2013, SK_2009))) == [CZ_2013, CZ_2013, SK_2009]
