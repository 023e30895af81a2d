"""The picture of the GNSS protocol: its first two pages."""

from __future__ import annotations

import subprocess
from pathlib import Path

import processing
from qgis.PyQt.QtGui import QColor, QImage, QPainter

import host

_HEADING = {"LOCALITY": "Letná", "CADASTRAL_AREA": "Holešovice", "NETWORK": "CZEPOS"}


def draw(scratch: Path) -> None:
    report = scratch / "protocol.pdf"
    given = {"INPUT": str(host.ROOT / "examples" / "rover_day.csv"), **_HEADING}
    processing.run("krovak:importgnss", {**given, "OUTPUT": "memory:", "REPORT": str(report)})
    subprocess.run(["pdftoppm", "-png", "-r", "80", "-l", "2", report, scratch / "p"], check=True)
    left, right = (QImage(str(path)) for path in sorted(scratch.glob("p-*.png")))
    both = QImage(2 * left.width() + 6, left.height(), QImage.Format.Format_RGB32)
    both.fill(QColor("#bbb"))
    painter = QPainter(both)
    painter.drawImage(0, 0, left)
    painter.drawImage(left.width() + 6, 0, right)
    painter.end()
    both.save(str(host.ROOT / "docs" / "pictures" / "gnss-protocol.png"))
