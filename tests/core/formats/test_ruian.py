import gzip
import zipfile
from math import pi, sqrt

import numpy as np
import pytest

from krovak_toolbox.core import archives
from krovak_toolbox.core.cadastre.geometry.shapes import edges_of, rounded_area, signed_area
from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.formats.cadastre.files import read_cadastre
from support import DATA, REFERENCE, needs_reference

TEXT = (DATA / "made_ruian.xml").read_bytes()


def read(tmp_path, content):
    (tmp_path / "obec").write_bytes(content)
    return read_cadastre([tmp_path / "obec"], pytest.fail)


def test_parcels_come_with_arcs_holes_numbers_and_areas(tmp_path, monkeypatch):
    bay, plot, bare = parcels = read(tmp_path, TEXT)
    assert [(p.number, p.registered) for p in parcels] == [("7/2", 154), ("st. 3", 3), ("8", 50)]
    assert signed_area(edges_of(bay.shape)) == pytest.approx(50 * pi - pi)
    assert signed_area(edges_of(plot.shape)) == pytest.approx(pi)
    assert (bay.cadastre, bay.cadastre_name, bay.bpej) == ("999901", "Žďár", "00100:154")
    assert not bare.shape and "no outline" in bare.reason
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        archive.writestr("a.xml", TEXT)
    packed = (tmp_path / "a.zip").read_bytes()
    for content in (gzip.compress(TEXT), packed, TEXT.decode().encode("utf-16")):
        monkeypatch.setattr(archives, "_CHUNK", 257)
        assert read(tmp_path, content) == parcels
    assert {path.name for path in tmp_path.iterdir()} == {"obec", "a.zip"}


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (TEXT[:-30], "cut short"),
        (TEXT[:1500], "cut short"),
        (gzip.compress(TEXT)[:-30], "cannot be unpacked"),
        (TEXT.replace(b"Plna", b"Prirustek"), "file of changes"),
        (TEXT.replace(b"OriginalniHranice", b"DefinicniBod"), "no outlines.*UKSH"),
        (TEXT.replace(b"::5514", b"::2065"), "not in EPSG:5514"),
        (TEXT.replace(b">154<", b">x<"), "VymeraParcely cannot be"),
    ],
    ids=range(7),
)
def test_bad_files_are_refused(tmp_path, content, cause):
    with pytest.raises(KrovakError, match=cause):
        read(tmp_path, content)


def test_fuzzing_raises_only_our_error(tmp_path):
    random, refused = np.random.default_rng(5), 0
    for _ in range(400):
        content, at = bytearray(TEXT), random.integers(len(TEXT))
        content[at : at + random.integers(3)] = random.choice([b"", b"<", b" ", b"0", b"e9", b"&"])
        try:
            read(tmp_path, bytes(content))
        except KrovakError:
            refused += 1
    assert 50 < refused < 390


@needs_reference
def test_decany_agrees_with_its_register():
    parcels = read_cadastre([REFERENCE / "ruian" / "decany_OB_UKSH.xml.gz"], pytest.fail)
    pairs = [(rounded_area(edges_of(parcel.shape)), parcel.registered) for parcel in parcels]
    assert (len(pairs), sum(a == b for a, b in pairs)) == (3172, 347)
    assert sum(abs(a - b) <= 2 * sqrt(b) + 20 for a, b in pairs) == 3167
