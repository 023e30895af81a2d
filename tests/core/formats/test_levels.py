import re
from itertools import groupby

import numpy as np
import pytest

from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.formats.identify import FileKind, check_lines
from krovak_toolbox.core.formats.levels import read_levels
from krovak_toolbox.core.formats.text.decoding import open_text
from krovak_toolbox.core.levelling.heights import changed_points, contradictions, heights_of
from made_levels import RUN, dini, gsi
from support import EXAMPLES, REFERENCE, needs_reference, rows

TABLE = """Pořad u mostu
bod;vzad;bočně;vpřed;délka vzad;délka vpřed
A;1,500;;;20;
S;;0,700
1;1,400;;1,200;30;20
2;1,000;;0,900;50;30
B;;;1,300;;50""".splitlines()
BY_SIGHT = """point back[mm] side[mm] fore[mm] distance
A 1500 - - 20
S - 700 -
1 - - 1200 20
1 1400 - - 30
2 - - 900 30
2 1000 - - 50
B - - 1300 50""".splitlines()
GERMAN = [
    line.replace("Rb", "Lr").replace("Rf", "Lv").replace("Rz", "Lz").replace("HD", "E ")
    for line in dini(order="BFFB")
]
GERMAN[0] = GERMAN[0].replace("Start-Line", "Zugbeginn ").replace("BFFB", "RVVR")
BOOKS = {
    "GSI-8": gsi(),
    "GSI-16 BFFB": gsi(order="BFFB", width=16),
    "GSI aBF": gsi(order="BF FB"),
    "GSI aBFFB": gsi(order="BFFB FBBF"),
    "GSI without its head": gsi(order="BFFB")[2:],
    "M5": dini(),
    "M5 BBFF": dini(order="BBFF"),
    "M5 BFBF": dini(order="BFBF"),
    "M5 in German": GERMAN,
    "REC 500": dini(m5=False),
    "table": TABLE,
    "table by sight": BY_SIGHT,
}
# Where the instrument's heights are not those of its readings, by how much at most.
EDITED = {
    "M_09012024-E06.GSI": {(1, line): 0.00041 for line in (62, 89, 91, 105, 128)},
    "dna03_bffb.gsi": {(8, 256): 0.00066, (11, 534): 0.665},
}


def reference(name):
    return read_levels(name, open_text(REFERENCE / "levelling" / name).lines())


@needs_reference
@pytest.mark.parametrize(
    "name",
    [
        *("M_09012024-E06.GSI", "M_20240108CVE10.GSI", "M_20240108-E12.GSI"),
        *("M_20240108-PV16.GSI", "dna03_bffb.gsi", "PUSH0809.DAT", "251219.DAT"),
    ],
)
def test_real_files_give_the_instruments_heights_but_where_they_contradict_them(name):
    book, edited = reference(name), EDITED.get(name, {})
    tolerance = 4e-5 + 1e-9 if name.lower().endswith("gsi") else 1e-9
    theirs = [row for row in rows("levelling/heights.csv") if row["file"] == name]
    by_run = [list(group) for _, group in groupby(theirs, lambda row: row["run"])]
    assert (len(book.runs), book.warnings) == (len(by_run), [])
    found = {}
    for run, table in zip(book.runs, by_run):
        heights, is_sound = heights_of(run), True
        faults = {one.line: one for one in contradictions(run, heights)}
        found.update({(run.number, line): abs(one.size) for line, one in faults.items()})
        points = [row for row in table if row["role"] != "end"]
        assert [height.point for height in heights] == [row["point"] for row in points]
        for height, row in zip(heights, points):
            fault = faults.get(int(row["text_line"]))
            is_sound = is_sound and not (fault and fault.lasts)
            if is_sound and not fault:
                assert abs(run.start_height + height.rise - float(row["height"])) <= tolerance
        if is_sound:
            sums = [float(table[-1][column]) for column in ("length", "balance")]
            assert [heights[-1].length, heights[-1].balance] == pytest.approx(sums, abs=0.0101)
        assert list(changed_points(run)) == []
    assert found.keys() == edited.keys()
    assert all(found[place] <= most for place, most in edited.items())


@needs_reference
def test_a_real_rec_500_gives_its_own_heights():
    book = reference("dini_rec500.txt")
    misses = [
        run.start_height + height.rise - height.stored
        for run in book.runs
        for height in heights_of(run)
        if height.stored is not None
    ]
    assert (len(book.runs), len(misses), len(book.warnings)) == (25, 46, 2)
    assert np.abs(misses).max() <= 1e-4 + 1e-9


@pytest.mark.parametrize("name", BOOKS)
def test_every_format_and_method_gives_the_same_run(name):
    book = read_levels("day", BOOKS[name])
    (run,) = book.runs
    heights = heights_of(run)
    assert [height.point for height in heights] == ["A", "S", "1", "2", "B"]
    assert [height.rise for height in heights] == pytest.approx([0, 0.8, 0.3, 0.8, 0.5])
    assert (heights[-1].length, heights[-1].balance) == (200, 0)
    assert (book.warnings, contradictions(run, heights)) == ([], [])


def test_double_readings_are_meaned_and_compared():
    lines = ["point,back,fore,fore2,back2", "A,1.5000,,,1.5004", "B,,1.2001,1.1999,"]
    (run,) = read_levels("day", lines).runs
    assert heights_of(run)[-1].rise == pytest.approx(0.3002)
    assert run.setups[0].station_difference == pytest.approx(-0.0006)


def test_a_length_of_nine_digits_is_read():
    lines = gsi([(str(at), 1.5, str(at + 1), 1.4, 99.0) for at in range(1, 8)])
    assert "574.08+138600000" in lines[-1]
    assert heights_of(read_levels("day", lines).runs[0])[-1].length == 1386


