"""Measures that the user types into the dialog, or keeps in a text file."""

from __future__ import annotations

import re
from itertools import takewhile

from ...core.errors import KrovakError
from ...core.formats.text.decoding import ENCODINGS, TextFile, open_text
from ...core.formats.text.typed_rows import TypedRow, typed_rows
from ...core.i18n import label, tr
from ...core.text import listed
from . import parameters as p
from .run import Run
from .values import both_set


def encoding_parameter() -> p.Definition:
    """Return ENCODING, which overrules the encoding that a file's content suggests."""
    return p.guessed(
        "ENCODING", tr("Encoding"), tr("Set it if accented letters come out wrong."), ENCODINGS
    )


def opened(run: Run, name: str) -> TextFile:
    """Open the text file that a parameter names, and warn if its encoding is in doubt."""
    text = open_text(run.inputs.file(name), run.values.override("ENCODING"))
    if text.doubt:
        run.log.warn(text.doubt)
    return text


def rows_parameters(name: str, title: str, help: str) -> list[p.Definition]:
    """Return a parameter for typed lines, and the advanced ones for the same from a file."""
    return [
        p.text(name, title, help, optional=True, lines=True),
        *p.advanced(
            p.file(
                f"{name}_FILE",
                tr("The same from a text file"),
                tr("In place of the typed lines."),
                True,
            ),
            encoding_parameter(),
        ),
    ]


def typed_lines(run: Run, name: str) -> list[str]:
    """Return the lines of a text parameter, blank ones too, so that their numbers hold."""
    return re.split(r"\r\n|[\r\n]", run.values.typed(name))


def rows_of(run: Run, name: str, all_have_digits: bool = True) -> list[TypedRow]:
    """Return the rows that were typed or are in the file. Refuse both, and neither.

    Where every row must have digits, the first lines without any are titles.
    """
    from_file = f"{name}_FILE"
    if run.values.given(name) and run.values.given(from_file):
        raise both_set(name, from_file)
    if run.values.given(from_file):
        rows = typed_rows(opened(run, from_file).lines(), run.inputs.file(from_file).name)
    else:
        rows = typed_rows(typed_lines(run, name), label(name))
    titles = list(takewhile(lambda row: not re.search(r"\d", row.text), rows))
    if all_have_digits and 0 < len(titles) < len(rows):
        rows = rows[len(titles) :]
        lines = listed([str(row.line) for row in titles])
        run.log.info(tr("Lines taken as a title or a header: {lines}", lines=lines))
    if not rows:
        raise KrovakError(
            tr("{name} is empty. Type its lines, or choose a file.", name=label(name))
        )
    return rows
