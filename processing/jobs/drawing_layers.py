"""Finds the layers of a job's drawing."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProject, QgsVectorLayer

from ...core.i18n import tr, tr_later
from ...core.mapping.layers import FIELDS, LINES, SLOPES, SYMBOLS
from .access import reading
from .job_layers import layers_of, place_of
from .tables import Tables

TITLES = {
    SLOPES: tr_later("Hachures of slopes"),
    LINES: tr_later("Lines of the drawing"),
    SYMBOLS: tr_later("Symbols of the drawing"),
}


def drawing_tables(tables: Tables) -> list[str]:
    """Return the tables of the drawing from the bottom up. A job has none until it is drawn."""
    return [name for name in FIELDS if tables.column_names(name)]


def drawing_layers(job: Path, project: QgsProject | None = None) -> dict[str, QgsVectorLayer]:
    """Return the layers of a job's drawing by their tables, from the bottom up.

    A layer that the project has is taken from there, with the look that the user gave it. The
    others are opened with the style that the job stores, and belong to the caller.
    """
    with reading(job) as tables:
        names = drawing_tables(tables)
    shown = {place[1]: layer for layer in layers_of(project, job) if (place := place_of(layer))}
    return {
        name: shown[name]
        if name in shown
        else QgsVectorLayer(f"{job}|layername={name}", tr(TITLES[name]), "ogr")
        for name in names
    }
