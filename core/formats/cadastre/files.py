"""Reads whatever the cadastre hands out, told by its content: VFK or RÚIAN, plain or packed."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import TypeVar

from ...archives import check_size, open_archive
from ...cadastre.parcels import Parcel
from ...errors import KrovakError
from ...findings import Finding
from ...i18n import tr
from ...text import listed, quoted
from .members import Member, check_unpacked_size, is_ruian, is_vfk, members
from .ruian import read_ruian
from .vfk.blocks import VfkFile
from .vfk.contents import Vfk

_File = TypeVar("_File", bound=VfkFile)


def read_cadastre(
    paths: Sequence[Path],
    tell: Callable[[Finding], None],
    progress: Callable[[float], None] = lambda _: None,
) -> Vfk | list[Parcel]:
    """Return the joined VFK files, or the parcels of RÚIAN. A mix of the two is refused.

    `tell` gets each finding as it comes, since some arise only when the content is asked for.
    `progress` gets the fraction read, and may raise to cancel.
    """
    files, parcels = read_files(paths, VfkFile, tell, progress)
    if files and parcels:
        raise KrovakError(tr("VFK and RÚIAN cannot be joined. Import them one after the other."))
    return parcels or Vfk(files, tell, lambda: progress(1.0))


def read_files(
    paths: Sequence[Path],
    read_vfk: Callable[[Member], _File],
    tell: Callable[[Finding], None],
    progress: Callable[[float], None],
) -> tuple[list[_File], list[Parcel]]:
    """Return what `read_vfk` makes of each VFK file in the downloads, and the parcels of RÚIAN."""
    files: list[_File] = []
    parcels: list[Parcel] = []

    def advance(done: int, part: float) -> None:
        progress((done + part) / len(paths))

    for done, path in enumerate(paths):
        check_size(path)
        check_unpacked_size(path, partial(advance, done, 0))
        count_before = len(files) + len(parcels)
        others = []
        with open_archive(path) as archive:
            for member in members(path, archive, partial(advance, done)):
                if is_vfk(member.head):
                    files.append(read_vfk(member))
                elif is_ruian(member.head):
                    parcels += read_ruian(member)
                elif member.head:
                    others.append(quoted(member.name))
            is_without_data = len(files) + len(parcels) == count_before
            if is_without_data:
                archive.refuse_inner_archives()
        if is_without_data:
            raise KrovakError(
                tr(
                    "{path} holds neither VFK nor RÚIAN data. Choose a .vfk file, a RÚIAN .xml "
                    "file, or the ZIP in which it came.",
                    path=path.name,
                )
            )
        if others:
            text = tr("Neither VFK nor RÚIAN, and not read: {names}", names=listed(others))
            tell(Finding.warning(text).in_file(path.name))
    return files, parcels
