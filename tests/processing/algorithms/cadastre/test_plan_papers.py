"""The folder of a hand-in, read back as an office would read it."""

import os
import re
from contextlib import ExitStack, contextmanager
from zipfile import ZipFile

import pytest
from qgis.core import QgsSettings

import real_plans
from job_world import Job
from krovak_toolbox.core.cadastre.papers.plan_pages import REFINING_NOTE
from krovak_toolbox.core.cadastre.papers.rows import area_cells
from krovak_toolbox.core.formats.cadastre.vfk.rows import change_from
from krovak_toolbox.processing.algorithms.cadastre.geometric_plan.papers import folder as hand_in
from krovak_toolbox.processing.plans import geometries
from krovak_toolbox.processing.surveying.remembered_details import SETTING, remember_details
from krovak_toolbox.ui.language import install_translation
from paper_texts import check_czech_and_small, text_of, texts_in
from qgis_support import Log, layer, point_layer, rectangle, refusal, run
from samples_cadastre import garden, lines
from support import EXAMPLES, REFERENCE, needs_reference

RANDOM_PLANS = int(os.environ.get("KROVAK_PAPER_PLANS", "1"))
ACROSS = [(10, 0), (10, 20)]


def spaced(area):
    return " ".join(filter(None, area_cells(area)))


def check_numbers_agree(folder):
    """Every parcel, soil share and new point of the change file stands so on the papers."""
    texts = texts_in(folder)
    change = change_from(next(folder.glob("*_vfk.vfk")).read_bytes(), "change.vfk")
    names, sums = {}, {"1": 0, "3": 0}
    for row in change.rows("PAR"):
        stem = "st. " * (row["DRUH_CISLOVANI_PAR"] == "1") + row["KMENOVE_CISLO_PAR"]
        name = names[row["ID"]] = "/".join(filter(None, (stem, row["PODDELENI_CISLA_PAR"])))
        area, state = row.whole("VYMERA_PARCELY"), row["PRIZNAK_KONTEXTU"]
        sums[state] += area
        assert re.search(rf"(^| ){name} (\*\d\) ?)*{spaced(area)}\b", texts["GP"], re.M), name
        if state == "3":
            assert re.search(rf" {name} .* {spaced(area)}$", texts["vymery"], re.M), name
            result = f"konečná výměra {area} m², kód způsobu určení výměry {row['ZPURVY_KOD']}"
            assert result in " ".join(texts["prot"].split())
    if names:
        assert re.search(rf"^ ?{spaced(sums['1'])} {spaced(sums['3'])}$", texts["GP"], re.M)
        assert f"- {spaced(sums['1'])} dosavadní stav" in texts["vymery"]
        assert f"+ {spaced(sums['3'])} nový stav" in texts["vymery"]
    for row in (row for row in change.rows("BDP") if row["PRIZNAK_KONTEXTU"] == "3"):
        share = f"{names[row['PAR_ID']]} {row['BPEJ_KOD']:0>5} {spaced(row.whole('VYMERA'))}"
        assert share in texts["GP"]
    listing = next(folder.glob("*_ss.txt")).read_text("latin2")
    listed = {cells[0]: cells[1:] for cells in map(str.split, listing.splitlines())}
    for row in (row for row in change.rows("SOBR") if row["STAV_DAT"] == "1"):
        own, place = row.whole("CISLO_BODU"), f"{row.place.imag:.2f} {row.place.real:.2f}"
        nine = f"{row.whole('CISLO_ZPMZ'):05}{own:04}"
        y, x, _, code = listed[row["KATUZE_KOD"] + nine]
        assert f"{y} {x}" == place
        assert re.search(rf"^ ?{own} {place} {code}\b", texts["GP"], re.M), own
        assert f"{nine} {place}" in texts["prot"]
    with ZipFile(next(folder.glob("*.zip"))) as record:
        packed = {name: record.read(name) for name in record.namelist()}
    assert packed == {path.name: path.read_bytes() for path in folder.glob("*_ZPMZ_*_*")}
    return texts


def hand_in_of(order, export, folder, **more):
    given = {"EXPORT": str(REFERENCE / export), "PAPERS": str(folder), **order.typed, **more}
    if points := order.new_points:
        columns = {name: [getattr(p, name) for p in points] for name in ("quality", "note")}
        columns["note"] = [note or "" for note in columns["note"]]
        columns["quality"] = [code or 3 for code in columns["quality"]]
        places = [(-point.y, -point.x) for point in points]
        given["NEW_POINTS"] = point_layer(places, point=[p.number for p in points], **columns)
    if order.lines:
        given["LINES"] = layer([geometries.line(line.edges).asWkt() for line in order.lines])
    if order.easements:
        given["EASEMENTS"] = layer([drawn.geometry.asWkt() for drawn in order.easements])
        given["EASEMENT_WIDTH"] = order.easement_width or None
    run("geometricplan", QUALITY=order.quality, CHANGE=order.change, **given)
    check_czech_and_small(folder)
    return check_numbers_agree(folder)


