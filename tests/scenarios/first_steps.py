"""The README's first steps, through the menu and the dialogs."""

from pathlib import Path

from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QCheckBox
from qgis.utils import iface, plugins

import user
from user import FOLDER, NOTES, compute


def first_steps():
    plugin = plugins["krovak_toolbox"]
    examples = Path(__import__("krovak_toolbox").__file__).parent / "examples"
    _, (control,) = compute("importpoints", INPUT=str(examples / "control.txt"))
    book = {"FIELD_BOOK": str(examples / "field_book.zap"), "OUTPUT": str(FOLDER / "new.gpkg")}
    results, _ = compute("fieldbook", CONTROL=control.id(), **book)
    NOTES["book"] = [results["FAILURE_COUNT"], results["OVER_LIMIT_COUNT"]]
    heights = {"SOURCE_HEIGHT": "ETRS89", "TARGET_HEIGHT": "Bpv"}
    gnss = {"INPUT": str(examples / "gnss_points.csv"), "OUTPUT": str(FOLDER / "list.txt")}
    compute("convertpoints", **gnss, **heights)
    parcels = str(examples / "parcels_etrs89.geojson")
    _, (areas,) = compute("parcelareas", INPUT=parcels, REGISTERED_FIELD="registered")
    NOTES["areas"] = [feature["area_m2"] for feature in areas.getFeatures()]
    _, (sheets,) = compute("sheetindex", COVER=areas.id(), OUTPUT=str(FOLDER / "sheets.shp"))
    NOTES["sheets"] = sorted(feature["sheet"] for feature in sheets.getFeatures())
    ends = {"START": "-742700,-1042100", "VERTEX": "-742500,-1042000", "END": "-742300,-1042080"}
    results, _ = compute("circularcurve", **{k: f"{v} [EPSG:5514]" for k, v in ends.items()})
    NOTES["radius"] = results["CURVE_RADIUS"]
    NOTES["error"] = compute("configureproject")[0]["ERROR_AFTER"]
    NOTES["choices"] = user.in_dialog(
        "addcoordinates",
        lambda dialog: {box.text(): box.isChecked() for box in dialog.findChildren(QCheckBox)},
    )
    _, (added,) = compute("addcoordinates", INPUT=control.id(), COORDINATES=["UTM"])
    NOTES["zone"] = next(added.getFeatures())["utm_zone"]
    plugin.desktop.toolbar.actions()[0].trigger()
    QTest.keyClicks(plugin.desktop.panel.entry, "50.0969 14.4226\r")
    NOTES["panel"] = plugin.desktop.panel.tree.topLevelItem(0).text(1)
    user.picture(iface.mainWindow(), "window")
    NOTES["crs"] = user.reopened()


user.start(first_steps)
