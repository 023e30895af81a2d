import shutil
from math import dist
from pathlib import Path

import pytest
from qgis.core import QgsProject
from qgis.PyQt.QtWidgets import QMessageBox

from days_work import calculate, near, right_book, right_job
from faults import fault
from job_world import BOOK, CONTROL, Job
from kinds_of_files import samples
from made_books import BOOKS, KNOWN, PLACES
from sample_runs import vector_file
from small_window import finish, told
from support import DATA, EXAMPLES, REFERENCE, needs_reference, needs_shared


@pytest.fixture
def asked():
    """The text of each question."""
    return []


@pytest.fixture
def drop(desktop, window, tmp_path, monkeypatch, asked):
    waiting = []

    def answer(box):
        asked.append(box.text())
        title = waiting.pop(0) if waiting else None
        for button in box.buttons():
            if button.text() == title:
                button.click()

    monkeypatch.setattr(QMessageBox, "exec", answer)

    def dropped(*paths, answers=()):
        waiting[:], before = answers, len(asked)
        (handler,) = window.drop_handlers
        taken = [handler.handleFileDrop(shutil.copy(path, tmp_path / "in")) for path in paths]
        finish(desktop.dock)
        assert len(asked) - before == len(answers), asked
        return taken

    (tmp_path / "in").mkdir()
    return dropped


def test_a_book_that_comes_first_waits_for_its_list(drop, desktop, window):
    assert drop(BOOK, answers=["S-JTSK"]) == [True]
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


@pytest.mark.parametrize(
    ("button", "books", "shift"), [("Replace it", 1, 0), ("Keep both", 2, 0.3)]
)
def test_a_corrected_book_replaces_its_namesake_if_the_user_says_so(
    drop, desktop, tmp_path, button, books, shift
):
    right = Job.computed(tmp_path / "right.gpkg").places()["1"][:2]
    wrong = Path(BOOK).read_text().replace("53.484", "53.784")
    drop(CONTROL, saved(tmp_path, "field_book.zap", wrong))
    drop(BOOK, answers=[button])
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


def files_in(tmp_path):
    return sorted(path.name for path in (tmp_path / "in").iterdir())


def test_a_corrected_list_asks_and_offers_to_recompute(drop, desktop, window, tmp_path, asked):
    day = ("cz_rover.csv", "cz_control.txt", "cz_levelling.txt", "cz_day2.zap")
    drop(right_book(tmp_path), *map(fault, day))
    job, right = Job(desktop.dock.job.path), fault("cz_control_right.txt")
    before = job.state()
    drop(right, answers=["Cancel"])
    assert "503: 0.180 m in position, 0.000 m in height" in asked[0] and job.state() == before
    places = job.places()
    drop(right, answers=["Keep the job's"])
    assert job.places() == places and "A repeated number" not in told(window)
    drop(right, answers=["Replace", "Recompute all"])
    assert job.places() == near(right_job(tmp_path).places())
    drop(right, fault("cz_rover.csv"))


def test_a_height_is_told_from_a_position(drop, window, desktop, tmp_path, asked):
    drop(CONTROL, BOOK)
    number, y, x, h = Path(CONTROL).read_text("utf-8").split()[:4]
    drop(
        saved(tmp_path, "a.txt", f"{number} {y} {x} {float(h) - 0.4}"), answers=["Replace", "Later"]
    )
    assert f"{number}: 0.000 m in position, -0.400 m in height" in asked[0]
    assert desktop.dock.stale.button.isVisible()
    drop(saved(tmp_path, "h.txt", f"{number} {h}"), answers=["Replace"])
    assert Job(desktop.dock.job.path).places()[number][2] == float(h)


def test_a_rover_that_has_moved_a_point_asks(drop, desktop, tmp_path):
    drop(saved(tmp_path, "a.txt", "4001 742567.10 1041978.87 228.41"))
    drop(fault("cz_rover.csv"), answers=["Replace"])
    assert Job(desktop.dock.job.path).places()["4001"][0] == pytest.approx(742567, abs=0.01)


def test_cancel_leaves_no_job(drop, desktop, tmp_path):
    drop(
        saved(tmp_path, "a.txt", "4001 742567.10 1041978.87"),
        fault("cz_rover.csv"),
        answers=["Cancel"],
    )
    drop(fault("epoch1.csv"), answers=["Cancel"])
    drop(fault("addresses.csv"), answers=["Cancel"])
    drop(fault("cz_heights_only.txt"))
    assert not desktop.dock.job.path and not [name for name in files_in(tmp_path) if "gpkg" in name]


