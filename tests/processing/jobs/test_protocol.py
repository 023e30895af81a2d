"""A protocol that an office can sign: its steps, its open findings, its parts and its length."""

import html
import re
import subprocess
from contextlib import ExitStack

import pytest
from qgis.core import QgsSettings

from days_work import TRUTH, calculate, days_job, editor, mended_job, right_job
from faults import fault
from job_world import Job
from krovak_toolbox.core.job.protocol_parts import SECTIONS
from krovak_toolbox.ui.language import install_translation
from qgis_support import Log, refusal, run
from support import EXAMPLES, REFERENCE, needs_reference


@pytest.fixture(params=["en", "cs", "sk"])
def language(request):
    settings = QgsSettings()
    former = settings.value("locale/userLocale", "en")
    settings.setValue("locale/userLocale", request.param)
    with ExitStack() as installed:
        install_translation(installed)
        yield request.param
    settings.setValue("locale/userLocale", former)


def page_of(job, **given):
    path = job.path.with_name("protocol.html")
    job.run("jobprotocol", OUTPUT=str(path), **given)
    return html.unescape(path.read_text(encoding="utf-8"))


def chapters_of(page):
    return re.findall("</a>(.*?)</h2>", page)


def open_findings(job, **given):
    top = page_of(job, **given).partition("<h2>")[0]
    return re.findall('<p class="(alert|warning)">(.*?)</p>', top)


def is_open(job, words):
    return any(words in text for _, text in open_findings(job))


def pages_of(job):
    path = job.path.with_suffix(".pdf")
    job.run("jobprotocol", OUTPUT=str(path))
    text = subprocess.run(["pdftotext", "-layout", path, "-"], capture_output=True, check=True)
    return text.stdout.decode().split("\f")[:-1]


@pytest.mark.parametrize("made", [right_job, mended_job])
def test_the_days_protocol_has_five_pages_at_most(language, made, tmp_path):
    job = made(tmp_path)
    pages = pages_of(job)
    assert len(pages) <= 5
    text = "".join(pages).replace(",", ".")
    assert all(f"73012200247{number:0>4}" in text for number in TRUTH if number != "503")
    rover, book, level, check = "742566.997", "311.5054", "2.310", "0.0800"
    assert all(value in text for value in (rover, book, level, check, "1:"))
    command = ["pdftohtml", "-xml", "-stdout", "-i", "-zoom", "10", job.path.with_suffix(".pdf")]
    fonts = subprocess.run(command, capture_output=True, check=True).stdout.decode()
    zoom = int(re.search(r'<page [^>]*width="(\d+)"', fonts)[1]) / 595
    assert min(map(int, re.findall(r'size="(\d+)"', fonts))) / zoom >= 6.9


def test_steps_are_numbered_in_the_order_of_the_work(tmp_path):
    job = mended_job(tmp_path)
    page = page_of(job)
    assert [title.split(" – ")[0] for title in chapters_of(page)] == [
        "1. Protocol of points determined by GNSS",
        "2. Given points",
        "3. Protocol of a field book",
        "4. Protocol of a field book",
        "5. Given points",
        "6-7. Edits of points",
        "8. Levelling book",
        "Sketch of the survey",
        "List of coordinates",
    ]
    assert re.search(r">7</td>.*>4</td><td>trigonometric height<", page)
    assert re.search(r">4001</td>.*>1</td><td>levelled<", page)
    assert all(text in page for text in ("Point: 503, Value: Y", "As corrected"))
    assert "earlier steps rest on" in job.add("4102 742457.1 1042058.87", ON_DUPLICATE="replace")
    assert is_open(job, "changed since: 4. Protocol of a field book – cz_day2.zap")
    log = Log()
    run("recomputejob", log, JOB=str(job.path))
    assert "Computed again: 4. Protocol" in log


def test_open_findings_stand_at_the_top_in_their_own_words_and_without_advice(language, tmp_path):
    job = days_job(tmp_path / "job.gpkg")
    found = open_findings(job, LEAVE_OUT=list(SECTIONS))
    tones = [tone for tone, _ in found]
    assert (tones, len(set(found))) == (sorted(tones), len(found))
    assert re.fullmatch(r"(Step|Krok) 3: .* m: 4101", found[0][1])
    assert any(re.search(r" 3: .* 503 \(0.180 m\)\.$", text) for _, text in found)
    assert not re.search("ORIENTATIONS|nastavte „", page_of(job))
    assert re.search("ORIENTATIONS|nastavte „", job.run("jobprotocol"))


def test_a_finding_is_closed_when_its_cause_is_gone(tmp_path):
    job = days_job(tmp_path / "job.gpkg")
    job.run("importpoints", INPUT=fault("cz_control_right.txt"))
    assert (is_open(job, "came again"), is_open(job, "not with 503")) == (True, True)
    job.run("importpoints", INPUT=fault("cz_control_right.txt"), ON_DUPLICATE="replace")
    assert (is_open(job, "came again"), is_open(job, "not with 503")) == (False, False)
    assert (is_open(job, "changed since: 3. "), is_open(job, "get no height")) == (True, True)
    assert "Settled: These points came again" in page_of(job)
    assert "Recompute" not in page_of(job)
    editor(job).renumber([("4101", "4111")])
    editor(job).set_value("4111", "y", 742495.001)
    assert is_open(job, "get no height")
    editor(job).set_value("4111", "h", 227.51)
    assert (is_open(job, "get no height"), is_open(job, "there and back")) == (False, True)
    job.correct(9, target_h=2.0)
    job.run("recomputejob")
    assert not is_open(job, "Step 3")


