"""What a user does in the job's panel, for the scenarios that work in it."""

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDialogButtonBox, QDockWidget
from qgis.utils import iface, plugins

import user
from user import click


def dock():
    return plugins["krovak_toolbox"].desktop.dock


def narrow_window():
    window = iface.mainWindow()
    window.resize(1280, 760)
    window.findChild(QDockWidget, "Browser").hide()
    window.resizeDocks([window.findChild(QDockWidget, "Layers")], [200], Qt.Orientation.Horizontal)
    return window


def settle():
    """Until nothing is left to run. The queue also rests for a moment between dropped files."""
    seen = []

    def has_rested():
        seen.append(dock().queue.is_busy)
        return seen[-25:] == [False] * 25

    user.wait_for(has_rested)


def go_to(page):
    tabs = dock().tabs
    at = next(
        n
        for n in range(tabs.count())
        if tabs.widget(n).isAncestorOf(page) or tabs.widget(n) is page
    )
    if tabs.currentIndex() != at:
        click(tabs.tabBar(), tabs.tabBar().tabRect(at).center())


def close_protocol():
    assert dock().protocol.isVisible()
    buttons = dock().protocol.findChild(QDialogButtonBox)
    click(buttons.button(QDialogButtonBox.StandardButton.Close))
