"""All series, and the sheet that a name stands for."""

from __future__ import annotations

import re
from collections.abc import Mapping

from ..errors import KrovakError
from ..i18n import tr
from ..text import quoted
from . import s42, sm, sm_blocks, stable_cadastre, tl, zm, ztm
from .file_names import spans_in, stem_of
from .naming import UnknownBlock, WrongPart, normalise
from .series import Series, Sheet

_LONGEST_NAME, _LONGEST_PATH = 80, 1000
_CODE = re.compile("[A-Za-z]{2,4}[0-9]{2}")
_AS_A_FILE = re.compile(
    r"""["„“”']|\.(tiff?|tfw|jpe?g|jgw|jp2|png|zip|la[sz]|xyz|dgn|dxf|shp|gml)\b""", re.IGNORECASE
)


class Catalogue:
    """All map-sheet series, and the sheets that names stand for.

    `Catalogue()` knows the names of some SM blocks only, and the others go by their numbers.
    `blocks` adds further names by those numbers. `all` holds every series by its name.
    """

    def __init__(self, blocks: Mapping[str, sm_blocks.BlockName] | None = None) -> None:
        self.blocks = sm_blocks.merged(sm_blocks.KNOWN, blocks or {})
        self._families = (
            sm.family(self.blocks),
            zm.FAMILY,
            ztm.FAMILY,
            tl.FAMILY,
            s42.FAMILY,
            stable_cadastre.GUSTERBERG,
            stable_cadastre.ST_STEPHEN,
        )
        self.all = {series.name: series for family in self._families for series in family.series}

    def series(self, name: str) -> Series:
        """Return the series of exactly this name, such as "SM 1:5000" or "ZM 1:10000".

        An unknown name raises `KrovakError`, whose message lists the known ones.
        """
        if name not in self.all:
            raise KrovakError(
                tr(
                    "There is no series “{name}”. Choose one of: {names}.",
                    name=name,
                    names=", ".join(self.all),
                )
            )
        return self.all[name]

    def readings(self, name: str, series: Series | None = None) -> list[Sheet]:
        """Return every sheet that a name, or a file's name, can stand for.

        With `series`, only its family is tried. A name of no sheet raises `KrovakError`.
        """
        try:
            return self._of_name(name, series)
        except KrovakError:
            stem = stem_of(name) if len(name) <= _LONGEST_PATH else None
            if not stem:
                raise
        return self._of_file(name, stem, series)

    def _of_file(self, name: str, stem: str, series: Series | None) -> list[Sheet]:
        by_span: dict[tuple[int, int], list[Sheet]] = {}
        faults = {}
        for start, end in spans_in(stem):
            if not any(start < other[1] and other[0] < end for other in by_span):
                try:
                    by_span[start, end] = self._of_name(stem[start:end], series)
                except KrovakError as fault:
                    faults[start, end] = fault
        distinct = list(dict.fromkeys(map(tuple, by_span.values())))
        if len(distinct) > 1:
            raise KrovakError(
                tr(
                    "“{name}” names several sheets: {names}. Rename the file.",
                    name=quoted(name),
                    names=", ".join(sheets[0].name for sheets in distinct),
                )
            )
        if not distinct:
            codes = [faults[span] for span in faults if _CODE.fullmatch(stem[slice(*span)])]
            raise codes[-1] if codes else faults[0, len(stem)]
        return list(distinct[0])

    def _of_name(self, name: str, series: Series | None) -> list[Sheet]:
        text = normalise(_AS_A_FILE.sub("", name)) if len(name) <= _LONGEST_NAME else ""
        sheets: list[Sheet] = []
        faults = []
        # SM comes last: any word looks like a block to it, so its complaint says least.
        for family in (*self._families[1:], self._families[0]):
            try:
                if text.isascii() and (series is None or series in family.series):
                    sheets += family.read(text, series)
            except (WrongPart, UnknownBlock) as fault:
                faults.append(fault)
        if sheets:
            return sheets
        unknown = tr(
            "Names look like Praha 7-1, 12-24-16, 0510-D-11, 740-1080, M-33-65-D-b or "
            "V.S.XII-13-13."
        )
        if series and not faults:
            unknown = tr("It is not a name of the family {family}.", family=series.family)
        why = faults[0] if faults else unknown
        kind = UnknownBlock if isinstance(why, UnknownBlock) else KrovakError
        raise kind(tr("“{name}” names no sheet. {why}", name=quoted(name), why=why))

    def sheet(self, name: str, series: Series | None = None) -> Sheet:
        """Return the one sheet that a name such as "Praha 7-1", or a file's name, stands for.

        Case, accents, spaces and leading zeros do not matter. `series` settles a name that fits
        several families. The sheet may then be coarser than that series, but not finer.

        `KrovakError` is raised for a name of no sheet, of several sheets, or of a sheet that
        `series` does not divide.
        """
        sheets = self.readings(name, series)
        if len(sheets) > 1:
            raise KrovakError(
                tr(
                    "“{name}” fits several series: {names}. Set SERIES.",
                    name=name,
                    names=", ".join(self.offered(sheet.series).name for sheet in sheets),
                )
            )
        if series and not series.nests_in(sheets[0].series):
            raise KrovakError(
                tr(
                    "“{name}” is a sheet of {found}, not of {series}. Change or clear SERIES.",
                    name=name,
                    found=self.offered(sheets[0].series).name,
                    series=series.name,
                )
            )
        return sheets[0]

    def offered(self, series: Series) -> Series:
        """Return the series itself, or for a mere group of sheets the series of its members."""
        if series.scale:
            return series
        return next(finer for finer in self.all.values() if finer.parent is series)
