"""The example's geometric plan, over its cadastral map."""

from __future__ import annotations

from pathlib import Path

import host
from drawing import render


def draw(scratch: Path) -> None:
    import processing

    examples, names = host.ROOT / "examples", ("PARCELS", "BUILDINGS", "POINTS", "LINES", "SOILS")
    wanted = dict.fromkeys(names, "TEMPORARY_OUTPUT")
    old = processing.run("krovak:importvfk", {"INPUT": str(examples / "cadastre.vfk"), **wanted})
    given = {"PARCELS": old["PARCELS"], "SOILS": old["SOILS"], "CONTROL": old["POINTS"]}
    given.update(LINES=str(examples / "new_boundaries.geojson"), RECORD="57-12/2026")
    wanted = dict.fromkeys(("OUTPUT", "PARTS", "POINTS"), "TEMPORARY_OUTPUT")
    new = processing.run("krovak:geometricplan", {**given, **wanted})
    old["POINTS"].setLabelsEnabled(False)
    layers = [new[name] for name in reversed(wanted)] + [old[name] for name in reversed(names)]
    render(
        layers,
        host.ROOT / "docs" / "pictures" / "cadastre.png",
        old["PARCELS"].extent(),
        (860, 760),
        1.1,
    )