@needs_reference
def test_mukarov_has_the_figures_and_the_wording_of_the_real_papers(tmp_path):
    details = "district = Praha-východ\nverified_on = 2017-05-03\nsheet = Český Brod 8-8/12"
    given = {"RECORD": "876-1064/2017", "DETAILS": details, "LENGTHS": "3 1 = 16.15"}
    texts = hand_in_of(real_plans.mukarov(), real_plans.MUKAROV, tmp_path, **given)
    assert set(texts) == {"GP", "popispole", "nacrt", "prot", "vymery", "sezvlast"}
    plan = " ".join(texts["GP"].split())
    assert "743/1 *1) 26 05 zahrada 743/1 26 06 zahrada 2" in plan
    assert "96 96 96 97" in plan and "*1) Rozdíl +1 m² u dosavadní parcely č. 743/1" in plan
    assert REFINING_NOTE in plan and "3. května 2017" in plan
    assert "7 721645.72 1056260.76 3 roh přípojkové skříně" in plan
    assert "2 743/4 7 34 743/4 celá (1 7 40) 7 34 7 34" in texts["vymery"]
    assert "743/1, 743/4, 743/5, 744/2, 838/2, 839, 840/1" in texts["popispole"]
    assert "průběh vlastníky zpřesněné hranice pozemků" in texts["popispole"]
    assert "743/1, 839 Mukařov u Říčan 2, 3" in texts["sezvlast"]
    protocol = " ".join(texts["prot"].split())
    assert (
        "006750473 721627.57 1056231.12 8 721627.56 1056231.10 nahrazen bodem 008760008" in protocol
    )
    assert "008760003 008760001 16.14 16.15 -0.01 0.31 vyhovuje" in protocol
    assert "souřadnic 2605.51 m²" in protocol and "souřadnic 2605.69 m²" in protocol


@needs_reference
def test_hrbov_has_the_rows_of_the_real_division_and_its_place_from_the_export(tmp_path):
    order, sheets = real_plans.hrbov(real_plans.HRBOV_JOB), "title_sheets = 1496/8, 2236/31: 1097"
    texts = hand_in_of(order, real_plans.HRBOV_JOB, tmp_path, RECORD="166-116/2005", DETAILS=sheets)
    assert re.search(
        r"1496/8 44 28 .*1496/8 22 37 .* 2\n ?1496/43 21 91 .* 2 1496/8 1097 21 91", texts["GP"]
    )
    for words in ("Okres: Prachatice", "Obec: Lhenice", "list: DKM", "rozdělení pozemku"):
        assert words in texts["GP"]


@needs_reference
def test_an_easement_has_no_areas_in_its_record_and_a_table_beside_it(tmp_path):
    texts = hand_in_of(real_plans.jama("124"), real_plans.JAMA, tmp_path, RECORD="124-480/2008")
    assert set(texts) == {"GP", "bremena", "popispole", "nacrt", "prot"}
    assert "věcného břemene" in " ".join(texts["popispole"].split())
    assert re.search(r"Celkem 77,4\d", texts["bremena"])


@needs_reference
def test_the_papers_of_random_plans_agree_with_their_change_files(tmp_path):
    kinds, names = (
        tuple(real_plans.KINDS)[::-1],
        (real_plans.JAMA, real_plans.HRBOV, real_plans.SALADIN),
    )
    for at, (order, _) in enumerate(real_plans.random_plans(RANDOM_PLANS, kinds, seed=70)):
        export = next(name for name in names if real_plans.export_of(name) is order.export)
        hand_in_of(order, export, tmp_path / str(at), RECORD=real_plans.FREE_RECORD)


def test_the_example_agrees_with_its_change_file(tmp_path):
    given = {"EXPORT": str(EXAMPLES / "cadastre.vfk"), "RECORD": "57-12/2026"}
    run(
        "geometricplan",
        LINES=str(EXAMPLES / "new_boundaries.geojson"),
        PAPERS=str(tmp_path),
        **given,
    )
    check_czech_and_small(tmp_path)
    assert "Zápisník není přiložen" in check_numbers_agree(tmp_path)["popispole"]


@contextmanager
def qgis_in(language):
    settings = QgsSettings()
    former = settings.value("locale/userLocale", "en")
    settings.setValue("locale/userLocale", language)
    with ExitStack() as installed:
        installed.callback(settings.setValue, "locale/userLocale", former)
        install_translation(installed)
        yield