def test_a_table_of_addresses_makes_no_job(drop, tmp_path):
    drop(fault("addresses.csv"), answers=["Open as a plain table"])
    (layer,) = QgsProject.instance().mapLayers().values()
    assert "Ulice" in layer.fields().names() and files_in(tmp_path) == ["addresses.csv"]


def test_a_bad_row_is_told_without_the_settings_of_the_dialog(drop, window, tmp_path):
    drop(saved(tmp_path, "list.txt", Path(CONTROL).read_text("utf-8") + "4009 742400.00 oops\n"))
    assert "Rejected rows" not in told(window) and "Import coordinate list" in told(window)


@needs_shared
def test_a_rover_in_jtsk03_makes_such_a_job(drop, desktop):
    drop(*map(fault, ("sk_rover.csv", "sk_control_right.txt", "sk_day1.zap")))
    details, job = desktop.dock.job.details, Job(desktop.dock.job.path)
    assert (details.system, details.rules) == ("JTSK03", "SK 461/2009")
    assert job.places()["4001"][:2] == pytest.approx((417500, 1228000), abs=0.005)


@pytest.mark.parametrize(
    ("text", "answers", "system", "rules"),
    [
        ("503 417560.00 1227850.00", ["JTSK03"], "JTSK03", "SK 461/2009"),
        ("503 417560.00 1227850.00", ["S-JTSK"], "S-JTSK", "SK 461/2009"),
        ("bod;Y JTSK03;X JTSK03\n503;417560.00;1227850.00", [], "JTSK03", "SK 461/2009"),
        ("503 1000.00 5000.00", ["Local"], "local", "CZ 357/2013"),
    ],
)
def test_the_system_is_stated_or_asked(drop, desktop, tmp_path, text, answers, system, rules):
    drop(saved(tmp_path, "a.txt", text), answers=answers)
    assert (desktop.dock.job.details.system, desktop.dock.job.details.rules) == (system, rules)


def test_a_book_without_coordinates_can_be_a_free_network(drop, desktop):
    drop(fault("epoch1.csv"), answers=["Local, as a free network"])
    places = Job(desktop.dock.job.path).places()
    assert dist(places["A"][:2], places["B"][:2]) == pytest.approx(100, abs=0.001)


def test_a_map_joins_the_open_job_and_still_gives_its_layers(drop, desktop):
    drop(CONTROL)
    drop(EXAMPLES / "cadastre.vfk")
    assert len(QgsProject.instance().mapLayers()) == 6 and desktop.dock.job.details.numbering.area
    assert "importvfk" in {row["method"] for row in Job(desktop.dock.job.path).points().values()}


@needs_reference
def test_a_plans_job_is_made_by_one_drop(drop, desktop, tmp_path):
    drop(fault("plan_points.txt"), REFERENCE / "vfk" / "saladin.zip", answers=["New points"])
    job = Job(desktop.dock.job.path)
    assert desktop.dock.job.details.numbering.area == "789160"
    calculate(job, "polar", "6", "46-358", "1", "0", "100", "10")
    job.run("distanceintersection", MEASURES="7 46-358 30 1 30")
    assert {job.points()[number]["origin"] for number in "1234567"} == {"computed"}
    drop(saved(tmp_path, "two.txt", "2 794775.30 1157185.00"), answers=["Replace"])
    assert job.points()["2"]["origin"] == "computed"


def test_replacing_spares_the_points_that_were_not_asked_about(drop, desktop, tmp_path):
    drop(saved(tmp_path, "a.txt", "1 742500.00 1042000.00 228.41\n2 742510.00 1042000.00"))
    later = saved(tmp_path, "b.txt", "1 742500.00 1042000.00\n2 742510.10 1042000.00")
    drop(later, answers=["Replace"])
    assert Job(desktop.dock.job.path).places() == near(
        {"1": (742500, 1042000, 228.41), "2": (742510.1, 1042000, None)}
    )


@needs_shared
def test_a_converted_result_is_not_called_the_rovers_own(drop, desktop, window):
    drop(fault("sk_control_right.txt"), answers=["S-JTSK"])
    drop(fault("sk_rover.csv"))
    protocol = Job(desktop.dock.job.path).protocol()
    assert "(JTSK03) was converted" in protocol and "The result is the rover" not in protocol
    assert "converted them" in told(window) and "Target CRS" not in told(window)


@pytest.mark.parametrize("name", ["level.dat", "level.gsi", "levelling.txt"])
def test_every_levels_format_joins_the_job(drop, desktop, tmp_path, name):
    (tmp_path / "samples").mkdir()
    drop(samples(tmp_path / "samples")[name], CONTROL)
    assert "Levelling book" in Job(desktop.dock.job.path).protocol()
