from collections import Counter, defaultdict
from math import pi
from zipfile import ZipFile

import pytest

from made_vfk import MAP, REGISTER, MadeVfk, box
from qgis_support import Log, records, refusal, run, values
from samples_cadastre import imported
from support import DATA, EXAMPLES, REFERENCE, needs_reference, rows

Y, X = 745_000, 1_045_000


def saved(path, text):
    path.write_bytes(text.encode())
    return str(path)


def test_the_example_gives_five_styled_layers_that_feed_the_areas():
    found = imported()
    names = ("PARCELS", "BUILDINGS", "POINTS", "LINES", "SOILS")
    assert [found[name].featureCount() for name in names] == [6, 1, 24, 3, 2]
    assert {found[name].crs().authid() for name in names} == {"EPSG:5514"}
    assert all(found[name].labelsEnabled() for name in ("PARCELS", "POINTS", "SOILS"))
    assert values(found["PARCELS"], "parcel")[3] == "st. 96"
    assert values(found["POINTS"], "point")[0] == "999901000010001"
    areas = run("parcelareas", INPUT=found["PARCELS"])["OUTPUT"]
    assert values(areas, "area_diff") == [0, 0, 0, 0, 0, -17]
    assert values(areas, "area_ok") == [True] * 6


def test_a_pair_with_an_arc_goes_into_one_geopackage(tmp_path):
    made = MadeVfk()
    bay = made.parcel("3", area=157)
    made.boundary(bay, [(Y, X), (Y, X + 20)])
    made.boundary(bay, [(Y, X), (Y + 10, X + 10), (Y, X + 20)], "16")
    made.parcel("4", [(Y - 9, X), (Y - 1, X + 9), (Y - 8, X + 5), (Y - 1, X)])
    made.parcel("5")
    (tmp_path / "in").mkdir()
    first, second = (
        saved(tmp_path / "in" / n, made.text(b)) for n, b in zip("ab", (REGISTER, MAP))
    )
    assert "register without its map" in refusal("importvfk", INPUT=first)
    tables = {
        n: f"ogr:dbname='{tmp_path}/map.gpkg' table=\"{n}\" (geom)" for n in ("PARCELS", "POINTS")
    }
    log = Log()
    found = run("importvfk", log, INPUT=first, SECOND=second, **tables)
    arc, crossed, bare = records(run("parcelareas", INPUT=found["PARCELS"])["OUTPUT"])
    assert (arc["area_exact"], arc["area_ok"]) == (pytest.approx(50 * pi, abs=1e-6), True)
    assert "crosses itself" in crossed["reason_old"] and "no outline" in bare["reason_old"]
    assert "Parcels with a fault, see the field “reason”: 2" in log
    assert len(list((tmp_path / "in").iterdir())) == 2
    run("importvfk", log, INPUT=second, PARCELS=str(tmp_path / "a.shp"))
    assert sum("cut into chords" in warning for warning in log.warnings) == 1
    free = run("importvfk", INPUT=second, PARCELS="TEMPORARY_OUTPUT")["PARCELS"]
    assert "area_ok" not in run("parcelareas", INPUT=free)["OUTPUT"].fields().names()


def test_a_map_in_another_system_is_warned_of(tmp_path):
    made, log = MadeVfk(), Log()
    made.parcel("1", box(1000, 2000, 9, 9))
    run("importvfk", log, INPUT=saved(tmp_path / "a.vfk", made.text()))
    assert "not in S-JTSK" in log.warnings[0]


def test_two_states_of_one_map_are_named(tmp_path):
    paths, log = {}, Log()
    for name, day, width in (("INPUT", "01.02.2026", 9), ("SECOND", "01.03.2026", 10)):
        made = MadeVfk()
        made.parcel("1", box(745_000, 1_045_000, width, 9))
        text = made.text().replace("&HZMENY", f'&HPLATNOST;"{day} 00:00:00"\r\n&HZMENY')
        paths[name] = saved(tmp_path / f"{name}.vfk", text)
    run("importvfk", log, **paths)
    assert "different days: 01.02.2026, 01.03.2026" in log and "given in two places" in log


def test_a_zip_in_a_zip_is_not_taken_for_a_file_cut_short(tmp_path):
    source = EXAMPLES / "cadastre.vfk"
    for packed in (tmp_path / "inner.zip", tmp_path / "outer.zip"):
        with ZipFile(packed, "w") as archive:
            archive.write(source, source.name)
        source = packed
    assert "holds another archive: inner.zip" in refusal("importvfk", INPUT=str(source))


def test_ruian_parcels_load():
    parcels = imported(DATA / "made_ruian.xml")["PARCELS"]
    assert values(run("parcelareas", INPUT=parcels)["OUTPUT"], "area_diff") == [0, 0, None]


@needs_reference
def test_all_parcels_of_abertamy_are_valid_and_have_their_areas():
    found = imported(REFERENCE / "vfk" / "abertamy.zip")
    assert sum(f.geometry().isGeosValid() for f in found["PARCELS"].getFeatures()) == 1600
    ours = {row["id"]: row for row in records(run("parcelareas", INPUT=found["PARCELS"])["OUTPUT"])}
    for row in (row for row in rows("vfk/abertamy_parcels.csv") if row["parcel"]):
        expected = pytest.approx(float(row["area_arcs"] or row["area_gdal"]), abs=0.001)
        assert ours[row["id"]]["area_exact"] == expected


@needs_reference
@pytest.mark.parametrize(
    ("name", "rounded", "shares"),
    [("jama", (342, 344), (225, 228)), ("saladin", (137, 144), (44, 44))],
)
def test_areas_and_soil_shares_agree_with_the_register(name, rounded, shares):
    found = imported(REFERENCE / "vfk" / f"{name}.zip")
    areas = records(run("parcelareas", INPUT=found["PARCELS"])["OUTPUT"])
    differences = [row["area_diff"] for row in areas if row["area_code"] == 2]
    assert (differences.count(0), len(differences)) == rounded
    soils, agreeing = [f for f in found["SOILS"].getFeatures() if f["bpej"]], Counter()
    for parcel in (f for f in found["PARCELS"].getFeatures() if f["bpej"]):
        overlaps, shape = defaultdict(float), parcel.geometry()
        for soil in (soil for soil in soils if soil.geometry().boundingBoxIntersects(shape)):
            overlaps[soil["bpej"]] += soil.geometry().intersection(shape).area()
        scale = parcel["registered"] / shape.area() if shape else 0
        pairs = (share.split(":") for share in parcel["bpej"].split())
        agreeing[all(abs(overlaps[code] * scale - int(area)) <= 1 for code, area in pairs)] += 1
    assert (agreeing[True], sum(agreeing.values())) == shares
