"""Makes the whole change that is handed in, from the edited layers and the downloaded state."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from ..cadastre.geometry.edges import place_text
from ..errors import KrovakError, many_errors
from ..findings import Finding, Location
from ..i18n import tr
from ..plane.places import Point
from ..points.numbers import NO_NUMBERING, Numbering
from . import records as r
from .attributes import AttributeFiller
from .catalogue import DtmCatalogue, is_former
from .change_area import Cover, area_around
from .detail_points import as_surveyed, number_points, renew_detail_points
from .edits import DtmDraft, draft_of
from .heights import HeightFinder, SurveyedSpots
from .joints import split_at_joints
from .records import DtmContents, DtmRecord, Spot, in_metres, place_of
from .rows import essence, row_name

Tell = Callable[[Finding], None]


@dataclass(frozen=True)
class DtmWork:
    """What a change is made from. `downloaded` was imported into the layers, which are now
    `edited`. `state` is a download that is given besides, and `surveyed` are the job's points."""

    downloaded: DtmContents
    edited: DtmContents
    catalogue: DtmCatalogue
    state: DtmContents | None = None
    surveyed: Sequence[Point] = ()
    numbering: Numbering = NO_NUMBERING

    @property
    def known_state(self) -> DtmContents | None:
        """The map before the change, or None if a change file was imported without its state."""
        return self.state or (None if self.downloaded.is_change else self.downloaded)


def make_change(
    work: DtmWork, tell: Tell, check_cancelled: Callable[[], None] = lambda: None
) -> DtmContents:
    """Return the change with its detail points, split lines and outlines, in the catalogue's
    version. Features that cannot be written are refused together."""
    state = work.state.records if work.state else None
    draft = draft_of(work.downloaded.records, work.edited.records, state, tell)
    check_cancelled()
    surveyed = SurveyedSpots(work.surveyed)
    filler, finder = AttributeFiller(work.catalogue), HeightFinder(draft.before, surveyed)
    _complete(draft, filler, finder, surveyed, check_cancelled)
    complete_areas = [
        filler.completed_area(outline, is_former(work.catalogue.version))
        for outline in _drawn_outlines(work, tell)
        if outline.name == r.COMPLETE_AREA
    ]
    if faults := filler.faults + finder.faults:
        raise many_errors(faults)
    for finding in (*filler.findings(), *finder.findings()):
        tell(finding)
    made = split_at_joints(draft, check_cancelled)
    extent = Cover((work.state or work.downloaded).outlines_of(r.EXTENT))

    if work.surveyed:  # a drawing's other vertices are those of arcs, parallels and right angles
        made |= {spot for record in draft.drawn if record.origin for spot in record.spots}

    def is_constructed(spot: Spot, level: int) -> bool:
        is_derived = spot in made or finder.lies_on_old_line(spot, level)
        return is_derived and not surveyed.number_at(spot)

    renew_detail_points(draft, is_constructed, extent.holds, surveyed, tell)
    number_points(draft, surveyed, work.numbering, tell)
    if any(rec.operation != r.INSERT and not rec.dtm_id for rec in draft.changes):
        raise KrovakError(
            tr("An object without an ID was changed or deleted. Import the map again.")
        )
    _warn_beyond(draft, extent, tell)
    areas = _change_areas(work, draft, complete_areas, tell)
    return DtmContents(work.catalogue.version, True, draft.changes, [*areas, *complete_areas])


def _complete(
    draft: DtmDraft,
    filler: AttributeFiller,
    finder: HeightFinder,
    surveyed: SurveyedSpots,
    check_cancelled: Callable[[], None],
) -> None:
    """An update that proves to change nothing is none."""
    former, drawn = draft.former(), []
    for row in draft.drawn:
        check_cancelled()
        old = former.get(row.dtm_id)
        model = old or draft.models.get(id(row))
        record = finder.completed(filler.completed(row, old), model)
        if model:
            record = as_surveyed(record, model, surveyed)
        if old and old.operation == r.STATE and essence(old) == essence(record):
            draft.kept.append(old)
        else:
            drawn.append(record)
    draft.drawn = drawn


def _drawn_outlines(work: DtmWork, tell: Tell) -> list[DtmRecord]:
    """Return the outlines that belong to the change. Those of the download only inform."""
    issued = Counter(essence(o) for o in work.downloaded.outlines if o.operation == r.STATE)
    drawn, faults = [], []
    for outline in work.edited.outlines:
        if outline.operation == r.STATE:
            issued[essence(outline)] -= 1
        elif outline.name in (r.CHANGE_AREA, r.COMPLETE_AREA) and outline.parts:
            is_deleted = outline.operation == r.DELETE
            drawn.append(outline._replace(operation=r.DELETE if is_deleted else r.INSERT))
        else:
            cause = tr("Draw it as OblastZmeny or OblastiKompletniZPS, or delete it.")
            faults.append(f"{row_name(outline)}: {cause}")
    if faults:
        raise many_errors(faults)
    if any(count < 0 for count in issued.values()):
        text = tr(
            "A downloaded outline was edited, which is not written. Draw a new one, with the "
            "operation i to add it or d to take it away."
        )
        tell(Finding.warning(text))
    return drawn


def _warn_beyond(draft: DtmDraft, extent: Cover, tell: Tell) -> None:
    old = {spot[:2] for record in draft.state for spot in record.spots}
    new = sorted({spot[:2] for record in draft.drawn for spot in record.spots} - old)
    if beyond := next((spot for spot in new if extent and not extent.holds(spot)), None):
        place = place_of(in_metres(beyond))
        text = tr(
            "The change reaches beyond the download, as at {place}. What the map has there is not "
            "known. Download a larger area.",
            place=place_text(place),
        )
        tell(Finding.warning(text, location=Location(place=place)))


def _change_areas(
    work: DtmWork, draft: DtmDraft, complete_areas: list[DtmRecord], tell: Tell
) -> list[DtmRecord]:
    """The surveyor's own area serves if it is one polygon around all that changes."""
    former, changes = draft.former(), draft.changes
    old = (former[record.dtm_id] for record in changes if record.dtm_id in former)
    spots = {spot[:2] for record in (*changes, *old) for spot in record.spots}
    own = [o for o in work.edited.outlines_of(r.CHANGE_AREA) if o.operation != r.STATE]
    is_single = len(own) == 1 and len(own[0].parts) == len(own[0].holes) + 1
    if is_single and all(map(Cover(own).holds, spots)):
        return own
    if own:
        text = tr(
            "The area of the change in the layer outlines is not one polygon around all that "
            "changes, so a new one was drawn."
        )
        tell(Finding.warning(text))
    spots |= {spot[:2] for outline in complete_areas for spot in outline.spots}
    if not spots:
        around = work.downloaded.outlines_of(r.EXTENT) or work.downloaded.records
        spots = {spot for record in around for spot in record.spots}
    if not spots:
        raise KrovakError(tr("The layers are empty. Draw the change, and save the edits."))
    return [area_around(spots)]
