"""The positions and the CRS of a GeoJSON, which change while all its other members stay."""

from __future__ import annotations

import json
from collections.abc import Iterator
from typing import Any

from ..errors import KrovakError
from ..i18n import tr

_GEOMETRIES = ("Point", "LineString", "Polygon")
_TYPES = (
    *_GEOMETRIES,
    *(f"Multi{kind}" for kind in _GEOMETRIES),
    "GeometryCollection",
    "Feature",
    "FeatureCollection",
)
_DEFAULT = "EPSG:4326"


class GeoJsonText:
    """A parsed GeoJSON. Change the lists in `positions`, whose features `owners` number."""

    def __init__(self, content: bytes, name: str) -> None:
        # Bytes of another code page pass through as they are.
        text = content.decode("utf-8-sig", "surrogateescape")
        self.positions: list[list[float]] = []
        self.owners: list[int] = []
        self._boxed: list[tuple[dict[str, Any], int, int]] = []
        self._named: list[dict[str, Any]] = []
        try:
            self._root = json.loads(text, strict=False)
            if not self.is_one(self._root):
                raise ValueError(tr("it has no features"))
            self._walk(self._root, 0)
        except (ValueError, TypeError, AttributeError, RecursionError) as error:
            raise KrovakError(
                tr(
                    "{name} cannot be read as GeoJSON: {cause}. Get a whole copy of it.",
                    name=name,
                    cause=error,
                )
            ) from None

    @staticmethod
    def is_one(value: Any) -> bool:
        """Return whether a parsed JSON value is a geometry, a feature or a collection."""
        return isinstance(value, dict) and value.get("type") in _TYPES

    @property
    def crs(self) -> str:
        """The name of its CRS. That is WGS 84 if it has none, and empty if it is not clear."""
        names = set()
        for member in (owner["crs"] for owner in self._named):
            said = member.get("properties") if isinstance(member, dict) else None
            said = said if isinstance(said, dict) else {}
            name = str(said.get("name") or (f"EPSG:{said['code']}" if "code" in said else ""))
            names.add(_DEFAULT if name.endswith("CRS84") else name)
        return "" if len(names) > 1 else next(iter(names), _DEFAULT)

    def written(self, code: str) -> bytes:
        """Return the file with its present positions, in the CRS of a code such as EPSG:5514."""
        for owner, start, end in self._boxed:
            axes = list(zip(*self.positions[start:end]))[: len(owner["bbox"]) // 2]
            owner["bbox"] = [*map(min, axes), *map(max, axes)] or owner["bbox"]
        for owner in self._named:
            del owner["crs"]
        named = {
            "type": "name",
            "properties": {"name": f"urn:ogc:def:crs:{code.replace(':', '::')}"},
        }
        root = {"type": None, **({} if code == _DEFAULT else {"crs": named}), **self._root}
        text = json.dumps(root, ensure_ascii=False) + "\n"
        return text.encode("utf-8", "surrogateescape")

    def _walk(self, value: dict[str, Any], owner: int) -> None:
        start = len(self.positions)
        for number, feature in enumerate(value.get("features") or ()):
            self._walk(feature, number)
        for part in filter(None, (value.get("geometry"), *(value.get("geometries") or ()))):
            self._walk(part, owner)
        if value.get("type") not in ("Feature", "FeatureCollection"):
            self.positions += _positions(value.get("coordinates") or [])
        self.owners += [owner for _ in range(len(self.positions) - len(self.owners))]
        if isinstance(value.get("bbox"), list):
            self._boxed.append((value, start, len(self.positions)))
        if "crs" in value:
            self._named.append(value)


def _positions(coordinates: list[Any]) -> Iterator[list[float]]:
    if coordinates and not isinstance(coordinates[0], list):
        if len(coordinates) < 2 or not all(isinstance(v, (int, float)) for v in coordinates[:3]):
            raise ValueError(str(coordinates)[:80])
        yield coordinates
        return
    for part in coordinates:
        yield from _positions(part)
