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


def is_shown(item: Any) -> bool:
    return isinstance(item, sip.simplewrapper) and not sip.isdeleted(item)


def offer(bar: Any, message: str, buttons: dict[str, Callable[[], None]]) -> Any:
    item = bar.createMessage(NAME, escape(message))
    for label, action in buttons.items():
        button = QPushButton(label)
        # Later, since the action takes the button itself away.
        button.clicked.connect(lambda _=False, action=action: QTimer.singleShot(0, action))
        item.layout().addWidget(button)
    bar.pushWidget(item, Qgis.MessageLevel.Warning, 0)
    return item
