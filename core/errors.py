"""The errors that are the user's to mend. Anything else that is raised is a fault of ours."""

from __future__ import annotations

from .i18n import tr


class KrovakError(Exception):
    """Bad input. The message is translated, and names the place, the cause and the remedy."""


class Cancelled(Exception):  # noqa: N818 - a request, not an error
    """Raised by a progress callback to stop long work."""


def many_errors(messages: list[str], most: int = 10) -> KrovakError:
    """Return one error for several faults, so that the user mends them in one go."""
    rest = len(messages) - most
    more = [tr("Further faults: {count}.", count=rest)] if rest > 0 else []
    return KrovakError("\n".join([*messages[:most], *more]))
