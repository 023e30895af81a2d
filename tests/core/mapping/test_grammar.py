"""Notes are read as the makers' field programs write them."""

import pytest

from krovak_toolbox.core.mapping.default_codes import default_table
from krovak_toolbox.core.mapping.grammar import NoteReader


def said(note, **switches):
    meaning = NoteReader(default_table(), **switches).meaning(note)
    codes = [
        " ".join([code.row.name + code.line, *(a + v for a, vs in code.marks.items() for v in vs)])
        for code in meaning.codes
    ]
    return "|".join([*codes, *(f"?{word}" for word in meaning.unknown)]), meaning.remark


@pytest.mark.parametrize(
    ("note", "codes", "remark"),
    [
        ("Roh  Budovy", "budova", ""),
        ("živý plot Z", "zivy_plot begin", ""),
        ("plot dřevěný2/K", "plot_dreveny2 end", ""),
        ("plot u domu", "plot", "u domu"),
        ("Z PL", "plot begin", ""),
        ("PL K,BUD Z;SA+LA", "plot end|budova begin|sachta|lampa", ""),
        ("PL01 PL#2/Z/O", "plot1|plot2 begin arc", ""),
        ("PL-BUD", "plot|budova", ""),
        ("PL1,PL2", "plot1|plot2", ""),
        ("STROM SMRK", "strom", "SMRK"),
        ("PL Z /starý plot K", "plot begin", "starý plot K"),
        ("PL/starý", "plot", "starý"),
        ("PL /Z", "plot begin", ""),
        ("6,20", "sachta", ""),
        ("6.20", "sachta", ""),
        ("ZED KR1,5", "zed circle1.5", ""),
        ("OB H-0.15 H+2 N46-358", "obrubnik parallel-0.15 parallel+2 join46-358", ""),
        ("ROH PLOTU", "?ROH", "ROH PLOTU"),
        ("PLZ", "?PLZ", "PLZ"),
        ("PL BDU Z", "plot|?BDU", ""),
        ("plot starý K", "plot end", "starý"),
        ("K", "?K", ""),
        ("", "", ""),
    ],
)
def test_a_note_is_read(note, codes, remark):
    assert said(note) == (codes, remark)


def test_glued_marks_need_their_switch():
    assert said("PLZ BUD2U", glued=True) == ("plot begin|budova2 close", "")


def test_only_the_first_code_may_count():
    assert said("PL SA Z", first_only=True) == ("plot begin", "SA")


def test_an_edge_goes_before_the_ground():
    reader = NoteReader(default_table())
    kinds = [reader.meaning(note).terrain for note in ("PL BUD", "SA LA", "SA", "x")]
    assert kinds == ["edge", "ground", "no", None]
