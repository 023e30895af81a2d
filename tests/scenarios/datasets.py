"""A whole GeoPackage that is open in the project, and then its folder, each in one dialog."""

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtWidgets import QPushButton
from qgis.utils import iface

import user
from user import FOLDER, NOTES


def added():
    """The layers that the offer's button adds, with their CRSs."""
    user.click(iface.messageBar().currentItem().findChild(QPushButton))
    group = QgsProject.instance().layerTreeRoot().children()[0]
    return group.name(), [(n.name(), user.crs_of(n.layer())) for n in group.findLayers()]


def datasets():
    town, new = FOLDER / "data" / "town.gpkg", FOLDER / "new.gpkg"
    iface.addVectorLayer(f"{town}|layername=stromy", "stromy", "ogr")
    _, (table,) = user.compute("reprojectdataset", INPUT=str(town), OUTPUT=str(new))
    NOTES["outcomes"] = {row["layer"]: row["outcome"] for row in table.getFeatures()}
    NOTES["crs"] = user.crs_of(QgsVectorLayer(f"{new}|layername=stromy"))
    NOTES["file"] = added()
    given = {"SOURCE_CRS": "EPSG:5514", "TARGET_CRS": "EPSG:25833", "OUTPUT": str(FOLDER / "utm")}
    given |= {"INPUT": "", "INPUT_FOLDER": str(town.parent)}
    results, (table,) = user.compute("reprojectdataset", **given)
    NOTES["count"] = results["LAYER_COUNT"]
    user.picture(iface.mainWindow(), "offer")
    NOTES["folder"] = added()
    user.picture(iface.mainWindow(), "added")
    user.picture(iface.showAttributeTable(table), "files")
    user.in_dialog("reprojectdataset", lambda dialog: user.picture(dialog, "dialog"))


user.start(datasets)
