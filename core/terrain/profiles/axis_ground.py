"""All that is cut for one axis, and where the model falls short of it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...alignment.axis import Axis
from ...alignment.sections import CrossSections
from ...findings import Finding
from ...i18n import tr
from ...plane.formatting import metres
from ...text import listed
from ..model import Progress, TerrainModel, part_of
from .along_axis import GroundSection, LongProfile, cross_sections


@dataclass(frozen=True)
class AxisGround:
    """The long profile of an axis, and its sections, which reach `width` to each side."""

    profile: LongProfile
    sections: list[GroundSection]
    width: float

    @classmethod
    def of(
        cls,
        model: TerrainModel,
        axis: Axis,
        places: CrossSections,
        width: float,
        progress: Progress = lambda _: None,
    ) -> AxisGround:
        """Cut the model. The profile has a point at each of the sections' `places`."""
        sections = cross_sections(model, axis, places, width, part_of(progress, 0, 0.6))
        stakes = np.array([section.along for section in sections])
        return cls(LongProfile(model, axis, stakes, part_of(progress, 0.6, 1)), sections, width)

    @property
    def has_any(self) -> bool:
        """Whether the axis or one of its sections runs on the model for some length."""
        traces = (self.profile.ground, *(section.ground for section in self.sections))
        return any(len(trace) > 1 for trace in traces)

    def findings(self) -> list[Finding]:
        """Name the gaps of the profile, and the sections that are cut short or have no ground."""
        profile, texts = self.profile, []
        name, gaps = profile.axis.name, profile.ground.gaps(0, profile.axis.length)
        if gaps:
            ranges = [" – ".join(map(metres, profile.chainages(np.array(gap)))) for gap in gaps]
            texts.append(
                tr(
                    "Axis {name}: there is no model at these chainages, so the profile has gaps: "
                    "{ranges}",
                    name=name,
                    ranges=listed(ranges),
                )
            )
        lacking = [s for s in self.sections if s.ground.gaps(-self.width, self.width)]
        if short := [metres(s.chainage) for s in lacking if len(s.ground) > 1]:
            texts.append(
                tr(
                    "Axis {name}: the model covers only a part of the cross-sections at these "
                    "chainages: {chainages}",
                    name=name,
                    chainages=listed(short),
                )
            )
        if empty := [metres(s.chainage) for s in lacking if len(s.ground) <= 1]:
            texts.append(
                tr(
                    "Axis {name}: the cross-sections at these chainages lie outside the model, and "
                    "are not drawn: {chainages}",
                    name=name,
                    chainages=listed(empty),
                )
            )
        return list(map(Finding.warning, texts))
