"""The run of krovak:reprojectdataset."""

from __future__ import annotations

import os
from collections import defaultdict
from functools import partial
from pathlib import Path
from typing import cast

from qgis.core import QgsFeature, QgsProcessingContext, QgsWkbTypes

from .....core.errors import KrovakError, many_errors
from .....core.i18n import tr
from .....core.text import listed
from ....crs.frames import Crs, crs_label, wkt_of
from ....crs.thread_safe import crs_from
from ....layers.fields import make_fields, new_feature
from ....layers.origins import Origin
from ....outputs.folder_stage import FolderStage
from ....outputs.formats import check_ending
from ....outputs.loading import reload_layers_of
from ....running.algorithm import Results
from ....running.notices import ConvertedDataset, notices
from ....running.run import Run
from . import kinds
from .conversion import Conversion, Fate, FileOutcome, SourceDataset
from .folder import CONVERTERS, InputFolder

_COLUMNS = {
    "file": str,
    "layer": str,
    "outcome": str,
    "source_crs": str,
    "count": int,
    "note": str,
}
_UNNAMED = ".file"  # how QGIS ends the name of a temporary output of no known format


def reproject_dataset(run: Run) -> Results:
    """Convert the file or the folder, write the table of files, and return the counts."""
    run.values.require_one("INPUT", "INPUT_FOLDER")
    source = run.inputs.file("INPUT" if run.values.given("INPUT") else "INPUT_FOLDER")
    if not source.exists():  # it may be given as one of its layers
        source = Path(str(source).partition("|")[0])
        run.inputs.guard.inputs.append(Origin("file", str(source)))
    source.stat()  # which refuses one that is not there
    work, output = Conversion(run), Path(run.values.output_path("OUTPUT"))
    if not output.name:
        raise KrovakError(tr("OUTPUT is not set. Type the name of the result."))
    if output.suffix == _UNNAMED:
        output = output.with_name(source.name or output.stem)
    tree = InputFolder(source, output, work) if source.is_dir() else None
    fields = make_fields(_COLUMNS)
    table = None
    if run.outputs.wanted("FILES"):
        table = run.outputs.layer("FILES", fields, QgsWkbTypes.Type.NoGeometry, Crs())
    if tree:
        stage = cast(FolderStage, run.outputs.dataset("OUTPUT", output, is_folder=True))
        with stage.writing():
            outcomes = tree.convert(stage)
    else:
        output = _file_name(source, output)
        outcomes = _convert_file(source, output, work)
    count = sum(outcome.fate is Fate.CONVERTED and outcome.crs is not None for outcome in outcomes)
    if not count:
        causes = [_said(o, o.note) for o in outcomes if o.fate in (Fate.FAILED, Fate.UNCONVERTED)]
        raise many_errors([tr("Nothing in {name} could be converted.", name=source.name), *causes])
    work.finish()
    _warn_of_edits(run, tree.files if tree else [source])
    failed = _tell(run, outcomes, count)
    if table:
        table.add([_feature(outcome) for outcome in outcomes])
    files = [output / file for file in sorted(tree.converted)] if tree else [output]
    code = work.target.authid()
    crs = code if code.startswith("EPSG:") else "WKT:" + wkt_of(work.target)
    run.outputs.afterwards.append(partial(_show, ConvertedDataset(output, files, crs)))
    return {"LAYER_COUNT": count, "FAILED_COUNT": failed}


def _show(dataset: ConvertedDataset, context: QgsProcessingContext) -> None:
    """Give the layers of an earlier result the new CRS with the new data, and tell the desktop."""
    for file in dataset.files:
        is_drawing = kinds.kind_of(file) == kinds.DRAWING
        reload_layers_of(str(file), context, crs_from(dataset.crs) if is_drawing else None)
    notices.dataset_converted.emit(dataset)


def _file_name(source: Path, output: Path) -> Path:
    """Return the result's path with its format's ending, without which QGIS may not open it."""
    if output.is_dir():
        return output / source.name
    if "|layername=" in output.name or str(output).startswith("ogr:"):
        raise KrovakError(
            tr(
                "{path} is a table, but the result is a whole file. Give OUTPUT a file's name, or "
                "write one table with krovak:reproject.",
                path=output,
            )
        )
    ending = source.suffix.lower()
    if kinds.kind_of(source) in (kinds.PACKAGE, kinds.DRAWING):
        check_ending(str(output), (ending,))
    return output if output.suffix.lower() == ending else Path(f"{output}{ending}")


def _convert_file(source: Path, output: Path, work: Conversion) -> list[FileOutcome]:
    kind = kinds.kind_of(source)
    if kind not in (kinds.PACKAGE, kinds.DRAWING) and source.suffix.lower() != ".dwg":
        raise KrovakError(
            tr(
                "{name} is no GeoPackage, DXF or folder. Choose the folder that it is in, or "
                "reproject it with krovak:reproject.",
                name=source.name,
            )
        )
    stage = work.run.outputs.dataset("OUTPUT", output, is_folder=False)
    sides = kinds.sides_of(source, kinds.by_folded_name(source.parent.iterdir()))
    if not os.access(source, os.R_OK):
        source.open("rb").close()  # which says why
    with stage.writing():
        dataset = SourceDataset(source, source.name, sides)
        converter = CONVERTERS[kind or kinds.DRAWING](dataset, stage.folder / "work", work)
        work.replaces_crs = bool(work.given) and not converter.lacks_crs()
        outcomes = converter.convert()
        for file in converter.folder.iterdir():
            is_main = file == converter.path
            os.replace(file, stage.path if is_main else stage.path.with_suffix(file.suffix))
    return outcomes


def _warn_of_edits(run: Run, files: list[Path]) -> None:
    for layer, origin in run.inputs.guard.being_edited.items():
        if any(map(origin.reads, files)):
            run.log.warn(
                tr(
                    "The layer {layer} has unsaved edits, which are not in the result. Save them "
                    "and run again.",
                    layer=layer,
                )
            )


def _tell(run: Run, outcomes: list[FileOutcome], count: int) -> int:
    """Log what was converted, warn of all that was not, and return how many files failed."""
    alike: dict[tuple[Fate, str], list[FileOutcome]] = defaultdict(list)
    for outcome in outcomes:
        if outcome.fate in (Fate.FAILED, Fate.UNCONVERTED):
            alike[outcome.fate, outcome.note].append(outcome)
        elif outcome.crs:
            run.log.info(f"{_name(outcome)}: {crs_label(outcome.crs)}. {outcome.note}".strip())
    for (_, note), same in alike.items():
        is_single = len(same) == 1
        run.log.warn(
            _said(same[0], note) if is_single else f"{listed([*map(_name, same)])}: {note}"
        )
    failed = [outcome.file for outcome in outcomes if outcome.fate is Fate.FAILED]
    run.log.info(tr("Converted layers: {count}.", count=count))
    if failed:
        run.log.warn(
            tr(
                "Files that failed and were not written ({count}): {names}.",
                count=len(failed),
                names=listed(failed),
            )
        )
    return len(failed)


def _name(outcome: FileOutcome) -> str:
    return f"{outcome.file} ({outcome.layer})" if outcome.layer else outcome.file


def _said(outcome: FileOutcome, note: str) -> str:
    return note if outcome.file in note else f"{_name(outcome)}: {note}"


def _feature(outcome: FileOutcome) -> QgsFeature:
    crs = crs_label(outcome.crs) if outcome.crs else ""
    texts = outcome.file, outcome.layer, tr(outcome.fate.value), crs
    return new_feature(
        None, [*(text or None for text in texts), outcome.count, outcome.note or None]
    )
