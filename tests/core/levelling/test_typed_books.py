import pytest

from krovak_toolbox.core.findings import Severity
from krovak_toolbox.core.formats.levels import read_levels
from krovak_toolbox.core.levelling.solution import LevellingSolution, Settings
from krovak_toolbox.core.points.register import PointRegister
from krovak_toolbox.core.rules.levelling import Limit

HEADER = "point,back,side,fore,height"


FAULT, WARNING = Severity.FAULT, Severity.WARNING


def told(solution, severity):
    return [finding.text for finding in solution.findings if finding.severity is severity]


def solve(rows, header=HEADER):
    book = read_levels("day", [header, *rows.split()])
    return LevellingSolution(book, PointRegister(()), Settings(Limit(0.04)))


def heights(solution):
    return {height.point: height.balanced for one in solution.runs for height in one.heights}


@pytest.mark.parametrize(
    "header",
    [
        "Číslo bodu,Čtení vzad,Čtení bočně,Čtení vpřed,Výška bodu",
        "Č. bodu,Zpět,Boční záměra,Vpřed,Nadmořská výška",
        "Bod,Zámera nazad,Zámera bočná,Zámera napred,Výška",
        "Station,BS,IS,FS,Elevation",
    ],
)
def test_the_headings_of_usual_forms(header):
    found = heights(solve("A,1.5,,,200 S,,1.2,, B,,,1.0,", header))
    assert found == pytest.approx({"A": 200, "S": 200.3, "B": 200.5})


def test_joined_files_repeat_their_header():
    assert heights(solve(f"A,1.5,,,200 B,,,1, {HEADER} B,1.5,,, C,,,1,"))["C"] == 201


def test_a_turning_point_in_two_rows_needs_its_number_once():
    solution = solve("A,1.5,,,200 P,,,1, ,1.5,,, B,,,1,201.004")
    assert heights(solution) == pytest.approx({"A": 200, "P": 200.502, "B": 201.004})


@pytest.mark.parametrize(
    "rows",
    [
        "B,1.5,,, C,,,1, A,1.5,,,200 B,,,1,",
        "A,1.5,,,200 B,,,1, C,1,,, B,,,1.5,",
        "A,1.5,,, B,,1,,200.5 C,,,0.5,",
    ],
    ids=["from a later run", "at its end", "from an intermediate sight"],
)
def test_a_run_takes_its_height_wherever_there_is_one(rows):
    assert heights(solve(rows)) == pytest.approx({"A": 200, "B": 200.5, "C": 201})


def test_a_known_intermediate_point_is_compared():
    near, far = (solve(f"A,1.5,,,200 K,,1,,{known} B,,,1,") for known in (200.503, 201.5))
    assert "K comes out -3.00 mm" in told(near, WARNING)[-1] and not told(near, FAULT)
    assert "K comes out -1000.00 mm" in told(far, FAULT)[0] and far.runs[0].heights[1].ok is False


def test_a_gross_misclosure_needs_no_distances_to_show():
    small, gross = (solve(f"A,1.5,,,200 1,1.5,,1, B,,,1,{end}") for end in (201.02, 202))
    assert not told(small, FAULT) and small.runs[0].heights[1].ok is None
    assert "-1000.00 mm is over the limit" in told(gross, FAULT)[0]
    assert gross.runs[0].heights[1].ok is False


def test_computed_heights_given_as_known_are_told():
    assert "none was balanced" in told(solve("A,1.5,,,200 1,1.5,,1,200.5 B,,,1,201"), WARNING)[-1]
