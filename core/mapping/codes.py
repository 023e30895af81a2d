"""The code table: what each word in a point's note stands for."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from ..errors import KrovakError
from ..i18n import tr
from ..text import fold, quoted
from .legend import COLOURS

POINT, LINE = "point", "line"
BEGIN, END, CLOSE, ARC, CURVE, STRAIGHT = "begin", "end", "close", "arc", "curve", "straight"
CIRCLE, RECTANGLE, JOIN, PARALLEL = "circle", "rectangle", "join", "parallel"
ACTIONS = (BEGIN, END, CLOSE, ARC, CURVE, STRAIGHT, CIRCLE, RECTANGLE, JOIN, PARALLEL)
GROUND, EDGE, NO_TERRAIN = "ground", "edge", "no"
HEIGHT_LABEL, REMARK_LABEL = "height", "remark"
DTM_COLUMN = "dtm"  # among the `extra` ones: the type in the Czech technical map


@dataclass(frozen=True, eq=False)
class CodeRow:
    """One row of the table: a kind of feature or an action, with the words that mean it.

    `kind` is `POINT`, `LINE` or one of the `ACTIONS`. `symbol` is a number of the legend, `colour`
    is `#rrggbb`, and `terrain` is `GROUND`, `EDGE` or `NO_TERRAIN`. `extra` has the cells of the
    columns that are not ours, by their titles.
    """

    codes: tuple[str, ...]
    kind: str
    symbol: str = ""
    layer: str = ""
    colour: str = COLOURS["black"]
    terrain: str = GROUND
    label: str = ""
    extra: Mapping[str, str] = field(default_factory=dict)

    @property
    def name(self) -> str:
        """The first of its codes, by which the layers call the feature."""
        return self.codes[0]


class CodeTable:
    """Finds rows by their words. A table in which a word has two meanings is refused.

    A symbol's number is a code too, of the first row that has it.
    """

    def __init__(self, rows: Iterable[CodeRow]) -> None:
        self.rows = tuple(rows)
        self.features = [row for row in self.rows if row.kind in (POINT, LINE)]
        meanings: dict[str, CodeRow] = {}
        for row, code in [(each, word) for each in self.rows for word in each.codes]:
            if (other := meanings.setdefault(code_key(code), row)) is not row:
                raise KrovakError(
                    tr(
                        "The code “{code}” has two meanings, in the rows of “{first}” and "
                        "“{second}”. Delete it from one of them.",
                        code=quoted(code),
                        first=quoted(other.name),
                        second=quoted(row.name),
                    )
                )
        self.marks = {key.upper(): row.kind for key, row in meanings.items() if row.kind in ACTIONS}
        by_symbol = {row.symbol: row for row in reversed(self.features) if row.symbol[:1].isdigit()}
        by_word = {key: row for key, row in meanings.items() if row.kind not in ACTIONS}
        self.by_key = by_symbol | by_word

    def feature(self, code: str) -> CodeRow | None:
        """Return the row of a point's or a line's code, in any case and with or without accents."""
        return self.by_key.get(code_key(code))


def code_key(code: str) -> str:
    """Return a code as it is compared: in lower case, without accents, and with `_` for a space."""
    return fold(code).replace(" ", "_")
