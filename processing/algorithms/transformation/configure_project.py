"""krovak:configureproject"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProject

from ....core.errors import KrovakError
from ....core.i18n import tr
from ....core.text import listed
from ...crs.registration.deviation import deviations, project_places
from ...crs.registration.grid_cache import derived_grid
from ...crs.registration.operation_store import OperationStore
from ...crs.registration.operations import (
    context_with,
    official_operations,
    project_crs_list,
    swapped_layers,
)
from ...running import parameters as p
from ...running import routing
from ...running.algorithm import About, Algorithm, Group, Results
from ...running.run import Run

_PROMISED = 0.005  # metres


class ConfigureProject(Algorithm):
    """Registers the official routes as QGIS's own operations, or takes them out again."""

    on_main_thread = True

    def about(self) -> About:
        return About(
            "configureproject",
            Group.TRANSFORMATION,
            tr("Use the official routes in this project"),
            tr(
                "Makes QGIS itself transform S-JTSK by the official routes, within 5 mm: on the "
                "canvas, for GPS positions and rasters, and in every other algorithm. Run it once "
                "for a project, and again after adding a layer in an unusual CRS.\n"
                "It can also set the default for new projects, and undo either. The log says how "
                "far QGIS was from the official result, and how far it is now."
            ),
            "datum transformation, on the fly, default, nastavit projekt, zpřesněná transformace, "
            "nastaviť projekt",
        )

    def definitions(self) -> list[Any]:
        return [
            p.flag(
                "NEW_PROJECTS",
                tr("Also for new projects"),
                tr("Changes the defaults of your QGIS profile too."),
            ),
            p.flag(
                "UNDO",
                tr("Undo"),
                tr("Takes the routes out again and restores the transformations that you had."),
            ),
            *p.advanced(
                p.guessed(
                    "COUNTRY",
                    tr("Country"),
                    tr(
                        "Whose route serves within 5 km of the Czech-Slovak border. Both countries "
                        "are covered."
                    ),
                    ("CZ", "SK"),
                )
            ),
            QgsProcessingOutputNumber("ERROR_BEFORE", tr("Largest error before (m)")),
            QgsProcessingOutputNumber("ERROR_AFTER", tr("Largest error after (m)")),
        ]

    def compute(self, run: Run) -> Results:
        project = run.context.project()
        stores = [] if project is None else [OperationStore(project)]
        if run.values.flag("NEW_PROJECTS"):
            stores.append(OperationStore(None))
        if not stores:
            raise KrovakError(tr("There is no project to act on. Open one, or set NEW_PROJECTS."))
        results = (
            _undo(run, stores) if run.values.flag("UNDO") else _configure(run, project, stores)
        )
        if project:
            run.context.setTransformContext(project.transformContext())
        return results


def _undo(run: Run, stores: list[OperationStore]) -> Results:
    removed = sum(store.undo() for store in stores)
    run.log.info(tr("Operations taken out: {count}. Your former ones are back.", count=removed))
    return {}


def _configure(run: Run, project: QgsProject | None, stores: list[OperationStore]) -> Results:
    """Register the routes, but only after this QGIS has shown that it runs them rightly."""
    country = routing.chosen_country(run)
    grid = derived_grid(country, run.log.progress)
    if project and (swapped := swapped_layers(project)):
        run.log.warn(
            tr(
                "Layers with Y and X in the other order than their CRS, which QGIS draws hundreds "
                "of kilometres off: {names}. Reproject them with krovak:reproject.",
                names=listed(swapped),
            )
        )
    used = project_crs_list(project) if project else []
    operations = official_operations(used, stores[0].context, grid, run.log.warn)
    places = project_places(project)
    before, after = (
        deviations(context, *places, country)
        for context in (stores[0].context, context_with(operations))
    )
    # Along the border the two routes themselves differ by up to 12 cm.
    if not after.max() < 30 * _PROMISED:
        raise KrovakError(
            tr(
                "This QGIS does not run the derived grid {path} as it should. Nothing was changed.",
                path=grid,
            )
        )
    run.log.check_cancelled()
    for store in stores:
        store.register(operations)
    run.log.info(
        tr(
            "Operations registered: {count}, with the grid {path}.",
            count=len(operations),
            path=grid,
        )
    )
    run.log.info(
        tr("WGS 84 is taken as ETRS89, and heights as 400 m. Save the project to keep this.")
    )
    run.log.info(
        tr(
            "From WGS 84 to S-JTSK in the project's area, QGIS was {mean:.3f} m from the official "
            "result on average and {worst:.3f} m at worst. Now it is {new_mean:.4f} m and "
            "{new_worst:.4f} m.",
            mean=before.mean(),
            worst=before.max(),
            new_mean=after.mean(),
            new_worst=after.max(),
        )
    )
    return {"ERROR_BEFORE": float(before.max()), "ERROR_AFTER": float(after.max())}
