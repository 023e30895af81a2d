"""krovak:sheetatlas"""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import (
    QgsNullSymbolRenderer,
    QgsPrintLayout,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingUtils,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)

from .....core.errors import KrovakError
from .....core.geodesy import System
from .....core.i18n import tr
from .....core.sheets.atlas_page import PAPERS, AtlasPage
from .....core.text import listed
from ....crs.frames import crs_label, frame_of
from ....crs.thread_safe import restored
from ....reports.layout_items import free_layout_name
from ....running import parameters as p
from ....running import routing
from ....running.algorithm import About, Algorithm, Group, Results
from ....running.run import Run
from ..index_layer import SIDES
from .page import draw
from .panel import add_legend, add_north_arrow, add_overview

# A file's name may not hold these, and Praha 7-1/42 has one.
_FILE_NAME = r"""regexp_replace("sheet", '[/\\\\:*?"<>|]', '_')"""


class SheetAtlas(Algorithm):
    """Adds a print layout to the project, whose atlas has a page for each sheet of an index."""

    on_main_thread = True

    def about(self) -> About:
        return About(
            "sheetatlas",
            Group.SHEETS,
            tr("Atlas of map sheets"),
            tr(
                "Adds a print layout with one page for each sheet of an index: the visible layers, "
                "the sheet's name, its neighbours in the margin, a scale, and an S-JTSK grid with "
                "positive Y and X. Beside the map are an overview of the sheets, a north arrow, a "
                "legend and the page's number.\n"
                "Open it under Project > Layouts, and print it with Atlas > Export Atlas as PDF."
            ),
            "print, layout, pdf, grid, tisk, rozvržení, mapové listy, tlač, rozloženie",
        )

    def definitions(self) -> list[Any]:
        return [
            p.layer("INPUT", tr("Index"), tr("From “Map-sheet index”, in S-JTSK."), p.POLYGONS),
            p.choice("PAPER", tr("Paper"), tr("It is turned to suit the sheets."), PAPERS, "A4"),
            p.number(
                "SCALE",
                tr("Map scale, 1 to"),
                tr("Without it, the largest round scale at which a sheet fits."),
                optional=True,
            ),
            p.text(
                "NAME",
                tr("Name of the layout"),
                tr("A layout of the same name is kept, and the new one gets a number."),
                optional=True,
            ),
            QgsProcessingOutputString("LAYOUT", tr("Name of the layout")),
            QgsProcessingOutputNumber("PAGE_COUNT", tr("Pages")),
        ]

    def compute(self, run: Run) -> Results:
        index = run.inputs.map_layer("INPUT")
        project = run.context.project()
        if project is None:
            raise KrovakError(tr("An atlas needs a project. Run this in QGIS with one open."))
        crs = routing.require_crs(restored(index.crs()), index.name())
        frame = frame_of(crs, run.context.transformContext())
        if frame.system not in (System.JTSK, System.JTSK03) or frame.legs:
            raise KrovakError(
                tr(
                    "{layer} is in {crs}, and an S-JTSK grid needs EPSG:5514. Make the index with "
                    "that TARGET_CRS.",
                    layer=index.name(),
                    crs=crs_label(crs),
                )
            )
        boxes = _boxes(run, index)
        size = max(box.width() for box in boxes), max(box.height() for box in boxes)
        page = _page(run, size)
        layout = QgsPrintLayout(project)
        layout.initializeDefaults()
        layout.setName(
            free_layout_name(project, run.values.text("NAME") or f"Atlas {index.name()}")
        )
        index = _in_project(run, project, index)
        map = draw(layout, page, crs, boxes[0], frame.system.value)
        add_overview(layout, page, map, index, boxes)
        add_north_arrow(layout, page, map)
        if not add_legend(layout, page, map):
            run.log.warn(
                tr(
                    "The legend of all visible layers is larger than its place, and may be cut on "
                    "some pages. Hide layers, shorten their names, or choose a larger PAPER."
                )
            )
        atlas = layout.atlas()
        atlas.setCoverageLayer(index)
        atlas.setPageNameExpression('"sheet"')
        atlas.setFilenameExpression(_FILE_NAME)
        atlas.setEnabled(True)
        project.layoutManager().addLayout(layout)
        project.setDirty()
        run.log.info(
            tr(
                "The layout “{name}” is under Project > Layouts. Pages: {count}, at 1:{scale:.0f}.",
                name=layout.name(),
                count=len(boxes),
                scale=page.scale,
            )
        )
        return {"LAYOUT": layout.name(), "PAGE_COUNT": len(boxes)}


def _boxes(run: Run, index: QgsVectorLayer) -> list[QgsRectangle]:
    missing = [name for name in ("sheet", *SIDES) if index.fields().lookupField(name) < 0]
    features = () if missing else run.log.each(index.getFeatures(), index.featureCount())
    boxes = [sheet.geometry().boundingBox() for sheet in features if sheet.geometry().area() > 0]
    if not boxes:
        raise KrovakError(
            tr(
                "{layer} is no index of sheets with the fields {fields}. Make one with “Map-sheet "
                "index” (krovak:sheetindex).",
                layer=index.name(),
                fields=listed(["sheet", *SIDES]),
            )
        )
    return boxes


def _page(run: Run, sheet: tuple[float, float]) -> AtlasPage:
    paper, scale = run.values.choice("PAPER"), run.values.optional_number("SCALE")
    page = AtlasPage.fitting(paper, sheet)
    if scale is None:
        return page
    if not (1 <= scale <= 5 * page.scale and replace(page, scale=scale).fits):
        raise KrovakError(
            tr(
                "At 1:{scale:.10g} a sheet does not suit {paper}, which takes it at "
                "1:{fitting:.0f}. Change SCALE or PAPER.",
                scale=scale,
                paper=paper,
                fitting=page.scale,
            )
        )
    return replace(page, scale=scale)


def _in_project(run: Run, project: QgsProject, index: QgsVectorLayer) -> QgsVectorLayer:
    """Return the index as a layer of the project, since an atlas can draw only on such a one."""
    if project.mapLayer(index.id()) is None:
        index = project.addMapLayer(index.clone())
        index.setRenderer(QgsNullSymbolRenderer())  # or its fill would hide the map
        run.log.info(tr("The index was added to the project."))
    if index.providerType() == "memory" or QgsProcessingUtils.tempFolder() in index.source():
        run.log.warn(
            tr(
                "{layer} is a temporary layer. Make it permanent, or the saved atlas will have no "
                "pages.",
                layer=index.name(),
            )
        )
    return index
