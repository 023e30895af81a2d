"""Converts a folder: each dataset by its converter, and every other file as a copy."""

from __future__ import annotations

import os
import re
import shutil
from contextlib import suppress
from dataclasses import dataclass
from errno import EFBIG, ENOSPC
from pathlib import Path

from .....core.errors import KrovakError
from .....core.i18n import tr
from ....layers.datasets import is_same
from ....layers.origins import Origin
from ....outputs.folder_stage import FolderStage
from ....outputs.stage import PREFIX, unstaged
from . import kinds
from .conversion import Conversion, Converter, Fate, FileOutcome, SourceDataset
from .delegated import CloudConverter, RasterConverter
from .geopackage.package import PackageConverter
from .notes import style_note
from .rewritten import RewritingConverter
from .vectors import DrawingConverter, GeoJsonConverter, ShapefileConverter

CONVERTERS: dict[str, type[Converter]] = {
    kinds.PACKAGE: PackageConverter,
    kinds.DRAWING: DrawingConverter,
    kinds.SHAPEFILE: ShapefileConverter,
    kinds.GEOJSON: GeoJsonConverter,
    kinds.REWRITTEN: RewritingConverter,
    kinds.RASTER: RasterConverter,
    kinds.CLOUD: CloudConverter,
}
_PRIVATE_COPY = r"[^`'\"]*work\d+[/\\]scratch[/\\]input[/\\](?=[^/\\]*')"  # as GDAL quotes it
_AS_THEY_ARE = (".dbf", ".cpg")


@dataclass(frozen=True)
class _Files(Origin):
    """The files of the input folder, for the guard that keeps outputs off the inputs."""

    real: frozenset[str] = frozenset()

    def reads(self, file: Path) -> bool:
        return os.path.normcase(os.path.realpath(file)) in self.real

    def reads_table(self, database: Path, table: str) -> bool:
        return self.reads(database)


