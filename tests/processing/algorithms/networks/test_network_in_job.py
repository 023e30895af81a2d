import re

import pytest

from days_work import near
from faults import fault, logged, text_of
from job_world import CONTROL, Job
from krovak_toolbox.processing.jobs.access import reading
from krovak_toolbox.processing.jobs.records import steps_of
from qgis_support import records
from support import EXAMPLES

BOOK = EXAMPLES / "network.zap"


@pytest.fixture
def job(tmp_path):
    made = Job.new(tmp_path / "job.gpkg")
    made.run("importpoints", INPUT=CONTROL)
    return made


def test_an_unticked_suspect_leaves_the_adjustment(job):
    job.run("fieldbook", FIELD_BOOK=str(BOOK))
    polar = job.places()
    job.run("adjustnetwork")
    bent = job.places()
    assert bent.keys() == polar.keys() and bent["4015"] != polar["4015"]
    assert job.red_lines() == [35]
    job.correct(35, use=False)
    assert "Suspect" not in job.run("adjustnetwork", BOOK=BOOK.name)
    assert (job.red_lines(), job.results["DEGREES_OF_FREEDOM"]) == ([], 43)
    adjusted = {row["point"]: row["y"] for row in records(job.results["OUTPUT"])}
    assert job.places()["4015"][0] == adjusted["4015"] != bent["4015"][0]
    assert "Standard ellipses" in job.protocol()


def test_all_books_of_a_job_are_one_network(job, tmp_path):
    text = BOOK.read_text(encoding="utf-8")
    cut = text.index("1 4002")
    for name, part in (("a.zap", text[:cut]), ("b.zap", text[cut:])):
        (tmp_path / name).write_text(part, encoding="utf-8")
        job.run("fieldbook", FIELD_BOOK=str(tmp_path / name))
    assert "4014 → 4015 (line 35, a.zap)" in job.run("adjustnetwork")
    assert (job.red_lines(), job.results["DEGREES_OF_FREEDOM"]) == ([35], 45)


def test_gnss_points_enter_as_observed_coordinates(tmp_path):
    job = Job.new(tmp_path / "job.gpkg")
    job.run("importgnss", INPUT=str(EXAMPLES / "rover_day.csv"))
    job.run("adjustnetwork", FIELD_BOOK=str(BOOK), OBSERVE_GNSS=True, RESIDUALS="TEMPORARY_OUTPUT")
    observed = [row for row in records(job.results["RESIDUALS"]) if row["station"] is None]
    assert {row["target"] for row in observed} == {"4001", "4002", "4003"}
    assert [row["deviation"] for row in observed] == pytest.approx([15] * 6 + [30] * 3)
    assert all(row["residual"] for row in observed)
    assert job.results["DEGREES_OF_FREEDOM"] == 45


def test_a_gkf_gives_its_points_to_the_job(job):
    job.run("adjustnetwork", FIELD_BOOK=str(EXAMPLES / "network.gkf"))
    assert job.places()["4014"][:2] == pytest.approx((742452.1, 1041915.8), abs=0.005)
    assert job.places()["4001"][:2] == (742567.00, 1041978.87)


def test_old_results_that_hold_a_corrected_book_are_named(job, tmp_path):
    told = "the job computed them from a field book: 4011, 4012"
    assert told not in job.run("adjustnetwork", FIELD_BOOK=str(BOOK))
    bent, copy = job.places(), tmp_path / BOOK.name
    copy.write_bytes(BOOK.read_bytes().replace(b"115.569", b"115.534"))
    assert told in job.run("adjustnetwork", FIELD_BOOK=str(copy))
    remedy = {"FIXED": "4001 4002 4003", "ON_DUPLICATE": "replace"}
    assert told not in job.run("adjustnetwork", FIELD_BOOK=str(copy), **remedy)
    assert job.places()["4015"] != bent["4015"]


@pytest.fixture
def record(tmp_path):
    """A job of one survey record, whose known points have full numbers."""
    made = Job.new(tmp_path / "job.gpkg", CADASTRAL_AREA="610372", RECORD="247")
    lines = (EXAMPLES / "control.txt").read_text(encoding="utf-8").splitlines()
    made.add("\n".join("61037200247" + line for line in lines))
    return made


def test_fixed_and_observed_take_any_spelling(record):
    listed = {"FIXED": "247-4001 002474002", "OBSERVED": "610372002474003"}
    record.run("adjustnetwork", FIELD_BOOK=str(BOOK), RESIDUALS="TEMPORARY_OUTPUT", **listed)
    observed = [row for row in records(record.results["RESIDUALS"]) if row["station"] is None]
    assert {row["target"] for row in observed} == {"4003"}
    assert not {"4001", "4002"} & {row["point"] for row in records(record.results["OUTPUT"])}


def test_the_points_of_a_gkf_meet_the_jobs_in_any_spelling(record):
    before = record.places()
    record.run(
        "adjustnetwork", FIELD_BOOK=str(EXAMPLES / "network.gkf"), FIXED="247-4001 002474002"
    )
    assert [row["point"] for row in records(record.results["OUTPUT"])] == ["4003", "4014"]
    assert len(record.places()) == 4 and before.items() <= record.places().items()


