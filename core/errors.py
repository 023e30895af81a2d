"""The errors that are the user's to mend. Anything else that is raised is a fault of ours."""


class KrovakError(Exception):
    """Bad input. The message is translated, and names the place, the cause and the remedy."""


class Cancelled(Exception):  # noqa: N818 - a request, not an error
    """Raised by a progress callback to stop long work."""
