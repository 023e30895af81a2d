"""A text DXF as its lines, in which single numbers can be replaced and added.

No text is ever decoded and written again, so any code page stays as it is.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from math import copysign, isfinite

from ...errors import KrovakError
from ...findings import on_lines
from ...i18n import tr
from ...text import quoted

_BINARY, _DWG, _BOM = b"AutoCAD Binary DXF", b"AC10", b"\xef\xbb\xbf"
_EMBEDDED, _APPLICATION, _EXTENDED = 101, 102, 1001
_HUGE = 1e50  # some programs mark an unset value with the largest number, which would overflow
_LINES_AT_ONCE = 100_000


class GroupFile:
    """The groups of a drawing, each a code and a value. `sections` has their records by name.

    While `is_writing` is off, changes are ignored. A changed group still reads as it was.
    """

    def __init__(self, content: bytes, name: str) -> None:
        self.name, self.is_writing = name, False
        if content.startswith((_BINARY, _DWG)):
            raise KrovakError(
                tr(
                    "{name} is a binary DXF or a DWG. Save it from your CAD program as an ASCII "
                    "DXF.",
                    name=name,
                )
            )
        self._lines = content.splitlines(keepends=True)
        self._changed: dict[int, bytes] = {}
        self._added: dict[int, bytes] = {}
        self.codes: list[int] = []
        self.sections: dict[str, list[DxfRecord]] = {}
        self._read()

    def word(self, group: int) -> str:
        """Return a value for comparing with the format's own names, which ignore case."""
        return self._lines[2 * group + 1].strip().upper().decode("latin-1")

    def number(self, group: int) -> float:
        """Return a value as a number, and refuse anything else with its line."""
        try:
            value = float(self._lines[2 * group + 1].replace(b",", b"."))
            if abs(value) < _HUGE:
                return value
            if isfinite(value):
                return copysign(_HUGE, value)
        except ValueError:
            pass
        cause = tr(
            "“{text}” is not a number. Save the drawing again from your CAD program.",
            text=quoted(self.word(group)),
        )
        raise KrovakError(on_lines(self.name, [2 * group + 2], cause))

    def put(self, group: int, value: float) -> None:
        """Replace a number. One that has not changed keeps its spelling."""
        if self.is_writing and abs(value - self.number(group)) > 1e-13:
            self._changed[2 * group + 1] = self._line(_spelled(value), group)

    def add(self, after: int, code: int, value: float) -> None:
        """Add a group behind another, for a value that the file has left at its default."""
        if self.is_writing:
            group = self._line(b"%3d" % code, after) + self._line(_spelled(value), after)
            self._added[2 * after + 1] = self._added.get(2 * after + 1, b"") + group

    def chunks(self) -> Iterator[bytes]:
        """Yield the file with its changes, in pieces."""
        lines = self._lines.copy()
        for index, line in self._changed.items():
            lines[index] = line
        for index, groups in self._added.items():
            lines[index] += groups
        for start in range(0, len(lines), _LINES_AT_ONCE):
            yield b"".join(lines[start : start + _LINES_AT_ONCE])

    def _line(self, text: bytes, like: int) -> bytes:
        old = self._lines[2 * like + 1]
        return text + old[len(old.rstrip(b"\r\n")) :]

    def _read(self) -> None:
        known: dict[bytes, tuple[bytes, int]] = {}
        records: list[DxfRecord] = []
        last, is_open = None, False
        for group, line in enumerate(self._lines[:-1:2]):
            if line not in known:
                if not is_open and self.sections and not line.strip(b" \t\r\n\x1a\0"):
                    break
                known[line] = line, self._code(line, group)
            self._lines[2 * group], code = known[line]  # equal lines then share their memory
            self.codes.append(code)
            if code == 2 and last and last.kind == "SECTION" and not is_open:
                records, is_open = self.sections.setdefault(self.word(group), []), True
            elif code == 0 or (code == 9 and records is self.sections.get("HEADER")):
                if last:
                    last.end = group
                last = DxfRecord(self, self.word(group), group, group + 1)
                if last.kind == "EOF":
                    break
                is_open &= last.kind != "ENDSEC"
                if is_open:
                    records.append(last)
        if is_open or "ENTITIES" not in self.sections:
            raise KrovakError(
                tr(
                    "{name} is cut short, or is no DXF. Save the drawing again from your CAD "
                    "program.",
                    name=self.name,
                )
            )

    def _code(self, line: bytes, group: int) -> int:
        try:
            return int(line.removeprefix(_BOM))
        except ValueError:
            cause = tr(
                "“{text}” is not a group code of DXF. Save the drawing again from your CAD "
                "program.",
                text=quoted(line.decode("latin-1")),
            )
            raise KrovakError(on_lines(self.name, [2 * group + 1], cause)) from None


