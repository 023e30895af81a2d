"""The work of krovak:siteplan: from the layers to the sheets, the layout and its PDF."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from datetime import date
from functools import cached_property
from hashlib import sha256
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
from qgis.core import (
    Qgis,
    QgsGeometry,
    QgsLayoutExporter,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProcessingUtils,
    QgsProject,
    QgsReadWriteContext,
)
from qgis.PyQt.QtXml import QDomDocument

from .....core.cadastre.papers.details import area_name
from .....core.drawing.choices import DrawingChoices
from .....core.drawing.page import BLACK, RED
from .....core.drawing.paging import MapPage
from .....core.drawing.scene import Course
from .....core.drawing.site_plan.diagram import sheet_diagram
from .....core.drawing.site_plan.sheets import area_course, plan_sheets
from .....core.drawing.site_plan.sketch import SketchedNetwork, sketched_sheet
from .....core.drawing.site_plan.words import TitleBlock
from .....core.errors import KrovakError
from .....core.formats.cad.features import AS_POINT, courses_of, obstacles_of
from .....core.geodesy.axes import to_yx
from .....core.i18n import label, tr
from .....core.job.details import LOCAL
from .....core.mapping.layers import USUAL_SCALE
from .....core.plane.places import Point
from .....core.text import listed
from ....crs.frames import JTSK, crs_label
from ....crs.thread_safe import crs_from
from ....reports.layout_items import free_layout_name
from ....reports.painted import text_width
from ....running.run import Run
from ....surveying.remembered_details import stated_details
from ..plan_layers import PlanContents, PlanLayers, job_points_layer, nothing_to_draw
from .legend import UsedLegend
from .sheet import LayoutSheet
from .styles import at_scale, unseen
from .survey import last_number, sketched_network

_MOST_MOVABLE = 200  # points of a sketch whose marks and numbers are items of their own
_NO_BACKGROUND = ""
_AS_MADE = "krovak_as_made"  # a property of the layout that is never saved


class SitePlanRun:
    """Makes the layout and its PDF. Only `keep` then changes the project."""

    def __init__(self, run: Run, is_sketch: bool) -> None:
        self._run, self._is_sketch = run, is_sketch
        self._stage = run.outputs.file("OUTPUT", ".pdf")
        self._layers = PlanLayers.gathered(run.inputs, run.context, run.log)
        if run.inputs.job and not self._layers.of_job and not is_sketch:
            self._layers.add_job_points(run)
            run.log.warn(
                tr(
                    "The job has no drawing yet, so the plan shows just its points. Draw it in "
                    "the job's panel first."
                )
            )
        self._contents = PlanContents(run, self._layers)
        self._project = run.context.project() or QgsProject()
        self._layout = QgsPrintLayout(self._project)
        self._printed = [self._ours(layer) for layer in self._layers.layers if self._prints(layer)]
        if not self._printed:  # a map without layers would show all of the project's
            self._printed = [(_NO_BACKGROUND, job_points_layer(run))]
        self._former: QgsPrintLayout | None = None

    def make(self) -> dict[str, Any]:
        """Lay out the sheets, write the PDF, and return the results."""
        run, contents = self._run, self._contents
        choices = DrawingChoices(
            int(run.values.optional_number("MAP_SCALE") or 0),
            run.values.override("PAPER_SIZE") or "",
        )
        focus, points = self._focus()
        contents.warn_of_the_job()
        self._warn_of_other_systems()
        samples = self._network.legend() if self._network else {}
        explained = [pair for pair in self._printed if not self._is_sketched(pair[0])]
        legend = UsedLegend(explained, self._layers, contents, samples)
        pages = plan_sheets(focus, points, choices, legend.entries)
        self._name()
        self._lay_out(pages, focus, legend)
        self._tell_of_labels(self._print(), pages)
        scale = pages[0].view.scale
        if run.context.project():
            run.log.info(
                tr(
                    "The layout “{name}” is under Project > Layouts. Pages: {count}, at "
                    "1:{scale:.0f}.",
                    name=self._layout.name(),
                    count=len(pages),
                    scale=scale,
                )
            )
        return {"LAYOUT": self._layout.name(), "PAGE_COUNT": len(pages), "SCALE": scale}

    def keep(self) -> None:
        """Put the layout and the layers that it lacks into the project."""
        project, layout = self._project, self._layout
        for _, layer in self._printed:
            if project.mapLayer(layer.id()) is None:
                project.addMapLayer(layer)
        if self._former is not None:
            project.layoutManager().removeLayout(self._former)
        project.layoutManager().addLayout(layout)
        layout.setProperty(_AS_MADE, _digest(layout))
        project.setDirty()

    def _prints(self, layer: QgsMapLayer) -> bool:
        is_jobs = self._is_sketch and layer in self._layers.of_job
        return not (is_jobs and self._layers.shown[layer.id()].is_contours)

    def _ours(self, layer: QgsMapLayer) -> tuple[str, QgsMapLayer]:
        """Return a layer's id, and the layer or its copy, which the project can own."""
        key = layer.id()
        if layer.providerType() == "memory" or QgsProcessingUtils.tempFolder() in layer.source():
            self._run.log.warn(
                tr(
                    "{layer} is a temporary layer. Make it permanent, or the saved layout will "
                    "lack it.",
                    layer=layer.name(),
                )
            )
        if self._project.mapLayer(key) is not None or layer in self._layers.of_job:
            return key, layer
        if layer.providerType() != "memory":
            for own in self._project.mapLayers().values():
                if own.source() == layer.source() and own.name() == layer.name():
                    return key, own
        return key, layer.clone()

    @cached_property
    def _network(self) -> SketchedNetwork | None:
        return sketched_network(self._run, self._contents) if self._is_sketch else None

    def _focus(self) -> tuple[list[Course], list[complex]]:
        """Return what the sheets must show, and its points. Beside a drawing or a survey, other
        layers are only a background."""
        shown, by_layer = self._layers.shown, self._contents.by_layer
        own = [key for key, layer in shown.items() if layer.is_drawing and by_layer[key]]
        own += [layer.id() for layer in self._layers.of_job if layer.id() not in own]
        surveyed = self._network.focus if self._network else []
        own = [key for key in own if by_layer[key]]  # an empty job leaves the sheet to the layers
        features = [f for key in own or ([] if surveyed else shown) for f in by_layer[key]]
        focus = [line for f in features for line in courses_of(f, USUAL_SCALE)]
        focus += [[place] for place in surveyed]
        points = surveyed or [f.curves[0].places[0] for f in features if f.kind == AS_POINT]
        if extent := self._run.inputs.extent("EXTENT"):
            geometry = QgsGeometry.fromRect(extent[0])
            self._contents.plane.move([geometry], extent[1], lambda _: label("EXTENT"))
            corners = [Point("", *to_yx(z.x(), z.y())).place for z in geometry.vertices()]
            focus = area_course(corners)
        if not focus:
            raise nothing_to_draw()
        return focus, points

    def _warn_of_other_systems(self) -> None:
        plane = self._contents.plane
        for shown in self._layers.shown.values():
            if shown.source.crs.isValid() and shown.source.crs != plane.crs:
                self._run.log.warn(
                    tr(
                        "{layer} is in {crs}, and QGIS prints it by its own route, which may be a "
                        "metre off. Convert it with krovak:reproject first.",
                        layer=shown.source.name,
                        crs=crs_label(shown.source.crs),
                    )
                )

    @cached_property
    def _title(self) -> TitleBlock:
        run, job, words = self._run, self._layers.details, self._contents.words
        details, today = stated_details(run), date.today()
        firm = (details.get("firm"), ", ".join(details.get("address", "").splitlines()))
        has_heights = any(
            f.label and abs(f.curves[0].heights[0]) >= 0 for f in self._contents.features
        )
        author = job.author if job else ""
        values = details | {
            "firm": "\n".join(filter(None, firm)),
            "job": run.values.text("TITLE") or (job.name if job else ""),
            "job_number": run.values.text("JOB_NUMBER"),
            "drawing": words[
                "sketch" if self._is_sketch else "plan" if has_heights else "flat plan"
            ],
            "measured_by": author,
            "drawn_by": details.get("surveyor", author),
            "date": f"{today.day}. {today.month}. {today.year}",
            "system": words["local"]
            if self._contents.plane.is_local
            else self._contents.plane.title,
            "verifier": ", ".join(filter(None, map(details.get, ("verifier", "verifier_number")))),
        }
        if job:  # without one, nothing says what the heights are in
            is_local = job.height_system == LOCAL
            values["height_system"] = words["local"] if is_local else job.height_system
            values.setdefault("cadastral_area", area_name(job.cadastral_area) or job.cadastral_area)
        if self._network:
            values["last_point"] = last_number(self._network)
        return TitleBlock(words, values)

    def _name(self) -> None:
        """A layout of this name gives way only if it is just as an earlier run has left it."""
        values = self._title.values
        name = " – ".join(filter(None, (values["drawing"], values["job"])))
        former = self._project.layoutManager().layoutByName(name)
        if former is not None and former.property(_AS_MADE) == _digest(former):
            self._former = former
        self._layout.setName(name if self._former else free_layout_name(self._project, name))

    def _lay_out(self, pages: Sequence[MapPage], focus: list[Course], legend: UsedLegend) -> None:
        run, layout, plane = self._run, self._layout, self._contents.plane
        layout.undoStack().blockCommands(True)
        layout.initializeDefaults()
        layers = [layer for _, layer in reversed(self._printed)]
        styles = self._styles(pages[0].view.scale)
        kept = np.array([place for line in focus for place in line])
        under = (
            obstacles_of(self._contents.features, pages[0].view.scale) if self._network else None
        )
        fits, unnumbered = True, []
        for at, page in enumerate(pages):
            run.log.progress(0.6 * at / len(pages))
            sheet = LayoutSheet(layout, at, page, legend.entries, len(pages))
            sheet.add_map(crs_from(JTSK) if plane.is_local else plane.crs, layers, styles)
            arrow = sheet.add_north(kept, RED if self._is_sketch else BLACK, plane.is_local)
            barred = [arrow, *sheet.spare_crosses(kept)]
            if self._network and under:
                drawn = sketched_sheet(self._network, under, page.view, barred, text_width)
                is_large = len(self._network.points) > _MOST_MOVABLE
                (sheet.add_as_picture if is_large else sheet.add_drawn)("sketch", drawn.page)
                unnumbered += drawn.unnumbered
            if len(pages) > 1:
                sheet.add_diagram(self._contents.words["diagram"], sheet_diagram(pages, at, focus))
            fits &= legend.add_to(sheet)
            sheet.add_title(self._title)
        layout.undoStack().blockCommands(False)
        if not fits:
            run.log.warn(
                tr(
                    "The legend is larger than its place, and is cut. Choose fewer LAYERS or a "
                    "larger PAPER_SIZE, or shorten it in the layout."
                )
            )
        if unnumbered:
            run.log.warn(
                tr(
                    "The sketch has no room for these numbers: {numbers}. Choose a larger scale.",
                    numbers=listed(unnumbered),
                )
            )

    def _styles(self, scale: int) -> dict[str, str]:
        """Return the styles that the sheets have in place of the project's, by the layers' ids."""
        styles = {}
        for key, layer in self._printed:
            shown = self._layers.shown.get(key)
            if self._is_sketched(key):
                styles[layer.id()] = unseen(layer)
            elif shown and (shown.is_drawing or shown.is_contours) and layer.renderer():
                has_labels = shown.is_contours or not self._is_sketch
                styles[layer.id()] = at_scale(layer, scale, has_labels, shown.is_contours)
        return styles

    def _is_sketched(self, key: str) -> bool:
        """Return whether a layer has the points that the sketch marks and numbers itself."""
        if key == _NO_BACKGROUND:
            return True
        features = self._contents.by_layer.get(key, ())
        is_surveyed = any(feature.number and not feature.symbol for feature in features)
        return self._is_sketch and is_surveyed and not self._run.inputs.job

    def _tell_of_labels(self, printed: Counter[str], pages: Sequence[MapPage]) -> None:
        missing = 0
        for key, layer in () if self._is_sketch else self._printed:
            if key in self._layers.shown and self._layers.shown[key].is_drawing:
                labelled = [f.curves[0].places[0] for f in self._contents.by_layer[key] if f.label]
                shown = [page.view.frame.holds(page.view.spots(labelled)) for page in pages]
                if layer.labelsEnabled():
                    missing += max(int(np.any(shown, axis=0).sum()) - printed[layer.id()], 0)
        if missing:
            self._run.log.info(
                tr(
                    "Heights and remarks that have no room at 1:{scale}, and are not printed: "
                    "{count}. The DXF has them all.",
                    scale=pages[0].view.scale,
                    count=missing,
                )
            )

    def _print(self) -> Counter[str]:
        """Write the PDF, and count by each layer's id the features whose labels it has.

        QGIS does not notice a full disk, so it prints to a scratch file, which is checked.
        """
        self._run.log.progress(0.6)
        exporter, settings = QgsLayoutExporter(self._layout), QgsLayoutExporter.PdfExportSettings()
        settings.forceVectorOutput, settings.simplifyGeometries = True, False
        settings.appendGeoreference = settings.exportMetadata = False  # GDAL would rewrite it
        settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
        with TemporaryDirectory(prefix="krovak_") as folder:
            file = Path(folder) / "sheets.pdf"
            result = exporter.exportToPdf(str(file), settings)
            content = file.read_bytes() if file.exists() else b""
        if result != QgsLayoutExporter.ExportResult.Success or b"%%EOF" not in content[-64:]:
            raise KrovakError(
                tr("QGIS could not print the layout. Check that the disk has room, and try again.")
            )
        self._stage.write([content])
        labels = (spot for map in exporter.labelingResults().values() for spot in map.allLabels())
        features = {(spot.layerID, spot.featureId) for spot in labels if not spot.isUnplaced}
        return Counter(layer for layer, _ in features)


def _digest(layout: QgsPrintLayout) -> str:
    document = QDomDocument()
    document.appendChild(layout.writeXml(document, QgsReadWriteContext()))
    return sha256(bytes(document.toByteArray())).hexdigest()
