"""What the dialog of krovak:exportdtm opens with."""

from __future__ import annotations

from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsProject

from ..processing.jobs.job_layers import place_of

_OF_ANY_MAP = ("SURVEYOR", "ORGANISATION", "AZI", "SCHEMA", "CODES")


def with_open_map(recalled: dict[str, Any], active: QgsMapLayer | None) -> dict[str, Any]:
    """Return the `recalled` values for the technical map that is open, and an unused folder.

    Of several maps, it is that of the `active` layer, or else the user must choose. The name, the
    dates and the state of another map's submission are not carried over.
    """
    layers = QgsProject.instance().mapLayers().values()
    places = [(place, layer) for layer in layers if (place := place_of(layer))]
    maps = {
        path
        for (path, table), layer in places
        if table == "lines" and layer.fields().lookupField("dtm_id") >= 0
    }
    # It is not needed as QGIS starts.
    from ..processing.surveying.remembered_details import submission_defaults

    values = submission_defaults() | {
        name: value for name, value in recalled.items() if value != ""
    }
    maps = maps & {path for (path, _), layer in places if layer is active} or maps
    if maps and maps != {Path(values.get("INPUT", ""))}:
        values = {name: value for name, value in values.items() if name in _OF_ANY_MAP}
        if len(maps) == 1:
            values["INPUT"] = str(maps.pop())
    if "INPUT" in values:
        path = Path(values["INPUT"])
        folders = (path.with_name(f"{path.stem}_GAD{number}") for number in count(1))
        folder = next(folder for folder in folders if not folder.exists())
        values["OUTPUT"] = str(folder / f"{path.stem}.jvf.xml")
        values["PAPERS"] = str(folder)
    return values
