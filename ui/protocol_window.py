"""The window in which a protocol opens by itself."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QImage, QPainter, QPalette, QTextDocument, QTextOption
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)
from qgis.utils import OverrideCursor

from ..core.documents import Block, Document, Figure, Paragraph, Table
from ..core.files import write_atomically
from ..core.i18n import tr
from ..processing.reports import svg
from ..processing.reports.as_html import as_html
from ..processing.reports.document import footer, rendered

MOST_ROWS_IN_WINDOW = 200  # Qt takes seconds over a longer table
_FIGURE_WIDTH = 680


class ProtocolWindow(QDialog):
    """Shows a protocol without taking the focus, and saves it as a PDF.

    `complain` gets the message when saving fails.
    """

    def __init__(self, parent: QWidget, complain: Callable[[str], None]) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_ShowWithoutActivating)
        self.browser = QTextBrowser()
        self._complain = complain
        paper = self.browser.palette()
        paper.setColor(QPalette.ColorRole.Base, Qt.GlobalColor.white)
        paper.setColor(QPalette.ColorRole.Text, Qt.GlobalColor.black)
        self.browser.setPalette(paper)
        self.browser.setWordWrapMode(QTextOption.WrapMode.WordWrap)
        self.document = Document("")
        self._save_whole: Callable[[str], None] | None = None
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        self.save = buttons.addButton(tr("Save as PDF…"), QDialogButtonBox.ButtonRole.ActionRole)
        self.save.clicked.connect(self._save)
        buttons.rejected.connect(self.close)
        layout = QVBoxLayout(self)
        layout.addWidget(self.browser)
        layout.addWidget(buttons)
        self.resize(820, 640)

    @property
    def shows_a_job(self) -> bool:
        """Whether it is open with a job's protocol, and not with that of a single run."""
        return self.isVisible() and self._save_whole is not None

    def present(self, document: Document, save_job: Callable[[str], None] | None = None) -> None:
        """Open the window with a protocol, whose long tables are cut short.

        A job's protocol is shown at its last step, and `save_job` saves it whole from the job
        itself.
        """
        self.setWindowTitle(tr("Protocol"))
        self.document, self._save_whole = document, save_job
        images = list[QImage]()

        def drawing(figure: Figure) -> str:
            images.append(_image(figure))
            return f'<p><img src="figure-{len(images)}" width="{_FIGURE_WIDTH}"></p>'

        shortened = replace(document, blocks=list(_shortened(document)))
        html = as_html(shortened, footer(document), drawing)
        text = self.browser.document()
        text.clear()
        for number, image in enumerate(images, 1):
            text.addResource(
                QTextDocument.ResourceType.ImageResource, QUrl(f"figure-{number}"), image
            )
        text.setHtml(html)
        if not self.isVisible():
            self.move(self.parentWidget().mapToGlobal(self.parentWidget().rect().topLeft()))
            self.show()
        self.browser.scrollToAnchor(f"chapter-{document.latest_chapter}")

    def _save(self) -> None:
        path, _ = QFileDialog.getSaveFileName(self, tr("Protocol"), "", "PDF (*.pdf)")
        if path and Path(path).suffix.lower() != ".pdf":
            path += ".pdf"
            if Path(path).exists():  # the dialog has not asked about this one
                self._complain(tr("{path} exists. Choose another file name.", path=path))
                return
        if path and self._save_whole:
            self._save_whole(path)
        elif path:
            try:
                with OverrideCursor(Qt.CursorShape.WaitCursor):
                    write_atomically(Path(path), rendered(self.document, ".pdf"))
            except OSError as error:
                self._complain(
                    tr("{path} could not be written: {cause}.", path=path, cause=error.strerror)
                )


def _shortened(document: Document) -> Iterator[Block]:
    for block in document.blocks:
        if isinstance(block, Table) and len(block.rows) > MOST_ROWS_IN_WINDOW:
            yield replace(block, rows=block.rows[:MOST_ROWS_IN_WINDOW])
            yield Paragraph(tr("The table goes on in the PDF."))
        else:
            yield block


def _image(figure: Figure) -> QImage:
    width, height = svg.size_of(figure.svg)
    size = 2 * _FIGURE_WIDTH, min(round(2 * _FIGURE_WIDTH * height / width), 4000)
    image = QImage(*size, QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    painter = QPainter(image)
    svg.renderer(figure.svg).render(painter)
    painter.end()
    return image
