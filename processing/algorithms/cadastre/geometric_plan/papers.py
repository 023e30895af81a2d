"""The papers of a geometric plan: in the report, in a workbook, and as the decree's files."""

from __future__ import annotations

from functools import cached_property
from pathlib import Path

from .....core.cadastre.drawings.drawn import plan_drawing
from .....core.cadastre.plan import forms
from .....core.cadastre.plan.forms import TEXT, Cell, Form
from .....core.cadastre.plan.model import Plan
from .....core.documents import Document, Figure, Signatures, Table
from .....core.drawing.choices import DrawingChoices
from .....core.formats.cadastre.vfk.rows import Export
from .....core.formats.text.spreadsheet_text import no_formula
from .....core.i18n import tr
from .....core.plane.rounding import fixed
from ....outputs.stage import Stage
from ....reports.document import rendered
from ....reports.map_figure import map_figure
from ....reports.painted import text_width
from ....running.run import Run
from ....surveying.spreadsheets import write_sheets
from .inputs import read_surveyed


class Papers:
    """The four tables and the sketch of one plan, which several outputs share."""

    def __init__(self, run: Run, plan: Plan, export: Export | None) -> None:
        self._run, self._plan, self._export = run, plan, export
        self._statement, self._computation = forms.statement(plan), forms.computation(plan)
        self._lists = [forms.coordinates(plan, read_surveyed(run)), forms.soil_statement(plan)]
        self._all = [self._statement, self._computation, *self._lists]

    def describe(self, document: Document) -> None:
        """Add the heading, the sketch and every table that has rows to a protocol."""
        self._fill(document, self._all, with_sketch=True)

    def write_workbook(self, stage: Stage) -> None:
        """Write a sheet for each table. Areas are plain square metres there, so that they add
        up."""
        sheets = {}
        for form in (form for form in self._all if form.rows):
            kinds = list(form.columns.values())
            rows = [list(map(_stored, row)) for row in form.rows]
            rows += [[note] for note in form.notes]
            headings = [heading.replace("ha a m²", "m²") for heading in form.columns]
            sheets[form.name] = headings, [str if kind == TEXT else float for kind in kinds], rows
        write_sheets(stage, sheets)

    def write_folder(self, output: str, folder: Path, change: tuple[bytes, bytes] | None) -> None:
        """Write the plan, the computation of areas and the workbook, under the decree's names."""
        plan, run = self._plan, self._run
        if not plan.numbering.prefix:
            run.log.warn(
                tr(
                    "The file names have zeros for the cadastral area or the survey record. Fill "
                    "the field “cadastre”, and set RECORD."
                )
            )
        whole, areas = Document("Geometrický plán"), Document("Záznam podrobného měření změn")
        self._fill(whole, [self._statement, *self._lists], with_sketch=True)
        whole.blocks.append(Signatures(["Vyhotovil", "Ověřil", "Potvrdil"]))
        self._fill(areas, [self._computation], with_sketch=False)
        for part, document in (("", whole), ("vymery", areas)):
            document.running_head = name = forms.file_name(plan, part)
            content = rendered(document, ".pdf", run.log.progress)
            self._run.outputs.file_in(output, folder / f"{name}.pdf").write([content])
        self.write_workbook(
            self._run.outputs.file_in(output, folder / f"{forms.file_name(plan)}.xlsx")
        )

    @cached_property
    def _sketch(self) -> Figure:
        return map_figure(plan_drawing(self._plan, None, DrawingChoices(), text_width))

    def _fill(self, document: Document, tables: list[Form], with_sketch: bool) -> None:
        run, name = self._run, self._plan.new[0].parcel.cadastre_name
        document.key_values(
            ("Číslo plánu", run.values.text("RECORD")),
            ("Katastrální území", f"{name} {self._plan.numbering.area}".strip()),
            ("Mapový list", run.values.text("MAP_SHEET")),
            ("Vyhotovitel", run.job and run.job.details.author),
        )
        if with_sketch:
            document.heading("Grafické znázornění")
            document.figure(self._sketch)
        for form in (form for form in tables if form.rows):
            document.heading(form.title)
            numeric = [kind != TEXT for kind in form.columns.values()]
            document.blocks.append(Table(list(form.columns), form.printed(), numeric, []))
            for note in form.notes:
                document.paragraph(note)


def _stored(cell: Cell) -> str:
    if cell is None or isinstance(cell, str):
        return no_formula(cell or "", in_typed_cell=True)
    return fixed(cell, 2)
