"""Brings i18n/*.ts in step with the source, and compiles them. Edit them in Qt Linguist."""

from __future__ import annotations

import ast
import shutil
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
LANGUAGES, CONTEXT = ("cs", "sk"), "KrovakToolbox"


def source_files() -> list[Path]:
    return [
        ROOT / "plugin.py",
        *sorted(p for part in ("core", "processing", "ui") for p in (ROOT / part).rglob("*.py")),
    ]


def marked_calls(path: Path) -> list[ast.Call]:
    """The calls of `tr` and `tr_later` on a literal, in order."""
    calls = [
        node
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call)
        and getattr(node.func, "id", "") in ("tr", "tr_later")
        and isinstance(node.args[0], ast.Constant)
    ]
    return sorted(calls, key=lambda call: (call.lineno, call.col_offset))


def messages() -> list[str]:
    return list(
        dict.fromkeys(call.args[0].value for path in source_files() for call in marked_calls(path))
    )


def catalogue_path(language: str) -> Path:
    return ROOT / "i18n" / f"krovak_{language}.ts"


def read_catalogue(language: str) -> dict[str, str]:
    entries = ElementTree.parse(catalogue_path(language)).iter("message")
    return {entry.findtext("source"): entry.findtext("translation") for entry in entries}


def write_catalogue(language: str, known: dict[str, str]) -> int:
    """Returns how many messages are still untranslated."""
    root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    missing = 0
    for message in messages():
        entry = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(entry, "source").text = message
        state = {} if known.get(message) else {"type": "unfinished"}
        ElementTree.SubElement(entry, "translation", state).text = known.get(message)
        missing += bool(state)
    ElementTree.indent(root, "")
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n<!-- Model-translated. -->\n'
    text = (
        ElementTree.tostring(root, "unicode")
        .replace("<message>\n", "<message>")
        .replace("\n</message>", "</message>")
    )
    catalogue_path(language).write_text(head + text + "\n", encoding="utf-8")
    lrelease = shutil.which("lrelease", path="/usr/lib/qt5/bin") or "lrelease"
    subprocess.run([lrelease, "-silent", str(catalogue_path(language))], check=True)
    return missing


def main() -> int:
    missing = {
        language: write_catalogue(language, read_catalogue(language)) for language in LANGUAGES
    }
    for language, count in missing.items():
        print(f"{catalogue_path(language).relative_to(ROOT)}: {count} untranslated")
    return int(any(missing.values()))


if __name__ == "__main__":
    sys.exit(main())
