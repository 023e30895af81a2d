"""Advice about settings leaves a message in each language, and its facts stay."""

import re

import pytest

import translations
from krovak_toolbox.core.job.advice import without_advice


@pytest.mark.parametrize(
    ("text", "kept"),
    [
        ("It is off. Set EPOCH.", "It is off."),
        ("They stay. To take them, set ON_DUPLICATE to “replace”: 1, 2", "They stay: 1, 2"),
        ("Zůstávají. Chcete-li nové, nastavte „Číslo: jiné“ na „nahradit“: 1", "Zůstávají: 1"),
        ("Old. Run “Recompute all” (krovak:recomputejob) to replace them: 7", "Old: 7"),
        ("Staré. Nahradí ich nástroj „Prepočítať všetko“: 7", "Staré: 7"),
        (
            "Gon. If so, every result is wrong: set ANGLE_UNIT.",
            "Gon. If so, every result is wrong.",
        ),
        ("No height. It is 1.6 mm; set SCALE if that matters.", "No height. It is 1.6 mm."),
        ("Noted. Set COLUMNS, or check these lines: 3, 4", "Noted. Check these lines: 3, 4"),
        ("Only “A” was read. SHEET chooses among: A, B.", "Only “A” was read."),
        ("Step 2: To test the gap between the repeats, set MIN_GAP.", ""),
    ],
)
def test_advice_goes(text, kept):
    assert without_advice(text) == kept


@pytest.mark.parametrize(
    "text",
    [
        "Set A.txt, line 3: use GNSS",
        "Heights differ. Check the instrument and target heights.",
        "A doubt. Heights were not judged, as HEIGHT_TOLERANCE is not set.",
        "The note “Plot. Set ENCODING.” is long.",
        "A doubt. Run 1, Ab-12 → Ab-13: it differs by 3 mm.",
        "Day 1. Use ABC only.txt, line 3: no distance.",
    ],
)
def test_facts_and_users_words_stay(text):
    assert without_advice(text, ["Day 1. Use ABC only.txt"]) == text


@pytest.mark.parametrize("language", translations.LANGUAGES)
@pytest.mark.parametrize(
    "name", ["ON_DUPLICATE", "ENCODING", "ORIENTATIONS", "SCALE", "EXCLUDE", "recomputejob"]
)
def test_the_catalogues_advice_goes_in_every_language(language, name):
    advising = [
        pair
        for pair in translations.read_catalogue(language).items()
        if re.search(rf"\. [^.]*\b([Ss]et|Run|Compute|name)\b[^.]*\b{name}\b", pair[0])
    ]
    assert advising
    for english, translated in advising:
        kept = [without_advice(text) for text in (english, translated)]
        assert not any(name in text.partition(". ")[2] for text in kept)
        assert all("{numbers}" in text for text in kept) or "{numbers}" not in english
