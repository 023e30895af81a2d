"""What a computation has to tell the surveyor besides its result.

Code in `core` returns findings and shows none. A run's collector gives each to the log, to the top
of the protocol and to the job.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from enum import Enum
from heapq import nsmallest

from .i18n import tr
from .text import listed

MOST_NAMED = 20  # lines in one message


class Severity(Enum):
    """How much a finding matters. A protocol lists its findings in this order.

    A fault says that a result is missing, over a limit or probably wrong. A warning says what was
    assumed or left unchecked. The values are the tones that a job stores with its protocol.
    """

    FAULT = "alert"
    PASSED = "passed"
    WARNING = "warning"
    NOTE = ""


@dataclass(frozen=True)
class Location:
    """Where to look: the lines of a file, a place in the plane, or both.

    `remark` is shown beside each of the lines, where the finding's own text would be too long.
    """

    file: str = ""
    lines: tuple[int, ...] = ()
    place: complex | None = None
    remark: str = ""


NOWHERE = Location()


@dataclass(frozen=True)
class Finding:
    """One thing to tell. `text` is translated and stands by itself.

    `subject` is the number of the point, station or parcel, where the finding is about one.
    `other_locations` are where the cause may lie instead.
    """

    severity: Severity
    text: str
    subject: str = ""
    location: Location = NOWHERE
    other_locations: tuple[Location, ...] = ()

    @classmethod
    def fault(cls, text: str, subject: str = "", location: Location = NOWHERE) -> Finding:
        """Make a finding that the surveyor must settle before the work is handed in."""
        return cls(Severity.FAULT, text, subject, location)

    @classmethod
    def warning(cls, text: str, subject: str = "", location: Location = NOWHERE) -> Finding:
        """Make a finding of something that was assumed, or that nothing checks."""
        return cls(Severity.WARNING, text, subject, location)

    @classmethod
    def passed(cls, text: str, subject: str = "") -> Finding:
        """Make a finding of a test that was met."""
        return cls(Severity.PASSED, text, subject)

    @classmethod
    def note(cls, text: str, subject: str = "") -> Finding:
        """Make a finding that needs no action."""
        return cls(Severity.NOTE, text, subject)

    def in_file(self, file: str) -> Finding:
        """Name the file, for a finding that knows only its lines."""
        return replace(self, location=replace(self.location, file=self.location.file or file))


def at_lines(lines: Iterable[int], file: str = "") -> Location:
    """Return the location of these lines of a file."""
    return Location(file, tuple(lines))


def on_lines(origin: str, lines: Collection[int], cause: str) -> str:
    """Return one message for a file's lines. Of over twenty, it names three and their count."""
    first = [str(line) for line in nsmallest(MOST_NAMED, lines)]
    named = listed(first) if len(lines) <= MOST_NAMED else f"{listed(first, 3)} ({len(lines)}×)"
    return tr("{origin}, line {line}: {cause}", origin=origin, line=named, cause=cause)


def in_order(findings: Iterable[Finding]) -> list[Finding]:
    """Sort findings as a protocol shows them. Those of one severity keep their order."""
    severities = list(Severity)
    return sorted(findings, key=lambda finding: severities.index(finding.severity))