class InputFolder:
    """The tree of a folder. Links are followed, unless they lead back up or into the output."""

    def __init__(self, root: Path, output: Path, work: Conversion) -> None:
        self._root, self._work = root, work
        self._output = Path(os.path.realpath(output))
        self._folders: list[Path] = []
        self._datasets: list[tuple[SourceDataset, str]] = []
        self._others: list[Path] = []
        self._outcomes: list[FileOutcome] = []
        self.converted: list[Path] = []  # the main files, within the output
        real = Path(os.path.realpath(root))
        if _is_within(self._output, real) or _is_within(real, self._output):
            raise KrovakError(
                tr(
                    "One of the folders {input} and {output} lies in the other. Choose an output "
                    "folder beside the input.",
                    input=root,
                    output=output,
                )
            )
        self._walk(root, [real])
        self.files = [*self._others, *(f for d, _ in self._datasets for f in (d.path, *d.sides))]
        paths = frozenset(os.path.normcase(os.path.realpath(file)) for file in self.files)
        work.run.inputs.guard.inputs.append(_Files("file", str(root), paths))

    def convert(self, stage: FolderStage) -> list[FileOutcome]:
        """Fill the stage, and return what became of each file. A bad one does not stop the rest."""
        work = self._work
        for folder in self._folders:
            (stage.path / folder.relative_to(self._root)).mkdir(exist_ok=True)
        converters = [
            CONVERTERS[kind](dataset, stage.folder / f"work{number}", work)
            for number, (dataset, kind) in enumerate(self._datasets)
        ]
        work.replaces_crs = bool(work.given) and not any(map(_lacks_crs, converters))
        sizes = [
            1000 + _size(file) for file in (*(c.dataset.path for c in converters), *self._others)
        ]
        done, total = 0, sum(sizes)
        tasks: list[Converter | Path] = [*converters, *self._others]
        for task, size in zip(tasks, sizes):
            work.span, done = (done / total, (done + size) / total), done + size
            work.progress(0)
            if isinstance(task, Path):
                self._copy(task, stage)
            else:
                self._convert(task, stage)
                shutil.rmtree(task.folder.parent, ignore_errors=True)
        return sorted(self._outcomes, key=lambda outcome: outcome.file)

    def _walk(self, folder: Path, above: list[Path]) -> None:
        self._work.run.log.check_cancelled()
        try:
            entries = sorted(path for path in folder.iterdir() if not path.name.startswith(PREFIX))
        except OSError as error:
            if folder == self._root:
                raise
            self._fail(folder, error)
            return
        self._folders.append(folder)
        files = []
        for entry in entries:
            real = Path(os.path.realpath(entry))
            if os.path.isfile(entry):
                files.append(entry)
            elif (
                os.path.isdir(entry)
                and not any(_is_within(other, real) for other in (*above, self._output))
                and not _is_within(real, self._output)
            ):
                self._walk(entry, [*above, real])
            else:
                note = tr("It is a link that leads nowhere or in a circle, or it is no file.")
                self._outcomes.append(FileOutcome(self._name(entry), Fate.FAILED, note=note))
        named, taken = kinds.by_folded_name(files), set[Path]()
        for file in files:
            # macOS leaves a file ._name of its own beside each file on a foreign disk.
            if not file.name.startswith("._") and (kind := kinds.kind_of(file)):
                sides = kinds.sides_of(file, named)
                self._datasets.append((SourceDataset(file, self._name(file), sides), kind))
                taken.update((file, *sides))
        self._others += [file for file in files if file not in taken]

    def _convert(self, converter: Converter, stage: FolderStage) -> None:
        dataset = converter.dataset
        try:
            outcomes = converter.convert()
        except (KrovakError, OSError) as error:
            self._fail(dataset.path, error)
            note = tr("It belongs to {name}.", name=dataset.path.name)
            self._outcomes += [
                FileOutcome(self._name(s), Fate.LEFT_OUT, note=note) for s in dataset.sides
            ]
            return
        place = dataset.path.parent.relative_to(self._root)
        written = {file.name for file in converter.folder.iterdir()}
        for name in written:
            os.replace(converter.folder / name, stage.path / place / name)
        is_moved = any(outcome.fate is Fate.CONVERTED for outcome in outcomes)
        if is_moved:
            self.converted += [place / n for n in written if kinds.kind_of(stage.path / place / n)]
        self._outcomes += outcomes or [FileOutcome(dataset.name, Fate.COPIED)]
        for side in dataset.sides:
            fate, note = Fate.CONVERTED if is_moved else Fate.COPIED, ""
            if side.name not in written:
                fate, note = Fate.LEFT_OUT, tr("It fits only the old data, and is not needed.")
            elif side.suffix.lower() in _AS_THEY_ARE:
                fate = Fate.COPIED
            self._outcomes.append(FileOutcome(self._name(side), fate, note=note))
        if (stage.destination / place / dataset.path.name).exists():
            old = kinds.by_folded_name((stage.destination / place).iterdir())
            stale = kinds.sides_of(dataset.path, old)
            stage.outdated += [file for file in stale if file.name not in written]

    def _copy(self, file: Path, stage: FolderStage) -> None:
        target = stage.path / file.relative_to(self._root)
        if target.exists():  # a converter has given its result this name
            self._fail(file, KrovakError(tr("A converted file has taken its name.")))
            return
        try:
            self._work.copy(file, target)
        except OSError as error:
            target.unlink(missing_ok=True)
            self._fail(file, error)
            return
        note = kinds.why_unconverted(file)
        if file.suffix.lower() in (".qml", ".qmd"):
            sources = (outcome.crs for outcome in self._outcomes if outcome.crs)
            changes_unit = any(crs.mapUnits() != self._work.target.mapUnits() for crs in sources)
            note = style_note(target.read_text("utf-8", "replace"), changes_unit)
        fate = Fate.UNCONVERTED if note else Fate.COPIED
        if file.suffix.lower() in (".csv", ".txt", ".xlsx", ".ods", ".xml"):
            note = tr("Any coordinates in it are still the old ones.")
        self._outcomes.append(FileOutcome(self._name(file), fate, note=note))

    def _fail(self, file: Path, error: Exception) -> None:
        """Note a file that is not in the output. A full disk stops the whole run."""
        if isinstance(error, OSError) and error.errno in (ENOSPC, EFBIG):
            raise error
        cause = getattr(error, "strerror", None) or str(error)
        note = unstaged(re.sub(_PRIVATE_COPY, "", cause))
        self._outcomes.append(FileOutcome(self._name(file), Fate.FAILED, note=note))

    def _name(self, file: Path) -> str:
        """Return the path within the folder, without bytes that are no letters."""
        return file.relative_to(self._root).as_posix().encode("utf-8", "replace").decode()


def _is_within(path: Path, folder: Path) -> bool:
    return any(above == folder or is_same(above, folder) for above in (path, *path.parents))


def _lacks_crs(converter: Converter) -> bool:
    with suppress(KrovakError, OSError):  # its conversion will tell
        return converter.lacks_crs()
    return False


def _size(file: Path) -> int:
    with suppress(OSError):
        return file.stat().st_size
    return 0
