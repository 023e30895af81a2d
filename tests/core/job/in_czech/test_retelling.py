import random
import re

import pytest

from krovak_toolbox.core.documents import Document, Figure, Heading, Paragraph, Table
from krovak_toolbox.core.job.in_czech.field_book import describe_book
from krovak_toolbox.core.job.in_czech.retelling import CzechRetelling, read_catalogue
from krovak_toolbox.core.job.readings import readings_of
from krovak_toolbox.core.survey.observations import Book, Observation, Setup
from support import ROOT

CZECH = {
    "Point": "Bod",
    "Note": "Poznámka",
    "not used": "nepoužito",
    "Scale": "Měřítko",
    "{origin}, line {line}": "{origin}, řádek {line}",
    "It moved by {shift:.2f} m from {name}. Set SCALE.": (
        "Od {name} se posunul o {shift:.2f} m. Nastavte SCALE."
    ),
}


def test_joined_messages_are_retold_with_their_values_and_labels():
    english = "a.zap, line 2, 3: It moved by 0.25 m from st. 7. Set “Scale”. Unknown words."
    table = Table(["Point", "Note"], [["Note", "not used"]], [False, False], [])
    retelling = CzechRetelling(CZECH, {})
    told = retelling.retold([Paragraph(english, "fault"), table, Figure("", "Point")])
    assert told == [
        Paragraph(
            "a.zap, řádek 2, 3: Od st. 7 se posunul o 0.25 m. Nastavte „Měřítko“. Unknown words.",
            "fault",
        ),
        Table(["Bod", "Poznámka"], [["Note", "nepoužito"]], [False, False], []),
    ]
    assert retelling.english_in([*told, Paragraph("It has moved.")]) == ["It has moved."]


def test_a_czech_step_is_left_alone():
    blocks = [Heading("Měřítko"), Table(["Bod", "Poznámka"], [["1", "Scale"]], [False] * 2, [])]
    assert CzechRetelling(CZECH, {}).retold(blocks) == blocks


@pytest.mark.parametrize("language", ["en", "sk"])
def test_the_plugins_own_messages_come_out_as_a_czech_run_words_them(language):
    czech, slovak = (
        read_catalogue((ROOT / "i18n" / f"krovak_{code}.qm").read_bytes()) for code in ("cs", "sk")
    )

    def filled(text):
        text = re.sub(r"\{(\w+)[^{}]*\}", lambda place: str(sum(map(ord, place[1]))), text)
        return re.sub(r" \(krovak:\w+\)", "", text)

    chosen = [
        "Checks",
        "Note",
        *random.Random(1).sample(sorted(t for t in czech if len(t) > 25), 150),
    ]
    said = [Paragraph(filled(slovak[text] if language == "sk" else text)) for text in chosen]
    told = CzechRetelling(czech, slovak).retold(said)
    assert [block.text for block in told] == [filled(czech[text]) for text in chosen]


def test_a_book_is_printed_as_measured_with_its_corrections_in_the_notes():
    sights = [Observation(2, "5", 0.0, slope=12.345), Observation(3, "6", 0.0, slope=7.0)]
    readings = readings_of(Book("a.zap", setups=[Setup(1, "4001", 1.5, sights)]))
    readings[0].values.update(target="15", slope=21.345)
    readings[1].values["use"] = False
    document = Document("")
    describe_book(document, "a.zap", readings)
    assert document.blocks[1].text == "Stanovisko 4001, výška přístroje 1.500 m"
    assert document.blocks[2].rows == [
        ["5", "0.0000", "12.345", "oprava: cíl 15, oprava: šikmá délka 21.345"],
        ["6", "0.0000", "7.000", "nepoužito"],
    ]
