"""Writes a catalogue of the technical map's types into core/dtm, from each ZIP of JVF's schemas.

python3 scripts/dtm_catalogue.py JVF_DTM_143_XSD.zip
"""

from __future__ import annotations

import json
import sys
from pathlib import Path
from typing import Any

import host

host.import_package()

from krovak_toolbox.core.dtm.catalogue import catalogue_path  # noqa: E402
from krovak_toolbox.core.formats.jvf.schemas import read_facts  # noqa: E402


def as_text(facts: dict[str, Any]) -> str:
    """Return JSON with a line for each row, so that a new version gives a legible difference."""
    blocks = [f'"version":{json.dumps(facts["version"])}']
    for key in ("types", "layouts", "slots", "attributes"):
        rows = (json.dumps(row, ensure_ascii=False, separators=(",", ":")) for row in facts[key])
        blocks.append(f'"{key}":[\n' + ",\n".join(rows) + "\n]")
    return "{\n" + ",\n".join(blocks) + "\n}\n"


if __name__ == "__main__":
    for name in sys.argv[1:]:
        read = read_facts(Path(name))
        catalogue_path(read["version"]).write_bytes(as_text(read).encode())
        print(f"{read['version']}: {len(read['types'])} types")