@pytest.mark.parametrize("given", [{"DATUM": "free"}, {"DATUM": "free", "SCALE": 1}, {}])
def test_a_network_without_known_points_asks_for_a_local_job(given, tmp_path):
    job = Job.new(tmp_path / "job.gpkg")
    told = job.refusal("adjustnetwork", FIELD_BOOK=fault("epoch1.csv"), **given)
    assert "has no points" in told and "“local”" in told


@pytest.mark.parametrize("given", [{"DATUM": "free"}, {"FIXED": "A B D"}])
def test_a_second_epoch_is_fitted_to_the_first_and_its_moves_are_tested(given, tmp_path):
    job = Job.new(tmp_path / "job.gpkg", SYSTEM="local")
    job.run("adjustnetwork", FIELD_BOOK=fault("epoch1.csv"), DATUM="free")
    first = job.places()
    told = job.run("adjustnetwork", FIELD_BOOK=fault("epoch2.csv"), **given)
    assert re.search(r"moved since the earlier epoch: C \(1(2\.[01]|1\.9) mm\)$", told, re.M)
    assert "though the job computed them" not in told and job.places() == first
    assert "Moves since the earlier epoch" in job.protocol()


def test_a_known_point_is_one_under_its_short_and_its_long_number(tmp_path):
    job = Job.new(tmp_path / "job.gpkg")
    lines = (EXAMPLES / "control.txt").read_text(encoding="utf-8").splitlines()
    job.add("\n".join("61037200247" + line for line in lines))
    text = BOOK.read_text(encoding="utf-8")
    cut = text.index("1 4002")
    long = re.sub(r"\b(400[123])\b", r"61037200247\1", text[cut:])
    for name, part in (("a.zap", text[:cut]), ("b.zap", long)):
        (tmp_path / name).write_text(part, encoding="utf-8")
        job.run("fieldbook", FIELD_BOOK=str(tmp_path / name))
    assert "may mean one point" not in job.run("adjustnetwork", KNOWN="TEMPORARY_OUTPUT")
    assert len(records(job.results["KNOWN"])) == 3


def test_a_gkf_tells_of_its_mirror_image_and_of_two_spellings(tmp_path):
    assert "mirror image" in logged("adjustnetwork", FIELD_BOOK=fault("mirrored.gkf"))[1]
    text = (EXAMPLES / "network.gkf").read_text(encoding="utf-8")
    (tmp_path / "a.gkf").write_text(text.replace('to="4003"', 'to="04003"', 1), encoding="utf-8")
    assert "4003 = 04003" in logged("adjustnetwork", FIELD_BOOK=str(tmp_path / "a.gkf"))[1]


def live_adjustments(job):
    with reading(job.path) as tables:
        steps = steps_of(tables)
    return sum(step.facts.method == "adjustnetwork" and not step.replaced_by for step in steps)


@pytest.mark.parametrize("name", ["network.zap", "network.gkf"])
def test_the_same_network_replaces_itself_and_follows_its_fixed_points(job, tmp_path, name):
    given = {"FIELD_BOOK": str(EXAMPLES / name), "FIXED": "4001 4002 4003"}
    job.run("adjustnetwork", **given)
    first = job.places()
    assert "again" not in job.run("adjustnetwork", **given)
    assert (live_adjustments(job), job.places()) == (1, first)
    y, x, h = first["4002"]
    fresh = Job.new(tmp_path / "fresh.gpkg")
    fresh.run("importpoints", INPUT=CONTROL)
    for each in (job, fresh):
        each.add(f"4002 {y + 0.02:.3f} {x} {h}", ON_DUPLICATE="replace")
    fresh.run("adjustnetwork", **given)
    job.run("recomputejob")
    assert (job.results["RECOMPUTED_COUNT"], live_adjustments(job)) == (1, 1)
    assert job.places() == near(fresh.places()) and job.places()["4014"] != first["4014"]


def test_two_epochs_of_one_name_do_not_replace_each_other(job, tmp_path):
    local, path = Job.new(tmp_path / "local.gpkg", SYSTEM="local"), tmp_path / "epoch.csv"
    for name in ("epoch1.csv", "epoch2.csv", "epoch2.csv", "epoch1.csv"):
        path.write_text(text_of(name))
        local.run("adjustnetwork", FIELD_BOOK=str(path), DATUM="free")
    local.run("recomputejob")
    assert live_adjustments(local) == 2 and "moved since the earlier epoch: C" in local.protocol()
    text, path = (EXAMPLES / "network.gkf").read_text("utf-8"), tmp_path / "epoch.gkf"
    for epoch in (text, re.sub(r'(<distance[^>]* val="[\d.]+)', r"\g<1>9", text)):
        path.write_text(epoch, "utf-8")
        job.run("adjustnetwork", FIELD_BOOK=str(path))
    assert live_adjustments(job) == 2
