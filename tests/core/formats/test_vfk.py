import gzip
import zipfile
from math import pi

import numpy as np
import pytest

from krovak_toolbox.core import archives
from krovak_toolbox.core.cadastre.geometry.shapes import edges_of, signed_area
from krovak_toolbox.core.errors import Cancelled, KrovakError
from krovak_toolbox.core.formats.cadastre.files import read_cadastre
from made_parcels import geos
from made_vfk import MAP, REGISTER, MadeVfk, box
from support import REFERENCE, needs_reference, rows

Y, X = 745_000, 1_045_000
NAME = 'Žďár "nad"; Šťávou'
OWNERS = '&BOPSUB;ID T255;PRIJMENI T100\r\n&DOPSUB;"1";"Tajný\r\n'


def village():
    made = MadeVfk(NAME)
    made.point((Y, X), 8), made.point((Y + 30, X), 5), made.point((Y + 30, X + 20), 1)
    hole = [(Y + 30, X + 20), (Y + 20, X + 15), (Y + 25, X + 10)]  # touches the outer ring
    made.parcel("1/2", box(Y, X, 30, 20), hole, area=563, code=0, sheet=17)
    made.parcel("st. 8/1", hole, area=38)
    bay = made.parcel("3")
    made.boundary(bay, [(Y + 30, X), (Y + 30, X + 20)])
    made.boundary(bay, [(Y + 30, X), (Y + 40, X + 10), (Y + 30, X + 20)], "16")
    made.boundary(made.parcel("4"), [(Y + 100, X)], "15 5")
    made.boundary(made.parcel("5"), [(Y + 197, X), (Y + 200, X + 3), (Y + 203, X)], "15")
    made.boundary(made.parcel("6"), [(Y, X), (Y, X + 20)])
    made.building(box(Y + 1, X + 1, 4, 4), box(Y + 6, X + 1, 2, 2), box(Y + 2, X + 2, 1, 1))
    made.line("DPM", [(Y, X), (Y + 5, X + 9), (Y + 9, X + 9)], 21800, None, "LDPP", join="11")
    made.line("ZVB", [(Y, X), (Y + 9, X + 9)], 23700)
    made.soil_line([*box(Y, X, 30, 20), (Y, X)])
    made.soil_line([(Y + 10, X), (Y + 10, X + 20)])
    made.soil_label((Y + 5, X + 5), "08501")
    return made


def read(tmp_path, *contents):
    paths = [tmp_path / f"{at}.vfk" for at in range(len(contents))]
    for path, content in zip(paths, contents):
        path.write_bytes(content.encode() if isinstance(content, str) else content)
    return read_cadastre(paths, lambda _: None)


def everything(vfk):
    return vfk.parcels(), vfk.buildings(), vfk.lines(), vfk.soils(), vfk.points


def area(thing):
    return signed_area(edges_of(thing.shape))


def test_every_kind_of_thing_is_built(tmp_path):
    parcels, (building,), lines, soils, points = everything(read(tmp_path, village().text()))
    assert [p.number for p in parcels] == ["1/2", "st. 8/1", "3", "4", "5", "6"]
    assert list(map(area, parcels)) == pytest.approx([562.5, 37.5, 50 * pi, 25 * pi, 9 * pi, 0])
    first = parcels[0]
    assert (first.registered, first.area_code, first.quality) == (563, 0, 8)
    assert (first.title_sheet, first.cadastre, first.cadastre_name) == ("17", "999901", NAME)
    assert [p.quality for p in parcels[1:3]] == [3, 5]
    assert len(first.shape[0]) == 2 and geos(first.shape).IsValid()
    assert "open at Y 745000.00" in parcels[5].reason
    assert (len(building.shape), area(building)) == (2, 19)
    assert [(one.kind, bool(one.reason)) for one in lines] == [("inner", True), ("easement", False)]
    assert sorted((area(soil), soil.code) for soil in soils) == [(200, "08501"), (400, "")]
    assert next(iter(points.values())).number == "999901000010001"
    assert [path.name for path in tmp_path.iterdir()] == ["0.vfk"]


