"""A whole geometric plan: a dropped VFK, a cut-off area, and the papers."""

from pathlib import Path

from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject
from qgis.utils import iface

import user
from user import FOLDER, NOTES, compute


def with_field(name):
    """The layer with the fewest other fields."""
    layers = [o for o in QgsProject.instance().mapLayers().values() if name in o.fields().names()]
    return min(layers, key=lambda layer: len(layer.fields()))


def a_plan():
    project = QgsProject.instance()
    user.drop(Path(__import__("krovak_toolbox").__file__).parent / "examples" / "cadastre.vfk")
    user.wait_for(lambda: len(project.mapLayers()) == 6)  # with the job's
    user.rest()
    NOTES["layers"] = sorted(layer.name() for layer in project.mapLayers().values())
    parcels, points, soils = map(with_field, ("registered", "is_marked", "bpej"))
    parcels.selectByExpression("parcel = '214/2'")
    selected = QgsProcessingFeatureSourceDefinition(parcels.id(), True)
    corner = "-742531.42,-1042001.87 [EPSG:5514]"
    results, (line,) = compute("divideparcel", INPUT=selected, AREA=500, THROUGH=corner)
    NOTES["cut"] = results["AREA_CUT"]
    given = {"PARCELS": parcels.id(), "LINES": line.id(), "SOILS": soils.id()}
    given.update(CONTROL=points.id(), RECORD="57-12/2026", NUMBERS="214/3 = 214/7")
    _, layers = compute("geometricplan", PAPERS=str(FOLDER / "papers"), **given)
    (new,) = (layer for layer in layers if "registered" in layer.fields().names())
    NOTES["areas"] = {feature["parcel"]: feature["area_final"] for feature in new.getFeatures()}
    NOTES["crs"] = [user.crs_of(layer) for layer in project.mapLayers().values()]
    user.picture(iface.mainWindow(), "window")


user.start(a_plan)
