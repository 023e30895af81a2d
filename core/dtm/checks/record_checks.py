"""The checks of each record by itself: its type, its attributes, its ID and its coordinates."""

from __future__ import annotations

import re
from collections import Counter

from ...i18n import tr
from ...text import listed, quoted
from .. import records as r
from ..catalogue import BOOLEAN, INTEGER, TEXT, UNDETERMINED, DtmCatalogue, DtmType, is_former
from ..records import DtmRecord, in_centimetres
from .flat import flat_of
from .rules import EASTS, HIGHEST, LOWEST, NORTHS, DtmRule
from .site import CheckedSite, first_flat

_DETAILS = (
    *("NazevZakazky", "Zpracovatel", "OrganizaceZpracovatele", "DatumMereni"),
    *("DatumZpracovani", "AZI", "DatumOvereni", "CisloOvereni"),
)
_WORSE_CLASSES = ("4", "5", "9")
_NOISE = 1e-5  # centimetres that a float may be off a number with two decimals
_is_integer = re.compile("[-+]?[0-9]{1,30}").fullmatch


def check_records(site: CheckedSite, catalogue: DtmCatalogue) -> None:
    """Check the records of the base map that the file itself holds (1.1, 1.4 to 1.6 and 2.1)."""
    for record in site.file.records:
        site.check_cancelled()
        kind = catalogue.types.get((record.code, record.suffix))
        at = first_flat(site.former_of(record) or record if not record.parts else record)
        if kind is None:
            text = tr(
                "Version {version} has no type {code}. Choose another type.",
                version=catalogue.version,
                code=quoted(f"{record.code} {record.suffix}"),
            )
            site.error(DtmRule.STRUCTURE, text, at, record)
        elif kind.section != r.BASE_MAP:
            continue
        elif site.is_change and record.operation == r.STATE:
            text = tr("The record is no insert, update or deletion. Leave it out.")
            site.error(DtmRule.STRUCTURE, text, at, record._replace(operation=r.UPDATE))
        elif record.suffix != r.AREA:
            _check_attributes(site, record, kind, catalogue, at)
            _check_geometry(site, record, at)
        elif site.is_change:
            text = tr("The region derives polygons. Hand in boundaries and a definition point.")
            site.error(DtmRule.STRUCTURE, text, at, record)
    _check_ids(site)


def check_area(site: CheckedSite) -> None:
    """Check that a change has its area and lies in it (1.2, 1.7), and within the download."""
    changes = [record for record in site.changes if record.section == r.BASE_MAP]
    if not site.area and (changes or not site.changes):
        text = tr("The file has no area of the change. Draw one around all that changes.")
        site.error(DtmRule.HAS_AREA, text, first_flat(changes[0]) if changes else None)
    elif site.area and (blank := [key for key in _DETAILS if key not in site.file.submission]):
        text = tr("These details of the submission are empty: {names}.", names=listed(blank))
        site.warn(DtmRule.STRUCTURE, text, site.area.sides[0].start)
    for outline in site.file.outlines:
        if outline.has_arcs:
            _refuse_arcs(site, outline)
    for record in changes if site.area else ():
        site.check_cancelled()
        old = site.former_of(record)
        if (flat := site.area.first_outside(record)) is not None:
            text = tr("It is not within the area of the change. Enlarge the area.")
            site.error(DtmRule.WITHIN_AREA, text, flat, record)
        elif old and (flat := site.area.first_outside(old)) is not None:
            text = tr("Its former place is not within the area of the change. Enlarge the area.")
            site.error(DtmRule.WITHIN_AREA, text, flat, record)
    for record in changes if site.extent else ():
        site.check_cancelled()
        if (flat := site.extent.first_outside(record)) is not None:
            text = tr(
                "The change reaches beyond the download, where it cannot be checked. Download a "
                "larger area."
            )
            site.warn(DtmRule.DOWNLOAD, text, flat, record)
            break


