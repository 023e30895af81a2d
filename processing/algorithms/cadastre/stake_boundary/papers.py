"""The folder of a setting out: its protocol and sketch, and its survey record (16.1)."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from .....core.cadastre.drawings.cadastral_scene import SketchedSurvey
from .....core.cadastre.papers.protocol import computation_protocol
from .....core.cadastre.papers.record_title import record_title_pages
from .....core.cadastre.plan.forms import file_name, unmistakable_number
from .....core.cadastre.staking import papers
from .....core.cadastre.staking.model import BoundaryStaking
from .....core.documents import Document
from .....core.errors import KrovakError
from .....core.formats.cadastre.vfk.drawn_map import surroundings_of
from .....core.formats.cadastre.vfk.rows import Export
from .....core.i18n import label, tr
from .....core.plane.places import Point
from ....plans.caveat import NOT_TRIED
from ....plans.change_files import checked
from ....reports.painted import pages_as_pdf, text_width
from ....running.run import Run
from ....surveying.paper_parameters import drawing_choices
from ..geometric_plan.papers.folder import ATTACHMENTS, HandInFolder, printed
from ..geometric_plan.papers.head import read_head, tell_of_blanks
from ..geometric_plan.papers.job_work import read_job_work

_OWN = "vytyc"


class StakingPapers:
    """Makes each paper of one setting out, and writes them into the folder PAPERS."""

    def __init__(self, run: Run, staking: BoundaryStaking, export: Export) -> None:
        if not staking.numbering.is_complete:
            raise KrovakError(
                tr(
                    "The papers need the number of their survey record. Set RECORD, as in "
                    "154-25/2018."
                )
            )
        self._run, self._staking, self._export = run, staking, export
        self._plan = plan = staking.as_plan()
        parcels = [parcel for corner in staking.corners for parcel in corner.parcels]
        self._head = read_head(run, staking.numbering, parcels, export, papers.PURPOSE)
        old = [corner.point for corner in staking.corners]
        self._work = work = read_job_work(run, staking.field_points, old)
        ends = (point for s in staking.set_ups for point in (s.station, s.orientation))
        work.survey = replace(work.survey, given=list(dict.fromkeys([*ends, *work.survey.given])))
        names = file_name(plan), file_name(plan, "_").rstrip("_")
        folder = Path(run.values.output_path("PAPERS"))
        self._files = HandInFolder(run, "PAPERS", folder, names, "", _OWN)

    def write(self) -> None:
        """Write all files. In the folder of this record's plan, only add the attachment to it."""
        run, files = self._run, self._files
        run.log.info(tr(NOT_TRIED))
        self._tell_of_blanks()
        files.add(files.part_name(_OWN), self._documentation())
        if files.has_plan:
            if files.has_users(_OWN):
                raise KrovakError(
                    tr(
                        "{name} in this folder was changed or signed, so it is not replaced. Move "
                        "it away, or choose another folder.",
                        name=files.part_name(_OWN),
                    )
                )
            files.write_loose()
            run.log.warn(
                tr(
                    "The folder has a geometric plan of this record, so only {name} was written. "
                    "Write the plan's papers again, and it joins their ZIP.",
                    name=files.part_name(_OWN),
                )
            )
            return
        for part, content in self._record():
            files.add(files.part_name(part), content)
        author = run.job.details.author if run.job else ""
        rows = self._staking.change(self._export.office)
        change = checked(rows, self._export, author, {}, run.log.check_cancelled)
        # Each new surveyed place is among the check's warnings, and has been told as one.
        told = {
            c.point.place for c in self._staking.corners if c.number in self._staking.new_places
        }
        run.findings.extend(f.as_finding() for f in change.verdict.warnings if f.place not in told)
        files.add(files.part_name("vfk", ".vfk"), change.vfk)
        files.add(files.part_name("ss", ".txt"), change.listing)
        files.write()

    def _documentation(self) -> bytes:
        run, staking, work = self._run, self._staking, self._work
        words = papers.StakingWords(run.values.text("CLIENT"), run.values.text("METHOD"))
        pages = papers.protocol_pages(staking, self._head, words, text_width)
        corners = {c.measured.place: c.old for c in staking.checks}

        def short(point: Point) -> Point:
            """A sight to a mark ends in its corner."""
            number = unmistakable_number(point.number, staking.numbering)
            return corners.get(point.place) or replace(point, number=number)

        sights = [(short(station), short(target)) for station, target in work.sights]
        sighted = {point.place for sight in sights for point in sight}
        control = [short(point) for point in work.survey.given if point.place in sighted]
        sketch = papers.sketch_pages(
            staking,
            self._head,
            surroundings_of(self._export),
            SketchedSurvey(control=control, sights=sights),
            drawing_choices(run),
            text_width,
            run.log.progress,
        )
        run.findings.extend(sketch.findings)
        title = f"Dokumentace o vytyčení hranice pozemku {self._head.number}"
        return pages_as_pdf([*pages, *sketch.pages], title, run.log.progress)

    def _record(self) -> Iterator[tuple[str, bytes]]:
        run, staking, head, work = self._run, self._staking, self._head, self._work
        attached = [
            words
            for part, words in ATTACHMENTS.items()
            if part == _OWN or self._files.has_users(part)
        ]
        attached += head.details.attachments.splitlines()
        pages = record_title_pages(head, staking.parcel_names, attached, text_width)
        yield "popispole", pages_as_pdf(pages, f"Záznam podrobného měření změn {head.number}")
        book = Document("Zápisník měření", list(work.measured), head.running_head)
        papers.add_measurements(book, staking)
        yield "zap", printed(run, book)
        if not (work.measured or self._files.has_users("zap")):
            run.log.warn(
                tr(
                    "No job with a book or a rover's file was given, so the field book has only "
                    "the check measurement. To hand in your own, put it into the folder as {name}, "
                    "and write the papers again.",
                    name=self._files.part_name("zap"),
                )
            )
        chapters = Document("", list(work.survey.chapters))
        papers.add_computations(chapters, staking)
        survey = replace(work.survey, chapters=chapters.blocks)
        yield "prot", printed(run, computation_protocol(self._plan, head, (), survey))

    def _tell_of_blanks(self) -> None:
        run = self._run
        tell_of_blanks(run, self._head.details, [])
        blank = [label(name) for name in ("CLIENT", "METHOD") if not run.values.given(name)]
        if not all(corner.point.note for corner in self._staking.corners):
            blank.append(label("MARKS"))
        if blank:
            run.log.warn(
                tr(
                    "The protocol must also state the following, so give it or fill it in by hand: "
                    "{names}",
                    names=", ".join(blank),
                )
            )
