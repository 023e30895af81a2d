"""Tells the desktop what a run has done. Any thread may emit it."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

from qgis.PyQt.QtCore import QObject, pyqtSignal


class ConvertedDataset(NamedTuple):
    """A reprojected file or folder, the main files in it, and a text that names their CRS."""

    path: Path
    files: list[Path]
    crs: str


class _Notices(QObject):
    job_changed = pyqtSignal(object)  # its path
    reported = pyqtSignal(object)  # a document
    dataset_converted = pyqtSignal(object)  # a ConvertedDataset
    name_missed = pyqtSignal()  # of an SM block, so that the download can be offered


notices = _Notices()
