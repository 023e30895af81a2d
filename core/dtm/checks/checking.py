"""Runs all checks on a file of the technical map, and says what they cannot see."""

from __future__ import annotations

from collections.abc import Callable

from ...cadastre.file_verdict import FileVerdict
from ...gc_pause import gc_paused
from ...i18n import tr
from ..catalogue import PRESENT_VERSION, DtmCatalogue, catalogue_for, is_former
from ..records import DtmContents
from .face_checks import check_faces
from .line_checks import check_lines
from .point_checks import check_points
from .record_checks import check_area, check_records
from .rules import DtmRule
from .site import CheckedSite

_OF_FACES = (
    *(DtmRule.FREE_END, DtmRule.COMPLETE_OUTLINE, DtmRule.SMALL_FACE),
    *(DtmRule.CROWDED_FACE, DtmRule.EMPTY_FACE, DtmRule.WITHOUT_FACE),
)


@gc_paused()
def check_dtm(
    file: DtmContents,
    state: DtmContents | None = None,
    catalogue: DtmCatalogue | None = None,
    check_cancelled: Callable[[], None] = lambda: None,
) -> FileVerdict:
    """Return what is wrong with a change once it is applied to its state, in the order of the
    checks. A file that holds no change is checked whole, as a state."""
    site = CheckedSite(file, state, check_cancelled)
    check_records(site, catalogue or catalogue_for(file.version))
    if site.is_change:
        check_area(site)
    check_lines(site)
    check_points(site)
    if site.state:
        check_faces(site)
    _list_unchecked(site)
    order = list(DtmRule)
    site.verdict.findings.sort(key=lambda found: order.index(DtmRule(found.check)))
    return site.verdict


def _list_unchecked(site: CheckedSite) -> None:
    skip = site.verdict.skip
    skip(
        DtmRule.STRUCTURE,
        tr("The file is compared with a catalogue of types, and is not validated by a schema."),
    )
    if site.is_change and is_former(site.file.version):
        text = tr(
            "The file is of version {version}. A portal takes only the version in force, and "
            "regions already issue {present}.",
            version=site.file.version,
            present=PRESENT_VERSION,
        )
        skip(DtmRule.STRUCTURE, text)
    if count := sum(not record.is_surveyed for record in site.file.records):
        text = tr(
            "Records of roads and utilities (DI, TI) and derived polygons are not checked. The "
            "file has {count}.",
            count=count,
        )
        skip(DtmRule.STRUCTURE, text)
    skip(DtmRule.ATTRIBUTES, tr("A text that is left out is not told from an empty one."))
    skip(DtmRule.RANGE, tr("The region's own extent and edits across its border are not checked."))
    skip(DtmRule.KIND_OF_BOUNDARY, tr("Which boundary may bound which face is not checked."))
    skip(DtmRule.VERTICAL, tr("Missing verticals are not looked for."))
    if not site.is_change:
        text = tr("The file holds no change, so all of it was checked as a state of the map.")
        skip(DtmRule.DOWNLOAD, text)
    if site.state:
        text = tr(
            "Faces are checked only in areas of complete ZPS and within the download, and not "
            "those of bridges, tunnels, subways and underground objects."
        )
        skip(DtmRule.SMALL_FACE, text)
        text = tr("Vertices outside the download are not checked, as it has no points there.")
        if not site.extent:
            text = tr("The state does not say its extent, so its own vertices are not checked.")
        skip(DtmRule.ON_POINTS, text)
        return
    text = tr(
        "Without the state, the IDs and the former places are not checked, and the file's objects "
        "are compared only with each other. Give the download as STATE."
    )
    skip(DtmRule.DOWNLOAD, text)
    for rule in (DtmRule.ON_POINTS, *_OF_FACES):
        skip(rule, tr("It needs the state."))
