"""What a transfer adds round the records of a file."""

import re

import pytest

from krovak_toolbox.core.formats.text.lines import LineReader, has_mostly

IS_RECORD = re.compile("[A-Z]{2},").match


def given_and_named(lines):
    reader = LineReader("book", lines)
    records = reader.records(IS_RECORD, re.compile("HD,").match)
    given = [(reader.line, line) for line in records]
    return given, [int(re.search("line ([0-9]+)", text)[1]) for text in reader.skipped]


def test_lines_round_the_records_are_named_and_those_between_them_are_given():
    lines = ["Ready", "; mine", "HD,1", "damaged", "SS,2", "", "Done", "HD,3", "<ETX>00000", "Bye"]
    given = [(3, "HD,1"), (4, "damaged"), (5, "SS,2"), (8, "HD,3")]
    assert given_and_named(lines) == (given, [1, 7, 9, 10])


@pytest.mark.parametrize(("start", "end"), [("<STX>", "<ETX>"), ("^B", "^C01234"), ("☻", "♥")])
def test_spelled_marks_are_no_part_of_a_record(start, end):
    lines = [start + "SS,1", end, start, "SS,2" + end]
    assert given_and_named(lines) == ([(1, "SS,1"), (4, "SS,2")], [2, 3])


def test_a_short_book_is_recognised_inside_a_long_talk():
    assert has_mostly(IS_RECORD, ["COM1 9600 8N1", "Ready", "HD,1", "SS,2", "12.05.2026 09:00"])


@pytest.mark.parametrize(
    "lines",
    [
        ["ST,700000,1050000", "CO,700001,1050001", *["1,700002.5,1050002.5"] * 3],
        ["A letter", "PS, one more thing", "Yours"],
        ["HD,1", "some", "other", "text", "SS,2"],
    ],
)
def test_a_few_lines_like_records_make_no_book(lines):
    assert not has_mostly(IS_RECORD, lines)
