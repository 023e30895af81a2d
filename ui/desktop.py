"""The menu, the toolbar, and the parts of the desktop that they open."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import ExitStack
from functools import partial
from html import escape
from typing import TYPE_CHECKING, Any

from qgis.core import Qgis, QgsSettings
from qgis.gui import QgsCustomDropHandler
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction, QMenu

from ..core.errors import KrovakError
from ..core.i18n import tr
from ..core.sheets import Sheet
from ..processing.running.algorithm import NAME, About
from .advisor import SILENCED, Advisor
from .dialogs import Dialogs
from .job.dock import JobDock
from .lacks import Lack, Lacks
from .locator import PlaceFilter
from .manual import manual_window, page_url
from .map_marks import MapMarks
from .offer import Offer
from .panel import CoordinatePanel
from .running import Runner
from .sheet_names import SheetNames
from .wiring import connect, icon

if TYPE_CHECKING:
    from ..core.formats.positions import Position
    from .job.drops import Drops

_DAILY = ("importpoints", "fieldbook", "importgnss", "stakeout", "parcelareas", "reproject")


class _DropHandler(QgsCustomDropHandler):
    """Passes dropped files to `Drops`, which is imported with its readers at the first one."""

    def __init__(self, dock: JobDock) -> None:
        super().__init__()
        self._dock = dock
        self._drops: Drops | None = None

    def handleFileDrop(self, file: str) -> bool:
        from .job.drops import Drops

        self._drops = self._drops or Drops(self._dock, self)
        return self._drops.take(file)


class Desktop:
    """Adds the plugin's parts to QGIS's window. Closing `installed` takes each away again."""

    def __init__(self, iface: Any, abouts: list[About], installed: ExitStack) -> None:
        self._iface, self._installed = iface, installed
        canvas = iface.mapCanvas()
        self.marks = MapMarks(canvas)
        runner = Runner(iface)
        installed.callback(runner.stop)
        self.lacks = Lacks(self._warn)
        self.advisor = Advisor(iface, runner, installed)
        self.names = SheetNames(iface, runner, installed)
        self.panel = self._owned(CoordinatePanel(canvas, self.marks, iface.mainWindow()))
        connect(installed, self.panel.get_names.clicked, self.names.download)
        connect(installed, self.names.downloaded, self.panel.show_again)
        self._owned(self.panel.tool)
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
        self.panel.hide()
        installed.callback(iface.removeDockWidget, self.panel)
        installed.callback(self.panel.leave_map)
        connect(installed, canvas.destinationCrsChanged, self.marks.clear)
        self.locator = PlaceFilter(self.go_to, self.names.download)
        iface.registerLocatorFilter(self.locator)
        installed.callback(iface.deregisterLocatorFilter, self.locator)
        self._manual: Any = None
        self._add_job(runner)
        self._add_menu_and_toolbar(abouts)

    def go_to(self, place: Sheet | Position) -> None:
        """Bring a sheet or a position onto the map. A position also opens the coordinate panel."""
        from ..core.formats.positions import Position

        if isinstance(place, Position):
            self.panel.setUserVisible(True)
            self.panel.show_position(place, go_there=True)
            return
        try:
            self.marks.show_sheet(place)
        except KrovakError as error:
            self._warn(str(error))

    def _warn(self, message: str) -> None:
        self._iface.messageBar().pushMessage(NAME, escape(message), Qgis.MessageLevel.Warning, 0)

    def _add_job(self, runner: Runner) -> None:
        iface, installed = self._iface, self._installed
        help = partial(self._open_manual, page_url("job"))
        self.dock = self._owned(JobDock(iface, runner, self._open_dialog, help, installed))
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock)
        self.dock.setVisible(self.dock.job.path is not None)
        installed.callback(iface.removeDockWidget, self.dock)
        self.dialogs = Dialogs(
            iface,
            self.dock,
            self._open_manual,
            self.lacks,
            Offer(iface.messageBar()),
            installed,
        )
        self.drops = self._owned(_DropHandler(self.dock))
        iface.registerCustomDropHandler(self.drops)
        installed.callback(iface.unregisterCustomDropHandler, self.drops)

    def _owned(self, thing: Any) -> Any:
        """Return a Qt object that will be deleted when the plugin is unloaded."""
        self._installed.callback(thing.deleteLater)
        return thing

    def _action(self, picture: QIcon, title: str, act: Callable[[], Any]) -> QAction:
        action = self._owned(QAction(picture, title, self._iface.mainWindow()))
        action.triggered.connect(lambda *_: act())
        return action

    def _add_menu_and_toolbar(self, abouts: list[About]) -> None:
        panel = self._action(icon("panel"), tr("S-JTSK coordinates"), self._open_panel)
        job = self._action(
            icon("job"), tr("Job and calculator"), partial(self.dock.setUserVisible, True)
        )
        menus = {
            group: self._owned(QMenu(group.title, self._iface.mainWindow()))
            for group in dict.fromkeys(about.group for about in abouts)
        }
        actions = {}
        pictures = {group: icon(group.name.lower()) for group in menus}
        for about in abouts:
            picture = pictures[about.group]
            actions[about.name] = self._action(
                picture, about.title + "…", partial(self._open_dialog, about.name)
            )
            menus[about.group].setIcon(picture)
            menus[about.group].addAction(actions[about.name])
        advice = self._action(
            QIcon(), tr("Advise on grids and rough transformations"), self._toggle_advice
        )
        advice.setCheckable(True)
        advice.setChecked(not QgsSettings().value(SILENCED, False, bool))
        connect(self._installed, self.advisor.silenced, partial(advice.setChecked, False))
        manual = self._action(icon("plugin"), tr("Manual"), self._open_manual)
        daily = [actions[name] for name in _DAILY]
        groups = [menu.menuAction() for menu in menus.values()]
        for action in (job, panel, *daily, self._line(), *groups, self._line(), advice, manual):
            self._iface.addPluginToMenu(NAME, action)
            self._installed.callback(self._iface.removePluginMenu, NAME, action)
        self.toolbar = self._owned(self._iface.addToolBar(NAME))
        self.toolbar.setObjectName("KrovakToolbar")
        self.toolbar.addActions([panel, job, *daily])

    def _line(self) -> QAction:
        line = self._owned(QAction(self._iface.mainWindow()))
        line.setSeparator(True)
        return line

    def _open_panel(self) -> None:
        self.panel.setUserVisible(True)
        self._iface.mapCanvas().setMapTool(self.panel.tool)

    def _toggle_advice(self) -> None:
        QgsSettings().setValue(SILENCED, not QgsSettings().value(SILENCED, False, bool))

    def _open_manual(self, page: str = "") -> None:
        self._manual = self._manual or self._owned(manual_window(self._iface.mainWindow()))
        if page:
            self._manual.setSource(QUrl(page))
        else:
            self._manual.home()
        self._manual.show()
        self._manual.raise_()

    def _open_dialog(self, name: str) -> None:
        if not self.dialogs.open(name):
            self._warn(Lack.MENU.message)  # each time, or the click would do nothing
