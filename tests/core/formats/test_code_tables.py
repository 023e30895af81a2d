"""Code tables are read as spreadsheets save them, and our own files stay readable."""

import pytest

import host
from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.formats.code_tables import code_table_text, read_code_table
from krovak_toolbox.core.mapping import legend
from krovak_toolbox.core.mapping.default_codes import default_table

HEAD = "codes,kind,symbol,layer,colour,terrain,label\n"


def read(tmp_path, text, name="codes.csv", encoding="utf-8"):
    (tmp_path / name).write_bytes(text.encode(encoding))
    return read_code_table(tmp_path / name)


@pytest.mark.parametrize("language", ["cs", "sk"])
def test_a_default_table_is_read_back_and_has_every_shape(tmp_path, language):
    table, doubts = read(tmp_path, code_table_text(default_table(language)))
    assert list(map(vars, table.rows)) == list(map(vars, default_table(language).rows))
    assert doubts == []
    assert table.feature("Stĺp").name == {"cs": "sloup", "sk": "stlp"}[language]


def test_a_file_of_format_1_is_read():
    table, _ = read_code_table(host.ROOT / "tests" / "data" / "codes" / "format-1.csv")
    row = table.feature("šachta")
    assert (row.symbol, row.layer, row.terrain, row.label) == ("6.20", "KANALIZACE", "no", "height")
    assert table.marks["JPN"] == "join"


def test_unknown_columns_are_kept(tmp_path):
    table, _ = read(tmp_path, "Kind;Codes;DTM\r\nline;plot PL;0100000162\r\n", encoding="cp1250")
    again, _ = read(tmp_path, code_table_text(table))
    assert again.feature("pl").extra == {"DTM": "0100000162"}
    assert again.feature("pl").symbol == legend.PLAIN_LINE


@pytest.mark.parametrize(
    ("cell", "number"), [("6,2", "6.20"), ("VI.20", "6.20"), ("03.IV", "3.04")]
)
def test_a_symbol_that_a_spreadsheet_has_changed_is_known(tmp_path, cell, number):
    table, doubts = read(tmp_path, f"codes;kind;symbol\na;point;{cell}\n")
    assert (table.feature("a").symbol, doubts) == (number, [])


def test_a_table_without_marks_gets_those_that_are_free(tmp_path):
    table, _ = read(tmp_path, HEAD + "B,line\n")
    assert "B" not in table.marks
    assert table.marks["BEG"] == "begin"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (HEAD + "plot,line\nPLOT,point\n", "“PLOT” has two meanings"),
        (HEAD + "z,line\nZ,begin\n", "two meanings"),
        (HEAD + "plot,lajna\n", "line 2.*“kind”"),
        (HEAD + "plot,line,,,pink\n", "“colour”"),
        (HEAD + ",line\n", "no code"),
        (HEAD + "a,b,line,,,,,x\n", "more cells"),
        (HEAD, "no code of a point"),
        ("1 2 3\n", "no code table"),
        ("# krovak-codes 2\n" + HEAD, "newer release"),
    ],
)
def test_a_bad_table_is_refused(tmp_path, text, message):
    with pytest.raises(KrovakError, match=message):
        read(tmp_path, text)


def test_gromas_codes_get_the_look_of_their_descriptions(tmp_path):
    text = "1=plot drátěný\n2=Šachta\nsoupe&21&1&2&0\nX=cosi\n"
    table, doubts = read(tmp_path, text, "a.cod", "cp1250")
    looks = [(row.name, row.kind, row.symbol, row.layer) for row in table.features]
    assert looks[:3] == [
        ("1", "line", "2.13", "PLOTY"),
        ("2", "point", "6.20", "KANALIZACE"),
        ("soupe", "point", "6.14", "1"),
    ]
    assert "X (" in doubts[0].text
