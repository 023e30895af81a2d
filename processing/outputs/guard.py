"""What no output of a run may replace."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from pathlib import Path

from ...core.errors import KrovakError
from ...core.i18n import tr
from ..layers.datasets import may_become_same
from ..layers.origins import Origin


@dataclass
class Guard:
    """Knows the run's inputs, the layers with unsaved edits, and what its outputs have claimed."""

    inputs: list[Origin] = field(default_factory=list)
    being_edited: dict[str, Origin] = field(default_factory=dict)
    check_replaceable: Callable[[Path], None] = lambda _: None
    _claims: list[tuple[object, Path, str]] = field(default_factory=list)

    def claim_files(self, output: object, files: Iterable[Path]) -> None:
        """Reserve files for an output. Refuse an input, an edited layer, a job or another's
        file."""
        for file in files:
            self._claim(output, file, "", str(file))
            if file.exists():
                self._check(str(file), lambda origin, file=file: origin.reads(file))
                self.check_replaceable(file)

    def claim_table(self, output: object, database: Path, table: str) -> None:
        """Reserve a table for an output. Refuse one that is read, edited or already claimed."""
        name = f"{database} ({table})"
        self._claim(output, database, table.lower(), name)
        if database.exists():
            self._check(name, lambda origin: origin.reads_table(database, table))

    def claim_on_server(self, provider: str, source: str, name: str) -> None:
        """Refuse a server's table that is an input or has unsaved edits."""
        self._check(name, lambda origin: origin.is_on_server(provider, source))

    def claimed_names(self) -> set[str]:
        """Return the names, in lower case, of the files that outputs have reserved."""
        return {file.name.lower() for _, file, _ in self._claims}

    def release(self) -> None:
        """Forget what the outputs have claimed, so that the run can start again."""
        self._claims.clear()

    def _claim(self, output: object, file: Path, table: str, name: str) -> None:
        for other, their_file, their_table in self._claims:
            overlap = table == their_table or not (table and their_table)
            if other is not output and overlap and may_become_same(file, their_file):
                raise _clash(name)
        self._claims.append((output, file, table))

    def _check(self, name: str, is_read_by: Callable[..., bool]) -> None:
        if any(map(is_read_by, self.inputs)):
            raise _clash(name)
        for layer, origin in self.being_edited.items():
            if is_read_by(origin):
                raise KrovakError(
                    tr(
                        "{path} is open as the layer {layer}, with unsaved edits. Save or discard "
                        "them, or choose another file name.",
                        path=name,
                        layer=layer,
                    )
                )


def _clash(path: str) -> KrovakError:
    return KrovakError(
        tr(
            "Writing {path} would overwrite an input or another output of this run. "
            "Choose another file name.",
            path=path,
        )
    )
