"""Translation of visible text. The plugin plugs Qt's translator in; scripts get English."""

from __future__ import annotations

from collections.abc import Callable

_translate: Callable[[str], str] = str


def tr(text: str, /, **values: object) -> str:
    """Translate a literal and fill its `{name}` places. Call it on use, never at import."""
    translated = _translate(text)
    return translated.format(**values) if values else translated


def tr_later(text: str) -> str:
    """Mark a literal in a table for translation; pass it through `tr` where it is shown."""
    return text


def set_translator(translate: Callable[[str], str] | None) -> None:
    global _translate
    _translate = translate or str
