"""Under the Slovak rules, nothing that is written names a Czech rule, number or authority."""

import re
import shutil
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException, QgsSettings, QgsVectorLayer

from days_work import calculate
from faults import fault
from job_world import Job
from krovak_toolbox.core.job.details import SYSTEMS
from krovak_toolbox.processing.jobs import records as job_records
from krovak_toolbox.processing.jobs.access import reading
from krovak_toolbox.processing.jobs.protocol import protocol_of
from krovak_toolbox.processing.reports.document import rendered
from qgis_support import Log, every_output, records, run
from slovak_runs import beyond_limits, slovak_runs, takes
from small_window import load

SLOVAK, CZECH = "SK 461/2009", "CZ 357/2013"
DETAILS = {"CADASTRAL_AREA": "Radvaň 801267", "RECORD": "247"}
MARKS = re.compile(
    r"31/1995|357/2013|\bSb\.|Č[ÚU]ZK|cuzk|ČSN|CZEPOS|Ratiborsk|Czech|\b[Čč]esk|\bCZ\b|[Nn]ávod"
    r"|annex|p[řr]íloh[ay]? \d|the decree|vyhláška (po)?žad|\b801267\d{9}\b|_ZPMZ_"
)


@pytest.fixture(params=["en", "cs", "sk"])
def language(request, window):
    QgsSettings().setValue("locale/userLocale", request.param)
    plugin = load(window)
    yield
    plugin.unload()


@pytest.fixture(scope="module")
def runs(tmp_path_factory):
    return slovak_runs(tmp_path_factory.mktemp("slovak"))


def written(name, **given):
    """The log, the layers and the text files of a run, or its refusal, as one text."""
    log, outputs = Log(), every_output(name)
    try:
        results = run(name, log, **{**outputs, **given})
    except QgsProcessingException as refused:
        return f"REFUSED {refused}\n{log}"
    texts = [str(log)]
    for result in (results.get(output) for output in outputs):
        if isinstance(result, QgsVectorLayer):
            texts.append(str(records(result)))
        elif result and Path(result).is_file() and Path(result).suffix not in (".gpkg", ".pdf"):
            texts.append(Path(result).read_text(encoding="utf-8", errors="replace"))
    return "\n".join(texts)


def marks_in(texts):
    return {
        name: text[max(found.start() - 80, 0) : found.end() + 40]
        for name, text in texts.items()
        if (found := MARKS.search(text))
    }


def refused(texts):
    return {name: text[:200] for name, text in texts.items() if text.startswith("REFUSED")}


def papers(job):
    """The protocol as it is saved and as the window has it, the list and the drawing."""
    points = {"INPUT": f"{job.path}|layername=points"}
    texts = [job.protocol(), rendered(protocol_of(job.path, "1")[0], ".html").decode()]
    for ending in (".txt", ".dxf"):
        texts.append(written("exportpoints", **points, OUTPUT=str(job.path.with_suffix(ending))))
    return "\n".join(texts)


@pytest.mark.parametrize("system", ["S-JTSK", "JTSK03"])
def test_no_algorithm_leaves_a_czech_mark_in_a_slovak_job(language, runs, system, tmp_path):
    empty, texts = Job.new(tmp_path / "a.gpkg", RULES=SLOVAK, SYSTEM=system, **DETAILS), {}
    for index, (name, given) in enumerate(runs):
        if takes(name, "JOB"):
            job = Job(Path(shutil.copy(empty.path, tmp_path / f"{index}.gpkg")))
            target = {"TARGET_CRS": SYSTEMS[system]} if name == "convertpoints" else {}
            texts[name, index] = written(name, JOB=str(job.path), **given, **target)
            texts[name, index] += rendered(protocol_of(job.path, "1")[0], ".html").decode()
    assert marks_in(texts) == {}
    only_czech = {"geometricplan", "identicalpoints", "stakeboundary", "exportdtm"}
    assert {name for name, _ in refused(texts)} == only_czech, refused(texts)


def test_no_algorithm_leaves_a_czech_mark_under_the_slovak_rules(language, runs):
    texts = {
        (name, index): written(name, RULES=SLOVAK, **given)
        for index, (name, given) in enumerate(runs)
        if takes(name, "RULES")
    }
    assert marks_in(texts) == refused(texts) == {}


@pytest.mark.parametrize("system", ["S-JTSK", "JTSK03"])
def test_the_papers_of_a_slovak_day_have_no_czech_mark(language, system, tmp_path):
    job = Job.new(tmp_path / "a.gpkg", RULES=SLOVAK, SYSTEM=system, **DETAILS)
    texts = {"rover": job.run("importgnss", INPUT=fault("sk_rover.csv"))}
    job.run("importpoints", INPUT=fault("sk_control_right.txt"))
    texts["book"] = job.run("fieldbook", FIELD_BOOK=fault("sk_day1.zap"))
    texts["calculator"] = calculate(job, "polar", "20", "4001", "4003", "", "50", "400")
    texts["renumbered"] = written("renumberpoints", JOB=str(job.path), NUMBERS="20 = 21")
    job.add("503 417560.02 1227850 364.6", ON_DUPLICATE="replace")
    texts["again"] = written("recomputejob", JOB=str(job.path))
    texts["papers"] = papers(job)
    assert marks_in(texts) == refused(texts) == {}
    assert "ÚGKK SR" in texts["papers"]
    assert "461/2009 Z. z." in texts["papers"]


def test_what_is_a_fault_in_czechia_is_a_warning_in_slovakia(tmp_path):
    for name, given in beyond_limits(tmp_path):
        czech, slovak = (written(name, RULES=rules, **given) for rules in (CZECH, SLOVAK))
        assert all(mark in czech for mark in ("31/1995 Sb.", "ČÚZK", ">OVER<", 'class="alert"')), (
            name
        )
        assert "own guard" not in czech
        assert re.search('class="warning">[^<]*own guard', slovak), name
        assert re.findall('.*(?:>OVER<|class="alert").*', slovak) == [], name


@pytest.mark.parametrize(("rules", "tone"), [(CZECH, "alert"), (SLOVAK, "warning")])
def test_the_calculator_and_the_full_numbers_follow_the_job(rules, tone, tmp_path):
    job = Job.new(tmp_path / "a.gpkg", RULES=rules, **DETAILS)
    job.add("A 418000 1228000 300\nB 418000 1228100 300")
    calculate(job, "polar", "20", "A", "B", "", "50", "400")
    with reading(job.path) as tables:
        blocks = job_records.report_of(tables, 2)
    assert [block.tone for block in blocks if "polar ray" in getattr(block, "text", "")] == [tone]
    assert ("801267002470020" in job.protocol()) is (rules == CZECH)


def test_a_slovak_job_is_told_which_codes_a_new_point_may_have():
    assert "§ 59" in written("newjob", RULES=SLOVAK)
    assert "§ 59" not in written("newjob", RULES=SLOVAK, QUALITY=1) + written("newjob")
