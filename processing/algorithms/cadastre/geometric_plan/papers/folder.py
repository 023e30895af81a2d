"""The folder of a hand-in: the decree's names, what is there already, and the record's ZIP."""

from __future__ import annotations

import re
from datetime import date
from pathlib import Path

from ......core.archives import zipped
from ......core.cadastre.papers.pieces import page_words
from ......core.documents import Document
from ......core.i18n import tr
from ......core.text import listed
from .....reports.as_pdf import as_pdf
from .....reports.pdf_file import is_as_written, present_bytes, refuse_signed
from .....running.algorithm import NAME, version
from .....running.run import Run

LARGEST_FILE = 2_000_000  # bytes; ČÚZK's web service for plans takes no more
# The user makes these elsewhere, or prints them and scans them with signatures.
_USERS_PARTS = ("zap", "nacrt", "sezvlast")
ATTACHMENTS = {
    "oprav": "písemný podnět na opravu chybných údajů katastru",
    "dsps": "kopie geodetické části dokumentace skutečného provedení stavby",
    "vytyc": "kopie dokumentace o vytyčení hranice pozemku",
}


def printed(run: Run, document: Document) -> bytes:
    """Return a protocol of the record as a PDF, with a Czech footer."""
    today = date.today()
    footer = (
        f"{NAME} {version()}, {today.day}. {today.month}. {today.year}. Tento program není "
        "schválen ČÚZK pro práce v katastru."
    )
    return as_pdf(document, footer, run.log.progress, page_words)


class HandInFolder:
    """Gathers the files of one plan and its record, and writes them into an output's folder.

    `plan` and `record` are the starts of their names, and `letter` is that of 18.2.
    """

    def __init__(
        self,
        run: Run,
        output: str,
        folder: Path,
        names: tuple[str, str],
        letter: str,
        own_attachment: str = "",
    ) -> None:
        """The `own_attachment` is the user's only once they have changed it, as by signing."""
        self._run, self._output, self._folder, self._letter = run, output, folder, letter
        self._plan, self._record = names
        self._files: dict[str, bytes] = {}
        self._staged: set[str] = set()
        present = sorted(folder.iterdir()) if folder.is_dir() else []
        self._present = [path.name for path in present if path.is_file()]
        self._users = {
            name: content
            for part in (*_USERS_PARTS, *ATTACHMENTS)
            if (name := self.part_name(part)) in self._present
            and (content := present_bytes(self._folder / name))
            and (part in ATTACHMENTS.keys() - {own_attachment} or not is_as_written(content))
        }

    def plan_name(self, ending: str) -> str:
        """Return the name of the plan's file, or of one that goes with it."""
        return f"{self._plan}{self._letter}{ending}"

    def part_name(self, part: str, ending: str = ".pdf") -> str:
        """Return the name of a part of the record. Only the change has the plan's letter."""
        return f"{self._record}_{part}{'' if ending == '.pdf' else self._letter}{ending}"

    def has_users(self, part: str) -> bool:
        """Return whether the user has put a file of their own there for this part."""
        return self.part_name(part) in self._users

    @property
    def has_plan(self) -> bool:
        """Whether the folder has a geometric plan of this record already."""
        return any(re.fullmatch(rf"{self._plan}[a-z]?\.pdf", name) for name in self._present)

    def write_loose(self) -> None:
        """Write the files that were added, and leave the ZIP and the rest as they are."""
        for name, content in self._files.items():
            self._run.outputs.file_in(self._output, self.path_for(name)).write([content])

    def add(self, name: str, content: bytes) -> None:
        """Take a file, unless the user has one of that name. A signed one is never replaced."""
        if name in self._users:
            return
        if name.endswith(".pdf"):
            refuse_signed(self._folder / name)
        self._files[name] = content

    def path_for(self, name: str) -> Path:
        """Return the path of a file that the caller writes itself."""
        self._staged.add(name)
        return self._folder / name

    def write(self) -> None:
        """Write the files and the ZIP, and tell of all else that bears this plan's names."""
        own = {name: data for name, data in self._files.items() if name.startswith(self._record)}
        changes = re.compile(rf"{self._record}_(vfk[a-z]\.vfk|ss[a-z]\.txt)")
        siblings = {
            name: present_bytes(self._folder / name)
            for name in self._present
            if self._letter and changes.fullmatch(name) and name[-5] != self._letter
        }
        packed = {**self._users, **siblings, **own}
        for name, content in {
            **self._files,
            f"{self._record}.zip": zipped(dict(sorted(packed.items()))),
        }.items():
            self._run.outputs.file_in(self._output, self.path_for(name)).write([content])
        self._tell(siblings, {**self._files, **packed})

    def _tell(self, siblings: dict[str, bytes], handed_in: dict[str, bytes]) -> None:
        log = self._run.log
        if self._users:
            log.warn(
                tr(
                    "These files were in the folder already. They stay as they are and join the "
                    "ZIP, so check that they still fit the plan: {names}",
                    names=listed(list(self._users)),
                )
            )
        others = re.compile(rf"{self._plan}(?!{self._letter})[a-z][._].*")
        of_others = [name for name in self._present if self._letter and others.fullmatch(name)]
        if of_others or siblings:
            log.warn(
                tr(
                    "The folder has another plan of this record. Its change files join the ZIP, "
                    "but the record's PDF files now describe only the plan {letter}.",
                    letter=self._letter,
                )
            )
        known = {*self._staged, *handed_in, *of_others}
        ours = (self._plan, self._record)
        if stale := [name for name in self._present if name.startswith(ours) and name not in known]:
            log.warn(
                tr(
                    "These files of this record are from before, and are no part of what was "
                    "written now. Remove those that no longer hold: {names}",
                    names=listed(stale),
                )
            )
        if large := [name for name, content in handed_in.items() if len(content) > LARGEST_FILE]:
            log.warn(
                tr(
                    "These files are over 2 MB, which ČÚZK's web service may refuse: {names}",
                    names=listed(large),
                )
            )
