"""A run of krovak:drawfromcodes."""

from __future__ import annotations

from collections import Counter, defaultdict
from dataclasses import asdict, replace
from functools import partial
from pathlib import Path

from .....core.errors import KrovakError
from .....core.formats.code_tables import code_table_text, read_code_table
from .....core.gc_pause import gc_paused
from .....core.i18n import label, language, tr
from .....core.job.determinations import GIVEN
from .....core.job.ledger import placeless
from .....core.job.renumbering import NumberChanges
from .....core.mapping.computation import SiteDrawing, draw_site
from .....core.mapping.default_codes import CZECH, SLOVAK, default_table
from .....core.mapping.figures import length_of
from .....core.mapping.grammar import NoteReader
from .....core.mapping.layers import FIELDS, LINES, SLOPES, SYMBOLS, DrawingOptions
from .....core.plane.formatting import metres
from .....core.points.register import PointRegister
from .....core.points.typed_lines import read_corners
from .....core.text import listed, quoted, tidy
from ....crs.frames import Crs
from ....jobs import drawing_store, records, review
from ....jobs.access import reading
from ....jobs.drawing_layers import GEOMETRIES, DrawingSetup, drawing_setup, store_styles
from ....jobs.step import Step
from ....jobs.tables import Tables
from ....layers.fields import make_fields
from ....layers.map_style import drawing_style
from ....layers.wkb_shapes import WkbShapes
from ....reports.document import Report
from ....running.algorithm import Results
from ....running.run import Run
from ....running.typed_input import typed_lines
from ....surveying.point_layers import keep_known, read_register
from ....surveying.work_plane import WorkPlane

_OUTPUTS = {"OUTPUT": LINES, "SYMBOLS": SYMBOLS, "SLOPES": SLOPES}
_AT_ONCE = 20_000


@gc_paused()
def draw(run: Run) -> Results:
    """Draw, write the layers and the report, and hand the drawing to the job."""
    if run.job:
        with reading(run.job.path) as tables:
            former = drawing_setup(tables)
        run.job.replace_earlier(["drawing"])
    else:
        former = DrawingSetup(default_table(_language(run)))
    new_lines = _new_lines(run)
    setup = _setup(run, former, new_lines)
    register, crs = _points(run)
    drawing = draw_site(
        register,
        setup.table,
        setup.typed,
        setup.options,
        lambda done: run.log.progress(0.8 * done),
        joins=setup.joins,
    )
    run.findings.extend(drawing.findings)
    if run.job:
        _tell_of_unused_codes(run, run.job, setup)
    if not (drawing.findings or any(drawing.layers.values())):
        run.findings.warn(
            tr("Nothing is drawn, since no point has a code in its note and no line is typed.")
        )
    for output, name in _OUTPUTS.items():
        if run.outputs.wanted(output):
            _write_layer(run, output, name, drawing, crs, setup.options.map_scale)
    if run.job:
        is_rescaled = setup.options.map_scale != former.options.map_scale
        _keep_setup(run.job, replace(setup, joins=tuple(drawing.joins)), register)
        _keep_drawing(run, run.job, drawing, new_lines, setup.options.map_scale, is_rescaled)
    _write_report(run, setup, drawing)
    return {
        "LINE_COUNT": len(drawing.layers[LINES]),
        "SYMBOL_COUNT": len(drawing.layers[SYMBOLS]),
        "SLIP_COUNT": sum(map(len, drawing.slips.found.values())),
    }


def _language(run: Run) -> str:
    rules = run.stated_rules
    return SLOVAK if (not rules.is_czech if rules else language() == SLOVAK) else CZECH


def _new_lines(run: Run) -> list[str]:
    """A step that runs again takes its lines from the job, which knows today's numbers."""
    if run.job and run.job.is_rerun:
        return []
    lines = [line for line in map(tidy, typed_lines(run, "LINES")) if line]
    return [line for line in lines if not line.startswith("#")]


def _setup(run: Run, former: DrawingSetup, new_lines: list[str]) -> DrawingSetup:
    """What the run is not given stays as the job last had it."""
    values, setup = run.values, former
    if values.given("CODES"):
        path = run.inputs.file("CODES")
        table, doubts = read_code_table(path, _language(run))
        run.findings.extend(doubts)
        setup = replace(setup, table=table, table_name=f"{Path(path.name).stem}.csv")
    options = asdict(former.options)
    for name in (name for name in options if values.given(name.upper())):
        is_scale = name == "map_scale"
        options[name] = int(values.number("MAP_SCALE")) if is_scale else values.flag(name.upper())
    earlier = () if values.flag("REPLACE_LINES") else former.typed
    typed = tuple(dict.fromkeys([*earlier, *new_lines]))
    return replace(setup, typed=typed, options=DrawingOptions(**options))


def _points(run: Run) -> tuple[PointRegister, Crs]:
    """The points of a layer join the job, and replace none of its own."""
    job = run.job
    if not run.values.given("INPUT"):
        if job is None:
            raise KrovakError(
                tr("Set {name}, or a JOB that holds the points.", name=label("INPUT"))
            )
        return job.known(), WorkPlane(run, job.crs).crs
    register, plane = read_register(run, "INPUT")
    if job is None:
        return register, plane.crs
    known = job.known()
    new = [same[0] for same in register.by_number() if same[0].number not in known]
    keep_known(run, "INPUT", register.points)
    return known.with_points([*known.points, *new]), plane.crs


