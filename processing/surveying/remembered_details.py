"""The firm's and the verifier's details, which QGIS's settings keep from one plan to the next."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.core import QgsSettings

from ...core.cadastre.papers.details import details_from_stored, read_details, stored_details
from ...core.i18n import label, tr
from ..running.run import Run
from ..running.typed_input import typed_lines

SETTING = "krovak_toolbox/paper_details"


def remembered_details() -> dict[str, str] | None:
    """Return the details by their keys, or None if what is stored cannot be read."""
    return details_from_stored(QgsSettings().value(SETTING, "", str))


def stated_details(run: Run) -> dict[str, str]:
    """Return the details of a run's DETAILS, and the remembered ones where it gives none."""
    typed = read_details(typed_lines(run, "DETAILS"), label("DETAILS"))
    remembered = remembered_details()
    if remembered is None:
        run.log.warn(
            tr("The remembered details of the firm cannot be read. Type them again for the papers.")
        )
    return (remembered or {}) | typed


def submission_defaults() -> dict[str, str]:
    """Return what the remembered details say for the technical map, by its parameters' names."""
    details = remembered_details() or {}
    keys = {"SURVEYOR": "surveyor", "ORGANISATION": "firm", "AZI": "verifier_number"}
    return {name: details[key] for name, key in keys.items() if details.get(key)}


def remember_details(values: Mapping[str, str]) -> None:
    """Store those of these details that hold for every plan, in place of the former ones."""
    QgsSettings().setValue(SETTING, stored_details(values))
