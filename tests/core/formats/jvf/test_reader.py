import gzip
import re
from collections import Counter, defaultdict

import pytest

import made_dtm
from dtm_samples import DTM, meaning, sample
from kinds_of_files import zipped
from krovak_toolbox.core import archives
from krovak_toolbox.core.dtm import records as r
from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.formats.jvf.reader import read_jvf
from support import needs_reference, rows


@pytest.fixture
def state(tmp_path):
    return made_dtm.write_state(tmp_path / "state.jvf.xml")


def changed(path, old, new, tell=lambda _: None):
    text = path.read_text(encoding="utf-8")
    assert re.search(old, text)
    path.write_text(re.sub(old, new, text, count=1), encoding="utf-8")
    return read_jvf(path, tell)


def measure(record):
    total = 0
    for index, part in enumerate(record.parts):
        places = [r.place_of(vertex) - r.place_of(part[0]) for vertex in part]
        sides = list(zip(places, places[1:]))
        if record.form == r.AREA:
            area = abs(sum((a.conjugate() * b).imag for a, b in sides)) / 2
            total += -area if index in record.holes else area
        else:
            total += sum(abs(b - a) for a, b in sides)
    return total


@needs_reference
def test_every_sample_gives_the_reference_counts(tmp_path):
    expected = defaultdict(dict)
    for row in rows("dtm/counts.csv"):
        key = (row["code"], row["geometry"], row["name"], row["operation"])
        size = float(row["length_2d"] or row["area"] or 0)
        expected[row["file"]][key] = (int(row["records"]), pytest.approx(size, abs=0.01))
    assert len(expected) == 10
    for name, counts in expected.items():
        found, told = defaultdict(list), []
        for record in read_jvf(sample(name, tmp_path), told.append).records:
            found[record[:4]].append(measure(record))
        assert {key: (len(sizes), sum(sizes)) for key, sizes in found.items()} == counts
        assert told == []


@needs_reference
def test_the_outlines_and_details_of_real_files():
    change = read_jvf(DTM / "v143_change_rejected.jvf.xml")
    assert Counter((outline.name, outline.operation) for outline in change.outlines) == {
        (r.CHANGE_AREA, "i"): 1,
        (r.COMPLETE_AREA, "i"): 12,
        (r.COMPLETE_AREA, "d"): 14,
    }
    assert change.is_change and change.submission["DatumMereni"] == "2026-01-13"
    state = read_jvf(DTM / "v143_state_real.jvf.xml")
    assert [outline.name for outline in state.outlines] == [r.CHANGE_AREA, r.EXTENT]
    assert "odstraněno" not in repr(state)


@pytest.mark.parametrize("version", ["1.4.3", "1.5.0.2"])
def test_a_record_has_no_names_and_no_empty_values(tmp_path, version):
    contents = read_jvf(made_dtm.write_state(tmp_path / "a.xml", 1, version))
    fence = next(record for record in contents.records if record.code == made_dtm.FENCE)
    assert (contents.version, contents.is_change) == (version, False)
    assert fence[:6] == (made_dtm.FENCE, "02", "plot", "r", "52000000000000009", 0)
    assert fence.attributes["HraniceJinehoObjektu"] == "0"
    assert {"DatumZmeny", "PopisObjektu"}.isdisjoint(fence.attributes)
    assert fence.parts[0][1] == (-741990.0, -1044000.0, 250.2)
    assert made_dtm.PERSON not in repr(contents)


def test_packed_and_recoded_files_read_alike(state, tmp_path):
    content, text = state.read_bytes(), state.read_text(encoding="utf-8")
    packed = zipped(tmp_path / "a.zip", other_xml="<a/>", state_xml=content)
    forms = [gzip.compress(content), text.encode("utf-16"), text.replace("\n", "").encode("cp1250")]
    expected = meaning(read_jvf(state).records)
    for form in (packed.read_bytes(), *forms):
        state.write_bytes(form)
        assert meaning(read_jvf(state).records) == expected


def test_a_zip_of_two_maps_is_refused(state, tmp_path):
    packed = zipped(tmp_path / "a.zip", a_xml=state.read_bytes(), b_xml=state.read_bytes())
    with pytest.raises(KrovakError, match=r"several files .* a\.xml, b\.xml"):
        read_jvf(packed)


@pytest.mark.parametrize(
    ("ending", "operation"), [("RefN", "r"), ("RefVIns", "i"), ("PeUpd", "u"), ("Del", "d")]
)
def test_the_name_of_a_record_gives_its_operation(tmp_path, ending, operation):
    path = made_dtm.write_state(tmp_path / "a.xml", 1, "1.5.0.2")
    old, new = "RefV(>.*?)<GeometrieObjektu>.*RefV>", rf"{ending}\1</ZaznamObjektu{ending}>"
    record = changed(path, old, new).records[0]
    assert (record.operation, record.parts) == (operation, ())


def test_an_unknown_version_and_an_arc_are_told(state):
    told = []
    changed(state, "1.4.3", "1.4.2.3")
    arc = r"<gml:Curve \1><gml:segments><gml:Arc>\2</gml:Arc></gml:segments></gml:Curve>"
    contents = changed(state, "<gml:LineString (.*?)>(.*?)</gml:LineString>", arc, told.append)
    assert [len(record.spots) for record in contents.records if record.has_arcs] == [3]
    assert "read as version 1.4.3" in told[0].text and "line 15: An arc" in told[1].text


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("<JVFDTM", '<!DOCTYPE a [<!ENTITY b "c">]><JVFDTM', "line 2: XML entities"),
        ("<AtributyObjektu>", "<a>" * 200, "line 5: The elements are nested too deep"),
        ("</DataJVFDTM>", "", "damaged or cut short"),
        ("250.20</gml:pos>", "nan</gml:pos>", "line 6: .* is not a list of points with 3"),
        (" 250.40</gml:posList>", "</gml:posList>", "line 15: .* is not a list of points"),
        ("EPSG:5514", "EPSG:4326", "line 5: The coordinates are in EPSG:4326"),
        (">r<", ">x<", "line 5: The record has no type, or"),
        ("<VerzeJVFDTM>.*?</VerzeJVFDTM>", "", "holds no data of the technical map"),
        ("(?s)<JVFDTM.*", "<a/>", "holds no data of the technical map"),
    ],
)
def test_a_bad_file_is_refused_with_its_line(state, old, new, message):
    with pytest.raises(KrovakError, match=message):
        changed(state, old, new)


def test_a_file_past_the_limit_is_refused_unread(state):
    with state.open("ab") as file:
        file.truncate(archives.LARGEST_FILE + 1)
    with pytest.raises(KrovakError, match="over the limit of 1 GB"):
        read_jvf(state, progress=pytest.fail)
