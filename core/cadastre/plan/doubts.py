"""What a plan has guessed or assumed, and the surveyor must check."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from ...i18n import tr
from ...text import listed
from ..geometry.edges import place_text
from ..geometry.shapes import inner_place
from ..parcels import FROM_COORDINATES, Parcel
from .areas import NewParcel, OldParcel
from .corners import OLD, Corner, PlanPoints

Warn = Callable[[str], None]
_TINY = 0.5  # m², which round to nothing


def warn_of_merger(
    given: Sequence[Parcel], old: Sequence[OldParcel], is_guess: bool, warn: Warn
) -> None:
    if is_guess:
        warn(tr("There are no new lines, so the parcels merge: {count}.", count=len(old)))
    taken = {id(one.parcel) for one in old}
    if names := [parcel.number for parcel in given if id(parcel) not in taken]:
        warn(tr("Parcels that adjoin no other, and stay as they are: {names}", names=listed(names)))


def warn_of_assumptions(
    old: Sequence[OldParcel], points: PlanPoints, usual: int, warn: Warn
) -> None:
    if names := [one.parcel.number for one in old if not one.parcel.registered]:
        warn(
            tr(
                "Parcels without a registered area: {names}. Their area from the map stands in, "
                "so nothing checks the result. Fill the field “registered”.",
                names=listed(names),
            )
        )
    if names := [one.parcel.number for one in old if len(one.parcel.shape) > 1]:
        warn(
            tr("Each detached part of these parcels becomes a parcel: {names}", names=listed(names))
        )
    for one in old:
        if one.parcel.quality is None and one.parcel.area_code != FROM_COORDINATES:
            warn(
                tr(
                    "Parcel {name} has no quality code, so its old corners are taken as of the "
                    "code {code}. Fill the field “quality”.",
                    name=one.parcel.number,
                    code=one.parcel.worst_code(usual),
                )
            )
    if places := points.uncoded(edge for one in old for edge in one.edges):
        warn(
            tr(
                "Old corners that are not among the known points, and take the worst code of "
                "their parcel: {count}. Give the points of the VFK file as the known points.",
                count=len(places),
            )
        )


def warn_of_new_parcels(new: Sequence[NewParcel], warn: Warn) -> None:
    for one in new:
        for part in (part for part in one.parts if part.exact < _TINY and not part.is_whole):
            warn(
                tr(
                    "A piece of {name} at {place} has only {area:.2f} m². Check that the new line "
                    "was not meant to run through an old corner.",
                    name=part.old.parcel.number,
                    place=place_text(inner_place(part.shape)),
                    area=part.exact,
                )
            )
        sheets = sorted({part.old.parcel.title_sheet for part in one.parts} - {""})
        if len(sheets) > 1:
            warn(
                tr(
                    "Parcel {name} joins land of the title sheets {sheets}, so land changes its "
                    "owner.",
                    name=one.parcel.number,
                    sheets=listed(sheets),
                )
            )


def warn_of_nameless(corners: Sequence[Corner], warn: Warn) -> None:
    if count := sum(one.state == OLD and not one.point.number for one in corners):
        warn(
            tr(
                "Old points without a number in the list of coordinates: {count}. Give the points "
                "of the VFK file as the known points.",
                count=count,
            )
        )