@pytest.mark.parametrize("write", [gsi, dini])
def test_an_end_height_that_is_only_the_instruments_own_closes_nothing(write):
    ends = [read_levels("day", write(end=end)).runs[0].end_height for end in (100.503, 100.5)]
    assert ends == [100.503, None]


def test_a_dini_run_goes_on_after_another_and_past_cancelled_records():
    first, rest = dini(RUN[:1], end=100.31), dini(RUN[1:], start=100.3)[2:]
    cancelled = rest[1].replace("       2     ", "       9#####").replace("0.9", "0.1")
    book = read_levels("day", [*first, *dini(label="8"), rest[0], cancelled, *rest[1:]])
    assert [heights_of(run)[-1].rise for run in book.runs] == pytest.approx([0.5, 0.5])
    assert (book.runs[0].end_height, book.warnings) == (None, [])


def test_edits_and_missing_setups_are_found_once():
    lines = gsi()
    side, missing = [line.replace("+10080000", "+10080040", 1) for line in lines[:5]], lines[7:10]
    for changed, expected in (
        (side + lines[5:], [(5, 0.0004, False)]),
        ([line for line in lines if line not in missing], [(10, 0.5, True)]),
        ([line.replace("+10030000", "+10031000") for line in lines], [(7, 0.01, False)]),
    ):
        (run,) = read_levels("day", changed).runs
        found = contradictions(run, heights_of(run))
        assert [(one.line, round(one.size, 5), one.lasts) for one in found] == expected
    (run,) = read_levels("day", lines[:7] + lines[10:]).runs
    assert "on 2, but the run had reached 1" in next(changed_points(run))[1]


def test_a_title_and_a_row_of_sums_are_passed_over_by_name():
    for lines in (["Most, 3. 5.", *dini()], [*TABLE, "Součet;3,900;;3,400"]):
        book = read_levels("day", lines)
        assert (len(book.runs), len(book.warnings), len(book.runs[0].setups)) == (1, 1, 3)


def test_what_is_not_used_is_named():
    lines = gsi()
    check = ["410009+?.....10 ", "110010+000000A1 32...8+01500000 331.08+00150000 "]
    lone = "110011+00000077 32...8+01500000 330.08+00150000 "
    book = read_levels("day", [*check, *lines[:3], lines[2], *lines[3:], lone, lines[7]])
    named = r"line (\d+(?:, \d+)*).*: This (\w+)"
    assert [re.search(named, text).groups() for text in book.warnings] == [
        ("5", "reading"),
        ("17", "record"),
        ("18", "set"),
        ("1, 2", "check"),
    ]
    assert heights_of(book.runs[0])[-1].rise == pytest.approx(0.5)


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        (["1 2 3"], "not a level's file in a known format"),
        ([], "not a level's file in a known format"),
        (gsi()[:3], "no set-up"),
        ([gsi()[0], *gsi()[5:]], "line 2 .*No backsight"),
        ([*gsi()[:5], *gsi()[7:]], "line 6 .*no foresight"),
        ([*gsi()[:5], gsi()[5][:-4]], "line 6 .*not a GSI word"),
        (["410001+?......9", *gsi()[1:]], "line 1 .*method"),
        ([*dini()[:4], " ".join(dini()[4].split())], "line 5 .*columns have moved"),
        ([*dini()[:4], dini()[4][:60]], "line 5 .*no DiNi record"),
        (["point back fore", "A 1500 -"], "line 2 .*No staff reads 1500 m"),
        (["point back fore", "A 1.5 -", "B 1.2"], "line 3 .*a dash"),
        (["point back fore", "A 1.5 1.2"], "line 2 .*No backsight"),
        (["point;back;fore", "A;1.5x"], "line 2 .*not a number"),
        (["point;back;fore;distance", "A;1.5", "B;1;1;20"], "line 3 .*two sights"),
        (["point;back (ft);fore", "A;1.5"], "line 1 .*units"),
        (["point;back (deg);fore", "A;1.5"], "line 1 .*cannot be read in"),
    ],
)
def test_a_bad_file_is_refused_with_its_line(lines, expected):
    with pytest.raises(KrovakError, match=expected):
        read_levels("day", lines)


@pytest.mark.parametrize("name", ["GSI-8", "M5", "REC 500", "table"])
def test_a_levels_file_given_as_a_field_book_is_sent_to_its_tool(name):
    with pytest.raises(KrovakError, match="krovak:levelling"):
        check_lines("day", BOOKS[name], FileKind.FIELD_BOOK)


def test_a_field_book_given_as_a_levels_file_is_sent_to_its_tool():
    total_station = [
        "110001+00004001 21.102+10000000 22.102+10000000 31..00+00012345 33..00+00000012"
    ]
    for lines in (total_station, open_text(EXAMPLES / "field_book.zap").lines()):
        with pytest.raises(KrovakError, match="krovak:fieldbook"):
            check_lines("day", lines, FileKind.LEVELS)


@pytest.mark.parametrize("name", BOOKS)
def test_a_damaged_file_gives_heights_or_a_message(name):
    random, text, refused = np.random.default_rng(2), "\n".join(BOOKS[name]), 0
    for _ in range(80):
        at, size = random.integers(len(text)), random.choice([0, 1, 1, 9, 120])
        damaged = text[:at] + random.choice(list("0 9-\n|?#ě")) + text[at + size :]
        try:
            for run in read_levels("day", damaged.splitlines()).runs:
                assert all(np.isfinite(one.size) for one in contradictions(run, heights_of(run)))
        except KrovakError:
            refused += 1
    assert 0 < refused < 80
