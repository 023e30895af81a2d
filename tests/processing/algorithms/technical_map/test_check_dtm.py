from pathlib import Path

import pytest
from qgis.core import QgsSettings

import made_dtm
from dtm_samples import DTM, sample
from kinds_of_files import zipped
from krovak_toolbox.core.dtm.records import IDENTICAL_POINT
from krovak_toolbox.processing.surveying import remembered_details
from made_dtm import EAST, FENCE, NORTH
from paper_texts import check_czech_and_small, text_of
from qgis_support import Log, coordinates, records, refusal, run
from samples_dtm import DETAILS, draw, imported
from support import needs_reference

NAME = "SUBJ-00000000_CZ053_00003"
ENDINGS = (".jvf.xml", "_MN.pdf", "_PP.pdf", "_SS.txt", "_TZ.pdf")


@pytest.fixture
def state(tmp_path):
    return made_dtm.write_state(tmp_path / "state.jvf.xml", 1, "1.5.0.2")


@pytest.fixture
def layers(state, tmp_path):
    path = imported(state, tmp_path)
    draw(path, "lines", [(20, 20, 251.4), (0, 20, 251)], code=FENCE, DruhPlotu=1)
    return path


def export(layers, log=None, **more):
    given = {"INPUT": str(layers), "OUTPUT": str(layers.with_name("change.jvf.xml"))}
    return run("exportdtm", log, **{**DETAILS, **given, **more})


def test_a_spoilt_height_is_shown_at_its_place_with_what_was_not_checked(state, layers, tmp_path):
    result = export(layers)
    assert (result["ERROR_COUNT"], result["WARNING_COUNT"]) == (0, 0)
    change, log = Path(result["OUTPUT"]), Log()
    change.write_bytes(change.read_bytes().replace(b"251.40", b"251.90"))
    packed = tmp_path / "change.zip"
    zipped(packed, change_jvf_xml=change.read_bytes())
    report = tmp_path / "report.html"
    result = run("checkdtm", log, INPUT=str(packed), STATE=str(state), REPORT=str(report))
    (found,) = records(result["OUTPUT"])
    assert (found["check"], found["severity"], result["ERROR_COUNT"]) == ("3.1", "error", 1)
    assert coordinates(result["OUTPUT"]).tolist() == [[EAST + 20, NORTH + 20]]
    for text in (report.read_text(encoding="utf-8"), str([log.lines, log.warnings])):
        assert all(words in text for words in ("1.5.0.2 was not", "No portal", "trial check"))
        assert "Missing verticals" in text
    assert run("checkdtm", INPUT=str(change))["ERROR_COUNT"] == 0


def test_an_imported_change_leads_to_the_check(layers, tmp_path):
    log = Log()
    run("importdtm", log, INPUT=export(layers)["OUTPUT"], OUTPUT=str(tmp_path / "change.gpkg"))
    assert "Check a change of the technical map" in str(log.lines)


def test_files_in_the_wrong_places_are_refused(state, layers):
    change = export(layers)["OUTPUT"]
    assert "holds changes, not a state" in refusal("checkdtm", INPUT=change, STATE=change)
    assert "holds no changes" in refusal("checkdtm", INPUT=str(state), STATE=str(state))
    assert layers.name in refusal("checkdtm", INPUT=str(layers))


@needs_reference
def test_the_samples_give_their_counts_and_ids(tmp_path):
    result = run("checkdtm", INPUT=str(sample("ukazka_ZPS.xml", tmp_path)))
    assert (result["ERROR_COUNT"], result["WARNING_COUNT"]) == (55, 4)
    assert {len(row["dtm_id"]) for row in records(result["OUTPUT"])} == {17}
    assert run("checkdtm", INPUT=str(DTM / "v143_change_rejected.jvf.xml"))["ERROR_COUNT"] == 0


def test_the_export_tells_of_an_error_in_what_it_wrote(layers):
    draw(layers, "lines", [(0, 20, 251), (20, 20, 251.4)], code=FENCE, DruhPlotu=1)
    log = Log()
    result = export(layers, log, FINDINGS="TEMPORARY_OUTPUT")
    assert [row["check"] for row in records(result["FINDINGS"])] == ["3.6"]
    assert result["ERROR_COUNT"] == 1 and "Do not hand" in str([log.lines, log.warnings])


def test_the_folder_has_czech_papers_under_the_models_names(layers, tmp_path):
    draw(layers, "points", [(10.03, 0.04, 250.26)], code=IDENTICAL_POINT, CisloBodu="501")
    folder = tmp_path / "papers"
    remembered = {"firm": "jiná", "address": "Dlouhá 1", "verifier": "ověřovatel"}
    remembered_details.remember_details({**remembered, "verifier_number": DETAILS["AZI"]})
    try:
        more = {"FILE_NAME": NAME, "DETAILS": "municipality = Lhota", "METHOD": "Měřeno dvakrát."}
        result = export(layers, PAPERS=str(folder), **more)
    finally:
        QgsSettings().remove(remembered_details.SETTING)
    assert sorted(path.name for path in folder.iterdir()) == [NAME + end for end in ENDINGS]
    assert (folder / f"{NAME}.jvf.xml").read_bytes() == Path(result["OUTPUT"]).read_bytes()
    listing = (folder / f"{NAME}_SS.txt").read_text(encoding="utf-8-sig").split()
    assert "501 741989.97 1043999.96 250.26" in " ".join(listing)
    report = text_of(folder / f"{NAME}_TZ.pdf")
    for words in ("Lhota", "ověřovatel", "Měřeno dvakrát.", "0,025 0,140", "0,042 0,120"):
        assert words in report
    assert "Dlouhá 1" not in report and "501" in text_of(folder / f"{NAME}_MN.pdf")
    check_czech_and_small(folder)


def test_the_change_may_be_written_into_the_folder_and_a_signed_paper_stays(layers, tmp_path):
    folder, log = tmp_path / "papers", Log()
    folder.mkdir()
    given = {"OUTPUT": str(folder / f"{NAME}.jvf.xml"), "PAPERS": str(folder)}
    export(layers, log, **given)
    assert len(list(folder.iterdir())) == len(ENDINGS) and "exactly one" not in str(log.warnings)
    export(layers, log, **given, FILE_NAME="jinak")
    assert f"its folder: {NAME}.jvf.xml" in str(log.warnings)
    (folder / f"{NAME}_TZ.pdf").write_bytes(b"%PDF /ByteRange")
    before = {path: path.read_bytes() for path in folder.iterdir()}
    given |= {**DETAILS, "INPUT": str(layers)}
    assert "is signed" in refusal("exportdtm", **given)
    assert "cannot start the names" in refusal("exportdtm", **given, FILE_NAME="../a")
    assert {path: path.read_bytes() for path in folder.iterdir()} == before
