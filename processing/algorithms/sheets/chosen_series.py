"""The parameter that chooses a series, and what the log must say of that series."""

from __future__ import annotations

from ....core.i18n import tr
from ....core.sheets import Catalogue, Series
from ...running import parameters as p
from ...running.run import Run
from ...surveying.sheet_catalogue import offer_names

SERIES_NAMES = tuple(Catalogue().all)


def series_parameter() -> p.Definition:
    """Define SERIES, which offers every series and starts at SM 1:5000."""
    return p.choice(
        "SERIES",
        tr("Series"),
        tr(
            "SM is the state and cadastral map, ZM the base map, ZTM its Czech successor, TL the "
            "triangulation sheets, S-42 the military series, and the last two the stable cadastre."
        ),
        SERIES_NAMES,
        "SM 1:5000",
    )


def log_limits(run: Run, series: Series, by_number: int) -> None:
    """Warn of sheets that go by their block's number, and of a series that is roughly placed."""
    if by_number:
        run.log.warn(
            tr(
                "Sheets that go by their block's number, since its name is not known: {count}. "
                "“Import SM sheet names” (krovak:importsheetnames) downloads the names.",
                count=by_number,
            )
        )
        offer_names()
    if series.roughly_placed:
        run.log.warn(
            tr(
                "{family} sheets are exact in their own Cassini plane, but only roughly placed "
                "in S-JTSK and any other CRS: hundreds of metres off. A local key does better.",
                family=series.family,
            )
        )
