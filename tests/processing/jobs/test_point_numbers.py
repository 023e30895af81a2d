"""Every spelling of a number is one point of a job, and an export has each number once."""

import pytest

from faults import fault
from job_world import Job
from krovak_toolbox.core.survey.calculations import CALCULATIONS
from krovak_toolbox.processing.jobs import calculating, point_table, records
from krovak_toolbox.processing.jobs.access import reading
from qgis_support import Log, point_layer, refusal, run
from released_files import unpacked

RECORD = {"CADASTRAL_AREA": "610372", "RECORD": "247"}
SPELLINGS = ["15", "0015", "002470015", "2470015", "247-15", "00247-0015", "610372002470015"]
SPELLINGS += ["610372-247-15", "610372-00247-0015"]


@pytest.fixture
def job(tmp_path):
    return Job.new(tmp_path / "job.gpkg", **RECORD)


def store_polar_point(job, number):
    (polar,) = (task for task in CALCULATIONS if task.name == "polar")
    with reading(job.path) as tables:
        details = records.details_of(tables)
    texts, warnings = ["4001", "247-4002", "0", "100", "10"], []
    working, taken = calculating.worked_out(job.path, details, polar, texts, number)
    calculating.store(job.path, working, number, "", "keep", "1", warnings.append)
    return taken, "\n".join(warnings)


def exported(job, **more):
    path = job.path.with_name("list.txt")
    run("exportpoints", INPUT=job.layer(), OUTPUT=str(path), **RECORD, **more)
    return [line.split()[0] for line in path.read_text().splitlines()]


def test_a_calculated_point_is_compared_with_its_nine_digit_number(job):
    job.run("importpoints", INPUT=fault("b1_list.txt"))
    taken, warnings = store_polar_point(job, "15")
    assert taken.number == "002470015"
    assert "Limit exceeded" in warnings and "002470015 (64.032 m in position, kept)" in warnings
    assert exported(job) == ["610372002470015", "610372002474001", "610372002474002"]


@pytest.mark.parametrize("others", [0, 150])
@pytest.mark.parametrize("first", SPELLINGS)
def test_a_number_comes_again_in_every_spelling(job, first, others):
    job.add(f"{first} 591300.00 1062100.00")
    many = [f"P{n} 591400.00 {1062100 + n}.00" for n in range(others)]
    for second in SPELLINGS[:1] if others else SPELLINGS[::2]:
        assert "Limit exceeded" in job.add("\n".join([f"{second} 591310.00 1062100.00", *many]))
    assert len(job.points()) == 1 + others
    with reading(job.path) as tables:
        assert point_table.next_free_number(tables, records.details_of(tables).numbering) == "16"


def test_a_book_may_mix_spellings(job, tmp_path):
    job.run("importpoints", INPUT=fault("b1_list.txt"))
    rows = ["station target hz horizontal", "002474001 247-4002 0 50", "002474001 002474003 100 20"]
    rows += ["4003 4001 0 20", "4003 16 100 5", "4003 247-16 100 5.02"]
    (tmp_path / "book.txt").write_text("\n".join(rows))
    job.run("fieldbook", FIELD_BOOK=str(tmp_path / "book.txt"), SCALE=1)
    assert list(job.points()) == ["002470015", "4001", "4002", "002474003", "16"]
    assert job.places()["16"][:2] == pytest.approx((591355.01, 1062130))


def test_a_released_job_with_a_number_twice_opens_whole_and_says_so(tmp_path):
    job = Job(unpacked("job-with-a-number-twice.gpkg", tmp_path))
    protocol = job.protocol()
    assert "002470015 = 15" in protocol
    assert all(
        x in protocol.partition("List of coordinates")[2] for x in ("1062100.0", "1062140.0")
    )
    message = refusal("exportpoints", INPUT=job.layer(), OUTPUT=str(tmp_path / "a.txt"), **RECORD)
    assert "both get the number 610372002470015" in message
    assert not (tmp_path / "a.txt").exists()
    job.run("bearings", MEASURES="4001 4002")
    job.sql("UPDATE points SET point = '16' WHERE point = '15'")
    assert "have the same number" not in job.protocol()
    assert len(set(exported(job))) == 4
    job.add("15 591300.00 1062100.00 400.00")
    assert job.places()["002470015"] == (591300, 1062100, 400)


def test_an_export_has_each_number_once_unless_repeats_are_allowed(tmp_path):
    path, log = tmp_path / "list.txt", Log()
    places = [(-591300, -1062100), (-591300, -1062100), (-591301, -1062100)]
    same, moved = (
        point_layer(places[:2], point=["7", "007"]),
        point_layer(places[1:], point=["7"] * 2),
    )
    run("exportpoints", log, INPUT=same, OUTPUT=str(path))
    assert (len(path.read_text().splitlines()), "written once: 007" in log) == (1, True)
    assert "two different points" in refusal("exportpoints", INPUT=moved, OUTPUT=str(path))
    run("exportpoints", INPUT=moved, OUTPUT=str(path), ALLOW_REPEATS=True)
    assert len(path.read_text().splitlines()) == 2
