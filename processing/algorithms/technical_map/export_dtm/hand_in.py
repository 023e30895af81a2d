"""What follows the writing of a change: its check, and the folder with its papers."""

from __future__ import annotations

import re
from pathlib import Path

from .....core.cadastre.file_verdict import FileVerdict
from .....core.cadastre.papers.details import PaperDetails, read_details
from .....core.dtm.change import DtmWork
from .....core.dtm.checks.checking import check_dtm
from .....core.dtm.papers import forms
from .....core.dtm.papers.listing import coordinate_list, listed_points, repeated_numbers
from .....core.dtm.papers.sketch import sketch_of
from .....core.dtm.records import DtmContents
from .....core.errors import KrovakError
from .....core.formats.jvf.reader import read_jvf
from .....core.i18n import label, tr
from .....core.text import listed, quoted, tidy
from ....outputs.stage import Stage
from ....reports.painted import pages_as_pdf, text_width
from ....reports.pdf_file import refuse_signed
from ....running.run import Run
from ....running.typed_input import typed_lines
from ....surveying.file_verdicts import MOST_TOLD, outcome_of, write_findings
from ....surveying.paper_parameters import drawing_choices
from ....surveying.remembered_details import remembered_details
from ..shared import FINDING_COLUMNS

_EXPECTED = ("verifier", "district", "municipality", "cadastral_area")
_PRINTED = {*_EXPECTED, "address", "purpose", "verifier_title", "register_caption", "formula"}
_OF_VERIFIER = ("verifier", "verifier_title", "register_caption")
_is_as_the_model = re.compile("SUBJ-[0-9]+_CZ[0-9]{3}_.+").fullmatch
_is_file_name = re.compile(r"\w[\w .,()+-]{0,99}").fullmatch


def check_and_hand_in(run: Run, work: DtmWork, stage: Stage) -> FileVerdict:
    """Check the staged change as it reads back, and write the findings and the papers that are
    wanted. Errors stop nothing, since they may be the download's own."""
    change = read_jvf(stage.path, catalogue=work.catalogue)
    verdict = check_dtm(change, work.known_state, work.catalogue, run.log.check_cancelled)
    run.findings.add(outcome_of(verdict))
    found = (*verdict.errors, *verdict.warnings)
    run.findings.extend((finding.as_finding() for finding in found), MOST_TOLD)
    run.log.info(tr("What could not be checked") + ":")
    for finding in verdict.unchecked:
        run.log.info(finding.as_finding().text)
    if run.outputs.wanted("FINDINGS"):
        write_findings(run, verdict, FINDING_COLUMNS, "FINDINGS")
    if run.outputs.wanted("PAPERS"):
        submission = forms.DtmSubmission(
            _name(run, stage.destination),
            change,
            work.known_state.records if work.known_state else (),
            work.catalogue,
            verdict,
            _details(run, change),
            "\n".join(typed_lines(run, "METHOD")).strip(),
        )
        _write_folder(run, submission.name, _papers(run, submission), stage)
    return verdict


def _name(run: Run, output: Path) -> str:
    typed = tidy(run.values.text("FILE_NAME"))
    name = re.sub(r"(?i)(\.jvf)?(\.xml)?$", "", typed or output.name)
    if not name or (typed and not _is_file_name(name)):
        raise KrovakError(
            tr(
                "“{name}” cannot start the names of files. Give FILE_NAME up to 100 letters, "
                "digits, dashes and underscores.",
                name=quoted(name),
            )
        )
    if not _is_as_the_model(name):
        run.findings.warn(
            tr(
                "The papers are named “{name}”. The model submission joins the firm's number in "
                "the portal, the region and the job, as in SUBJ-00000000_CZ053_00003. To follow "
                "it, set FILE_NAME.",
                name=name,
            )
        )
    return name


def _details(run: Run, change: DtmContents) -> PaperDetails:
    """What QGIS remembers of a firm or a verifier is printed only if the change names that one."""
    typed = read_details(typed_lines(run, "DETAILS"), label("DETAILS"))
    found = remembered_details() or {}
    if found.get("firm") != change.submission.get("OrganizaceZpracovatele"):
        found.pop("address", None)
    if found.get("verifier_number") != change.submission.get("AZI"):
        found = {key: value for key, value in found.items() if key not in _OF_VERIFIER}
    if unused := [key for key in typed if key not in _PRINTED]:
        run.findings.warn(
            tr(
                "These keys of DETAILS are not used, since the papers of the technical map lack "
                "them or take them from the change file: {keys}.",
                keys=listed(unused),
            )
        )
    details = PaperDetails(**{**found, **typed})
    if blank := [key for key in _EXPECTED if not getattr(details, key)]:
        run.findings.warn(
            tr(
                "These details are empty on the papers: {keys}. Give them in DETAILS.",
                keys=", ".join(blank),
            )
        )
    return details


def _papers(run: Run, submission: forms.DtmSubmission) -> dict[str, bytes]:
    def progress(_: float) -> None:
        run.log.check_cancelled()

    points = listed_points(submission.change.records)
    sketch = sketch_of(submission, drawing_choices(run), text_width, progress)
    run.findings.extend([*submission.fit.findings(), *repeated_numbers(points), *sketch.findings])
    printed = {
        forms.TITLE_BLOCK: forms.title_block_pages(submission, text_width),
        forms.SKETCH: sketch.pages,
        forms.REPORT: forms.report_pages(submission, text_width),
    }
    papers = {forms.LISTING: coordinate_list(points)}
    for ending, pages in printed.items():
        title = f"{forms.PART_TITLES[ending]} {submission.name}"
        papers[ending] = pages_as_pdf(pages, title, progress)
    return papers


def _write_folder(run: Run, name: str, papers: dict[str, bytes], change: Stage) -> None:
    folder = Path(run.values.output_path("PAPERS"))
    files = {folder / f"{name}{ending}": content for ending, content in papers.items()}
    copy = folder / f"{name}{forms.CHANGE}"
    if copy.resolve() != change.destination:
        files[copy] = change.path.read_bytes()
    for path, content in files.items():
        if path.suffix == ".pdf":
            refuse_signed(path)
        run.outputs.file_in("PAPERS", path).write([content])
    present = {*(folder.iterdir() if folder.is_dir() else ()), copy}
    if change.destination.parent == folder.resolve():
        present.add(change.destination)
    if others := {p.name for p in present if p.name.lower().endswith(forms.CHANGE)} - {copy.name}:
        run.findings.warn(
            tr(
                "A submission holds exactly one change file. Move these out of its folder: {names}",
                names=listed(sorted(others)),
            )
        )
