"""From the dropped coded survey to the site plan and its DXF, with the steps counted."""

import shutil
from pathlib import Path

from qgis.core import QgsProject
from qgis.PyQt.QtWidgets import QDialogButtonBox
from qgis.utils import iface

import user
from job_panel import close_protocol, dock, go_to, narrow_window, settle
from user import FOLDER, NOTES, click, clicks_of, drop, picture


def to_the_papers():
    examples = Path(__import__("krovak_toolbox").__file__).parent / "examples"
    drop(shutil.copy(examples / "coded_survey.txt", FOLDER))
    settle()
    user.rest()
    go_to(dock().tabs.drawing)
    click(dock().tabs.drawing.draw)
    settle()
    if dock().protocol and dock().protocol.isVisible():
        close_protocol()
    click(dock().save_papers.associatedWidgets()[-1])
    picture(dock().papers, "papers")
    click(dock().papers.buttons.button(QDialogButtonBox.StandardButton.Save))
    settle()


def a_site_plan():
    window, project = narrow_window(), QgsProject.instance()
    NOTES["steps"] = clicks_of(to_the_papers)
    NOTES["told"] = iface.messageBar().currentItem().text()
    picture(window, "window")
    user.rest()
    given = {"JOB": str(dock().job.path), "OUTPUT": str(FOLDER / "by dialog.dxf")}
    user.compute("exportdrawing", THREE_D=True, **given)
    user.compute("siteplan", **given | {"KIND": "sketch", "OUTPUT": str(FOLDER / "by dialog.pdf")})
    NOTES["crs"] = user.reopened()
    NOTES["layouts"] = {
        layout.name(): len(layout.referenceMap().layers())
        for layout in project.layoutManager().layouts()
    }


user.start(a_site_plan)
