"""The dialog that writes a job's papers."""

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDialogButtonBox, QScrollArea

from days_work import days_job, editor
from job_world import Job
from small_window import finish


def papers_of(desktop):
    desktop.dock.save_papers.trigger()
    return desktop.dock.papers


def test_it_has_every_open_finding_and_recomputes_stale_steps(desktop, tmp_path):
    job = days_job(tmp_path / "job.gpkg")
    desktop.dock.open(job.path)
    dialog = papers_of(desktop)
    text = dialog.doubts.text()
    assert 0 < text.index("over 0.3 m: 4101") < text.index("not with 503")
    assert not dialog.recompute.isVisible()
    dialog.reject()
    editor(job).set_value("503", "y", 742627.0)
    job.correct(9, target_h=2.0)
    dialog = papers_of(desktop)
    assert "changed since: 3. " in dialog.doubts.text()
    dialog.steps.item(1).setCheckState(Qt.CheckState.Unchecked)
    dialog.recompute.click()
    finish(desktop.dock)
    assert not any(words in dialog.doubts.text() for words in ("changed since", "4101", "503"))
    assert (dialog.recompute.isVisible(), dialog.isEnabled()) == (False, True)
    assert dialog.orders()[-1][1]["STEPS"] == "1, 3-5"


def test_many_findings_are_scrolled_and_stay_plain_text(job, desktop):
    for number in range(30):
        job.add(f"<b>{number} 742000 1042000")
        job.add(f"<b>{number} 742010 1042000")
    dialog = papers_of(desktop)
    assert (dialog.doubts.text().count("&lt;b&gt;"), dialog.height() < 720) == (30, True)
    assert dialog.findChild(QScrollArea).verticalScrollBar().maximum() > 0


def test_only_the_chosen_parts_and_points_are_written(job, desktop, tmp_path):
    job.add("501 742000 1042000")
    dialog = papers_of(desktop)
    assert dialog.count.text().endswith("13. Given points left out: 1.")
    dialog.files["a.dxf"].setChecked(False)
    dialog.sections["signatures"].setChecked(False)
    assert dialog.orders()[-1][1]["LEAVE_OUT"] == ["signatures"]
    dialog.buttons.accepted.emit()
    finish(desktop.dock)
    lines = (tmp_path / "a_ss.txt").read_text("cp1250").splitlines()
    assert {line.split()[0] for line in lines} == job.points().keys() - {"501"}
    assert [(tmp_path / name).exists() for name in ("a.dxf", "a_prot.pdf")] == [False, True]


def test_an_empty_list_is_warned_of_and_no_file_cannot_be_saved(desktop, tmp_path):
    job = Job.new(tmp_path / "a.gpkg")
    job.add("501 742000 1042000")
    desktop.dock.open(job.path)
    dialog = papers_of(desktop)
    assert "would be empty" in dialog.count.text()
    for tick in dialog.files.values():
        tick.setChecked(False)
    assert not dialog.buttons.button(QDialogButtonBox.StandardButton.Save).isEnabled()
