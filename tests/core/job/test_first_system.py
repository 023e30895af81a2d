import pytest

from krovak_toolbox.core.geodesy import Country
from krovak_toolbox.core.job.first_system import SystemClue, country_of, possible_systems

PRAGUE, BYSTRICA, HODONIN = 1042000 + 742500j, 1228000 + 417500j, 1203000 + 564000j


@pytest.mark.parametrize(
    ("clues", "systems", "country"),
    [
        ([("", PRAGUE), ("", None)], "S-JTSK", Country.CZ),
        ([("", PRAGUE), ("local", None)], "S-JTSK", Country.CZ),
        ([("", BYSTRICA)], "S-JTSK JTSK03", Country.SK),
        ([("", BYSTRICA), ("JTSK03", BYSTRICA)], "JTSK03", Country.SK),
        ([("S-JTSK", BYSTRICA), ("JTSK03", BYSTRICA)], "S-JTSK JTSK03", Country.SK),
        ([("", HODONIN)], "S-JTSK JTSK03", None),
        ([("local", None)], "local", None),
        ([("", None)], "S-JTSK JTSK03 local", None),
    ],
)
def test_what_the_files_leave_open(clues, systems, country):
    clues = [SystemClue(*clue) for clue in clues]
    assert (possible_systems(clues), country_of(clues)) == (systems.split(), country)
