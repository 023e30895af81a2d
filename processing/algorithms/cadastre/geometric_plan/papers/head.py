"""Gathers what the papers are headed with, from the run, the settings, the job and the export."""

from __future__ import annotations

import re
from datetime import date

from ......core.cadastre.papers.details import (
    PaperDetails,
    area_name,
    detail_titles,
    details_in_export,
)
from ......core.cadastre.papers.pieces import PaperHead
from ......core.cadastre.parcels import Parcel
from ......core.formats.cadastre.vfk.rows import Export
from ......core.i18n import label, tr
from ......core.points.numbers import Numbering
from ......core.text import listed
from .....running.run import Run
from .....surveying.remembered_details import stated_details

_EXPECTED = ("firm", "address", "surveyor", "verifier", "verifier_number", "office", "workplace")
_EXPECTED_PLACES = ("district", "municipality", "cadastral_area", "sheet")


def read_head(
    run: Run, numbering: Numbering, parcels: list[Parcel], export: Export | None, purpose: str
) -> PaperHead:
    """Return the head for a change of these parcels.

    `DETAILS` go before what QGIS remembers, and that goes before the export and the job.
    """
    stated = stated_details(run)
    found = {"cadastral_area": next(filter(None, (p.cadastre_name for p in parcels)), "")}
    if run.job:
        name = area_name(run.job.details.cadastral_area)
        found = {"cadastral_area": found["cadastral_area"] or name}
        found["surveyor"] = run.job.details.author
    if export:
        found |= details_in_export(export.rows, numbering.area, (p.id for p in parcels))
    if run.values.has("MAP_SHEET") and run.values.text("MAP_SHEET"):
        found["sheet"] = run.values.text("MAP_SHEET")
    details = PaperDetails(**{**found, **stated})
    if strange := sorted(details.sheets_of_parcels.keys() - {p.number for p in parcels}):
        run.log.warn(
            tr(
                "DETAILS give title sheets to parcels that the plan does not touch: {numbers}",
                numbers=listed(strange),
            )
        )
    number = run.values.text("RECORD")
    year = re.search(r"/ ?([0-9]{4})\b", number) or re.search("([0-9]{4})", details.verified_on)
    return PaperHead(
        details,
        number,
        numbering.record,
        int(year[1]) if year else date.today().year,
        numbering.area,
        details.purpose or purpose,
    )


def tell_of_blanks(run: Run, details: PaperDetails, parcels: list[Parcel]) -> None:
    """Name the cells of the forms that stay empty, though an office will look for them."""
    if blank := [key for key in (*_EXPECTED, *_EXPECTED_PLACES) if not getattr(details, key)]:
        titles = detail_titles()
        run.log.warn(
            tr(
                "These details are empty on the papers: {keys}. Give them in DETAILS.",
                keys=", ".join(titles[key] + label(f" ({key})") for key in blank),
            )
        )
    typed = details.sheets_of_parcels
    if unknown := [p.number for p in parcels if not (p.title_sheet or p.number in typed)]:
        run.log.warn(
            tr(
                "The title sheets of these parcels are not known: {numbers}. Give them in DETAILS, "
                "as in title_sheets = {number}: 1097.",
                numbers=listed(list(dict.fromkeys(unknown))),
                number=unknown[0],
            )
        )
