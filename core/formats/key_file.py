"""Writes and reads a local key as a JSON file."""

from __future__ import annotations

import json
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..arrays import Floats
from ..errors import KrovakError
from ..geodesy.local_key import KINDS, SPATIAL, Key
from ..i18n import tr
from .text.decoding import open_text

FORMAT, VERSION = "krovak-local-key", 1


@dataclass(frozen=True, eq=False)
class StoredKey:
    """A key with the systems that it joins, and the area in which it was fitted.

    A CRS is a code or WKT, and empty for a local system. `hull` has the identical points as east
    and north in the source CRS.
    """

    key: Key
    source_crs: str = ""
    target_crs: str = ""
    hull: Floats | None = None


def encoded(stored: StoredKey) -> bytes:
    """Return the content of the key's file, in the current version of the format."""
    key = stored.key
    arrays = {
        "shift": key.shift,
        "matrix": key.matrix,
        "identical": key.identical,
        "residuals": key.residuals,
        "hull": stored.hull,
    }
    content = {
        "format": FORMAT,
        "version": VERSION,
        "kind": key.kind,
        "source_crs": stored.source_crs,
        "target_crs": stored.target_crs,
        **{name: None if values is None else values.tolist() for name, values in arrays.items()},
    }
    return json.dumps(content, indent=1).encode()


def load(path: Path) -> StoredKey:
    """Read a key's file. Refuse a damaged one, and one of another version."""
    text = "\n".join(open_text(path).lines())
    try:
        content = json.loads(text)
        if (
            content["format"] != FORMAT
            or content["version"] != VERSION
            or content["kind"] not in KINDS
        ):
            raise ValueError(f"{content['format']} {content['version']} {content['kind']}")
        axes = 3 if content["kind"] == SPATIAL else 2
        count = len(content["identical"] or ())

        def array(name: str, *shape: int) -> Floats:
            values = np.array(content[name], float)
            if values.shape != shape or not np.isfinite(values).all():
                raise ValueError(name)
            return values

        fitted = [array(name, count, axes) for name in ("identical", "residuals") if count]
        key = Key(content["kind"], array("shift", axes), array("matrix", axes, axes), *fitted)
        ends = (content[name].strip() for name in ("source_crs", "target_crs"))
        return StoredKey(key, next(ends), next(ends), array("hull", count, 2) if count else None)
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError) as error:
        raise KrovakError(
            tr(
                "{path} is not a local key, is damaged, or comes from a newer plugin ({cause}). "
                "Update the plugin, or fit the key again.",
                path=path,
                cause=error,
            )
        ) from None
