"""One message in the bar, with buttons."""

from __future__ import annotations

from collections.abc import Callable
from html import escape
from typing import Any

from qgis.core import Qgis
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QPushButton

from ..processing.running.algorithm import NAME


class Offer:
    """A message in the bar that stays until the user or the plugin closes it."""

    def __init__(self, bar: Any) -> None:
        self._bar = bar
        self.item: Any = None

    @property
    def is_shown(self) -> bool:
        """Whether the message is still in the bar."""
        return isinstance(self.item, sip.simplewrapper) and not sip.isdeleted(self.item)

    def show(
        self,
        message: str,
        buttons: dict[str, Callable[[], None]],
        level: Any = Qgis.MessageLevel.Warning,
    ) -> None:
        """Replace the last message by this one. `buttons` maps each label to its action."""
        self.dismiss()
        item = self._bar.createMessage(NAME, escape(message))
        for label, action in buttons.items():
            button = QPushButton(label)
            # Later, since the action takes the button itself away.
            button.clicked.connect(lambda _=False, action=action: QTimer.singleShot(0, action))
            item.layout().addWidget(button)
        self._bar.pushWidget(item, level, 0)
        self.item = item

    def dismiss(self) -> None:
        """Take the message out of the bar, if the user has not closed it already."""
        if self.is_shown:
            self._bar.popWidget(self.item)
        self.item = None
