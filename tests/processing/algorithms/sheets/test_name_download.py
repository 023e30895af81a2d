import json
import zipfile

import pytest

import build_zip
import index_service
from faults import logged
from index_service import BLOCKS, block_name
from krovak_toolbox.core.sheets import sm_blocks
from krovak_toolbox.processing.surveying import sheet_catalogue
from krovak_toolbox.processing.surveying.sheet_catalogue import catalogue, names_file
from qgis_support import Log, refusal, run

pytestmark = pytest.mark.usefixtures("profile")
OWN = {"0003": sm_blocks.BlockName("Moje Lhota", "MOJE")}


@pytest.fixture
def service(monkeypatch):
    """Two pages of Czech sheets, and three of Slovak ones."""
    with index_service.served(monkeypatch, 2100) as service:
        yield service


def test_every_block_gets_its_name(monkeypatch):
    with index_service.served(monkeypatch) as service:
        assert len(service.sheets["CZ"]) == 16_300
        assert run("importsheetnames")["BLOCK_COUNT"] == 163 + 105 - 1
    offsets = [int(query["resultOffset"]) for country, query in service.asked if country == "CZ"]
    assert offsets == list(range(0, 16_300, 2000))
    named = {number: block.name for number, block in catalogue().blocks.items()}
    for country in ("SK", "CZ"):
        for rr, cc in BLOCKS[country][country == "SK" :]:
            assert named[f"{rr:02}{cc:02}"] == block_name(country, rr, cc)
    assert catalogue().sheet(f"{block_name('SK', 12, 12)} 1-2") == catalogue().sheet("1212 1-2")
    (row,), _ = logged("sheetsbyname", NAMES="WRTO24.2025.QAAD09.zip")
    assert row["sheet"] == "Česká Ves aad 0-9"


def test_one_country_is_asked_alone(service):
    run("importsheetnames", COUNTRY="SK")
    assert {country for country, _ in service.asked} == {"SK"}


def moved(reply):
    first, *rest = reply["features"]
    return json.dumps({"features": [{**first, "geometry": rest[0]["geometry"]}, *rest]}).encode()


FAULTS = {
    "a web page": lambda reply: b"\n<!DOCTYPE html><html>Busy</html>",
    "error “500 Failed": lambda reply: b'{"error": {"code": 500, "message": "Failed"}}',
    "cut short": lambda reply: json.dumps(reply).encode()[:-99],
    "does not fit the sheet": moved,
    "download failed": lambda reply: 503,
    "no sheets with the field": lambda reply: b'{"features": [{"attributes": {"NAME": "a"}}]}',
    "with the field": lambda reply: b"[]",
    "do not end": lambda reply: json.dumps({**reply, "exceededTransferLimit": True}).encode(),
}


@pytest.mark.parametrize("cause", FAULTS)
def test_a_fault_loses_nothing(service, cause):
    sm_blocks.save(names_file(), OWN)
    before = names_file().read_bytes()
    service.spoil = lambda country, offset, reply: offset >= 2000 and FAULTS[cause](reply)
    found = refusal("importsheetnames")
    assert cause in found
    assert "The stored names stay as they were" in found
    assert (names_file().read_bytes(), len(service.asked) <= 12) == (before, True)


@pytest.mark.parametrize("cause", FAULTS)
def test_the_other_countrys_names_are_kept(service, cause):
    sm_blocks.save(names_file(), OWN)
    service.spoil = lambda country, _, reply: country == "CZ" and FAULTS[cause](reply)
    log = Log()
    run("importsheetnames", log)
    assert "ČÚZK" in log.warnings[-1]
    assert cause in log.warnings[-1]
    assert catalogue().blocks["1316"].name == block_name("SK", 13, 16)
    assert catalogue().blocks["0003"] == OWN["0003"]


def test_a_service_that_ignores_the_offset(service):
    first = json.dumps({"features": service.sheets["CZ"][:9], "exceededTransferLimit": True})
    service.spoil = lambda *_: first.encode()
    assert "pages repeat" in refusal("importsheetnames", COUNTRY="CZ")
    assert len(service.asked) == 2


def test_an_endless_reply_is_given_up(service, monkeypatch):
    monkeypatch.setattr("krovak_toolbox.core.sheets.sm_services.LARGEST_REPLY", 1000)
    assert "far too long" in refusal("importsheetnames", COUNTRY="CZ")


def test_a_passing_fault_is_tried_again(service):
    service.spoil = lambda *_: len(service.asked) % 3 and b"<html>"
    assert run("importsheetnames", COUNTRY="CZ")["BLOCK_COUNT"] == 21


def test_cancelling_stores_nothing(service):
    run("importsheetnames", Log(cancel_at=5))
    assert (names_file().exists(), len(service.asked) <= 2) == (False, True)


def test_nothing_downloads_unasked(service):
    _, log = logged("sheetsbyname", NAMES="1205 2-1")
    assert "krovak:importsheetnames) downloads the names" in log.warnings[0]
    assert "download all names" in refusal("sheetsbyname", NAMES="Plzeň 2-1")
    assert service.asked == []


def test_the_zip_bundles_the_names_and_the_users_own_win(service, tmp_path, monkeypatch):
    service.spoil = lambda country, *_: country == "SK" and 503
    build_zip.build(tmp_path / "plugin.zip", {}, build_zip.gather_names())
    zipfile.ZipFile(tmp_path / "plugin.zip").extractall(tmp_path)
    bundled = tmp_path / build_zip.PACKAGE / sheet_catalogue.BUNDLED.relative_to(build_zip.ROOT)
    assert "© ČÚZK" in bundled.with_name("CREDITS.txt").read_text(encoding="utf-8")
    monkeypatch.setattr(sheet_catalogue, "BUNDLED", bundled)
    assert catalogue().sheet("0003 1-2").name == "Česká Ves aad 1-2"
    sm_blocks.save(names_file(), OWN)
    assert catalogue().sheet("QAAD12").name == "Moje Lhota 1-2"
    service.spoil = lambda *_: 503
    assert build_zip.gather_names() == {}
