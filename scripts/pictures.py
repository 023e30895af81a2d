"""Makes the manual's pictures: maps by QGIS's renderer, and screenshots of desktop QGIS."""

from __future__ import annotations

import re
import shutil
import subprocess
import sys
import tempfile
from importlib import import_module
from pathlib import Path

import numpy as np

import host

host.use_fallback_grids()
host.start_plugin()

import processing  # noqa: E402
from qgis.core import (  # noqa: E402
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsFillSymbol,
    QgsLayoutExporter,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt  # noqa: E402
from qgis.PyQt.QtGui import QColor, QFont, QImage, QPainter  # noqa: E402
from qgis.PyQt.QtSvg import QSvgRenderer  # noqa: E402

import build_zip  # noqa: E402
from drawing import render  # noqa: E402
from krovak_toolbox.core.geodesy import Country, System, Transformation  # noqa: E402
from krovak_toolbox.core.geodesy.geotiff import write_grid  # noqa: E402
from krovak_toolbox.core.geodesy.grid import Grid  # noqa: E402
from krovak_toolbox.processing.algorithms.areas.parcel_areas import style_areas  # noqa: E402
from krovak_toolbox.processing.algorithms.transformation.grid_styles import coloured_raster  # noqa: E402
from krovak_toolbox.processing.crs import countries  # noqa: E402
from krovak_toolbox.processing.crs.frames import JTSK, WGS84, Crs  # noqa: E402
from krovak_toolbox.processing.crs.proj_leg import transform_arrays  # noqa: E402
from krovak_toolbox.processing.layers.fields import new_feature  # noqa: E402
from krovak_toolbox.processing.layers.vertices import points  # noqa: E402

PICTURES = host.ROOT / "docs" / "pictures"
# No news feed, and a proxy that leads nowhere, keep the desktop off the network.
DESKTOP_SETTINGS = """
[PythonPlugins]
krovak_toolbox=true
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
[proxy]
proxyEnabled=true
proxyType=HttpProxy
proxyHost=127.0.0.1
proxyPort=9
"""


def output(name: str, **parameters: object) -> QgsVectorLayer:
    return processing.run(f"krovak:{name}", {"OUTPUT": "memory:", **parameters})["OUTPUT"]


def borders(*shown: Country) -> QgsVectorLayer:
    layer = QgsVectorLayer(f"Polygon?crs={JTSK}", "", "memory")
    layer.dataProvider().addFeatures([new_feature(countries.outline(one), []) for one in shown])
    layer.updateExtents()
    layer.renderer().setSymbol(QgsFillSymbol.createSimple({"style": "no", "outline_color": "#222"}))
    return layer


def add_legend(path: Path, entries: list[tuple[str, QColor]]) -> None:
    image = QImage(str(path))
    painter = QPainter(image)
    painter.fillRect(0, image.height() - 34, image.width(), 34, Qt.GlobalColor.white)
    painter.setFont(QFont("sans-serif", 8))
    for index, (label, colour) in enumerate(entries):
        left = 20 + index * (image.width() - 40) // len(entries)
        painter.fillRect(left, image.height() - 24, 14, 14, colour)
        painter.drawText(left + 18, image.height() - 12, label)
    painter.end()
    image.save(str(path))


def maps(scratch: Path) -> None:
    index, outline = output("sheetindex", SERIES="ZM 1:100000"), borders(Country.CZ)
    render([index, outline], PICTURES / "index.png", index.extent())
    shifts, outline = output("gridlayer", GRID="JTSK03 - JTSK", SPACING=1000), borders(Country.SK)
    render([outline, shifts], PICTURES / "shifts.png", outline.extent(), (960, 540))
    rules = shifts.renderer().rootRule().children()
    add_legend(
        PICTURES / "shifts.png",
        [(r.label(), r.symbol().symbolLayer(0).subSymbol().color()) for r in rules],
    )
    stock_error(scratch / "error.tif")


def stock_error(path: Path) -> None:
    outline = borders(*Country)
    east, north = (
        a.ravel()
        for a in np.meshgrid(np.arange(-910e3, -160e3, 2e3), np.arange(-930e3, -1340e3, -2e3))
    )
    official = Transformation(System.JTSK, System.ETRS89).apply(east, north)
    stock = QgsCoordinateTransform(Crs(JTSK), Crs(WGS84), QgsCoordinateTransformContext())
    lon, lat = transform_arrays(stock, east, north)
    error = 111_300 * np.hypot(
        (lon - official.east) * np.cos(np.radians(lat)), lat - official.north
    )
    shapes = [feature.geometry() for feature in outline.getFeatures()]
    inside = np.array(
        [[shape.contains(place) for shape in shapes] for place in points(east, north)]
    )
    for country, chosen in zip(Country, inside.T):
        print(
            f"Stock QGIS in {country.value}: mean {np.nanmean(error[chosen]):.1f} m, worst "
            f"{np.nanmax(error[chosen]):.1f} m"
        )
    error[~inside.any(axis=1)] = np.nan
    write_grid(
        path,
        Grid(east[0], north[0], 2e3, 2e3, error.reshape(205, -1, 1)),
        5514,
        [("error", "m")],
        {},
    )
    layer = QgsRasterLayer(str(path))
    coloured_raster(layer, 0, float(np.ceil(np.nanmax(error))), "m")
    render(
        [outline, layer],
        PICTURES / "stock-error.png",
        QgsRectangle(-910e3, -1370e3, -160e3, -930e3),
        (960, 560),
    )
    items = layer.renderer().shader().rasterShaderFunction().colorRampItemList()
    add_legend(
        PICTURES / "stock-error.png", [(f"{item.value:.1f} m", item.color) for item in items]
    )


def curve(scratch: Path) -> None:
    ends = {"START": "-742700,-1042100", "VERTEX": "-742500,-1042000", "END": "-742300,-1042080"}
    given = {name: f"{place} [{JTSK}]" for name, place in ends.items()}
    output("circularcurve", RADIUS=250, TRANSITION=60, REPORT=str(scratch / "curve.html"), **given)
    svg = re.search("<svg.*</svg>", (scratch / "curve.html").read_text(encoding="utf-8"))[0]
    renderer = QSvgRenderer(svg.replace("<svg", '<svg xmlns="http://www.w3.org/2000/svg"').encode())
    box = renderer.viewBox()
    image = QImage(960, 960 * box.height() // box.width(), QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    painter = QPainter(image)
    renderer.render(painter)
    painter.end()
    image.save(str(PICTURES / "curve.png"))


def atlas(scratch: Path) -> None:
    project = QgsProject.instance()
    parcels = output("parcelareas", INPUT=str(host.ROOT / "examples" / "parcels_etrs89.geojson"))
    parcels = project.addMapLayer(output("reproject", INPUT=parcels))
    parcels.setName("Parcels")
    style_areas(parcels)
    index = output("sheetindex", SERIES="SM 1:500", COVER=parcels, OUTPUT=str(scratch / "a.gpkg"))
    name = processing.run("krovak:sheetatlas", {"INPUT": index})["LAYOUT"]
    layout = project.layoutManager().layoutByName(name)
    layout.atlas().beginRender()
    layout.atlas().last()
    QgsLayoutExporter(layout).renderPageToImage(0, dpi=84).save(str(PICTURES / "atlas.png"))
    project.clear()


def screenshots(scratch: Path) -> None:
    environment, plugins = host.profile_environment(scratch)
    build_zip.build(scratch / "plugin.zip", {})
    shutil.unpack_archive(scratch / "plugin.zip", plugins)
    (plugins.parents[1] / "QGIS").mkdir()
    (plugins.parents[1] / "QGIS" / "QGIS3.ini").write_text(DESKTOP_SETTINGS)
    environment.update(QT_QPA_PLATFORM="xcb", KROVAK_CHECKOUT=str(host.ROOT))
    for language in ("en", "cs", "sk"):
        options = [
            "--nologo",
            "--noversioncheck",
            "--lang",
            language,
            "--profiles-path",
            str(scratch),
        ]
        command = ["qgis", *options, "--code", str(Path(__file__).with_name("screenshots.py"))]
        subprocess.run(command, env=environment, cwd=scratch, check=True, timeout=120)


if __name__ == "__main__":
    parts = {part.__name__: part for part in (maps, curve, atlas, screenshots)}
    for path in sorted(Path(__file__).parent.glob("pictures_*.py")):
        parts[path.stem.removeprefix("pictures_")] = import_module(path.stem).draw
    for name in sys.argv[1:] or parts:
        with tempfile.TemporaryDirectory() as folder:
            parts[name](Path(folder))
