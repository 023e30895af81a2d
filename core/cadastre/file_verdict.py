"""The findings of numbered checks on a file that is handed in: a change VFK, or a change of DTM."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum

from ..findings import Finding, Location, Severity
from ..i18n import tr
from .geometry.edges import place_text


def number_of_check(check: Enum) -> str:
    """Return a check's number to show. One that has only an English word for scripts has none."""
    return "" if str(check.value).isalpha() else str(check.value)


@dataclass(frozen=True)
class ChangeFinding:
    """One finding of a `check`. A FAULT is an error, and a NOTE says what was not checked.

    `place` is X + iY, and `line` is the line of the change file, or 0. `subject` is the ID of the
    object, where the format has such.
    """

    check: Enum
    severity: Severity
    message: str
    place: complex | None = None
    line: int = 0
    subject: str = ""

    def as_finding(self) -> Finding:
        """Return it for a log or a protocol, with its check and place in the text."""
        text = self.message
        if number := number_of_check(self.check):
            text = tr("Check {check}: {message}", check=number, message=text)
        if self.place is not None:
            text += f" ({place_text(self.place)})"
        return Finding(self.severity, text, location=Location(place=self.place))


@dataclass
class FileVerdict:
    """The errors, the warnings and the things left unchecked, in the order they were found."""

    findings: list[ChangeFinding] = field(default_factory=list)

    @property
    def errors(self) -> list[ChangeFinding]:
        """The findings for which the office would refuse the file, or its map would be wrong."""
        return [found for found in self.findings if found.severity is Severity.FAULT]

    @property
    def warnings(self) -> list[ChangeFinding]:
        """The findings that the surveyor should look at, but that may be right."""
        return [found for found in self.findings if found.severity is Severity.WARNING]

    @property
    def unchecked(self) -> list[ChangeFinding]:
        """What these two files could not show."""
        return [found for found in self.findings if found.severity is Severity.NOTE]

    def error(self, check: Enum, text: str, place: complex | None, line: int = 0) -> None:
        """Add an error, at its place in the map and its line of the change file."""
        self.findings.append(ChangeFinding(check, Severity.FAULT, text, place, line))

    def warn(self, check: Enum, text: str, place: complex | None, line: int = 0) -> None:
        """Add a warning, at its place in the map and its line of the change file."""
        self.findings.append(ChangeFinding(check, Severity.WARNING, text, place, line))

    def skip(self, check: Enum, text: str) -> None:
        """Say what a check could not find out."""
        self.findings.append(ChangeFinding(check, Severity.NOTE, text))
