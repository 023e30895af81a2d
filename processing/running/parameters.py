"""Parameter definitions in one line each, every one with its help."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterPoint,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
    QgsProcessingParameterVectorLayer,
)
from qgis.core import QgsProcessingParameterDefinition as Definition

from ...core.i18n import tr
from .crs_values import careful

AUTO = "auto"
# The keys of a definition's metadata.
IN_JOB, FROM_JOB, KNOWN_BY = "krovak_in_job", "krovak_from_job", "krovak_known_by"
_TRANSLATED = {"class": f"{__package__}.choice_widget.ChoiceWrapper"}
ANY = QgsProcessing.SourceType.TypeVectorAnyGeometry
POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
TABLE = QgsProcessing.SourceType.TypeVector


def helped(definition: Definition, help: str) -> Definition:
    definition.setHelp(help)
    return definition


def advanced(*definitions: Definition) -> list[Definition]:
    for definition in definitions:
        definition.setFlags(definition.flags() | Definition.Flag.FlagAdvanced)
    return list(definitions)


def from_job(detail: str, definition: Definition) -> Definition:
    """With a job, it defaults to that one of the job's details."""
    definition.setMetadata({**definition.metadata(), FROM_JOB: detail})
    return definition


def known_by(definition: Definition, *fields: str, without: Sequence[str] = ()) -> Definition:
    """Of several layers, a dialog preselects the only one with these fields and none of those."""
    signs = {"with": list(fields), "without": list(without)}
    definition.setMetadata({**definition.metadata(), KNOWN_BY: signs})
    return definition


def source(name: str, label: str, help: str, *kinds: Any, optional: bool = False) -> Definition:
    return helped(
        careful(QgsProcessingParameterFeatureSource)(name, label, kinds, None, optional), help
    )


def parcels(name: str, label: str, help: str) -> Definition:
    """A dialog prefers those of a cadastral map to a layer of results."""
    return known_by(source(name, label, help, POLYGONS), "registered", without=("area_exact",))


def raster(name: str, label: str, help: str) -> Definition:
    return helped(careful(QgsProcessingParameterRasterLayer)(name, label), help)


def sink(
    name: str,
    label: str,
    help: str,
    kind: Any = ANY,
    optional: bool = False,
    by_default: bool = False,
) -> Definition:
    """The dialog skips an optional one, unless it is made `by_default`."""
    made = by_default or not optional
    definition = QgsProcessingParameterFeatureSink(name, label, kind, None, optional, made)
    return helped(definition, help)


def choice(
    name: str, label: str, help: str, options: Iterable[str], default: str | None
) -> Definition:
    """Optional when it has no default. Models store the options, and dialogs translate them."""
    definition = QgsProcessingParameterEnum(
        name, label, list(options), False, default, default is None, usesStaticStrings=True
    )
    definition.setMetadata({"widget_wrapper": _TRANSLATED})
    return helped(definition, help)


def guessed(name: str, label: str, help: str, options: Iterable[str]) -> Definition:
    """A choice that overrides what the plugin would find by itself."""
    return choice(name, label, help, (AUTO, *options), AUTO)


def choices(
    name: str, label: str, help: str, options: Iterable[str], default: list[str]
) -> Definition:
    definition = QgsProcessingParameterEnum(
        name, label, list(options), True, default, True, usesStaticStrings=True
    )
    # Before 3.32, the list that QGIS opens for static strings has blank rows.
    definition.setMetadata({"widget_wrapper": {**_TRANSLATED, "useCheckBoxes": True, "columns": 3}})
    return helped(definition, help)


def flag(name: str, label: str, help: str, default: bool = False) -> Definition:
    return helped(QgsProcessingParameterBoolean(name, label, default), help)


def number(
    name: str, label: str, help: str, default: float | None = None, optional: bool = False
) -> Definition:
    kind = QgsProcessingParameterNumber.Type.Double
    return helped(QgsProcessingParameterNumber(name, label, kind, default, optional), help)


def integer(
    name: str, label: str, help: str, default: int | None, low: int, high: int
) -> Definition:
    """Optional when it has no default."""
    kind = QgsProcessingParameterNumber.Type.Integer
    return helped(
        QgsProcessingParameterNumber(name, label, kind, default, default is None, low, high), help
    )


def text(
    name: str, label: str, help: str, *, optional: bool = False, lines: bool = False
) -> Definition:
    return helped(QgsProcessingParameterString(name, label, None, lines, optional), help)


def field(
    name: str, label: str, help: str, layer: str, default: str | None = None, optional: bool = False
) -> Definition:
    return helped(QgsProcessingParameterField(name, label, default, layer, optional=optional), help)


def crs(name: str, label: str, help: str, default: str | None = None) -> Definition:
    """Always optional: QGIS 3.22 refuses a required CRS that is left to its default."""
    return helped(careful(QgsProcessingParameterCrs)(name, label, default, True), help)


def extent(name: str, label: str, help: str) -> Definition:
    return helped(careful(QgsProcessingParameterExtent)(name, label, None, True), help)


def point(name: str, label: str, help: str, optional: bool = False) -> Definition:
    return helped(careful(QgsProcessingParameterPoint)(name, label, None, optional), help)


def file(name: str, label: str, help: str, optional: bool = False) -> Definition:
    # QGIS's own filter, *.*, refuses a folder and a file without an extension.
    any_file = tr("All files (*)")
    return helped(
        QgsProcessingParameterFile(name, label, optional=optional, fileFilter=any_file), help
    )


def folder(name: str, label: str, help: str) -> Definition:
    kind = QgsProcessingParameterFile.Behavior.Folder
    return helped(QgsProcessingParameterFile(name, label, kind, optional=True), help)


def layer(name: str, label: str, help: str, kind: Any) -> Definition:
    """The layer itself, and not its features."""
    return helped(QgsProcessingParameterVectorLayer(name, label, [kind]), help)


def file_output(name: str, label: str, help: str, file_filter: str) -> Definition:
    return helped(QgsProcessingParameterFileDestination(name, label, file_filter), help)


def raster_output(label: str) -> Definition:
    return helped(QgsProcessingParameterRasterDestination("OUTPUT", label), tr("A GeoTIFF."))


def report() -> Definition:
    kinds = tr("HTML files (*.html)") + ";;PDF (*.pdf)"
    definition = QgsProcessingParameterFileDestination("REPORT", tr("Report"), kinds, None, True)
    return helped(definition, tr("A protocol on A4, as self-contained HTML or as a paged PDF."))
