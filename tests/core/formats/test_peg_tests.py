"""Two-peg tests, and what else a level's file holds beside its runs."""

import re

import pytest

from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.formats.levels import read_levels
from krovak_toolbox.core.levelling.heights import changed_points, contradictions, heights_of
from made_levels import dini, gsi, word

READINGS = ((20.1, 1.52), (39.9, 1.12), (20.0, 1.2), (40.0, 1.6))
LS, DNA = "331 332 332 331", "331 332 336 335"


def peg_test(order, points):
    return [
        f"{word('110001', point)} {word('32', distance)} {word(index, reading)} "
        for index, point, (distance, reading) in zip(order.split(), points.split(), READINGS)
    ]


NUMBERED, NAMED = peg_test(LS, "1 2 3 4"), peg_test(DNA, "A1 B1 B2 A2")
TESTS = {
    "LS": NUMBERED,
    "LS with two names": peg_test(LS, "P Q Q P"),
    "DNA": NAMED,
    "DNA with two names": peg_test(DNA, "P Q Q P"),
    "DNA with 336 twice": peg_test("331 332 336 336", "A1 B1 B2 B2"),
    "twice": NAMED * 2,
    "LS twice": NUMBERED * 2,
    "repeated readings": [NAMED[at] for at in (0, 0, 1, 2, 2, 3)],
    "begun again": NUMBERED[:2] + NUMBERED,
    "then broken off": NAMED + NAMED[:3],
    "announced": ["410009+?.....10 ", *NAMED],
}


def named_lines(book):
    lists = (re.search(r"line (\d+(?:, \d+)*)", text)[1] for text in book.warnings)
    return sorted(int(line) for lines in lists for line in lines.split(", "))


def check_whole(book):
    (run,) = book.runs
    heights = heights_of(run)
    assert [height.rise for height in heights] == pytest.approx([0, 0.8, 0.3, 0.8, 0.5])
    assert run.start_height == 100 and not contradictions(run, heights)
    assert not list(changed_points(run))


@pytest.mark.parametrize("order", ["BF", "BFFB", "BF FB", "BFFB FBBF"])
@pytest.mark.parametrize("name", TESTS)
def test_a_test_is_named_and_not_used_wherever_it_stands(name, order):
    lines, test = gsi(order=order), TESTS[name]
    between = [at + 1 for at, line in enumerate(lines) if " 574" in line]
    for at in (0, 2, *between) if name == "announced" else (0, 1, 2, *between):
        book = read_levels("day", [*lines[:at], *test, *lines[at:]])
        check_whole(book)
        assert named_lines(book) == list(range(at + 1, at + 1 + len(test)))


@pytest.mark.parametrize("test", [NUMBERED[:1], NUMBERED[:2], NAMED[:3]])
def test_a_test_that_was_broken_off_makes_no_run(test):
    for lines in (test + gsi(), gsi() + test):
        book = read_levels("day", lines)
        check_whole(book)
        assert len(named_lines(book)) == len(test)


@pytest.mark.parametrize("order", ["BF", "BFFB", "BF FB", "BFFB FBBF"])
def test_a_run_without_stored_heights_is_no_test(order):
    lines = gsi(order=order)
    bare = lines[:2] + [line for line in lines[2:] if " 83." not in line]
    for test in ([], NAMED, NUMBERED):
        book = read_levels("day", test + bare)
        check_whole(book)
        assert len(named_lines(book)) == len(test)


def test_a_line_that_was_begun_for_a_test_and_left_has_no_setup():
    book = read_levels("day", [*gsi()[:2], *NUMBERED, *gsi()])
    assert [len(run.setups) for run in book.runs] == [0, 3]
    assert named_lines(book) == [3, 4, 5, 6]


def test_a_file_with_only_a_test_says_so():
    with pytest.raises(KrovakError, match=r"no set-up.*\n.*line 1, 2, 3, 4: This check"):
        read_levels("day", NAMED)


TABLE = ["point back side fore height", "A 1.5 - - 100", "S - 0.7 -", "1 1.4 - 1.2", "2 1.0 - 0.9"]
TABLE.append("B - - 1.3")


@pytest.mark.parametrize("lines", [gsi(), gsi(width=16), dini(), dini(m5=False)])
def test_what_a_transfer_adds_is_named_and_not_used(lines):
    before = ["C:\\>type COM1", "9600 baud, 8 data bits, no parity, 1 stop bit", "<STX>"]
    after = ["<ETX>00000", "12 records were received without any error"]
    book = read_levels("day", [*before, *lines, *after])
    check_whole(book)
    assert named_lines(book) == [1, 2, 3, len(lines) + 4, len(lines) + 5]
    check_whole(read_levels("day", [f"<STX>{lines[0]}", *lines[1:-1], f"{lines[-1]}<ETX>00000"]))


@pytest.mark.parametrize("mark", [" ", ";"])
def test_a_typed_table_may_have_been_transferred_too(mark):
    lines = [line.replace(" ", mark) for line in TABLE]
    book = read_levels("day", ["<STX>", *lines, "<ETX>00000", "Transfer is complete"])
    assert heights_of(book.runs[0])[-1].rise == pytest.approx(0.5)
    assert named_lines(book)[-2:] == [8, 9]
