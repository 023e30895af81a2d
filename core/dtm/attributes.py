"""Tests the attributes of what a surveyor has drawn, and fills in those that were left empty."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping

from ..findings import Finding
from ..i18n import tr
from ..text import listed, quoted
from . import records as r
from .catalogue import BOOLEAN, TEXT, UNDETERMINED, DtmCatalogue, DtmType, Slot
from .records import DtmRecord
from .rows import NO_CODE, row_name

# An ordinary survey: on the ground, in the class that new data need [§ 3(7) of 393/2020 Sb.].
USUAL = {
    r.POSITION_CLASS: "3",
    r.HEIGHT_CLASS: "3",
    r.METHOD: "1",
    r.POINT_METHOD: "1",
    "ZpusobPorizeniTI": "1",
    r.BOUNDS_AREA: "0",
}
_MADE_LATER = (r.NUMBER, r.TERRAIN_HEIGHT, "ID", *r.LEVELS)


class AttributeFiller:
    """Gathers the `faults` of the records that it is given, and counts what it has assumed."""

    def __init__(self, catalogue: DtmCatalogue) -> None:
        self._catalogue = catalogue
        self.faults: list[str] = []
        self._assumed: Counter[tuple[str, str]] = Counter()
        self._foreign: list[str] = []

    def completed(self, record: DtmRecord, old: DtmRecord | None) -> DtmRecord:
        """Return the record with the attributes of its type alone, and with all that it must have.

        A value that the `old` object had is not tested, since the region has issued it.
        """
        kind = self._catalogue.types.get((record.code, record.suffix))
        if kind is None:
            cause = tr(
                "“{code}” is not a type of this layer in version {version}. Choose one in the "
                "field code.",
                code=quoted(record.code),
                version=self._catalogue.version,
            )
            if record.code == NO_CODE:
                cause = tr("It has no type. Choose one in the field code.")
            self._refuse(record, cause)
            return record
        issued = old.attributes if old else {}
        values = self._own_values(record, kind, issued)
        for slot in kind.slots[r.INSERT]:
            if slot.name in r.LEVELS:
                record = self._with_level(record, slot)
            elif slot.name in values:
                if values[slot.name] != issued.get(slot.name):
                    self._test(record, slot.name, values[slot.name])
            elif slot.is_required and slot.name not in _MADE_LATER:
                values |= self._assumption(record, slot.name)
        return record._replace(name=kind.name, attributes=values)

    def completed_area(self, outline: DtmRecord, is_former: bool) -> DtmRecord:
        """Return an area of complete base map with its level, and in version 1.4 its classes."""
        values = dict(outline.attributes)
        for name in (r.POSITION_CLASS, r.HEIGHT_CLASS, r.METHOD) if is_former else ():
            values |= {} if name in values else self._assumption(outline, name)
            self._test(outline, name, values[name])
        slot = Slot(r.LEVELS[0], True, "", "", False)
        return self._with_level(outline, slot)._replace(attributes=values)

    def findings(self) -> Iterator[Finding]:
        """Yield what was assumed or left out."""
        for (name, value), count in self._assumed.items():
            label = self._catalogue.attribute(name).values.get(value)
            facts = {
                "name": name,
                "value": f"{value} ({label})" if label else value,
                "count": count,
            }
            text = tr("Objects without {name}, which got the value {value}: {count}.", **facts)
            if value == UNDETERMINED:
                text += " " + tr("The decree bars this value from new data, so fill it in.")
            yield Finding.warning(text)
        if self._foreign:
            text = tr(
                "These values do not belong to the type of their object, and are left out: {names}",
                names=listed(self._foreign),
            )
            yield Finding.warning(text)

    def _own_values(
        self, record: DtmRecord, kind: DtmType, issued: Mapping[str, str]
    ) -> dict[str, str]:
        """A form fills the usual values into every new feature, so those go without a word."""
        own = {*kind.own_attributes, *r.KEPT_BY_REGION}
        values = {}
        for name, value in record.attributes.items():
            if name in own or issued.get(name) == value:
                values[name] = value
            elif USUAL.get(name) != value:
                self._foreign.append(f"{name} ({row_name(record)})")
        return values

    def _with_level(self, record: DtmRecord, slot: Slot) -> DtmRecord:
        if record.level is None:
            self._assumed[slot.name, "0"] += 1
            return record._replace(level=0)
        self._test(record, slot.name, str(record.level))
        return record

    def _assumption(self, record: DtmRecord, name: str) -> dict[str, str]:
        holds = self._catalogue.attribute(name)
        value = USUAL.get(name, UNDETERMINED if UNDETERMINED in holds.values else "")
        if value:
            self._assumed[name, value] += 1
            return {name: value}
        if holds.kind != TEXT:
            self._refuse(record, tr("The field {name} is empty. Fill it in.", name=name))
        return {}

    def _test(self, record: DtmRecord, name: str, value: str) -> None:
        holds = self._catalogue.attribute(name)
        allowed = ["0", "1"] if holds.kind == BOOLEAN else list(holds.values)
        if allowed and value not in allowed:
            facts = {"name": name, "value": quoted(value), "values": listed(allowed, 40)}
            self._refuse(record, tr("{name} cannot be {value}. Choose from {values}.", **facts))
        elif holds.kind != TEXT and not allowed and value.startswith("-"):
            self._refuse(record, tr("{name} cannot be negative. Correct it.", name=name))
        elif cause := too_long(self._catalogue, name, value):
            self._refuse(record, cause)

    def _refuse(self, record: DtmRecord, cause: str) -> None:
        self.faults.append(f"{row_name(record)}: {cause}")


def too_long(catalogue: DtmCatalogue, name: str, value: str, shown_as: str = "") -> str:
    """Return why the format cannot hold this text of an attribute, or nothing if it can."""
    longest = catalogue.attribute(name).longest
    if not longest or len(value) <= longest:
        return ""
    return tr(
        "{name} may have {count} characters. Shorten it.", name=shown_as or name, count=longest
    )
