"""krovak:siteplan, by its layout and by what Poppler reads in its PDF."""

import subprocess
from pathlib import Path

import pytest
from qgis.core import QgsLayoutItemMap, QgsProcessingContext, QgsProject

from job_world import Job
from krovak_toolbox.processing.surveying.remembered_details import remember_details
from qgis_support import Log, layer, point_layer, refusal, run
from sample_runs import vector_file
from support import EXAMPLES

FENCE = "LINESTRING (-745000 -1045000, -745030 -1045020)"


@pytest.fixture
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture
def printed(project, tmp_path):
    """Returns the PDF's text."""

    def make(cancel_at=None, **given):
        context, make.log = QgsProcessingContext(), Log(cancel_at)
        context.setProject(project)
        make.path = str(tmp_path / "plan.pdf")
        make.results = run("siteplan", make.log, context, OUTPUT=make.path, **given)
        make.layout = project.layoutManager().layoutByName(make.results.get("LAYOUT", ""))
        text = subprocess.run(["pdftotext", "-raw", make.path, "-"], capture_output=True).stdout
        return " ".join(text.decode().split())

    return make


def maps_of(layout):
    return [item for item in layout.items() if isinstance(item, QgsLayoutItemMap)]


def test_a_sheet_has_its_grid_its_true_scale_and_the_details(printed, project, tmp_path):
    remember_details({"firm": "Geo s.r.o.", "verifier": "Ověřovatel"})
    name = "Dům [% 1 + 1 %] $CURRENT_DATE <b>"
    fence = vector_file(tmp_path / "plot.gpkg", [FENCE])
    text = printed(LAYERS=[fence], TITLE=name, JOB_NUMBER="12/26", DETAILS="municipality = Řež")
    remember_details({})
    for words in (name, "Geo s.r.o.", "Ověřovatel", "Řež", "12/26", "1:200", "Y 745 020", "S-JTSK"):
        assert words in text
    assert "Náležitostmi a přesností" in text and "Bpv" not in text
    (map,) = maps_of(printed.layout)
    assert map.scale() == pytest.approx(200) and map.grid().intervalX() == 20
    assert map.extent().center().toString(2) == "-745015.00,-1045010.00"
    assert project.write(str(tmp_path / "a.qgz")) and project.read(str(tmp_path / "a.qgz"))
    (layout,) = project.layoutManager().layouts()
    assert [shown.featureCount() for shown in maps_of(layout)[0].layers()] == [1]


def test_a_long_line_gets_numbered_sheets_with_a_diagram(printed):
    road = layer(["LINESTRING (-445000 -1245000, -445300 -1245010)"])
    text = printed(LAYERS=[road], MAP_SCALE=500, PAPER_SIZE="A3")
    assert printed.results["PAGE_COUNT"] == len(maps_of(printed.layout)) == 3
    assert text.count("Klad listov") == text.count("1:500") == 3 and "3/3" in text
    assert "temporary layer" in printed.log
    assert "more than 50 pages" in refusal(
        "siteplan", LAYERS=[layer(["LINESTRING (-745000 -1045000, -445300 -1245010)"])]
    )


def test_the_legend_has_only_the_classes_in_use(printed):
    parcels = run("importvfk", INPUT=str(EXAMPLES / "cadastre.vfk"), PARCELS="TEMPORARY_OUTPUT")
    text = printed(LAYERS=[parcels["PARCELS"]])
    assert "Orná půda" in text and "Les" not in text and "214/2" in text


def test_the_extent_is_covered_and_a_local_grid_keeps_its_signs(printed):
    text = printed(LAYERS=[layer(["LINESTRING (-5 5, 25 -25)"], crs="")])
    assert "Y -20" in text and "X 20" in text and "místní" in text
    printed(LAYERS=[layer([FENCE])], EXTENT="-745100,-745000,-1045100,-1045000 [EPSG:5514]")
    assert maps_of(printed.layout)[0].extent().center().toString(0) == "-745050,-1045050"


def test_the_sketch_has_the_number_of_every_measured_point(printed, tmp_path):
    job = Job.computed(tmp_path / "a.gpkg", NAME="Letná", AUTHOR="Měřič")
    job.add("999 700000 1000000")
    before = job.path.read_bytes()
    words = printed(JOB=str(job.path), KIND="sketch").split()
    assert job.points().keys() - set(words) == {"999"}
    assert {"Měřický", "Letná", "Měřič"} < set(words) and printed.results["PAGE_COUNT"] == 1
    assert job.path.read_bytes() == before and printed.log.warnings == []


def test_only_an_untouched_layout_is_replaced(printed, project):
    given = {"LAYERS": [project.addMapLayer(layer([FENCE]))], "TITLE": "A"}
    printed(**given)
    printed(**given)
    printed.layout.itemById("job").setText("mine")
    printed(**given)
    names = [layout.name() for layout in project.layoutManager().layouts()]
    assert names == ["Polohopisný plán – A", "Polohopisný plán – A 2"]
    assert len(project.mapLayers()) == 1


def test_a_cancelled_run_leaves_nothing(printed, project):
    printed(cancel_at=50, LAYERS=[layer([FENCE])])
    assert not (Path(printed.path).exists() or project.layoutManager().layouts())
    assert not project.mapLayers()


def test_a_large_sketch_is_one_picture(printed):
    spots = [(-745000 + n % 15 * 4, -1045000 + n // 15 * 4) for n in range(225)]
    printed(LAYERS=[point_layer(spots, point=[str(n + 1) for n in range(225)])], KIND="sketch")
    assert printed.layout.itemById("sketch") and len(printed.layout.items()) < 100
    assert printed.layout.itemById("last_point").text() == "225"
    assert "no stations and no sights" in printed.log and "no room" not in printed.log
