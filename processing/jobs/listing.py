"""Which points the papers of a job list, and how its list and its drawing are ordered."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ...core.job.determinations import COMPUTED
from . import point_table, records
from .tables import Tables, literal, literals


@dataclass(frozen=True)
class ListedPoints:
    """The new points, those added by hand, and the given ones that a step has used or measured.

    `numbers` go by the ids of their rows, `given` are the ids of those that are not new, and
    `unused` counts the points that are left out.
    """

    numbers: dict[int, str]
    given: list[int]
    unused: int

    @classmethod
    def of(cls, tables: Tables) -> ListedPoints:
        """Find them in the job as it now stands."""
        numbering = records.details_of(tables).numbering
        used = {key for keys in records.used_by_steps(tables).values() for key in keys}
        # Format 1 stored the key of 000460358 as 460358.
        used |= {
            numbering.key(key.zfill(9)) for key in used if key.isdecimal() and len(key) in (5, 6)
        }
        again = f"WHERE turn > 1 AND origin = {literal(COMPUTED)} AND withdrawn_by IS NULL"
        used |= {numbering.key(n) for _, n in tables.select("determinations", ["point"], again)}
        rows, numbers, given = point_table.numbered_rows(tables), {}, []
        for row_id, number, origin, step in rows:
            if origin == COMPUTED:
                numbers[row_id] = number.strip()
            elif not step or numbering.key(number.strip()) in used:
                numbers[row_id] = number.strip()
                given.append(row_id)
        return cls(numbers, given, len(rows) - len(numbers))

    def count(self, only_new: bool) -> int:
        """Return how many points a list would have."""
        return len(self.numbers) - len(self.given) if only_new else len(self.numbers)


def export_parameters(tables: Tables, only_new: bool, full_numbers: bool) -> dict[str, Any]:
    """Return what krovak:exportpoints needs for the job's list or drawing, all but its OUTPUT.

    It gets no DECIMALS, so that design points keep their millimetres.
    """
    details, subset = records.details_of(tables), f'"origin" = {literal(COMPUTED)}'
    if not only_new and (given := ListedPoints.of(tables).given):
        subset += f' OR "fid" IN {literals(given)}'
    layer = f"{tables.path}|layername=points|subset={subset}"
    parameters = {"INPUT": layer, "QUALITY": details.quality}
    if full_numbers and details.numbering.prefix:
        parameters |= {"CADASTRAL_AREA": details.cadastral_area, "RECORD": details.record}
    return parameters
