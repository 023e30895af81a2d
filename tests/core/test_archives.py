import gzip
import re
import zipfile

import pytest

import translations
from kinds_of_files import zipped
from krovak_toolbox.core.archives import GZIP, ZIP, open_archive
from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.formats.cadastre.files import read_cadastre
from krovak_toolbox.core.formats.rovers import read_rover
from krovak_toolbox.core.geodesy.grid_sources import grids_in
from support import ROOT

TEXT = b"PK1 742000.00 1044000.00\n" * 100  # it starts as a ZIP does


def contents(path, most_bytes=None):
    with open_archive(path, most_bytes) as archive:
        return archive.packing, [b"".join(archive.chunks(entry)) for entry in archive.entries()]


def saved(path, content):
    path.write_bytes(content)
    return path


def test_each_packing_gives_the_same_bytes(tmp_path):
    assert contents(saved(tmp_path / "a.zip", TEXT)) == ("", [TEXT])
    assert contents(saved(tmp_path / "b", gzip.compress(TEXT))) == (GZIP, [TEXT])
    assert contents(zipped(tmp_path / "c", a=TEXT, b=gzip.compress(TEXT))) == (ZIP, [TEXT, TEXT])
    assert contents(zipped(tmp_path / "d")) == (ZIP, [])


def test_too_many_bytes_are_refused_whether_declared_or_not(tmp_path):
    for path in (
        zipped(tmp_path / "a", a=TEXT, b=TEXT),
        zipped(tmp_path / "b", a=gzip.compress(2 * TEXT)),
        saved(tmp_path / "c", gzip.compress(2 * TEXT)),
    ):
        with pytest.raises(KrovakError, match=r"more than the limit of 0\.003 MB"):
            contents(path, 3000)


def test_only_the_wanted_files_count(tmp_path):
    with open_archive(zipped(tmp_path / "a", a="1", b="2", photo=TEXT), 100) as archive:
        assert len(archive.entries(lambda entry: entry.name != "photo", most=2)) == 2
        with pytest.raises(KrovakError, match="over 2 files"):
            archive.entries(most=2)


def test_a_cut_or_locked_archive_is_refused(tmp_path):
    whole = zipped(tmp_path / "a", a=TEXT).read_bytes()
    locked = bytearray(whole)
    locked[whole.index(zipfile.stringCentralDir) + 8] |= 1
    for content in (whole[:-30], gzip.compress(TEXT)[:-10], locked):
        with pytest.raises(KrovakError, match=r"^b cannot be unpacked.*password"):
            contents(saved(tmp_path / "b", content))


@pytest.mark.parametrize("read", [read_rover, grids_in, lambda path: read_cadastre([path], print)])
def test_an_archive_in_an_archive_is_named(read, tmp_path):
    inner = zipped(tmp_path / "inner.zip", a_txt=TEXT).read_bytes()
    with pytest.raises(KrovakError, match=r"outer\.zip holds another archive: inner\.zip\."):
        read(zipped(tmp_path / "outer.zip", inner_zip=inner))


def test_no_other_module_opens_an_archive():
    """The outputs read back what we wrote ourselves, which is no user's file."""
    imports = re.compile(r"^\s*(import|from) (zipfile|gzip|tarfile)\b", re.MULTILINE)
    assert {
        path.relative_to(ROOT).as_posix()
        for path in translations.source_files()
        if imports.search(path.read_text(encoding="utf-8"))
    } == {"core/archives.py", "processing/outputs/read_back.py"}
