"""Takes the advice about settings and tools out of a message, for a protocol that is handed in.

A job stores its messages as finished text, in the language and the wording of their day. So advice
is known by its form: a clause that tells the user to do something, and names a setting or a tool.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

_QUOTED = re.compile("“[^“”]*”|„[^„“]*“")
_NAMED = "\ue000"  # stands for each letter of a quoted label
_SETTING = re.compile(
    rf"{_NAMED}|krovak:\w|\b(?!GNSS|JTSK|BPEJ|ZPMZ|GPS|PDOP|GDOP)[A-Z][A-Z_]{{2,}}\b(?![.-]\w)"
    r"|\b(known|list of) points|table of the book"
    r"|\bdan(é|ými) bod(y|mi)|(seznamu bodů|zozname bodov)|tabu[lľ][ck]e zápisník"
)
_ORDER = re.compile(
    r"(^|[,:] |\bor |\band )(set|tick|untick|clear|run|use|choose|raise|name|type|list|give"
    r"|check|fill|compute|delete|change|reproject|read it again) |\bcan (change|name) "
    r"|\b(nastav|za(škrtně|čiarkni)|zapn[ěi]|vymaž|smaž|spus(ť|ti)|použij?|zvo[lľ]|zvětše|zväčši"
    r"|uveď|zapi?í?š|zad[ea]j|[zs]kontroluj|vyplň|doplň|spočítej|vypočítaj|transformuj)te\b"
    r"|\b(to|je|ho) (lze|možno) |^nahradí (je|ich) |\bnastaven[ií]m ",
    re.IGNORECASE,
)
_OFFER = re.compile(r"chooses among|lze vybrat|možno vybrať")  # its list is no part of the fact
_PURPOSE = re.compile(r"((Steps?|Kroky?) [-\d, ]+: )?(To|Chcete-li|Ak chcete) [^:]*$")
_BETWEEN_SENTENCES = re.compile(rf"(?<=[.?!]) (?=[A-ZÁČĎÉÍĽŇÓŘŠŤÚŽ{_NAMED}])")
_BETWEEN_CLAUSES = re.compile(r"(?<=[:;]) ")
_ALTERNATIVE = re.compile(r" (or|nebo|alebo) ")


def without_advice(text: str, users_words: Iterable[str] = ()) -> str:
    """Return a message without what it says about settings and tools.

    The first sentence is the fact and stays, and so does a list of points behind the advice. Only
    a message that is nothing but “To do this, set that” comes back empty. `users_words`, such as
    the names of files, are never taken for advice.
    """
    masked = text
    for words in filter(None, users_words):
        masked = masked.replace(words, "_" * len(words))
    masked = _QUOTED.sub(lambda found: _NAMED * len(found[0]), masked)
    (kept, first), *others = _parts(_BETWEEN_SENTENCES, text, masked)
    if not others and _PURPOSE.match(first) and _is_advice(first):
        return ""
    for sentence, mask in others:
        kept = _with_facts_of(kept, sentence, mask)
    return kept


def _with_facts_of(kept: str, sentence: str, masked: str) -> str:
    """Add to the `kept` text those clauses of a sentence that are no advice."""
    clauses = list(_parts(_BETWEEN_CLAUSES, sentence, masked))
    for at, (clause, mask) in enumerate(clauses):
        if _OFFER.search(mask) and _SETTING.search(mask):
            break
        if not _is_advice(mask):
            kept += f" {clause}"
        elif not clause.endswith(":"):
            kept = kept[:-1] + clause[-1] if kept[-1] in ".:;" and clause[-1] in ".;" else kept
        else:
            *before, (last, last_mask) = _parts(_ALTERNATIVE, clause, mask)
            names_the_list = before and not _SETTING.search(last_mask)  # “…, or check these lines:”
            kept = f"{kept} {last[0].upper()}{last[1:]}" if names_the_list else f"{kept[:-1]}:"
            return " ".join([kept, *(rest for rest, _ in clauses[at + 1 :])])
    return kept


def _is_advice(masked: str) -> bool:
    return bool(_ORDER.search(masked) and _SETTING.search(masked))


def _parts(between: re.Pattern[str], text: str, masked: str) -> Iterator[tuple[str, str]]:
    start = 0
    for found in between.finditer(masked):
        yield text[start : found.start()], masked[start : found.start()]
        start = found.end()
    yield text[start:], masked[start:]
