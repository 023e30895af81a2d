"""A rover's file through the dialog, then a track and the same file dropped on the window."""

from qgis.core import QgsProject
from qgis.utils import iface, plugins

import user
from user import FOLDER, NOTES


def dropped(name, is_done):
    user.drop(FOLDER / name)
    user.wait_for(lambda: is_done() and not dock().queue.is_busy)
    user.rest()


def dock():
    return plugins["krovak_toolbox"].desktop.dock


def rover():
    project = QgsProject.instance()
    _, (points,) = user.compute("importgnss", INPUT=str(FOLDER / "day.csv"), SYSTEMS=["GPS"])
    NOTES["verdicts"] = [feature["verdict"] for feature in points.getFeatures()]
    NOTES["legend"] = len(points.renderer().rootRule().children())
    dropped("track.nmea", lambda: project.count() == 2)
    NOTES["counts"] = sorted(layer.featureCount() for layer in project.mapLayers().values())
    user.picture(iface.mainWindow(), "layers")
    dropped("day.csv", lambda: dock().job.layers and dock().job.layers[0].featureCount())
    NOTES["job"] = [feature["point"] for feature in dock().job.layers[0].getFeatures()]
    NOTES["crs"] = [user.crs_of(layer) for layer in project.mapLayers().values()]
    user.picture(iface.mainWindow(), "job")
    _, (dated,) = user.compute("reproject", INPUT=points.id(), TARGET_CRS="EPSG:9000", EPOCH=2026.5)
    NOTES["dated"] = [user.crs_of(dated), dated.crs().coordinateEpoch()]


user.start(rover)
