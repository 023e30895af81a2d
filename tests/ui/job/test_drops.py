import shutil

import pytest
from qgis.core import QgsProject

from job_world import BOOK, CONTROL, Job
from sample_runs import vector_file
from small_window import finish, told
from support import DATA, EXAMPLES


@pytest.fixture
def drop(desktop, window, tmp_path):
    def dropped(*paths):
        (handler,) = window.drop_handlers
        taken = [handler.handleFileDrop(shutil.copy(path, tmp_path / "in")) for path in paths]
        finish(desktop.dock)
        return taken

    (tmp_path / "in").mkdir()
    return dropped


def test_a_book_that_comes_first_waits_for_its_list(drop, desktop, window):
    assert drop(BOOK) == [True]
    assert ("no known points" in told(window), len(desktop.dock.books.model.rows)) == (True, 15)
    drop(CONTROL)
    assert len(Job(desktop.dock.job.path).points()) == 13
    assert desktop.dock.protocol.isVisible()


def test_a_new_job_replaces_no_file(drop, desktop, tmp_path):
    (tmp_path / "in" / "control.gpkg").write_text("mine")
    drop(CONTROL)
    assert desktop.dock.job.path.name == "control 2.gpkg"
    assert (tmp_path / "in" / "control.gpkg").read_text() == "mine"


def test_every_way_of_saving_a_list_opens(drop, desktop):
    lists = sorted((DATA / "pointlists").glob("same_*"))
    assert drop(*lists) == [True] * len(lists)
    assert len(Job(desktop.dock.job.path).points()) == 3


def test_a_list_in_degrees_becomes_a_layer_of_its_name_and_no_job(drop, desktop):
    assert drop(EXAMPLES / "gnss_points.csv") == [True]
    (layer,) = QgsProject.instance().mapLayers().values()
    assert (layer.name(), layer.featureCount(), desktop.dock.job.path) == (
        "gnss_points – Points",
        3,
        None,
    )


def test_what_is_not_ours_is_left_to_qgis(drop, tmp_path):
    texts = {
        "table.csv": "id,y,x,a,b,c,d\n1,742567.0,1041978.8,1,2,3,4",
        "sums.csv": "a;b;c\n1;20.5;30.1",
        "notes.txt": "Dear colleague",
        "empty.txt": "",
    }
    for name, text in texts.items():
        (tmp_path / name).write_text(text)
    others = (
        vector_file(tmp_path / "a.gpkg", ["POINT (1 2)"], name="points"),
        EXAMPLES / "parcels_etrs89.geojson",
    )
    assert drop(*(tmp_path / name for name in texts), *others) == [False] * 6
