"""The one click that downloads the SM sheet names, offered wherever a name is missed."""

from __future__ import annotations

from contextlib import ExitStack
from typing import Any

from qgis.PyQt.QtCore import QObject, pyqtSignal, pyqtSlot

from ..core.i18n import tr
from ..processing.surveying.sheet_catalogue import notices
from .offer import is_shown, offer
from .running import Runner
from .wiring import connect


def download_label() -> str:
    return tr("Download the SM sheet names")


class SheetNames(QObject):
    downloaded = pyqtSignal()

    def __init__(self, iface: Any, runner: Runner, installed: ExitStack) -> None:
        super().__init__()
        self._bar, self._runner = iface.messageBar(), runner
        self.item: Any = None
        connect(installed, notices.name_missed, self._offer)
        installed.callback(self._dismiss)

    def download(self) -> None:
        self._dismiss()
        self._runner.run("importsheetnames", self.downloaded.emit)

    @pyqtSlot()
    def _offer(self) -> None:
        if not is_shown(self.item):
            message = tr(
                "Some SM sheet names are not known. Download them, and run the tool again."
            )
            self.item = offer(self._bar, message, {download_label(): self.download})

    def _dismiss(self) -> None:
        if is_shown(self.item):
            self._bar.popWidget(self.item)
        self.item = None
