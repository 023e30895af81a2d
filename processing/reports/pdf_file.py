"""The one writer of PDF files. They are PDF 1.7, and marked as PDF/A-2b."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from pathlib import Path

from qgis.PyQt.QtCore import QBuffer, QIODevice, QMarginsF, QSizeF
from qgis.PyQt.QtGui import QPagedPaintDevice, QPageLayout, QPageSize, QPainter, QPdfWriter

from ...core.errors import KrovakError
from ...core.i18n import tr
from ..running.algorithm import NAME
from .pages import DOTS

_PART = re.compile(rb"""(pdfaid:part(?:=["']|>))1""")
_TRAPPED = b' pdf:Trapped="False"'  # Qt 6 writes it, and the XMP of PDF/A has no such item
_CREATOR = b"/Creator (\xfe\xff" + NAME.encode("utf-16-be")


def painted_pdf(
    sizes: Sequence[tuple[float, float]],
    paint: Callable[[QPainter, int], None],
    title: str,
    progress: Callable[[float], None],
) -> bytes:
    """Return a PDF with a page for each width and height in millimetres.

    `paint` gets a painter with `DOTS` to a millimetre, and the page's index. `progress` may raise.
    """
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setPdfVersion(QPagedPaintDevice.PdfVersion.PdfVersion_A1b)
    writer.setResolution(round(DOTS * 25.4))
    # Qt 5 puts the title into its XML as it is, and fills any %1 in it.
    writer.setTitle(" ".join(re.sub(r"[<>&%\x00-\x1f]", " ", title).split()))
    writer.setCreator(NAME)
    writer.setPageLayout(_layout(*sizes[0]))
    painter = QPainter(writer)
    try:
        for at, size in enumerate(sizes):
            progress(at / len(sizes))
            if at:
                writer.setPageLayout(_layout(*size))
                writer.newPage()
            painter.save()
            paint(painter, at)
            painter.restore()
    finally:
        painter.end()
    return _as_part_2(bytes(buffer.data()))


def is_signed(content: bytes) -> bool:
    """Return whether somebody has put an electronic signature into a PDF."""
    return b"/ByteRange" in content


def refuse_signed(path: Path) -> None:
    """Stop a run that would replace a signed PDF at this path."""
    if path.is_file() and is_signed(present_bytes(path)):
        raise KrovakError(
            tr(
                "{path} is signed, and the signature would be lost. Move it away, or choose "
                "another folder.",
                path=path,
            )
        )


def present_bytes(path: Path) -> bytes:
    """Return a file that is already in a folder of papers, or say why it cannot be read."""
    try:
        return path.read_bytes()
    except OSError as error:
        raise KrovakError(
            tr(
                "{path} cannot be read ({cause}). Close it in other programs, or move it away.",
                path=path,
                cause=error.strerror,
            )
        ) from error


def is_as_written(content: bytes) -> bool:
    """Return whether a PDF is from this program, and nobody has signed or amended it since."""
    return _CREATOR in content and content.count(b"%%EOF") == 1 and not is_signed(content)


def _layout(width: float, height: float) -> QPageLayout:
    size = QPageSize(QSizeF(*sorted((width, height))), QPageSize.Unit.Millimeter)
    turns = QPageLayout.Orientation
    return QPageLayout(size, turns.Landscape if width > height else turns.Portrait, QMarginsF())


def _as_part_2(content: bytes) -> bytes:
    """Qt offers only PDF/A-1b, but what it writes meets A-2b too, so only its marks change.

    Each keeps its length, and so the table of the objects' places stays true.
    """
    marked, count = _PART.subn(rb"\g<1>2", content, count=1)
    marked = marked.replace(_TRAPPED, b" " * len(_TRAPPED), 1)
    return b"%PDF-1.7" + marked[8:] if count else content
