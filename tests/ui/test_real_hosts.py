"""The dialogs of newer releases in a real QGIS window, from the ZIP and in Czech."""

import pytest

import host
from real_desktop import made_zip, play


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("hosts")


@pytest.fixture(scope="module")
def notes(folder):
    scenario = host.ROOT / "tests" / "scenarios" / "hosts.py"
    return play(str(scenario), folder, made_zip(folder), "cs", pictures=True)


@pytest.mark.parametrize("release", ["installed", "4.2"])
def test_a_change_of_a_widget_asks_and_reads_nothing_and_run_asks_once(notes, release):
    changes = notes[release]["changes"]
    assert changes["calls"] >= 3
    assert (changes["questions"], changes["reads"]) == (0, [])
    assert notes[release]["run"] == {"questions": 1, "books_read": 1}


@pytest.mark.parametrize("release", ["installed", "4.2"])
def test_a_dialog_gets_the_job_its_defaults_and_the_protocol(notes, folder, release):
    assert notes[release]["filled"] == [str(folder / "a.gpkg"), 0.04]
    assert notes[release]["protocol"]
    assert "auto" not in notes[release]["labels"]
    assert notes["told"] == []


def test_the_corrected_book_replaces_the_results(notes):
    assert notes["4.2"]["height"] - notes["installed"]["height"] == pytest.approx(0.1, abs=0.001)


def test_an_unknown_dialog_is_told_once_and_still_gets_the_job_from_the_menu(notes, folder):
    (message,) = notes["told_at_last"]
    assert "protokol se sám neotevře" in message
    assert notes["unknown"] == [str(folder / "a.gpkg"), 0.04]


def test_unloading_closes_the_window_that_a_dialog_lies_in(notes):
    assert not notes["is_left_open"]


def test_the_batch_dialog_shows_choices_translated(notes):
    assert notes["batch"] == {"left": "vlevo", "right": "vpravo"}