@pytest.mark.parametrize("language", ["en", "sk"])
def test_a_jobs_measurements_and_steps_are_czech_in_any_language(tmp_path, language):
    with qgis_in(language):
        job = Job.computed(tmp_path / "job.gpkg", CADASTRAL_AREA="Letná (999901)", RECORD="57")
        job.run("importgnss", INPUT=str(EXAMPLES / "rover_day.csv"))
        job.add("900 742000 1042000")
        places = job.places()
        ring = ", ".join(f"{-places[n][0]} {-places[n][1]}" for n in ("1", "2", "101", "1"))
        land = layer([rectangle(-742600, -1042100, 200, 200)], parcel=["7"], registered=[40000])
        given = {"PARCELS": land, "LINES": layer([f"LINESTRING ({ring})"])}
        warnings = job.run("geometricplan", PAPERS=str(tmp_path / "papers"), **given)
    check_czech_and_small(tmp_path / "papers")
    texts = texts_in(tmp_path / "papers")
    assert not re.search("Czech|češtin", warnings)
    assert not re.search("[ľĺôäŕ]", texts["zap"] + texts["prot"])
    assert re.search(r"^ ?1 311\.1461 99\.5120 53\.484 1\.500 mezník", texts["zap"], re.M)
    assert re.search(r"4001\.2 .* 22? ?\d+ VRS", texts["zap"]) and "fixní" in texts["zap"]
    assert "Volné stanovisko 4101" in texts["prot"] and "Výsledné souřadnice" in texts["prot"]
    assert "742000" not in texts["prot"] and "4001" in texts["nacrt"]


def written(folder, log=None, **more):
    given = {"PARCELS": garden(cadastre="999901"), "LINES": lines(ACROSS), "RECORD": "5"}
    run("geometricplan", log, PAPERS=str(folder), **given, **more)


def test_remembered_details_serve_where_none_are_typed(tmp_path, request):
    request.addfinalizer(lambda: QgsSettings().remove(SETTING))
    remember_details({"firm": "Stará firma", "verifier": "Ověřovatel Jeden", "address": "Dlouhá"})
    written(tmp_path, log := Log(), DETAILS="firm = <Nová> & spol.\naddress =")
    plan = texts_in(tmp_path)["GP"]
    assert "<Nová> & spol." in plan and "Ověřovatel Jeden" in plan and "Dlouhá" not in plan
    blanks = next(text for text in log.warnings if "empty on the papers" in text)
    keys = re.findall(r"\(([a-z_]+)\)", blanks)
    assert keys[:4] == ["address", "surveyor", "verifier_number", "office"]
    assert "no field book" in log and "title sheets of these parcels are not known: 7." in log
    assert "The keys are: firm, address" in refusal(
        "geometricplan", PARCELS=garden(), LINES=lines(ACROSS), DETAILS="company = A"
    )


def test_a_rerun_keeps_the_users_files_and_names_what_is_stale(tmp_path, monkeypatch):
    written(tmp_path)
    ours = (tmp_path / "999901_GP_00005.pdf").read_bytes()
    (tmp_path / "999901_ZPMZ_00005_sezvlast.pdf").write_bytes(ours)
    for part in ("zap", "nacrt", "vytyc"):
        (tmp_path / f"999901_ZPMZ_00005_{part}.pdf").write_bytes(b"%PDF a scan")
    monkeypatch.setattr(hand_in, "LARGEST_FILE", len(ours) - 100)
    written(tmp_path, log := Log())
    assert (tmp_path / "999901_ZPMZ_00005_nacrt.pdf").read_bytes() == b"%PDF a scan"
    with ZipFile(tmp_path / "999901_ZPMZ_00005.zip") as record:
        parts = [name[18:-4] for name in record.namelist()]
    assert parts == ["nacrt", "popispole", "prot", "vymery", "vytyc", "zap"]
    assert "no longer hold: 999901_ZPMZ_00005_sezvlast.pdf" in log
    assert "may refuse: 999901_GP_00005.pdf" in log and "no field book" not in log
    assert "o vytyčení hranice" in text_of(tmp_path / "999901_ZPMZ_00005_popispole.pdf")


def test_a_signed_plan_is_never_replaced(tmp_path):
    signed = tmp_path / "999901_GP_00005.pdf"
    signed.write_bytes(b"%PDF /ByteRange")
    given = {"PARCELS": garden(cadastre="999901"), "LINES": lines(ACROSS), "RECORD": "5"}
    assert "is signed" in refusal("geometricplan", PAPERS=str(tmp_path), **given)
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"%PDF /ByteRange"]


def test_several_plans_of_one_record_have_their_letters(tmp_path):
    given = {"EXPORT": str(EXAMPLES / "cadastre.vfk"), "RECORD": "57", "PAPERS": str(tmp_path)}
    given["LINES"] = str(EXAMPLES / "new_boundaries.geojson")
    run("geometricplan", DETAILS="letter = a", **given)
    run("geometricplan", log := Log(), DETAILS="letter = b", **given)
    assert {"999901_GP_00057a.pdf", "999901_GP_00057b.pdf"} < set(os.listdir(tmp_path))
    with ZipFile(tmp_path / "999901_ZPMZ_00057.zip") as record:
        changes = [name[18:] for name in record.namelist() if not name.endswith(".pdf")]
    assert changes == ["ssa.txt", "ssb.txt", "vfka.vfk", "vfkb.vfk"]
    assert "describe only the plan b" in log and "no longer hold" not in log
