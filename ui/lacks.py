"""What a release of QGIS does not let the plugin do, said once in the message bar."""

from __future__ import annotations

from collections.abc import Callable
from enum import Enum

from ..core.i18n import tr, tr_later


class Lack(Enum):
    """Each feature that a host can lack, with what the user can do instead."""

    DIALOG = tr_later(
        "Only the dialogs of the plugin's menu get the open job, none remembers its values, and no "
        "protocol opens by itself. Check the job and its settings in each dialog."
    )
    VALUES = tr_later(
        "Dialogs do not get the open job or their last values. Choose the job and its settings in "
        "each dialog."
    )
    RUN = tr_later(
        "Dialogs do not remember their values, and do not offer to replace a field book of the "
        "job. To replace one, drop its file on the window."
    )
    FINISH = tr_later(
        "Dialogs do not remember their values, and neither a protocol nor a new job opens by "
        "itself. Open them from the job's panel, or save the report to a file."
    )
    HELP = tr_later("Help does not open the manual. Open it from the plugin's menu.")
    ADVANCED = tr_later("Dialogs do not remember their advanced parameters. Set them each time.")
    CHOICES = tr_later("The batch dialog and the model designer may show choices in English.")
    OPTIONS = tr_later("The plugin's setting is missing from the options of Processing.")
    MENU = tr_later("The plugin's menu cannot open a tool. Open it from the Processing Toolbox.")

    @property
    def message(self) -> str:
        """The whole warning, in the user's language."""
        return tr(
            "The plugin does not fully support this version of QGIS. {consequence}",
            consequence=tr(self.value),
        )


class Lacks:
    """Gives `warn` each lack once, until the plugin is loaded again."""

    def __init__(self, warn: Callable[[str], None]) -> None:
        self._warn = warn
        self._told: set[Lack] = set()

    def tell(self, lack: Lack) -> None:
        """Warn of the lack, unless the user has been told already."""
        if lack not in self._told:
            self._told.add(lack)
            self._warn(lack.message)
