"""Tells the desktop what a run has done. Any thread may emit it."""

from __future__ import annotations

from qgis.PyQt.QtCore import QObject, pyqtSignal


class _Notices(QObject):
    job_changed = pyqtSignal(object)  # its path
    reported = pyqtSignal(object)  # a document
    name_missed = pyqtSignal()  # of an SM block, so that the download can be offered


notices = _Notices()
