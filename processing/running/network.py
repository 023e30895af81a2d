"""A download through QGIS's network manager, which knows the user's proxy.

QgsBlockingNetworkRequest is avoided: its `abort` can leave `get` waiting for ever.
"""

from __future__ import annotations

from qgis.core import QgsNetworkAccessManager
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEventLoop, QTimer, QUrl
from qgis.PyQt.QtNetwork import QNetworkReply, QNetworkRequest

from ...core.errors import KrovakError
from ...core.i18n import tr
from .log import Log

_MILLISECONDS_BETWEEN_LOOKS = 50


def download(log: Log, url: str, most_bytes: int) -> bytes:
    """Return the content at `url`, following redirects and bypassing the cache.

    It ends at once when the user cancels, or when the reply grows over `most_bytes`. The message
    of its error is the bare cause, for the caller to put into a sentence.
    """
    log.check_cancelled()
    reply = QgsNetworkAccessManager.instance().get(_request(url))
    try:
        content = _receive(reply, log, most_bytes)
        if reply.error() != QNetworkReply.NetworkError.NoError:
            raise KrovakError(reply.errorString())
        return content
    finally:
        reply.abort()
        # PyQt hears of the deletion later, on the main thread, and would then take the next reply
        # at this address for the deleted one.
        reply.disconnect()
        sip.delete(reply)  # a worker thread has no event loop that would do it later


def _request(url: str) -> QNetworkRequest:
    request, attribute = QNetworkRequest(QUrl(url)), QNetworkRequest.Attribute
    request.setAttribute(
        attribute.RedirectPolicyAttribute, QNetworkRequest.RedirectPolicy.NoLessSafeRedirectPolicy
    )
    request.setAttribute(
        attribute.CacheLoadControlAttribute, QNetworkRequest.CacheLoadControl.AlwaysNetwork
    )
    request.setAttribute(attribute.CacheSaveControlAttribute, False)
    return request


def _receive(reply: QNetworkReply, log: Log, most_bytes: int) -> bytes:
    """The timer ends each wait, so that no lost signal can make it endless."""
    loop, timer, content = QEventLoop(), QTimer(), bytearray()
    for signal in (reply.finished, reply.readyRead, timer.timeout):
        signal.connect(loop.quit)
    timer.start(_MILLISECONDS_BETWEEN_LOOKS)
    while True:
        is_finished = reply.isFinished()
        if reply.bytesAvailable():
            content += bytes(reply.readAll())
        log.check_cancelled()
        if len(content) > most_bytes:
            raise KrovakError(tr("the reply is far too long"))
        if is_finished:
            return bytes(content)
        loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
