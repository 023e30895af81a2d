import shutil
from math import dist
from pathlib import Path

import pytest
from qgis.core import QgsProject
from qgis.PyQt.QtWidgets import QMessageBox

from days_work import near, right_book, right_job
from faults import fault
from job_world import BOOK, CONTROL, Job
from made_books import BOOKS, KNOWN, PLACES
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


def saved(folder, name, text):
    (folder / name).write_text(text, encoding="utf-8")
    return folder / name


@pytest.mark.parametrize(("button", "books", "shift"), [(0, 1, 0), (1, 2, 0.3)])
def test_a_corrected_book_replaces_its_namesake_if_the_user_says_so(
    drop, desktop, tmp_path, monkeypatch, button, books, shift
):
    right = Job.computed(tmp_path / "right.gpkg").places()["1"][:2]
    wrong = Path(BOOK).read_text().replace("53.484", "53.784")
    drop(CONTROL, saved(tmp_path, "field_book.zap", wrong))
    monkeypatch.setattr(QMessageBox, "exec", lambda box: box.buttons()[button].click())
    drop(BOOK)
    assert desktop.dock.books.book.count() == books
    place = Job(desktop.dock.job.path).places()["1"][:2]
    assert dist(place, right) == pytest.approx(shift, abs=0.002)


def test_the_same_book_again_is_recomputed_without_a_question(drop, desktop):
    drop(CONTROL, BOOK)
    drop(BOOK)
    assert desktop.dock.books.book.count() == 1
    assert "with no row over a limit" in desktop.dock.books.status.toPlainText()


def test_two_rover_files_pair_before_the_book_that_needs_them(drop, desktop, window, tmp_path):
    head, *rows = (EXAMPLES / "rover_day.csv").read_text("utf-8").splitlines()
    halves = rows[: len(rows) // 2], rows[len(rows) // 2 :]
    files = [saved(tmp_path, f"{n}.csv", "\n".join([head, *half])) for n, half in enumerate(halves)]
    drop(BOOK, *files)
    points = Job(desktop.dock.job.path).points()
    assert (points["4001"]["origin"], points["1"]["method"]) == ("computed", "fieldbook")
    assert ("4001.1" in points, "no known points" in told(window)) == (False, False)


def test_a_refused_file_leaves_no_job_behind(drop, desktop, window, tmp_path):
    text = Path(CONTROL).read_text("utf-8") + "4009 742400.00 oops\n"
    assert drop(saved(tmp_path, "list.txt", text)) == [True]
    assert "oops" in told(window)
    assert (desktop.dock.job.path, [one.name for one in (tmp_path / "in").iterdir()]) == (
        None,
        ["list.txt"],
    )


def test_a_list_named_jtsk03_makes_such_a_job(drop, desktop, tmp_path):
    drop(saved(tmp_path, "a_ss_JTSK03.txt", "1 420000.00 1230000.00\n"))
    assert desktop.dock.job.details.system == "JTSK03"


@pytest.mark.parametrize("name", BOOKS)
def test_the_books_of_topcon_and_in_m5_open(drop, desktop, tmp_path, name):
    (tmp_path / name).write_bytes(BOOKS[name].encode())
    (tmp_path / "known.txt").write_text("".join(f"{n} {y} {x}\n" for n, (y, x, _) in KNOWN.items()))
    assert drop(tmp_path / "known.txt", tmp_path / name) == [True, True]
    assert set(Job(desktop.dock.job.path).points()) == set(PLACES)


@pytest.mark.parametrize("order", [1, -1])
def test_the_files_of_a_day_go_in_any_order(drop, desktop, tmp_path, order):
    names = ("cz_day2.zap", "cz_levelling.txt", "cz_control_right.txt", "cz_rover.csv")
    drop(*[right_book(tmp_path), *map(fault, names)][::order])
    assert Job(desktop.dock.job.path).places() == near(right_job(tmp_path).places())


@pytest.mark.parametrize("name", ["cz_levelling.txt", "cz_heights_only.txt"])
def test_dropped_heights_reach_the_job(drop, desktop, name):
    drop(fault("cz_rover.csv"))
    drop(fault(name))
    heights = [h for *_, h in Job(desktop.dock.job.path).places().values()]
    assert heights == pytest.approx([228.41, 227.63, 226.9], abs=1e-6)
