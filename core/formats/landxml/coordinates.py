"""How the numbers of a LandXML file become places: its units, its system and its order of axes."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ...i18n import tr
from ...units import FOOT, US_FOOT
from ..xml_files import XmlElement
from .contents import DesignContents
from .shapes import ShapeContext

_METRES = {
    "millimeter": 0.001,
    "centimeter": 0.01,
    "meter": 1.0,
    "kilometer": 1000.0,
    "foot": FOOT,
    "USSurveyFoot": US_FOOT,
}


def context_of(contents: DesignContents, origin: str) -> ShapeContext:
    """Return what reads the file's numbers in metres. Units that are not known are refused."""
    units, points = contents.units, contents.points
    if units is None:
        return ShapeContext(origin, 1.0, points)
    name = units.attributes.get("linearUnit", "meter" if units.name == "Metric" else "")
    if name not in _METRES:
        raise _unknown(origin, units)
    return ShapeContext(origin, _METRES[name], points)


def height_unit(contents: DesignContents, context: ShapeContext) -> float:
    """Return the unit of heights in metres, which is that of lengths unless the file names one."""
    name = contents.units.attributes.get("elevationUnit") if contents.units else None
    if name is None or contents.units is None:
        return context.unit
    if name == "feet":  # the schema has one name for both kinds
        return US_FOOT if context.unit == US_FOOT else FOOT
    if name not in _METRES:
        raise _unknown(context.origin, contents.units)
    return _METRES[name]


def _unknown(origin: str, units: XmlElement) -> Exception:
    return ShapeContext(origin, 1.0, {}).error(units, tr("These units are not known."))


def declared_crs(system: XmlElement | None) -> str | None:
    """Return the EPSG code that the file names, or None without one."""
    code = system.attributes.get("epsgCode", "").upper().removeprefix("EPSG:") if system else ""
    return f"EPSG:{code}" if code.isdigit() else None


@dataclass(frozen=True)
class PairOrder:
    """How the file's two numbers become X + iY, and whether its “cw” is then a right turn."""

    is_swapped: bool
    x_sign: float = -1.0
    y_sign: float = -1.0
    sense: float = 1.0

    @classmethod
    def in_krovak(cls, first: float, second: float) -> PairOrder:
        """Tell the order and the signs from a pair that lies in the ranges of S-JTSK."""
        is_swapped = abs(first) < abs(second)
        x, y = (second, first) if is_swapped else (first, second)
        return cls(is_swapped, x / abs(x), y / abs(y))

    def note(self) -> str:
        """Return the sentence that tells the user how S-JTSK was read."""
        names = ("-X" if self.x_sign < 0 else "X", "-Y" if self.y_sign < 0 else "Y")
        return tr(
            "By their ranges, the coordinates are S-JTSK in the order {order}.",
            order=", ".join(reversed(names) if self.is_swapped else names),
        )

    def x_and_y(self, first: Any, second: Any) -> tuple[Any, Any]:
        """Return X and Y of the file's two numbers, or of two arrays of them."""
        x, y = (second, first) if self.is_swapped else (first, second)
        return self.x_sign * x, self.y_sign * y

    def place(self, pair: complex) -> complex:
        """Return X + iY of the file's first number plus i times its second."""
        return complex(*self.x_and_y(pair.real, pair.imag))
