"""Codes and their marks reach the note, and a code that is a number is not lost unnoticed."""

import pytest

from job_world import Job
from krovak_toolbox.core.formats import fieldbooks, rovers
from qgis_support import Log, run, values
from rover_files import Shot, emlid
from support import REFERENCE, needs_reference


@pytest.mark.parametrize(
    ("ends", "warning"),
    [
        (["250.10 strom", "6.20"], "were taken as heights"),
        (["250.10 2", "250.20 12"], "taken as quality codes"),
        (["250.10 12", "250.20 2"], "taken as quality codes"),
        (["250.10 2 Z", "250.20 2 K"], "taken as quality codes"),
        (["250.10 3", "250.20 3 12", "250.30 3 plot Z"], ""),
    ],
)
def test_a_code_that_is_a_number_is_named(tmp_path, ends, warning):
    path, log = tmp_path / "list.txt", Log()
    path.write_text("".join(f"{n} 74200{n}.10 1042000.20 {end}\n" for n, end in enumerate(ends, 1)))
    run("importpoints", log, INPUT=str(path))
    assert [warning in text for text in log.warnings] == ([True] if warning else [])


def test_columns_bring_such_a_code_to_the_note(tmp_path):
    path, log = tmp_path / "list.txt", Log()
    path.write_text("1 742001.10 1042000.20 6.20\n2 742002.10 1042000.20 2\n")
    points = run("importpoints", log, INPUT=str(path), COLUMNS="point y x note")["OUTPUT"]
    assert (values(points, "note"), log.warnings) == (["6.20", "2"], [])


@needs_reference
def test_leicas_marks_in_an_rw5_book_reach_their_points():
    path = REFERENCE / "fieldbooks" / "carlson_total_station.rw5"
    book = fieldbooks.read_book(path.name, path.read_text().splitlines())
    codes = {seen.target: seen.code for setup in book.setups for seen in setup.observations}
    assert [codes[n] for n in ("101", "102", "105", "106", "107")] == [
        *("LIGHT POLE", "FENCE1 BEG", "EP1 BEG", "EP", "EP END")
    ]


def test_they_reach_a_rovers_points_too(tmp_path):
    position = "GPS,PN{},LA50.0600000000,LN14.2500000000,EL272.000000,--PL\n"
    text = f"MO,AD0,UN1\n--BEG\n{position.format(1)}{position.format(2)}--END\n{position.format(3)}"
    (tmp_path / "a.rw5").write_text(text)
    file = rovers.read_rover(tmp_path / "a.rw5")
    assert [each.code for each in file.measurements] == ["PL BEG", "PL END", "PL"]


def test_the_code_of_a_point_that_was_known_or_measured_before_is_named(tmp_path):
    job, book = Job.new(tmp_path / "job.gpkg"), tmp_path / "book.csv"
    job.add("4001 700000 1050000\n4002 700000 1050100\n")
    rows = "4002,0,100,meznik", "1,50,9,PL Z", "2,90,9,PL K", "2,90,9,PL", "1,50,9,BUD Z"
    book.write_text("station,target,hz,horizontal,code\n" + "".join(f"4001,{r}\n" for r in rows))
    job.run("fieldbook", FIELD_BOOK=str(book))
    job.run("renumberpoints", NUMBERS="1 = 11")
    assert job.run("drawfromcodes").endswith("by numbers: 4002 (meznik), 11 (BUD Z)")
    assert job.run("drawfromcodes", LINES="budova: 11 2\nmeznik: 4002") == ""


def test_a_rovers_second_code_of_a_point_is_named(tmp_path):
    path, log = tmp_path / "rover.csv", Log()
    text = emlid([Shot(hours=hours) for hours in (0, 2, 4)])
    path.write_text(text.replace("mezník", "PL Z", 1).replace("mezník", "PL", 1), "utf-8")
    run("importgnss", log, INPUT=str(path))
    assert "add it to the note: 4001 (mezník)" in log
