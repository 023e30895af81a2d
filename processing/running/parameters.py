"""Parameter definitions in one line each, every one with its help."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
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
from .processing_plugin import choice_metadata

AUTO = "auto"
# The keys of a definition's metadata.
IN_JOB, FROM_JOB, KNOWN_BY = "krovak_in_job", "krovak_from_job", "krovak_known_by"
KEEPS_DESIGN = "krovak_keeps_design"
ANY = QgsProcessing.SourceType.TypeVectorAnyGeometry
POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
TABLE = QgsProcessing.SourceType.TypeVector


def helped(definition: Definition, help: str) -> Definition:
    """Give a definition the text of its tooltip and of the reference, and return it."""
    definition.setHelp(help)
    return definition


def advanced(*definitions: Definition) -> list[Definition]:
    """Move definitions under the dialog's “Advanced Parameters”, and return them."""
    for definition in definitions:
        definition.setFlags(definition.flags() | Definition.Flag.FlagAdvanced)
    return list(definitions)


def from_job(detail: str, definition: Definition) -> Definition:
    """Make a parameter default to this one of the job's details, when the run has a job."""
    definition.setMetadata({**definition.metadata(), FROM_JOB: detail})
    return definition


def known_by(definition: Definition, *fields: str, without: Sequence[str] = ()) -> Definition:
    """Have a dialog preselect the only layer that has `fields` and none of those in `without`."""
    signs = {"with": list(fields), "without": list(without)}
    definition.setMetadata({**definition.metadata(), KNOWN_BY: signs})
    return definition


def keeping_design(definition: Definition) -> Definition:
    """Have a source's key, rules and style read with it, into `run.inputs.designs`."""
    definition.setMetadata({**definition.metadata(), KEEPS_DESIGN: True})
    return definition


def source(name: str, label: str, help: str, *kinds: Any, optional: bool = False) -> Definition:
    """Define an input of features, from a layer of any of these geometry `kinds`."""
    return helped(
        careful(QgsProcessingParameterFeatureSource)(name, label, kinds, None, optional), help
    )


def parcels(name: str, label: str, help: str, optional: bool = False) -> Definition:
    """Define an input of polygons. A dialog prefers a cadastral map to a layer of results."""
    polygons = source(name, label, help, POLYGONS, optional=optional)
    return known_by(polygons, "registered", without=("area_exact",))


def raster(name: str, label: str, help: str) -> Definition:
    """Define a required raster layer, which `run.inputs.raster` reads."""
    return helped(careful(QgsProcessingParameterRasterLayer)(name, label), help)


def sink(
    name: str,
    label: str,
    help: str,
    kind: Any = ANY,
    optional: bool = False,
    by_default: bool = False,
) -> Definition:
    """Define a vector output. The dialog skips an optional one, unless it is made `by_default`."""
    made = by_default or not optional
    definition = QgsProcessingParameterFeatureSink(name, label, kind, None, optional, made)
    return helped(definition, help)


def choice(
    name: str, label: str, help: str, options: Iterable[str], default: str | None
) -> Definition:
    """Define a choice, optional if it has no default. Models store it, and dialogs translate it."""
    definition = QgsProcessingParameterEnum(
        name, label, list(options), False, default, default is None, usesStaticStrings=True
    )
    definition.setMetadata(choice_metadata())
    return helped(definition, help)


def guessed(name: str, label: str, help: str, options: Iterable[str]) -> Definition:
    """Define a choice that overrides what the plugin would find by itself."""
    return choice(name, label, help, (AUTO, *options), AUTO)


def choices(
    name: str, label: str, help: str, options: Iterable[str], default: list[str]
) -> Definition:
    """Define a choice of any number of the options, which a dialog shows as check boxes."""
    definition = QgsProcessingParameterEnum(
        name, label, list(options), True, default, True, usesStaticStrings=True
    )
    # Before 3.32, the list that QGIS opens for static strings has blank rows.
    definition.setMetadata(choice_metadata(columns=3))
    return helped(definition, help)


def flag(name: str, label: str, help: str, default: bool = False) -> Definition:
    """Define a check box, which `run.values.flag` reads."""
    return helped(QgsProcessingParameterBoolean(name, label, default), help)


