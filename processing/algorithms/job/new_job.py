"""krovak:newjob"""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingUtils

from ....core.errors import KrovakError
from ....core.i18n import tr
from ....core.job.details import HEIGHT_SYSTEMS, SYSTEMS, JobDetails
from ...jobs import records, schema
from ...jobs.access import reading
from ...jobs.job_layers import stored_styles
from ...running import parameters as p
from ...running.algorithm import About, Algorithm, Group
from ...running.run import Run
from ...surveying.chosen_rules import ChosenRules, chosen_limits, limit_parameters, rule_parameters

_TEXTS = ("NAME", "CADASTRAL_AREA", "RECORD", "AUTHOR", "INSTRUMENT")


class NewJob(Algorithm):
    """Makes an empty job, and reads it back before it takes its place."""

    def about(self) -> About:
        return About(
            "newjob",
            Group.JOB,
            tr("New job"),
            tr(
                "Makes a job: one GeoPackage that holds your numbered points, field books and "
                "protocol. Tools that are given the job take its points as known and add their "
                "results to it.\n"
                "The details can be changed later, in the job's panel."
            ),
            "project, nová zakázka, nová zákazka, zpmz",
        )

    def definitions(self) -> list[Any]:
        texts = (
            (tr("Name"), tr("It heads each page of the protocol.")),
            (tr("Cadastral area"), tr("Its name and code, such as “Pastviny 610372”.")),
            (tr("Survey record"), tr("The number of the survey record (ZPMZ).")),
            (tr("Author"), tr("Who computes, and signs the protocol.")),
            (tr("Instrument"), tr("Its type and number.")),
        )
        of_heights = tr("That of the given heights. It is stated, and nothing is converted.")
        return [
            *(p.text(name, *text, optional=True) for name, text in zip(_TEXTS, texts)),
            p.choice("SYSTEM", tr("Coordinate system"), tr("It stays."), SYSTEMS, "S-JTSK"),
            p.choice("HEIGHT_SYSTEM", tr("Height system"), of_heights, HEIGHT_SYSTEMS, "Bpv"),
            *rule_parameters(),
            *p.advanced(*limit_parameters()),
            p.file_output("OUTPUT", tr("Job"), tr("A new GeoPackage."), tr("Job (*.gpkg)")),
        ]

    def compute(self, run: Run) -> None:
        chosen, limits = ChosenRules(run), chosen_limits(run)
        run.findings.extend(chosen.code_warnings())
        words: dict[str, Any] = {name.lower(): run.values.text(name) for name in _TEXTS}
        details = JobDetails(
            **words,
            system=run.values.choice("SYSTEM"),
            height_system=run.values.choice("HEIGHT_SYSTEM"),
            rules=chosen.rules.name,
            quality=chosen.default_code,
            orientation_limit=limits.orientation_gon,
            distance_limit=limits.per_root,
            distance_constant=limits.constant,
        )
        stage = run.outputs.file("OUTPUT", ".gpkg")
        if stage.path.suffix.lower() != ".gpkg":
            raise KrovakError(tr("{path}: end the name of a job in .gpkg.", path=stage.destination))
        if Path(QgsProcessingUtils.tempFolder()).resolve() in stage.destination.parents:
            run.log.warn(
                tr("This job is temporary, and is lost when QGIS closes. To keep one, set OUTPUT.")
            )
        with stage.writing():
            schema.create(stage.path, details, stored_styles())
        with reading(stage.path) as tables:
            records.details_of(tables)
