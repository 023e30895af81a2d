"""Pieces of SQLite's SQL: a text as a literal, and the checks in a table's definition."""

from __future__ import annotations

import re

# A quoted name or text, a comment, a word, or any other character.
_PIECE = r"""'[^']*'|"[^"]*"|`[^`]*`|\[[^\]]*\]|--[^\n]*|/\*.*?\*/|\w+|\S"""


def sql_literal(text: str) -> str:
    """Return a text as it can stand in SQL, whatever its characters."""
    return "'" + text.replace("'", "''") + "'"


def check_clauses(definition: str) -> list[str]:
    """Return each CHECK (…) of a CREATE TABLE statement, which SQLite itself does not list."""
    clauses = []
    start, depth = -1, 0
    for token in re.finditer(_PIECE, definition, re.DOTALL):
        if start < 0:
            start = token.start() if token[0].upper() == "CHECK" else -1
        elif token[0] in ("(", ")"):
            depth += 1 if token[0] == "(" else -1
            if not depth:
                clauses.append(definition[start : token.end()])
                start = -1
    return clauses
