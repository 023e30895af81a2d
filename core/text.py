"""Text as people type it: any case, accents, spaces, dashes and decimal marks."""

from __future__ import annotations

import re
import unicodedata

_DASHES = dict.fromkeys(map(ord, "‐‑‒–—―−"), "-")
_INVISIBLE = dict.fromkeys(map(ord, "\u00ad\u200b\u200e\u200f\u2060\ufeff"), "")
_PLAIN = {**_DASHES, **_INVISIBLE}
_NUMBER = re.compile(
    r"[-+]?(?:(?:\d+|\d{1,3}(?:[ '’]\d{3})+)(?:[.,]\d*)?|[.,]\d+)(?:[eE][-+]?\d{1,2})?", re.ASCII
)
_GROUPED = re.compile(
    r"[-+]?\d{1,3}([.,])\d{3}(?:(?:\1\d{3})+|(?:\1\d{3})*(?!\1)[.,]\d+)", re.ASCII
)
_PLAIN_NUMBER = re.compile(r"-?[0-9]{1,15}(?:\.[0-9]{1,15})?").fullmatch
_LONGEST_NUMBER = 40


def tidy(text: str) -> str:
    """Return the text with plain dashes and single plain spaces, and without invisible marks."""
    return " ".join(text.translate(_PLAIN).split())


def fold(text: str) -> str:
    """Return the text tidy, in lower case and without accents, for comparing."""
    return unaccented(text).lower()


def unaccented(text: str) -> str:
    """Return the text tidy and without accents, in its own case."""
    letters = unicodedata.normalize("NFKD", tidy(text))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def read_number(text: str) -> float | None:
    """Read `1 234,5`, `1234.5` or `1,234.5`, and return None for anything else. A lone mark is the
    decimal one."""
    if _PLAIN_NUMBER(text):
        return float(text)
    text = text.strip() if text.isascii() else tidy(text)
    if len(text) > _LONGEST_NUMBER:
        return None
    if _NUMBER.fullmatch(text):
        return float(text.replace(" ", "").replace("'", "").replace("’", "").replace(",", "."))
    grouped = _GROUPED.fullmatch(text)
    return float(text.replace(grouped[1], "").replace(",", ".")) if grouped else None


def read_numbers(text: str) -> list[float | None]:
    """Read numbers that spaces or semicolons part. A word that is no number gives None."""
    return [read_number(word) for word in re.split(r"[;,]? |;", tidy(text))]


def listed(items: list[str], most: int = 20) -> str:
    """Join items for a message, cut short with an ellipsis after `most`."""
    return ", ".join(items[:most]) + (", …" if len(items) > most else "")


def quoted(text: str, most: int = 80) -> str:
    """Return a piece of a user's file for a message: short, and without control characters."""
    printable = "".join(letter if letter.isprintable() else " " for letter in text.strip()[:most])
    return printable + ("…" if len(text.strip()) > most else "")
