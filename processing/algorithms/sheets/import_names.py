"""krovak:importsheetnames"""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber

from ....core.errors import KrovakError, many_errors
from ....core.i18n import tr
from ....core.sheets import sm_blocks
from ...layers.fields import as_text
from ...layers.input_layer import InputLayer
from ...layers.vertices import Vertices
from ...running import parameters as p
from ...running import routing
from ...running.algorithm import About, Algorithm, Group, Results
from ...running.network import download
from ...running.run import Run
from ...surveying.sheet_catalogue import catalogue, names_file

if TYPE_CHECKING:
    from ....core.sheets.sm_index import OfficialIndex
    from ....core.sheets.sm_services import Service


class ImportSheetNames(Algorithm):
    """Stores the SM block names in the profile, from the authorities' services or a layer."""

    def about(self) -> About:
        return About(
            "importsheetnames",
            Group.SHEETS,
            tr("Import SM sheet names"),
            tr(
                "No rule gives the names of the SM blocks, and those that the plugin lacks go by "
                "number. This downloads them from the free index services of ČÚZK and GKÚ, or "
                "reads them from an index layer, and keeps them in your profile for every tool.\n"
                "Each sheet's outline and digits are checked against the rule first. If any "
                "disagrees, nothing is stored."
            ),
            "block names, download, mapname, mapnom, názvy listů, klad sm5, názvy listov, nazov_ml",
        )

    def definitions(self) -> list[Any]:
        return [
            p.choice(
                "COUNTRY",
                tr("Country"),
                tr("Whose names to download."),
                ("CZ+SK", "CZ", "SK"),
                "CZ+SK",
            ),
            p.source(
                "INPUT",
                tr("Official index"),
                tr("In place of the download: a layer with the sheets of SM 1:5000 or 1:50000."),
                p.POLYGONS,
                optional=True,
            ),
            p.field(
                "NAME_FIELD",
                tr("Name field"),
                tr("Holds names such as “Praha 7-1”. Without it, MAPNAME or NAZOV_ML."),
                "INPUT",
                optional=True,
            ),
            p.field(
                "CODE_FIELD",
                tr("Code field"),
                tr("Holds codes such as “PRAH71”. Without it, MAPNOM if there is one."),
                "INPUT",
                optional=True,
            ),
            QgsProcessingOutputNumber("BLOCK_COUNT", tr("Blocks named by this index")),
        ]

    def compute(self, run: Run) -> Results:
        from ....core.sheets.sm_index import joined

        indexes: dict[str, OfficialIndex] = {}
        faults: list[str] = []
        if run.values.given("INPUT"):
            indexes["INPUT"] = _index_in(run, run.inputs.layer("INPUT"))
        else:
            indexes, faults = _downloaded(run)
        blocks = joined(indexes)
        if unnamed := sum(index.unnamed for index in indexes.values()):
            run.log.warn(tr("Sheets without a name, passed over: {count}.", count=unnamed))
        run.findings.extend(sm_blocks.import_findings(catalogue().blocks, blocks))
        run.log.check_cancelled()
        sm_blocks.save(names_file(), sm_blocks.merged(sm_blocks.load(names_file()), blocks))
        run.log.info(
            tr(
                "Blocks in this index: {count}. Blocks with a name now: {total}. Stored in {path}.",
                count=len(blocks),
                total=len(catalogue().blocks),
                path=names_file(),
            )
        )
        for fault in faults:
            run.log.warn(f"{fault} " + tr("The other country's names were stored."))
        return {"BLOCK_COUNT": len(blocks)}


def _downloaded(run: Run) -> tuple[dict[str, OfficialIndex], list[str]]:
    """Return the index of each country that answered, and why the others did not.

    If none answered, the run fails.
    """
    from ....core.sheets import sm_services
    from ....core.sheets.sm_services import SERVICES

    services = [SERVICES[country] for country in run.values.choice("COUNTRY").split("+")]
    sm_blocks.load(names_file())  # a damaged file is refused before the wait, not after it
    indexes, faults = {}, []
    for done, service in enumerate(services):
        run.log.info(tr("Downloading {url}", url=service.url))
        try:
            indexes[service.country] = sm_services.download(
                service, partial(_fetch, run), partial(_progress, run, done, len(services))
            )
        except KrovakError as fault:
            faults.append(_failure(service, fault))
    if not indexes:
        raise many_errors([*faults, tr("The stored names stay as they were.")])
    run.log.info(sm_services.CREDIT)
    return indexes, faults


def _fetch(run: Run, url: str) -> bytes:
    from ....core.sheets import sm_services

    try:
        return download(run.log, url, sm_services.LARGEST_REPLY)
    except KrovakError as cause:
        raise KrovakError(tr("The download failed: {cause}.", cause=cause)) from None


def _progress(run: Run, done: int, count: int, part: float) -> None:
    run.log.progress((done + part) / count)


def _failure(service: Service, cause: KrovakError) -> str:
    return tr(
        "The service of {authority} ({url}) gave no names for {country}. {cause} Try again later, "
        "check QGIS's proxy settings, or give its index as INPUT.",
        authority=service.authority,
        url=service.url,
        country=service.country,
        cause=cause,
    )


def _index_in(run: Run, source: InputLayer) -> OfficialIndex:
    from ....core.sheets.sm_index import OfficialIndex

    name_field = run.values.field_or_first("NAME_FIELD", source, "MAPNAME", "NAZOV_ML")
    code_field = run.values.field_or_first("CODE_FIELD", source, "MAPNOM")
    if name_field is None:
        raise KrovakError(
            tr(
                "{layer} has no field MAPNAME or NAZOV_ML. Set NAME_FIELD.",
                layer=source.name,
            )
        )
    reprojector = routing.reprojector(run, routing.crs_of(source), approximate=True)
    index = OfficialIndex()
    for features in source.batches():
        for feature, shape in zip(features, reprojector.geometries_of(features, source)):
            vertices = Vertices([shape])
            index.add(
                source.label(feature),
                as_text(feature[name_field]),
                "" if code_field is None else as_text(feature[code_field]),
                np.column_stack((vertices.x, vertices.y)),
                shape.area(),
            )
    return index
