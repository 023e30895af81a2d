"""The firm's and the verifier's details, which QGIS's settings keep from one plan to the next."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.core import QgsSettings

from ...core.cadastre.papers.details import details_from_stored, stored_details

SETTING = "krovak_toolbox/paper_details"


def remembered_details() -> dict[str, str] | None:
    """Return the details by their keys, or None if what is stored cannot be read."""
    return details_from_stored(QgsSettings().value(SETTING, "", str))


def remember_details(values: Mapping[str, str]) -> None:
    """Store those of these details that hold for every plan, in place of the former ones."""
    QgsSettings().setValue(SETTING, stored_details(values))
