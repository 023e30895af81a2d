"""Measures that the user types into the dialog, or keeps in a text file."""

from __future__ import annotations

import re
from itertools import takewhile

from ..core.errors import KrovakError
from ..core.formats.decoding import ENCODINGS, TextFile, open_text
from ..core.formats.typed_rows import Row, typed_rows
from ..core.i18n import tr
from ..core.text import listed
from . import parameters as p
from .job import Job, both_set


def encoding_parameter() -> p.Definition:
    return p.guessed(
        "ENCODING", tr("Encoding"), tr("Set it if accented letters come out wrong."), ENCODINGS
    )


def opened(job: Job, name: str) -> TextFile:
    """The text file that a parameter names."""
    text = open_text(job.file(name), job.override("ENCODING"))
    if text.doubt:
        job.warn(text.doubt)
    return text


def rows_parameters(name: str, label: str, help: str) -> list[p.Definition]:
    return [
        p.text(name, label, help, optional=True, lines=True),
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


def typed_lines(job: Job, name: str) -> list[str]:
    return re.split(
        r"\r\n|[\r\n]", job.algorithm.parameterAsString(job.parameters, name, job.context)
    )


def rows_of(job: Job, name: str, all_have_digits: bool = True) -> list[Row]:
    """Where every row must have digits, the first lines without any are titles."""
    from_file = f"{name}_FILE"
    if job.given(name) and job.given(from_file):
        raise both_set(name, from_file)
    if job.given(from_file):
        rows = typed_rows(opened(job, from_file).lines(), job.file(from_file).name)
    else:
        rows = typed_rows(typed_lines(job, name), name)
    titles = list(takewhile(lambda row: not re.search(r"\d", row.text), rows))
    if all_have_digits and 0 < len(titles) < len(rows):
        rows, lines = rows[len(titles) :], listed([str(row.line) for row in titles])
        job.info(tr("Lines taken as a title or a header: {lines}", lines=lines))
    if not rows:
        raise KrovakError(tr("{name} is empty. Type its lines, or choose a file.", name=name))
    return rows
