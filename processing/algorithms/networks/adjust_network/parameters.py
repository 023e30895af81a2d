"""The parameters of a network's datum and accuracy."""

from __future__ import annotations

from .....core.adjustment.network import CC, MM
from .....core.adjustment.weighing import Accuracy
from .....core.i18n import tr, tr_later
from ....running import parameters as p

FIXED, FREE = tr_later("fixed"), tr_later("free")
A_POSTERIORI, A_PRIORI = tr_later("a posteriori"), tr_later("a priori")
# By parameter: the field of `Accuracy`, its unit, whether it may be 0, and its label.
ACCURACIES = {
    "SIGMA_DIRECTION": ("direction", CC, False, tr_later("Deviation of a direction (cc)")),
    "SIGMA_DISTANCE": ("distance", MM, False, tr_later("Deviation of a distance (mm)")),
    "SIGMA_PPM": ("per_length", 1e-6, True, tr_later("Added to it per kilometre (mm)")),
    "SIGMA_ZENITH": ("zenith", CC, False, tr_later("Deviation of a zenith angle (cc)")),
    "SIGMA_CENTRING": ("centring", MM, True, tr_later("Deviation of centring (mm)")),
    "SIGMA_HEIGHTS": ("heights", MM, True, tr_later("Deviation of taped heights (mm)")),
    "SIGMA_GNSS": ("coordinate", MM, False, tr_later("Deviation of an observed Y or X (mm)")),
    "SIGMA_GNSS_H": ("altitude", MM, False, tr_later("Deviation of an observed height (mm)")),
}


def datum_parameters() -> list[p.Definition]:
    """Define which points hold the network, and whence the results take their deviations."""
    datum = tr(
        "Fixed points keep their coordinates. A free network keeps the shape that was measured, "
        "and is fitted on to them. With “fixed”, a .gkf is adjusted as it is written."
    )
    fixed = tr(
        "The numbers of the known points that hold the network. The others are adjusted and "
        "compared. Without it, all hold it."
    )
    gnss = tr("They become observed coordinates, which the other measures may move.")
    heights = tr("The points whose heights hold the network, if they are others.")
    observed = tr("The numbers of further known points whose coordinates are observations.")
    deviations = tr(
        "Whether results take their deviations from m0 or from the stated accuracy. “auto” is "
        "what a .gkf says, and else m0."
    )
    return [
        p.choice("DATUM", tr("Datum"), datum, (FIXED, FREE), FIXED),
        p.text("FIXED", tr("Fixed points"), fixed, optional=True),
        *p.advanced(
            p.flag("OBSERVE_GNSS", tr("Adjust the job's GNSS points too"), gnss),
            p.text("FIXED_HEIGHTS", tr("Fixed heights"), heights, optional=True),
            p.text("OBSERVED", tr("Observed points"), observed, optional=True),
            p.guessed(
                "DEVIATIONS", tr("Standard deviations"), deviations, (A_POSTERIORI, A_PRIORI)
            ),
        ),
    ]


def accuracy_parameters() -> list[p.Definition]:
    """Define the deviations that weigh a book's measures, in cc and mm."""
    help = tr(
        "A standard deviation, which weighs the measures of a field book. A .gkf has its own."
    )
    definitions = [
        p.number(name, tr(title), help, round(getattr(Accuracy(), key) / unit, 6))
        for name, (key, unit, _, title) in ACCURACIES.items()
    ]
    return [*definitions[:3], *p.advanced(*definitions[3:])]
