"""A run of krovak:importdtm."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from pathlib import Path

from qgis.core import QgsProcessingUtils

from .....core.dtm import rows
from .....core.dtm.catalogue import catalogue_for
from .....core.dtm.records import DtmRecord
from .....core.errors import KrovakError
from .....core.findings import on_lines
from .....core.formats.jvf.reader import JvfStream
from .....core.i18n import tr
from ....running.algorithm import Results
from ....running.run import Run
from ..shared import given_catalogue
from ..store.writing import write_store


def import_dtm(run: Run) -> tuple[Results, list[tuple[str, str]]]:
    """Stream the file into the GeoPackage. Return the results, and the layers to show."""
    path, own = run.inputs.file("INPUT"), given_catalogue(run)
    stream = JvfStream(path, run.findings.add, lambda part: run.log.progress(0.9 * part), own)
    records = iter(stream)
    first = list(islice(records, 1))  # the version stands before it
    catalogue = own or catalogue_for(stream.contents.version)
    stage = run.outputs.file("OUTPUT", ".gpkg")
    if stage.path.suffix.lower() != ".gpkg":
        raise KrovakError(tr("{path}: end the name in .gpkg.", path=stage.destination))
    lost: dict[str, list[int]] = defaultdict(list)
    maker = rows.RowMaker(catalogue, lambda record, name: lost[name].append(record.source))
    counts: Counter[str] = Counter()

    def as_rows(read: Iterable[DtmRecord]) -> Iterator[DtmRecord]:
        for record in read:
            counts[rows.table_of(record)] += 1
            yield from maker.rows(record)

    with stage.writing():
        table_rows = as_rows(chain(first, records))
        write_store(stage.path, table_rows, stream.contents, catalogue, run.log.check_cancelled)
    for name, lines in lost.items():
        cause = tr("{name} is not a whole number, and is left empty.", name=name)
        run.findings.warn(on_lines(path.name, set(lines), cause))
    if Path(QgsProcessingUtils.tempFolder()).resolve() in stage.destination.parents:
        run.log.warn(
            tr("This map is temporary, and is lost when QGIS closes. To keep it, set OUTPUT.")
        )
    count, version = sum(counts.values()) - counts[rows.OUTLINES], stream.contents.version
    run.log.info(tr("Records of version {version}: {count}.", version=version, count=count))
    if stream.contents.is_change:
        run.log.info(
            tr(
                "This file holds changes. To find its faults, use “Check a change of the technical "
                "map (JVF DTM)” (krovak:checkdtm)."
            )
        )
    titles = {
        rows.OUTLINES: tr("Outlines"),
        **({rows.AREAS: tr("Areas")} if counts[rows.AREAS] else {}),
        rows.LINES: tr("Lines of the map"),
        rows.DEFINITION_POINTS: tr("Definition points"),
        rows.POINTS: tr("Points"),
    }
    layers = [(f"{stage.result}|layername={t}", f"DTM – {title}") for t, title in titles.items()]
    return {"RECORD_COUNT": count, "VERSION": version}, layers