def number(
    name: str, label: str, help: str, default: float | None = None, optional: bool = False
) -> Definition:
    """Define a real number without bounds. The algorithm checks its range itself."""
    kind = QgsProcessingParameterNumber.Type.Double
    return helped(QgsProcessingParameterNumber(name, label, kind, default, optional), help)


def integer(
    name: str, label: str, help: str, default: int | None, low: int, high: int
) -> Definition:
    """Define a whole number from `low` to `high`. It is optional if it has no default."""
    kind = QgsProcessingParameterNumber.Type.Integer
    return helped(
        QgsProcessingParameterNumber(name, label, kind, default, default is None, low, high), help
    )


def text(
    name: str, label: str, help: str, *, optional: bool = False, lines: bool = False
) -> Definition:
    """Define a text without a default. With `lines`, a dialog gives it a box of several lines."""
    return helped(QgsProcessingParameterString(name, label, None, lines, optional), help)


def field(
    name: str, label: str, help: str, layer: str, default: str | None = None, optional: bool = False
) -> Definition:
    """Define the name of a field in the input whose parameter is called `layer`."""
    return helped(QgsProcessingParameterField(name, label, default, layer, optional=optional), help)


def crs(name: str, label: str, help: str, default: str | None = None) -> Definition:
    """Define a CRS. It is optional, as QGIS 3.22 refuses a required one left to its default."""
    return helped(careful(QgsProcessingParameterCrs)(name, label, default, True), help)


def extent(name: str, label: str, help: str) -> Definition:
    """Define an optional rectangle, which keeps the CRS that it is given in."""
    return helped(careful(QgsProcessingParameterExtent)(name, label, None, True), help)


def point(name: str, label: str, help: str, optional: bool = False) -> Definition:
    """Define a position that can be picked in the map, and keeps the CRS that it is given in."""
    return helped(careful(QgsProcessingParameterPoint)(name, label, None, optional), help)


def file(name: str, label: str, help: str, optional: bool = False) -> Definition:
    """Define an input file with any ending, or with none."""
    # QGIS's own filter, *.*, refuses a folder and a file without an extension.
    any_file = tr("All files (*)")
    return helped(
        QgsProcessingParameterFile(name, label, optional=optional, fileFilter=any_file), help
    )


def folder(name: str, label: str, help: str) -> Definition:
    """Define an optional folder to read from."""
    kind = QgsProcessingParameterFile.Behavior.Folder
    return helped(QgsProcessingParameterFile(name, label, kind, optional=True), help)


def layer(name: str, label: str, help: str, kind: Any) -> Definition:
    """Define an input that is the layer itself, and not its features."""
    return helped(QgsProcessingParameterVectorLayer(name, label, [kind]), help)


def layers(name: str, label: str, help: str, kind: Any = ANY) -> Definition:
    """Define an optional list of layers, which `run.inputs.map_layers` reads."""
    definition = careful(QgsProcessingParameterMultipleLayers)(name, label, kind, None, True)
    return helped(definition, help)


def file_output(name: str, label: str, help: str, file_filter: str) -> Definition:
    """Define a required output file. `file_filter` lists its formats in Qt's notation."""
    return helped(QgsProcessingParameterFileDestination(name, label, file_filter), help)


def raster_output(label: str, name: str = "OUTPUT") -> Definition:
    """Define an output that is a GeoTIFF."""
    return helped(QgsProcessingParameterRasterDestination(name, label), tr("A GeoTIFF."))


def skippable(output: Definition, by_default: bool = False) -> Definition:
    """Make an output optional. The dialog skips it, unless it is made `by_default`."""
    output.setFlags(output.flags() | Definition.Flag.FlagOptional)
    output.setCreateByDefault(by_default)
    return output


def report() -> Definition:
    """Define the optional parameter REPORT, which is an HTML or a PDF file."""
    kinds = tr("HTML files (*.html)") + ";;PDF (*.pdf)"
    definition = QgsProcessingParameterFileDestination("REPORT", tr("Report"), kinds, None, True)
    return helped(definition, tr("A protocol on A4, as self-contained HTML or as a paged PDF."))


def verdict_outputs() -> list[Any]:
    """Define `PASSED` and `OVER_LIMIT_COUNT`, which a test of a set of values returns."""
    return [
        QgsProcessingOutputBoolean("PASSED", tr("The set passes")),
        QgsProcessingOutputNumber("OVER_LIMIT_COUNT", tr("Values over the limit")),
    ]