def _tell_of_unused_codes(run: Run, job: Step, setup: DrawingSetup) -> None:
    """Warn of the codes of points that were known or measured before, which no note has taken.

    A note that is none of the books' codes is the user's own word, and a point of a typed line has
    been seen to.
    """
    numbering, coded = job.details.numbering, defaultdict(list)
    with reading(job.path) as tables:
        renumberings = records.renumberings_of(tables)
        for book in records.books_of(tables):
            now = NumberChanges(renumberings, numbering, book.step).now
            clause = f"WHERE book = {book.id} AND code != '' AND target != '' ORDER BY fid"
            for _, target, code in tables.select("observations", ("target", "code"), clause):
                coded[numbering.key(now(target))].append(code)
    notes = NoteReader(setup.table, setup.options.glued_marks, setup.options.first_code_only)
    typed = (corner for text in setup.typed for corner in read_corners(text.rpartition(":")[2]))
    seen_to = {numbering.key(corner.number) for corner in typed}
    names: list[str] = []
    features = notes.features
    for row in job.points if coded else ():
        key, note = numbering.key(row.point.number), row.point.note or ""
        codes = coded.get(key, ())
        if key not in seen_to and (note in codes or row.origin == GIVEN):
            unused = (code for code in dict.fromkeys(codes) if features(code) - features(note))
            names += (f"{row.point.number} ({quoted(code, 30)})" for code in unused)
    if names:
        run.findings.warn(
            tr(
                "A point is drawn by its note alone, and the field books have further codes for "
                "these. Add them to the note, or draw their lines by numbers: {names}",
                names=listed(names),
            )
        )


def _write_layer(
    run: Run, output: str, name: str, drawing: SiteDrawing, crs: Crs, scale: int
) -> None:
    style = partial(drawing_style, name, scale)
    sink = run.outputs.new_rows(output, make_fields(FIELDS[name]), GEOMETRIES[name], crs, style)
    rows = drawing.layers[name]
    for start in range(0, len(rows), _AT_ONCE):
        run.log.check_cancelled()
        _, values, shapes = zip(*rows[start : start + _AT_ONCE])
        sink.add(WkbShapes.of(shapes), *zip(*values))


def _keep_setup(job: Step, setup: DrawingSetup, register: PointRegister) -> None:
    job.known_parameters |= {"CODES", "REPLACE_LINES", "DISCARD_EDITS"}
    job.facts.can_run_again = True
    job.own_settings = {name.upper(): value for name, value in asdict(setup.options).items()}
    job.own_settings["LINES"] = "\n".join(setup.typed)
    job.own_settings["JOINED"] = "\n".join(setup.joins)
    job.own_settings[review.NOTES] = review.hash_of_notes(point.note for point in register.points)
    if setup.table_name:
        job.keep_input("CODES", setup.table_name, code_table_text(setup.table).encode())


def _keep_drawing(
    run: Run, job: Step, drawing: SiteDrawing, new_lines: list[str], scale: int, is_rescaled: bool
) -> None:
    """A line that is typed anew comes back, also if the user has deleted its feature."""
    job.use(map(placeless, drawing.used))
    typed_anew = [] if run.values.flag("REPLACE_LINES") else new_lines
    changes_in = partial(
        drawing_store.changes_for,
        new=drawing.layers,
        discards=run.values.flag("DISCARD_EDITS"),
        revived={key for text in typed_anew for key in drawing.typed_keys.get(text, ())},
    )
    with reading(job.path) as tables:
        run.findings.extend(drawing_store.edit_findings(changes_in(tables)))

    def write(tables: Tables) -> None:  # it compares anew, as an edit may have been saved meanwhile
        drawing_store.store_drawing(tables, job.number, drawing.layers, changes_in(tables))
        store_styles(tables, scale, is_rescaled)

    job.write_more = write


def _write_report(run: Run, setup: DrawingSetup, drawing: SiteDrawing) -> None:
    report = Report(run, tr("Drawing from codes"))
    report.note(
        tr(
            "Lines drawn: {lines}. Symbols and heights: {symbols}.",
            lines=len(drawing.lines),
            symbols=len(drawing.layers[SYMBOLS]),
        )
    )
    if report.wanted:
        report.key_values(
            (tr("Code table"), setup.table_name or tr("the default one")),
            (tr("Scale"), f"1 : {setup.options.map_scale}"),
        )
        _describe(report, drawing)
    report.write()


def _describe(report: Report, drawing: SiteDrawing) -> None:
    if drawing.slips.found:
        report.heading(tr("Slips in the codes"))
        report.table((tr("Point"), tr("Code"), tr("Reason")), drawing.slips.rows())
    if drawing.lines:
        report.heading(tr("Lines of the drawing"))
        report.table(
            (tr("Code"), tr("Points"), tr("Offset (m)"), tr("Length (m)")),
            (
                (
                    line.chain.code,
                    line.points,
                    metres(line.offset or None),
                    metres(length_of(line.knots)),
                )
                for line in drawing.lines
            ),
        )
    if counts := Counter(row.values[1] for row in drawing.layers[SYMBOLS]):
        report.heading(tr("Symbols of the drawing"))
        report.table((tr("Code"), tr("Count")), counts.items())
