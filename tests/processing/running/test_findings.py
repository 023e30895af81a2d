from job_world import BOOK, Job
from krovak_toolbox.core.findings import Finding, Severity, at_lines, in_order
from krovak_toolbox.processing.jobs.step import Step
from krovak_toolbox.processing.running.findings import FindingCollector
from krovak_toolbox.processing.running.log import Log
from qgis_support import Log as Feedback


def test_each_finding_reaches_the_log_once_and_the_protocol_once():
    feedback = Feedback()
    collector = FindingCollector(Log(feedback), None)
    collector.extend(
        [Finding.note("n"), Finding.warning("w"), Finding.passed("p"), Finding.fault("f")]
    )
    assert (feedback.lines, feedback.warnings) == (["n", "w", "p", "f"], ["w", "f"])
    assert [finding.text for finding in in_order(collector.take_for_protocol())] == list("fpwn")
    assert collector.take_for_protocol() == []


def test_only_faults_mark_the_lines_of_a_jobs_book_also_past_those_that_are_told(tmp_path):
    job = Job.new(tmp_path / "job.gpkg")
    job.run("loadfieldbook", FIELD_BOOK=BOOK)
    step = Step(job.path, "fieldbook", "", "", print, print)
    (book,) = step.recall()
    collector = FindingCollector(Log(None), step)
    collector.add(Finding.warning("w", location=at_lines([3], book.name)))
    collector.add(Finding.fault("elsewhere", location=at_lines([4], "other.zap")))
    collector.extend((Finding.fault(f"f{n}", location=at_lines([n], book.name)) for n in (5, 6)), 1)
    assert step.facts.faults == {"1": {"5": "f5", "6": "f6"}}
    faults = [f.text for f in collector.take_for_protocol() if f.severity is Severity.FAULT]
    assert faults == ["elsewhere", "f5", "Further faults: 1."]
