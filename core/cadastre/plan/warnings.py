"""What a plan has guessed or assumed, and the surveyor must check."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...findings import Finding, Location
from ...i18n import tr
from ...text import listed
from ..parcels import FROM_COORDINATES, SIMPLIFIED, Parcel, location_of
from .areas import NewParcel, OldParcel
from .corners import OLD, Corner, PlanPoints
from .naming import Naming
from .proposal import Proposal


def assumption_warnings(
    old_parcels: Sequence[OldParcel], points: PlanPoints, usual_code: int
) -> Iterator[Finding]:
    """Say what stands in for the areas and the quality codes that the old parcels lack."""
    parcels = [old.parcel for old in old_parcels]
    if unregistered := [parcel for parcel in parcels if not parcel.registered]:
        text = tr(
            "Parcels without a registered area: {names}. Their area from the map stands in, "
            "so nothing checks the result. Fill the field “registered”.",
            names=_numbers(unregistered),
        )
        yield _about(unregistered, text)
    if detached := [parcel for parcel in parcels if len(parcel.shape) > 1]:
        text = tr(
            "Each detached part of these parcels becomes a parcel: {names}",
            names=_numbers(detached),
        )
        yield _about(detached, text)
    for parcel in parcels:
        if parcel.quality is None and parcel.area_code != FROM_COORDINATES:
            text = tr(
                "Parcel {name} has no quality code, so its old corners are taken as of the "
                "code {code}. Fill the field “quality”.",
                name=parcel.number,
                code=parcel.worst_code(usual_code),
            )
            first_corner = parcel.shape[0][0][0].start
            yield Finding.warning(text, parcel.number, Location(place=first_corner))
    if places := points.uncoded(edge for old in old_parcels for edge in old.edges):
        text = tr(
            "Old corners that are not among the known points, and take the worst code of "
            "their parcel: {count}. Give the points of the VFK file as the known points.",
            count=len(places),
        )
        yield Finding.warning(text, location=Location(place=places[0]))


def merger_warnings(
    given: Sequence[Parcel], merged: Sequence[OldParcel], is_guess: bool
) -> Iterator[Finding]:
    """Say that the parcels merge, if that `is_guess`, and name those that stay apart."""
    if is_guess:
        yield Finding.warning(
            tr("There are no new lines, so the parcels merge: {count}.", count=len(merged))
        )
    taken = {id(old.parcel) for old in merged}
    if apart := [parcel for parcel in given if id(parcel) not in taken]:
        text = tr(
            "Parcels that adjoin no other, and stay as they are: {names}", names=_numbers(apart)
        )
        yield _about(apart, text)


def new_parcel_warnings(new_parcels: Sequence[NewParcel]) -> Iterator[Finding]:
    """Name the parcels that join land of several owners."""
    for new in new_parcels:
        sheets = sorted({part.old.parcel.title_sheet for part in new.parts} - {""})
        if len(sheets) > 1:
            text = tr(
                "Parcel {name} joins land of the title sheets {sheets}, so land changes its owner.",
                name=new.parcel.number,
                sheets=listed(sheets),
            )
            yield _about([new.parcel], text)


def ownership_warnings(old_parcels: Sequence[OldParcel]) -> Iterator[Finding]:
    """Name the parcels whose comparison with the owners' rights the plan cannot give."""
    parcels = [old.parcel for old in old_parcels]
    if unowned := [parcel for parcel in parcels if parcel.ownership == SIMPLIFIED]:
        text = tr(
            "Parcels without a title sheet, whose owners are in the simplified register: {names}. "
            "The plan has no parts of that register's parcels, so its comparison cannot meet annex "
            "points 17.18 and 17.21. Complete it by hand.",
            names=_numbers(unowned),
        )
        yield _about(unowned, text)


def transfer_warnings(
    parcels: Sequence[Parcel], proposal: Proposal, naming: Naming
) -> Iterator[Finding]:
    """Name the parts that were guessed to pass to a neighbour, unless the user numbered them."""
    for piece in proposal.joined:
        if piece not in naming.requested:
            old_number = parcels[piece.old].number
            text = tr(
                "The part {letter} of {old} borders only {new}, so it is proposed to join it. "
                "To make it a parcel of its own, choose dividing as the kind of change.",
                letter=naming.letters.get(piece, ""),
                old=old_number,
                new=naming.numbers[piece],
            )
            yield Finding.warning(text, old_number, location_of(piece.shape))


def unnumbered_point_warnings(corners: Sequence[Corner]) -> Iterator[Finding]:
    """Count the old corners that would stand in the list of coordinates without a number."""
    if points := [c.point for c in corners if c.state == OLD and not c.point.number]:
        text = tr(
            "Old points without a number in the list of coordinates: {count}. Give the points "
            "of the VFK file as the known points.",
            count=len(points),
        )
        yield Finding.warning(text, location=Location(place=points[0].place))


def missing_soil_warnings(new_parcels: Sequence[NewParcel]) -> Iterator[Finding]:
    """Name the farmland of a plan that was given no soil units."""
    parcels = [new.parcel for new in new_parcels]
    if farmland := [parcel for parcel in parcels if parcel.may_be_farmland and parcel.land_kind]:
        text = tr("Farmland needs a BPEJ table: {names}. Set SOILS.", names=_numbers(farmland))
        yield _about(farmland, text)


def _numbers(parcels: Sequence[Parcel]) -> str:
    return listed([parcel.number for parcel in parcels])


def _about(parcels: Sequence[Parcel], text: str) -> Finding:
    """Make a warning at the first of these parcels, which is its subject if it is the only one."""
    subject = parcels[0].number if len(parcels) == 1 else ""
    return Finding.warning(text, subject, location_of(parcels[0].shape))
