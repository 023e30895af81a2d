from krovak_toolbox.core.findings import Severity
from krovak_toolbox.core.sheets import Catalogue
from krovak_toolbox.core.sheets.sm import count_by_number
from krovak_toolbox.core.sheets.sm_blocks import KNOWN, BlockName, import_findings


def test_an_import_warns_of_a_renamed_block_and_of_a_doubled_name():
    assert import_findings(KNOWN, {"0607": BlockName("PRAHA"), "0101": BlockName("Nový")}) == []
    renamed, doubled = import_findings(KNOWN, {"0607": BlockName("Brno")})
    assert (renamed.severity, renamed.subject) == (Severity.WARNING, "0607")
    assert "was Praha and is now Brno" in renamed.text
    assert "several blocks: Brno." in doubled.text


def test_only_sheets_of_unnamed_blocks_go_by_number():
    for name, count in (("SM 1:5000", 1), ("ZM 1:10000", 0)):
        series = Catalogue().series(name)
        columns, rows, _ = series.locate([-742851, -418269], [-1043009, -1228643])
        assert count_by_number(series, columns, rows) == count
