"""The model and the contours of a job follow its codes, its corrections and its user's edits."""

import gzip

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsGeometry, edit

from job_world import Job
from krovak_toolbox.processing.jobs import review
from krovak_toolbox.processing.jobs.access import reading
from krovak_toolbox.processing.jobs.terrain_layers import terrain_layers
from krovak_toolbox.processing.jobs.undoing import redo_step, undo_last_step
from qgis_support import Log, coordinates, layer, rectangle, run, values
from support import DATA, EXAMPLES

# The ridge from 5 to 6 is longer than the way from 7 to 8, so only its code keeps it.
LIST = """1 742000 1042000 300.5 3 TER
2 742040 1042000 300.5 3 TER
3 742040 1042040 300.5 3
4 742000 1042040 300.5 3 TER
5 742005 1042020 305.5 3 HRA Z
6 742035 1042020 305.5 3 HRA K
7 742020 1042017 302.5 3 TER
8 742020 1042023 302.5 3 TER
9 742020 1042030 290 3 SA
"""


class Modelled(Job):
    def triangles(self):
        return terrain_layers(self.path)["terrain_triangles"]

    def contours(self):
        return terrain_layers(self.path)["terrain_contours"]

    def heights(self):
        return sorted(set(coordinates(self.triangles(), z=True)[:, 2]))

    def stale(self):
        with reading(self.path) as tables:
            return [title.partition(" ")[2] for title in review.stale_steps(tables)]

    def correct(self):
        self.add("5 742005.3 1042020 306.5 3 HRA Z\n", ON_DUPLICATE="replace")


@pytest.fixture
def job(tmp_path):
    job = Modelled.new(tmp_path / "job.gpkg")
    job.add(LIST)
    job.run("terrain")
    job.run("contours")
    return job


def test_the_codes_say_what_is_ground_and_what_is_an_edge(job):
    assert job.heights() == [300.5, 302.5, 305.5]
    assert sorted(values(job.contours(), "h")) == [301, 302, 303, 304, 305]
    assert [row for row in values(job.contours(), "is_index") if row] == [True]
    assert job.contours().labelsEnabled()
    assert job.stale() == []


@pytest.mark.parametrize("is_drawn", [False, True])
def test_a_correction_moves_the_model_and_its_contours_and_can_be_undone(job, is_drawn):
    if is_drawn:
        job.run("drawfromcodes")
    job.correct()
    assert "Terrain model" in job.stale()
    if is_drawn:
        assert "drawing is older" in job.refusal("terrain")
    job.run("recomputejob")
    assert (job.results["FAILURE_COUNT"], job.stale()) == (0, [])
    assert job.results["RECOMPUTED_COUNT"] == 2 + is_drawn
    assert (job.heights()[-1], max(values(job.contours(), "h"))) == (306.5, 306)
    undo_last_step(job.path)
    assert (job.heights()[-1], max(values(job.contours(), "h"))) == (305.5, 305)
    redo_step(job.path)
    assert (job.heights()[-1], max(values(job.contours(), "h")), job.stale()) == (306.5, 306, [])


def test_a_job_with_the_first_stored_format_is_current_and_can_be_undone(tmp_path):
    job = Modelled(tmp_path / "job.gpkg")
    job.path.write_bytes(gzip.decompress((DATA / "job-terrain-1.gpkg.gz").read_bytes()))
    assert (job.heights()[-1], job.stale()) == (306.5, [])
    undo_last_step(job.path)
    assert (job.heights()[-1], max(values(job.contours(), "h"))) == (305.5, 305)
    assert "reshaped" not in job.run("terrain")


def test_a_new_point_joins_the_model(job):
    job.add("10 742020 1042050 299.5 3 TER\n")
    job.run("recomputejob")
    assert (job.heights()[0], min(values(job.contours(), "h"))) == (299.5, 300)


def test_a_deleted_triangle_stays_away_and_outdates_the_contours(job):
    triangles = job.triangles()
    count = triangles.featureCount()
    at_five = next(f.id() for f in triangles.getFeatures() if "-742005 " in f.geometry().asWkt())
    with edit(triangles):
        triangles.deleteFeature(at_five)
    assert job.stale() == ["Contours"]
    for _ in range(2):
        job.correct()
        job.run("terrain")
        assert job.triangles().featureCount() == count - 1
    job.run("terrain", DISCARD_EDITS=True)
    assert job.triangles().featureCount() == count


