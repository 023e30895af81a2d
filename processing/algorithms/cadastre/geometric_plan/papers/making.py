"""Makes each paper of one plan, and hands it to the report, the workbook or the folder."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from pathlib import Path

from ......core.cadastre.papers import tables
from ......core.cadastre.papers.agreement import agreement_pages
from ......core.cadastre.papers.area_pages import area_pages
from ......core.cadastre.papers.plan_pages import plan_pages
from ......core.cadastre.papers.protocol import computation_protocol, describe_lengths
from ......core.cadastre.papers.purposes import as_reason, is_only_easement, purposes
from ......core.cadastre.papers.record_title import record_title_pages
from ......core.cadastre.papers.rows import coordinate_rows, parcel_order
from ......core.cadastre.papers.tables import TEXT, Cell
from ......core.cadastre.plan.corners import NEW, OLD, Corner
from ......core.cadastre.plan.forms import file_name
from ......core.cadastre.plan.model import Plan
from ......core.documents import Document
from ......core.drawing.page import PaperPage
from ......core.formats.cadastre.vfk.rows import Export
from ......core.formats.text.spreadsheet_text import no_formula
from ......core.i18n import tr
from ......core.plane.places import Point
from ......core.plane.rounding import fixed
from .....outputs.stage import Stage
from .....reports.painted import pages_as_pdf, text_width
from .....running.run import Run
from .....surveying.point_layers import PointReader
from .....surveying.spreadsheets import write_sheets
from .....surveying.work_plane import WorkPlane
from ..inputs import read_surveyed
from .drawing import PlanDrawings
from .folder import ATTACHMENTS, HandInFolder, printed
from .head import read_head, tell_of_blanks
from .job_work import JobWork, read_job_work


class Papers:
    """The tables and the drawing of one plan, which several outputs share."""

    def __init__(self, run: Run, plan: Plan, export: Export | None) -> None:
        self._run, self._plan, self._export = run, plan, export
        burdened = [part.parcel for easement in plan.easements for part in easement.parts]
        made = {new.parcel.number for new in plan.new}
        self._parcels = [old.parcel for old in plan.old]
        self._parcels += [parcel for parcel in burdened if parcel.number not in made]
        purpose = ", ".join(purposes(plan))
        self._head = read_head(run, plan.numbering, self._parcels, export, purpose)
        self._sheets = self._head.details.sheets_of_parcels
        self._drawings = PlanDrawings(run, plan, export)

    def describe(self, document: Document) -> None:
        """Add the heading, the drawing and every table that has rows to a protocol."""
        self._add_heading(document)
        document.heading("Grafické znázornění")
        document.figure(self._drawings.figure())
        for form in self._forms:
            document.heading(form.title)
            form.describe(document)

    def write_workbook(self, stage: Stage) -> None:
        """Write a sheet for each table. Areas are plain square metres there, so that they add
        up."""
        sheets = {}
        for form in self._forms:
            kinds = list(form.columns.values())
            rows = [list(map(_stored, row)) for row in form.rows]
            rows += [[note] for note in form.notes]
            headings = [heading.replace("ha a m²", "m²") for heading in form.columns]
            sheets[form.name] = headings, [str if kind == TEXT else float for kind in kinds], rows
        write_sheets(stage, sheets)

    def write_folder(self, output: str, folder: Path, change: tuple[bytes, bytes] | None) -> None:
        """Write the plan, the survey record with its ZIP, and the workbook, by the decree's names.

        `change` is the change file and its list of coordinates, where there is an export.
        """
        plan, run, head = self._plan, self._run, self._head
        if not plan.numbering.prefix:
            run.log.warn(
                tr(
                    "The file names have zeros for the cadastral area or the survey record. Fill "
                    "the field “cadastre”, and set RECORD."
                )
            )
        tell_of_blanks(run, head.details, self._parcels)
        names = file_name(plan), file_name(plan, "_").rstrip("_")
        files = HandInFolder(run, output, folder, names, head.details.letter)
        pages = plan_pages(plan, head, coordinate_rows(plan, self._surveyed), text_width)
        pages += self._drawings.drawing.pages
        files.add(files.plan_name(".pdf"), self._painted(pages, "Geometrický plán"))
        if plan.easements:
            form = tables.burdened_areas(plan, self._sheets)
            document = Document(form.title, running_head=head.running_head)
            self._add_heading(document)
            form.describe(document)
            files.add(files.plan_name("_bremena.pdf"), printed(self._run, document))
        for part, content in self._record(files, change is not None):
            files.add(files.part_name(part), content)
        for part, ending, content in zip(("vfk", "ss"), (".vfk", ".txt"), change or ()):
            files.add(files.part_name(part, ending), content)
        self.write_workbook(run.outputs.file_in(output, files.path_for(files.plan_name(".xlsx"))))
        files.write()

    @cached_property
    def _map_points(self) -> list[Corner]:
        """The points of the old state, from wherever the run has them."""
        run, export = self._run, self._export
        points = [row.point for row in run.job.points] if run.job else []
        if run.values.given("CONTROL"):
            source = run.inputs.layer("CONTROL")
            reader = PointReader(run, source, run.values.field("CONTROL_FIELD", source, "point"))
            batches = WorkPlane(run, source.crs).batches(source)
            points += [point for batch in batches for point in reader.read(*batch)]
        for number, place, quality, *_ in export.map.points.values() if export else ():
            points.append(Point(number, place.imag, place.real, None, quality))
        return [Corner(p, OLD, surveyed=self._surveyed.get(p.number)) for p in points if p.number]

    @cached_property
    def _surveyed(self) -> dict[str, complex]:
        found = {number: complex(x, y) for number, (y, x) in read_surveyed(self._run).items()}
        mapped = self._export.map.points.values() if self._export else ()
        return found | {point.number: point.surveyed for point in mapped if point.surveyed}

    @cached_property
    def _forms(self) -> list[tables.Form]:
        plan = self._plan
        forms = [tables.statement(plan, self._sheets), tables.computation(plan)]
        forms += [tables.coordinates(plan, self._surveyed), tables.soil_statement(plan)]
        return [form for form in (*forms, tables.burdened_areas(plan, self._sheets)) if form.rows]

    def _record(self, files: HandInFolder, has_change: bool) -> Iterator[tuple[str, bytes]]:
        """Yield the PDF files of the survey record (16.1), each with the name of its part."""
        plan, head = self._plan, self._head
        new = [corner.point for corner in plan.corners if corner.state == NEW]
        new += [check.measured for check in plan.tie.checks] if plan.tie else []
        work = read_job_work(self._run, new, [corner.point for corner in plan.corners])
        numbers = sorted({parcel.number for parcel in self._parcels}, key=parcel_order)
        attachments = list(self._attachments(files, work, has_change))
        pages = record_title_pages(head, numbers, attachments, text_width)
        yield "popispole", self._painted(pages, "Záznam podrobného měření změn")
        yield "nacrt", self._painted(self._drawings.sketch(work, self._map_points), "Náčrt")
        if work.measured:
            book = Document("Zápisník měření", running_head=head.running_head)
            self._add_heading(book)
            book.blocks += work.measured
            describe_lengths(book, plan)
            yield "zap", printed(self._run, book)
        yield (
            "prot",
            printed(self._run, computation_protocol(plan, head, self._map_points, work.survey)),
        )
        if not is_only_easement(plan):
            yield "vymery", self._painted(area_pages(plan, head, text_width), tables.AREAS)
        if plan.refinements:
            pages = agreement_pages(plan, head, text_width)
            yield "sezvlast", self._painted(pages, "Souhlasné prohlášení")

    def _attachments(self, files: HandInFolder, work: JobWork, has_change: bool) -> Iterator[str]:
        """Yield the lines of the list of attachments (16.8), with what the record still lacks."""
        log = self._run.log
        if self._plan.refinements:
            yield "souhlasné prohlášení o shodě na průběhu hranic pozemků"
        yield from (words for part, words in ATTACHMENTS.items() if files.has_users(part))
        yield from self._head.details.attachments.splitlines()
        if not (work.measured or files.has_users("zap")):
            yield "Zápisník není přiložen: k záznamu nejsou uložena žádná měření."
            log.warn(
                tr(
                    "The survey record has no field book, since no job with a book or a rover's "
                    "file was given. Put yours into the folder as {name}, and write the papers "
                    "again.",
                    name=files.part_name("zap"),
                )
            )
        if not has_change:
            yield "Návrh změny ve výměnném formátu není přiložen."

    def _add_heading(self, document: Document) -> None:
        head = self._head
        document.key_values(
            ("Číslo plánu", head.number),
            ("Důvod změny", as_reason(head.purpose)),
            ("Katastrální území", head.area_words),
            ("Mapový list", head.details.sheet),
            ("Vyhotovitel", head.details.firm or head.details.surveyor),
        )

    def _painted(self, pages: Sequence[PaperPage], title: str) -> bytes:
        return pages_as_pdf(pages, f"{title} {self._head.number}", self._run.log.progress)


def _stored(cell: Cell) -> str:
    if cell is None or isinstance(cell, str):
        return no_formula(cell or "", in_typed_cell=True)
    return fixed(cell, 2)
