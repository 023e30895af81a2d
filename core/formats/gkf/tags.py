"""The attributes of a .gkf's elements as values, and its covariance matrices."""

from __future__ import annotations

import re
from collections.abc import Collection
from math import isfinite, radians

import numpy as np

from ...adjustment.network import CC, MOST_CORRELATED, Correlation, Measure
from ...arrays import Floats, counting
from ...errors import KrovakError
from ...i18n import tr
from ...text import listed, quoted, read_number
from ...units import GON
from ..xml_files import XmlElement

_DEGREES = re.compile(r"([-+]?)(\d{1,3})-([0-5]?\d)-((?:[0-5]?\d|60)(?:\.\d*)?)", re.ASCII)
_ARC_SECOND = radians(1 / 3600)
_LARGEST, _SMALLEST = 1e12, 1e-12


class Tag:
    """An element whose attributes are read as values. Each refusal names its file and line."""

    def __init__(self, element: XmlElement, origin: str) -> None:
        self.element, self._origin = element, origin

    def message(self, cause: str) -> str:
        """Return the cause with the file and the line before it."""
        line = self.element.line
        return tr("{origin}, line {line}: {cause}", origin=self._origin, line=line, cause=cause)

    def error(self, cause: str) -> KrovakError:
        """Return an error that points at this element."""
        return KrovakError(self.message(cause))

    def children(self, *allowed: str) -> list[Tag]:
        """Return the child elements, and refuse one whose name is not allowed."""
        tags = [Tag(child, self._origin) for child in self.element.children]
        for tag in tags:
            if tag.element.name not in allowed:
                raise tag.error(
                    tr(
                        "“{name}” cannot stand in “{parent}”. Correct it or delete it.",
                        name=quoted(tag.element.name),
                        parent=self.element.name,
                    )
                )
        return tags

    def has(self, name: str) -> bool:
        """Return whether the attribute is there and not blank."""
        return bool(self.element.attributes.get(name, "").strip())

    def text(self, name: str, default: str = "") -> str:
        """Return the trimmed attribute. Without a default, a missing one is refused."""
        if text := self.element.attributes.get(name, "").strip() or default:
            return text
        raise self.error(
            tr("“{element}” lacks “{name}”. Add it.", element=self.element.name, name=name)
        )

    def choice(self, name: str, choices: Collection[str], default: str) -> str:
        """Return the attribute or its default, and refuse a value outside the choices."""
        if self.text(name, default) not in choices:
            raise self.unfit(name, listed(list(choices)))
        return self.text(name, default)

    def number(self, name: str, default: float | None = None) -> float:
        """Return the attribute as a finite number. Without a default, it must be there."""
        if default is not None and not self.has(name):
            return default
        number = _number(self.text(name))
        if number is None:
            raise self.unfit(name, tr("a number"))
        return number

    def positive(self, name: str, default: float | None = None) -> float:
        """Return the attribute as a number, and refuse zero or less."""
        number = self.number(name, default)
        if number < _SMALLEST:
            raise self.unfit(name, tr("a number over 0"))
        return number

    def numbers(self, name: str) -> list[float]:
        """Return the numbers of an attribute that has several, parted by spaces."""
        numbers = [_number(word) for word in self.text(name).split()]
        if None in numbers:
            raise self.unfit(name, tr("a number"))
        return [number or 0.0 for number in numbers]

    def angle(self, name: str) -> tuple[float, float]:
        """Return an angle in gon or D-M-S as radians, and its deviation's unit in radians."""
        dms = _DEGREES.fullmatch(self.text(name))
        if not dms:
            return self.number(name) * GON, CC
        seconds = int(dms[2]) * 3600 + int(dms[3]) * 60 + float(dms[4])
        return (-1 if dms[1] == "-" else 1) * seconds * _ARC_SECOND, _ARC_SECOND

    def unfit(self, name: str, wanted: str) -> KrovakError:
        """Return the error for a wrong value, which says what was `wanted` instead."""
        return self.error(
            tr(
                "“{name}” cannot be “{value}”. Expected: {wanted}.",
                name=name,
                value=quoted(self.element.attributes.get(name, "")),
                wanted=wanted,
            )
        )


def _number(text: str) -> float | None:
    try:
        number: float | None = float(text.replace("_", "?"))
    except ValueError:
        number = read_number(text)
    return number if number is not None and isfinite(number) and abs(number) <= _LARGEST else None


def read_covariances(
    tag: Tag, measures: list[Measure], first: int
) -> tuple[Floats, list[Correlation]]:
    """Return the deviations of a group's measures, and the blocks into which its matrix falls.

    `first` is the index of the group's first measure in the network.
    """
    size = len(measures)
    band = tag.number("band")
    words = tag.element.text.split()
    if tag.number("dim") != size:
        raise tag.unfit("dim", str(size))
    if band < 0 or band % 1:
        raise tag.unfit("band", f"0 … {size - 1}")
    lengths = np.minimum(min(int(band), size) + 1, size - np.arange(size))
    values = np.array([_number(word) for word in words], float)
    if len(values) != lengths.sum() or np.isnan(values).any():
        raise tag.error(
            tr(
                "This covariance matrix needs {wanted} numbers, and has {count}. Give its upper "
                "band, row by row.",
                wanted=lengths.sum(),
                count=np.isfinite(values).sum(),
            )
        )
    rows, offsets = counting(lengths)
    variances = values[offsets == 0]
    if variances.min() < _SMALLEST**2:
        raise _not_positive(tag, [measures[at] for at in np.flatnonzero(variances < _SMALLEST**2)])
    sigmas = np.sqrt(variances)
    reach = np.arange(size)
    rows, columns, values = (array[values != 0] for array in (rows, rows + offsets, values))
    np.maximum.at(reach, rows, columns)
    stops = (np.flatnonzero(np.maximum.accumulate(reach) == np.arange(size)) + 1).tolist()
    correlations = []
    for start, stop in zip([0, *stops], stops):
        if stop - start > MOST_CORRELATED:
            raise tag.error(
                tr(
                    "This covariance matrix ties over {count} observations together, which is "
                    "the limit. Split it.",
                    count=MOST_CORRELATED,
                )
            )
        if stop - start > 1:
            own = slice(*np.searchsorted(rows, (start, stop)))
            matrix = np.zeros((stop - start,) * 2)
            row, column = rows[own], columns[own]
            matrix[row - start, column - start] = values[own] / sigmas[row] / sigmas[column]
            matrix += np.triu(matrix, 1).T
            if np.linalg.eigvalsh(matrix)[0] < _SMALLEST:
                raise _not_positive(tag, measures[start:stop])
            correlations.append(Correlation(list(range(first + start, first + stop)), matrix))
    return sigmas, correlations


def _not_positive(tag: Tag, measures: list[Measure]) -> KrovakError:
    return tag.error(
        tr(
            "The covariance matrix of the observations at {numbers} is not positive definite. "
            "Check its numbers: the upper band, row by row, in mm² and cc².",
            numbers=listed(
                list(dict.fromkeys(name for measure in measures for name in measure.points))
            ),
        )
    )