def test_a_corrected_given_point_leaves_no_fault(language, empty):
    empty.add("501 742000 1042000")
    empty.add("501 742010 1042000")
    assert [tone for tone, _ in open_findings(empty)] == ["alert"]
    empty.add("501 742010 1042000", ON_DUPLICATE="replace")
    assert open_findings(empty) == []


def test_one_finding_of_two_steps_is_told_once(empty):
    empty.add("501 742000 1042000")
    for _ in range(2):
        empty.add("501 742000.1 1042000")
    assert [text[:22] for _, text in open_findings(empty)] == ["Steps 2-3: These point"]


MARKS = dict(
    zip(SECTIONS, ("Height system", "Station 4001", "Slope", "<svg", "Full number", "Verified by"))
)


@pytest.mark.parametrize("section", SECTIONS)
def test_a_section_is_left_out_and_the_protocol_says_so(job, section):
    page = page_of(job, LEAVE_OUT=[section])
    gone = {"steps", "measured values", "sketches"} if section == "steps" else {section}
    assert {name for name, mark in MARKS.items() if mark not in page} == gone
    assert f"Left out of this protocol: {section}." in page


def test_chosen_steps_keep_their_numbers_and_hide_no_fault(tmp_path):
    job = days_job(tmp_path / "job.gpkg")
    page = page_of(job, STEPS="2; 4 – 4")
    assert [title[:2] for title in chapters_of(page)] == ["2.", "4.", "Li"]
    assert "Left out of this protocol: steps 1, 3." in page
    assert open_findings(job, STEPS="2") == open_findings(job)
    assert "steps are 1 to 4" in job.refusal("jobprotocol", STEPS="3-5")


def test_a_script_gets_the_list_and_the_drawing_of_new_and_used_points(job, tmp_path):
    job.add("501 742000 1042000\n502 742010 1042000\n503 742010 1042020")
    calculate(job, "polar", "20", "501", "502", "", "50", "12.5")
    files = {"LIST": str(tmp_path / "a.txt"), "DRAWING": str(tmp_path / "a.dxf"), "OUTPUT": None}

    def numbers(**given):
        job.run("jobprotocol", **files, **given)
        return {line.split()[0] for line in (tmp_path / "a.txt").read_text("cp1250").splitlines()}

    assert numbers(FULL_NUMBERS=False) == job.points().keys() - {"503"}
    drawn = (tmp_path / "a.dxf").read_text("cp1250").split()
    assert ("502" in drawn, "503" in drawn) == (True, False)
    assert {"610372000120020", "502"} & numbers(ONLY_NEW=True) == {"610372000120020"}
    assert "nothing to write" in refusal("jobprotocol", JOB=str(job.path), OUTPUT=None)


def test_an_empty_list_is_warned_of(empty, tmp_path):
    empty.add("501 742000 1042000")
    warnings = empty.run("jobprotocol", LIST=str(tmp_path / "a.txt"))
    assert ("The list is empty" in warnings, "the file is empty" in warnings) == (True, True)


def test_design_points_have_millimetres_and_no_code(empty, tmp_path):
    axis = run("importalignment", INPUT=str(EXAMPLES / "road.xml"), AXIS="memory:")["AXIS"]
    empty.run("pointsfromchainage", AXIS=axis, INTERVAL=100)
    listed = page_of(empty, LIST=str(tmp_path / "a.txt")).partition("List of coordinates")[2]
    _, y, x, *rest = (tmp_path / "a.txt").read_text("cp1250").splitlines()[0].split()
    assert (y[-4], "3" in rest) == (".", False)
    assert (f">{y}<" in listed, f">{x}<" in listed, "Quality code" in listed) == (True, True, False)


@needs_reference
def test_a_plan_on_a_whole_map_has_a_few_pages(tmp_path):
    job = Job.new(tmp_path / "plan.gpkg", CADASTRAL_AREA="789160", RECORD="201")
    job.run("importvfk", INPUT=str(REFERENCE / "vfk" / "saladin.zip"), PARCELS="memory:")
    parcels = job.results["PARCELS"]
    job.run("importpoints", INPUT=fault("plan_points.txt"))
    job.run("geometricplan", PARCELS=parcels, LINES=fault("plan_lines.geojson"))
    assert (len(job.points()) > 1691, len(pages_of(job)) <= 4) == (True, True)
    job.run("jobprotocol", LIST=str(tmp_path / "a.txt"), ONLY_NEW=True)
    rows = map(str.split, (tmp_path / "a.txt").read_text("cp1250").splitlines())
    assert [(row[0], row[3]) for row in rows] == [(f"78916000201000{n}", "3") for n in "12345"]
    job.add("2 794775.30 1157185.00", ON_DUPLICATE="replace")
    assert is_open(job, "changed since: 3. Geometric plan")
