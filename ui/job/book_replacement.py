"""Decides whether a dropped book corrects one of the job's books, or is another day's."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QWidget
from qgis.utils import OverrideCursor

from ...core.errors import KrovakError
from ...core.formats.fieldbooks import read_book
from ...core.formats.text.decoding import open_text
from ...core.i18n import tr
from ...core.job.readings import digest_of
from ...processing.jobs import records
from ...processing.jobs.access import reading
from ...processing.surveying.spreadsheets import LARGEST_GLANCED, first_lines, is_spreadsheet
from .drop_questions import answer_in, question_box


def book_to_replace(job: Path, file: Path, parent: QWidget) -> str:
    """Return the name of the book that the file replaces, or nothing.

    A book with the same readings is replaced at once. For one of the same name, the user is asked.
    """
    books = []
    digest = ""
    with suppress(KrovakError, OSError):  # the run tells it
        with reading(job) as tables:
            books = records.books_of(tables)
        digest = _digest_of_file(file) if books else ""
    if same := [book.name for book in books if book.digest == digest]:
        return same[0]
    is_taken = any(book.name == file.name for book in books)
    return file.name if is_taken and _is_a_correction(file.name, parent) else ""


def _digest_of_file(file: Path) -> str:
    """Read the whole book, as the run will. One too large for the window to wait has no digest."""
    if file.stat().st_size > LARGEST_GLANCED:
        return ""
    with OverrideCursor(Qt.CursorShape.WaitCursor):
        lines = first_lines(file) if is_spreadsheet(file) else open_text(file).lines()
        return digest_of(read_book(file.name, lines))


def _is_a_correction(name: str, parent: QWidget) -> bool:
    question = tr("The job has a field book named {name}. Does this one replace it?", name=name)
    return bool(
        answer_in(question_box(parent, question), {tr("Replace it"): True}, tr("Keep both"))
    )
