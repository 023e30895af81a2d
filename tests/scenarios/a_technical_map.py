"""A download of the technical map is dropped, a coded fence is added, and the change is written."""

from qgis.core import QgsProject
from qgis.utils import iface

import user
from user import FOLDER, NOTES, SETTINGS

MENU_CLICKS = 3  # to open a dialog, which `user` does not count


def layer_of(table):
    layers = QgsProject.instance().mapLayers().values()
    return next((layer for layer in layers if layer.source().endswith(f"={table}")), None)


def run_dialog(name, typed):
    def act(dialog):
        dialog.mainWidget().setParameters(typed)
        user.picture(dialog, name)
        user.click(dialog.runButton())
        user.wait_for(dialog.results)
        user.rest()
        return dialog.results()

    return user.in_dialog(name, act)


def the_round():
    user.drop(FOLDER / "download.jvf.xml")
    user.wait_for(lambda: layer_of("points"))
    user.drop(FOLDER / "survey.txt")
    user.wait_for(lambda: QgsProject.instance().count() > 4)
    user.rest()
    run_dialog("drawfromcodes", {})
    NOTES["results"] = run_dialog("exportdtm", SETTINGS["details"])


def a_technical_map():
    NOTES["steps"] = user.clicks_of(the_round) + 2 * MENU_CLICKS
    NOTES["layers"] = {layer.name(): user.crs_of(layer) for layer in iface.mapCanvas().layers()}
    iface.mapCanvas().setExtent(layer_of("lines").extent().buffered(8))
    iface.mapCanvas().refresh()
    user.picture(iface.mainWindow(), "window")
    lines = layer_of("lines")
    NOTES["look"] = [lines.renderer().type(), lines.editorWidgetSetup(2).type()]
    lines.startEditing()
    form = iface.getFeatureForm(lines, next(lines.getFeatures()))
    form.show()
    user.picture(form, "form")


user.start(a_technical_map)
