"""What the small methods share: known points, typed lines of measures, and a protocol."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from .....core.errors import KrovakError, many_errors
from .....core.formats.text.typed_rows import TypedRow
from .....core.i18n import decimal, tr, with_mark
from .....core.plane.places import Point
from ....running import parameters as p
from ....running import routing
from ....running.algorithm import Algorithm, Results
from ....running.run import Run
from ....running.typed_input import rows_of, rows_parameters
from ....surveying.chosen_rules import rule_parameters
from ....surveying.in_job import job_parameters
from ....surveying.point_layers import known_points, read_known
from ....surveying.work_plane import scale_parameter
from ..protocol import SurveyProtocol, result_definitions


class Worksheet:
    """The known and the new points of one run. A new point serves the lines below it."""

    def __init__(
        self,
        run: Run,
        title: str,
        has_measures: bool,
        numbers_of: Callable[[TypedRow], Sequence[str]],
    ) -> None:
        self.run, self.protocol = run, SurveyProtocol(run, title)
        self.rows = rows_of(run, "MEASURES", has_measures)
        if run.job:
            lines = (map(run.numbering.key, numbers_of(row)) for row in self.rows)
            run.job.replace_earlier(map(" ".join, lines))
        self.control, self.plane = read_known(run, "CONTROL")
        self.given: dict[str, Point] = {}
        self.new: dict[str, Point] = {}
        self.scales: dict[str, None] = {}

    def knows(self, number: str) -> bool:
        """Return whether the number is that of a known point, or of a new one from an earlier
        line."""
        return number in self.control or self.control.key(number) in self.new

    def point(self, number: str) -> Point:
        """Return the point of that number. A known one is noted as used."""
        key = self.control.key(number)
        return self.new.get(key) or self.given.setdefault(key, self.control[number])

    def scale(self, *near: Point) -> float:
        """Return the scale factor near these points, and note it for the protocol."""
        scale = self.plane.scale(near)
        self.scales[decimal(scale, ".8f")] = None
        return scale

    def add(self, point: Point, *sighted_from: Point) -> None:
        """Take a new point. A number of the job may come again, unless these lines have used it."""
        key = self.control.key(point.number)
        may_repeat = self.run.job and not self.run.values.given("CONTROL")
        is_taken = key in self.new or key in self.given if may_repeat else self.knows(point.number)
        if is_taken or not point.number:
            raise KrovakError(
                tr(
                    "The number “{number}” is taken or empty. Give the new point another.",
                    number=point.number,
                )
            )
        self.new[key] = point
        self.protocol.sights += [(station, point, False) for station in sighted_from]

    def as_typed(self, row: TypedRow) -> str:
        """Return a line for the protocol, with the language's decimal mark."""
        return "  ".join(
            cell if self.knows(cell) else with_mark(cell.replace(",", ".")) for cell in row.cells
        )

    @contextmanager
    def on(self, row: TypedRow) -> Iterator[None]:
        """Make an error in the block name this line."""
        try:
            yield
        except KrovakError as fault:
            raise (
                fault if str(fault).startswith(row.origin + ",") else row.error(str(fault))
            ) from None


class RowMethod(Algorithm):
    """An algorithm that computes from typed lines. A subclass has `about`, `shape`, and either
    `solve_row` or `solve`."""

    uses_scale = False
    has_measures = True  # on every line, so that one without a digit is a title

    def shape(self) -> str:
        """Return the words that say what a line of measures holds."""
        raise NotImplementedError

    def numbers_of(self, row: TypedRow) -> Sequence[str]:
        """Return the cells that are point numbers. Lines with the same ones are the same work."""
        return row.cells

    def options(self) -> Sequence[p.Definition]:
        """Return the parameters that only this method has."""
        return ()

    def solve_row(self, sheet: Worksheet, row: TypedRow) -> None:
        """Compute one line, and add its point and its checks to the sheet."""
        raise NotImplementedError

    def solve(self, sheet: Worksheet) -> None:
        """Compute every line. The faults of all lines are gathered into one error."""
        faults = []
        for row in sheet.run.log.each(sheet.rows, len(sheet.rows)):
            try:
                with sheet.on(row):
                    self.solve_row(sheet, row)
            except KrovakError as fault:
                faults.append(str(fault))
        if faults:
            raise many_errors(faults)

    def definitions(self) -> list[Any]:
        return [
            *job_parameters(),
            *known_points(),
            *rows_parameters(
                "MEASURES", tr("Measures"), tr("Each line: {shape}.", shape=self.shape())
            ),
            *self.options(),
            *([scale_parameter()] if self.uses_scale else []),
            *p.advanced(*rule_parameters()),
            *routing.route_parameters(),
            *result_definitions(),
        ]

    def compute(self, run: Run) -> Results:
        sheet = Worksheet(run, self.about().title, self.has_measures, self.numbers_of)
        self.solve(sheet)
        protocol, given = sheet.protocol, list(sheet.given.values())
        protocol.key_values(
            (tr("Coordinate system"), sheet.plane.title),
            (tr("Scale factor"), "; ".join(list(sheet.scales)[:5])),
        )
        protocol.points(tr("Given points"), given)
        protocol.heading(tr("Measures"))
        protocol.table(
            (tr("Row"), self.shape()), ((row.line, sheet.as_typed(row)) for row in sheet.rows)
        )
        return protocol.conclude(sheet.plane, given, list(sheet.new.values()))
