"""The sum of the earthwork in several areas, and what must be said about it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from math import fsum

from ...findings import Finding
from ...i18n import tr
from ...plane.formatting import rounded
from ...text import listed
from .earthwork import Earthwork


@dataclass(frozen=True)
class EarthworkTotals:
    """Volumes in cubic metres and areas in plan, with the meanings that `Earthwork` gives them."""

    cut: float
    fill: float
    cut_area: float
    fill_area: float
    whole: float
    compared: float
    not_covered: float
    without_new: float
    without_old: float

    @classmethod
    def of(cls, works: Sequence[Earthwork]) -> EarthworkTotals:
        """Add up the results of one or more areas that do not overlap."""
        rows = (
            (
                *(work.cut.volume, work.fill.volume, work.cut.area, work.fill.area),
                *(work.whole, work.compared, work.not_covered, work.without_new, work.without_old),
            )
            for work in works
        )
        return cls(*map(fsum, zip(*rows)))

    @property
    def unchanged(self) -> float:
        """The area in which the two states have the same height."""
        return max(self.compared - self.cut_area - self.fill_area, 0.0)

    def findings(self, names: Sequence[str]) -> list[Finding]:
        """Say whether all the ground is covered. `names` are those of the areas that are not."""
        if not self.not_covered:
            return [Finding.passed(tr("Both states cover the whole area."))]
        sentences = [
            tr(
                "{area} m² of {whole} m² are not covered by both states, and have no volume.",
                area=rounded(self.not_covered, 2),
                whole=rounded(self.whole, 2),
            )
        ]
        if self.without_new:
            area = rounded(self.without_new, 2)
            sentences.append(tr("The new state is missing on {area} m².", area=area))
        if self.without_old:
            area = rounded(self.without_old, 2)
            sentences.append(tr("The old state is missing on {area} m².", area=area))
        if names:
            sentences.append(tr("This concerns the areas {names}.", names=listed(list(names))))
        return [Finding.warning(" ".join(sentences))]