def _check_attributes(
    site: CheckedSite, record: DtmRecord, kind: DtmType, catalogue: DtmCatalogue, at: complex | None
) -> None:
    slots, values = kind.slots.get(record.operation, ()), dict(record.attributes)
    if record.level is not None:
        values[r.LEVELS[0]] = str(record.level)
    used = {slot.group for slot in slots if slot.name in values} | {""}
    missing = [
        slot.name
        for slot in slots
        if slot.is_required and (slot.is_group_required or slot.group in used)
        if slot.name not in values and slot.name != "ID" and slot.name not in r.PEOPLE
        # An empty text is valid, as the point numbers of ČÚZK's own example are.
        if (holds := catalogue.attribute(slot.name)).values or holds.kind != TEXT
    ]
    if missing and record.operation != r.STATE:
        text = tr("These attributes are missing: {names}. Fill them in.", names=listed(missing))
        site.error(DtmRule.ATTRIBUTES, text, at, record)
    known = {slot.name for layout in kind.slots.values() for slot in layout}
    for name, value in values.items():
        if name not in known and record.operation != r.STATE:
            text = tr("This type has no attribute {name}. Leave it out.", name=quoted(name))
            site.error(DtmRule.ATTRIBUTES, text, at, record)
        elif not _is_allowed(catalogue, name, value):
            text = tr(
                "{name} cannot be “{value}”. Choose an allowed value.",
                name=name,
                value=quoted(value),
            )
            site.error(DtmRule.ATTRIBUTES, text, at, record)
    if record.operation != r.INSERT:
        return
    classes = [values.get(name) for name in (r.POSITION_CLASS, r.HEIGHT_CLASS)]
    if record.code == r.DETAIL_POINT and any(value in _WORSE_CLASSES for value in classes):
        text = tr("A new detail point must be of accuracy class 3 or better.")
        site.error(DtmRule.ATTRIBUTES, text, at, record)
    coded = (name for name in values if catalogue.attribute(name).values)
    if vague := [name for name in coded if values[name] == UNDETERMINED]:
        text = tr(
            "{names} is “nezjištěno”, which the decree allows only for data taken over from the "
            "map. Choose a value if you know it.",
            names=listed(vague),
        )
        site.warn(DtmRule.ATTRIBUTES, text, at, record)


def _is_allowed(catalogue: DtmCatalogue, name: str, value: str) -> bool:
    holds = catalogue.attribute(name)
    if holds.kind == BOOLEAN:
        return value in ("0", "1")
    if holds.kind == INTEGER:
        return bool(_is_integer(value)) and (not holds.values or str(int(value)) in holds.values)
    return value in holds.values if holds.values else not 0 < holds.longest < len(value)


def _check_geometry(site: CheckedSite, record: DtmRecord, at: complex | None) -> None:
    if not record.parts:
        if record.operation == r.INSERT or is_former(site.file.version):
            site.error(DtmRule.GEOMETRY, tr("It has no geometry. Draw it."), at, record)
        return
    is_line, count = record.suffix == r.LINE, len(record.parts[0])
    form = r.LINE if is_line else r.POINT
    if record.form != form or len(record.parts) > 1 or (count > 1) != is_line:
        text = tr("It must be a single point or a single line, as its type says. Draw it again.")
        site.error(DtmRule.GEOMETRY, text, at, record)
    if record.has_arcs:
        _refuse_arcs(site, record)
    faults: dict[DtmRule, tuple[str, complex]] = {}
    lowest = 0 if record.suffix == r.DEFINITION_POINT else LOWEST
    for vertex in record.vertices:
        spot = in_centimetres(vertex)
        if any(abs(100 * value - whole) > _NOISE for value, whole in zip(vertex, spot)):
            text = tr("A coordinate has more than two decimals. Round it to centimetres.")
            faults.setdefault(DtmRule.DECIMALS, (text, flat_of(spot)))
        if not (EASTS[0] <= spot[0] <= EASTS[1] and NORTHS[0] <= spot[1] <= NORTHS[1]):
            text = tr("It lies outside Czechia. Coordinates must be negative, with east first.")
        elif record.operation != r.DELETE and not lowest <= (*spot, 0)[2] <= HIGHEST:
            text = tr(
                "A height is missing, or is not from {lowest} to {highest} m. Give it in Bpv.",
                lowest=lowest // 100,
                highest=HIGHEST // 100,
            )
        else:
            continue
        faults.setdefault(DtmRule.RANGE, (text, flat_of(spot)))
    for rule, (text, flat) in faults.items():
        site.error(rule, text, flat, record)


def _refuse_arcs(site: CheckedSite, record: DtmRecord) -> None:
    text = tr("It has an arc. Replace that with straight segments.")
    site.error(DtmRule.GEOMETRY, text, first_flat(record), record)


def _check_ids(site: CheckedSite) -> None:
    seen: Counter[str] = Counter()
    for record in site.changes:
        if record.operation == r.INSERT or record.section != r.BASE_MAP:
            continue
        old, at = site.former_of(record), first_flat(record)
        seen[record.dtm_id] += 1
        if not record.dtm_id:
            text = tr("An update or a deletion needs the ID of its object.")
        elif seen[record.dtm_id] > 1:
            text = tr("The file changes this object more than once. Keep one of the records.")
        elif site.state and not old:
            text = tr("The state has no object with this ID. Download the present state.")
        elif old and (old.code, old.suffix) != (record.code, record.suffix):
            text = tr(
                "In the state, this ID is a “{name}”. To change a type, delete the object and "
                "insert a new one.",
                name=quoted(old.name),
            )
        else:
            if old and record.operation == r.DELETE and _in_plan(old) != _in_plan(record):
                text = tr("The state has the deleted object elsewhere. Download the present state.")
                site.warn(DtmRule.DOWNLOAD, text, at, record)
            continue
        site.error(DtmRule.ATTRIBUTES, text, at, record)


def _in_plan(record: DtmRecord) -> set[complex]:
    return set(map(flat_of, record.spots))
