"""The books of Topcon and in M5, through each tool that takes a book."""

import pytest

from job_world import Job
from made_books import BOOKS, KNOWN, PLACES
from qgis_support import numbered, records, run
from survey_world import by_number

pytestmark = pytest.mark.parametrize("name", BOOKS)


def has_the_new_points(found):
    for number in ("1", "501"):
        assert found[number] == pytest.approx(PLACES[number], abs=0.002)


@pytest.mark.parametrize(
    ("tool", "more"), [("fieldbook", {}), ("traverse", {"DETAILS": True}), ("adjustnetwork", {})]
)
def test_each_tool_computes_it(book, name, tool, more):
    given = {"FIELD_BOOK": book(BOOKS[name]), "CONTROL": numbered(KNOWN), "SCALE": 1, **more}
    has_the_new_points(by_number(run(tool, **given)))


def test_its_table_gives_the_same(book, name):
    table = run("loadfieldbook", FIELD_BOOK=book(BOOKS[name]))["OUTPUT"]
    assert len({row["line"] for row in records(table)}) == 7
    result = run("fieldbook", OBSERVATIONS=table, CONTROL=numbered(KNOWN), SCALE=1)
    has_the_new_points(by_number(result))


def test_a_job_keeps_it(book, name, tmp_path):
    job = Job.new(tmp_path / "job.gpkg")
    job.add("".join(f"{number} {y} {x} {h}\n" for number, (y, x, h) in KNOWN.items()))
    job.run("loadfieldbook", FIELD_BOOK=book(BOOKS[name]))
    job.run("fieldbook", SCALE=1)
    has_the_new_points({n: (row["y"], row["x"], row["h"]) for n, row in job.points().items()})