def test_edits_that_cannot_follow_are_never_lost_silently(job):
    triangles, contours = job.triangles(), job.contours()
    own = "Polygon Z ((-742000 -1042000 1, -741990 -1042000 1, -741990 -1041990 1))"
    with edit(triangles), edit(contours):
        triangles.changeGeometry(2, QgsGeometry.fromWkt(own))
        contours.deleteFeature(1)
    assert "reshaped these triangles, and a new model cannot keep them: 2" in job.refusal("terrain")
    job.run("terrain", DISCARD_EDITS=True)
    assert "Your edits of the contours" in job.run("contours")
    undo_last_step(job.path)
    undo_last_step(job.path)
    assert (job.heights()[0], job.contours().featureCount()) == (1, 4)


def test_a_boundary_and_an_interval_are_kept_for_the_next_time(job):
    job.run("terrain", BOUNDARY=layer([rectangle(-742038, -1042038, 36, 30)]))
    job.run("contours", INTERVAL=2)
    job.correct()
    job.run("recomputejob")
    area = sum(f.geometry().area() for f in job.triangles().getFeatures())
    assert (area, set(values(job.contours(), "h"))) == (pytest.approx(1080), {302, 304, 306})


def test_control_points_and_stations_are_no_ground(tmp_path):
    job = Modelled.computed(tmp_path / "job.gpkg")
    assert "has no terrain model" in job.refusal("contours")
    job.run("terrain")
    control = np.loadtxt(EXAMPLES / "control.txt", usecols=(1, 2), encoding="utf-8")
    used = set(map(tuple, -coordinates(job.triangles())))
    assert used
    assert used.isdisjoint(map(tuple, control))


def test_the_example_has_its_contours_in_the_dxf_and_none_in_a_building(tmp_path):
    job = Modelled.new(tmp_path / "job.gpkg")
    job.run("importpoints", INPUT=str(EXAMPLES / "coded_survey.txt"))
    job.run("drawfromcodes")
    house = next(f for f in job.results["OUTPUT"].getFeatures() if f["code"] == "budova").geometry()
    assert job.run("terrain") + job.run("contours", INTERVAL=0.1) == ""
    inside = house.convexHull().centroid().buffer(2, 4)
    assert not any(f.geometry().intersects(inside) for f in job.contours().getFeatures())
    job.run("exportdrawing", THREE_D=True, OUTPUT=str(tmp_path / "plan.dxf"))
    drawing = ogr.Open(str(tmp_path / "plan.dxf"))
    assert "vrstevnice" in {feature["Layer"].lower() for feature in drawing.GetLayer(0)}
    assert (tmp_path / "plan.dxf").read_bytes().count(b"3DFACE") == job.triangles().featureCount()
    job.run("exportterrain", OUTPUT=str(tmp_path / "ground.xml"))
    again = run("importterrain", INPUT=str(tmp_path / "ground.xml"))
    assert again["TRIANGLE_COUNT"] == job.triangles().featureCount()


def test_the_jobs_own_layers_follow_also_when_they_are_chosen_as_a_dialog_does(job):
    job.run("drawfromcodes")
    job.run("terrain", INPUT=job.layer(), BREAKLINES=f"{job.path}|layername=drawing_lines")
    assert job.heights() == [300.5, 302.5, 305.5]
    job.run("contours", TERRAIN=job.triangles())
    job.correct()
    job.run("recomputejob")
    assert job.heights() == [300.5, 302.5, 305.5, 306.5]
    assert max(values(job.contours(), "h")) == 306
    assert job.stale() == []


def test_a_drawn_line_that_is_not_ground_is_no_breakline_without_a_job_either(job):
    lines = run("drawfromcodes", INPUT=job.layer(), LINES="vedeni: 1 3")["OUTPUT"]
    log = Log()
    run("terrain", log, INPUT=job.layer(), BREAKLINES=lines)
    assert "no breaklines: vedeni: 1 3" in log and "cross" not in log
