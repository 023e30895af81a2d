import numpy as np

from krovak_toolbox.core.findings import Severity
from krovak_toolbox.core.formats.lists.inspection import ListInspection, layout_findings
from krovak_toolbox.core.formats.lists.layout import detect
from krovak_toolbox.core.formats.lists.reader import ListReader
from krovak_toolbox.core.formats.lists.trials import Hints


def test_doubtful_rows_are_findings_with_their_lines():
    lines = [f"{n} {745816.5 + n} 1058163.76 300.5" for n in range(1, 6)]
    lines += ["0003 745816.66 1058163.76 0.00", "9 754816.66 1058163.76", "Konec"]
    reader, inspection = ListReader(detect(lines, Hints(), "a"), Hints(), "a"), ListInspection()
    for batch in reader.batches([(1, lines, 1.0)]):
        line_numbers, numbers, *values = list(zip(*batch.rows))[:5]
        inspection.add(line_numbers, numbers, *np.array(values, float))
    count, words, twice, far, zero = inspection.findings(reader, "a")
    assert (count.severity, count.text) == (Severity.NOTE, "Points read: 7")
    assert (words.location.lines, far.location.lines, far.location.file) == ((8,), (7,), "a")
    assert twice.text.endswith("all kept: 3") and "height 0" in zero.text


def test_a_local_list_without_numbers_gets_two_warnings():
    layout = detect(["1000.25 5000.25", "1010.25 5020.25"], Hints(), "a")
    first, second = (f.text for f in layout_findings(layout, "") if f.severity is Severity.WARNING)
    assert "numbered from 1" in first and "local Y and X" in second
