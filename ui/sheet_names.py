"""The one click that downloads the SM sheet names, offered wherever a name is missed."""

from __future__ import annotations

from contextlib import ExitStack
from typing import Any

from qgis.PyQt.QtCore import QObject, pyqtSignal, pyqtSlot

from ..core.i18n import tr
from ..processing.running.notices import notices
from .offer import Offer
from .running import Runner
from .wiring import connect


def download_label() -> str:
    """Return the text of the button, which is the same in the bar, the panel and the locator."""
    return tr("Download the SM sheet names")


class SheetNames(QObject):
    """Offers the download when a run misses a name, and emits `downloaded` once it has it."""

    downloaded = pyqtSignal()

    def __init__(self, iface: Any, runner: Runner, installed: ExitStack) -> None:
        super().__init__()
        self.offer = Offer(iface.messageBar())
        self._runner = runner
        connect(installed, notices.name_missed, self._offer_download)
        installed.callback(self.offer.dismiss)

    def download(self) -> None:
        """Start “Import SM sheet names” in the background, for both countries."""
        self.offer.dismiss()
        self._runner.run("importsheetnames", self.downloaded.emit)

    @pyqtSlot()
    def _offer_download(self) -> None:
        if not self.offer.is_shown:
            message = tr(
                "Some SM sheet names are not known. Download them, and run the tool again."
            )
            self.offer.show(message, {download_label(): self.download})
