"""The raw rows of an export and of a change file."""

from zipfile import ZipFile

import pytest

from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.formats.cadastre.vfk.rows import (
    change_from,
    copy_without_people,
    read_export,
)
from made_vfk import MAP, REGISTER, MadeVfk, box


def saved(folder, name, text, codec="utf-8"):
    (folder / name).write_bytes(text.encode(codec))
    return folder / name


@pytest.fixture
def made():
    made = MadeVfk()
    made.parcel("7", box(745_000.0, 1_045_000.0, 30, 20), area=600)
    return made


def test_a_pair_is_joined_and_what_both_hold_counts_once(made, tmp_path):
    register = made.text((*REGISTER, "HP"), "WE8ISO8859P2")
    paths = saved(tmp_path, "a.vfk", made.text(MAP)), saved(tmp_path, "b.vfk", register, "latin2")
    rows = read_export(paths, print).rows
    assert len(rows.valid("HP")) == 4
    assert rows.valid("KATUZE")[0]["NAZEV"] == "Příkladová Lhota"
    assert rows.valid("SOBR")[0].place == complex(1_045_000, 745_000)
    assert rows.columns["HP"]["ID"] == "N30"


def test_the_free_map_is_no_export(made, tmp_path):
    with pytest.raises(KrovakError, match="no records of parcels"):
        read_export([saved(tmp_path, "map.vfk", made.text(MAP))], print)


def test_a_change_keeps_rows_of_every_state_and_nobodys_name():
    text = '&HJMENO;"a name"\n&BHP;ID N30;STAV_DAT N2\n&DHP;9;1\n&BOPSUB;ID N30\n&DOPSUB;1\n&K'
    change = change_from(text.encode(), "change.vfk")
    assert [(row["ID"], row.line) for row in change.rows("HP")] == [("9", 3)]
    assert (change.valid("HP"), change.header, list(change.blocks)) == ([], {}, ["HP"])


@pytest.mark.parametrize(("codec", "ending"), [("utf-8-sig", "\n"), ("utf-16", "\r\n")])
def test_a_copy_has_no_owners_and_reads_like_its_export(made, tmp_path, codec, ending):
    owners = '&BOPSUB;ID N30;JMENO T30\r\n&DOPSUB;1;"an owner,¤\r\ncontinued"\r\n&BSOBR'
    text = made.text().replace("&BSOBR", owners).replace("\r\n", ending)
    whole, copy = saved(tmp_path, "a.vfk", text, codec), tmp_path / "a.zip"
    copy.write_bytes(copy_without_people([whole])[0])
    kept = ZipFile(copy).read("1.vfk")
    assert b"owner" not in kept and b"continued" not in kept
    first, second = (read_export([path], print) for path in (whole, copy))
    assert first.office.parcels == second.office.parcels
    assert [row.line for row in first.rows.valid("HP")] == [r.line for r in second.rows.valid("HP")]
    assert copy_without_people([copy])[0] == copy.read_bytes()
