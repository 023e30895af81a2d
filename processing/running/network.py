"""A download through QGIS's network classes, which know the user's proxy."""

from __future__ import annotations

from qgis.core import QgsBlockingNetworkRequest
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtNetwork import QNetworkRequest

from ...core.errors import KrovakError
from ...core.i18n import tr
from .log import Log


def fetched(log: Log, url: str, largest: int) -> bytes:
    """The error is the bare cause. A reply of over `largest` bytes is given up."""
    request, received = QgsBlockingNetworkRequest(), [0]

    def watch(count: int, _: int) -> None:
        received[0] = max(count, received[0])
        if count > largest:
            request.abort()

    request.downloadProgress.connect(watch, Qt.ConnectionType.DirectConnection)
    outcome = request.get(QNetworkRequest(QUrl(url)), True, log.feedback)
    request.downloadProgress.disconnect()
    log.check_cancelled()
    if received[0] > largest:
        raise KrovakError(tr("the reply is far too long"))
    if outcome != QgsBlockingNetworkRequest.ErrorCode.NoError:
        raise KrovakError(request.errorMessage())
    return bytes(request.reply().content())