class DxfRecord:
    """An entity, a table's entry or a variable of the header: the groups from `start` to `end`."""

    def __init__(self, file: GroupFile, kind: str, start: int, end: int) -> None:
        self.file, self.kind, self.start, self.end = file, kind, start, end

    @property
    def line(self) -> int:
        """The line of the file that names its kind."""
        return 2 * self.start + 2

    def groups(self) -> Iterator[tuple[int, int]]:
        """Yield the index and the code of its own groups, without applications' data."""
        is_foreign = False
        for group, code in enumerate(self.file.codes[self.start + 1 : self.end], self.start + 1):
            if code in (_EMBEDDED, _EXTENDED):
                return
            if code == _APPLICATION:
                is_foreign = self.file.word(group).startswith("{")
            elif not is_foreign:
                yield group, code

    @cached_property
    def first(self) -> dict[int, int]:
        """The index of the first group of each code."""
        return {code: group for group, code in reversed(list(self.groups()))}

    def forget(self) -> None:
        """Free the index of its groups, which for a whole drawing would be large."""
        self.__dict__.pop("first", None)

    def all(self, *codes: int) -> list[int]:
        """Return the indexes of its groups with these codes, in their order."""
        return [group for group, code in self.groups() if code in codes]

    def number(self, code: int, default: float = 0.0) -> float:
        """Return the first value with this code, or the default if there is none."""
        return self.file.number(self.first[code]) if code in self.first else default

    def word(self, code: int) -> str:
        """Return the first name with this code in upper case, or an empty text."""
        return self.file.word(self.first[code]) if code in self.first else ""

    def put(self, code: int, value: float, default: float, after: tuple[int, ...]) -> None:
        """Set a number. A missing group is added behind the last of the codes `after`."""
        if code in self.first:
            self.file.put(self.first[code], value)
        elif abs(value - default) > 1e-13:
            before = [self.first[other] for other in after if other in self.first]
            self.file.add(max(before or self.first.values(), default=self.start), code, value)

    def axes(self, group: int) -> tuple[int, int | None]:
        """Return the groups of Y and of Z, if there is one, for the group of a point's X."""
        codes, code = self.file.codes, self.file.codes[group]
        if codes[group + 1] == code + 10:
            if codes[group + 2] == code + 20:
                return group + 1, group + 2
            is_single = code + 20 in self.first and self.first.get(code) == group
            is_single = is_single and len(self.all(code)) == 1
            return group + 1, self.first[code + 20] if is_single else None
        if code + 10 in self.first and len(self.all(code)) == 1:
            return self.first[code + 10], self.first.get(code + 20)
        cause = tr("A point lacks its second coordinate. Mend the drawing in your CAD program.")
        raise KrovakError(on_lines(self.file.name, [2 * group + 2], cause))

    def point(self, group: int | None, z: float = 0.0) -> tuple[complex, float]:
        """Return the point that starts at a group as X + iY and Z. None gives the origin."""
        if group is None:
            return 0j, z
        second, third = self.axes(group)
        number = self.file.number
        return complex(number(group), number(second)), z if third is None else number(third)

    def put_point(self, group: int, place: complex, z: float | None = None) -> None:
        """Replace the point that starts at a group. Z is written only where the file has one."""
        if self.file.is_writing:
            second, third = self.axes(group)
            self.file.put(group, place.real)
            self.file.put(second, place.imag)
            if third is not None and z is not None:
                self.file.put(third, z)

    def embedded(self) -> DxfRecord | None:
        """Return the text object that release 2018 embeds in a text of several lines."""
        codes = self.file.codes[self.start : self.end]
        if _EMBEDDED not in codes:
            return None
        return DxfRecord(self.file, self.kind, self.start + codes.index(_EMBEDDED), self.end)


def _spelled(value: float) -> bytes:
    text = (b"%.*f" % (9 if abs(value) > 1000 else 15, value)).rstrip(b"0")
    return text + b"0" if text.endswith(b".") else text
