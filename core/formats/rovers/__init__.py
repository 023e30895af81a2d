"""Rover files. A format is a module with NAME, `recognises` and `read`, and a line in this list."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from types import ModuleType

from ...archives import open_archive
from ...errors import KrovakError, many_errors
from ...gnss.measurement import RoverFile
from ...i18n import tr
from ...text import listed
from ..text.lines import without_marks
from . import emlid, jobxml, nivel, nmea, reachview, rtklib, rw5, trimble_protocol
from .files import candidates, head_of, text_of
from .source import RoverOptions, RoverSource

FORMATS = (jobxml, rw5, trimble_protocol, rtklib, reachview, emlid, nivel, nmea)
TRACKS = (rtklib, nmea)
NOT_TABLES = (jobxml, rw5, nmea)  # the others can be read as a coordinate list too


def format_of(lines: Sequence[str], among: Sequence[ModuleType] = FORMATS) -> ModuleType | None:
    """Return the module of the rover's format in which these first lines are, if any."""
    lines = list(map(without_marks, lines))
    return next((module for module in among if module.recognises(lines)), None)


def read_rover(path: Path, options: RoverOptions | None = None) -> RoverFile:
    """Return the measurements of a rover's file, or of the only one in a ZIP.

    A file without any is refused, with the reasons why its records were left out.
    """
    options = options or RoverOptions()
    with candidates(path) as files:
        formats = _recognised(files, options.encoding)
        if not formats:
            with open_archive(path) as archive:
                archive.refuse_inner_archives()
        if len(formats) != 1:
            raise _refusal(path, list(formats))
        ((name, module),) = formats.items()
        source = RoverSource(name, text_of(files[name], options.encoding), options)
        source.file.format = module.NAME
        source.file.is_track = module in TRACKS
        module.read(source)
    file = source.finished()
    if not file.measurements:
        nothing = tr("{origin} has no GNSS measurement that can be read.", origin=file.name)
        raise many_errors([nothing, *file.left_out, *file.warnings, *file.notes])
    is_plain = module is jobxml or all(
        (measurement.name + measurement.code).isascii() for measurement in file.measurements
    )
    if source.text_file.doubt and not is_plain:
        file.warnings.append(source.text_file.doubt)
    return file


def _recognised(files: dict[str, Path], encoding: str | None) -> dict[str, ModuleType]:
    formats = {}
    for name, path in files.items():
        try:
            head = head_of(text_of(path, encoding))
        except KrovakError:
            if len(files) == 1:
                raise
            continue  # a ZIP may hold anything beside it
        if module := format_of(head):
            formats[name] = module
    return formats


def _refusal(path: Path, names: list[str]) -> KrovakError:
    if names:
        return KrovakError(
            tr(
                "{origin} holds several rover files: {names}. Unpack it, and choose one.",
                origin=path.name,
                names=listed(names),
            )
        )
    return KrovakError(
        tr(
            "{origin} is not a rover's file in a known format: {formats}. For a plain list of "
            "points, run “Import coordinate list” (krovak:importpoints).",
            origin=path.name,
            formats=", ".join(module.NAME for module in FORMATS),
        )
    )
