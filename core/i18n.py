"""Visible text in the user's language. The plugin plugs Qt's translator in; scripts get English."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from datetime import date
from functools import lru_cache

# A parameter's name, or an algorithm's id. CRS is a plain word too, so it goes through `label`.
_NAME = re.compile(r"( \(krovak:\w+\)|krovak:\w+|\b(?!CRS\b)[A-Z][A-Z_]{2,}\b)")
_CAPITALS = re.compile("[A-Z][A-Z_][A-Z_]")

_translate: Callable[[str], str] = str
_language = "en"
_labels: ContextVar[tuple[Mapping[str, str], bool]] = ContextVar("labels", default=({}, True))


class _Decimal(float):
    def __format__(self, spec: str) -> str:
        return decimal(float(self), spec)


def tr(text: str, /, **values: object) -> str:
    """Translate a literal and fill its `{name}` places. Call it on use, never at import."""
    translated, *rest = _pieces(_translate(text))
    for name, after in zip(rest[::2], rest[1::2]):
        translated += label(name) + after
    if values and _language != "en":
        values = {k: _Decimal(v) if isinstance(v, float) else v for k, v in values.items()}
    return translated.format(**values) if values else translated


def tr_later(text: str) -> str:
    """Mark a literal in a table for translation; pass it through `tr` where it is shown."""
    return text


def set_translator(translate: Callable[[str], str] | None, language: str = "en") -> None:
    """Make `tr` use this function and this language. None returns to English."""
    global _translate, _language
    _translate, _language = translate or str, language


def language() -> str:
    """Return the code of the language that messages are in, such as "cs"."""
    return _language


def with_mark(number: str) -> str:
    """Return digits with the language's decimal mark."""
    return number if _language == "en" else number.replace(".", ",")


def decimal(value: float, spec: str = "g") -> str:
    """Format a number by Python's `spec`, with the language's decimal mark."""
    return with_mark(format(value, spec))


def day(when: date) -> str:
    """Return a date as the language writes it: 2026-05-20, or 20. 5. 2026."""
    return f"{when:%Y-%m-%d}" if _language == "en" else f"{when.day}. {when.month}. {when.year}"


@contextmanager
def labelled(labels: Mapping[str, str], with_names: bool) -> Iterator[None]:
    """Make messages on this thread name parameters and algorithms as the dialogs do. A script's
    author needs them `with_names` too."""
    token = _labels.set((labels, with_names))
    try:
        yield
    finally:
        _labels.reset(token)


def label(name: str) -> str:
    """Return a parameter's name or an algorithm's id as a message should show it in this run."""
    labels, with_names = _labels.get()
    if name.startswith(" ("):  # an id behind its title
        return name if with_names else ""
    if name not in labels:
        return name
    quoted = tr("“{label}”", label=labels[name])
    return f"{name} ({quoted})" if with_names else quoted


@lru_cache(maxsize=4096)
def _pieces(template: str) -> list[str]:
    """Split a message into plain text and names, which alternate."""
    may_have_one = "krovak:" in template or _CAPITALS.search(template)  # far quicker to ask
    return _NAME.split(template) if may_have_one else [template]
