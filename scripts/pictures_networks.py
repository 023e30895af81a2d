"""The manual's picture of an adjusted network."""

from __future__ import annotations

from pathlib import Path

import processing

import host
from drawing import render


def draw(scratch: Path) -> None:
    examples, outputs = host.ROOT / "examples", ("OUTPUT", "KNOWN", "ELLIPSES", "RESIDUALS")
    control = {"INPUT": str(examples / "control.txt"), "OUTPUT": "memory:"}
    given = {
        "FIELD_BOOK": str(examples / "network.zap"),
        "CONTROL": processing.run("krovak:importpoints", control)["OUTPUT"],
        "ENLARGEMENT": 3000,
    }
    results = processing.run("krovak:adjustnetwork", given | dict.fromkeys(outputs, "memory:"))
    layers, path = (
        [results[name] for name in outputs],
        host.ROOT / "docs" / "pictures" / "network.png",
    )
    render(layers, path, results["ELLIPSES"].extent(), (960, 560), 1.06)
