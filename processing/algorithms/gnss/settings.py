"""The parameters that pair and judge measurements, and those that only the protocol needs."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ....core.errors import KrovakError
from ....core.geodesy import Country
from ....core.gnss.measurement import SYSTEMS, ProtocolItem
from ....core.gnss.pairing import PAIRINGS, USUAL_REACH
from ....core.i18n import label, tr, tr_later
from ...running import parameters as p
from ...running.run import Run
from ...surveying.chosen_rules import RULES_OF_COUNTRY, rules_of

if TYPE_CHECKING:
    from ....core.gnss.limits import GnssLimits

DETAIL, CONTROL = tr_later("detail"), tr_later("control")
# The parameters that stand in for what a file says, or does not.
TYPED_DETAILS = {
    ProtocolItem.CONTRACTOR: "CONTRACTOR",
    ProtocolItem.RECEIVER: "RECEIVER",
    ProtocolItem.ANTENNA: "ANTENNA",
    ProtocolItem.ANTENNA_REFERENCE: "ANTENNA_REFERENCE",
    ProtocolItem.METHOD: "METHOD",
    ProtocolItem.NETWORK: "NETWORK",
    ProtocolItem.MASK: "ELEVATION_MASK",
    ProtocolItem.PROGRAM: "PROGRAM",
}


def judging_parameters() -> list[p.Definition]:
    """Define how repeats are paired, and whose limits they must meet."""
    return [
        p.guessed(
            "PAIRING",
            tr("Pair repeats by"),
            tr(
                "“auto” pairs equal numbers, and numbers such as 4001.1 and 4001.2 that lie within "
                "1 m. “distance” also pairs different numbers at one place."
            ),
            PAIRINGS,
        ),
        p.guessed(
            "RULES",
            tr("Rules"),
            tr("“auto” takes the job's, or else those of the country where the points lie."),
            [rules.name for rules in RULES_OF_COUNTRY.values()],
        ),
        p.choice(
            "POINT_KIND",
            tr("Kind of point"),
            tr("In Czechia, m_xy is 0.14 m for a detail point and 0.06 m for a PPBP."),
            (DETAIL, CONTROL),
            DETAIL,
        ),
    ]


def own_limit_parameters() -> list[p.Definition]:
    """Define the user's own limits, and what stands in for facts that a file lacks."""
    help = tr("Your own limit. It tightens the Czech rules, and stands in for the Slovak ones.")
    return [
        p.number(
            "PAIR_DISTANCE",
            tr("Distance of repeats (m)"),
            tr("For pairing by distance."),
            USUAL_REACH,
        ),
        p.number("MIN_GAP", tr("Least gap between repeats (min)"), help, optional=True),
        p.number("MAX_DOP", tr("Largest PDOP or GDOP"), help, optional=True),
        p.integer("MIN_RECORDS", tr("Fewest records"), help, None, 1, 1_000_000),
        p.number("POSITION_LIMIT", tr("Largest position difference (m)"), help, optional=True),
        p.number("HEIGHT_LIMIT", tr("Largest height difference (m)"), help, optional=True),
        p.choices(
            "SYSTEMS",
            tr("Satellite systems"),
            tr("Those that the rover used, where its file does not say. Each bars other times."),
            SYSTEMS,
            list(SYSTEMS),
        ),
        p.number(
            "RECORD_INTERVAL",
            tr("Record interval (s)"),
            tr("Gives the number of records where a file has only the length of a measurement."),
            optional=True,
        ),
    ]


def protocol_parameters() -> list[p.Definition]:
    """Define the texts that only the protocol needs."""

    def item(name: str, title: str) -> p.Definition:
        return p.text(name, title, tr("For the protocol."), optional=True)

    return [
        item("LOCALITY", tr("Locality")),
        p.from_job("cadastral_area", item("CADASTRAL_AREA", tr("Cadastral area"))),
        item("DISTRICT", tr("District")),
        p.from_job("author", item("AUTHOR", tr("Author"))),
        *(item(name, tr(kind.value)) for kind, name in TYPED_DETAILS.items()),
        item("JOIN_CHECK", tr("Check of the join to ETRS89")),
    ]


def positive(run: Run, name: str, least: float = 0.001) -> float | None:
    """Return an optional number, and refuse one under `least` or over a million."""
    value = run.values.optional_number(name)
    if value is not None and not least <= value <= 1e6:
        raise KrovakError(
            tr("{name} must be from {least:g} to a million.", name=label(name), least=least)
        )
    return value


def gnss_limits(run: Run, country: Country | None) -> GnssLimits:
    """Return the run's rules with the user's own limits. `country` is where the points lie."""
    from ....core.gnss.limits import GnssLimits, rules_for_gnss

    gap = positive(run, "MIN_GAP", 0)
    records = positive(run, "MIN_RECORDS")
    return GnssLimits(
        rules_for_gnss(rules_of(run, country).rules),
        run.values.choice("POINT_KIND") == CONTROL,
        tuple(run.values.choices("SYSTEMS")),
        own_gap=None if gap is None else gap / 60,
        own_dop=positive(run, "MAX_DOP"),
        own_records=None if records is None else int(records),
        own_position=positive(run, "POSITION_LIMIT"),
        own_height=positive(run, "HEIGHT_LIMIT"),
    )