def zipped(tmp_path, **files):
    with zipfile.ZipFile(tmp_path / "made.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    return (tmp_path / "made.zip").read_bytes()


def test_each_form_of_a_file_reads_the_same(tmp_path, monkeypatch):
    monkeypatch.setattr(archives, "_CHUNK", 257)  # so that chunks end everywhere
    made = village()
    text, iso = made.text(), made.text(codepage="WE8ISO8859P2")
    expected = everything(read(tmp_path, text))
    for contents in (
        [iso.encode("iso8859-2")],
        [made.text(codepage="EE8MSWIN1250").encode("cp1250")],
        [iso.encode("cp1250")],
        [iso.encode("utf-8-sig")],
        [text.encode("utf-16")],
        [text.encode("utf-16-be")],
        [text.replace("\r\n", "\n").rstrip()],
        [text.replace("\r\n", "\r")],
        [text.replace("\r\n", ";;\r\n\r\n")],
        [text.replace("nad", "n¤\r\na¤\r\nd")],
        [iso.replace("nad", "n¤\r\nad").encode("iso8859-2")],
        [text.replace("&BTEL", OWNERS + "&BTEL")],
        [text.replace("&BPAR", "&HPAR;ID N30\r\n&DPAR;1\r\n&BPAR")],
        [text.replace("&DPAR;5000000005;0", "&DPAR;5000000005;-1")],
        [text.replace("&BTEL", "&DPAR;9;1;999901;2;3;;2;2;5;\r\n&BTEL")],
        [made.text(REGISTER), made.text(MAP)],
        [made.text(MAP), made.text(REGISTER)],
        [text, text],
        [gzip.compress(text.encode())],
        [zipped(tmp_path, a=made.text(REGISTER), b=made.text(MAP), readme="Hello")],
    ):
        assert everything(read(tmp_path, *contents)) == expected


def test_the_free_map_names_its_parcels_by_their_labels(tmp_path):
    parcels = read(tmp_path, village().text(MAP)).parcels()
    assert [(p.number, p.cadastre, p.registered) for p in parcels[:2]] == [
        ("1/2", "999901", None),
        ("st. 8/1", "999901", None),
    ]


def test_a_line_that_lacks_a_point_opens_its_parcel(tmp_path):
    made = village()
    del made.rows["SOBR"][0]
    first, second, *_ = read(tmp_path, made.text()).parcels()
    assert not first.shape and "lacks points" in first.reason and second.shape


def test_bad_files_are_refused_with_cause_and_remedy(tmp_path, monkeypatch):
    made = village()
    text, foreign = made.text(), made.text(REGISTER).replace("&DPAR;5", "&DPAR;6")
    for contents, cause in (
        ([text[:-4]], "cut short.*again"),
        ([text[:900]], "cut short.*again"),
        ([text.replace("&HZMENY;0", "&HZMENY;1")], "file of changes.*the state"),
        ([made.text(REGISTER)], "register without its map.*second file"),
        ([made.text(MAP), foreign], "No parcel of the register"),
        ([made.text(["KATUZE"])], "no parcel boundaries"),
        ([text.replace("745030;", "7450x0;", 1)], r"line \d+: SOURADNICE_Y cannot be “7450x0”"),
        ([text.replace("745030;", "nan;", 1)], "cannot be “nan”"),
        ([text.replace("745030;", "", 1)], "has 8 values"),
        ([text.replace("PAR_ID_1", "PAR")], "no column PAR_ID_1"),
        ([text.replace("&BTEL", OWNERS + "Tajný\r\n&BTEL")], "^(?!.*Tajný).*does not start"),
        (["1 745000 1045000"], "neither VFK nor RÚIAN"),
        ([""], "neither VFK nor RÚIAN"),
        ([zipped(tmp_path, a=text)[:-30]], "cannot be unpacked"),
        ([text[:50] + "x" * 2**21], "over 1 MB"),
    ):
        with pytest.raises(KrovakError, match=cause):
            read(tmp_path, *contents)
    monkeypatch.setattr(archives, "LARGEST_FILE", 2000)
    for packed in (zipped(tmp_path, a=text), gzip.compress(text.encode())):
        with pytest.raises(KrovakError, match="unpacks to more"):
            read(tmp_path, packed)


def test_a_gzip_over_the_limit_is_refused_before_a_row_is_read(tmp_path, monkeypatch):
    monkeypatch.setattr(archives, "LARGEST_FILE", 4000)
    monkeypatch.setattr(archives, "_CHUNK", 1000)
    packed = gzip.compress(village().text().replace("&BTEL", "damage\r\n&BTEL").encode())
    for content in (packed, zipped(tmp_path, **{"a.vfk.gz": packed})):
        with pytest.raises(KrovakError, match="unpacks to more"):
            read(tmp_path, content)


def test_numbers_that_are_given_out_reach_the_parcels(tmp_path):
    number = "KATUZE_KOD N6;KMENOVE_CISLO_PAR N5;PODDELENI_CISLA_PAR N3;DRUH_CISLOVANI_PAR N1"
    blocks = [
        f"&BPARG;STAV_DAT N2;{number}",
        *("&DPARG;1;999901;1;2;2", "&DPARG;1;999901;1;3;2", "&DPARG;1;999901;1;4;2"),
        f"&BRECI;{number};REZZPMZ_CISLO_ZPMZ N5",
        *("&DRECI;999901;1;4;2;7", "&DRECI;999901;1;1;2;7", "&DRECI;999901;9;;1;8"),
        *("&DRECI;999901;3;;2;7", "&DRECI;999902;1;9;2;7"),
        "&BDOHICI;KATUZE_KOD N6;PARCIS N5;PARPOD N3;PARSKUP N1",
        "&DDOHICI;999901;1;1;2",
        "&BREZBP;CISLO_BODU N4;KATUZE_KOD N6;REZZPMZ_CISLO_ZPMZ N5",
        *("&DREZBP;501;999901;", "&DREZBP;1;999901;1", "&DREZBP;5;999901;7", "&DREZBP;6;999901;7"),
        *("&DSOBR;8;1;999901;8;;2;1;1;3", "&DSOBR;9;1;999901;8;;3;2;2;3"),
    ]
    vfk = read(tmp_path, village().text().replace("&K", "\r\n".join([*blocks, "&K"])))
    first = vfk.parcels()[0]
    assert first.reserved == "1/3:GP, 1/4:7, st. 9:8, 7-5..6:7, 8-3..3:GP"
    assert first.last_subdivision == 4 and "9" not in vfk.points


def test_only_a_period_with_rows_of_the_past_is_refused(tmp_path):
    def dated(first, state):
        text = village().text().replace("&DPAR;5000000005;0", f"&DPAR;5000000005;{state}")
        return text.replace("&HZMENY", f'&HPLATNOST;"{first}";"01.03.2026 00:00:00"\r\n&HZMENY')

    assert read(tmp_path, dated("1.3.2026", -1)).parcels()
    assert read(tmp_path, dated("01.03.2025 00:00:00", 0)).parcels()
    with pytest.raises(KrovakError, match="in the period"):
        read(tmp_path, dated("28.02.2026 23:00:00", -1))


@needs_reference
@pytest.mark.parametrize("name", ["hrbov", "mukarov"])
def test_the_change_file_of_a_plan_is_no_map(name):
    with pytest.raises(KrovakError, match="proposed change"):
        read_cadastre([REFERENCE / "changes" / name / "change.vfk"], pytest.fail)


def test_reading_can_be_cancelled(tmp_path):
    def cancel(_):
        raise Cancelled

    zipped(tmp_path, a=village().text())
    with pytest.raises(Cancelled):
        read_cadastre([tmp_path / "made.zip"], print, cancel)


def test_fuzzing_raises_only_our_error(tmp_path):
    random, text = np.random.default_rng(17), village().text().encode()
    packed, refused = zipped(tmp_path, a=text), 0
    pieces = [b"", b";", b'"', b"\n", b"0", b"9", b"-", b"16", b"15", b"\xa4\n", b"\0", b"1e9"]
    for round in range(600):
        content = bytearray(packed if round % 4 == 0 else text)
        for _ in range(random.integers(1, 4)):
            at = random.integers(len(content))
            content[at : at + random.integers(3)] = pieces[random.integers(len(pieces))]
        try:
            everything(read(tmp_path, bytes(content)))
        except KrovakError:
            refused += 1
    assert 100 < refused < 550


@needs_reference
@pytest.mark.parametrize("name", ["jama", "saladin", "abertamy"])
def test_parcels_and_buildings_agree_with_gdal_and_the_register(name):
    vfk = read_cadastre([REFERENCE / "vfk" / f"{name}.zip"], pytest.fail)
    parcels, table = {one.id: one for one in vfk.parcels()}, rows(f"vfk/{name}_parcels.csv")
    assert len(parcels) == len(table)
    for row in table:
        parcel, curved = parcels[row["id"]], row.get("area_arcs")
        assert parcel.number == row["parcel"]
        assert bool(parcel.reason) == (not row["area_gdal"])
        expected = float(curved or row["area_gdal"] or 0)
        assert area(parcel) == pytest.approx(expected, abs=0.002 if curved else 0.001)
        if name != "abertamy":
            found = parcel.cadastre, str(parcel.area_code), str(parcel.registered)
            assert found == (row["cadastre"], row["area_code"], row["registered"])
            assert sorted(parcel.bpej.split()) == sorted(row["bpej"].split())
    if name != "abertamy":
        expected = {row["id"]: float(row["area_gdal"]) for row in rows(f"vfk/{name}_buildings.csv")}
        assert {one.id: area(one) for one in vfk.buildings()} == pytest.approx(expected, abs=0.001)


@needs_reference
def test_version_3_is_read():
    vfk = read_cadastre([REFERENCE / "vfk" / "bylany_v3.vfk"], pytest.fail)
    (parcel,) = vfk.parcels()
    assert (parcel.number, parcel.registered, parcel.quality) == ("st. 1/1", 809, 4)
    assert area(parcel) == pytest.approx(809.3428, abs=0.001)
    assert vfk.points["313775708"].number == "616567000930015"
