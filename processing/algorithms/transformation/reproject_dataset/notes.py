"""What is said of projects and styles, which are copied but may speak of the old CRS."""

from __future__ import annotations

import re

from .....core.i18n import tr

_IN_MAP_UNITS = r'(?i)unit"? ?(?:type="QString" )?(?:v|value)?="MapUnit"|value="MapUnit"'
_PLACED = r'name="(?:PositionX|PositionPoint)"|<(?:srs|crs|extent)>.*?<(?:authid>\w|xmin>)'


def project_note() -> str:
    """Return the warning that QGIS believes a project's CRS of a layer, and not the file's."""
    return tr(
        "A QGIS project or layer definition keeps the old CRS and path of each layer, and would "
        "draw the new data in the wrong place. Add the layers anew, or set their CRS in it."
    )


def style_note(style: str, changes_unit: bool) -> str:
    """Return why a QGIS style or its metadata do not fit the new CRS, or an empty text."""
    if changes_unit and re.search(_IN_MAP_UNITS, style):
        return tr("A style has sizes in map units, and the unit has changed. Set them anew.")
    if re.search(_PLACED, style, re.DOTALL):
        return tr(
            "A style or its metadata hold the old CRS, an extent or the positions of labels. "
            "Those were not changed."
        )
    return ""
